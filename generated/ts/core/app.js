// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './app.members.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(68);
const { numbers: n, strings: s } = constants('app');

export const AppAssertMode = rt.enumOf('APP_ASSERT_SUPPRESS APP_ASSERT_EXCEPTION APP_ASSERT_DIALOG APP_ASSERT_LOG', n, 0);
export const APP_ASSERT_SUPPRESS = /* @__PURE__ */ n.at(0);
export const APP_ASSERT_EXCEPTION = /* @__PURE__ */ n.at(1);
export const APP_ASSERT_DIALOG = /* @__PURE__ */ n.at(2);
export const APP_ASSERT_LOG = /* @__PURE__ */ n.at(3);

export class AppTraits extends rt.Wrapper {
}
rt.defer(AppTraits, 'AppTraits', m, members.AppTraits);
export class AppConsole extends EvtHandler {
  static GetInstance(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AppConsole.GetInstance', ['AppConsole?'], { static: true })(this, a); }
  static IsMainLoopRunning(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AppConsole.IsMainLoopRunning', ['bool'], { static: true })(this, a); }
}
rt.defer(AppConsole, 'AppConsole', m, members.AppConsole);
export class PyApp extends AppConsole {
  static GetMainTopWindow(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PyApp.GetMainTopWindow', ['Window?'], { static: true })(this, a); }
  static GTKSuppressDiagnostics(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PyApp.GTKSuppressDiagnostics', ['void flags=int'], { static: true })(this, a); }
  static GetMacAboutMenuItemId(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'PyApp.GetMacAboutMenuItemId', ['long'], { static: true })(this, a); }
  static GetMacExitMenuItemId(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'PyApp.GetMacExitMenuItemId', ['long'], { static: true })(this, a); }
  static GetMacHelpMenuTitleName(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PyApp.GetMacHelpMenuTitleName', ['string'], { static: true })(this, a); }
  static GetMacPreferencesMenuItemId(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PyApp.GetMacPreferencesMenuItemId', ['long'], { static: true })(this, a); }
  static SetMacAboutMenuItemId(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PyApp.SetMacAboutMenuItemId', ['void val:long'], { static: true })(this, a); }
  static SetMacExitMenuItemId(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PyApp.SetMacExitMenuItemId', ['void val:long'], { static: true })(this, a); }
  static SetMacHelpMenuTitleName(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PyApp.SetMacHelpMenuTitleName', ['void val:string'], { static: true })(this, a); }
  static SetMacPreferencesMenuItemId(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PyApp.SetMacPreferencesMenuItemId', ['void val:long'], { static: true })(this, a); }
  static GetComCtl32Version(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PyApp.GetComCtl32Version', ['int'], { static: true })(this, a); }
}
rt.defer(PyApp, 'PyApp', m, members.PyApp);
export function SafeYield(...a) { return m[63] ? m[63](null, a) : rt.link(m, 63, 'SafeYield', ['bool win=Window? onlyIfNeeded=bool'], { static: true })(null, a); }
export function Yield(...a) { return m[64] ? m[64](null, a) : rt.link(m, 64, 'Yield', ['bool'], { static: true })(null, a); }
export function YieldIfNeeded(...a) { return m[65] ? m[65](null, a) : rt.link(m, 65, 'YieldIfNeeded', ['bool'], { static: true })(null, a); }
export function WakeUpIdle(...a) { return m[66] ? m[66](null, a) : rt.link(m, 66, 'WakeUpIdle', ['void'], { static: true })(null, a); }
export function DisableAsserts(...a) { return m[67] ? m[67](null, a) : rt.link(m, 67, 'DisableAsserts', ['void'], { static: true, headless: true })(null, a); }
