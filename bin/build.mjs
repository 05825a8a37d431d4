// `wxts build`: does what npm's install scripts would have done.
import { compileInstalled, hasLibrary, needsCompiling, requirePrebuiltAddon } from '../scripts/lib/installed.mjs';
import { isCheckout, isWindows, run, runNpm } from '../scripts/lib/run.mjs';

/**
 * @param {boolean} isForced
 * @returns {void}
 */
function explainOnWindows(isForced) {
  const how = 'The addons for Windows are built on Debian, by `npm run build:windows`, and come in the tarball.';
  if (isForced) throw new Error(`wxts compiles nothing on Windows. ${how}`);
  if (isCheckout && !hasLibrary()) run(process.execPath, ['scripts/build.mjs', 'js', 'types']);
  requirePrebuiltAddon();
  console.log(`wxts: the addon loads. ${how}`);
}

/**
 * @param {boolean} isForced
 * @returns {Promise<void>}
 */
export async function build(isForced) {
  if (isWindows) return explainOnWindows(isForced);
  if (isCheckout) return run(process.execPath, ['scripts/build.mjs']);
  if (!hasLibrary()) {
    console.log('wxts: compiling the TypeScript');
    runNpm(['install', '--include=dev', '--ignore-scripts', '--no-package-lock', '--no-audit', '--no-fund']);
    run(process.execPath, ['scripts/build.mjs', 'js', 'types']);
  }
  if (!isForced && !needsCompiling()) return console.log('wxts: the addon loads; --force compiles it all the same');
  await compileInstalled();
  console.log('wxts: the addon is built');
}
