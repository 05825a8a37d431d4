// `wxts doctor`: what this system has, and the command that installs the rest.
import { hasLibrary, tryModules, tryWx } from '../scripts/lib/installed.mjs';
import { moduleNamed, playerModules } from '../scripts/lib/modules.mjs';
import { isOnPath, isWindows, outputOf } from '../scripts/lib/run.mjs';
import {
  checkBuildTools,
  checkLibraries,
  checkNode,
  describe,
  installAdvice,
  versionOf,
} from '../scripts/lib/toolchain.mjs';
import { hasDisplay } from '../scripts/lib/xvfb.mjs';
import { packages } from '../scripts/system-packages.mjs';
import { checkDesktop, checkWindows, checkWindowsMedia } from './doctor-windows.mjs';

/** @typedef {import('../scripts/lib/toolchain.mjs').Finding} Finding */

/** @type {[name: string, packages: import('../scripts/system-packages.mjs').Packages, elements: string][]} */
const mediaNeeds = [
  ['Playback', packages.gstBase, 'playbin decodebin videoconvert videoscale audioconvert'],
  ['Rate, rotation and interlacing', packages.gstGood, 'scaletempo videoflip deinterlace'],
  ['Sound output', packages.gstGood, 'pulsesink|alsasink'],
  ["Video output for wx's own backend", packages.gstX11, 'ximagesink'],
  ['HTTP', packages.gstGood, 'souphttpsrc'],
  ['MP4, Matroska, WebM and AVI', packages.gstGood, 'qtdemux matroskademux avidemux'],
  ['Ogg, Vorbis and Opus', packages.gstBase, 'oggdemux vorbisdec opusdec'],
  ['H.264', packages.gstLibav, 'avdec_h264|openh264dec'],
  ['H.265', packages.gstLibav, 'avdec_h265|libde265dec'],
  ['VP8 and VP9', packages.gstGood, 'vp8dec|avdec_vp8 vp9dec|avdec_vp9'],
  ['AAC', packages.gstLibav, 'avdec_aac|fdkaacdec|faad'],
  ['MP3 and FLAC', packages.gstGood, 'mpg123audiodec|avdec_mp3 flacdec'],
];

/** @returns {Finding[]} */
function checkMedia() {
  const name = 'GStreamer';
  const version = versionOf('gst-inspect-1.0');
  if (version === undefined) {
    return [{ name, found: undefined, packages: packages.gstTools, advice: 'gst-inspect-1.0 lists its plug-ins.' }];
  }
  const listing = outputOf('gst-inspect-1.0', []) ?? '';
  const installed = new Set([...listing.matchAll(/^[\w-]+: +([\w-]+):/gm)].map(([, element]) => element));
  const findings = mediaNeeds.map(([name, packages, elements]) => {
    const choices = elements.split(' ').map((choice) => choice.split('|'));
    const found = choices.map((choice) => choice.find((element) => installed.has(element)));
    const lacking = choices.filter((_, index) => found[index] === undefined).map(([first]) => first);
    const advice = `GStreamer has no ${lacking.join(', ')}.`;
    return { name, found: lacking.length === 0 ? found.join(', ') : undefined, packages, advice };
  });
  return [{ name, found: version }, ...findings];
}

/** @returns {Finding} */
function checkAddon() {
  const result = hasLibrary() ? tryWx() : { error: 'the TypeScript is not compiled' };
  const name = 'The addon';
  if ('output' in result) return { name, found: 'it loads' };
  if (isWindows && hasLibrary()) return { name, found: undefined, advice: `${result.error}.` };
  return { name, found: undefined, advice: `Run \`npx wxts build\` (${result.error}).` };
}

/** @returns {(Finding & { isOptional: boolean })[]} */
function checkModules() {
  return [...tryModules()].map(([name, error]) => ({
    name: `wx.${name}`,
    found: error === undefined ? 'it loads' : undefined,
    ...(isWindows
      ? { advice: error ?? '' }
      : { packages: moduleNamed(name).packages, advice: 'Install its packages, and run `npx wxts build`.' }),
    isOptional: !playerModules.includes(moduleNamed(name)),
  }));
}

/**
 * @param {boolean} canOpen whether there is an addon to open it with
 * @returns {Finding}
 */
function checkDisplay(canOpen) {
  const name = 'A display';
  const place = process.env['WAYLAND_DISPLAY'] || process.env['DISPLAY'];
  if (hasDisplay && (!canOpen || 'output' in tryWx('new wx.App();'))) return { name, found: place };
  const problem = hasDisplay ? `${place} cannot be opened` : 'Neither DISPLAY nor WAYLAND_DISPLAY is set';
  const advice = `${problem}. Use a desktop session, or run under \`xvfb-run -a\`.`;
  return { name, found: undefined, advice, ...(isOnPath('xvfb-run') ? {} : { packages: packages.xvfb }) };
}

/**
 * @param {string} title
 * @param {Finding[]} findings
 * @returns {Finding[]}
 */
function report(title, findings) {
  console.log([title, ...findings.map(describe), ''].join('\n'));
  return findings;
}

/** @returns {void} */
export function doctor() {
  const addon = checkAddon();
  const loads = addon.found !== undefined;
  const system = isWindows
    ? [...checkWindows(), addon, ...(loads ? [checkDesktop()] : [])]
    : [addon, checkDisplay(loads)];
  const running = report('To run:', [checkNode(), ...system]);
  const modules = loads ? checkModules() : [];
  if (loads) report('Modules:', modules);
  const media = isWindows && !loads ? [] : report('To play media:', isWindows ? checkWindowsMedia() : checkMedia());
  const building = isWindows
    ? []
    : report(`To compile the addon${loads ? ' (optional, since it loads)' : ''}:`, [
        ...checkBuildTools(),
        ...[...checkLibraries().values()].slice(1),
      ]);

  const isHealthy = [...running, ...modules.filter(({ isOptional }) => !isOptional), ...media].every(
    ({ found }) => found !== undefined,
  );
  const advice = installAdvice([...running, ...modules, ...media, ...building]);
  console.log([...advice, isHealthy ? 'wxts is ready.' : 'wxts is not ready.'].join('\n'));
  if (!isHealthy) process.exitCode = 1;
}
