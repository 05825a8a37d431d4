// Generated from swig/interfaces/core/timer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

export declare const TIMER_CONTINUOUS: boolean;
export declare const TIMER_ONE_SHOT: boolean;
export declare const wxEVT_TIMER: number;
export declare const EVT_TIMER: rt.PyEventBinder<wx.TimerEvent>;

/** Sends EVT_TIMER to its owner at an interval. It stays alive while it runs, and stops when its owner goes.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer.html */
export declare class Timer extends EvtHandler {
  private readonly $Timer;
  /** Sends EVT_TIMER to its owner at an interval. It stays alive while it runs, and stops when its owner goes. Pass an `id` to tell several timers of one owner apart, or give `Bind` the timer as its `source`.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a0560894a1ab57792f52992ffbc58e735 */
  constructor();
  /** Sends EVT_TIMER to its owner at an interval. It stays alive while it runs, and stops when its owner goes. Pass an `id` to tell several timers of one owner apart, or give `Bind` the timer as its `source`.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#aeba595e67731d9f8ce07e4ac69a0ca65 */
  constructor(owner: wx.EvtHandler | null, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Sends EVT_TIMER to its owner at an interval. It stays alive while it runs, and stops when its owner goes. Pass an `id` to tell several timers of one owner apart, or give `Bind` the timer as its `source`.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#aeba595e67731d9f8ce07e4ac69a0ca65 */
  constructor(...args: rt.KeywordsAnywhere<{ owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>);
  /** The id that its events carry.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a577a4e2f301e76394653def2d3314366 */
  GetId(): number;
  /** In milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#af846a40c141b009058900264422bec2f */
  GetInterval(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a088fdf940662602b8ac01289e1edd218 */
  GetOwner(): wx.EvtHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a48215d19459b9635c98ef0ac9c299fb5 */
  IsOneShot(): boolean;
  /** A one-shot timer has stopped by the time its event arrives.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a8aa59ba1d6646bb5c62f8a035f887df7 */
  IsRunning(): boolean;
  /** Runs at each tick and sends `EVT_TIMER`. An override takes the place of the event.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#abeaa78e9916e88fd5f544c3eab4e57b4 */
  Notify(): void;
  /** Restarts it if it is running. -1 keeps the last interval.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a8df981f7075786811598828af1d294ac */
  Start(milliseconds?: number, oneShot?: boolean | 0 | 1): boolean;
  /** Restarts it if it is running. -1 keeps the last interval.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a8df981f7075786811598828af1d294ac */
  Start(...args: rt.Keywords<{ milliseconds?: number; oneShot?: boolean | 0 | 1 }, ['milliseconds', 'oneShot']>): boolean;
  Start(...none: never): boolean;
  Start(...none: never): boolean;
  Start<A extends unknown[]>(...args: rt.Explained<A, { milliseconds?: number; oneShot?: boolean | 0 | 1 }, ['milliseconds', 'oneShot']>): boolean;
  /** Fires once, and then counts as stopped. -1 keeps the last interval.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a0e7e025d014770a17d1274684a19bb53 */
  StartOnce(milliseconds?: number): boolean;
  /** Fires once, and then counts as stopped. -1 keeps the last interval.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a0e7e025d014770a17d1274684a19bb53 */
  StartOnce(...args: rt.Keywords<{ milliseconds?: number }, ['milliseconds']>): boolean;
  /** Harmless if it is not running. A stopped timer that nothing refers to is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a74c499ddd20b00376ff99f08fb96a3d0 */
  Stop(): void;
  /** The owner gets the `EVT_TIMER` events, and the timer stops when the owner is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#aa3966b37329a4fad69ad384733eab27e */
  SetOwner(owner: wx.EvtHandler | null, id?: number): void;
  /** The owner gets the `EVT_TIMER` events, and the timer stops when the owner is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#aa3966b37329a4fad69ad384733eab27e */
  SetOwner(...args: rt.Keywords<{ owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>): void;
  SetOwner(...none: never): void;
  SetOwner(...none: never): void;
  SetOwner<A extends unknown[]>(...args: rt.Explained<A, { owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>): void;
  /** The id that its events carry.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a577a4e2f301e76394653def2d3314366 */
  get Id(): number;
  /** In milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer.html#af846a40c141b009058900264422bec2f */
  get Interval(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_timer.html#a088fdf940662602b8ac01289e1edd218 */
  get Owner(): wx.EvtHandler | null;
  set Owner(value: wx.EvtHandler | null);
}

/** Stops a timer when it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html */
export declare class TimerRunner extends rt.Wrapper {
  private readonly $TimerRunner;
  /** Stops a timer when it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html#ac46e9da1e390840d1a77c60cdba29f11 */
  constructor(timer: wx.Timer);
  /** Stops a timer when it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html#aef72fea66b65696f0b5303c8fdf3d944 */
  constructor(timer: wx.Timer, milli: number, oneShot?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Stops a timer when it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html#ac46e9da1e390840d1a77c60cdba29f11 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ timer: wx.Timer }, ['timer']> | rt.KeywordsByCount<{ timer: wx.Timer; milli: number; oneShot?: boolean | 0 | 1 }, ['timer', 'milli', 'oneShot']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html#ac2688370ab5fd68adfc7902d45447a5f */
  Start(milli: number, oneShot?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html#ac2688370ab5fd68adfc7902d45447a5f */
  Start(...args: rt.Keywords<{ milli: number; oneShot?: boolean | 0 | 1 }, ['milli', 'oneShot']>): void;
  Start(...none: never): void;
  Start(...none: never): void;
  Start<A extends unknown[]>(...args: rt.Explained<A, { milli: number; oneShot?: boolean | 0 | 1 }, ['milli', 'oneShot']>): void;
}

/** A timer's interval has passed.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html */
export declare class TimerEvent extends Event {
  private readonly $TimerEvent;
  /** A timer's interval has passed.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html#aedca4f26719c256c2f8d9ef8486d2f86 */
  constructor(timer: wx.Timer);
  /** A timer's interval has passed.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html#aedca4f26719c256c2f8d9ef8486d2f86 */
  constructor(...args: rt.Keywords<{ timer: wx.Timer }, ['timer']>);
  /** Throws a `DeadObjectError` if the timer has gone since.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html#af2174f494ca4bb926691ac4657397578 */
  GetTimer(): wx.Timer;
  /** In milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html#ad05c2329d91f5f3c755be05c176b1688 */
  GetInterval(): number;
  /** In milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html#ad05c2329d91f5f3c755be05c176b1688 */
  get Interval(): number;
  /** Throws a `DeadObjectError` if the timer has gone since.
   * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html#af2174f494ca4bb926691ac4657397578 */
  get Timer(): wx.Timer;
}

