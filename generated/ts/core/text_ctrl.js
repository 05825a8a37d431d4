// Generated from swig/interfaces/core/text_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './text_ctrl.members.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(129);
const { numbers: n, strings: s } = constants('text_ctrl');

export const TextCtrlHitTestResult = rt.enumOf('TE_HT_UNKNOWN TE_HT_BEFORE TE_HT_ON_TEXT TE_HT_BELOW TE_HT_BEYOND', n, 0);
export const TE_HT_UNKNOWN = /* @__PURE__ */ n.at(0);
export const TE_HT_BEFORE = /* @__PURE__ */ n.at(1);
export const TE_HT_ON_TEXT = /* @__PURE__ */ n.at(2);
export const TE_HT_BELOW = /* @__PURE__ */ n.at(3);
export const TE_HT_BEYOND = /* @__PURE__ */ n.at(4);
export const TE_NO_VSCROLL = /* @__PURE__ */ n.at(5);
export const TE_READONLY = /* @__PURE__ */ n.at(6);
export const TE_MULTILINE = /* @__PURE__ */ n.at(7);
export const TE_PROCESS_TAB = /* @__PURE__ */ n.at(8);
export const TE_LEFT = /* @__PURE__ */ n.at(9);
export const TE_CENTER = /* @__PURE__ */ n.at(10);
export const TE_RIGHT = /* @__PURE__ */ n.at(11);
export const TE_CENTRE = /* @__PURE__ */ n.at(12);
export const TE_RICH = /* @__PURE__ */ n.at(13);
export const TE_PROCESS_ENTER = /* @__PURE__ */ n.at(14);
export const TE_PASSWORD = /* @__PURE__ */ n.at(15);
export const TE_AUTO_URL = /* @__PURE__ */ n.at(16);
export const TE_NOHIDESEL = /* @__PURE__ */ n.at(17);
export const TE_DONTWRAP = /* @__PURE__ */ n.at(18);
export const TE_CHARWRAP = /* @__PURE__ */ n.at(19);
export const TE_WORDWRAP = /* @__PURE__ */ n.at(20);
export const TE_BESTWRAP = /* @__PURE__ */ n.at(21);
export const TE_RICH2 = /* @__PURE__ */ n.at(22);
export const TEXT_TYPE_ANY = /* @__PURE__ */ n.at(23);
export const wxEVT_COMMAND_TEXT_ENTER = /* @__PURE__ */ n.at(24);
export const wxEVT_COMMAND_TEXT_MAXLEN = /* @__PURE__ */ n.at(25);
export const wxEVT_COMMAND_TEXT_UPDATED = /* @__PURE__ */ n.at(26);
export const wxEVT_COMMAND_TEXT_URL = /* @__PURE__ */ n.at(27);
export const wxEVT_COMMAND_SEARCHCTRL_CANCEL_BTN = /* @__PURE__ */ n.at(28);
export const wxEVT_COMMAND_SEARCHCTRL_SEARCH_BTN = /* @__PURE__ */ n.at(29);
export const SearchCtrlNameStr = s[0];
export const TextCtrlNameStr = s[1];
export const wxEVT_TEXT = /* @__PURE__ */ n.at(30);
export const EVT_TEXT = rt.binder('EVT_TEXT', [n[30]], 1);
export const wxEVT_TEXT_ENTER = /* @__PURE__ */ n.at(31);
export const EVT_TEXT_ENTER = rt.binder('EVT_TEXT_ENTER', [n[31]], 1);
export const wxEVT_TEXT_MAXLEN = /* @__PURE__ */ n.at(32);
export const EVT_TEXT_MAXLEN = rt.binder('EVT_TEXT_MAXLEN', [n[32]], 1);
export const wxEVT_TEXT_URL = /* @__PURE__ */ n.at(33);
export const EVT_TEXT_URL = rt.binder('EVT_TEXT_URL', [n[33]], 1);
export const wxEVT_SEARCH = /* @__PURE__ */ n.at(34);
export const EVT_SEARCH = rt.binder('EVT_SEARCH', [n[34]], 1);
export const wxEVT_SEARCHCTRL_CANCEL_BTN = /* @__PURE__ */ n.at(35);
export const EVT_SEARCHCTRL_CANCEL_BTN = rt.binder('EVT_SEARCHCTRL_CANCEL_BTN', [n[35]], 1);
export const wxEVT_SEARCHCTRL_SEARCH_BTN = /* @__PURE__ */ n.at(36);
export const EVT_SEARCHCTRL_SEARCH_BTN = rt.binder('EVT_SEARCHCTRL_SEARCH_BTN', [n[36]], 1);
export const wxEVT_SEARCH_CANCEL = /* @__PURE__ */ n.at(37);
export const EVT_SEARCH_CANCEL = rt.binder('EVT_SEARCH_CANCEL', [n[37]], 1);

export class TextCtrl extends Control {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextCtrl.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(TextCtrl, 'TextCtrl', m, members.TextCtrl);
export class TextUrlEvent extends CommandEvent {
}
rt.defer(TextUrlEvent, 'TextUrlEvent', m, members.TextUrlEvent);
export class SearchCtrl extends Control {
}
rt.defer(SearchCtrl, 'SearchCtrl', m, members.SearchCtrl);
