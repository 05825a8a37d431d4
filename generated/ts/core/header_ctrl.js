// Generated from swig/interfaces/core/header_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './header_ctrl.members.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(76);
const { numbers: n, strings: s } = constants('header_ctrl');

export const COL_WIDTH_DEFAULT = /* @__PURE__ */ n.at(0);
export const COL_WIDTH_AUTOSIZE = /* @__PURE__ */ n.at(1);
export const COL_RESIZABLE = /* @__PURE__ */ n.at(2);
export const COL_SORTABLE = /* @__PURE__ */ n.at(3);
export const COL_REORDERABLE = /* @__PURE__ */ n.at(4);
export const COL_HIDDEN = /* @__PURE__ */ n.at(5);
export const COL_DEFAULT_FLAGS = /* @__PURE__ */ n.at(6);
export const HD_ALLOW_REORDER = /* @__PURE__ */ n.at(7);
export const HD_ALLOW_HIDE = /* @__PURE__ */ n.at(8);
export const HD_BITMAP_ON_RIGHT = /* @__PURE__ */ n.at(9);
export const HD_DEFAULT_STYLE = /* @__PURE__ */ n.at(10);
export const wxEVT_COMMAND_HEADER_BEGIN_REORDER = /* @__PURE__ */ n.at(11);
export const wxEVT_COMMAND_HEADER_BEGIN_RESIZE = /* @__PURE__ */ n.at(12);
export const wxEVT_COMMAND_HEADER_CLICK = /* @__PURE__ */ n.at(13);
export const wxEVT_COMMAND_HEADER_DCLICK = /* @__PURE__ */ n.at(14);
export const wxEVT_COMMAND_HEADER_DRAGGING_CANCELLED = /* @__PURE__ */ n.at(15);
export const wxEVT_COMMAND_HEADER_END_REORDER = /* @__PURE__ */ n.at(16);
export const wxEVT_COMMAND_HEADER_END_RESIZE = /* @__PURE__ */ n.at(17);
export const wxEVT_COMMAND_HEADER_MIDDLE_CLICK = /* @__PURE__ */ n.at(18);
export const wxEVT_COMMAND_HEADER_MIDDLE_DCLICK = /* @__PURE__ */ n.at(19);
export const wxEVT_COMMAND_HEADER_RESIZING = /* @__PURE__ */ n.at(20);
export const wxEVT_COMMAND_HEADER_RIGHT_CLICK = /* @__PURE__ */ n.at(21);
export const wxEVT_COMMAND_HEADER_RIGHT_DCLICK = /* @__PURE__ */ n.at(22);
export const wxEVT_COMMAND_HEADER_SEPARATOR_DCLICK = /* @__PURE__ */ n.at(23);
export const HeaderCtrlNameStr = s[0];
export const wxEVT_HEADER_BEGIN_REORDER = /* @__PURE__ */ n.at(24);
export const EVT_HEADER_BEGIN_REORDER = rt.binder('EVT_HEADER_BEGIN_REORDER', [n[24]], 0);
export const wxEVT_HEADER_BEGIN_RESIZE = /* @__PURE__ */ n.at(25);
export const EVT_HEADER_BEGIN_RESIZE = rt.binder('EVT_HEADER_BEGIN_RESIZE', [n[25]], 0);
export const wxEVT_HEADER_CLICK = /* @__PURE__ */ n.at(26);
export const EVT_HEADER_CLICK = rt.binder('EVT_HEADER_CLICK', [n[26]], 0);
export const wxEVT_HEADER_DCLICK = /* @__PURE__ */ n.at(27);
export const EVT_HEADER_DCLICK = rt.binder('EVT_HEADER_DCLICK', [n[27]], 0);
export const wxEVT_HEADER_DRAGGING_CANCELLED = /* @__PURE__ */ n.at(28);
export const EVT_HEADER_DRAGGING_CANCELLED = rt.binder('EVT_HEADER_DRAGGING_CANCELLED', [n[28]], 0);
export const wxEVT_HEADER_END_REORDER = /* @__PURE__ */ n.at(29);
export const EVT_HEADER_END_REORDER = rt.binder('EVT_HEADER_END_REORDER', [n[29]], 0);
export const wxEVT_HEADER_END_RESIZE = /* @__PURE__ */ n.at(30);
export const EVT_HEADER_END_RESIZE = rt.binder('EVT_HEADER_END_RESIZE', [n[30]], 0);
export const wxEVT_HEADER_MIDDLE_CLICK = /* @__PURE__ */ n.at(31);
export const EVT_HEADER_MIDDLE_CLICK = rt.binder('EVT_HEADER_MIDDLE_CLICK', [n[31]], 0);
export const wxEVT_HEADER_MIDDLE_DCLICK = /* @__PURE__ */ n.at(32);
export const EVT_HEADER_MIDDLE_DCLICK = rt.binder('EVT_HEADER_MIDDLE_DCLICK', [n[32]], 0);
export const wxEVT_HEADER_RESIZING = /* @__PURE__ */ n.at(33);
export const EVT_HEADER_RESIZING = rt.binder('EVT_HEADER_RESIZING', [n[33]], 0);
export const wxEVT_HEADER_RIGHT_CLICK = /* @__PURE__ */ n.at(34);
export const EVT_HEADER_RIGHT_CLICK = rt.binder('EVT_HEADER_RIGHT_CLICK', [n[34]], 0);
export const wxEVT_HEADER_RIGHT_DCLICK = /* @__PURE__ */ n.at(35);
export const EVT_HEADER_RIGHT_DCLICK = rt.binder('EVT_HEADER_RIGHT_DCLICK', [n[35]], 0);
export const wxEVT_HEADER_SEPARATOR_DCLICK = /* @__PURE__ */ n.at(36);
export const EVT_HEADER_SEPARATOR_DCLICK = rt.binder('EVT_HEADER_SEPARATOR_DCLICK', [n[36]], 0);

export class HeaderColumn extends rt.Wrapper {
}
rt.defer(HeaderColumn, 'HeaderColumn', m, members.HeaderColumn);
export class SettableHeaderColumn extends HeaderColumn {
}
rt.defer(SettableHeaderColumn, 'SettableHeaderColumn', m, members.SettableHeaderColumn);
export class HeaderColumnSimple extends SettableHeaderColumn {
}
rt.defer(HeaderColumnSimple, 'HeaderColumnSimple', m, members.HeaderColumnSimple);
export class HeaderCtrl extends Control {
  static MoveColumnInOrderArray(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'HeaderCtrl.MoveColumnInOrderArray', ['int* order:int* idx:int pos:uint'], { static: true })(this, a); }
}
rt.defer(HeaderCtrl, 'HeaderCtrl', m, members.HeaderCtrl);
export class HeaderCtrlSimple extends HeaderCtrl {
}
rt.defer(HeaderCtrlSimple, 'HeaderCtrlSimple', m, members.HeaderCtrlSimple);
export class HeaderCtrlEvent extends NotifyEvent {
}
rt.defer(HeaderCtrlEvent, 'HeaderCtrlEvent', m, members.HeaderCtrlEvent);
