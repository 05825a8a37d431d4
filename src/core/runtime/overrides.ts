/** Finds the C++ virtuals that a subclass overrides, and answers when C++ calls one. */
import { addon } from './addon.js';
import { Leniency, refusal } from './codec.js';
import { isPromise, report } from './errors.js';
import { classNamed, type WrapperClass } from './registry.js';
import { inScope } from './scope.js';
import { Signature } from './signature.js';
import { stream } from './stream.js';
import type { Wrapper } from './wrapper.js';

type Methods = Record<string, unknown>;

interface Override {
  readonly name: string;
  /** The DCs and graphics contexts that it makes end when it returns. */
  readonly isScope: boolean;
  readonly signature: Signature;
  /** For a pure virtual, the generated method, which must not be the one that answers. */
  readonly placeholder: unknown;
}

interface OverrideTable {
  readonly slots: readonly number[];
  readonly overrides: readonly (Override | undefined)[];
}

/** An object with this method is told when an override of its fails, in App.OnError's place. None may be async. */
export const OVERRIDE_FAILED: unique symbol = Symbol('override failed');

interface Overrider {
  [OVERRIDE_FAILED]?(name: string, error: unknown): void;
}

const tablesByPrototype = new WeakMap<object, OverrideTable>();
const tablesByObject = new WeakMap<object, OverrideTable>();

function findOverrides(prototype: Methods, generated: WrapperClass): OverrideTable {
  const overrides: Override[] = [];
  const seen = new Set<number>();
  for (
    let type = generated;
    'prototype' in Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type) as WrapperClass
  ) {
    for (const [slot, name, signature, isPure, isScope = false] of classNamed(type.name).details().virtuals) {
      const original = (generated.prototype as unknown as Methods)[name];
      if (!seen.has(slot) && (isPure || prototype[name] !== original)) {
        overrides[slot] = {
          name,
          isScope,
          signature: new Signature(signature),
          placeholder: isPure ? original : undefined,
        };
      }
      seen.add(slot);
    }
  }
  return { slots: overrides.flatMap((_, slot) => slot), overrides };
}

export function enableOverrides(self: Wrapper, generated: WrapperClass, handle: number): void {
  const prototype = Object.getPrototypeOf(self) as Methods;
  let table = tablesByPrototype.get(prototype);
  if (table === undefined) tablesByPrototype.set(prototype, (table = findOverrides(prototype, generated)));
  if (table.slots.length === 0) return;
  tablesByObject.set(self, table);
  addon.override(handle, table.slots);
}

/** For work that C++ does in a constructor, where the subclass's fields do not exist yet. */
export function withoutOverrides<Result>(self: Wrapper, work: () => Result): Result {
  const table = tablesByObject.get(self);
  tablesByObject.delete(self);
  try {
    return work();
  } finally {
    if (table !== undefined) tablesByObject.set(self, table);
  }
}

/** Throws if a method that has to be synchronous was not. That is then its only failure, whatever the promise does. */
export function refusePromise(result: unknown, method: string): void {
  if (!isPromise(result)) return;
  result.catch(() => undefined);
  throw new TypeError(`${method} returned a promise, but it cannot be async`);
}

function runOverride(self: object, { name, isScope, signature, placeholder }: Override): void {
  const { codecs } = signature;
  const args = codecs.length === 0 ? undefined : codecs.map((codec) => codec.read());
  stream.endReading();
  const method = (self as Methods)[name];
  if (typeof method !== 'function' || method === placeholder) {
    throw new TypeError(`${self.constructor.name} must override ${name}${signature.toString()}`);
  }
  const result: unknown = isScope
    ? inScope((): unknown => method.apply(self, args ?? []))
    : args === undefined
      ? method.call(self)
      : method.apply(self, args);
  const isAsync = isPromise(result);
  if (isAsync && OVERRIDE_FAILED in self) refusePromise(result, `${self.constructor.name}.${name}`);
  if (isAsync) result.catch(report);
  for (let attempt = 0; attempt < 2; attempt++) {
    const uses = stream.beginWriting(1);
    if (!signature.result.write(result, Leniency.BooleanNumbers)) break;
    if (uses === stream.uses) return;
  }
  const hint = isAsync ? '; wx needs the answer at once, so the method cannot be async' : '';
  throw refusal(signature.result, result, `${self.constructor.name}.${name}: the result`, hint);
}

/** Where this gives no answer, C++ falls back on its own implementation. */
export function callOverride(self: Overrider, firstValue: unknown): void {
  stream.beginReading(firstValue);
  const override = tablesByObject.get(self)?.overrides[stream.take()];
  let isAnswered = false;
  try {
    if (override !== undefined) runOverride(self, override);
    isAnswered = override !== undefined;
  } catch (error) {
    if (override === undefined || self[OVERRIDE_FAILED] === undefined) report(error);
    else self[OVERRIDE_FAILED](override.name, error);
  }
  stream.numbers[0] = isAnswered ? 1 : 0;
}
