/** Which GStreamer plug-ins are needed, and which Debian package has each. */
import { Player } from '../../../../generated/ts/media/player.js';

const packagesByElement = {
  playbin: 'plugins-base',
  uridecodebin: 'plugins-base',
  videoconvert: 'plugins-base',
  videoscale: 'plugins-base',
  videoflip: 'plugins-good',
  scaletempo: 'plugins-good',
  audioconvert: 'plugins-base',
  audioresample: 'plugins-base',
  volume: 'plugins-base',
};

/** The first match counts. */
const packagesByMediaType: readonly (readonly [RegExp, string])[] = [
  [/ogg|vorbis|theora|opus/, 'plugins-base'],
  [/quicktime|m4a|3gp|matroska|webm|msvideo|flv|wav|flac|vp[89]|png|jpeg|id3|icy|^(https?|rtsp)$/, 'plugins-good'],
  [/mpegts|hls|dash|av1|aiff|webp|^(rtmps?|srt)$/, 'plugins-bad'],
  [/asf|realmedia/, 'plugins-ugly'],
  [/^(audio|video|image)\//, 'libav'],
];

const install = (name: string): string => `; on Debian: apt-get install gstreamer1.0-${name}`;

/** How to get the plug-in for a media type or URI scheme, as the end of a sentence; nothing if that is not known. */
export function adviceFor(mediaType: string): string {
  const name = packagesByMediaType.find(([pattern]) => pattern.test(mediaType))?.[1];
  // libav is only the likeliest place for what is left.
  return name === undefined || (name === 'libav' && Player.HasComponent('avdec_h264')) ? '' : install(name);
}

/** Names the first of these elements that GStreamer lacks, if any. By default, those that the backend needs. */
export function describeMissingElement(
  elements = Object.keys(packagesByElement) as readonly (keyof typeof packagesByElement)[],
): string | undefined {
  const missing = elements.find((element) => !Player.HasComponent(element));
  return missing && `GStreamer has no ${missing} element${install(packagesByElement[missing])}`;
}
