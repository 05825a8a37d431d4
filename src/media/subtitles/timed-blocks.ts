/** SubRip and WebVTT. Numbers and blank lines are often missing or astray, so only the lines of times divide cues. */
import type { Cue } from './cue.js';
import { taggedMarkup } from './tagged-text.js';
import { parseTime } from './time.js';

/** A number may have slid onto the start of the line. Coordinates or settings may follow. */
const timingLine = /^(?:\d+\s+)?(-?\d+ ?:[\d:,. ]*\d[,.]?)\s*(?:[-–—][- ]{0,3}>|→)\s*(-?\d+(?: ?[:,.] ?\d+)*)?/;
/** For a cue whose end is missing or before its start. */
const fallbackDuration = 4000;

interface Block {
  readonly start: number | undefined;
  readonly end: number | undefined;
  /** All up to the next line of times, trimmed. */
  readonly lines: string[];
}

function timesIn(line: string): Omit<Block, 'lines'> | undefined {
  const [, from, to] = timingLine.exec(line.slice(0, 80)) ?? [];
  if (from !== undefined) return { start: parseTime(from), end: parseTime(to ?? '') };
  // Times that cannot be read still end the cue before them.
  return /\d:\d.*-->.*\d:\d/.test(line.slice(0, 80)) ? { start: undefined, end: undefined } : undefined;
}

export const isTimingLine = (line: string): boolean => timesIn(line.trim()) !== undefined;

/** The first block is what comes before any times. */
function blocksOf(lines: readonly string[]): Block[] {
  const blocks: Block[] = [{ start: undefined, end: undefined, lines: [] }];
  for (const line of lines.map((each) => each.trim())) {
    const times = timesIn(line);
    if (times) blocks.push({ ...times, lines: [] });
    else blocks.at(-1)?.lines.push(line);
  }
  return blocks;
}

const isNumber = (line = ''): boolean => /^\d+$/.test(line);

/** A block ends with the next cue's number, if there is one. A cue's own last line may be a number as well. */
function withoutNumber(lines: string[], isNumbered: boolean): string[] {
  const last = lines.findLastIndex((line) => line !== '');
  const signs = [isNumbered, lines[last - 1] === '', last === lines.length - 1];
  return isNumber(lines[last]) && signs.filter(Boolean).length >= 2 ? lines.slice(0, last) : lines;
}

/** WebVTT's cues may have any name, and comments and style sheets may lie between them. */
function withoutWebVttExtras(lines: string[], hasNext: boolean): string[] {
  const hasName = hasNext && lines.at(-2) === '' && lines.at(-1) !== '';
  return (hasName ? lines.slice(0, -1) : lines)
    .join('\n')
    .split(/(?<=^|\n)\n/)
    .filter((paragraph, index) => index === 0 || !/^(NOTE|STYLE|REGION)(\s|$)/.test(paragraph))
    .flatMap((paragraph) => paragraph.split('\n'));
}

export function parseTimedBlocks(lines: readonly string[], isWebVtt: boolean): Cue[] {
  const blocks = blocksOf(lines);
  const isNumbered = isNumber(blocks[0]?.lines.findLast((line) => line !== ''));
  return blocks.flatMap(({ start, end = -1, lines: all }, index) => {
    if (start === undefined) return [];
    const next = blocks[index + 1];
    const own = next ? withoutNumber(all, isNumbered) : all;
    const text = isWebVtt ? withoutWebVttExtras(own, next !== undefined) : own;
    const nextStart = next?.start !== undefined && next.start > start ? next.start : Infinity;
    const fallbackEnd = Math.min(start + fallbackDuration, nextStart);
    return [{ start, end: end < start ? fallbackEnd : end, markup: taggedMarkup(text.join('\n')) }];
  });
}
