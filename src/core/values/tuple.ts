/** What points, sizes and rectangles share: they stand in for arrays of numbers, and arrays stand in for them. */
import { refusal, type Codec } from '../runtime/codec.js';
import { positional } from '../runtime/keywords.js';

/** An array whose length tsc does not know, as that of `const size = [300, 200]`. A tuple of the wrong length is not one. */
export type NumberArray = readonly number[] & { readonly 0?: never };

export abstract class Tuple {
  /** The numbers, in the constructor's order. */
  abstract Get(): number[];
  abstract get length(): number;

  [Symbol.iterator](): Iterator<number> {
    return this.Get()[Symbol.iterator]();
  }

  /**
   * A frozen copy of the numbers.
   * @see https://docs.wxpython.org/wx.Point.html
   */
  GetIM(): Readonly<ReturnType<this['Get']>> {
    return Object.freeze(this.Get()) as ReturnType<this['Get']>;
  }
  get IM(): Readonly<ReturnType<this['Get']>> {
    return this.GetIM();
  }

  /**
   * Python's `==`: whether the other value or array has the same numbers.
   * @see https://docs.wxpython.org/wx.Point.html
   */
  Equals(other: Tuple | readonly number[] | null | undefined): boolean {
    if (!(other instanceof Tuple || Array.isArray(other)) || other.length !== this.length) return false;
    const parts = [...(other as Iterable<number>)];
    return this.Get().every((part, i) => part === parts[i]);
  }

  toString(): string {
    return `(${this.Get().join(', ')})`;
  }
}

export interface TupleClass {
  /** The name of the class, and then the names of its numbers. */
  readonly shape: readonly [string, ...string[]];
}

export function isCoordinate(part: unknown): part is number {
  return typeof part === 'number' && part >= -(2 ** 31) && part < 2 ** 31;
}

export function tupleLike({ shape: [name, ...parts] }: TupleClass): Pick<Codec, 'expected' | 'isOutOfRange'> {
  return {
    expected: `a ${name} or [${parts.join(', ')}]`,
    isOutOfRange: (value) =>
      (value instanceof Tuple || Array.isArray(value)) &&
      value.length === parts.length &&
      [...(value as Iterable<unknown>)].every((part) => typeof part === 'number'),
  };
}

/** The numbers of a value that stands for a `type`. */
export function partsOf(type: TupleClass, value: unknown, subject: string): number[] {
  const parts: unknown[] = value instanceof Tuple ? value.Get() : Array.isArray(value) ? value : [];
  if (parts.length === type.shape.length - 1 && parts.every(Number.isFinite)) return parts as number[];
  throw refusal(tupleLike(type), value, subject);
}

/** The slow way through a constructor: from another value, from keywords, or from nothing. */
export function constructorParts(type: TupleClass, args: readonly unknown[], initial = 0): number[] {
  const [name, ...names] = type.shape;
  const caller = `new ${name}`;
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  const [first] = given;
  if (given.length === 1 && (first instanceof Tuple || Array.isArray(first)))
    return partsOf(type, first, `${caller}: the argument`);
  const values = positional(caller, names, given);
  return names.map((part, i) => finite(values[i] === undefined ? initial : values[i], `${caller}: ${part}`));
}

export function finite(value: unknown, subject: string): number {
  if (Number.isFinite(value)) return value as number;
  throw refusal(
    { expected: 'a finite number', isOutOfRange: (refused) => typeof refused === 'number' },
    value,
    subject,
  );
}

export function nonZero(value: unknown, subject: string): void {
  if (finite(value, subject) === 0) throw new RangeError(`${subject} must not be 0`);
}

/** As C++ does it: a half goes away from zero. */
export const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

/** The value as C++ would hold it in an int. */
export function whole(value: unknown, subject: string): number {
  return Math.trunc(finite(value, subject)) + 0;
}

/** The constructors' fast test. */
export function isInt(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function wholeParts(type: TupleClass, args: readonly unknown[], initial = 0): number[] {
  return constructorParts(type, args, initial).map((part) => Math.trunc(part) + 0);
}
