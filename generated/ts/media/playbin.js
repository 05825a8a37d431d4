// Generated from swig/interfaces/media/internal/playbin.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './playbin.members.js';

const m = rt.linkTable(19);


export class Playbin extends rt.Wrapper {
  static HasElement(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Playbin.HasElement', ['bool name:string'], { static: true })(this, a); }
  static CloseAll(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Playbin.CloseAll', ['void waitMilliseconds:int'], { static: true })(this, a); }
}
rt.defer(Playbin, 'Playbin', m, members.Playbin);
