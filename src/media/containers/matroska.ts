/** Matroska and WebM. */
import type { MediaTrackKind } from '../descriptions.js';
import { languageTag } from '../text/language.js';
import { type ContainerFacts, lengthOnly, noFacts, type TrackFacts } from './facts.js';
import { bigEndian, maxTextBytes, type Source, type Span, textOf } from './source.js';

const ids = {
  segment: 0x18538067,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  seekId: 0x53ab,
  seekPosition: 0x53ac,
  info: 0x1549a966,
  duration: 0x4489,
  tracks: 0x1654ae6b,
  trackEntry: 0xae,
  trackNumber: 0xd7,
  trackType: 0x83,
  flagDefault: 0x88,
  flagForced: 0x55aa,
  name: 0x536e,
  language: 0x22b59c,
  languageBcp47: 0x22b59d,
  cluster: 0x1f43b675,
};

const kinds: Partial<Record<number, MediaTrackKind>> = { 1: 'video', 2: 'audio', 17: 'subtitle' };

/** The span is that of its contents. */
interface Element extends Span {
  readonly id: number;
}

/** The leading zeros of a number's first byte say how many more it has. */
const widthOf = (firstByte = 0): number => Math.clz32(firstByte) - 23;

function elementAt(source: Source, offset: number, parentEnd: number): Element | undefined {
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

function* childrenOf(source: Source, parent: Span): Generator<Element> {
  let child = elementAt(source, parent.start, parent.end);
  for (; child; child = elementAt(source, child.end, parent.end)) yield child;
}

/** An element's children by id. One that is missing or empty has its default value. */
class Fields {
  readonly #source: Source;
  readonly #children = new Map<number, Element>();

  constructor(source: Source, parent: Span) {
    this.#source = source;
    for (const child of childrenOf(source, parent)) this.#children.set(child.id, child);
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

/** The segment's parts by id: those before the clusters, and those that a SeekHead places after them. */
function partsOf(source: Source, segment: Element): Map<number, Element> {
  const parts = new Map<number, Element>();
  const seekHeads = new Map<number, Element>();
  const add = (part: Element): void => {
    if (part.id === ids.seekHead) seekHeads.set(part.start, part);
    else if (!parts.has(part.id)) parts.set(part.id, part);
  };
  for (const part of childrenOf(source, segment)) {
    if (part.id === ids.cluster) break;
    add(part);
  }
  // One SeekHead may lead to another, which this loop then comes to.
  for (const seekHead of seekHeads.values()) {
    for (const seek of childrenOf(source, seekHead)) {
      if (parts.has(ids.info) && parts.has(ids.tracks)) return parts;
      if (seek.id !== ids.seek) continue;
      const fields = new Fields(source, seek);
      const id = fields.number(ids.seekId);
      if (![ids.seekHead, ids.info, ids.tracks].includes(id)) continue;
      const part = elementAt(source, segment.start + fields.number(ids.seekPosition), segment.end);
      if (part?.id === id) add(part);
    }
  }
  return parts;
}

function* tracksOf(source: Source, tracks: Element): Generator<TrackFacts> {
  for (const entry of childrenOf(source, tracks)) {
    if (entry.id !== ids.trackEntry) continue;
    const fields = new Fields(source, entry);
    const kind = kinds[fields.number(ids.trackType)];
    if (!kind) continue;
    yield {
      kind,
      id: fields.number(ids.trackNumber),
      isDefault: fields.number(ids.flagDefault, 1) !== 0,
      isForced: fields.number(ids.flagForced) !== 0,
      language: languageTag(fields.text(ids.languageBcp47) || fields.text(ids.language, 'eng')),
      title: fields.text(ids.name),
      // A cover is an attachment here, and not a track.
      isHidden: false,
    };
  }
}

export function readMatroska(source: Source, start: number): ContainerFacts {
  for (const element of childrenOf(source, { start, end: source.size })) {
    if (element.id !== ids.segment) continue;
    const parts = partsOf(source, element);
    const [info, tracks] = [parts.get(ids.info), parts.get(ids.tracks)];
    const duration = info ? new Fields(source, info).float(ids.duration) : 0;
    return {
      ...lengthOnly(duration > 0 && duration < Infinity),
      tracks: tracks ? [...tracksOf(source, tracks)] : [],
    };
  }
  return noFacts;
}
