import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import test from 'ava';

const folder = fileURLToPath(new URL('../../src/media', import.meta.url));
const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));

// The two public classes name each other in their types.
const allowed = "import type { MediaCtrl } from './ctrl.js';";

function importsOf(file) {
  const text = readFileSync(join(folder, file), 'utf8');
  const paths = (file === 'backend.ts' ? text.replace(allowed, '') : text).matchAll(/'(\.[^']*)\.js'/g);
  return [...paths].map(([, path]) => join(dirname(file), `${path}.ts`)).filter((path) => files.includes(path));
}

test('the files of src/media import each other in one direction, even for types', (t) => {
  const imports = new Map(files.map((file) => [file, importsOf(file)]));
  const visit = (file, chain) => {
    if (chain.includes(file)) t.fail([...chain, file].join(' → '));
    else for (const next of imports.get(file)) visit(next, [...chain, file]);
  };
  for (const file of files) visit(file, []);
  t.true(imports.get('ctrl.ts').includes('backend.ts'));
});
