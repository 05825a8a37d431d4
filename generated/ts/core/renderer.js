// Generated from swig/interfaces/core/renderer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './renderer.members.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = constants('renderer');

export const TitleBarButton = rt.enumOf('TITLEBAR_BUTTON_CLOSE TITLEBAR_BUTTON_MAXIMIZE TITLEBAR_BUTTON_ICONIZE TITLEBAR_BUTTON_RESTORE TITLEBAR_BUTTON_HELP', n, 0);
export const TITLEBAR_BUTTON_CLOSE = /* @__PURE__ */ n.at(0);
export const TITLEBAR_BUTTON_MAXIMIZE = /* @__PURE__ */ n.at(1);
export const TITLEBAR_BUTTON_ICONIZE = /* @__PURE__ */ n.at(2);
export const TITLEBAR_BUTTON_RESTORE = /* @__PURE__ */ n.at(3);
export const TITLEBAR_BUTTON_HELP = /* @__PURE__ */ n.at(4);
export const CONTROL_NONE = /* @__PURE__ */ n.at(5);
export const CONTROL_DISABLED = /* @__PURE__ */ n.at(6);
export const CONTROL_FOCUSED = /* @__PURE__ */ n.at(7);
export const CONTROL_PRESSED = /* @__PURE__ */ n.at(8);
export const CONTROL_SPECIAL = /* @__PURE__ */ n.at(9);
export const CONTROL_ISDEFAULT = /* @__PURE__ */ n.at(10);
export const CONTROL_ISSUBMENU = /* @__PURE__ */ n.at(11);
export const CONTROL_EXPANDED = /* @__PURE__ */ n.at(12);
export const CONTROL_SIZEGRIP = /* @__PURE__ */ n.at(13);
export const CONTROL_FLAT = /* @__PURE__ */ n.at(14);
export const CONTROL_CELL = /* @__PURE__ */ n.at(15);
export const CONTROL_CURRENT = /* @__PURE__ */ n.at(16);
export const CONTROL_SELECTED = /* @__PURE__ */ n.at(17);
export const CONTROL_CHECKED = /* @__PURE__ */ n.at(18);
export const CONTROL_CHECKABLE = /* @__PURE__ */ n.at(19);
export const CONTROL_UNDETERMINED = /* @__PURE__ */ n.at(20);
export const HeaderSortIconType = rt.enumOf('HDR_SORT_ICON_NONE HDR_SORT_ICON_UP HDR_SORT_ICON_DOWN', n, 21);
export const HDR_SORT_ICON_NONE = /* @__PURE__ */ n.at(21);
export const HDR_SORT_ICON_UP = /* @__PURE__ */ n.at(22);
export const HDR_SORT_ICON_DOWN = /* @__PURE__ */ n.at(23);

export class HeaderButtonParams extends rt.Wrapper {
}
rt.defer(HeaderButtonParams, 'HeaderButtonParams', m, members.HeaderButtonParams);
export class SplitterRenderParams extends rt.Wrapper {
}
rt.defer(SplitterRenderParams, 'SplitterRenderParams', m, members.SplitterRenderParams);
export class RendererNative extends rt.Wrapper {
  static Get(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'RendererNative.Get', ['RendererNative'], { static: true })(this, a); }
  static GetDefault(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'RendererNative.GetDefault', ['RendererNative'], { static: true })(this, a); }
  static GetGeneric(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'RendererNative.GetGeneric', ['RendererNative'], { static: true })(this, a); }
  static Set(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'RendererNative.Set', ['RendererNative? renderer:RendererNative?'], { static: true })(this, a); }
}
rt.defer(RendererNative, 'RendererNative', m, members.RendererNative);
export class DelegateRendererNative extends RendererNative {
}
rt.defer(DelegateRendererNative, 'DelegateRendererNative', [], members.DelegateRendererNative);
