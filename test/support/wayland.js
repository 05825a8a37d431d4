// A headless Weston with a screen of 640x480.
import { execFile, spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';

/** `env` sends a program to it, and `screenshot()` gives `at(x, y)` for one [r, g, b]. */
export async function startWeston(t) {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-weston-'));
  const env = { XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: 'screen', GDK_BACKEND: 'wayland', DISPLAY: undefined };
  const options = { cwd: folder, env: { PATH: process.env.PATH, ...env } };
  const command = ['weston', '--backend=headless-backend.so', '--use-pixman', '--no-config'];
  // --debug allows screenshots.
  command.push('--debug', '--socket=screen', '--width=640', '--height=480', '--idle-time=0');
  const server = spawn('setpriv', ['--pdeathsig', 'TERM', ...command], { ...options, stdio: 'ignore' });
  t.teardown(() => {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  });
  while (!existsSync(join(folder, 'screen'))) {
    if (server.exitCode !== null) throw new Error('Weston did not start; on Debian: apt-get install weston');
    await sleep(10);
  }

  async function screenshot() {
    await promisify(execFile)('weston-screenshooter', options);
    const file = join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.png')),
    );
    const { data, width } = PNG.sync.read(readFileSync(file));
    rmSync(file);
    return { at: (x, y) => [...data.subarray((y * width + x) * 4).subarray(0, 3)] };
  }
  return { env, screenshot };
}
