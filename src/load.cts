/**
 * Loads the bundled library, once for the process, and from V8's code cache where it can. Parsing the hundreds of
 * classes would otherwise be a third of a program's start-up. scripts/lib/bundle.mjs puts this file beside the bundle.
 */
import fs = require('node:fs');
import nodeModule = require('node:module');
import vm = require('node:vm');

/** The bundler fills this in. V8 itself would accept the cache of any text of the same length. */
declare const LIBRARY_HASH: string;

/** FNV-1a, since loading node:crypto would cost more than the cache saves. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

const libraryFile = `${__dirname}/library.cjs`;
// A cache holds the library's path, which stack traces and debuggers then show, so it serves only where it was made.
const cacheFile = `${__dirname}/library.${LIBRARY_HASH}.${process.versions.v8}.${hashOf(__dirname)}.cache`;

/**
 * Node's own `require`. Jest runs each test file, with all that it imports, in a realm and a module table of its own,
 * but a process has only one wx.
 */
function nodeRequire(): NodeJS.Require {
  const host = vm.runInThisContext('globalThis') as typeof globalThis;
  return (host === globalThis ? nodeModule : host.process.getBuiltinModule('node:module')).createRequire(__filename);
}

function compile(options: vm.CompileFunctionOptions): ReturnType<typeof vm.compileFunction> {
  const parameters = ['module', 'exports', 'require', '__filename'];
  return vm.compileFunction(fs.readFileSync(libraryFile, 'utf8'), parameters, { filename: libraryFile, ...options });
}

/** Returns the cache's path. */
function writeCache(): string {
  if (!fs.existsSync(cacheFile)) {
    // Opened first, so that a folder that cannot be written costs no compiling.
    const partial = `${cacheFile}.${process.pid}`;
    fs.writeFileSync(partial, '', { flag: 'wx' });
    fs.writeFileSync(partial, compile({ produceCachedData: true }).cachedData ?? '');
    fs.renameSync(partial, cacheFile);
  }
  return cacheFile;
}

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(writeCache());
  } catch {
    return undefined;
  }
}

function load(): unknown {
  // Node applies source maps only to what it loads itself.
  const cachedData = process.sourceMapsEnabled ? undefined : readCache();
  if (cachedData === undefined) return nodeRequire()(libraryFile);
  const loaded = { exports: {} };
  Reflect.apply(compile({ cachedData }), undefined, [loaded, loaded.exports, require, libraryFile]);
  return loaded.exports;
}

let library: unknown;

const loader = {
  nodeRequire,
  writeCache,
  library(): unknown {
    const first = nodeRequire()(__filename) as { library(): unknown };
    return first === loader ? (library ??= load()) : first.library();
  },
};

export = loader;
