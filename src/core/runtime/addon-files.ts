/** Finds and loads the native addons: the core's, and one beside it for each other module. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildId } from './build.js';

/** The values of one generated file's constants, from the installed wx. */
export interface Constants {
  readonly numbers: Float64Array;
  readonly strings: string[];
}

/** What every addon exports; see src/native/runtime/addons.h. */
export interface AnyAddon {
  readonly build: string | undefined;
  constants(file: string): Constants;
  /** Makes its classes and wrappers known to the runtime. For the main thread only. */
  install(): void;
}

/** What provides a module's system libraries, for each package manager. */
export type Packages = Readonly<Record<'apt' | 'dnf' | 'pacman', string>>;

const isWindows = process.platform === 'win32';
const buildAdvice = isWindows
  ? 'use an x64 Node, and a copy of wxts on which `npm run build:windows` was run, on Debian, before it was packed'
  : 'run `npx wxts build`';

function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'CMakeLists.txt')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** One that was compiled here comes before the one that came in the tarball. */
function findCore(): string {
  const root = packageRoot();
  const target = `${process.platform}-${process.arch}`;
  // On Windows the other addons import the core's by its name, so that never changes.
  const [built, prebuilt] = isWindows
    ? ['build/windows/wxts.node', `prebuilds/${target}/wxts.node`]
    : ['build/wxts.node', `prebuilds/${target}.node`];
  // `npm run soak` names its own build.
  const path = [process.env['WXTS_ADDON'] ?? built, prebuilt]
    .map((file) => resolve(root, file))
    .find((file) => existsSync(file));
  if (path === undefined) throw new Error(`the wxts addon is not built; ${buildAdvice}`);
  return path;
}

const corePath = findCore();

/**
 * GTK and GStreamer get Node's own zlib, Brotli, nghttp2 and OpenSSL in place of the system's. They work with
 * those, but no manual promises it.
 */
function load(path: string, explain: (reason: string) => string): AnyAddon {
  let addon: AnyAddon;
  try {
    addon = createRequire(import.meta.url)(path) as AnyAddon;
  } catch (cause) {
    throw new Error(explain((cause as Error).message), { cause });
  }
  if (buildId === undefined || addon.build === buildId) return addon;
  throw new Error(`the addon ${path} and the JavaScript of wxts were not built together; ${buildAdvice}`);
}

export function loadCoreAddon(): AnyAddon {
  const advice = isWindows ? buildAdvice : `${buildAdvice} to compile it for this system, or \`npx wxts doctor\``;
  return load(corePath, (reason) => `the wxts addon does not load (${reason}); ${advice}`);
}

export function loadModuleAddon(module: string, { apt, dnf, pacman }: Packages): AnyAddon {
  const path = corePath.replace(/\.node$/, `-${module}.node`);
  const advice = isWindows
    ? `To mend that, ${buildAdvice}.`
    : `It needs ${apt} (with dnf: ${dnf}; with pacman: ${pacman}). With that installed, run \`npx wxts build\`.`;
  if (!existsSync(path)) throw new Error(`wx.${module} is not built. ${advice}`);
  return load(path, (reason) => `wx.${module} does not load (${reason}). ${advice}`);
}
