// Locks between processes. The kernel frees one when its last holder ends, however that happens.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';

/**
 * @param {string} file
 * @param {string[]} options flock's
 * @returns {number | undefined}
 */
function lock(file, options) {
  mkdirSync(dirname(file), { recursive: true });
  const descriptor = openSync(file, 'a');
  // The lock belongs to the open file, so it outlives flock.
  const { status, error } = spawnSync('flock', [...options, '3'], {
    stdio: ['ignore', 'ignore', 'inherit', descriptor],
  });
  if (status === 0) return descriptor;
  closeSync(descriptor);
  if (status === 1) return undefined;
  throw new Error(`flock could not lock ${file}: ${error?.message ?? `exit code ${String(status)}`}`);
}

/**
 * @param {string} file
 * @returns {number | undefined} a descriptor to close when done, or undefined if another process has the lock
 */
export const tryLock = (file) => lock(file, ['--nonblock']);

/**
 * Waits for the lock, and holds it during the job.
 * @param {string} file
 * @param {() => void} job
 * @returns {void}
 */
export function whileLocked(file, job) {
  const descriptor = lock(file, []);
  if (descriptor === undefined) throw new Error(`flock could not lock ${file}`);
  try {
    job();
  } finally {
    closeSync(descriptor);
  }
}
