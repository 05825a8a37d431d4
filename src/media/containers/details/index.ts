/** Reads tags, covers and subtitles. Bad data gives fewer of them and never an error, and the work is bounded. */
import { tagsAtStart } from '../id3.js';
import { ascii, type ByteReader, Source } from '../source.js';
import { asfDetails } from './asf.js';
import type { Details } from './details.js';
import { id3Details } from './id3.js';
import { matroskaDetails } from './matroska.js';
import { mp4Details } from './mp4.js';
import { riffDetails } from './riff.js';
import { flacDetails, oggDetails } from './vorbis-comments.js';

export type { Details, TrackDetails } from './details.js';

/** Each by how its first bytes read as Latin-1. */
const formats: [signature: RegExp, read: (source: Source, start: number) => Details][] = [
  [/^.E\xdf\xa3/s, matroskaDetails],
  [/^.{4}(ftyp|styp|moov|mdat|free|skip|wide|pnot)/s, mp4Details],
  [/^(RIFF|RF64|BW64)/, riffDetails],
  [/^fLaC/, flacDetails],
  [/^OggS/, oggDetails],
  [/^0&\xb2u\x8ef\xcf/, asfDetails],
];

/** A subtitle takes a few reads, each of a block of its own. */
const allowance = { reads: 2_000_000, bytes: 512 << 20 };

export function readDetails(reader: ByteReader): Details {
  const source = new Source(reader, { ...allowance });
  const start = [...tagsAtStart(source)].at(-1)?.next ?? 0;
  const first = ascii(source.read(start, 12), 0, 12);
  const read = formats.find(([signature]) => signature.test(first))?.[1];
  return read ? read(source, start) : id3Details(source, first);
}
