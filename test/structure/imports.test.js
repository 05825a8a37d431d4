// The TypeScript files import each other in one direction only.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import test from 'ava';
import ts from 'typescript';
import { filesIn } from '../../scripts/lib/files.mjs';
import { root } from '../../scripts/lib/run.mjs';

function importsOf(file) {
  const { statements } = ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .filter((node) => node.moduleSpecifier && !node.isTypeOnly && !node.importClause?.isTypeOnly)
    .map(({ moduleSpecifier }) => posix.join(posix.dirname(file), moduleSpecifier.text).replace(/\.js$/, '.ts'));
}

/** The files that are left once all those that import none of the others have been taken away, again and again. */
function filesInCircles(folder) {
  const left = new Map(filesIn(folder, /\.ts$/).map((file) => [file, importsOf(file)]));
  for (let size = Infinity; left.size < size;) {
    size = left.size;
    for (const [file, imports] of left) if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  return [...left.keys()];
}

test('no file needs a value from one that needs it', (t) => {
  t.deepEqual(filesInCircles('src'), []);
});
