/** Looks at the bytes of media that has opened, for what the platform does not tell. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { PlayerMedia } from '../../../generated/ts/media/player.js';
import {
  type ByteReader,
  type ContainerFacts,
  isAnimatedGif,
  isChainedOgg,
  readContainer,
} from '../containers/index.js';
import type { Source } from './source.js';

export interface Survey extends ContainerFacts {
  /** `bare` is sound with no container, and so with no timestamps; a `playlist` is HLS or DASH. */
  readonly format:
    'bare' | 'bare video' | 'au' | 'ogg' | 'chained ogg' | 'gif' | 'animated gif' | 'matroska' | 'playlist' | 'other';
  /** Undefined if there is no telling. */
  readonly size: number | undefined;
  /** Whether any part of it can be read at will. */
  readonly hasRandomAccess: boolean;
}

const formats: [signature: RegExp, format: Survey['format']][] = [
  [/^OggS/, 'ogg'],
  [/^\.snd/, 'au'],
  [/^(DKIF|YUV4MPEG)/, 'bare video'],
  [/^GIF8/, 'gif'],
  [/^.E\xdf\xa3/, 'matroska'],
  [/^(\xef\xbb\xbf)?\s*(#EXTM3U|<)/, 'playlist'],
  [/^(ID3|\xff|\v\x77|\x7f\xfe\x80|ADIF|#!AMR|fLaC)/, 'bare'],
];

/** Undefined for anything but a regular file. */
export function sizeOfFile({ path }: Source): number | undefined {
  try {
    const status = path === undefined ? undefined : statSync(path);
    return status?.isFile() ? status.size : undefined;
  } catch {
    return undefined;
  }
}

function surveyOf(reader: ByteReader, hasRandomAccess: boolean): Survey {
  const head = Buffer.from(reader.read(0, 64)).toString('latin1');
  let format = formats.find(([signature]) => signature.test(head))?.[1] ?? 'other';
  if (format === 'ogg' && isChainedOgg(reader)) format = 'chained ogg';
  if (format === 'gif' && isAnimatedGif(reader)) format = 'animated gif';
  return { ...readContainer(reader), format, size: reader.size, hasRandomAccess };
}

/** Undefined if it has gone or become unreadable since the player opened it, which may still play it. */
function lookAtFile<T>(path: string | Buffer, size: number, look: (reader: ByteReader) => T): T | undefined {
  let file: number | undefined;
  try {
    const opened = (file = openSync(path, 'r'));
    const read = (offset: number, length: number): Uint8Array => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(opened, bytes, 0, length, offset));
    };
    return look({ size, read });
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Of a file, or of the bytes that the program has given. Undefined for anything else. */
export function lookAtOwnBytes<T>(source: Source, look: (reader: ByteReader) => T): T | undefined {
  if (source.bytes) return look(source.bytes);
  const size = sizeOfFile(source);
  return source.path === undefined || size === undefined ? undefined : lookAtFile(source.path, size, look);
}

export function fetchedBy(handle: PlayerMedia): ByteReader {
  const total = handle.GetBytesTotal();
  return { size: total > 0 ? total : undefined, read: (offset, length) => handle.ReadFetched(offset, length) };
}

export function surveyMedia(source: Source, handle: PlayerMedia): Survey {
  return (
    lookAtOwnBytes(source, (reader) => surveyOf(reader, source.isLocal)) ??
    surveyOf(fetchedBy(handle), handle.GetBytesTotal() > 0 && !handle.RefusesRanges())
  );
}
