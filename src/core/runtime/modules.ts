/** Loads each module when a program first touches it. */
import { addon, isMainThread } from './addon.js';
import { loadModuleAddon, type AnyAddon, type Constants, type Packages } from './addon-files.js';

/** A module's generated code calls this before anything else. It gives the constants of each of its files. */
export function loadModule(module: string, packages: Packages): (file: string) => Constants {
  const loaded = module === 'core' ? (addon as unknown as AnyAddon) : loadModuleAddon(module, packages);
  if (isMainThread) loaded.install();
  const byFile: Record<string, Constants | undefined> = {};
  return (file) => (byFile[file] ??= loaded.constants(file));
}

const traps = [
  'get',
  'has',
  'ownKeys',
  'getOwnPropertyDescriptor',
  'set',
  'defineProperty',
  'deleteProperty',
  'isExtensible',
  'preventExtensions',
] as const;
const customInspect = Symbol.for('nodejs.util.inspect.custom');

/** Looks like a module's namespace. An export cannot be a getter, so `wx.NAME` has to be an object already. */
function loadedOnFirstTouch(name: string, members: () => object): object {
  const target = Object.create(null, {
    [Symbol.toStringTag]: { value: 'Module' },
    // console.log goes round a proxy's traps.
    [customInspect]: { value: () => `[Module wxts/${name}, not loaded yet]`, configurable: true },
  }) as object;
  const handler: Record<string, (...args: unknown[]) => unknown> = {};
  for (const trap of traps) {
    handler[trap] = (...args): unknown => {
      // `await` and Node's own tools ask these of any value.
      const isProbe = trap === 'get' && (args[1] === 'then' || typeof args[1] === 'symbol');
      if (!isProbe) {
        Object.assign(target, members());
        Reflect.deleteProperty(target, customInspect);
        Object.freeze(target);
        for (const each of traps) Reflect.deleteProperty(handler, each);
      }
      return Reflect.apply(Reflect[trap], undefined, args);
    };
  }
  return new Proxy(target, handler);
}

const namespaces = new Map<string, object>();
const awaitingImport: [name: string, replace: (namespace: object) => void][] = [];

/** The value of `wx.NAME`. Once the program imports `wxts/NAME`, `replace` gets that namespace to put there. */
export function moduleProperty(name: string, members: () => object, replace: (namespace: object) => void): object {
  awaitingImport.push([name, replace]);
  return namespaces.get(name) ?? loadedOnFirstTouch(name, members);
}

export function noteImport(name: string, namespace: object): void {
  namespaces.set(name, namespace);
  for (const [awaited, replace] of awaitingImport) if (awaited === name) replace(namespace);
}
