// Generated from swig/interfaces/core/help.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './help.members.js';
import { CommandEvent } from './event.js';
import { Object } from './object.js';
import { BitmapButton } from './button.js';

const m = rt.linkTable(13);
const { numbers: n, strings: s } = constants('help');

export const wxEVT_HELP = /* @__PURE__ */ n.at(3);
export const EVT_HELP = rt.binder('EVT_HELP', [n[3]], 1);
export const EVT_HELP_RANGE = rt.binder('EVT_HELP_RANGE', [n[3]], 2);
export const wxEVT_DETAILED_HELP = /* @__PURE__ */ n.at(4);
export const EVT_DETAILED_HELP = rt.binder('EVT_DETAILED_HELP', [n[4]], 1);
export const EVT_DETAILED_HELP_RANGE = rt.binder('EVT_DETAILED_HELP_RANGE', [n[4]], 2);

export class HelpEvent extends CommandEvent {
}
rt.defer(HelpEvent, 'HelpEvent', m, members.HelpEvent);
HelpEvent.Origin = rt.enumOf('Origin_Unknown Origin_Keyboard Origin_HelpButton', n, 0);
HelpEvent.Origin_Unknown = n[0];
HelpEvent.Origin_Keyboard = n[1];
HelpEvent.Origin_HelpButton = n[2];
export class HelpProvider extends rt.Wrapper {
  static Get(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'HelpProvider.Get', ['HelpProvider?'], { static: true, headless: true })(this, a); }
  static Set(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'HelpProvider.Set', ['HelpProvider? helpProvider:HelpProvider?'], { static: true, headless: true })(this, a); }
}
rt.defer(HelpProvider, 'HelpProvider', m, members.HelpProvider);
export class SimpleHelpProvider extends HelpProvider {
}
rt.defer(SimpleHelpProvider, 'SimpleHelpProvider', [], members.SimpleHelpProvider);
export class ContextHelp extends Object {
}
rt.defer(ContextHelp, 'ContextHelp', m, members.ContextHelp);
export class ContextHelpButton extends BitmapButton {
}
rt.defer(ContextHelpButton, 'ContextHelpButton', [], members.ContextHelpButton);
