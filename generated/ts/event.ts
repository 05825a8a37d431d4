// Generated from swig/interfaces/core/event.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(43);
const { numbers: n, strings: s } = rt.constants('event');

export enum EventPropagation {
  EVENT_PROPAGATE_NONE = n[0]!,
  EVENT_PROPAGATE_MAX = n[1]!,
}
export const EVENT_PROPAGATE_NONE = EventPropagation.EVENT_PROPAGATE_NONE;
export const EVENT_PROPAGATE_MAX = EventPropagation.EVENT_PROPAGATE_MAX;
export enum EventCategory {
  EVT_CATEGORY_UI = n[2]!,
  EVT_CATEGORY_USER_INPUT = n[3]!,
  EVT_CATEGORY_SOCKET = n[4]!,
  EVT_CATEGORY_TIMER = n[5]!,
  EVT_CATEGORY_THREAD = n[6]!,
  EVT_CATEGORY_ALL = n[7]!,
}
export const EVT_CATEGORY_UI = EventCategory.EVT_CATEGORY_UI;
export const EVT_CATEGORY_USER_INPUT = EventCategory.EVT_CATEGORY_USER_INPUT;
export const EVT_CATEGORY_SOCKET = EventCategory.EVT_CATEGORY_SOCKET;
export const EVT_CATEGORY_TIMER = EventCategory.EVT_CATEGORY_TIMER;
export const EVT_CATEGORY_THREAD = EventCategory.EVT_CATEGORY_THREAD;
export const EVT_CATEGORY_ALL = EventCategory.EVT_CATEGORY_ALL;
export const wxEVT_NULL: number = n[8]!;
export const wxEVT_ANY: number = n[9]!;

/** Something that happened, on its way to the handlers bound for it.
 * @see https://docs.wxwidgets.org/3.2/classwx_event.html */
export class Event extends Object {
  declare private readonly $Event: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Event.
  GetEventType(): number;
  GetEventType(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Event.GetEventType', ['int'], { headless: true })(this, a); }
  GetEventCategory(): wx.EventCategory;
  GetEventCategory(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Event.GetEventCategory', ['int'], { headless: true })(this, a); }
  GetId(): number;
  GetId(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Event.GetId', ['int'], { headless: true })(this, a); }
  GetSkipped(): boolean;
  GetSkipped(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Event.GetSkipped', ['bool'], { headless: true })(this, a); }
  GetTimestamp(): number;
  GetTimestamp(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Event.GetTimestamp', ['long'], { headless: true })(this, a); }
  IsCommandEvent(): boolean;
  IsCommandEvent(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Event.IsCommandEvent', ['bool'], { headless: true })(this, a); }
  ResumePropagation(propagationLevel: number): void;
  ResumePropagation(...args: rt.Keywords<{ propagationLevel: number }, ['propagationLevel']>): void;
  ResumePropagation(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Event.ResumePropagation', ['void propagationLevel:int'], { headless: true })(this, a); }
  SetEventObject(object: wx.Object | null): void;
  SetEventObject(...args: rt.Keywords<{ object: wx.Object | null }, ['object']>): void;
  SetEventObject(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Event.SetEventObject', ['void object:Object?'], { headless: true })(this, a); }
  SetEventType(type: number): void;
  SetEventType(...args: rt.Keywords<{ type: number }, ['type']>): void;
  SetEventType(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Event.SetEventType', ['void type:int'], { headless: true })(this, a); }
  SetId(id: number): void;
  SetId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetId(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Event.SetId', ['void id:int'], { headless: true })(this, a); }
  SetTimestamp(timeStamp?: number): void;
  SetTimestamp(...args: rt.Keywords<{ timeStamp?: number }, ['timeStamp']>): void;
  SetTimestamp(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Event.SetTimestamp', ['void timeStamp=long'], { headless: true })(this, a); }
  ShouldPropagate(): boolean;
  ShouldPropagate(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Event.ShouldPropagate', ['bool'], { headless: true })(this, a); }
  Skip(skip?: boolean | 0 | 1): void;
  Skip(...args: rt.Keywords<{ skip?: boolean | 0 | 1 }, ['skip']>): void;
  Skip(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Event.Skip', ['void skip=bool'], { headless: true })(this, a); }
  StopPropagation(): number;
  StopPropagation(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Event.StopPropagation', ['int'], { headless: true })(this, a); }
  GetEventObject(): wx.Object | null;
  GetEventObject(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Event.GetEventObject', ['Object?'], { headless: true })(this, a); }
  get EventObject(): wx.Object | null { return this.GetEventObject(); }
  set EventObject(value: wx.Object | null) { this.SetEventObject(value as never); }
  get EventType(): number { return this.GetEventType(); }
  set EventType(value: number) { this.SetEventType(value as never); }
  get Id(): number { return this.GetId(); }
  set Id(value: number) { this.SetId(value as never); }
  get Skipped(): boolean { return this.GetSkipped(); }
  get Timestamp(): number { return this.GetTimestamp(); }
  set Timestamp(value: number) { this.SetTimestamp(value as never); }
}
rt.define(Event, 'Event', () => ({ headless: true, constructors: [], virtuals: [] }));

/** An event from a control or menu, which travels up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html */
export class CommandEvent extends Event {
  declare private readonly $CommandEvent: never;
  constructor(commandEventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandEventType?: number; id?: number }, ['commandEventType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CommandEvent.
  GetExtraLong(): number;
  GetExtraLong(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'CommandEvent.GetExtraLong', ['long'], { headless: true })(this, a); }
  GetInt(): number;
  GetInt(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'CommandEvent.GetInt', ['int'], { headless: true })(this, a); }
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CommandEvent.GetSelection', ['int'], { headless: true })(this, a); }
  GetString(): string;
  GetString(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CommandEvent.GetString', ['string'], { headless: true })(this, a); }
  IsChecked(): boolean;
  IsChecked(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CommandEvent.IsChecked', ['bool'], { headless: true })(this, a); }
  IsSelection(): boolean;
  IsSelection(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CommandEvent.IsSelection', ['bool'], { headless: true })(this, a); }
  SetExtraLong(extraLong: number): void;
  SetExtraLong(...args: rt.Keywords<{ extraLong: number }, ['extraLong']>): void;
  SetExtraLong(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CommandEvent.SetExtraLong', ['void extraLong:long'], { headless: true })(this, a); }
  SetInt(intCommand: number): void;
  SetInt(...args: rt.Keywords<{ intCommand: number }, ['intCommand']>): void;
  SetInt(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CommandEvent.SetInt', ['void intCommand:int'], { headless: true })(this, a); }
  SetString(string: string): void;
  SetString(...args: rt.Keywords<{ string: string }, ['string']>): void;
  SetString(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'CommandEvent.SetString', ['void string:anyString'], { headless: true })(this, a); }
  get ExtraLong(): number { return this.GetExtraLong(); }
  set ExtraLong(value: number) { this.SetExtraLong(value as never); }
  get Int(): number { return this.GetInt(); }
  set Int(value: number) { this.SetInt(value as never); }
  get Selection(): number { return this.GetSelection(); }
  get String(): string { return this.GetString(); }
  set String(value: string) { this.SetString(value as never); }
}
rt.define(CommandEvent, 'CommandEvent', () => ({ headless: true, constructors: ['void commandEventType=int id=int'], virtuals: [] }));

/** A command event about a change that the handler can veto.
 * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html */
export class NotifyEvent extends CommandEvent {
  declare private readonly $NotifyEvent: never;
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of NotifyEvent.
  Allow(): void;
  Allow(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'NotifyEvent.Allow', ['void'], { headless: true })(this, a); }
  IsAllowed(): boolean;
  IsAllowed(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'NotifyEvent.IsAllowed', ['bool'], { headless: true })(this, a); }
  Veto(): void;
  Veto(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'NotifyEvent.Veto', ['void'], { headless: true })(this, a); }
}
rt.define(NotifyEvent, 'NotifyEvent', () => ({ headless: true, constructors: ['void eventType=int id=int'], virtuals: [] }));

/** The base for your own events that stay with the handler they are sent to.
 * @see https://docs.wxwidgets.org/3.2/classwx_event.html */
export class PyEvent extends Event {
  declare private readonly $PyEvent: never;
  constructor(id?: number, eventType?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; eventType?: number }, ['id', 'eventType']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PyEvent.
}
rt.define(PyEvent, 'PyEvent', () => ({ headless: true, constructors: ['void id=int eventType=int'], virtuals: [] }));

/** The base for your own events that travel up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html */
export class PyCommandEvent extends CommandEvent {
  declare private readonly $PyCommandEvent: never;
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PyCommandEvent.
}
rt.define(PyCommandEvent, 'PyCommandEvent', () => ({ headless: true, constructors: ['void eventType=int id=int'], virtuals: [] }));

/** Sees every event before its handlers do, once EvtHandler.AddFilter has installed it.
 * @see https://docs.wxwidgets.org/3.2/classwx_event_filter.html */
export class EventFilter extends rt.Wrapper {
  declare private readonly $EventFilter: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of EventFilter.
  FilterEvent(event: wx.Event): number;
  FilterEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): number;
  FilterEvent(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'EventFilter.FilterEvent', ['int event:Event'], { headless: true, slot: 0 })(this, a); }
}
rt.define(EventFilter, 'EventFilter', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'FilterEvent', 'int event:Event', false]] }));
export namespace EventFilter {
  export const Event_Skip: number = n[10]!;
  export const Event_Ignore: number = n[11]!;
  export const Event_Processed: number = n[12]!;
}

/** Keeps an event from the parents until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_propagation_disabler.html */
export class PropagationDisabler extends rt.Wrapper {
  declare private readonly $PropagationDisabler: never;
  constructor(event: wx.Event);
  constructor(...args: rt.Keywords<{ event: wx.Event }, ['event']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PropagationDisabler.
}
rt.define(PropagationDisabler, 'PropagationDisabler', () => ({ headless: true, constructors: ['void event:Event'], virtuals: [] }));

/** Lowers an event's propagation level by one until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_propagate_once.html */
export class PropagateOnce extends rt.Wrapper {
  declare private readonly $PropagateOnce: never;
  constructor(event: wx.Event);
  constructor(...args: rt.Keywords<{ event: wx.Event }, ['event']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PropagateOnce.
}
rt.define(PropagateOnce, 'PropagateOnce', () => ({ headless: true, constructors: ['void event:Event'], virtuals: [] }));

/** Anything that events can be bound to and sent to.
 * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html */
export class EvtHandler extends Object {
  declare private readonly $EvtHandler: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static AddFilter(filter: wx.EventFilter): void;
  static AddFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  static AddFilter(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'EvtHandler.AddFilter', ['void filter:EventFilter'], { static: true, headless: true })(this, a); }
  static RemoveFilter(filter: wx.EventFilter): void;
  static RemoveFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  static RemoveFilter(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'EvtHandler.RemoveFilter', ['void filter:EventFilter'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of EvtHandler.
  ProcessEvent(event: wx.Event): boolean;
  ProcessEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessEvent(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'EvtHandler.ProcessEvent', ['bool event:Event'], { headless: true, slot: 0 })(this, a); }
  ProcessEventLocally(event: wx.Event): boolean;
  ProcessEventLocally(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessEventLocally(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'EvtHandler.ProcessEventLocally', ['bool event:Event'], { headless: true })(this, a); }
  SafelyProcessEvent(event: wx.Event): boolean;
  SafelyProcessEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  SafelyProcessEvent(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'EvtHandler.SafelyProcessEvent', ['bool event:Event'], { headless: true })(this, a); }
  ProcessPendingEvents(): void;
  ProcessPendingEvents(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'EvtHandler.ProcessPendingEvents', ['void'], { headless: true })(this, a); }
  DeletePendingEvents(): void;
  DeletePendingEvents(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'EvtHandler.DeletePendingEvents', ['void'], { headless: true })(this, a); }
  GetEvtHandlerEnabled(): boolean;
  GetEvtHandlerEnabled(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'EvtHandler.GetEvtHandlerEnabled', ['bool'], { headless: true })(this, a); }
  GetNextHandler(): wx.EvtHandler | null;
  GetNextHandler(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'EvtHandler.GetNextHandler', ['EvtHandler?'], { headless: true })(this, a); }
  GetPreviousHandler(): wx.EvtHandler | null;
  GetPreviousHandler(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'EvtHandler.GetPreviousHandler', ['EvtHandler?'], { headless: true })(this, a); }
  SetEvtHandlerEnabled(enabled: boolean | 0 | 1): void;
  SetEvtHandlerEnabled(...args: rt.Keywords<{ enabled: boolean | 0 | 1 }, ['enabled']>): void;
  SetEvtHandlerEnabled(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'EvtHandler.SetEvtHandlerEnabled', ['void enabled:bool'], { headless: true })(this, a); }
  IsUnlinked(): boolean;
  IsUnlinked(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'EvtHandler.IsUnlinked', ['bool'], { headless: true })(this, a); }
  TryBefore(event: wx.Event): boolean;
  TryBefore(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  TryBefore(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'EvtHandler.TryBefore', ['bool event:Event'], { headless: true, slot: 1 })(this, a); }
  TryAfter(event: wx.Event): boolean;
  TryAfter(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  TryAfter(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'EvtHandler.TryAfter', ['bool event:Event'], { headless: true, slot: 2 })(this, a); }
  get EvtHandlerEnabled(): boolean { return this.GetEvtHandlerEnabled(); }
  set EvtHandlerEnabled(value: boolean | 0 | 1) { this.SetEvtHandlerEnabled(value as never); }
  get NextHandler(): wx.EvtHandler | null { return this.GetNextHandler(); }
  get PreviousHandler(): wx.EvtHandler | null { return this.GetPreviousHandler(); }
}
rt.define(EvtHandler, 'EvtHandler', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'ProcessEvent', 'bool event:Event', false], [1, 'TryBefore', 'bool event:Event', false], [2, 'TryAfter', 'bool event:Event', false]] }));
export interface EvtHandler {
  AddFilter(filter: wx.EventFilter): void;
  AddFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  RemoveFilter(filter: wx.EventFilter): void;
  RemoveFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
}

export function NewEventType(): number;
export function NewEventType(...a: unknown[]): unknown { return m[42] ? m[42](null, a) : rt.link(m, 42, 'NewEventType', ['int'], { static: true, headless: true })(null, a); }
