// Recipes of clips with tracks, tags and chapters, and of songs that follow one another without a gap.
import { writeFileSync } from 'node:fs';
import { encode, generated } from './ffmpeg.js';
import { whiteBlock } from './picture-subtitles.js';

const words = (text) => text.split(' ');
const h264 = words('-c:v libx264 -preset ultrafast -pix_fmt yuv420p');
const screen = (colour) => generated(`color=${colour}:size=320x240:rate=10:duration=20`);
const tone = (pitch, seconds = 20) => generated(`sine=frequency=${pitch}:duration=${seconds}`);

/** Writes a file beside the clip, and gives the arguments that make it an input. */
function textInput(file, text) {
  writeFileSync(file, text);
  return ['-i', file];
}

const subtitles = (file, text) => textInput(file, `1\n00:00:00,000 --> 00:00:10,000\n${text}\n`);

export const chapters = [
  { title: 'Début', start: 0, end: 1400 },
  { title: 'B & <c>', start: 1400, end: 4000 },
];

export const tags = { title: 'Привет', artist: 'A & B', album: '日本', genre: 'Jazz', date: '1999', trackNumber: 3 };

const tagArguments = Object.entries(tags).flatMap(([name, value]) => [
  '-metadata',
  `${name === 'trackNumber' ? 'track' : name}=${value}`,
]);

/**
 * Black, or blue as the second picture; 300 Hz in English, or by default 900 Hz in German; a white block at the foot
 * for 10 s as the second subtitles, which are neither default nor forced unless `flags` says so.
 */
const withTracks = (codec, flags) => (file) =>
  encode(
    ...[screen('black'), screen('blue'), tone(300), tone(900)],
    ...[subtitles(`${file}1.srt`, '.'), subtitles(`${file}2.srt`, '██████')],
    words('-map 0 -map 1 -map 2 -map 3 -map 4 -map 5'),
    h264,
    words(`-c:a aac -c:s ${codec} -disposition:v:0 default -disposition:a:0 0 -disposition:a:1 default ${flags}`),
    words('-metadata:s:a:0 language=eng -metadata:s:a:1 language=ger -metadata:s:s:1 language=fre'),
    words('-metadata:s:a:1 title=Kommentar -metadata title=Film'),
  )(file);

const withPictures = (codec) => (file) =>
  encode(
    ...['-copyts', generated('color=black:size=720x576:rate=5:duration=14')],
    ...['-fix_sub_duration', textInput(`${file}.sup`, whiteBlock(2, 10))],
    h264,
    words(`-map 0 -map 1 -g 10 -c:s ${codec}`),
  )(file);

/** One second of a tone whose halves join up, cut where it is not silent. */
const half = (start, options) =>
  encode(
    generated('aevalsrc=cos(2*PI*t*441)/2:duration=2:sample_rate=44100'),
    ['-af', `atrim=start_sample=${start * 44100}:end_sample=${(start + 1) * 44100},asetpts=N/SR/TB`],
    options,
  );

export const songKinds = ['wav', 'flac', 'mp3', 'ogg', 'opus', 'm4a'];

export function libraryRecipes(clip) {
  const chapterList = (file) =>
    textInput(
      `${file}.txt`,
      ';FFMETADATA1\n' +
        chapters
          .map((each) => `[CHAPTER]\nTIMEBASE=1/1000\nSTART=${each.start}\nEND=${each.end}\ntitle=${each.title}\n`)
          .join(''),
    );
  const withChapters = (file) => encode(tone(440, 4), chapterList(file), words('-map_chapters 1'))(file);
  const withCover = (file) =>
    encode(
      tone(440, 2),
      '-i',
      clip('still.png'),
      words('-map 0 -map 1 -c:v copy -disposition:v attached_pic'),
      tagArguments,
    )(file);
  const attached = () => [
    '-attach',
    clip('still.png'),
    ...words('-metadata:s:t mimetype=image/png -metadata:s:t filename=cover.png'),
  ];
  const passthrough = '-default_mode passthrough -disposition:s:0 0 -disposition:s:1';
  return {
    'tracks.mkv': withTracks('srt', `${passthrough} 0`),
    'tracks-forced.mkv': withTracks('srt', `${passthrough} forced`),
    'tracks-styled.mkv': withTracks('ass', `${passthrough} default`),
    ...Object.fromEntries(
      ['mkv', 'mp4'].map((kind) => [
        `no-subtitles-tracks.${kind}`,
        (file) => encode('-i', clip(`tracks.${kind}`), words('-map 0:v -map 0:a -c copy'))(file),
      ]),
    ),
    'blu-ray-subtitles.mkv': withPictures('copy'),
    'dvd-subtitles.mkv': withPictures('dvdsub'),
    // Of ffmpeg's DVB pictures, GStreamer draws only the top rows of those with few colours.
    'dvb-subtitles.ts': (file) => encode('-i', clip('dvd-subtitles.mkv'), words('-map 0 -c:v copy -c:s dvbsub'))(file),
    'tracks.mp4': withTracks('mov_text', '-disposition:s:0 default -disposition:s:1 0'),
    ...Object.fromEntries(['mka', 'm4a', 'mp3', 'opus'].map((kind) => [`chapters.${kind}`, withChapters])),
    ...Object.fromEntries(['mp3', 'flac', 'm4a'].map((kind) => [`tagged.${kind}`, withCover])),
    'tagged.mka': (file) => encode(tone(440, 2), attached(), tagArguments)(file),
    'tagged.ogg': encode(tone(440, 2), tagArguments),
    ...Object.fromEntries(
      songKinds.flatMap((kind) => [0, 1].map((start) => [`song${start}.${kind}`, half(start, [])])),
    ),
  };
}
