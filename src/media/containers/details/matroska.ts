/** The tags, chapters, codecs and shapes of Matroska and WebM. */
import { childrenOf, childrenWithId, type Element, Fields } from '../ebml.js';
import type { ChapterFacts } from '../facts.js';
import { ids as basicIds, partsOf } from '../matroska.js';
import type { Source } from '../source.js';
import { type Details, maxCoverBytes, type Shape, shapeOf, type TagList, tagOf, type TrackDetails } from './details.js';
import { cueReaderOf, indexId, type Segment } from './matroska-subtitles.js';

const ids = {
  ...basicIds,
  title: 0x7ba9,
  timestampScale: 0x2ad7b1,
  codecId: 0x86,
  video: 0xe0,
  pixelWidth: 0xb0,
  pixelHeight: 0xba,
  displayWidth: 0x54b0,
  displayHeight: 0x54ba,
  tags: 0x1254c367,
  tag: 0x7373,
  targets: 0x63c0,
  targetLevel: 0x68ca,
  simpleTag: 0x67c8,
  tagName: 0x45a3,
  tagString: 0x4487,
  attachments: 0x1941a469,
  attachedFile: 0x61a7,
  fileName: 0x466e,
  fileType: 0x4660,
  fileData: 0x465c,
  chapters: 0x1043a770,
  edition: 0x45b9,
  editionIsDefault: 0x45db,
  chapter: 0xb6,
  chapterStart: 0x91,
  chapterEnd: 0x92,
  chapterIsHidden: 0x98,
  chapterDisplay: 0x80,
  chapterString: 0x85,
};
/** Of a track, a chapter and an attachment. */
const targetIds = [0x63c5, 0x63c4, 0x63c6];
const songLevel = 30;
const maxChapters = 5000;

const names = {
  TITLE: 'title',
  ARTIST: 'artist',
  ALBUM: 'album',
  GENRE: 'genre',
  DATE: 'date',
  DATE_RELEASED: 'date',
  DATE_RECORDED: 'date',
  PART_NUMBER: 'track-number',
} as const;

/** By the start of their ids. */
const codecs = Object.entries({
  'V_MPEG4/ISO/AVC': 'H.264',
  'V_MPEGH/ISO/HEVC': 'H.265',
  V_VP8: 'VP8',
  V_VP9: 'VP9',
  V_AV1: 'AV1',
  V_MPEG2: 'MPEG-2',
  V_MPEG4: 'MPEG-4',
  A_AAC: 'AAC',
  A_AC3: 'AC-3',
  A_EAC3: 'E-AC-3',
  A_DTS: 'DTS',
  A_OPUS: 'Opus',
  A_VORBIS: 'Vorbis',
  A_FLAC: 'FLAC',
  'A_MPEG/L3': 'MP3',
  A_PCM: 'PCM',
  'S_TEXT/ASS': 'ASS',
  'S_TEXT/SSA': 'SSA',
  S_TEXT: 'Text',
});

function tagsOf(source: Source, all: Element | undefined): TagList {
  const groups = childrenWithId(source, all, ids.tag).flatMap((tag) => {
    const targets = new Fields(source, new Fields(source, tag).get(ids.targets));
    if (targetIds.some((id) => targets.number(id) !== 0)) return [];
    const list = childrenWithId(source, tag, ids.simpleTag).flatMap((simple) => {
      const fields = new Fields(source, simple);
      return tagOf(names, fields.text(ids.tagName).toUpperCase(), fields.text(ids.tagString));
    });
    return { isOfSong: targets.number(ids.targetLevel) === songLevel, list };
  });
  const ofSong = groups.flatMap(({ isOfSong, list }) => (isOfSong ? list : []));
  const ofWhole = groups.flatMap(({ isOfSong, list }) => (isOfSong ? [] : list));
  // Where the song has a title of its own, that of the whole is its album's.
  const hasSongTitle = ofSong.some(([name]) => name === 'title');
  return [
    ...ofWhole.map(([name, text]): TagList[number] => [hasSongTitle && name === 'title' ? 'album' : name, text]),
    ...ofSong,
  ];
}

function coverOf(source: Source, attachments: Element | undefined): Buffer | undefined {
  const images = childrenWithId(source, attachments, ids.attachedFile)
    .map((file) => new Fields(source, file))
    .filter((file) => file.text(ids.fileType).startsWith('image/'));
  const cover = images.find((file) => /^cover\./i.test(file.text(ids.fileName))) ?? images[0];
  return cover && source.head(cover.get(ids.fileData), maxCoverBytes);
}

function chaptersOf(source: Source, chapters: Element | undefined): ChapterFacts[] {
  const editions = childrenWithId(source, chapters, ids.edition);
  const edition = editions.find((each) => new Fields(source, each).number(ids.editionIsDefault) !== 0) ?? editions[0];
  return childrenWithId(source, edition, ids.chapter)
    .slice(0, maxChapters)
    .map((chapter) => new Fields(source, chapter))
    .filter((chapter) => chapter.number(ids.chapterIsHidden) === 0)
    .map((chapter) => {
      const [start, end] = [chapter.number(ids.chapterStart) / 1e6, chapter.number(ids.chapterEnd) / 1e6];
      const title = new Fields(source, chapter.get(ids.chapterDisplay)).text(ids.chapterString);
      return { title, start, end: end > start ? end : undefined };
    });
}

function shapeOfVideo(video: Fields): Shape {
  const [width, height] = [video.number(ids.pixelWidth), video.number(ids.pixelHeight)];
  return shapeOf(0, video.number(ids.displayWidth, width) / video.number(ids.displayHeight, height) / (width / height));
}

function detailsOf(segment: Segment, entry: Fields): TrackDetails {
  const [codecId, video] = [entry.text(ids.codecId), entry.get(ids.video)];
  return {
    codec: codecs.find(([start]) => codecId.startsWith(start))?.[1] ?? '',
    shape: video && shapeOfVideo(new Fields(segment.source, video)),
    readCues: cueReaderOf(segment, entry, codecId),
  };
}

export function matroskaDetails(source: Source, start: number): Details {
  const [, whole] = childrenOf(source, { start, end: source.size });
  if (whole?.id !== ids.segment) return { tags: [] };
  const parts = partsOf(source, whole, [ids.info, ids.tracks, ids.tags, ids.chapters, ids.attachments, indexId]);
  const info = new Fields(source, parts.get(ids.info));
  const segment = { source, whole, index: parts.get(indexId), tick: info.number(ids.timestampScale, 1e6) / 1e6 };
  const entries = childrenWithId(source, parts.get(ids.tracks), ids.trackEntry).map((each) => new Fields(source, each));
  return {
    tags: [...tagOf(names, 'TITLE', info.text(ids.title)), ...tagsOf(source, parts.get(ids.tags))],
    cover: coverOf(source, parts.get(ids.attachments)),
    chapters: chaptersOf(source, parts.get(ids.chapters)),
    tracks: new Map(entries.map((entry) => [entry.number(ids.trackNumber), detailsOf(segment, entry)])),
  };
}
