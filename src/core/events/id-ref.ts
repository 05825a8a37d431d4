/** Ids that nothing else uses. */
import { IdManager } from '../../../generated/ts/core/ids.js';
import { whole } from '../values/tuple.js';

declare const reserved: unique symbol;

/** A plain number, so that `===` and `switch` work on it. Unlike other numbers it can also be Bind's `source`. */
export type WindowIDRef = number & { readonly [reserved]: true };

const idRefs = new Set<unknown>();

export function isIdRef(value: unknown): value is WindowIDRef {
  return idRefs.has(value);
}

/**
 * A new id, as a plain number that can also be Bind's `source`; an array of them if `count` is more than 1.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8175da594e6045635a1d1cfe775cdddb
 */
export function NewIdRef(count?: 1): WindowIDRef;
/**
 * A new id, as a plain number that can also be Bind's `source`; an array of them if `count` is more than 1.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8175da594e6045635a1d1cfe775cdddb
 */
export function NewIdRef(count: number): WindowIDRef[];
export function NewIdRef(count = 1): WindowIDRef | WindowIDRef[] {
  const length = whole(count, 'NewIdRef: count');
  const first = IdManager.ReserveId(length);
  const ids = Array.from({ length }, (_, offset) => (first + offset) as WindowIDRef);
  for (const id of ids) idRefs.add(id);
  return length === 1 ? (first as WindowIDRef) : ids;
}
