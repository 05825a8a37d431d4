// Generated from swig/interfaces/core/static_box.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './static_box.members.js';
import { Control } from './control.js';
import { BoxSizer } from './box_sizer.js';

const m = rt.linkTable(15);
const { numbers: n, strings: s } = constants('static_box');

export const EXTEND_LAST_ON_EACH_LINE = /* @__PURE__ */ n.at(0);
export const REMOVE_LEADING_SPACES = /* @__PURE__ */ n.at(1);
export const WRAPSIZER_DEFAULT_FLAGS = /* @__PURE__ */ n.at(2);
export const StaticBoxNameStr = s[0];

export class StaticBox extends Control {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'StaticBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(StaticBox, 'StaticBox', m, members.StaticBox);
export class StaticBoxSizer extends BoxSizer {
}
rt.defer(StaticBoxSizer, 'StaticBoxSizer', m, members.StaticBoxSizer);
export class StdDialogButtonSizer extends BoxSizer {
}
rt.defer(StdDialogButtonSizer, 'StdDialogButtonSizer', m, members.StdDialogButtonSizer);
export class WrapSizer extends BoxSizer {
}
rt.defer(WrapSizer, 'WrapSizer', m, members.WrapSizer);
