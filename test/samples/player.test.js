import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { registerSampleBackends } from '../../dist/samples/backends/index.js';
import { Player } from '../../dist/samples/player/player.js';
import { formatTime } from '../../dist/samples/player/time.js';
import { clip } from '../support/clips.js';
import { answerUntil } from '../support/dialogs.js';
import { newFolder } from '../support/folders.js';
import { click, newFrame, pressKeys, show, until, xdotool } from '../support/gui.js';
import { clipFor, withoutDevices, wxBackend } from '../support/media.js';
import { hasMpv, untilHalvesShow } from './support.js';

const { MEDIASTATE_PLAYING, MEDIASTATE_PAUSED, MEDIASTATE_STOPPED } = wx.media;
const paused = { position: 0, play: false };

Object.assign(process.env, withoutDevices);
registerSampleBackends();

async function showPlayer(t) {
  const player = newFrame(t, {}, Player.bind(null, ''));
  await show(player);
  return player;
}

test('times are shown as on a clock', (t) => {
  t.deepEqual([-1, 999, 187_000, 3_787_000].map(formatTime), ['0:00', '0:00', '3:07', '1:03:07']);
});

test('the buttons play, pause and stop, and the time follows', async (t) => {
  const player = await showPlayer(t);
  const { video, controls } = player;
  t.false(controls.play.IsEnabled());
  await player.Open(clip('halves.mp4'));
  t.regex(player.GetTitle(), /^halves\.mp4/);
  await untilHalvesShow(video);
  await until(() => controls.position.GetValue() > 0);

  await click(controls.play);
  await until(() => video.GetState() === MEDIASTATE_PAUSED && controls.play.GetName() === 'play');
  await click(controls.play);
  await until(() => video.GetState() === MEDIASTATE_PLAYING && controls.play.GetName() === 'pause');
  await click(controls.stop);
  await until(() => video.GetState() === MEDIASTATE_STOPPED && controls.position.GetValue() === 0);
  t.is(controls.time.GetLabel(), '0:00 / 1:00');
});

test('dragging the slider seeks, and the other controls set the volume', async (t) => {
  const player = await showPlayer(t);
  const { video, controls } = player;
  await player.Open(clip('halves.mp4'), paused);
  const { x, y, width, height } = controls.position.GetScreenRect();
  const moveTo = (part) => ['mousemove', Math.round(x + width * part), y + (height >> 1)];
  await xdotool(...moveTo(0.02), 'mousedown', 1, ...moveTo(0.3), ...moveTo(0.5), 'mouseup', 1);
  await until(() => Math.abs(video.Tell() - 30_000) < 1500);
  t.is(controls.time.GetLabel(), `${formatTime(video.Tell())} / 1:00`);

  await click(controls.volume);
  await until(() => Math.abs(video.GetVolume() - 0.5) < 0.1);
  await click(controls.mute);
  await until(() => video.IsMuted());
  await click(controls.mute);
  await until(() => !video.IsMuted());
  t.is(video.GetVolume(), controls.volume.GetValue() / 100);
});

test('the keys work while a button has the focus', async (t) => {
  const player = await showPlayer(t);
  const { video, controls } = player;
  await player.Open(clip('halves.mp4'), paused);
  controls.stop.SetFocus();
  await pressKeys(video, 'Right', 'Right', 'l', 'l', 'Left', 'j', 'Down', 'Down', 'Up', 'bracketright');
  await until(() => video.GetPlaybackRate() === 1.25);
  t.is(video.Tell(), 10_000);
  t.is(video.GetVolume(), 0.9);
  t.is(controls.rate.GetStringSelection(), '1.25×');

  for (const [key, hasWorked] of [
    ['space', () => video.GetState() === MEDIASTATE_PLAYING],
    ['m', () => video.IsMuted()],
    ['f', () => !controls.IsShown()],
    ['s', () => video.GetState() === MEDIASTATE_STOPPED],
    ['Escape', () => controls.IsShown()],
    ['ctrl+q', () => !wx.IsAlive(player)],
  ]) {
    await pressKeys(video, key);
    await until(hasWorked);
  }
});

test('a file that cannot be played is explained, until the dialog opens one that can', async (t) => {
  const file = join(newFolder(t), 'film.mp4');
  const player = await showPlayer(t);
  copyFileSync(clip('text.mp4'), file);
  await player.Open(file);
  t.true(player.notice.IsShown());
  t.false(player.controls.play.IsEnabled());

  copyFileSync(clip('halves.mp4'), file);
  await click(player.controls.open);
  await answerUntil(wx.Once(player, wx.media.EVT_MEDIA_LOADED), '^Open$', 'Return');
  await untilHalvesShow(player.video);
  t.false(player.notice.IsShown());
});

test('the error of one file is not shown over the next', async (t) => {
  const player = await showPlayer(t);
  const failed = wx.Once(player, wx.media.EVT_MEDIA_ERROR);
  await player.Open(join(newFolder(t), 'missing.mp4'));
  await Promise.all([player.Open(clip('halves.mp4')), failed]);
  t.false(player.notice.IsShown());
});

test('the menu switches backend, and keeps the file, position, volume and rate', async (t) => {
  const player = await showPlayer(t);
  await player.Open(clipFor(wxBackend, 'halves.mp4'), { position: 20_000, play: false });
  player.SetVolume(40);
  player.SetRate(2);
  const choose = (name) => {
    const item = player.GetMenuBar().FindMenuItem('Backend', name);
    player.ProcessEvent(new wx.CommandEvent(wx.wxEVT_MENU, item));
    t.is(player.video.GetBackendName(), name);
  };

  choose('SlideShow');
  await until(() => player.notice.IsShown());
  for (const name of [...(hasMpv ? ['mpv'] : []), wx.media.GetBackendNames()[0]]) {
    choose(name);
    await until(() => player.video.Tell() === 20_000);
    await untilHalvesShow(player.video);
    t.deepEqual([player.video.Volume, player.video.PlaybackRate, player.notice.IsShown()], [0.4, 2, false]);
  }

  player.TogglePlay();
  choose(wxBackend);
  await until(() => player.video.GetState() === MEDIASTATE_PLAYING && player.video.Tell() > 0);
  t.true(player.video.Tell() > 10_000);
});
