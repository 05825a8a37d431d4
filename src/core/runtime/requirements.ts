/** Argument checks for the functions that are written in TypeScript. `subject` names the function and parameter. */
import { PyEventBinder } from './binder.js';
import { refusal } from './codec.js';
import { DeadObjectError, withArticle } from './errors.js';
import { isKeywordObject, keywordError } from './keywords.js';
import { IsAlive, type Wrapper } from './wrapper.js';

export function requireFunction(value: unknown, subject: string): asserts value is (...args: unknown[]) => unknown {
  if (typeof value !== 'function') throw refusal({ expected: 'a function' }, value, subject);
}

export function requireBinder(value: unknown, subject: string): asserts value is PyEventBinder {
  if (!(value instanceof PyEventBinder))
    throw refusal({ expected: 'an event binder such as wx.EVT_BUTTON' }, value, subject);
}

export function requireLiving<T extends Wrapper>(
  value: unknown,
  type: { prototype: T; name: string },
  subject: string,
): asserts value is T {
  if (!Object.prototype.isPrototypeOf.call(type.prototype, value as object))
    throw refusal({ expected: withArticle(type.name) }, value, subject);
  if (!IsAlive(value as T)) throw new DeadObjectError(`${subject} has been destroyed`);
}

export function requireString(value: unknown, subject: string): asserts value is string {
  if (typeof value !== 'string') throw refusal({ expected: 'a string' }, value, subject);
}

/** Options may be left out, and may have only the given keys. */
export function requireOptions(caller: string, options: unknown, keys: readonly string[]): void {
  if (options === undefined) return;
  if (!isKeywordObject(options))
    throw refusal({ expected: `an object with ${keys.join(' or ')}` }, options, `${caller}: options`);
  for (const key of Object.keys(options)) if (!keys.includes(key)) throw keywordError(caller, key, keys);
}

export function signalOf(caller: string, options: { signal?: unknown } | undefined): AbortSignal | undefined {
  const signal = options?.signal;
  if (signal === undefined || signal instanceof AbortSignal) return signal;
  throw refusal({ expected: 'an AbortSignal' }, signal, `${caller}: signal`);
}
