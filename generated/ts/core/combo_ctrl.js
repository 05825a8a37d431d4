// Generated from swig/interfaces/core/combo_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './combo_ctrl.members.js';
import { Control } from './control.js';

const m = rt.linkTable(93);
const { numbers: n, strings: s } = constants('combo_ctrl');

export const CC_SPECIAL_DCLICK = /* @__PURE__ */ n.at(0);
export const CC_STD_BUTTON = /* @__PURE__ */ n.at(1);

export class ComboCtrlFeatures extends rt.Wrapper {
}
rt.defer(ComboCtrlFeatures, 'ComboCtrlFeatures', [], members.ComboCtrlFeatures);
ComboCtrlFeatures.MovableButton = n[2];
ComboCtrlFeatures.BitmapButton = n[3];
ComboCtrlFeatures.ButtonSpacing = n[4];
ComboCtrlFeatures.TextIndent = n[5];
ComboCtrlFeatures.PaintControl = n[6];
ComboCtrlFeatures.PaintWritable = n[7];
ComboCtrlFeatures.Borderless = n[8];
ComboCtrlFeatures.All = n[9];
export class ComboPopup extends rt.Wrapper {
}
rt.defer(ComboPopup, 'ComboPopup', m, members.ComboPopup);
export class ComboCtrl extends Control {
  static GetFeatures(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ComboCtrl.GetFeatures', ['int'], { static: true })(this, a); }
}
rt.defer(ComboCtrl, 'ComboCtrl', m, members.ComboCtrl);
ComboCtrl.ShowBelow = n[10];
ComboCtrl.ShowAbove = n[11];
ComboCtrl.CanDeferShow = n[12];
