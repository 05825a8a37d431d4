// `npm run wine -- [NODE OPTIONS] SCRIPT [ARGS]`: runs a script in node.exe under Wine.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { isatty } from 'node:tty';
import { main, root } from './lib/run.mjs';
import { setUp } from './lib/setup.mjs';
import { startXvfb } from './lib/xvfb.mjs';
import { runningUnderWine } from './system-packages.mjs';
import { findEsbuildExe } from './windows/node-exe.mjs';
import { callersEnvironment, startWine, toWindowsPath } from './windows/wine.mjs';

/** Linux's folders, where Windows has its own, and the settings that Wine has been given in another form. */
const keptFromWindows = /^(PATH|TEMP|TMP|HOME|PWD|OLDPWD|WINE.*)$/i;

/**
 * @param {number} code
 * @returns {number} one that fits in Linux's 8 bits, and is 0 only for success
 */
function toExitCode(code) {
  if (code >= 0xc0000000 && code < 0xd0000000) console.error(`node.exe crashed: exception 0x${code.toString(16)}`);
  return code === 0 ? 0 : code & 255 || 1;
}

/**
 * @param {string[]} args
 * @returns {string[]} the same, and tsx if the script is TypeScript
 */
function withTypeScript(args) {
  const script = args.find((argument) => /^[^-].*\.[cm]?[jt]s$/.test(argument));
  if (!script?.endsWith('ts')) return args;
  process.env['ESBUILD_BINARY_PATH'] = toWindowsPath(findEsbuildExe());
  return ['--import', import.meta.resolve('tsx').replace('file://', 'file:///Z:'), ...args];
}

/**
 * @param {import('./windows/wine.mjs').Wine} wine
 * @param {string[]} args
 * @returns {Promise<number>} the exit code
 */
async function runNode({ nodeExe, prefix, env }, args) {
  const [orderFile, exitCodeFile] = [join(prefix, 'order.json'), join(prefix, 'exit-code')];
  const passed = Object.entries(callersEnvironment()).filter(([name]) => !keptFromWindows.test(name));
  const isTerminal = [0, 1, 2].every(isatty);
  rmSync(exitCodeFile, { force: true });
  writeFileSync(orderFile, JSON.stringify({ args, env: Object.fromEntries(passed), isTerminal }), { mode: 0o600 });
  try {
    const files = [join(root, 'scripts', 'windows', 'relay.mjs'), orderFile, exitCodeFile].map(toWindowsPath);
    const relay = spawn('wine', [nodeExe, ...files], {
      // npm's own folder, unless this was started by some other package's script.
      cwd: (process.env['npm_lifecycle_event'] === 'wine' && process.env['INIT_CWD']) || process.cwd(),
      env: { ...env, NODE_OPTIONS: undefined },
      stdio: 'inherit',
    });
    const signals = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);
    const signalled = signals.map(async (name) => {
      await once(process, name);
      return 128 + constants.signals[name];
    });
    const ended = once(relay, 'exit').then(() => {
      if (!existsSync(exitCodeFile)) throw new Error('Wine could not run node.exe. WINEDEBUG=warn+all may say why.');
      return toExitCode(Number(readFileSync(exitCodeFile, 'utf8')));
    });
    return await Promise.race([ended, ...signalled]);
  } finally {
    rmSync(orderFile);
  }
}

await main(async () => {
  const args = process.argv.slice(2);
  if (args.length === 0) throw new Error('Usage: npm run wine -- [NODE OPTIONS] SCRIPT [ARGS]');
  await setUp(runningUnderWine, { isAside: true });
  const xvfb = process.env['DISPLAY'] ? undefined : await startXvfb();
  const hasWindowManager = !xvfb && spawnSync('xdotool', ['get_num_desktops'], { stdio: 'ignore' }).status === 0;
  const wine = startWine({ display: xvfb?.name ?? process.env['DISPLAY'] ?? '', hasWindowManager });
  try {
    process.exitCode = await runNode(wine, withTypeScript(args));
  } finally {
    await wine.stop();
    xvfb?.stop();
  }
});
