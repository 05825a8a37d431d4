/** Defines the generated classes and enums, whose members wait until they are first used. */
import { openSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { buildId } from './build.js';
import { DeferredPrototype, filledOnFirstUse } from './deferred.js';
import { link, type LinkTable } from './link.js';
import { register, type ClassDetails, type ClassRecord, type WrapperClass } from './registry.js';

type Rest = readonly [members: { readonly prototype: object }, details: ClassDetails];

/** A class's function in its NAME.members.js, or, in the bundle, where the text of that lies in members.txt. */
type Source = number | ((table: LinkTable, runtime: { link: typeof link }) => Rest);

const filename = fileURLToPath(new URL('members.txt', import.meta.url));
// Held open, so that an upgrade of the package does not change the text under a running program.
const descriptor = buildId === undefined ? -1 : openSync(filename, 'r');
/** Each text begins with its length, in this many digits. */
const lengthDigits = 8;

function textAt(start: number, length: number): string {
  const bytes = Buffer.allocUnsafe(length);
  readSync(descriptor, bytes, 0, length, start);
  return bytes.toString('latin1');
}

function compiledFrom(start: number): Exclude<Source, number> {
  const text = textAt(start + lengthDigits, Number(textAt(start, lengthDigits)));
  return Reflect.apply(compileFunction(`return (${text})`, [], { filename }), undefined, []) as Exclude<Source, number>;
}

class DeferredClass extends DeferredPrototype implements ClassRecord {
  #rest: Rest | undefined;

  constructor(
    readonly type: WrapperClass,
    readonly name: string,
    private readonly table: LinkTable,
    private readonly source: Source,
  ) {
    super(type.prototype);
  }

  details(): ClassDetails {
    return (this.#rest ??= this.#read())[1];
  }

  protected members(): object {
    return (this.#rest ??= this.#read())[0].prototype;
  }

  #read(): Rest {
    return (typeof this.source === 'number' ? compiledFrom(this.source) : this.source)(this.table, { link });
  }
}

/** Defines a class that has only its static methods so far. */
export function defer(type: WrapperClass, name: string, table: LinkTable, source: Source): void {
  register(new DeferredClass(type, name, table, source));
}

type Members = Record<PropertyKey, unknown>;

function fillEnum(members: Members, names: string, values: Float64Array, first: number): Members {
  const list = names.split(' ');
  for (let i = 0; i < list.length; i++) {
    const name = list[i] as string;
    const value = values[first + i] as number;
    members[name] = value;
    members[value] = name;
  }
  return members;
}

/** Most of all members are in a few long enums, such as Language, which programs use through the flat constants. */
const longestEagerNames = 300;

export function enumOf(names: string, values: Float64Array, first: number): object {
  const fill = (members: Members): Members => fillEnum(members, names, values, first);
  return names.length > longestEagerNames ? filledOnFirstUse(fill) : fill({});
}
