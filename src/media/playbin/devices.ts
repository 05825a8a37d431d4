/** The sound outputs that the default backend can play through. */
import { Playbin } from '../../../generated/ts/media/playbin.js';
import type { AudioDevice } from '../descriptions.js';

export const listAudioDevices = (): AudioDevice[] =>
  Playbin.GetAudioDevices().map(([id, name, isDefault]) => ({ id, name, isDefault }));
