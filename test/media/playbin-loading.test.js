import test from 'ava';
import { closeSync, copyFileSync, openSync, readdirSync, readlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as wx from 'wxts';
import { awkwardNames, clip, clipFolder } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { idle, newFrame, show } from '../support/gui.js';
import { newPlayer } from '../support/media.js';
import {
  black,
  defaultBackend,
  finished,
  loadedPlayer,
  playsPast,
  shows,
  showsHalves,
  take,
  testOf,
} from '../support/playbin.js';
import { isWindows } from '../support/platform.js';

const { MediaCtrl, MediaError, MEDIASTATE_STOPPED } = wx.media;

// libuv's UV_FS_O_EXLOCK, which Windows refuses while anyone else has the file open.
const exclusively = 0x10000000;

function isOpen(path) {
  if (isWindows) {
    try {
      closeSync(openSync(path, exclusively));
      return false;
    } catch {
      return true;
    }
  }
  return readdirSync('/proc/self/fd').some((descriptor) => {
    try {
      return readlinkSync(`/proc/self/fd/${descriptor}`) === path;
    } catch {
      return false;
    }
  });
}

test('it is the default, and before a load commands fail', (t) => {
  const { ctrl } = newPlayer(t);
  t.is(ctrl.GetBackendName(), defaultBackend);
  t.true(ctrl.GetBackend() instanceof wx.media.MediaBackendCommonBase);
  t.deepEqual([ctrl.Play(), ctrl.Pause(), ctrl.Stop()], [false, false, false]);
  t.deepEqual([ctrl.Seek(0), ctrl.Tell(), ctrl.Length(), ctrl.GetState()], [-1, -1, -1, MEDIASTATE_STOPPED]);
  t.is(ctrl.Snapshot(), null);
});

test('a good file has its length and size on return, sends one LOADED, and shows its first frame', async (t) => {
  const { frame, ctrl, events } = newPlayer(t);
  await show(frame);
  t.true(ctrl.Load(clip('halves.mp4')));
  t.deepEqual([ctrl.Length(), ctrl.Tell(), ...ctrl.GetBestSize()], [60000, 0, 320, 240]);
  t.is(ctrl.GetState(), MEDIASTATE_STOPPED);
  await showsHalves(ctrl);
  t.deepEqual(await take(events), ['LOADED']);
});

for (const name of ['clip.mp4', 'clip.webm', 'clip.ogv', 'tone.ogg', 'tone.mp3', 'tone.wav', 'tone.flac']) {
  testOf(name)(`${name} loads, seeks and plays to its end`, async (t) => {
    const { ctrl, events } = await loadedPlayer(t, name);
    t.true(Math.abs(ctrl.Length() - 2000) < 60);
    t.is(ctrl.Seek(1900), 1900);
    ctrl.Play();
    await finished(ctrl);
    t.deepEqual(await take(events), ['SC', 'PLAY', 'STOP', 'SC', 'FINISHED']);
  });
}

for (const [what, getPath, code, cause] of [
  ['a missing file', () => `${clipFolder}/missing.mp4`, 'NOT_FOUND', /no such file/],
  ['an empty file', () => clip('empty.mp4'), 'UNSUPPORTED', /empty$/],
  ['a text file', () => clip('text.mp4'), 'UNSUPPORTED', isWindows ? /not a known kind/ : /text file/],
  ['random bytes', () => clip('random.mp4'), 'UNSUPPORTED', /not a known kind/],
  ['a folder', () => clipFolder, 'UNSUPPORTED', /directory/],
  ['a file that has lost its index', () => clip('no-index.mp4'), 'DECODE', /no playable streams/],
]) {
  test(`${what} is refused with one ERROR that says why`, async (t) => {
    const path = getPath();
    const { frame, ctrl, events } = await loadedPlayer(t, 'clip.mp4');
    t.false(ctrl.Load(path));
    t.deepEqual(await take(events), ['ERROR']);
    t.is(ctrl.GetLastError().code, code);
    t.regex(ctrl.GetLastError().message, cause);
    t.true(ctrl.GetLastError().message.includes(path));
    t.deepEqual([ctrl.Play(), ctrl.Length(), ctrl.Snapshot(), ...ctrl.GetBestSize()], [false, -1, null, 0, 0]);

    await t.throwsAsync(ctrl.LoadAsync(path), { instanceOf: MediaError, code });
    t.false(new MediaCtrl().Create(frame, { fileName: path }));
    t.throws(() => new MediaCtrl(frame, { fileName: path }), { instanceOf: MediaError, code });
  });
}

test('text that is no address, or has an unknown scheme, is refused', async (t) => {
  const { ctrl } = newPlayer(t);
  t.false(ctrl.LoadURI('videotestsrc ! fakesink'));
  t.regex(ctrl.GetLastError().message, /not a URL/);
  await t.throwsAsync(ctrl.LoadAsync('nonsense://127.0.0.1/clip'), { code: 'UNSUPPORTED', message: /NONSENSE/ });
  t.false(ctrl.Load(`${clip('clip.mp4')}\0.txt`));
  t.is(ctrl.GetLastError().code, 'NOT_FOUND');
});

test("Load('') quietly lets go of the file", async (t) => {
  const file = join(newFolder(t), 'halves.mp4');
  copyFileSync(clip('halves.mp4'), file);
  const { ctrl, events } = await loadedPlayer(t, pathToFileURL(file), { size: [320, 240] });
  ctrl.Play();
  await playsPast(ctrl, 100);
  await take(events);
  t.true(isOpen(file));
  t.true(ctrl.Load(''));
  t.false(isOpen(file));
  t.deepEqual([ctrl.GetState(), ctrl.Length(), ctrl.Play()], [MEDIASTATE_STOPPED, -1, false]);
  await shows(ctrl, [0.25, 0.5, black]);
  t.deepEqual(await take(events), []);
});

test('loading while playing sends no STOP, and the last load wins', async (t) => {
  const { ctrl, events } = await loadedPlayer(t, 'clip.mp4');
  ctrl.Play();
  await playsPast(ctrl, 0);
  await take(events);
  ctrl.Load(clip('clip.webm'));
  ctrl.LoadURI(pathToFileURL(clip('tone.ogg')));
  await ctrl.LoadAsync(clip('long.mp4'));
  t.deepEqual(await take(events), ['LOADED']);
  t.deepEqual([ctrl.GetState(), ctrl.Length(), ctrl.Tell()], [MEDIASTATE_STOPPED, 10000, 0]);
});

test('Play straight after LoadURI works', async (t) => {
  const { ctrl, events } = newPlayer(t);
  t.true(ctrl.LoadURI(pathToFileURL(clip('brief.mp4')).href));
  t.true(ctrl.Play());
  await finished(ctrl);
  t.deepEqual(await take(events), ['SC', 'PLAY', 'LOADED', 'STOP', 'SC', 'FINISHED']);
});

test('awkward and relative paths load', async (t) => {
  const { ctrl } = newPlayer(t);
  for (const name of awkwardNames) {
    t.true(ctrl.Load(clip(name)), name);
    await ctrl.LoadAsync(relative('.', clip(name)));
  }
  t.true(ctrl.Load(relative('.', clip('clip.mp4'))));
});

test('events reach the parent, with the control as their object', async (t) => {
  const { frame, ctrl } = newPlayer(t);
  ctrl.Load(clip('brief.mp4'));
  ctrl.Play();
  const names = ['LOADED', 'STATECHANGED', 'PLAY', 'STOP', 'FINISHED'];
  const events = await Promise.all(names.map((name) => wx.Once(frame, wx.media[`EVT_MEDIA_${name}`])));
  for (const event of events) t.is(event.GetEventObject(), ctrl);
});

test('a backend that does not exist here is refused, with the names of those that do', async (t) => {
  const frame = newFrame(t);
  for (const szBackend of ['nonsense', wx.media.MEDIABACKEND_QUICKTIME, 'wxButton']) {
    t.false(new MediaCtrl().Create(frame, { szBackend }));
    t.throws(() => new MediaCtrl(frame, { szBackend }), {
      instanceOf: MediaError,
      message: new RegExp(defaultBackend),
    });
  }
  await idle();
  t.deepEqual(frame.GetChildren(), []);
});
