// Generated from swig/interfaces/core/settings.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(14);
const { numbers: n, strings: s } = rt.constants('settings');

export enum SystemFont {
  SYS_OEM_FIXED_FONT = n[0]!,
  SYS_ANSI_FIXED_FONT = n[1]!,
  SYS_ANSI_VAR_FONT = n[2]!,
  SYS_SYSTEM_FONT = n[3]!,
  SYS_DEVICE_DEFAULT_FONT = n[4]!,
  SYS_DEFAULT_GUI_FONT = n[5]!,
}
export const SYS_OEM_FIXED_FONT = SystemFont.SYS_OEM_FIXED_FONT;
export const SYS_ANSI_FIXED_FONT = SystemFont.SYS_ANSI_FIXED_FONT;
export const SYS_ANSI_VAR_FONT = SystemFont.SYS_ANSI_VAR_FONT;
export const SYS_SYSTEM_FONT = SystemFont.SYS_SYSTEM_FONT;
export const SYS_DEVICE_DEFAULT_FONT = SystemFont.SYS_DEVICE_DEFAULT_FONT;
export const SYS_DEFAULT_GUI_FONT = SystemFont.SYS_DEFAULT_GUI_FONT;
export enum SystemColour {
  SYS_COLOUR_SCROLLBAR = n[6]!,
  SYS_COLOUR_DESKTOP = n[7]!,
  SYS_COLOUR_ACTIVECAPTION = n[8]!,
  SYS_COLOUR_INACTIVECAPTION = n[9]!,
  SYS_COLOUR_MENU = n[10]!,
  SYS_COLOUR_WINDOW = n[11]!,
  SYS_COLOUR_WINDOWFRAME = n[12]!,
  SYS_COLOUR_MENUTEXT = n[13]!,
  SYS_COLOUR_WINDOWTEXT = n[14]!,
  SYS_COLOUR_CAPTIONTEXT = n[15]!,
  SYS_COLOUR_ACTIVEBORDER = n[16]!,
  SYS_COLOUR_INACTIVEBORDER = n[17]!,
  SYS_COLOUR_APPWORKSPACE = n[18]!,
  SYS_COLOUR_HIGHLIGHT = n[19]!,
  SYS_COLOUR_HIGHLIGHTTEXT = n[20]!,
  SYS_COLOUR_BTNFACE = n[21]!,
  SYS_COLOUR_BTNSHADOW = n[22]!,
  SYS_COLOUR_GRAYTEXT = n[23]!,
  SYS_COLOUR_BTNTEXT = n[24]!,
  SYS_COLOUR_INACTIVECAPTIONTEXT = n[25]!,
  SYS_COLOUR_BTNHIGHLIGHT = n[26]!,
  SYS_COLOUR_3DDKSHADOW = n[27]!,
  SYS_COLOUR_3DLIGHT = n[28]!,
  SYS_COLOUR_INFOTEXT = n[29]!,
  SYS_COLOUR_INFOBK = n[30]!,
  SYS_COLOUR_LISTBOX = n[31]!,
  SYS_COLOUR_HOTLIGHT = n[32]!,
  SYS_COLOUR_GRADIENTACTIVECAPTION = n[33]!,
  SYS_COLOUR_GRADIENTINACTIVECAPTION = n[34]!,
  SYS_COLOUR_MENUHILIGHT = n[35]!,
  SYS_COLOUR_MENUBAR = n[36]!,
  SYS_COLOUR_LISTBOXTEXT = n[37]!,
  SYS_COLOUR_LISTBOXHIGHLIGHTTEXT = n[38]!,
  SYS_COLOUR_3DFACE = n[39]!,
  SYS_COLOUR_3DSHADOW = n[40]!,
  SYS_COLOUR_BTNHILIGHT = n[41]!,
  SYS_COLOUR_3DHIGHLIGHT = n[42]!,
  SYS_COLOUR_3DHILIGHT = n[43]!,
  SYS_COLOUR_FRAMEBK = n[44]!,
  SYS_COLOUR_BACKGROUND = n[45]!,
}
export const SYS_COLOUR_SCROLLBAR = SystemColour.SYS_COLOUR_SCROLLBAR;
export const SYS_COLOUR_DESKTOP = SystemColour.SYS_COLOUR_DESKTOP;
export const SYS_COLOUR_ACTIVECAPTION = SystemColour.SYS_COLOUR_ACTIVECAPTION;
export const SYS_COLOUR_INACTIVECAPTION = SystemColour.SYS_COLOUR_INACTIVECAPTION;
export const SYS_COLOUR_MENU = SystemColour.SYS_COLOUR_MENU;
export const SYS_COLOUR_WINDOW = SystemColour.SYS_COLOUR_WINDOW;
export const SYS_COLOUR_WINDOWFRAME = SystemColour.SYS_COLOUR_WINDOWFRAME;
export const SYS_COLOUR_MENUTEXT = SystemColour.SYS_COLOUR_MENUTEXT;
export const SYS_COLOUR_WINDOWTEXT = SystemColour.SYS_COLOUR_WINDOWTEXT;
export const SYS_COLOUR_CAPTIONTEXT = SystemColour.SYS_COLOUR_CAPTIONTEXT;
export const SYS_COLOUR_ACTIVEBORDER = SystemColour.SYS_COLOUR_ACTIVEBORDER;
export const SYS_COLOUR_INACTIVEBORDER = SystemColour.SYS_COLOUR_INACTIVEBORDER;
export const SYS_COLOUR_APPWORKSPACE = SystemColour.SYS_COLOUR_APPWORKSPACE;
export const SYS_COLOUR_HIGHLIGHT = SystemColour.SYS_COLOUR_HIGHLIGHT;
export const SYS_COLOUR_HIGHLIGHTTEXT = SystemColour.SYS_COLOUR_HIGHLIGHTTEXT;
export const SYS_COLOUR_BTNFACE = SystemColour.SYS_COLOUR_BTNFACE;
export const SYS_COLOUR_BTNSHADOW = SystemColour.SYS_COLOUR_BTNSHADOW;
export const SYS_COLOUR_GRAYTEXT = SystemColour.SYS_COLOUR_GRAYTEXT;
export const SYS_COLOUR_BTNTEXT = SystemColour.SYS_COLOUR_BTNTEXT;
export const SYS_COLOUR_INACTIVECAPTIONTEXT = SystemColour.SYS_COLOUR_INACTIVECAPTIONTEXT;
export const SYS_COLOUR_BTNHIGHLIGHT = SystemColour.SYS_COLOUR_BTNHIGHLIGHT;
export const SYS_COLOUR_3DDKSHADOW = SystemColour.SYS_COLOUR_3DDKSHADOW;
export const SYS_COLOUR_3DLIGHT = SystemColour.SYS_COLOUR_3DLIGHT;
export const SYS_COLOUR_INFOTEXT = SystemColour.SYS_COLOUR_INFOTEXT;
export const SYS_COLOUR_INFOBK = SystemColour.SYS_COLOUR_INFOBK;
export const SYS_COLOUR_LISTBOX = SystemColour.SYS_COLOUR_LISTBOX;
export const SYS_COLOUR_HOTLIGHT = SystemColour.SYS_COLOUR_HOTLIGHT;
export const SYS_COLOUR_GRADIENTACTIVECAPTION = SystemColour.SYS_COLOUR_GRADIENTACTIVECAPTION;
export const SYS_COLOUR_GRADIENTINACTIVECAPTION = SystemColour.SYS_COLOUR_GRADIENTINACTIVECAPTION;
export const SYS_COLOUR_MENUHILIGHT = SystemColour.SYS_COLOUR_MENUHILIGHT;
export const SYS_COLOUR_MENUBAR = SystemColour.SYS_COLOUR_MENUBAR;
export const SYS_COLOUR_LISTBOXTEXT = SystemColour.SYS_COLOUR_LISTBOXTEXT;
export const SYS_COLOUR_LISTBOXHIGHLIGHTTEXT = SystemColour.SYS_COLOUR_LISTBOXHIGHLIGHTTEXT;
export const SYS_COLOUR_3DFACE = SystemColour.SYS_COLOUR_3DFACE;
export const SYS_COLOUR_3DSHADOW = SystemColour.SYS_COLOUR_3DSHADOW;
export const SYS_COLOUR_BTNHILIGHT = SystemColour.SYS_COLOUR_BTNHILIGHT;
export const SYS_COLOUR_3DHIGHLIGHT = SystemColour.SYS_COLOUR_3DHIGHLIGHT;
export const SYS_COLOUR_3DHILIGHT = SystemColour.SYS_COLOUR_3DHILIGHT;
export const SYS_COLOUR_FRAMEBK = SystemColour.SYS_COLOUR_FRAMEBK;
export const SYS_COLOUR_BACKGROUND = SystemColour.SYS_COLOUR_BACKGROUND;
export enum SystemMetric {
  SYS_MOUSE_BUTTONS = n[46]!,
  SYS_BORDER_X = n[47]!,
  SYS_BORDER_Y = n[48]!,
  SYS_CURSOR_X = n[49]!,
  SYS_CURSOR_Y = n[50]!,
  SYS_DCLICK_X = n[51]!,
  SYS_DCLICK_Y = n[52]!,
  SYS_DRAG_X = n[53]!,
  SYS_DRAG_Y = n[54]!,
  SYS_EDGE_X = n[55]!,
  SYS_EDGE_Y = n[56]!,
  SYS_HSCROLL_ARROW_X = n[57]!,
  SYS_HSCROLL_ARROW_Y = n[58]!,
  SYS_HTHUMB_X = n[59]!,
  SYS_ICON_X = n[60]!,
  SYS_ICON_Y = n[61]!,
  SYS_ICONSPACING_X = n[62]!,
  SYS_ICONSPACING_Y = n[63]!,
  SYS_WINDOWMIN_X = n[64]!,
  SYS_WINDOWMIN_Y = n[65]!,
  SYS_SCREEN_X = n[66]!,
  SYS_SCREEN_Y = n[67]!,
  SYS_FRAMESIZE_X = n[68]!,
  SYS_FRAMESIZE_Y = n[69]!,
  SYS_SMALLICON_X = n[70]!,
  SYS_SMALLICON_Y = n[71]!,
  SYS_HSCROLL_Y = n[72]!,
  SYS_VSCROLL_X = n[73]!,
  SYS_VSCROLL_ARROW_X = n[74]!,
  SYS_VSCROLL_ARROW_Y = n[75]!,
  SYS_VTHUMB_Y = n[76]!,
  SYS_CAPTION_Y = n[77]!,
  SYS_MENU_Y = n[78]!,
  SYS_NETWORK_PRESENT = n[79]!,
  SYS_PENWINDOWS_PRESENT = n[80]!,
  SYS_SHOW_SOUNDS = n[81]!,
  SYS_SWAP_BUTTONS = n[82]!,
  SYS_DCLICK_MSEC = n[83]!,
  SYS_CARET_ON_MSEC = n[84]!,
  SYS_CARET_OFF_MSEC = n[85]!,
  SYS_CARET_TIMEOUT_MSEC = n[86]!,
}
export const SYS_MOUSE_BUTTONS = SystemMetric.SYS_MOUSE_BUTTONS;
export const SYS_BORDER_X = SystemMetric.SYS_BORDER_X;
export const SYS_BORDER_Y = SystemMetric.SYS_BORDER_Y;
export const SYS_CURSOR_X = SystemMetric.SYS_CURSOR_X;
export const SYS_CURSOR_Y = SystemMetric.SYS_CURSOR_Y;
export const SYS_DCLICK_X = SystemMetric.SYS_DCLICK_X;
export const SYS_DCLICK_Y = SystemMetric.SYS_DCLICK_Y;
export const SYS_DRAG_X = SystemMetric.SYS_DRAG_X;
export const SYS_DRAG_Y = SystemMetric.SYS_DRAG_Y;
export const SYS_EDGE_X = SystemMetric.SYS_EDGE_X;
export const SYS_EDGE_Y = SystemMetric.SYS_EDGE_Y;
export const SYS_HSCROLL_ARROW_X = SystemMetric.SYS_HSCROLL_ARROW_X;
export const SYS_HSCROLL_ARROW_Y = SystemMetric.SYS_HSCROLL_ARROW_Y;
export const SYS_HTHUMB_X = SystemMetric.SYS_HTHUMB_X;
export const SYS_ICON_X = SystemMetric.SYS_ICON_X;
export const SYS_ICON_Y = SystemMetric.SYS_ICON_Y;
export const SYS_ICONSPACING_X = SystemMetric.SYS_ICONSPACING_X;
export const SYS_ICONSPACING_Y = SystemMetric.SYS_ICONSPACING_Y;
export const SYS_WINDOWMIN_X = SystemMetric.SYS_WINDOWMIN_X;
export const SYS_WINDOWMIN_Y = SystemMetric.SYS_WINDOWMIN_Y;
export const SYS_SCREEN_X = SystemMetric.SYS_SCREEN_X;
export const SYS_SCREEN_Y = SystemMetric.SYS_SCREEN_Y;
export const SYS_FRAMESIZE_X = SystemMetric.SYS_FRAMESIZE_X;
export const SYS_FRAMESIZE_Y = SystemMetric.SYS_FRAMESIZE_Y;
export const SYS_SMALLICON_X = SystemMetric.SYS_SMALLICON_X;
export const SYS_SMALLICON_Y = SystemMetric.SYS_SMALLICON_Y;
export const SYS_HSCROLL_Y = SystemMetric.SYS_HSCROLL_Y;
export const SYS_VSCROLL_X = SystemMetric.SYS_VSCROLL_X;
export const SYS_VSCROLL_ARROW_X = SystemMetric.SYS_VSCROLL_ARROW_X;
export const SYS_VSCROLL_ARROW_Y = SystemMetric.SYS_VSCROLL_ARROW_Y;
export const SYS_VTHUMB_Y = SystemMetric.SYS_VTHUMB_Y;
export const SYS_CAPTION_Y = SystemMetric.SYS_CAPTION_Y;
export const SYS_MENU_Y = SystemMetric.SYS_MENU_Y;
export const SYS_NETWORK_PRESENT = SystemMetric.SYS_NETWORK_PRESENT;
export const SYS_PENWINDOWS_PRESENT = SystemMetric.SYS_PENWINDOWS_PRESENT;
export const SYS_SHOW_SOUNDS = SystemMetric.SYS_SHOW_SOUNDS;
export const SYS_SWAP_BUTTONS = SystemMetric.SYS_SWAP_BUTTONS;
export const SYS_DCLICK_MSEC = SystemMetric.SYS_DCLICK_MSEC;
export const SYS_CARET_ON_MSEC = SystemMetric.SYS_CARET_ON_MSEC;
export const SYS_CARET_OFF_MSEC = SystemMetric.SYS_CARET_OFF_MSEC;
export const SYS_CARET_TIMEOUT_MSEC = SystemMetric.SYS_CARET_TIMEOUT_MSEC;
export enum SystemFeature {
  SYS_CAN_DRAW_FRAME_DECORATIONS = n[87]!,
  SYS_CAN_ICONIZE_FRAME = n[88]!,
  SYS_TABLET_PRESENT = n[89]!,
}
export const SYS_CAN_DRAW_FRAME_DECORATIONS = SystemFeature.SYS_CAN_DRAW_FRAME_DECORATIONS;
export const SYS_CAN_ICONIZE_FRAME = SystemFeature.SYS_CAN_ICONIZE_FRAME;
export const SYS_TABLET_PRESENT = SystemFeature.SYS_TABLET_PRESENT;
export enum SystemScreenType {
  SYS_SCREEN_NONE = n[90]!,
  SYS_SCREEN_TINY = n[91]!,
  SYS_SCREEN_PDA = n[92]!,
  SYS_SCREEN_SMALL = n[93]!,
  SYS_SCREEN_DESKTOP = n[94]!,
}
export const SYS_SCREEN_NONE = SystemScreenType.SYS_SCREEN_NONE;
export const SYS_SCREEN_TINY = SystemScreenType.SYS_SCREEN_TINY;
export const SYS_SCREEN_PDA = SystemScreenType.SYS_SCREEN_PDA;
export const SYS_SCREEN_SMALL = SystemScreenType.SYS_SCREEN_SMALL;
export const SYS_SCREEN_DESKTOP = SystemScreenType.SYS_SCREEN_DESKTOP;

/** Whether the theme is light or dark.
 * @see https://docs.wxwidgets.org/3.2/classwx_system_appearance.html */
export class SystemAppearance extends rt.Wrapper {
  declare private readonly $SystemAppearance: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SystemAppearance.
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SystemAppearance.GetName', ['string'])(this, a); }
  IsDark(): boolean;
  IsDark(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SystemAppearance.IsDark', ['bool'])(this, a); }
  IsUsingDarkBackground(): boolean;
  IsUsingDarkBackground(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SystemAppearance.IsUsingDarkBackground', ['bool'])(this, a); }
  get Name(): string { return this.GetName(); }
}
rt.define(SystemAppearance, 'SystemAppearance', () => ({ constructors: [], virtuals: [] }));

/** The desktop's colours, fonts and metrics.
 * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html */
export class SystemSettings extends rt.Wrapper {
  declare private readonly $SystemSettings: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetColour(index: wx.SystemColour): rt.Colour;
  static GetColour(...args: rt.Keywords<{ index: wx.SystemColour }, ['index']>): rt.Colour;
  static GetColour(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SystemSettings.GetColour', ['Colour index:int'], { static: true })(this, a); }
  static GetFont(index: wx.SystemFont): wx.Font;
  static GetFont(...args: rt.Keywords<{ index: wx.SystemFont }, ['index']>): wx.Font;
  static GetFont(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SystemSettings.GetFont', ['Font index:int'], { static: true })(this, a); }
  static GetMetric(index: wx.SystemMetric, win?: wx.Window | null): number;
  static GetMetric(...args: rt.Keywords<{ index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  static GetMetric(...none: never): number;
  static GetMetric(...none: never): number;
  static GetMetric<A extends unknown[]>(...args: rt.Explained<A, { index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  static GetMetric(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SystemSettings.GetMetric', ['int index:int win=Window?'], { static: true })(this, a); }
  static GetScreenType(): wx.SystemScreenType;
  static GetScreenType(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SystemSettings.GetScreenType', ['int'], { static: true })(this, a); }
  static GetAppearance(): wx.SystemAppearance;
  static GetAppearance(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SystemSettings.GetAppearance', ['SystemAppearance'], { static: true })(this, a); }
  static HasFeature(index: wx.SystemFeature): boolean;
  static HasFeature(...args: rt.Keywords<{ index: wx.SystemFeature }, ['index']>): boolean;
  static HasFeature(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SystemSettings.HasFeature', ['bool index:int'], { static: true })(this, a); }
  // The bundle defers the rest of SystemSettings.
}
rt.define(SystemSettings, 'SystemSettings', () => ({ constructors: [], virtuals: [] }));
export interface SystemSettings {
  GetColour(index: wx.SystemColour): rt.Colour;
  GetColour(...args: rt.Keywords<{ index: wx.SystemColour }, ['index']>): rt.Colour;
  GetFont(index: wx.SystemFont): wx.Font;
  GetFont(...args: rt.Keywords<{ index: wx.SystemFont }, ['index']>): wx.Font;
  GetMetric(index: wx.SystemMetric, win?: wx.Window | null): number;
  GetMetric(...args: rt.Keywords<{ index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  GetMetric(...none: never): number;
  GetMetric(...none: never): number;
  GetMetric<A extends unknown[]>(...args: rt.Explained<A, { index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  GetScreenType(): wx.SystemScreenType;
  GetAppearance(): wx.SystemAppearance;
  HasFeature(index: wx.SystemFeature): boolean;
  HasFeature(...args: rt.Keywords<{ index: wx.SystemFeature }, ['index']>): boolean;
}

/** Named switches that change how wx behaves.
 * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html */
export class SystemOptions extends Object {
  declare private readonly $SystemOptions: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetOption(name: string): string;
  static GetOption(...args: rt.Keywords<{ name: string }, ['name']>): string;
  static GetOption(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SystemOptions.GetOption', ['string name:string'], { static: true, headless: true })(this, a); }
  static GetOptionInt(name: string): number;
  static GetOptionInt(...args: rt.Keywords<{ name: string }, ['name']>): number;
  static GetOptionInt(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SystemOptions.GetOptionInt', ['int name:string'], { static: true, headless: true })(this, a); }
  static HasOption(name: string): boolean;
  static HasOption(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  static HasOption(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SystemOptions.HasOption', ['bool name:string'], { static: true, headless: true })(this, a); }
  static IsFalse(name: string): boolean;
  static IsFalse(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  static IsFalse(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SystemOptions.IsFalse', ['bool name:string'], { static: true, headless: true })(this, a); }
  static SetOption(name: string, value: number): void;
  static SetOption(name: string, value: string): void;
  static SetOption(...args: rt.Keywords<{ name: string; value: number }, ['name', 'value']>): void;
  static SetOption(...args: rt.Keywords<{ name: string; value: string }, ['name', 'value']>): void;
  static SetOption(...none: never): void;
  static SetOption<A extends unknown[]>(...args: rt.Explained<A, { name: string; value: string }, ['name', 'value'], 'name' | 'value'>): void;
  static SetOption(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SystemOptions.SetOption', ['void name:string value:int', 'void name:string value:string'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of SystemOptions.
}
rt.define(SystemOptions, 'SystemOptions', () => ({ headless: true, constructors: [], virtuals: [] }));
export interface SystemOptions {
  GetOption(name: string): string;
  GetOption(...args: rt.Keywords<{ name: string }, ['name']>): string;
  GetOptionInt(name: string): number;
  GetOptionInt(...args: rt.Keywords<{ name: string }, ['name']>): number;
  HasOption(name: string): boolean;
  HasOption(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  IsFalse(name: string): boolean;
  IsFalse(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  SetOption(name: string, value: number): void;
  SetOption(name: string, value: string): void;
  SetOption(...args: rt.Keywords<{ name: string; value: number }, ['name', 'value']>): void;
  SetOption(...args: rt.Keywords<{ name: string; value: string }, ['name', 'value']>): void;
  SetOption(...none: never): void;
  SetOption<A extends unknown[]>(...args: rt.Explained<A, { name: string; value: string }, ['name', 'value'], 'name' | 'value'>): void;
}

