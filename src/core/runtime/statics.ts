/** As in Python, a static method can be called on an instance. */

type Statics = Record<string, (...args: unknown[]) => unknown>;

/**
 * Puts the class's static methods behind its prototype, where an instance method of the same name comes first, and
 * where they are not taken for the prototype's own.
 */
export function offerStaticsOnInstances(type: { readonly prototype: object }): void {
  const { prototype } = type;
  const isNew = (name: string): boolean => {
    const member: unknown = Object.getOwnPropertyDescriptor(type, name)?.value;
    // A nested class has a prototype, and a method has none.
    return typeof member === 'function' && !('prototype' in member) && !(name in prototype);
  };
  const names = Object.getOwnPropertyNames(type).filter(isNew);
  if (names.length === 0) return;
  const forwarders = Object.create(Object.getPrototypeOf(prototype) as object) as object;
  for (const name of names) {
    const value = function (this: object, ...args: unknown[]): unknown {
      return (this.constructor as unknown as Statics)[name]?.(...args);
    };
    Object.defineProperty(forwarders, name, { value, writable: true, configurable: true });
  }
  Object.setPrototypeOf(prototype, forwarders);
}
