// What the recipes of clips are written with.
import { runToolSync } from './tools.js';

export const generated = (graph) => ['-f', 'lavfi', '-i', graph];

/** Gives a function that writes the file. */
export const encode =
  (...args) =>
  (file) =>
    runToolSync('ffmpeg', ['-v', 'error', '-nostdin', '-y', ...args.flat(), file]);

/** As a recorder writes it, which cannot go back to put the length and an index in the header. */
export const record = (...args) => runToolSync('ffmpeg', ['-v', 'error', '-nostdin', ...args.flat(), '-']);
