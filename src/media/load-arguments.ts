/** Checks the names, addresses and bytes that the loading methods take. */
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { refusal } from '../core/for-modules.js';
import type { MediaBytes } from './descriptions.js';
import type { LoadRequest } from './load-tracker.js';
import { asyncIterable } from './results.js';

export function textOf(value: unknown, subject: string): string {
  if (typeof value === 'string') return value;
  if (value instanceof URL) return value.href;
  throw refusal({ expected: 'a string or a URL' }, value, subject);
}

export function optionalTextOf(value: unknown, subject: string): string | undefined {
  return value === undefined ? undefined : textOf(value, subject);
}

export function isBytes(source: unknown): source is MediaBytes {
  return types.isUint8Array(source) || source instanceof Blob || asyncIterable.accepts(source);
}

export const isFileUrl = (text: string): boolean => /^file:/i.test(text);

const isWindows = process.platform === 'win32';

/** Node's own function misses a share that is spelt with slashes, and drops the server of one on "localhost". */
export function fileUrlOf(path: string): URL {
  if (!isWindows) return pathToFileURL(path);
  return pathToFileURL(resolve(path).replace(/^\\\\(\?\\UNC\\)?localhost(?=\\)/i, '\\\\127.0.0.1'));
}

/** Such a path would pass for a URL. */
export const startsWithDrive = (text: string): boolean => isWindows && /^[a-z]:/i.test(text);

/** Only with `://`, since a colon alone can be part of a file's name. */
const isAddress = (text: string): boolean => /^[a-z][a-z\d+.-]*:\/\//i.test(text) && !startsWithDrive(text);

export function requestOf(source: unknown, subject: string): LoadRequest {
  if (isBytes(source)) return { name: '<bytes>', isFile: false };
  if (typeof source !== 'string' && !(source instanceof URL)) {
    throw refusal({ expected: 'a string or a URL, or a Uint8Array, Blob or async iterable of bytes' }, source, subject);
  }
  const name = textOf(source, subject);
  if (typeof source === 'string' && !isAddress(name)) return { name, isFile: true };
  try {
    if (isFileUrl(name)) return { name: fileURLToPath(name), isFile: true };
  } catch (error) {
    // No string can hold a file's name that is not UTF-8, so that stays an address.
    if (!(error instanceof URIError)) throw error;
  }
  return { name, isFile: false };
}
