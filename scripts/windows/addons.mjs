// Cross-builds the addons for Windows: build/windows/wxts.node, and wxts-NAME.node for each other module.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildFolder, compileJobs, describeModules, includeFolders } from '../lib/addon.mjs';
import { modules } from '../lib/modules.mjs';
import { root, run } from '../lib/run.mjs';
import { doOnce } from './cache.mjs';
import { writeLicences } from './licences.mjs';
import { linkAddons } from './link.mjs';
import { buildWxMsw } from './wxmsw.mjs';

export const windowsFolder = join(buildFolder, 'windows');

/** @returns {void} */
export function buildWindowsAddons() {
  const { prefix, sources, wxSource } = buildWxMsw();
  const addons = modules.filter(({ hasAddon }) => hasAddon);
  describeModules(windowsFolder, addons);
  const settings = Object.entries({
    ...includeFolders(),
    CMAKE_TOOLCHAIN_FILE: join(root, 'scripts', 'windows', 'mingw.cmake'),
    WXTS_WX_PREFIX: prefix,
    WXTS_WX_SOURCE: wxSource,
    WXTS_WERROR: 'ON',
  }).map(([name, value]) => `-D${name}=${value}`);
  doOnce(join(windowsFolder, 'configured'), settings.join('\n'), () => {
    rmSync(join(windowsFolder, 'CMakeCache.txt'), { force: true });
    run('cmake', ['-S', '.', '-B', windowsFolder, '-G', 'Ninja', '--log-level=WARNING', ...settings]);
  });
  const targets = addons.map(({ name }) => name);
  run('cmake', ['--build', windowsFolder, '--parallel', compileJobs(), '--target', ...targets, '--', '-k', '0']);
  linkAddons(addons, windowsFolder, prefix);
  writeLicences(sources, join(windowsFolder, 'licenses'));
}
