/** Knows which load is the current one, and whether it is under way, has succeeded or has ended. */
import { existsSync } from 'node:fs';
import {
  ForgetMedia,
  type MediaCtrl as NativeMediaCtrl,
  RestoreMediaVolume,
  SetMediaLoaded,
  SilenceMedia,
} from '../../generated/ts/media/media_ctrl.js';
import { AbortError } from '../core/for-modules.js';
import type { ErrorLog } from './error-log.js';
import { MediaError } from './error.js';

/** What is to be loaded. A file with an empty name unloads. */
export interface LoadRequest {
  readonly name: string;
  readonly isFile: boolean;
}

/** Called once: with nothing when LOADED is delivered, or with the reason why it will not be. */
export type Settle = (error?: Error) => void;

export interface Load extends LoadRequest {
  /** It changes when the next media takes over. */
  name: string;
  /** What the backend has agreed to play next. */
  nextName?: string | undefined;
  /** An `ended` load has failed, or was an unload. */
  status: 'loading' | 'loaded' | 'ended';
  settle: Settle | undefined;
}

interface Host {
  readonly ctrl: NativeMediaCtrl;
  readonly name: string;
  /** Null with a backend of wx's own, whose behaviour is left as it is. */
  readonly backend: { NotifyMovieSizeChanged(): void } | null;
  readonly isAttached: boolean;
  readonly errors: ErrorLog;
}

export class LoadTracker {
  #current: Load | undefined;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** A new object for every load; undefined before the first. */
  get current(): Load | undefined {
    return this.#current;
  }

  /** Whether media is loaded, or on its way. */
  get hasMedia(): boolean {
    return this.#current !== undefined && this.#current.status !== 'ended';
  }

  /** Any call of a backend or a handler may start another load, or destroy the control. */
  isCurrent(load: Load | undefined): boolean {
    return this.#host.isAttached && load === this.#current;
  }

  /** Replaces the current load. `callBackend` hands the request on, and says whether the backend has accepted it. */
  start(request: LoadRequest, callBackend: (load: Load) => boolean, settle?: Settle): boolean {
    const { ctrl, backend, errors } = this.#host;
    const hadMedia = this.hasMedia;
    this.abort('another load took its place');
    const isUnloading = backend !== null && request.isFile && request.name === '';
    const load: Load = (this.#current = { ...request, status: isUnloading ? 'ended' : 'loading', settle });
    errors.last = null;
    if (backend !== null) ForgetMedia(ctrl);

    const isAccepted = callBackend(load);
    if (!this.#host.isAttached) return false;
    if (load === this.#current && !isAccepted && load.status !== 'ended') this.fail(this.#notAcceptedError(load));
    // wx has just stored this call's answer, although a load made from inside it may have a later one.
    SetMediaLoaded(ctrl, this.hasMedia);
    if (load !== this.#current) return isAccepted && this.hasMedia;
    if (backend === null) return isAccepted;
    if (this.hasMedia) {
      RestoreMediaVolume(ctrl);
      return true;
    }
    this.#dropEarlierMedia(load, hadMedia);
    if (isUnloading) this.#settle();
    return isUnloading;
  }

  /** The backend says that the media is ready. False if that load has failed or been withdrawn. */
  markLoaded(): boolean {
    if (this.#current?.status === 'ended') return false;
    if (this.#current === undefined) return true;
    this.#current.status = 'loaded';
    SetMediaLoaded(this.#host.ctrl, true);
    return true;
  }

  /** The backend says that the next media has taken over. False if nothing is loaded that it could follow. */
  markNext(): boolean {
    const load = this.#current;
    if (load === undefined || load.status === 'ended') return false;
    load.name = load.nextName ?? load.name;
    load.nextName = undefined;
    return true;
  }

  /** EVT_MEDIA_LOADED has reached the control. It is all that wx's own backend says. */
  onLoadedEvent(): void {
    if (this.#host.isAttached && this.markLoaded()) this.#settle();
  }

  /** Reports the error, and ends the current load with it. */
  fail(error: MediaError): void {
    if (!this.#host.errors.add(error) || this.#current === undefined) return;
    this.#current.status = 'ended';
    SetMediaLoaded(this.#host.ctrl, false);
    this.#settle(error);
  }

  /** Rejects a LoadAsync that still waits. */
  abort(reason: string): void {
    this.#settle(new AbortError(`MediaCtrl.LoadAsync: ${reason}`));
  }

  #notAcceptedError({ name, isFile }: LoadRequest): MediaError {
    return isFile && !existsSync(name)
      ? new MediaError('NOT_FOUND', `cannot load "${name}": there is no such file`)
      : new MediaError('UNSUPPORTED', `cannot load "${name}": the backend ${this.#host.name} does not accept it`);
  }

  /** A backend that refuses a name outright has not touched the media before it. */
  #dropEarlierMedia(load: Load, hadMedia: boolean): void {
    if (hadMedia) SilenceMedia(this.#host.ctrl);
    if (this.isCurrent(load)) ForgetMedia(this.#host.ctrl);
    if (this.isCurrent(load) && hadMedia) this.#host.backend?.NotifyMovieSizeChanged();
  }

  #settle(error?: Error): void {
    const settle = this.#current?.settle;
    if (this.#current !== undefined) this.#current.settle = undefined;
    settle?.(error);
  }
}
