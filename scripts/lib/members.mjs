// Keeps the members of the generated classes out of the bundles, in members.txt, from which a program compiles only
// the classes that it uses. src/core/runtime/definitions.ts is the other half.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { filesIn } from './files.mjs';
import { root } from './run.mjs';

const lengthDigits = 8;

/** @returns {Promise<{ text: string, plugin: import('esbuild').Plugin }>} the plug-in gives each class its place */
export async function gatherMembers() {
  let text = '';
  /** @type {Map<string, string[]>} */
  const placesByFile = new Map();
  for (const file of filesIn('generated/ts', /\.members\.js$/).sort()) {
    const { code } = await transform(readFileSync(join(root, file), 'utf8'), { minifyWhitespace: true });
    const { members } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const places = [];
    for (const [name, make] of Object.entries(members)) {
      places.push(`${name} = ${text.length}`);
      text += `${String(String(make).length).padStart(lengthDigits, '0')}${make}\n`;
    }
    placesByFile.set(join(root, file), places);
  }
  /** @type {import('esbuild').Plugin['setup']} */
  const setup = (bundler) => {
    // esbuild writes an enum's numbers where they are used, and drops the enum.
    bundler.onLoad({ filter: /\.members\.js$/ }, ({ path }) => ({
      contents: `export const enum members { ${placesByFile.get(path)?.join(', ')} }`,
      loader: 'ts',
    }));
  };
  return { text, plugin: { name: 'members', setup } };
}
