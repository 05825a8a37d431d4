// How the exports of one module's bundle reach a program, and the bundles of the modules above it.
//
// The core has thousands of names and is loaded by every program, so its bundle gives arrays, in the order of the names,
// and leaves out the numbers, which come straight from the addon's tables. Any other bundle gives one object, `members`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { moduleNamed, modules } from './modules.mjs';
import { root } from './run.mjs';

/** @typedef {Map<string, string[]>} Names What each shared file exports. */

/** The files that another module may import, less their extensions, and whose they are. */
export const sharedFiles = new Map([
  ...modules.map(({ name, source }) => /** @type {[string, string]} */ ([source, name])),
  ['src/core/for-modules', 'core'],
  ['src/core/runtime/index', 'core'],
]);

const coreFiles = [...sharedFiles].filter(([, module]) => module === 'core').map(([file]) => file);

/** @type {Record<string, Record<string, number>>} */
const placesByFile = JSON.parse(readFileSync(join(root, 'generated/ts/core/numbers.json'), 'utf8'));
const numbers = new Map(
  Object.entries(placesByFile).flatMap(([file, places]) =>
    Object.entries(places).map(([name, place]) => [name, { file, place }]),
  ),
);

/**
 * @param {string} module
 * @param {Names} names
 * @returns {string} the file that its bundle is made from
 */
export function bundleRoot(module, names) {
  const { source } = moduleNamed(module);
  if (module !== 'core') {
    const members = names
      .get(source)
      ?.toSorted()
      .map((name) => `${name}: all.${name}`);
    return `import * as all from './${source}.js'; export const members = { ${members?.join(', ')} };`;
  }
  const arrays = coreFiles.map((file, i) => {
    const values = names.get(file)?.filter((name) => !numbers.has(name));
    return `import * as all${i} from './${file}.js'; export const values${i} = [${values?.map((name) => `all${i}.${name}`).join(', ')}];`;
  });
  return [
    ...arrays,
    `export { constants } from './generated/ts/core/addon.js';`,
    `export { moduleProperty, noteImport } from './src/core/runtime/modules.js';`,
  ].join('\n');
}

/**
 * @param {string} file
 * @param {Names} names
 * @returns {string} what stands for a shared file in another module's bundle; the bundler drops the unused names
 */
export function importedFile(file, names) {
  const module = sharedFiles.get(file);
  let next = 0;
  const bindings = names.get(file)?.map((name) => {
    const number = numbers.get(name);
    if (module !== 'core') return `export const ${name} = /* @__PURE__ */ $member('${name}');`;
    const value = number ? `$number('${number.file}', ${number.place})` : `$value(${next++})`;
    return `export const ${name} = /* @__PURE__ */ ${value};`;
  });
  return [
    `const $library = require('./load.cjs').library('${module}');`,
    'const $member = (name) => $library.members[name];',
    `const $value = (place) => $library.values${coreFiles.indexOf(file)}[place];`,
    'const $number = (file, place) => $library.constants(file).numbers[place];',
    ...(bindings ?? []),
  ].join('\n');
}

const preamble = [
  `import { createRequire as $createRequire } from 'node:module';`,
  `const $loader = $createRequire(import.meta.url)('./load.cjs');`,
];
const properties = modules.filter(({ isProperty }) => isProperty).map(({ name }) => name);

/**
 * @param {string[]} own
 * @returns {string[]}
 */
function coreEntry(own) {
  const files = [...new Set(own.flatMap((name) => numbers.get(name)?.file ?? []))];
  let next = 0;
  const bindings = own.map((name) => {
    const number = numbers.get(name);
    return `${name}=${number ? `$${files.indexOf(number.file)}[${number.place}]` : `$[${next++}]`}`;
  });
  return [
    ...preamble,
    `const { constants, moduleProperty, values0: $ } = $loader.library('core');`,
    ...files.map((file, i) => `const $${i} = constants('${file}').numbers;`),
    `export const ${bindings.join(',')};`,
    ...properties.map(
      (name) =>
        `export let ${name} = moduleProperty('${name}', () => $loader.library('${name}').members, (namespace) => { ${name} = namespace; });`,
    ),
  ];
}

/**
 * @param {string} module
 * @param {Names} names
 * @returns {[file: string, lines: string[]][]} its entry points, for `import` and for `require`
 */
export function entryFiles(module, names) {
  const own = names.get(moduleNamed(module).source) ?? [];
  const entry = module === 'core' ? 'index' : module;
  const forImport =
    module === 'core'
      ? coreEntry(own)
      : [
          `import * as $self from './${entry}.js';`,
          ...preamble,
          `export const { ${own.join(', ')} } = $loader.library('${module}').members;`,
          `$loader.library('core').noteImport('${module}', $self);`,
        ];
  const forRequire = [
    // `require` gets the same modules as `import`. Under a loader such as tsx, Node 20 hands CommonJS a lesser
    // `require` that cannot load them.
    `module.exports = require('./load.cjs').nodeRequire()('./${entry}.js');`,
    // Node reads the names from this line for whoever imports the path that require.resolve gave.
    `0 && (module.exports = { ${[...own, ...(module === 'core' ? properties : [])].join(', ')} });`,
  ];
  return [
    [`${entry}.js`, forImport],
    [`${entry}.cjs`, forRequire],
  ];
}
