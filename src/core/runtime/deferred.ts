/**
 * Gives a generated class its methods and properties on first use, so that the classes which a program never touches
 * cost it next to nothing. Until then a proxy stands behind the prototype, and hears of any lookup that misses.
 */

const waiting = new WeakMap<object, () => object>();

/** Does nothing the second time. An object's class must be complete before the object is used, or V8 would be slow. */
export function complete(prototype: object): void {
  const members = waiting.get(prototype);
  if (members === undefined) return;
  waiting.delete(prototype);
  const base = Object.getPrototypeOf(Object.getPrototypeOf(prototype)) as object;
  complete(base);
  Object.setPrototypeOf(prototype, base);
  const source = members();
  for (const name of Object.getOwnPropertyNames(source)) {
    // What `extend` or the script has defined meanwhile stays.
    if (Object.hasOwn(prototype, name)) continue;
    Object.defineProperty(prototype, name, Object.getOwnPropertyDescriptor(source, name) as PropertyDescriptor);
  }
}

class StandIn implements ProxyHandler<object> {
  constructor(private readonly prototype: object) {}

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
    complete(this.prototype);
    return this.prototype;
  }
}

/** `members` makes an object whose properties the prototype is to have. */
export function completeOnFirstUse(prototype: object, members: () => object): void {
  const base = Object.getPrototypeOf(prototype) as object;
  waiting.set(prototype, members);
  Object.setPrototypeOf(prototype, new Proxy(Object.create(base) as object, new StandIn(prototype)));
}
