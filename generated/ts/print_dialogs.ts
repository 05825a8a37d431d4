// Generated from swig/interfaces/internal/print_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(2);


export function ShowPrintDialog(dialog: wx.Object, onEnd: unknown): void;
export function ShowPrintDialog(...args: rt.Keywords<{ dialog: wx.Object; onEnd: unknown }, ['dialog', 'onEnd']>): void;
export function ShowPrintDialog(...none: never): void;
export function ShowPrintDialog(...none: never): void;
export function ShowPrintDialog<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.Object; onEnd: unknown }, ['dialog', 'onEnd']>): void;
export function ShowPrintDialog(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'ShowPrintDialog', ['void dialog:Object onEnd:value'], { static: true })(null, a); }
export function PrintDialogResult(dialog: wx.Object): number;
export function PrintDialogResult(...args: rt.Keywords<{ dialog: wx.Object }, ['dialog']>): number;
export function PrintDialogResult(...a: unknown[]): unknown { return m[1] ? m[1](null, a) : rt.link(m, 1, 'PrintDialogResult', ['int dialog:Object'], { static: true })(null, a); }
