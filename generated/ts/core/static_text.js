// Generated from swig/interfaces/core/static_text.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './static_text.members.js';
import { Control } from './control.js';

const m = rt.linkTable(16);
const { numbers: n, strings: s } = constants('static_text');

export const ST_NO_AUTORESIZE = /* @__PURE__ */ n.at(0);
export const ST_ELLIPSIZE_START = /* @__PURE__ */ n.at(1);
export const ST_ELLIPSIZE_MIDDLE = /* @__PURE__ */ n.at(2);
export const ST_ELLIPSIZE_END = /* @__PURE__ */ n.at(3);
export const StaticBitmapNameStr = s[0];
export const StaticLineNameStr = s[1];
export const StaticTextNameStr = s[2];

export class StaticText extends Control {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'StaticText.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(StaticText, 'StaticText', m, members.StaticText);
export class StaticLine extends Control {
  static GetClassDefaultAttributes(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'StaticLine.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  static GetDefaultSize(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'StaticLine.GetDefaultSize', ['int'], { static: true })(this, a); }
}
rt.defer(StaticLine, 'StaticLine', m, members.StaticLine);
export class StaticBitmap extends Control {
  static GetClassDefaultAttributes(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'StaticBitmap.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(StaticBitmap, 'StaticBitmap', m, members.StaticBitmap);
StaticBitmap.ScaleMode = rt.enumOf('Scale_None Scale_Fill Scale_AspectFit Scale_AspectFill', n, 4);
StaticBitmap.Scale_None = n[4];
StaticBitmap.Scale_Fill = n[5];
StaticBitmap.Scale_AspectFit = n[6];
StaticBitmap.Scale_AspectFill = n[7];
