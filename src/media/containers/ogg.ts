/** Tells an Ogg file of one recording from one of several in a row, as a radio stream's is. */
import { type ByteReader, Source } from './source.js';

const longestPage = 65_307;
const [headerSize, startsStream] = [27, 2];

function* pagesIn(bytes: Buffer): Generator<{ serial: number; isFirst: boolean }> {
  for (let at = 0; (at = bytes.indexOf('OggS\0', at, 'latin1')) >= 0 && at + headerSize <= bytes.length; at++) {
    yield { serial: bytes.readUInt32LE(at + 14), isFirst: (bytes.readUInt8(at + 5) & startsStream) !== 0 };
  }
}

/** Whether its last page belongs to none of the streams that it starts with. False if that page is not at hand. */
export function isChainedOgg(reader: ByteReader): boolean {
  if (reader.size === undefined) return false;
  const source = new Source(reader);
  const first = new Set<number>();
  for (const { serial, isFirst } of pagesIn(source.read(0, longestPage))) {
    if (!isFirst) break;
    first.add(serial);
  }
  const last = [...pagesIn(source.read(Math.max(0, reader.size - longestPage), longestPage))].at(-1);
  return last !== undefined && !first.has(last.serial);
}
