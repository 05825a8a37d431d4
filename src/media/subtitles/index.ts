/** Reads subtitle files. Their contents say which format and encoding they are in, since their names often mislead. */
import { decodeText } from '../text/decode.js';
import { isAssLine, parseAss } from './ass.js';
import type { Cue } from './cue.js';
import { SubtitleError } from './error.js';
import { languageOfFile } from './file-language.js';
import { readSubtitleFile } from './file.js';
import { isTimingLine, parseTimedBlocks } from './timed-blocks.js';

export type { Cue };
export { SubtitleError };

export interface Subtitles {
  /** At least one, in order of their starts. They may overlap. */
  readonly cues: Cue[];
  readonly codec: 'SubRip' | 'WebVTT' | 'ASS';
  /** A BCP 47 tag from the file's name, or `''`. */
  readonly language: string;
}

const maxLines = 1_000_000;

const isWebVttLine = (line: string): boolean => /^\s*WEBVTT(\s|$)/i.test(line);

function codecOf(lines: readonly string[]): Subtitles['codec'] | undefined {
  for (const line of lines) {
    if (isWebVttLine(line)) return 'WebVTT';
    if (isAssLine(line)) return 'ASS';
    if (isTimingLine(line)) return 'SubRip';
  }
  return undefined;
}

/** Typesetters draw one line in several layers, which without their effects are all the same. */
function visibleCues(cues: Cue[]): Cue[] {
  const visible = cues.filter(({ start, end, markup }) => end > start && markup !== '');
  const distinct = new Map(visible.map((cue) => [`${cue.start} ${cue.end} ${cue.markup}`, cue]));
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}

/** Throws a SubtitleError that names the file and the cause. */
export function readSubtitles(fileName: string): Subtitles {
  const unsupported = (reason: string): SubtitleError => new SubtitleError('UNSUPPORTED', fileName, reason);
  const bytes = readSubtitleFile(fileName);
  const language = languageOfFile(fileName);
  const text = decodeText(bytes, { language, locale: new Intl.Collator().resolvedOptions().locale });
  if (text === undefined) throw unsupported('it is binary data, not text');
  if (text.trim() === '') throw unsupported('it is empty');
  // A file that has been converted for Windows twice has two CRs.
  const lines = text.replaceAll('\0', '').split(/\r{0,2}\n|\r/, maxLines + 1);
  if (lines.length > maxLines) throw unsupported('it has more than a million lines');
  const codec = codecOf(lines);
  if (!codec) throw unsupported('it has no SubRip, WebVTT or ASS cues');
  const cues = visibleCues(codec === 'ASS' ? parseAss(lines) : parseTimedBlocks(lines, codec === 'WebVTT'));
  if (cues.length === 0) throw unsupported(`it is ${codec}, but has no cues to show`);
  return { cues, codec, language };
}
