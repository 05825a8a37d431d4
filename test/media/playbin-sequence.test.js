// Loops, and media that follows without a gap. The sound is recorded from a real sound server.
import test from 'ava';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { until } from '../support/gui.js';
import { songKinds } from '../support/library.js';
import { finished, loadedPlayer, nextError, playsPast, showsHalves, take } from '../support/playbin.js';
import { startServer } from '../support/servers.js';
import { rate, startSound, testWithSound } from '../support/sound.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';
import { runToolSync } from '../support/tools.js';

const sound = await startSound();
test.after.always(() => sound.stop());

const next = (ctrl) => wx.Once(ctrl, wx.media.EVT_MEDIA_NEXT);
const pactl = (...args) => runToolSync('pactl', args, { encoding: 'utf8', env: { LC_ALL: 'C' } });

/** In milliseconds: from the first sound to the last, and the longest silence between them. */
function measure(samples) {
  const loud = samples.flatMap((sample, i) => (Math.abs(sample) > 0.1 ? i : []));
  const gap = loud.reduce((longest, at, i) => Math.max(longest, at - (loud[i - 1] ?? at)), 0);
  return { length: ((loud.at(-1) - loud[0]) / rate) * 1000, gap: (gap / rate) * 1000 };
}

for (const [first, second] of [...songKinds.map((kind) => [kind, kind]), ['flac', 'opus']]) {
  testWithSound(`${second} follows ${first} with no gap, and NEXT stands for the end and the load`, async (t) => {
    const { ctrl, events } = await loadedPlayer(t, `song0.${first}`);
    t.true(ctrl.SetNext(clip(`song1.${second}`)));
    const { length, gap } = measure(await sound.record(() => ctrl.Play() && finished(ctrl)));
    t.true(gap < 2, `the gap is ${gap} ms`);
    t.true(Math.abs(length - 2000) < 25, `it lasts ${length} ms`);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'NEXT', 'STOP', 'SC', 'FINISHED']);
  });
}

testWithSound('a loop has no gap and no events, and ends once it is turned off', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'song0.mp3');
  ctrl.SetLooping(true);
  const samples = await sound.record(async () => {
    ctrl.Play();
    await playsPast(ctrl, 500);
    await until(() => ctrl.Tell() < 500);
    t.deepEqual(await take(events), ['SC', 'PLAY']);
    ctrl.SetLooping(false);
    await finished(ctrl);
  });
  const { length, gap } = measure(samples);
  t.true(gap < 2, `the gap is ${gap} ms`);
  t.true(Math.abs(length - 2000) < 25, `it lasts ${length} ms`);
});

test('at NEXT the new media is the one that is described and shown', async (t) => {
  const { url } = await startServer(t);
  const { ctrl } = await loadedPlayer(t, 'tagged.flac');
  ctrl.SetNext(clip('clip.webm'));
  ctrl.SetNext(url('halves.mp4'));
  ctrl.Seek(1900);
  ctrl.Play();
  await next(ctrl);
  t.deepEqual([ctrl.Length(), ...ctrl.GetBestSize(), ctrl.GetMetadata()], [60000, 320, 240, {}]);
  t.is(ctrl.GetState(), wx.media.MEDIASTATE_PLAYING);
  t.true(ctrl.Tell() < 1900);
  await showsHalves(ctrl);
});

test('what is to follow is waited for, can be withdrawn, and if it fails there is an ordinary end', async (t) => {
  const { url, release } = await startServer(t);
  const { ctrl, events } = await loadedPlayer(t, 'song0.wav');
  const playEnd = () => ctrl.Seek(900) && ctrl.Play();
  ctrl.SetNext(clip('song1.wav'));
  ctrl.SetNext(null);
  await (playEnd() && finished(ctrl));
  t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);

  ctrl.SetNext(url('song1.wav', { status: 404 }));
  const error = nextError(ctrl);
  await (playEnd() && finished(ctrl));
  t.like(await error, { code: 'NOT_FOUND' });
  t.deepEqual(await take(events), ['SC', 'PLAY', 'ERROR', 'STOP', 'SC', 'FINISHED']);

  ctrl.SetNext(url('tone.wav', { holdAt: 0 }));
  playEnd();
  await playsPast(ctrl, 999);
  release();
  await next(ctrl);
  t.deepEqual([await take(events), ctrl.Length()], [['SC', 'PLAY', 'NEXT'], 2000]);
});

testWithSound("sound that is shorter than the sound server's buffer is heard, and ends, every time", async (t) => {
  const { ctrl } = await loadedPlayer(t, 'song0.wav');
  for (let round = 0; round < 3; round++) {
    ctrl.Seek(900);
    const { length } = measure(await sound.record(() => ctrl.Play() && finished(ctrl)));
    t.true(length > 40 && length < 110, `it lasts ${length} ms`);
  }
});

skipOnWindows("it asks PulseAudio's mixer")(
  "the system mixer's volume is left alone by loads and by SetVolume",
  async (t) => {
    const { ctrl } = await loadedPlayer(t, 'long-tone.flac');
    const stream = () => /#(\d+)[^]*?Volume:.*?(\d+)%/.exec(pactl('list', 'sink-inputs'))?.slice(1);
    ctrl.Play();
    await playsPast(ctrl, 100);
    pactl('set-sink-input-volume', stream()[0], '30%');
    ctrl.Load(clip('long.mp4'));
    ctrl.SetVolume(0.5);
    ctrl.Play();
    await playsPast(ctrl, 100);
    t.is(stream()[1], '30');
  },
);

testWithSound('muting and the output device change while playing', async (t) => {
  const devices = wx.media.GetAudioDevices();
  const headphones = devices.find(({ name }) => name === 'Headphones');
  t.deepEqual([headphones.isDefault, devices.filter(({ isDefault }) => isDefault).length], [false, 1]);
  if (!isWindows) t.deepEqual(devices.map(({ id }) => id).sort(), ['headphones', 'speaker']);
  const { ctrl, events } = await loadedPlayer(t, 'long-tone.flac');
  const becomes = async (isAudible) => {
    while ((await sound.hear()).level > 0.01 !== isAudible);
  };
  ctrl.Play();
  await becomes(true);
  ctrl.SetMuted(true);
  await becomes(false);
  t.is(ctrl.GetVolume(), 1);
  ctrl.SetMuted(false);
  await becomes(true);
  t.false(ctrl.SetAudioDevice('nothing'));
  t.true(ctrl.SetAudioDevice(headphones.id));
  await becomes(false);
  const sinkInUse = () => pactl('list', 'short', 'sink-inputs').split('\t')[1];
  await until(() => sinkInUse() === /(\d+)\theadphones/.exec(pactl('list', 'short', 'sinks'))[1]);
  t.true(ctrl.SetAudioDevice(null));
  await becomes(true);
  t.deepEqual(await take(events), ['SC', 'PLAY']);
});
