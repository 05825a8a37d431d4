// Chooses among the readings of a line, by what the files have shown of the whole list.
import type { Reading } from './encodings.js';

/** All the items that share the highest score. */
export function best<T>(items: readonly T[], score: (item: T) => number): T[] {
  const top = Math.max(...items.map(score));
  return items.filter((item) => score(item) === top);
}

export class Judge {
  readonly #votes = new Map<string, number>();
  /** Lists that were joined or edited have lines in several. */
  readonly inUse = new Set<string>();

  /** Takes, for each entry that tells encodings apart, the readings that lead to its file. */
  constructor(evidence: readonly (readonly Reading[])[]) {
    for (const { encoding } of evidence.flat()) this.#votes.set(encoding, this.#votesFor(encoding) + 1);
    for (const { encoding } of evidence.flatMap((readings) => this.amongFound(readings))) this.inUse.add(encoding);
  }

  /** Those of an entry's readings that also explain the most other entries. */
  amongFound<T extends Reading>(readings: readonly T[]): T[] {
    return preferUtf8(best(readings, ({ encoding }) => this.#votesFor(encoding)));
  }

  /** The readings that remain possible for a line that no file explains, the likeliest first. */
  amongUnknown<T extends Reading>(readings: readonly T[]): T[] {
    const possible = preferUtf8(best(readings, ({ encoding }) => Number(this.inUse.has(encoding))));
    return possible.sort((a, b) => this.#votesFor(b.encoding) - this.#votesFor(a.encoding));
  }

  #votesFor(encoding: string): number {
    return this.#votes.get(encoding) ?? 0;
  }
}

const preferUtf8 = <T extends Reading>(readings: T[]): T[] => best(readings, ({ encoding }) => +(encoding === 'UTF-8'));

/** A sentence, if the readings that remain do not agree. */
export function doubtAbout(what: string, [chosen, ...others]: readonly Reading[]): string | undefined {
  const rival = others.find(({ text }) => text !== chosen?.text);
  if (!chosen || !rival) return undefined;
  const choice = `"${chosen.text}" (${chosen.encoding}) may be "${rival.text}" (${rival.encoding})`;
  return `No file settles the encoding of this ${what}: ${choice}.`;
}
