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

/**
 * Calls the function once the events now pending have been handled.
 * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a63c7351618fd77330d80a250b3719519
 */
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

  /**
   * Calls `notify` at each tick, once Start has been called.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#abeaa78e9916e88fd5f544c3eab4e57b4
   */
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

  /**
   * Starts the wait at once, in milliseconds. Unlike `setTimeout`, it also fires during a blocking dialog.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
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

  /**
   * Starts the wait anew, with a new delay and new arguments if they are given.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  Start(millis?: number | null, ...args: Args | []): void {
    if (millis !== undefined && millis !== null) this.#millis = Math.max(0, whole(millis, 'CallLater.Start: millis'));
    if (args.length > 0) this.#args = args as Args;
    this.#hasRun = false;
    this.#timer.StartOnce(this.#millis);
  }

  /**
   * The same as Start.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  Restart(millis?: number | null, ...args: Args | []): void {
    this.Start(millis, ...args);
  }

  /**
   * Cancels the call; Start can set it going again.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  Stop(): void {
    this.#timer.Stop();
  }

  /**
   * In milliseconds.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  GetInterval(): number {
    return this.#millis;
  }

  /**
   * True while it is waiting, not while the function runs.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  IsRunning(): boolean {
    return this.#timer.IsRunning();
  }

  /**
   * For the next call; the wait goes on as it was.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  SetArgs(...args: Args): void {
    this.#args = args;
  }

  /**
   * False again after each Start.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  HasRun(): boolean {
    return this.#hasRun;
  }

  /**
   * What the function returned when it last ran.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  GetResult(): Result | undefined {
    return this.#result;
  }

  /**
   * Runs the function.
   * @see https://docs.wxpython.org/wx.CallLater.html
   */
  Notify(): Result {
    this.#result = this.#callable(...this.#args);
    this.#hasRun = true;
    return this.#result;
  }
}
markAsLibrary(CallLater);
