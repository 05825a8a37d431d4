// Generated from swig/interfaces/core/internal/dispatch.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function SetAwaited(isAwaited: boolean | 0 | 1): void;
export declare function SetAwaited(...args: rt.Keywords<{ isAwaited: boolean | 0 | 1 }, ['isAwaited']>): void;
export declare function Listen(target: wx.EvtHandler, type: number): void;
export declare function Listen(...args: rt.Keywords<{ target: wx.EvtHandler; type: number }, ['target', 'type']>): void;
export declare function Listen(...none: never): void;
export declare function Listen(...none: never): void;
export declare function Listen<A extends unknown[]>(...args: rt.Explained<A, { target: wx.EvtHandler; type: number }, ['target', 'type']>): void;
export declare function QueueCall(target: wx.EvtHandler, callback: unknown): void;
export declare function QueueCall(...args: rt.Keywords<{ target: wx.EvtHandler; callback: unknown }, ['target', 'callback']>): void;
export declare function QueueCall(...none: never): void;
export declare function QueueCall(...none: never): void;
export declare function QueueCall<A extends unknown[]>(...args: rt.Explained<A, { target: wx.EvtHandler; callback: unknown }, ['target', 'callback']>): void;
export declare function EnterMainLoop(onExit: unknown): boolean;
export declare function EnterMainLoop(...args: rt.Keywords<{ onExit: unknown }, ['onExit']>): boolean;
export declare function ShowModalWithoutLoop(dialog: wx.Dialog, onEnd: unknown): void;
export declare function ShowModalWithoutLoop(...args: rt.Keywords<{ dialog: wx.Dialog; onEnd: unknown }, ['dialog', 'onEnd']>): void;
export declare function ShowModalWithoutLoop(...none: never): void;
export declare function ShowModalWithoutLoop(...none: never): void;
export declare function ShowModalWithoutLoop<A extends unknown[]>(...args: rt.Explained<A, { dialog: wx.Dialog; onEnd: unknown }, ['dialog', 'onEnd']>): void;
