// Bundles the library for a quick start. Its hundreds of modules become one CommonJS file, which V8 can cache, and
// each entry point is an ES module that only names its share of it.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './run.mjs';
import { slimModules } from './slim.mjs';

/** The package's entry points, and their sources less the extension. */
export const entryPoints = Object.entries({
  index: 'src/index',
  adv: 'src/adv/index',
  media: 'src/media/index',
  testing: 'src/testing/index',
});

/** @satisfies {import('esbuild').BuildOptions} */
export const common = {
  absWorkingDir: root,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: true,
  // The package has the sources.
  sourcesContent: false,
  write: false,
};

/**
 * esbuild turns a class that mentions itself into `var Size = class _Size`, and console.log shows that name. Its
 * keepNames option would cost a call for every closure made. A space for the underscore keeps the source map true.
 * @param {string} code
 * @returns {string}
 */
export function restoreClassNames(code) {
  const renamed = new Set([...code.matchAll(/^var (\w+) = class _\1\b/gm)].map(([, name]) => name));
  return code.replace(/\b_([A-Z]\w*)/g, (word, name) => (renamed.has(name) ? ` ${name}` : word));
}

/**
 * @typedef {object} Entry
 * @property {string} entry
 * @property {string} source The module that has its own names.
 * @property {string[]} own
 * @property {string[]} subpaths Its other names: wx.adv and wx.media are the very modules of those subpaths.
 */

/**
 * esbuild tells a module's exports only of a build, so this makes one and throws it away.
 * @returns {Promise<Entry[]>}
 */
async function listExports() {
  const { metafile } = await build({
    ...common,
    entryPoints: entryPoints.map(([name, source]) => ({ in: `${source}.ts`, out: name })),
    outdir: 'dist/lib',
    bundle: true,
    splitting: true,
    packages: 'external',
    sourcemap: false,
    metafile: true,
  });
  const isSubpath = (/** @type {string} */ name) => entryPoints.some(([entry]) => entry === name);
  return entryPoints.map(([entry, source]) => {
    const names = metafile.outputs[`dist/lib/${entry}.js`]?.exports ?? [];
    const own = names.filter((name) => !isSubpath(name));
    return { entry, source: entry === 'index' ? 'src/core/index' : source, own, subpaths: names.filter(isSubpath) };
  });
}

/**
 * @param {Entry[]} entries
 * @param {import('./slim.mjs').Slimmed} slimmed
 * @returns {Promise<import('esbuild').OutputFile[]>} library.cjs and its source map
 */
async function bundleValues(entries, { plugin, numbers }) {
  const lines = entries.map(({ entry, source, own }) => {
    const values = own.filter((name) => !numbers.has(name)).map((name) => `${entry}Module.${name}`);
    return `import * as ${entry}Module from './${source}.ts'; export const ${entry}Values = [${values.join(', ')}];`;
  });
  const { outputFiles } = await build({
    ...common,
    stdin: {
      contents: [...lines, `export { constants } from './src/core/runtime/index.ts';`].join('\n'),
      resolveDir: root,
    },
    format: 'cjs',
    outfile: 'dist/lib/library.cjs',
    bundle: true,
    packages: 'external',
    plugins: [plugin],
    define: { 'import.meta.url': 'libraryUrl' },
    banner: { js: `'use strict'; const libraryUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
  // `wx[name]`, or `wx` as a value, would have esbuild write a getter for each of the thousands of exports.
  const captured = outputFiles.map(({ text }) => /^__export\((?!stdin)(\w+)/m.exec(text)?.[1]).find(Boolean);
  if (captured) throw new Error(`the library uses a whole module as a value (${captured}), which slows every start`);
  return outputFiles;
}

/**
 * @param {string} hash
 * @returns {Promise<string>}
 */
async function loaderText(hash) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/load.cts'],
    format: 'cjs',
    sourcemap: false,
    define: { LIBRARY_HASH: `'${hash}'` },
  });
  return outputFiles.map(({ text }) => text).join('');
}

/**
 * Numbers come straight from their module's table, so that the library need not name them.
 * @param {Entry} entry
 * @param {import('./slim.mjs').Slimmed['numbers']} numbers
 * @returns {string[]}
 */
function moduleLines({ entry, own, subpaths }, numbers) {
  const modules = [...new Set(own.flatMap((name) => numbers.get(name)?.module ?? []))];
  let next = 0;
  const bindings = own.map((name) => {
    const number = numbers.get(name);
    return `${name}=${number ? `$${modules.indexOf(number.module)}[${number.place}]` : `$[${next++}]`}`;
  });
  return [
    `import { createRequire } from 'node:module';`,
    ...subpaths.map((name) => `export * as ${name} from './${name}.js';`),
    `const { constants, ${entry}Values: $ } = createRequire(import.meta.url)('./load.cjs').library();`,
    ...modules.map((module, i) => `const $${i} = constants('${module}').numbers;`),
    `export const ${bindings.join(',')};`,
  ];
}

/**
 * @param {Entry} entry
 * @returns {string[]}
 */
function commonJsLines({ entry, own, subpaths }) {
  return [
    // `require` gets the same modules as `import`. Under a loader such as tsx, Node 20 hands CommonJS a lesser
    // `require` that cannot load them.
    `module.exports = require('./load.cjs').nodeRequire()('./${entry}.js');`,
    // Node reads the names from this line for whoever imports the path that require.resolve gave.
    `0 && (module.exports = { ${[...own, ...subpaths].join(', ')} });`,
  ];
}

/** @returns {Promise<Map<string, string>>} the text of each file of dist/lib, by path */
export async function bundleLibrary() {
  const [entries, slimmed] = await Promise.all([listExports(), slimModules()]);
  const bundle = await bundleValues(entries, slimmed);
  const files = new Map(bundle.map(({ path, text }) => [path, restoreClassNames(text)]));
  const hash = createHash('sha256')
    .update([...files.values()].join())
    .digest('hex');
  const add = (/** @type {string} */ name, /** @type {string[]} */ ...lines) =>
    files.set(join(root, 'dist/lib', name), `${lines.join('\n')}\n`);
  add('members.txt', slimmed.members);
  add('load.cjs', await loaderText(hash.slice(0, 12)));
  for (const entry of entries) {
    add(`${entry.entry}.js`, ...moduleLines(entry, slimmed.numbers));
    add(`${entry.entry}.cjs`, ...commonJsLines(entry));
  }
  return files;
}
