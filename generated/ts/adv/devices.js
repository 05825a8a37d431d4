// Generated from swig/interfaces/adv/devices.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './devices.members.js';
import { Object } from '../../../src/core/index.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = constants('devices');

export const SOUND_ASYNC = /* @__PURE__ */ n.at(0);
export const SOUND_LOOP = /* @__PURE__ */ n.at(1);
export const SOUND_SYNC = /* @__PURE__ */ n.at(2);
export const USE_JOYSTICK = /* @__PURE__ */ n.at(3);

export class Sound extends Object {
  static Stop(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Sound.Stop', ['void'], { static: true })(this, a); }
  static PlaySound(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Sound.PlaySound', ['bool filename:string flags=uint'], { static: true })(this, a); }
}
rt.defer(Sound, 'Sound', m, members.Sound);
export class Joystick extends Object {
  static GetNumberJoysticks(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Joystick.GetNumberJoysticks', ['int'], { static: true })(this, a); }
}
rt.defer(Joystick, 'Joystick', m, members.Joystick);
