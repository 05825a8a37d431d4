// Compiles the TypeScript into dist/.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root, run } from './run.mjs';

/** @type {import('esbuild').BuildOptions} */
const common = { absWorkingDir: root, format: 'esm', platform: 'node', target: 'node20', sourcemap: true };

/**
 * The library is bundled, since loading its hundreds of modules one by one would be most of a program's start-up.
 * @returns {Promise<void>}
 */
export async function buildJavaScript() {
  const entries = ['media', 'adv', 'testing'].map((name) => [name, `src/${name}/index.ts`]);
  rmSync(join(root, 'dist', 'lib'), { recursive: true, force: true });
  await build({
    ...common,
    entryPoints: Object.fromEntries(
      [['index', 'src/index.ts'], ...entries].filter(([, path = '']) => existsSync(join(root, path))),
    ),
    outdir: 'dist/lib',
    bundle: true,
    splitting: true,
    packages: 'external',
  });
  const samples = readdirSync(join(root, 'samples'), { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  await build({
    ...common,
    entryPoints: samples.map((file) => `samples/${file}`),
    outdir: 'dist/samples',
    outbase: 'samples',
  });
}

/** @returns {void} */
export function buildTypes() {
  run(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json']);
}
