/** Writes enums, plain constants and event binders. */
import type { Api } from './api.js';
import type { ConstantTable } from './constants.js';
import { markedType } from './cpp-type.js';
import { docComment } from './emit-signatures.js';
import { indented, joined, type Emitted } from './emitted.js';
import type { Constant, Enum, InterfaceFile } from './model.js';

interface Member {
  readonly name: string;
  readonly doc: string | undefined;
  /** What follows its name in the enum's declaration. */
  readonly initialiser?: string;
}

/** An enum, and each member again as a flat constant. */
function enumTypes(prefix: string, name: string, doc: string | undefined, members: readonly Member[]): string[] {
  return [
    ...docComment(doc),
    `${prefix}enum ${name} {`,
    ...indented(members.flatMap((member) => [...docComment(member.doc), `${member.name}${member.initialiser ?? ''},`])),
    '}',
    ...members.flatMap((member) => [
      ...docComment(member.doc),
      `${prefix}const ${member.name} = ${name}.${member.name};`,
    ]),
  ];
}

/** The bundler drops the numbers that the library itself does not use; the entry point reads them from the table. */
const droppable = (name: string, place: number): string => `export const ${name} = /* @__PURE__ */ n.at(${place});`;

/** `owner` is the class that the enum lies in, if it does. */
export function emitEnum({ name, doc, members }: Enum, table: ConstantTable, owner?: string): Emitted {
  const prefix = owner === undefined ? 'export declare ' : '';
  const code = members.map((member) =>
    owner === undefined
      ? droppable(member.name, table.placeOf(member.cppName))
      : `${owner}.${member.name} = ${table.number(member.cppName)};`,
  );
  if (name === undefined) {
    return {
      types: members.flatMap((member) => [...docComment(member.doc), `${prefix}const ${member.name}: number;`]),
      code,
    };
  }
  // An enum's members lie side by side in the table.
  const made = `rt.enumOf('${members.map((member) => member.name).join(' ')}', n, ${table.placeOf(members[0]?.cppName ?? '')})`;
  return {
    types: enumTypes(prefix, name, doc, members),
    code: [`${owner === undefined ? 'export const ' : `${owner}.`}${name} = ${made};`, ...code],
  };
}

const isNumber = ({ type }: Constant): boolean => !['wxString', 'bool', 'Binder', 'StringEnum'].includes(type.name);

function emitConstant(api: Api, constant: Constant, table: ConstantTable): Emitted {
  const { name, type, value, features } = constant;
  const declared = (scriptType: string): string[] => [
    ...docComment(features['doc']),
    `export declare const ${name}: ${scriptType};`,
  ];
  if (isNumber(constant)) return { types: declared('number'), code: [droppable(name, table.placeOf(value))] };
  const defined = (expression: string): string[] => [`export const ${name} = ${expression};`];
  if (type.name === 'wxString') return { types: declared('string'), code: defined(table.string(value)) };
  if (type.name === 'bool') return { types: declared('boolean'), code: defined(`${table.number(value)} !== 0`) };
  const eventTypes = value.split(/\s+/).map((eventType) => table.number(eventType));
  return {
    types: declared(`rt.PyEventBinder<wx.${api.getClass(markedType(type).name).name}>`),
    code: defined(`rt.binder('${name}', [${eventTypes.join(', ')}], ${features['ids'] ?? 0})`),
  };
}

function emitStringEnum(name: string, constants: readonly Constant[]): Emitted {
  const members = constants.map(({ name, value, features }) => ({
    name,
    doc: features['doc'],
    initialiser: ` = "${value}"`,
  }));
  const doc = constants.map(({ features }) => features['enum_doc']).find(Boolean);
  return {
    types: enumTypes('export declare ', name, doc, members),
    code: [
      `export const ${name} = { ${constants.map((member) => `${member.name}: '${member.value}'`).join(', ')} };`,
      ...constants.map((member) => `export const ${member.name} = '${member.value}';`),
    ],
  };
}

export function emitConstants(api: Api, constants: readonly Constant[], table: ConstantTable): Emitted {
  const members = constants.filter(({ type }) => type.name === 'StringEnum');
  const enumOf = ({ type }: Constant): string => markedType(type).name;
  return joined([
    ...[...new Set(members.map(enumOf))].map((name) =>
      emitStringEnum(
        name,
        members.filter((member) => enumOf(member) === name),
      ),
    ),
    ...constants
      .filter((constant) => !members.includes(constant))
      .map((constant) => emitConstant(api, constant, table)),
  ]);
}

/** Where each of the file's exported numbers lies in its table. */
export function placesOfNumbers({ enums, constants }: InterfaceFile, table: ConstantTable): Record<string, number> {
  return Object.fromEntries([
    ...enums.flatMap(({ members }) => members.map(({ name, cppName }) => [name, table.placeOf(cppName)] as const)),
    ...constants.filter(isNumber).map(({ name, value }) => [name, table.placeOf(value)] as const),
  ]);
}
