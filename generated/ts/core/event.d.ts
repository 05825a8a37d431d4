// Generated from swig/interfaces/core/event.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum EventPropagation {
  EVENT_PROPAGATE_NONE,
  EVENT_PROPAGATE_MAX,
}
export declare const EVENT_PROPAGATE_NONE = EventPropagation.EVENT_PROPAGATE_NONE;
export declare const EVENT_PROPAGATE_MAX = EventPropagation.EVENT_PROPAGATE_MAX;
export declare enum EventCategory {
  EVT_CATEGORY_UI,
  EVT_CATEGORY_USER_INPUT,
  EVT_CATEGORY_SOCKET,
  EVT_CATEGORY_TIMER,
  EVT_CATEGORY_THREAD,
  EVT_CATEGORY_ALL,
}
export declare const EVT_CATEGORY_UI = EventCategory.EVT_CATEGORY_UI;
export declare const EVT_CATEGORY_USER_INPUT = EventCategory.EVT_CATEGORY_USER_INPUT;
export declare const EVT_CATEGORY_SOCKET = EventCategory.EVT_CATEGORY_SOCKET;
export declare const EVT_CATEGORY_TIMER = EventCategory.EVT_CATEGORY_TIMER;
export declare const EVT_CATEGORY_THREAD = EventCategory.EVT_CATEGORY_THREAD;
export declare const EVT_CATEGORY_ALL = EventCategory.EVT_CATEGORY_ALL;
export declare const wxEVT_NULL: number;
export declare const wxEVT_ANY: number;

/** Something that happened, on its way to the handlers bound for it.
 * @see https://docs.wxwidgets.org/3.2/classwx_event.html */
export declare class Event extends Object {
  private readonly $Event;
  protected constructor(...a: unknown[]);
  GetEventType(): number;
  GetEventCategory(): wx.EventCategory;
  GetId(): number;
  GetSkipped(): boolean;
  GetTimestamp(): number;
  IsCommandEvent(): boolean;
  ResumePropagation(propagationLevel: number): void;
  ResumePropagation(...args: rt.Keywords<{ propagationLevel: number }, ['propagationLevel']>): void;
  SetEventObject(object: wx.Object | null): void;
  SetEventObject(...args: rt.Keywords<{ object: wx.Object | null }, ['object']>): void;
  SetEventType(type: number): void;
  SetEventType(...args: rt.Keywords<{ type: number }, ['type']>): void;
  SetId(id: number): void;
  SetId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetTimestamp(timeStamp?: number): void;
  SetTimestamp(...args: rt.Keywords<{ timeStamp?: number }, ['timeStamp']>): void;
  ShouldPropagate(): boolean;
  Skip(skip?: boolean | 0 | 1): void;
  Skip(...args: rt.Keywords<{ skip?: boolean | 0 | 1 }, ['skip']>): void;
  StopPropagation(): number;
  GetEventObject(): wx.Object | null;
  get EventObject(): wx.Object | null;
  set EventObject(value: wx.Object | null);
  get EventType(): number;
  set EventType(value: number);
  get Id(): number;
  set Id(value: number);
  get Skipped(): boolean;
  get Timestamp(): number;
  set Timestamp(value: number);
}

/** An event from a control or menu, which travels up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html */
export declare class CommandEvent extends Event {
  private readonly $CommandEvent;
  constructor(commandEventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandEventType?: number; id?: number }, ['commandEventType', 'id']>);
  GetExtraLong(): number;
  GetInt(): number;
  GetSelection(): number;
  GetString(): string;
  IsChecked(): boolean;
  IsSelection(): boolean;
  SetExtraLong(extraLong: number): void;
  SetExtraLong(...args: rt.Keywords<{ extraLong: number }, ['extraLong']>): void;
  SetInt(intCommand: number): void;
  SetInt(...args: rt.Keywords<{ intCommand: number }, ['intCommand']>): void;
  SetString(string: string): void;
  SetString(...args: rt.Keywords<{ string: string }, ['string']>): void;
  get ExtraLong(): number;
  set ExtraLong(value: number);
  get Int(): number;
  set Int(value: number);
  get Selection(): number;
  get String(): string;
  set String(value: string);
}

/** A command event about a change that the handler can veto.
 * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html */
export declare class NotifyEvent extends CommandEvent {
  private readonly $NotifyEvent;
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
  Allow(): void;
  IsAllowed(): boolean;
  Veto(): void;
}

/** The base for your own events that stay with the handler they are sent to.
 * @see https://docs.wxwidgets.org/3.2/classwx_event.html */
export declare class PyEvent extends Event {
  private readonly $PyEvent;
  constructor(id?: number, eventType?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; eventType?: number }, ['id', 'eventType']>);
}

/** The base for your own events that travel up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html */
export declare class PyCommandEvent extends CommandEvent {
  private readonly $PyCommandEvent;
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
}

/** Sees every event before its handlers do, once EvtHandler.AddFilter has installed it.
 * @see https://docs.wxwidgets.org/3.2/classwx_event_filter.html */
export declare class EventFilter extends rt.Wrapper {
  private readonly $EventFilter;
  constructor();
  FilterEvent(event: wx.Event): number;
  FilterEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): number;
}
export declare namespace EventFilter {
  const Event_Skip: number;
  const Event_Ignore: number;
  const Event_Processed: number;
}

/** Keeps an event from the parents until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_propagation_disabler.html */
export declare class PropagationDisabler extends rt.Wrapper {
  private readonly $PropagationDisabler;
  constructor(event: wx.Event);
  constructor(...args: rt.Keywords<{ event: wx.Event }, ['event']>);
}

/** Lowers an event's propagation level by one until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_propagate_once.html */
export declare class PropagateOnce extends rt.Wrapper {
  private readonly $PropagateOnce;
  constructor(event: wx.Event);
  constructor(...args: rt.Keywords<{ event: wx.Event }, ['event']>);
}

/** Anything that events can be bound to and sent to.
 * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html */
export declare class EvtHandler extends Object {
  private readonly $EvtHandler;
  constructor();
  static AddFilter(filter: wx.EventFilter): void;
  static AddFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  static RemoveFilter(filter: wx.EventFilter): void;
  static RemoveFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  ProcessEvent(event: wx.Event): boolean;
  ProcessEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessEventLocally(event: wx.Event): boolean;
  ProcessEventLocally(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  SafelyProcessEvent(event: wx.Event): boolean;
  SafelyProcessEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  ProcessPendingEvents(): void;
  DeletePendingEvents(): void;
  GetEvtHandlerEnabled(): boolean;
  GetNextHandler(): wx.EvtHandler | null;
  GetPreviousHandler(): wx.EvtHandler | null;
  SetEvtHandlerEnabled(enabled: boolean | 0 | 1): void;
  SetEvtHandlerEnabled(...args: rt.Keywords<{ enabled: boolean | 0 | 1 }, ['enabled']>): void;
  IsUnlinked(): boolean;
  TryBefore(event: wx.Event): boolean;
  TryBefore(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  TryAfter(event: wx.Event): boolean;
  TryAfter(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  get EvtHandlerEnabled(): boolean;
  set EvtHandlerEnabled(value: boolean | 0 | 1);
  get NextHandler(): wx.EvtHandler | null;
  get PreviousHandler(): wx.EvtHandler | null;
}
export interface EvtHandler {
  AddFilter(filter: wx.EventFilter): void;
  AddFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  RemoveFilter(filter: wx.EventFilter): void;
  RemoveFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
}

export declare function NewEventType(): number;
