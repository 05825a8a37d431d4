// Rewrites the generated modules as they are bundled. They are written to give users the right types; what this makes
// of them is quicker to load. src/core/runtime/bundled.ts is the other half.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transform } from 'esbuild';
import { root } from './run.mjs';

const folder = join(root, 'generated', 'ts');
const restOfClass = /^ {2}\/\/ The bundle defers the rest of (\w+)\.\n([^]*?)^}\nrt\.define\(.*?, \(\) => (.*)\);$/gm;
const wholeEnum = /^export enum (\w+) \{\n((?: .*\n)*)}$/gm;
const plainNumber = /^export const (\w+): number = n\[(\d+)\]!;$/gm;
const enumMember = /^export const (\w+) = \w+\.\1;$/gm;

/**
 * Takes up as many lines as the text that it replaces, so that the source map stays true.
 * @param {string} code
 * @param {string} replaced
 * @returns {string}
 */
const inPlaceOf = (code, replaced) => code + replaced.replace(/.+/g, '');

/**
 * Makes each enum from a list of names, and lets the bundler drop the numbers that the library itself does not use.
 * @param {string} source
 * @returns {{ source: string, places: Map<string, number> }} and where each number lies in the module's table
 */
function slimNumbers(source) {
  /** @type {Map<string, number>} */
  const places = new Map();
  for (const [, name = '', place] of source.matchAll(plainNumber)) places.set(name, Number(place));
  /** @type {(whole: string, name: string, body: string) => string} */
  const fromNames = (whole, name, body) => {
    const members = [...body.matchAll(/^ {2}(\w+) = n\[(\d+)\]!,$/gm)];
    const first = Number(members[0]?.[2]);
    if (members.length === 0 || members.some(([, , place], i) => Number(place) !== first + i)) return whole;
    const names = members.map(([, member = '']) => member);
    for (const [i, member] of names.entries()) places.set(member, first + i);
    return inPlaceOf(`export const ${name} = rt.enumOf('${names.join(' ')}', n, ${first});`, whole);
  };
  /** @type {(whole: string, name: string) => string} */
  const droppable = (whole, name) =>
    places.has(name) ? `export const ${name} = /* @__PURE__ */ n.at(${places.get(name)});` : whole;
  return {
    source: source.replace(wholeEnum, fromNames).replace(plainNumber, droppable).replace(enumMember, droppable),
    places,
  };
}

/**
 * Cuts out all of each class but its constructor and statics.
 * @param {string} source
 * @param {number} start Where the text that is cut out will lie in members.txt.
 * @returns {Promise<{ source: string, members: string }>}
 */
async function slimClasses(source, start) {
  let members = '';
  for (const [whole, name, body, details] of [...source.matchAll(restOfClass)]) {
    const { code } = await transform(`return [class {\n${body}}, ${details}];`, {
      loader: 'ts',
      minifyWhitespace: true,
    });
    const table = /\bm\[/.test(code) ? 'm' : '[]';
    const call = `} rt.defer(${name}, '${name}', ${table}, ${start + members.length}, ${code.length});`;
    source = source.replace(whole, () => inPlaceOf(call, whole));
    members += code;
  }
  return { source, members };
}

/**
 * @typedef {object} Slimmed
 * @property {import('esbuild').Plugin} plugin
 * @property {string} members The text of members.txt.
 * @property {Map<string, { module: string, place: number }>} numbers Where each numeric constant lies.
 */

/** @returns {Promise<Slimmed>} */
export async function slimModules() {
  /** @type {Map<string, string>} */
  const sources = new Map();
  /** @type {Slimmed['numbers']} */
  const numbers = new Map();
  let members = '';
  for (const file of readdirSync(folder).sort()) {
    const { source, places } = slimNumbers(readFileSync(join(folder, file), 'utf8'));
    for (const [name, place] of places) numbers.set(name, { module: basename(file, '.ts'), place });
    const slimmed = await slimClasses(source, members.length);
    sources.set(join(folder, file), slimmed.source);
    members += slimmed.members;
  }
  /** @type {import('esbuild').Plugin['setup']} */
  const setup = (bundler) => {
    bundler.onLoad({ filter: /generated/ }, ({ path }) => {
      const contents = sources.get(path);
      return contents === undefined ? undefined : { contents, loader: 'ts' };
    });
  };
  return { plugin: { name: 'slim', setup }, members, numbers };
}
