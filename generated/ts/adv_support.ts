// Generated from swig/interfaces/internal/adv_support.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(2);


export function StartWizard(wizard: wx.Wizard, firstPage: wx.WizardPage): void;
export function StartWizard(...args: rt.Keywords<{ wizard: wx.Wizard; firstPage: wx.WizardPage }, ['wizard', 'firstPage']>): void;
export function StartWizard(...none: never): void;
export function StartWizard(...none: never): void;
export function StartWizard<A extends unknown[]>(...args: rt.Explained<A, { wizard: wx.Wizard; firstPage: wx.WizardPage }, ['wizard', 'firstPage']>): void;
export function StartWizard(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'StartWizard', ['void wizard:Wizard firstPage:WizardPage'], { static: true })(null, a); }
export function ShowAboutBoxThen(onEnd: unknown, info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
export function ShowAboutBoxThen(...args: rt.Keywords<{ onEnd: unknown; info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['onEnd', 'info', 'parent']>): void;
export function ShowAboutBoxThen(...none: never): void;
export function ShowAboutBoxThen(...none: never): void;
export function ShowAboutBoxThen<A extends unknown[]>(...args: rt.Explained<A, { onEnd: unknown; info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['onEnd', 'info', 'parent']>): void;
export function ShowAboutBoxThen(...a: unknown[]): unknown { return m[1] ? m[1](null, a) : rt.link(m, 1, 'ShowAboutBoxThen', ['void onEnd:value info:AboutDialogInfo parent=Window?'], { static: true })(null, a); }
