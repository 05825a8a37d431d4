// Compiles the TypeScript into dist/. Building is safe beside a running program.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { bundleLibrary, common, entryPoints, restoreClassNames } from './bundle.mjs';
import { writeCodeCache } from './code-cache.mjs';
import { root, run } from './run.mjs';

/**
 * @param {string} folder
 * @param {RegExp} pattern
 * @returns {string[]} paths from the package's folder
 */
export function filesIn(folder, pattern) {
  if (!existsSync(join(root, folder))) return [];
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

/**
 * @param {string} path
 * @param {string} text
 * @returns {void}
 */
function update(path, text) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  // By renaming, since a running program goes on reading the old members.txt.
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

/** @returns {Promise<void>} */
export async function buildJavaScript() {
  const samples = await build({
    ...common,
    entryPoints: filesIn('samples', /\.ts$/),
    outdir: 'dist/samples',
    outbase: 'samples',
  });
  const files = await bundleLibrary();
  for (const { path, text } of samples.outputFiles) files.set(path, restoreClassNames(text));
  for (const [path, text] of files) update(path, text);
  files.set(writeCodeCache(), '');
  for (const file of filesIn('dist', /\.(c?js|map|cache)$/)) if (!files.has(join(root, file))) rmSync(join(root, file));
}

/** @returns {Promise<void>} */
export async function buildBenchmarks() {
  await build({
    ...common,
    entryPoints: filesIn('bench', /\.ts$/),
    outdir: 'build/bench',
    outbase: 'bench',
    bundle: true,
    external: ['wxts'],
    packages: 'external',
    write: true,
  });
}

/**
 * The declarations are marked as CommonJS, which both kinds of module may import, so both see the same classes.
 * @returns {void}
 */
export function buildTypes() {
  // tsc trusts its record of the last run, even if the output has gone.
  if (!existsSync(join(root, 'dist/types'))) rmSync(join(root, 'build/types.tsbuildinfo'), { force: true });
  run(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json']);
  for (const file of filesIn('dist/types', /\.d\.ts$/)) {
    if (!existsSync(join(root, file.replace(/^dist\/types\/(.*)\.d\.ts$/, '$1.ts')))) rmSync(join(root, file));
  }
  update(join(root, 'dist/types/package.json'), '{ "type": "commonjs" }\n');
  for (const [name, source] of entryPoints) {
    update(join(root, `dist/types/${name}.d.mts`), `export * from './${source}.js';\n`);
  }
}
