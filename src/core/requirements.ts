/** Argument checks for the functions that are written in TypeScript. `subject` names the function and parameter. */
import { PyEventBinder } from './runtime/binder.js';
import { refusal } from './runtime/codec.js';
import { DeadObjectError, withArticle } from './runtime/errors.js';
import { isKeywordObject, keywordError } from './runtime/keywords.js';
import { IsAlive, type Wrapper } from './runtime/wrapper.js';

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

/** The `signal` of an options object that may have only the given keys. */
export function signalOf(
  caller: string,
  options: unknown,
  keys: readonly string[] = ['signal'],
): AbortSignal | undefined {
  if (options === undefined) return undefined;
  if (!isKeywordObject(options))
    throw refusal({ expected: `an object with ${keys.join(' or ')}` }, options, `${caller}: options`);
  for (const key of Object.keys(options)) if (!keys.includes(key)) throw keywordError(caller, key, keys);
  const { signal } = options;
  if (signal === undefined || signal instanceof AbortSignal) return signal;
  throw refusal({ expected: 'an AbortSignal' }, signal, `${caller}: signal`);
}
