// Fetches Debian's source packages, through the mirrors that apt is set to use and without changing its settings.
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { outputOf } from '../lib/run.mjs';

/**
 * Copies apt's lists of sources into a folder, with each `deb` made a `deb-src`.
 * @param {string} folder
 * @returns {string[]} the options that have apt work there
 */
function privateApt(folder) {
  for (const name of ['parts', 'lists/partial', 'cache']) mkdirSync(join(folder, name), { recursive: true });
  const parts = '/etc/apt/sources.list.d';
  const lists = ['/etc/apt/sources.list', ...readdirSync(parts).map((name) => join(parts, name))];
  for (const [index, file] of lists.filter((path) => /\.(list|sources)$/.test(path) && existsSync(path)).entries()) {
    const text = readFileSync(file, 'utf8')
      .replace(/^Types:.*$/gm, 'Types: deb-src')
      .replace(/^\s*deb-src\s.*$/gm, '')
      .replace(/^\s*deb\s/gm, 'deb-src ');
    writeFileSync(join(folder, 'parts', `${index}.${file.endsWith('.list') ? 'list' : 'sources'}`), text);
  }
  return [
    'Dir::Etc::sourcelist=/dev/null',
    `Dir::Etc::sourceparts=${join(folder, 'parts')}`,
    `Dir::State::lists=${join(folder, 'lists')}`,
    `Dir::Cache=${join(folder, 'cache')}`,
  ].flatMap((option) => ['-o', option]);
}

/**
 * @param {string} name
 * @param {string[]} apt
 * @returns {string[]} newest first
 */
function versionsOf(name, apt) {
  const listing = outputOf('apt-cache', [...apt, 'showsrc', '--only-source', name]) ?? '';
  const versions = new Set([...listing.matchAll(/^Version: (\S+)$/gm)].map(([, version = '']) => version));
  return [...versions].sort((a, b) => (outputOf('dpkg', ['--compare-versions', a, 'gt', b]) === undefined ? 1 : -1));
}

/**
 * Unpacks a package, with Debian's patches. A mirror may list a version whose files it lacks, so this tries each.
 * @param {string} name
 * @param {string[]} apt
 * @param {string} scratch
 * @returns {string} the tree
 */
function download(name, apt, scratch) {
  let problem = 'apt knows no such source package';
  for (const version of versionsOf(name, apt)) {
    const cwd = mkdtempSync(join(scratch, 'download-'));
    const args = [...apt, 'source', '--only-source', '--quiet', `${name}=${version}`];
    const { status, stderr } = spawnSync('apt-get', args, { cwd, encoding: 'utf8' });
    const tree = readdirSync(cwd, { withFileTypes: true }).find((entry) => entry.isDirectory());
    if (status === 0 && tree) {
      console.log(`Unpacked ${name} ${version}`);
      return join(cwd, tree.name);
    }
    console.log(`${name} ${version} could not be fetched`);
    problem = stderr.trim();
  }
  throw new Error(`Debian's source of ${name} could not be fetched: ${problem}`);
}

/**
 * Sees to it that `folder` has a tree for each package, under the package's name.
 * @param {string[]} names
 * @param {string} folder
 * @returns {void}
 */
export function fetchSources(names, folder) {
  const missing = names.filter((name) => !existsSync(join(folder, name)));
  if (missing.length === 0) return;
  mkdirSync(folder, { recursive: true });
  const scratch = mkdtempSync(join(folder, 'apt-'));
  try {
    const apt = privateApt(scratch);
    // Some of the user's sources may have no source packages, which fails the update and does not matter.
    spawnSync('apt-get', [...apt, 'update'], { stdio: 'ignore' });
    for (const name of missing) renameSync(download(name, apt, scratch), join(folder, name));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
