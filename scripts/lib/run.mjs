// Running other programs. None goes through a shell.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The package's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

export const isWindows = process.platform === 'win32';

/**
 * @param {string} path
 * @returns {string} the path as npm and TypeScript write it on every platform
 */
export const withSlashes = (path) => path.replaceAll(sep, '/');

/** True in a clone, and false in an installed package, which has no interface files. */
export const isCheckout = existsSync(join(root, 'swig'));

/**
 * Runs a program with its output shown, by default in the package's folder, and throws if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(program, args, options) {
  const { status, signal, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? signal ?? `exit code ${String(status)}`}`);
}

/**
 * On Windows `npm` is a batch file, which only a shell can run, so this finds the script behind it.
 * @returns {[program: string, ...args: string[]]}
 */
export function npmCommand() {
  if (!isWindows) return ['npm'];
  const folders = [...(process.env['PATH'] ?? '').split(delimiter), dirname(process.execPath)];
  const script = [
    process.env['npm_execpath'] ?? '',
    ...folders.map((at) => join(at, 'node_modules/npm/bin/npm-cli.js')),
  ].find((path) => isAbsolute(path) && path.endsWith('npm-cli.js') && existsSync(path));
  // Some managers of Node's versions have an npm.exe.
  return script === undefined ? ['npm'] : [process.execPath, script];
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function runNpm(args, options) {
  const [program, ...first] = npmCommand();
  run(program, [...first, ...args], options);
}

/**
 * Runs a program with its output shown and also handed to `watch`.
 * @param {string} program
 * @param {string[]} args
 * @param {(text: string) => void} watch
 * @returns {Promise<boolean>} whether it succeeded
 */
export async function runWatched(program, args, watch) {
  const child = spawn(program, args, { cwd: root, stdio: ['inherit', 'pipe', 'inherit'] });
  child.stdout.setEncoding('utf8').on('data', watch).pipe(process.stdout, { end: false });
  const [code] = await once(child, 'close');
  return code === 0;
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function outputOf(program, args) {
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * @param {string} program
 * @returns {boolean}
 */
export function isOnPath(program) {
  return (process.env['PATH'] ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/**
 * A script's whole job. A failure is a message and exit code 1, with no stack trace.
 * @param {() => unknown} job
 * @returns {Promise<void>}
 */
export async function main(job) {
  try {
    await job();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
