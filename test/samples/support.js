// What the tests of the samples share.
import { execFile, spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { PNG } from 'pngjs';
import { newFolder } from '../support/folders.js';
import { screenshot, until } from '../support/gui.js';
import { isNear } from '../support/media.js';
import { isWindows } from '../support/platform.js';
import { skipOnWindows } from '../support/skip.js';
import { withoutSinkWarning } from '../support/stderr.js';

export const [red, green, blue] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

/** A folder of three 40x30 pictures: red, green and blue, if their names are sorted as numbers. */
export function newSlides(t) {
  const folder = join(newFolder(t), 'slides');
  mkdirSync(folder);
  for (const [name, colour] of Object.entries({ '1.png': red, '2.PNG': green, '10.png': blue })) {
    const data = Buffer.alloc(40 * 30 * 4, Buffer.from([...colour, 255]));
    writeFileSync(join(folder, name), PNG.sync.write({ width: 40, height: 30, data }));
  }
  writeFileSync(join(folder, 'notes.txt'), 'Not a slide.');
  return folder;
}

/** Waits until the window shows halves.mp4: red just left of its middle, and blue just right of it. */
export function untilHalvesShow(window) {
  return until(() => {
    const { width, height, at } = screenshot(window);
    return isNear(at((width >> 1) - 20, height >> 1), red) && isNear(at((width >> 1) + 20, height >> 1), blue);
  });
}

/** On Linux the tests require it. */
export const hasMpv = !isWindows || spawnSync('mpv', ['--version']).error === undefined;

export const testWithMpv = hasMpv ? test : skipOnWindows('it needs mpv.exe on the PATH');

/** Has libuv share the file with nobody, which Windows refuses while it is open. */
const unshared = 0x10000000;

export function isOpenHere(file) {
  if (isWindows) {
    try {
      closeSync(openSync(file, unshared));
      return false;
    } catch (error) {
      if (error.code === 'EBUSY') return true;
      throw error;
    }
  }
  return readdirSync('/proc/self/fd').some((fd) => {
    try {
      return readlinkSync(`/proc/self/fd/${fd}`) === file;
    } catch {
      return false;
    }
  });
}

/** Starts a compiled sample, such as 'player/demo'. `ended` gives its exit code and output. */
export function startSample(name, args = [], env = {}) {
  const script = fileURLToPath(new URL(`../../dist/samples/${name}.js`, import.meta.url));
  let child;
  const ended = new Promise((resolve) => {
    child = execFile(process.execPath, [script, ...args], { env: { ...process.env, ...env } }, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr: withoutSinkWarning(stderr) }),
    );
  });
  return { child, ended };
}
