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
  /** A key has asked for the focus to move on.
   * @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a87080163d24b140012f2f4ce2b48f977 */
  constructor();
  /** A key has asked for the focus to move on.
   * @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#ac54bb8927f61f701a4e6a354ae4d938e */
  constructor(event: wx.NavigationKeyEvent);
  /** A key has asked for the focus to move on.
   * @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#ac54bb8927f61f701a4e6a354ae4d938e */
  constructor(...args: rt.Keywords<{ event: wx.NavigationKeyEvent }, ['event']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a1121082afcf4cb364394754207c5be45 */
  GetCurrentFocus(): wx.Window | null;
  /** True for forwards, as with Tab.
   * @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a75da085de483ba8c2e38da09129b159e */
  GetDirection(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a93efc37f1b0782e426cd3478ffac7704 */
  IsFromTab(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a8122774d94842478514ab41377136542 */
  IsWindowChange(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a0b477f5fe9e89d241fba97010c60b7da */
  SetCurrentFocus(currentFocus: wx.Window | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a0b477f5fe9e89d241fba97010c60b7da */
  SetCurrentFocus(...args: rt.Keywords<{ currentFocus: wx.Window | null }, ['currentFocus']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a675370a7c37cc27c43b6b6c2122184fb */
  SetDirection(direction: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a675370a7c37cc27c43b6b6c2122184fb */
  SetDirection(...args: rt.Keywords<{ direction: boolean | 0 | 1 }, ['direction']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#aace60aab1dad2b0e1e0671cef98925ad */
  SetFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#aace60aab1dad2b0e1e0671cef98925ad */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a282313445152c58d55702cca26422bb5 */
  SetFromTab(fromTab: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a282313445152c58d55702cca26422bb5 */
  SetFromTab(...args: rt.Keywords<{ fromTab: boolean | 0 | 1 }, ['fromTab']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a355fccd120e343b6ebea4c75b39f098f */
  SetWindowChange(windowChange: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a355fccd120e343b6ebea4c75b39f098f */
  SetWindowChange(...args: rt.Keywords<{ windowChange: boolean | 0 | 1 }, ['windowChange']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a1121082afcf4cb364394754207c5be45 */
  get CurrentFocus(): wx.Window | null;
  set CurrentFocus(value: wx.Window | null);
  /** True for forwards, as with Tab.
   * @see https://docs.wxwidgets.org/3.2/classwx_navigation_key_event.html#a75da085de483ba8c2e38da09129b159e */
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
  /** A chance to choose the cursor for a place in the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a862a2635ac71d7a652100027ae85fa6a */
  constructor(x?: number, y?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A chance to choose the cursor for a place in the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a862a2635ac71d7a652100027ae85fa6a */
  constructor(...args: rt.KeywordsAnywhere<{ x?: number; y?: number }, ['x', 'y']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a136861df3000af87e0b6e2363be56886 */
  GetCursor(): wx.Cursor;
  /** @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#aedfb0e0f28901b306e14c9692c2c2d64 */
  GetX(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a75ebc23d741a6612fb3e94407733b316 */
  GetY(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a176eb09d515d330c690680cfaf62ef9d */
  HasCursor(): boolean;
  /** Holds only for this position of the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a7400d6ad61fa844ed63b8ab02da2c164 */
  SetCursor(cursor: wx.Cursor): void;
  /** Holds only for this position of the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a7400d6ad61fa844ed63b8ab02da2c164 */
  SetCursor(...args: rt.Keywords<{ cursor: wx.Cursor }, ['cursor']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a136861df3000af87e0b6e2363be56886 */
  get Cursor(): wx.Cursor;
  set Cursor(value: wx.Cursor);
  /** @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#aedfb0e0f28901b306e14c9692c2c2d64 */
  get X(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_set_cursor_event.html#a75ebc23d741a6612fb3e94407733b316 */
  get Y(): number;
}

/** Another window has captured the mouse.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_changed_event.html */
export declare class MouseCaptureChangedEvent extends Event {
  private readonly $MouseCaptureChangedEvent;
  /** Another window has captured the mouse.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_changed_event.html#aefe355de68756bc9e396bca92d9a65c7 */
  constructor(windowId?: number, gainedCapture?: wx.Window | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Another window has captured the mouse.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_changed_event.html#aefe355de68756bc9e396bca92d9a65c7 */
  constructor(...args: rt.KeywordsAnywhere<{ windowId?: number; gainedCapture?: wx.Window | null }, ['windowId', 'gainedCapture']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_changed_event.html#a403f9904cb2e746ae5cb052fdb328f4a */
  GetCapturedWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_changed_event.html#a403f9904cb2e746ae5cb052fdb328f4a */
  get CapturedWindow(): wx.Window | null;
}

/** The window has lost the mouse without releasing it.
 * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_lost_event.html */
export declare class MouseCaptureLostEvent extends Event {
  private readonly $MouseCaptureLostEvent;
  /** The window has lost the mouse without releasing it.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_lost_event.html#aa769021cc73f8d63a752143f2e6467e9 */
  constructor(windowId?: number);
  /** The window has lost the mouse without releasing it.
   * @see https://docs.wxwidgets.org/3.2/classwx_mouse_capture_lost_event.html#aa769021cc73f8d63a752143f2e6467e9 */
  constructor(...args: rt.Keywords<{ windowId?: number }, ['windowId']>);
}

/** The user has moved a window's own scroll bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html */
export declare class ScrollWinEvent extends Event {
  private readonly $ScrollWinEvent;
  /** The user has moved a window's own scroll bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#a73ec466c18739a430e9143265962aeb5 */
  constructor(commandType?: number, pos?: number, orientation?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has moved a window's own scroll bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#a73ec466c18739a430e9143265962aeb5 */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; pos?: number; orientation?: number }, ['commandType', 'pos', 'orientation']>);
  /** `wx.HORIZONTAL` or `wx.VERTICAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#a5aad63902c7a410a8db4b45a51e5f0d6 */
  GetOrientation(): number;
  /** In scroll units, and only for the thumb's events; for the others ask the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#ab8217b0b28caedce19c6bf323649d115 */
  GetPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#af78dd191ab94c6bc08b2905129eac9d8 */
  SetOrientation(orient: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#af78dd191ab94c6bc08b2905129eac9d8 */
  SetOrientation(...args: rt.Keywords<{ orient: number }, ['orient']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#ac4a9a862ce25c4e050a166a7f0e27709 */
  SetPosition(pos: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#ac4a9a862ce25c4e050a166a7f0e27709 */
  SetPosition(...args: rt.Keywords<{ pos: number }, ['pos']>): void;
  /** `wx.HORIZONTAL` or `wx.VERTICAL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#a5aad63902c7a410a8db4b45a51e5f0d6 */
  get Orientation(): number;
  set Orientation(value: number);
  /** In scroll units, and only for the thumb's events; for the others ask the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_scroll_win_event.html#ab8217b0b28caedce19c6bf323649d115 */
  get Position(): number;
  set Position(value: number);
}

/** A text control is about to cut, copy or paste. Skip lets it.
 * @see https://docs.wxwidgets.org/3.2/classwx_clipboard_text_event.html */
export declare class ClipboardTextEvent extends CommandEvent {
  private readonly $ClipboardTextEvent;
  /** A text control is about to cut, copy or paste. Skip lets it.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard_text_event.html#ae052207d54d03efad51cb5bbb572465f */
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A text control is about to cut, copy or paste. Skip lets it.
   * @see https://docs.wxwidgets.org/3.2/classwx_clipboard_text_event.html#ae052207d54d03efad51cb5bbb572465f */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
}

/** Files have been dropped on a window that called DragAcceptFiles.
 * @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html */
export declare class DropFilesEvent extends Event {
  private readonly $DropFilesEvent;
  /** Files have been dropped on a window that called DragAcceptFiles.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#ae74ee5cf0ddba9391d95761d2cb0bde3 */
  constructor(id?: number, files?: readonly (string)[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Files have been dropped on a window that called DragAcceptFiles.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#ae74ee5cf0ddba9391d95761d2cb0bde3 */
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; files?: readonly (string)[] }, ['id', 'files']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#a715e19151462c985df616fe993e7ddcb */
  GetNumberOfFiles(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#a7c4a0590cc9eb5dffdf798a0f29bc71e */
  GetPosition(): rt.Point;
  /** Full paths.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#ad2ed6e868dc33b4a9a7bf3e83b8da8aa */
  GetFiles(): (string)[];
  /** Full paths.
   * @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#ad2ed6e868dc33b4a9a7bf3e83b8da8aa */
  get Files(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#a715e19151462c985df616fe993e7ddcb */
  get NumberOfFiles(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_drop_files_event.html#a7c4a0590cc9eb5dffdf798a0f29bc71e */
  get Position(): rt.Point;
}

/** A window has moved to a screen of another resolution, or the resolution has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html */
export declare class DPIChangedEvent extends Event {
  private readonly $DPIChangedEvent;
  /** A window has moved to a screen of another resolution, or the resolution has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html */
  constructor(oldDPI?: rt.SizeLike | rt.NumberArray, newDPI?: rt.SizeLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window has moved to a screen of another resolution, or the resolution has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html */
  constructor(...args: rt.KeywordsAnywhere<{ oldDPI?: rt.SizeLike | rt.NumberArray; newDPI?: rt.SizeLike | rt.NumberArray }, ['oldDPI', 'newDPI']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a00ba96b4187ae78a97d70d83a0aef226 */
  GetOldDPI(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a1dbcf256f7fd54cd70773e0795b678f5 */
  GetNewDPI(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a72530f5b469c17c92c0087f292b4d2b4 */
  Scale(sz: rt.SizeLike | rt.NumberArray): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a72530f5b469c17c92c0087f292b4d2b4 */
  Scale(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a82d9505a284dbdfae14f1eea95d07788 */
  ScaleX(x: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a82d9505a284dbdfae14f1eea95d07788 */
  ScaleX(...args: rt.Keywords<{ x: number }, ['x']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#aa859a98fb77a09510cf4ec42fe2557f5 */
  ScaleY(y: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#aa859a98fb77a09510cf4ec42fe2557f5 */
  ScaleY(...args: rt.Keywords<{ y: number }, ['y']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a1dbcf256f7fd54cd70773e0795b678f5 */
  get NewDPI(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_d_p_i_changed_event.html#a00ba96b4187ae78a97d70d83a0aef226 */
  get OldDPI(): rt.Size;
}

/** A screen's size or depth has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_display_changed_event.html */
export declare class DisplayChangedEvent extends Event {
  private readonly $DisplayChangedEvent;
  /** A screen's size or depth has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_display_changed_event.html#aa9169eb3e0bbe259a738459f39a6eb1a */
  constructor();
}

/** The theme's colours have changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_sys_colour_changed_event.html */
export declare class SysColourChangedEvent extends Event {
  private readonly $SysColourChangedEvent;
  /** The theme's colours have changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_sys_colour_changed_event.html#a55442699b065591bccb95d0d73868a57 */
  constructor();
}

/** A top-level window has entered or left the full screen by its own title bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_full_screen_event.html */
export declare class FullScreenEvent extends Event {
  private readonly $FullScreenEvent;
  /** A top-level window has entered or left the full screen by its own title bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_full_screen_event.html#a098936b65710ffa32b72a2de0c234bf6 */
  constructor(id?: number, fullscreen?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A top-level window has entered or left the full screen by its own title bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_full_screen_event.html#a098936b65710ffa32b72a2de0c234bf6 */
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; fullscreen?: boolean | 0 | 1 }, ['id', 'fullscreen']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_full_screen_event.html#a7c9db63b24a83801c7b6d7f68d91bfc1 */
  IsFullScreen(): boolean;
}

/** Another window has changed the screen's palette. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html */
export declare class PaletteChangedEvent extends Event {
  private readonly $PaletteChangedEvent;
  /** Another window has changed the screen's palette. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html#a00db0dd3968849f7ff79a6531789b84d */
  constructor(winid?: number);
  /** Another window has changed the screen's palette. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html#a00db0dd3968849f7ff79a6531789b84d */
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html#aff9dd037a5999627e0f9e4e36b303b49 */
  GetChangedWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html#abe64d5ff5f8bc76d39fa77c957b9faa8 */
  SetChangedWindow(win: wx.Window | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html#abe64d5ff5f8bc76d39fa77c957b9faa8 */
  SetChangedWindow(...args: rt.Keywords<{ win: wx.Window | null }, ['win']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_palette_changed_event.html#aff9dd037a5999627e0f9e4e36b303b49 */
  get ChangedWindow(): wx.Window | null;
  set ChangedWindow(value: wx.Window | null);
}

/** The window may install its palette. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html */
export declare class QueryNewPaletteEvent extends Event {
  private readonly $QueryNewPaletteEvent;
  /** The window may install its palette. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html#aa0c51b076f785edbe9ea387910badcf5 */
  constructor(winid?: number);
  /** The window may install its palette. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html#aa0c51b076f785edbe9ea387910badcf5 */
  constructor(...args: rt.Keywords<{ winid?: number }, ['winid']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html#a81eff6fe59ca6c4118d99424da0d9ce7 */
  GetPaletteRealized(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html#a351fc69e97118c9e217a53bf571e6cd2 */
  SetPaletteRealized(realized: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html#a351fc69e97118c9e217a53bf571e6cd2 */
  SetPaletteRealized(...args: rt.Keywords<{ realized: boolean | 0 | 1 }, ['realized']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_query_new_palette_event.html#a81eff6fe59ca6c4118d99424da0d9ce7 */
  get PaletteRealized(): boolean;
  set PaletteRealized(value: boolean | 0 | 1);
}

