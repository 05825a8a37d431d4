import { describe } from './errors.js';

/** How one type crosses the stream. src/native/runtime/codecs.h holds the C++ side of each. */
export interface Codec {
  /** Completes "must be …". */
  readonly expected: string;
  /** False if the value is not of this type. */
  write(value: unknown): boolean;
  read(): unknown;
  /** Whether a value that `write` refused is of the right type, but out of range. */
  isOutOfRange?(value: unknown): boolean;
}

/** The error for a value that the codec refused. `subject` names the function and the parameter. */
export function refusal(
  codec: Pick<Codec, 'expected' | 'isOutOfRange'>,
  value: unknown,
  subject: string,
  hint = '',
): Error {
  const message = `${subject} must be ${codec.expected}, not ${describe(value)}${hint}`;
  return codec.isOutOfRange?.(value) ? new RangeError(message) : new TypeError(message);
}
