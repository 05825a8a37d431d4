// Generated from swig/interfaces/core/settings.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum SystemFont {
  SYS_OEM_FIXED_FONT,
  SYS_ANSI_FIXED_FONT,
  SYS_ANSI_VAR_FONT,
  SYS_SYSTEM_FONT,
  SYS_DEVICE_DEFAULT_FONT,
  SYS_DEFAULT_GUI_FONT,
}
export declare const SYS_OEM_FIXED_FONT = SystemFont.SYS_OEM_FIXED_FONT;
export declare const SYS_ANSI_FIXED_FONT = SystemFont.SYS_ANSI_FIXED_FONT;
export declare const SYS_ANSI_VAR_FONT = SystemFont.SYS_ANSI_VAR_FONT;
export declare const SYS_SYSTEM_FONT = SystemFont.SYS_SYSTEM_FONT;
export declare const SYS_DEVICE_DEFAULT_FONT = SystemFont.SYS_DEVICE_DEFAULT_FONT;
export declare const SYS_DEFAULT_GUI_FONT = SystemFont.SYS_DEFAULT_GUI_FONT;
export declare enum SystemColour {
  SYS_COLOUR_SCROLLBAR,
  SYS_COLOUR_DESKTOP,
  SYS_COLOUR_ACTIVECAPTION,
  SYS_COLOUR_INACTIVECAPTION,
  SYS_COLOUR_MENU,
  SYS_COLOUR_WINDOW,
  SYS_COLOUR_WINDOWFRAME,
  SYS_COLOUR_MENUTEXT,
  SYS_COLOUR_WINDOWTEXT,
  SYS_COLOUR_CAPTIONTEXT,
  SYS_COLOUR_ACTIVEBORDER,
  SYS_COLOUR_INACTIVEBORDER,
  SYS_COLOUR_APPWORKSPACE,
  SYS_COLOUR_HIGHLIGHT,
  SYS_COLOUR_HIGHLIGHTTEXT,
  SYS_COLOUR_BTNFACE,
  SYS_COLOUR_BTNSHADOW,
  SYS_COLOUR_GRAYTEXT,
  SYS_COLOUR_BTNTEXT,
  SYS_COLOUR_INACTIVECAPTIONTEXT,
  SYS_COLOUR_BTNHIGHLIGHT,
  SYS_COLOUR_3DDKSHADOW,
  SYS_COLOUR_3DLIGHT,
  SYS_COLOUR_INFOTEXT,
  SYS_COLOUR_INFOBK,
  SYS_COLOUR_LISTBOX,
  SYS_COLOUR_HOTLIGHT,
  SYS_COLOUR_GRADIENTACTIVECAPTION,
  SYS_COLOUR_GRADIENTINACTIVECAPTION,
  SYS_COLOUR_MENUHILIGHT,
  SYS_COLOUR_MENUBAR,
  SYS_COLOUR_LISTBOXTEXT,
  SYS_COLOUR_LISTBOXHIGHLIGHTTEXT,
  SYS_COLOUR_3DFACE,
  SYS_COLOUR_3DSHADOW,
  SYS_COLOUR_BTNHILIGHT,
  SYS_COLOUR_3DHIGHLIGHT,
  SYS_COLOUR_3DHILIGHT,
  SYS_COLOUR_FRAMEBK,
  SYS_COLOUR_BACKGROUND,
}
export declare const SYS_COLOUR_SCROLLBAR = SystemColour.SYS_COLOUR_SCROLLBAR;
export declare const SYS_COLOUR_DESKTOP = SystemColour.SYS_COLOUR_DESKTOP;
export declare const SYS_COLOUR_ACTIVECAPTION = SystemColour.SYS_COLOUR_ACTIVECAPTION;
export declare const SYS_COLOUR_INACTIVECAPTION = SystemColour.SYS_COLOUR_INACTIVECAPTION;
export declare const SYS_COLOUR_MENU = SystemColour.SYS_COLOUR_MENU;
export declare const SYS_COLOUR_WINDOW = SystemColour.SYS_COLOUR_WINDOW;
export declare const SYS_COLOUR_WINDOWFRAME = SystemColour.SYS_COLOUR_WINDOWFRAME;
export declare const SYS_COLOUR_MENUTEXT = SystemColour.SYS_COLOUR_MENUTEXT;
export declare const SYS_COLOUR_WINDOWTEXT = SystemColour.SYS_COLOUR_WINDOWTEXT;
export declare const SYS_COLOUR_CAPTIONTEXT = SystemColour.SYS_COLOUR_CAPTIONTEXT;
export declare const SYS_COLOUR_ACTIVEBORDER = SystemColour.SYS_COLOUR_ACTIVEBORDER;
export declare const SYS_COLOUR_INACTIVEBORDER = SystemColour.SYS_COLOUR_INACTIVEBORDER;
export declare const SYS_COLOUR_APPWORKSPACE = SystemColour.SYS_COLOUR_APPWORKSPACE;
export declare const SYS_COLOUR_HIGHLIGHT = SystemColour.SYS_COLOUR_HIGHLIGHT;
export declare const SYS_COLOUR_HIGHLIGHTTEXT = SystemColour.SYS_COLOUR_HIGHLIGHTTEXT;
export declare const SYS_COLOUR_BTNFACE = SystemColour.SYS_COLOUR_BTNFACE;
export declare const SYS_COLOUR_BTNSHADOW = SystemColour.SYS_COLOUR_BTNSHADOW;
export declare const SYS_COLOUR_GRAYTEXT = SystemColour.SYS_COLOUR_GRAYTEXT;
export declare const SYS_COLOUR_BTNTEXT = SystemColour.SYS_COLOUR_BTNTEXT;
export declare const SYS_COLOUR_INACTIVECAPTIONTEXT = SystemColour.SYS_COLOUR_INACTIVECAPTIONTEXT;
export declare const SYS_COLOUR_BTNHIGHLIGHT = SystemColour.SYS_COLOUR_BTNHIGHLIGHT;
export declare const SYS_COLOUR_3DDKSHADOW = SystemColour.SYS_COLOUR_3DDKSHADOW;
export declare const SYS_COLOUR_3DLIGHT = SystemColour.SYS_COLOUR_3DLIGHT;
export declare const SYS_COLOUR_INFOTEXT = SystemColour.SYS_COLOUR_INFOTEXT;
export declare const SYS_COLOUR_INFOBK = SystemColour.SYS_COLOUR_INFOBK;
export declare const SYS_COLOUR_LISTBOX = SystemColour.SYS_COLOUR_LISTBOX;
export declare const SYS_COLOUR_HOTLIGHT = SystemColour.SYS_COLOUR_HOTLIGHT;
export declare const SYS_COLOUR_GRADIENTACTIVECAPTION = SystemColour.SYS_COLOUR_GRADIENTACTIVECAPTION;
export declare const SYS_COLOUR_GRADIENTINACTIVECAPTION = SystemColour.SYS_COLOUR_GRADIENTINACTIVECAPTION;
export declare const SYS_COLOUR_MENUHILIGHT = SystemColour.SYS_COLOUR_MENUHILIGHT;
export declare const SYS_COLOUR_MENUBAR = SystemColour.SYS_COLOUR_MENUBAR;
export declare const SYS_COLOUR_LISTBOXTEXT = SystemColour.SYS_COLOUR_LISTBOXTEXT;
export declare const SYS_COLOUR_LISTBOXHIGHLIGHTTEXT = SystemColour.SYS_COLOUR_LISTBOXHIGHLIGHTTEXT;
export declare const SYS_COLOUR_3DFACE = SystemColour.SYS_COLOUR_3DFACE;
export declare const SYS_COLOUR_3DSHADOW = SystemColour.SYS_COLOUR_3DSHADOW;
export declare const SYS_COLOUR_BTNHILIGHT = SystemColour.SYS_COLOUR_BTNHILIGHT;
export declare const SYS_COLOUR_3DHIGHLIGHT = SystemColour.SYS_COLOUR_3DHIGHLIGHT;
export declare const SYS_COLOUR_3DHILIGHT = SystemColour.SYS_COLOUR_3DHILIGHT;
export declare const SYS_COLOUR_FRAMEBK = SystemColour.SYS_COLOUR_FRAMEBK;
export declare const SYS_COLOUR_BACKGROUND = SystemColour.SYS_COLOUR_BACKGROUND;
export declare enum SystemMetric {
  SYS_MOUSE_BUTTONS,
  SYS_BORDER_X,
  SYS_BORDER_Y,
  SYS_CURSOR_X,
  SYS_CURSOR_Y,
  SYS_DCLICK_X,
  SYS_DCLICK_Y,
  SYS_DRAG_X,
  SYS_DRAG_Y,
  SYS_EDGE_X,
  SYS_EDGE_Y,
  SYS_HSCROLL_ARROW_X,
  SYS_HSCROLL_ARROW_Y,
  SYS_HTHUMB_X,
  SYS_ICON_X,
  SYS_ICON_Y,
  SYS_ICONSPACING_X,
  SYS_ICONSPACING_Y,
  SYS_WINDOWMIN_X,
  SYS_WINDOWMIN_Y,
  SYS_SCREEN_X,
  SYS_SCREEN_Y,
  SYS_FRAMESIZE_X,
  SYS_FRAMESIZE_Y,
  SYS_SMALLICON_X,
  SYS_SMALLICON_Y,
  SYS_HSCROLL_Y,
  SYS_VSCROLL_X,
  SYS_VSCROLL_ARROW_X,
  SYS_VSCROLL_ARROW_Y,
  SYS_VTHUMB_Y,
  SYS_CAPTION_Y,
  SYS_MENU_Y,
  SYS_NETWORK_PRESENT,
  SYS_PENWINDOWS_PRESENT,
  SYS_SHOW_SOUNDS,
  SYS_SWAP_BUTTONS,
  SYS_DCLICK_MSEC,
  SYS_CARET_ON_MSEC,
  SYS_CARET_OFF_MSEC,
  SYS_CARET_TIMEOUT_MSEC,
}
export declare const SYS_MOUSE_BUTTONS = SystemMetric.SYS_MOUSE_BUTTONS;
export declare const SYS_BORDER_X = SystemMetric.SYS_BORDER_X;
export declare const SYS_BORDER_Y = SystemMetric.SYS_BORDER_Y;
export declare const SYS_CURSOR_X = SystemMetric.SYS_CURSOR_X;
export declare const SYS_CURSOR_Y = SystemMetric.SYS_CURSOR_Y;
export declare const SYS_DCLICK_X = SystemMetric.SYS_DCLICK_X;
export declare const SYS_DCLICK_Y = SystemMetric.SYS_DCLICK_Y;
export declare const SYS_DRAG_X = SystemMetric.SYS_DRAG_X;
export declare const SYS_DRAG_Y = SystemMetric.SYS_DRAG_Y;
export declare const SYS_EDGE_X = SystemMetric.SYS_EDGE_X;
export declare const SYS_EDGE_Y = SystemMetric.SYS_EDGE_Y;
export declare const SYS_HSCROLL_ARROW_X = SystemMetric.SYS_HSCROLL_ARROW_X;
export declare const SYS_HSCROLL_ARROW_Y = SystemMetric.SYS_HSCROLL_ARROW_Y;
export declare const SYS_HTHUMB_X = SystemMetric.SYS_HTHUMB_X;
export declare const SYS_ICON_X = SystemMetric.SYS_ICON_X;
export declare const SYS_ICON_Y = SystemMetric.SYS_ICON_Y;
export declare const SYS_ICONSPACING_X = SystemMetric.SYS_ICONSPACING_X;
export declare const SYS_ICONSPACING_Y = SystemMetric.SYS_ICONSPACING_Y;
export declare const SYS_WINDOWMIN_X = SystemMetric.SYS_WINDOWMIN_X;
export declare const SYS_WINDOWMIN_Y = SystemMetric.SYS_WINDOWMIN_Y;
export declare const SYS_SCREEN_X = SystemMetric.SYS_SCREEN_X;
export declare const SYS_SCREEN_Y = SystemMetric.SYS_SCREEN_Y;
export declare const SYS_FRAMESIZE_X = SystemMetric.SYS_FRAMESIZE_X;
export declare const SYS_FRAMESIZE_Y = SystemMetric.SYS_FRAMESIZE_Y;
export declare const SYS_SMALLICON_X = SystemMetric.SYS_SMALLICON_X;
export declare const SYS_SMALLICON_Y = SystemMetric.SYS_SMALLICON_Y;
export declare const SYS_HSCROLL_Y = SystemMetric.SYS_HSCROLL_Y;
export declare const SYS_VSCROLL_X = SystemMetric.SYS_VSCROLL_X;
export declare const SYS_VSCROLL_ARROW_X = SystemMetric.SYS_VSCROLL_ARROW_X;
export declare const SYS_VSCROLL_ARROW_Y = SystemMetric.SYS_VSCROLL_ARROW_Y;
export declare const SYS_VTHUMB_Y = SystemMetric.SYS_VTHUMB_Y;
export declare const SYS_CAPTION_Y = SystemMetric.SYS_CAPTION_Y;
export declare const SYS_MENU_Y = SystemMetric.SYS_MENU_Y;
export declare const SYS_NETWORK_PRESENT = SystemMetric.SYS_NETWORK_PRESENT;
export declare const SYS_PENWINDOWS_PRESENT = SystemMetric.SYS_PENWINDOWS_PRESENT;
export declare const SYS_SHOW_SOUNDS = SystemMetric.SYS_SHOW_SOUNDS;
export declare const SYS_SWAP_BUTTONS = SystemMetric.SYS_SWAP_BUTTONS;
export declare const SYS_DCLICK_MSEC = SystemMetric.SYS_DCLICK_MSEC;
export declare const SYS_CARET_ON_MSEC = SystemMetric.SYS_CARET_ON_MSEC;
export declare const SYS_CARET_OFF_MSEC = SystemMetric.SYS_CARET_OFF_MSEC;
export declare const SYS_CARET_TIMEOUT_MSEC = SystemMetric.SYS_CARET_TIMEOUT_MSEC;
export declare enum SystemFeature {
  SYS_CAN_DRAW_FRAME_DECORATIONS,
  SYS_CAN_ICONIZE_FRAME,
  SYS_TABLET_PRESENT,
}
export declare const SYS_CAN_DRAW_FRAME_DECORATIONS = SystemFeature.SYS_CAN_DRAW_FRAME_DECORATIONS;
export declare const SYS_CAN_ICONIZE_FRAME = SystemFeature.SYS_CAN_ICONIZE_FRAME;
export declare const SYS_TABLET_PRESENT = SystemFeature.SYS_TABLET_PRESENT;
export declare enum SystemScreenType {
  SYS_SCREEN_NONE,
  SYS_SCREEN_TINY,
  SYS_SCREEN_PDA,
  SYS_SCREEN_SMALL,
  SYS_SCREEN_DESKTOP,
}
export declare const SYS_SCREEN_NONE = SystemScreenType.SYS_SCREEN_NONE;
export declare const SYS_SCREEN_TINY = SystemScreenType.SYS_SCREEN_TINY;
export declare const SYS_SCREEN_PDA = SystemScreenType.SYS_SCREEN_PDA;
export declare const SYS_SCREEN_SMALL = SystemScreenType.SYS_SCREEN_SMALL;
export declare const SYS_SCREEN_DESKTOP = SystemScreenType.SYS_SCREEN_DESKTOP;

/** Whether the theme is light or dark.
 * @see https://docs.wxwidgets.org/3.2/classwx_system_appearance.html */
export declare class SystemAppearance extends rt.Wrapper {
  private readonly $SystemAppearance;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_appearance.html#a4858a2efd83f6a701ea20775a44bad37 */
  GetName(): string;
  /** On GTK it is judged from the theme's colours.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_appearance.html#a399d06fab6086dc97508f1704e3f0f0a */
  IsDark(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_appearance.html#a77746a67ff2021aceae20364446ab7a1 */
  IsUsingDarkBackground(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_appearance.html#a4858a2efd83f6a701ea20775a44bad37 */
  get Name(): string;
}

/** The desktop's colours, fonts and metrics.
 * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html */
export declare class SystemSettings extends rt.Wrapper {
  private readonly $SystemSettings;
  protected constructor(...a: unknown[]);
  /** The theme's colour now; ask again after `EVT_SYS_COLOUR_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#ab252414b60f16a233bc17df2a19bd804 */
  static GetColour(index: wx.SystemColour): rt.Colour;
  /** The theme's colour now; ask again after `EVT_SYS_COLOUR_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#ab252414b60f16a233bc17df2a19bd804 */
  static GetColour(...args: rt.Keywords<{ index: wx.SystemColour }, ['index']>): rt.Colour;
  /** A copy, which you may change. `wx.SYS_DEFAULT_GUI_FONT` is that of the controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a8ca19381cf14a21063ccadfed5ad4ad8 */
  static GetFont(index: wx.SystemFont): wx.Font;
  /** A copy, which you may change. `wx.SYS_DEFAULT_GUI_FONT` is that of the controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a8ca19381cf14a21063ccadfed5ad4ad8 */
  static GetFont(...args: rt.Keywords<{ index: wx.SystemFont }, ['index']>): wx.Font;
  /** Mostly in pixels; -1 if the platform does not have it. On GTK some need `win`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#aa18e3b5794dc4193c4b0668d28d4933a */
  static GetMetric(index: wx.SystemMetric, win?: wx.Window | null): number;
  /** Mostly in pixels; -1 if the platform does not have it. On GTK some need `win`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#aa18e3b5794dc4193c4b0668d28d4933a */
  static GetMetric(...args: rt.Keywords<{ index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  static GetMetric(...none: never): number;
  static GetMetric(...none: never): number;
  static GetMetric<A extends unknown[]>(...args: rt.Explained<A, { index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#af8a2e5d2411eb520b8dad5fc5e9a1a7a */
  static GetScreenType(): wx.SystemScreenType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#aa975daf83a1d20621e517eaedbf43088 */
  static GetAppearance(): wx.SystemAppearance;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a9e695a03bc8e3127b8a45f24ebf7c297 */
  static HasFeature(index: wx.SystemFeature): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a9e695a03bc8e3127b8a45f24ebf7c297 */
  static HasFeature(...args: rt.Keywords<{ index: wx.SystemFeature }, ['index']>): boolean;
}
export interface SystemSettings {
  /** The theme's colour now; ask again after `EVT_SYS_COLOUR_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#ab252414b60f16a233bc17df2a19bd804 */
  GetColour(index: wx.SystemColour): rt.Colour;
  /** The theme's colour now; ask again after `EVT_SYS_COLOUR_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#ab252414b60f16a233bc17df2a19bd804 */
  GetColour(...args: rt.Keywords<{ index: wx.SystemColour }, ['index']>): rt.Colour;
  /** A copy, which you may change. `wx.SYS_DEFAULT_GUI_FONT` is that of the controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a8ca19381cf14a21063ccadfed5ad4ad8 */
  GetFont(index: wx.SystemFont): wx.Font;
  /** A copy, which you may change. `wx.SYS_DEFAULT_GUI_FONT` is that of the controls.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a8ca19381cf14a21063ccadfed5ad4ad8 */
  GetFont(...args: rt.Keywords<{ index: wx.SystemFont }, ['index']>): wx.Font;
  /** Mostly in pixels; -1 if the platform does not have it. On GTK some need `win`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#aa18e3b5794dc4193c4b0668d28d4933a */
  GetMetric(index: wx.SystemMetric, win?: wx.Window | null): number;
  /** Mostly in pixels; -1 if the platform does not have it. On GTK some need `win`.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#aa18e3b5794dc4193c4b0668d28d4933a */
  GetMetric(...args: rt.Keywords<{ index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  GetMetric(...none: never): number;
  GetMetric(...none: never): number;
  GetMetric<A extends unknown[]>(...args: rt.Explained<A, { index: wx.SystemMetric; win?: wx.Window | null }, ['index', 'win']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#af8a2e5d2411eb520b8dad5fc5e9a1a7a */
  GetScreenType(): wx.SystemScreenType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#aa975daf83a1d20621e517eaedbf43088 */
  GetAppearance(): wx.SystemAppearance;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a9e695a03bc8e3127b8a45f24ebf7c297 */
  HasFeature(index: wx.SystemFeature): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_settings.html#a9e695a03bc8e3127b8a45f24ebf7c297 */
  HasFeature(...args: rt.Keywords<{ index: wx.SystemFeature }, ['index']>): boolean;
}

/** Named switches that change how wx behaves.
 * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html */
export declare class SystemOptions extends Object {
  private readonly $SystemOptions;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a729f712b29e3aa842cab3a8810194257 */
  static GetOption(name: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a729f712b29e3aa842cab3a8810194257 */
  static GetOption(...args: rt.Keywords<{ name: string }, ['name']>): string;
  /** 0 if it is not set; `HasOption` tells the two apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a51e4eb471bfd1472e874c6ca2fd89660 */
  static GetOptionInt(name: string): number;
  /** 0 if it is not set; `HasOption` tells the two apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a51e4eb471bfd1472e874c6ca2fd89660 */
  static GetOptionInt(...args: rt.Keywords<{ name: string }, ['name']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#ac53621f9648eda4dc69d43c8da54bd39 */
  static HasOption(name: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#ac53621f9648eda4dc69d43c8da54bd39 */
  static HasOption(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a9040fd20567d5f848000d681b0bb4da9 */
  static IsFalse(name: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a9040fd20567d5f848000d681b0bb4da9 */
  static IsFalse(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  static SetOption(name: string, value: number): void;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  static SetOption(name: string, value: string): void;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  static SetOption(...args: rt.Keywords<{ name: string; value: number }, ['name', 'value']>): void;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  static SetOption(...args: rt.Keywords<{ name: string; value: string }, ['name', 'value']>): void;
  static SetOption(...none: never): void;
  static SetOption<A extends unknown[]>(...args: rt.Explained<A, { name: string; value: string }, ['name', 'value'], 'name' | 'value'>): void;
}
export interface SystemOptions {
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a729f712b29e3aa842cab3a8810194257 */
  GetOption(name: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a729f712b29e3aa842cab3a8810194257 */
  GetOption(...args: rt.Keywords<{ name: string }, ['name']>): string;
  /** 0 if it is not set; `HasOption` tells the two apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a51e4eb471bfd1472e874c6ca2fd89660 */
  GetOptionInt(name: string): number;
  /** 0 if it is not set; `HasOption` tells the two apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a51e4eb471bfd1472e874c6ca2fd89660 */
  GetOptionInt(...args: rt.Keywords<{ name: string }, ['name']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#ac53621f9648eda4dc69d43c8da54bd39 */
  HasOption(name: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#ac53621f9648eda4dc69d43c8da54bd39 */
  HasOption(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a9040fd20567d5f848000d681b0bb4da9 */
  IsFalse(name: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#a9040fd20567d5f848000d681b0bb4da9 */
  IsFalse(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  SetOption(name: string, value: number): void;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  SetOption(name: string, value: string): void;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  SetOption(...args: rt.Keywords<{ name: string; value: number }, ['name', 'value']>): void;
  /** For this process only. Most options are read when a window is made, so set them first.
   * @see https://docs.wxwidgets.org/3.2/classwx_system_options.html#aa04043bfa0ffee30aaf09f2e436f6208 */
  SetOption(...args: rt.Keywords<{ name: string; value: string }, ['name', 'value']>): void;
  SetOption(...none: never): void;
  SetOption<A extends unknown[]>(...args: rt.Explained<A, { name: string; value: string }, ['name', 'value'], 'name' | 'value'>): void;
}

