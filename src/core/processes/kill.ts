/** Sending signals to other programs. */
import { DescendantsOf } from '../../../generated/ts/core/command_line.js';
import { KillError, KillFlags, Signal } from '../../../generated/ts/core/process.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { whole } from '../values/tuple.js';
import { isWindows } from './commands.js';
import { endingSignals } from './spawn.js';

/** Windows has no signals and no groups. Node ends the process for those that would, and refuses the others. */
function killOnWindows(pid: number, signal: number, withChildren: boolean): void {
  const isEnding = signal !== (Signal.SIGNONE as number);
  const descendants = withChildren && isEnding ? DescendantsOf(pid) : [];
  // One that has ended keeps its id while anything has a handle of it. This throws for that.
  process.kill(pid, 0);
  process.kill(pid, signal);
  if (isEnding && endingSignals.has(pid)) endingSignals.set(pid, signal);
  for (const descendant of descendants) sendSignal('Kill', descendant, signal);
}

export function sendSignal(caller: string, pid: unknown, sig: unknown = Signal.SIGTERM, flags: unknown = 0): KillError {
  const id = whole(pid, `${caller}: pid`);
  // To the system these mean whole groups of processes, and 0 is what a failed Execute gives.
  if (id <= 0 || id >= 2 ** 31) return KillError.KILL_NO_PROCESS;
  const signal = whole(sig, `${caller}: sig`);
  const isGroup = (whole(flags, `${caller}: flags`) & KillFlags.KILL_CHILDREN) !== 0;
  if (isGroup && id === 1) return KillError.KILL_ACCESS_DENIED;
  try {
    if (isWindows) killOnWindows(id, signal, isGroup);
    else process.kill(isGroup ? -id : id, signal);
    return KillError.KILL_OK;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ESRCH') return KillError.KILL_NO_PROCESS;
    if (code === 'EPERM') return KillError.KILL_ACCESS_DENIED;
    return code === 'EINVAL' || code === 'ENOSYS' ? KillError.KILL_BAD_SIGNAL : KillError.KILL_ERROR;
  }
}

/**
 * Sends a signal, by default SIGTERM. Gives 0 or -1, and the reason. On Linux KILL_CHILDREN needs
 * EXEC_MAKE_GROUP_LEADER. On Windows SIGTERM, SIGINT and SIGKILL all end the program at once.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__procctrl.html#gae3a7de5a29e70c77463dd1bc38fb98cf
 */
export function Kill(
  ...args: Keywords<{ pid: number; sig?: Signal; flags?: KillFlags }, ['pid', 'sig', 'flags']>
): [result: number, reason: KillError] {
  const [pid, sig, flags] = positional('Kill', ['pid', 'sig', 'flags'], args);
  const reason = sendSignal('Kill', pid, sig, flags);
  return [reason === KillError.KILL_OK ? 0 : -1, reason];
}
