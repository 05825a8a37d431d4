// What the recipes of clips are written with.
import { execFileSync } from 'node:child_process';

export const generated = (graph) => ['-f', 'lavfi', '-i', graph];

/** Gives a function that writes the file. */
export const encode =
  (...args) =>
  (file) =>
    execFileSync('ffmpeg', ['-v', 'error', '-nostdin', '-y', ...args.flat(), file], { stdio: 'pipe' });

/** As a recorder writes it, which cannot go back to put the length and an index in the header. */
export const record = (...args) =>
  execFileSync('ffmpeg', ['-v', 'error', '-nostdin', ...args.flat(), '-'], { stdio: 'pipe', maxBuffer: 1 << 28 });
