// Generated from swig/interfaces/core/internal/posting.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


export declare function CloneEvent(event: wx.Event): wx.Event;
export declare function CloneEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): wx.Event;
export declare function DeliverPosted(target: wx.EvtHandler, event: wx.Event): void;
export declare function DeliverPosted(...args: rt.Keywords<{ target: wx.EvtHandler; event: wx.Event }, ['target', 'event']>): void;
export declare function DeliverPosted(...none: never): void;
export declare function DeliverPosted(...none: never): void;
export declare function DeliverPosted<A extends unknown[]>(...args: rt.Explained<A, { target: wx.EvtHandler; event: wx.Event }, ['target', 'event']>): void;
export declare function ItemDataOf(event: wx.CommandEvent): unknown;
export declare function ItemDataOf(...args: rt.Keywords<{ event: wx.CommandEvent }, ['event']>): unknown;
