/** What an MP4 file says of its tracks. */
import type { MediaTrackKind } from '../../descriptions.js';
import { languageTag } from '../../text/language.js';
import type { TrackFacts } from '../facts.js';
import { ascii, bigEndian, maxTextBytes, textOf } from '../source.js';
import { type Box, timingOf } from './boxes.js';
import { unpackLanguage } from './language.js';

export interface Track extends TrackFacts {
  readonly trak: Box;
  readonly holdsChapters: boolean;
}

const kinds = new Map<string, MediaTrackKind>([
  ['vide', 'video'],
  ['soun', 'audio'],
  ...['sbtl', 'subt', 'subp', 'text', 'clcp'].map((handler) => [handler, 'subtitle'] as const),
]);

export const sampleTableOf = (trak: Box): Box | undefined => trak.find('mdia', 'minf', 'stbl');
export const sampleEntryOf = (trak: Box): Box | undefined => {
  const [first] = sampleTableOf(trak)?.find('stsd')?.children(8) ?? [];
  return first;
};
const textIn = (box: Box | undefined, offset = 0): string =>
  box ? textOf(box.head(maxTextBytes).subarray(offset)) : '';

function chapterTrackIds(trak: Box): number[] {
  const bytes = trak.find('tref', 'chap')?.head(64);
  return bytes ? Array.from({ length: bytes.length >> 2 }, (_, index) => bigEndian(bytes, 4 * index, 4)) : [];
}

function isForced(trak: Box): boolean {
  const roles = trak.find('udta')?.all('kind') ?? [];
  if (roles.some((role) => role.head(256).includes('\0forced-subtitle'))) return true;
  // The top display flag forces every cue. The next says only that some are, which a full track may have too.
  const entry = sampleEntryOf(trak);
  return entry?.type === 'tx3g' && bigEndian(entry.head(9), 8, 1) >= 0x80;
}

function isOnePicture(trak: Box): boolean {
  if (!['jpeg', 'png '].includes(sampleEntryOf(trak)?.type ?? '')) return false;
  const sizes = sampleTableOf(trak)?.find('stsz');
  return sizes !== undefined && bigEndian(sizes.head(12), 8, 4) === 1;
}

function languageOf(trak: Box): string {
  const extended = languageTag(textIn(trak.find('mdia', 'elng'), 4));
  const header = trak.find('mdia', 'mdhd');
  return extended || (header ? unpackLanguage(timingOf(header).language) : '');
}

export function tracksOf(moov: Box): Track[] {
  const traks = moov.all('trak').flatMap((trak) => {
    const handler = trak.find('mdia', 'hdlr');
    const kind = handler && kinds.get(ascii(handler.head(12), 8));
    const header = trak.find('tkhd')?.head(24);
    return kind && header ? [{ trak, kind, header }] : [];
  });
  const chapterIds = new Set(traks.flatMap(({ trak }) => chapterTrackIds(trak)));
  const hasSound = traks.some(({ kind }) => kind === 'audio');
  return traks.map(({ trak, kind, header }) => {
    const id = bigEndian(header, header[0] === 1 ? 20 : 12, 4);
    const holdsChapters = kind !== 'audio' && chapterIds.has(id);
    return {
      trak,
      holdsChapters,
      kind,
      id,
      isDefault: (bigEndian(header, 3, 1) & 1) !== 0,
      isForced: isForced(trak),
      language: languageOf(trak),
      title: textIn(trak.find('udta', 'name')) || textIn(trak.find('udta', 'titl'), 6),
      isHidden: holdsChapters || (hasSound && isOnePicture(trak)),
    };
  });
}
