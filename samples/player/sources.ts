// What a name that the user gives stands for: media, a folder of it, a playlist, or subtitles.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unescape } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { isAddress, readPlaylist } from '../media/notebook/m3u.js';
import type { Entry } from './playlist.js';

/** A folder also holds covers and notes, so only these are taken from it. */
const mediaName =
  /^[^.].*\.(aac|aiff?|avi|flac|flv|m2ts|m4[abv]|mk[av]|mov|mp[34g]|mpeg|og[agv]|opus|ts|wav|webm|wm[av])$/i;
const byNumber = new Intl.Collator(undefined, { numeric: true }).compare;

export const isSubtitleFile = (source: string): boolean => !isAddress(source) && /\.(srt|vtt|ass|ssa)$/i.test(source);

/** HLS has the same extension, but lists the parts of one stream. */
const isPlaylist = (path: string): boolean => /\.m3u8?$/i.test(path) && !/^#EXT-X-/m.test(readFileSync(path, 'latin1'));

/** The query and the password of an address are left out. */
function titleOf(source: string): string {
  if (!isAddress(source) || !URL.canParse(source)) return basename(source);
  const { pathname, host } = new URL(source);
  return unescape(basename(pathname)) || host;
}

export const entryOf = (source: string): Entry => ({ source, title: titleOf(source) });

function mediaIn(folder: string): Entry[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    mediaName.test(basename(name)),
  );
  if (names.length === 0) throw new Error(`the folder "${folder}" has no video or music`);
  return names.sort(byNumber).map((name) => entryOf(join(folder, name)));
}

/** Throws for a playlist or a folder that is empty or cannot be read. */
export function entriesOf(name: string): Entry[] {
  const source = /^file:\/\//i.test(name) ? fileURLToPath(name) : name;
  const file = isAddress(source) ? undefined : statSync(source, { throwIfNoEntry: false });
  if (file?.isDirectory()) return mediaIn(source);
  return file?.isFile() && isPlaylist(source) ? readPlaylist(source) : [entryOf(source)];
}
