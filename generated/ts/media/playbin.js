// Generated from swig/interfaces/media/internal/playbin.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './playbin.members.js';

const m = rt.linkTable(46);


export class PlaybinMedia extends rt.Wrapper {
}
rt.defer(PlaybinMedia, 'PlaybinMedia', m, members.PlaybinMedia);
export class Playbin extends rt.Wrapper {
  static HasElement(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Playbin.HasElement', ['bool name:string'], { static: true })(this, a); }
  static GetAudioDevices(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Playbin.GetAudioDevices', ['[string,string,bool]*'], { static: true })(this, a); }
  static CloseAll(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Playbin.CloseAll', ['void waitMilliseconds:int'], { static: true })(this, a); }
}
rt.defer(Playbin, 'Playbin', m, members.Playbin);
