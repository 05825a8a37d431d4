// Finds what compiling the addon needs, and says how to get what is missing.
import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { packages } from '../system-packages.mjs';
import { modules } from './modules.mjs';
import { isOnPath, outputOf } from './run.mjs';

/**
 * @typedef {object} Finding
 * @property {string} name
 * @property {string | undefined} found Its version or place; undefined if it is missing.
 * @property {import('../system-packages.mjs').Packages} [packages] What to install if it is missing.
 * @property {string} [advice] What else to do if it is missing.
 */

const chosen = process.env['WX_CONFIG'] || 'wx-config';
/** npm runs scripts in the package's folder, but a path is named from the user's. */
export const wxConfig = chosen.includes('/') ? resolve(process.env['INIT_CWD'] ?? '', chosen) : chosen;

/**
 * The addon uses only Node-API and libuv, which are stable across releases, so another Node's headers do as well.
 * @returns {string | undefined}
 */
export function findNodeHeaders() {
  const prefixes = [
    process.env['npm_config_nodedir'],
    join(realpathSync(process.execPath), '..', '..'),
    join(homedir(), '.cache', 'node-gyp', process.versions.node),
    '/usr/local',
    '/usr',
  ];
  // A distribution's Node may use the system's libuv.
  const hasUv = (/** @type {string} */ folder) => [folder, '/usr/include'].some((at) => existsSync(join(at, 'uv.h')));
  return prefixes
    .flatMap((prefix) => (prefix ? join(prefix, 'include', 'node') : []))
    .find((folder) => existsSync(join(folder, 'node_api.h')) && hasUv(folder));
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function versionOf(program, args = ['--version']) {
  return outputOf(program, args)?.match(/(?<!-)\b\d+\.\d+(\.\d+)?/)?.[0];
}

/** @returns {Finding} */
export function checkNode() {
  const { node } = process.versions;
  return { name: 'Node.js 20 or later', found: parseInt(node) >= 20 ? node : undefined, advice: `This is ${node}.` };
}

/** @returns {Finding} */
function checkWx() {
  const version = versionOf(wxConfig);
  const isUsable = version?.startsWith('3.2.');
  const problem = version === undefined ? 'cannot be run' : `is for wxWidgets ${version}`;
  return {
    name: 'wxWidgets 3.2',
    found: isUsable ? version : undefined,
    ...(process.env['WX_CONFIG']
      ? { advice: `WX_CONFIG is ${wxConfig}, which ${problem}.` }
      : { packages: packages.wx }),
  };
}

const [compiler = ''] = (process.env['CXX'] || 'c++').split(' ');

/**
 * wx-config names a library even where its package is not installed, so this looks for the files.
 * @param {string} names
 * @returns {boolean}
 */
function hasWxLibraries(names) {
  const flags = outputOf(wxConfig, ['--libs', names])?.split(/\s+/);
  const folders = flags?.filter((flag) => flag.startsWith('-L')).map((flag) => flag.slice(2)) ?? [];
  const isPresent = (/** @type {string} */ file) =>
    folders.some((folder) => existsSync(join(folder, file))) ||
    isAbsolute(outputOf(compiler, [`-print-file-name=${file}`]) ?? '');
  return flags?.every((flag) => !flag.startsWith('-lwx') || isPresent(`lib${flag.slice(2)}.so`)) ?? false;
}

/** @returns {Map<string, Finding>} for each module with an addon, whether it has what it needs to be compiled */
export function checkLibraries() {
  /** @type {Map<string, Finding>} */
  const findings = new Map();
  for (const { name, wx, pkgConfig, packages, below } of modules.filter(({ hasAddon }) => hasAddon)) {
    const lacking = below.map((used) => findings.get(used)).find((finding) => finding && finding.found === undefined);
    const hasOwn =
      (!wx || hasWxLibraries(wx)) &&
      (!pkgConfig || outputOf('pkg-config', ['--exists', ...pkgConfig.split(' ')]) !== undefined);
    findings.set(name, {
      name: name === 'core' ? "The core's libraries" : `The libraries of wx.${name}`,
      found: hasOwn && !lacking ? 'installed' : undefined,
      packages: (hasOwn && lacking?.packages) || packages,
    });
  }
  return findings;
}

/** @returns {Finding[]} */
export function checkBuildTools() {
  const headers = (/** @type {string} */ name) => versionOf('pkg-config', ['--modversion', name]);
  return [
    { name: 'C++ compiler', found: versionOf(compiler), packages: packages.compiler },
    { name: 'CMake', found: versionOf('cmake'), packages: packages.cmake },
    { name: 'Ninja', found: versionOf('ninja'), packages: packages.ninja },
    { name: 'pkg-config', found: versionOf('pkg-config'), packages: packages.pkgConfig },
    {
      name: "Node's headers",
      found: findNodeHeaders(),
      packages: packages.nodeHeaders,
      advice: 'Or set npm_config_nodedir to the folder above include/node.',
    },
    checkWx(),
    { name: "GTK 3's headers", found: headers('gtk+-3.0'), packages: packages.gtkHeaders },
  ];
}

/**
 * @param {Finding} finding
 * @returns {string}
 */
export function describe({ name, found, advice }) {
  return found === undefined ? `  MISSING  ${name}${advice ? `. ${advice}` : ''}` : `  ok       ${name}: ${found}`;
}

/** @type {Record<import('../system-packages.mjs').Manager, [string, string]>} */
const installers = { apt: ['apt-get', 'install'], dnf: ['dnf', 'install'], pacman: ['pacman', '-S --needed'] };

/**
 * The command that installs what is missing, for this system's package manager or else for each that we know.
 * @param {Finding[]} findings
 * @returns {string[]} lines to print; none if no package would help
 */
export function installAdvice(findings) {
  const wanted = findings.flatMap((finding) => (finding.found === undefined ? (finding.packages ?? []) : []));
  if (wanted.length === 0) return [];
  const known = /** @type {(keyof typeof installers)[]} */ (Object.keys(installers));
  const here = known.find((manager) => isOnPath(installers[manager][0]));
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const commands = (here ? [here] : known).map((manager) => {
    const names = new Set(wanted.flatMap((thing) => thing[manager].split(' ')));
    return `  ${sudo}${[...installers[manager], ...names].join(' ')}`;
  });
  return ['To install what is missing:', ...commands];
}

/** @returns {void} */
export function requireBuildTools() {
  const missing = [checkNode(), ...checkBuildTools()].filter(({ found }) => found === undefined);
  if (missing.length === 0) return;
  const advice = installAdvice([...missing, ...checkLibraries().values()]);
  throw new Error(['wxts cannot compile its addon:', ...missing.map(describe), ...advice].join('\n'));
}
