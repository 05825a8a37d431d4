/**
 * Loads the bundled library, from V8's code cache where there is one for this Node. Parsing the hundreds of classes
 * would otherwise be a third of a program's start-up. scripts/lib/bundle.mjs puts this file beside the bundle.
 */
import fs = require('node:fs');
import vm = require('node:vm');

/** The bundler fills this in. V8 itself would accept the cache of any text of the same length. */
declare const LIBRARY_HASH: string;

const libraryFile = `${__dirname}/library.cjs`;
const cacheFile = `${__dirname}/library.${LIBRARY_HASH}.${process.versions.v8}.cache`;

function compile(options: vm.CompileFunctionOptions): ReturnType<typeof vm.compileFunction> {
  const parameters = ['module', 'exports', 'require', '__filename'];
  return vm.compileFunction(fs.readFileSync(libraryFile, 'utf8'), parameters, { filename: libraryFile, ...options });
}

let library: unknown;

function load(): unknown {
  // Node applies source maps only to what it loads itself.
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the path is known only here
  if (process.sourceMapsEnabled || !fs.existsSync(cacheFile)) return require(libraryFile);
  const loaded = { exports: {} };
  Reflect.apply(compile({ cachedData: fs.readFileSync(cacheFile) }), undefined, [
    loaded,
    loaded.exports,
    require,
    libraryFile,
  ]);
  return loaded.exports;
}

/** Returns the cache's path. */
function writeCache(): string {
  if (!fs.existsSync(cacheFile)) {
    const partial = `${cacheFile}.${process.pid}`;
    fs.writeFileSync(partial, compile({ produceCachedData: true }).cachedData ?? '');
    fs.renameSync(partial, cacheFile);
  }
  return cacheFile;
}

export = { library: (): unknown => (library ??= load()), writeCache };
