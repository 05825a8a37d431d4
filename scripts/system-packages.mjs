// Every system package that wxts needs. `npm start` and `npm test` install Debian's; `wxts doctor` only names them.
// Those of wx and of each module's other libraries are in modules.json.
import { moduleNamed, modules, playerModules } from './lib/modules.mjs';

/** @typedef {'apt' | 'dnf' | 'pacman'} Manager */
/** @typedef {Record<Manager, string>} Packages Each manager's names for one thing, with spaces between them. */

/** @satisfies {Record<string, Packages>} */
export const packages = {
  compiler: { apt: 'g++', dnf: 'gcc-c++', pacman: 'gcc' },
  cmake: { apt: 'cmake', dnf: 'cmake', pacman: 'cmake' },
  ninja: { apt: 'ninja-build', dnf: 'ninja-build', pacman: 'ninja' },
  pkgConfig: { apt: 'pkgconf', dnf: 'pkgconf-pkg-config', pacman: 'pkgconf' },
  nodeHeaders: { apt: 'libnode-dev', dnf: 'nodejs-devel', pacman: 'nodejs' },
  wx: moduleNamed('core').packages,
  gtkHeaders: { apt: 'libgtk-3-dev', dnf: 'gtk3-devel', pacman: 'gtk3' },
  gstTools: { apt: 'gstreamer1.0-tools', dnf: 'gstreamer1', pacman: 'gstreamer' },
  gstBase: { apt: 'gstreamer1.0-plugins-base', dnf: 'gstreamer1-plugins-base', pacman: 'gst-plugins-base' },
  gstGood: { apt: 'gstreamer1.0-plugins-good', dnf: 'gstreamer1-plugins-good', pacman: 'gst-plugins-good' },
  gstBad: { apt: 'gstreamer1.0-plugins-bad', dnf: 'gstreamer1-plugins-bad-free', pacman: 'gst-plugins-bad' },
  gstLibav: { apt: 'gstreamer1.0-libav', dnf: 'gstreamer1-plugin-libav', pacman: 'gst-libav' },
  gstX11: { apt: 'gstreamer1.0-x', dnf: 'gstreamer1-plugins-base', pacman: 'gst-plugins-base' },
  xvfb: { apt: 'xvfb xauth', dnf: 'xorg-x11-server-Xvfb', pacman: 'xorg-server-xvfb' },
};

const apt = (/** @type {Packages[]} */ ...things) => things.flatMap((thing) => thing.apt.split(' '));

/** A wx that the user has named brings its own libraries. */
const librariesOf = (/** @type {import('./lib/modules.mjs').Module[]} */ wanted) =>
  [...new Set(apt(...wanted.map((module) => module.packages)))].filter(
    (name) => !(process.env['WX_CONFIG'] && name.startsWith('libwx')),
  );

/** Debian's packages for building the addon and running the player. */
export const playing = [
  ...apt(packages.compiler, packages.cmake, packages.ninja, packages.pkgConfig),
  ...apt(packages.gtkHeaders),
  ...librariesOf(playerModules),
  ...apt(packages.gstTools, packages.gstBase, packages.gstGood, packages.gstBad, packages.gstLibav, packages.gstX11),
  'fonts-dejavu-core',
  'adwaita-icon-theme',
  'librsvg2-common',
];

/** The same, with no screen. */
export const playingHeadless = [...playing, ...apt(packages.xvfb)];

/** For `npm run generate` and the tests. */
export const developing = [
  ...new Set([...playingHeadless, ...librariesOf(modules)]),
  'swig',
  'wx3.2-i18n',
  'git',
  'xdotool',
  'ffmpeg',
  'mpv',
  'gstreamer1.0-plugins-ugly',
  'gir1.2-gst-rtsp-server-1.0',
  'pulseaudio',
  'pulseaudio-utils',
  'weston',
  'dbus-daemon',
  'at-spi2-core',
  'gir1.2-atspi-2.0',
  'python3-gi',
];

/** For `npm run wine`. Wine decodes media with GStreamer, and finds Windows's fonts in those that have their metrics. */
export const runningUnderWine = [
  'wine',
  'wine64',
  'binutils-mingw-w64-x86-64',
  'fonts-wine',
  'fonts-liberation',
  'fonts-dejavu-core',
  ...apt(packages.xvfb, packages.gstBase, packages.gstGood, packages.gstBad, packages.gstLibav),
  'gstreamer1.0-plugins-ugly',
  'xdotool',
];

/** For `npm run test:windows`. */
export const testingUnderWine = [...runningUnderWine, 'ffmpeg', 'pulseaudio', 'pulseaudio-utils', 'wx3.2-i18n'];

/** For `npm run build:windows`. dpkg-dev unpacks source packages. */
export const crossBuilding = [
  ...apt(packages.cmake, packages.ninja),
  'g++-mingw-w64-x86-64-posix',
  'libz-mingw-w64-dev',
  'lld',
  'dpkg-dev',
];

/** For the benchmarks, which run wxPython beside wxts. */
export const benchmarking = [...developing, 'x11-utils', 'python3-wxgtk4.0', 'python3-wxgtk-media4.0'];
