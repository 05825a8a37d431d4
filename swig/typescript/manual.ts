/** Where wx's manual describes each class, method and function, from the table that scripts/manual.mjs writes. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './inputs.js';

export const manualTable = 'swig/help/manual.txt';
const site = 'https://docs.wxwidgets.org/3.2/';

interface Entry {
  readonly url: string;
  /** Listed only for an overloaded function. */
  readonly parameters: readonly string[];
}

/** The overload that shares most parameters with ours. Where wxPython has renamed them, their number decides. */
function closest(entries: readonly Entry[], ours: readonly string[]): Entry | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/_$/, '');
  const names = new Set(ours.map(plain));
  const likeness = ({ parameters }: Entry): number =>
    2 * parameters.filter((name) => names.has(plain(name))).length - Math.abs(parameters.length - ours.length);
  return entries.toSorted((a, b) => likeness(b) - likeness(a))[0];
}

export class Manual {
  readonly #pages = new Map<string, { readonly url: string; readonly ancestors: readonly string[] }>();
  /** Under `wxClass::Method` or `wxFunction`. */
  readonly #entries = new Map<string, Entry[]>();

  constructor() {
    let [url, scope] = ['', ''];
    for (const line of readFileSync(join(root, manualTable), 'utf8').split('\n')) {
      const [first = '', second, ...rest] = line.trim().split(' ');
      if (first === '' || first === '#') continue;
      if (line.startsWith(' ')) {
        const entry = { url: `${url}#${second}`, parameters: rest };
        this.#entries.set(scope + first, [...(this.#entries.get(scope + first) ?? []), entry]);
      } else {
        [url, scope] = [`${site}${first}.html`, second === undefined ? '' : `${second}::`];
        this.#pages.set(second ?? first, { url, ancestors: rest });
      }
    }
  }

  /** The page of a class, by its C++ name, or a page of functions, by its own. */
  page(name: string): string | undefined {
    return this.#pages.get(name)?.url;
  }

  /** The entry of a `wxFunction`, or of a `wxClass::Method`, which the class may inherit. */
  entry(name: string, parameters: readonly string[]): string | undefined {
    const [, owner = '', member] = /^(.*)::(\w+)$/.exec(name) ?? [];
    const inherited = this.#pages.get(owner)?.ancestors.map((ancestor) => `${ancestor}::${member}`) ?? [];
    const entries = [name, ...inherited].map((key) => this.#entries.get(key)).find(Boolean);
    return closest(entries ?? [], parameters)?.url;
  }
}
