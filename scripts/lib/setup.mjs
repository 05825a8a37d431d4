// Readies a clone: Debian's packages, then npm's. It imports none of the latter, which may not be there yet.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { packages } from '../system-packages.mjs';
import { isOnPath, outputOf, root, runNpm } from './run.mjs';
import { checkNode, findNodeHeaders } from './toolchain.mjs';

/** @typedef {import('node:child_process').StdioOptions} Stdio */

/**
 * @param {string} question
 * @returns {Promise<boolean>}
 */
async function confirm(question) {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `).catch(() => '');
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

/**
 * On other systems this does nothing, and the build names what it lacks.
 * @param {string[]} names
 * @param {Stdio} stdio
 * @returns {Promise<void>}
 */
async function installDebianPackages(names, stdio) {
  if (!isOnPath('dpkg-query') || !isOnPath('apt-get')) return;
  const listing = outputOf('dpkg-query', ['--show', '--showformat=${Package} ${db:Status-Status}\n']) ?? '';
  const states = new Set(listing.split('\n'));
  const missing = names.filter((name) => !states.has(`${name} installed`));
  if (missing.length === 0) return;

  const install = ['install', '-y', '--no-install-recommends', ...missing];
  const command = `  sudo apt-get update && sudo apt-get ${install.join(' ')}`;
  console.error(`These Debian packages are missing: ${missing.join(' ')}`);
  const isRoot = process.getuid?.() === 0;
  const canAsk = process.stdin.isTTY && isOnPath('sudo');
  if (!isRoot && !(canAsk && (await confirm(`${command}\nRun this now?`)))) {
    throw new Error(`Install them, and then try again:\n${command}`);
  }
  const [program, ...prefix] = isRoot ? ['env'] : ['sudo', 'env'];
  const apt = [...prefix, 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  // One unreachable source fails the update, though the others may have all that we need.
  spawnSync(program, [...apt, 'update'], { stdio });
  if (spawnSync(program, [...apt, ...install], { stdio }).status !== 0) {
    throw new Error(`apt-get could not install them. The command was:\n${command}`);
  }
}

/**
 * @param {Stdio} stdio
 * @returns {void}
 */
function installNpmPackages(stdio) {
  const read = (/** @type {string} */ file) =>
    existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')) : {};
  /** @type {[string, { version: string, optional?: boolean }][]} */
  const locked = Object.entries(read('package-lock.json').packages);
  const stale = locked.find(
    ([folder, { version, optional }]) => folder && !optional && read(join(folder, 'package.json')).version !== version,
  );
  if (stale === undefined) return;
  // `npm ci` would empty the folder that the link leads to.
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new Error(`${stale[0]} is not at ${stale[1].version}. node_modules is a link, so update it yourself.`);
  }
  console.error('Installing the npm packages');
  runNpm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { stdio });
}

/**
 * Installs whatever is missing, and is silent if nothing is.
 * @param {string[]} debianPackages one of the lists in system-packages.mjs
 * @param {{ isAside?: boolean }} [options] whether to leave standard input and output to what runs next
 * @returns {Promise<void>}
 */
export async function setUp(debianPackages, { isAside = false } = {}) {
  /** @type {Stdio} */
  const stdio = isAside ? ['ignore', 2, 2] : 'inherit';
  const node = checkNode();
  if (node.found === undefined) throw new Error(`wxts needs ${node.name}. ${node.advice}`);
  await installDebianPackages([...debianPackages, ...(findNodeHeaders() ? [] : [packages.nodeHeaders.apt])], stdio);
  installNpmPackages(stdio);
}
