// Runs Linux's programs, such as xdotool and ffmpeg, for a test under Wine; test/support/tools.js is the other side.
// They talk through files, since a test may be in a call that holds up its event loop.
import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, renameSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {{ program: string, args: string[], cwd: string, env?: Record<string, string> }} Request */

/**
 * @param {string} folder private to this user
 * @param {NodeJS.ProcessEnv} environment
 * @returns {() => void} ends the server, and the programs that are still running
 */
export function serveTools(folder, environment) {
  /** @type {Map<string, import('node:child_process').ChildProcess>} */
  const started = new Map();

  const start = (/** @type {string} */ job) => {
    /** @type {Request} */
    const { program, args, cwd, env } = JSON.parse(readFileSync(`${job}.start`, 'utf8'));
    const stdio = [
      openSync(existsSync(`${job}.stdin`) ? `${job}.stdin` : '/dev/null', 'r'),
      openSync(`${job}.stdout`, 'a'),
      openSync(`${job}.stderr`, 'a'),
    ];
    const options = { cwd, env: { ...environment, ...env }, stdio };
    const child = spawn('setpriv', ['--pdeathsig', 'KILL', '--', program, ...args], options);
    stdio.forEach((descriptor) => closeSync(descriptor));
    const finish = (/** @type {unknown} */ code) => {
      if (!existsSync(folder)) return;
      writeFileSync(`${job}.draft`, JSON.stringify(code));
      renameSync(`${job}.draft`, `${job}.code`);
    };
    child.on('error', ({ message }) => finish(message)).on('exit', (code, signal) => finish(code ?? signal));
    started.set(job, child);
  };

  const watcher = watch(folder, (_, name) => {
    const [, id, what] = /^(.*)\.(start|stop)$/.exec(name ?? '') ?? [];
    if (id === undefined) return;
    const job = join(folder, id);
    if (what === 'stop') started.get(job)?.kill();
    else if (!started.has(job)) start(job);
  });

  return () => {
    watcher.close();
    for (const child of started.values()) child.kill('SIGKILL');
  };
}
