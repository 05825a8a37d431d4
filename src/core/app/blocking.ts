/** Waits that hold up the whole thread, windows and all. `await` one of Node's timers to keep them going. */
import { finite } from '../values/tuple.js';

function block(amount: number, millisecondsEach: number, subject: string): void {
  if (finite(amount, subject) < 0) throw new RangeError(`${subject} must not be negative`);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, amount * millisecondsEach);
}

/**
 * Holds up Node and wx alike.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__time.html#ga35215dff464a300f45dec961b3c23539
 */
export function Sleep(secs: number): void {
  block(secs, 1000, 'Sleep: secs');
}

/**
 * Holds up Node and wx alike.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__time.html#ga66778879349f76fd833902d3767006fa
 */
export function MilliSleep(milliseconds: number): void {
  block(milliseconds, 1, 'MilliSleep: milliseconds');
}

/**
 * Holds up Node and wx alike.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__time.html#ga21baed39430c5dae8517c4bd87fcf357
 */
export function MicroSleep(microseconds: number): void {
  block(microseconds, 0.001, 'MicroSleep: microseconds');
}
