// ava's settings for the tests on Windows: the same as on Linux, but for the order. Each file still runs its tests one by one.
import { availableParallelism } from 'node:os';
import common from '../../../ava.config.js';

/** These start first, so that the run does not end with one lane at work. */
const isLong = (/** @type {string} */ file) => /[\\/](package|hosts|types)[\\/]|sweep|conformance/.test(file);

export default {
  ...common,
  serial: false,
  // The files mostly wait for events. A real Windows has one pointer and one keyboard.
  concurrency: process.platform === 'win32' ? 1 : Math.min(availableParallelism() + 1, 6),
  cache: false,
  /** @type {(a: string, b: string) => number} */
  sortTestFiles: (a, b) => Number(isLong(b)) - Number(isLong(a)) || a.localeCompare(b),
};
