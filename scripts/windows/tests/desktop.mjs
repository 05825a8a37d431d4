// Readies a clone on a real Windows for its tests.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { isOnPath, root, runNpm } from '../../lib/run.mjs';
import { windowsFolder } from '../addons.mjs';
import { doOnce } from '../cache.mjs';
import { addonFiles, hasCurrentAddons, windowsPrebuilds } from '../prebuilds.mjs';

/** It lets test/support/win32.js call Windows, in place of xdotool and Xvfb. Nothing else needs it. */
const koffi = 'koffi@3.3.4';

/** @returns {string | undefined} one that `npm pack` made, and the user has put in the clone */
export function findTarball() {
  const name = readdirSync(root).find((file) => /^wxts-.*\.tgz$/.test(file));
  return name && join(root, name);
}

/**
 * @param {string} tarball
 * @returns {void}
 */
function unpackAddons(tarball) {
  const wanted = addonFiles.map((name) => `package/${windowsPrebuilds}/${name}`);
  const tar = gunzipSync(readFileSync(tarball));
  mkdirSync(windowsFolder, { recursive: true });
  // A file is a block of 512 bytes with its name and size, and then its contents in whole blocks.
  for (let at = 0; tar[at];) {
    const [name = ''] = tar.toString('utf8', at, at + 100).split('\0');
    const size = parseInt(tar.toString('latin1', at + 124, at + 136), 8);
    if (wanted.includes(name))
      writeFileSync(join(windowsFolder, basename(name)), tar.subarray(at + 512, at + 512 + size));
    at += 512 + Math.ceil(size / 512) * 512;
  }
}

/** @returns {void} */
export function requireAddons() {
  if (hasCurrentAddons(windowsFolder)) return;
  const tarball = findTarball();
  if (tarball !== undefined) unpackAddons(tarball);
  if (hasCurrentAddons(windowsFolder)) return;
  throw new Error(
    `${tarball === undefined ? 'There are no addons for these sources' : `${tarball} has no addons for these sources`}. ` +
      `On Debian, run \`npm run build:windows\` and \`npm pack\` at this commit, and put the tarball in ${root}`,
  );
}

/** @returns {void} */
export function installTools() {
  const folder = join(root, 'build', 'windows-tests');
  doOnce(join(folder, 'installed'), koffi, () => {
    if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{}\n');
    runNpm(['install', '--ignore-scripts', '--no-audit', '--no-fund', '--save-exact', koffi], { cwd: folder });
  });
  if (!isOnPath('ffmpeg.exe')) console.error('ffmpeg is not on PATH, so the tests that make media files will fail.');
}
