// Generated from swig/interfaces/internal/list_support.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(2);


export function SortListAs(list: wx.ListCtrl, sorted: readonly (number)[]): boolean;
export function SortListAs(...args: rt.Keywords<{ list: wx.ListCtrl; sorted: readonly (number)[] }, ['list', 'sorted']>): boolean;
export function SortListAs(...none: never): boolean;
export function SortListAs(...none: never): boolean;
export function SortListAs<A extends unknown[]>(...args: rt.Explained<A, { list: wx.ListCtrl; sorted: readonly (number)[] }, ['list', 'sorted']>): boolean;
export function SortListAs(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'SortListAs', ['bool list:ListCtrl sorted:long*'], { static: true })(null, a); }
export function SubItemRect(list: wx.ListCtrl, item: number, subItem: number, code?: number): rt.Rect | null;
export function SubItemRect(...args: rt.Keywords<{ list: wx.ListCtrl; item: number; subItem: number; code?: number }, ['list', 'item', 'subItem', 'code']>): rt.Rect | null;
export function SubItemRect(...none: never): rt.Rect | null;
export function SubItemRect(...none: never): rt.Rect | null;
export function SubItemRect<A extends unknown[]>(...args: rt.Explained<A, { list: wx.ListCtrl; item: number; subItem: number; code?: number }, ['list', 'item', 'subItem', 'code']>): rt.Rect | null;
export function SubItemRect(...a: unknown[]): unknown { return m[1] ? m[1](null, a) : rt.link(m, 1, 'SubItemRect', ['Rect? list:ListCtrl item:long subItem:long code=int'], { static: true })(null, a); }
