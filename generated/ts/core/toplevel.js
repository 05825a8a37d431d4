// Generated from swig/interfaces/core/toplevel.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './toplevel.members.js';
import { Window } from './window.js';

const m = rt.linkTable(40);
const { numbers: n, strings: s } = constants('toplevel');

export const USER_ATTENTION_INFO = /* @__PURE__ */ n.at(0);
export const USER_ATTENTION_ERROR = /* @__PURE__ */ n.at(1);
export const ContentProtection = rt.enumOf('CONTENT_PROTECTION_NONE CONTENT_PROTECTION_ENABLED', n, 2);
export const CONTENT_PROTECTION_NONE = /* @__PURE__ */ n.at(2);
export const CONTENT_PROTECTION_ENABLED = /* @__PURE__ */ n.at(3);
export const FULLSCREEN_NOMENUBAR = /* @__PURE__ */ n.at(4);
export const FULLSCREEN_NOTOOLBAR = /* @__PURE__ */ n.at(5);
export const FULLSCREEN_NOSTATUSBAR = /* @__PURE__ */ n.at(6);
export const FULLSCREEN_NOBORDER = /* @__PURE__ */ n.at(7);
export const FULLSCREEN_NOCAPTION = /* @__PURE__ */ n.at(8);
export const FULLSCREEN_ALL = /* @__PURE__ */ n.at(9);
export const DEFAULT_FRAME_STYLE = /* @__PURE__ */ n.at(10);
export const FRAME_SHAPED = /* @__PURE__ */ n.at(11);
export const FrameNameStr = s[0];

export class NonOwnedWindow extends Window {
}
rt.defer(NonOwnedWindow, 'NonOwnedWindow', m, members.NonOwnedWindow);
export class TopLevelWindow extends NonOwnedWindow {
  static GetDefaultSize(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TopLevelWindow.GetDefaultSize', ['Size'], { static: true })(this, a); }
}
rt.defer(TopLevelWindow, 'TopLevelWindow', m, members.TopLevelWindow);
