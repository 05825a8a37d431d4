// What npm runs around packing: `node scripts/pack.mjs prepare|prepack|postpack`.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildFolder } from './lib/addon.mjs';
import { addonSuffix, modules } from './lib/modules.mjs';
import { isCheckout, isWindows, main, root, run } from './lib/run.mjs';
import { addWindowsPrebuilds } from './windows/prebuilds.mjs';

const prebuilds = join(root, 'prebuilds');
const removePrebuilds = () => rmSync(prebuilds, { recursive: true, force: true });

/** Its output goes to stderr, since `npm pack` prints the tarball's name on stdout. */
const build = (/** @type {string[]} */ ...parts) =>
  run(process.execPath, ['scripts/build.mjs', ...parts], { stdio: ['ignore', 2, 2] });

/** @type {Record<string, () => unknown>} */
const steps = {
  // An install from git runs only this one, so its addon is compiled where it is installed.
  prepare: () => build('js', 'types'),
  prepack() {
    // A run that was cut short may have left some.
    removePrebuilds();
    const hasWindows = addWindowsPrebuilds();
    if (process.env['WXTS_PACK'] === 'windows') {
      if (!hasWindows) throw new Error('WXTS_PACK is "windows", so run `npm run build:windows` first.');
      return;
    }
    if (isWindows) throw new Error('wxts is packed on Linux, where its addons are built.');
    build('addon');
    mkdirSync(prebuilds, { recursive: true });
    for (const suffix of modules.filter(({ hasAddon }) => hasAddon).map(({ name }) => addonSuffix(name))) {
      const built = join(buildFolder, `wxts${suffix}.node`);
      const prebuilt = join(prebuilds, `${process.platform}-${process.arch}${suffix}.node`);
      if (existsSync(built)) run('strip', ['--strip-unneeded', '-o', prebuilt, built]);
    }
  },
  postpack: removePrebuilds,
};

// npm also prepares an installed copy that a project links to, and that one is built already.
if (isCheckout) await main(() => steps[process.argv[2] ?? '']?.());
