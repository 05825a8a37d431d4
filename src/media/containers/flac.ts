/** FLAC. */
import { type ContainerFacts, lengthOnly } from './facts.js';
import { bigEndian, type Source } from './source.js';

export function readFlac(source: Source, start: number): ContainerFacts {
  // STREAMINFO always comes first. Its count has 36 bits, and is 0 if the encoder could not go back to write it.
  const samples = bigEndian(source.read(start, 26), 21, 5) % 2 ** 36;
  return lengthOnly(samples > 0);
}
