/**
 * Reads the headers of media files, for what demuxers leave out or get wrong. The libraries on npm for this are
 * asynchronous, and Load is not.
 */
import { readAiff } from './aiff.js';
import { readAsf } from './asf.js';
import { readAvi } from './avi.js';
import { type ContainerFacts, noFacts } from './facts.js';
import { readFlac } from './flac.js';
import { readFlv } from './flv.js';
import { readId3 } from './id3.js';
import { readMatroska } from './matroska.js';
import { readMp3 } from './mp3.js';
import { readMp4 } from './mp4/index.js';
import { ascii, type ByteReader, Source } from './source.js';
import { readWav } from './wav.js';

export { languageTag } from '../text/language.js';
export { chooseTracks } from './choose-tracks.js';
export type { ChapterFacts, ContainerFacts, GaplessFacts, TrackFacts } from './facts.js';
export { isAnimatedGif } from './gif.js';
export { isChainedOgg } from './ogg.js';
export type { ByteReader } from './source.js';

/** Each by how its first bytes read as Latin-1. */
const formats: [signature: RegExp, read: (source: Source, start: number) => ContainerFacts][] = [
  [/^.E\xdf\xa3/s, readMatroska],
  [/^.{4}(ftyp|styp|moov|moof|mdat|free|skip|wide|pnot)/s, readMp4],
  [/^(RIFF|RF64|BW64).{4}WAVE/s, readWav],
  [/^RIFF.{4}AVI /s, readAvi],
  [/^FORM.{4}AIF[FC]/s, readAiff],
  [/^fLaC/, readFlac],
  [/^FLV/, readFlv],
  [/^0&\xb2u\x8ef\xcf/, readAsf],
];

/** Bad data gives fewer facts and never an error. The work is bounded, whatever sizes the file claims. */
export function readContainer(reader: ByteReader): ContainerFacts {
  const source = new Source(reader);
  const tags = readId3(source);
  const first = ascii(source.read(tags.end, 12), 0, 12);
  // Other containers may have MP3 frames inside, so those count only at the start, or after tags or padding.
  const mayBeMp3 = tags.end > 0 || /^(\xff|\0{4})/.test(first);
  const read = formats.find(([signature]) => signature.test(first))?.[1] ?? (mayBeMp3 ? readMp3 : undefined);
  const facts = read?.(source, tags.end) ?? noFacts;
  return facts.chapters.length > 0 ? facts : { ...facts, chapters: tags.chapters };
}
