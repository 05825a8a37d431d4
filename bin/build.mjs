// `wxts build`: does what npm's install scripts would have done.
import { compileInstalled, hasLibrary, needsCompiling } from '../scripts/lib/installed.mjs';
import { isCheckout, run } from '../scripts/lib/run.mjs';

/**
 * @param {boolean} isForced
 * @returns {Promise<void>}
 */
export async function build(isForced) {
  if (isCheckout) return run(process.execPath, ['scripts/build.mjs']);
  if (!hasLibrary()) {
    console.log('wxts: compiling the TypeScript');
    run('npm', ['install', '--include=dev', '--ignore-scripts', '--no-package-lock', '--no-audit', '--no-fund']);
    run(process.execPath, ['scripts/build.mjs', 'js', 'types']);
  }
  if (!isForced && !needsCompiling()) return console.log('wxts: the addon loads; --force compiles it all the same');
  await compileInstalled();
  console.log('wxts: the addon is built');
}
