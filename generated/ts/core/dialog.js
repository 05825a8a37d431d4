// Generated from swig/interfaces/core/dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './dialog.members.js';
import { TopLevelWindow } from './toplevel.js';
import { Object } from './object.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(40);
const { numbers: n, strings: s } = constants('dialog');

export const DialogLayoutAdaptationMode = rt.enumOf('DIALOG_ADAPTATION_MODE_DEFAULT DIALOG_ADAPTATION_MODE_ENABLED DIALOG_ADAPTATION_MODE_DISABLED', n, 0);
export const DIALOG_ADAPTATION_MODE_DEFAULT = /* @__PURE__ */ n.at(0);
export const DIALOG_ADAPTATION_MODE_ENABLED = /* @__PURE__ */ n.at(1);
export const DIALOG_ADAPTATION_MODE_DISABLED = /* @__PURE__ */ n.at(2);
export const DIALOG_NO_PARENT = /* @__PURE__ */ n.at(3);
export const DEFAULT_DIALOG_STYLE = /* @__PURE__ */ n.at(4);
export const DIALOG_ADAPTATION_NONE = /* @__PURE__ */ n.at(5);
export const DIALOG_ADAPTATION_STANDARD_SIZER = /* @__PURE__ */ n.at(6);
export const DIALOG_ADAPTATION_ANY_SIZER = /* @__PURE__ */ n.at(7);
export const DIALOG_ADAPTATION_LOOSE_BUTTONS = /* @__PURE__ */ n.at(8);
export const DialogNameStr = s[0];
export const wxEVT_WINDOW_MODAL_DIALOG_CLOSED = /* @__PURE__ */ n.at(9);
export const EVT_WINDOW_MODAL_DIALOG_CLOSED = rt.binder('EVT_WINDOW_MODAL_DIALOG_CLOSED', [n[9]], 0);

export class Dialog extends TopLevelWindow {
  static EnableLayoutAdaptation(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Dialog.EnableLayoutAdaptation', ['void enable:bool'], { static: true })(this, a); }
  static IsLayoutAdaptationEnabled(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Dialog.IsLayoutAdaptationEnabled', ['bool'], { static: true })(this, a); }
  static GetLayoutAdapter(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Dialog.GetLayoutAdapter', ['DialogLayoutAdapter?'], { static: true })(this, a); }
  static SetLayoutAdapter(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Dialog.SetLayoutAdapter', ['DialogLayoutAdapter? adapter:DialogLayoutAdapter?'], { static: true })(this, a); }
}
rt.defer(Dialog, 'Dialog', m, members.Dialog);
export class DialogLayoutAdapter extends Object {
}
rt.defer(DialogLayoutAdapter, 'DialogLayoutAdapter', m, members.DialogLayoutAdapter);
export class ModalDialogHook extends rt.Wrapper {
}
rt.defer(ModalDialogHook, 'ModalDialogHook', m, members.ModalDialogHook);
export class WindowModalDialogEvent extends CommandEvent {
}
rt.defer(WindowModalDialogEvent, 'WindowModalDialogEvent', m, members.WindowModalDialogEvent);
