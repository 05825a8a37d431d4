// Generated from swig/interfaces/core/internal/file_type_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './file_type_parts.members.js';

const m = rt.linkTable(2);


export class MessageParameters extends rt.Wrapper {
}
rt.defer(MessageParameters, 'MessageParameters', m, members.MessageParameters);
