// ava's settings for the tests on Windows: the same as on Linux, but for the order. Each file still runs its tests one by one.
import { availableParallelism } from 'node:os';
import common from '../../../ava.config.js';

/** The tests that run npm, the compiler and the like. */
export const readsManyFiles = /test[\\/](package|hosts|types|structure)[\\/]/;

/** The long ones start first, so that the run does not end with one lane at work. */
const rankOf = (/** @type {string} */ file) => (/sweep/.test(file) ? 0 : readsManyFiles.test(file) ? 1 : 2);

export default {
  ...common,
  serial: false,
  // The files mostly wait for events. A real Windows has one pointer and one keyboard.
  concurrency: process.platform === 'win32' ? 1 : Math.min(availableParallelism() + 1, 6),
  cache: false,
  /** @type {(a: string, b: string) => number} */
  sortTestFiles: (a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b),
};
