// The classic panel, the notebook of players and the audio player.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as wx from 'wxts';
import { registerSampleBackends } from '../../dist/samples/backends/index.js';
import { AudioPlayer } from '../../dist/samples/media/audio/player.js';
import { MediaPanel } from '../../dist/samples/media/classic/panel.js';
import { NotebookFrame } from '../../dist/samples/media/notebook/frame.js';
import { clip } from '../support/clips.js';
import { answerDuring, pressUntil } from '../support/dialogs.js';
import { newFolder } from '../support/folders.js';
import { click, newFrame, pressKeys, show, until, xdotool } from '../support/gui.js';
import { isWindows } from '../support/platform.js';
import { startServer } from '../support/servers.js';
import { isOpenHere, newSlides, untilHalvesShow } from './support.js';

const { MEDIASTATE_PLAYING, MEDIASTATE_PAUSED, MEDIASTATE_STOPPED } = wx.media;

registerSampleBackends();

async function showNew(t, FrameClass) {
  const frame = newFrame(t, {}, FrameClass);
  await show(frame);
  return frame;
}

const marks = ({ list, tracks }) => tracks.map((_, index) => list.GetItemText(index) || '-').join('');

test('classic: the video gets its own size, the buttons drive it, and the slider follows', async (t) => {
  const frame = newFrame(t);
  const panel = new MediaPanel(frame);
  const { media, slider } = panel;
  await show(frame);
  t.false(panel.play.IsEnabled());
  panel.LoadFile(clip('halves.mp4'));
  await until(() => panel.play.IsEnabled());
  await untilHalvesShow(media);
  t.deepEqual([...media.GetClientSize()], [320, 240]);

  await click(panel.play);
  await until(() => slider.GetValue() > 0);
  t.regex(panel.facts.GetLabel(), /Length: 60000 ms/);
  await click(panel.pause);
  await until(() => media.GetState() === MEDIASTATE_PAUSED);
  const pausedAt = media.Tell();
  await click(slider);
  // Windows moves a slider by a page.
  await until(() => (isWindows ? Math.abs(media.Tell() - pausedAt) > 3000 : Math.abs(media.Tell() - 30_000) < 3000));
  await click(panel.stop);
  await until(() => media.GetState() === MEDIASTATE_STOPPED && slider.GetValue() === 0);
});

test('classic: a bad file brings up a message', async (t) => {
  const panel = new MediaPanel(newFrame(t));
  const file = clip('text.mp4');
  answerDuring(() => panel.LoadFile(file), 'Unable to load', 'Return');
  t.false(panel.play.IsEnabled());
});

test('notebook: a playlist plays each track once, skipping one that is missing', async (t) => {
  const folder = newFolder(t);
  for (const name of ['één.mp4', 'two.mp4']) copyFileSync(clip('brief.mp4'), join(folder, name));
  writeFileSync(join(folder, 'list.M3U'), `één.mp4\r\ngone.mp4\r\n.\\two.mp4\r\n${clip('halves.mp4')}`, 'latin1');
  const { page } = await showNew(t, NotebookFrame);
  const finished = [];
  page.media.Bind(wx.media.EVT_MEDIA_FINISHED, (event) => {
    finished.push(page.tracks[page.current].title);
    event.Skip();
  });
  page.Add(join(folder, 'list.M3U'));
  await until(() => page.current === 3 && page.media.GetState() === MEDIASTATE_PLAYING);
  t.deepEqual(finished, ['één.mp4', 'two.mp4']);
  t.is(marks(page), '-✗-▶');
  t.regex(page.message.GetLabel(), /gone\.mp4/);

  page.Add(join(folder, 'absent.m3u'));
  t.regex(page.message.GetLabel(), /absent\.m3u/);
  t.is(page.current, 3);
});

test('notebook: an entry whose reading is a guess is marked, and selecting it tells why', async (t) => {
  const list = join(newFolder(t), 'list.m3u');
  writeFileSync(list, `#EXTINF:1,Señor\n${clip('halves.mp4')}\n${clip('halves.mp4')}`, 'latin1');
  const { page } = await showNew(t, NotebookFrame);
  page.Add(list);
  t.regex(page.message.GetLabel(), /encoding.*Señor/);
  page.PlayTrack(1);
  t.is(marks(page), '?▶');
  page.list.Select(1);
  await until(() => page.message.GetLabel() === '');
  page.list.Select(0);
  await until(() => /Señor/.test(page.message.GetLabel()));
});

test('notebook: Loop repeats a track by a veto, and the buttons and the list change it', async (t) => {
  const { page } = await showNew(t, NotebookFrame);
  await click(page.loop);
  await until(() => page.loop.GetValue());
  page.Add(clip('brief.mp4'), clip('halves.mp4'));
  for (let round = 0; round < 2; round++) await wx.Once(page.media, wx.media.EVT_MEDIA_STOP);
  t.deepEqual([page.current, page.media.GetState()], [0, MEDIASTATE_PLAYING]);

  await click(page.next);
  await until(() => marks(page) === '-▶');
  await click(page.previous);
  await until(() => marks(page) === '▶-');
  page.list.SetFocus();
  page.list.Select(1);
  page.list.Focus(1);
  await pressKeys(page.list, 'Return');
  await until(() => marks(page) === '-▶');
});

test('notebook: an address is typed in, and pages with other backends play side by side', async (t) => {
  const { url, requests } = await startServer(t);
  const frame = await showNew(t, NotebookFrame);
  const first = frame.page;
  await pressKeys(frame, 'ctrl+l');
  await pressUntil('^Add Address$', 'End', () => wx.Window.FindFocus()?.TopLevelParent instanceof wx.Dialog);
  await xdotool('type', url('halves.mp4'));
  await xdotool('key', 'Return');
  await until(() => first.media.GetState() === MEDIASTATE_PLAYING);
  await untilHalvesShow(first.media);
  t.not(requests.length, 0);

  frame.ProcessEvent(new wx.CommandEvent(wx.wxEVT_MENU, frame.GetMenuBar().FindMenuItem('File', 'SlideShow')));
  t.is(frame.page.media.GetBackendName(), 'SlideShow');
  frame.page.Add(newSlides(t));
  await until(() => frame.page.media.Tell() > 0);
  t.is(first.media.GetState(), MEDIASTATE_PLAYING);
  await pressKeys(frame, 'ctrl+w');
  await until(() => frame.page === first);
});

test('audio: a hidden control plays, and Eject lets go of the file', async (t) => {
  const player = await showNew(t, AudioPlayer);
  const file = clip('long.mp4');
  player.Open(file);
  await until(() => player.progress.GetValue() > 0);
  t.false(player.media.IsShownOnScreen());
  await click(player.play);
  await until(() => player.play.GetLabelText() === 'Play');
  t.is(player.media.GetState(), MEDIASTATE_PAUSED);

  t.true(isOpenHere(file));
  await click(player.eject);
  await until(() => player.track.GetLabel() === 'No file');
  t.false(isOpenHere(file));
  t.false(player.play.IsEnabled());

  player.Open('R&B.mp3');
  await until(() => /R&B\.mp3.*no such file/.test(player.track.GetLabelText()));
});
