/** The tree of boxes that an MP4 or QuickTime file is. */
import { ascii, bigEndian, type Source, type Span } from '../source.js';

/** The span is that of its contents. */
export class Box implements Span {
  constructor(
    readonly source: Source,
    readonly type: string,
    readonly start: number,
    readonly end: number,
  ) {}

  /** The start of its contents. */
  head(limit: number): Buffer {
    return this.source.head(this, limit);
  }

  /** `skip` is the size of the fields that come before them. */
  *children(skip = 0): Generator<Box> {
    for (let offset = this.start + skip; ;) {
      const header = this.source.head({ start: offset, end: this.end }, 16);
      if (header.length < 8) return;
      const shortSize = bigEndian(header, 0, 4);
      const headerSize = shortSize === 1 ? 16 : 8;
      // A size of 0 takes in all that is left.
      const size = shortSize === 1 ? bigEndian(header, 8, 8) : shortSize || Infinity;
      if (size < headerSize) return;
      const end = Math.min(offset + size, this.end);
      yield new Box(this.source, ascii(header, 4), offset + headerSize, end);
      offset = end;
    }
  }

  all(type: string, skip = 0): Box[] {
    return [...this.children(skip)].filter((child) => child.type === type);
  }

  /** The first box at a path of types below this one. */
  find(type: string, ...deeper: string[]): Box | undefined {
    const [next, ...rest] = deeper;
    for (const child of this.children()) {
      if (child.type === type) return next === undefined ? child : child.find(next, ...rest);
    }
    return undefined;
  }
}

/** The fields of an mvhd or an mdhd, whose times are twice as wide in version 1. Only an mdhd has a language. */
export function timingOf(header: Box | undefined): { timescale: number; duration: number; language: number } {
  const bytes = header?.head(34) ?? Buffer.alloc(0);
  const width = bytes[0] === 1 ? 8 : 4;
  return {
    timescale: bigEndian(bytes, 4 + 2 * width, 4),
    duration: bigEndian(bytes, 8 + 2 * width, width),
    language: bigEndian(bytes, 8 + 3 * width, 2),
  };
}

/** The rows of a box that has a count at `countAt`, and then fields of these widths. */
export function rowsOf(box: Box | undefined, widths: number[], maxRows: number, countAt = 4): number[][] {
  if (!box) return [];
  const rowSize = widths.reduce((sum, width) => sum + width);
  const bytes = box.head(countAt + 4 + maxRows * rowSize);
  let offset = countAt + 4;
  const length = Math.min(bigEndian(bytes, countAt, 4), Math.floor((bytes.length - offset) / rowSize));
  return Array.from({ length }, () => widths.map((width) => bigEndian(bytes, (offset += width) - width, width)));
}
