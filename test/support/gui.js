// What a test with windows needs: the App, a fresh frame, real input, and the screen.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as wx from 'wxts';
import { display } from './display.js';
import { runTool } from './tools.js';

/** What has reached App.OnError. A test that expects an error takes it out; any left over fails the test. */
export const reportedErrors = [];

class TestApp extends wx.App {
  OnError(error) {
    reportedErrors.push(error);
  }
}

export const app = new TestApp();

/** A frame that is destroyed when the test ends. */
export function newFrame(t, keywords = {}, FrameClass = wx.Frame) {
  const frame = new FrameClass(null, { pos: [0, 0], size: [640, 480], ...keywords });
  t.teardown(async () => {
    if (wx.IsAlive(frame)) frame.Destroy();
    await until(() => !wx.IsAlive(frame));
    if (reportedErrors.length > 0) throw reportedErrors.splice(0)[0];
  });
  return frame;
}

/** Waits for a state that no event announces. ava's timeout ends a wait that is in vain. */
export async function until(condition) {
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (reportedErrors.length > 0) throw reportedErrors.splice(0)[0];
    await sleep(10);
  }
}

/** Waits until wx has handled its pending events and has had idle time. */
export function idle() {
  const next = wx.Once(app, wx.EVT_IDLE);
  wx.WakeUpIdle();
  return next;
}

/** Shows a top-level window, and waits until it is on the screen and laid out. */
export async function show(window) {
  const painted = wx.Once(window, wx.EVT_PAINT);
  window.Show();
  window.Refresh();
  await painted;
  await idle();
}

export function xdotool(...args) {
  return runTool('xdotool', args, { encoding: 'utf8' });
}

/** A real click, in the middle of the window unless a point in it is given. */
export function click(window, point, button = 1) {
  const { x, y, width, height } = window.GetScreenRect();
  const [dx, dy] = point ?? [width >> 1, height >> 1];
  return xdotool('mousemove', x + dx, y + dy, 'click', button);
}

/** Real key presses, such as 'ctrl+o'. With no window manager they go to the window under the pointer, so it is moved. */
export function pressKeys(window, ...keys) {
  const { x, y, width, height } = window.GetScreenRect();
  return xdotool('mousemove', x + (width >> 1), y + (height >> 1), 'key', ...keys);
}

/** What is on the screen where the window is: `{ width, height, data }`, `at(x, y)` for one [r, g, b], and `save(file)`. */
export function screenshot(window) {
  const picture = display.capture(window?.GetScreenRect());
  const at = (x, y) => [...picture.data.subarray((y * picture.width + x) * 4).subarray(0, 3)];
  const save = (file) => writeFileSync(file, createRequire(import.meta.url)('pngjs').PNG.sync.write(picture));
  return { ...picture, at, save };
}

setFlagsFromString('--expose-gc');
export const gc = runInNewContext('gc');

/** A full collection, and the sweep that follows it. */
export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await nextTurn();
    gc();
  }
  await nextTurn();
}
