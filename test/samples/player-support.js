// What the tests of the player share: its window, media with tags and tracks, and a user's gestures.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import * as wx from 'wxts';
import { Player } from '../../dist/samples/player/player.js';
import { clip } from '../support/clips.js';
import { newFolder } from '../support/folders.js';
import { idle, newFrame, pressKeys, show, until, xdotool } from '../support/gui.js';
import { runToolSync } from '../support/tools.js';

export const paused = { position: 0, play: false };

export async function showPlayer(t, backend = '') {
  const player = newFrame(t, {}, Player.bind(null, backend));
  await show(player);
  return player;
}

export const titlesOf = (player) => player.deck.playlist.entries.map(({ title }) => title);

export const untilPlaying = (player, title) =>
  until(() => player.deck.playlist.current?.title === title && !player.deck.isLoading && player.deck.isPlaying);

export function newFile(t, name, content) {
  const file = join(newFolder(t), name);
  writeFileSync(file, content);
  return file;
}

function encode(t, name, ...args) {
  const file = join(newFolder(t), name);
  runToolSync('ffmpeg', ['-v', 'error', '-nostdin', ...args.flat(), file]);
  return file;
}

/** 440 Hz for two minutes, with a green cover. */
export function newSong(t, tags) {
  return encode(
    t,
    'song.flac',
    ['-i', clip('long-tone.flac'), '-f', 'lavfi', '-i', 'color=lime:size=64x64:rate=1:duration=1'],
    ['-map', '0', '-map', '1', '-c:a', 'copy', '-c:v', 'png', '-disposition:v', 'attached_pic'],
    Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]),
  );
}

/** It has two pictures (halves.mp4, and green), two sounds (440 and 880 Hz), and two chapters. */
export function newFilm(t) {
  const chapter = (start, end, title) => `[CHAPTER]\nTIMEBASE=1/1\nSTART=${start}\nEND=${end}\ntitle=${title}\n`;
  const chapters = `;FFMETADATA1\n${chapter(0, 20, 'Q&A\tCtrl+Q')}${chapter(20, 30, 'the_end')}`;
  const generated = ['color=lime:size=64x48:rate=2:d=30', 'sine=440:r=16000:d=30', 'sine=880:r=16000:d=30'];
  return encode(
    t,
    'film.mp4',
    ['-i', clip('halves.mp4'), ...generated.flatMap((graph) => ['-f', 'lavfi', '-i', graph])],
    ['-i', newFile(t, 'chapters.txt', chapters), '-map_chapters', '4'],
    ['0', '1', '2', '3'].flatMap((input) => ['-map', input]),
    ['-c:v:0', 'copy', '-c:a', 'libmp3lame', '-metadata:s:a:0', 'language=eng', '-metadata:s:a:1', 'language=deu'],
  );
}

/** The address of an MP3 stream with no end, which names its songs as Icecast does: First, and within a second Second. */
export async function startRadio(t) {
  const bare = ['-t', '0.25', '-write_xing', '0', '-id3v2_version', '0'];
  const sound = readFileSync(encode(t, 'radio.mp3', '-i', clip('tone.wav'), bare));
  const server = createServer((_, response) => {
    response.writeHead(200, { 'Content-Type': 'audio/mpeg', 'icy-metaint': sound.length });
    for (let part = 0; part < 1000; part++) {
      const tag = Buffer.alloc(65);
      tag.write(`\x04StreamTitle='${part < 3 ? 'First' : 'Second'}';`);
      response.write(Buffer.concat([sound, tag]));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.teardown(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/station`;
}

/** The point on the screen, in the upper half of a row of the playlist. */
export async function rowPoint({ pane: { list } }, row) {
  await until(() => list.IsShownOnScreen() && list.GetClientSize().width > 100);
  await idle();
  const { x, y } = list.ClientToScreen(list.GetItemRect(row).GetTopLeft());
  return [x + 60, y + 8];
}

/** Drags files from another window, as from a file manager. Nothing says when the point is ready, so a miss is repeated. */
export async function dropFiles(t, files, [x, y]) {
  const source = new wx.Window(newFrame(t, { pos: [1000, 700], size: [100, 100] }));
  const data = new wx.FileDataObject();
  for (const file of files) data.AddFile(file);
  let moves, result;
  // Node's own timers wait during a drag.
  const hand = new wx.PyTimer(() => {
    runToolSync('xdotool', --moves > 0 ? ['mousemove', x + (moves % 2), y] : ['mouseup', 1]);
    if (moves > 0) hand.StartOnce(10);
  });
  const drag = () => {
    hand.StartOnce(1);
    result = new wx.DropSource(data, source).DoDragDrop();
  };
  for (const type of [wx.EVT_LEFT_DOWN, wx.EVT_LEFT_DCLICK]) source.Bind(type, drag);
  source.GetParent().Show();
  await show(source);
  for (let patience = 6; result !== wx.DragCopy; patience *= 2) {
    [moves, result] = [patience, undefined];
    await xdotool('mousemove', 1050, 750, 'mousedown', 1);
    await until(() => result !== undefined);
  }
  source.GetParent().Hide();
}

/** Chooses an item of a submenu of Media with real keys, and gives the submenu's labels, the checked one starred. */
export async function chooseFromMedia(player, mnemonic, row) {
  const press = async (event, ...keys) => {
    const [{ menu }] = await Promise.all([
      new Promise((resolve) => {
        const note = (each) => {
          each.Skip();
          player.Unbind(event, { handler: note });
          resolve({ menu: each.GetMenu() });
        };
        player.Bind(event, note);
      }),
      pressKeys(player.controls.time, ...keys),
    ]);
    await idle();
    return menu;
  };
  await press(wx.EVT_MENU_OPEN, 'alt+m');
  const submenu = await press(wx.EVT_MENU_OPEN, mnemonic);
  const items = submenu.GetMenuItems().filter((item) => !item.IsSeparator());
  const labels = items.map((item) => (item.IsCheckable() && item.IsChecked() ? '*' : '') + item.GetItemLabelText());
  await press(wx.EVT_MENU_CLOSE, 'Home', ...Array(row).fill('Down'), 'Return');
  return labels;
}
