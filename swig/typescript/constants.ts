/** A file's constants. Their values come from the installed wx at run time, by position in two lists. */
import type { InterfaceFile } from './model.js';

export class ConstantTable {
  readonly numbers: string[] = [];
  readonly strings: string[] = [];

  constructor(file: InterfaceFile) {
    const enums = [...file.enums, ...file.classes.flatMap((type) => type.enums)];
    const numbers = enums.flatMap(({ members }) => members.map(({ cppName }) => cppName));
    for (const { type, value } of file.constants) {
      if (type.name === 'wxString') this.strings.push(value);
      else if (type.name === 'Binder') numbers.push(...value.split(/\s+/));
      else if (type.name !== 'StringEnum') numbers.push(value);
    }
    this.numbers.push(...new Set(numbers));
  }

  placeOf(expression: string): number {
    return this.numbers.indexOf(expression);
  }

  /** The JavaScript expression for a C++ one. */
  number(expression: string): string {
    return `n[${this.placeOf(expression)}]`;
  }

  string(expression: string): string {
    return `s[${this.strings.indexOf(expression)}]`;
  }
}
