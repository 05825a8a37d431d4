/** The errors that wxts throws, and where those go that nothing can catch. */
import { types } from 'node:util';
import type { NativeFailure } from './addon.js';

/** A call on, or with, an object that wx has deleted or the script has disposed of. */
export class DeadObjectError extends Error {
  override name = 'DeadObjectError';
}

/** One of wx's own assertions failed. */
export class wxAssertionError extends Error {
  override name = 'wxAssertionError';
}

/** What a wait rejects with when its signal fires or its object goes. */
export class AbortError extends Error {
  override name = 'AbortError';
  readonly code = 'ABORT_ERR';
}

/** A call that only another platform can answer. */
export class NotImplementedError extends Error {
  override name = 'NotImplementedError';
}

/** What needs the App was used before there was one. */
export class PyNoAppError extends Error {
  override name = 'PyNoAppError';
}

// In the order of Failure::Kind.
const kinds = [TypeError, RangeError, Error, DeadObjectError, wxAssertionError, NotImplementedError];

export function errorFrom({ kind, message }: NativeFailure, prefix = ''): Error {
  return new (kinds[kind] ?? Error)(prefix + message);
}

/** A value, as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    const isBrief = value.length <= 6 && value.every((item) => typeof item !== 'object' || item === null);
    return isBrief ? `[${value.map(describe).join(', ')}]` : `an array of ${value.length}`;
  }
  const name: unknown = (Object.getPrototypeOf(value) as { constructor?: { name?: unknown } } | null)?.constructor
    ?.name;
  return withArticle(typeof name === 'string' && name !== '' && name !== 'Object' ? name : 'object');
}

export function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** Unlike `instanceof`, these also know the promises and errors of another realm, such as a Jest test's. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && types.isPromise(value);
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || types.isNativeError(value);
}

export function printError(error: unknown): void {
  console.error(error);
  process.exitCode = 1;
}

let errorHandler: (error: unknown) => unknown = printError;

export function setErrorHandler(handler: (error: unknown) => unknown): void {
  errorHandler = handler;
}

/** Sends an error to App.OnError. */
export function report(error: unknown): void {
  const printBoth = (second: unknown): void => {
    printError(error);
    if (second !== error) printError(second);
  };
  try {
    const outcome = errorHandler(error);
    if (isPromise(outcome)) outcome.catch(printBoth);
  } catch (second) {
    printBoth(second);
  }
}

/** Calls script code on wx's behalf: what it throws or rejects with is reported. */
export function runGuarded<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  self: unknown,
  ...args: Args
): void {
  try {
    const outcome = callback.apply(self, args);
    if (isPromise(outcome)) outcome.catch(report);
  } catch (error) {
    report(error);
  }
}
