/** Turns a generated function's signatures into a function that calls C++. */
import { addon, requireWx, type NativeFailure } from './addon.js';
import { Leniency } from './codec.js';
import { collection, sweep } from './collection.js';
import { describe, errorFrom, isError, withArticle } from './errors.js';
import { isKeywordObject, placeKeywords } from './keywords.js';
import { mismatch } from './mismatch.js';
import { requireRoomInParent } from './parents.js';
import { MATCHED, Signature } from './signature.js';
import { specialise } from './specialise.js';
import { stream } from './stream.js';
import { handleOfStock, handles, type Wrapper } from './wrapper.js';

export type Linked = (self: unknown, args: readonly unknown[]) => unknown;

export interface LinkOptions {
  readonly static?: boolean;
  /** Needs no App. */
  readonly headless?: boolean;
  /** May be called before the window's Create(). */
  readonly early?: boolean;
  /** Is the window's Create(). */
  readonly creates?: boolean;
  /** Set for a virtual, which C++ must not hand straight back to the override that is calling it. */
  readonly slot?: number;
}

const parameterBits = 20;
const leniencies = [Leniency.None, Leniency.AnyPair, Leniency.BooleanNumbers];
const { invoke } = addon;

class Overload extends Signature {
  readonly id: number;

  /** A signature that starts with `Class.Method#n@` is inherited from that class. */
  constructor(name: string, text: string, index: number) {
    const at = text.indexOf('@');
    super(text.slice(at + 1));
    this.id = addon.link(at < 0 ? `${name}#${index}` : text.slice(0, at));
  }
}

/** All the overloads of one name. */
export class Callable {
  readonly #name: string;
  readonly #overloads: readonly Overload[];
  readonly #options: LinkOptions;
  readonly #superFlag: number;
  /** A bit for each position that takes any value; a plain object there is data, not keywords. */
  readonly #dataPositions: number = 0;

  constructor(name: string, signatures: readonly string[], options: LinkOptions) {
    this.#name = name.replace(/^(\w+)\.constructor$/, 'new $1');
    requireWx(this.#name, !options.headless);
    this.#overloads = signatures.map((text, index) => new Overload(name, text, index));
    this.#options = options;
    this.#superFlag = ((options.slot ?? -1) + 1) << parameterBits;
    for (const { codecs } of this.#overloads) {
      for (const [i, codec] of codecs.entries()) if (codec.takesAnything) this.#dataPositions |= 1 << i;
    }
  }

  /** `handle` is that of `this`, or 0 for none. */
  call(handle: number, args: readonly unknown[]): unknown {
    if (collection.isDue) sweep();
    const last = args.length - 1;
    const hasKeywords = last >= 0 && isKeywordObject(args[last]) && !((this.#dataPositions >> last) & 1);
    const overloads = this.#overloads;
    for (const leniency of leniencies) {
      for (let i = 0; i < overloads.length; i++) {
        const overload = overloads[i] as Overload;
        const values = hasKeywords ? placeKeywords(overload.names, args) : args;
        if (typeof values !== 'string' && this.#write(overload, handle, values, leniency))
          return this.#invoke(overload);
      }
    }
    throw mismatch(this.#name, overloads, args, hasKeywords);
  }

  handleOf(self: unknown): number {
    const handle = handles.get(self);
    return handle > 0 ? handle : this.#unusualHandle(self, handle);
  }

  /** A faster function for the same calls, or undefined if there can be none. */
  specialise(general: Linked): Linked | undefined {
    return specialise(this.#overloads, {
      general,
      isStatic: this.#options.static ?? false,
      superFlag: this.#superFlag,
      translate: (thrown, index) => this.#translate(thrown, this.#overloads[index] as Overload),
    });
  }

  #unusualHandle(self: unknown, handle: number): number {
    if (handle < 0) {
      if (this.#options.early) return -handle;
      throw new Error(`${this.#name}: the window is not created yet; call Create() first`);
    }
    const stock = handleOfStock(self);
    if (stock > 0) return stock;
    throw new TypeError(
      `${this.#name}: this must be ${withArticle(this.#name.replace(/\..*/, ''))}, not ${describe(self)}`,
    );
  }

  /** Reading an argument can itself call wx (a stock object's first use, an array's getter), which spoils the stream. */
  #write(overload: Overload, handle: number, values: readonly unknown[], leniency: Leniency): boolean {
    for (let attempt = 0; attempt < 2; attempt++) {
      const uses = stream.beginWriting(2);
      if (handle !== 0) stream.put(handle);
      if (overload.write(values, leniency) !== MATCHED) return false;
      if (uses === stream.uses) return true;
    }
    throw new TypeError(`${this.#name}: an argument keeps calling wx while it is being read`);
  }

  #invoke(overload: Overload): unknown {
    const { numbers } = stream;
    numbers[0] = overload.id;
    numbers[1] = (numbers[1] as number) + this.#superFlag;
    try {
      stream.beginReading(invoke());
    } catch (thrown) {
      throw this.#translate(thrown, overload);
    }
    const result = overload.result.read();
    stream.endReading();
    return result;
  }

  #translate(thrown: unknown, overload: Overload): Error {
    if (isError(thrown)) return thrown;
    const failure = thrown as NativeFailure;
    const subject = failure.argument === -1 ? 'this object' : overload.names[failure.argument];
    return errorFrom(failure, `${this.#name}: ${subject === undefined ? '' : `${subject} `}`);
  }
}

const uncreated = new WeakMap<object, string>();

/** Until its own class's Create() has run, a window takes only the methods marked %early. */
export function awaitCreation(window: Wrapper, className: string): void {
  uncreated.set(window, className);
  handles.set(window, -handles.get(window));
}

/** The window counts as created while Create() runs, since handlers and overrides use it then. */
function creator(name: string, callable: Callable): Linked {
  return (self, args) => {
    const handle = -handles.get(self);
    if (handle <= 0) {
      callable.handleOf(self);
      throw new Error(`${name}: the window has already been created`);
    }
    const own = uncreated.get(self as object);
    if (`${own}.Create` !== name) throw new TypeError(`${name}: this window must be created by ${own}.Create`);
    if (args.some((arg) => arg === self || (isKeywordObject(arg) && Object.values(arg).includes(self)))) {
      throw new Error(`${name}: a window cannot be put inside itself`);
    }
    requireRoomInParent(name, self, args);
    let created: unknown = false;
    handles.set(self as Wrapper, handle);
    try {
      created = callable.call(handle, args);
    } finally {
      if (created === false) handles.set(self as Wrapper, -handle);
      else addon.giveToWx(handle);
    }
    return created;
  };
}

/** The calls after which a function is worth the cost of specialising. */
const warmCalls = 200;

/** A generated module's functions: first those in their final form, and then, in the same order, those warming up. */
export type LinkTable = (Linked | undefined)[];

export function linkTable(size: number): LinkTable {
  return new Array<Linked | undefined>(2 * size).fill(undefined);
}

/** The function for a place in the table that is still empty. It fills the place once it has been called often. */
export function link(
  table: LinkTable,
  place: number,
  name: string,
  signatures: readonly string[],
  options: LinkOptions = {},
): Linked {
  const warming = table[table.length / 2 + place];
  if (warming !== undefined) return warming;
  const callable = new Callable(name, signatures, options);
  if (options.creates) return (table[place] = creator(name, callable));
  const general: Linked = (self, args) => callable.call(options.static ? 0 : callable.handleOf(self), args);
  let calls = 0;
  return (table[table.length / 2 + place] = (self, args) => {
    if (++calls === warmCalls) table[place] = callable.specialise(general) ?? general;
    return general(self, args);
  });
}
