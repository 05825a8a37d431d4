// Generated from swig/interfaces/core/slider.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './slider.members.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(37);
const { numbers: n, strings: s } = constants('slider');

export const SL_HORIZONTAL = /* @__PURE__ */ n.at(0);
export const SL_VERTICAL = /* @__PURE__ */ n.at(1);
export const SL_TICKS = /* @__PURE__ */ n.at(2);
export const SL_AUTOTICKS = /* @__PURE__ */ n.at(3);
export const SL_LEFT = /* @__PURE__ */ n.at(4);
export const SL_TOP = /* @__PURE__ */ n.at(5);
export const SL_RIGHT = /* @__PURE__ */ n.at(6);
export const SL_BOTTOM = /* @__PURE__ */ n.at(7);
export const SL_BOTH = /* @__PURE__ */ n.at(8);
export const SL_SELRANGE = /* @__PURE__ */ n.at(9);
export const SL_INVERSE = /* @__PURE__ */ n.at(10);
export const SL_MIN_MAX_LABELS = /* @__PURE__ */ n.at(11);
export const SL_VALUE_LABEL = /* @__PURE__ */ n.at(12);
export const SL_LABELS = /* @__PURE__ */ n.at(13);
export const wxEVT_COMMAND_SLIDER_UPDATED = /* @__PURE__ */ n.at(14);
export const wxEVT_COMMAND_SCROLLBAR_UPDATED = /* @__PURE__ */ n.at(15);
export const ScrollBarNameStr = s[0];
export const SliderNameStr = s[1];
export const EVT_COMMAND_SCROLL = rt.binder('EVT_COMMAND_SCROLL', [n[16], n[17], n[18], n[19], n[20], n[21], n[22], n[23], n[24]], 1);
export const EVT_COMMAND_SCROLL_BOTTOM = rt.binder('EVT_COMMAND_SCROLL_BOTTOM', [n[17]], 1);
export const EVT_COMMAND_SCROLL_CHANGED = rt.binder('EVT_COMMAND_SCROLL_CHANGED', [n[24]], 1);
export const EVT_COMMAND_SCROLL_ENDSCROLL = rt.binder('EVT_COMMAND_SCROLL_ENDSCROLL', [n[24]], 1);
export const EVT_COMMAND_SCROLL_LINEDOWN = rt.binder('EVT_COMMAND_SCROLL_LINEDOWN', [n[19]], 1);
export const EVT_COMMAND_SCROLL_LINEUP = rt.binder('EVT_COMMAND_SCROLL_LINEUP', [n[18]], 1);
export const EVT_COMMAND_SCROLL_PAGEDOWN = rt.binder('EVT_COMMAND_SCROLL_PAGEDOWN', [n[21]], 1);
export const EVT_COMMAND_SCROLL_PAGEUP = rt.binder('EVT_COMMAND_SCROLL_PAGEUP', [n[20]], 1);
export const EVT_COMMAND_SCROLL_THUMBRELEASE = rt.binder('EVT_COMMAND_SCROLL_THUMBRELEASE', [n[23]], 1);
export const EVT_COMMAND_SCROLL_THUMBTRACK = rt.binder('EVT_COMMAND_SCROLL_THUMBTRACK', [n[22]], 1);
export const EVT_COMMAND_SCROLL_TOP = rt.binder('EVT_COMMAND_SCROLL_TOP', [n[16]], 1);
export const EVT_SCROLL = rt.binder('EVT_SCROLL', [n[16], n[17], n[18], n[19], n[20], n[21], n[22], n[23], n[24]], 0);
export const wxEVT_SCROLL_BOTTOM = /* @__PURE__ */ n.at(17);
export const EVT_SCROLL_BOTTOM = rt.binder('EVT_SCROLL_BOTTOM', [n[17]], 0);
export const wxEVT_SCROLL_CHANGED = /* @__PURE__ */ n.at(24);
export const EVT_SCROLL_CHANGED = rt.binder('EVT_SCROLL_CHANGED', [n[24]], 0);
export const EVT_SCROLL_ENDSCROLL = rt.binder('EVT_SCROLL_ENDSCROLL', [n[24]], 0);
export const wxEVT_SCROLL_LINEDOWN = /* @__PURE__ */ n.at(19);
export const EVT_SCROLL_LINEDOWN = rt.binder('EVT_SCROLL_LINEDOWN', [n[19]], 0);
export const wxEVT_SCROLL_LINEUP = /* @__PURE__ */ n.at(18);
export const EVT_SCROLL_LINEUP = rt.binder('EVT_SCROLL_LINEUP', [n[18]], 0);
export const wxEVT_SCROLL_PAGEDOWN = /* @__PURE__ */ n.at(21);
export const EVT_SCROLL_PAGEDOWN = rt.binder('EVT_SCROLL_PAGEDOWN', [n[21]], 0);
export const wxEVT_SCROLL_PAGEUP = /* @__PURE__ */ n.at(20);
export const EVT_SCROLL_PAGEUP = rt.binder('EVT_SCROLL_PAGEUP', [n[20]], 0);
export const wxEVT_SCROLL_THUMBRELEASE = /* @__PURE__ */ n.at(23);
export const EVT_SCROLL_THUMBRELEASE = rt.binder('EVT_SCROLL_THUMBRELEASE', [n[23]], 0);
export const wxEVT_SCROLL_THUMBTRACK = /* @__PURE__ */ n.at(22);
export const EVT_SCROLL_THUMBTRACK = rt.binder('EVT_SCROLL_THUMBTRACK', [n[22]], 0);
export const wxEVT_SCROLL_TOP = /* @__PURE__ */ n.at(16);
export const EVT_SCROLL_TOP = rt.binder('EVT_SCROLL_TOP', [n[16]], 0);
export const wxEVT_SLIDER = /* @__PURE__ */ n.at(25);
export const EVT_SLIDER = rt.binder('EVT_SLIDER', [n[25]], 1);
export const wxEVT_SCROLLBAR = /* @__PURE__ */ n.at(26);
export const EVT_SCROLLBAR = rt.binder('EVT_SCROLLBAR', [n[26]], 1);

export class Slider extends Control {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Slider.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(Slider, 'Slider', m, members.Slider);
export class ScrollBar extends Control {
  static GetClassDefaultAttributes(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ScrollBar.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(ScrollBar, 'ScrollBar', m, members.ScrollBar);
export class ScrollEvent extends CommandEvent {
}
rt.defer(ScrollEvent, 'ScrollEvent', m, members.ScrollEvent);
