/** The tags, codecs, shapes and subtitles of MP4 and QuickTime. */
import type { Cue } from '../../subtitles/cue.js';
import { MarkupWriter } from '../../subtitles/markup.js';
import { Box } from '../mp4/boxes.js';
import { tagListOf } from '../mp4/gapless.js';
import { delayOf, textsOf } from '../mp4/samples.js';
import { sampleEntryOf, type Track, tracksOf } from '../mp4/tracks.js';
import { bigEndian, maxTextBytes, type Source, textOf } from '../source.js';
import {
  type Details,
  maxCoverBytes,
  maxCues,
  type Shape,
  shapeOf,
  type TagList,
  tagOf,
  type TrackDetails,
} from './details.js';
import { genreName } from './genres.js';

const names = {
  '©nam': 'title',
  '©ART': 'artist',
  '©alb': 'album',
  '©gen': 'genre',
  gnre: 'genre',
  '©day': 'date',
  trkn: 'track-number',
} as const;

const codecs = new Map(
  Object.entries({
    avc1: 'H.264',
    avc3: 'H.264',
    hvc1: 'H.265',
    hev1: 'H.265',
    vp09: 'VP9',
    av01: 'AV1',
    mp4v: 'MPEG-4',
    mp4a: 'AAC',
    alac: 'ALAC',
    'ac-3': 'AC-3',
    'ec-3': 'E-AC-3',
    Opus: 'Opus',
    fLaC: 'FLAC',
    tx3g: 'Text',
  }),
);

/** The fields of a video's sample entry, which its boxes follow. */
const videoEntrySize = 78;

/** It follows its type and its locale. */
const valueOf = (item: Box | undefined, limit: number): Buffer | undefined =>
  item
    ?.find('data')
    ?.head(8 + limit)
    .subarray(8);

function tagIn(item: Box): TagList {
  const value = valueOf(item, maxTextBytes) ?? Buffer.alloc(0);
  if (item.type === 'trkn') return tagOf(names, item.type, String(bigEndian(value, 2, 2)));
  return tagOf(names, item.type, item.type === 'gnre' ? genreName(bigEndian(value, 0, 2) - 1) : textOf(value));
}

function shapeOfTrack(trak: Box): Shape {
  // The matrix starts with the cosine and the sine of the turn.
  const header = trak.find('tkhd')?.head(60) ?? Buffer.alloc(0);
  const [cosine = 0, sine = 0] = [40, 44].map((at) => bigEndian(header, at + (header[0] === 1 ? 12 : 0), 4) | 0);
  const aspect = sampleEntryOf(trak)?.all('pasp', videoEntrySize)[0]?.head(8) ?? Buffer.alloc(0);
  return shapeOf(
    Math.round(Math.atan2(sine, cosine) / (Math.PI / 2)) & 3,
    bigEndian(aspect, 0, 4) / bigEndian(aspect, 4, 4),
  );
}

function cuesOf(moov: Box, trak: Box): Cue[] {
  return [...textsOf(moov, trak, maxCues)].map(({ text, start, end = start }) => {
    const writer = new MarkupWriter();
    writer.write(text);
    return { start, end, markup: writer.finish() };
  });
}

function detailsOf(moov: Box, { trak, kind }: Track): TrackDetails {
  const type = sampleEntryOf(trak)?.type ?? '';
  const isFragmented = moov.find('mvex') !== undefined;
  const start = delayOf(moov, trak) * 1000;
  return {
    codec: codecs.get(type) ?? '',
    // Fragments have times of their own.
    start: isFragmented || start >= 1e12 ? undefined : start,
    shape: kind === 'video' ? shapeOfTrack(trak) : undefined,
    readCues: type === 'tx3g' && !isFragmented ? () => cuesOf(moov, trak) : undefined,
  };
}

export function mp4Details(source: Source, start: number): Details {
  const moov = new Box(source, '', start, source.size).find('moov');
  if (moov === undefined) return { tags: [] };
  const list = tagListOf(moov);
  return {
    tags: [...(list?.children() ?? [])].flatMap(tagIn),
    cover: valueOf(list?.find('covr'), maxCoverBytes),
    tracks: new Map(tracksOf(moov).map((track) => [track.id, detailsOf(moov, track)])),
  };
}
