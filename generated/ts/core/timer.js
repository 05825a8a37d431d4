// Generated from swig/interfaces/core/timer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './timer.members.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

const m = rt.linkTable(13);
const { numbers: n, strings: s } = constants('timer');

export const TIMER_CONTINUOUS = n[0] !== 0;
export const TIMER_ONE_SHOT = n[1] !== 0;
export const wxEVT_TIMER = /* @__PURE__ */ n.at(2);
export const EVT_TIMER = rt.binder('EVT_TIMER', [n[2]], 0);

export class Timer extends EvtHandler {
}
rt.defer(Timer, 'Timer', m, members.Timer);
export class TimerRunner extends rt.Wrapper {
}
rt.defer(TimerRunner, 'TimerRunner', m, members.TimerRunner);
export class TimerEvent extends Event {
}
rt.defer(TimerEvent, 'TimerEvent', m, members.TimerEvent);
