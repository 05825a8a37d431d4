/** Reading from a file that may be damaged, hostile or only partly at hand. */

export interface ByteReader {
  readonly size: number | undefined;
  /** Fewer bytes, or none, past the end or where the data is not at hand. */
  read(offset: number, length: number): Uint8Array;
}

/** The bytes from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const nothing = Buffer.alloc(0);
const blockSize = 4096;
const maxReads = 100_000;
const maxBytes = 32 << 20;
/** Of a name or a title. */
export const maxTextBytes = 4096;

/** A reader with an allowance of work. Once that is spent the file seems to end, which stops every loop over it. */
export class Source {
  /** Infinity if it is not known. */
  readonly size: number;
  readonly #reader: ByteReader;
  readonly #left: { reads: number; bytes: number };
  // Headers are small and lie together, so most come from the block last read.
  #block: Buffer = nothing;
  #blockStart = 0;

  constructor(reader: ByteReader, left = { reads: maxReads, bytes: maxBytes }) {
    this.#left = left;
    this.#reader = reader;
    this.size = reader.size ?? Infinity;
  }

  read(offset: number, length: number): Buffer {
    const wanted = Math.min(length, this.size - offset);
    if (!Number.isSafeInteger(offset + wanted) || offset < 0 || wanted <= 0 || --this.#left.reads < 0) return nothing;
    if (offset < this.#blockStart || offset + wanted > this.#blockStart + this.#block.length) {
      const count = Math.min(Math.max(wanted, blockSize), this.size - offset);
      if (count > this.#left.bytes) return nothing;
      this.#left.bytes -= count;
      // A copy, since the reader may use its buffer again.
      this.#block = Buffer.from(this.#reader.read(offset, count));
      this.#blockStart = offset;
    }
    return this.#block.subarray(offset - this.#blockStart, offset - this.#blockStart + wanted);
  }

  /** A source of bytes that were worked out from this one's. The two share an allowance. */
  over(bytes: Buffer): Source {
    const read = (offset: number, length: number): Buffer => bytes.subarray(offset, offset + length);
    return new Source({ size: bytes.length, read }, this.#left);
  }

  /** The first `limit` bytes of a span, or none of one that is missing. */
  head(span: Span | undefined, limit: number): Buffer {
    return span ? this.read(span.start, Math.min(span.end - span.start, limit)) : nothing;
  }
}

/** An unsigned number, or 0 if the bytes end before it does. */
export function bigEndian(bytes: Buffer, offset: number, length: number): number {
  if (offset + length > bytes.length) return 0;
  return bytes.subarray(offset, offset + length).reduce((value, byte) => value * 256 + byte, 0);
}

/** An unsigned number, or 0 if the bytes end before it does. */
export function littleEndian(bytes: Buffer, offset: number, length: number): number {
  if (offset + length > bytes.length) return 0;
  return bytes.subarray(offset, offset + length).reduceRight((value, byte) => value * 256 + byte, 0);
}

export const ascii = (bytes: Buffer, offset: number, length = 4): string =>
  bytes.toString('latin1', offset, offset + length);

/** Text up to its first zero: UTF-8, or UTF-16 if it has a byte-order mark. */
export function textOf(bytes: Buffer, unmarked = 'utf-8'): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return new TextDecoder(marked ?? unmarked).decode(bytes).split('\0', 1).join('').trim();
}
