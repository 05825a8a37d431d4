// Runs ava's command in this process, with its options and its reporter, and each test file in a lane.
import childProcess from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../lib/run.mjs';
import { readsManyFiles } from './ava.config.mjs';
import { Worker } from './worker.mjs';

/** @typedef {import('./lanes.mjs').Lane} Lane */

/**
 * @param {string[]} args ava's
 * @param {(listsDrives: boolean) => Promise<Lane>} startLane
 * @returns {Promise<import('./worker.mjs').Outcome[]>} ava has also set the exit code
 */
export async function runAva(args, startLane) {
  /** @type {Lane[]} */
  const free = [];
  /** @type {Promise<void>[]} */
  const stopping = [];
  /** @type {Map<Lane, boolean>} */
  const kinds = new Map();
  /** @type {import('./worker.mjs').Lanes} */
  const lanes = {
    async take(file) {
      const listsDrives = !readsManyFiles.test(file);
      const last = free.pop();
      if (last && kinds.get(last) === listsDrives) return last;
      if (last) stopping.push(last.stop());
      const lane = await startLane(listsDrives);
      kinds.set(lane, listsDrives);
      return lane;
    },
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
