/** The chunks of RIFF and IFF files, which differ only in byte order. */
import { ascii, type bigEndian, type Source, type Span } from './source.js';

/** The span is that of its contents, as stated: it may pass the end of the file. */
export interface Chunk extends Span {
  readonly id: string;
}

/** Chunks from `start` on, for as long as what comes looks like one. */
export function* chunksFrom(source: Source, start: number, numberAt: typeof bigEndian): Generator<Chunk> {
  for (let offset = start; ;) {
    const header = source.read(offset, 8);
    const id = ascii(header, 0);
    if (header.length < 8 || !/^[ -~]{4}$/.test(id)) return;
    const size = numberAt(header, 4, 4);
    yield { id, start: offset + 8, end: offset + 8 + size };
    offset += 8 + size + (size % 2);
  }
}

/** Programs that write to a pipe cannot go back for the size, and put 0 or about 2 or 4 GB in its place. */
export function hasRealSize(source: Source, { start, end }: Span): boolean {
  return end > start && (source.size === Infinity ? end - start < 0x7f000000 : end <= source.size);
}
