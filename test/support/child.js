// Runs a whole program in a process of its own, for tests of how programs start and end.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import './display.js';
import { withoutSinkWarning } from './stderr.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Starts an ES module that already has `wx` imported. `ended` gives its exit code, signal and output. */
export function startProgram(source, { env = {}, nodeOptions = [] } = {}) {
  const args = [...nodeOptions, '--input-type=module', '--eval', `import * as wx from 'wxts';\n${source}`];
  const child = spawn(process.execPath, args, { cwd: root, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  const outcome = ([code, signal]) => ({
    code,
    signal,
    stdout: output.stdout,
    stderr: withoutSinkWarning(output.stderr),
  });
  return { child, ended: once(child, 'close').then(outcome) };
}

export function runProgram(source, options) {
  return startProgram(source, options).ended;
}
