/** What the media benchmarks share. Each runs itself again in a fresh process for every measurement. */
import { execFileSync, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as wx from 'wxts';
import type * as xvfb from '../scripts/lib/xvfb.mjs';

// By its place in the project, since the benchmarks run from build/.
export const { startXvfb } = (await import(pathToFileURL('scripts/lib/xvfb.mjs').href)) as typeof xvfb;

export const workFolder = resolve('build/bench/media-files');

export const backends = { default: wx.media.MEDIABACKEND_PLAYBIN, own: wx.media.MEDIABACKEND_GSTREAMER };

/** An H.264 file, made once from these ffmpeg source filters. */
export function makeClip(name: string, ...sources: string[]): string {
  const file = join(workFolder, name);
  if (existsSync(file)) return file;
  mkdirSync(workFolder, { recursive: true });
  const inputs = sources.flatMap((source) => ['-f', 'lavfi', '-i', source]);
  const coding = ['-c:v', 'libx264', '-preset', 'veryfast', '-pix_fmt', 'yuv420p'];
  execFileSync('ffmpeg', ['-v', 'error', '-nostdin', ...inputs, ...coding, file]);
  return file;
}

/** Keeps a run on a virtual screen, and away from the user's speakers and desktop. */
export function environmentFor(display: string): NodeJS.ProcessEnv {
  return { DISPLAY: display, GDK_BACKEND: 'x11', NO_AT_BRIDGE: '1', PULSE_SERVER: 'unix:/nonexistent' };
}

/** A control that fills the screen. */
export async function showPlayer(
  size: [number, number],
  szBackend: string = backends.default,
): Promise<wx.media.MediaCtrl> {
  new wx.App();
  const frame = new wx.Frame(null, { pos: [0, 0], size });
  const ctrl = new wx.media.MediaCtrl(frame, { szBackend, size });
  frame.Show();
  await wx.Once(frame, wx.EVT_PAINT);
  return ctrl;
}

interface Run {
  child: ChildProcessWithoutNullStreams;
  /** What it printed, once it has ended. */
  output: Promise<{ stdout: string; stderr: string }>;
}

/** Starts this script again. */
export function rerun(args: string[], env: NodeJS.ProcessEnv): Run {
  const child = spawn(process.execPath, [...process.execArgv, process.argv[1] ?? '', ...args], {
    env: { ...process.env, ...env },
  });
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) child[name].on('data', (chunk) => (text[name] += String(chunk)));
  const output = once(child, 'close').then(([code]) => {
    if (code !== 0) throw new Error(`a run failed:\n${text.stderr}`);
    return text;
  });
  return { child, output };
}

export function report(line: string, isGoalMet: boolean): void {
  console.log(isGoalMet ? line : `${line}  MISSED`);
}
