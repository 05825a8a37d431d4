// Bundles the library for a quick start. Each module's many files become one CommonJS file, which V8 can cache, and
// each entry point is an ES module that only names its exports.
import { createHash } from 'node:crypto';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { buildId } from './build-id.mjs';
import { bundleRoot, entryFiles, importedFile, sharedFiles } from './exports.mjs';
import { gatherMembers } from './members.mjs';
import { addonSuffix, modules } from './modules.mjs';
import { root, withSlashes } from './run.mjs';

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
 * esbuild tells a file's exports only of a build, so this makes one and throws it away.
 * @param {import('esbuild').Plugin} members
 * @returns {Promise<import('./exports.mjs').Names>}
 */
async function listExports(members) {
  const files = [...sharedFiles.keys()];
  const { metafile } = await build({
    ...common,
    entryPoints: files.map((file) => ({ in: `./${file}.js`, out: file })),
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    sourcemap: false,
    metafile: true,
    plugins: [members],
  });
  return new Map(files.map((file) => [file, metafile.outputs[`dist/${file}.js`]?.exports ?? []]));
}

/**
 * Has the bundle take what belongs to other modules from theirs.
 * @param {import('./modules.mjs').Module} module
 * @param {import('./exports.mjs').Names} names
 * @returns {import('esbuild').Plugin}
 */
function otherModules({ name, below }, names) {
  /** @type {import('esbuild').Plugin['setup']} */
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir, namespace }) => {
      if (namespace === 'module') return { path, external: true };
      const file = withSlashes(relative(root, resolve(resolveDir, path))).replace(/\.js$/, '');
      const owner = /^(?:src|generated\/ts)\/(\w+)\//.exec(file)?.[1] ?? '';
      if (owner === name) return undefined;
      if (sharedFiles.has(file) && below.includes(owner)) return { path: file, namespace: 'module' };
      const allowed = [...sharedFiles].filter(([, other]) => below.includes(other)).map(([shared]) => shared);
      return { errors: [{ text: `of the other modules' files, ${name} may import ${allowed.join(', ') || 'none'}` }] };
    });
    bundler.onLoad({ filter: /./, namespace: 'module' }, ({ path }) => ({ contents: importedFile(path, names) }));
  };
  return { name: 'other modules', setup };
}

/**
 * @param {import('./modules.mjs').Module} module
 * @param {import('./exports.mjs').Names} names
 * @param {import('esbuild').Plugin} members
 * @returns {Promise<[path: string, text: string][]>} its bundle, and the source map
 */
async function bundleModule(module, names, members) {
  const { outputFiles } = await build({
    ...common,
    stdin: { contents: bundleRoot(module.name, names), resolveDir: root },
    format: 'cjs',
    outfile: `dist/lib/library${addonSuffix(module.name)}.cjs`,
    bundle: true,
    packages: 'external',
    plugins: [members, otherModules(module, names)],
    define: { 'import.meta.url': 'libraryUrl', ...(module.name === 'core' && { BUILD_ID: `'${buildId()}'` }) },
    banner: { js: `'use strict'; const libraryUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
  // `wx[name]`, or `wx` as a value, would have esbuild write a getter for each of the thousands of exports.
  const captured = outputFiles.map(({ text }) => /^__export\((?!stdin)(\w+)/m.exec(text)?.[1]).find(Boolean);
  if (captured) throw new Error(`${module.name} uses a whole module as a value (${captured}), which slows its start`);
  return outputFiles.map(({ path, text }) => [path, restoreClassNames(text)]);
}

/**
 * @param {Record<string, string>} hashes
 * @returns {Promise<string>}
 */
async function loaderText(hashes) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/load.cts'],
    format: 'cjs',
    sourcemap: false,
    define: { LIBRARY_HASHES: JSON.stringify(hashes) },
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** @returns {Promise<Map<string, string>>} the text of each file of dist/lib, by path */
export async function bundleLibrary() {
  const members = await gatherMembers();
  const names = await listExports(members.plugin);
  /** @type {Map<string, string>} */
  const files = new Map();
  /** @type {Record<string, string>} */
  const hashes = {};
  const add = (/** @type {string} */ name, /** @type {string} */ text) => files.set(join(root, 'dist/lib', name), text);
  for (const module of modules) {
    const bundle = await bundleModule(module, names, members.plugin);
    for (const [path, text] of bundle) files.set(path, text);
    hashes[module.name] = createHash('sha256')
      .update(bundle.map(([, text]) => text).join())
      .digest('hex')
      .slice(0, 12);
    for (const [name, lines] of entryFiles(module.name, names)) add(name, `${lines.join('\n')}\n`);
  }
  add('members.txt', members.text);
  add('load.cjs', await loaderText(hashes));
  return files;
}
