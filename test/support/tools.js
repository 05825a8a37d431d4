// Runs the programs that tests need, such as ffmpeg and xdotool. Under Wine those are Linux's, which the runner starts for
// us; see scripts/windows/tests/tool-server.mjs. An argument that is a whole Windows path is translated for them.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { isWindows, linuxHost } from './platform.js';

/** What a tool calls this path. */
export function toolPath(path) {
  if (!linuxHost) return path;
  const [drive, ...names] = resolve(path).split('\\');
  return [/^c:/i.test(drive) ? `${linuxHost.prefix}/drive_c` : '', ...names].join('/');
}

/** What this process calls one of Linux's paths. */
export const fromLinuxPath = (path) => (linuxHost ? `Z:${path.replaceAll('/', '\\')}` : path);

let jobs = 0;

function askHost(program, args, { cwd = '.', env, input }) {
  const job = join(fromLinuxPath(linuxHost.tools), `${process.pid}-${++jobs}`);
  const translated = args.map((arg) => (/^[CZ]:\\/i.test(arg) ? toolPath(arg) : arg));
  if (input !== undefined) fs.writeFileSync(`${job}.stdin`, input);
  // Wine is slow to find that a file is not there, so these are.
  for (const name of ['stdout', 'stderr']) fs.writeFileSync(`${job}.${name}`, '');
  fs.writeFileSync(`${job}.draft`, JSON.stringify({ program, args: translated, cwd: toolPath(cwd), env }));
  fs.renameSync(`${job}.draft`, `${job}.start`);
  return {
    job,
    hasEnded: () => fs.existsSync(`${job}.code`),
    outcome() {
      const [code, stdout, stderr] = ['code', 'stdout', 'stderr'].map((name) => fs.readFileSync(`${job}.${name}`));
      for (const name of ['start', 'code', 'stdout', 'stderr']) fs.unlinkSync(`${job}.${name}`);
      return { code: JSON.parse(code), stdout, stderr };
    },
  };
}

function localCommand(program, args, { cwd, env }) {
  const options = { cwd, env: { ...process.env, ...env } };
  if (!isWindows || program !== 'xdotool') return [program, args, options];
  return [process.execPath, [fileURLToPath(new URL('windows-input.js', import.meta.url)), ...args], options];
}

function outputOf(program, args, { code, stdout, stderr }, { encoding }) {
  if (code !== 0) throw new Error(`${[program, ...args].join(' ')} failed (${code}): ${stderr}`);
  return encoding ? stdout.toString(encoding) : stdout;
}

/** Gives what it prints, and throws if it fails. The options are `cwd`, `input`, `encoding`, and `env` for additions. */
export function runToolSync(program, givenArgs, options = {}) {
  const args = givenArgs.map(String);
  if (linuxHost) {
    const { hasEnded, outcome } = askHost(program, args, options);
    while (!hasEnded()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    return outputOf(program, args, outcome(), options);
  }
  const [file, list, settings] = localCommand(program, args, options);
  const result = spawnSync(file, list, { ...settings, input: options.input, maxBuffer: 1 << 28 });
  if (result.error) throw result.error;
  return outputOf(program, args, { ...result, code: result.status ?? result.signal }, options);
}

/** The same without waiting. The program starts even if the caller then holds up the event loop. */
export async function runTool(program, givenArgs, options = {}) {
  const args = givenArgs.map(String);
  if (linuxHost) {
    const { hasEnded, outcome } = askHost(program, args, options);
    while (!hasEnded()) await sleep(5);
    return outputOf(program, args, outcome(), options);
  }
  const child = spawn(...localCommand(program, args, options));
  child.stdin.on('error', () => {}).end(options.input);
  const [[code, signal], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    buffer(child.stdout),
    buffer(child.stderr),
  ]);
  return outputOf(program, args, { code: code ?? signal, stdout, stderr }, options);
}

/** Starts one that goes on until it is stopped, or the test file ends: `{ stdout, hasEnded(), stop() }`. */
export function startTool(program, givenArgs, options = {}) {
  const args = givenArgs.map(String);
  if (!linuxHost) {
    const [file, list, settings] = localCommand(program, args, options);
    // Windows ends a process's children with it.
    const command = isWindows ? [file, list] : ['setpriv', ['--pdeathsig', 'KILL', file, ...list]];
    const child = spawn(...command, { ...settings, stdio: ['ignore', 'pipe', 'ignore'] });
    return {
      stdout: child.stdout,
      hasEnded: () => (child.exitCode ?? child.signalCode) !== null,
      stop: () => child.kill(),
    };
  }
  const { job, hasEnded } = askHost(program, args, options);
  const output = fs.openSync(`${job}.stdout`, 'r');
  const stdout = new Readable({ read() {} });
  const chunk = Buffer.alloc(1 << 18);
  const timer = setInterval(() => {
    const length = fs.readSync(output, chunk);
    if (length > 0) stdout.push(Buffer.from(chunk.subarray(0, length)));
  }, 20).unref();
  const stop = () => {
    clearInterval(timer);
    fs.writeFileSync(`${job}.stop`, '');
  };
  return { stdout, hasEnded, stop };
}
