// Encodes the clip that the player shows when it is given no file.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import * as wx from 'wxts';
import { aviOf } from './avi.js';
import { frames, framesPerSecond, height, samplesPerSecond, sound, width } from './sunrise.js';

const isWindows = process.platform === 'win32';

// It runs in a folder of its own, so that no path has to be quoted.
const pipeline = `
  webmmux name=mux ! filesink location=clip.webm
  fdsrc blocksize=1000000 ! rawvideoparse format=rgb width=${width} height=${height} framerate=${framesPerSecond}/1
    ! videoconvert ! vp8enc deadline=1 cpu-used=8 max-quantizer=8 target-bitrate=2000000 keyframe-max-dist=25
    ! queue ! mux.
  filesrc location=sound.raw ! rawaudioparse pcm-format=f32le num-channels=1 sample-rate=${samplesPerSecond}
    ! audioconvert ! vorbisenc ! queue ! mux.`;

/** Gives the path of the file. */
async function encodeWebmIn(folder: string): Promise<string> {
  await writeFile(join(folder, 'sound.raw'), sound());
  const encoding = promisify(execFile)('gst-launch-1.0', ['--quiet', ...pipeline.trim().split(/\s+/)], { cwd: folder });
  const { stdin } = encoding.child;
  // If the encoder stops reading, its own message says why.
  if (stdin !== null) Readable.from(frames()).pipe(stdin.on('error', () => undefined));
  try {
    await encoding;
    return join(folder, 'clip.webm');
  } catch (cause) {
    const { stderr, message } = cause as Error & { stderr?: string };
    throw new Error(
      `cannot make the sample clip: ${stderr?.trim() || message}\n` +
        'On Debian it needs gstreamer1.0-tools, gstreamer1.0-plugins-base and gstreamer1.0-plugins-good.',
      { cause },
    );
  }
}

async function encodeAviIn(folder: string): Promise<string> {
  const [still, file] = [join(folder, 'frame.jpg'), join(folder, 'clip.avi')];
  const pictures: Buffer[] = [];
  for (const pixels of frames()) {
    using image = new wx.Image(width, height, pixels);
    image.SetOption(wx.IMAGE_OPTION_QUALITY, 92);
    if (!image.SaveFile(still, wx.BITMAP_TYPE_JPEG)) throw new Error(`cannot make the sample clip in ${folder}`);
    pictures.push(await readFile(still));
  }
  const floats = sound();
  const samples = Int16Array.from({ length: floats.length / 4 }, (_, index) => floats.readFloatLE(4 * index) * 0x7fff);
  const contents = { width, height, framesPerSecond, samplesPerSecond, pictures, sound: Buffer.from(samples.buffer) };
  await writeFile(file, aviOf(contents));
  return file;
}

function cacheFolder(): string {
  const named = process.env[isWindows ? 'LOCALAPPDATA' : 'XDG_CACHE_HOME'] ?? '';
  return isAbsolute(named) ? named : join(homedir(), isWindows ? 'AppData/Local' : '.cache');
}

/** The path of the clip, which is made on first use and kept in the user's cache. */
export async function sampleClip(): Promise<string> {
  const folder = join(cacheFolder(), 'wxts');
  const clip = join(folder, isWindows ? 'Sunrise.avi' : 'Sunrise.webm');
  if (existsSync(clip)) return clip;

  await mkdir(folder, { recursive: true });
  const workshop = await mkdtemp(join(folder, 'encoding-'));
  try {
    await rename(await (isWindows ? encodeAviIn : encodeWebmIn)(workshop), clip);
  } finally {
    await rm(workshop, { recursive: true });
  }
  return clip;
}
