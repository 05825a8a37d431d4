/** The codec for each type name that swig/typescript/types.ts writes. */
import { types } from 'node:util';
import { isCutByNul, Leniency, type Codec } from './codec.js';
import { withArticle } from './errors.js';
import { classNamed, takeObject } from './registry.js';
import { stream } from './stream.js';
import { valueCodecs } from './value-codecs.js';
import { variantCodec } from './variant-codec.js';
import { handleOfStock, handles } from './wrapper.js';

const isNumber = (value: unknown): boolean => typeof value === 'number';

function putBooleanAsNumber(value: unknown, leniency: Leniency): boolean {
  if (typeof value !== 'boolean' || leniency < Leniency.BooleanNumbers) return false;
  stream.put(Number(value));
  return true;
}

/** For an integer type C++ drops the fraction, as Python's `//` would have done. */
function ranged(least: number, most: number, expected = `a number from ${least} to ${most}`): Codec {
  return {
    expected,
    write(value, leniency) {
      if (typeof value !== 'number') return putBooleanAsNumber(value, leniency);
      if (!(value >= least && value <= most)) return false;
      stream.put(value);
      return true;
    },
    read: () => stream.take(),
    isOutOfRange: isNumber,
  };
}

const largestFloat = 3.4028234663852886e38;

function boxed(expected: string, accepts: (value: unknown) => boolean): Codec {
  return {
    expected,
    write(value) {
      if (!accepts(value)) return false;
      stream.putValue(value);
      return true;
    },
    read: () => stream.takeValue(),
  };
}

const named: Record<string, Codec | undefined> = {
  void: { expected: 'anything', write: () => true, read: () => undefined },
  bool: {
    expected: 'true or false',
    write(value, leniency) {
      if (typeof value !== 'boolean' && (leniency < Leniency.BooleanNumbers || (value !== 0 && value !== 1)))
        return false;
      stream.put(value ? 1 : 0);
      return true;
    },
    read: () => stream.take() !== 0,
  },
  byte: ranged(0, 255),
  short: ranged(-(2 ** 15), 2 ** 15 - 1),
  ushort: ranged(0, 2 ** 16 - 1),
  int: ranged(-(2 ** 31), 2 ** 31 - 1),
  uint: ranged(0, 2 ** 32 - 1),
  long: ranged(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  ulong: ranged(0, Number.MAX_SAFE_INTEGER),
  float: ranged(-largestFloat, largestFloat),
  double: ranged(-Number.MAX_VALUE, Number.MAX_VALUE, 'a finite number'),
  string: {
    expected: 'a string',
    write(value) {
      if (typeof value !== 'string' || isCutByNul(value)) return false;
      stream.putString(value.endsWith('\0') ? value.slice(0, value.indexOf('\0')) : value);
      return true;
    },
    read: () => stream.takeValue(),
    isOutOfRange: isCutByNul,
  },
  anyString: {
    expected: 'a string',
    write(value) {
      if (typeof value !== 'string') return false;
      stream.putString(value);
      return true;
    },
    read: () => stream.takeValue(),
  },
  label: {
    expected: 'a string or a stock id',
    write(value, leniency) {
      stream.put(Number(typeof value === 'string'));
      return codecNamed(typeof value === 'string' ? 'string' : 'int').write(value, leniency);
    },
    isOutOfRange: isCutByNul,
    read: () => codecNamed(stream.take() === 0 ? 'int' : 'string').read(),
  },
  bytes: boxed('a Uint8Array', (value) => types.isUint8Array(value) || types.isUint8ClampedArray(value)),
  byteList: {
    expected: 'a Uint8Array, or an array of numbers from 0 to 255',
    write(value, leniency) {
      const isList =
        Array.isArray(value) && value.every((item) => typeof item === 'number' && item >= 0 && item <= 255);
      return codecNamed('bytes').write(isList ? Uint8Array.from(value as number[]) : value, leniency);
    },
    read: () => stream.takeValue(),
    isOutOfRange: (value) => Array.isArray(value) && value.every(isNumber),
  },
  value: { ...boxed('a value', () => true), takesAnything: true },
  variant: variantCodec(codecNamed),
  ...valueCodecs,
};

/** `names` are the class, and any that C++ converts to it. */
function object(names: readonly string[], nullable: boolean, takesUncreated = false): Codec {
  const classes = names.map((name) => classNamed(name).type as unknown as abstract new () => unknown);
  const isInstance = (value: unknown): boolean => {
    for (const type of classes) if (value instanceof type) return true;
    return false;
  };
  return {
    expected: `${names.map(withArticle).join(' or ')}${nullable ? ' or null' : ''}`,
    write(value) {
      const isNone = nullable && value === null;
      const handle = isNone || !isInstance(value) ? 0 : handles.get(value) || handleOfStock(value);
      stream.put(Math.abs(handle));
      return isNone || handle > 0 || (takesUncreated && handle < 0);
    },
    read: takeObject,
  };
}

function optional(item: Codec): Codec {
  return {
    expected: `${item.expected}, or null`,
    write(value, leniency) {
      stream.put(value === null ? 0 : 1);
      return value === null || item.write(value, leniency);
    },
    read: () => (stream.take() === 0 ? null : item.read()),
    isOutOfRange: (value) => item.isOutOfRange?.(value) ?? false,
  };
}

function list(item: Codec): Codec {
  return {
    expected: `an array, each item ${item.expected}`,
    isOutOfRange: (value) =>
      Array.isArray(value) && value.some((each) => isCutByNul(each) && item.isOutOfRange?.(each)),
    write(value, leniency) {
      if (!Array.isArray(value)) return false;
      const { length } = value;
      stream.put(length);
      for (let i = 0; i < length; i++) {
        stream.makeRoom();
        if (!item.write(value[i], leniency)) return false;
      }
      stream.makeRoom();
      return true;
    },
    read() {
      const items: unknown[] = [];
      for (let left = stream.take(); left > 0; left--) items.push(item.read());
      return items;
    },
  };
}

function tuple(items: readonly Codec[]): Codec {
  return {
    expected: `[${items.map((item) => item.expected).join(', ')}]`,
    write: (value, leniency) =>
      Array.isArray(value) && value.length === items.length && items.every((item, i) => item.write(value[i], leniency)),
    read: () => items.map((item) => item.read()),
  };
}

function splitItems(text: string): string[] {
  const items: string[] = [];
  let [depth, start] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    depth += Number(text[i] === '[') - Number(text[i] === ']');
    if (text[i] !== ',' || depth > 0) continue;
    items.push(text.slice(start, i));
    start = i + 1;
  }
  return [...items, text.slice(start)];
}

function parse(name: string): Codec {
  const stem = name.slice(0, -1);
  if (name.endsWith('*')) return list(codecNamed(stem));
  if (name.endsWith(']')) return tuple(splitItems(stem.slice(1)).map(codecNamed));
  if (name.includes('!')) return object(name.split(/[|!]/).slice(0, -1), name.endsWith('?'), true);
  if (!name.endsWith('?')) return object(name.split('|'), false);
  const isClass = /^[A-Z][\w|]*$/.test(stem) && !(stem in valueCodecs);
  return isClass ? object(stem.split('|'), true) : optional(codecNamed(stem));
}

/** `T*` is an array, `T?` may be null, `T!` may await Create, `[A,B]` is a tuple; any other capital starts a class. */
export function codecNamed(name: string): Codec {
  return (named[name] ??= parse(name));
}
