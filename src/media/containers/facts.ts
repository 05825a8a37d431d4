/** What a container's headers say that demuxers do not pass on. */
import type { MediaTrackKind } from '../descriptions.js';

/** One track, as the file describes it. */
export interface TrackFacts {
  readonly kind: MediaTrackKind;
  /** Matroska's TrackNumber, or MP4's track_ID. */
  readonly id: number;
  readonly isDefault: boolean;
  readonly isForced: boolean;
  /** A BCP 47 tag, or `''`. */
  readonly language: string;
  readonly title: string;
  /** Chapter names, chapter pictures or a cover: not a track for users. */
  readonly isHidden: boolean;
}

/** In milliseconds. A chapter with no end lasts as long as the media. */
export interface ChapterFacts {
  readonly title: string;
  readonly start: number;
  readonly end: number | undefined;
}

/** Which of the decoded samples are the recording, and not the encoder's padding. */
export interface GaplessFacts {
  /** How many to drop from the start, the decoder's own delay included. */
  readonly skip: number;
  /** How many to play after those. */
  readonly samples: number;
  readonly rate: number;
}

export interface ContainerFacts {
  /**
   * - `declared`: the header states the length.
   * - `fragments`: fragmented MP4, of which a demuxer knows only what it has read.
   * - `unknown`: only reading the file through will tell.
   */
  readonly length: 'declared' | 'fragments' | 'unknown';
  /** Of Matroska and MP4, in the file's order. */
  readonly tracks: readonly TrackFacts[];
  /** Of MP4 and ID3v2, in order of time. */
  readonly chapters: readonly ChapterFacts[];
  readonly gapless: GaplessFacts | undefined;
}

export const noFacts: ContainerFacts = { length: 'unknown', tracks: [], chapters: [], gapless: undefined };

export const lengthOnly = (isDeclared: boolean): ContainerFacts => ({
  ...noFacts,
  length: isDeclared ? 'declared' : 'unknown',
});

/** Sorts chapters, and ends each that has no end of its own where the next starts. */
export function inOrder(chapters: readonly ChapterFacts[]): ChapterFacts[] {
  return chapters
    .toSorted((a, b) => a.start - b.start)
    .map((chapter, index, sorted) => ({ ...chapter, end: chapter.end ?? sorted[index + 1]?.start }));
}
