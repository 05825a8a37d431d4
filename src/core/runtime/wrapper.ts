/// <reference lib="esnext.disposable" preserve="true" />
/** The script's face of a C++ object. */
import { addon } from './addon.js';

/** As the only constructor argument, makes a wrapper that has no C++ object yet. */
export const BLANK: unique symbol = Symbol('blank');

let construct: (self: Wrapper, type: object, args: unknown[]) => void;

/** How `new` makes the C++ object is known a layer above this. */
export function setConstructor(constructor: typeof construct): void {
  construct = constructor;
}

let findHandle: (wrapper: Wrapper) => number = () => 0;

/** `finder` is asked about each wrapper that has no handle, and gives one or 0. */
export function setHandleFinder(finder: typeof findHandle): void {
  findHandle = finder;
}

interface HandleAccess {
  /** Positive for an object, negative for a window that awaits Create(), and 0 for anything else. */
  get(value: unknown): number;
  set(wrapper: Wrapper, handle: number): void;
}

let access: HandleAccess;

/** The base of every class that stands for a C++ object. */
export class Wrapper {
  // NaN has V8 keep the field as a double from the start, which large handles need.
  #handle = NaN;

  static {
    access = {
      get(value) {
        try {
          return (value as Wrapper).#handle || findHandle(value as Wrapper);
        } catch {
          return 0;
        }
      },
      set(wrapper, handle) {
        wrapper.#handle = handle;
      },
    };
  }

  protected constructor(...args: unknown[]) {
    if (args[0] !== BLANK) construct(this, new.target, args);
  }

  /** Frees an object that the script owns, without waiting for the collector. What wx owns is left alone. */
  [Symbol.dispose](): void {
    const handle = access.get(this);
    if (handle !== 0) addon.dispose(Math.abs(handle));
  }
}

// eslint-disable-next-line @typescript-eslint/no-non-null-assertion -- the class's static block has set it
export const handles: HandleAccess = access!;

const unmadeStock = new WeakMap<object, () => unknown>();

/** Has `wrapper` stand for whatever `make` returns, from its first use on. */
export function makeOnFirstUse(wrapper: Wrapper, make: () => unknown): void {
  unmadeStock.set(wrapper, make);
}

/** The slow way to a handle, for when `handles.get` gave 0. */
export function handleOfStock(value: unknown): number {
  const make = unmadeStock.get(value as object);
  if (make === undefined) return 0;
  const handle = handles.get(make());
  handles.set(value as Wrapper, handle);
  addon.attach(handle, value as Wrapper);
  addon.giveToWx(handle);
  return handle;
}

/**
 * Whether the C++ object behind a wrapper still exists. False for null and undefined.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a6bf0c5be864544d9ce0560087667b7fc
 */
export function IsAlive(object: Wrapper | null | undefined): boolean {
  const handle = handles.get(object);
  return handle === 0 ? unmadeStock.has(object as object) : addon.isAlive(Math.abs(handle));
}
