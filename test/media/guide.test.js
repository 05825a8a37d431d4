// Runs the code of docs/backends.md. test/types compiles it.
import test from 'ava';
import { runProgram } from '../support/child.js';
import { guideFolder, guideModules } from '../support/guide.js';

const importing = (...indexes) =>
  indexes.map((index) => `await import(${JSON.stringify(guideModules[index])});`).join('');
const clean = (stdout) => ({ code: 0, signal: null, stdout, stderr: '' });

test('the smallest backend shows its colour', async (t) => {
  t.deepEqual(await runProgram(importing(0)), clean('128\n'));
});

test('the backend that plays passes the check, in a program that has no App of its own', async (t) => {
  t.deepEqual(await runProgram(`process.chdir(${JSON.stringify(guideFolder)}); ${importing(1, 2)}`), clean(''));
});

test('no block of the guide goes untried', (t) => {
  // The fourth is in control-bar.test.js.
  t.is(guideModules.length, 4);
});
