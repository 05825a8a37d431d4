/** What the bundle calls in place of parts of the generated modules; see scripts/lib/slim.mjs. */
import { openSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { DeferredPrototype, filledOnFirstUse } from './deferred.js';
import { link, type LinkTable } from './link.js';
import { register, type ClassDetails, type ClassRecord, type WrapperClass } from './registry.js';

type Rest = readonly [members: { readonly prototype: object }, details: ClassDetails];

const filename = fileURLToPath(new URL('members.txt', import.meta.url));
// Held open, so that an upgrade of the package does not change the text under a running program.
const descriptor = openSync(filename, 'r');

class DeferredClass extends DeferredPrototype implements ClassRecord {
  #rest: Rest | undefined;

  constructor(
    readonly type: WrapperClass,
    readonly name: string,
    private readonly table: LinkTable,
    private readonly start: number,
    private readonly length: number,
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
    const bytes = Buffer.allocUnsafe(this.length);
    readSync(descriptor, bytes, 0, this.length, this.start);
    const make = compileFunction(bytes.toString('latin1'), ['m', 'rt'], { filename });
    return Reflect.apply(make, undefined, [this.table, { link }]) as Rest;
  }
}

/** Defines a class whose methods, properties and details lie in members.txt. */
export function defer(type: WrapperClass, name: string, table: LinkTable, start: number, length: number): void {
  register(new DeferredClass(type, name, table, start, length));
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
