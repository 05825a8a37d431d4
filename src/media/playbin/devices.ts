/** The sound outputs that the default backend can play through. */
import type { AudioDevice } from '../descriptions.js';

export const listAudioDevices = (): AudioDevice[] => [];
