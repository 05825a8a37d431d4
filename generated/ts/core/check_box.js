// Generated from swig/interfaces/core/check_box.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './check_box.members.js';
import { Control } from './control.js';

const m = rt.linkTable(43);
const { numbers: n, strings: s } = constants('check_box');

export const CheckBoxState = rt.enumOf('CHK_UNCHECKED CHK_CHECKED CHK_UNDETERMINED', n, 0);
export const CHK_UNCHECKED = /* @__PURE__ */ n.at(0);
export const CHK_CHECKED = /* @__PURE__ */ n.at(1);
export const CHK_UNDETERMINED = /* @__PURE__ */ n.at(2);
export const CHK_2STATE = /* @__PURE__ */ n.at(3);
export const CHK_3STATE = /* @__PURE__ */ n.at(4);
export const CHK_ALLOW_3RD_STATE_FOR_USER = /* @__PURE__ */ n.at(5);
export const wxEVT_COMMAND_CHECKBOX_CLICKED = /* @__PURE__ */ n.at(6);
export const wxEVT_COMMAND_RADIOBOX_SELECTED = /* @__PURE__ */ n.at(7);
export const wxEVT_COMMAND_RADIOBUTTON_SELECTED = /* @__PURE__ */ n.at(8);
export const CheckBoxNameStr = s[0];
export const RadioBoxNameStr = s[1];
export const RadioButtonNameStr = s[2];
export const wxEVT_CHECKBOX = /* @__PURE__ */ n.at(9);
export const EVT_CHECKBOX = rt.binder('EVT_CHECKBOX', [n[9]], 1);
export const wxEVT_RADIOBOX = /* @__PURE__ */ n.at(10);
export const EVT_RADIOBOX = rt.binder('EVT_RADIOBOX', [n[10]], 1);
export const wxEVT_RADIOBUTTON = /* @__PURE__ */ n.at(11);
export const EVT_RADIOBUTTON = rt.binder('EVT_RADIOBUTTON', [n[11]], 1);

export class CheckBox extends Control {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'CheckBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(CheckBox, 'CheckBox', m, members.CheckBox);
export class RadioButton extends Control {
  static GetClassDefaultAttributes(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'RadioButton.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(RadioButton, 'RadioButton', m, members.RadioButton);
export class RadioBox extends Control {
  static GetClassDefaultAttributes(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'RadioBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(RadioBox, 'RadioBox', m, members.RadioBox);
