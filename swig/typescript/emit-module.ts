/** Writes the TypeScript for one .i file, and the files that gather them. */
import type { Api } from './api.js';
import { ConstantTable } from './constants.js';
import { emitClass } from './emit-class.js';
import { emitConstants, emitEnum } from './emit-constants.js';
import { declarations } from './emit-signatures.js';
import { Linker } from './linker.js';
import { byName, type Module, type Overload } from './model.js';
import { resultType } from './types.js';

function emitFunction(api: Api, name: string, overloads: readonly Overload[], linker: Linker): string[] {
  const [first] = overloads;
  const stockName = first?.features['stock'];
  if (first !== undefined && stockName !== undefined) {
    const type = api.getClass(first.result.name).name;
    return [
      `export const ${stockName}: ${resultType(api, first).given} = rt.stock('${type}', () => ${linker.function(name, overloads, 'null, []')});`,
    ];
  }
  return [
    ...declarations(api, `export function ${name}`, overloads),
    `export function ${name}(...a: unknown[]): unknown { return ${linker.function(name, overloads)}; }`,
  ];
}

/** Imports the base classes and the classes of stock objects, which have to exist first. */
function imports(api: Api, module: Module): string[] {
  const bases = new Set(module.classes.flatMap((type) => api.baseOf(type) ?? []));
  const stocks = new Set(
    module.functions
      .filter(({ features }) => features['stock'])
      .map(({ result }) => api.moduleOf(api.getClass(result.name))),
  );
  return [
    ...[...bases]
      .filter((base) => api.moduleOf(base) !== module)
      .map((base) => `import { ${base.name} } from './${api.moduleOf(base)?.name ?? ''}.js';`),
    ...[...stocks].filter((other) => other !== module).map((other) => `import './${other?.name ?? ''}.js';`),
  ];
}

export function emitModule(api: Api, module: Module): string {
  const linker = new Linker(api);
  const table = new ConstantTable(module);
  const body = [
    ...module.enums.flatMap((member) => emitEnum(member, table)),
    ...emitConstants(api, module.constants, table),
    '',
    ...module.classes.flatMap((type) => emitClass(api, type, linker, table)),
    ...[...byName(module.functions)].flatMap(([name, overloads]) => emitFunction(api, name, overloads, linker)),
  ];
  const hasConstants = table.numbers.length + table.strings.length > 0;
  return [
    "import * as rt from '../../src/core/runtime/index.js';",
    "import type * as wx from './index.all.js';",
    ...imports(api, module),
    '',
    ...(linker.count > 0 ? [`const m = rt.linkTable(${linker.count});`] : []),
    ...(hasConstants ? [`const { numbers: n, strings: s } = rt.constants('${module.name}');`] : []),
    '',
    ...body,
    '',
  ].join('\n');
}

export function emitIndex(modules: readonly Module[]): string {
  return [...modules.map(({ name }) => `export * from './${name}.js';`), 'export {};', ''].join('\n');
}
