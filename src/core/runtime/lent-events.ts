/**
 * The wrappers of the events that wx lends to handlers. Few are used once their handlers have returned, so the addon is
 * not told of one until that happens. src/native/runtime/event_copies.h is the other half.
 */
import { addon } from './addon.js';
import { noteSweepDue } from './collection.js';
import { handles, setHandleFinder, type Wrapper } from './wrapper.js';

export interface Loan {
  readonly event: Wrapper;
  /** Valid until the handlers have returned, and then the key of the copy. */
  readonly handle: number;
  /** Keeps the copy from being freed. */
  readonly batch: object;
  outer: Loan | undefined;
}

// A subclass of this adds its private fields to the given object, at a fraction of the cost of a WeakMap.
const Existing = function (object: object) {
  return object;
} as unknown as new (object: object) => object;

class LentEvent extends Existing {
  #loan: Loan | undefined;

  constructor(loan: Loan) {
    super(loan.event);
    this.#loan = loan;
  }

  static claimCopy(wrapper: Wrapper): number {
    if (!(#loan in wrapper) || wrapper.#loan === undefined) return 0;
    const handle = addon.claimEvent(wrapper.#loan.handle, wrapper.#loan.batch);
    handles.set(wrapper, handle);
    wrapper.#loan = undefined;
    if (addon.attach(handle, wrapper)) noteSweepDue();
    return handle;
  }
}
setHandleFinder(LentEvent.claimCopy);

let innermost: Loan | undefined;

export function beginLoan(event: Wrapper, handle: number, batch: object): Loan {
  const loan: Loan = { event, handle, batch, outer: innermost };
  new LentEvent(loan);
  handles.set(event, handle);
  return (innermost = loan);
}

/** From here on, asking for the event's handle claims its copy. */
export function endLoan(loan: Loan): void {
  innermost = loan.outer;
  loan.outer = undefined;
  handles.set(loan.event, 0);
}

/** The wrapper of an event that a handler has passed back to wx. */
export function findLentEvent(handle: number): Wrapper | undefined {
  let loan = innermost;
  while (loan !== undefined && loan.handle !== handle) loan = loan.outer;
  return loan?.event;
}
