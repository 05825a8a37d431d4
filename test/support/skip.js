// Tests that cannot run everywhere. Each of these gives ava's `test`, or one that skips and shows the reason:
//
//   skipOnWindows('only Linux has named pipes in the file system')('a FIFO is refused', (t) => { ... });
//
// A whole file says so in a line of its own: two slashes, "Skipped on Windows:" or "Skipped under Wine:", and the reason.
import test from 'ava';
import { isWindows, isWine } from './platform.js';

const skipIf = (condition, where) => (reason) =>
  condition ? (title, ...rest) => test.skip(`${title} (${where}: ${reason})`, ...rest) : test;

/** For what Linux alone has. */
export const skipOnWindows = skipIf(isWindows, 'not on Windows');

/** For a fault of Wine's, which the reason names. The test runs on a real Windows. */
export const skipUnderWine = skipIf(isWine, 'not under Wine');

/** For what Windows alone has. */
export const skipOnLinux = skipIf(!isWindows, 'not on Linux');

/** For what a test can arrange only under Wine. */
export const onlyUnderWine = skipIf(!isWine, 'only under Wine');
