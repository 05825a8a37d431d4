// `node scripts/manual.mjs [FOLDER]`: rewrites the table of where wx's manual has each class, method and function.
// FOLDER holds the manual as HTML. Doxygen makes an anchor from the signature, so any build of 3.2 has the site's.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { main, root } from './lib/run.mjs';

const folder = process.argv[2] ?? '/usr/share/doc/wx3.2-doc/html';

const heading = `# Written by scripts/manual.mjs. Do not edit.
# A page of https://docs.wxwidgets.org/3.2/, its class, and that class's ancestors. Under it, each function on the page,
# its anchor and, if it is overloaded, its parameters.`;

/**
 * @param {string} html
 * @returns {string}
 */
function textOf(html) {
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&lt;/g, '<')
    .replace(/&gt;/g, '>')
    .replace(/&[#\w]+;/g, ' ');
}

/**
 * @param {string} list C++ parameters, without their parentheses
 * @returns {string[]}
 */
function parameterNames(list) {
  let flat = list;
  // Brackets go, from the inside out, since they may hold commas.
  for (let last = ''; last !== flat;) [last, flat] = [flat, flat.replace(/\([^()]*\)|<[^<>]*>|\[[^[\]]*\]/g, ' ')];
  return flat.split(',').flatMap((parameter) => /(\w+)\s*$/.exec(parameter.replace(/=.*/, ''))?.[1] ?? []);
}

/**
 * @param {string} page
 * @param {string} html
 * @returns {string[]} a line for each function that the page describes, rather than points to
 */
function entriesOf(page, html) {
  const row = /<tr class="memitem:\w+">.*?ItemRight"[^>]*><a [^>]*href="(\w+)\.html#(\w+)">(\w+)<\/a> ?\((.*)\)/g;
  const entries = [...html.matchAll(row)]
    .filter(([, home]) => home === page)
    .map(([, , anchor, name, list = '']) => ({ name, anchor, parameters: parameterNames(textOf(list)) }));
  return entries.map((entry) => {
    const isOverloaded = entries.some((other) => other !== entry && other.name === entry.name);
    return ['', entry.name, entry.anchor, ...(isOverloaded ? entry.parameters : [])].join(' ');
  });
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function describePage(file) {
  const [page, html] = [basename(file, '.html'), readFileSync(join(folder, file), 'utf8')];
  const entries = entriesOf(page, html);
  if (!/^(class|struct)/.test(page)) return entries.length > 0 ? [page, ...entries] : [];
  const title = /<div class="title">([^<]*) (?:Class|Struct) (?:Template )?Reference/.exec(html)?.[1];
  const name = title?.replace(/&lt;.*&gt;/, '');
  const ancestors = [...html.matchAll(/inherited from <a [^>]*>([\w:]+)/g)].map(([, ancestor]) => ancestor);
  return name === undefined ? [] : [[page, name, ...new Set(ancestors)].join(' '), ...entries];
}

await main(() => {
  if (!existsSync(folder)) throw new Error(`there is no manual in ${folder}; on Debian: apt-get install wx3.2-doc`);
  const files = readdirSync(folder).filter((file) => /^((class|struct|group__)\w+|\w+_8h)\.html$/.test(file));
  writeFileSync(join(root, 'swig/help/manual.txt'), [heading, ...files.sort().flatMap(describePage), ''].join('\n'));
});
