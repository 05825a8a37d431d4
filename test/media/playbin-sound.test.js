import test from 'ava';
import { clip } from '../support/clips.js';
import { until } from '../support/gui.js';
import { finished, loadedPlayer, nextError, playsPast } from '../support/playbin.js';
import { startSound } from '../support/sound.js';

const sound = await startSound();
test.after.always(sound.stop);

// ffmpeg's sine wave has an amplitude of 1/8.
const fullLevel = Math.SQRT1_2 / 8;

/** Waits for the 440 Hz tone at this part of its full level. */
const hears = (part) =>
  until(async () => {
    const { level, pitch } = await sound.hear();
    return Math.abs(level / fullLevel - part) < 0.05 && (part === 0 || Math.abs(pitch - 440) <= 10);
  });

test('sound plays, and Pause and Destroy silence it', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'long-tone.flac');
  t.is((await sound.hear()).level, 0);
  ctrl.Play();
  await hears(1);
  ctrl.Pause();
  await hears(0);
  ctrl.Play();
  await hears(1);
  ctrl.Destroy();
  await hears(0);
});

test('the volume sets the level, for the next file too', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'long-tone.flac');
  ctrl.Play();
  for (const volume of [0.5, 0, 0.25]) {
    ctrl.SetVolume(volume);
    await hears(volume);
  }
  ctrl.Load(clip('long.mp4'));
  await hears(0);
  ctrl.Play();
  await t.notThrowsAsync(hears(0.25));
});

test('another rate keeps the pitch', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'long-tone.flac');
  ctrl.Play();
  for (const rate of [2, 0.5]) {
    ctrl.Pause();
    await hears(0);
    t.true(ctrl.SetPlaybackRate(rate));
    ctrl.Play();
    await hears(1);
  }
});

test('a video with sound plays to its end', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'clip.mp4');
  ctrl.Seek(1500);
  ctrl.Play();
  await finished(ctrl);
  t.is(ctrl.GetLastError(), null);
});

test('losing the sound server is an error, after which Play works without it', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'long-tone.flac');
  ctrl.Play();
  await hears(1);
  sound.stop();
  t.is((await nextError(ctrl)).code, 'BACKEND');
  ctrl.Play();
  await playsPast(ctrl, 100);
});
