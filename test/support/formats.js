// The same six seconds in the formats that people have. Each frame shows its number in binary, and the pitch rises
// steadily, so that what is seen and heard tells the position.
import { writeFileSync } from 'node:fs';
import { encode, generated, record } from './ffmpeg.js';

export const length = 6000;
export const frameDuration = 40;
const [firstPitch, risePerSecond] = [400, 200];

/** The time of the frame in a snapshot. */
export function timeShown(image) {
  const bitAt = (bit) => (image.GetGreen(((bit + 0.5) * image.GetWidth()) / 8, 10) > 128 ? 1 << bit : 0);
  return [0, 1, 2, 3, 4, 5, 6, 7].reduce((number, bit) => number + bitAt(bit), 0) * frameDuration;
}

/** The time at which this stretch of one channel starts. */
export function timeHeard(samples, rate) {
  const rises = [];
  for (let i = 1; i < samples.length; i++) {
    if (samples[i - 1] <= 0 && samples[i] > 0) rises.push((i - samples[i] / (samples[i] - samples[i - 1])) / rate);
  }
  const pitch = (rises.length - 1) / (rises.at(-1) - rises[0]);
  return ((pitch - firstPitch) / risePerSecond - (rises[0] + rises.at(-1)) / 2) * 1000;
}

const h264 = '-c:v libx264 -preset veryfast -pix_fmt yuv420p -g 50 -sc_threshold 0';
const h265 = '-c:v libx265 -preset ultrafast -x265-params log-level=none:keyint=50';
const vp8 = '-c:v libvpx -deadline realtime -g 50';

/** ffmpeg's options for each. A `|` starts those of a recording. */
const videos = {
  'h264.mp4': `${h264} -c:a aac -movflags +faststart`,
  'index-last.mov': `${h264} -c:a aac`,
  'fragments.mp4': `${h264} -c:a aac -movflags frag_keyframe+empty_moov`,
  'h265.mp4': `${h265} -c:a aac`,
  'h264.mkv': `${h264} -c:a ac3`,
  'late-start.mkv': `${h264} -c:a aac -output_ts_offset 100`,
  'recording.mkv': `| ${h264} -c:a aac -f matroska`,
  'vp9.webm': '-c:v libvpx-vp9 -deadline realtime -g 50 -c:a libopus',
  'recording.webm': `| ${vp8} -c:a libopus -f webm -live 1`,
  'h264.ts': `${h264} -c:a aac`,
  'one-key-frame.ts': `${h264} -g 1000 -c:a aac`,
  'h265.ts': `${h265} -c:a aac`,
  'late-start.ts': `${h264} -c:a mp2 -output_ts_offset 5000`,
  'mpeg2.m2ts': '-c:v mpeg2video -q:v 5 -g 15 -bf 2 -c:a ac3',
  'mpeg1.mpg': '-c:v mpeg1video -q:v 5 -c:a mp2',
  'mpeg2.vob': '-c:v mpeg2video -q:v 5 -g 15 -bf 2 -c:a ac3',
  'mpeg4.avi': '-c:v mpeg4 -q:v 5 -g 50 -c:a libmp3lame',
  'mjpeg.avi': '-c:v mjpeg -c:a pcm_s16le',
  'h264.flv': `${h264} -c:a aac`,
  'recording.flv': `| ${h264} -c:a aac -f flv`,
  'wmv2.wmv': '-c:v wmv2 -q:v 5 -g 50 -c:a wmav2',
  'theora.ogv': '-c:v libtheora -q:v 5 -g 50 -c:a libvorbis',
  'mpeg4.3gp': '-c:v mpeg4 -q:v 5 -g 50 -c:a aac',
  'vp8.ivf': `${vp8} -an`,
  'bare.h264': `${h264} -an`,
  'h264.avi': `${h264} -c:a libmp3lame`,
};

const sounds = {
  'pcm.wav': '',
  'recording.wav': '| -f wav',
  'pcm.aiff': '',
  'pcm.au': '',
  'lossless.flac': '',
  'recording.flac': '| -f flac',
  'lossless.wv': '',
  'alac.m4a': '-c:a alac',
  'aac.m4a': '',
  'fragments.m4a': '-movflags empty_moov -frag_duration 1000000',
  'lame.mp3': '-q:a 4',
  'no-header.mp3': '-b:a 128k -write_xing 0',
  'no-header-vbr.mp3': '-q:a 4 -write_xing 0',
  'layer2.mp2': '',
  'adts.aac': '',
  'bare.ac3': '',
  'vorbis.ogg': '',
  'opus.opus': '',
  'opus.mka': '-c:a libopus',
  'wma2.wma': '',
};

export const videoFormats = Object.keys(videos);
export const soundFormats = [...Object.keys(sounds), 'chained.ogg'];

export function formatRecipes(clip) {
  const convert = (options) => (file) => {
    const args = ['-i', clip('master.nut'), ...options.split(' ').filter((word) => word !== '' && word !== '|')];
    if (options.includes('|')) writeFileSync(file, record(args));
    else encode(args)(file);
  };
  const bars = "geq=lum='16+219*mod(floor(N/pow(2,floor(X/20))),2)':cb=128:cr=128";
  const seldom = "-vf select='lt(n,25)+not(mod(n,25))+gte(n,125)' -vsync vfr";
  return {
    'master.nut': encode(
      generated(`color=size=160x120:rate=25:duration=6,format=yuv420p,${bars},noise=alls=12:allf=t`),
      generated(`aevalsrc=sin(2*PI*t*(${firstPitch}+${risePerSecond / 2}*t))/2:duration=6:sample_rate=48000`),
      ['-ac', '2', '-c:v', 'ffv1', '-c:a', 'pcm_s16le'],
    ),
    ...Object.fromEntries(Object.entries(videos).map(([name, options]) => [name, convert(options)])),
    ...Object.fromEntries(Object.entries(sounds).map(([name, options]) => [name, convert(`-vn ${options}`)])),
    // One frame a second from 1 s to 5 s, as a screen recorder writes a still screen.
    'variable-rate.mp4': convert(`${seldom} ${h264} -c:a aac`),
    'variable-rate.webm': convert(`${seldom} ${vp8} -an`),
    'moving.gif': convert('-an -t 1'),
    'still.gif': convert('-an -frames:v 1'),
    'chained.ogg': (file) => {
      const link = (start) =>
        record(
          ['-i', clip('master.nut'), '-vn', '-af', `atrim=${start}:${start + 3},asetpts=N/SR/TB`],
          ['-metadata', `title=From ${start}`, '-serial_offset', `${start}`, '-fflags', '+bitexact', '-f', 'ogg'],
        );
      writeFileSync(file, Buffer.concat([link(0), link(3)]));
    },
  };
}
