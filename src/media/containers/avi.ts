/** AVI. */
import { chunksFrom, hasRealSize } from './chunks.js';
import { type ContainerFacts, lengthOnly } from './facts.js';
import { littleEndian, type Source } from './source.js';

export function readAvi(source: Source, start: number): ContainerFacts {
  // The counts of frames are written last, along with the size of the whole.
  const [whole] = chunksFrom(source, start, littleEndian);
  return lengthOnly(whole !== undefined && hasRealSize(source, whole));
}
