/** Bind and Unbind, and their older forms Connect and Disconnect. */
import { EvtHandler, wxEVT_NULL, type Event } from '../../../generated/ts/core/event.js';
import { ID_ANY } from '../../../generated/ts/core/ids.js';
import { warnOfLostThis } from './bound-methods.js';
import { isIdRef, type WindowIDRef } from './id-ref.js';
import { findListeners, listenersOf, type Handler } from './listeners.js';
import { requireBinder, requireFunction, requireLiving } from '../runtime/requirements.js';
import type { PyEventBinder } from '../runtime/binder.js';
import { extend } from '../runtime/classes.js';
import { refusal } from '../runtime/codec.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { whole } from '../values/tuple.js';

/** A window, menu item, tool or timer: whatever has the id that its events carry. An id from NewIdRef will do too. */
export type EventSource = { GetId(): number } | WindowIDRef;

/** `this` is the object that Bind was called on. A handler may be async. */
export type EventHandler<E, This = EvtHandler> = (this: This, event: E) => unknown;

interface Filter {
  source?: EventSource | null;
  id?: number;
  id2?: number;
}

interface Connection {
  id: number;
  lastId?: number;
  eventType?: number;
  func?: Handler | null;
}

const connectionNames = ['id', 'lastId', 'eventType', 'func'];
const connectedTypes = new WeakMap<EvtHandler, Set<number>>();

declare module '../../../generated/ts/core/event.js' {
  interface EvtHandler {
    /**
     * Calls `handler` for each such event, or only for those from `source`, with the id `id`, or with an id from
     * `id` to `id2`. The newest handler runs first, and the event goes on only if it calls `Skip()`.
     * A handler of null is Unbind.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a0f30c8fa5583b4a5f661897d63de3b62
     */
    Bind<E extends Event>(
      event: PyEventBinder<E>,
      handler: EventHandler<NoInfer<E>, this> | null,
      source?: EventSource | null,
      id?: number,
      id2?: number,
    ): void;
    /**
     * The newest handler runs first, and the event goes on only if it calls `Skip()`. A handler of null is Unbind.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a0f30c8fa5583b4a5f661897d63de3b62
     */
    Bind<E extends Event>(
      event: PyEventBinder<E>,
      handler: EventHandler<NoInfer<E>, this> | null,
      ...filter: Keywords<Filter, ['source', 'id', 'id2']>
    ): void;
    /**
     * The newest handler runs first, and the event goes on only if it calls `Skip()`. A handler of null is Unbind.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a0f30c8fa5583b4a5f661897d63de3b62
     */
    Bind<E extends Event>(
      event: PyEventBinder<E>,
      keywords: Filter & { handler: EventHandler<NoInfer<E>, never> | null },
    ): void;
    /**
     * Undoes the newest Bind with the same event and ids, and with the same handler if one is given.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a2b7df8272075a96daea78cdd799c00da
     */
    Unbind(
      event: PyEventBinder<Event>,
      ...filter: Keywords<Filter & { handler?: Handler | null }, ['source', 'id', 'id2', 'handler']>
    ): boolean;
    /**
     * Bind, for a bare event type.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a78719e8b82c9f9c6e4056b3449df1943
     */
    Connect(id: number, lastId: number, eventType: number, func: EventHandler<Event, this>): void;
    /**
     * Undoes the newest Connect that matches. `wx.wxEVT_NULL` stands for any event type.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a16a6f823853e4b74b43dd9a2cf3abee6
     */
    Disconnect(...args: Keywords<Connection, ['id', 'lastId', 'eventType', 'func']>): boolean;
  }
}

function idsOf(caller: string, source: unknown, id: unknown = ID_ANY, id2: unknown = ID_ANY): [number, number] {
  if (isIdRef(source)) {
    id = source;
  } else if (source !== undefined && source !== null) {
    if (typeof (source as { GetId?: unknown }).GetId !== 'function') {
      throw refusal({ expected: 'an object with a GetId method, or null' }, source, `${caller}: source`);
    }
    id = (source as { GetId(): unknown }).GetId();
  }
  return [whole(id, `${caller}: id`), whole(id2, `${caller}: id2`)];
}

extend(EvtHandler, {
  Bind(...args: unknown[]): void {
    const caller = 'EvtHandler.Bind';
    const [event, handler, source, id, id2] = positional(caller, ['event', 'handler', 'source', 'id', 'id2'], args);
    requireLiving(this, EvtHandler, `${caller}: this object`);
    requireBinder(event, `${caller}: event`);
    const ids = idsOf(caller, source, id, id2);
    if (handler === null) {
      for (const type of event.evtType) findListeners(this, type)?.remove(undefined, ...ids);
      return;
    }
    requireFunction(handler, `${caller}: handler`);
    warnOfLostThis(this, handler);
    for (const type of event.evtType) listenersOf(this, type).add(handler, ...ids);
  },

  Unbind(...args: unknown[]): boolean {
    const caller = 'EvtHandler.Unbind';
    const [event, source, id, id2, given] = positional(caller, ['event', 'source', 'id', 'id2', 'handler'], args);
    requireLiving(this, EvtHandler, `${caller}: this object`);
    requireBinder(event, `${caller}: event`);
    const handler = given ?? undefined;
    if (handler !== undefined) requireFunction(handler, `${caller}: handler`);
    const ids = idsOf(caller, source, id, id2);
    return event.evtType.map((type) => findListeners(this, type)?.remove(handler, ...ids)).includes(true);
  },

  Connect(...args: unknown[]): void {
    const caller = 'EvtHandler.Connect';
    const [id, lastId, eventType, func] = positional(caller, connectionNames, args);
    requireLiving(this, EvtHandler, `${caller}: this object`);
    requireFunction(func, `${caller}: func`);
    warnOfLostThis(this, func);
    const type = whole(eventType, `${caller}: eventType`);
    listenersOf(this, type).add(func, whole(id, `${caller}: id`), whole(lastId, `${caller}: lastId`));
    connectedTypes.set(this, (connectedTypes.get(this) ?? new Set<number>()).add(type));
  },

  Disconnect(...args: unknown[]): boolean {
    const caller = 'EvtHandler.Disconnect';
    const [id, lastId = ID_ANY, eventType = wxEVT_NULL, given] = positional(caller, connectionNames, args);
    requireLiving(this, EvtHandler, `${caller}: this object`);
    const func = given ?? undefined;
    if (func !== undefined) requireFunction(func, `${caller}: func`);
    const ids = [whole(id, `${caller}: id`), whole(lastId, `${caller}: lastId`)] as const;
    const types = eventType === wxEVT_NULL ? connectedTypes.get(this) : [whole(eventType, `${caller}: eventType`)];
    return [...(types ?? [])].some((type) => findListeners(this, type)?.remove(func, ...ids));
  },
});
