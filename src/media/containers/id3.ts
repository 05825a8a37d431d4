/** The ID3v2 tags that may come before MP3, AAC and FLAC. */
import { type ChapterFacts, inOrder } from './facts.js';
import { ascii, bigEndian, maxTextBytes, type Source, type Span, textOf } from './source.js';

const headerSize = 10;
const maxChapters = 5000;
const maxUnsynchronisedBytes = 4 << 20;

const tagFlags = { unsynchronised: 0x80, extendedHeader: 0x40, footer: 0x10 };
const frameFlags = {
  3: { unreadable: 0xc0, grouped: 0x20, unsynchronised: 0, hasLength: 0 },
  4: { unreadable: 0x0c, grouped: 0x40, unsynchronised: 0x02, hasLength: 0x01 },
};
type Version = keyof typeof frameFlags;

interface Frame extends Span {
  readonly id: string;
  readonly isUnsynchronised: boolean;
}

/** Four bytes of seven bits each. */
const syncSafe = (bytes: Buffer, offset: number): number =>
  bytes.subarray(offset, offset + 4).reduce((value, byte) => value * 128 + (byte & 0x7f), 0);

/** Takes out the zeros that were put in to keep the tag from looking like sound. */
const resynchronise = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString('latin1').replaceAll('\xff\0', '\xff'), 'latin1');

function frameSize(source: Source, header: Buffer, rest: Span, version: Version): number {
  const [plain, safe] = [bigEndian(header, 4, 4), syncSafe(header, 4)];
  if (version === 3 || plain === safe) return plain;
  // Some programs write 2.4 with the sizes of 2.3. The right size leads to a frame, the padding or the end.
  const leadsOn = (size: number): boolean =>
    rest.start + size <= rest.end &&
    /^([A-Z\d]{4}|\0*)$/.test(ascii(source.head({ start: rest.start + size, end: rest.end }, 4), 0));
  return (plain & 0x80808080) !== 0 || (!leadsOn(safe) && leadsOn(plain)) ? plain : safe;
}

function* framesIn(source: Source, { start, end }: Span, version: Version): Generator<Frame> {
  const flags = frameFlags[version];
  for (let offset = start; ;) {
    const header = source.head({ start: offset, end }, headerSize);
    const id = ascii(header, 0);
    if (header.length < headerSize || !/^[A-Z\d]{4}$/.test(id)) return;
    const has = (flag: number): boolean => (bigEndian(header, 9, 1) & flag) !== 0;
    const body = offset + headerSize;
    offset = Math.min(body + frameSize(source, header, { start: body, end }, version), end);
    if (has(flags.unreadable)) continue;
    const extras = (has(flags.grouped) ? 1 : 0) + (has(flags.hasLength) ? 4 : 0);
    yield { id, start: body + extras, end: offset, isUnsynchronised: has(flags.unsynchronised) };
  }
}

export function textFrame(bytes: Buffer): string {
  const text = bytes.subarray(1);
  // Encoding 0 is Latin-1.
  if (bytes[0] === 0) return textOf(Buffer.from(text.toString('latin1')));
  return textOf(text, ['utf-16le', 'utf-16be'][bigEndian(bytes, 0, 1) - 1]);
}

function chapterIn(source: Source, frame: Span, version: Version): ChapterFacts | undefined {
  const bytes = source.head(frame, 512);
  const timesAt = bytes.indexOf(0) + 1;
  if (timesAt === 0 || timesAt + 16 > bytes.length) return undefined;
  const [start, end] = [bigEndian(bytes, timesAt, 4), bigEndian(bytes, timesAt + 4, 4)];
  const inner = [...framesIn(source, { start: frame.start + timesAt + 16, end: frame.end }, version)];
  const title = inner.find(({ id }) => id === 'TIT2');
  return {
    title: textFrame(source.head(title, maxTextBytes)),
    start,
    end: end > start && end !== 0xffffffff ? end : undefined,
  };
}

/** A frame whose bytes can be read as they are. */
export interface PlainFrame {
  readonly id: string;
  readonly source: Source;
  readonly span: Span;
  readonly version: Version;
}

interface Tag extends Span {
  readonly version: number;
  readonly flags: number;
  /** Where whatever follows it starts. */
  readonly next: number;
}

export function* tagsAtStart(source: Source): Generator<Tag> {
  for (let offset = 0; ;) {
    const header = source.read(offset, headerSize);
    if (header.length < headerSize || ascii(header, 0, 3) !== 'ID3') return;
    const [version, flags] = [bigEndian(header, 3, 1), bigEndian(header, 5, 1)];
    const [start, end] = [offset + headerSize, offset + headerSize + syncSafe(header, 6)];
    offset = end + (version === 4 && flags & tagFlags.footer ? headerSize : 0);
    yield { start, end, version, flags, next: offset };
  }
}

/** Those with these ids, of versions 2.3 and 2.4. */
export function* framesOf(file: Source, tag: Tag, ids: readonly string[]): Generator<PlainFrame> {
  const { version, flags } = tag;
  if (version !== 3 && version !== 4) return;
  const restored = (source: Source, span: Span): [Source, Span] => {
    const bytes = resynchronise(source.head(span, maxUnsynchronisedBytes));
    return [source.over(bytes), { start: 0, end: bytes.length }];
  };
  // Version 2.3 is unsynchronised as a whole, and 2.4 frame by frame.
  const isUnsynchronised = (flags & tagFlags.unsynchronised) !== 0;
  const [source, { start, end }] = isUnsynchronised && version === 3 ? restored(file, tag) : [file, tag];
  const first = source.read(start, 4);
  const extendedSize = version === 3 ? 4 + bigEndian(first, 0, 4) : syncSafe(first, 0);
  const frames = { start: start + (flags & tagFlags.extendedHeader ? extendedSize : 0), end };
  for (const frame of framesIn(source, frames, version)) {
    if (!ids.includes(frame.id)) continue;
    const needsRestoring = version === 4 && (isUnsynchronised || frame.isUnsynchronised);
    const [frameSource, span] = needsRestoring ? restored(source, frame) : [source, frame];
    yield { id: frame.id, source: frameSource, span, version };
  }
}

/** Where the tags at the start of a file end, and the chapters of the first that has any. */
export function readId3(source: Source): { end: number; chapters: ChapterFacts[] } {
  const chapters: ChapterFacts[] = [];
  let end = 0;
  for (const tag of tagsAtStart(source)) {
    end = tag.next;
    if (chapters.length > 0) continue;
    for (const frame of framesOf(source, tag, ['CHAP'])) {
      const chapter = chapterIn(frame.source, frame.span, frame.version);
      if (chapter && chapters.push(chapter) === maxChapters) break;
    }
  }
  return { end, chapters: inOrder(chapters) };
}
