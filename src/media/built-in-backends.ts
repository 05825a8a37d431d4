/** Tells the registry of the backends that come with wxts and with wx. */
import { OwnMediaBackendNames } from '../../generated/ts/media/media_backend.js';
import { MEDIABACKEND_PLAYBIN } from '../../generated/ts/media/media_events.js';
import { PlaybinBackend } from './playbin/backend.js';
import { listAudioDevices } from './playbin/devices.js';
import { describeMissingElement } from './playbin/plugins.js';
import { setBuiltInBackends } from './registry.js';
import { listWindowsFallbacks, mciCandidate } from './system-player/candidates.js';

const isWindows = process.platform === 'win32';

// wx's own backend aborts the process if GStreamer has no playbin.
const listLinuxFallbacks = () =>
  OwnMediaBackendNames().map((name) => ({ name, whyUnusable: () => describeMissingElement(['playbin']) }));

setBuiltInBackends({
  default: { name: MEDIABACKEND_PLAYBIN, type: PlaybinBackend, priority: 0, whyUnusable: describeMissingElement },
  byNameOnly: isWindows ? [mciCandidate] : [],
  listFallbacks: isWindows ? listWindowsFallbacks : listLinuxFallbacks,
  listAudioDevices,
});
