// Generated from swig/interfaces/core/accessible.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum AccStatus {
  ACC_FAIL,
  ACC_FALSE,
  ACC_OK,
  ACC_NOT_IMPLEMENTED,
  ACC_NOT_SUPPORTED,
  ACC_INVALID_ARG,
}
export declare const ACC_FAIL = AccStatus.ACC_FAIL;
export declare const ACC_FALSE = AccStatus.ACC_FALSE;
export declare const ACC_OK = AccStatus.ACC_OK;
export declare const ACC_NOT_IMPLEMENTED = AccStatus.ACC_NOT_IMPLEMENTED;
export declare const ACC_NOT_SUPPORTED = AccStatus.ACC_NOT_SUPPORTED;
export declare const ACC_INVALID_ARG = AccStatus.ACC_INVALID_ARG;
export declare enum AccObject {
  OBJID_WINDOW,
  OBJID_CLIENT,
}
export declare const OBJID_WINDOW = AccObject.OBJID_WINDOW;
export declare const OBJID_CLIENT = AccObject.OBJID_CLIENT;
export declare enum AccSelectionFlags {
  ACC_SEL_TAKEFOCUS,
  ACC_SEL_TAKESELECTION,
  ACC_SEL_ADDSELECTION,
  ACC_SEL_REMOVESELECTION,
}
export declare const ACC_SEL_TAKEFOCUS = AccSelectionFlags.ACC_SEL_TAKEFOCUS;
export declare const ACC_SEL_TAKESELECTION = AccSelectionFlags.ACC_SEL_TAKESELECTION;
export declare const ACC_SEL_ADDSELECTION = AccSelectionFlags.ACC_SEL_ADDSELECTION;
export declare const ACC_SEL_REMOVESELECTION = AccSelectionFlags.ACC_SEL_REMOVESELECTION;
export declare const ACC_SELF: number;
export declare const ACC_EVENT_OBJECT_CREATE: number;
export declare const ACC_EVENT_OBJECT_DESTROY: number;
export declare const ACC_EVENT_OBJECT_SHOW: number;
export declare const ACC_EVENT_OBJECT_HIDE: number;
export declare const ACC_EVENT_OBJECT_REORDER: number;
export declare const ACC_EVENT_OBJECT_FOCUS: number;
export declare const ACC_EVENT_OBJECT_SELECTION: number;
export declare const ACC_EVENT_OBJECT_SELECTIONADD: number;
export declare const ACC_EVENT_OBJECT_SELECTIONREMOVE: number;
export declare const ACC_EVENT_OBJECT_SELECTIONWITHIN: number;
export declare const ACC_EVENT_OBJECT_STATECHANGE: number;
export declare const ACC_EVENT_OBJECT_LOCATIONCHANGE: number;
export declare const ACC_EVENT_OBJECT_NAMECHANGE: number;
export declare const ACC_EVENT_OBJECT_DESCRIPTIONCHANGE: number;
export declare const ACC_EVENT_OBJECT_VALUECHANGE: number;
export declare const ACC_EVENT_OBJECT_HELPCHANGE: number;
export declare const ACC_STATE_SYSTEM_ANIMATED: number;
export declare const ACC_STATE_SYSTEM_BUSY: number;
export declare const ACC_STATE_SYSTEM_CHECKED: number;
export declare const ACC_STATE_SYSTEM_COLLAPSED: number;
export declare const ACC_STATE_SYSTEM_DEFAULT: number;
export declare const ACC_STATE_SYSTEM_EXPANDED: number;
export declare const ACC_STATE_SYSTEM_EXTSELECTABLE: number;
export declare const ACC_STATE_SYSTEM_FOCUSABLE: number;
export declare const ACC_STATE_SYSTEM_FOCUSED: number;
export declare const ACC_STATE_SYSTEM_HOTTRACKED: number;
export declare const ACC_STATE_SYSTEM_INVISIBLE: number;
export declare const ACC_STATE_SYSTEM_MARQUEED: number;
export declare const ACC_STATE_SYSTEM_MIXED: number;
export declare const ACC_STATE_SYSTEM_MULTISELECTABLE: number;
export declare const ACC_STATE_SYSTEM_OFFSCREEN: number;
export declare const ACC_STATE_SYSTEM_PRESSED: number;
export declare const ACC_STATE_SYSTEM_PROTECTED: number;
export declare const ACC_STATE_SYSTEM_READONLY: number;
export declare const ACC_STATE_SYSTEM_SELECTABLE: number;
export declare const ACC_STATE_SYSTEM_SELECTED: number;
export declare const ACC_STATE_SYSTEM_UNAVAILABLE: number;
export declare enum AccRole {
  ROLE_NONE,
  ROLE_SYSTEM_ALERT,
  ROLE_SYSTEM_ANIMATION,
  ROLE_SYSTEM_APPLICATION,
  ROLE_SYSTEM_BORDER,
  ROLE_SYSTEM_BUTTONDROPDOWN,
  ROLE_SYSTEM_BUTTONDROPDOWNGRID,
  ROLE_SYSTEM_BUTTONMENU,
  ROLE_SYSTEM_CARET,
  ROLE_SYSTEM_CELL,
  ROLE_SYSTEM_CHARACTER,
  ROLE_SYSTEM_CHART,
  ROLE_SYSTEM_CHECKBUTTON,
  ROLE_SYSTEM_CLIENT,
  ROLE_SYSTEM_CLOCK,
  ROLE_SYSTEM_COLUMN,
  ROLE_SYSTEM_COLUMNHEADER,
  ROLE_SYSTEM_COMBOBOX,
  ROLE_SYSTEM_CURSOR,
  ROLE_SYSTEM_DIAGRAM,
  ROLE_SYSTEM_DIAL,
  ROLE_SYSTEM_DIALOG,
  ROLE_SYSTEM_DOCUMENT,
  ROLE_SYSTEM_DROPLIST,
  ROLE_SYSTEM_EQUATION,
  ROLE_SYSTEM_GRAPHIC,
  ROLE_SYSTEM_GRIP,
  ROLE_SYSTEM_GROUPING,
  ROLE_SYSTEM_HELPBALLOON,
  ROLE_SYSTEM_HOTKEYFIELD,
  ROLE_SYSTEM_INDICATOR,
  ROLE_SYSTEM_LINK,
  ROLE_SYSTEM_LIST,
  ROLE_SYSTEM_LISTITEM,
  ROLE_SYSTEM_MENUBAR,
  ROLE_SYSTEM_MENUITEM,
  ROLE_SYSTEM_MENUPOPUP,
  ROLE_SYSTEM_OUTLINE,
  ROLE_SYSTEM_OUTLINEITEM,
  ROLE_SYSTEM_PAGETAB,
  ROLE_SYSTEM_PAGETABLIST,
  ROLE_SYSTEM_PANE,
  ROLE_SYSTEM_PROGRESSBAR,
  ROLE_SYSTEM_PROPERTYPAGE,
  ROLE_SYSTEM_PUSHBUTTON,
  ROLE_SYSTEM_RADIOBUTTON,
  ROLE_SYSTEM_ROW,
  ROLE_SYSTEM_ROWHEADER,
  ROLE_SYSTEM_SCROLLBAR,
  ROLE_SYSTEM_SEPARATOR,
  ROLE_SYSTEM_SLIDER,
  ROLE_SYSTEM_SOUND,
  ROLE_SYSTEM_SPINBUTTON,
  ROLE_SYSTEM_STATICTEXT,
  ROLE_SYSTEM_STATUSBAR,
  ROLE_SYSTEM_TABLE,
  ROLE_SYSTEM_TEXT,
  ROLE_SYSTEM_TITLEBAR,
  ROLE_SYSTEM_TOOLBAR,
  ROLE_SYSTEM_TOOLTIP,
  ROLE_SYSTEM_WHITESPACE,
  ROLE_SYSTEM_WINDOW,
}
export declare const ROLE_NONE = AccRole.ROLE_NONE;
export declare const ROLE_SYSTEM_ALERT = AccRole.ROLE_SYSTEM_ALERT;
export declare const ROLE_SYSTEM_ANIMATION = AccRole.ROLE_SYSTEM_ANIMATION;
export declare const ROLE_SYSTEM_APPLICATION = AccRole.ROLE_SYSTEM_APPLICATION;
export declare const ROLE_SYSTEM_BORDER = AccRole.ROLE_SYSTEM_BORDER;
export declare const ROLE_SYSTEM_BUTTONDROPDOWN = AccRole.ROLE_SYSTEM_BUTTONDROPDOWN;
export declare const ROLE_SYSTEM_BUTTONDROPDOWNGRID = AccRole.ROLE_SYSTEM_BUTTONDROPDOWNGRID;
export declare const ROLE_SYSTEM_BUTTONMENU = AccRole.ROLE_SYSTEM_BUTTONMENU;
export declare const ROLE_SYSTEM_CARET = AccRole.ROLE_SYSTEM_CARET;
export declare const ROLE_SYSTEM_CELL = AccRole.ROLE_SYSTEM_CELL;
export declare const ROLE_SYSTEM_CHARACTER = AccRole.ROLE_SYSTEM_CHARACTER;
export declare const ROLE_SYSTEM_CHART = AccRole.ROLE_SYSTEM_CHART;
export declare const ROLE_SYSTEM_CHECKBUTTON = AccRole.ROLE_SYSTEM_CHECKBUTTON;
export declare const ROLE_SYSTEM_CLIENT = AccRole.ROLE_SYSTEM_CLIENT;
export declare const ROLE_SYSTEM_CLOCK = AccRole.ROLE_SYSTEM_CLOCK;
export declare const ROLE_SYSTEM_COLUMN = AccRole.ROLE_SYSTEM_COLUMN;
export declare const ROLE_SYSTEM_COLUMNHEADER = AccRole.ROLE_SYSTEM_COLUMNHEADER;
export declare const ROLE_SYSTEM_COMBOBOX = AccRole.ROLE_SYSTEM_COMBOBOX;
export declare const ROLE_SYSTEM_CURSOR = AccRole.ROLE_SYSTEM_CURSOR;
export declare const ROLE_SYSTEM_DIAGRAM = AccRole.ROLE_SYSTEM_DIAGRAM;
export declare const ROLE_SYSTEM_DIAL = AccRole.ROLE_SYSTEM_DIAL;
export declare const ROLE_SYSTEM_DIALOG = AccRole.ROLE_SYSTEM_DIALOG;
export declare const ROLE_SYSTEM_DOCUMENT = AccRole.ROLE_SYSTEM_DOCUMENT;
export declare const ROLE_SYSTEM_DROPLIST = AccRole.ROLE_SYSTEM_DROPLIST;
export declare const ROLE_SYSTEM_EQUATION = AccRole.ROLE_SYSTEM_EQUATION;
export declare const ROLE_SYSTEM_GRAPHIC = AccRole.ROLE_SYSTEM_GRAPHIC;
export declare const ROLE_SYSTEM_GRIP = AccRole.ROLE_SYSTEM_GRIP;
export declare const ROLE_SYSTEM_GROUPING = AccRole.ROLE_SYSTEM_GROUPING;
export declare const ROLE_SYSTEM_HELPBALLOON = AccRole.ROLE_SYSTEM_HELPBALLOON;
export declare const ROLE_SYSTEM_HOTKEYFIELD = AccRole.ROLE_SYSTEM_HOTKEYFIELD;
export declare const ROLE_SYSTEM_INDICATOR = AccRole.ROLE_SYSTEM_INDICATOR;
export declare const ROLE_SYSTEM_LINK = AccRole.ROLE_SYSTEM_LINK;
export declare const ROLE_SYSTEM_LIST = AccRole.ROLE_SYSTEM_LIST;
export declare const ROLE_SYSTEM_LISTITEM = AccRole.ROLE_SYSTEM_LISTITEM;
export declare const ROLE_SYSTEM_MENUBAR = AccRole.ROLE_SYSTEM_MENUBAR;
export declare const ROLE_SYSTEM_MENUITEM = AccRole.ROLE_SYSTEM_MENUITEM;
export declare const ROLE_SYSTEM_MENUPOPUP = AccRole.ROLE_SYSTEM_MENUPOPUP;
export declare const ROLE_SYSTEM_OUTLINE = AccRole.ROLE_SYSTEM_OUTLINE;
export declare const ROLE_SYSTEM_OUTLINEITEM = AccRole.ROLE_SYSTEM_OUTLINEITEM;
export declare const ROLE_SYSTEM_PAGETAB = AccRole.ROLE_SYSTEM_PAGETAB;
export declare const ROLE_SYSTEM_PAGETABLIST = AccRole.ROLE_SYSTEM_PAGETABLIST;
export declare const ROLE_SYSTEM_PANE = AccRole.ROLE_SYSTEM_PANE;
export declare const ROLE_SYSTEM_PROGRESSBAR = AccRole.ROLE_SYSTEM_PROGRESSBAR;
export declare const ROLE_SYSTEM_PROPERTYPAGE = AccRole.ROLE_SYSTEM_PROPERTYPAGE;
export declare const ROLE_SYSTEM_PUSHBUTTON = AccRole.ROLE_SYSTEM_PUSHBUTTON;
export declare const ROLE_SYSTEM_RADIOBUTTON = AccRole.ROLE_SYSTEM_RADIOBUTTON;
export declare const ROLE_SYSTEM_ROW = AccRole.ROLE_SYSTEM_ROW;
export declare const ROLE_SYSTEM_ROWHEADER = AccRole.ROLE_SYSTEM_ROWHEADER;
export declare const ROLE_SYSTEM_SCROLLBAR = AccRole.ROLE_SYSTEM_SCROLLBAR;
export declare const ROLE_SYSTEM_SEPARATOR = AccRole.ROLE_SYSTEM_SEPARATOR;
export declare const ROLE_SYSTEM_SLIDER = AccRole.ROLE_SYSTEM_SLIDER;
export declare const ROLE_SYSTEM_SOUND = AccRole.ROLE_SYSTEM_SOUND;
export declare const ROLE_SYSTEM_SPINBUTTON = AccRole.ROLE_SYSTEM_SPINBUTTON;
export declare const ROLE_SYSTEM_STATICTEXT = AccRole.ROLE_SYSTEM_STATICTEXT;
export declare const ROLE_SYSTEM_STATUSBAR = AccRole.ROLE_SYSTEM_STATUSBAR;
export declare const ROLE_SYSTEM_TABLE = AccRole.ROLE_SYSTEM_TABLE;
export declare const ROLE_SYSTEM_TEXT = AccRole.ROLE_SYSTEM_TEXT;
export declare const ROLE_SYSTEM_TITLEBAR = AccRole.ROLE_SYSTEM_TITLEBAR;
export declare const ROLE_SYSTEM_TOOLBAR = AccRole.ROLE_SYSTEM_TOOLBAR;
export declare const ROLE_SYSTEM_TOOLTIP = AccRole.ROLE_SYSTEM_TOOLTIP;
export declare const ROLE_SYSTEM_WHITESPACE = AccRole.ROLE_SYSTEM_WHITESPACE;
export declare const ROLE_SYSTEM_WINDOW = AccRole.ROLE_SYSTEM_WINDOW;

/** Describes a window, and the elements drawn in it, to screen readers. Window.SetAccessible takes it over.
 * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html */
export declare class Accessible extends Object {
  private readonly $Accessible;
  /** Describes a window, and the elements drawn in it, to screen readers. Window.SetAccessible takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a6d4e10cebfd7aa52cb658ff28ee50fb2 */
  constructor(win?: wx.Window | null);
  /** Describes a window, and the elements drawn in it, to screen readers. Window.SetAccessible takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a6d4e10cebfd7aa52cb658ff28ee50fb2 */
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  /** Tells screen readers that something has changed, so that they ask again.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aa09aa5ad70d8d2246f8aef65d0e40a42 */
  static NotifyEvent(eventType: number, window: wx.Window, objectType: wx.AccObject, objectId: number): void;
  /** Tells screen readers that something has changed, so that they ask again.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aa09aa5ad70d8d2246f8aef65d0e40a42 */
  static NotifyEvent(...args: rt.Keywords<{ eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
  static NotifyEvent(...none: never): void;
  static NotifyEvent(...none: never): void;
  static NotifyEvent<A extends unknown[]>(...args: rt.Explained<A, { eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#ad0cfafd8e5dd3740b85b17353663ab10 */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a84ba079b14a4f39a4535271efa67796c */
  SetWindow(window: wx.Window | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a84ba079b14a4f39a4535271efa67796c */
  SetWindow(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): void;
  /** How many elements the window draws. Their ids count from 1, and 0 is the window itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a8a98bf10df9c148cb6f2634aae5cac87 */
  GetChildCount(): [wx.AccStatus, number];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a1951753111882fe2dfbfdad6c196e195 */
  GetName(childId: number): [wx.AccStatus, string];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a1951753111882fe2dfbfdad6c196e195 */
  GetName(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#ab0617a414ae7bcb92d3062e9cdb9a7ca */
  GetDescription(childId: number): [wx.AccStatus, string];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#ab0617a414ae7bcb92d3062e9cdb9a7ca */
  GetDescription(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a3541dd66ff1c6e7f2b0c08a11be4fda8 */
  GetHelpText(childId: number): [wx.AccStatus, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a3541dd66ff1c6e7f2b0c08a11be4fda8 */
  GetHelpText(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#affb894463473ec5d1075b75b8136643b */
  GetKeyboardShortcut(childId: number): [wx.AccStatus, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#affb894463473ec5d1075b75b8136643b */
  GetKeyboardShortcut(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a3c98a52d933617309dfb45f2f42e2ef6 */
  GetValue(childId: number): [wx.AccStatus, string];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a3c98a52d933617309dfb45f2f42e2ef6 */
  GetValue(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a34f133abf6292942ee0726d4cd865a96 */
  GetRole(childId: number): [wx.AccStatus, wx.AccRole];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a34f133abf6292942ee0726d4cd865a96 */
  GetRole(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, wx.AccRole];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a08543032aa0ba74e6dd1b0b01a9f8dc1 */
  GetState(childId: number): [wx.AccStatus, number];
  /** An override gives `[wx.ACC_OK, answer]`; with any other status the native control's own answer stands. Id 0 is the window.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a08543032aa0ba74e6dd1b0b01a9f8dc1 */
  GetState(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, number];
  /** An element's rectangle, in screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aed3f585ffc3db4a38e6afd91f9f3dd9d */
  GetLocation(elementId: number): [wx.AccStatus, rt.Rect];
  /** An element's rectangle, in screen coordinates.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aed3f585ffc3db4a38e6afd91f9f3dd9d */
  GetLocation(...args: rt.Keywords<{ elementId: number }, ['elementId']>): [wx.AccStatus, rt.Rect];
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a5c96b070b77b0da3abadb97a736d5cca */
  GetDefaultAction(childId: number): [wx.AccStatus, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#a5c96b070b77b0da3abadb97a736d5cca */
  GetDefaultAction(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aab415520f210449a88ac60f6ff5afdf2 */
  DoDefaultAction(childId: number): wx.AccStatus;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aab415520f210449a88ac60f6ff5afdf2 */
  DoDefaultAction(...args: rt.Keywords<{ childId: number }, ['childId']>): wx.AccStatus;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#af26349015e5abaa987e70b7a034eb9e1 */
  Select(childId: number, selectFlags: wx.AccSelectionFlags): wx.AccStatus;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#af26349015e5abaa987e70b7a034eb9e1 */
  Select(...args: rt.Keywords<{ childId: number; selectFlags: wx.AccSelectionFlags }, ['childId', 'selectFlags']>): wx.AccStatus;
  Select(...none: never): wx.AccStatus;
  Select(...none: never): wx.AccStatus;
  Select<A extends unknown[]>(...args: rt.Explained<A, { childId: number; selectFlags: wx.AccSelectionFlags }, ['childId', 'selectFlags']>): wx.AccStatus;
  /** @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#ad0cfafd8e5dd3740b85b17353663ab10 */
  get Window(): wx.Window | null;
  set Window(value: wx.Window | null);
}
export interface Accessible {
  /** Tells screen readers that something has changed, so that they ask again.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aa09aa5ad70d8d2246f8aef65d0e40a42 */
  NotifyEvent(eventType: number, window: wx.Window, objectType: wx.AccObject, objectId: number): void;
  /** Tells screen readers that something has changed, so that they ask again.
   * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html#aa09aa5ad70d8d2246f8aef65d0e40a42 */
  NotifyEvent(...args: rt.Keywords<{ eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
  NotifyEvent(...none: never): void;
  NotifyEvent(...none: never): void;
  NotifyEvent<A extends unknown[]>(...args: rt.Explained<A, { eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
}

