/** Writes enums, plain constants and event binders. */
import type { Api } from './api.js';
import type { ConstantTable } from './constants.js';
import { markedType } from './cpp-type.js';
import { docComment } from './emit-signatures.js';
import type { Constant, Enum } from './model.js';

interface Member {
  readonly name: string;
  readonly value: string;
  readonly doc: string | undefined;
}

/** An enum, and each member again as a flat constant. */
function enumWithConstants(name: string, doc: string | undefined, members: readonly Member[]): string[] {
  return [
    ...docComment(doc),
    `export enum ${name} {`,
    ...members.flatMap((member) =>
      [...docComment(member.doc), `${member.name} = ${member.value},`].map((line) => `  ${line}`),
    ),
    '}',
    ...members.flatMap((member) => [
      ...docComment(member.doc),
      `export const ${member.name} = ${name}.${member.name};`,
    ]),
  ];
}

export function emitEnum({ name, doc, members }: Enum, table: ConstantTable): string[] {
  const valued = members.map((member) => ({ ...member, value: table.number(member.cppName) }));
  if (name !== undefined) return enumWithConstants(name, doc, valued);
  return valued.flatMap((member) => [
    ...docComment(member.doc),
    `export const ${member.name}: number = ${member.value};`,
  ]);
}

function emitConstant(api: Api, { name, type, value, features }: Constant, table: ConstantTable): string {
  if (type.name === 'wxString') return `export const ${name}: string = ${table.string(value)};`;
  if (type.name === 'bool') return `export const ${name}: boolean = ${table.number(value)} !== 0;`;
  if (type.name !== 'Binder') return `export const ${name}: number = ${table.number(value)};`;
  const types = value.split(/\s+/).map((eventType) => table.number(eventType));
  const binder = `rt.PyEventBinder<wx.${api.getClass(markedType(type).name).name}>`;
  return `export const ${name}: ${binder} = rt.binder('${name}', [${types.join(', ')}], ${features['ids'] ?? 0});`;
}

export function emitConstants(api: Api, constants: readonly Constant[], table: ConstantTable): string[] {
  const stringEnums = new Map<string, Member[]>();
  const enumDocs = new Map<string, string | undefined>();
  const lines: string[] = [];
  for (const constant of constants) {
    const { name, type, value, features } = constant;
    if (type.name === 'StringEnum') {
      const enumName = markedType(type).name;
      enumDocs.set(enumName, enumDocs.get(enumName) ?? features['enum_doc']);
      stringEnums.set(enumName, [
        ...(stringEnums.get(enumName) ?? []),
        { name, value: `'${value}'`, doc: features['doc'] },
      ]);
    } else {
      lines.push(...docComment(features['doc']), emitConstant(api, constant, table));
    }
  }
  return [
    ...[...stringEnums].flatMap(([name, members]) => enumWithConstants(name, enumDocs.get(name), members)),
    ...lines,
  ];
}
