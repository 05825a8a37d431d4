/** The backends by name, and the order in which a control tries them. */
import {
  AddMediaBackendClass,
  OwnMediaBackendNames,
  RemoveMediaBackendClass,
} from '../../generated/ts/media/media_backend.js';
import { refusal, requireOptions } from '../core/for-modules.js';
import { MediaBackendCommonBase } from './backend.js';
import { lackOf } from './playbin/plugins.js';

/** A subclass of MediaBackendCommonBase that can be made with no arguments. */
export type MediaBackendClass = new () => MediaBackendCommonBase;

export interface Candidate {
  readonly name: string;
  /** Missing for a backend of wx's own. */
  readonly type?: MediaBackendClass;
  readonly priority?: number | undefined;
  /** Why the backend cannot work on this machine, if it cannot. */
  readonly obstacle?: () => string | undefined;
}

const registered = new Map<string, Candidate>();
let builtIn: Candidate | undefined;

/** The built-in backend is added on first use, since importing has to work in a worker, where wx does not. */
function scripted(): Map<string, Candidate> {
  if (builtIn !== undefined && AddMediaBackendClass(builtIn.name)) registered.set(builtIn.name, builtIn);
  builtIn = undefined;
  return registered;
}

/** Installs the default backend. `obstacle` is asked only when a backend is about to be chosen or listed. */
export function registerDefault(name: string, type: MediaBackendClass, obstacle: () => string | undefined): void {
  builtIn = { name, type, priority: 0, obstacle };
}

function requireName(name: unknown, caller: string): asserts name is string {
  if (typeof name !== 'string' || name === '' || name.includes('\0')) {
    throw refusal({ expected: 'a name' }, name, `${caller}: name`);
  }
}

/**
 * Makes a backend available to `new MediaCtrl(parent, { szBackend: name })`. Throws if the name is taken.
 *
 * With a `priority`, controls that name no backend try it too, highest first and then newest first. The default
 * backend has priority 0.
 */
export function RegisterBackend(name: string, Class: MediaBackendClass, options?: { priority?: number }): void {
  requireName(name, 'RegisterBackend');
  if (typeof Class !== 'function') throw refusal({ expected: 'a class' }, Class, 'RegisterBackend: Class');
  if (!((Class.prototype as unknown) instanceof MediaBackendCommonBase)) {
    throw new TypeError(`RegisterBackend: ${Class.name || 'the class'} must extend wx.media.MediaBackendCommonBase`);
  }
  requireOptions('RegisterBackend', options, ['priority']);
  const priority = options?.priority;
  if (priority !== undefined && !Number.isFinite(priority)) {
    throw refusal({ expected: 'a finite number' }, priority, 'RegisterBackend: priority');
  }
  const backends = scripted();
  if (!AddMediaBackendClass(name)) {
    const holder = backends.has(name) ? 'another backend' : 'a class of wx';
    throw new Error(`RegisterBackend: the name ${JSON.stringify(name)} is taken by ${holder}`);
  }
  backends.set(name, { name, type: Class, priority });
}

/** Withdraws a backend from new controls; those that have it go on working. False if none was registered by that name. */
export function UnregisterBackend(name: string): boolean {
  requireName(name, 'UnregisterBackend');
  if (!scripted().delete(name)) return false;
  RemoveMediaBackendClass(name);
  return true;
}

// wx's own backend aborts the process if GStreamer has no playbin.
const own = (): Candidate[] => OwnMediaBackendNames().map((name) => ({ name, obstacle: () => lackOf(['playbin']) }));

/** What a control tries, in order, for this `szBackend`. */
export function candidatesFor(name: string): Candidate[] {
  const all = [...scripted().values()];
  if (name !== '') return [...all, ...own()].filter((candidate) => candidate.name === name);
  const ranked = all.filter(({ priority }) => priority !== undefined).reverse();
  return [...ranked.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0)), ...own()];
}

/** The backends that can be used here: in the order that a control tries them, and then those used only by name. */
export function GetBackendNames(): string[] {
  const byNameOnly = [...scripted().values()].filter(({ priority }) => priority === undefined);
  return [...candidatesFor(''), ...byNameOnly]
    .filter(({ obstacle }) => obstacle?.() === undefined)
    .map(({ name }) => name);
}
