/** The core's addon. Its exports are defined in src/native/runtime/exports.cpp. */
import { loadCoreAddon } from './addon-files.js';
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
  /**
   * Gets the type, the id and the event, and leaves 1 if a handler took it, or 0. With a `batch` the event is new to the
   * script, and the result is its wrapper.
   */
  event(target: object, batch?: object): object | undefined;
  /** Gets the slot and the arguments, and leaves 1 and the result, or 0. */
  override(self: object, firstValue: unknown): void;
  run(callback: unknown): void;
  report(failure: NativeFailure): void;
  grow(): void;
}

/** How C++ has the script make objects; see making.ts. */
export interface Maker {
  /** The new object's handle, 0 if there is no such class, or what the constructor threw. */
  make(className: string, ...args: unknown[]): number | { isRange: boolean; message: string };
  /** Has a window count as created, or as not. False if it did so already. */
  setCreated(window: unknown, isCreated: boolean): boolean;
}

interface Addon {
  connect(hooks: Hooks): void;
  connectMaker(maker: Maker): void;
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
  /** The handle of the copy of a lent event, or the same handle if the batch has none. */
  claimEvent(handle: number, batch: object): number;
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

export const addon: Addon = loadCoreAddon() as unknown as Addon;

/** In a worker thread the addon offers its constants and nothing else. */
export const isMainThread: boolean = (addon as Partial<Addon>).connect !== undefined;

/** Throws unless calls into wx can be made now. */
export function requireWx(caller: string, needsApp: boolean): void {
  if (!isMainThread) throw new Error(`${caller}: wx runs on the main thread only, not in a worker`);
  if (needsApp && !addon.hasApp()) throw new PyNoAppError(`${caller}: create the wx.App first`);
}
