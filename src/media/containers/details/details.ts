/** What GStreamer's demuxers pass on, and Media Foundation's sources do not. */
import type { Cue } from '../../subtitles/cue.js';
import type { ChapterFacts } from '../facts.js';

export interface Shape {
  /** Clockwise. */
  readonly quarterTurns: number;
  readonly pixelAspect: number;
}

export interface TrackDetails {
  /** For people, or `''`. */
  readonly codec: string;
  /** When its first sample comes, in milliseconds. */
  readonly start?: number | undefined;
  readonly shape?: Shape | undefined;
  /** Of subtitles that are text. The bytes must still be at hand. */
  readonly readCues?: (() => Cue[]) | undefined;
}

export type TagName = 'title' | 'artist' | 'album' | 'genre' | 'date' | 'track-number' | 'extended-comment';
export type TagList = [name: TagName, text: string][];

export interface Details {
  /** Of two with one name, the later counts. */
  readonly tags: TagList;
  /** The bytes of an image file. */
  readonly cover?: Uint8Array | undefined;
  /** Of Matroska. */
  readonly chapters?: readonly ChapterFacts[];
  /** By their ids. */
  readonly tracks?: ReadonlyMap<number, TrackDetails>;
  /** Of a format that is only sound. */
  readonly codec?: string | undefined;
}

export const maxCoverBytes = 16 << 20;
export const maxCues = 50_000;
/** Among the kinds of picture that ID3 and FLAC have. */
export const frontCover = 3;

/** Of a field whose name is the key of one of these; nothing for any other. */
export function tagOf(names: Readonly<Record<string, TagName>>, field: string, text: string): TagList {
  const name = Object.hasOwn(names, field) ? names[field] : undefined;
  return name === undefined || text === '' ? [] : [[name, text]];
}

/** An aspect that makes no sense counts as square. */
export const shapeOf = (quarterTurns: number, aspect: number): Shape => ({
  quarterTurns,
  pixelAspect: aspect > 0.01 && aspect < 100 ? aspect : 1,
});
