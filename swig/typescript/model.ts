/** The API as SWIG wrapped it. Every emitter works from this. */

/** A C++ type, without its const qualifiers. */
export interface CppType {
  readonly name: string;
  readonly templateArguments: readonly CppType[];
  readonly indirection: '' | '*' | '&';
  readonly isConst: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly type: CppType;
  /** The C++ expression. */
  readonly defaultValue: string | undefined;
}

export type Features = Readonly<Record<string, string | undefined>>;

/** One C++ overload of a function, method or constructor, or one accessor of a field. */
export interface Overload {
  /** The script's name for it. */
  readonly name: string;
  readonly cppName: string;
  readonly wrapper: string;
  readonly parameters: readonly Parameter[];
  readonly result: CppType;
  readonly isStatic: boolean;
  readonly isConst: boolean;
  readonly isVirtual: boolean;
  readonly isPure: boolean;
  readonly features: Features;
}

export interface Field {
  readonly name: string;
  readonly getter: Overload;
  readonly setter: Overload | undefined;
}

export interface Enum {
  /** Undefined for a group of plain numbers. */
  readonly name: string | undefined;
  readonly cppName: string;
  readonly members: readonly {
    readonly name: string;
    readonly cppName: string;
    readonly doc: string | undefined;
    readonly features: Features;
  }[];
  readonly doc: string | undefined;
}

export interface Constant {
  readonly name: string;
  readonly cppName: string;
  readonly type: CppType;
  readonly value: string;
  readonly features: Features;
}

export interface Class {
  readonly name: string;
  readonly cppName: string;
  /** The first is the script's base class, and the rest are mix-ins. */
  readonly bases: readonly string[];
  readonly constructors: readonly Overload[];
  readonly methods: readonly Overload[];
  readonly fields: readonly Field[];
  readonly enums: readonly Enum[];
  readonly hasVirtualDestructor: boolean;
  readonly features: Features;
}

/** One .i file. */
export interface InterfaceFile {
  readonly name: string;
  /** Its folder in swig/interfaces. */
  readonly module: string;
  /** Whether it lies in that folder's internal/, and so is not exported. */
  readonly isInternal: boolean;
  /** From the project's root. */
  readonly path: string;
  readonly classes: readonly Class[];
  readonly functions: readonly Overload[];
  readonly enums: readonly Enum[];
  readonly constants: readonly Constant[];
  /** The C++ that SWIG wrote. */
  readonly wrapperCode: string;
}

/** Groups overloads under their names, in the order of declaration. */
export function byName(overloads: readonly Overload[]): Map<string, Overload[]> {
  const groups = new Map<string, Overload[]>();
  for (const overload of overloads) groups.set(overload.name, [...(groups.get(overload.name) ?? []), overload]);
  return groups;
}
