// Generated from swig/interfaces/core/internal/dispatch.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';

const m = rt.linkTable(5);


export function SetAwaited(...a) { return m[0] ? m[0](null, a) : rt.link(m, 0, 'SetAwaited', ['void isAwaited:bool'], { static: true, headless: true })(null, a); }
export function Listen(...a) { return m[1] ? m[1](null, a) : rt.link(m, 1, 'Listen', ['void target:EvtHandler type:int'], { static: true, headless: true })(null, a); }
export function QueueCall(...a) { return m[2] ? m[2](null, a) : rt.link(m, 2, 'QueueCall', ['void target:EvtHandler callback:value'], { static: true })(null, a); }
export function EnterMainLoop(...a) { return m[3] ? m[3](null, a) : rt.link(m, 3, 'EnterMainLoop', ['bool onExit:value'], { static: true })(null, a); }
export function ShowModalWithoutLoop(...a) { return m[4] ? m[4](null, a) : rt.link(m, 4, 'ShowModalWithoutLoop', ['void dialog:Dialog onEnd:value'], { static: true })(null, a); }
