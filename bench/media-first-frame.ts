/** From making a process's first MediaCtrl to its first frame on the screen, beside wx's own backend. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as wx from 'wxts';
import type { Display } from '../scripts/lib/xvfb.mjs';
import { backends, environmentFor, makeClip, report, rerun, startXvfb, workFolder } from './media-common.js';
import { median } from './median.js';

const runs = 15;
const now = (): number => performance.timeOrigin + performance.now();

async function play(szBackend: string, file: string): Promise<void> {
  new wx.App();
  const frame = new wx.Frame(null, { pos: [0, 0], size: [320, 240] });
  frame.Show();
  await wx.Once(frame, wx.EVT_PAINT);
  console.log(now());
  const ctrl = new wx.media.MediaCtrl(frame, { szBackend, size: [320, 240] });
  ctrl.Load(file);
  ctrl.Play();
  await once(process.stdin.resume(), 'end');
  frame.Destroy();
}

async function timeFirstFrame(display: Display, args: string[], env: NodeJS.ProcessEnv): Promise<number> {
  const isRed = (): boolean => {
    const [red = 0, green = 0] = display.capture([160, 120, 1, 1]).data;
    return red > 200 && green < 50;
  };
  while (isRed()) await sleep(2);
  const { child, output } = rerun(args, { ...environmentFor(display.name), ...env });
  await Promise.race([once(child.stdout, 'data'), output]);
  while (!isRed() && child.exitCode === null) await sleep(2);
  const shown = now();
  child.stdin.end();
  return shown - Number((await output).stdout);
}

/** The files of gstreamer1.0-plugins-bad. */
function badPlugins(): string[] {
  try {
    return String(execFileSync('dpkg-query', ['-L', 'gstreamer1.0-plugins-bad'], { stdio: 'pipe' })).split('\n');
  } catch {
    return [];
  }
}

function environmentWithout(hidden: readonly string[]): NodeJS.ProcessEnv {
  const system = String(execFileSync('pkg-config', ['--variable=pluginsdir', 'gstreamer-1.0'])).trim();
  const folder = join(workFolder, 'plugins');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const name of readdirSync(system)) {
    if (!hidden.includes(join(system, name))) symlinkSync(join(system, name), join(folder, name));
  }
  return { GST_PLUGIN_SYSTEM_PATH_1_0: folder, GST_REGISTRY_1_0: join(workFolder, 'registry') };
}

async function compare(): Promise<void> {
  const file = makeClip('red-and-silence.mp4', 'color=red:size=320x240:rate=30:duration=10', 'aevalsrc=0:d=10');
  const display = await startXvfb('320x240');
  const bad = badPlugins();
  const cases = [{ title: 'without', env: environmentWithout(bad), goal: 1 }];
  if (bad.length > 0) cases.unshift({ title: 'with', env: {}, goal: 5 });
  for (const { title, env, goal } of cases) {
    // This run builds GStreamer's registry and fills the disk cache.
    await timeFirstFrame(display, [backends.default, file], env);
    const times = { default: [] as number[], own: [] as number[] };
    for (let run = 0; run < runs; run++) {
      for (const name of ['default', 'own'] as const) {
        times[name].push(await timeFirstFrame(display, [backends[name], file], env));
      }
    }
    const [ours, own] = [median(times.default), median(times.own)];
    const figures = `${ours.toFixed(0)} ms, wx's own ${own.toFixed(0)} ms: ${(own / ours).toFixed(2)} times as fast`;
    report(`First frame, ${title} gstreamer1.0-plugins-bad: ${figures} (goal: ${goal})`, own / ours >= goal);
  }
}

const [backend, file] = process.argv.slice(2);
await (backend !== undefined && file !== undefined ? play(backend, file) : compare());
