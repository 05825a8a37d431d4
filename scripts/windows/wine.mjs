// A Windows to run node.exe in: a Wine prefix, on an X display.
import { dirname, resolve } from 'node:path';
import { findNodeExe } from './node-exe.mjs';
import { disabledPrograms, takePrefix } from './prefix.mjs';

/**
 * @typedef {object} Wine
 * @property {string} nodeExe
 * @property {string} prefix
 * @property {NodeJS.ProcessEnv} env What to run `wine` with.
 * @property {() => Promise<void>} stop
 */

/**
 * @param {string} path
 * @returns {string} what Windows programs call it
 */
export const toWindowsPath = (path) => `Z:${resolve(path).replaceAll('/', '\\')}`;

/** What `npm run` adds about Linux's Node and this package. Windows's npm would take it for its own. */
const addedByNpm =
  /^(NODE|npm_(package_.*|lifecycle_.*|command|(node_)?execpath|config_((local_|global_)?prefix|node_gyp|user_agent)))$/;

/** Node and npm would look for these on whichever drive is current. */
const namesFile = /^(NODE_EXTRA_CA_CERTS|npm_config_(userconfig|globalconfig|cache|cafile))$/i;

/** @returns {NodeJS.ProcessEnv} */
export function callersEnvironment() {
  const passed = Object.entries(process.env).filter(([name]) => !addedByNpm.test(name));
  return Object.fromEntries(
    passed.map(([name, value = '']) => [
      name,
      namesFile.test(name) && value.startsWith('/') ? toWindowsPath(value) : value,
    ]),
  );
}

/**
 * @param {Parameters<typeof takePrefix>[0] & { display: string }} options
 * @returns {Wine}
 */
export function startWine({ display, ...options }) {
  const nodeExe = findNodeExe();
  const { folder, release } = takePrefix(options);
  const given = callersEnvironment();
  // Wine takes the encoding of file names from the locale.
  const isUtf8 = /utf-?8/i.test(given['LC_ALL'] || given['LC_CTYPE'] || given['LANG'] || '');
  const env = {
    WINEDEBUG: '-all',
    // With Direct3D, DirectShow picks a renderer that shows nothing under Xvfb.
    WINE_D3D_CONFIG: 'renderer=no3d',
    ...given,
    ...(!isUtf8 && { LC_ALL: 'C.UTF-8' }),
    DISPLAY: display,
    WINEARCH: 'win64',
    WINEPREFIX: folder,
    WINEPATH: [toWindowsPath(dirname(nodeExe)), given['WINEPATH']].filter(Boolean).join(';'),
    WINEDLLOVERRIDES: [disabledPrograms, given['WINEDLLOVERRIDES']].filter(Boolean).join(';'),
  };
  return { nodeExe, prefix: folder, env, stop: release };
}
