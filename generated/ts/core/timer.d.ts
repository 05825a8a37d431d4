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
  constructor();
  constructor(owner: wx.EvtHandler | null, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>);
  GetId(): number;
  GetInterval(): number;
  GetOwner(): wx.EvtHandler | null;
  IsOneShot(): boolean;
  IsRunning(): boolean;
  Notify(): void;
  Start(milliseconds?: number, oneShot?: boolean | 0 | 1): boolean;
  Start(...args: rt.Keywords<{ milliseconds?: number; oneShot?: boolean | 0 | 1 }, ['milliseconds', 'oneShot']>): boolean;
  Start(...none: never): boolean;
  Start(...none: never): boolean;
  Start<A extends unknown[]>(...args: rt.Explained<A, { milliseconds?: number; oneShot?: boolean | 0 | 1 }, ['milliseconds', 'oneShot']>): boolean;
  StartOnce(milliseconds?: number): boolean;
  StartOnce(...args: rt.Keywords<{ milliseconds?: number }, ['milliseconds']>): boolean;
  Stop(): void;
  SetOwner(owner: wx.EvtHandler | null, id?: number): void;
  SetOwner(...args: rt.Keywords<{ owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>): void;
  SetOwner(...none: never): void;
  SetOwner(...none: never): void;
  SetOwner<A extends unknown[]>(...args: rt.Explained<A, { owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>): void;
  get Id(): number;
  get Interval(): number;
  get Owner(): wx.EvtHandler | null;
  set Owner(value: wx.EvtHandler | null);
}

/** Stops a timer when it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html */
export declare class TimerRunner extends rt.Wrapper {
  private readonly $TimerRunner;
  constructor(timer: wx.Timer);
  constructor(timer: wx.Timer, milli: number, oneShot?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ timer: wx.Timer }, ['timer']> | rt.KeywordsByCount<{ timer: wx.Timer; milli: number; oneShot?: boolean | 0 | 1 }, ['timer', 'milli', 'oneShot']>>);
  Start(milli: number, oneShot?: boolean | 0 | 1): void;
  Start(...args: rt.Keywords<{ milli: number; oneShot?: boolean | 0 | 1 }, ['milli', 'oneShot']>): void;
  Start(...none: never): void;
  Start(...none: never): void;
  Start<A extends unknown[]>(...args: rt.Explained<A, { milli: number; oneShot?: boolean | 0 | 1 }, ['milli', 'oneShot']>): void;
}

/** A timer's interval has passed.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html */
export declare class TimerEvent extends Event {
  private readonly $TimerEvent;
  constructor(timer: wx.Timer);
  constructor(...args: rt.Keywords<{ timer: wx.Timer }, ['timer']>);
  GetTimer(): wx.Timer;
  GetInterval(): number;
  get Interval(): number;
  get Timer(): wx.Timer;
}

