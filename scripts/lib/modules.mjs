// Reads modules.json, from which the generator, the build, the exports and `wxts doctor` all follow.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.mjs';

/**
 * @typedef {object} Line One line of modules.json. A module comes after those that it uses.
 * @property {string} [wx] Its libraries of wx, as `wx-config --libs` takes them.
 * @property {string} [pkgConfig] Its other libraries, as pkg-config knows them.
 * @property {string} [windowsLibraries] The system's libraries that it needs there, besides those that wx does.
 * @property {import('../system-packages.mjs').Packages} [packages] What provides them; by default the core's.
 * @property {string[]} [uses] The other modules that it names, besides the core.
 * @property {boolean} [subpathOnly] Whether it is only `wxts/NAME`, and not also `wx.NAME`.
 */

/**
 * @typedef {object} Module
 * @property {string} name
 * @property {string | undefined} wx
 * @property {string | undefined} pkgConfig
 * @property {string[]} windowsLibraries
 * @property {import('../system-packages.mjs').Packages} packages
 * @property {string[]} below Every module that it may name, lowest first.
 * @property {boolean} isProperty Whether it is `wx.NAME`.
 * @property {boolean} hasAddon
 * @property {string} source The file that has its exports, less the extension.
 */

/** @returns {Module[]} */
function readModules() {
  /** @type {Record<string, Line> & { core: Required<Line> }} */
  const lines = JSON.parse(readFileSync(join(root, 'modules.json'), 'utf8'));
  /** @type {Module[]} */
  const read = [];
  for (const [name, { wx, pkgConfig, windowsLibraries, packages, uses = [], subpathOnly }] of Object.entries(lines)) {
    if (!/^[a-z][a-z\d]*$/.test(name)) throw new Error(`modules.json: ${name} must be a word in lower case`);
    const reached = uses.flatMap((used) => {
      const module = read.find((earlier) => earlier.name === used);
      if (module === undefined) throw new Error(`modules.json: ${name} uses ${used}, which must come before it`);
      return [used, ...module.below];
    });
    read.push({
      name,
      wx,
      pkgConfig,
      windowsLibraries: windowsLibraries?.split(' ') ?? [],
      packages: packages ?? lines.core.packages,
      below: read.map((module) => module.name).filter((other) => other === 'core' || reached.includes(other)),
      isProperty: name !== 'core' && !subpathOnly,
      hasAddon: ['swig/interfaces', 'generated/cpp'].some((folder) => existsSync(join(root, folder, name))),
      source: existsSync(join(root, 'src', name, 'index.ts')) ? `src/${name}/index` : `generated/ts/${name}/index`,
    });
  }
  return read;
}

export const modules = readModules();

/**
 * @param {string} name
 * @returns {Module}
 */
export function moduleNamed(name) {
  const module = modules.find((each) => each.name === name);
  if (module === undefined) throw new Error(`modules.json has no module ${name}`);
  return module;
}

/**
 * @param {string[]} names
 * @returns {Module[]} those, and all that they use
 */
export function withUsed(names) {
  const wanted = names.flatMap((name) => [name, ...moduleNamed(name).below]);
  return modules.filter(({ name }) => wanted.includes(name));
}

/** What `npm start` builds. */
export const playerModules = withUsed(['media']);

/**
 * @param {string} name
 * @returns {string} what its addon's file has after the name of the core's
 */
export const addonSuffix = (name) => (name === 'core' ? '' : `-${name}`);

/** The package's entry points, and their sources less the extension. */
export const entryPoints = modules.map(
  ({ name, source }) => /** @type {[string, string]} */ (name === 'core' ? ['index', 'src/index'] : [name, source]),
);
