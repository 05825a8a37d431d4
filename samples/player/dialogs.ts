// The player's questions. Playback goes on while one is open.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as wx from 'wxts';
import { SLIDE_SHOW } from '../backends/index.js';
import type { Player } from './player.js';

/** Starts beside the current entry. Empty if the user cancels. */
async function askForFiles(
  player: Player,
  message: string,
  { wildcard = '*', selectsCurrent = false } = {},
): Promise<string[]> {
  const style = wx.FD_OPEN | wx.FD_FILE_MUST_EXIST | wx.FD_MULTIPLE;
  using dialog = new wx.FileDialog(player, { message, wildcard, style });
  if (existsSync(player.source)) {
    if (selectsCurrent) dialog.SetPath(resolve(player.source));
    else dialog.SetDirectory(dirname(resolve(player.source)));
  }
  return (await dialog.ShowModalAsync()) === wx.ID_OK ? dialog.GetPaths() : [];
}

function open(player: Player, sources: string[]): void {
  if (sources.length === 0) return;
  // The slide show plays only folders.
  if (player.video.GetBackendName() === SLIDE_SHOW) player.UseBackend('');
  void player.Open(sources);
}

export async function chooseFile(player: Player): Promise<void> {
  open(player, await askForFiles(player, 'Open', { selectsCurrent: true }));
}

export async function chooseMoreFiles(player: Player): Promise<void> {
  const files = await askForFiles(player, 'Add to Playlist');
  if (files.length > 0) await player.Add(files);
}

export async function chooseSubtitles(player: Player): Promise<void> {
  const files = await askForFiles(player, 'Load Subtitles', {
    wildcard: 'Subtitles|*.srt;*.vtt;*.ass;*.ssa|All files|*',
  });
  if (files.length > 0) player.AddSubtitles(files);
}

export async function chooseAddress(player: Player): Promise<void> {
  const message = 'The address of a video, a song or a radio station:';
  using dialog = new wx.TextEntryDialog(player, { message, caption: 'Open Address' });
  dialog.SetSize(player.FromDIP(480), -1);
  if ((await dialog.ShowModalAsync()) === wx.ID_OK) open(player, [dialog.GetValue().trim()].filter(Boolean));
}

export async function chooseSlides(player: Player): Promise<void> {
  using dialog = new wx.DirDialog(player, { message: 'Choose a folder of pictures' });
  if ((await dialog.ShowModalAsync()) !== wx.ID_OK) return;
  if (player.UseBackend(SLIDE_SHOW)) void player.Open(dialog.GetPath());
}
