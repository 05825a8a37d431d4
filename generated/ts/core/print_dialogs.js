// Generated from swig/interfaces/core/internal/print_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(2);


export function ShowPrintDialog(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'ShowPrintDialog', ['void dialog:Object onEnd:value'], { static: true })(null, a); }
export function PrintDialogResult(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'PrintDialogResult', ['int dialog:Object'], { static: true })(null, a); }
