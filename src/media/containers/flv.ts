/** Flash video. */
import { type ContainerFacts, lengthOnly, noFacts } from './facts.js';
import { bigEndian, type Source } from './source.js';

const tagHeaderSize = 11;
const scriptTag = 18;
/** The property's name after its length, and then the mark of a number. */
const durationKey = '\0\x08duration\0';

export function readFlv(source: Source, start: number): ContainerFacts {
  const firstTag = start + bigEndian(source.read(start, 9), 5, 4) + 4;
  const header = source.read(firstTag, tagHeaderSize);
  if (header[0] !== scriptTag) return noFacts;
  const script = source.read(firstTag + tagHeaderSize, Math.min(bigEndian(header, 1, 3), 64 << 10));
  const keyAt = script.indexOf(durationKey);
  const value = script.subarray(keyAt + durationKey.length);
  return lengthOnly(script.includes('onMetaData') && keyAt >= 0 && value.length >= 8 && value.readDoubleBE() > 0);
}
