import { CheckBackend } from 'wxts/testing';
import { MPV, registerSampleBackends } from '../../dist/samples/backends/index.js';
import '../support/playbin.js';
import { film, song } from '../support/tagged-clips.js';
import { testWithMpv } from './support.js';

registerSampleBackends();

for (const [kind, make] of Object.entries({ film, song: (t) => song(t, 'song.ogg', 10) })) {
  testWithMpv(`the mpv sample passes the whole conformance check with a ${kind}`, async (t) => {
    t.timeout(300_000);
    t.deepEqual(await CheckBackend(MPV, make(t), { timeout: 30_000 }), []);
  });
}
