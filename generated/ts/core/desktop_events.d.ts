// Generated from swig/interfaces/core/desktop_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Event } from './event.js';
import { CommandEvent } from './event.js';

export declare const wxEVT_COMMAND_TEXT_COPY: number;
export declare const wxEVT_COMMAND_TEXT_CUT: number;
export declare const wxEVT_COMMAND_TEXT_PASTE: number;
export declare const wxEVT_COMMAND_ENTER: number;
export declare const EVT_COMMAND_ENTER: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMMAND_KILL_FOCUS: number;
export declare const EVT_COMMAND_KILL_FOCUS: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMMAND_LEFT_CLICK: number;
export declare const EVT_COMMAND_LEFT_CLICK: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMMAND_LEFT_DCLICK: number;
export declare const EVT_COMMAND_LEFT_DCLICK: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMMAND_RIGHT_CLICK: number;
export declare const EVT_COMMAND_RIGHT_CLICK: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMMAND_RIGHT_DCLICK: number;
export declare const EVT_COMMAND_RIGHT_DCLICK: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COMMAND_SET_FOCUS: number;
export declare const EVT_COMMAND_SET_FOCUS: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_DISPLAY_CHANGED: number;
export declare const EVT_DISPLAY_CHANGED: rt.PyEventBinder<wx.DisplayChangedEvent>;
export declare const wxEVT_DPI_CHANGED: number;
export declare const EVT_DPI_CHANGED: rt.PyEventBinder<wx.DPIChangedEvent>;
export declare const wxEVT_DROP_FILES: number;
export declare const EVT_DROP_FILES: rt.PyEventBinder<wx.DropFilesEvent>;
export declare const wxEVT_FULLSCREEN: number;
export declare const EVT_FULLSCREEN: rt.PyEventBinder<wx.FullScreenEvent>;
export declare const wxEVT_MOUSE_CAPTURE_CHANGED: number;
export declare const EVT_MOUSE_CAPTURE_CHANGED: rt.PyEventBinder<wx.MouseCaptureChangedEvent>;
export declare const wxEVT_MOUSE_CAPTURE_LOST: number;
export declare const EVT_MOUSE_CAPTURE_LOST: rt.PyEventBinder<wx.MouseCaptureLostEvent>;
export declare const wxEVT_NAVIGATION_KEY: number;
export declare const EVT_NAVIGATION_KEY: rt.PyEventBinder<wx.NavigationKeyEvent>;
export declare const EVT_SCROLLWIN: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_BOTTOM: number;
export declare const EVT_SCROLLWIN_BOTTOM: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_LINEDOWN: number;
export declare const EVT_SCROLLWIN_LINEDOWN: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_LINEUP: number;
export declare const EVT_SCROLLWIN_LINEUP: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_PAGEDOWN: number;
export declare const EVT_SCROLLWIN_PAGEDOWN: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_PAGEUP: number;
export declare const EVT_SCROLLWIN_PAGEUP: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_THUMBRELEASE: number;
export declare const EVT_SCROLLWIN_THUMBRELEASE: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_THUMBTRACK: number;
export declare const EVT_SCROLLWIN_THUMBTRACK: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SCROLLWIN_TOP: number;
export declare const EVT_SCROLLWIN_TOP: rt.PyEventBinder<wx.ScrollWinEvent>;
export declare const wxEVT_SET_CURSOR: number;
export declare const EVT_SET_CURSOR: rt.PyEventBinder<wx.SetCursorEvent>;
export declare const wxEVT_SYS_COLOUR_CHANGED: number;
export declare const EVT_SYS_COLOUR_CHANGED: rt.PyEventBinder<wx.SysColourChangedEvent>;
export declare const wxEVT_TEXT_COPY: number;
export declare const EVT_TEXT_COPY: rt.PyEventBinder<wx.ClipboardTextEvent>;
export declare const wxEVT_TEXT_CUT: number;
export declare const EVT_TEXT_CUT: rt.PyEventBinder<wx.ClipboardTextEvent>;
export declare const wxEVT_TEXT_PASTE: number;
export declare const EVT_TEXT_PASTE: rt.PyEventBinder<wx.ClipboardTextEvent>;
export declare const wxEVT_PALETTE_CHANGED: number;
export declare const EVT_PALETTE_CHANGED: rt.PyEventBinder<wx.PaletteChangedEvent>;
export declare const wxEVT_QUERY_NEW_PALETTE: number;
export declare const EVT_QUERY_NEW_PALETTE: rt.PyEventBinder<wx.QueryNewPaletteEvent>;
export declare const wxEVT_HOTKEY: number;
export declare const EVT_HOTKEY: rt.PyEventBinder<wx.KeyEvent>;
export declare const wxEVT_NC_PAINT: number;
export declare const EVT_NC_PAINT: rt.PyEventBinder<wx.Event>;
export declare const wxEVT_HIBERNATE: number;
export declare const EVT_HIBERNATE: rt.PyEventBinder<wx.ActivateEvent>;

/** A key has asked for the focus to move on.
 * @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html */
export declare class NavigationKeyEvent extends Event {
  private readonly $NavigationKeyEvent;
  constructor();
  constructor(event: wx.NavigationKeyEvent);
  constructor(...args: rt.Keywords<{ event: wx.NavigationKeyEvent }, ['event']>);
  GetCurrentFocus(): wx.Window | null;
  GetDirection(): boolean;
  IsFromTab(): boolean;
  IsWindowChange(): boolean;
  SetCurrentFocus(currentFocus: wx.Window | null): void;
  SetCurrentFocus(...args: rt.Keywords<{ currentFocus: wx.Window | null }, ['currentFocus']>): void;
  SetDirection(direction: boolean | 0 | 1): void;
  SetDirection(...args: rt.Keywords<{ direction: boolean | 0 | 1 }, ['direction']>): void;
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFromTab(fromTab: boolean | 0 | 1): void;
  SetFromTab(...args: rt.Keywords<{ fromTab: boolean | 0 | 1 }, ['fromTab']>): void;
  SetWindowChange(windowChange: boolean | 0 | 1): void;
  SetWindowChange(...args: rt.Keywords<{ windowChange: boolean | 0 | 1 }, ['windowChange']>): void;
  get CurrentFocus(): wx.Window | null;
  set CurrentFocus(value: wx.Window | null);
  get Direction(): boolean;
  set Direction(value: boolean | 0 | 1);
}
export declare namespace NavigationKeyEvent {
  enum NavigationKeyEventFlags {
    IsBackward,
    IsForward,
    WinChange,
    FromTab,
  }
  const IsBackward = NavigationKeyEventFlags.IsBackward;
  const IsForward = NavigationKeyEventFlags.IsForward;
  const WinChange = NavigationKeyEventFlags.WinChange;
  const FromTab = NavigationKeyEventFlags.FromTab;
}

/** A chance to choose the cursor for a place in the window.
 * @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html */
export declare class SetCursorEvent extends Event {
  private readonly $SetCursorEvent;
  constructor(x?: number, y?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ x?: number; y?: number }, ['x', 'y']>);
  GetCursor(): wx.Cursor;
  GetX(): number;
  GetY(): number;
  HasCursor(): boolean;
  SetCursor(cursor: wx.Cursor): void;
  SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): void;
  get Cursor(): wx.Cursor;
  set Cursor(value: wx.Cursor);
  get X(): number;
  get Y(): number;
}

/** Another window has captured the mouse.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_changed_event.html */
export declare class MouseCaptureChangedEvent extends Event {
  private readonly $MouseCaptureChangedEvent;
  constructor(windowId?: number, gainedCapture?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ windowId?: number; gainedCapture?: wx.Window | null }, ['windowId', 'gainedCapture']>);
  GetCapturedWindow(): wx.Window | null;
  get CapturedWindow(): wx.Window | null;
}

/** The window has lost the mouse without releasing it.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_lost_event.html */
export declare class MouseCaptureLostEvent extends Event {
  private readonly $MouseCaptureLostEvent;
  constructor(windowId?: number);
  constructor(...args: rt.Keywords<{ windowId?: number }, ['windowId']>);
}

/** The user has moved a window's own scroll bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html */
export declare class ScrollWinEvent extends Event {
  private readonly $ScrollWinEvent;
  constructor(commandType?: number, pos?: number, orientation?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; pos?: number; orientation?: number }, ['commandType', 'pos', 'orientation']>);
  GetOrientation(): number;
  GetPosition(): number;
  SetOrientation(orient: number): void;
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  SetPosition(pos: number): void;
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  get Orientation(): number;
  set Orientation(value: number);
  get Position(): number;
  set Position(value: number);
}

/** A text control is about to cut, copy or paste. Skip lets it.
 * @see https://docs.wxwidgets.org/3.2/classwx_clipboard_text_event.html */
export declare class ClipboardTextEvent extends CommandEvent {
  private readonly $ClipboardTextEvent;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
}

/** Files have been dropped on a window that called DragAcceptFiles.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html */
export declare class DropFilesEvent extends Event {
  private readonly $DropFilesEvent;
  constructor(id?: number, files?: readonly (string)[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; files?: readonly (string)[] }, ['id', 'files']>);
  GetNumberOfFiles(): number;
  GetPosition(): rt.Point;
  GetFiles(): (string)[];
  get Files(): (string)[];
  get NumberOfFiles(): number;
  get Position(): rt.Point;
}

/** A window has moved to a screen of another resolution, or the resolution has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html */
export declare class DPIChangedEvent extends Event {
  private readonly $DPIChangedEvent;
  constructor(oldDPI?: rt.SizeLike | rt.NumberArray, newDPI?: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ oldDPI?: rt.SizeLike | rt.NumberArray; newDPI?: rt.SizeLike | rt.NumberArray }, ['oldDPI', 'newDPI']>);
  GetOldDPI(): rt.Size;
  GetNewDPI(): rt.Size;
  Scale(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  Scale(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  ScaleX(x: number): number;
  ScaleX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  ScaleY(y: number): number;
  ScaleY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  get NewDPI(): rt.Size;
  get OldDPI(): rt.Size;
}

/** A screen's size or depth has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_display_changed_event.html */
export declare class DisplayChangedEvent extends Event {
  private readonly $DisplayChangedEvent;
  constructor();
}

/** The theme's colours have changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_sys_colour_changed_event.html */
export declare class SysColourChangedEvent extends Event {
  private readonly $SysColourChangedEvent;
  constructor();
}

/** A top-level window has entered or left the full screen by its own title bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_full_screen_event.html */
export declare class FullScreenEvent extends Event {
  private readonly $FullScreenEvent;
  constructor(id?: number, fullscreen?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; fullscreen?: boolean | 0 | 1 }, ['id', 'fullscreen']>);
  IsFullScreen(): boolean;
}

/** Another window has changed the screen's palette. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html */
export declare class PaletteChangedEvent extends Event {
  private readonly $PaletteChangedEvent;
  constructor(winid?: number);
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  GetChangedWindow(): wx.Window | null;
  SetChangedWindow(win: wx.Window | null): void;
  SetChangedWindow(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): void;
  get ChangedWindow(): wx.Window | null;
  set ChangedWindow(value: wx.Window | null);
}

/** The window may install its palette. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html */
export declare class QueryNewPaletteEvent extends Event {
  private readonly $QueryNewPaletteEvent;
  constructor(winid?: number);
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  GetPaletteRealized(): boolean;
  SetPaletteRealized(realized: boolean | 0 | 1): void;
  SetPaletteRealized(...args: rt.Keywords<{ realized: boolean | 0 | 1 }, ['realized']>): void;
  get PaletteRealized(): boolean;
  set PaletteRealized(value: boolean | 0 | 1);
}

