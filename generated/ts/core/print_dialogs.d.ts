// Generated from swig/interfaces/core/internal/print_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function ShowPrintDialog(dialog: wx.Object, onEnd: unknown): void;
export declare function ShowPrintDialog(...args: rt.Keywords<{ dialog: wx.Object; onEnd: unknown }, ['dialog', 'onEnd']>): void;
export declare function ShowPrintDialog(...none: never): void;
export declare function ShowPrintDialog(...none: never): void;
export declare function ShowPrintDialog<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.Object; onEnd: unknown }, ['dialog', 'onEnd']>): void;
export declare function PrintDialogResult(dialog: wx.Object): number;
export declare function PrintDialogResult(...args: rt.Keywords<{ dialog: wx.Object }, ['dialog']>): number;
