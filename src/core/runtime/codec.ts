import { describe } from './errors.js';

/**
 * How far a value may be from its parameter's type. Every overload is tried at one level before any at the next, so
 * a call gets the overload that tsc chose for it.
 */
export enum Leniency {
  None,
  /** Any pair for any other, as in wxPython: a Point for a Size, say. */
  AnyPair,
  /** Also 0 and 1 for false and true, and the other way round. */
  BooleanNumbers,
}

/** How one type crosses the stream. src/native/runtime/codecs.h holds the C++ side of each. */
export interface Codec {
  /** Completes "must be …". */
  readonly expected: string;
  /** A plain object in its place is then data, and not keywords. */
  readonly takesAnything?: true;
  /** False if the value is not of this type. */
  write(value: unknown, leniency: Leniency): boolean;
  read(): unknown;
  /** Whether a value that `write` refused is of the right type, but out of range. */
  isOutOfRange?(value: unknown): boolean;
}

/** Text ends at a NUL for the system, which loses nothing only if the rest is padding. */
export function isCutByNul(value: unknown): boolean {
  return typeof value === 'string' && value.includes('\0') && /\0[^\0]/.test(value);
}

/** The error for a value that the codec refused. `subject` names the function and the parameter. */
export function refusal(
  codec: Pick<Codec, 'expected' | 'isOutOfRange'>,
  value: unknown,
  subject: string,
  hint = '',
): Error {
  if (codec.isOutOfRange?.(value) && [value].flat().some(isCutByNul)) {
    return new RangeError(`${subject} has a NUL character in its text, which would be cut short there`);
  }
  const message = `${subject} must be ${codec.expected}, not ${describe(value)}${hint}`;
  return codec.isOutOfRange?.(value) ? new RangeError(message) : new TypeError(message);
}
