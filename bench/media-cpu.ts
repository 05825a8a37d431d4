/** CPU time and dropped frames while 1080p30 H.264 plays on X11, beside wx's own backend. */
import * as wx from 'wxts';
import { backends, environmentFor, makeClip, report, rerun, showPlayer, startXvfb } from './media-common.js';
import { median } from './median.js';

const runs = 3;
const seconds = 5;
/** The first is on show from the load on, and GTK may have drawn it in place of the sink. */
const frames = seconds * 30 - 1;
const goal = 1.15;

async function play(szBackend: string, file: string, size: [number, number]): Promise<void> {
  const ctrl = await showPlayer(size, szBackend);
  ctrl.Load(file);
  ctrl.Play();
  // Starting up is another benchmark's subject.
  await wx.Once(ctrl, wx.media.EVT_MEDIA_PLAY);
  const before = process.cpuUsage();
  await wx.Once(ctrl, wx.media.EVT_MEDIA_FINISHED);
  const { user, system } = process.cpuUsage(before);
  console.log((user + system) / 1e6);
  ctrl.GetParent()?.Destroy();
}

function countFramesDrawn(log: string): number {
  const times = [...new Set(log.match(/(?<=rendering frame, ts=0:00:)\S+/g))].map(Number);
  const last = Math.max(...times);
  return times.filter((time) => Math.round((last - time) * 30) < frames).length;
}

async function compare(): Promise<void> {
  const file = makeClip('1080p30.mp4', `testsrc2=size=1920x1080:rate=30:duration=${seconds}`);
  // Every video sink logs each frame that it draws.
  const env = { ...environmentFor((await startXvfb('1920x1080')).name), GST_DEBUG: 'videosink:6' };
  for (const size of ['1920x1080', '1280x720']) {
    const results = { default: { cpu: [] as number[], dropped: 0 }, own: { cpu: [] as number[], dropped: 0 } };
    for (let run = 0; run < runs; run++) {
      for (const name of ['default', 'own'] as const) {
        const { stdout, stderr } = await rerun([backends[name], file, size], env).output;
        results[name].cpu.push(Number(stdout));
        results[name].dropped += frames - countFramesDrawn(stderr);
      }
    }
    const [ours, own] = [median(results.default.cpu), median(results.own.cpu)];
    const cpu = `${ours.toFixed(2)} s of CPU, wx's own ${own.toFixed(2)} s: ${(ours / own).toFixed(2)} times as much`;
    report(`${seconds} s of 1080p30 shown at ${size}: ${cpu} (goal: ${goal})`, ours / own <= goal);
    const dropped = `${results.default.dropped} of ${runs * frames}, wx's own ${results.own.dropped}`;
    report(`  dropped frames: ${dropped}`, results.default.dropped <= results.own.dropped);
  }
}

const [backend, file, size] = process.argv.slice(2);
if (backend === undefined || file === undefined || size === undefined) await compare();
else await play(backend, file, size.split('x').map(Number) as [number, number]);
