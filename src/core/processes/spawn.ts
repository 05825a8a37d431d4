/** Starts other programs, through node:child_process. No shell sees the words. */
import type { SpawnOptions } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { EXEC_HIDE_CONSOLE, EXEC_MAKE_GROUP_LEADER, EXEC_SYNC } from '../../../generated/ts/core/process.js';
import { sleep } from '../app/clock.js';
import { keepAlive } from '../app/keep-alive.js';
import { isWindows, type CommandLine } from './commands.js';
import { ProcessInputStream, ProcessOutputStream } from './streams.js';

// On first use, since they would add to every program's start-up.
const load = (name: string): unknown => createRequire(import.meta.url)(name);
const childProcess = (): typeof import('node:child_process') =>
  load('node:child_process') as ReturnType<typeof childProcess>;
const os = (): typeof import('node:os') => load('node:os') as ReturnType<typeof os>;

export interface Launch extends CommandLine {
  readonly flags: number;
  readonly isRedirected: boolean;
  readonly cwd?: string | undefined;
  readonly env?: Readonly<Record<string, string>> | undefined;
}

export interface Pipes {
  readonly input: ProcessInputStream;
  readonly error: ProcessInputStream;
  readonly output?: ProcessOutputStream;
}

/** A program that it has started may hold the pipes of one that has ended open for ever. */
const millisecondsForLastOutput = 100;

/** Each running program that `start` has started, and the signal that it was ended with on Windows, which keeps none. */
export const endingSignals = new Map<number, number | undefined>();

function optionsOf({ words: [program], isVerbatim, flags, isRedirected, cwd, env }: Launch): SpawnOptions {
  // On Windows, Node ends its other children when it ends. One that is detached has no console.
  const mustOutlive = isWindows && !isRedirected && (flags & EXEC_SYNC) === 0;
  return {
    argv0: isVerbatim && /\s/.test(program) ? `"${program}"` : program,
    windowsVerbatimArguments: isVerbatim,
    cwd,
    env,
    stdio: isRedirected ? 'pipe' : 'inherit',
    detached: mustOutlive || (flags & EXEC_MAKE_GROUP_LEADER) !== 0,
    windowsHide: (flags & EXEC_HIDE_CONSOLE) !== 0,
  };
}

/** The exit code; or less than 0, by the number of the signal that ended it or by 1 if it never ran. */
function statusOf(code: number | null, signal: NodeJS.Signals | null): number {
  // Windows's codes are unsigned.
  return code !== null ? code | 0 : -(signal === null ? 1 : os().constants.signals[signal]);
}

export function runToEnd(launch: Launch): { pid: number; status: number; pipes?: Pipes } {
  const [program, ...args] = launch.words;
  const { pid, status, signal, error, stdout, stderr } = childProcess().spawnSync(program, args, {
    ...optionsOf(launch),
    maxBuffer: Infinity,
  });
  const ended = { pid, status: statusOf(status, signal) };
  if (!launch.isRedirected || error) return ended;
  return { ...ended, pipes: { input: ProcessInputStream.of(stdout), error: ProcessInputStream.of(stderr) } };
}

/** Undefined if the program cannot be run. As in wxPython, it does not keep this one from ending after MainLoop. */
export function start(
  launch: Launch,
  onEnd?: (pid: number, status: number) => void,
): { pid: number; pipes?: Pipes } | undefined {
  const [program, ...args] = launch.words;
  let child;
  try {
    child = childProcess().spawn(program, args, optionsOf(launch));
  } catch (error) {
    // Node throws for some of the system's refusals, and emits the others.
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
    return undefined;
  }
  child.on('error', () => undefined).unref();
  const { pid, stdin, stdout, stderr } = child;
  if (pid === undefined) return undefined;
  if (onEnd !== undefined) {
    const release = keepAlive();
    const closed = new Promise((resolve) => child.once('close', resolve));
    endingSignals.set(pid, undefined);
    child.once('exit', (code, signal) => {
      const sent = endingSignals.get(pid);
      endingSignals.delete(pid);
      void Promise.race([closed, sleep(millisecondsForLastOutput)]).then(() => {
        onEnd(pid, sent === undefined ? statusOf(code, signal) : -sent);
        release();
      });
    });
  }
  if (!stdin || !stdout || !stderr) return { pid };
  for (const pipe of [stdin, stdout, stderr]) (pipe as Socket).unref();
  const [input, error] = [ProcessInputStream.of(stdout), ProcessInputStream.of(stderr)];
  return { pid, pipes: { input, error, output: ProcessOutputStream.of(stdin) } };
}
