import test from 'ava';
import * as wx from 'wxts';
import { clip } from '../support/clips.js';
import { answerUntil, windowTitled } from '../support/dialogs.js';
import { pressKeys, screenshot, until } from '../support/gui.js';
import { shows } from '../support/playbin.js';
import { startServer } from '../support/servers.js';
import { startSound } from '../support/sound.js';
import {
  chooseFromMedia,
  dropFiles,
  newFile,
  newFilm,
  newSong,
  paused,
  showPlayer,
  startRadio,
  titlesOf,
  untilPlaying,
} from './player-support.js';
import { green, untilHalvesShow } from './support.js';

const sound = await startSound();
test.after.always(() => sound.stop());

const hears = (pitch) => until(async () => Math.abs((await sound.hear()).pitch - pitch) < 20);
const block = '1\n00:00:00,000 --> 00:01:00,000\n██████\n';

/** The clips have no white in them. */
function showsSubtitle(video) {
  const { data } = screenshot(video);
  return new Uint32Array(data.buffer, data.byteOffset, data.length / 4).some(
    (pixel) => (pixel & 0xe0e0e0) === 0xe0e0e0,
  );
}

test('the menus choose the sound, the picture, the chapter and the device', async (t) => {
  const film = newFilm(t);
  const player = await showPlayer(t);
  const { video } = player;
  await player.Open(film);
  await hears(440);
  t.regex((await chooseFromMedia(player, 'a', 1)).join('|'), /^\*.*English.*\|[^*|]+$/);
  await hears(880);
  await chooseFromMedia(player, 'v', 1);
  await shows(video, [0.5, 0.5, green]);

  t.deepEqual(await chooseFromMedia(player, 'c', 1), ['*0:00   Q&A Ctrl+Q', '0:20   the_end']);
  await until(() => video.Tell() >= 20_000);
  t.deepEqual(await chooseFromMedia(player, 'c', 0), ['0:00   Q&A Ctrl+Q', '*0:20   the_end']);
  await until(() => video.Tell() < 20_000);

  t.deepEqual(await chooseFromMedia(player, 'o', 2), ['*System Default', 'Null Output', 'Headphones']);
  await hears(0);
  t.deepEqual(await chooseFromMedia(player, 'o', 1), ['System Default', 'Null Output', '*Headphones']);
  await hears(880);
});

test('subtitles are dropped on the picture, and the menu turns them off and on', async (t) => {
  const player = await showPlayer(t);
  const { video } = player;
  await player.Open(clip('halves.mp4'));
  await untilHalvesShow(video);
  await dropFiles(t, [newFile(t, 'Tom & Jerry.srt', block)], [200, 200]);
  await until(() => showsSubtitle(video));
  t.deepEqual(titlesOf(player), ['halves.mp4']);

  t.regex((await chooseFromMedia(player, 's', 0)).join('|'), /^Off\|\*Tom & Jerry\.srt.*\|Load File…$/);
  await until(() => !showsSubtitle(video));
  t.is((await chooseFromMedia(player, 's', 1))[0], '*Off');
  await until(() => showsSubtitle(video));
});

test('subtitles that come with a video are its own, and bad ones are reported', async (t) => {
  const player = await showPlayer(t);
  const file = newFile(t, 'block.srt', block);
  await player.Add([file]);
  t.true(player.notice.IsShown());
  await player.Open([file, clip('halves.mp4')], paused);
  await until(() => showsSubtitle(player.video));
  t.false(player.notice.IsShown());
  await player.Add([newFile(t, 'empty.vtt', '')]);
  await until(() => player.notice.IsShown());
  t.is(player.video.GetTracks('subtitle').length, 1);
});

test('music shows its cover and tags, and the video after it its picture', async (t) => {
  const player = await showPlayer(t);
  const { video, cover } = player;
  const tags = { title: 'Salt &\tPepper', artist: 'A & B', album: 'Spice', date: '2001-02-03', track: 4 };
  await player.Open([newSong(t, tags), clip('halves.mp4')]);
  await shows(cover, [0.5, 0.4, green]);
  t.deepEqual(cover.lines, [tags.title, 'A & B', 'Spice', 'Track 4 · 2001']);
  t.is(player.GetTitle(), 'Salt & Pepper – A & B – wxts Player');
  await pressKeys(cover, 'm');
  await until(async () => (await sound.hear()).level === 0);

  video.Seek(119_700);
  await untilPlaying(player, 'halves.mp4');
  await untilHalvesShow(video);
  t.false(cover.IsShown());
});

test('a radio opened by its address is shown as live, with the song that it plays', async (t) => {
  const player = await showPlayer(t);
  const { cover, controls } = player;
  const address = await startRadio(t);
  await pressKeys(cover, 'ctrl+u');
  const dialog = await until(() => wx.GetTopLevelWindows().find((window) => window.GetTitle() === 'Open Address'));
  await windowTitled('^Open Address$');
  dialog.SetValue(` ${address} `);
  await answerUntil(
    until(() => player.source !== ''),
    '^Open Address$',
    'Return',
  );
  await until(() => cover.lines[0] === 'Second' && controls.status.GetLabelText() === '● Live');
  t.false(controls.position.IsEnabled());
  t.deepEqual(titlesOf(player), ['station']);
});

test('waiting for a server is shown, until the data comes', async (t) => {
  const player = await showPlayer(t);
  const { status } = player.controls;
  const { url, release } = await startServer(t);
  const opened = player.Open(url('long.mp4', { holdAt: 0.15 }).href);
  t.is(status.GetLabelText(), 'Opening…');
  await until(() => /^Buffering \d+%$/.test(status.GetLabelText()));
  release();
  await opened;
  await until(() => status.GetLabelText() === '' && player.deck.isPlaying);
});
