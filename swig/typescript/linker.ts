/** Writes the expressions that call a file's functions, linking each to the addon the first time. */
import type { Api } from './api.js';
import type { Offered } from './members.js';
import type { Class, Overload } from './model.js';
import { signatureOf } from './types.js';

export class Linker {
  count = 0;

  constructor(private readonly api: Api) {}

  method(type: Class, name: string, offered: readonly Offered[], call = 'this, a'): string {
    const overloads = offered.map(({ overload }) => overload);
    const isStatic = overloads.every((overload) => overload.isStatic);
    const slot = isStatic ? undefined : this.api.virtualsOf(type).get(name)?.slot;
    const isCreate = name === 'Create' && !isStatic && this.api.inherited(type, 'owner') === 'wx';
    const isHeadless = this.api.isHeadless(type) && !overloads.some(({ features }) => features['needs_app']);
    const options = [
      ...this.#options(overloads, isHeadless),
      ...(isCreate ? ['creates: true'] : []),
      ...(slot === undefined ? [] : [`slot: ${slot}`]),
    ];
    const signatures = offered.map(({ owner, index, overload }) => {
      const origin = owner === type ? '' : `${owner.name}.${name}#${index}@`;
      return origin + signatureOf(this.api, overload);
    });
    return this.#link(`${type.name}.${name}`, options, signatures, call);
  }

  function(name: string, overloads: readonly Overload[], call = 'null, a'): string {
    return this.#link(
      name,
      this.#options(overloads, false),
      overloads.map((overload) => signatureOf(this.api, overload)),
      call,
    );
  }

  #options(overloads: readonly Overload[], isHeadless: boolean): string[] {
    const has = (feature: string): boolean => overloads.some(({ features }) => features[feature] !== undefined);
    return [
      ...(overloads.every(({ isStatic }) => isStatic) ? ['static: true'] : []),
      ...(isHeadless || has('headless') ? ['headless: true'] : []),
      ...(has('early') ? ['early: true'] : []),
    ];
  }

  #link(name: string, options: readonly string[], signatures: readonly string[], call: string): string {
    const list = signatures.map((signature) => `'${signature}'`).join(', ');
    const place = this.count++;
    // Two call sites, so that the first only ever sees the final function, and V8 inlines it.
    return `m[${place}] ? m[${place}](${call}) : rt.link(m, ${place}, '${name}', [${list}]${options.length > 0 ? `, { ${options.join(', ')} }` : ''})(${call})`;
  }
}
