/** Writes what follows from modules.json: each module's index and loader, `wx.NAME`, and the package's exports. */
import { entryPoints, moduleNamed, modules } from '../../scripts/lib/modules.mjs';
import type { Api } from './api.js';
import { ConstantTable } from './constants.js';
import { placesOfNumbers } from './emit-constants.js';
import { importOfRuntime } from './emit-script.js';

type Output = [path: string, lines: string[]];

const withTypes = (stem: string, lines: string[]): Output[] => [
  [`generated/ts/${stem}.d.ts`, lines],
  [`generated/ts/${stem}.js`, lines],
];

function emitModule(api: Api, name: string): Output[] {
  const { below, packages } = moduleNamed(name);
  const exported = api.files.filter(({ module, isInternal }) => module === name && !isInternal);
  const loader = [
    importOfRuntime,
    ...below.map((used) => `import '../../../${moduleNamed(used).source}.js';`),
    '',
    `export const constants = rt.loadModule('${name}', ${JSON.stringify(packages)});`,
  ];
  // C++ may hand the script an object of an internal class at any time.
  const hidden = api.files.filter(
    ({ module, isInternal, classes }) => module === name && isInternal && classes.length > 0,
  );
  const index = [...exported.map((file) => `export * from './${file.name}.js';`), 'export {};'];
  return [
    [`generated/ts/${name}/addon.js`, loader],
    [`generated/ts/${name}/index.d.ts`, index],
    [`generated/ts/${name}/index.js`, [...hidden.map((file) => `import './${file.name}.js';`), ...index]],
  ];
}

export function emitModules(api: Api): Output[] {
  return [
    ...modules.filter(({ hasAddon }) => hasAddon).flatMap(({ name }) => emitModule(api, name)),
    ['generated/ts/all.d.ts', api.files.map(({ module, name }) => `export * from './${module}/${name}.js';`)],
    ...withTypes(
      'modules',
      modules
        .filter(({ isProperty }) => isProperty)
        .map(({ name, source }) => `export * as ${name} from '../../${source}.js';`),
    ),
  ];
}

/** Where each of the core's numbers lies, by file, for scripts/lib/bundle.mjs. */
export function emitNumberPlaces(api: Api): string {
  const lines = api.files
    .filter(({ module }) => module === 'core')
    .map((file) => `"${file.name}": ${JSON.stringify(placesOfNumbers(file, new ConstantTable(file)))}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

/** package.json, with a subpath for each module. */
export function withExports(packageText: string): string {
  const subpaths = entryPoints.map(
    ([entry, source]) =>
      [
        entry === 'index' ? '.' : `./${entry}`,
        {
          import: { types: `./dist/types/${entry}.d.mts`, default: `./dist/lib/${entry}.js` },
          require: { types: `./dist/types/${source}.d.ts`, default: `./dist/lib/${entry}.cjs` },
        },
      ] as const,
  );
  const oldStyle = entryPoints.slice(1).map(([entry, source]) => [entry, [`dist/types/${source}.d.ts`]] as const);
  const manifest = {
    ...(JSON.parse(packageText) as object),
    exports: { ...Object.fromEntries(subpaths), './package.json': './package.json' },
    typesVersions: { '*': Object.fromEntries(oldStyle) },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
