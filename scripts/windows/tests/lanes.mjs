// Where test files run, one after another. Under Wine there are several lanes, each with a screen and a prefix of its own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { update } from '../../lib/files.mjs';
import { root } from '../../lib/run.mjs';
import { startXvfb } from '../../lib/xvfb.mjs';
import { startWine, toWindowsPath } from '../wine.mjs';
import { serveTools } from './tool-server.mjs';

/**
 * @typedef {object} Lane
 * @property {(path: string) => string} pathOf What a test calls one of this process's paths.
 * @property {(folder: string, args: string[], output: number) => import('node:child_process').ChildProcess} startWorker
 * @property {() => Promise<void>} stop
 */

const avaWorker = join(root, 'node_modules', 'ava', 'lib', 'worker', 'base.js');
const channel = join(root, 'scripts', 'windows', 'tests', 'worker-channel.mjs');
const bundledWorker = join(root, 'build', 'windows-tests', 'worker.mjs');

/**
 * ava's worker is some 200 files, and Wine takes seconds to load so many.
 * @returns {Promise<void>}
 */
export async function bundleWorker() {
  const sources = [channel, join(root, 'package-lock.json')];
  const madeAt = statSync(bundledWorker, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (sources.every((file) => statSync(file).mtimeMs < madeAt)) return;
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    stdin: {
      contents: [channel, avaWorker].map((file) => `import ${JSON.stringify(file)};`).join('\n'),
      resolveDir: root,
    },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
    logLevel: 'error',
    banner: {
      js: `const __filename = import.meta.filename, require = process.getBuiltinModule('module').createRequire(__filename);`,
    },
    // The test file's own import of ava has to find the same state.
    external: ['./state.cjs', './worker/state.cjs'],
  });
  const state = JSON.stringify('../../node_modules/ava/lib/worker/state.cjs');
  update(bundledWorker, (outputFiles[0]?.text ?? '').replaceAll(/"\.\/(worker\/)?state\.cjs"/g, state));
  utimesSync(bundledWorker, new Date(), new Date());
}

/**
 * @param {boolean} listsDrives Wine's list of drives makes each look at a file several times slower.
 * @returns {Promise<Lane>}
 */
export async function startWineLane(listsDrives) {
  const display = await startXvfb();
  const wine = startWine({ display: display.name, hasWindowManager: false, isFresh: true });
  const alsa = join(wine.prefix, 'asound.conf');
  writeFileSync(alsa, 'pcm.!default { type null }\n');
  const env = { ...wine.env, ALSA_CONFIG_PATH: alsa, NODE_ENV: 'test', WAYLAND_DISPLAY: undefined };
  const bootEnv = listsDrives ? env : { ...env, WINEDLLOVERRIDES: `${wine.env['WINEDLLOVERRIDES']};mountmgr.sys=` };
  // Wine shuts down when its last program ends, and takes seconds to boot. This one waits for input.
  const idler = spawn('wine', ['cmd'], { env: bootEnv, stdio: ['pipe', 'pipe', 'ignore'] });
  await Promise.race([once(idler.stdout, 'data'), once(idler, 'exit')]);
  // This starts the desktop; relay.mjs says why.
  await once(spawn('wine', ['rundll32'], { env, stdio: 'ignore' }), 'exit');

  return {
    pathOf: toWindowsPath,
    startWorker(folder, args, output) {
      const tools = join(folder, 'tools');
      mkdirSync(tools);
      // Where the pointer of a new screen is.
      spawnSync('xdotool', ['mousemove', '640', '512'], { env });
      const host = { tools, prefix: wine.prefix, screen: display.file };
      // Nothing listens there, unless the test starts a server.
      const ownEnv = { ...env, PULSE_SERVER: `unix:${join(tools, 'pulse')}`, WXTS_TEST_HOST: JSON.stringify(host) };
      const toolSettings = { ...display.environment, PULSE_SERVER: ownEnv.PULSE_SERVER, WAYLAND_DISPLAY: undefined };
      const stopTools = serveTools(tools, { ...process.env, ...toolSettings });
      const command = [wine.nodeExe, '--enable-source-maps', ...[bundledWorker, folder].map(toWindowsPath), ...args];
      return spawn('wine', command, { cwd: root, env: ownEnv, stdio: ['ignore', output, output] }).on(
        'exit',
        stopTools,
      );
    },
    async stop() {
      await wine.stop();
      display.stop();
    },
  };
}

/** @returns {Promise<Lane>} the desktop of the Windows that this is running on */
export function startDesktopLane() {
  const options = ['--enable-source-maps', '--import', pathToFileURL(channel).href, avaWorker];
  const env = { ...process.env, NODE_ENV: 'test' };
  return Promise.resolve({
    pathOf: (path) => path,
    startWorker: (folder, args, output) =>
      spawn(process.execPath, [...options, folder, ...args], { cwd: root, env, stdio: ['ignore', output, output] }),
    stop: () => Promise.resolve(),
  });
}
