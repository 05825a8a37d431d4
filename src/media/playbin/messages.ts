/** What the pipeline says, and its failures as MediaErrors. */
import type { Playbin } from '../../../generated/ts/media/playbin.js';
import { MediaError, type MediaErrorCode } from '../error.js';
import { adviceFor } from './plugins.js';
import type { Source } from './source.js';
import { timeoutSeconds } from './watchdog.js';

export interface Failure {
  readonly kind: 'error';
  /** The HTTP or RTSP status, or 0. */
  readonly number: number;
  /** GStreamer's words for users, and on the next line those for programmers. */
  readonly text: string;
  /** The kind of element that failed, such as `Codec/Demuxer`. */
  readonly origin: string;
  /** The name of GStreamer's error code. */
  readonly reason: string;
}

export interface MissingPlugin {
  readonly kind: 'missing';
  /** What is missing, in words. */
  readonly text: string;
  /** The media type or URI scheme that needs it. */
  readonly reason: string;
}

/** See src/native/port/media/playbin.h for the calls that these answer. */
export type Message = { /** 0 for what concerns the output. */ readonly mediaId: number } & (
  | Failure
  | MissingPlugin
  | { readonly kind: 'buffering'; /** In percent. */ readonly number: number }
  /** The offset of the bytes that it needs; the length in microseconds, or 0; where the server says to go. */
  | { readonly kind: 'need' | 'measured' | 'redirect'; readonly text: string }
  /** Its tracks are known; it has nothing to play; its tags may have changed. */
  | { readonly kind: 'opened' | 'empty' | 'tags' }
  /** The latest seek is done, or cannot be; the data has run out; the next media has taken over; the picture's size. */
  | { readonly kind: 'settled' | 'refused' | 'end' | 'next' | 'resized' }
);

export function nextMessage(playbin: Playbin, waitMilliseconds: number): Message | undefined {
  const fields = playbin.NextMessage(waitMilliseconds);
  if (fields === null) return undefined;
  const [mediaId, kind, number, text, origin, reason] = fields;
  return { mediaId, kind, number, text, origin, reason } as Message;
}

export function errorAbout(source: Source, code: MediaErrorCode, cause: string, options?: ErrorOptions): MediaError {
  return new MediaError(code, `cannot play "${source.name}": ${cause}`, options);
}

export function timeoutError(source: Source): MediaError {
  const awaited = source.bytes ? 'bytes' : source.isLocal ? 'file' : 'server';
  const cause = `timed out after waiting ${timeoutSeconds} s for the ${awaited}`;
  return errorAbout(source, source.isLocal ? 'DECODE' : 'NETWORK', cause);
}

export function missingPluginError(source: Source, { text, reason }: MissingPlugin): MediaError {
  return errorAbout(source, 'UNSUPPORTED', `GStreamer has no ${text}${adviceFor(reason)}`);
}

function networkCause({ uri }: Source, { number: status, text }: Failure): [MediaErrorCode, string] {
  const [summary = '', details = ''] = text.split('\n');
  if (status >= 300) {
    const phrase = /^(.*) \(\d+\), URL/.exec(details)?.[1] ?? summary;
    return [status === 404 || status === 410 ? 'NOT_FOUND' : 'NETWORK', `the server answered ${status} ${phrase}`];
  }
  // All that souphttpsrc says of a connection that is refused or cut, or whose certificate it does not trust.
  if (!details.startsWith('streaming stopped')) return ['NETWORK', `the connection failed (${summary})`];
  const orDistrust = uri.startsWith('https:') ? ", or the server's certificate is not trusted" : '';
  return ['NETWORK', `the connection failed${orDistrust}`];
}

function causeOf(source: Source, failure: Failure): [MediaErrorCode, string] {
  const { origin, reason, text } = failure;
  const [summary = '', details = ''] = text.split('\n');
  // A source also reports that what comes after it has stopped.
  if (origin.includes('Source') && source.bytes) return ['DECODE', summary];
  if (origin.includes('Source') && !source.isLocal) return networkCause(source, failure);
  if (origin.includes('Source')) {
    if (reason.endsWith('NOT_FOUND')) return ['NOT_FOUND', 'there is no such file'];
    return ['UNSUPPORTED', /^system error: (.*)/.exec(details)?.[1] ?? summary];
  }
  if (origin.includes('Sink') || !reason.includes('STREAM')) return ['BACKEND', summary];
  if (reason.endsWith('TYPE_NOT_FOUND')) {
    return ['UNSUPPORTED', details.includes('empty') ? 'it is empty' : 'it is not a known kind of media'];
  }
  return [/(WRONG_TYPE|CODEC_NOT_FOUND|NOT_IMPLEMENTED|DECRYPT)/.test(reason) ? 'UNSUPPORTED' : 'DECODE', summary];
}

export function failureError(source: Source, failure: Failure): MediaError {
  return errorAbout(source, ...causeOf(source, failure));
}
