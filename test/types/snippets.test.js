// Type-checks every ```ts (or ```js) block of README.md and docs/, each as a module of its own.
//
// A block may be a fragment. Unless it imports or declares them itself, it has `wx` and the objects in `assumed` below.
// Everything else it must declare or import. A line that shows a mistake goes under `// @ts-expect-error`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { root } from '../../scripts/lib/run.mjs';
import { filesIn } from '../../scripts/lib/files.mjs';
import { compile } from './compiler.js';

const assumed = {
  app: 'wx.App',
  frame: 'wx.Frame',
  panel: 'wx.Panel',
  button: 'wx.Button',
  sizer: 'wx.BoxSizer',
  video: 'wx.media.MediaCtrl',
};

const importWx = "import * as wx from 'wxts';";
const globals = Object.entries(assumed).map(([name, type]) => `const ${name}: ${type};`);

const snippets = [...['README.md'].filter((page) => existsSync(join(root, page))), ...filesIn('docs', /\.md$/)].flatMap(
  (page) => {
    const text = readFileSync(join(root, page), 'utf8');
    return [...text.matchAll(/^( *)```(?:ts|typescript|js|javascript)\n([^]*?)^\1```$/gm)].map(({ 2: code, index }) => {
      const fenceLine = text.slice(0, index).split('\n').length;
      const hasWx = /^\s*(import \* as|const|import) wx\b/m.test(code);
      const file = `${page.replaceAll('/', '-')}-${fenceLine}.ts`;
      return { page, fenceLine, file, source: `${hasWx ? '' : importWx}\n${code}` };
    });
  },
);

const { errorsIn } = compile({
  'assumed.ts': `${importWx} declare global { ${globals.join(' ')} }`,
  ...Object.fromEntries(snippets.map(({ file, source }) => [file, source])),
});

test('the docs have snippets, and the objects that fragments assume have types', (t) => {
  t.not(snippets.length, 0);
  t.deepEqual(errorsIn('assumed.ts'), []);
});

for (const { page, fenceLine, file } of snippets) {
  test(`the snippet at ${page}:${fenceLine} compiles`, (t) => {
    const errors = errorsIn(file).map(({ line, message }) => `${page}:${fenceLine + line}: ${message}`);
    t.deepEqual(errors, []);
  });
}
