/** Defines each old name of a method as a call of the present one. */
export function forward<T extends object>(
  { prototype }: { prototype: T },
  names: { [Old in keyof T]?: keyof T },
): void {
  for (const [old, current] of Object.entries(names) as [string, keyof T][]) {
    Object.defineProperty(prototype, old, {
      configurable: true,
      writable: true,
      value(this: T, ...args: unknown[]): unknown {
        return Reflect.apply(this[current] as () => unknown, this, args);
      },
    });
  }
}
