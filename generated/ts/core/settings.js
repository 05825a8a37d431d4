// Generated from swig/interfaces/core/settings.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './settings.members.js';
import { Object } from './object.js';

const m = rt.linkTable(14);
const { numbers: n, strings: s } = constants('settings');

export const SystemFont = rt.enumOf('SYS_OEM_FIXED_FONT SYS_ANSI_FIXED_FONT SYS_ANSI_VAR_FONT SYS_SYSTEM_FONT SYS_DEVICE_DEFAULT_FONT SYS_DEFAULT_GUI_FONT', n, 0);
export const SYS_OEM_FIXED_FONT = /* @__PURE__ */ n.at(0);
export const SYS_ANSI_FIXED_FONT = /* @__PURE__ */ n.at(1);
export const SYS_ANSI_VAR_FONT = /* @__PURE__ */ n.at(2);
export const SYS_SYSTEM_FONT = /* @__PURE__ */ n.at(3);
export const SYS_DEVICE_DEFAULT_FONT = /* @__PURE__ */ n.at(4);
export const SYS_DEFAULT_GUI_FONT = /* @__PURE__ */ n.at(5);
export const SystemColour = rt.enumOf('SYS_COLOUR_SCROLLBAR SYS_COLOUR_DESKTOP SYS_COLOUR_ACTIVECAPTION SYS_COLOUR_INACTIVECAPTION SYS_COLOUR_MENU SYS_COLOUR_WINDOW SYS_COLOUR_WINDOWFRAME SYS_COLOUR_MENUTEXT SYS_COLOUR_WINDOWTEXT SYS_COLOUR_CAPTIONTEXT SYS_COLOUR_ACTIVEBORDER SYS_COLOUR_INACTIVEBORDER SYS_COLOUR_APPWORKSPACE SYS_COLOUR_HIGHLIGHT SYS_COLOUR_HIGHLIGHTTEXT SYS_COLOUR_BTNFACE SYS_COLOUR_BTNSHADOW SYS_COLOUR_GRAYTEXT SYS_COLOUR_BTNTEXT SYS_COLOUR_INACTIVECAPTIONTEXT SYS_COLOUR_BTNHIGHLIGHT SYS_COLOUR_3DDKSHADOW SYS_COLOUR_3DLIGHT SYS_COLOUR_INFOTEXT SYS_COLOUR_INFOBK SYS_COLOUR_LISTBOX SYS_COLOUR_HOTLIGHT SYS_COLOUR_GRADIENTACTIVECAPTION SYS_COLOUR_GRADIENTINACTIVECAPTION SYS_COLOUR_MENUHILIGHT SYS_COLOUR_MENUBAR SYS_COLOUR_LISTBOXTEXT SYS_COLOUR_LISTBOXHIGHLIGHTTEXT SYS_COLOUR_3DFACE SYS_COLOUR_3DSHADOW SYS_COLOUR_BTNHILIGHT SYS_COLOUR_3DHIGHLIGHT SYS_COLOUR_3DHILIGHT SYS_COLOUR_FRAMEBK SYS_COLOUR_BACKGROUND', n, 6);
export const SYS_COLOUR_SCROLLBAR = /* @__PURE__ */ n.at(6);
export const SYS_COLOUR_DESKTOP = /* @__PURE__ */ n.at(7);
export const SYS_COLOUR_ACTIVECAPTION = /* @__PURE__ */ n.at(8);
export const SYS_COLOUR_INACTIVECAPTION = /* @__PURE__ */ n.at(9);
export const SYS_COLOUR_MENU = /* @__PURE__ */ n.at(10);
export const SYS_COLOUR_WINDOW = /* @__PURE__ */ n.at(11);
export const SYS_COLOUR_WINDOWFRAME = /* @__PURE__ */ n.at(12);
export const SYS_COLOUR_MENUTEXT = /* @__PURE__ */ n.at(13);
export const SYS_COLOUR_WINDOWTEXT = /* @__PURE__ */ n.at(14);
export const SYS_COLOUR_CAPTIONTEXT = /* @__PURE__ */ n.at(15);
export const SYS_COLOUR_ACTIVEBORDER = /* @__PURE__ */ n.at(16);
export const SYS_COLOUR_INACTIVEBORDER = /* @__PURE__ */ n.at(17);
export const SYS_COLOUR_APPWORKSPACE = /* @__PURE__ */ n.at(18);
export const SYS_COLOUR_HIGHLIGHT = /* @__PURE__ */ n.at(19);
export const SYS_COLOUR_HIGHLIGHTTEXT = /* @__PURE__ */ n.at(20);
export const SYS_COLOUR_BTNFACE = /* @__PURE__ */ n.at(21);
export const SYS_COLOUR_BTNSHADOW = /* @__PURE__ */ n.at(22);
export const SYS_COLOUR_GRAYTEXT = /* @__PURE__ */ n.at(23);
export const SYS_COLOUR_BTNTEXT = /* @__PURE__ */ n.at(24);
export const SYS_COLOUR_INACTIVECAPTIONTEXT = /* @__PURE__ */ n.at(25);
export const SYS_COLOUR_BTNHIGHLIGHT = /* @__PURE__ */ n.at(26);
export const SYS_COLOUR_3DDKSHADOW = /* @__PURE__ */ n.at(27);
export const SYS_COLOUR_3DLIGHT = /* @__PURE__ */ n.at(28);
export const SYS_COLOUR_INFOTEXT = /* @__PURE__ */ n.at(29);
export const SYS_COLOUR_INFOBK = /* @__PURE__ */ n.at(30);
export const SYS_COLOUR_LISTBOX = /* @__PURE__ */ n.at(31);
export const SYS_COLOUR_HOTLIGHT = /* @__PURE__ */ n.at(32);
export const SYS_COLOUR_GRADIENTACTIVECAPTION = /* @__PURE__ */ n.at(33);
export const SYS_COLOUR_GRADIENTINACTIVECAPTION = /* @__PURE__ */ n.at(34);
export const SYS_COLOUR_MENUHILIGHT = /* @__PURE__ */ n.at(35);
export const SYS_COLOUR_MENUBAR = /* @__PURE__ */ n.at(36);
export const SYS_COLOUR_LISTBOXTEXT = /* @__PURE__ */ n.at(37);
export const SYS_COLOUR_LISTBOXHIGHLIGHTTEXT = /* @__PURE__ */ n.at(38);
export const SYS_COLOUR_3DFACE = /* @__PURE__ */ n.at(39);
export const SYS_COLOUR_3DSHADOW = /* @__PURE__ */ n.at(40);
export const SYS_COLOUR_BTNHILIGHT = /* @__PURE__ */ n.at(41);
export const SYS_COLOUR_3DHIGHLIGHT = /* @__PURE__ */ n.at(42);
export const SYS_COLOUR_3DHILIGHT = /* @__PURE__ */ n.at(43);
export const SYS_COLOUR_FRAMEBK = /* @__PURE__ */ n.at(44);
export const SYS_COLOUR_BACKGROUND = /* @__PURE__ */ n.at(45);
export const SystemMetric = rt.enumOf('SYS_MOUSE_BUTTONS SYS_BORDER_X SYS_BORDER_Y SYS_CURSOR_X SYS_CURSOR_Y SYS_DCLICK_X SYS_DCLICK_Y SYS_DRAG_X SYS_DRAG_Y SYS_EDGE_X SYS_EDGE_Y SYS_HSCROLL_ARROW_X SYS_HSCROLL_ARROW_Y SYS_HTHUMB_X SYS_ICON_X SYS_ICON_Y SYS_ICONSPACING_X SYS_ICONSPACING_Y SYS_WINDOWMIN_X SYS_WINDOWMIN_Y SYS_SCREEN_X SYS_SCREEN_Y SYS_FRAMESIZE_X SYS_FRAMESIZE_Y SYS_SMALLICON_X SYS_SMALLICON_Y SYS_HSCROLL_Y SYS_VSCROLL_X SYS_VSCROLL_ARROW_X SYS_VSCROLL_ARROW_Y SYS_VTHUMB_Y SYS_CAPTION_Y SYS_MENU_Y SYS_NETWORK_PRESENT SYS_PENWINDOWS_PRESENT SYS_SHOW_SOUNDS SYS_SWAP_BUTTONS SYS_DCLICK_MSEC SYS_CARET_ON_MSEC SYS_CARET_OFF_MSEC SYS_CARET_TIMEOUT_MSEC', n, 46);
export const SYS_MOUSE_BUTTONS = /* @__PURE__ */ n.at(46);
export const SYS_BORDER_X = /* @__PURE__ */ n.at(47);
export const SYS_BORDER_Y = /* @__PURE__ */ n.at(48);
export const SYS_CURSOR_X = /* @__PURE__ */ n.at(49);
export const SYS_CURSOR_Y = /* @__PURE__ */ n.at(50);
export const SYS_DCLICK_X = /* @__PURE__ */ n.at(51);
export const SYS_DCLICK_Y = /* @__PURE__ */ n.at(52);
export const SYS_DRAG_X = /* @__PURE__ */ n.at(53);
export const SYS_DRAG_Y = /* @__PURE__ */ n.at(54);
export const SYS_EDGE_X = /* @__PURE__ */ n.at(55);
export const SYS_EDGE_Y = /* @__PURE__ */ n.at(56);
export const SYS_HSCROLL_ARROW_X = /* @__PURE__ */ n.at(57);
export const SYS_HSCROLL_ARROW_Y = /* @__PURE__ */ n.at(58);
export const SYS_HTHUMB_X = /* @__PURE__ */ n.at(59);
export const SYS_ICON_X = /* @__PURE__ */ n.at(60);
export const SYS_ICON_Y = /* @__PURE__ */ n.at(61);
export const SYS_ICONSPACING_X = /* @__PURE__ */ n.at(62);
export const SYS_ICONSPACING_Y = /* @__PURE__ */ n.at(63);
export const SYS_WINDOWMIN_X = /* @__PURE__ */ n.at(64);
export const SYS_WINDOWMIN_Y = /* @__PURE__ */ n.at(65);
export const SYS_SCREEN_X = /* @__PURE__ */ n.at(66);
export const SYS_SCREEN_Y = /* @__PURE__ */ n.at(67);
export const SYS_FRAMESIZE_X = /* @__PURE__ */ n.at(68);
export const SYS_FRAMESIZE_Y = /* @__PURE__ */ n.at(69);
export const SYS_SMALLICON_X = /* @__PURE__ */ n.at(70);
export const SYS_SMALLICON_Y = /* @__PURE__ */ n.at(71);
export const SYS_HSCROLL_Y = /* @__PURE__ */ n.at(72);
export const SYS_VSCROLL_X = /* @__PURE__ */ n.at(73);
export const SYS_VSCROLL_ARROW_X = /* @__PURE__ */ n.at(74);
export const SYS_VSCROLL_ARROW_Y = /* @__PURE__ */ n.at(75);
export const SYS_VTHUMB_Y = /* @__PURE__ */ n.at(76);
export const SYS_CAPTION_Y = /* @__PURE__ */ n.at(77);
export const SYS_MENU_Y = /* @__PURE__ */ n.at(78);
export const SYS_NETWORK_PRESENT = /* @__PURE__ */ n.at(79);
export const SYS_PENWINDOWS_PRESENT = /* @__PURE__ */ n.at(80);
export const SYS_SHOW_SOUNDS = /* @__PURE__ */ n.at(81);
export const SYS_SWAP_BUTTONS = /* @__PURE__ */ n.at(82);
export const SYS_DCLICK_MSEC = /* @__PURE__ */ n.at(83);
export const SYS_CARET_ON_MSEC = /* @__PURE__ */ n.at(84);
export const SYS_CARET_OFF_MSEC = /* @__PURE__ */ n.at(85);
export const SYS_CARET_TIMEOUT_MSEC = /* @__PURE__ */ n.at(86);
export const SystemFeature = rt.enumOf('SYS_CAN_DRAW_FRAME_DECORATIONS SYS_CAN_ICONIZE_FRAME SYS_TABLET_PRESENT', n, 87);
export const SYS_CAN_DRAW_FRAME_DECORATIONS = /* @__PURE__ */ n.at(87);
export const SYS_CAN_ICONIZE_FRAME = /* @__PURE__ */ n.at(88);
export const SYS_TABLET_PRESENT = /* @__PURE__ */ n.at(89);
export const SystemScreenType = rt.enumOf('SYS_SCREEN_NONE SYS_SCREEN_TINY SYS_SCREEN_PDA SYS_SCREEN_SMALL SYS_SCREEN_DESKTOP', n, 90);
export const SYS_SCREEN_NONE = /* @__PURE__ */ n.at(90);
export const SYS_SCREEN_TINY = /* @__PURE__ */ n.at(91);
export const SYS_SCREEN_PDA = /* @__PURE__ */ n.at(92);
export const SYS_SCREEN_SMALL = /* @__PURE__ */ n.at(93);
export const SYS_SCREEN_DESKTOP = /* @__PURE__ */ n.at(94);

export class SystemAppearance extends rt.Wrapper {
}
rt.defer(SystemAppearance, 'SystemAppearance', m, members.SystemAppearance);
export class SystemSettings extends rt.Wrapper {
  static GetColour(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SystemSettings.GetColour', ['Colour index:int'], { static: true })(this, a); }
  static GetFont(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SystemSettings.GetFont', ['Font index:int'], { static: true })(this, a); }
  static GetMetric(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SystemSettings.GetMetric', ['int index:int win=Window?'], { static: true })(this, a); }
  static GetScreenType(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SystemSettings.GetScreenType', ['int'], { static: true })(this, a); }
  static GetAppearance(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SystemSettings.GetAppearance', ['SystemAppearance'], { static: true })(this, a); }
  static HasFeature(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SystemSettings.HasFeature', ['bool index:int'], { static: true })(this, a); }
}
rt.defer(SystemSettings, 'SystemSettings', [], members.SystemSettings);
export class SystemOptions extends Object {
  static GetOption(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SystemOptions.GetOption', ['string name:string'], { static: true, headless: true })(this, a); }
  static GetOptionInt(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SystemOptions.GetOptionInt', ['int name:string'], { static: true, headless: true })(this, a); }
  static HasOption(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SystemOptions.HasOption', ['bool name:string'], { static: true, headless: true })(this, a); }
  static IsFalse(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SystemOptions.IsFalse', ['bool name:string'], { static: true, headless: true })(this, a); }
  static SetOption(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SystemOptions.SetOption', ['void name:string value:int', 'void name:string value:string'], { static: true, headless: true })(this, a); }
}
rt.defer(SystemOptions, 'SystemOptions', [], members.SystemOptions);
