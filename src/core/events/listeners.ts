/** The handlers bound to each object. They are held here, not in C++, so that the collector sees their cycles. */
import { Listen } from '../../../generated/ts/core/dispatch.js';
import type { Event, EvtHandler } from '../../../generated/ts/core/event.js';
import { ID_ANY } from '../../../generated/ts/core/ids.js';
import { wxEVT_PAINT } from '../../../generated/ts/core/window_events.js';
import { report, runGuarded } from '../runtime/errors.js';
import { setEventDispatcher } from '../runtime/index.js';
import { endLoan, type Loan } from '../runtime/lent-events.js';
import { takeLentEvent, takeObject } from '../runtime/registry.js';
import { inScope } from '../runtime/scope.js';
import { stream } from '../runtime/stream.js';
import { handles } from '../runtime/wrapper.js';

export type Handler = (event: never) => unknown;

interface Binding {
  readonly handler: Handler;
  readonly id: number;
  readonly id2: number;
  older: Binding | undefined;
  newer: Binding | undefined;
  isBound: boolean;
}

const ANY: number = ID_ANY;

function covers({ id, id2 }: Binding, eventId: number): boolean {
  return id === ANY || (id2 === ANY ? eventId === id : eventId >= id && eventId <= id2);
}

/** One object's handlers for one event type. */
export class Listeners {
  /** They see every event first, and cannot stop it. */
  readonly observers = new Set<(event: Event) => void>();
  #newest: Binding | undefined;
  readonly #byHandler = new Map<Handler, Binding[]>();

  add(handler: Handler, id: number, id2: number): void {
    const binding: Binding = { handler, id, id2, older: this.#newest, newer: undefined, isBound: true };
    if (this.#newest !== undefined) this.#newest.newer = binding;
    this.#newest = binding;
    const siblings = this.#byHandler.get(handler);
    if (siblings === undefined) this.#byHandler.set(handler, [binding]);
    else siblings.push(binding);
  }

  /** Removes the newest binding with these ids, of any handler if none is given. */
  remove(handler: Handler | undefined, id: number, id2: number): boolean {
    const matches = (binding: Binding): boolean => binding.id === id && (id2 === ANY || binding.id2 === id2);
    let binding = handler === undefined ? this.#newest : this.#byHandler.get(handler)?.findLast(matches);
    while (binding !== undefined && !matches(binding)) binding = binding.older;
    if (binding === undefined) return false;

    // It keeps its own link, for a dispatch that is standing on it.
    binding.isBound = false;
    if (binding.older !== undefined) binding.older.newer = binding.newer;
    if (binding.newer === undefined) this.#newest = binding.older;
    else binding.newer.older = binding.older;
    const siblings = this.#byHandler.get(binding.handler) ?? [];
    siblings.splice(siblings.lastIndexOf(binding), 1);
    if (siblings.length === 0) this.#byHandler.delete(binding.handler);
    return true;
  }

  /** Newest first, for as long as each calls Skip. False if none took the event. */
  deliver(target: object, event: Event, id: number, isPaint: boolean): boolean {
    if (this.observers.size > 0) for (const observer of [...this.observers]) observer(event);
    let delivered = false;
    for (let binding = this.#newest; binding !== undefined; binding = binding.older) {
      if (!binding.isBound || !covers(binding, id)) continue;
      if (delivered) {
        if (!event.GetSkipped()) break;
        event.Skip(false);
      }
      delivered = true;
      const { handler } = binding;
      if (isPaint)
        inScope(() => {
          runGuarded(handler, target, event as never);
        });
      else runGuarded(handler, target, event as never);
    }
    return delivered;
  }
}

const listenersByTarget = new WeakMap<object, Map<number, Listeners>>();

export function findListeners(target: object, type: number): Listeners | undefined {
  return listenersByTarget.get(target)?.get(type);
}

/** Binding is allowed before a window's Create(), so the window passes for created meanwhile. */
function listen(target: EvtHandler, type: number): void {
  const handle = handles.get(target);
  if (handle < 0) handles.set(target, -handle);
  try {
    Listen(target, type);
  } finally {
    if (handle < 0) handles.set(target, handle);
  }
}

export function listenersOf(target: EvtHandler, type: number): Listeners {
  let listeners = findListeners(target, type);
  if (listeners === undefined) {
    listen(target, type);
    const byType = listenersByTarget.get(target) ?? new Map<number, Listeners>();
    listenersByTarget.set(target, byType.set(type, (listeners = new Listeners())));
  }
  return listeners;
}

// The other half is Forwarder in src/native/runtime/events.cpp.
setEventDispatcher((target, batch) => {
  stream.beginReading(undefined);
  // As integers they need no box, and are quick to find in a Map.
  const type = stream.take() | 0;
  const id = stream.take() | 0;
  let loan: Loan | undefined;
  let isHandled = false;
  try {
    if (batch !== undefined) loan = takeLentEvent(batch);
    const event = (loan?.event ?? takeObject()) as Event;
    isHandled = findListeners(target, type)?.deliver(target, event, id, type === wxEVT_PAINT) ?? false;
  } catch (error) {
    report(error);
  } finally {
    if (loan !== undefined) endLoan(loan);
  }
  stream.numbers[0] = isHandled ? 1 : 0;
  return loan?.event;
});
