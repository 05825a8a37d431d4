/** Why media failed to load or play, and the event that says so. */
import { MediaErrorOf } from '../../generated/ts/media/media_ctrl.js';
import { MediaEvent } from '../../generated/ts/media/media_events.js';
import { describe, extend, isError, refusal } from '../core/for-modules.js';

/**
 * The kind of a MediaError.
 * - `NOT_FOUND`: there is no such file.
 * - `UNSUPPORTED`: it is not media, or not of a kind that the backend plays.
 * - `DECODE`: the media is damaged.
 * - `NETWORK`: the server or the connection failed.
 * - `BACKEND`: the backend is missing, or has failed itself.
 */
export type MediaErrorCode = 'NOT_FOUND' | 'UNSUPPORTED' | 'DECODE' | 'NETWORK' | 'BACKEND';

const codes: readonly MediaErrorCode[] = ['NOT_FOUND', 'UNSUPPORTED', 'DECODE', 'NETWORK', 'BACKEND'];

/** A failure to load or play media. What a backend threw is its `cause`. */
export class MediaError extends Error {
  override name = 'MediaError';
  /** The kind of failure, for a program to act on. */
  readonly code: MediaErrorCode;

  /**
   * The message should name the file and the cause.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  constructor(code: MediaErrorCode, message: string, options?: { cause?: unknown }) {
    if (!codes.includes(code)) throw refusal({ expected: `one of ${codes.join(', ')}` }, code, 'new MediaError: code');
    super(message, options);
    this.code = code;
  }
}

/** What a backend threw or reported, as a MediaError that says where it happened. */
export function backendError(context: string, cause: unknown): MediaError {
  const reason = isError(cause) ? cause.message : describe(cause);
  return new MediaError(cause instanceof MediaError ? cause.code : 'BACKEND', `${context}: ${reason}`, { cause });
}

/** The refusal of a backend that has no LoadAsync for this source. A string is an address that came with headers. */
export function notTakenError(backendName: string, source: unknown): MediaError {
  const [media, lack] = typeof source === 'string' ? [`"${source}"`, 'headers'] : ['the media', 'bytes'];
  return new MediaError('UNSUPPORTED', `cannot load ${media}: the backend ${backendName} takes no ${lack}`);
}

declare module '../../generated/ts/media/media_events.js' {
  interface MediaEvent {
    /**
     * What went wrong, for EVT_MEDIA_ERROR; null for the other events.
     * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
     */
    GetError(): MediaError | null;
  }
}

extend(MediaEvent, {
  GetError(): MediaError | null {
    return MediaErrorOf(this) as MediaError | null;
  },
});
