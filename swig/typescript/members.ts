/** Works out which overloads each method of a class offers, its bases' and mix-ins' included. */
import type { Api } from './api.js';
import { byName, type Class, type Overload } from './model.js';
import { signatureOf } from './types.js';

export interface Offered {
  readonly owner: Class;
  /** Its place among the owner's overloads of that name. */
  readonly index: number;
  readonly overload: Overload;
}

function declaredIn(owner: Class, name: string): Offered[] {
  return (byName(owner.methods).get(name) ?? []).map((overload, index) => ({ owner, index, overload }));
}

/** The names that the class's own prototype defines. */
export function ownMethodNames(api: Api, type: Class): string[] {
  return [...new Set([type, ...api.mixinsOf(type)].flatMap(({ methods }) => methods.map(({ name }) => name)))];
}

/**
 * C++ lets a subclass hide its base's overloads; a TypeScript subclass has to keep them. Those that would do harm
 * (another class's Create) or are of the other kind (static or not) are left out.
 */
export function offeredBy(api: Api, type: Class, name: string): Offered[] {
  const base = api.baseOf(type);
  const own = [type, ...api.mixinsOf(type)].flatMap((owner) => declaredIn(owner, name));
  const inherited = base === undefined ? [] : offeredBy(api, base, name);
  const [first] = own;
  if (first === undefined) return inherited;
  const seen = new Set<string>();
  return [...own, ...(name === 'Create' ? [] : inherited)].filter(({ overload }) => {
    const signature = signatureOf(api, overload);
    return overload.isStatic === first.overload.isStatic && !seen.has(signature) && Boolean(seen.add(signature));
  });
}
