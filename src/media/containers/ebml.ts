/** The tree of elements that a Matroska file is. */
import { bigEndian, maxTextBytes, type Source, type Span, textOf } from './source.js';

/** The span is that of its contents. */
export interface Element extends Span {
  readonly id: number;
}

/** The leading zeros of a number's first byte say how many more it has. */
export const widthOf = (firstByte = 0): number => Math.clz32(firstByte) - 23;

export function elementAt(source: Source, offset: number, parentEnd: number): Element | undefined {
  const header = source.head({ start: offset, end: parentEnd }, 12);
  const idWidth = widthOf(header[0]);
  const sizeWidth = widthOf(header[idWidth]);
  if (idWidth > 4 || sizeWidth > 8 || idWidth + sizeWidth > header.length) return undefined;
  const mask = 0xff >> sizeWidth;
  const high = bigEndian(header, idWidth, 1) & mask;
  const low = header.subarray(idWidth + 1, idWidth + sizeWidth);
  const isSizeUnknown = high === mask && low.every((byte) => byte === 0xff);
  const size = isSizeUnknown ? Infinity : low.reduce((value, byte) => value * 256 + byte, high);
  const start = offset + idWidth + sizeWidth;
  return { id: bigEndian(header, 0, idWidth), start, end: Math.min(start + size, parentEnd) };
}

export function* childrenOf(source: Source, parent: Span): Generator<Element> {
  let child = elementAt(source, parent.start, parent.end);
  for (; child; child = elementAt(source, child.end, parent.end)) yield child;
}

export const childrenWithId = (source: Source, parent: Span | undefined, id: number): Element[] =>
  parent ? [...childrenOf(source, parent)].filter((child) => child.id === id) : [];

/** An element's children by id. One that is missing or empty has its default value. */
export class Fields {
  readonly #source: Source;
  readonly #children = new Map<number, Element>();

  constructor(source: Source, parent: Span | undefined) {
    this.#source = source;
    for (const child of parent ? childrenOf(source, parent) : []) this.#children.set(child.id, child);
  }

  get(id: number): Element | undefined {
    return this.#children.get(id);
  }

  number(id: number, otherwise = 0): number {
    const bytes = this.#source.head(this.#children.get(id), 8);
    return bytes.length > 0 ? bigEndian(bytes, 0, bytes.length) : otherwise;
  }

  float(id: number): number {
    const bytes = this.#source.head(this.#children.get(id), 8);
    if (bytes.length === 4) return bytes.readFloatBE();
    return bytes.length === 8 ? bytes.readDoubleBE() : 0;
  }

  text(id: number, otherwise = ''): string {
    const bytes = this.#source.head(this.#children.get(id), maxTextBytes);
    return bytes.length > 0 ? textOf(bytes) : otherwise;
  }
}
