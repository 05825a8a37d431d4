/** The tags of MP3 and bare AAC. */
import { framesOf, type PlainFrame, tagsAtStart, textFrame } from '../id3.js';
import { ascii, bigEndian, maxTextBytes, type Source } from '../source.js';
import { type Details, frontCover, maxCoverBytes, type TagList, tagOf } from './details.js';
import { genreName } from './genres.js';

const names = {
  TIT2: 'title',
  TPE1: 'artist',
  TALB: 'album',
  TCON: 'genre',
  TDRC: 'date',
  TYER: 'date',
  TRCK: 'track-number',
} as const;

/** The 128 bytes at the end of a file. */
function version1Tags(source: Source): TagList {
  const bytes = source.read(source.size - 128, 128);
  if (ascii(bytes, 0, 3) !== 'TAG') return [];
  const text = (offset: number, length = 30): string => ascii(bytes, offset, length).replace(/\0.*/s, '');
  const track = bytes[125] === 0 ? String(bigEndian(bytes, 126, 1)) : '';
  const fields = {
    TIT2: text(3),
    TPE1: text(33),
    TALB: text(63),
    TYER: text(93, 4),
    TRCK: track,
    TCON: genreName(bigEndian(bytes, 127, 1)),
  };
  return Object.entries(fields).flatMap(([id, value]) => tagOf(names, id, value));
}

function textTag({ id, source, span }: PlainFrame): TagList {
  const text = textFrame(source.head(span, maxTextBytes));
  // A genre may be a number, alone or in brackets before its name.
  const [, number, rest = ''] = (id === 'TCON' && /^(?:\(|(?=\d+$))(\d+)\)?(.*)/.exec(text)) || [];
  return tagOf(names, id, number === undefined ? text : rest || genreName(Number(number)));
}

/** After its encoding come a media type, the kind of picture and a description. */
function pictureIn({ source, span }: PlainFrame): { kind: number; bytes: Buffer } {
  const bytes = source.head(span, maxCoverBytes);
  const kindAt = bytes.indexOf(0, 1) + 1;
  const width = bytes[0] === 1 || bytes[0] === 2 ? 2 : 1;
  let at = kindAt + 1;
  while (bigEndian(bytes, at, width) !== 0) at += width;
  return { kind: bigEndian(bytes, kindAt, 1), bytes: bytes.subarray(at + width) };
}

function codecOf(first: string): string | undefined {
  if (/^\xff[\xf0\xf1\xf8\xf9]/.test(first)) return 'AAC';
  return /^\xff[\xe2\xe3\xf2\xf3\xfa\xfb]/.test(first) ? 'MP3' : undefined;
}

/** `first` is what follows the tags, as Latin-1. */
export function id3Details(source: Source, first: string): Details {
  const [tag] = tagsAtStart(source);
  const frames = tag ? [...framesOf(source, tag, [...Object.keys(names), 'APIC'])] : [];
  const pictures = frames
    .filter(({ id }) => id === 'APIC')
    .slice(0, 8)
    .map(pictureIn);
  return {
    tags: [...version1Tags(source), ...frames.flatMap(textTag)],
    cover: (pictures.find(({ kind }) => kind === frontCover) ?? pictures[0])?.bytes,
    codec: codecOf(first),
  };
}
