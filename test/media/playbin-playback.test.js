import test from 'ava';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { idle, until } from '../support/gui.js';
import { newPlayer } from '../support/media.js';
import { finished, loadedPlayer, playsPast, take } from '../support/playbin.js';

const { EVT_MEDIA_FINISHED, EVT_MEDIA_STOP, MEDIASTATE_PAUSED, MEDIASTATE_PLAYING, MEDIASTATE_STOPPED } = wx.media;

/** Runs the handler for the next such event only, after the log has seen it. */
function onNext(frame, binder, handler) {
  let isDue = true;
  frame.Bind(binder, (event) => {
    event.Skip();
    if (!isDue) return;
    isDue = false;
    handler(event);
  });
}

test('Play and Pause change the state at once, and announce each real change once', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'long.mp4');
  t.true(ctrl.Play() && ctrl.Play());
  t.is(ctrl.GetState(), MEDIASTATE_PLAYING);
  await playsPast(ctrl, 100);
  t.true(ctrl.Pause() && ctrl.Pause());
  t.is(ctrl.GetState(), MEDIASTATE_PAUSED);
  const position = ctrl.Tell();
  t.deepEqual(await take(events), ['SC', 'PLAY', 'SC', 'PAUSE']);
  t.is(ctrl.Tell(), position);
  ctrl.Play();
  await playsPast(ctrl, position);
});

test('the end is one STOP, STATECHANGED and FINISHED, and Play starts again', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'brief.mp4');
  for (let round = 0; round < 2; round++) {
    ctrl.Play();
    await finished(ctrl);
    t.deepEqual([ctrl.GetState(), ctrl.Tell(), ctrl.Length()], [MEDIASTATE_STOPPED, 0, 600]);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);
  }
});

for (const [name, binder] of Object.entries({ STOP: EVT_MEDIA_STOP, FINISHED: EVT_MEDIA_FINISHED })) {
  test(`the next track can be loaded in a handler of ${name}`, async (t) => {
    const { frame, ctrl, events } = await loadedPlayer(t, 'brief.mp4');
    onNext(frame, binder, () => ctrl.Load(clip('long.mp4')) && ctrl.Play());
    ctrl.Seek(500);
    ctrl.Play();
    await playsPast(ctrl, 700);
    t.deepEqual([ctrl.GetState(), ctrl.Length()], [MEDIASTATE_PLAYING, 10000]);
    t.deepEqual(events.slice(2), ['STOP', ...(name === 'STOP' ? [] : ['SC', 'FINISHED']), 'LOADED', 'SC', 'PLAY']);
  });
}

test('a vetoed STOP plays on after a Seek', async (t) => {
  const { frame, ctrl, events } = await loadedPlayer(t, 'brief.mp4');
  onNext(frame, EVT_MEDIA_STOP, (event) => {
    ctrl.Seek(300);
    event.Veto();
    event.Skip(false);
    events.push('vetoed');
  });
  ctrl.Play();
  await finished(ctrl);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'vetoed', 'STOP', 'SC', 'FINISHED']);
});

test('a vetoed STOP with no Seek stays paused at the end', async (t) => {
  const { frame, ctrl, events } = await loadedPlayer(t, 'brief.mp4');
  onNext(frame, EVT_MEDIA_STOP, (event) => {
    event.Veto();
    event.Skip(false);
  });
  ctrl.Play();
  await until(() => ctrl.GetState() === MEDIASTATE_PAUSED);
  t.is(ctrl.Tell(), 600);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'SC', 'PAUSE']);
  ctrl.Play();
  await finished(ctrl);
});

test('Stop keeps the length and size, and goes back to the start', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'long.mp4');
  ctrl.Seek(9000);
  ctrl.Play();
  await playsPast(ctrl, 9000);
  t.true(ctrl.Stop() && ctrl.Stop());
  t.deepEqual([ctrl.GetState(), ctrl.Tell(), ctrl.Length()], [MEDIASTATE_STOPPED, 0, 10000]);
  t.deepEqual([...ctrl.GetBestSize()], [320, 240]);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'SC', 'STOP']);
  ctrl.Play();
  await playsPast(ctrl, 0);
  t.true(ctrl.Tell() < 9000);
});

for (const command of ['Stop', 'Pause', 'Play']) {
  test(`after ${command}, Seek is exact in each mode, clamped, and silent`, async (t) => {
    const { ctrl, events } = await loadedPlayer(t, 'long.mp4');
    ctrl[command]();
    const state = ctrl.GetState();
    await take(events);
    for (const [where, mode, reached] of [
      [3217, wx.FromStart, 3217],
      [-1000, wx.FromCurrent, 2217],
      [-500, wx.FromStart, 0],
      [99999, wx.FromStart, 10000],
      [6000, wx.FromEnd, 4000],
    ]) {
      t.is(ctrl.Seek(where, mode), reached);
      t.is(ctrl.Tell(), reached);
    }
    t.is(ctrl.GetState(), state);
    t.deepEqual(await take(events), []);
    ctrl.Play();
    await playsPast(ctrl, 4000);
    t.true(ctrl.Tell() < 9000);
  });
}

test('the volume is from 0 to 1, and is kept across loads', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'clip.mp4');
  t.is(ctrl.GetVolume(), 1);
  t.true(ctrl.SetVolume({ dVolume: 0.25 }));
  for (const volume of [1.5, 10, -0.1, NaN, Infinity]) t.false(ctrl.SetVolume(volume));
  ctrl.Load(clip('tone.ogg'));
  t.is(ctrl.GetVolume(), 0.25);
});

test('the rate is from 0.25 to 4, and changing it is silent', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'long.mp4');
  ctrl.Play();
  await take(events);
  for (const dRate of [0.25, 4]) t.true(ctrl.SetPlaybackRate({ dRate }));
  for (const rate of [0, 0.2, 4.1, -5, NaN]) t.false(ctrl.SetPlaybackRate(rate));
  t.is(ctrl.GetPlaybackRate(), 4);
  const start = performance.now();
  // At the normal rate the position could never get ahead of the clock.
  await until(() => ctrl.Tell() > performance.now() - start + 1000);
  t.deepEqual(await take(events), []);
  ctrl.Load(clip('clip.mp4'));
  t.is(ctrl.GetPlaybackRate(), 1);
});

test('a file plays backwards to its start, and from there Play begins at its end', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'clip.mp4');
  ctrl.Seek(400);
  t.true(ctrl.SetPlaybackRate(-1));
  t.is(ctrl.Tell(), 400);
  ctrl.Play();
  await finished(ctrl);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);
  ctrl.Play();
  t.is(ctrl.Tell(), 2000);
  await until(() => ctrl.Tell() < 2000 && ctrl.Tell() > 0);
});

test('a file that cannot go backwards says so, and plays on', async (t) => {
  const { ctrl } = await loadedPlayer(t, 'tone.wav');
  ctrl.Seek(1500);
  ctrl.Play();
  t.false(ctrl.SetPlaybackRate(-1));
  t.deepEqual([ctrl.GetPlaybackRate(), ctrl.GetState(), ctrl.Tell()], [1, MEDIASTATE_PLAYING, 1500]);
  await finished(ctrl);
});

test('a file that is cut short plays what is there, claims no more, and is reported', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'cut-short.mp4');
  const positions = [];
  ctrl.Bind(EVT_MEDIA_STOP, (event) => {
    positions.push(ctrl.Tell());
    event.Skip();
  });
  ctrl.Seek(1500);
  ctrl.Play();
  await until(() => positions.push(ctrl.Tell()) && events.includes('FINISHED'));
  t.true(Math.max(...positions) > 1900 && Math.max(...positions) < 3000, String(positions));
  t.deepEqual(events, ['SC', 'PLAY', 'STOP', 'ERROR', 'SC', 'FINISHED']);
  t.is(ctrl.GetLastError().code, 'DECODE');
  t.regex(ctrl.GetLastError().message, /cut short, and ends after 2\.\d of 10\.0 s/);
});

test("a demuxer's error is reported, and what came before it plays", async (t) => {
  const { ctrl, events } = newPlayer(t);
  t.true(ctrl.Load(clip('damaged.mp4')));
  ctrl.Play();
  await playsPast(ctrl, 0);
  await until(() => events.includes('STOP'));
  t.deepEqual(events.toSorted(), ['ERROR', 'LOADED', 'PLAY', 'SC', 'SC', 'STOP']);
  t.is(ctrl.GetLastError().code, 'DECODE');
  t.deepEqual([ctrl.GetState(), ctrl.Tell()], [MEDIASTATE_STOPPED, 0]);
});

test('two controls play independently', async (t) => {
  const [one, other] = [await loadedPlayer(t, 'long.mp4'), await loadedPlayer(t, 'brief.mp4')];
  one.ctrl.Play();
  other.ctrl.Play();
  await finished(other.ctrl);
  t.is(one.ctrl.GetState(), MEDIASTATE_PLAYING);
  other.ctrl.Destroy();
  await playsPast(one.ctrl, one.ctrl.Tell());
  t.deepEqual(one.events, ['SC', 'PLAY']);
});

test('loading, playing and events go on during a blocking ShowModal', async (t) => {
  const { frame, ctrl, events } = await loadedPlayer(t, 'brief.mp4');
  const dialog = new wx.Dialog(frame);
  frame.Bind(EVT_MEDIA_FINISHED, () => {
    if (ctrl.Length() > 600) return dialog.EndModal(wx.ID_OK);
    ctrl.Load(clip('clip.mp4'));
    ctrl.Seek(1000);
    ctrl.Seek(1800);
    ctrl.Play();
  });
  ctrl.Play();
  t.is(dialog.ShowModal(), wx.ID_OK);
  t.deepEqual(events, ['SC', 'PLAY', 'STOP', 'SC', 'LOADED', 'SC', 'PLAY', 'STOP', 'SC']);
});

for (const name of ['LOADED', 'STATECHANGED', 'PLAY', 'STOP', 'FINISHED']) {
  test(`the control can be destroyed in a handler of ${name}`, async (t) => {
    const { frame, ctrl } = await loadedPlayer(t, 'clip.mp4');
    ctrl.Bind(wx.media[`EVT_MEDIA_${name}`], () => ctrl.Destroy());
    ctrl.Load(clip('brief.mp4'));
    ctrl.Seek(500);
    ctrl.Play();
    await until(() => !wx.IsAlive(ctrl));
    await idle();
    t.deepEqual(frame.GetChildren()[0].GetChildren(), []);
  });
}
