/** Ends the DCs made in a paint handler when it returns, as Python's reference counts would. */
import type { Wrapper } from './wrapper.js';

const scopes: Wrapper[][] = [];

export function isScopeOpen(): boolean {
  return scopes.length > 0;
}

export function joinScope(wrapper: Wrapper): void {
  scopes.at(-1)?.push(wrapper);
}

export function inScope<T>(work: () => T): T {
  const members: Wrapper[] = [];
  scopes.push(members);
  try {
    return work();
  } finally {
    scopes.pop();
    for (const wrapper of members.reverse()) wrapper[Symbol.dispose]();
  }
}
