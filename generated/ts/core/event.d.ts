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
  /** A number to compare with `wx.EVT_BUTTON.typeId` or `wx.wxEVT_BUTTON`, not with the binder itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a01c89719ef6241a6e612a313a259c1c2 */
  GetEventType(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_event.html#ac4958ff6ec32b7f4b23066932d611131 */
  GetEventCategory(): wx.EventCategory;
  /** The id of the window, menu item, tool or timer that the event is from.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#ac5fa5c10d4845d903e58026a42b403c7 */
  GetId(): number;
  /** Whether the handler that ran last called `Skip`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#aa770dbcd0f1714ba097836af6534b4c5 */
  GetSkipped(): boolean;
  /** In milliseconds from an arbitrary start, so only differences count. 0 for most events other than input.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a48662230971127737d2500cef7be549d */
  GetTimestamp(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_event.html#a31f6a4377d6d36964b8eae4e56ec43e0 */
  IsCommandEvent(): boolean;
  /** The level is how many parents it may climb. Throws after the handler's first `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a0acb5c75f6e67b8822ad8ba3c5bdc4fe */
  ResumePropagation(propagationLevel: number): void;
  /** The level is how many parents it may climb. Throws after the handler's first `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a0acb5c75f6e67b8822ad8ba3c5bdc4fe */
  ResumePropagation(...args: rt.Keywords<{ propagationLevel: number }, ['propagationLevel']>): void;
  /** What handlers get from `GetEventObject`. It has no bearing on where the event goes.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a3460217d04c36393ab868ba453fde13d */
  SetEventObject(object: wx.Object | null): void;
  /** What handlers get from `GetEventObject`. It has no bearing on where the event goes.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a3460217d04c36393ab868ba453fde13d */
  SetEventObject(...args: rt.Keywords<{ object: wx.Object | null }, ['object']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_event.html#aa29fb7459d64602e09837fea1e516d27 */
  SetEventType(type: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_event.html#aa29fb7459d64602e09837fea1e516d27 */
  SetEventType(...args: rt.Keywords<{ type: number }, ['type']>): void;
  /** Handlers bound with an id or a `source` are matched against this.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#ab9973f687bfa8a60318d8d9bd629d0d4 */
  SetId(id: number): void;
  /** Handlers bound with an id or a `source` are matched against this.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#ab9973f687bfa8a60318d8d9bd629d0d4 */
  SetId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_event.html#ad4380dff3144a986cb960473051a1d8d */
  SetTimestamp(timeStamp?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_event.html#ad4380dff3144a986cb960473051a1d8d */
  SetTimestamp(...args: rt.Keywords<{ timeStamp?: number }, ['timeStamp']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_event.html#ac7a178c3c781c80f1308945042f76e7f */
  ShouldPropagate(): boolean;
  /** Lets the next handler, and the control's own behaviour, have the event too; without it, yours is the last. Throws after the handler's first `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a98eb20b76106f9a933c2eb3ee119f66c */
  Skip(skip?: boolean | 0 | 1): void;
  /** Lets the next handler, and the control's own behaviour, have the event too; without it, yours is the last. Throws after the handler's first `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a98eb20b76106f9a933c2eb3ee119f66c */
  Skip(...args: rt.Keywords<{ skip?: boolean | 0 | 1 }, ['skip']>): void;
  /** Keeps the event from the parents even if it is skipped. Gives the level for `ResumePropagation`. Throws after the handler's first `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a060a7d222404daff4d3cef30cddeaae3 */
  StopPropagation(): number;
  /** Where the event started, which may be a child of the window that you bound on. Null once that is gone. Cast it to its class.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a1ed12f8a9b61af6a76c6746cb8acfeae */
  GetEventObject(): wx.Object | null;
  /** Where the event started, which may be a child of the window that you bound on. Null once that is gone. Cast it to its class.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a1ed12f8a9b61af6a76c6746cb8acfeae */
  get EventObject(): wx.Object | null;
  set EventObject(value: wx.Object | null);
  /** A number to compare with `wx.EVT_BUTTON.typeId` or `wx.wxEVT_BUTTON`, not with the binder itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a01c89719ef6241a6e612a313a259c1c2 */
  get EventType(): number;
  set EventType(value: number);
  /** The id of the window, menu item, tool or timer that the event is from.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#ac5fa5c10d4845d903e58026a42b403c7 */
  get Id(): number;
  set Id(value: number);
  /** Whether the handler that ran last called `Skip`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#aa770dbcd0f1714ba097836af6534b4c5 */
  get Skipped(): boolean;
  /** In milliseconds from an arbitrary start, so only differences count. 0 for most events other than input.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a48662230971127737d2500cef7be549d */
  get Timestamp(): number;
  set Timestamp(value: number);
}

/** An event from a control or menu, which travels up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html */
export declare class CommandEvent extends Event {
  private readonly $CommandEvent;
  /** An event from a control or menu, which travels up to the parents. The type is a number, such as `wx.EVT_BUTTON.typeId`.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#aad941347872cd71fedcfc765fae7b2f7 */
  constructor(commandEventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** An event from a control or menu, which travels up to the parents. The type is a number, such as `wx.EVT_BUTTON.typeId`.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#aad941347872cd71fedcfc765fae7b2f7 */
  constructor(...args: rt.KeywordsAnywhere<{ commandEventType?: number; id?: number }, ['commandEventType', 'id']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#abdba7c3e93f0dbf99f5382e60e7a461a */
  GetExtraLong(): number;
  /** Depends on the sender: an item's index, 0 or 1 for a check box, or a slider's value.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a24ad2aab26646c762ca3092a7ffd5ccd */
  GetInt(): number;
  /** The index of the item in a choice, list box, combo box or radio box.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a93609c04b8fd7001259efb5d65645fe6 */
  GetSelection(): number;
  /** The chosen item's text, or for `EVT_TEXT` the control's whole text. Empty for buttons and menus.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a6aef039e72e358840a7c20da6473e9ae */
  GetString(): string;
  /** The new state of a check box, toggle button, or checkable menu item or tool. A `CheckListBox` has to be asked itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a3e5510a00ebb9fb5e7bf7dc5e89f3588 */
  IsChecked(): boolean;
  /** For a list box with several selections, false when the item has just been deselected.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a44f4144f027fcb7feadb4c23bcbfeb5f */
  IsSelection(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a13ac3c581b99d110bac2c6b74803d2df */
  SetExtraLong(extraLong: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a13ac3c581b99d110bac2c6b74803d2df */
  SetExtraLong(...args: rt.Keywords<{ extraLong: number }, ['extraLong']>): void;
  /** Also what `GetSelection` and `IsChecked` answer from.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#aeaed91ffb1d02f07d7ea40f029f95a7c */
  SetInt(intCommand: number): void;
  /** Also what `GetSelection` and `IsChecked` answer from.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#aeaed91ffb1d02f07d7ea40f029f95a7c */
  SetInt(...args: rt.Keywords<{ intCommand: number }, ['intCommand']>): void;
  /** Changes only the event, not its control.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a06ca56ac6680fe3b3178d8abd913d450 */
  SetString(string: string): void;
  /** Changes only the event, not its control.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a06ca56ac6680fe3b3178d8abd913d450 */
  SetString(...args: rt.Keywords<{ string: string }, ['string']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#abdba7c3e93f0dbf99f5382e60e7a461a */
  get ExtraLong(): number;
  set ExtraLong(value: number);
  /** Depends on the sender: an item's index, 0 or 1 for a check box, or a slider's value.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a24ad2aab26646c762ca3092a7ffd5ccd */
  get Int(): number;
  set Int(value: number);
  /** The index of the item in a choice, list box, combo box or radio box.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a93609c04b8fd7001259efb5d65645fe6 */
  get Selection(): number;
  /** The chosen item's text, or for `EVT_TEXT` the control's whole text. Empty for buttons and menus.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a6aef039e72e358840a7c20da6473e9ae */
  get String(): string;
  set String(value: string);
}

/** A command event about a change that the handler can veto.
 * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html */
export declare class NotifyEvent extends CommandEvent {
  private readonly $NotifyEvent;
  /** A command event about a change that the handler can veto.
   * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html#a4c97324fca04afe13beaa8a8a307ec7b */
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A command event about a change that the handler can veto.
   * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html#a4c97324fca04afe13beaa8a8a307ec7b */
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
  /** Most changes go ahead anyway, but dragging a tree's item starts only after this. Throws after the handler's first `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html#a7b23515f827b2ce1da1e6990d9aafe80 */
  Allow(): void;
  /** For the sender: false if a handler called `Veto`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html#a907334f4b322d93cf49304a939bba143 */
  IsAllowed(): boolean;
  /** Stops the change that a `…ING` or `BEGIN_…` event announces. Throws after the handler's first `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_notify_event.html#a49e4502414a11e273f51a34a21d2acd3 */
  Veto(): void;
}

/** The base for your own events that stay with the handler they are sent to.
 * @see https://docs.wxwidgets.org/3.2/classwx_event.html */
export declare class PyEvent extends Event {
  private readonly $PyEvent;
  /** The base for your own events that stay with the handler they are sent to. The id comes first here, unlike in `PyCommandEvent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#aaf2a5cf056d006859cea36689ba13d36 */
  constructor(id?: number, eventType?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The base for your own events that stay with the handler they are sent to. The id comes first here, unlike in `PyCommandEvent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event.html#aaf2a5cf056d006859cea36689ba13d36 */
  constructor(...args: rt.KeywordsAnywhere<{ id?: number; eventType?: number }, ['id', 'eventType']>);
}

/** The base for your own events that travel up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html */
export declare class PyCommandEvent extends CommandEvent {
  private readonly $PyCommandEvent;
  /** The base for your own events that travel up to the parents. Subclass it to add fields, and get the type from `wx.NewEventType()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#aad941347872cd71fedcfc765fae7b2f7 */
  constructor(eventType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The base for your own events that travel up to the parents. Subclass it to add fields, and get the type from `wx.NewEventType()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#aad941347872cd71fedcfc765fae7b2f7 */
  constructor(...args: rt.KeywordsAnywhere<{ eventType?: number; id?: number }, ['eventType', 'id']>);
}

/** Sees every event before its handlers do, once EvtHandler.AddFilter has installed it.
 * @see https://docs.wxwidgets.org/3.2/classwx_event_filter.html */
export declare class EventFilter extends rt.Wrapper {
  private readonly $EventFilter;
  /** Sees every event before its handlers do, once EvtHandler.AddFilter has installed it.
   * @see https://docs.wxwidgets.org/3.2/classwx_event_filter.html#a1bd4a99149877bdac06ec5e20c1b997c */
  constructor();
  /** Give `Event_Skip` to let the event go on. A destroy event goes on whatever you give.
   * @see https://docs.wxwidgets.org/3.2/classwx_event_filter.html#ae9aee87e6c6c7ff3df84e46a2e3b2c6a */
  FilterEvent(event: wx.Event): number;
  /** Give `Event_Skip` to let the event go on. A destroy event goes on whatever you give.
   * @see https://docs.wxwidgets.org/3.2/classwx_event_filter.html#ae9aee87e6c6c7ff3df84e46a2e3b2c6a */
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
  /** Keeps an event from the parents until it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_propagation_disabler.html#a4d74068643d2673cfd4c44850856f6e4 */
  constructor(event: wx.Event);
  /** Keeps an event from the parents until it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_propagation_disabler.html#a4d74068643d2673cfd4c44850856f6e4 */
  constructor(...args: rt.Keywords<{ event: wx.Event }, ['event']>);
}

/** Lowers an event's propagation level by one until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_propagate_once.html */
export declare class PropagateOnce extends rt.Wrapper {
  private readonly $PropagateOnce;
  /** Lowers an event's propagation level by one until it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_propagate_once.html#a5372c163eaacf6422edab504336cd58b */
  constructor(event: wx.Event);
  /** Lowers an event's propagation level by one until it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_propagate_once.html#a5372c163eaacf6422edab504336cd58b */
  constructor(...args: rt.Keywords<{ event: wx.Event }, ['event']>);
}

/** Anything that events can be bound to and sent to.
 * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html */
export declare class EvtHandler extends Object {
  private readonly $EvtHandler;
  /** Anything that events can be bound to and sent to.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a3f0166c4154227d05575b01eb2c8d4be */
  constructor();
  /** wx holds the filter until `RemoveFilter`. Throws if it has been added already.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7dc3c701781f4044372049de5004137e */
  static AddFilter(filter: wx.EventFilter): void;
  /** wx holds the filter until `RemoveFilter`. Throws if it has been added already.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7dc3c701781f4044372049de5004137e */
  static AddFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  /** Throws unless the filter has been added.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a67a57b759c447b121bf70a7c9804c8f2 */
  static RemoveFilter(filter: wx.EventFilter): void;
  /** Throws unless the filter has been added.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a67a57b759c447b121bf70a7c9804c8f2 */
  static RemoveFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  /** Runs the handlers now; `wx.PostEvent` queues instead. True if one of them did not skip. Their errors go to `App.OnError`, not to the caller.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a65968dd27f3aac7718f2dd6b2ddd5a08 */
  ProcessEvent(event: wx.Event): boolean;
  /** Runs the handlers now; `wx.PostEvent` queues instead. True if one of them did not skip. Their errors go to `App.OnError`, not to the caller.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a65968dd27f3aac7718f2dd6b2ddd5a08 */
  ProcessEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** Leaves out the parents and the App.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#ac0f5d2cb29a04c1f7f82eb6b351f79fb */
  ProcessEventLocally(event: wx.Event): boolean;
  /** Leaves out the parents and the App.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#ac0f5d2cb29a04c1f7f82eb6b351f79fb */
  ProcessEventLocally(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** The same as `ProcessEvent` here, since a handler's error never reaches the caller.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a8205cb1a5a00d8b550b3ead22266b16b */
  SafelyProcessEvent(event: wx.Event): boolean;
  /** The same as `ProcessEvent` here, since a handler's error never reaches the caller.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a8205cb1a5a00d8b550b3ead22266b16b */
  SafelyProcessEvent(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a6f643dbdcf8e914ae1c8b70dd305e6f2 */
  ProcessPendingEvents(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a6e7f9cf4ebd0623c1d94979855d096f8 */
  DeletePendingEvents(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7742d81c5eb7849a0ad75b9de8575153 */
  GetEvtHandlerEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a6de721ad9f331826a5c925d6008116e5 */
  GetNextHandler(): wx.EvtHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#abbf9904ea5108b816f5f4faab1a33db9 */
  GetPreviousHandler(): wx.EvtHandler | null;
  /** While it is off, events pass this object's handlers by. The window does not look disabled.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7388ae19c8657e5656471b658c320036 */
  SetEvtHandlerEnabled(enabled: boolean | 0 | 1): void;
  /** While it is off, events pass this object's handlers by. The window does not look disabled.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7388ae19c8657e5656471b658c320036 */
  SetEvtHandlerEnabled(...args: rt.Keywords<{ enabled: boolean | 0 | 1 }, ['enabled']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#ac0734578a8d929b8b0be440ce0b53ad6 */
  IsUnlinked(): boolean;
  /** An override sees each event ahead of the bound handlers; true ends its handling.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#ad4b0eac704dd005ac6a88fdb1e673c13 */
  TryBefore(event: wx.Event): boolean;
  /** An override sees each event ahead of the bound handlers; true ends its handling.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#ad4b0eac704dd005ac6a88fdb1e673c13 */
  TryBefore(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** An override sees what no handler took. Call `super`, or nothing reaches the parents.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a5e25fece1cb6cbc11fd1d41ec140319c */
  TryAfter(event: wx.Event): boolean;
  /** An override sees what no handler took. Call `super`, or nothing reaches the parents.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a5e25fece1cb6cbc11fd1d41ec140319c */
  TryAfter(...args: rt.Keywords<{ event: wx.Event }, ['event']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7742d81c5eb7849a0ad75b9de8575153 */
  get EvtHandlerEnabled(): boolean;
  set EvtHandlerEnabled(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a6de721ad9f331826a5c925d6008116e5 */
  get NextHandler(): wx.EvtHandler | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#abbf9904ea5108b816f5f4faab1a33db9 */
  get PreviousHandler(): wx.EvtHandler | null;
}
export interface EvtHandler {
  /** wx holds the filter until `RemoveFilter`. Throws if it has been added already.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7dc3c701781f4044372049de5004137e */
  AddFilter(filter: wx.EventFilter): void;
  /** wx holds the filter until `RemoveFilter`. Throws if it has been added already.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a7dc3c701781f4044372049de5004137e */
  AddFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
  /** Throws unless the filter has been added.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a67a57b759c447b121bf70a7c9804c8f2 */
  RemoveFilter(filter: wx.EventFilter): void;
  /** Throws unless the filter has been added.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a67a57b759c447b121bf70a7c9804c8f2 */
  RemoveFilter(...args: rt.Keywords<{ filter: wx.EventFilter }, ['filter']>): void;
}

/** A number that no other type has. Wrap it in a `PyEventBinder` for `Bind`. It needs no App.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__events.html#gac49cbd62a66ace1c0cc61eec8bd66f0c */
export declare function NewEventType(): number;
