// Loads odd XRC in child processes, and lists what crashed or hung.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import '../../support/display.js';
import { poisonFreedMemory } from '../poison.js';

const patienceMs = 30_000;

/** Each case is what stands inside a panel. */
export async function faultsIn(cases) {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-xrc-'));
  const file = join(folder, 'cases.json');
  writeFileSync(file, JSON.stringify(cases));
  const faults = [];
  for (let index = 0; index < cases.length; index++) {
    const args = ['--expose-gc', fileURLToPath(new URL('worker.js', import.meta.url)), file, index];
    const env = { ...process.env, ...poisonFreedMemory, HOME: folder };
    const worker = spawn(process.execPath, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
    const watchdog = setTimeout(() => worker.kill('SIGKILL'), patienceMs);
    createInterface(worker.stdout).on('line', (line) => {
      watchdog.refresh();
      index = Number(line);
    });
    const [code, signal] = await once(worker, 'close');
    clearTimeout(watchdog);
    if (index < cases.length) faults.push(`${signal ?? `exit ${code}`}: ${cases[index]}`);
  }
  rmSync(folder, { recursive: true, force: true });
  return faults;
}
