/** What the methods of a backend that wx does not check have to return. */
import { types } from 'node:util';
import { refusal } from '../core/for-modules.js';
import { Image } from '../core/index.js';
import type {
  MediaChapter,
  MediaFrame,
  MediaMetadata,
  MediaSamples,
  MediaTrack,
  MediaTrackKind,
} from './descriptions.js';
import { layoutOf } from './frame.js';

export interface ResultCheck<T> {
  /** Completes "must be …". */
  readonly expected: string;
  accepts(value: unknown): value is T;
}

type Test = (value: unknown) => boolean;

const isString: Test = (value) => typeof value === 'string';
const isIndex: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
const isCount: Test = (value) => isIndex(value) && value !== 0;
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);

function objectWith<T>(fields: Record<keyof T, Test>): ResultCheck<T> {
  const tests = Object.entries<Test>(fields);
  return {
    expected: `{ ${Object.keys(fields).join(', ')} } with the documented types`,
    accepts: (value): value is T =>
      typeof value === 'object' &&
      value !== null &&
      !Array.isArray(value) &&
      tests.every(([name, test]) => test(Reflect.get(value, name))),
  };
}

function arrayOf<T>(item: ResultCheck<T>): ResultCheck<readonly T[]> {
  return {
    expected: `an array of ${item.expected}`,
    accepts: (value): value is T[] => Array.isArray(value) && Array.from(value).every((each) => item.accepts(each)),
  };
}

export const boolean: ResultCheck<boolean> = {
  expected: 'a boolean',
  accepts: (value) => typeof value === 'boolean',
};

export const positiveNumber: ResultCheck<number> = {
  expected: 'a number above 0',
  accepts: (value): value is number => Number.isFinite(value) && (value as number) > 0,
};

export const imageOrNull: ResultCheck<Image | null> = {
  expected: 'an Image or null',
  accepts: (value) => value === null || value instanceof Image,
};

export const asyncIterable: ResultCheck<AsyncIterable<unknown>> = {
  expected: 'an async iterable',
  accepts: (value): value is AsyncIterable<unknown> =>
    typeof value === 'object' && value !== null && typeof Reflect.get(value, Symbol.asyncIterator) === 'function',
};

export const trackKind: ResultCheck<MediaTrackKind> = {
  expected: "'video', 'audio' or 'subtitle'",
  accepts: (value) => value === 'video' || value === 'audio' || value === 'subtitle',
};

export const tracks = arrayOf(
  objectWith<MediaTrack>({
    kind: (value) => trackKind.accepts(value),
    index: isIndex,
    language: isString,
    title: isString,
    codec: isString,
    isSelected: (value) => boolean.accepts(value),
  }),
);

export const chapters = arrayOf(
  objectWith<MediaChapter>({ title: isString, start: Number.isFinite, end: Number.isFinite }),
);

export const metadata = objectWith<MediaMetadata>({
  title: optional(isString),
  artist: optional(isString),
  album: optional(isString),
  genre: optional(isString),
  date: optional(isString),
  trackNumber: optional(isIndex),
  cover: optional((value) => value instanceof Image),
});

const samples = objectWith<MediaSamples>({
  data: types.isFloat32Array,
  channels: isCount,
  rate: (value) => positiveNumber.accepts(value),
  position: Number.isFinite,
});

/** The value, if it passes; otherwise it throws. */
export function checked<T>(value: unknown, check: ResultCheck<T>, subject: string): T {
  if (check.accepts(value)) return value;
  throw refusal(check, value, subject);
}

export function checkedSamples(value: unknown): MediaSamples {
  return checked(value, samples, 'each item');
}

export function checkedFrame(value: unknown): MediaFrame {
  layoutOf(value, 'each item');
  const frame = value as MediaFrame;
  for (const name of ['stride', 'position'] as const) {
    if (!Number.isFinite(frame[name])) throw refusal({ expected: 'a number' }, frame[name], `each item: ${name}`);
  }
  return frame;
}
