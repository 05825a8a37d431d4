/** wxPython's ways to run other programs. */
import { EvtHandler } from '../../../generated/ts/core/event.js';
import { ID_ANY } from '../../../generated/ts/core/ids.js';
import {
  EXEC_ASYNC,
  EXEC_SYNC,
  KillError,
  PROCESS_REDIRECT,
  ProcessEvent,
  Signal,
  type KillFlags,
} from '../../../generated/ts/core/process.js';
import { requireLiving, requireOptions, requireString } from '../runtime/requirements.js';
import { requireWx } from '../runtime/addon.js';
import { runGuarded } from '../runtime/errors.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { markAsLibrary } from '../runtime/library-classes.js';
import { offerStaticsOnInstances } from '../runtime/statics.js';
import { IsAlive } from '../runtime/wrapper.js';
import { whole } from '../values/tuple.js';
import { commandLineOf, shellCommand } from './commands.js';
import { sendSignal } from './kill.js';
import { runToEnd, start, type Pipes } from './spawn.js';
import type { ProcessInputStream, ProcessOutputStream } from './streams.js';

/**
 * A string is split into words at spaces outside quotes; on Windows the program gets it as it is. Use an array where a
 * word comes from the user.
 */
type Command = string | readonly string[];

/** The program's folder, and its whole environment. */
export interface ExecuteEnv {
  cwd?: string;
  env?: Readonly<Record<string, string>>;
}

interface State {
  pid: number;
  isRedirected: boolean;
  pipes?: Pipes | undefined;
}

let stateOf: (process: Process) => State;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- offerStaticsOnInstances defines these */
export interface Process extends Pick<typeof Process, 'Exists' | 'Kill' | 'Open'> {}

/**
 * Stands for a program that Execute starts: it has its pipes, and sends EVT_END_PROCESS.
 * @see https://docs.wxwidgets.org/3.2/classwx_process.html
 */
export class Process extends EvtHandler {
  readonly #state: State = { pid: 0, isRedirected: false };
  readonly #id: number;
  #parent: EvtHandler | null = null;

  static {
    stateOf = (process) => process.#state;
  }

  /**
   * Hand it to Execute. `parent` gets EVT_END_PROCESS; the flag PROCESS_REDIRECT does what Redirect does.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#aebd33ab3998636cd954dace552e15567
   */
  constructor(flags: number);
  /**
   * Hand it to Execute. `parent` gets EVT_END_PROCESS; the flag PROCESS_REDIRECT does what Redirect does.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#aebd33ab3998636cd954dace552e15567
   */
  constructor(...args: Keywords<{ parent?: EvtHandler | null; id?: number }, ['parent', 'id']>);
  constructor(...args: unknown[]) {
    super();
    const [parent = null, id = ID_ANY] = positional('new Process', ['parent', 'id'], args);
    this.#id = whole(id, 'new Process: id');
    if (typeof parent === 'number') {
      this.#state.isRedirected = (parent & PROCESS_REDIRECT) !== 0;
    } else if (parent !== null) {
      requireLiving(parent, EvtHandler, 'new Process: parent');
      this.#parent = parent;
    }
  }

  /**
   * Also true for another user's process. False for 0 or less.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a3c81aa4ef5b6b76018e245f0b004f51b
   */
  static Exists(pid: number): boolean {
    const reason = sendSignal('Process.Exists', pid, Signal.SIGNONE);
    return reason === KillError.KILL_OK || reason === KillError.KILL_ACCESS_DENIED;
  }

  /**
   * Sends SIGTERM by default, and gives KILL_OK or the reason. An id of 0 or less signals nothing.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a6b3ff71a9d026d93600add4cbb72a172
   */
  static Kill(...args: Keywords<{ pid: number; sig?: Signal; flags?: KillFlags }, ['pid', 'sig', 'flags']>): KillError {
    const [pid, sig, flags] = positional('Process.Kill', ['pid', 'sig', 'flags'], args);
    return sendSignal('Process.Kill', pid, sig, flags);
  }

  /**
   * Starts a program with its pipes redirected. Null if it cannot be run.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#ac3d80d5a0589d7c1ed28342954eb5b7c
   */
  static Open(cmd: Command, flags: number = EXEC_ASYNC): Process | null {
    const process = new Process(PROCESS_REDIRECT);
    return Execute(cmd, whole(flags, 'Process.Open: flags') & ~EXEC_SYNC, process) === 0 ? null : process;
  }

  get Pid(): number {
    return this.GetPid();
  }
  get InputStream(): ProcessInputStream | null {
    return this.GetInputStream();
  }
  get ErrorStream(): ProcessInputStream | null {
    return this.GetErrorStream();
  }
  get OutputStream(): ProcessOutputStream | null {
    return this.GetOutputStream();
  }

  /**
   * 0 before Execute, and if the program could not be run.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a240c79c74f46395eaedb5b433c21373e
   */
  GetPid(): number {
    return this.#state.pid;
  }

  /**
   * Call this before Execute, to get the program's input and output as streams.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a9d1fc94d98e373c26dbb128516c2c348
   */
  Redirect(): void {
    this.#state.isRedirected = true;
  }
  /**
   * Whether Redirect or PROCESS_REDIRECT has asked for the streams.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a9d1fc94d98e373c26dbb128516c2c348
   */
  IsRedirected(): boolean {
    return this.#state.isRedirected;
  }

  /**
   * What the program prints.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a7a3cbc66e66927151fe1b660bf3d7917
   */
  GetInputStream(): ProcessInputStream | null {
    return this.#state.pipes?.input ?? null;
  }
  /**
   * What the program prints as errors. Null unless it was redirected.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#aa29a0318745110f667233ea8a8141f37
   */
  GetErrorStream(): ProcessInputStream | null {
    return this.#state.pipes?.error ?? null;
  }
  /**
   * What the program reads.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#aebcdca57421deed0eb451361c0d9d43a
   */
  GetOutputStream(): ProcessOutputStream | null {
    return this.#state.pipes?.output ?? null;
  }
  /**
   * Ends the program's input, which a filter waits for.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a95ae8a212eb29a2cb927577491ecc2b4
   */
  CloseOutput(): void {
    this.GetOutputStream()?.close();
  }
  /**
   * Whether some of the program's output has arrived and is unread.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#af75b0f4b79b137375ca3ba1820680e45
   */
  IsInputAvailable(): boolean {
    return this.GetInputStream()?.CanRead() ?? false;
  }
  /**
   * Whether some of the program's error output has arrived and is unread.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a112feed7b1df503ac295d41b99f5a5c3
   */
  IsErrorAvailable(): boolean {
    return this.GetErrorStream()?.CanRead() ?? false;
  }
  /**
   * False once the program has closed its output, and all of it has been read.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#aa33aada043accc46853d1b0ad21ccc1d
   */
  IsInputOpened(): boolean {
    return this.GetInputStream()?.Eof() === false;
  }

  /**
   * Keeps EVT_END_PROCESS from going on to the parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#a19cdb21f39fd9f758c7e3661426bcf9f
   */
  Detach(): void {
    this.#parent = null;
  }

  /**
   * Sends EVT_END_PROCESS to this object and then to its parent. `status` is minus the signal, if one ended the
   * program.
   * @see https://docs.wxwidgets.org/3.2/classwx_process.html#aa378b7e705c9191431cad51a81581836
   */
  OnTerminate(pid: number, status: number): void {
    const event = new ProcessEvent(this.#id, pid, status);
    event.SetEventObject(this);
    if (!this.ProcessEvent(event) && IsAlive(this.#parent)) this.#parent?.ProcessEvent(event);
  }
}
markAsLibrary(Process);
offerStaticsOnInstances(Process);

/**
 * Starts a program, and gives its process id, or 0 if it cannot be run. With EXEC_SYNC it holds up Node and wx until
 * the program has ended, and gives its exit code, or -1 if it cannot be run.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__procctrl.html#gaa276e9e676e26bafeec3141b73399b33
 */
export function Execute(
  ...args: Keywords<
    { command: Command; flags?: number; callback?: Process | null; env?: ExecuteEnv | null },
    ['command', 'flags', 'callback', 'env']
  >
): number {
  const names = ['command', 'flags', 'callback', 'env'];
  // A plain object in the fourth place is the environment, not keywords.
  const [command, given = EXEC_ASYNC, callback = null, env] =
    args.length === names.length ? (args as unknown[]) : positional('Execute', names, args);
  if (callback !== null) requireLiving(callback, Process, 'Execute: callback');
  requireOptions('Execute', env ?? undefined, ['cwd', 'env']);
  const state: State = callback === null ? { pid: 0, isRedirected: false } : stateOf(callback);
  const flags = whole(given, 'Execute: flags');
  const launch = {
    ...(env as ExecuteEnv | undefined),
    ...commandLineOf(command),
    flags,
    isRedirected: state.isRedirected,
  };
  if (flags & EXEC_SYNC) {
    const { pid, status, pipes } = runToEnd(launch);
    Object.assign(state, { pid, pipes });
    return status;
  }
  const onEnd = (pid: number, status: number): void => {
    if (callback !== null && IsAlive(callback)) runGuarded(callback.OnTerminate, callback, pid, status);
  };
  if (callback !== null) requireWx('Execute', true);
  const { pid = 0, pipes } = start(launch, callback === null ? undefined : onEnd) ?? {};
  Object.assign(state, { pid, pipes });
  return pid;
}

/**
 * Has /bin/sh or cmd.exe run a command, waits for it, and says whether it succeeded. Never put users' text in it.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__procctrl.html#gad7f2f357f592f8c786ab05f516578023
 */
export function Shell(command: string): boolean {
  requireString(command, 'Shell: command');
  return Execute(shellCommand(command), EXEC_SYNC) === 0;
}
