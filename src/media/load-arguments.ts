/** Checks the names and addresses that the loading methods take. */
import { fileURLToPath } from 'node:url';
import { refusal } from '../core/for-modules.js';
import type { LoadRequest } from './load-tracker.js';

export function textOf(value: unknown, subject: string): string {
  if (typeof value === 'string') return value;
  if (value instanceof URL) return value.href;
  throw refusal({ expected: 'a string or a URL' }, value, subject);
}

export function optionalTextOf(value: unknown, subject: string): string | undefined {
  return value === undefined ? undefined : textOf(value, subject);
}

/** A string is an address only with `://`, since a colon alone can be part of a file's name. */
export function requestOf(pathOrUrl: unknown, subject: string): LoadRequest {
  const name = textOf(pathOrUrl, subject);
  if (typeof pathOrUrl === 'string' && !/^[a-z][a-z\d+.-]*:\/\//i.test(name)) return { name, isFile: true };
  return /^file:/i.test(name) ? { name: fileURLToPath(name), isFile: true } : { name, isFile: false };
}
