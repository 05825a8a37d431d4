/** MP4's two kinds of chapters: QuickTime's text track, and Nero's list. */
import { type ChapterFacts, inOrder } from '../facts.js';
import { bigEndian, textOf } from '../source.js';
import type { Box } from './boxes.js';
import { textsOf } from './samples.js';
import type { Track } from './tracks.js';

const maxChapters = 5000;

function quickTimeChapters(moov: Box, trak: Box): ChapterFacts[] {
  return [...textsOf(moov, trak, maxChapters)].map(({ text, start, end }) => ({ title: text, start, end }));
}

function neroChapters(moov: Box): ChapterFacts[] {
  const bytes = moov.find('udta', 'chpl')?.head(9 + 255 * (9 + 255));
  if (!bytes) return [];
  const chapters: ChapterFacts[] = [];
  const countAt = bytes[0] === 0 ? 4 : 8;
  for (let offset = countAt + 1; chapters.length < bigEndian(bytes, countAt, 1) && offset + 9 <= bytes.length;) {
    const next = offset + 9 + bigEndian(bytes, offset + 8, 1);
    const start = Math.round(bigEndian(bytes, offset, 8) / 10_000);
    chapters.push({ title: textOf(bytes.subarray(offset + 9, next)), start, end: undefined });
    offset = next;
  }
  return chapters;
}

export function chaptersOf(moov: Box, tracks: readonly Track[]): ChapterFacts[] {
  const track = tracks.find(({ holdsChapters, kind }) => holdsChapters && kind === 'subtitle');
  const fromTrack = track ? quickTimeChapters(moov, track.trak) : [];
  // The track's titles lie among the sound, where a download may not have reached. Nero's are in the header.
  const fromList = fromTrack.length > 0 && fromTrack.every(({ title }) => title !== '') ? [] : neroChapters(moov);
  return inOrder(fromList.length > 0 && fromList.length >= fromTrack.length ? fromList : fromTrack);
}
