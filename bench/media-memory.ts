/** Memory while a script reads every frame of 1080p30, and while a stream of 2 GB plays, beside mpv. */
import { type ChildProcess, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import * as wx from 'wxts';
import { environmentFor, makeClip, report, rerun, showPlayer, startXvfb } from './media-common.js';
import { startMpv } from './mpv.js';

const size: [number, number] = [640, 360];
const seconds = 60;
/** Uncompressed 720p30 takes 41 MB a second. */
const streamSeconds = 53;
/** Of the peak in the last third of a run to that in the first. */
const mostGrowth = 1.15;

async function readFrames(file: string): Promise<void> {
  const ctrl = await showPlayer(size);
  await ctrl.LoadAsync(file);
  const [frames, positions] = [ctrl.Frames(), new Set<number>()];
  ctrl.Play();
  for await (const { position } of frames) positions.add(position);
  console.log(positions.size);
  ctrl.GetParent()?.Destroy();
}

async function playInput(): Promise<void> {
  const ctrl = await showPlayer(size);
  await ctrl.LoadAsync(process.stdin);
  ctrl.Bind(wx.media.EVT_MEDIA_STOP, () => {
    console.log(ctrl.Tell());
  });
  ctrl.Play();
  await wx.Once(ctrl, wx.media.EVT_MEDIA_FINISHED);
  ctrl.GetParent()?.Destroy();
}

/** Gives how many bytes it sent, which it does as fast as they are taken. */
async function sendStream({ stdin }: ChildProcess): Promise<number> {
  const source = `color=red:size=1280x720:rate=30:duration=${streamSeconds}`;
  const args = `-v error -nostdin -f lavfi -i ${source} -c:v rawvideo -f matroska -`.split(' ');
  const { stdout } = spawn('ffmpeg', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  let bytes = 0;
  stdout.on('data', (chunk: Buffer) => (bytes += chunk.length));
  if (stdin) await pipeline(stdout, stdin);
  return bytes;
}

/** The most resident memory in the first and in the last third of the time until `end`, in megabytes. */
async function peaksUntil({ pid }: ChildProcess, end: Promise<unknown>): Promise<[number, number]> {
  const sizes: number[] = [];
  const ended = end.then(() => true);
  while (!(await Promise.race([ended, sleep(200, false)]))) {
    sizes.push(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024);
  }
  const third = Math.ceil(sizes.length / 3);
  return [Math.max(...sizes.slice(0, third)), Math.max(...sizes.slice(-third))];
}

function reportMemory(ours: [number, number], mpv: [number, number]): void {
  const describe = (peaks: number[]): string => `${peaks.map(Math.round).join(' and ')} MB`;
  report(`  memory early and late: ${describe(ours)}, mpv ${describe(mpv)}`, ours[1] <= ours[0] * mostGrowth);
}

async function compareFrames(display: string): Promise<void> {
  const file = makeClip('1080p30-long.mp4', `testsrc2=size=1920x1080:rate=30:duration=${seconds}`);
  const { child, output } = rerun(['frames', file], environmentFor(display));
  const ours = await peaksUntil(child, output);
  const missed = seconds * 30 - Number((await output).stdout);
  const mpv = startMpv(display, size, [file]);
  const theirs = await peaksUntil(mpv.child, mpv.event('end-file'));
  await mpv.command('quit');
  report(`Frames of ${seconds} s of 1080p30: ${missed} of ${seconds * 30} missed`, missed === 0);
  reportMemory(ours, theirs);
}

async function compareStream(display: string): Promise<void> {
  const { child, output } = rerun(['stream'], environmentFor(display));
  const [bytes, ours] = await Promise.all([sendStream(child), peaksUntil(child, output)]);
  const played = Number((await output).stdout) / 1000;
  const mpv = startMpv(display, size, ['-']);
  const [, theirs] = await Promise.all([sendStream(mpv.child), peaksUntil(mpv.child, mpv.event('end-file'))]);
  await mpv.command('quit');
  const line = `A stream of ${(bytes / 2 ** 30).toFixed(2)} GB: ${played.toFixed(1)} of ${streamSeconds} s played`;
  report(line, Math.round(played) === streamSeconds);
  reportMemory(ours, theirs);
}

const [job, file = ''] = process.argv.slice(2);
if (job === 'frames') await readFrames(file);
else if (job === 'stream') await playInput();
else {
  const { name } = await startXvfb(size.join('x'));
  await compareFrames(name);
  await compareStream(name);
}
