/** The tags of FLAC and Ogg. */
import { ascii, bigEndian, littleEndian, type Source } from '../source.js';
import { type Details, frontCover, maxCoverBytes, type TagList, tagOf } from './details.js';

const names = {
  TITLE: 'title',
  ARTIST: 'artist',
  ALBUM: 'album',
  GENRE: 'genre',
  DATE: 'date',
  TRACKNUMBER: 'track-number',
} as const;
const flacBlocks = { comments: 4, picture: 6, isLast: 0x80 };
const maxComments = 20_000;

/** The first is the encoder's name, and after it comes their count. */
function commentsIn(bytes: Buffer): string[] {
  const comments: string[] = [];
  let at = 4 + littleEndian(bytes, 0, 4);
  const count = Math.min(littleEndian(bytes, at, 4), maxComments);
  for (at += 4; comments.length < count && at + 4 <= bytes.length;) {
    const end = at + 4 + littleEndian(bytes, at, 4);
    comments.push(bytes.subarray(at + 4, end).toString());
    at = end;
  }
  return comments;
}

/** After its kind come a media type and a description, each with its length, and then five numbers. */
function imageIn(picture: Buffer): Buffer {
  const descriptionAt = 8 + bigEndian(picture, 4, 4);
  return picture.subarray(descriptionAt + 4 + bigEndian(picture, descriptionAt, 4) + 20);
}

function detailsOf(codec: string, comments: readonly string[], blocks: readonly Buffer[]): Details {
  const tags: TagList = [['extended-comment', comments.filter((each) => /^CHAPTER/i.test(each)).join('\n')]];
  const pictures = [...blocks];
  for (const comment of comments) {
    const at = comment.indexOf('=');
    const [field, text] = [comment.slice(0, at).toUpperCase(), comment.slice(at + 1)];
    if (field === 'METADATA_BLOCK_PICTURE') pictures.push(Buffer.from(text, 'base64'));
    else tags.unshift(...tagOf(names, field, text));
  }
  const cover = pictures.find((picture) => bigEndian(picture, 0, 4) === frontCover) ?? pictures[0];
  return { codec, tags, cover: cover && imageIn(cover) };
}

export function flacDetails(source: Source, start: number): Details {
  let comments: string[] = [];
  const pictures: Buffer[] = [];
  for (let at = start + 4, type = 0; type < flacBlocks.isLast;) {
    const header = source.read(at, 4);
    if (header.length < 4) break;
    const size = bigEndian(header, 1, 3);
    type = bigEndian(header, 0, 1);
    if (type % flacBlocks.isLast === flacBlocks.comments) comments = commentsIn(source.read(at + 4, size));
    if (type % flacBlocks.isLast === flacBlocks.picture && pictures.length < 8)
      pictures.push(source.read(at + 4, size));
    at += 4 + size;
  }
  return detailsOf('FLAC', comments, pictures);
}

/** Of the file's first stream. A packet is cut into pieces of 255 bytes, and ends with a shorter one. */
function secondPacketOf(source: Source, start: number): Buffer {
  const pieces: Buffer[] = [];
  const serial = littleEndian(source.read(start, 27), 14, 4);
  for (let at = start, packet = 0; at < start + 2 * maxCoverBytes;) {
    const header = source.read(at, 27 + 255);
    if (ascii(header, 0) !== 'OggS') break;
    const sizes = header.subarray(27, 27 + bigEndian(header, 26, 1));
    at += 27 + sizes.length;
    for (const size of sizes) {
      at += size;
      if (littleEndian(header, 14, 4) !== serial) continue;
      if (packet === 1) pieces.push(source.read(at - size, size));
      if (size < 255 && ++packet === 2) return Buffer.concat(pieces);
    }
  }
  return Buffer.concat(pieces);
}

export function oggDetails(source: Source, start: number): Details {
  const packet = secondPacketOf(source, start);
  if (ascii(packet, 0, 8) === 'OpusTags') return detailsOf('Opus', commentsIn(packet.subarray(8)), []);
  const codec = ascii(packet, 1, 6);
  if (codec !== 'vorbis' && codec !== 'theora') return { tags: [] };
  return detailsOf(codec === 'vorbis' ? 'Vorbis' : '', commentsIn(packet.subarray(7)), []);
}
