/** The default backend's failures as MediaErrors. */
import { MediaError, type MediaErrorCode } from '../error.js';
import type { Failure, MissingCodec } from './messages.js';
import { engine } from './platform.js';
import type { Source } from './source.js';
import { timeoutSeconds } from './watchdog.js';

export function errorAbout(source: Source, code: MediaErrorCode, cause: string, options?: ErrorOptions): MediaError {
  return new MediaError(code, `cannot play "${source.name}": ${cause}`, options);
}

export function timeoutError(source: Source): MediaError {
  const awaited = source.bytes ? 'bytes' : source.isLocal ? 'file' : 'server';
  const cause = `timed out after waiting ${timeoutSeconds} s for the ${awaited}`;
  return errorAbout(source, source.isLocal ? 'DECODE' : 'NETWORK', cause);
}

export function missingCodecError(source: Source, missing: MissingCodec): MediaError {
  return errorAbout(source, 'UNSUPPORTED', engine.wordsFor(missing));
}

export function failureError(source: Source, failure: Failure): MediaError {
  return errorAbout(source, ...engine.causeOf(source, failure));
}
