// Compiles the TypeScript into dist/. Unchanged files are left alone, so building is safe beside a running program.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { root, run } from './run.mjs';

/** The package's entry points, and their sources less the extension. */
export const entryPoints = Object.entries({
  index: 'src/index',
  adv: 'src/adv/index',
  media: 'src/media/index',
  testing: 'src/testing/index',
});

/** @satisfies {import('esbuild').BuildOptions} */
const common = {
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
  writeFileSync(path, text);
}

/**
 * esbuild turns a class that mentions itself into `var Size = class _Size`, and console.log shows that name. Its
 * keepNames option would cost a call for every closure made. A space for the underscore keeps the source map true.
 * @param {string} code
 * @returns {string}
 */
function restoreClassNames(code) {
  const renamed = new Set([...code.matchAll(/^var (\w+) = class _\1\b/gm)].map(([, name]) => name));
  return code.replace(/\b_([A-Z]\w*)/g, (word, name) => (renamed.has(name) ? ` ${name}` : word));
}

/**
 * The library is bundled, since loading its hundreds of modules one by one would be most of a program's start-up.
 * @returns {Promise<void>}
 */
export async function buildJavaScript() {
  const library = await build({
    ...common,
    entryPoints: entryPoints.map(([name, source]) => ({ in: `${source}.ts`, out: name })),
    outdir: 'dist/lib',
    bundle: true,
    splitting: true,
    packages: 'external',
    metafile: true,
  });
  const samples = await build({
    ...common,
    entryPoints: filesIn('samples', /\.ts$/),
    outdir: 'dist/samples',
    outbase: 'samples',
  });
  const files = new Map(
    [...library.outputFiles, ...samples.outputFiles].map(({ path, text }) => [path, restoreClassNames(text)]),
  );
  // The addon serves one copy of the library, so `require` gets the same modules as `import`.
  // Under a loader such as tsx, Node 20 hands CommonJS a lesser `require` that cannot load them.
  for (const [name] of entryPoints) {
    const code = `module.exports = require('node:module').createRequire(__filename)('./${name}.js');\n`;
    // Node reads the names from this line for whoever imports the path that require.resolve gave.
    const names = `0 && (module.exports = { ${library.metafile.outputs[`dist/lib/${name}.js`]?.exports.join(', ')} });\n`;
    files.set(join(root, `dist/lib/${name}.cjs`), code + names);
  }
  for (const [path, text] of files) update(path, text);
  for (const file of filesIn('dist', /\.(c?js|map)$/)) if (!files.has(join(root, file))) rmSync(join(root, file));
}

/** @returns {Promise<void>} */
export async function buildBenchmarks() {
  const entryPoints = filesIn('bench', /\.ts$/);
  await build({ ...common, entryPoints, outdir: 'build/bench', outbase: 'bench', write: true });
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
