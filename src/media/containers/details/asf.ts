/** The tags of WMA and WMV. */
import { littleEndian, type Source, textOf } from '../source.js';
import { type Details, maxCoverBytes, type TagList, tagOf } from './details.js';

const descriptionGuid = '3326b2758e66cf11a6d900aa0062ce6c';
const extendedDescriptionGuid = '40a4d0d207e3d21197f000a0c95ea850';
const objectHeaderSize = 24;
const names = {
  Title: 'title',
  Author: 'artist',
  'WM/AlbumTitle': 'album',
  'WM/Genre': 'genre',
  'WM/Year': 'date',
  date: 'date',
  'WM/TrackNumber': 'track-number',
} as const;

const wide = (bytes: Buffer): string => textOf(bytes, 'utf-16le');

/** Five lengths, and then the texts, of which the first two are these. */
function describedTags(bytes: Buffer): TagList {
  const authorAt = 10 + littleEndian(bytes, 0, 2);
  return [
    ...tagOf(names, 'Title', wide(bytes.subarray(10, authorAt))),
    ...tagOf(names, 'Author', wide(bytes.subarray(authorAt, authorAt + littleEndian(bytes, 2, 2)))),
  ];
}

function* fieldsIn(bytes: Buffer): Generator<{ name: string; isText: boolean; value: Buffer }> {
  for (let at = 2, left = littleEndian(bytes, 0, 2); left > 0 && at < bytes.length; left--) {
    const typeAt = at + 2 + littleEndian(bytes, at, 2);
    const end = typeAt + 4 + littleEndian(bytes, typeAt + 2, 2);
    yield {
      name: wide(bytes.subarray(at + 2, typeAt)),
      isText: littleEndian(bytes, typeAt, 2) === 0,
      value: bytes.subarray(typeAt + 4, end),
    };
    at = end;
  }
}

export function asfDetails(source: Source, start: number): Details {
  const tags: TagList = [];
  let cover: Buffer | undefined;
  const end = start + littleEndian(source.read(start, objectHeaderSize), 16, 8);
  for (let offset = start + 30; ;) {
    const header = source.head({ start: offset, end }, objectHeaderSize);
    const [guid, size] = [header.toString('hex', 0, 16), littleEndian(header, 16, 8)];
    if (size < objectHeaderSize) return { tags, cover };
    const body = { start: offset + objectHeaderSize, end: (offset += size) };
    if (guid === descriptionGuid) tags.push(...describedTags(source.head(body, maxCoverBytes)));
    if (guid !== extendedDescriptionGuid) continue;
    for (const { name, isText, value } of fieldsIn(source.head(body, maxCoverBytes))) {
      // A picture has its kind and its size first, and the image last.
      if (name === 'WM/Picture') cover ??= value.subarray(-littleEndian(value, 1, 4));
      else tags.push(...tagOf(names, name, isText ? wide(value) : String(littleEndian(value, 0, 2))));
    }
  }
}
