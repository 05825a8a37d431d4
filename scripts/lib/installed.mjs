// Tries and builds the package as a user has it, in node_modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddon, buildFolder } from './addon.mjs';
import { modules } from './modules.mjs';
import { root } from './run.mjs';
import { checkLibraries } from './toolchain.mjs';

/** False in a copy that came from git without running its scripts. */
export const hasLibrary = () => existsSync(join(root, 'dist', 'lib', 'index.js'));

/**
 * Runs code that has `wx` in a process of its own, since an addon that does not suit the system may crash it.
 * @param {string} [code]
 * @returns {{ output: string } | { error: string }}
 */
export function tryWx(code = '') {
  const program = `try { const wx = await import('wxts'); ${code} } catch (error) {
    console.log((process.platform === 'win32' ? error : (error.cause ?? error)).message);
    process.exitCode = 1;
  }`;
  const { status, signal, stdout } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: root,
    encoding: 'utf8',
    // A function that this system's wx lacks should show now, and not at its first call.
    env: { ...process.env, LD_BIND_NOW: '1' },
  });
  return status === 0 ? { output: stdout.trim() } : { error: stdout.trim() || `it ended with ${signal ?? status}` };
}

/** @returns {Map<string, string | undefined>} each of the other modules, and why it does not load if it does not */
export function tryModules() {
  return new Map(
    modules
      .filter(({ name, hasAddon }) => hasAddon && name !== 'core')
      .map(({ name }) => {
        const result = tryWx(`await import('wxts/${name}');`);
        return [name, 'error' in result ? result.error : undefined];
      }),
  );
}

/**
 * Windows compiles nothing, so there an addon that does not load is the end of the matter.
 * @returns {void}
 */
export function requirePrebuiltAddon() {
  const result = tryWx();
  if ('error' in result) throw new Error(`wxts compiles nothing on Windows, and ${result.error}.`);
}

/** @returns {boolean} */
export function needsCompiling() {
  if (process.env['WX_CONFIG'] || 'error' in tryWx()) return true;
  // Compiling does not help a module whose libraries are missing.
  return [...tryModules()].some(
    ([name, error]) => error !== undefined && checkLibraries().get(name)?.found !== undefined,
  );
}

/**
 * @param {(text: string) => void} [watch] Is handed the build's output.
 * @returns {Promise<void>}
 */
export async function compileInstalled(watch) {
  console.log('wxts: compiling the addon, which takes a few minutes');
  await buildAddon(watch && { watch });
  // Precompiled headers and objects come to hundreds of megabytes.
  for (const name of readdirSync(buildFolder)) {
    if (!name.endsWith('.node')) rmSync(join(buildFolder, name), { recursive: true });
  }
  const result = tryWx();
  if ('error' in result) throw new Error(`wxts compiled its addon, but cannot load it: ${result.error}`);
}
