/** From an exact seek in paused 1080p30 H.264 to that very frame on the screen, beside mpv. */
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Display } from '../scripts/lib/xvfb.mjs';
import { environmentFor, makeClip, report, rerun, showPlayer, startXvfb } from './media-common.js';
import { median } from './median.js';
import { startMpv } from './mpv.js';

const size: [number, number] = [960, 540];
const rounds = 3;
/** Even and odd by turns, and at all distances from the key frames, which are 250 frames apart. */
const seconds = [22, 7, 36, 13, 2, 29, 16, 33, 10, 25, 4, 39, 18, 1, 30, 15];

/** The 16th frame of each second has a mark in its corner: red in even seconds, and blue in odd ones. */
function markedClip(): string {
  const mark = (colour: string, frame: number): string =>
    `drawbox=0:0:200:200:${colour}:fill:enable='eq(mod(n,60),${frame})'`;
  const picture = `testsrc2=size=1920x1080:rate=30:duration=40,drawbox=0:0:200:200:black:fill`;
  return makeClip('marked.mp4', `${picture},${mark('red', 15)},${mark('blue', 45)}`, 'sine=duration=40');
}

async function obey(file: string): Promise<void> {
  const ctrl = await showPlayer(size);
  await ctrl.LoadAsync(file);
  for await (const line of createInterface(process.stdin)) ctrl.Seek(Number(line));
  ctrl.GetParent()?.Destroy();
}

async function timeUntilMarked(display: Display, second: number): Promise<number> {
  const start = performance.now();
  while ((display.capture([50, 50, 1, 1]).data[second % 2 === 0 ? 0 : 2] ?? 0) < 200) {
    if (performance.now() - start > 20_000) throw new Error(`the frame of ${second}.5 s did not come`);
    await sleep(4);
  }
  const time = performance.now() - start;
  // A player goes on decoding for a moment, which would slow the other.
  await sleep(150);
  return time;
}

async function compare(): Promise<void> {
  const file = markedClip();
  const [ourDisplay, mpvDisplay] = [await startXvfb(size.join('x')), await startXvfb(size.join('x'))];
  const { child, output } = rerun([file], environmentFor(ourDisplay.name));
  const mpv = startMpv(mpvDisplay.name, size, ['--pause', file]);
  await mpv.event('playback-restart');
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let round = 0; round <= rounds; round++) {
    for (const second of seconds) {
      const position = second + 0.5;
      child.stdin.write(`${position * 1000}\n`);
      ours.push(await timeUntilMarked(ourDisplay, second));
      void mpv.command('seek', position, 'absolute+exact');
      theirs.push(await timeUntilMarked(mpvDisplay, second));
    }
    // The first round only warms up.
    if (round === 0) ours.length = theirs.length = 0;
  }
  child.stdin.end();
  await Promise.all([output, mpv.command('quit')]);
  const describe = (times: number[]): string =>
    `${median(times).toFixed(0)} ms (at worst ${Math.max(...times).toFixed(0)})`;
  const line = `From an exact seek to its picture: ${describe(ours)}, mpv ${describe(theirs)}`;
  report(line, median(ours) <= median(theirs));
}

const [file] = process.argv.slice(2);
await (file === undefined ? compare() : obey(file));
