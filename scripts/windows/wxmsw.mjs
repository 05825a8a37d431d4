// Cross-builds wxMSW, and the libraries that Debian's copy of wx leaves out, into the user's cache folder.
import { readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { update } from '../lib/files.mjs';
import { outputOf, root, run } from '../lib/run.mjs';
import { cacheFolder, doOnce } from './cache.mjs';
import { fetchSources } from './debian-sources.mjs';

export const compiler = 'x86_64-w64-mingw32-g++-posix';
const wxPackage = 'wxwidgets3.2';

/** Each library's source package, the folder in it that has CMakeLists.txt, and the options for a static library alone. */
const libraries = [
  { name: 'libpng1.6', folder: '.', options: 'PNG_SHARED=OFF PNG_TESTS=OFF PNG_EXECUTABLES=OFF PNG_TOOLS=OFF' },
  { name: 'libjpeg-turbo', folder: '.', options: 'ENABLE_SHARED=OFF WITH_SIMD=OFF WITH_TURBOJPEG=OFF' },
  { name: 'tiff', folder: '.', options: 'tiff-tools=OFF tiff-tests=OFF tiff-contrib=OFF tiff-docs=OFF cxx=OFF' },
  {
    name: 'expat',
    folder: 'expat',
    options: 'EXPAT_SHARED_LIBS=OFF EXPAT_BUILD_TOOLS=OFF EXPAT_BUILD_EXAMPLES=OFF EXPAT_BUILD_TESTS=OFF EXPAT_DTD=OFF',
    // The option would define this as nothing, and Debian 12's patches compare it with 1.
    flags: '-DXML_DTD=1',
  },
];

/**
 * @typedef {object} WxMsw
 * @property {string} prefix Has `include` and `lib`.
 * @property {string} wxSource
 * @property {string} sources Has a tree for each of Debian's source packages.
 */

/**
 * @param {string} source
 * @param {string} folder
 * @param {string} home
 * @param {string[]} options
 * @returns {void}
 */
function configureAndBuild(source, folder, home, options) {
  const prefix = join(home, 'prefix');
  const settings = [
    `CMAKE_TOOLCHAIN_FILE=${join(home, 'recipe', 'mingw.cmake')}`,
    `CMAKE_INSTALL_PREFIX=${prefix}`,
    `CMAKE_STAGING_PREFIX=${prefix}`,
    `CMAKE_INSTALL_LIBDIR=${join(prefix, 'lib')}`,
    'BUILD_SHARED_LIBS=OFF',
    ...options,
  ].map((setting) => `-D${setting}`);
  const quiet = ['--log-level=ERROR', '-Wno-dev', '-Wno-deprecated', '--no-warn-unused-cli'];
  run('cmake', ['-S', source, '-B', folder, '-G', 'Ninja', ...quiet, ...settings]);
  run('cmake', ['--build', folder, '--parallel', String(availableParallelism()), '--', '-k', '0']);
}

/**
 * Takes about five minutes on two cores the first time, and no time after that.
 * @returns {WxMsw}
 */
export function buildWxMsw() {
  // Objects of one release of the compiler are not for another.
  const version = outputOf(compiler, ['-dumpversion']);
  if (version === undefined) throw new Error(`${compiler} is missing. wxts for Windows is built on Debian 12 or 13.`);
  const home = join(cacheFolder, `wxmsw-gcc${version}`);
  const [sources, prefix] = [join(home, 'sources'), join(home, 'prefix')];
  const names = [wxPackage, ...libraries.map(({ name }) => name)];
  fetchSources(names, sources);

  // CMake is given a copy, since a build folder belongs to one source folder and the cache serves every clone.
  const recipe = ['mingw.cmake', 'wxmsw/CMakeLists.txt'].map((file) => {
    const text = readFileSync(join(root, 'scripts', 'windows', file), 'utf8');
    update(join(home, 'recipe', file), text);
    return text;
  });
  for (const { name, folder, options, flags = '' } of libraries) {
    doOnce(join(home, `${name}.done`), options, () => {
      console.log(`Building ${name} for Windows`);
      const build = join(home, 'build', name);
      const cFlags = `-O2 -DNDEBUG -w "-ffile-prefix-map=${sources}/=" ${flags}`;
      const release = ['CMAKE_BUILD_TYPE=Release', `CMAKE_C_FLAGS_RELEASE=${cFlags}`];
      configureAndBuild(join(sources, name, folder), build, home, [...release, ...options.split(' ')]);
      run('cmake', ['--install', build], { stdio: ['ignore', 'ignore', 'inherit'] });
      rmSync(build, { recursive: true });
    });
  }
  const wxSource = join(sources, wxPackage);
  doOnce(join(home, 'wx.done'), recipe.join(''), () => {
    console.log(`Building wxMSW, once, in ${home}`);
    configureAndBuild(join(home, 'recipe', 'wxmsw'), join(home, 'build', 'wx'), home, [`WX_SOURCE=${wxSource}`]);
  });
  return { prefix, wxSource, sources };
}
