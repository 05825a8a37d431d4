/** One C++ overload: its parameters, and how to put a call to it in the stream. */
import type { Codec, Leniency } from './codec.js';
import { codecNamed } from './codecs.js';
import { stream } from './stream.js';

export const MATCHED = -1;

export class Signature {
  readonly names: string[] = [];
  readonly codecs: Codec[] = [];
  readonly result: Codec;
  /** The parameters before this position have no default. */
  readonly required: number = 0;

  /** `text` is `result name:codec optional=codec`, as swig/typescript/types.ts writes it. */
  constructor(text: string) {
    const [result = '', ...parameters] = text.split(' ');
    this.result = codecNamed(result);
    for (const parameter of parameters) {
      const [name = '', codec = ''] = parameter.split(/[:=]/);
      this.names.push(name);
      this.codecs.push(codecNamed(codec));
      if (parameter.includes(':')) this.required = this.names.length;
    }
  }

  /**
   * Writes the arguments, and a bit for each one given in the stream's second number.
   * Returns MATCHED, or the position of the first that does not fit.
   */
  write(values: readonly unknown[], leniency: Leniency): number {
    const { codecs, required } = this;
    const count = values.length > required ? values.length : required;
    let given = 0;
    for (let i = 0; i < count; i++) {
      const value = i < values.length ? values[i] : undefined;
      if (value === undefined) {
        if (i < required) return i;
      } else if (i < codecs.length && (codecs[i] as Codec).write(value, leniency)) {
        given |= 1 << i;
      } else {
        return i;
      }
    }
    stream.numbers[1] = given;
    return MATCHED;
  }

  toString(): string {
    return `(${this.names.map((name, i) => (i < this.required ? name : `${name}?`)).join(', ')})`;
  }
}
