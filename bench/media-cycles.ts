/** Memory, threads and descriptors over cycles of load, play, seek and destroy. The argument is how many. */
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as wx from 'wxts';
import { environmentFor, makeClip, report, startXvfb } from './media-common.js';

const cycles = Number(process.argv[2] ?? 1000);
const steps = 5;
const file = makeClip('cycles.mp4', 'testsrc=size=320x240:rate=15:duration=4', 'sine=duration=4');
Object.assign(process.env, environmentFor((await startXvfb('320x240')).name));
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

new wx.App();
const frame = new wx.Frame(null, { size: [320, 240] });
frame.Show();

async function cycle(): Promise<void> {
  const ctrl = new wx.media.MediaCtrl(frame, { size: [320, 240], fileName: file });
  ctrl.Play();
  while (ctrl.Tell() === 0) await sleep(1);
  ctrl.Seek(1000);
  while (ctrl.Tell() === 1000) await sleep(1);
  ctrl.Destroy();
}

async function measure(): Promise<{ megabytes: number; threads: number; descriptors: number }> {
  // GLib ends its spare threads after half a second.
  await sleep(1000);
  collectGarbage();
  await sleep(100);
  const count = (what: string): number => readdirSync(`/proc/self/${what}`).length;
  return {
    megabytes: Math.round(process.memoryUsage.rss() / 2 ** 20),
    threads: count('task'),
    descriptors: count('fd'),
  };
}

// The first step is the baseline: it loads the plug-ins and grows the heaps.
const samples = [];
for (let step = 0; step <= steps; step++) {
  for (let i = 0; i < cycles / steps; i++) await cycle();
  samples.push(await measure());
}
frame.Destroy();

console.log(`${cycles} cycles of load, play, seek and destroy, measured every ${cycles / steps}:`);
// The allocator's arenas and GLib's pool of threads come and go by about this much.
const slack = { megabytes: 20, threads: 2, descriptors: 0 };
for (const name of ['megabytes', 'threads', 'descriptors'] as const) {
  const values = samples.map((sample) => sample[name]);
  report(`  ${name}: ${values.join(', ')}`, (values.at(-1) ?? NaN) - (values[0] ?? NaN) <= slack[name]);
}
