// Generated from swig/interfaces/core/accessible.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(15);
const { numbers: n, strings: s } = rt.constants('accessible');

export enum AccStatus {
  ACC_FAIL = n[0]!,
  ACC_FALSE = n[1]!,
  ACC_OK = n[2]!,
  ACC_NOT_IMPLEMENTED = n[3]!,
  ACC_NOT_SUPPORTED = n[4]!,
  ACC_INVALID_ARG = n[5]!,
}
export const ACC_FAIL = AccStatus.ACC_FAIL;
export const ACC_FALSE = AccStatus.ACC_FALSE;
export const ACC_OK = AccStatus.ACC_OK;
export const ACC_NOT_IMPLEMENTED = AccStatus.ACC_NOT_IMPLEMENTED;
export const ACC_NOT_SUPPORTED = AccStatus.ACC_NOT_SUPPORTED;
export const ACC_INVALID_ARG = AccStatus.ACC_INVALID_ARG;
export enum AccObject {
  OBJID_WINDOW = n[6]!,
  OBJID_CLIENT = n[7]!,
}
export const OBJID_WINDOW = AccObject.OBJID_WINDOW;
export const OBJID_CLIENT = AccObject.OBJID_CLIENT;
export enum AccSelectionFlags {
  ACC_SEL_TAKEFOCUS = n[8]!,
  ACC_SEL_TAKESELECTION = n[9]!,
  ACC_SEL_ADDSELECTION = n[10]!,
  ACC_SEL_REMOVESELECTION = n[11]!,
}
export const ACC_SEL_TAKEFOCUS = AccSelectionFlags.ACC_SEL_TAKEFOCUS;
export const ACC_SEL_TAKESELECTION = AccSelectionFlags.ACC_SEL_TAKESELECTION;
export const ACC_SEL_ADDSELECTION = AccSelectionFlags.ACC_SEL_ADDSELECTION;
export const ACC_SEL_REMOVESELECTION = AccSelectionFlags.ACC_SEL_REMOVESELECTION;
export const ACC_SELF: number = n[12]!;
export const ACC_EVENT_OBJECT_CREATE: number = n[13]!;
export const ACC_EVENT_OBJECT_DESTROY: number = n[14]!;
export const ACC_EVENT_OBJECT_SHOW: number = n[15]!;
export const ACC_EVENT_OBJECT_HIDE: number = n[16]!;
export const ACC_EVENT_OBJECT_REORDER: number = n[17]!;
export const ACC_EVENT_OBJECT_FOCUS: number = n[18]!;
export const ACC_EVENT_OBJECT_SELECTION: number = n[19]!;
export const ACC_EVENT_OBJECT_SELECTIONADD: number = n[20]!;
export const ACC_EVENT_OBJECT_SELECTIONREMOVE: number = n[21]!;
export const ACC_EVENT_OBJECT_SELECTIONWITHIN: number = n[22]!;
export const ACC_EVENT_OBJECT_STATECHANGE: number = n[23]!;
export const ACC_EVENT_OBJECT_LOCATIONCHANGE: number = n[24]!;
export const ACC_EVENT_OBJECT_NAMECHANGE: number = n[25]!;
export const ACC_EVENT_OBJECT_DESCRIPTIONCHANGE: number = n[26]!;
export const ACC_EVENT_OBJECT_VALUECHANGE: number = n[27]!;
export const ACC_EVENT_OBJECT_HELPCHANGE: number = n[28]!;
export const ACC_STATE_SYSTEM_ANIMATED: number = n[29]!;
export const ACC_STATE_SYSTEM_BUSY: number = n[30]!;
export const ACC_STATE_SYSTEM_CHECKED: number = n[31]!;
export const ACC_STATE_SYSTEM_COLLAPSED: number = n[32]!;
export const ACC_STATE_SYSTEM_DEFAULT: number = n[33]!;
export const ACC_STATE_SYSTEM_EXPANDED: number = n[34]!;
export const ACC_STATE_SYSTEM_EXTSELECTABLE: number = n[35]!;
export const ACC_STATE_SYSTEM_FOCUSABLE: number = n[36]!;
export const ACC_STATE_SYSTEM_FOCUSED: number = n[37]!;
export const ACC_STATE_SYSTEM_HOTTRACKED: number = n[38]!;
export const ACC_STATE_SYSTEM_INVISIBLE: number = n[39]!;
export const ACC_STATE_SYSTEM_MARQUEED: number = n[40]!;
export const ACC_STATE_SYSTEM_MIXED: number = n[41]!;
export const ACC_STATE_SYSTEM_MULTISELECTABLE: number = n[42]!;
export const ACC_STATE_SYSTEM_OFFSCREEN: number = n[43]!;
export const ACC_STATE_SYSTEM_PRESSED: number = n[44]!;
export const ACC_STATE_SYSTEM_PROTECTED: number = n[45]!;
export const ACC_STATE_SYSTEM_READONLY: number = n[46]!;
export const ACC_STATE_SYSTEM_SELECTABLE: number = n[47]!;
export const ACC_STATE_SYSTEM_SELECTED: number = n[48]!;
export const ACC_STATE_SYSTEM_UNAVAILABLE: number = n[49]!;
export enum AccRole {
  ROLE_NONE = n[50]!,
  ROLE_SYSTEM_ALERT = n[51]!,
  ROLE_SYSTEM_ANIMATION = n[52]!,
  ROLE_SYSTEM_APPLICATION = n[53]!,
  ROLE_SYSTEM_BORDER = n[54]!,
  ROLE_SYSTEM_BUTTONDROPDOWN = n[55]!,
  ROLE_SYSTEM_BUTTONDROPDOWNGRID = n[56]!,
  ROLE_SYSTEM_BUTTONMENU = n[57]!,
  ROLE_SYSTEM_CARET = n[58]!,
  ROLE_SYSTEM_CELL = n[59]!,
  ROLE_SYSTEM_CHARACTER = n[60]!,
  ROLE_SYSTEM_CHART = n[61]!,
  ROLE_SYSTEM_CHECKBUTTON = n[62]!,
  ROLE_SYSTEM_CLIENT = n[63]!,
  ROLE_SYSTEM_CLOCK = n[64]!,
  ROLE_SYSTEM_COLUMN = n[65]!,
  ROLE_SYSTEM_COLUMNHEADER = n[66]!,
  ROLE_SYSTEM_COMBOBOX = n[67]!,
  ROLE_SYSTEM_CURSOR = n[68]!,
  ROLE_SYSTEM_DIAGRAM = n[69]!,
  ROLE_SYSTEM_DIAL = n[70]!,
  ROLE_SYSTEM_DIALOG = n[71]!,
  ROLE_SYSTEM_DOCUMENT = n[72]!,
  ROLE_SYSTEM_DROPLIST = n[73]!,
  ROLE_SYSTEM_EQUATION = n[74]!,
  ROLE_SYSTEM_GRAPHIC = n[75]!,
  ROLE_SYSTEM_GRIP = n[76]!,
  ROLE_SYSTEM_GROUPING = n[77]!,
  ROLE_SYSTEM_HELPBALLOON = n[78]!,
  ROLE_SYSTEM_HOTKEYFIELD = n[79]!,
  ROLE_SYSTEM_INDICATOR = n[80]!,
  ROLE_SYSTEM_LINK = n[81]!,
  ROLE_SYSTEM_LIST = n[82]!,
  ROLE_SYSTEM_LISTITEM = n[83]!,
  ROLE_SYSTEM_MENUBAR = n[84]!,
  ROLE_SYSTEM_MENUITEM = n[85]!,
  ROLE_SYSTEM_MENUPOPUP = n[86]!,
  ROLE_SYSTEM_OUTLINE = n[87]!,
  ROLE_SYSTEM_OUTLINEITEM = n[88]!,
  ROLE_SYSTEM_PAGETAB = n[89]!,
  ROLE_SYSTEM_PAGETABLIST = n[90]!,
  ROLE_SYSTEM_PANE = n[91]!,
  ROLE_SYSTEM_PROGRESSBAR = n[92]!,
  ROLE_SYSTEM_PROPERTYPAGE = n[93]!,
  ROLE_SYSTEM_PUSHBUTTON = n[94]!,
  ROLE_SYSTEM_RADIOBUTTON = n[95]!,
  ROLE_SYSTEM_ROW = n[96]!,
  ROLE_SYSTEM_ROWHEADER = n[97]!,
  ROLE_SYSTEM_SCROLLBAR = n[98]!,
  ROLE_SYSTEM_SEPARATOR = n[99]!,
  ROLE_SYSTEM_SLIDER = n[100]!,
  ROLE_SYSTEM_SOUND = n[101]!,
  ROLE_SYSTEM_SPINBUTTON = n[102]!,
  ROLE_SYSTEM_STATICTEXT = n[103]!,
  ROLE_SYSTEM_STATUSBAR = n[104]!,
  ROLE_SYSTEM_TABLE = n[105]!,
  ROLE_SYSTEM_TEXT = n[106]!,
  ROLE_SYSTEM_TITLEBAR = n[107]!,
  ROLE_SYSTEM_TOOLBAR = n[108]!,
  ROLE_SYSTEM_TOOLTIP = n[109]!,
  ROLE_SYSTEM_WHITESPACE = n[110]!,
  ROLE_SYSTEM_WINDOW = n[111]!,
}
export const ROLE_NONE = AccRole.ROLE_NONE;
export const ROLE_SYSTEM_ALERT = AccRole.ROLE_SYSTEM_ALERT;
export const ROLE_SYSTEM_ANIMATION = AccRole.ROLE_SYSTEM_ANIMATION;
export const ROLE_SYSTEM_APPLICATION = AccRole.ROLE_SYSTEM_APPLICATION;
export const ROLE_SYSTEM_BORDER = AccRole.ROLE_SYSTEM_BORDER;
export const ROLE_SYSTEM_BUTTONDROPDOWN = AccRole.ROLE_SYSTEM_BUTTONDROPDOWN;
export const ROLE_SYSTEM_BUTTONDROPDOWNGRID = AccRole.ROLE_SYSTEM_BUTTONDROPDOWNGRID;
export const ROLE_SYSTEM_BUTTONMENU = AccRole.ROLE_SYSTEM_BUTTONMENU;
export const ROLE_SYSTEM_CARET = AccRole.ROLE_SYSTEM_CARET;
export const ROLE_SYSTEM_CELL = AccRole.ROLE_SYSTEM_CELL;
export const ROLE_SYSTEM_CHARACTER = AccRole.ROLE_SYSTEM_CHARACTER;
export const ROLE_SYSTEM_CHART = AccRole.ROLE_SYSTEM_CHART;
export const ROLE_SYSTEM_CHECKBUTTON = AccRole.ROLE_SYSTEM_CHECKBUTTON;
export const ROLE_SYSTEM_CLIENT = AccRole.ROLE_SYSTEM_CLIENT;
export const ROLE_SYSTEM_CLOCK = AccRole.ROLE_SYSTEM_CLOCK;
export const ROLE_SYSTEM_COLUMN = AccRole.ROLE_SYSTEM_COLUMN;
export const ROLE_SYSTEM_COLUMNHEADER = AccRole.ROLE_SYSTEM_COLUMNHEADER;
export const ROLE_SYSTEM_COMBOBOX = AccRole.ROLE_SYSTEM_COMBOBOX;
export const ROLE_SYSTEM_CURSOR = AccRole.ROLE_SYSTEM_CURSOR;
export const ROLE_SYSTEM_DIAGRAM = AccRole.ROLE_SYSTEM_DIAGRAM;
export const ROLE_SYSTEM_DIAL = AccRole.ROLE_SYSTEM_DIAL;
export const ROLE_SYSTEM_DIALOG = AccRole.ROLE_SYSTEM_DIALOG;
export const ROLE_SYSTEM_DOCUMENT = AccRole.ROLE_SYSTEM_DOCUMENT;
export const ROLE_SYSTEM_DROPLIST = AccRole.ROLE_SYSTEM_DROPLIST;
export const ROLE_SYSTEM_EQUATION = AccRole.ROLE_SYSTEM_EQUATION;
export const ROLE_SYSTEM_GRAPHIC = AccRole.ROLE_SYSTEM_GRAPHIC;
export const ROLE_SYSTEM_GRIP = AccRole.ROLE_SYSTEM_GRIP;
export const ROLE_SYSTEM_GROUPING = AccRole.ROLE_SYSTEM_GROUPING;
export const ROLE_SYSTEM_HELPBALLOON = AccRole.ROLE_SYSTEM_HELPBALLOON;
export const ROLE_SYSTEM_HOTKEYFIELD = AccRole.ROLE_SYSTEM_HOTKEYFIELD;
export const ROLE_SYSTEM_INDICATOR = AccRole.ROLE_SYSTEM_INDICATOR;
export const ROLE_SYSTEM_LINK = AccRole.ROLE_SYSTEM_LINK;
export const ROLE_SYSTEM_LIST = AccRole.ROLE_SYSTEM_LIST;
export const ROLE_SYSTEM_LISTITEM = AccRole.ROLE_SYSTEM_LISTITEM;
export const ROLE_SYSTEM_MENUBAR = AccRole.ROLE_SYSTEM_MENUBAR;
export const ROLE_SYSTEM_MENUITEM = AccRole.ROLE_SYSTEM_MENUITEM;
export const ROLE_SYSTEM_MENUPOPUP = AccRole.ROLE_SYSTEM_MENUPOPUP;
export const ROLE_SYSTEM_OUTLINE = AccRole.ROLE_SYSTEM_OUTLINE;
export const ROLE_SYSTEM_OUTLINEITEM = AccRole.ROLE_SYSTEM_OUTLINEITEM;
export const ROLE_SYSTEM_PAGETAB = AccRole.ROLE_SYSTEM_PAGETAB;
export const ROLE_SYSTEM_PAGETABLIST = AccRole.ROLE_SYSTEM_PAGETABLIST;
export const ROLE_SYSTEM_PANE = AccRole.ROLE_SYSTEM_PANE;
export const ROLE_SYSTEM_PROGRESSBAR = AccRole.ROLE_SYSTEM_PROGRESSBAR;
export const ROLE_SYSTEM_PROPERTYPAGE = AccRole.ROLE_SYSTEM_PROPERTYPAGE;
export const ROLE_SYSTEM_PUSHBUTTON = AccRole.ROLE_SYSTEM_PUSHBUTTON;
export const ROLE_SYSTEM_RADIOBUTTON = AccRole.ROLE_SYSTEM_RADIOBUTTON;
export const ROLE_SYSTEM_ROW = AccRole.ROLE_SYSTEM_ROW;
export const ROLE_SYSTEM_ROWHEADER = AccRole.ROLE_SYSTEM_ROWHEADER;
export const ROLE_SYSTEM_SCROLLBAR = AccRole.ROLE_SYSTEM_SCROLLBAR;
export const ROLE_SYSTEM_SEPARATOR = AccRole.ROLE_SYSTEM_SEPARATOR;
export const ROLE_SYSTEM_SLIDER = AccRole.ROLE_SYSTEM_SLIDER;
export const ROLE_SYSTEM_SOUND = AccRole.ROLE_SYSTEM_SOUND;
export const ROLE_SYSTEM_SPINBUTTON = AccRole.ROLE_SYSTEM_SPINBUTTON;
export const ROLE_SYSTEM_STATICTEXT = AccRole.ROLE_SYSTEM_STATICTEXT;
export const ROLE_SYSTEM_STATUSBAR = AccRole.ROLE_SYSTEM_STATUSBAR;
export const ROLE_SYSTEM_TABLE = AccRole.ROLE_SYSTEM_TABLE;
export const ROLE_SYSTEM_TEXT = AccRole.ROLE_SYSTEM_TEXT;
export const ROLE_SYSTEM_TITLEBAR = AccRole.ROLE_SYSTEM_TITLEBAR;
export const ROLE_SYSTEM_TOOLBAR = AccRole.ROLE_SYSTEM_TOOLBAR;
export const ROLE_SYSTEM_TOOLTIP = AccRole.ROLE_SYSTEM_TOOLTIP;
export const ROLE_SYSTEM_WHITESPACE = AccRole.ROLE_SYSTEM_WHITESPACE;
export const ROLE_SYSTEM_WINDOW = AccRole.ROLE_SYSTEM_WINDOW;

/** Describes a window, and the elements drawn in it, to screen readers. Window.SetAccessible takes it over.
 * @see https://docs.wxwidgets.org/3.2/classwx_accessible.html */
export class Accessible extends Object {
  declare private readonly $Accessible: never;
  constructor(win?: wx.Window | null);
  constructor(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  /** Tells screen readers that something has changed, so that they ask again. */
  static NotifyEvent(eventType: number, window: wx.Window, objectType: wx.AccObject, objectId: number): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  static NotifyEvent(...args: rt.Keywords<{ eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  static NotifyEvent(...none: never): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  static NotifyEvent(...none: never): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  static NotifyEvent<A extends unknown[]>(...args: rt.Explained<A, { eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
  static NotifyEvent(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Accessible.NotifyEvent', ['void eventType:int window:Window objectType:int objectId:int'], { static: true })(this, a); }
  // The bundle defers the rest of Accessible.
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Accessible.GetWindow', ['Window?'])(this, a); }
  SetWindow(window: wx.Window | null): void;
  SetWindow(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): void;
  SetWindow(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Accessible.SetWindow', ['void window:Window?'])(this, a); }
  /** How many elements the window draws. Their ids count from 1, and 0 is the window itself. */
  GetChildCount(): [wx.AccStatus, number];
  GetChildCount(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Accessible.GetChildCount', ['[int,int]'], { slot: 0 })(this, a); }
  GetName(childId: number): [wx.AccStatus, string];
  GetName(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  GetName(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Accessible.GetName', ['[int,string] childId:int'], { slot: 1 })(this, a); }
  GetDescription(childId: number): [wx.AccStatus, string];
  GetDescription(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  GetDescription(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Accessible.GetDescription', ['[int,string] childId:int'], { slot: 2 })(this, a); }
  GetHelpText(childId: number): [wx.AccStatus, string];
  GetHelpText(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  GetHelpText(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Accessible.GetHelpText', ['[int,string] childId:int'], { slot: 3 })(this, a); }
  GetKeyboardShortcut(childId: number): [wx.AccStatus, string];
  GetKeyboardShortcut(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  GetKeyboardShortcut(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Accessible.GetKeyboardShortcut', ['[int,string] childId:int'], { slot: 4 })(this, a); }
  GetValue(childId: number): [wx.AccStatus, string];
  GetValue(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  GetValue(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Accessible.GetValue', ['[int,string] childId:int'], { slot: 5 })(this, a); }
  GetRole(childId: number): [wx.AccStatus, wx.AccRole];
  GetRole(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, wx.AccRole];
  GetRole(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Accessible.GetRole', ['[int,int] childId:int'], { slot: 6 })(this, a); }
  GetState(childId: number): [wx.AccStatus, number];
  GetState(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, number];
  GetState(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Accessible.GetState', ['[int,long] childId:int'], { slot: 7 })(this, a); }
  /** An element's rectangle, in screen coordinates. */
  GetLocation(elementId: number): [wx.AccStatus, rt.Rect];
  /** An element's rectangle, in screen coordinates. */
  GetLocation(...args: rt.Keywords<{ elementId: number }, ['elementId']>): [wx.AccStatus, rt.Rect];
  GetLocation(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Accessible.GetLocation', ['[int,Rect] elementId:int'], { slot: 8 })(this, a); }
  GetDefaultAction(childId: number): [wx.AccStatus, string];
  GetDefaultAction(...args: rt.Keywords<{ childId: number }, ['childId']>): [wx.AccStatus, string];
  GetDefaultAction(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Accessible.GetDefaultAction', ['[int,string] childId:int'], { slot: 9 })(this, a); }
  DoDefaultAction(childId: number): wx.AccStatus;
  DoDefaultAction(...args: rt.Keywords<{ childId: number }, ['childId']>): wx.AccStatus;
  DoDefaultAction(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Accessible.DoDefaultAction', ['int childId:int'], { slot: 10 })(this, a); }
  Select(childId: number, selectFlags: wx.AccSelectionFlags): wx.AccStatus;
  Select(...args: rt.Keywords<{ childId: number; selectFlags: wx.AccSelectionFlags }, ['childId', 'selectFlags']>): wx.AccStatus;
  Select(...none: never): wx.AccStatus;
  Select(...none: never): wx.AccStatus;
  Select<A extends unknown[]>(...args: rt.Explained<A, { childId: number; selectFlags: wx.AccSelectionFlags }, ['childId', 'selectFlags']>): wx.AccStatus;
  Select(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Accessible.Select', ['int childId:int selectFlags:int'], { slot: 11 })(this, a); }
  get Window(): wx.Window | null { return this.GetWindow(); }
  set Window(value: wx.Window | null) { this.SetWindow(value as never); }
}
rt.define(Accessible, 'Accessible', () => ({ constructors: ['void win=Window?'], virtuals: [[0, 'GetChildCount', '[int,int]', false], [1, 'GetName', '[int,string] childId:int', false], [2, 'GetDescription', '[int,string] childId:int', false], [3, 'GetHelpText', '[int,string] childId:int', false], [4, 'GetKeyboardShortcut', '[int,string] childId:int', false], [5, 'GetValue', '[int,string] childId:int', false], [6, 'GetRole', '[int,int] childId:int', false], [7, 'GetState', '[int,long] childId:int', false], [8, 'GetLocation', '[int,Rect] elementId:int', false], [9, 'GetDefaultAction', '[int,string] childId:int', false], [10, 'DoDefaultAction', 'int childId:int', false], [11, 'Select', 'int childId:int selectFlags:int', false]] }));
export interface Accessible {
  /** Tells screen readers that something has changed, so that they ask again. */
  NotifyEvent(eventType: number, window: wx.Window, objectType: wx.AccObject, objectId: number): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  NotifyEvent(...args: rt.Keywords<{ eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  NotifyEvent(...none: never): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  NotifyEvent(...none: never): void;
  /** Tells screen readers that something has changed, so that they ask again. */
  NotifyEvent<A extends unknown[]>(...args: rt.Explained<A, { eventType: number; window: wx.Window; objectType: wx.AccObject; objectId: number }, ['eventType', 'window', 'objectType', 'objectId']>): void;
}

