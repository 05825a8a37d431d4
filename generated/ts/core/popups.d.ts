// Generated from swig/interfaces/core/internal/popups.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function PopupMenuWithoutLoop(window: wx.Window, menu: wx.Menu, pos: rt.PointLike | rt.NumberArray, onEnd: unknown): boolean;
export declare function PopupMenuWithoutLoop(...args: rt.Keywords<{ window: wx.Window; menu: wx.Menu; pos: rt.PointLike | rt.NumberArray; onEnd: unknown }, ['window', 'menu', 'pos', 'onEnd']>): boolean;
export declare function PopupMenuWithoutLoop(...none: never): boolean;
export declare function PopupMenuWithoutLoop(...none: never): boolean;
export declare function PopupMenuWithoutLoop<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; menu: wx.Menu; pos: rt.PointLike | rt.NumberArray; onEnd: unknown }, ['window', 'menu', 'pos', 'onEnd']>): boolean;
export declare function PositionPopup(popup: wx.PopupWindow, ptOrigin: rt.PointLike | rt.NumberArray, sizePopup: rt.SizeLike | rt.NumberArray): void;
export declare function PositionPopup(...args: rt.Keywords<{ popup: wx.PopupWindow; ptOrigin: rt.PointLike | rt.NumberArray; sizePopup: rt.SizeLike | rt.NumberArray }, ['popup', 'ptOrigin', 'sizePopup']>): void;
export declare function PositionPopup(...none: never): void;
export declare function PositionPopup(...none: never): void;
export declare function PositionPopup<A extends unknown[]>(...args: rt.Explained<A, { popup: wx.PopupWindow; ptOrigin: rt.PointLike | rt.NumberArray; sizePopup: rt.SizeLike | rt.NumberArray }, ['popup', 'ptOrigin', 'sizePopup']>): void;
