// Answering native dialogs, which have no wx controls to reach, by real key presses.
import { xdotool } from './gui.js';

/** Waits for the window with this title, and presses the keys in it. */
export async function answer(title, ...keys) {
  const [found] = (await xdotool('search', '--sync', '--onlyvisible', '--name', title)).split('\n');
  await xdotool('mousemove', '--window', found, 10, 10, 'key', ...keys);
}

/** Like answer, again and again until the promise settles: a file chooser ignores keys while it loads. */
export async function answerUntil(promise, title, key) {
  let isSettled = false;
  const result = promise.finally(() => (isSettled = true));
  await answer(title, key);
  while (!isSettled) await xdotool('sleep', 0.1, 'key', key);
  return result;
}
