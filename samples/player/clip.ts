// Encodes the clip that the player shows when it is given no file.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { frames, framesPerSecond, height, samplesPerSecond, sound, width } from './sunrise.js';

// It runs in a folder of its own, so that no path has to be quoted.
const pipeline = `
  webmmux name=mux ! filesink location=clip.webm
  fdsrc blocksize=1000000 ! rawvideoparse format=rgb width=${width} height=${height} framerate=${framesPerSecond}/1
    ! videoconvert ! vp8enc deadline=1 cpu-used=8 max-quantizer=8 target-bitrate=2000000 keyframe-max-dist=25
    ! queue ! mux.
  filesrc location=sound.raw ! rawaudioparse pcm-format=f32le num-channels=1 sample-rate=${samplesPerSecond}
    ! audioconvert ! vorbisenc ! queue ! mux.`;

async function encodeIn(folder: string): Promise<void> {
  await writeFile(join(folder, 'sound.raw'), sound());
  const encoding = promisify(execFile)('gst-launch-1.0', ['--quiet', ...pipeline.trim().split(/\s+/)], { cwd: folder });
  const { stdin } = encoding.child;
  // If the encoder stops reading, its own message says why.
  if (stdin !== null) Readable.from(frames()).pipe(stdin.on('error', () => undefined));
  try {
    await encoding;
  } catch (cause) {
    const { stderr, message } = cause as Error & { stderr?: string };
    throw new Error(
      `cannot make the sample clip: ${stderr?.trim() || message}\n` +
        'On Debian it needs gstreamer1.0-tools, gstreamer1.0-plugins-base and gstreamer1.0-plugins-good.',
      { cause },
    );
  }
}

/** The path of the clip, which is made on first use and kept in the user's cache. */
export async function sampleClip(): Promise<string> {
  const cache = process.env['XDG_CACHE_HOME'] ?? '';
  const folder = join(isAbsolute(cache) ? cache : join(homedir(), '.cache'), 'wxts');
  const clip = join(folder, 'Sunrise.webm');
  if (existsSync(clip)) return clip;

  await mkdir(folder, { recursive: true });
  const workshop = await mkdtemp(join(folder, 'encoding-'));
  try {
    await encodeIn(workshop);
    await rename(join(workshop, 'clip.webm'), clip);
  } finally {
    await rm(workshop, { recursive: true });
  }
  return clip;
}
