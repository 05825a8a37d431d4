/** What the player's threads say. */
import type { Player } from '../../../generated/ts/media/player.js';

export interface Failure {
  readonly kind: 'error';
  /** The HTTP or RTSP status, Windows' code for the error, or 0. */
  readonly number: number;
  /** The platform's words for users. GStreamer has those for programmers on the next line. */
  readonly text: string;
  /** The kind of part that failed, such as `Codec/Demuxer`. */
  readonly origin: string;
  /** The name of GStreamer's error code, or one of those in foundation/causes.ts. */
  readonly reason: string;
}

export interface MissingCodec {
  readonly kind: 'missing';
  /** What is missing, in words. */
  readonly text: string;
  /** The media type or URI scheme that needs it. */
  readonly reason: string;
}

/** See src/native/port/media/player.h for the calls that these answer. */
export type Message = { /** 0 for what concerns the output. */ readonly mediaId: number } & (
  | Failure
  | MissingCodec
  | { readonly kind: 'buffering'; /** In percent. */ readonly number: number }
  /** The offset of the bytes that it needs; the length in microseconds, or 0; where the server says to go. */
  | { readonly kind: 'need' | 'measured' | 'redirect'; readonly text: string }
  /** Its tracks are known; it has nothing to play; its tags may have changed. */
  | { readonly kind: 'opened' | 'empty' | 'tags' }
  /** The latest seek is done, or cannot be; the data has run out; the next media has taken over; the picture's size. */
  | { readonly kind: 'settled' | 'refused' | 'end' | 'next' | 'resized' }
);

export function nextMessage(player: Player, waitMilliseconds: number): Message | undefined {
  const fields = player.NextMessage(waitMilliseconds);
  if (fields === null) return undefined;
  const [mediaId, kind, number, text, origin, reason] = fields;
  return { mediaId, kind, number, text, origin, reason } as Message;
}
