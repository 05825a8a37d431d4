import test from 'ava';
import { clip } from '../support/clips.js';
import { timeHeard, timeShown } from '../support/formats.js';
import { until } from '../support/gui.js';
import { finished, loadedPlayer, nextError, playsPast } from '../support/playbin.js';
import { rate, startSound, testWithSound } from '../support/sound.js';
import { isWindows, isWine } from '../support/platform.js';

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

testWithSound('sound plays, and Pause and Destroy silence it', async (t) => {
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

testWithSound('the volume sets the level, for the next file too', async (t) => {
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

testWithSound('another rate keeps the pitch', async (t) => {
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

testWithSound('a video with sound plays to its end', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'clip.mp4');
  ctrl.Seek(1500);
  ctrl.Play();
  await finished(ctrl);
  t.is(ctrl.GetLastError(), null);
});

for (const speed of [1, 2]) {
  testWithSound(`at a rate of ${speed}, what is heard last before a Pause is what is then shown`, async (t) => {
    const { ctrl } = await loadedPlayer(t, 'h264.mp4');
    ctrl.SetPlaybackRate(speed);
    ctrl.Seek(500);
    const samples = await sound.record(async () => {
      ctrl.Play();
      await playsPast(ctrl, 3000);
      ctrl.Pause();
    });
    const end = samples.findLastIndex((sample) => Math.abs(sample) > 0.1);
    // The middle one of several, since a busy machine may drop a little sound.
    const starts = [1, 2, 3, 4, 5, 6, 7].map((back) => end - (back * rate) / 100);
    const times = starts.map((start) => timeHeard(samples.slice(start, start + rate / 100), rate));
    const heard = times.sort((a, b) => a - b)[3] + 40 * speed;
    const shown = timeShown(ctrl.Snapshot());
    // Wine's driver counts its own ticks for the position, which on a busy machine lags by up to the whole buffer.
    const [least, most] = [-120 * speed, (isWine ? 500 : 120) * speed];
    t.log(`the sound is ahead by ${Math.round(heard - shown)} ms`);
    t.true(heard - shown > least && heard - shown < most, `${heard} is heard and ${shown} is shown`);
  });
}

testWithSound('playback outlives the sound server', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'long-tone.flac');
  ctrl.Play();
  await hears(1);
  sound.stop();
  // On Windows devices come and go, and losing one is no error.
  if (isWindows) await playsPast(ctrl, ctrl.Tell() + 1000);
  t.is((isWindows ? ctrl.GetLastError() : await nextError(ctrl))?.code, isWindows ? undefined : 'BACKEND');
  ctrl.Play();
  await playsPast(ctrl, ctrl.Tell() + 100);
});
