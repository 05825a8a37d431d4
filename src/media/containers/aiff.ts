/** AIFF and AIFF-C. */
import { chunksFrom, hasRealSize } from './chunks.js';
import { type ContainerFacts, lengthOnly, noFacts } from './facts.js';
import { bigEndian, type Source } from './source.js';

export function readAiff(source: Source, start: number): ContainerFacts {
  for (const chunk of chunksFrom(source, start + 12, bigEndian)) {
    // The sound comes after an offset and a block size.
    if (chunk.id === 'SSND') return lengthOnly(hasRealSize(source, { start: chunk.start + 8, end: chunk.end }));
  }
  return noFacts;
}
