// Generated from swig/interfaces/core/spin.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './spin.members.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(47);
const { numbers: n, strings: s } = constants('spin');

export const wxEVT_COMMAND_SPINCTRLDOUBLE_UPDATED = /* @__PURE__ */ n.at(0);
export const wxEVT_COMMAND_SPINCTRL_UPDATED = /* @__PURE__ */ n.at(1);
export const wxEVT_SPIN = /* @__PURE__ */ n.at(2);
export const EVT_SPIN = rt.binder('EVT_SPIN', [n[2]], 1);
export const wxEVT_SPINCTRL = /* @__PURE__ */ n.at(3);
export const EVT_SPINCTRL = rt.binder('EVT_SPINCTRL', [n[3]], 1);
export const wxEVT_SPINCTRLDOUBLE = /* @__PURE__ */ n.at(4);
export const EVT_SPINCTRLDOUBLE = rt.binder('EVT_SPINCTRLDOUBLE', [n[4]], 1);
export const wxEVT_SPIN_DOWN = /* @__PURE__ */ n.at(5);
export const EVT_SPIN_DOWN = rt.binder('EVT_SPIN_DOWN', [n[5]], 1);
export const wxEVT_SPIN_UP = /* @__PURE__ */ n.at(6);
export const EVT_SPIN_UP = rt.binder('EVT_SPIN_UP', [n[6]], 1);

export class SpinButton extends Control {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SpinButton.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(SpinButton, 'SpinButton', m, members.SpinButton);
export class SpinCtrl extends Control {
  static GetClassDefaultAttributes(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SpinCtrl.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(SpinCtrl, 'SpinCtrl', m, members.SpinCtrl);
export class SpinCtrlDouble extends Control {
  static GetClassDefaultAttributes(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SpinCtrlDouble.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(SpinCtrlDouble, 'SpinCtrlDouble', m, members.SpinCtrlDouble);
export class SpinEvent extends NotifyEvent {
}
rt.defer(SpinEvent, 'SpinEvent', m, members.SpinEvent);
export class SpinDoubleEvent extends NotifyEvent {
}
rt.defer(SpinDoubleEvent, 'SpinDoubleEvent', m, members.SpinDoubleEvent);
