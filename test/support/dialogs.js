// Answering native dialogs, which have no wx controls to reach, by real key presses. A dialog drops keys until it is
// ready and in its place, and xdotool's search fails if some other window goes meanwhile, so everything is tried again.
import { setTimeout as sleep } from 'node:timers/promises';
import * as wx from 'wxts';
import { until, xdotool } from './gui.js';
import { runToolSync } from './tools.js';

const search = (title) => ['search', '--limit', 1, '--onlyvisible', '--name', title];

/** False if there is no such window. It blocks, so that the dialog cannot close and leave the key to the window behind. */
function press(title, key) {
  // Window 0 makes it a real key press, for the window under the pointer.
  const command = [...search(title), 'mousemove', '--window', '%1', 10, 10, 'key', '--window', 0, key].flat();
  try {
    runToolSync('xdotool', command);
    return true;
  } catch {
    return false;
  }
}

/** Waits for the window with this title, and gives its X id. */
export async function windowTitled(title) {
  return (await until(() => xdotool(...search(title)).catch(() => ''))).trim();
}

/** Presses the key in the window with this title, again and again until the condition holds. */
export async function pressUntil(title, key, condition) {
  while (!condition()) {
    press(title, key);
    await sleep(100);
  }
}

/** The same, until the promise settles. */
export async function answerUntil(promise, title, key) {
  let isSettled = false;
  const [result] = await Promise.all([
    promise.finally(() => (isSettled = true)),
    pressUntil(title, key, () => isSettled),
  ]);
  return result;
}

/** The same, for a call that blocks Node. Throws unless the window was there to be answered. */
export function answerDuring(call, title, key) {
  let wasFound = false;
  const timer = new wx.PyTimer(() => {
    if (press(title, key)) wasFound = true;
    timer.StartOnce(100);
  });
  timer.StartOnce(1);
  try {
    const result = call();
    if (!wasFound) throw new Error(`no window titled ${title} was shown`);
    return result;
  } finally {
    timer.Stop();
  }
}
