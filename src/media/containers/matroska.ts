/** Matroska and WebM. */
import type { MediaTrackKind } from '../descriptions.js';
import { languageTag } from '../text/language.js';
import { childrenOf, type Element, elementAt, Fields } from './ebml.js';
import { type ContainerFacts, lengthOnly, noFacts, type TrackFacts } from './facts.js';
import type { Source } from './source.js';

export const ids = {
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

/** The segment's parts by id: those before the clusters, and those wanted that a SeekHead places after them. */
export function partsOf(source: Source, segment: Element, wanted: readonly number[]): Map<number, Element> {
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
      if (wanted.every((id) => parts.has(id))) return parts;
      if (seek.id !== ids.seek) continue;
      const fields = new Fields(source, seek);
      const id = fields.number(ids.seekId);
      if (id !== ids.seekHead && !wanted.includes(id)) continue;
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
    const parts = partsOf(source, element, [ids.info, ids.tracks]);
    const [info, tracks] = [parts.get(ids.info), parts.get(ids.tracks)];
    const duration = info ? new Fields(source, info).float(ids.duration) : 0;
    return {
      ...lengthOnly(duration > 0 && duration < Infinity),
      tracks: tracks ? [...tracksOf(source, tracks)] : [],
    };
  }
  return noFacts;
}
