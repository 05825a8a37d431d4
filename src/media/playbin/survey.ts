/** Looks at the bytes of media that has opened, for what GStreamer does not tell. */
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { PlaybinMedia } from '../../../generated/ts/media/playbin.js';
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

function surveyFile(path: string | Buffer, size: number): Survey | undefined {
  let file: number | undefined;
  try {
    const opened = (file = openSync(path, 'r'));
    const read = (offset: number, length: number): Uint8Array => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(opened, bytes, 0, length, offset));
    };
    return surveyOf({ size, read }, true);
  } catch {
    // It has gone or become unreadable since GStreamer opened it, and that may still play it.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function survey(source: Source, handle: PlaybinMedia): Survey {
  const size = sizeOfFile(source);
  let found = source.bytes && surveyOf(source.bytes, source.isLocal);
  if (source.path !== undefined && size !== undefined) found = surveyFile(source.path, size);
  const total = handle.GetBytesTotal();
  found ??= surveyOf(
    { size: total > 0 ? total : undefined, read: (offset, length) => handle.ReadFetched(offset, length) },
    total > 0 && !handle.RefusesRanges(),
  );
  handle.ForgetFetched();
  return found;
}
