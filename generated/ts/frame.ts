// Generated from swig/interfaces/core/frame.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { TopLevelWindow } from './toplevel.js';

const m = rt.linkTable(19);
const { numbers: n, strings: s } = rt.constants('frame');

export const FRAME_NO_TASKBAR: number = n[0]!;
export const FRAME_TOOL_WINDOW: number = n[1]!;
export const FRAME_FLOAT_ON_PARENT: number = n[2]!;

/** A top-level window with a title, and optionally a menu bar, tool bar and status bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_frame.html */
export class Frame extends TopLevelWindow {
  declare private readonly $Frame: never;
  constructor();
  constructor(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Frame.
  Create(parent: wx.Window | null, id?: number, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; id?: number; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'title', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Frame.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  CreateStatusBar(number?: number, style?: number, id?: number, name?: string): wx.StatusBar;
  CreateStatusBar(...args: rt.Keywords<{ number?: number; style?: number; id?: number; name?: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  CreateStatusBar(...none: never): wx.StatusBar;
  CreateStatusBar(...none: never): wx.StatusBar;
  CreateStatusBar<A extends unknown[]>(...args: rt.Explained<A, { number?: number; style?: number; id?: number; name?: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  CreateStatusBar(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Frame.CreateStatusBar', ['StatusBar number=int style=long id=int name=string'])(this, a); }
  CreateToolBar(style?: number, id?: number, name?: string): wx.ToolBar;
  CreateToolBar(...args: rt.Keywords<{ style?: number; id?: number; name?: string }, ['style', 'id', 'name']>): wx.ToolBar;
  CreateToolBar(...none: never): wx.ToolBar;
  CreateToolBar(...none: never): wx.ToolBar;
  CreateToolBar<A extends unknown[]>(...args: rt.Explained<A, { style?: number; id?: number; name?: string }, ['style', 'id', 'name']>): wx.ToolBar;
  CreateToolBar(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Frame.CreateToolBar', ['ToolBar style=long id=int name=string'])(this, a); }
  OnCreateStatusBar(number: number, style: number, id: number, name: string): wx.StatusBar;
  OnCreateStatusBar(...args: rt.Keywords<{ number: number; style: number; id: number; name: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  OnCreateStatusBar(...none: never): wx.StatusBar;
  OnCreateStatusBar(...none: never): wx.StatusBar;
  OnCreateStatusBar<A extends unknown[]>(...args: rt.Explained<A, { number: number; style: number; id: number; name: string }, ['number', 'style', 'id', 'name']>): wx.StatusBar;
  OnCreateStatusBar(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Frame.OnCreateStatusBar', ['StatusBar number:int style:long id:int name:string'], { slot: 32 })(this, a); }
  OnCreateToolBar(style: number, id: number, name: string): wx.ToolBar;
  OnCreateToolBar(...args: rt.Keywords<{ style: number; id: number; name: string }, ['style', 'id', 'name']>): wx.ToolBar;
  OnCreateToolBar(...none: never): wx.ToolBar;
  OnCreateToolBar(...none: never): wx.ToolBar;
  OnCreateToolBar<A extends unknown[]>(...args: rt.Explained<A, { style: number; id: number; name: string }, ['style', 'id', 'name']>): wx.ToolBar;
  OnCreateToolBar(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Frame.OnCreateToolBar', ['ToolBar style:long id:int name:string'], { slot: 33 })(this, a); }
  GetToolBar(): wx.ToolBar | null;
  GetToolBar(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Frame.GetToolBar', ['ToolBar?'])(this, a); }
  SetToolBar(toolBar: wx.ToolBar | null): void;
  SetToolBar(...args: rt.Keywords<{ toolBar: wx.ToolBar | null }, ['toolBar']>): void;
  SetToolBar(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Frame.SetToolBar', ['void toolBar:ToolBar?'])(this, a); }
  DoGiveHelp(text: string, show: boolean | 0 | 1): void;
  DoGiveHelp(...args: rt.Keywords<{ text: string; show: boolean | 0 | 1 }, ['text', 'show']>): void;
  DoGiveHelp(...none: never): void;
  DoGiveHelp(...none: never): void;
  DoGiveHelp<A extends unknown[]>(...args: rt.Explained<A, { text: string; show: boolean | 0 | 1 }, ['text', 'show']>): void;
  DoGiveHelp(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Frame.DoGiveHelp', ['void text:string show:bool'])(this, a); }
  GetMenuBar(): wx.MenuBar | null;
  GetMenuBar(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Frame.GetMenuBar', ['MenuBar?'])(this, a); }
  GetStatusBar(): wx.StatusBar | null;
  GetStatusBar(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Frame.GetStatusBar', ['StatusBar?'])(this, a); }
  GetStatusBarPane(): number;
  GetStatusBarPane(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Frame.GetStatusBarPane', ['int'])(this, a); }
  ProcessCommand(id: number): boolean;
  ProcessCommand(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  ProcessCommand(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Frame.ProcessCommand', ['bool id:int'])(this, a); }
  SetStatusBar(statusBar: wx.StatusBar | null): void;
  SetStatusBar(...args: rt.Keywords<{ statusBar: wx.StatusBar | null }, ['statusBar']>): void;
  SetStatusBar(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Frame.SetStatusBar', ['void statusBar:StatusBar?'])(this, a); }
  SetStatusBarPane(n: number): void;
  SetStatusBarPane(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetStatusBarPane(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Frame.SetStatusBarPane', ['void n:int'])(this, a); }
  SetStatusText(text: string, number?: number): void;
  SetStatusText(...args: rt.Keywords<{ text: string; number?: number }, ['text', 'number']>): void;
  SetStatusText(...none: never): void;
  SetStatusText(...none: never): void;
  SetStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; number?: number }, ['text', 'number']>): void;
  SetStatusText(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Frame.SetStatusText', ['void text:string number=int'])(this, a); }
  PushStatusText(text: string, number?: number): void;
  PushStatusText(...args: rt.Keywords<{ text: string; number?: number }, ['text', 'number']>): void;
  PushStatusText(...none: never): void;
  PushStatusText(...none: never): void;
  PushStatusText<A extends unknown[]>(...args: rt.Explained<A, { text: string; number?: number }, ['text', 'number']>): void;
  PushStatusText(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Frame.PushStatusText', ['void text:string number=int'])(this, a); }
  PopStatusText(number?: number): void;
  PopStatusText(...args: rt.Keywords<{ number?: number }, ['number']>): void;
  PopStatusText(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Frame.PopStatusText', ['void number=int'])(this, a); }
  SetMenuBar(menuBar: wx.MenuBar | null): void;
  SetMenuBar(...args: rt.Keywords<{ menuBar: wx.MenuBar | null }, ['menuBar']>): void;
  SetMenuBar(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Frame.SetMenuBar', ['void menuBar:MenuBar?'])(this, a); }
  SetStatusWidths(widths: readonly (number)[]): void;
  SetStatusWidths(...args: rt.Keywords<{ widths: readonly (number)[] }, ['widths']>): void;
  SetStatusWidths(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Frame.SetStatusWidths', ['void widths:int*'])(this, a); }
  get MenuBar(): wx.MenuBar | null { return this.GetMenuBar(); }
  set MenuBar(value: wx.MenuBar | null) { this.SetMenuBar(value as never); }
  get StatusBar(): wx.StatusBar | null { return this.GetStatusBar(); }
  set StatusBar(value: wx.StatusBar | null) { this.SetStatusBar(value as never); }
  get StatusBarPane(): number { return this.GetStatusBarPane(); }
  set StatusBarPane(value: number) { this.SetStatusBarPane(value as never); }
  get ToolBar(): wx.ToolBar | null { return this.GetToolBar(); }
  set ToolBar(value: wx.ToolBar | null) { this.SetToolBar(value as never); }
}
rt.define(Frame, 'Frame', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [[32, 'OnCreateStatusBar', 'StatusBar number:int style:long id:int name:string', false], [33, 'OnCreateToolBar', 'ToolBar style:long id:int name:string', false]] }));

