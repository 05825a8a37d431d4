// What holds on wx's own backend and on the default one alike.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import * as wx from 'wxts';
import { awkwardNames, clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { newFrame, screenshot, show, until } from '../support/gui.js';
import { clipFor, delivered, isNear, newPlayer, withoutDevices, wxBackend } from '../support/media.js';
import { isWindows, isWine } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';

Object.assign(process.env, withoutDevices);

const { media } = wx;
const red = [255, 0, 0];
const blue = [0, 0, 255];

function nameOfThread(id) {
  try {
    return readFileSync(`/proc/self/task/${id}/comm`, 'utf8');
  } catch {
    // It has just ended.
    return undefined;
  }
}

function showsHalves(ctrl) {
  const { at } = screenshot(ctrl);
  return isNear(at(80, 120), red) && isNear(at(240, 120), blue);
}

for (const [label, szBackend] of [
  ["wx's own", wxBackend],
  ['default', ''],
]) {
  const clip = (name) => clipFor(szBackend, name);
  const shownPlayer = async (t) => {
    const player = newPlayer(t, { szBackend, size: [320, 240] });
    await show(player.frame);
    return player;
  };

  test(`${label}: the video is on the screen, inside the control`, async (t) => {
    const { panel, ctrl } = await shownPlayer(t);
    await ctrl.LoadAsync(clip('halves.mp4'));
    t.true(ctrl.Play());
    await until(() => showsHalves(ctrl));
    t.false(isNear(screenshot(panel).at(330, 120), blue));
    t.false(isNear(screenshot(panel).at(80, 250), red));
  });

  test(`${label}: LOADED, PLAY, STOP and FINISHED reach the parent as MediaEvents from the control`, async (t) => {
    const { frame, ctrl } = await shownPlayer(t);
    const seen = new Map();
    for (const name of ['LOADED', 'PLAY', 'STOP', 'FINISHED']) {
      const note = (event) => {
        seen.set(name, [event instanceof media.MediaEvent, event.GetEventObject() === ctrl, event.GetError()]);
      };
      frame.Bind(media[`EVT_MEDIA_${name}`], note, ctrl);
    }
    t.true(ctrl.Load(clip('brief.mp4')));
    await until(() => seen.has('LOADED'));
    ctrl.Play();
    await until(() => seen.has('FINISHED'));
    t.deepEqual([...seen.keys()], ['LOADED', 'PLAY', 'STOP', 'FINISHED']);
    for (const facts of seen.values()) t.deepEqual(facts, [true, true, null]);
  });

  test(`${label}: vetoing STOP at the end withholds FINISHED`, async (t) => {
    const { ctrl, events } = await shownPlayer(t);
    await ctrl.LoadAsync(clip('brief.mp4'));
    ctrl.Bind(media.EVT_MEDIA_STOP, (event) => event.Veto());
    ctrl.Play();
    t.false((await wx.Once(ctrl, media.EVT_MEDIA_STOP)).IsAllowed());
    await delivered();
    t.false(events.includes('FINISHED'));
  });

  test(`${label}: before a load, commands are false and positions are -1`, (t) => {
    const { ctrl } = newPlayer(t, { szBackend });
    const commands = [ctrl.Play(), ctrl.Pause(), ctrl.Stop(), ctrl.SetVolume(0.5), ctrl.SetPlaybackRate(2)];
    t.deepEqual(commands, [false, false, false, false, false]);
    t.deepEqual([ctrl.Seek(0), ctrl.Seek(0, wx.FromEnd), ctrl.Tell(), ctrl.Length()], [-1, -1, -1, -1]);
    t.deepEqual([ctrl.DownloadProgress, ctrl.DownloadTotal], [-1, -1]);
    t.is(ctrl.State, media.MEDIASTATE_STOPPED);
    t.is(ctrl.GetLastError(), null);
  });

  test(`${label}: Play works straight after LoadURI, and the properties follow`, async (t) => {
    const { ctrl } = await shownPlayer(t);
    t.true(ctrl.LoadURI(pathToFileURL(clip('halves.mp4')).href));
    t.true(ctrl.Play());
    await until(() => ctrl.Tell() > 100 && ctrl.State === media.MEDIASTATE_PLAYING);
    t.is(ctrl.Length(), 60000);
    ctrl.Volume = 0.25;
    // Wine's filter graph has no rates.
    ctrl.PlaybackRate = 2;
    t.deepEqual([ctrl.Volume.toFixed(2), ctrl.PlaybackRate], ['0.25', isWine && szBackend === wxBackend ? 1 : 2]);
    t.is(ctrl.Seek(10000, wx.FromEnd), 50000);
    await until(() => ctrl.Tell() >= 40000);
  });

  test(`${label}: awkward and relative paths load, and so does a URL`, async (t) => {
    const [folder, original] = [newFolder(t), clip('clip.mp4')];
    const copyAs = (name) => {
      const path = join(folder, name.replace('.mp4', extname(original)));
      copyFileSync(original, path);
      return path;
    };
    const sources = [...awkwardNames.map(copyAs), relative('.', original), pathToFileURL(copyAs('url#1.mp4'))];
    for (const source of sources) {
      const { ctrl, frame } = await shownPlayer(t);
      t.true(ctrl.Load(source), String(source));
      await until(() => ctrl.Length() >= 2000);
      frame.Destroy();
      await until(() => !wx.IsAlive(frame));
    }
  });

  skipOnWindows('its players take no still images')(`${label}: a still image shows`, async (t) => {
    const { ctrl } = await shownPlayer(t);
    await ctrl.LoadAsync(clip('still.png'));
    ctrl.Play();
    // The test pattern's second stripe.
    await until(() => isNear(screenshot(ctrl).at(60, 60), [0, 255, 255]));
    t.is(ctrl.GetLastError(), null);
  });

  test(`${label}: two controls play independently`, async (t) => {
    const { panel, ctrl } = await shownPlayer(t);
    const other = new media.MediaCtrl(panel, { szBackend, pos: [320, 0], size: [320, 240] });
    await Promise.all([ctrl, other].map((each) => each.LoadAsync(clip('halves.mp4'))));
    other.Play();
    await until(() => other.Tell() > 200 && showsHalves(other));
    t.is(ctrl.Tell(), 0);
    ctrl.Play();
    other.Destroy();
    await until(() => ctrl.Tell() > 200 && showsHalves(ctrl));
  });

  for (const name of ['LOADED', 'PLAY', 'STOP', 'FINISHED']) {
    test(`${label}: the control can be destroyed in its own ${name} handler`, async (t) => {
      const { ctrl, events } = await shownPlayer(t);
      ctrl.Bind(media[`EVT_MEDIA_${name}`], () => {
        ctrl.Destroy();
        events.length = 0;
      });
      ctrl.Load(clip('brief.mp4'));
      ctrl.Play();
      await until(() => !wx.IsAlive(ctrl));
      await delivered();
      t.deepEqual(events, []);
      t.throws(() => ctrl.Load(clip('brief.mp4')), { instanceOf: wx.DeadObjectError });
    });
  }

  test(`${label}: the control can be destroyed while its backend has news on the way`, async (t) => {
    const { panel, ctrl: survivor } = await shownPlayer(t);
    for (let wait = 0; wait < 60; wait += 6) {
      const ctrl = new media.MediaCtrl(panel, { szBackend, size: [320, 240] });
      const loading = ctrl.LoadAsync(clip('brief.mp4'));
      ctrl.Play();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
      ctrl.Destroy();
      await t.throwsAsync(loading, { name: 'AbortError' });
      await delivered();
    }
    await survivor.LoadAsync(clip('brief.mp4'));
  });
}

const foreignBackend = isWindows ? media.MEDIABACKEND_GSTREAMER : media.MEDIABACKEND_WMP10;

for (const szBackend of ['Nonesuch', foreignBackend, 'wxButton', 'wxMediaBackend']) {
  test(`the backend ${szBackend} is refused, and the usable ones are listed`, (t) => {
    const frame = newFrame(t);
    const error = t.throws(() => new media.MediaCtrl(frame, { szBackend }), { instanceOf: media.MediaError });
    t.is(error.code, 'BACKEND');
    for (const name of [szBackend, ...media.GetBackendNames()]) t.true(error.message.includes(name));

    const ctrl = new media.MediaCtrl();
    t.false(ctrl.Create(frame, { szBackend }));
    t.is(ctrl.GetLastError().message, error.message);
    t.deepEqual(frame.GetChildren(), []);
    t.throws(() => ctrl.Play(), { message: /not created yet/ });
    t.true(ctrl.Create(frame, { szBackend: wxBackend }));
    t.is(ctrl.GetLastError(), null);
  });
}

test("the arguments are wxPython's, by position or keyword", (t) => {
  const frame = newFrame(t);
  const style = wx.SIMPLE_BORDER | media.MC_NO_AUTORESIZE;
  const [szBackend, name] = isWindows
    ? [media.MEDIABACKEND_WMP10, 'wxWMP10MediaBackend']
    : [media.MEDIABACKEND_GSTREAMER, 'wxGStreamerMediaBackend'];
  const ctrl = new media.MediaCtrl(frame, 42, '', [5, 6], [70, 80], style, szBackend);
  t.deepEqual([ctrl.Id, ctrl.Name, ...ctrl.Rect], [42, 'mediaCtrl', 5, 6, 70, 80]);
  t.true(ctrl.HasFlag(media.MC_NO_AUTORESIZE));
  t.deepEqual([ctrl.GetBackendName(), ctrl.GetBackend()], [name, null]);
  t.deepEqual([ctrl.GetClassName(), ctrl.constructor.name], ['wxMediaCtrl', 'MediaCtrl']);
  t.is(frame.GetChildren()[0], ctrl);
  t.is(media.MediaState.MEDIASTATE_PLAYING, media.MEDIASTATE_PLAYING);
  t.is(media.MediaBackendName.MEDIABACKEND_WMP10, 'wxWMP10MediaBackend');

  t.throws(() => new media.MediaCtrl(frame, { filename: 'a' }), { message: /unknown keyword "filename"/ });
  t.throws(() => new media.MediaCtrl(null), { instanceOf: TypeError, message: /parent must be a Window/ });
  t.throws(() => new media.MediaCtrl(frame, { szBackend: 3 }), { message: /szBackend must be a string/ });
  t.throws(() => ctrl.Create(frame), { message: /already been created/ });
  t.throws(() => ctrl.Load(3), { instanceOf: TypeError, message: /Load: fileName must be a string/ });
  t.throws(() => ctrl.Seek(0, 'end'), { instanceOf: TypeError, message: /mode/ });
  t.deepEqual(frame.GetChildren(), [ctrl]);
});

skipOnWindows("that thread is GStreamer's")("wx's own: destroying a control as it plays ends its thread", async (t) => {
  const playThreads = () => readdirSync('/proc/self/task').filter((id) => nameOfThread(id) === 'GstPlay\n');
  for (let round = 0; round < 10; round++) {
    const { frame, ctrl } = newPlayer(t, { szBackend: wxBackend });
    await show(frame);
    await ctrl.LoadAsync(clip('halves.mp4'));
    ctrl.Play();
    await until(() => ctrl.Tell() > 0);
    t.is(playThreads().length, 1);
    ctrl.Destroy();
    await until(() => playThreads().length === 0);
  }
});
