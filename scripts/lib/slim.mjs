// Rewrites the generated modules as they are bundled. They are written to give users the right types; what this makes
// of them is quicker to load. src/core/runtime/deferred.ts and enums.ts are the other half.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { root } from './run.mjs';

const folder = join(root, 'generated', 'ts');
const restOfClass = /^ {2}\/\/ The bundle defers the rest of (\w+)\.\n( [^]*?)^}$/gm;
const numberedEnum = /^export enum (\w+) \{\n((?: .*\n)*)}$/gm;

/**
 * Takes up as many lines as the text that it replaces, so that the source map stays true.
 * @param {string} code
 * @param {string} replaced
 * @returns {string}
 */
const inPlaceOf = (code, replaced) => code + replaced.replace(/.+/g, '');

/**
 * @param {string} whole
 * @param {string} name
 * @param {string} body
 * @returns {string}
 */
function enumFromTable(whole, name, body) {
  const members = [...body.matchAll(/^ {2}(\w+) = n\[(\d+)\]!,$/gm)];
  const first = Number(members[0]?.[2]);
  if (members.length === 0 || members.some(([, , place], i) => Number(place) !== first + i)) return whole;
  const names = members.map(([, member]) => member).join(' ');
  return inPlaceOf(`export const ${name} = rt.enumOf('${names}', n, ${first});`, whole);
}

/** @returns {Promise<{ plugin: import('esbuild').Plugin, members: string }>} and the text of the deferred members */
export async function slimModules() {
  /** @type {Map<string, string>} */
  const modules = new Map();
  let members = '';
  for (const file of readdirSync(folder).sort()) {
    let source = readFileSync(join(folder, file), 'utf8').replace(numberedEnum, enumFromTable);
    for (const [whole, name, body] of [...source.matchAll(restOfClass)]) {
      const { code } = await transform(`return class {\n${body}}`, { loader: 'ts', minifyWhitespace: true });
      const call = `} rt.defer(${name}, ${/\bm\[/.test(code) ? 'm' : '[]'}, ${members.length}, ${code.length});`;
      source = source.replace(whole, () => inPlaceOf(call, whole));
      members += code;
    }
    modules.set(join(folder, file), source);
  }
  /** @type {import('esbuild').Plugin['setup']} */
  const setup = (bundler) => {
    bundler.onLoad({ filter: /generated/ }, ({ path }) => {
      const contents = modules.get(path);
      return contents === undefined ? undefined : { contents, loader: 'ts' };
    });
  };
  return { plugin: { name: 'slim', setup }, members };
}
