/** What the default backend has to know of the library that decodes for it: GStreamer, or Media Foundation. */
import type { PlayerMedia } from '../../../generated/ts/media/player.js';
import type { MediaErrorCode } from '../error.js';
import type { Failure, MissingCodec } from './messages.js';
import type { Source } from './source.js';
import type { Survey } from './survey.js';
import type { FoundTags } from './tags.js';
import type { Track } from './tracks.js';

export type Cause = [code: MediaErrorCode, words: string];

export const causeOfStatus = (status: number, phrase: string): Cause => [
  status === 404 || status === 410 ? 'NOT_FOUND' : 'NETWORK',
  `the server answered ${status} ${phrase}`,
];

/** Of media that has opened. */
export interface Description {
  readonly survey: Survey;
  /** Why it must not be played, although it has opened. */
  readonly refusal?: string | undefined;
  readonly tracks: readonly Track[];
  /** Whether it comes in real time, whether or not it is being played. */
  readonly isPaced: boolean;
  /** Of what is sent in parts or in real time, where the bytes do not tell. */
  readonly canDemuxerSeek: boolean;
  /** Which of an encoder's padding the decoder leaves for the player to cut. */
  readonly trimming: 'both' | 'end' | 'none';
  /** As of the latest "tags" message. */
  readTags(): FoundTags;
}

export interface Engine {
  /** Of the backend. */
  readonly name: string;
  whyUnusable(): string | undefined;
  /** What to give a PlayerMedia. */
  locate(source: Source): [location: string, proxy: string];
  /** It also tells the handle how to play this media rightly. */
  describe(source: Source, handle: PlayerMedia): Description;
  causeOf(source: Source, failure: Failure): Cause;
  wordsFor(missing: MissingCodec): string;
  /** Whether something may still play after this failure. */
  hasDataLeft(handle: PlayerMedia, failure: Failure): boolean;
}
