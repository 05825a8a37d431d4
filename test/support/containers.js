// Media files for the tests of the container readers: from ffmpeg, and put together by hand where it cannot write them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runToolSync } from './tools.js';

export const tone = (rate = 44100) => `-f lavfi -i sine=duration=3:sample_rate=${rate}`;
export const picture = '-f lavfi -i testsrc=size=32x32:rate=2:duration=3';

const run = (program, args, cwd) => runToolSync(program, ['-v', 'error', ...args], { cwd });

function amongFiles(files, work) {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-'));
  try {
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What ffmpeg writes to the file that its last argument names, or to a pipe if that is `-`. */
export function ffmpeg(line, inputs = {}) {
  const args = line.trim().split(/\s+/);
  return amongFiles(inputs, (folder) => {
    const piped = run('ffmpeg', ['-nostdin', ...args], folder);
    return args.at(-1) === '-' ? piped : readFileSync(join(folder, args.at(-1)));
  });
}

export function ffprobeChapters(file) {
  const json = amongFiles({ file }, (folder) => run('ffprobe', ['-show_chapters', '-of', 'json', 'file'], folder));
  return JSON.parse(json).chapters.map(({ tags, start_time, end_time }) => ({
    title: tags.title,
    start: Math.round(start_time * 1000),
    end: Math.round(end_time * 1000),
  }));
}

export const bytes = (...parts) =>
  Buffer.concat(parts.flat().map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));
export const uint = (value, width = 4) => Buffer.from(value.toString(16).padStart(2 * width, '0'), 'hex');
export const zeros = (count) => Buffer.alloc(count);

export const box = (type, ...parts) => bytes(uint(8 + bytes(...parts).length), type, ...parts);
export const longBox = (type, ...parts) => bytes(uint(1), type, uint(16 + bytes(...parts).length, 8), ...parts);

export const element = (id, ...parts) => bytes(uint(id, 0), '\x01', uint(bytes(...parts).length, 7), ...parts);
export const endlessElement = (id, ...parts) => bytes(uint(id, 0), '\xff', ...parts);

export const syncSafe = (value) => Buffer.from([21, 14, 7, 0].map((shift) => (value >> shift) & 0x7f));
export const id3Tag = (version, flags, body) =>
  bytes('ID3', Buffer.from([version, 0, flags]), syncSafe(body.length), body);

/** A copy with `replacement` at `distance` from the first `marker`. */
export function patched(file, marker, distance, replacement) {
  const copy = Buffer.from(file);
  bytes(replacement).copy(copy, file.indexOf(marker) + distance);
  return copy;
}
