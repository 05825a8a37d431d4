import { copyFileSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import * as wx from 'wxts';
import { registerSampleBackends } from '../../dist/samples/backends/index.js';
import { entriesOf } from '../../dist/samples/player/sources.js';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { click, pressKeys, until, xdotool } from '../support/gui.js';
import { clipFor, delivered, recordEvents, withoutDevices, wxBackend } from '../support/media.js';
import { finished } from '../support/playbin.js';
import { startServer } from '../support/servers.js';
import { dropFiles, newFile, paused, rowPoint, showPlayer, titlesOf, untilPlaying } from './player-support.js';
import { testWithMpv, untilHalvesShow } from './support.js';

Object.assign(process.env, withoutDevices);
registerSampleBackends();

/** Copies of a clip in one folder, under these names. Make them before the player, so that it ends before they go. */
function copies(t, name, ...names) {
  const folder = newFolder(t);
  for (const each of names) copyFileSync(clip(name), join(folder, each));
  return names.map((each) => join(folder, each));
}

const failuresOf = (player) => player.deck.playlist.entries.map(({ error }) => error !== undefined);

test('a name stands for a file, an address, a folder or a playlist, but HLS is media', (t) => {
  const titles = (source) => entriesOf(source).map(({ title }) => title);
  const [song] = copies(t, 'tone.ogg', '10.ogg', '2.OGG', 'cover.jpg', '._2.ogg');
  t.deepEqual(titles(dirname(song)), ['2.OGG', '10.ogg']);
  t.deepEqual(titles(pathToFileURL(dirname(song)).href), ['2.OGG', '10.ogg']);
  t.deepEqual(titles('http://me:secret@127.0.0.1/a%20b.mp3?key=1'), ['a b.mp3']);
  t.deepEqual(titles(newFile(t, 'list.M3U8', `#EXTM3U\n#EXTINF:2,Ten\n${song}\nother.ogg\n`)), ['Ten', 'other.ogg']);
  t.deepEqual(titles(newFile(t, 'hls.m3u8', '#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n0.ts\n')), ['hls.m3u8']);
  mkdirSync(join(dirname(song), 'empty'));
  t.throws(() => titles(join(dirname(song), 'empty')), { message: /has no video or music/ });
});

test('play goes on with no gap, in the order that dragging and removing have left', async (t) => {
  const files = copies(t, 'brief.mp4', 'a', 'b', 'c', 'd');
  const player = await showPlayer(t);
  const { video, pane, controls } = player;
  await player.Open(files, paused);
  const [from, to] = [await rowPoint(player, 3), await rowPoint(player, 1)];
  await xdotool('mousemove', ...from, 'mousedown', 1, 'mousemove', ...to, 'mouseup', 1);
  await until(() => titlesOf(player).join('') === 'adbc' && pane.remove.IsEnabled());
  await click(pane.remove);
  await until(() => titlesOf(player).join('') === 'abc');
  await xdotool('mousemove', ...to, 'click', 1, 'key', 'alt+Down');
  await until(() => titlesOf(player).join('') === 'acb');

  const [events, shown] = [recordEvents(player), []];
  player.Bind(wx.media.EVT_MEDIA_NEXT, (event) => {
    event.Skip();
    shown.push(player.GetTitle());
  });
  await Promise.all([finished(video), click(controls.play)]);
  await delivered();
  t.deepEqual(shown, ['c – wxts Player', 'b – wxts Player']);
  t.deepEqual(events, ['SC', 'PLAY', 'NEXT', 'NEXT', 'STOP', 'SC', 'FINISHED']);
  t.false(controls.next.IsEnabled());
});

test('what follows is the entry that the list shows, and nothing once that is removed', async (t) => {
  const player = await showPlayer(t);
  const { video, deck } = player;
  await player.Open([clip('brief.mp4'), clip('clip.mp4'), clip('halves.mp4')], paused);
  deck.playlist.Move(deck.playlist.entries[2], 1);
  video.Play();
  await wx.Once(video, wx.media.EVT_MEDIA_NEXT);
  t.is(video.Length(), 60_000);

  deck.Remove([deck.playlist.entries[2]]);
  video.Seek(59_800);
  await finished(video);
  t.is(player.source, clip('halves.mp4'));
});

test('a double click, the buttons and the keys choose and remove entries', async (t) => {
  const player = await showPlayer(t);
  const { controls, pane } = player;
  await player.Open(copies(t, 'halves.mp4', 'a', 'b', 'c'), paused);
  await xdotool('mousemove', ...(await rowPoint(player, 2)), 'click', '--repeat', 2, '--delay', 1, 1);
  await untilPlaying(player, 'c');
  await pressKeys(pane.list, 'Up', 'Up', 'Return');
  await untilPlaying(player, 'a');
  t.is(controls.volume.GetValue(), 100);
  await pressKeys(pane.list, 'Delete');
  await untilPlaying(player, 'b');
  await click(controls.next);
  await untilPlaying(player, 'c');
  await click(controls.previous);
  await untilPlaying(player, 'b');

  await click(controls.playlist);
  await until(() => !pane.IsShown());
  await pressKeys(player.video, 'ctrl+w');
  await until(() => titlesOf(player).length === 0);
  t.deepEqual([player.GetTitle(), player.video.Length(), player.cover.IsShown()], ['wxts Player', -1, true]);
  t.false(player.notice.IsShown());
});

test('dropped files start an idle player, and go where they are dropped in the list', async (t) => {
  const [a, b, c] = copies(t, 'halves.mp4', 'a', 'b', 'c & d');
  const player = await showPlayer(t);
  await dropFiles(t, [a, b], [200, 200]);
  await untilPlaying(player, 'a');
  await untilHalvesShow(player.video);
  await dropFiles(t, [c], await rowPoint(player, 1));
  await until(() => titlesOf(player).length === 3);
  t.deepEqual([titlesOf(player), player.source], [['a', 'c & d', 'b'], a]);
});

test('entries that cannot be played are reported and passed over, in either direction', async (t) => {
  const player = await showPlayer(t);
  await player.Open(['missing.mp4', clip('brief.mp4'), clip('text.mp4'), clip('halves.mp4')]);
  await untilPlaying(player, 'halves.mp4');
  t.deepEqual(failuresOf(player), [true, false, true, false]);
  t.true(player.notice.IsShown());
  player.Step(-1);
  t.is(player.source, clip('brief.mp4'));
});

test('a list with nothing to play is tried once, even with loop on', async (t) => {
  const player = await showPlayer(t);
  const events = recordEvents(player);
  player.ToggleLoop();
  await player.Open(['missing.mp4', clip('text.mp4'), clip('empty.mp4')]);
  await delivered();
  t.deepEqual(failuresOf(player), [true, true, true]);
  t.deepEqual(events, ['ERROR', 'ERROR', 'ERROR']);
  t.true(player.deck.isIdle);
});

test('Stop ends the search for an entry that can be played', async (t) => {
  const player = await showPlayer(t);
  const opened = player.Open(['missing.mp4', clip('halves.mp4')]);
  player.deck.Stop();
  await opened;
  t.deepEqual([player.source, player.deck.isIdle], ['missing.mp4', true]);
});

test('an entry that breaks off is passed over, but Stop after an error only stops', async (t) => {
  const player = await showPlayer(t);
  const { url } = await startServer(t);
  await player.Open([url('long.mp4', { cutAt: 0.12, whole: 1 }).href, clip('halves.mp4'), 'missing.mp4']);
  await untilPlaying(player, 'halves.mp4');
  await until(() => player.video.GetLastError());
  await click(player.controls.stop);
  await until(() => player.deck.isIdle);
  await delivered();
  t.deepEqual(failuresOf(player), [true, false, false]);
});

test('loop keeps to the entry until it is turned off', async (t) => {
  const player = await showPlayer(t);
  const { video, controls } = player;
  await player.Open([clip('halves.mp4'), clip('long.mp4')], { position: 59_700, play: false });
  await click(controls.loop);
  await until(() => video.IsLooping());
  video.Play();
  await until(() => video.Tell() < 30_000);
  t.is(player.source, clip('halves.mp4'));
  await click(controls.loop);
  await until(() => !video.IsLooping());
  video.Seek(59_800);
  await untilPlaying(player, 'long.mp4');
});

for (const backend of ['mpv', wxBackend]) {
  (backend === 'mpv' ? testWithMpv : test)(`${backend} also plays the list, mutes and clears`, async (t) => {
    const player = await showPlayer(t, backend);
    const files = ['brief.mp4', 'long.mp4'].map((name) => clipFor(backend, name));
    await player.Open(files);
    await untilPlaying(player, basename(files[1]));
    player.ToggleMute();
    // wx's own backend has no SetMuted, so the volume stands in for it.
    t.deepEqual([player.video.IsMuted(), player.video.GetVolume()], player.video.GetBackend() ? [true, 1] : [false, 0]);
    player.deck.Remove(player.deck.playlist.entries);
    await delivered();
    t.deepEqual([player.deck.isIdle, player.notice.IsShown()], [true, false]);
  });
}
