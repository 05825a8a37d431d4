// Generated from swig/interfaces/adv/internal/adv_support.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function StartWizard(wizard: wx.Wizard, firstPage: wx.WizardPage): void;
export declare function StartWizard(...args: rt.Keywords<{ wizard: wx.Wizard; firstPage: wx.WizardPage }, ['wizard', 'firstPage']>): void;
export declare function StartWizard(...none: never): void;
export declare function StartWizard(...none: never): void;
export declare function StartWizard<A extends unknown[]>(...args: rt.Explained<A, { wizard: wx.Wizard; firstPage: wx.WizardPage }, ['wizard', 'firstPage']>): void;
export declare function ShowAboutBoxThen(onEnd: unknown, info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
export declare function ShowAboutBoxThen(...args: rt.Keywords<{ onEnd: unknown; info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['onEnd', 'info', 'parent']>): void;
export declare function ShowAboutBoxThen(...none: never): void;
export declare function ShowAboutBoxThen(...none: never): void;
export declare function ShowAboutBoxThen<A extends unknown[]>(...args: rt.Explained<A, { onEnd: unknown; info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['onEnd', 'info', 'parent']>): void;
