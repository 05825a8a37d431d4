/** MP4's two kinds of chapters: QuickTime's text track, and Nero's list. */
import { type ChapterFacts, inOrder } from '../facts.js';
import { bigEndian, maxTextBytes, type Span, textOf } from '../source.js';
import { type Box, rowsOf, timingOf } from './boxes.js';
import { sampleTableOf, type Track } from './tracks.js';

const maxChapters = 5000;

function* samplesOf(table: Box): Generator<Span> {
  const sizeBox = table.find('stsz');
  if (!sizeBox) return;
  const commonSize = bigEndian(sizeBox.head(8), 4, 4);
  const count = Math.min(bigEndian(sizeBox.head(12), 8, 4), maxChapters);
  const sizes = commonSize ? [] : rowsOf(sizeBox, [4], count, 8).flat();
  const chunks = [...rowsOf(table.find('stco'), [4], count), ...rowsOf(table.find('co64'), [8], count)].flat();
  const samplesFromChunk = new Map(
    rowsOf(table.find('stsc'), [4, 4, 4], count).map(([firstChunk, samples]) => [firstChunk, samples]),
  );
  let sample = 0;
  let samplesInChunk = 0;
  for (const [index, chunkStart] of chunks.entries()) {
    samplesInChunk = samplesFromChunk.get(index + 1) ?? samplesInChunk;
    for (let left = samplesInChunk, start = chunkStart; left > 0 && sample < count; left--, sample++) {
      const end = start + (sizes[sample] ?? commonSize);
      yield { start, end };
      start = end;
    }
  }
}

function* durationsOf(table: Box): Generator<number, undefined> {
  for (const [count = 0, duration = 0] of rowsOf(table.find('stts'), [4, 4], maxChapters)) {
    for (let left = count; left > 0; left--) yield duration;
  }
}

/** In seconds. A track that starts late has an empty edit first, whose place in the media is -1. */
function delayOf(moov: Box, trak: Box): number {
  const edits = trak.find('edts', 'elst')?.head(24);
  const width = edits?.[0] === 1 ? 8 : 4;
  const { timescale } = timingOf(moov.find('mvhd'));
  return edits?.[8 + width] === 0xff && timescale > 0 ? bigEndian(edits, 8, width) / timescale : 0;
}

function quickTimeChapters(moov: Box, trak: Box): ChapterFacts[] {
  const table = sampleTableOf(trak);
  const { timescale } = timingOf(trak.find('mdia', 'mdhd'));
  if (!table || timescale === 0) return [];
  const delay = delayOf(moov, trak);
  const milliseconds = (ticks: number): number => Math.round((delay + ticks / timescale) * 1000);
  const durations = durationsOf(table);
  const chapters: ChapterFacts[] = [];
  let ticks = 0;
  for (const sample of samplesOf(table)) {
    const bytes = trak.source.head(sample, maxTextBytes);
    const duration = durations.next().value ?? 0;
    chapters.push({
      title: textOf(bytes.subarray(2, 2 + bigEndian(bytes, 0, 2))),
      start: milliseconds(ticks),
      end: duration > 0 ? milliseconds(ticks + duration) : undefined,
    });
    ticks += duration;
  }
  return chapters;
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
