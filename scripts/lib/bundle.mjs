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

/** @returns {Promise<[entry: string, source: string, names: string[]][]>} */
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
  return entryPoints.map(([entry, source]) => [entry, source, metafile.outputs[`dist/lib/${entry}.js`]?.exports ?? []]);
}

/** @returns {Promise<Map<string, string>>} the text of each file of dist/lib, by path */
export async function bundleLibrary() {
  const entries = await listExports();
  // wx.adv and wx.media are the very modules of those subpaths.
  const isSubpath = (/** @type {string} */ name) => entries.some(([entry]) => entry === name);
  const own = (/** @type {string[]} */ names) => names.filter((name) => !isSubpath(name));
  const contents = entries.map(([entry, source, names]) => {
    const from = entry === 'index' ? 'src/core/index' : source;
    const values = own(names).map((name) => `${entry}Module.${name}`);
    return `import * as ${entry}Module from './${from}.ts'; export const ${entry}Values = [${values.join(', ')}];`;
  });
  const { plugin, members } = await slimModules();
  const { outputFiles } = await build({
    ...common,
    stdin: { contents: contents.join('\n'), resolveDir: root },
    format: 'cjs',
    outfile: 'dist/lib/library.cjs',
    bundle: true,
    packages: 'external',
    plugins: [plugin],
    define: { 'import.meta.url': 'libraryUrl' },
    banner: { js: `'use strict'; const libraryUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
  const files = new Map(outputFiles.map(({ path, text }) => [path, restoreClassNames(text)]));
  const hash = createHash('sha256')
    .update([...files.values()].join())
    .digest('hex')
    .slice(0, 12);
  files.set(join(root, 'dist/lib/members.txt'), members);
  const loader = await build({
    ...common,
    entryPoints: ['src/load.cts'],
    format: 'cjs',
    sourcemap: false,
    define: { LIBRARY_HASH: `'${hash}'` },
  });

  const add = (/** @type {string} */ name, /** @type {string[]} */ lines) =>
    files.set(join(root, 'dist/lib', name), `${lines.join('\n')}\n`);
  add(
    'load.cjs',
    loader.outputFiles.map(({ text }) => text),
  );
  for (const [entry, , names] of entries) {
    add(`${entry}.js`, [
      `import { createRequire } from 'node:module';`,
      ...names.filter(isSubpath).map((name) => `export * as ${name} from './${name}.js';`),
      `export const [${own(names).join(', ')}] = createRequire(import.meta.url)('./load.cjs').library().${entry}Values;`,
    ]);
    add(`${entry}.cjs`, [
      // `require` gets the same modules as `import`. Under a loader such as tsx, Node 20 hands CommonJS a lesser
      // `require` that cannot load them.
      `module.exports = require('node:module').createRequire(__filename)('./${entry}.js');`,
      // Node reads the names from this line for whoever imports the path that require.resolve gave.
      `0 && (module.exports = { ${names.join(', ')} });`,
    ]);
  }
  return files;
}
