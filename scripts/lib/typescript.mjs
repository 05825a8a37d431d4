// Compiles the TypeScript into dist/. Building is safe beside a running program.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundleLibrary, common, restoreClassNames } from './bundle.mjs';
import { writeCodeCaches } from './code-cache.mjs';
import { filesIn, update } from './files.mjs';
import { entryPoints } from './modules.mjs';
import { root, run } from './run.mjs';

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
  for (const cache of writeCodeCaches()) files.set(cache, '');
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
  // tsc does not pass on the declarations that it is given.
  for (const file of filesIn('generated', /\.d\.ts$/))
    update(join(root, 'dist/types', file), readFileSync(join(root, file), 'utf8'));
  for (const file of filesIn('dist/types', /\.d\.ts$/)) {
    const source = join(root, file.slice('dist/types'.length));
    if (!existsSync(source) && !existsSync(source.replace(/\.d\.ts$/, '.ts'))) rmSync(join(root, file));
  }
  update(join(root, 'dist/types/package.json'), '{ "type": "commonjs" }\n');
  for (const [name, source] of entryPoints) {
    update(join(root, `dist/types/${name}.d.mts`), `export * from './${source}.js';\n`);
  }
}
