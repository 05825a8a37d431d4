// Generated from swig/interfaces/core/internal/list_support.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function SortListAs(list: wx.ListCtrl, sorted: readonly (number)[]): boolean;
export declare function SortListAs(...args: rt.Keywords<{ list: wx.ListCtrl; sorted: readonly (number)[] }, ['list', 'sorted']>): boolean;
export declare function SortListAs(...none: never): boolean;
export declare function SortListAs(...none: never): boolean;
export declare function SortListAs<A extends unknown[]>(...args: rt.Explained<A, { list: wx.ListCtrl; sorted: readonly (number)[] }, ['list', 'sorted']>): boolean;
export declare function SubItemRect(list: wx.ListCtrl, item: number, subItem: number, code?: number): rt.Rect | null;
export declare function SubItemRect(...args: rt.Keywords<{ list: wx.ListCtrl; item: number; subItem: number; code?: number }, ['list', 'item', 'subItem', 'code']>): rt.Rect | null;
export declare function SubItemRect(...none: never): rt.Rect | null;
export declare function SubItemRect(...none: never): rt.Rect | null;
export declare function SubItemRect<A extends unknown[]>(...args: rt.Explained<A, { list: wx.ListCtrl; item: number; subItem: number; code?: number }, ['list', 'item', 'subItem', 'code']>): rt.Rect | null;
