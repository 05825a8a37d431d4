// Links the addons for Windows with lld, which takes a second where GNU ld takes thirty.
//
// A process must have one wx and one C++ runtime. So each library goes into one addon, which exports what the modules
// above it use, and they import that by its file's name.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addonSuffix } from '../lib/modules.mjs';
import { outputOf, run } from '../lib/run.mjs';
import { doOnce } from './cache.mjs';
import { compiler } from './wxmsw.mjs';

/** @typedef {import('../lib/modules.mjs').Module} Module */

/** What each library of wx needs of the others in the prefix, and of zlib. */
const neededBy = new Map([
  ['base', ['wx_regex', 'z']],
  ['core', ['tiff', 'jpeg', 'png', 'z']],
  ['xml', ['expat']],
]);

/** Every Windows has these. A library that an addon does not use leaves no trace in it. */
const systemLibraries = [
  // First, since mingw's oleacc offers IID_IAccessible too, as if it were a function.
  'uuid',
  ...'comctl32 comdlg32 gdi32 imm32 msimg32 ole32 oleacc oleaut32 rpcrt4 shell32 shlwapi'.split(' '),
  ...'uxtheme version winmm winspool ws2_32'.split(' '),
];

const runtimeLibraries = ['libstdc++.a', 'libgcc_eh.a', 'libwinpthread.a'];

/**
 * @param {string[]} files
 * @returns {{ defined: Map<string, boolean>, wanted: Set<string> }} for a defined name, whether it is code
 */
function symbolsOf(files) {
  const options = ['--extern-only', '--no-sort', '--portability'];
  const listing = execFileSync('x86_64-w64-mingw32-nm', [...options, ...files], {
    encoding: 'latin1',
    maxBuffer: 1 << 30,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  /** @type {Map<string, boolean>} */
  const defined = new Map();
  /** @type {Set<string>} */
  const named = new Set();
  for (const [, name = '', kind] of listing.matchAll(/^(\S+) ([A-Z]) /gm)) {
    if (kind === 'U') named.add(name.replace(/^__imp_/, ''));
    else defined.set(name, kind === 'T');
  }
  return { defined, wanted: new Set([...named].filter((name) => !defined.has(name))) };
}

/**
 * @param {string} file
 * @param {string} name the name of the file that exports them
 * @param {string[]} exports
 * @returns {string} the file
 */
function writeDefinitions(file, name, exports) {
  writeFileSync(file, [`LIBRARY "${name}"`, 'EXPORTS', ...exports, ''].join('\n'));
  return file;
}

/**
 * @param {Module} module
 * @param {string} folder
 * @param {string} prefix
 * @returns {{ module: Module, objects: string[], wxLibraries: string[], others: string[] }}
 */
function inputsOf(module, folder, prefix) {
  const wxNames = module.wx?.split(',') ?? [];
  return {
    module,
    // CMake counts a precompiled header among the objects.
    objects: readFileSync(join(folder, `${module.name}.objects`), 'utf8')
      .split('\n')
      .filter((file) => !file.endsWith('.gch')),
    wxLibraries: wxNames.map((name) => join(prefix, 'lib', `libwx_${name}.a`)),
    // oleacc's import library has IID_IAccessible too, but as if it were a function.
    others: [
      'uuid',
      ...wxNames.flatMap((name) => neededBy.get(name) ?? []),
      ...module.windowsLibraries,
      ...systemLibraries,
    ],
  };
}

/**
 * @param {ReturnType<typeof inputsOf>[]} inputs lowest first
 * @param {string} folder
 * @param {string} prefix
 * @returns {void}
 */
function linkAll(inputs, folder, prefix) {
  const runtime = symbolsOf(runtimeLibraries.map((name) => outputOf(compiler, [`-print-file-name=${name}`]) ?? name));
  const addons = inputs.map((each) => ({
    ...each,
    ...symbolsOf([...each.objects, ...each.wxLibraries]),
    stem: `wxts${addonSuffix(each.module.name)}`,
  }));

  const ofNode = new Set(
    addons.flatMap(({ wanted }) => [...wanted].filter((name) => /^(napi|node_api|uv)_/.test(name))),
  );
  const nodeLibrary = join(folder, 'node.lib');
  const nodeDefinitions = writeDefinitions(join(folder, 'node.def'), 'node.exe', [...ofNode]);
  run('lld-link', ['/machine:x64', `/def:${nodeDefinitions}`, `/out:${nodeLibrary}`]);

  // Debian's mingw ignores -fuse-ld.
  const specs = join(folder, 'lld.specs');
  writeFileSync(specs, '*linker:\nld.lld\n');

  for (const { module, objects, wxLibraries, others, defined, stem } of addons) {
    const users = addons.filter((user) => user.module.below.includes(module.name));
    const exports = [...new Set(users.flatMap(({ wanted }) => [...wanted]))].flatMap((name) => {
      const isCode = defined.get(name) ?? (module.name === 'core' ? runtime.defined.get(name) : undefined);
      return isCode === undefined ? [] : `"${name}"${isCode ? '' : ' DATA'}`;
    });
    const below = addons.filter((used) => module.below.includes(used.module.name));
    const output = join(folder, `${stem}.node`);
    // The C driver leaves out the C++ runtime, whose data a module would otherwise get a copy of.
    run(module.name === 'core' ? compiler : compiler.replace('g++', 'gcc'), [
      ...['-shared', '-static', '-fno-use-linker-plugin', `-specs=${specs}`, '-o', `${output}.new`],
      writeDefinitions(join(folder, `${stem}.def`), `${stem}.node`, exports),
      ...objects,
      // As in a shared library, wx's modules and dynamic classes have to be there even if nothing names them.
      ...['-Wl,--whole-archive', ...wxLibraries, '-Wl,--no-whole-archive'],
      ...below.map((used) => join(folder, `${used.stem}.lib`)),
      nodeLibrary,
      // See src/native/msw/core/gdiplus_fonts.cpp.
      '-Wl,--wrap=GdipCreateFontFamilyFromName',
      `-L${join(prefix, 'lib')}`,
      ...others.map((name) => `-l${name}`),
      ...['-Xlinker', `--out-implib=${join(folder, `${stem}.lib`)}`, '-Wl,--delayload=node.exe,--no-insert-timestamp'],
    ]);
    // By renaming, since a running program has the old one mapped.
    renameSync(`${output}.new`, output);
  }
}

/**
 * @param {Module[]} modules those with addons
 * @param {string} folder where CMake has left the objects
 * @param {string} prefix where wxMSW is
 * @returns {void}
 */
export function linkAddons(modules, folder, prefix) {
  const inputs = modules.map((module) => inputsOf(module, folder, prefix));
  const files = inputs.flatMap(({ objects, wxLibraries }) => [...objects, ...wxLibraries]);
  const recipe = JSON.stringify([inputs, files.map((file) => statSync(file).mtimeMs), String(linkAll)]);
  const isWhole = modules.every(({ name }) => existsSync(join(folder, `wxts${addonSuffix(name)}.node`)));
  if (!isWhole) writeFileSync(join(folder, 'linked'), '');
  doOnce(join(folder, 'linked'), recipe, () => {
    linkAll(inputs, folder, prefix);
  });
}
