/** The backends by name, and the order in which a control tries them. */
import { AddMediaBackendClass, RemoveMediaBackendClass } from '../../generated/ts/media/media_backend.js';
import { refusal, requireOptions } from '../core/for-modules.js';
import { MediaBackendCommonBase } from './backend.js';
import type { AudioDevice } from './descriptions.js';

/** A subclass of MediaBackendCommonBase that can be made with no arguments. */
export type MediaBackendClass = new () => MediaBackendCommonBase;

export interface Candidate {
  readonly name: string;
  /** Missing for a backend of wx's own. */
  readonly type?: MediaBackendClass;
  /** The name under which wx finds it, if a class of wx's has `name`. */
  readonly className?: string;
  readonly priority?: number | undefined;
  /** Whether it is one of those that come last, in the place of wx's own. */
  readonly isFallback?: boolean;
  /** Why the backend cannot work on this machine, if it cannot. Asked only when it is about to be chosen or listed. */
  readonly whyUnusable?: () => string | undefined;
}

export interface BuiltInBackends {
  readonly default: Candidate;
  /** Those that a control gets only by naming them. */
  readonly byNameOnly: readonly Candidate[];
  /** wx's own, in the order to try them. Asked only when no other backend will do, since finding out may be slow. */
  readonly listFallbacks: () => Candidate[];
  readonly listAudioDevices: () => AudioDevice[];
}

let builtIn: BuiltInBackends | undefined;
let registered: Map<string, Candidate> | undefined;

export function setBuiltInBackends(backends: BuiltInBackends): void {
  builtIn = backends;
}

export function isDefault({ name }: Candidate): boolean {
  return name === builtIn?.default.name;
}

/** The built-in backends are added on first use, since importing has to work in a worker, where wx does not. */
function scriptBackends(): Map<string, Candidate> {
  if (registered !== undefined) return registered;
  const own = builtIn === undefined ? [] : [builtIn.default, ...builtIn.byNameOnly];
  return (registered = new Map(own.filter(({ name }) => AddMediaBackendClass(name)).map((each) => [each.name, each])));
}

function fallbacks(): Candidate[] {
  const all = builtIn?.listFallbacks() ?? [];
  for (const { className } of all) if (className !== undefined) AddMediaBackendClass(className);
  return all.map((candidate) => ({ ...candidate, isFallback: true }));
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
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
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
  const backends = scriptBackends();
  if (!AddMediaBackendClass(name)) {
    const holder = backends.has(name) ? 'another backend' : 'a class of wx';
    throw new Error(`RegisterBackend: the name ${JSON.stringify(name)} is taken by ${holder}`);
  }
  backends.set(name, { name, type: Class, priority });
}

/**
 * Withdraws a backend from new controls; those that have it go on working. False if none was registered by that name.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
 */
export function UnregisterBackend(name: string): boolean {
  requireName(name, 'UnregisterBackend');
  if (!scriptBackends().delete(name)) return false;
  RemoveMediaBackendClass(name);
  return true;
}

/** What a control tries, in order, for this `szBackend`. */
export function* candidatesFor(name: string): Generator<Candidate> {
  if (name !== '') {
    const named = scriptBackends().get(name) ?? fallbacks().find((candidate) => candidate.name === name);
    if (named !== undefined) yield named;
    return;
  }
  const ranked = [...scriptBackends().values()].filter(({ priority }) => priority !== undefined).reverse();
  yield* ranked.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  yield* fallbacks();
}

/**
 * The backends that can be used here: in the order that a control tries them, and then those used only by name.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
 */
export function GetBackendNames(): string[] {
  const byNameOnly = [...scriptBackends().values()].filter(({ priority }) => priority === undefined);
  return [...candidatesFor(''), ...byNameOnly]
    .filter(({ whyUnusable }) => whyUnusable?.() === undefined)
    .map(({ name }) => name);
}

/**
 * The places where sound can go now. MediaCtrl.SetAudioDevice takes their ids.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
 */
export function GetAudioDevices(): AudioDevice[] {
  return builtIn?.listAudioDevices() ?? [];
}
