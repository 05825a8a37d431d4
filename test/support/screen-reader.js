// A screen reader, which on Linux has an accessibility bus of this test file's own.
// Import it before anything makes the App.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import './display.js';
import { isWindows } from './platform.js';
import { windowsProgram } from './windows-programs.js';

const started = [];
function start(...command) {
  const [program, ...args] = isWindows ? command : ['setpriv', '--pdeathsig', 'KILL', ...command];
  const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'ignore'] });
  started.push(child);
  return child;
}

async function startOnOwnBus() {
  const folder = mkdtempSync(join(tmpdir(), 'wxts-bus-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const address = `unix:path=${join(folder, 'bus')}`;
  delete process.env.NO_AT_BRIDGE;
  Object.assign(process.env, {
    AT_SPI_BUS_ADDRESS: address,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    XDG_RUNTIME_DIR: folder,
  });
  // This bus starts the registry of applications when it is first asked for.
  const config = '--config-file=/usr/share/defaults/at-spi2/accessibility.conf';
  await once(start('dbus-daemon', config, `--address=${address}`, '--print-address').stdout, 'data');
  return start('/usr/bin/python3', fileURLToPath(new URL('screen_reader.py', import.meta.url)));
}

const reader = isWindows
  ? start(windowsProgram('screen_reader', ['uuid', 'oleacc', 'ole32', 'oleaut32']), String(process.pid))
  : await startOnOwnBus();
const waiting = [];
const nextAnswer = () => new Promise((resolve, reject) => waiting.push({ resolve, reject }));

/** What the screen reader has been told, as `name: type detail`; on Windows as `name: type`. */
export const heard = [];

createInterface(reader.stdout).on('line', (line) => {
  const { event, error, answer } = JSON.parse(line);
  if (event) heard.push(event);
  else if (error) waiting.shift().reject(new Error(error));
  else waiting.shift().resolve(answer);
});
reader.on('exit', () => waiting.shift()?.reject(new Error('the screen reader has ended')));
await nextAnswer();

/** Runs one of the screen reader's commands on the object with this name. Null if there is no such object. */
export function ask(command, name, ...args) {
  const words = [command, name, ...args];
  reader.stdin.write(`${isWindows ? words.join('\t') : JSON.stringify(words)}\n`);
  return nextAnswer();
}

export function stop() {
  for (const child of started) {
    child.kill();
    // The registry, which ends with the bus, has inherited this pipe.
    child.stdout.destroy();
  }
}
