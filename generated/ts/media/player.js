// Generated from swig/interfaces/media/internal/player.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './player.members.js';

const m = rt.linkTable(48);


export class PlayerMedia extends rt.Wrapper {
}
rt.defer(PlayerMedia, 'PlayerMedia', m, members.PlayerMedia);
export class Player extends rt.Wrapper {
  static HasComponent(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Player.HasComponent', ['bool name:string'], { static: true })(this, a); }
  static GetAudioDevices(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Player.GetAudioDevices', ['[string,string,bool]*'], { static: true })(this, a); }
  static CloseAll(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Player.CloseAll', ['void waitMilliseconds:int'], { static: true })(this, a); }
}
rt.defer(Player, 'Player', m, members.Player);
