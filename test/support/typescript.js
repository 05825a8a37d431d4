// TypeScript in tests. The esbuild that npm has installed is for Linux, so under Wine it runs as a tool.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { linuxHost } from './platform.js';
import { runToolSync, toolPath } from './tools.js';

const esbuild = linuxHost ? undefined : await import('esbuild');
const program = toolPath(fileURLToPath(new URL('../../node_modules/.bin/esbuild', import.meta.url)));

/** The options are esbuild's, such as `{ format: 'cjs' }`. */
export function toJavaScript(code, options = {}) {
  const all = { loader: 'ts', ...options };
  if (esbuild) return esbuild.transformSync(code, all).code;
  const flags = Object.entries(all).map(([name, value]) => `--${name}=${value}`);
  return runToolSync(program, flags, { input: code, encoding: 'utf8' });
}

/** Imports a file of src/ that needs no addon. */
export async function importTypeScript(specifier, parentUrl) {
  if (esbuild) return (await import('tsx/esm/api')).tsImport(specifier, parentUrl);
  const source = fileURLToPath(new URL(specifier, parentUrl));
  // Inside the package, so that it finds node_modules.
  const folder = mkdtempSync(fileURLToPath(new URL('../../build/imported-', import.meta.url)));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const flags = ['--bundle', '--format=esm', '--platform=node', '--target=node20', '--packages=external'];
  writeFileSync(join(folder, 'bundle.js'), runToolSync(program, [source, ...flags]));
  return import(pathToFileURL(join(folder, 'bundle.js')));
}
