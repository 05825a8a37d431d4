/** Tells the registry of the backends that come with wxts and with wx. */
import { OwnMediaBackendNames } from '../../generated/ts/media/media_backend.js';
import { DefaultBackend } from './player/backend.js';
import { listAudioDevices } from './player/devices.js';
import { describeMissingElement } from './player/gstreamer/plugins.js';
import { engine } from './player/platform.js';
import { type Candidate, setBuiltInBackends } from './registry.js';
import { listWindowsFallbacks, mciCandidate } from './system-player/candidates.js';

const isWindows = process.platform === 'win32';

// wx's own backend aborts the process if GStreamer has no playbin.
const listLinuxFallbacks = (): Candidate[] =>
  OwnMediaBackendNames().map((name) => ({ name, whyUnusable: () => describeMissingElement(['playbin']) }));

setBuiltInBackends({
  default: { name: engine.name, type: DefaultBackend, priority: 0, whyUnusable: () => engine.whyUnusable() },
  byNameOnly: isWindows ? [mciCandidate] : [],
  listFallbacks: isWindows ? listWindowsFallbacks : listLinuxFallbacks,
  listAudioDevices,
});
