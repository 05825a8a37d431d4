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
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  CreateStatusBar(number?: number, style?: number, id?: number, name?: string): wx.StatusBar;
  CreateStatusBar(...args: rt.Keywords<{ number?: number; style?: number; id?: number; name?: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  CreateStatusBar(...none: never): wx.StatusBar;
  CreateStatusBar(...none: never): wx.StatusBar;
  CreateStatusBar<A extends unknown[]>(...args: rt.Explained<A, { number?: number; style?: number; id?: number; name?: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  CreateToolBar(style?: number, id?: number, name?: string): wx.ToolBar;
  CreateToolBar(...args: rt.Keywords<{ style?: number; id?: number; name?: string }, ['style', 'id', 'name']>): wx.ToolBar;
  CreateToolBar(...none: never): wx.ToolBar;
  CreateToolBar(...none: never): wx.ToolBar;
  CreateToolBar<A extends unknown[]>(...args: rt.Explained<A, { style?: number; id?: number; name?: string }, ['style', 'id', 'name']>): wx.ToolBar;
  OnCreateStatusBar(number: number, style: number, id: number, name: string): wx.StatusBar;
  OnCreateStatusBar(...args: rt.Keywords<{ number: number; style: number; id: number; name: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  OnCreateStatusBar(...none: never): wx.StatusBar;
  OnCreateStatusBar(...none: never): wx.StatusBar;
  OnCreateStatusBar<A extends unknown[]>(...args: rt.Explained<A, { number: number; style: number; id: number; name: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  OnCreateToolBar(style: number, id: number, name: string): wx.ToolBar;
  OnCreateToolBar(...args: rt.Keywords<{ style: number; id: number; name: string }, ['style', 'id', 'name']>): wx.ToolBar;
  OnCreateToolBar(...none: never): wx.ToolBar;
  OnCreateToolBar(...none: never): wx.ToolBar;
  OnCreateToolBar<A extends unknown[]>(...args: rt.Explained<A, { style: number; id: number; name: string }, ['style', 'id', 'name']>): wx.ToolBar;
  GetToolBar(): wx.ToolBar | null;
  SetToolBar(toolBar: wx.ToolBar | null): void;
  SetToolBar(...args: rt.Keywords<{ toolBar: wx.ToolBar | null }, ['toolBar']>): void;
  DoGiveHelp(text: string, show: boolean | 0 | 1): void;
  DoGiveHelp(...args: rt.Keywords<{ text: string; show: boolean | 0 | 1 }, ['text', 'show']>): void;
  DoGiveHelp(...none: never): void;
  DoGiveHelp(...none: never): void;
  DoGiveHelp<A extends unknown[]>(...args: rt.Explained<A, { text: string; show: boolean | 0 | 1 }, ['text', 'show']>): void;
  GetMenuBar(): wx.MenuBar | null;
  GetStatusBar(): wx.StatusBar | null;
  GetStatusBarPane(): number;
  ProcessCommand(id: number): boolean;
  ProcessCommand(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  SetStatusBar(statusBar: wx.StatusBar | null): void;
  SetStatusBar(...args: rt.Keywords<{ statusBar: wx.StatusBar | null }, ['statusBar']>): void;
  SetStatusBarPane(n: number): void;
  SetStatusBarPane(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetStatusText(text: string, number?: number): void;
  SetStatusText(...args: rt.Keywords<{ text: string; number?: number }, ['text', 'number']>): void;
  SetStatusText(...none: never): void;
  SetStatusText(...none: never): void;
  SetStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; number?: number }, ['text', 'number']>): void;
  PushStatusText(text: string, number?: number): void;
  PushStatusText(...args: rt.Keywords<{ text: string; number?: number }, ['text', 'number']>): void;
  PushStatusText(...none: never): void;
  PushStatusText(...none: never): void;
  PushStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; number?: number }, ['text', 'number']>): void;
  PopStatusText(number?: number): void;
  PopStatusText(...args: rt.Keywords<{ number?: number }, ['number']>): void;
  SetMenuBar(menuBar: wx.MenuBar | null): void;
  SetMenuBar(...args: rt.Keywords<{ menuBar: wx.MenuBar | null }, ['menuBar']>): void;
  SetStatusWidths(widths: readonly (number)[]): void;
  SetStatusWidths(...args: rt.Keywords<{ widths: readonly (number)[] }, ['widths']>): void;
  get MenuBar(): wx.MenuBar | null;
  set MenuBar(value: wx.MenuBar | null);
  get StatusBar(): wx.StatusBar | null;
  set StatusBar(value: wx.StatusBar | null);
  get StatusBarPane(): number;
  set StatusBarPane(value: number);
  get ToolBar(): wx.ToolBar | null;
  set ToolBar(value: wx.ToolBar | null);
}

