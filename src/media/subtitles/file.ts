/** Gets a subtitle file's bytes, without waiting on a pipe or reading a film by mistake. */
import { readFileSync, type Stats, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { SubtitleError } from './error.js';

/** A film's dialogue is about 100 KB, but ASS may carry fonts and drawings. */
const maxMegabytes = 32;

function objectionTo(stats: Stats): string | undefined {
  if (stats.isDirectory()) return 'it is a folder';
  if (!stats.isFile()) return 'it is a pipe or a device, not a file';
  if (stats.size === 0) return 'it is empty';
  return stats.size > maxMegabytes << 20 ? `it is larger than the limit of ${maxMegabytes} MB` : undefined;
}

export function readSubtitleFile(fileName: string): Buffer {
  let objection: string | undefined;
  try {
    objection = objectionTo(statSync(fileName));
    if (objection === undefined) return readFileSync(fileName);
  } catch (cause) {
    const { errno = 0, message } = cause as NodeJS.ErrnoException;
    throw new SubtitleError('NOT_FOUND', fileName, getSystemErrorMap().get(errno)?.[1] ?? message, { cause });
  }
  throw new SubtitleError('UNSUPPORTED', fileName, objection);
}
