/**
 * Presents 1080p frames from TypeScript at 60 a second, and prints how many reached the screen and what they cost.
 * Without a display: xvfb-run -a -s '-screen 0 1920x1080x24' npx tsx bench/present-frame.ts
 */
import { setTimeout as sleep } from 'node:timers/promises';
import * as wx from 'wxts';

const [width, height] = [1920, 1080];
const rate = 60;
const seconds = 3;

class Source extends wx.media.MediaBackendCommonBase {}

async function measure(format: wx.media.VideoFrame['format'], size: [number, number]): Promise<void> {
  const frame = new wx.Frame(null, { pos: [0, 0], style: wx.BORDER_NONE });
  const ctrl = new wx.media.MediaCtrl(frame, { szBackend: 'Source' });
  const backend = ctrl.GetBackend();
  if (backend === null) throw new Error('the control has no script backend');
  frame.SetClientSize(size);
  frame.Show();
  await wx.Once(ctrl, wx.EVT_PAINT);

  const buffers = [64, 192].map((shade) => new Uint8Array(width * height * format.length).fill(shade));
  let [presented, lastPainted, painted, presenting] = [0, 0, 0, 0];
  ctrl.Bind(wx.EVT_PAINT, () => {
    if (lastPainted !== presented) painted++;
    lastPainted = presented;
  });
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  while (presented < rate * seconds) {
    const before = performance.now();
    backend.PresentFrame({ data: buffers[presented++ % 2] as Uint8Array, width, height, format });
    presenting += performance.now() - before;
    await sleep(Math.max(0, start + (presented * 1000) / rate - performance.now()));
  }
  const elapsed = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  const figures = [
    `${(presented / elapsed).toFixed(1)} presented/s`,
    `${(painted / elapsed).toFixed(1)} painted/s`,
    `${(presenting / presented).toFixed(2)} ms a call`,
    `${((user + system) / presented / 1000).toFixed(1)} ms of this process's CPU a frame`,
  ];
  console.log(`${format.padEnd(4)} in ${size.join('x').padEnd(9)}  ${figures.join(', ')}`);
  frame.Destroy();
}

new wx.App();
wx.media.RegisterBackend('Source', Source);
for (const format of ['bgra', 'rgba', 'rgb'] as const) await measure(format, [width, height]);
await measure('bgra', [1280, 720]);
