/** The tags of WAV and AVI. */
import { isUtf8 } from 'node:buffer';
import { chunksFrom } from '../chunks.js';
import { ascii, littleEndian, maxTextBytes, type Source, textOf } from '../source.js';
import { type Details, type TagList, tagOf } from './details.js';

const names = {
  INAM: 'title',
  IART: 'artist',
  IPRD: 'album',
  IGNR: 'genre',
  ICRD: 'date',
  IPRT: 'track-number',
  ITRK: 'track-number',
} as const;

export function riffDetails(source: Source, start: number): Details {
  const tags: TagList = [];
  let codec: string | undefined;
  for (const chunk of chunksFrom(source, start + 12, littleEndian)) {
    if (chunk.id === 'fmt ' && [1, 3].includes(littleEndian(source.head(chunk, 2), 0, 2))) codec = 'PCM';
    if (chunk.id !== 'LIST' || ascii(source.head(chunk, 4), 0) !== 'INFO') continue;
    for (const field of chunksFrom(source, chunk.start + 4, littleEndian)) {
      if (field.end > chunk.end) break;
      const bytes = source.head(field, maxTextBytes);
      tags.push(...tagOf(names, field.id, textOf(isUtf8(bytes) ? bytes : Buffer.from(bytes.toString('latin1')))));
    }
  }
  return { tags, codec };
}
