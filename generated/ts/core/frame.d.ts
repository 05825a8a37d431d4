// Generated from swig/interfaces/core/frame.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { TopLevelWindow } from './toplevel.js';

export declare const FRAME_NO_TASKBAR: number;
export declare const FRAME_TOOL_WINDOW: number;
export declare const FRAME_FLOAT_ON_PARENT: number;

/** A top-level window with a title, and optionally a menu bar, tool bar and status bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_frame.html */
export declare class Frame extends TopLevelWindow {
  private readonly $Frame;
  /** A top-level window with a title, and optionally a menu bar, tool bar and status bar. It is hidden until `Show`, and destroyed when the user closes it. A `size` over 2²⁷ pixels is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#af80368ba23c71c5d947c3178b8fe10fc */
  constructor();
  /** A top-level window with a title, and optionally a menu bar, tool bar and status bar. It is hidden until `Show`, and destroyed when the user closes it. A `size` over 2²⁷ pixels is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a01b53ac2d4a5e6b0773ecbcf7b5f6af8 */
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A top-level window with a title, and optionally a menu bar, tool bar and status bar. It is hidden until `Show`, and destroyed when the user closes it. A `size` over 2²⁷ pixels is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a01b53ac2d4a5e6b0773ecbcf7b5f6af8 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a6541d1aab71fc90041bfdde6e8705add */
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a6541d1aab71fc90041bfdde6e8705add */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** `number` is how many fields, from 1 to 1,000. The frame places the bar and owns it. Throws if it has one.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a76709944aa2a1bae45c48bf2be4908b2 */
  CreateStatusBar(number?: number, style?: number, id?: number, name?: string): wx.StatusBar;
  /** `number` is how many fields, from 1 to 1,000. The frame places the bar and owns it. Throws if it has one.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a76709944aa2a1bae45c48bf2be4908b2 */
  CreateStatusBar(...args: rt.Keywords<{ number?: number; style?: number; id?: number; name?: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  CreateStatusBar(...none: never): wx.StatusBar;
  CreateStatusBar(...none: never): wx.StatusBar;
  CreateStatusBar<A extends unknown[]>(...args: rt.Explained<A, { number?: number; style?: number; id?: number; name?: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  /** The frame places the bar and owns it. Call the bar's `Realize` after adding tools. Throws if it has one.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ab133b1f25421d2932f1bafcc3a8fd1f1 */
  CreateToolBar(style?: number, id?: number, name?: string): wx.ToolBar;
  /** The frame places the bar and owns it. Call the bar's `Realize` after adding tools. Throws if it has one.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ab133b1f25421d2932f1bafcc3a8fd1f1 */
  CreateToolBar(...args: rt.Keywords<{ style?: number; id?: number; name?: string }, ['style', 'id', 'name']>): wx.ToolBar;
  CreateToolBar(...none: never): wx.ToolBar;
  CreateToolBar(...none: never): wx.ToolBar;
  CreateToolBar<A extends unknown[]>(...args: rt.Explained<A, { style?: number; id?: number; name?: string }, ['style', 'id', 'name']>): wx.ToolBar;
  /** Override it to have `CreateStatusBar` make a bar of your own class.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#adb6d9e361ae0fe2f0cb17cf9d5030dcf */
  OnCreateStatusBar(number: number, style: number, id: number, name: string): wx.StatusBar;
  /** Override it to have `CreateStatusBar` make a bar of your own class.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#adb6d9e361ae0fe2f0cb17cf9d5030dcf */
  OnCreateStatusBar(...args: rt.Keywords<{ number: number; style: number; id: number; name: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  OnCreateStatusBar(...none: never): wx.StatusBar;
  OnCreateStatusBar(...none: never): wx.StatusBar;
  OnCreateStatusBar<A extends unknown[]>(...args: rt.Explained<A, { number: number; style: number; id: number; name: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a2c23ede57762d475a8d0a6741983ab9f */
  OnCreateToolBar(style: number, id: number, name: string): wx.ToolBar;
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a2c23ede57762d475a8d0a6741983ab9f */
  OnCreateToolBar(...args: rt.Keywords<{ style: number; id: number; name: string }, ['style', 'id', 'name']>): wx.ToolBar;
  OnCreateToolBar(...none: never): wx.ToolBar;
  OnCreateToolBar(...none: never): wx.ToolBar;
  OnCreateToolBar<A extends unknown[]>(...args: rt.Explained<A, { style: number; id: number; name: string }, ['style', 'id', 'name']>): wx.ToolBar;
  /** Null if the frame has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#aa6c57209ee6b5efb6a4661ac0d9923f4 */
  GetToolBar(): wx.ToolBar | null;
  /** Throws unless the bar is a child of this frame. The old one is not destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ab4017f727aa97560f51457d7302b0ca5 */
  SetToolBar(toolBar: wx.ToolBar | null): void;
  /** Throws unless the bar is a child of this frame. The old one is not destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ab4017f727aa97560f51457d7302b0ca5 */
  SetToolBar(...args: rt.Keywords<{ toolBar: wx.ToolBar | null }, ['toolBar']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ab316b7ec4a5c63810cdb05318d5aeb26 */
  DoGiveHelp(text: string, show: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ab316b7ec4a5c63810cdb05318d5aeb26 */
  DoGiveHelp(...args: rt.Keywords<{ text: string; show: boolean | 0 | 1 }, ['text', 'show']>): void;
  DoGiveHelp(...none: never): void;
  DoGiveHelp(...none: never): void;
  DoGiveHelp<A extends unknown[]>(...args: rt.Explained<A, { text: string; show: boolean | 0 | 1 }, ['text', 'show']>): void;
  /** Null if the frame has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a468c573ad848c17543dddc4550cae351 */
  GetMenuBar(): wx.MenuBar | null;
  /** Null if the frame has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a075a4c41c80819bc252c8cbd27258ef3 */
  GetStatusBar(): wx.StatusBar | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ad36e13c10ea3675c18f2fe480cd7b952 */
  GetStatusBarPane(): number;
  /** Acts as if the user had chosen the menu bar's item with this id.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a3dfab71a356ba08da4f065ca6c108b74 */
  ProcessCommand(id: number): boolean;
  /** Acts as if the user had chosen the menu bar's item with this id.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a3dfab71a356ba08da4f065ca6c108b74 */
  ProcessCommand(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** Throws unless the bar is a child of this frame. The old one is not destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a1c3714836fab3f8b892e18b45eb011b0 */
  SetStatusBar(statusBar: wx.StatusBar | null): void;
  /** Throws unless the bar is a child of this frame. The old one is not destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a1c3714836fab3f8b892e18b45eb011b0 */
  SetStatusBar(...args: rt.Keywords<{ statusBar: wx.StatusBar | null }, ['statusBar']>): void;
  /** The field in which the help of menu items and tools shows; -1 for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a8a82de139a9a44ce638fe978c00ac07f */
  SetStatusBarPane(n: number): void;
  /** The field in which the help of menu items and tools shows; -1 for none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a8a82de139a9a44ce638fe978c00ac07f */
  SetStatusBarPane(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** `number` is the field, from 0. Throws if there is no status bar or no such field.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a0026c883df35e1d1f8818e229c41249f */
  SetStatusText(text: string, number?: number): void;
  /** `number` is the field, from 0. Throws if there is no status bar or no such field.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a0026c883df35e1d1f8818e229c41249f */
  SetStatusText(...args: rt.Keywords<{ text: string; number?: number }, ['text', 'number']>): void;
  SetStatusText(...none: never): void;
  SetStatusText(...none: never): void;
  SetStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; number?: number }, ['text', 'number']>): void;
  /** Keeps the field's present text for `PopStatusText` to bring back.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a65346afc0ded65a824c13fedca1bf7a5 */
  PushStatusText(text: string, number?: number): void;
  /** Keeps the field's present text for `PopStatusText` to bring back.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a65346afc0ded65a824c13fedca1bf7a5 */
  PushStatusText(...args: rt.Keywords<{ text: string; number?: number }, ['text', 'number']>): void;
  PushStatusText(...none: never): void;
  PushStatusText(...none: never): void;
  PushStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; number?: number }, ['text', 'number']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#aec7e735264adfd53e99fb0ccb506f87c */
  PopStatusText(number?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#aec7e735264adfd53e99fb0ccb506f87c */
  PopStatusText(...args: rt.Keywords<{ number?: number }, ['number']>): void;
  /** The frame takes the bar over, and its old one is yours again. Null removes it. An MDI child keeps its first bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a83e63c48e1a3f14e661de3ccd434cbbf */
  SetMenuBar(menuBar: wx.MenuBar | null): void;
  /** The frame takes the bar over, and its old one is yours again. Null removes it. An MDI child keeps its first bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a83e63c48e1a3f14e661de3ccd434cbbf */
  SetMenuBar(...args: rt.Keywords<{ menuBar: wx.MenuBar | null }, ['menuBar']>): void;
  /** Pixels, or negative numbers for shares of what is left: `[-2, -1, 80]`. Throws unless there is one for each field.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a5e872935a702d136a4dafb808c4a2456 */
  SetStatusWidths(widths: readonly (number)[]): void;
  /** Pixels, or negative numbers for shares of what is left: `[-2, -1, 80]`. Throws unless there is one for each field.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a5e872935a702d136a4dafb808c4a2456 */
  SetStatusWidths(...args: rt.Keywords<{ widths: readonly (number)[] }, ['widths']>): void;
  /** Null if the frame has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a468c573ad848c17543dddc4550cae351 */
  get MenuBar(): wx.MenuBar | null;
  set MenuBar(value: wx.MenuBar | null);
  /** Null if the frame has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#a075a4c41c80819bc252c8cbd27258ef3 */
  get StatusBar(): wx.StatusBar | null;
  set StatusBar(value: wx.StatusBar | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_frame.html#ad36e13c10ea3675c18f2fe480cd7b952 */
  get StatusBarPane(): number;
  set StatusBarPane(value: number);
  /** Null if the frame has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_frame.html#aa6c57209ee6b5efb6a4661ac0d9923f4 */
  get ToolBar(): wx.ToolBar | null;
  set ToolBar(value: wx.ToolBar | null);
}

