// Reads .m3u and .m3u8 playlists. The format has no standard, so this takes what players and editors write.
// A list does not say which encoding it is in: the right one is the one in which its entries name files.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { type Bytes, fromUtf16, isSurelyUtf8, readingsOf } from './encodings.js';
import { doubtAbout, Judge } from './judge.js';
import { isAddress, isFound, newSearch, type Search } from './search.js';

export interface Track {
  readonly title: string;
  /** An absolute path, or an address. */
  readonly source: string;
  /** Says what was guessed, where the files do not settle how to read the entry. */
  readonly doubt?: string;
}

export { isAddress };

interface Entry {
  readonly title: Bytes;
  readonly path: Bytes;
}

function entriesOf(list: Bytes): Entry[] {
  const entries: Entry[] = [];
  let title = '';
  for (const each of list.split(/[\r\n]+/)) {
    // trim() would take 0xA0, which may be half of a character. Lists that were joined have byte-order marks inside.
    const line = /[!-\xff](?:.*[!-\xff])?/.exec(each.replaceAll('\xef\xbb\xbf', ''))?.[0] ?? '';
    // A comma in a quoted attribute does not start the title.
    if (/^#EXTINF:/i.test(line)) title = /^(?:[^,"]|"[^"]*")*,(.*)/.exec(line)?.[1] ?? '';
    if (/^(\xc2?\xa0)*$|^[\x80-\xff]?#EXT|^#/.test(line)) continue;
    entries.push({ title, path: line.replace(/^"(.*)"$/, '$1') });
    title = '';
  }
  return entries;
}

function trackOf(entry: Entry, search: Search, judge: Judge): Track {
  const { nearest, isTelling } = search;
  const isUtf8Path = !isFound(search) && nearest[0]?.encoding === 'UTF-8' && isSurelyUtf8(entry.path);
  const paths = isUtf8Path ? nearest.slice(0, 1) : isTelling ? judge.amongFound(nearest) : judge.amongUnknown(nearest);
  const [source = '', twin] = new Set(paths.flatMap(({ sources }) => sources));

  const usual = readingsOf(entry.title, isSurelyUtf8(entry.title), judge.inUse);
  const fits = usual.some(({ encoding }) => judge.inUse.has(encoding));
  const readings = fits ? usual : readingsOf(entry.title, isSurelyUtf8(entry.title));
  const likePath = readings.filter(({ encoding }) => isTelling && paths.some((path) => path.encoding === encoding));
  // A file whose name is in a code page too can give only the entry's own words as a title.
  const isVerbatim = entry.title === '' && source.startsWith('file:');
  const titles = isVerbatim ? paths : likePath.length > 0 ? likePath : judge.amongUnknown(readings);
  const title = titles[0]?.text ?? '';

  const rivalFile = `This entry fits both "${source}" and "${twin}"; the first was taken.`;
  const pathDoubt = twin && (isFound(search) && !isAddress(source) ? rivalFile : doubtAbout('entry', paths));
  const doubt = [pathDoubt, doubtAbout('title', titles)].filter(Boolean).join(' ');
  return { title: isVerbatim ? basename(title) : title || basename(source), source, ...(doubt ? { doubt } : {}) };
}

export function readPlaylist(file: string): Track[] {
  const contents = readFileSync(file);
  const bytes = fromUtf16(contents) ?? contents;
  const list = bytes.toString('latin1');
  // One zero is a stray byte, and a list that was cut short may end in many.
  if ((list.match(/\0[^\0]/g)?.length ?? 0) > 1 + list.length / 1000) {
    throw new Error(`"${file}" is not a playlist in a known encoding; save it as UTF-8`);
  }
  const entries = entriesOf(list.replaceAll('\0', ''));
  if (entries.length === 0) throw new Error(`the playlist "${file}" has no entries`);

  // So many bytes are not UTF-8 by chance.
  const search = newSearch(dirname(file), isUtf8(bytes) && bytes.length - bytes.toString().length > 32);
  const searched = entries.map((entry) => ({ entry, result: search(entry.path) }));
  const judge = new Judge(searched.filter(({ result }) => result.isTelling).map(({ result }) => result.nearest));
  return searched.map(({ entry, result }) => trackOf(entry, result, judge));
}

/** What to tell the user of these tracks, if any was read by a guess. */
export function summaryOfDoubts(tracks: readonly Track[]): string | undefined {
  const [first, ...others] = tracks.flatMap(({ doubt }) => doubt ?? []);
  return others.length > 0 ? `${first} The list marks ${others.length + 1} entries as guesses.` : first;
}
