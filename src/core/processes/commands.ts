/** From what Execute and Shell are given to a program and its arguments. */
import { SplitCommand } from '../../../generated/ts/core/command_line.js';
import { isCutByNul, refusal } from '../runtime/codec.js';
import { requireString } from '../runtime/requirements.js';

export const isWindows = process.platform === 'win32';

export interface CommandLine {
  readonly words: readonly [program: string, ...args: string[]];
  /** On Windows a program gets one line, and splits it as it likes. True if the arguments are that line already. */
  readonly isVerbatim: boolean;
}

function splitOffProgram(line: string): string[] {
  const [, quoted, bare, rest = ''] = /^\s*(?:"([^"]*)"?|(\S*))\s*([^]*)$/.exec(line) ?? [];
  const program = quoted ?? bare ?? '';
  return rest === '' ? [program] : [program, rest];
}

export function commandLineOf(command: unknown): CommandLine {
  if (typeof command !== 'string' && !Array.isArray(command)) {
    throw refusal({ expected: 'a string or an array of words' }, command, 'Execute: command');
  }
  if ([command].flat().some(isCutByNul))
    throw refusal({ expected: '', isOutOfRange: () => true }, command, 'Execute: command');
  const isLine = typeof command === 'string';
  const given: unknown[] = !isLine ? command : isWindows ? splitOffProgram(command) : SplitCommand(command);
  for (const word of given) requireString(word, 'Execute: each word of the command');
  if (!given[0]) throw new RangeError('Execute: the command is empty');
  const words = given as [string, ...string[]];
  if (isWindows && /\.(bat|cmd)[. ]*$/i.test(words[0])) {
    throw new Error(
      'Execute: a batch file needs the shell, which would interpret its arguments; run "cmd /c" yourself',
    );
  }
  return { words, isVerbatim: isWindows && isLine };
}

export function shellCommand(command: string): string | string[] {
  // With /s, cmd takes off the outer quotes and leaves the rest alone.
  return isWindows ? `"${process.env.ComSpec ?? 'cmd.exe'}" /d /s /c "${command}"` : ['/bin/sh', '-c', command];
}
