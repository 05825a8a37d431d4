// Generated from swig/interfaces/internal/posting.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(3);


export function CloneEvent(event: wx.Event): wx.Event;
export function CloneEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): wx.Event;
export function CloneEvent(...a: unknown[]): unknown { return m[0] ? m[0](null, a) : rt.link(m, 0, 'CloneEvent', ['Event event:Event'], { static: true, headless: true })(null, a); }
export function DeliverPosted(target: wx.EvtHandler, event: wx.Event): void;
export function DeliverPosted(...args: rt.Keywords<{ target: wx.EvtHandler; event: wx.Event }, ['target', 'event']>): void;
export function DeliverPosted(...none: never): void;
export function DeliverPosted(...none: never): void;
export function DeliverPosted<A extends unknown[]>(...args: rt.Explained<A, { target: wx.EvtHandler; event: wx.Event }, ['target', 'event']>): void;
export function DeliverPosted(...a: unknown[]): unknown { return m[1] ? m[1](null, a) : rt.link(m, 1, 'DeliverPosted', ['void target:EvtHandler event:Event'], { static: true })(null, a); }
export function ItemDataOf(event: wx.CommandEvent): unknown;
export function ItemDataOf(...args: rt.Keywords<{ event: wx.CommandEvent }, ['event']>): unknown;
export function ItemDataOf(...a: unknown[]): unknown { return m[2] ? m[2](null, a) : rt.link(m, 2, 'ItemDataOf', ['value event:CommandEvent'], { static: true, headless: true })(null, a); }
