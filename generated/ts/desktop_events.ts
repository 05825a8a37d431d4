// Generated from swig/interfaces/core/desktop_events.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Event } from './event.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(32);
const { numbers: n, strings: s } = rt.constants('desktop_events');

export const wxEVT_COMMAND_TEXT_COPY: number = n[0]!;
export const wxEVT_COMMAND_TEXT_CUT: number = n[1]!;
export const wxEVT_COMMAND_TEXT_PASTE: number = n[2]!;
export const wxEVT_COMMAND_ENTER: number = n[7]!;
export const EVT_COMMAND_ENTER: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMMAND_ENTER', [n[7]!], 1);
export const wxEVT_COMMAND_KILL_FOCUS: number = n[8]!;
export const EVT_COMMAND_KILL_FOCUS: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMMAND_KILL_FOCUS', [n[8]!], 1);
export const wxEVT_COMMAND_LEFT_CLICK: number = n[9]!;
export const EVT_COMMAND_LEFT_CLICK: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMMAND_LEFT_CLICK', [n[9]!], 1);
export const wxEVT_COMMAND_LEFT_DCLICK: number = n[10]!;
export const EVT_COMMAND_LEFT_DCLICK: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMMAND_LEFT_DCLICK', [n[10]!], 1);
export const wxEVT_COMMAND_RIGHT_CLICK: number = n[11]!;
export const EVT_COMMAND_RIGHT_CLICK: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMMAND_RIGHT_CLICK', [n[11]!], 1);
export const wxEVT_COMMAND_RIGHT_DCLICK: number = n[12]!;
export const EVT_COMMAND_RIGHT_DCLICK: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMMAND_RIGHT_DCLICK', [n[12]!], 1);
export const wxEVT_COMMAND_SET_FOCUS: number = n[13]!;
export const EVT_COMMAND_SET_FOCUS: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COMMAND_SET_FOCUS', [n[13]!], 1);
export const wxEVT_DISPLAY_CHANGED: number = n[14]!;
export const EVT_DISPLAY_CHANGED: rt.PyEventBinder<wx.DisplayChangedEvent> = rt.binder('EVT_DISPLAY_CHANGED', [n[14]!], 0);
export const wxEVT_DPI_CHANGED: number = n[15]!;
export const EVT_DPI_CHANGED: rt.PyEventBinder<wx.DPIChangedEvent> = rt.binder('EVT_DPI_CHANGED', [n[15]!], 0);
export const wxEVT_DROP_FILES: number = n[16]!;
export const EVT_DROP_FILES: rt.PyEventBinder<wx.DropFilesEvent> = rt.binder('EVT_DROP_FILES', [n[16]!], 0);
export const wxEVT_FULLSCREEN: number = n[17]!;
export const EVT_FULLSCREEN: rt.PyEventBinder<wx.FullScreenEvent> = rt.binder('EVT_FULLSCREEN', [n[17]!], 1);
export const wxEVT_MOUSE_CAPTURE_CHANGED: number = n[18]!;
export const EVT_MOUSE_CAPTURE_CHANGED: rt.PyEventBinder<wx.MouseCaptureChangedEvent> = rt.binder('EVT_MOUSE_CAPTURE_CHANGED', [n[18]!], 0);
export const wxEVT_MOUSE_CAPTURE_LOST: number = n[19]!;
export const EVT_MOUSE_CAPTURE_LOST: rt.PyEventBinder<wx.MouseCaptureLostEvent> = rt.binder('EVT_MOUSE_CAPTURE_LOST', [n[19]!], 0);
export const wxEVT_NAVIGATION_KEY: number = n[20]!;
export const EVT_NAVIGATION_KEY: rt.PyEventBinder<wx.NavigationKeyEvent> = rt.binder('EVT_NAVIGATION_KEY', [n[20]!], 0);
export const EVT_SCROLLWIN: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN', [n[21]!, n[22]!, n[23]!, n[24]!, n[25]!, n[26]!, n[27]!, n[28]!], 0);
export const wxEVT_SCROLLWIN_BOTTOM: number = n[22]!;
export const EVT_SCROLLWIN_BOTTOM: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_BOTTOM', [n[22]!], 0);
export const wxEVT_SCROLLWIN_LINEDOWN: number = n[24]!;
export const EVT_SCROLLWIN_LINEDOWN: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_LINEDOWN', [n[24]!], 0);
export const wxEVT_SCROLLWIN_LINEUP: number = n[23]!;
export const EVT_SCROLLWIN_LINEUP: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_LINEUP', [n[23]!], 0);
export const wxEVT_SCROLLWIN_PAGEDOWN: number = n[26]!;
export const EVT_SCROLLWIN_PAGEDOWN: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_PAGEDOWN', [n[26]!], 0);
export const wxEVT_SCROLLWIN_PAGEUP: number = n[25]!;
export const EVT_SCROLLWIN_PAGEUP: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_PAGEUP', [n[25]!], 0);
export const wxEVT_SCROLLWIN_THUMBRELEASE: number = n[28]!;
export const EVT_SCROLLWIN_THUMBRELEASE: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_THUMBRELEASE', [n[28]!], 0);
export const wxEVT_SCROLLWIN_THUMBTRACK: number = n[27]!;
export const EVT_SCROLLWIN_THUMBTRACK: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_THUMBTRACK', [n[27]!], 0);
export const wxEVT_SCROLLWIN_TOP: number = n[21]!;
export const EVT_SCROLLWIN_TOP: rt.PyEventBinder<wx.ScrollWinEvent> = rt.binder('EVT_SCROLLWIN_TOP', [n[21]!], 0);
export const wxEVT_SET_CURSOR: number = n[29]!;
export const EVT_SET_CURSOR: rt.PyEventBinder<wx.SetCursorEvent> = rt.binder('EVT_SET_CURSOR', [n[29]!], 0);
export const wxEVT_SYS_COLOUR_CHANGED: number = n[30]!;
export const EVT_SYS_COLOUR_CHANGED: rt.PyEventBinder<wx.SysColourChangedEvent> = rt.binder('EVT_SYS_COLOUR_CHANGED', [n[30]!], 0);
export const wxEVT_TEXT_COPY: number = n[31]!;
export const EVT_TEXT_COPY: rt.PyEventBinder<wx.ClipboardTextEvent> = rt.binder('EVT_TEXT_COPY', [n[31]!], 0);
export const wxEVT_TEXT_CUT: number = n[32]!;
export const EVT_TEXT_CUT: rt.PyEventBinder<wx.ClipboardTextEvent> = rt.binder('EVT_TEXT_CUT', [n[32]!], 0);
export const wxEVT_TEXT_PASTE: number = n[33]!;
export const EVT_TEXT_PASTE: rt.PyEventBinder<wx.ClipboardTextEvent> = rt.binder('EVT_TEXT_PASTE', [n[33]!], 0);
export const wxEVT_PALETTE_CHANGED: number = n[34]!;
export const EVT_PALETTE_CHANGED: rt.PyEventBinder<wx.PaletteChangedEvent> = rt.binder('EVT_PALETTE_CHANGED', [n[34]!], 0);
export const wxEVT_QUERY_NEW_PALETTE: number = n[35]!;
export const EVT_QUERY_NEW_PALETTE: rt.PyEventBinder<wx.QueryNewPaletteEvent> = rt.binder('EVT_QUERY_NEW_PALETTE', [n[35]!], 0);
export const wxEVT_HOTKEY: number = n[36]!;
export const EVT_HOTKEY: rt.PyEventBinder<wx.KeyEvent> = rt.binder('EVT_HOTKEY', [n[36]!], 1);
export const wxEVT_NC_PAINT: number = n[37]!;
export const EVT_NC_PAINT: rt.PyEventBinder<wx.Event> = rt.binder('EVT_NC_PAINT', [n[37]!], 0);
export const wxEVT_HIBERNATE: number = n[38]!;
export const EVT_HIBERNATE: rt.PyEventBinder<wx.ActivateEvent> = rt.binder('EVT_HIBERNATE', [n[38]!], 0);

/** A key has asked for the focus to move on.
 * @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html */
export class NavigationKeyEvent extends Event {
  declare private readonly $NavigationKeyEvent: never;
  constructor();
  constructor(event: wx.NavigationKeyEvent);
  constructor(...args: rt.Keywords<{ event: wx.NavigationKeyEvent }, ['event']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of NavigationKeyEvent.
  GetCurrentFocus(): wx.Window | null;
  GetCurrentFocus(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'NavigationKeyEvent.GetCurrentFocus', ['Window?'], { headless: true })(this, a); }
  GetDirection(): boolean;
  GetDirection(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'NavigationKeyEvent.GetDirection', ['bool'], { headless: true })(this, a); }
  IsFromTab(): boolean;
  IsFromTab(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'NavigationKeyEvent.IsFromTab', ['bool'], { headless: true })(this, a); }
  IsWindowChange(): boolean;
  IsWindowChange(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'NavigationKeyEvent.IsWindowChange', ['bool'], { headless: true })(this, a); }
  SetCurrentFocus(currentFocus: wx.Window | null): void;
  SetCurrentFocus(...args: rt.Keywords<{ currentFocus: wx.Window | null }, ['currentFocus']>): void;
  SetCurrentFocus(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'NavigationKeyEvent.SetCurrentFocus', ['void currentFocus:Window?'], { headless: true })(this, a); }
  SetDirection(direction: boolean | 0 | 1): void;
  SetDirection(...args: rt.Keywords<{ direction: boolean | 0 | 1 }, ['direction']>): void;
  SetDirection(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'NavigationKeyEvent.SetDirection', ['void direction:bool'], { headless: true })(this, a); }
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFlags(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'NavigationKeyEvent.SetFlags', ['void flags:long'], { headless: true })(this, a); }
  SetFromTab(fromTab: boolean | 0 | 1): void;
  SetFromTab(...args: rt.Keywords<{ fromTab: boolean | 0 | 1 }, ['fromTab']>): void;
  SetFromTab(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'NavigationKeyEvent.SetFromTab', ['void fromTab:bool'], { headless: true })(this, a); }
  SetWindowChange(windowChange: boolean | 0 | 1): void;
  SetWindowChange(...args: rt.Keywords<{ windowChange: boolean | 0 | 1 }, ['windowChange']>): void;
  SetWindowChange(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'NavigationKeyEvent.SetWindowChange', ['void windowChange:bool'], { headless: true })(this, a); }
  get CurrentFocus(): wx.Window | null { return this.GetCurrentFocus(); }
  set CurrentFocus(value: wx.Window | null) { this.SetCurrentFocus(value as never); }
  get Direction(): boolean { return this.GetDirection(); }
  set Direction(value: boolean | 0 | 1) { this.SetDirection(value as never); }
}
rt.define(NavigationKeyEvent, 'NavigationKeyEvent', () => ({ headless: true, constructors: ['void', 'void event:NavigationKeyEvent'], virtuals: [] }));
export namespace NavigationKeyEvent {
  export enum NavigationKeyEventFlags {
    IsBackward = n[3]!,
    IsForward = n[4]!,
    WinChange = n[5]!,
    FromTab = n[6]!,
  }
  export const IsBackward = NavigationKeyEventFlags.IsBackward;
  export const IsForward = NavigationKeyEventFlags.IsForward;
  export const WinChange = NavigationKeyEventFlags.WinChange;
  export const FromTab = NavigationKeyEventFlags.FromTab;
}

/** A chance to choose the cursor for a place in the window.
 * @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html */
export class SetCursorEvent extends Event {
  declare private readonly $SetCursorEvent: never;
  constructor(x?: number, y?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ x?: number; y?: number }, ['x', 'y']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SetCursorEvent.
  GetCursor(): wx.Cursor;
  GetCursor(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SetCursorEvent.GetCursor', ['Cursor'], { headless: true })(this, a); }
  GetX(): number;
  GetX(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SetCursorEvent.GetX', ['int'], { headless: true })(this, a); }
  GetY(): number;
  GetY(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SetCursorEvent.GetY', ['int'], { headless: true })(this, a); }
  HasCursor(): boolean;
  HasCursor(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SetCursorEvent.HasCursor', ['bool'], { headless: true })(this, a); }
  SetCursor(cursor: wx.Cursor): void;
  SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): void;
  SetCursor(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SetCursorEvent.SetCursor', ['void cursor:Cursor'], { headless: true })(this, a); }
  get Cursor(): wx.Cursor { return this.GetCursor(); }
  set Cursor(value: wx.Cursor) { this.SetCursor(value as never); }
  get X(): number { return this.GetX(); }
  get Y(): number { return this.GetY(); }
}
rt.define(SetCursorEvent, 'SetCursorEvent', () => ({ headless: true, constructors: ['void x=int y=int'], virtuals: [] }));

/** Another window has captured the mouse.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_changed_event.html */
export class MouseCaptureChangedEvent extends Event {
  declare private readonly $MouseCaptureChangedEvent: never;
  constructor(windowId?: number, gainedCapture?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ windowId?: number; gainedCapture?: wx.Window | null }, ['windowId', 'gainedCapture']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MouseCaptureChangedEvent.
  GetCapturedWindow(): wx.Window | null;
  GetCapturedWindow(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MouseCaptureChangedEvent.GetCapturedWindow', ['Window?'], { headless: true })(this, a); }
  get CapturedWindow(): wx.Window | null { return this.GetCapturedWindow(); }
}
rt.define(MouseCaptureChangedEvent, 'MouseCaptureChangedEvent', () => ({ headless: true, constructors: ['void windowId=int gainedCapture=Window?'], virtuals: [] }));

/** The window has lost the mouse without releasing it.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_lost_event.html */
export class MouseCaptureLostEvent extends Event {
  declare private readonly $MouseCaptureLostEvent: never;
  constructor(windowId?: number);
  constructor(...args: rt.Keywords<{ windowId?: number }, ['windowId']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MouseCaptureLostEvent.
}
rt.define(MouseCaptureLostEvent, 'MouseCaptureLostEvent', () => ({ headless: true, constructors: ['void windowId=int'], virtuals: [] }));

/** The user has moved a window's own scroll bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html */
export class ScrollWinEvent extends Event {
  declare private readonly $ScrollWinEvent: never;
  constructor(commandType?: number, pos?: number, orientation?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; pos?: number; orientation?: number }, ['commandType', 'pos', 'orientation']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ScrollWinEvent.
  GetOrientation(): number;
  GetOrientation(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ScrollWinEvent.GetOrientation', ['int'], { headless: true })(this, a); }
  GetPosition(): number;
  GetPosition(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ScrollWinEvent.GetPosition', ['int'], { headless: true })(this, a); }
  SetOrientation(orient: number): void;
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  SetOrientation(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ScrollWinEvent.SetOrientation', ['void orient:int'], { headless: true })(this, a); }
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  SetPosition(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ScrollWinEvent.SetPosition', ['void pos:int'], { headless: true })(this, a); }
  get Orientation(): number { return this.GetOrientation(); }
  set Orientation(value: number) { this.SetOrientation(value as never); }
  get Position(): number { return this.GetPosition(); }
  set Position(value: number) { this.SetPosition(value as never); }
}
rt.define(ScrollWinEvent, 'ScrollWinEvent', () => ({ headless: true, constructors: ['void commandType=int pos=int orientation=int'], virtuals: [] }));

/** A text control is about to cut, copy or paste. Skip lets it.
 * @see https://docs.wxwidgets.org/3.2/classwx_clipboard_text_event.html */
export class ClipboardTextEvent extends CommandEvent {
  declare private readonly $ClipboardTextEvent: never;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ClipboardTextEvent.
}
rt.define(ClipboardTextEvent, 'ClipboardTextEvent', () => ({ headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }));

/** Files have been dropped on a window that called DragAcceptFiles.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html */
export class DropFilesEvent extends Event {
  declare private readonly $DropFilesEvent: never;
  constructor(id?: number, files?: readonly (string)[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; files?: readonly (string)[] }, ['id', 'files']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DropFilesEvent.
  GetNumberOfFiles(): number;
  GetNumberOfFiles(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DropFilesEvent.GetNumberOfFiles', ['int'], { headless: true })(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'DropFilesEvent.GetPosition', ['Point'], { headless: true })(this, a); }
  GetFiles(): (string)[];
  GetFiles(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'DropFilesEvent.GetFiles', ['string*'], { headless: true })(this, a); }
  get Files(): (string)[] { return this.GetFiles(); }
  get NumberOfFiles(): number { return this.GetNumberOfFiles(); }
  get Position(): rt.Point { return this.GetPosition(); }
}
rt.define(DropFilesEvent, 'DropFilesEvent', () => ({ headless: true, constructors: ['void id=int files=string*'], virtuals: [] }));

/** A window has moved to a screen of another resolution, or the resolution has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html */
export class DPIChangedEvent extends Event {
  declare private readonly $DPIChangedEvent: never;
  constructor(oldDPI?: rt.SizeLike | rt.NumberArray, newDPI?: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ oldDPI?: rt.SizeLike | rt.NumberArray; newDPI?: rt.SizeLike | rt.NumberArray }, ['oldDPI', 'newDPI']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DPIChangedEvent.
  GetOldDPI(): rt.Size;
  GetOldDPI(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'DPIChangedEvent.GetOldDPI', ['Size'], { headless: true })(this, a); }
  GetNewDPI(): rt.Size;
  GetNewDPI(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DPIChangedEvent.GetNewDPI', ['Size'], { headless: true })(this, a); }
  Scale(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  Scale(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  Scale(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DPIChangedEvent.Scale', ['Size sz:Size'], { headless: true })(this, a); }
  ScaleX(x: number): number;
  ScaleX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  ScaleX(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'DPIChangedEvent.ScaleX', ['int x:int'], { headless: true })(this, a); }
  ScaleY(y: number): number;
  ScaleY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  ScaleY(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'DPIChangedEvent.ScaleY', ['int y:int'], { headless: true })(this, a); }
  get NewDPI(): rt.Size { return this.GetNewDPI(); }
  get OldDPI(): rt.Size { return this.GetOldDPI(); }
}
rt.define(DPIChangedEvent, 'DPIChangedEvent', () => ({ headless: true, constructors: ['void oldDPI=Size newDPI=Size'], virtuals: [] }));

/** A screen's size or depth has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_display_changed_event.html */
export class DisplayChangedEvent extends Event {
  declare private readonly $DisplayChangedEvent: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DisplayChangedEvent.
}
rt.define(DisplayChangedEvent, 'DisplayChangedEvent', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The theme's colours have changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_sys_colour_changed_event.html */
export class SysColourChangedEvent extends Event {
  declare private readonly $SysColourChangedEvent: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SysColourChangedEvent.
}
rt.define(SysColourChangedEvent, 'SysColourChangedEvent', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** A top-level window has entered or left the full screen by its own title bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_full_screen_event.html */
export class FullScreenEvent extends Event {
  declare private readonly $FullScreenEvent: never;
  constructor(id?: number, fullscreen?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; fullscreen?: boolean | 0 | 1 }, ['id', 'fullscreen']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FullScreenEvent.
  IsFullScreen(): boolean;
  IsFullScreen(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'FullScreenEvent.IsFullScreen', ['bool'], { headless: true })(this, a); }
}
rt.define(FullScreenEvent, 'FullScreenEvent', () => ({ headless: true, constructors: ['void id=int fullscreen=bool'], virtuals: [] }));

/** Another window has changed the screen's palette. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html */
export class PaletteChangedEvent extends Event {
  declare private readonly $PaletteChangedEvent: never;
  constructor(winid?: number);
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PaletteChangedEvent.
  GetChangedWindow(): wx.Window | null;
  GetChangedWindow(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PaletteChangedEvent.GetChangedWindow', ['Window?'], { headless: true })(this, a); }
  SetChangedWindow(win: wx.Window | null): void;
  SetChangedWindow(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): void;
  SetChangedWindow(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PaletteChangedEvent.SetChangedWindow', ['void win:Window?'], { headless: true })(this, a); }
  get ChangedWindow(): wx.Window | null { return this.GetChangedWindow(); }
  set ChangedWindow(value: wx.Window | null) { this.SetChangedWindow(value as never); }
}
rt.define(PaletteChangedEvent, 'PaletteChangedEvent', () => ({ headless: true, constructors: ['void winid=int'], virtuals: [] }));

/** The window may install its palette. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html */
export class QueryNewPaletteEvent extends Event {
  declare private readonly $QueryNewPaletteEvent: never;
  constructor(winid?: number);
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of QueryNewPaletteEvent.
  GetPaletteRealized(): boolean;
  GetPaletteRealized(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'QueryNewPaletteEvent.GetPaletteRealized', ['bool'], { headless: true })(this, a); }
  SetPaletteRealized(realized: boolean | 0 | 1): void;
  SetPaletteRealized(...args: rt.Keywords<{ realized: boolean | 0 | 1 }, ['realized']>): void;
  SetPaletteRealized(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'QueryNewPaletteEvent.SetPaletteRealized', ['void realized:bool'], { headless: true })(this, a); }
  get PaletteRealized(): boolean { return this.GetPaletteRealized(); }
  set PaletteRealized(value: boolean | 0 | 1) { this.SetPaletteRealized(value as never); }
}
rt.define(QueryNewPaletteEvent, 'QueryNewPaletteEvent', () => ({ headless: true, constructors: ['void winid=int'], virtuals: [] }));

