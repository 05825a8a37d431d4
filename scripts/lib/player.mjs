import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './run.mjs';

/**
 * Runs one of the programs in samples/player, and takes its exit code for this process's.
 * @param {'main' | 'demo'} program
 * @param {string[]} args
 * @returns {void}
 */
export function runPlayer(program, args) {
  const script = join(root, 'dist', 'samples', 'player', `${program}.js`);
  process.exitCode = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' }).status ?? 1;
}
