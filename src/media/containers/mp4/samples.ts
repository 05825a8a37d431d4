/** Where a track's samples lie, and when they come. */
import { bigEndian, maxTextBytes, type Span, textOf } from '../source.js';
import { type Box, rowsOf, timingOf } from './boxes.js';
import { sampleTableOf } from './tracks.js';

function* samplesOf(table: Box, most: number): Generator<Span> {
  const sizeBox = table.find('stsz');
  if (!sizeBox) return;
  const commonSize = bigEndian(sizeBox.head(8), 4, 4);
  const count = Math.min(bigEndian(sizeBox.head(12), 8, 4), most);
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

function* durationsOf(table: Box, most: number): Generator<number, undefined> {
  for (const [count = 0, duration = 0] of rowsOf(table.find('stts'), [4, 4], most)) {
    for (let left = count; left > 0; left--) yield duration;
  }
}

/** In seconds. A track that starts late has an empty edit first, whose place in the media is -1. */
export function delayOf(moov: Box, trak: Box): number {
  const edits = trak.find('edts', 'elst')?.head(24);
  const width = edits?.[0] === 1 ? 8 : 4;
  const { timescale } = timingOf(moov.find('mvhd'));
  return edits?.[8 + width] === 0xff && timescale > 0 ? bigEndian(edits, 8, width) / timescale : 0;
}

/** The samples of a track of chapters or subtitles, in milliseconds. One with no duration has no end. */
export function* textsOf(
  moov: Box,
  trak: Box,
  most: number,
): Generator<{ text: string; start: number; end: number | undefined }> {
  const table = sampleTableOf(trak);
  const { timescale } = timingOf(trak.find('mdia', 'mdhd'));
  if (!table || timescale === 0) return;
  const delay = delayOf(moov, trak);
  const milliseconds = (ticks: number): number => Math.round((delay + ticks / timescale) * 1000);
  const durations = durationsOf(table, most);
  let ticks = 0;
  for (const sample of samplesOf(table, most)) {
    const bytes = trak.source.head(sample, maxTextBytes);
    const duration = durations.next().value ?? 0;
    yield {
      text: textOf(bytes.subarray(2, 2 + bigEndian(bytes, 0, 2))),
      start: milliseconds(ticks),
      end: duration > 0 ? milliseconds(ticks + duration) : undefined,
    };
    ticks += duration;
  }
}
