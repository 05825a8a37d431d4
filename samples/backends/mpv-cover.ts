// A song's cover. mpv shows it in the place of video, and hands a picture over only as a file.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as wx from 'wxts';
import type { MpvMedia } from './mpv-media.js';
import type { MpvProcess } from './mpv-process.js';

/** `signal` fires when mpv is ended, after which it answers nothing. */
export async function coverOf(mpv: MpvProcess, media: MpvMedia, signal: AbortSignal): Promise<wx.Image | undefined> {
  if (signal.aborted || !media.tracks.some(({ albumart, selected }) => albumart === true && selected)) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'wxts-cover-'));
  const file = join(folder, 'cover.png');
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  signal.addEventListener('abort', remove);
  try {
    const { error } = await mpv.request('screenshot-to-file', file, 'video');
    return error === 'success' && existsSync(file) ? new wx.Image(file) : undefined;
  } finally {
    signal.removeEventListener('abort', remove);
    remove();
  }
}
