/** Copying and posting events, with the subclass and the fields that a script gave them. */
import { QueueCall } from '../../../generated/ts/core/dispatch.js';
import { CommandEvent, Event, EvtHandler } from '../../../generated/ts/core/event.js';
import { CloneEvent, DeliverPosted, ItemDataOf } from '../../../generated/ts/core/posting.js';
import { requireLiving } from '../runtime/requirements.js';
import { extend } from '../runtime/classes.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { generatedClassOf } from '../runtime/registry.js';
import { IsAlive } from '../runtime/wrapper.js';

declare module '../../../generated/ts/core/event.js' {
  interface Event {
    /**
     * A copy of the same class, with a shallow copy of the fields. Override it to copy #private ones too.
     * @see https://docs.wxwidgets.org/3.2/classwx_event.html#a1458e0e59752bd8753ec20cb719e088b
     */
    Clone(): Event;
  }
  interface CommandEvent {
    /**
     * The data of the item that the event is about, or what SetClientData stored, or null.
     * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a3d41eef5b753ff2fd0b822bd1e0c6af9
     */
    GetClientData(): unknown;
    /**
     * Any value, which goes with the event when it is posted.
     * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a1778d16766134e08cafcdb49b06855ce
     */
    SetClientData(data: unknown): void;
    /**
     * The same as GetClientData.
     * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a48e7b34762b82cdc9d1b5d58d1e6a17f
     */
    GetClientObject(): unknown;
    /**
     * The same as SetClientData.
     * @see https://docs.wxwidgets.org/3.2/classwx_command_event.html#a752e5a0fb8992b062c4dec6866171586
     */
    SetClientObject(data: unknown): void;
    ClientData: unknown;
  }
  interface EvtHandler {
    /**
     * Has the event processed later, as it is now.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a0737c6d2cbcd5ded4b1ecdd53ed0def3
     */
    AddPendingEvent(...args: Keywords<{ event: Event }, ['event']>): void;
    /**
     * The same as AddPendingEvent.
     * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#acffd03bf407a856166ea71ef0318b59a
     */
    QueueEvent(...args: Keywords<{ event: Event }, ['event']>): void;
  }
}

const clientData = new WeakMap<Event, unknown>();

function copyOf(event: Event): Event {
  const copy = CloneEvent(event);
  Object.setPrototypeOf(copy, Object.getPrototypeOf(event) as object);
  if (clientData.has(event)) clientData.set(copy, clientData.get(event));
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(event));
}

function stateOf(event: Event): unknown[] {
  const isCommand = event instanceof CommandEvent;
  return [
    ...[event.GetEventType(), event.GetId(), event.GetEventObject(), event.ShouldPropagate()],
    ...(isCommand ? [event.GetInt(), event.GetString(), event.GetExtraLong(), event.GetClientData()] : []),
    ...Reflect.ownKeys(event).flatMap((key): unknown[] => [key, Reflect.get(event, key)]),
  ];
}

function isUnchanged(event: Event, copy: Event): boolean {
  if (!IsAlive(event)) return false;
  const [now, then] = [stateOf(event), stateOf(copy)];
  return now.length === then.length && now.every((item, index) => Object.is(item, then[index]));
}

function post(caller: string, target: unknown, event: unknown): void {
  requireLiving(target, EvtHandler, `${caller}: dest`);
  requireLiving(event, Event, `${caller}: event`);
  const copy = event.Clone();
  requireLiving(copy, Event, `${caller}: the result of Clone`);
  // No copy can have a subclass's #private fields, so the event itself is sent unless it has changed by then.
  const isOfSubclass = generatedClassOf(event.constructor).type !== (event.constructor as unknown);
  const prefersOriginal = isOfSubclass && event.Clone === Event.prototype.Clone;
  QueueCall(target, () => {
    if (IsAlive(target)) DeliverPosted(target, prefersOriginal && isUnchanged(event, copy) ? event : copy);
  });
}

type Posting = Keywords<{ dest: EvtHandler; event: Event }, ['dest', 'event']>;

/**
 * Has `dest` process the event, as it is now, once the events already pending have been handled.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__events.html#ga0cf60a1ad3a5f1e659f7ae591570f58d
 */
export function PostEvent(...args: Posting): void {
  const [dest, event] = positional('PostEvent', ['dest', 'event'], args);
  post('PostEvent', dest, event);
}

/**
 * The same as PostEvent.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__events.html#gae921d7bd0e52fedbf3f253d2c408bce1
 */
export function QueueEvent(...args: Posting): void {
  const [dest, event] = positional('QueueEvent', ['dest', 'event'], args);
  post('QueueEvent', dest, event);
}

extend(Event, {
  Clone(): Event {
    requireLiving(this, Event, 'Event.Clone: this object');
    return copyOf(this);
  },
});

extend(CommandEvent, {
  GetClientData(): unknown {
    return clientData.has(this) ? clientData.get(this) : ItemDataOf(this);
  },
  SetClientData(data: unknown): void {
    clientData.set(this, data ?? null);
  },
  GetClientObject(): unknown {
    return this.GetClientData();
  },
  SetClientObject(data: unknown): void {
    this.SetClientData(data);
  },
  get ClientData(): unknown {
    return this.GetClientData();
  },
  set ClientData(data: unknown) {
    this.SetClientData(data);
  },
});

extend(EvtHandler, {
  AddPendingEvent(...args: unknown[]): void {
    post('EvtHandler.AddPendingEvent', this, positional('EvtHandler.AddPendingEvent', ['event'], args)[0]);
  },
  QueueEvent(...args: unknown[]): void {
    post('EvtHandler.QueueEvent', this, positional('EvtHandler.QueueEvent', ['event'], args)[0]);
  },
});
