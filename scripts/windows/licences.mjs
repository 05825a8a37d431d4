// The licences of what is linked into the addons for Windows.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { update } from '../lib/files.mjs';

/**
 * @param {string} sources the folder of Debian's source packages
 * @param {string} folder
 * @returns {void}
 */
export function writeLicences(sources, folder) {
  const from = (/** @type {string} */ tree, /** @type {string[]} */ ...names) =>
    names.map((name) => join(sources, tree, name));
  const ofDebian = (/** @type {string} */ name) => `/usr/share/doc/${name}/copyright`;
  const texts = {
    wxWidgets: from('wxwidgets3.2', 'docs/licence.txt', 'docs/lgpl.txt'),
    PCRE2: from('wxwidgets3.2', '3rdparty/pcre/LICENCE'),
    NanoSVG: from('wxwidgets3.2', '3rdparty/nanosvg/LICENSE.txt'),
    libpng: from('libpng1.6', 'LICENSE'),
    'libjpeg-turbo': from('libjpeg-turbo', 'LICENSE.md', 'README.ijg'),
    libtiff: from('tiff', 'LICENSE.md'),
    Expat: from('expat', 'expat/COPYING'),
    zlib: [ofDebian('libz-mingw-w64-dev')],
    'mingw-w64': [ofDebian('mingw-w64-common')],
    'GCC-runtime': [ofDebian('gcc-mingw-w64-base'), '/usr/share/common-licenses/GPL-3'],
    'node-addon-api': [join(dirname(createRequire(import.meta.url).resolve('node-addon-api')), 'LICENSE.md')],
  };
  for (const [name, files] of Object.entries(texts)) {
    update(join(folder, `${name}.txt`), files.map((file) => readFileSync(file, 'utf8')).join('\n\n'));
  }
}
