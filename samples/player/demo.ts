// The player with nobody at it: plays to the end, prints the media events, and photographs the screen on the way.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as wx from 'wxts';
import { sampleClip } from './clip.js';
import type { Entry } from './playlist.js';
import { start } from './start.js';
import { formatTime } from './time.js';

const patienceSeconds = 30;

function saveScreenshot(window: wx.Window): string {
  const { x, y, width, height } = window.GetScreenRect();
  const bitmap = new wx.Bitmap(width, height, 24);
  {
    using screen = new wx.ScreenDC();
    using copy = new wx.MemoryDC(bitmap);
    copy.Blit(0, 0, width, height, screen, x, y);
  }
  const path = join(mkdtempSync(join(tmpdir(), 'wxts-player-')), 'screenshot.png');
  if (!bitmap.SaveFile(path, wx.BITMAP_TYPE_PNG)) throw new Error(`cannot write ${path}`);
  return path;
}

await start(async (player, given) => {
  const { video } = player;
  const { playlist } = player.deck;
  const finished = new Set<Entry | undefined>();
  for (const name of ['LOADED', 'STATECHANGED', 'PLAY', 'PAUSE', 'NEXT', 'STOP', 'FINISHED'] as const) {
    video.Bind(wx.media[`EVT_MEDIA_${name}`], (event) => {
      event.Skip();
      if (name === 'FINISHED') finished.add(playlist.current);
      console.log(`EVT_MEDIA_${name.padEnd(12)} ${formatTime(video.Tell())} / ${formatTime(video.Length())}`);
    });
  }

  const sources = given.length > 0 ? given : [await sampleClip()];
  console.log(`Playing ${sources.join(', ')} with ${video.GetBackendName()}`);
  await player.Open(sources);
  if (playlist.current === undefined) throw new Error(`there is nothing to play in ${sources.join(', ')}`);
  let screenshot: string | undefined;
  let progress = { position: 0, time: Date.now() };
  while (!finished.has(playlist.entries.at(-1))) {
    await sleep(20);
    const error = playlist.entries.find((entry) => entry.error)?.error ?? video.GetLastError()?.message;
    if (error !== undefined) throw new Error(error);
    const position = video.Tell();
    if (position > Math.min(video.Length() / 2 || Infinity, 5000)) screenshot ??= saveScreenshot(player);
    if (position !== progress.position) progress = { position, time: Date.now() };
    if (Date.now() - progress.time > patienceSeconds * 1000) {
      throw new Error(`nothing of "${player.source}" has played for ${patienceSeconds} seconds`);
    }
  }
  // A still picture ends as soon as it starts.
  console.log(`Screenshot: ${screenshot ?? saveScreenshot(player)}`);
  player.Close();
});
