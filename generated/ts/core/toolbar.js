// Generated from swig/interfaces/core/toolbar.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './toolbar.members.js';
import { Object } from './object.js';
import { Control } from './control.js';

const m = rt.linkTable(83);
const { numbers: n, strings: s } = constants('toolbar');

export const ToolBarToolStyle = rt.enumOf('TOOL_STYLE_BUTTON TOOL_STYLE_SEPARATOR TOOL_STYLE_CONTROL', n, 0);
export const TOOL_STYLE_BUTTON = /* @__PURE__ */ n.at(0);
export const TOOL_STYLE_SEPARATOR = /* @__PURE__ */ n.at(1);
export const TOOL_STYLE_CONTROL = /* @__PURE__ */ n.at(2);
export const TB_HORIZONTAL = /* @__PURE__ */ n.at(3);
export const TB_TOP = /* @__PURE__ */ n.at(4);
export const TB_VERTICAL = /* @__PURE__ */ n.at(5);
export const TB_LEFT = /* @__PURE__ */ n.at(6);
export const TB_FLAT = /* @__PURE__ */ n.at(7);
export const TB_DOCKABLE = /* @__PURE__ */ n.at(8);
export const TB_NOICONS = /* @__PURE__ */ n.at(9);
export const TB_TEXT = /* @__PURE__ */ n.at(10);
export const TB_NODIVIDER = /* @__PURE__ */ n.at(11);
export const TB_NOALIGN = /* @__PURE__ */ n.at(12);
export const TB_HORZ_LAYOUT = /* @__PURE__ */ n.at(13);
export const TB_HORZ_TEXT = /* @__PURE__ */ n.at(14);
export const TB_NO_TOOLTIPS = /* @__PURE__ */ n.at(15);
export const TB_BOTTOM = /* @__PURE__ */ n.at(16);
export const TB_RIGHT = /* @__PURE__ */ n.at(17);
export const TB_DEFAULT_STYLE = /* @__PURE__ */ n.at(18);
export const wxEVT_COMMAND_TOOL_CLICKED = /* @__PURE__ */ n.at(19);
export const wxEVT_COMMAND_TOOL_DROPDOWN_CLICKED = /* @__PURE__ */ n.at(20);
export const wxEVT_COMMAND_TOOL_ENTER = /* @__PURE__ */ n.at(21);
export const wxEVT_COMMAND_TOOL_RCLICKED = /* @__PURE__ */ n.at(22);
export const ToolBarNameStr = s[0];
export const wxEVT_TOOL = /* @__PURE__ */ n.at(23);
export const EVT_TOOL = rt.binder('EVT_TOOL', [n[23]], 1);
export const wxEVT_TOOL_DROPDOWN = /* @__PURE__ */ n.at(24);
export const EVT_TOOL_DROPDOWN = rt.binder('EVT_TOOL_DROPDOWN', [n[24]], 1);
export const wxEVT_TOOL_ENTER = /* @__PURE__ */ n.at(25);
export const EVT_TOOL_ENTER = rt.binder('EVT_TOOL_ENTER', [n[25]], 1);
export const EVT_TOOL_RANGE = rt.binder('EVT_TOOL_RANGE', [n[26]], 2);
export const wxEVT_TOOL_RCLICKED = /* @__PURE__ */ n.at(27);
export const EVT_TOOL_RCLICKED = rt.binder('EVT_TOOL_RCLICKED', [n[27]], 1);
export const EVT_TOOL_RCLICKED_RANGE = rt.binder('EVT_TOOL_RCLICKED_RANGE', [n[27]], 2);

export class ToolBarToolBase extends Object {
}
rt.defer(ToolBarToolBase, 'ToolBarToolBase', m, members.ToolBarToolBase);
export class ToolBar extends Control {
  static GetClassDefaultAttributes(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ToolBar.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(ToolBar, 'ToolBar', m, members.ToolBar);
