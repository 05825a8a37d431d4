// Generated from swig/interfaces/core/box_sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './box_sizer.members.js';
import { Sizer } from './sizer.js';

const m = rt.linkTable(27);
const { numbers: n, strings: s } = constants('box_sizer');

export const FlexSizerGrowMode = rt.enumOf('FLEX_GROWMODE_NONE FLEX_GROWMODE_SPECIFIED FLEX_GROWMODE_ALL', n, 0);
export const FLEX_GROWMODE_NONE = /* @__PURE__ */ n.at(0);
export const FLEX_GROWMODE_SPECIFIED = /* @__PURE__ */ n.at(1);
export const FLEX_GROWMODE_ALL = /* @__PURE__ */ n.at(2);

export class BoxSizer extends Sizer {
}
rt.defer(BoxSizer, 'BoxSizer', m, members.BoxSizer);
export class GridSizer extends Sizer {
}
rt.defer(GridSizer, 'GridSizer', m, members.GridSizer);
export class FlexGridSizer extends GridSizer {
}
rt.defer(FlexGridSizer, 'FlexGridSizer', m, members.FlexGridSizer);
