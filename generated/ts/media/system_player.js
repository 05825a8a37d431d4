// Generated from swig/interfaces/media/internal/system_player.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './system_player.members.js';

const m = rt.linkTable(16);


export class SystemPlayer extends rt.Wrapper {
  static HasControlOf(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SystemPlayer.HasControlOf', ['bool backendName:string'], { static: true, headless: true })(this, a); }
}
rt.defer(SystemPlayer, 'SystemPlayer', m, members.SystemPlayer);
