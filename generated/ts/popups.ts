// Generated from swig/interfaces/internal/popups.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(2);


export function PopupMenuWithoutLoop(window: wx.Window, menu: wx.Menu, pos: rt.PointLike | rt.NumberArray, onEnd: unknown): boolean;
export function PopupMenuWithoutLoop(...args: rt.Keywords<{ window: wx.Window; menu: wx.Menu; pos: rt.PointLike | rt.NumberArray; onEnd: unknown }, ['window', 'menu', 'pos', 'onEnd']>): boolean;
export function PopupMenuWithoutLoop(...none: never): boolean;
export function PopupMenuWithoutLoop(...none: never): boolean;
export function PopupMenuWithoutLoop<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; menu: wx.Menu; pos: rt.PointLike | rt.NumberArray; onEnd: unknown }, ['window', 'menu', 'pos', 'onEnd']>): boolean;
export function PopupMenuWithoutLoop(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'PopupMenuWithoutLoop', ['bool window:Window menu:Menu pos:Point onEnd:value'], { static: true })(null, a); }
export function PositionPopup(popup: wx.PopupWindow, ptOrigin: rt.PointLike | rt.NumberArray, sizePopup: rt.SizeLike | rt.NumberArray): void;
export function PositionPopup(...args: rt.Keywords<{ popup: wx.PopupWindow; ptOrigin: rt.PointLike | rt.NumberArray; sizePopup: rt.SizeLike | rt.NumberArray }, ['popup', 'ptOrigin', 'sizePopup']>): void;
export function PositionPopup(...none: never): void;
export function PositionPopup(...none: never): void;
export function PositionPopup<A extends unknown[]>(...args: rt.Explained<A, { popup: wx.PopupWindow; ptOrigin: rt.PointLike | rt.NumberArray; sizePopup: rt.SizeLike | rt.NumberArray }, ['popup', 'ptOrigin', 'sizePopup']>): void;
export function PositionPopup(...a: unknown[]): unknown { return m[1] ? m[1](null, a) : rt.link(m, 1, 'PositionPopup', ['void popup:PopupWindow ptOrigin:Point sizePopup:Size'], { static: true })(null, a); }
