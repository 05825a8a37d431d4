import test from 'ava';
import * as wx from 'wxts';
import { CheckBackend } from 'wxts/testing';
import { clip } from '../support/clips.js';
import '../support/playbin.js';

for (const name of ['clip.mp4', 'tone.ogg']) {
  test(`the default backend passes the conformance check with ${name}`, async (t) => {
    t.deepEqual(await CheckBackend(wx.media.MEDIABACKEND_PLAYBIN, clip(name)), []);
  });
}
