// Generated from swig/interfaces/core/caret.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './caret.members.js';
import { Event } from './event.js';

const m = rt.linkTable(13);
const { numbers: n, strings: s } = constants('caret');

export const wxEVT_ERASE_BACKGROUND = /* @__PURE__ */ n.at(0);
export const EVT_ERASE_BACKGROUND = rt.binder('EVT_ERASE_BACKGROUND', [n[0]], 0);

export class Caret extends rt.Wrapper {
  static GetBlinkTime(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Caret.GetBlinkTime', ['int'], { static: true })(this, a); }
  static SetBlinkTime(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Caret.SetBlinkTime', ['void milliseconds:int'], { static: true })(this, a); }
}
rt.defer(Caret, 'Caret', m, members.Caret);
export class EraseEvent extends Event {
}
rt.defer(EraseEvent, 'EraseEvent', m, members.EraseEvent);
