/** One control's dealings with one backend: which load is the current one, what has failed, and the end. */
import { existsSync } from 'node:fs';
import {
  ForgetMedia,
  QueueMediaError,
  ReleaseMedia,
  RestoreMediaVolume,
  SetMediaLoaded,
  SilenceMedia,
} from '../../generated/ts/media/media_ctrl.js';
import { AbortError, refusal, refusePromise, report } from '../core/for-modules.js';
import { IsAlive } from '../core/index.js';
import type { MediaBackendCommonBase } from './backend.js';
import type { MediaCtrl } from './ctrl.js';
import { backendError, MediaError } from './error.js';

/** What is to be loaded. An empty name unloads. */
export interface Source {
  readonly name: string;
  readonly isFile: boolean;
}

export interface Load extends Source {
  status: 'loading' | 'loaded' | 'over';
  /** Called once: with nothing when LOADED is delivered, or with the reason why it will not be. */
  settle?: ((error?: Error) => void) | undefined;
}

interface Answer<T> {
  /** Completes "must be …". */
  readonly expected: string;
  accepts(value: unknown): value is T;
}

const live = new Set<Session>();

// Nothing destroys the windows of a process that ends, but a backend may have a child process or files to clear away.
function releaseAll(): void {
  for (const { ctrl } of [...live]) if (IsAlive(ctrl)) ReleaseMedia(ctrl);
}

export class Session {
  /** Null with a backend of wx's own, whose behaviour is left as it is. */
  backend: MediaBackendCommonBase | null = null;
  lastError: MediaError | null = null;
  /** Counts failures, so that a call can tell whether the backend failed during it. */
  failures = 0;
  /** Whether the backend threw from CreateControl, or reported an error before any load. */
  hasDeclined = false;
  #stage: 'new' | 'open' | 'released' = 'new';
  #load: Load | undefined;
  readonly #failedQueries = new Set<string>();

  constructor(
    readonly ctrl: MediaCtrl,
    readonly name: string,
  ) {}

  /** Whether the backend has a control to tell things to. */
  get isOpen(): boolean {
    return this.#stage === 'open' && IsAlive(this.ctrl);
  }

  /** Changes with every load. */
  get load(): Load | undefined {
    return this.#load;
  }

  open(): void {
    this.#stage = 'open';
    if (live.size === 0) process.on('exit', releaseAll);
    live.add(this);
  }

  release(): void {
    if (this.#stage === 'released') return;
    this.#stage = 'released';
    if (live.delete(this) && live.size === 0) process.off('exit', releaseAll);
    this.#settle(new AbortError('MediaCtrl.LoadAsync: the control was destroyed'));
    try {
      refusePromise(this.backend?.OnDestroy(), 'OnDestroy');
    } catch (error) {
      // There is no control left to send an event from.
      report(backendError(`${this.name}.OnDestroy failed`, error));
    }
  }

  /** Replaces the current load. `ask` hands the source to the backend through wx. */
  start(source: Source, ask: (load: Load) => boolean, settle?: Load['settle']): boolean {
    const { ctrl, backend } = this;
    const hadMedia = this.#hasMedia();
    this.#settle(new AbortError('MediaCtrl.LoadAsync: another load took its place'));
    const isUnloading = backend !== null && source.isFile && source.name === '';
    const load: Load = (this.#load = { ...source, status: isUnloading ? 'over' : 'loading', settle });
    this.lastError = null;
    this.#failedQueries.clear();
    if (backend !== null) ForgetMedia(ctrl);

    const isAccepted = ask(load);
    if (!this.isOpen) return false;
    if (load === this.#load && !isAccepted && load.status !== 'over') this.fail(this.#refusal(load), true);
    // wx has just stored this call's answer, although a load made from inside it may have a later one.
    SetMediaLoaded(ctrl, this.#hasMedia());
    if (load !== this.#load) return isAccepted && this.#hasMedia();
    if (backend === null) return isAccepted;
    if (this.#hasMedia()) {
      RestoreMediaVolume(ctrl);
      return true;
    }
    this.#clearAway(load, hadMedia);
    if (isUnloading) this.#settle();
    return isUnloading;
  }

  /** Calls one of the backend's methods that wx does not know. Undefined if it fails, or the backend is wx's own. */
  ask<T>(method: 'Snapshot' | 'GetFrameDuration', answer: Answer<T>): T | undefined {
    if (this.backend === null) return undefined;
    try {
      const result: unknown = this.backend[method]();
      refusePromise(result, method);
      if (answer.accepts(result)) return result;
      throw refusal(answer, result, 'the result');
    } catch (error) {
      this.noteException(method, error);
      return undefined;
    }
  }

  /** False if the news is about a load that has failed or been withdrawn. */
  noteLoaded(): boolean {
    if (this.#load?.status === 'over') return false;
    if (this.#load === undefined) return true;
    this.#load.status = 'loaded';
    SetMediaLoaded(this.ctrl, true);
    return true;
  }

  noteLoadedEvent(): void {
    if (this.isOpen && this.noteLoaded()) this.#settle();
  }

  /** The backend's own report. One that comes after the load has failed is the same failure again. */
  noteError(error: unknown): void {
    if (this.#load?.status === 'over') return;
    this.hasDeclined ||= this.#load === undefined;
    const reported = error instanceof MediaError ? error : backendError(`${this.name} failed${this.#onWhat()}`, error);
    this.fail(reported, this.#load?.status === 'loading');
  }

  noteException(method: string, thrown: unknown): void {
    this.hasDeclined ||= method === 'CreateControl';
    const isLoad = method.startsWith('Load');
    const error = backendError(`${this.name}.${method} failed${this.#onWhat()}`, thrown);
    // Queries are polled, by error handlers too, so each is reported once a load.
    const isRepeat = isLoad ? this.lastError !== null && !this.#hasMedia() : this.#failedQueries.has(method);
    if (/^(Get|Is|Move|Snapshot)/.test(method)) this.#failedQueries.add(method);
    if (isRepeat) this.failures++;
    else this.fail(error, isLoad);
  }

  fail(error: MediaError, endsLoad: boolean): void {
    this.failures++;
    if (this.#stage === 'released') return;
    this.lastError = error;
    if (!this.isOpen) return;
    QueueMediaError(this.ctrl, error);
    if (!endsLoad || this.#load === undefined) return;
    this.#load.status = 'over';
    SetMediaLoaded(this.ctrl, false);
    this.#settle(error);
  }

  #hasMedia(): boolean {
    return this.#load !== undefined && this.#load.status !== 'over';
  }

  #onWhat(): string {
    return this.#load === undefined || this.#load.name === '' ? '' : ` on "${this.#load.name}"`;
  }

  #refusal({ name, isFile }: Source): MediaError {
    return isFile && !existsSync(name)
      ? new MediaError('NOT_FOUND', `cannot load "${name}": there is no such file`)
      : new MediaError('UNSUPPORTED', `cannot load "${name}": the backend ${this.name} does not accept it`);
  }

  /** A backend that refuses a name outright has not touched the media before it. Each step may end in another load. */
  #clearAway(load: Load, hadMedia: boolean): void {
    const isCurrent = (): boolean => this.isOpen && load === this.#load;
    if (hadMedia) SilenceMedia(this.ctrl);
    if (isCurrent()) ForgetMedia(this.ctrl);
    if (isCurrent() && hadMedia) this.backend?.NotifyMovieSizeChanged();
  }

  #settle(error?: Error): void {
    const settle = this.#load?.settle;
    if (this.#load !== undefined) this.#load.settle = undefined;
    settle?.(error);
  }
}
