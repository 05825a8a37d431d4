// Generated from swig/interfaces/internal/dialog_support.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(2);


export function UpdateWithoutWaiting(dialog: wx.GenericProgressDialog, value: number, newmsg?: string): [boolean, boolean, boolean];
export function UpdateWithoutWaiting(...args: rt.Keywords<{ dialog: wx.GenericProgressDialog; value: number; newmsg?: string }, ['dialog', 'value', 'newmsg']>): [boolean, boolean, boolean];
export function UpdateWithoutWaiting(...none: never): [boolean, boolean, boolean];
export function UpdateWithoutWaiting(...none: never): [boolean, boolean, boolean];
export function UpdateWithoutWaiting<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.GenericProgressDialog; value: number; newmsg?: string }, ['dialog', 'value', 'newmsg']>): [boolean, boolean, boolean];
export function UpdateWithoutWaiting(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'UpdateWithoutWaiting', ['[bool,bool,bool] dialog:GenericProgressDialog value:int newmsg=string'], { static: true })(null, a); }
export function SelectFilterFor(dialog: wx.FileDialog, extension: string): void;
export function SelectFilterFor(...args: rt.Keywords<{ dialog: wx.FileDialog; extension: string }, ['dialog', 'extension']>): void;
export function SelectFilterFor(...none: never): void;
export function SelectFilterFor(...none: never): void;
export function SelectFilterFor<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.FileDialog; extension: string }, ['dialog', 'extension']>): void;
export function SelectFilterFor(...a: unknown[]): unknown { return m[1] ? m[1](null, a) : rt.link(m, 1, 'SelectFilterFor', ['void dialog:FileDialog extension:string'], { static: true })(null, a); }
