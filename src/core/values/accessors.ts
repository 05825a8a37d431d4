/** Defines wxPython's property `Name` from the methods GetName and SetName. The class declares its type. */
export function defineAccessors(type: { readonly prototype: object }, names: readonly string[]): void {
  type Methods = Record<string, (value?: unknown) => unknown>;
  for (const name of names) {
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: Methods) {
        return this[`Get${name}`]?.();
      },
      set(this: Methods, value: unknown) {
        this[`Set${name}`]?.(value);
      },
    });
  }
}
