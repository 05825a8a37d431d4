// Generated from swig/interfaces/core/text_entry.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './text_entry.members.js';

const m = rt.linkTable(45);


export class TextCompleter extends rt.Wrapper {
}
rt.defer(TextCompleter, 'TextCompleter', m, members.TextCompleter);
export class TextCompleterSimple extends TextCompleter {
}
rt.defer(TextCompleterSimple, 'TextCompleterSimple', m, members.TextCompleterSimple);
export class TextEntry extends rt.Wrapper {
}
rt.defer(TextEntry, 'TextEntry', m, members.TextEntry);
