// Compiles the addons with CMake: build/wxts.node, and build/wxts-NAME.node for each other module.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { buildId } from './build-id.mjs';
import { update } from './files.mjs';
import { addonSuffix, modules } from './modules.mjs';
import { isCheckout, outputOf, root, run, runWatched } from './run.mjs';
import { checkLibraries, describe, findNodeHeaders, installAdvice, requireBuildTools, wxConfig } from './toolchain.mjs';

export const buildFolder = join(root, 'build');
/** Where the addon is built with AddressSanitizer. */
export const sanitizedFolder = join(buildFolder, 'asan');

/**
 * @param {string} cacheFile
 * @returns {Record<string, string | undefined>} what the build folder was configured with
 */
function readCache(cacheFile) {
  if (!existsSync(cacheFile)) return {};
  const entries = [...readFileSync(cacheFile, 'utf8').matchAll(/^(\w+):\w+=(.*)$/gm)];
  return Object.fromEntries(entries.map(([, name, value]) => [name, value]));
}

/**
 * Writes what CMake reads from the build folder.
 * @param {string} folder
 * @param {import('./modules.mjs').Module[]} present the modules to be built
 * @returns {void}
 */
export function describeModules(folder, present) {
  const lines = present.map(({ name, below, wx = '', pkgConfig = '' }) => {
    const used = present.filter((other) => below.includes(other.name)).map((other) => other.name);
    return `add_addon(${name} "${used.join(';')}" "${wx}" "${pkgConfig.replaceAll(' ', ';')}")\n`;
  });
  update(join(folder, 'modules.cmake'), lines.join(''));
  update(join(folder, 'build_id.cpp'), `extern const char wxtsBuildId[] = "${buildId()}";\n`);
}

/** @returns {{ WXTS_NODE_INCLUDE: string | undefined, WXTS_ADDON_API_INCLUDE: string }} */
export function includeFolders() {
  return {
    WXTS_NODE_INCLUDE: findNodeHeaders(),
    WXTS_ADDON_API_INCLUDE: dirname(createRequire(import.meta.url).resolve('node-addon-api')),
  };
}

/** @returns {string} */
export const compileJobs = () => process.env['CMAKE_BUILD_PARALLEL_LEVEL'] || String(availableParallelism());

/**
 * Tells CMake of the modules whose libraries this system has, and names the others.
 * @param {string} folder
 * @param {import('./modules.mjs').Module[]} wanted
 * @returns {string[]} the names of those that can be built
 */
function listModules(folder, wanted) {
  const findings = checkLibraries();
  const addons = modules.filter(({ hasAddon }) => hasAddon);
  if (findings.get('core')?.found === undefined) requireBuildTools();
  const present = addons.filter(({ name }) => name === 'core' || findings.get(name)?.found !== undefined);
  describeModules(folder, present);

  const absent = addons.filter((module) => !present.includes(module));
  for (const { name } of absent) rmSync(join(folder, `wxts${addonSuffix(name)}.node`), { force: true });
  const missing = absent.filter((module) => wanted.includes(module)).flatMap(({ name }) => findings.get(name) ?? []);
  if (missing.length > 0)
    console.log(['wxts leaves out:', ...missing.map(describe), ...installAdvice(missing)].join('\n'));
  return present.filter((module) => wanted.includes(module)).map(({ name }) => name);
}

/**
 * Runs CMake only if a setting differs from last time.
 * @param {string} folder
 * @param {boolean | undefined} warningsAreErrors
 * @returns {void}
 */
function configure(folder, warningsAreErrors) {
  const cacheFile = join(folder, 'CMakeCache.txt');
  const cache = readCache(cacheFile);
  const isStrict = warningsAreErrors ?? (cache['WXTS_WERROR'] ? cache['WXTS_WERROR'] === 'ON' : isCheckout);
  const settings = {
    ...includeFolders(),
    WXTS_WX_CONFIG: wxConfig,
    WXTS_WX_BUILD: outputOf(wxConfig, ['--version', '--prefix', '--selected-config'])?.replace(/\s+/g, ' '),
    WXTS_WERROR: isStrict ? 'ON' : 'OFF',
  };
  const hasMoved = cache['CMAKE_HOME_DIRECTORY'] !== resolve(root);
  const isCurrent = Object.entries(settings).every(([name, value]) => value !== undefined && cache[name] === value);
  if (isCurrent && !hasMoved && existsSync(join(folder, 'build.ninja'))) return;

  requireBuildTools();
  if (hasMoved) rmSync(cacheFile, { force: true });
  // An upgraded wx may have headers that are older than our objects, which Ninja would take for unchanged.
  const hasNewWx = (cache['WXTS_WX_BUILD'] || settings.WXTS_WX_BUILD) !== settings.WXTS_WX_BUILD;
  if (hasNewWx) rmSync(join(folder, '.ninja_deps'), { force: true });
  const definitions = Object.entries(settings).map(([name, value]) => `-D${name}=${value}`);
  if (folder === sanitizedFolder) definitions.push('-DWXTS_SANITIZE=ON');
  run('cmake', ['-S', '.', '-B', folder, '-G', 'Ninja', '--log-level=WARNING', ...definitions]);
}

/**
 * @param {object} [options]
 * @param {string} [options.folder]
 * @param {import('./modules.mjs').Module[]} [options.only] By default all modules.
 * @param {boolean} [options.warningsAreErrors] By default as last time, and at first true in a clone.
 * @param {(text: string) => void} [options.watch] Is handed the build's output.
 * @returns {Promise<void>}
 */
export async function buildAddon({ folder = buildFolder, only = modules, warningsAreErrors, watch } = {}) {
  const targets = listModules(folder, only);
  configure(folder, warningsAreErrors);
  const args = ['--build', folder, '--parallel', compileJobs(), '--target', ...targets];
  if (watch === undefined) run('cmake', args);
  else if (!(await runWatched('cmake', args, watch))) throw new Error('cmake failed');
}
