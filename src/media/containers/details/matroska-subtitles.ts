/** Gathers a Matroska track's subtitles, which lie among the pictures. */
import { parseAss } from '../../subtitles/ass.js';
import type { Cue } from '../../subtitles/cue.js';
import { taggedMarkup } from '../../subtitles/tagged-text.js';
import { childrenOf, childrenWithId, type Element, elementAt, Fields, widthOf } from '../ebml.js';
import { ids as basicIds } from '../matroska.js';
import { bigEndian, maxTextBytes, type Source, textOf } from '../source.js';
import { maxCues } from './details.js';

export const indexId = 0x1c53bb6b;

const ids = {
  ...basicIds,
  codecPrivate: 0x63a2,
  contentEncodings: 0x6d80,
  point: 0xbb,
  positions: 0xb7,
  pointTrack: 0xf7,
  clusterPosition: 0xf1,
  relativePosition: 0xf0,
  timestamp: 0xe7,
  blockGroup: 0xa0,
  block: 0xa1,
  blockDuration: 0x9b,
};
const maxHeaderBytes = 1 << 20;

export interface Segment {
  readonly source: Source;
  readonly whole: Element;
  readonly index: Element | undefined;
  /** In milliseconds. */
  readonly tick: number;
}

interface Block {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Place = [cluster: Element, group: Element];

/** Muxers list every subtitle in the index, which spares reading the whole film. */
function indexedPlaces({ source, whole, index }: Segment, track: number): Place[] {
  const places = new Map<number, Place>();
  for (const point of childrenWithId(source, index, ids.point)) {
    for (const positions of childrenWithId(source, point, ids.positions)) {
      const fields = new Fields(source, positions);
      if (fields.number(ids.pointTrack) !== track || fields.get(ids.relativePosition) === undefined) continue;
      const cluster = elementAt(source, whole.start + fields.number(ids.clusterPosition), whole.end);
      const group = cluster && elementAt(source, cluster.start + fields.number(ids.relativePosition), cluster.end);
      if (cluster && group) places.set(group.start, [cluster, group]);
    }
  }
  return [...places.values()];
}

function* allPlaces({ source, whole }: Segment): Generator<Place> {
  let cluster: Element | undefined;
  // A cluster whose size is unknown seems to hold the next, so this goes into each and never over it.
  for (let each = elementAt(source, whole.start, whole.end); each;) {
    if (each.id === ids.cluster) cluster = each;
    else if (cluster && each.id === ids.blockGroup) yield [cluster, each];
    each = elementAt(source, each === cluster ? each.start : each.end, whole.end);
  }
}

function timestampOf(source: Source, cluster: Element): number {
  for (const child of childrenOf(source, cluster)) {
    if (child.id === ids.timestamp) return bigEndian(source.head(child, 8), 0, child.end - child.start);
  }
  return 0;
}

function blocksOf(segment: Segment, track: number): Block[] {
  const { source, tick } = segment;
  const indexed = indexedPlaces(segment, track);
  const blocks: Block[] = [];
  for (const [cluster, group] of indexed.length > 0 ? indexed : allPlaces(segment)) {
    const fields = new Fields(source, group.id === ids.blockGroup ? group : undefined);
    // The track's number, the time within the cluster, flags, and the text.
    const bytes = source.head(fields.get(ids.block), maxTextBytes);
    const width = widthOf(bytes[0]);
    if (bytes.length < width + 3 || bigEndian(bytes, 0, width) !== track + 2 ** (7 * width)) continue;
    const start = (timestampOf(source, cluster) + bytes.readInt16BE(width)) * tick;
    const block = {
      start,
      end: start + fields.number(ids.blockDuration) * tick,
      text: textOf(bytes.subarray(width + 3)),
    };
    if (blocks.push(block) === maxCues) break;
  }
  return blocks;
}

/** A block is an event's line without its times, and with its place in the script first. */
function assCues(header: string, blocks: readonly Block[]): Cue[] {
  const time = (milliseconds: number): string => {
    const whole = Math.max(0, Math.round(milliseconds));
    const [hours, minutes, seconds] = [whole / 3_600_000, (whole / 60_000) % 60, (whole / 1000) % 60].map((part) =>
      String(Math.floor(part)).padStart(2, '0'),
    );
    return `${hours}:${minutes}:${seconds}.${String(whole % 1000).padStart(3, '0')}`;
  };
  return parseAss([
    ...header.split(/\r?\n/).filter((line) => !/^\s*Dialogue/i.test(line)),
    'Format: Start,End,ReadOrder,Layer,Style,Name,MarginL,MarginR,MarginV,Effect,Text',
    ...blocks.map(({ start, end, text }) => `Dialogue: ${time(start)},${time(end)},${text}`),
  ]);
}

/** Undefined for a track that is not text, or is compressed. */
export function cueReaderOf(segment: Segment, entry: Fields, codecId: string): (() => Cue[]) | undefined {
  if (entry.get(ids.contentEncodings) !== undefined) return undefined;
  const read = (): Block[] => blocksOf(segment, entry.number(ids.trackNumber));
  if (/^S_TEXT\/(ASS|SSA)$/.test(codecId)) {
    return () => assCues(textOf(segment.source.head(entry.get(ids.codecPrivate), maxHeaderBytes)), read());
  }
  if (!/^S_TEXT\/(UTF8|WEBVTT)$/.test(codecId)) return undefined;
  return () => read().map(({ start, end, text }) => ({ start, end, markup: taggedMarkup(text.replaceAll('\r', '')) }));
}
