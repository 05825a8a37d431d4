// `wxts init FOLDER`: a new app.
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { isCheckout, isWindows, root, runNpm, withSlashes } from '../scripts/lib/run.mjs';

const read = (/** @type {string} */ file) => readFileSync(join(root, file), 'utf8');
const json = (/** @type {unknown} */ value) => `${JSON.stringify(value, null, 2)}\n`;

/**
 * @param {string} folder an absolute path
 * @returns {Record<string, string>}
 */
function filesFor(folder) {
  const ours = JSON.parse(read('package.json')).devDependencies;
  const name =
    basename(folder)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'app';
  return {
    'package.json': json({
      name: name === 'wxts' ? 'wxts-app' : name,
      private: true,
      type: 'module',
      // On Windows `tsx` and `tsc` are batch files, which ask a question at Ctrl+C, and which Wine 8 cannot run.
      scripts: isWindows
        ? { start: 'node --import tsx main.ts', check: 'node node_modules/typescript/bin/tsc' }
        : { start: 'tsx main.ts', check: 'tsc' },
      // This copy is the one that is known to work here, and a link to it needs no second build.
      dependencies: { wxts: `file:${withSlashes(relative(folder, root))}` },
      devDependencies: Object.fromEntries(['@types/node', 'tsx', 'typescript'].map((tool) => [tool, ours[tool]])),
    }),
    'tsconfig.json': json({
      compilerOptions: {
        target: 'es2023',
        module: 'nodenext',
        types: ['node'],
        strict: true,
        noImplicitOverride: true,
        skipLibCheck: true,
        noEmit: true,
      },
    }),
    'main.ts': read('samples/hello.ts'),
    // A link on Windows is a junction, which only a local NTFS drive can hold. A copy there needs no build either.
    ...(isWindows && !isCheckout && { '.npmrc': 'install-links=true\n' }),
  };
}

/**
 * @param {string} folder
 * @returns {void}
 */
export function init(folder) {
  mkdirSync(folder, { recursive: true });
  const files = Object.entries(filesFor(realpathSync(folder)));
  const taken = files.map(([name]) => join(folder, name)).find((path) => existsSync(path));
  if (taken !== undefined) throw new Error(`wxts init: ${taken} already exists; choose a new folder`);
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  console.log(`Wrote ${files.map(([name]) => name).join(', ')} in ${folder}. Installing its packages.`);
  runNpm(['install', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: folder });
  console.log(`In ${folder}, \`npm start\` runs the app and \`npm run check\` checks its types.`);
}
