// Runs ava's command in this process, with its options and its reporter, and each test file in a lane.
import childProcess from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../lib/run.mjs';
import { Worker } from './worker.mjs';

/** @typedef {import('./lanes.mjs').Lane} Lane */

/**
 * @param {string[]} args ava's
 * @param {() => Promise<Lane>} startLane
 * @returns {Promise<import('./worker.mjs').Outcome[]>} ava has also set the exit code
 */
export async function runAva(args, startLane) {
  /** @type {Lane[]} */
  const free = [];
  /** @type {Promise<void>[]} */
  const stopping = [];
  /** @type {import('./worker.mjs').Lanes} */
  const lanes = {
    take: async () => free.pop() ?? (await startLane()),
    // A file that failed may have left a key down, or a window open.
    giveBack: (lane, isClean) => (isClean ? free.push(lane) : stopping.push(lane.stop())),
  };

  /** @type {Worker[]} */
  const workers = [];
  // ava has no setting for how a worker is started, and itself takes ten seconds to start under Wine.
  Object.assign(childProcess, {
    fork(/** @type {string} */ _, /** @type {string[]} */ workerArgs = []) {
      const worker = new Worker(lanes, workerArgs);
      workers.push(worker);
      return worker;
    },
  });
  process.argv.splice(2, Infinity, '--config', join(root, 'scripts', 'windows', 'tests', 'ava.config.mjs'), ...args);
  /** @type {{ default: () => Promise<void> }} */
  const { default: command } = await import(pathToFileURL(join(root, 'node_modules', 'ava', 'lib', 'cli.js')).href);
  try {
    await command();
  } finally {
    await Promise.all([...stopping, ...free.map((lane) => lane.stop())]);
  }
  return workers.map(({ outcome }) => outcome).sort((a, b) => a.file.localeCompare(b.file));
}
