// Looks for an entry's file under every reading of its bytes.
import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Bytes, type Reading, readingsOf, toBuffer } from './encodings.js';
import { fileFit, type Match, newFinder, runsOnWindows } from './finder.js';
import { best } from './judge.js';

export const isAddress = (source: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(source);

/** A file whose name has a backslash, or is itself in a code page. Only an address can spell the latter. */
function findVerbatim(bytes: Bytes, folder: string): string | undefined {
  // Neither can exist there.
  if (runsOnWindows) return undefined;
  const path = toBuffer(resolve(Buffer.from(resolve(folder)).toString('latin1'), bytes));
  if (!existsSync(path)) return undefined;
  if (isUtf8(path)) return path.toString();
  const escaped = path
    .toString('latin1')
    .replace(/[^\w/.-]/g, (byte) => `%${toBuffer(byte).toString('hex').toUpperCase()}`);
  return `file://${escaped}`;
}

/** Escapes stand for bytes, so they are undone before decoding. The plainest spelling is first. */
function spellingsOf(path: Bytes): Bytes[] {
  const written = path.replace(/^file:(\/\/(localhost)?(?=\/|[a-z]:))?/i, '');
  const unescaped = written.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  if (isAddress(written) || written === unescaped) return [written];
  return written === path ? [written, unescaped] : [unescaped, written];
}

export interface Search {
  /** The readings that come nearest to a file. */
  readonly nearest: (Reading & Match)[];
  /** Whether that rules out any others. */
  readonly isTelling: boolean;
}

export function newSearch(folder: string, trustsUtf8: boolean): (path: Bytes) => Search {
  const find = newFinder(folder);
  const match = (text: string): Match => (isAddress(text) ? { sources: [text], fit: fileFit } : find(text));
  const lookUp = (bytes: Bytes, only?: ReadonlySet<string>): Search => {
    const all = readingsOf(bytes, trustsUtf8, only).map(({ encoding, text }) => ({ encoding, text, ...match(text) }));
    const nearest = best(all, ({ fit }) => fit);
    return { nearest, isTelling: nearest.length < all.length };
  };
  // For speed, encodings that have found many files in a row are tried alone first.
  let streak = { encodings: new Set<string>(), length: 0 };
  const record = ({ nearest }: Search): void => {
    const found = nearest.map(({ encoding }) => encoding);
    const same = found.filter((encoding) => streak.encodings.has(encoding));
    streak = { encodings: new Set(same.length > 0 ? same : found), length: same.length > 0 ? streak.length + 1 : 1 };
  };
  const searchFor = (bytes: Bytes): Search => {
    const quick = streak.length > 50 && !isAddress(bytes) ? lookUp(bytes, streak.encodings) : undefined;
    if (quick && isFound(quick)) return { ...quick, isTelling: /[\x80-\xff]/.test(bytes) };
    const search = lookUp(bytes);
    if (isFound(search) && search.isTelling) record(search);
    const source = isFound(search) ? undefined : findVerbatim(bytes, folder);
    if (source === undefined) return search;
    const nearest = readingsOf(bytes, trustsUtf8).map((reading) => ({ ...reading, sources: [source], fit: fileFit }));
    return { nearest, isTelling: false };
  };
  return (path) => {
    const searches = spellingsOf(path).map(searchFor);
    return searches.find(isFound) ?? (searches[0] as Search);
  };
}

export const isFound = ({ nearest }: Pick<Search, 'nearest'>): boolean => nearest.some(({ fit }) => fit >= fileFit);
