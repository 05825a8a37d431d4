/** Tells the registry of the backends that come with wxts and with wx. */
import { MEDIABACKEND_PLAYBIN } from '../../generated/ts/media/media_events.js';
import { PlaybinBackend } from './playbin/backend.js';
import { listAudioDevices } from './playbin/devices.js';
import { describeMissingElement } from './playbin/plugins.js';
import { setBuiltInBackends } from './registry.js';

setBuiltInBackends({
  default: { name: MEDIABACKEND_PLAYBIN, type: PlaybinBackend, priority: 0, whyUnusable: describeMissingElement },
  // wx's own backend aborts the process if GStreamer has no playbin.
  whyWxBackendsAreUnusable: () => describeMissingElement(['playbin']),
  listAudioDevices,
});
