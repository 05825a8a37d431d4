// Generated from swig/interfaces/adv/wizard.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './wizard.members.js';
import { Panel } from '../../../src/core/index.js';
import { Dialog } from '../../../src/core/index.js';
import { NotifyEvent } from '../../../src/core/index.js';

const m = rt.linkTable(43);
const { numbers: n, strings: s } = constants('wizard');

export const WIZARD_EX_HELPBUTTON = /* @__PURE__ */ n.at(0);
export const WIZARD_VALIGN_TOP = /* @__PURE__ */ n.at(1);
export const WIZARD_VALIGN_CENTRE = /* @__PURE__ */ n.at(2);
export const WIZARD_VALIGN_BOTTOM = /* @__PURE__ */ n.at(3);
export const WIZARD_HALIGN_LEFT = /* @__PURE__ */ n.at(4);
export const WIZARD_HALIGN_CENTRE = /* @__PURE__ */ n.at(5);
export const WIZARD_HALIGN_RIGHT = /* @__PURE__ */ n.at(6);
export const WIZARD_TILE = /* @__PURE__ */ n.at(7);
export const PropertySheetDialogFlags = rt.enumOf('PROPSHEET_DEFAULT PROPSHEET_NOTEBOOK PROPSHEET_TOOLBOOK PROPSHEET_CHOICEBOOK PROPSHEET_LISTBOOK PROPSHEET_BUTTONTOOLBOOK PROPSHEET_TREEBOOK PROPSHEET_SHRINKTOFIT', n, 8);
export const PROPSHEET_DEFAULT = /* @__PURE__ */ n.at(8);
export const PROPSHEET_NOTEBOOK = /* @__PURE__ */ n.at(9);
export const PROPSHEET_TOOLBOOK = /* @__PURE__ */ n.at(10);
export const PROPSHEET_CHOICEBOOK = /* @__PURE__ */ n.at(11);
export const PROPSHEET_LISTBOOK = /* @__PURE__ */ n.at(12);
export const PROPSHEET_BUTTONTOOLBOOK = /* @__PURE__ */ n.at(13);
export const PROPSHEET_TREEBOOK = /* @__PURE__ */ n.at(14);
export const PROPSHEET_SHRINKTOFIT = /* @__PURE__ */ n.at(15);
export const wxEVT_WIZARD_BEFORE_PAGE_CHANGED = /* @__PURE__ */ n.at(16);
export const EVT_WIZARD_BEFORE_PAGE_CHANGED = rt.binder('EVT_WIZARD_BEFORE_PAGE_CHANGED', [n[16]], 1);
export const wxEVT_WIZARD_CANCEL = /* @__PURE__ */ n.at(17);
export const EVT_WIZARD_CANCEL = rt.binder('EVT_WIZARD_CANCEL', [n[17]], 1);
export const wxEVT_WIZARD_FINISHED = /* @__PURE__ */ n.at(18);
export const EVT_WIZARD_FINISHED = rt.binder('EVT_WIZARD_FINISHED', [n[18]], 1);
export const wxEVT_WIZARD_HELP = /* @__PURE__ */ n.at(19);
export const EVT_WIZARD_HELP = rt.binder('EVT_WIZARD_HELP', [n[19]], 1);
export const wxEVT_WIZARD_PAGE_CHANGED = /* @__PURE__ */ n.at(20);
export const EVT_WIZARD_PAGE_CHANGED = rt.binder('EVT_WIZARD_PAGE_CHANGED', [n[20]], 1);
export const wxEVT_WIZARD_PAGE_CHANGING = /* @__PURE__ */ n.at(21);
export const EVT_WIZARD_PAGE_CHANGING = rt.binder('EVT_WIZARD_PAGE_CHANGING', [n[21]], 1);
export const wxEVT_WIZARD_PAGE_SHOWN = /* @__PURE__ */ n.at(22);
export const EVT_WIZARD_PAGE_SHOWN = rt.binder('EVT_WIZARD_PAGE_SHOWN', [n[22]], 1);

export class WizardPage extends Panel {
}
rt.defer(WizardPage, 'WizardPage', m, members.WizardPage);
export class WizardPageSimple extends WizardPage {
  static Chain(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'WizardPageSimple.Chain', ['void first:WizardPageSimple second:WizardPageSimple'], { static: true })(this, a); }
}
rt.defer(WizardPageSimple, 'WizardPageSimple', m, members.WizardPageSimple);
export class Wizard extends Dialog {
}
rt.defer(Wizard, 'Wizard', m, members.Wizard);
export class WizardEvent extends NotifyEvent {
}
rt.defer(WizardEvent, 'WizardEvent', m, members.WizardEvent);
export class PropertySheetDialog extends Dialog {
}
rt.defer(PropertySheetDialog, 'PropertySheetDialog', m, members.PropertySheetDialog);
