// npm's `install` step. It compiles the addon unless the prebuilt one will do, and never installs system packages.
import { closeSync, openSync, writeSync } from 'node:fs';
import { writeCodeCaches } from './lib/code-cache.mjs';
import { compileInstalled, hasLibrary, needsCompiling, requirePrebuiltAddon } from './lib/installed.mjs';
import { isCheckout, isWindows, main } from './lib/run.mjs';

/** @returns {number | undefined} the user's terminal, if npm is hiding this script's output from it */
function openTerminal() {
  if (process.stdout.isTTY || process.env['npm_config_foreground_scripts'] === 'true') return undefined;
  try {
    return openSync('/dev/tty', 'w');
  } catch {
    return undefined;
  }
}

await main(async () => {
  // A clone is built by `npm start`, `npm test` or `npm run build`.
  if (isCheckout) return;
  if (hasLibrary()) writeCodeCaches();
  if (isWindows) return requirePrebuiltAddon();
  if (!needsCompiling()) return;
  const terminal = openTerminal();
  const show = (/** @type {string} */ line) => terminal === undefined || writeSync(terminal, `\r\x1b[K${line}`);
  try {
    await compileInstalled((text) => {
      const step = [...text.matchAll(/^\[(\d+)\/(\d+)\] (?:Building|Linking)/gm)].at(-1);
      if (step) show(`  wxts: compiling the addon, step ${step[1]} of ${step[2]}`);
    });
  } finally {
    show('');
    if (terminal !== undefined) closeSync(terminal);
  }
});
