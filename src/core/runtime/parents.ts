/** Refuses a parent that has nowhere to put a child, on which wx would crash. */
import { addon } from './addon.js';
import { describe } from './errors.js';
import { isKeywordObject } from './keywords.js';
import { classNamed } from './registry.js';
import { handles } from './wrapper.js';

const isA = (object: unknown, name: string): boolean =>
  Object.prototype.isPrototypeOf.call(classNamed(name).type.prototype, object as object);

/** Takes the arguments of a constructor or Create(). Those of a child window all start with the parent. */
export function requireRoomInParent(caller: string, self: unknown, [first]: readonly unknown[]): void {
  // Asking for the handle of undefined would cost an exception, for each window that is made in two steps.
  if (first === undefined || !isA(self, 'Window') || isA(self, 'NonOwnedWindow')) return;
  const parent = isKeywordObject(first) ? first['parent'] : first;
  const handle = handles.get(parent);
  if (handle > 0 && addon.refusesChildren(handle)) {
    throw new Error(`${caller}: parent is ${describe(parent)}, which cannot hold other windows`);
  }
}
