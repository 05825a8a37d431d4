/**
 * Loads each module's bundle, once for the process, and from V8's code cache where it can. Parsing the hundreds of
 * classes would otherwise be a third of a program's start-up. scripts/lib/bundle.mjs puts this file beside them.
 */
import fs = require('node:fs');
import nodeModule = require('node:module');
import path = require('node:path');
import vm = require('node:vm');

/** The bundler fills this in. V8 itself would accept the cache of any text of the same length. */
declare const LIBRARY_HASHES: Record<string, string>;

/** FNV-1a, since loading node:crypto would cost more than the cache saves. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

const stemOf = (module: string): string => `${__dirname}${path.sep}library${module === 'core' ? '' : `-${module}`}`;
const libraryFileOf = (module: string): string => `${stemOf(module)}.cjs`;
// A cache holds the library's path, which stack traces and debuggers then show, so it serves only where it was made.
const cacheFileOf = (module: string): string =>
  `${stemOf(module)}.${LIBRARY_HASHES[module] ?? ''}.${process.versions.v8}.${hashOf(__dirname)}.cache`;

let hostRequire: NodeJS.Require | undefined;

/**
 * Node's own `require`. Jest runs each test file, with all that it imports, in a realm and a module table of its own,
 * but a process has only one wx.
 */
function nodeRequire(): NodeJS.Require {
  if (hostRequire !== undefined) return hostRequire;
  const host = vm.runInThisContext('globalThis') as typeof globalThis;
  const modules = host === globalThis ? nodeModule : host.process.getBuiltinModule('node:module');
  return (hostRequire = modules.createRequire(__filename));
}

function compile(module: string, options: vm.CompileFunctionOptions): ReturnType<typeof vm.compileFunction> {
  const filename = libraryFileOf(module);
  const parameters = ['module', 'exports', 'require', '__filename'];
  return vm.compileFunction(fs.readFileSync(filename, 'utf8'), parameters, { filename, ...options });
}

/** Returns the cache's path. */
function writeCache(module: string): string {
  const cacheFile = cacheFileOf(module);
  if (!fs.existsSync(cacheFile)) {
    // Opened first, so that a folder that cannot be written costs no compiling.
    const partial = `${cacheFile}.${process.pid}`;
    fs.writeFileSync(partial, '', { flag: 'wx' });
    fs.writeFileSync(partial, compile(module, { produceCachedData: true }).cachedData ?? '');
    fs.renameSync(partial, cacheFile);
  }
  return cacheFile;
}

function readCache(module: string): Buffer | undefined {
  try {
    return fs.readFileSync(writeCache(module));
  } catch {
    return undefined;
  }
}

function load(module: string): unknown {
  const libraryFile = libraryFileOf(module);
  // Node applies source maps only to what it loads itself.
  const cachedData = process.sourceMapsEnabled ? undefined : readCache(module);
  if (cachedData === undefined) return nodeRequire()(libraryFile);
  const loaded = { exports: {} };
  Reflect.apply(compile(module, { cachedData }), undefined, [loaded, loaded.exports, require, libraryFile]);
  return loaded.exports;
}

const libraries: Record<string, unknown> = {};

const loader = {
  nodeRequire,
  writeCache,
  library(module: string): unknown {
    const first = nodeRequire()(__filename) as { library(module: string): unknown };
    return first === loader ? (libraries[module] ??= load(module)) : first.library(module);
  },
};

export = loader;
