/**
 * Calling a function later, from wx's own queue. Like Node's timers, these keep the caller's AsyncLocalStorage;
 * unlike them, they also run during a blocking dialog.
 */
import { AsyncResource } from 'node:async_hooks';
import { QueueCall } from '../../../generated/ts/core/dispatch.js';
import { Timer } from '../../../generated/ts/core/timer.js';
import { GetApp } from './app.js';
import { requireFunction } from '../runtime/requirements.js';
import { whole } from '../values/tuple.js';
import { markAsLibrary } from '../runtime/library-classes.js';

/** Calls the function once the events now pending have been handled. */
export function CallAfter<Args extends unknown[]>(callableObj: (...args: Args) => unknown, ...args: Args): void {
  requireFunction(callableObj, 'CallAfter: callableObj');
  const app = GetApp();
  if (app === null) throw new Error('CallAfter: create the wx.App first');
  const context = new AsyncResource('wxts.CallAfter');
  QueueCall(app, () => context.runInAsyncScope(callableObj, undefined, ...args));
}

/** A timer that calls a function instead of sending events. */
export class PyTimer extends Timer {
  readonly #notify: () => unknown;

  constructor(notify: () => unknown) {
    requireFunction(notify, 'new PyTimer: notify');
    super();
    this.#notify = notify;
  }

  // The runtime reports the rejection of a promise that an override returns.
  override Notify(): unknown {
    return this.#notify();
  }
}
markAsLibrary(PyTimer);

/** Calls a function once, after a number of milliseconds. It starts at once, and needs no reference kept to it. */
export class CallLater<Args extends unknown[] = [], Result = unknown> {
  readonly #callable: (...args: Args) => Result;
  readonly #timer: Timer;
  #millis = 0;
  #args: Args;
  #hasRun = false;
  #result: Result | undefined;

  constructor(millis: number, callableObj: (...args: Args) => Result, ...args: Args) {
    requireFunction(callableObj, 'new CallLater: callableObj');
    this.#callable = callableObj;
    this.#args = args;
    const context = new AsyncResource('wxts.CallLater');
    this.#timer = new PyTimer(() => context.runInAsyncScope(() => this.Notify()));
    this.Start(whole(millis, 'new CallLater: millis'));
  }

  get Interval(): number {
    return this.GetInterval();
  }

  get Result(): Result | undefined {
    return this.GetResult();
  }

  /** Starts the wait anew, with a new delay and new arguments if they are given. */
  Start(millis?: number | null, ...args: Args | []): void {
    if (millis !== undefined && millis !== null) this.#millis = Math.max(0, whole(millis, 'CallLater.Start: millis'));
    if (args.length > 0) this.#args = args as Args;
    this.#hasRun = false;
    this.#timer.StartOnce(this.#millis);
  }

  Restart(millis?: number | null, ...args: Args | []): void {
    this.Start(millis, ...args);
  }

  Stop(): void {
    this.#timer.Stop();
  }

  GetInterval(): number {
    return this.#millis;
  }

  IsRunning(): boolean {
    return this.#timer.IsRunning();
  }

  SetArgs(...args: Args): void {
    this.#args = args;
  }

  HasRun(): boolean {
    return this.#hasRun;
  }

  /** What the function returned when it last ran. */
  GetResult(): Result | undefined {
    return this.#result;
  }

  /** Runs the function. */
  Notify(): Result {
    this.#result = this.#callable(...this.#args);
    this.#hasRun = true;
    return this.#result;
  }
}
markAsLibrary(CallLater);
