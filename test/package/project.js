// An empty project outside the checkout, and a user's shell to work in it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { npmCommand, root } from '../../scripts/lib/run.mjs';
import { clip } from '../support/clips.js';
import { display } from '../support/display.js';
import { isWindows, linuxHost } from '../support/platform.js';
import { withoutSinkWarning } from '../support/stderr.js';
import { runTool, runToolSync } from '../support/tools.js';

const scratch = mkdtempSync(join(tmpdir(), 'wxts-package-'));
process.on('exit', () => {
  // Wine would take a link of Linux's for a folder, and empty what it leads to.
  if (linuxHost) runToolSync('rm', ['-rf', scratch]);
  else rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

export const newFolder = () => mkdtempSync(join(scratch, 'a folder-'));

/** Without what `npm test` adds, which would lead back into the checkout. */
const userPath = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)_|INIT_CWD)/.test(name)),
  ),
  PATH: userPath.join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
};

export const which = (program) => userPath.map((folder) => join(folder, program)).find((path) => existsSync(path));

/** A PATH that has only the given programs. */
export function pathWithOnly(...programs) {
  const folder = newFolder();
  for (const program of programs) symlinkSync(which(program), join(folder, program));
  return folder;
}

/** Programs that must not be run: `PATH` finds failing ones first, and `tripped()` lists those that were. */
export function forbid(...programs) {
  const folder = newFolder();
  const log = join(folder, 'log');
  writeFileSync(log, '');
  for (const program of programs) {
    writeFileSync(join(folder, program), `#!/bin/sh\necho ${program} >> "\${0%/*}/log"\nexit 1\n`, { mode: 0o755 });
  }
  return { folder, PATH: [folder, ...userPath].join(delimiter), tripped: () => readFileSync(log, 'utf8') };
}

export const systemTools = ['swig', 'sudo', 'apt', 'apt-get', 'dnf', 'pacman'];

export class Project {
  /** `t` is the test, whose time runs out only when a program has been silent for long. */
  constructor(t, folder = newFolder()) {
    this.t = t;
    this.folder = folder;
  }

  static empty(t) {
    return new Project(t).write({ 'package.json': '{ "name": "app", "private": true, "type": "module" }' });
  }

  /** The checkout's files as they are now, committed or not. */
  static async ofWorkingTree(t) {
    const copy = new Project(t, mkdtempSync(join(scratch, 'checkout-')));
    const listing = await new Project(t, root).run([
      'git',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ]);
    for (const file of listing.split('\0').filter((file) => file && existsSync(join(root, file)))) {
      cpSync(join(root, file), copy.path(file));
    }
    return copy;
  }

  path(file) {
    return join(this.folder, file);
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) writeFileSync(this.path(file), text);
    return this;
  }

  /** `ended` gives the exit code, and stdout and stderr as one text. `stop()` ends it with all that it started. */
  start(command, env = {}) {
    const [program, ...args] = command[0] === 'npm' ? [...npmCommand(), ...command.slice(1)] : command;
    const child = spawn(program, args, { cwd: this.folder, env: { ...userEnv, ...env }, detached: !isWindows });
    // Windows has no groups of processes, but there Node's children end with it.
    const kill = () =>
      child.exitCode === null && child.signalCode === null && process.kill(isWindows ? child.pid : -child.pid);
    process.once('exit', kill);
    const keepWaiting = () => this.t.timeout(300_000);
    keepWaiting();
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        keepWaiting();
      });
    }
    const ended = once(child, 'close').then(([code]) => {
      process.off('exit', kill);
      return { code, output: withoutSinkWarning(output) };
    });
    const stop = () => {
      kill();
      return ended;
    };
    return { child, ended, stop };
  }

  try(command, env) {
    return this.start(command, env).ended;
  }

  /** The output of a program that must succeed. */
  async run(command, env) {
    const { code, output } = await this.try(command, env);
    if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}:\n${output}`);
    return output;
  }

  /** Installs packages, and runs none of their scripts. Under Wine, Linux's npm does that many times faster. */
  async fetch(...packages) {
    const args = ['install', '--ignore-scripts', ...packages];
    if (!linuxHost) return this.run(['npm', ...args]);
    this.t.timeout(300_000);
    const options = ['--os=win32', '--cpu=x64', '--force', '--prefer-offline', '--no-audit'];
    return runTool('npm', [...args, ...options], { cwd: this.folder });
  }

  /** Installs another release of Node, and gives its program's path. */
  async fetchNode(version) {
    const name = `node-${isWindows ? 'win' : 'linux'}-${process.arch}`;
    await this.fetch(`${name}@${version}`);
    return this.path(`node_modules/${name}/bin/node${isWindows ? '.exe' : ''}`);
  }

  /** Plays a video to its end, checking on the way that its picture is on the screen. */
  async expectToPlay(node = process.execPath) {
    const player = this.write({ 'play.js': playerSource }).start([node, 'play.js', clip('halves.mp4')]);
    await whileRunning(player, isClipOnScreen);
    player.child.stdin.end();
    this.t.deepEqual(await player.ended, { code: 0, output: 'finished\n' });
  }
}

const playerSource = `
  import { once } from 'node:events';
  import * as wx from 'wxts';

  const app = new wx.App();
  const frame = new wx.Frame(null, { pos: [0, 0], size: [320, 240] });
  const video = new wx.media.MediaCtrl(frame);
  frame.Show();
  await video.LoadAsync(process.argv[2]);
  video.Play();
  await once(process.stdin.resume(), 'end');
  video.Seek(300, wx.FromEnd);
  await wx.Once(video, wx.media.EVT_MEDIA_FINISHED);
  console.log('finished');
  frame.Close();
  await app.MainLoop();`;

export const isClipOnScreen = () => showsClip(display.capture());

/** Whether a picture has a large red area and a large blue one, as halves.mp4 and brief.mp4 do. */
export function showsClip({ data }) {
  let [red, blue] = [0, 0];
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 1] > 40) continue;
    if (data[i] > 200 && data[i + 2] < 40) red++;
    if (data[i] < 40 && data[i + 2] > 200) blue++;
  }
  return Math.min(red, blue) > 20_000;
}

/** Waits for a state, and throws if the program ends first. */
export async function whileRunning({ ended }, condition) {
  while (!(await condition())) {
    const result = await Promise.race([ended, sleep(200)]);
    if (result) throw new Error(`the program ended early, with ${result.code}:\n${result.output}`);
  }
}
