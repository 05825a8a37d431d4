// Media from arrays, Blobs and streams, and the frames and samples that come out of it.
import test from 'ava';
import { createReadStream, openAsBlob, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { generated, record } from '../support/ffmpeg.js';
import { timeShown } from '../support/formats.js';
import { until } from '../support/gui.js';
import { isNear, newPlayer } from '../support/media.js';
import { blue, finished, loadedPlayer, nextError, playsPast, red, take, testOf } from '../support/playbin.js';
import { skipUnderWine } from '../support/skip.js';

for (const [kind, sourceOf] of Object.entries({ 'an array': readFileSync, 'a Blob': openAsBlob })) {
  testOf('theora.ogv')(`${kind} has its length, and seeks exactly`, async (t) => {
    const { ctrl } = newPlayer(t);
    for (const name of ['index-last.mov', 'recording.webm', 'theora.ogv']) {
      await ctrl.LoadAsync(await sourceOf(clip(name)));
      t.deepEqual([Math.round(ctrl.Length() / 100), ctrl.IsSeekable(), ctrl.IsLive()], [60, true, false], name);
      ctrl.Seek(4300);
      for await (const frame of ctrl.Frames()) if (frame) break;
      t.is(timeShown(ctrl.Snapshot()), 4280, name);
    }
  });
}

const streams = {
  "Node's stream": (file) => createReadStream(file),
  'a web stream': (file) => Readable.toWeb(createReadStream(file)),
  async *'a generator that fills one array again and again'(file) {
    const [whole, chunk] = [readFileSync(file), Buffer.alloc(100)];
    for (let at = 0; at < whole.length; at += chunk.length) yield chunk.subarray(0, whole.copy(chunk, 0, at));
  },
};

for (const [kind, streamOf] of Object.entries(streams)) {
  test(`${kind} plays twice, and cannot seek`, async (t) => {
    const { ctrl, events } = newPlayer(t);
    await ctrl.LoadAsync(streamOf(clip('brief.mp4')));
    t.deepEqual([ctrl.IsSeekable(), ctrl.Seek(100)], [false, -1]);
    for (let round = 0; round < 2; round++) await (ctrl.Play() && finished(ctrl));
    const once = ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED'];
    t.deepEqual(await take(events), ['LOADED', ...once, ...once]);
  });
}

skipUnderWine('its media source reads ahead without limit')(
  'an endless stream is read only a little ahead, and is closed by the next load',
  async (t) => {
    const { ctrl } = newPlayer(t);
    const sound = readFileSync(clip('recording.wav'));
    let [bytesRead, isClosed] = [0, false];
    await ctrl.LoadAsync(
      (async function* () {
        try {
          for (let chunk = sound; ; chunk = new Uint8Array(1 << 16)) yield ((bytesRead += chunk.length), chunk);
        } finally {
          isClosed = true;
        }
      })(),
    );
    ctrl.Play();
    await playsPast(ctrl, 500);
    t.true(bytesRead < 16 << 20, `${bytesRead} bytes were read`);
    ctrl.Load('');
    await until(() => isClosed);
  },
);

test('a stream that is too long to keep says so when it is played again', async (t) => {
  const { ctrl } = newPlayer(t);
  const film = record(generated('color=red:size=1280x720:rate=15:duration=1'), '-c:v rawvideo -f matroska'.split(' '));
  await ctrl.LoadAsync(Readable.from([film]));
  await (ctrl.Play() && finished(ctrl));
  ctrl.Play();
  t.regex((await nextError(ctrl)).message, /only the first 16 MB of a stream can be played again/);
});

test("a stream's failure is the error's cause, and what came before it plays", async (t) => {
  const { ctrl, events } = newPlayer(t);
  const cause = new Error('the disk is gone');
  async function* failingAfter(...chunks) {
    yield* chunks;
    throw cause;
  }
  t.is((await t.throwsAsync(ctrl.LoadAsync(failingAfter()), { message: /the disk is gone/ })).cause, cause);
  await t.throwsAsync(ctrl.LoadAsync(failingAfter('text')), { message: /not a Uint8Array/ });
  await t.throwsAsync(ctrl.LoadAsync(new Uint8Array(0)), { code: 'UNSUPPORTED' });
  await t.throwsAsync(ctrl.LoadAsync(readFileSync(clip('text.mp4'))), { code: 'UNSUPPORTED' });
  await take(events);
  await ctrl.LoadAsync(failingAfter(readFileSync(clip('pcm.wav')).subarray(0, 100_000)));
  ctrl.Play();
  await playsPast(ctrl, 100);
  await until(() => events.includes('STOP'));
  t.deepEqual((await take(events)).toSorted(), ['ERROR', 'LOADED', 'PLAY', 'SC', 'SC', 'STOP']);
  t.is(ctrl.GetLastError().cause, cause);
});

test('Frames gives the pictures in the size and format asked for, and ends with the media', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'brief.mp4');
  const frames = ctrl.Frames({ size: [33, 20], format: 'rgb' });
  ctrl.Play();
  const positions = [];
  for await (const { data, width, height, stride, position } of frames) {
    t.deepEqual([width, height, data.length], [33, 20, stride * 20]);
    t.true(isNear(data.subarray(19 * stride), red) && isNear(data.subarray(32 * 3), blue));
    positions.push(Math.round((position * 15) / 1000));
  }
  t.deepEqual(positions, [0, 1, 2, 3, 4, 5, 6, 7, 8]);
});

test('a reader that does not read holds nothing up, and then gets a late frame', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'halves.mp4');
  const frames = ctrl.Frames();
  t.like((await frames.next()).value, { width: 320, height: 240, position: 0 });
  ctrl.SetPlaybackRate(4);
  ctrl.Play();
  await playsPast(ctrl, 3000);
  t.true((await frames.next()).value.position > 1000);
  ctrl.Load('');
  t.true((await frames.next()).done);
});

test('Samples gives every sample, whatever the volume', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'song0.flac');
  ctrl.SetMuted(true);
  const reading = ctrl.Samples();
  ctrl.Play();
  let [count, worst] = [0, 0];
  for await (const { data, channels, rate, position } of reading) {
    t.deepEqual([channels, rate], [1, 44100]);
    t.true(Math.abs(position - count / 44.1) < 1);
    for (const sample of data) worst = Math.max(worst, Math.abs(sample - Math.cos(2 * Math.PI * (count++ / 100)) / 2));
  }
  t.is(count, 44100);
  t.true(worst < 0.001);
  t.is(ctrl.GetState(), wx.media.MEDIASTATE_STOPPED);
});
