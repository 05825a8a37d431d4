/** wxPython's `wx.adv` module. */
import '../core/index.js';
import './old-names.js';
import './wizard.js';

export * from '../../generated/ts/adv/index.js';
export { AboutBoxAsync, ShowTipAsync } from './dialogs.js';
export { PseudoDC } from './pseudo-dc.js';
export { DatePickerCtrlGeneric as GenericDatePickerCtrl } from '../../generated/ts/adv/calendar.js';
export { WizardPage as PyWizardPage } from '../../generated/ts/adv/wizard.js';
