// The Windows addons in the tarball.
import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildId } from '../lib/build-id.mjs';
import { addonSuffix, modules } from '../lib/modules.mjs';
import { root, run } from '../lib/run.mjs';
import { windowsFolder } from './addons.mjs';

export const windowsPrebuilds = 'prebuilds/win32-x64';

/** They keep these names, by which they import each other. */
export const addonFiles = modules.filter(({ hasAddon }) => hasAddon).map(({ name }) => `wxts${addonSuffix(name)}.node`);

/**
 * @param {string} folder
 * @returns {boolean} whether it has every addon, built from the sources as they are now
 */
export function hasCurrentAddons(folder) {
  const id = buildId();
  return addonFiles.every((name) => existsSync(join(folder, name)) && readFileSync(join(folder, name)).includes(id));
}

/**
 * Copies the build for Windows to where it is packed from, if there is a current one.
 * @returns {boolean} whether there was
 */
export function addWindowsPrebuilds() {
  if (!existsSync(join(windowsFolder, 'wxts.node'))) return false;
  if (!hasCurrentAddons(windowsFolder) || !existsSync(join(windowsFolder, 'licenses'))) {
    console.error(
      'wxts leaves out the addons for Windows, which are out of date. `npm run build:windows` builds them.',
    );
    return false;
  }
  const folder = join(root, windowsPrebuilds);
  mkdirSync(folder, { recursive: true });
  for (const name of addonFiles) {
    run('x86_64-w64-mingw32-strip', ['--strip-unneeded', '-o', join(folder, name), join(windowsFolder, name)]);
  }
  cpSync(join(windowsFolder, 'licenses'), join(folder, 'licenses'), { recursive: true });
  return true;
}
