/** WAV, and RF64 for files of over 4 GB. */
import { chunksFrom, hasRealSize } from './chunks.js';
import { type ContainerFacts, lengthOnly, noFacts } from './facts.js';
import { ascii, littleEndian, type Source } from './source.js';

/** A recorder that was cut off leaves sound past the size that it last wrote, where a chunk or a tag should be. */
function goesOnAfter(source: Source, end: number): boolean {
  const next = source.read(end, 9);
  if (next.length < 9 || /^(ID3|TAG|APET)/.test(ascii(next, 0))) return false;
  // Not every program pads a chunk of odd size.
  return [end, end + 1].every((offset) => {
    const [chunk] = chunksFrom(source, offset, littleEndian);
    return !chunk || chunk.end > source.size;
  });
}

export function readWav(source: Source, start: number): ContainerFacts {
  let longSize: number | undefined;
  for (const chunk of chunksFrom(source, start + 12, littleEndian)) {
    if (chunk.id === 'ds64') longSize = littleEndian(source.head(chunk, 16), 8, 8);
    if (chunk.id !== 'data') continue;
    const data = { start: chunk.start, end: longSize === undefined ? chunk.end : chunk.start + longSize };
    return lengthOnly(hasRealSize(source, data) && !goesOnAfter(source, data.end));
  }
  return noFacts;
}
