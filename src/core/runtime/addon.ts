/** Loads the native addon. Its exports are defined in src/native/runtime/addon.cpp. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PyNoAppError } from './errors.js';

/** What C++ throws or reports; see src/native/runtime/failure.h. */
export interface NativeFailure {
  readonly kind: number;
  readonly message: string;
  /** The parameter that the message is about: -1 for `this`, -2 for none. */
  readonly argument: number;
}

/** How C++ calls the script. Further arguments and the result travel in the stream. */
export interface Hooks {
  /** True if a handler took the event. */
  event(target: object): boolean;
  /** Gets the slot and the arguments, and leaves 1 and the result, or 0. */
  override(self: object, firstValue: unknown): void;
  run(callback: unknown): void;
  report(failure: NativeFailure): void;
  grow(): void;
}

/** The values of one generated module's constants, from the installed wx. */
export interface Constants {
  readonly numbers: Float64Array;
  readonly strings: string[];
}

interface Addon {
  constants(module: string): Constants;
  connect(hooks: Hooks): void;
  share(numbers: Float64Array, values: unknown[]): void;
  /** The number by which `invoke` knows a wrapper. */
  link(name: string): number;
  /** Runs the call that is in the stream, and returns the first value of its result. */
  invoke(): unknown;
  className(id: number): string;
  /** Makes `wrapper` the object's one wrapper. True if a sweep is due. */
  attach(handle: number, wrapper: object): true | undefined;
  override(handle: number, slots: readonly number[]): void;
  wrapperOf(handle: number): object | undefined;
  isAlive(handle: number): boolean;
  /** Whether the object is a window that can have no child windows. */
  refusesChildren(handle: number): boolean;
  giveToWx(handle: number): void;
  dispose(handle: number): void;
  /** Deletes the objects whose wrappers have been collected. */
  sweep(): void;
  countObjects(): number;
  hasApp(): boolean;
  stopLoop(): void;
  /** 0xAABBGGRR, or -1 for a name that wx does not know. */
  parseColour(name: string): number;
}

function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'CMakeLists.txt')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

/** One that was compiled here comes before the one that came in the tarball. */
function load(): Addon {
  const root = packageRoot();
  // `npm run soak` names its own build.
  const path = [process.env['WXTS_ADDON'] ?? 'build/wxts.node', `prebuilds/${process.platform}-${process.arch}.node`]
    .map((file) => resolve(root, file))
    .find((file) => existsSync(file));
  if (path === undefined) throw new Error('the wxts addon is not built; run `npx wxts build`');
  try {
    return createRequire(import.meta.url)(path) as Addon;
  } catch (cause) {
    const advice = 'run `npx wxts build` to compile it for this system, or `npx wxts doctor`';
    throw new Error(`the wxts addon does not load (${(cause as Error).message}); ${advice}`, { cause });
  }
}

export const addon: Addon = load();

/** In a worker thread the addon offers its constants and nothing else. */
export const isMainThread: boolean = (addon as Partial<Addon>).connect !== undefined;

/** Throws unless calls into wx can be made now. */
export function requireWx(caller: string, needsApp: boolean): void {
  if (!isMainThread) throw new Error(`${caller}: wx runs on the main thread only, not in a worker`);
  if (needsApp && !addon.hasApp()) throw new PyNoAppError(`${caller}: create the wx.App first`);
}
