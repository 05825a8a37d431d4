/** All the files together: what one class needs to know of the others. */
import { byName, type Class, type InterfaceFile, type Overload } from './model.js';

export interface Virtual {
  readonly slot: number;
  /** The most derived declaration. */
  readonly overload: Overload;
}

/** `export *` would silently drop a name that two files export. */
function requireUniqueNames(files: readonly InterfaceFile[]): void {
  const homes = new Map<string, string>();
  for (const { name: home, classes, functions, enums, constants } of files) {
    const named = [...classes, ...enums, ...enums.flatMap(({ members }) => members), ...constants];
    for (const name of [...named.flatMap(({ name }) => name ?? []), ...byName(functions).keys()]) {
      if (homes.has(name)) throw new Error(`${name} is declared in both ${homes.get(name)}.i and ${home}.i`);
      homes.set(name, home);
    }
  }
}

export class Api {
  readonly #classes = new Map<string, Class>();
  readonly #files = new Map<Class, InterfaceFile>();
  /** From each C++ name to the script's. */
  readonly #enums = new Map<string, string>();

  constructor(readonly files: readonly InterfaceFile[]) {
    requireUniqueNames(files);
    for (const file of files) {
      for (const { cppName, name } of file.enums) if (name !== undefined) this.#enums.set(cppName, name);
      for (const type of file.classes) {
        if (this.#classes.has(type.cppName)) throw new Error(`${type.cppName} is declared twice`);
        this.#classes.set(type.cppName, type);
        this.#files.set(type, file);
        for (const { cppName, name } of type.enums)
          if (name !== undefined) this.#enums.set(cppName, `${type.name}.${name}`);
      }
    }
  }

  findClass(cppName: string): Class | undefined {
    return this.#classes.get(cppName);
  }

  getClass(cppName: string): Class {
    const type = this.findClass(cppName);
    if (type === undefined) throw new Error(`no .i file declares the class ${cppName}`);
    return type;
  }

  findEnum(cppName: string): string | undefined {
    return this.#enums.get(cppName);
  }

  fileOf(type: Class): InterfaceFile {
    return this.#files.get(type) as InterfaceFile;
  }

  baseOf(type: Class): Class | undefined {
    return type.bases[0] === undefined ? undefined : this.getClass(type.bases[0]);
  }

  /** The class and its bases, most derived first. */
  lineage(type: Class): Class[] {
    const base = this.baseOf(type);
    return base === undefined ? [type] : [type, ...this.lineage(base)];
  }

  /** The class, its bases and its subclasses. */
  relativesOf(type: Class): Class[] {
    const subclasses = [...this.#classes.values()].filter((other) => this.lineage(other).slice(1).includes(type));
    return [...this.lineage(type), ...subclasses];
  }

  /** The classes whose methods are copied into this one. */
  mixinsOf(type: Class): Class[] {
    return type.bases.slice(1).flatMap((name) => this.lineage(this.getClass(name)));
  }

  /** Whether the class is mixed into another, or is a base of one that is. */
  isMixin(type: Class): boolean {
    return [...this.#classes.values()].some((other) => this.mixinsOf(other).includes(type));
  }

  /** A feature of the class, or of its nearest base that has it. */
  inherited(type: Class, feature: string): string | undefined {
    return this.lineage(type).find((ancestor) => ancestor.features[feature] !== undefined)?.features[feature];
  }

  /** Whether the class works without an App, as its nearest base that says either way does. */
  isHeadless(type: Class): boolean {
    const marked = this.lineage(type).find(({ features }) => features['headless'] ?? features['needs_app']);
    return marked?.features['headless'] !== undefined;
  }

  /** What a script may override, by name. A virtual has the same slot in every subclass. */
  virtualsOf(type: Class): Map<string, Virtual> {
    const base = this.baseOf(type);
    const virtuals = base === undefined ? new Map<string, Virtual>() : this.virtualsOf(base);
    for (const overload of type.methods.filter((method) => method.isVirtual)) {
      virtuals.set(overload.name, { slot: virtuals.get(overload.name)?.slot ?? virtuals.size, overload });
    }
    return virtuals;
  }
}
