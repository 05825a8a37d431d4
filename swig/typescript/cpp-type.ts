import type { CppType } from './model.js';

function splitArguments(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === ',' && depth === 0) parts.push('');
    else parts.push(`${parts.pop() ?? ''}${character}`);
  }
  return parts;
}

/** Reads SWIG's spelling of a type, such as `r.q(const).std::vector<(p.wxWindow)>`. */
export function parseType(spelling: string): CppType {
  const [, prefix = '', name, list] =
    /^((?:p\.|r\.|q\(const\)\.)*)(?:enum )?([\w: ]+)(?:<\((.*)\)>)?$/.exec(spelling) ?? [];
  const indirections = prefix.match(/[pr]\./g) ?? [];
  if (name === undefined || indirections.length > 1) throw new Error(`the type ${spelling} cannot cross to a script`);
  return {
    name,
    templateArguments: list === undefined ? [] : splitArguments(list).map(parseType),
    indirection: indirections[0] === undefined ? '' : indirections[0] === 'p.' ? '*' : '&',
    isConst: prefix.endsWith('q(const).'),
  };
}

export function spellType(type: CppType): string {
  const list = type.templateArguments.length > 0 ? `<${type.templateArguments.map(spellType).join(', ')}>` : '';
  return `${type.isConst ? 'const ' : ''}${type.name}${list}${type.indirection && ` ${type.indirection}`}`;
}

/** The type inside a marker such as `Adopted<T>`. */
export function markedType(type: CppType): CppType {
  const [inner] = type.templateArguments;
  if (inner === undefined) throw new Error(`${type.name} needs a template argument`);
  return inner;
}

export function isOutput(type: CppType): boolean {
  return type.name === 'Out' || type.name === 'OutRef';
}
