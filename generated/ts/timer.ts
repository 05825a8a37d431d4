// Generated from swig/interfaces/core/timer.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

const m = rt.linkTable(13);
const { numbers: n, strings: s } = rt.constants('timer');

export const TIMER_CONTINUOUS: boolean = n[0]! !== 0;
export const TIMER_ONE_SHOT: boolean = n[1]! !== 0;
export const wxEVT_TIMER: number = n[2]!;
export const EVT_TIMER: rt.PyEventBinder<wx.TimerEvent> = rt.binder('EVT_TIMER', [n[2]!], 0);

/** Sends EVT_TIMER to its owner at an interval. It stays alive while it runs, and stops when its owner goes.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer.html */
export class Timer extends EvtHandler {
  declare private readonly $Timer: never;
  constructor();
  constructor(owner: wx.EvtHandler | null, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Timer.
  GetId(): number;
  GetId(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Timer.GetId', ['int'])(this, a); }
  GetInterval(): number;
  GetInterval(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Timer.GetInterval', ['int'])(this, a); }
  GetOwner(): wx.EvtHandler | null;
  GetOwner(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Timer.GetOwner', ['EvtHandler?'])(this, a); }
  IsOneShot(): boolean;
  IsOneShot(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Timer.IsOneShot', ['bool'])(this, a); }
  IsRunning(): boolean;
  IsRunning(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Timer.IsRunning', ['bool'])(this, a); }
  Notify(): void;
  Notify(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Timer.Notify', ['void'], { slot: 3 })(this, a); }
  Start(milliseconds?: number, oneShot?: boolean | 0 | 1): boolean;
  Start(...args: rt.Keywords<{ milliseconds?: number; oneShot?: boolean | 0 | 1 }, ['milliseconds', 'oneShot']>): boolean;
  Start(...none: never): boolean;
  Start(...none: never): boolean;
  Start<A extends unknown[]>(...args: rt.Explained<A, { milliseconds?: number; oneShot?: boolean | 0 | 1 }, ['milliseconds', 'oneShot']>): boolean;
  Start(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Timer.Start', ['bool milliseconds=int oneShot=bool'])(this, a); }
  StartOnce(milliseconds?: number): boolean;
  StartOnce(...args: rt.Keywords<{ milliseconds?: number }, ['milliseconds']>): boolean;
  StartOnce(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Timer.StartOnce', ['bool milliseconds=int'])(this, a); }
  Stop(): void;
  Stop(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Timer.Stop', ['void'])(this, a); }
  SetOwner(owner: wx.EvtHandler | null, id?: number): void;
  SetOwner(...args: rt.Keywords<{ owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>): void;
  SetOwner(...none: never): void;
  SetOwner(...none: never): void;
  SetOwner<A extends unknown[]>(...args: rt.Explained<A, { owner: wx.EvtHandler | null; id?: number }, ['owner', 'id']>): void;
  SetOwner(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Timer.SetOwner', ['void owner:EvtHandler? id=int'])(this, a); }
  get Id(): number { return this.GetId(); }
  get Interval(): number { return this.GetInterval(); }
  get Owner(): wx.EvtHandler | null { return this.GetOwner(); }
  set Owner(value: wx.EvtHandler | null) { this.SetOwner(value as never); }
}
rt.define(Timer, 'Timer', () => ({ constructors: ['void', 'void owner:EvtHandler? id=int'], virtuals: [[3, 'Notify', 'void', false]] }));

/** Stops a timer when it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer_runner.html */
export class TimerRunner extends rt.Wrapper {
  declare private readonly $TimerRunner: never;
  constructor(timer: wx.Timer);
  constructor(timer: wx.Timer, milli: number, oneShot?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ timer: wx.Timer }, ['timer']> | rt.KeywordsByCount<{ timer: wx.Timer; milli: number; oneShot?: boolean | 0 | 1 }, ['timer', 'milli', 'oneShot']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TimerRunner.
  Start(milli: number, oneShot?: boolean | 0 | 1): void;
  Start(...args: rt.Keywords<{ milli: number; oneShot?: boolean | 0 | 1 }, ['milli', 'oneShot']>): void;
  Start(...none: never): void;
  Start(...none: never): void;
  Start<A extends unknown[]>(...args: rt.Explained<A, { milli: number; oneShot?: boolean | 0 | 1 }, ['milli', 'oneShot']>): void;
  Start(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TimerRunner.Start', ['void milli:int oneShot=bool'])(this, a); }
}
rt.define(TimerRunner, 'TimerRunner', () => ({ constructors: ['void timer:Timer', 'void timer:Timer milli:int oneShot=bool'], virtuals: [] }));

/** A timer's interval has passed.
 * @see https://docs.wxwidgets.org/3.2/classwx_timer_event.html */
export class TimerEvent extends Event {
  declare private readonly $TimerEvent: never;
  constructor(timer: wx.Timer);
  constructor(...args: rt.Keywords<{ timer: wx.Timer }, ['timer']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TimerEvent.
  GetTimer(): wx.Timer;
  GetTimer(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TimerEvent.GetTimer', ['Timer'], { headless: true })(this, a); }
  GetInterval(): number;
  GetInterval(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TimerEvent.GetInterval', ['int'], { headless: true })(this, a); }
  get Interval(): number { return this.GetInterval(); }
  get Timer(): wx.Timer { return this.GetTimer(); }
}
rt.define(TimerEvent, 'TimerEvent', () => ({ headless: true, constructors: ['void timer:Timer'], virtuals: [] }));

