// Wine's prefixes. One has a single desktop, clipboard and foreground window, so runs that overlap get one each. They are
// cheap copies of a template.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { isOnPath, run } from '../lib/run.mjs';
import { cacheFolder, doOnce } from './cache.mjs';
import { tryLock, whileLocked } from './lock.mjs';

/**
 * @typedef {object} Prefix
 * @property {string} folder
 * @property {() => Promise<void>} release Ends all that runs in it. That also happens if this process is killed.
 */

/** Without the first two Wine offers to download .NET and a browser. The others add to Linux's menus, and hold up a crash. */
export const disabledPrograms = 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=';

/** Goes up when the template changes. */
const revision = 1;

/** Drivers for hardware. Each would be started at every boot. */
const disabledServices = ['winebus', 'winehid', 'wineusb', 'winebth', 'PlugPlay', 'Eventlog'];

/**
 * Changes the registry of a prefix in which nothing runs. Wine reads the last of several values.
 * @param {string} file
 * @param {string} key
 * @param {string} line
 * @returns {void}
 */
function addToRegistry(file, key, line) {
  fs.appendFileSync(file, `\n[${key.replaceAll('\\', '\\\\')}]\n${line}\n`);
}

/**
 * Programs written in Go or Rust, such as esbuild, take their random numbers from a library that Wine 8 lacks. This one
 * has no code, and only points to the older function that does the same.
 * @param {string} folder
 * @returns {void}
 */
function addProcessPrng(folder) {
  const library = join(folder, 'drive_c', 'windows', 'system32', 'bcryptprimitives.dll');
  if (fs.existsSync(library)) return;
  const exports = join(folder, 'exports.def');
  fs.writeFileSync(exports, 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n');
  run('x86_64-w64-mingw32-ld', ['--shared', '--entry=0', '-o', library, exports], { stdio: ['ignore', 2, 2] });
  fs.rmSync(exports);
}

/**
 * Documents and the like are links into the user's home. This makes them empty folders.
 * @param {string} folder
 * @returns {void}
 */
function replaceLinks(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) replaceLinks(path);
    if (!entry.isSymbolicLink()) continue;
    fs.unlinkSync(path);
    fs.mkdirSync(path);
  }
}

/**
 * @param {string} folder
 * @returns {void}
 */
function makeTemplate(folder) {
  console.error('Making a Wine prefix');
  fs.rmSync(folder, { recursive: true, force: true });
  const settings = { WINEPREFIX: folder, WINEARCH: 'win64', WINEDEBUG: '-all', WINEDLLOVERRIDES: disabledPrograms };
  const env = { ...process.env, ...settings, DISPLAY: '', WAYLAND_DISPLAY: '', LC_ALL: 'C.UTF-8' };
  // Wine 8 says that it is Windows 7, on which Node does not start.
  const { status, stderr } = spawnSync('wine', ['winecfg', '-v', 'win10'], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  run('wineserver', ['--wait'], { env, stdio: 'ignore' });
  if (status !== 0) throw new Error(`Wine could not make a prefix in ${folder}:\n${String(stderr)}`);

  addProcessPrng(folder);
  const registry = join(folder, 'system.reg');
  const known = fs.readFileSync(registry, 'utf8');
  for (const name of disabledServices.filter((service) => known.includes(`\\\\Services\\\\${service}]`))) {
    addToRegistry(registry, `System\\CurrentControlSet\\Services\\${name}`, '"Start"=dword:00000004');
  }
  replaceLinks(join(folder, 'drive_c', 'users'));
}

/**
 * Wine's programs and libraries come to 700 MB, and never change, so they are hard links.
 * @param {string} from
 * @param {string} to
 * @returns {void}
 */
function copyPrefix(from, to) {
  fs.mkdirSync(to);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copyPrefix(source, copy);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), copy);
    else if (/\.(reg|ini)$|^\./.test(entry.name)) fs.copyFileSync(source, copy);
    else fs.linkSync(source, copy);
  }
}

/** @returns {string} a folder for this version of Wine, with the template in it */
function findPrefixes() {
  if (!isOnPath('wine')) throw new Error('Wine is not installed; on Debian: apt-get install wine wine64');
  const { stdout } = spawnSync('wine', ['--version'], { encoding: 'utf8', env: { ...process.env, WINEDEBUG: '-all' } });
  const folder = join(cacheFolder, `${/wine-[\w.-]+/.exec(stdout)?.[0] ?? 'wine'}-r${revision}`);
  whileLocked(join(folder, 'template.lock'), () => {
    doOnce(join(folder, 'template.made'), '', () => {
      makeTemplate(join(folder, 'template'));
    });
  });
  return folder;
}

/**
 * Takes the first prefix that is free, so runs that follow each other find what the last one left in the registry and on C:.
 * @param {object} options
 * @param {boolean} options.hasWindowManager If Wine waits for one in vain, it takes 2 s to close each window.
 * @param {boolean} [options.isFresh] For a prefix that has nothing from earlier runs.
 * @returns {Prefix}
 */
export function takePrefix({ hasWindowManager, isFresh = false }) {
  const prefixes = findPrefixes();
  for (let number = 1; ; number++) {
    const folder = join(prefixes, `${isFresh ? 'fresh' : 'prefix'}-${number}`);
    const lock = tryLock(`${folder}.lock`);
    if (lock === undefined) continue;

    if (isFresh) fs.rmSync(folder, { recursive: true, force: true });
    doOnce(join(folder, 'copied'), '', () => {
      fs.rmSync(folder, { recursive: true });
      copyPrefix(join(prefixes, 'template'), folder);
    });
    addToRegistry(
      join(folder, 'user.reg'),
      'Software\\Wine\\X11 Driver',
      `"Managed"="${hasWindowManager ? 'Y' : 'N'}"`,
    );

    // It holds the lock, and clears up when its input ends: at `release`, or with this process.
    const keeper = spawn('sh', ['-c', 'read -r _; wineserver --kill; wineserver --wait'], {
      env: { ...process.env, WINEPREFIX: folder },
      stdio: ['pipe', 'ignore', 'ignore', lock],
      detached: true,
    });
    fs.closeSync(lock);
    const ended = once(keeper, 'exit');
    const release = async () => {
      keeper.stdin?.end();
      await ended;
    };
    return { folder, release };
  }
}
