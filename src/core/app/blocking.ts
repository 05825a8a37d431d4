/** Waits that hold up the whole thread, windows and all. `await` one of Node's timers to keep them going. */
import { finite } from '../values/tuple.js';

function block(amount: number, millisecondsEach: number, subject: string): void {
  if (finite(amount, subject) < 0) throw new RangeError(`${subject} must not be negative`);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, amount * millisecondsEach);
}

/** Holds up Node and wx alike. */
export function Sleep(secs: number): void {
  block(secs, 1000, 'Sleep: secs');
}

/** Holds up Node and wx alike. */
export function MilliSleep(milliseconds: number): void {
  block(milliseconds, 1, 'MilliSleep: milliseconds');
}

/** Holds up Node and wx alike. */
export function MicroSleep(microseconds: number): void {
  block(microseconds, 0.001, 'MicroSleep: microseconds');
}
