// Reads .m3u and .m3u8 playlists. The format has no standard, so this takes what players and editors write.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { unescape } from 'node:querystring';

export interface Track {
  readonly title: string;
  /** An absolute path, or an address. */
  readonly source: string;
}

export const isAddress = (source: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(source);

/** With no byte-order mark a playlist is UTF-8 or else, as .m3u was at first, Latin-1 in Windows's version. */
function decode(bytes: Buffer): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node lose Windows's quotes and dashes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The first reading of an entry that names a file here. Failing that the plainest, for the error to name. */
function locate(entry: string, folder: string): string {
  const isFileUrl = /^file:/i.test(entry);
  if (isAddress(entry) && !isFileUrl) return entry;
  const written = isFileUrl ? unescape(entry.replace(/^file:(\/\/(localhost)?)?/i, '')) : entry;
  const path = written.replaceAll('\\', '/');
  // A drive or a share does not exist here, but the file may have been copied along with the playlist.
  const isWindows = /^(\/?[a-z]:|\/)\//i.test(path);
  const readings = [written, path, unescape(path), ...(isWindows ? [basename(path)] : [])];
  const found = readings
    .flatMap((reading) => [reading, reading.normalize('NFC'), reading.normalize('NFD')])
    .map((reading) => resolve(folder, reading))
    .find((reading) => existsSync(reading));
  return found ?? (isWindows ? path : resolve(folder, path));
}

export function readPlaylist(file: string): Track[] {
  const text = decode(readFileSync(file));
  if (text.includes('\0')) throw new Error(`"${file}" is not a playlist in a known encoding; save it as UTF-8`);
  const tracks: Track[] = [];
  let title: string | undefined;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    // A comma in a quoted attribute does not start the title.
    if (/^#EXTINF:/i.test(line)) title = /^(?:[^,"]|"[^"]*")*,(.*)/.exec(line)?.[1]?.trim();
    if (line === '' || line.startsWith('#')) continue;
    const source = locate(line.replace(/^"(.*)"$/, '$1'), dirname(file));
    tracks.push({ title: title || basename(source), source });
    title = undefined;
  }
  if (tracks.length === 0) throw new Error(`the playlist "${file}" has no entries`);
  return tracks;
}
