/** The sound outputs that the default backend can play through. */
import { Player } from '../../../generated/ts/media/player.js';
import type { AudioDevice } from '../descriptions.js';

export const listAudioDevices = (): AudioDevice[] =>
  Player.GetAudioDevices().map(([id, name, isDefault]) => ({ id, name, isDefault }));
