/** The codec for each type name that swig/typescript/types.ts writes. */
import { types } from 'node:util';
import type { Codec } from './codec.js';
import { withArticle } from './errors.js';
import { classNamed, takeObject } from './registry.js';
import { stream } from './stream.js';
import { valueCodecs } from './value-codecs.js';
import { handleOfStock, handles } from './wrapper.js';

const isNumber = (value: unknown): boolean => typeof value === 'number';

/** Fractions are dropped, as Python's `//` would have done. */
function integer(least: number, most: number): Codec {
  return {
    expected: `a number from ${least} to ${most}`,
    write(value) {
      if (typeof value !== 'number' || !(value >= least && value <= most)) return false;
      stream.put(value);
      return true;
    },
    read: () => stream.take(),
    isOutOfRange: isNumber,
  };
}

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
    write(value) {
      if (typeof value !== 'boolean') return false;
      stream.put(value ? 1 : 0);
      return true;
    },
    read: () => stream.take() !== 0,
  },
  byte: integer(0, 255),
  int: integer(-(2 ** 31), 2 ** 31 - 1),
  uint: integer(0, 2 ** 32 - 1),
  long: integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  ulong: integer(0, Number.MAX_SAFE_INTEGER),
  double: {
    expected: 'a finite number',
    write(value) {
      if (typeof value !== 'number' || !Number.isFinite(value)) return false;
      stream.put(value);
      return true;
    },
    read: () => stream.take(),
    isOutOfRange: isNumber,
  },
  string: {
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
    write(value) {
      stream.put(Number(typeof value === 'string'));
      return codecNamed(typeof value === 'string' ? 'string' : 'int').write(value);
    },
    read: () => codecNamed(stream.take() === 0 ? 'int' : 'string').read(),
  },
  bytes: boxed('a Uint8Array', (value) => types.isUint8Array(value) || types.isUint8ClampedArray(value)),
  value: boxed('a value', () => true),
  ...valueCodecs,
};

/** `names` are the class, and any that C++ converts to it. */
function object(names: readonly string[], nullable: boolean): Codec {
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
      stream.put(handle);
      return isNone || handle > 0;
    },
    read: takeObject,
  };
}

function optional(item: Codec): Codec {
  return {
    expected: `${item.expected}, or null`,
    write(value) {
      stream.put(value === null ? 0 : 1);
      return value === null || item.write(value);
    },
    read: () => (stream.take() === 0 ? null : item.read()),
    isOutOfRange: (value) => item.isOutOfRange?.(value) ?? false,
  };
}

function list(item: Codec): Codec {
  return {
    expected: `an array, each item ${item.expected}`,
    write(value) {
      if (!Array.isArray(value)) return false;
      const { length } = value;
      stream.put(length);
      for (let i = 0; i < length; i++) {
        stream.makeRoom();
        if (!item.write(value[i])) return false;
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
    write: (value) =>
      Array.isArray(value) && value.length === items.length && items.every((item, i) => item.write(value[i])),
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
  if (!name.endsWith('?')) return object(name.split('|'), false);
  const isClass = /^[A-Z][\w|]*$/.test(stem) && !(stem in valueCodecs);
  return isClass ? object(stem.split('|'), true) : optional(codecNamed(stem));
}

/** `T*` is an array, `T?` may be null, `[A,B]` is a tuple, and any other capitalised name is a class. */
export function codecNamed(name: string): Codec {
  return (named[name] ??= parse(name));
}
