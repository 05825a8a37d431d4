// Generated from swig/interfaces/adv/about.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './about.members.js';
import { Frame } from '../../../src/core/index.js';

const m = rt.linkTable(50);
const { numbers: n, strings: s } = constants('about');

export const SPLASH_CENTRE_ON_PARENT = /* @__PURE__ */ n.at(0);
export const SPLASH_CENTRE_ON_SCREEN = /* @__PURE__ */ n.at(1);
export const SPLASH_NO_CENTRE = /* @__PURE__ */ n.at(2);
export const SPLASH_TIMEOUT = /* @__PURE__ */ n.at(3);
export const SPLASH_NO_TIMEOUT = /* @__PURE__ */ n.at(4);
export const SPLASH_CENTER_ON_PARENT = /* @__PURE__ */ n.at(0);
export const SPLASH_CENTER_ON_SCREEN = /* @__PURE__ */ n.at(1);
export const SPLASH_NO_CENTER = /* @__PURE__ */ n.at(2);

export class AboutDialogInfo extends rt.Wrapper {
}
rt.defer(AboutDialogInfo, 'AboutDialogInfo', m, members.AboutDialogInfo);
export class SplashScreen extends Frame {
}
rt.defer(SplashScreen, 'SplashScreen', m, members.SplashScreen);
export class TipProvider extends rt.Wrapper {
}
rt.defer(TipProvider, 'TipProvider', m, members.TipProvider);
export function AboutBox(...a) { return m[46] ? m[46](null, a) : rt.link(m, 46, 'AboutBox', ['void info:AboutDialogInfo parent=Window?'], { static: true })(null, a); }
export function GenericAboutBox(...a) { return m[47] ? m[47](null, a) : rt.link(m, 47, 'GenericAboutBox', ['void info:AboutDialogInfo parent=Window?'], { static: true })(null, a); }
export function CreateFileTipProvider(...a) { return m[48] ? m[48](null, a) : rt.link(m, 48, 'CreateFileTipProvider', ['TipProvider filename:string currentTip:ulong'], { static: true })(null, a); }
export function ShowTip(...a) { return m[49] ? m[49](null, a) : rt.link(m, 49, 'ShowTip', ['bool parent:Window? tipProvider:TipProvider showAtStartup=bool'], { static: true })(null, a); }
