/** Writes the declarations and the JavaScript for one .i file. */
import { moduleNamed } from '../../scripts/lib/modules.mjs';
import type { Api } from './api.js';
import { ConstantTable } from './constants.js';
import { emitClass } from './emit-class.js';
import { emitConstants, emitEnum } from './emit-constants.js';
import { declarations } from './emit-signatures.js';
import { indented, joined, type Emitted } from './emitted.js';
import { Linker } from './linker.js';
import { byName, type InterfaceFile, type Overload } from './model.js';
import { resultType } from './types.js';

export const importOfRuntime = "import * as rt from '../../../src/core/runtime/index.js';";

function emitFunction(api: Api, name: string, overloads: readonly Overload[], linker: Linker): Emitted {
  const [first] = overloads;
  const stockName = first?.features['stock'];
  if (first !== undefined && stockName !== undefined) {
    const type = api.getClass(first.result.name).name;
    return {
      types: [`export declare const ${stockName}: ${resultType(api, first).given};`],
      code: [`export const ${stockName} = rt.stock('${type}', () => ${linker.function(name, overloads, 'null, []')});`],
    };
  }
  return {
    types: declarations(api, `export declare function ${name}`, overloads),
    code: [`export function ${name}(...a) { return ${linker.function(name, overloads)}; }`],
  };
}

/** Imports the base classes and the classes of stock objects, which have to exist first. */
function imports(api: Api, file: InterfaceFile): Emitted {
  // Another module is reached through its entry point only.
  const pathOf = ({ module, name }: InterfaceFile): string =>
    module === file.module ? `./${name}.js` : `../../../${moduleNamed(module).source}.js`;
  const bases = [...new Set(file.classes.flatMap((type) => api.baseOf(type) ?? []))]
    .filter((base) => api.fileOf(base) !== file)
    .map((base) => `import { ${base.name} } from '${pathOf(api.fileOf(base))}';`);
  const stocks = file.functions
    .filter(({ features }) => features['stock'])
    .map(({ result }) => api.fileOf(api.getClass(result.name)))
    .filter((other) => other !== file);
  return { types: bases, code: [...bases, ...new Set(stocks.map((other) => `import '${pathOf(other)}';`))] };
}

/** The text of each file, by its extension. */
export function emitScript(api: Api, file: InterfaceFile): [extension: string, lines: string[]][] {
  const linker = new Linker(api);
  const table = new ConstantTable(file);
  const imported = imports(api, file);
  const { types, code, members } = joined([
    ...file.enums.map((member) => emitEnum(member, table)),
    emitConstants(api, file.constants, table),
    { types: [''], code: [''] },
    ...file.classes.map((type) => emitClass(api, type, linker, table)),
    ...[...byName(file.functions)].map(([name, overloads]) => emitFunction(api, name, overloads, linker)),
  ]);
  const hasConstants = table.numbers.length + table.strings.length > 0;
  const script = [
    importOfRuntime,
    "import { constants } from './addon.js';",
    ...(members.length > 0 ? [`import { members } from './${file.name}.members.js';`] : []),
    ...imported.code,
    '',
    ...(linker.count > 0 ? [`const m = rt.linkTable(${linker.count});`] : []),
    ...(hasConstants ? [`const { numbers: n, strings: s } = constants('${file.name}');`] : []),
    '',
    ...code,
  ];
  const texts: [string, string[]][] = [
    ['d.ts', [importOfRuntime, "import type * as wx from '../all.js';", ...imported.types, '', ...types]],
    ['js', script],
  ];
  return members.length > 0
    ? [...texts, ['members.js', ['export const members = {', ...indented(members), '};']]]
    : texts;
}
