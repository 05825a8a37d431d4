/** Tells the library's classes from a program's own. */
import { isGenerated } from './registry.js';

const written = new Set<unknown>();

/** Each exported class that is written in TypeScript calls this, if programs have reason to extend it. */
export function markAsLibrary(type: object): void {
  written.add(type);
}

/** The prototypes of the program's own classes that the object is an instance of, most derived first. */
export function ownPrototypesOf(object: object): object[] {
  const prototypes: object[] = [];
  for (
    let next = Object.getPrototypeOf(object) as object | null;
    next !== null;
    next = Object.getPrototypeOf(next) as object | null
  ) {
    const type: unknown = Object.getOwnPropertyDescriptor(next, 'constructor')?.value;
    if (written.has(type) || isGenerated(type) || Object.getPrototypeOf(next) === null) break;
    prototypes.push(next);
  }
  return prototypes;
}
