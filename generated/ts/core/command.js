// Generated from swig/interfaces/core/command.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './command.members.js';
import { Object } from './object.js';

const m = rt.linkTable(26);


export class Command extends Object {
}
rt.defer(Command, 'Command', m, members.Command);
export class CommandProcessor extends Object {
}
rt.defer(CommandProcessor, 'CommandProcessor', m, members.CommandProcessor);
