// Generated from swig/interfaces/core/splitter.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './splitter.members.js';
import { Window } from './window.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(29);
const { numbers: n, strings: s } = constants('splitter');

export const SplitMode = rt.enumOf('SPLIT_HORIZONTAL SPLIT_VERTICAL', n, 0);
export const SPLIT_HORIZONTAL = /* @__PURE__ */ n.at(0);
export const SPLIT_VERTICAL = /* @__PURE__ */ n.at(1);
export const SPLIT_DRAG_NONE = /* @__PURE__ */ n.at(2);
export const SPLIT_DRAG_DRAGGING = /* @__PURE__ */ n.at(3);
export const SPLIT_DRAG_LEFT_DOWN = /* @__PURE__ */ n.at(4);
export const SP_NOBORDER = /* @__PURE__ */ n.at(5);
export const SP_THIN_SASH = /* @__PURE__ */ n.at(6);
export const SP_NOSASH = /* @__PURE__ */ n.at(7);
export const SP_PERMIT_UNSPLIT = /* @__PURE__ */ n.at(8);
export const SP_LIVE_UPDATE = /* @__PURE__ */ n.at(9);
export const SP_3DSASH = /* @__PURE__ */ n.at(10);
export const SP_3DBORDER = /* @__PURE__ */ n.at(11);
export const SP_NO_XP_THEME = /* @__PURE__ */ n.at(12);
export const SP_BORDER = /* @__PURE__ */ n.at(13);
export const SP_3D = /* @__PURE__ */ n.at(14);
export const wxEVT_COMMAND_SPLITTER_DOUBLECLICKED = /* @__PURE__ */ n.at(15);
export const wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGED = /* @__PURE__ */ n.at(16);
export const wxEVT_COMMAND_SPLITTER_SASH_POS_CHANGING = /* @__PURE__ */ n.at(17);
export const wxEVT_COMMAND_SPLITTER_UNSPLIT = /* @__PURE__ */ n.at(18);
export const wxEVT_SPLITTER_SASH_POS_RESIZE = /* @__PURE__ */ n.at(19);
export const EVT_SPLITTER_DCLICK = rt.binder('EVT_SPLITTER_DCLICK', [n[20]], 1);
export const wxEVT_SPLITTER_DOUBLECLICKED = /* @__PURE__ */ n.at(20);
export const EVT_SPLITTER_DOUBLECLICKED = rt.binder('EVT_SPLITTER_DOUBLECLICKED', [n[20]], 1);
export const wxEVT_SPLITTER_SASH_POS_CHANGED = /* @__PURE__ */ n.at(21);
export const EVT_SPLITTER_SASH_POS_CHANGED = rt.binder('EVT_SPLITTER_SASH_POS_CHANGED', [n[21]], 1);
export const wxEVT_SPLITTER_SASH_POS_CHANGING = /* @__PURE__ */ n.at(22);
export const EVT_SPLITTER_SASH_POS_CHANGING = rt.binder('EVT_SPLITTER_SASH_POS_CHANGING', [n[22]], 1);
export const wxEVT_SPLITTER_UNSPLIT = /* @__PURE__ */ n.at(23);
export const EVT_SPLITTER_UNSPLIT = rt.binder('EVT_SPLITTER_UNSPLIT', [n[23]], 1);

export class SplitterWindow extends Window {
}
rt.defer(SplitterWindow, 'SplitterWindow', m, members.SplitterWindow);
export class SplitterEvent extends NotifyEvent {
}
rt.defer(SplitterEvent, 'SplitterEvent', m, members.SplitterEvent);
