import { describe } from './errors.js';

declare const eventClass: unique symbol;

/** What `Bind` takes: one or more event types, and the class of their events. */
export class PyEventBinder<E = never> {
  declare readonly [eventClass]?: E;
  /** The event types that it binds. */
  readonly evtType: readonly number[];
  /** How many ids the event's C++ macro takes. Bind accepts ids for any event. */
  readonly expectedIDs: number;

  /**
   * Makes what `Bind` takes, from `wx.NewEventType()`. Name your event's class as the type argument.
   * @see https://docs.wxpython.org/wx.PyEventBinder.html
   */
  constructor(evtType: number | readonly number[], expectedIDs = 0) {
    const types: readonly unknown[] = Array.isArray(evtType) ? evtType : [evtType];
    if (types.length === 0 || !types.every(Number.isInteger)) {
      throw new TypeError(
        `new PyEventBinder: evtType must be an event type or an array of them, not ${describe(evtType)}`,
      );
    }
    this.evtType = types.slice() as number[];
    this.expectedIDs = expectedIDs;
  }

  /** The first of its event types. */
  get typeId(): number {
    return this.evtType[0] as number;
  }
}

const names = new Map<unknown, string>();

/** A generated binder. Of those for one event type, the one with the shortest name gives the type its name. */
export function binder<E>(name: string, types: readonly [number, ...number[]], ids: number): PyEventBinder<E> {
  if (types.length === 1 && name.length < (names.get(types[0])?.length ?? Infinity)) names.set(types[0], name);
  return new PyEventBinder(types, ids);
}

export function eventTypeName(type: unknown): string | undefined {
  return names.get(type);
}
