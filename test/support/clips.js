// Small media files, each made with ffmpeg when a test first asks for it, and kept under build/.
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encode, generated } from './ffmpeg.js';
import { formatRecipes } from './formats.js';
import { libraryRecipes } from './library.js';
import { isWindows } from './platform.js';

// A change to the recipes gives a new folder.
const version = createHash('sha256')
  .update(['clips', 'formats', 'library'].map((name) => readFileSync(new URL(`${name}.js`, import.meta.url))).join())
  .digest('hex')
  .slice(0, 8);
export const clipFolder = fileURLToPath(new URL(`../../build/clips/${version}`, import.meta.url));

const pattern = (size, seconds) => generated(`testsrc=size=${size}:rate=15:duration=${seconds}`);
const tone = (seconds) => generated(`sine=frequency=440:duration=${seconds}`);
const h264 = ['-c:v', 'libx264', '-preset', 'ultrafast', '-pix_fmt', 'yuv420p', '-movflags', '+faststart'];
const motionJpeg = ['-c:v', 'mjpeg', '-pix_fmt', 'yuvj420p', '-c:a', 'pcm_s16le'];
const vp9 = ['-c:v', 'libvpx-vp9', '-deadline', 'realtime', '-pix_fmt', 'yuv420p'];

const firstPart = (name, fraction) => (file) => {
  const whole = readFileSync(clip(name));
  writeFileSync(file, whole.subarray(0, whole.length * fraction));
};

function rotate(name, file) {
  const input = ['-i', clip(name), '-c', 'copy'];
  try {
    encode('-display_rotation', '90', input)(file);
  } catch {
    // Before ffmpeg 6.
    encode(input, '-metadata:s:v', 'rotate=90')(file);
  }
}

/** Copies of clip.mp4, under names that break careless conversions to a URL. Windows forbids two of them. */
export const awkwardNames = ['a b', 'a#b', 'a%20b', 'a?b', 'a&b', 'a:b', 'a[1]', 'é日本']
  .filter((name) => !(isWindows && /[?:]/.test(name)))
  .map((name) => `${name}.mp4`);

const redAndBlue = (seconds) =>
  generated(`color=red:size=320x240:rate=15:duration=${seconds},drawbox=x=160:w=160:h=240:color=blue:t=fill`);

const recipes = {
  ...formatRecipes(clip),
  ...libraryRecipes(clip),
  // 320x240, with sound: 2 s, and 10 s with a key frame every 5 s.
  'clip.mp4': encode(pattern('320x240', 2), tone(2), h264, '-c:a', 'aac'),
  'long.mp4': encode(pattern('320x240', 10), tone(10), h264, '-g', '75', '-c:a', 'aac'),
  // 320x240 and silent, red on the left and blue on the right: 0.6 s and 60 s.
  'brief.mp4': encode(redAndBlue(0.6), h264),
  'halves.mp4': encode(redAndBlue(60), h264),
  // The same four, in a form for which a stock Windows has DirectShow filters.
  'clip.avi': encode(pattern('320x240', 2), tone(2), motionJpeg),
  'long.avi': encode(pattern('320x240', 10), tone(10), motionJpeg),
  'brief.avi': encode(redAndBlue(0.6), motionJpeg),
  'halves.avi': encode(redAndBlue(60), motionJpeg),
  // 160x120, 2 s, with sound.
  'clip.webm': encode(pattern('160x120', 2), tone(2), vp9, '-c:a', 'libopus'),
  'clip.ogv': encode(pattern('160x120', 2), tone(2), '-c:v', 'libtheora', '-pix_fmt', 'yuv420p', '-c:a', 'libvorbis'),
  // 440 Hz for 2 s.
  ...Object.fromEntries(['ogg', 'mp3', 'wav', 'flac'].map((kind) => [`tone.${kind}`, encode(tone(2))])),
  'still.png': encode(pattern('200x100', 1), '-frames:v', '1'),
  'odd-width.webm': encode(pattern('321x241', 2), vp9),
  // Shown as 512x288, and as 240x320.
  'anamorphic.mp4': encode(pattern('360x288', 2), '-vf', 'setsar=64/45', h264),
  'rotated.mp4': (file) => rotate('clip.mp4', file),
  // Shown with blue above red.
  'halves-rotated.mp4': (file) => rotate('halves.mp4', file),
  // 160x120 with one key frame: red for 1 s, green for 1 s, and then blue for 8 s.
  'seconds.mp4': encode(
    generated(
      "color=red:size=160x120:rate=10:duration=10,drawbox=c=lime:t=fill:enable='gte(n,10)',drawbox=c=blue:t=fill:enable='gte(n,20)'",
    ),
    h264,
  ),
  'seconds.avi': (file) => encode('-i', clip('seconds.mp4'), motionJpeg)(file),
  // halves.mp4, with a white block for a subtitle.
  'subtitled.mkv': (file) => {
    writeFileSync(`${file}.srt`, '1\n00:00:00,000 --> 00:01:00,000\n██████\n');
    encode('-i', clip('halves.mp4'), '-i', `${file}.srt`, '-c', 'copy', '-disposition:s', 'default')(file);
  },
  'long-tone.flac': encode(tone(120)),
  // clip.mp4, with an index that gives an absurd size for the frame at 1 s.
  'damaged.mp4': (file) => {
    const data = readFileSync(clip('clip.mp4'));
    data.writeUInt32BE(2 ** 27, data.indexOf('stsz') + 16 + 4 * 15);
    writeFileSync(file, data);
  },
  'index-last.mp4': (file) => encode('-i', clip('long.mp4'), '-c', 'copy')(file),
  'cut-short.mp4': firstPart('long.mp4', 1 / 4),
  'no-index.mp4': firstPart('index-last.mp4', 1 / 2),
  'empty.mp4': (file) => writeFileSync(file, ''),
  'text.mp4': (file) => writeFileSync(file, 'This is not a video.\n'.repeat(200)),
  'random.mp4': (file) => writeFileSync(file, createHash('shake256', { outputLength: 65536 }).update('a').digest()),
  ...Object.fromEntries(awkwardNames.map((name) => [name, (file) => copyFileSync(clip('clip.mp4'), file)])),
};

/** The absolute path of one of the files above. */
export function clip(name) {
  const path = join(clipFolder, name);
  if (existsSync(path)) return path;
  if (!Object.hasOwn(recipes, name)) throw new Error(`there is no recipe for the clip ${name}`);
  mkdirSync(clipFolder, { recursive: true });
  // Test files run side by side, so a clip appears whole or not at all.
  const workshop = mkdtempSync(`${clipFolder}-`);
  try {
    const draft = join(workshop, `draft${extname(name)}`);
    recipes[name](draft);
    renameSync(draft, path);
  } finally {
    rmSync(workshop, { recursive: true });
  }
  return path;
}
