// Generated from swig/interfaces/core/internal/dialog_support.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function UpdateWithoutWaiting(dialog: wx.GenericProgressDialog, value: number, newmsg?: string): [boolean, boolean, boolean];
export declare function UpdateWithoutWaiting(...args: rt.Keywords<{ dialog: wx.GenericProgressDialog; value: number; newmsg?: string }, ['dialog', 'value', 'newmsg']>): [boolean, boolean, boolean];
export declare function UpdateWithoutWaiting(...none: never): [boolean, boolean, boolean];
export declare function UpdateWithoutWaiting(...none: never): [boolean, boolean, boolean];
export declare function UpdateWithoutWaiting<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.GenericProgressDialog; value: number; newmsg?: string }, ['dialog', 'value', 'newmsg']>): [boolean, boolean, boolean];
export declare function SelectFilterFor(dialog: wx.FileDialog, extension: string): void;
export declare function SelectFilterFor(...args: rt.Keywords<{ dialog: wx.FileDialog; extension: string }, ['dialog', 'extension']>): void;
export declare function SelectFilterFor(...none: never): void;
export declare function SelectFilterFor(...none: never): void;
export declare function SelectFilterFor<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.FileDialog; extension: string }, ['dialog', 'extension']>): void;
