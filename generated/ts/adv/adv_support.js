// Generated from swig/interfaces/adv/internal/adv_support.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(2);


export function StartWizard(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'StartWizard', ['void wizard:Wizard firstPage:WizardPage'], { static: true })(null, a); }
export function ShowAboutBoxThen(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'ShowAboutBoxThen', ['void onEnd:value info:AboutDialogInfo parent=Window?'], { static: true })(null, a); }
