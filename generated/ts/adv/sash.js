// Generated from swig/interfaces/adv/sash.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './sash.members.js';
import { Window } from '../../../src/core/index.js';
import { Object } from '../../../src/core/index.js';
import { CommandEvent } from '../../../src/core/index.js';
import { Event } from '../../../src/core/index.js';

const m = rt.linkTable(49);
const { numbers: n, strings: s } = constants('sash');

export const SashEdgePosition = rt.enumOf('SASH_TOP SASH_RIGHT SASH_BOTTOM SASH_LEFT SASH_NONE', n, 0);
export const SASH_TOP = /* @__PURE__ */ n.at(0);
export const SASH_RIGHT = /* @__PURE__ */ n.at(1);
export const SASH_BOTTOM = /* @__PURE__ */ n.at(2);
export const SASH_LEFT = /* @__PURE__ */ n.at(3);
export const SASH_NONE = /* @__PURE__ */ n.at(4);
export const SashDragStatus = rt.enumOf('SASH_STATUS_OK SASH_STATUS_OUT_OF_RANGE', n, 5);
export const SASH_STATUS_OK = /* @__PURE__ */ n.at(5);
export const SASH_STATUS_OUT_OF_RANGE = /* @__PURE__ */ n.at(6);
export const SW_NOBORDER = /* @__PURE__ */ n.at(7);
export const SW_BORDER = /* @__PURE__ */ n.at(8);
export const SW_3DSASH = /* @__PURE__ */ n.at(9);
export const SW_3DBORDER = /* @__PURE__ */ n.at(10);
export const SW_3D = /* @__PURE__ */ n.at(11);
export const LayoutOrientation = rt.enumOf('LAYOUT_HORIZONTAL LAYOUT_VERTICAL', n, 12);
export const LAYOUT_HORIZONTAL = /* @__PURE__ */ n.at(12);
export const LAYOUT_VERTICAL = /* @__PURE__ */ n.at(13);
export const LayoutAlignment = rt.enumOf('LAYOUT_NONE LAYOUT_TOP LAYOUT_LEFT LAYOUT_RIGHT LAYOUT_BOTTOM', n, 14);
export const LAYOUT_NONE = /* @__PURE__ */ n.at(14);
export const LAYOUT_TOP = /* @__PURE__ */ n.at(15);
export const LAYOUT_LEFT = /* @__PURE__ */ n.at(16);
export const LAYOUT_RIGHT = /* @__PURE__ */ n.at(17);
export const LAYOUT_BOTTOM = /* @__PURE__ */ n.at(18);
export const wxEVT_CALCULATE_LAYOUT = /* @__PURE__ */ n.at(19);
export const EVT_CALCULATE_LAYOUT = rt.binder('EVT_CALCULATE_LAYOUT', [n[19]], 0);
export const wxEVT_QUERY_LAYOUT_INFO = /* @__PURE__ */ n.at(20);
export const EVT_QUERY_LAYOUT_INFO = rt.binder('EVT_QUERY_LAYOUT_INFO', [n[20]], 0);
export const wxEVT_SASH_DRAGGED = /* @__PURE__ */ n.at(21);
export const EVT_SASH_DRAGGED = rt.binder('EVT_SASH_DRAGGED', [n[21]], 1);
export const EVT_SASH_DRAGGED_RANGE = rt.binder('EVT_SASH_DRAGGED_RANGE', [n[21]], 2);

export class SashWindow extends Window {
}
rt.defer(SashWindow, 'SashWindow', m, members.SashWindow);
export class SashLayoutWindow extends SashWindow {
}
rt.defer(SashLayoutWindow, 'SashLayoutWindow', m, members.SashLayoutWindow);
export class LayoutAlgorithm extends Object {
}
rt.defer(LayoutAlgorithm, 'LayoutAlgorithm', m, members.LayoutAlgorithm);
export class SashEvent extends CommandEvent {
}
rt.defer(SashEvent, 'SashEvent', m, members.SashEvent);
export class QueryLayoutInfoEvent extends Event {
}
rt.defer(QueryLayoutInfoEvent, 'QueryLayoutInfoEvent', m, members.QueryLayoutInfoEvent);
export class CalculateLayoutEvent extends Event {
}
rt.defer(CalculateLayoutEvent, 'CalculateLayoutEvent', m, members.CalculateLayoutEvent);
