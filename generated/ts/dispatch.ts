// Generated from swig/interfaces/internal/dispatch.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(5);


export function SetAwaited(isAwaited: boolean | 0 | 1): void;
export function SetAwaited(...args: rt.Keywords<{ isAwaited: boolean | 0 | 1 }, ['isAwaited']>): void;
export function SetAwaited(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'SetAwaited', ['void isAwaited:bool'], { static: true, headless: true })(null, a); }
export function Listen(target: wx.EvtHandler, type: number): void;
export function Listen(...args: rt.Keywords<{ target: wx.EvtHandler; type: number }, ['target', 'type']>): void;
export function Listen(...none: never): void;
export function Listen(...none: never): void;
export function Listen<A extends unknown[]>(...args: rt.Explained<A, { target: wx.EvtHandler; type: number }, ['target', 'type']>): void;
export function Listen(...a: unknown[]): unknown { return m[1] ? m[1](null, a) : rt.link(m, 1, 'Listen', ['void target:EvtHandler type:int'], { static: true, headless: true })(null, a); }
export function QueueCall(target: wx.EvtHandler, callback: unknown): void;
export function QueueCall(...args: rt.Keywords<{ target: wx.EvtHandler; callback: unknown }, ['target', 'callback']>): void;
export function QueueCall(...none: never): void;
export function QueueCall(...none: never): void;
export function QueueCall<A extends unknown[]>(...args: rt.Explained<A, { target: wx.EvtHandler; callback: unknown }, ['target', 'callback']>): void;
export function QueueCall(...a: unknown[]): unknown { return m[2] ? m[2](null, a) : rt.link(m, 2, 'QueueCall', ['void target:EvtHandler callback:value'], { static: true })(null, a); }
export function EnterMainLoop(onExit: unknown): boolean;
export function EnterMainLoop(...args: rt.Keywords<{ onExit: unknown }, ['onExit']>): boolean;
export function EnterMainLoop(...a: unknown[]): unknown { return m[3] ? m[3](null, a) : rt.link(m, 3, 'EnterMainLoop', ['bool onExit:value'], { static: true })(null, a); }
export function ShowModalWithoutLoop(dialog: wx.Dialog, onEnd: unknown): void;
export function ShowModalWithoutLoop(...args: rt.Keywords<{ dialog: wx.Dialog; onEnd: unknown }, ['dialog', 'onEnd']>): void;
export function ShowModalWithoutLoop(...none: never): void;
export function ShowModalWithoutLoop(...none: never): void;
export function ShowModalWithoutLoop<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.Dialog; onEnd: unknown }, ['dialog', 'onEnd']>): void;
export function ShowModalWithoutLoop(...a: unknown[]): unknown { return m[4] ? m[4](null, a) : rt.link(m, 4, 'ShowModalWithoutLoop', ['void dialog:Dialog onEnd:value'], { static: true })(null, a); }
