import { CheckBackend } from 'wxts/testing';
import { clip } from '../support/clips.js';
import { ownWindowsBackends } from '../support/media.js';

for (const [label, name, test] of ownWindowsBackends()) {
  for (const file of ['long.avi', 'tone.wav']) {
    test(`${label} passes the conformance check with ${file}`, async (t) => {
      t.timeout(300_000);
      t.deepEqual(await CheckBackend(name, clip(file)), []);
    });
  }
}
