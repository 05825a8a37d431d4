/** Gives classes and enums their members on first use, so that those which a program never touches cost next to nothing. */
import { offerStaticsOnInstances } from './statics.js';

const emptyTarget = {};

/** Stands behind a prototype that lacks its members, as a proxy's handler, and adds them when a lookup misses. */
export abstract class DeferredPrototype implements ProxyHandler<object> {
  static readonly #waiting = new Map<object, DeferredPrototype>();
  readonly #prototype: object;
  readonly #base: object;

  constructor(prototype: object) {
    this.#prototype = prototype;
    this.#base = Object.getPrototypeOf(prototype) as object;
    DeferredPrototype.#waiting.set(prototype, this);
    Object.setPrototypeOf(prototype, new Proxy(emptyTarget, this));
  }

  /** Does nothing the second time. An object's class should be complete before the object is used, or V8 is slow. */
  static complete(prototype: object): object {
    const deferred = this.#waiting.get(prototype);
    if (deferred === undefined) return prototype;
    const source = deferred.members();
    Object.setPrototypeOf(prototype, this.complete(deferred.#base));
    for (const name of Object.getOwnPropertyNames(source)) {
      // What `extend` or the script has defined meanwhile stays.
      if (Object.hasOwn(prototype, name)) continue;
      Object.defineProperty(prototype, name, Object.getOwnPropertyDescriptor(source, name) as PropertyDescriptor);
    }
    this.#waiting.delete(prototype);
    offerStaticsOnInstances(prototype.constructor);
    return prototype;
  }

  /** An object with the properties that the prototype is to have. */
  protected abstract members(): object;

  getPrototypeOf(): object {
    return this.#base;
  }

  get(_: object, key: PropertyKey, receiver: unknown): unknown {
    return Reflect.get(this.#completed(), key, receiver);
  }

  set(_: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    return Reflect.set(this.#completed(), key, value, receiver);
  }

  has(_: object, key: PropertyKey): boolean {
    return key in this.#completed();
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.#completed());
  }

  getOwnPropertyDescriptor(_: object, key: PropertyKey): PropertyDescriptor | undefined {
    const descriptor = Object.getOwnPropertyDescriptor(this.#completed(), key);
    // A proxy may not call fixed what its target lacks.
    return descriptor && { ...descriptor, configurable: true };
  }

  #completed(): object {
    return DeferredPrototype.complete(this.#prototype);
  }
}

const customInspect = Symbol.for('nodejs.util.inspect.custom');

/** A plain object that is empty until something looks at it. */
export function filledOnFirstUse(fill: (empty: Record<PropertyKey, unknown>) => unknown): object {
  // console.log goes round a proxy's traps.
  const target = { [customInspect]: (): object => filled() };
  const filled = (): object => {
    if (Object.hasOwn(target, customInspect) && Reflect.deleteProperty(target, customInspect)) fill(target);
    return target;
  };
  // Whichever trap is looked for, there is none.
  return new Proxy(target, new Proxy({}, { get: () => void filled() }));
}
