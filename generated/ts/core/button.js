// Generated from swig/interfaces/core/button.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './button.members.js';
import { Control } from './control.js';

const m = rt.linkTable(28);
const { numbers: n, strings: s } = constants('button');

export const BU_LEFT = /* @__PURE__ */ n.at(0);
export const BU_TOP = /* @__PURE__ */ n.at(1);
export const BU_RIGHT = /* @__PURE__ */ n.at(2);
export const BU_BOTTOM = /* @__PURE__ */ n.at(3);
export const BU_ALIGN_MASK = /* @__PURE__ */ n.at(4);
export const BU_EXACTFIT = /* @__PURE__ */ n.at(5);
export const BU_NOTEXT = /* @__PURE__ */ n.at(6);
export const BU_AUTODRAW = /* @__PURE__ */ n.at(7);
export const wxEVT_COMMAND_TOGGLEBUTTON_CLICKED = /* @__PURE__ */ n.at(8);
export const wxEVT_COMMAND_BUTTON_CLICKED = /* @__PURE__ */ n.at(9);
export const ButtonNameStr = s[0];
export const wxEVT_TOGGLEBUTTON = /* @__PURE__ */ n.at(10);
export const EVT_TOGGLEBUTTON = rt.binder('EVT_TOGGLEBUTTON', [n[10]], 1);
export const wxEVT_BUTTON = /* @__PURE__ */ n.at(11);
export const EVT_BUTTON = rt.binder('EVT_BUTTON', [n[11]], 1);

export class AnyButton extends Control {
}
rt.defer(AnyButton, 'AnyButton', m, members.AnyButton);
export class Button extends AnyButton {
  static GetClassDefaultAttributes(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Button.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  static GetDefaultSize(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Button.GetDefaultSize', ['Size win=Window?'], { static: true })(this, a); }
}
rt.defer(Button, 'Button', m, members.Button);
export class BitmapButton extends Button {
  static NewCloseButton(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'BitmapButton.NewCloseButton', ['BitmapButton parent:Window winid:int name=string'], { static: true })(this, a); }
}
rt.defer(BitmapButton, 'BitmapButton', m, members.BitmapButton);
export class ToggleButton extends AnyButton {
  static GetClassDefaultAttributes(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ToggleButton.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(ToggleButton, 'ToggleButton', m, members.ToggleButton);
export class BitmapToggleButton extends ToggleButton {
}
rt.defer(BitmapToggleButton, 'BitmapToggleButton', m, members.BitmapToggleButton);
