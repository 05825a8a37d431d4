/** Checks the frames that backends present. */
import { types } from 'node:util';
import { refusal } from '../core/for-modules.js';

/** One picture, as rows of pixels from the top down. */
export interface VideoFrame {
  /** The pixels. They are copied, so the buffer can be filled again at once. */
  readonly data: Uint8Array | Uint8ClampedArray;
  /** In pixels, from 1 to 16384. */
  readonly width: number;
  /** In pixels, from 1 to 16384. */
  readonly height: number;
  /** The order of a pixel's bytes. Alpha is ignored. `'bgra'` is the fastest. */
  readonly format: 'rgb' | 'rgba' | 'bgra';
  /** The bytes from the start of one row to the start of the next, if rows are padded. */
  readonly stride?: number;
}

type Layout = [data: Uint8Array, width: number, height: number, stride: number, bytesPerPixel: number, isBgr: boolean];

const longestSide = 16384;

function requireWhole(value: unknown, subject: string, least: number, most: number): asserts value is number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return;
  const expected = `a whole number from ${least} to ${most}`;
  throw refusal({ expected, isOutOfRange: () => typeof value === 'number' }, value, subject);
}

export function requireSide(value: unknown, subject: string): asserts value is number {
  requireWhole(value, subject, 1, longestSide);
}

export function requireFormat(value: unknown, subject: string): asserts value is VideoFrame['format'] {
  if (value === 'rgb' || value === 'rgba' || value === 'bgra') return;
  throw refusal({ expected: "'rgb', 'rgba' or 'bgra'" }, value, subject);
}

export function layoutOf(frame: unknown, caller: string): Layout {
  if (typeof frame !== 'object' || frame === null) {
    throw refusal({ expected: 'an object with data, width, height and format' }, frame, `${caller}: frame`);
  }
  const { data, width, height, format, stride: givenStride } = frame as Record<keyof VideoFrame, unknown>;
  if (!types.isUint8Array(data) && !types.isUint8ClampedArray(data)) {
    throw refusal({ expected: 'a Uint8Array' }, data, `${caller}: data`);
  }
  requireFormat(format, `${caller}: format`);
  requireSide(width, `${caller}: width`);
  requireSide(height, `${caller}: height`);
  const bytesPerPixel = format.length;
  const row = width * bytesPerPixel;
  const stride = givenStride ?? row;
  requireWhole(stride, `${caller}: stride`, row, 2 ** 31 - 1);
  const needed = stride * (height - 1) + row;
  if (data.length < needed) {
    throw new RangeError(`${caller}: data has ${data.length} bytes, but ${width}x${height} ${format} needs ${needed}`);
  }
  return [data as Uint8Array, width, height, stride, bytesPerPixel, format === 'bgra'];
}
