/** Time for the library's own use. It comes from wx, since a test may have replaced Node's clocks and timers with fakes. */
import { StopWatch } from '../../../generated/ts/core/platform.js';
import { keepAlive } from './keep-alive.js';
import { CallLater } from './later.js';

let watch: StopWatch | undefined;

/** Milliseconds since some moment. */
export function now(): number {
  return (watch ??= new StopWatch()).TimeInMicro() / 1000;
}

export function sleep(milliseconds: number): Promise<void> {
  return new Promise<void>((resolve) => new CallLater(milliseconds, resolve)).finally(keepAlive());
}
