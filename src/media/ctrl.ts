/** The public media control. */
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MediaCtrl as NativeMediaCtrl } from '../../generated/ts/media/media_ctrl.js';
import { wxEVT_MEDIA_LOADED } from '../../generated/ts/media/media_events.js';
import {
  AbortError,
  areAbsent,
  keepAlive,
  type Keywords,
  markAsLibrary,
  type NumberArray,
  observe,
  positional,
  refusal,
  requireLiving,
  requireOptions,
  signalOf,
  withoutOverrides,
} from '../core/for-modules.js';
import { Image, type PointLike, type SizeLike, type Validator, type Window } from '../core/index.js';
import { MediaBackendCommonBase } from './backend.js';
import { create } from './creation.js';
import type { MediaError } from './error.js';
import type { Load, Session, Source } from './session.js';

/** The arguments of `new MediaCtrl` and of Create, by keyword. */
export interface MediaCtrlArguments {
  /** The window that the control lies in. */
  parent: Window;
  /** The id that its events carry. */
  id?: number;
  /** A file to load at once. */
  fileName?: string;
  /** Its place in the parent. */
  pos?: PointLike | NumberArray;
  /** A size that it keeps to, whatever the media's is. */
  size?: SizeLike | NumberArray;
  /** Window styles, and MC_NO_AUTORESIZE. */
  style?: number;
  /** A MEDIABACKEND_ constant or a registered name. By default, the first backend that accepts the control and file. */
  szBackend?: string;
  /** As for any control. */
  validator?: Validator;
  /** The window's name. */
  name?: string;
}

type CreateArguments = Keywords<
  MediaCtrlArguments,
  ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name']
>;

/** The options of LoadAsync. */
export interface LoadOptions {
  /** Gives up the load, and leaves nothing loaded. */
  signal?: AbortSignal;
  /** The address of an HTTP proxy. A file does not go through it. */
  proxy?: string | URL;
}

function textOf(value: unknown, subject: string): string {
  if (typeof value === 'string') return value;
  if (value instanceof URL) return value.href;
  throw refusal({ expected: 'a string or a URL' }, value, subject);
}

/** A string is an address only with `://`, since a colon alone can be part of a file's name. */
function sourceOf(pathOrUrl: string | URL): Source {
  const name = textOf(pathOrUrl, 'MediaCtrl.LoadAsync: pathOrUrl');
  if (typeof pathOrUrl === 'string' && !/^[a-z][a-z\d+.-]*:\/\//i.test(name)) return { name, isFile: true };
  return /^file:/i.test(name) ? { name: fileURLToPath(name), isFile: true } : { name, isFile: false };
}

const imageOrNull = {
  expected: 'an Image or null',
  accepts: (value: unknown): value is Image | null => value === null || value instanceof Image,
};

const isUnusable = (value: unknown): boolean => typeof value === 'number' && !Number.isFinite(value);

/**
 * Plays video and sound through a backend: the default one, wx's own, or one that a script has registered.
 * Times are in milliseconds. What happens is announced by the EVT_MEDIA_ events, which travel up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
 */
export class MediaCtrl extends NativeMediaCtrl {
  #session: Session | undefined;
  #creationError: MediaError | null = null;

  static {
    // Bundling renames one of two classes that share a name.
    Object.defineProperty(this, 'name', { value: 'MediaCtrl' });
  }

  /** The first step of two; Create is the second. */
  constructor();
  /** Throws a MediaError if the backend does not exist here, or if none can load `fileName`. */
  constructor(...args: CreateArguments);
  constructor(...args: unknown[]) {
    super();
    observe(this, wxEVT_MEDIA_LOADED, (event) => {
      if (event.GetEventObject() === this) this.#session?.noteLoadedEvent();
    });
    if (areAbsent(args)) return;
    const error = withoutOverrides(this, () => this.#create('new MediaCtrl', args));
    if (error !== null) throw error;
  }

  /** Creates the window, as the constructor does. If false, GetLastError says why, and Create can be tried again. */
  override Create(...args: CreateArguments): boolean;
  // Nothing can call this one; it keeps the class assignable to Window, whose Create differs.
  override Create(this: never, ...args: never): boolean;
  override Create(...args: unknown[]): boolean {
    return this.#create('MediaCtrl.Create', args) === null;
  }

  /** Loads a file in place of the present media; `''` only unloads. If false, EVT_MEDIA_ERROR follows with the cause. */
  override Load(...args: Keywords<{ fileName: string }, ['fileName']>): boolean;
  /** Starts to load an address, as LoadURI and LoadURIWithProxy do. */
  override Load(uri: URL, proxy?: URL): boolean;
  override Load(...args: unknown[]): boolean {
    const [first, proxy] = args;
    if (first instanceof URL && args.length <= 2) {
      return this.#loadAddress(
        'Load',
        first.href,
        proxy === undefined ? proxy : textOf(proxy, 'MediaCtrl.Load: proxy'),
      );
    }
    const name = textOf(positional('MediaCtrl.Load', ['fileName'], args)[0], 'MediaCtrl.Load: fileName');
    return this.#sessionFor('Load').start({ name, isFile: true }, () => super.Load(name));
  }

  /** Starts to load an address. EVT_MEDIA_LOADED or EVT_MEDIA_ERROR follows; Play need not wait for it. */
  override LoadURI(...args: Keywords<{ uri: string | URL }, ['uri']>): boolean {
    const [uri] = positional('MediaCtrl.LoadURI', ['uri'], args);
    return this.#loadAddress('LoadURI', textOf(uri, 'MediaCtrl.LoadURI: uri'), undefined);
  }

  /** LoadURI through an HTTP proxy. */
  override LoadURIWithProxy(...args: Keywords<{ uri: string | URL; proxy: string | URL }, ['uri', 'proxy']>): boolean {
    const caller = 'MediaCtrl.LoadURIWithProxy';
    const [uri, proxy] = positional(caller, ['uri', 'proxy'], args);
    return this.#loadAddress('LoadURIWithProxy', textOf(uri, `${caller}: uri`), textOf(proxy, `${caller}: proxy`));
  }

  /**
   * Loads a file or an address without blocking, and resolves when it can be played.
   * Rejects with a MediaError; or with an AbortError if `signal` fires, another load replaces this one, or the control
   * is destroyed.
   */
  LoadAsync(pathOrUrl: string | URL, options?: LoadOptions): Promise<void> {
    const loaded = new Promise<void>((resolve, reject) => {
      const source = sourceOf(pathOrUrl);
      requireOptions('MediaCtrl.LoadAsync', options, ['signal', 'proxy']);
      const signal = signalOf('MediaCtrl.LoadAsync', options);
      const proxy = options?.proxy === undefined ? undefined : textOf(options.proxy, 'MediaCtrl.LoadAsync: proxy');
      const session = this.#sessionFor('LoadAsync');
      const aborted = (): Error =>
        new AbortError('MediaCtrl.LoadAsync: the load was aborted', { cause: signal?.reason });
      if (signal?.aborted) throw aborted();

      const letNodeEnd = keepAlive();
      const settle = (error?: Error): void => {
        letNodeEnd();
        signal?.removeEventListener('abort', onAbort);
        // Picking another file or closing the window must not end the process over a load that nobody awaits.
        if (error instanceof AbortError) void Promise.resolve().then(() => loaded.catch(() => undefined));
        if (error === undefined) resolve();
        else reject(error);
      };
      const onAbort = (): void => {
        settle(aborted());
        if (session.backend === null) super.Stop();
        else session.start({ name: '', isFile: true }, () => super.Load(''));
      };
      signal?.addEventListener('abort', onAbort);
      try {
        session.start(source, (load) => this.#askWithoutBlocking(session, load, proxy), settle);
      } catch (error) {
        settle(error as Error);
      }
    });
    return loaded;
  }

  /** The position. -1 if nothing is loaded. */
  override Tell(): number {
    return this.#unlessFailed(() => super.Tell());
  }

  /** How long the media lasts, or 0 if that is unknown. -1 if nothing is loaded. */
  override Length(): number {
    return this.#unlessFailed(() => super.Length());
  }

  /** Sets the volume, from 0 to 1, for this media and the next. False for any other number, or if nothing is loaded. */
  override SetVolume(...args: Keywords<{ dVolume: number }, ['dVolume']>): boolean {
    const [volume] = positional('MediaCtrl.SetVolume', ['dVolume'], args);
    return !isUnusable(volume) && super.SetVolume(volume as number);
  }

  /** Sets the speed: 1 is normal, 2 double, and -1 backwards. False if the backend refuses, or nothing is loaded. */
  override SetPlaybackRate(...args: Keywords<{ dRate: number }, ['dRate']>): boolean {
    const [rate] = positional('MediaCtrl.SetPlaybackRate', ['dRate'], args);
    return !isUnusable(rate) && super.SetPlaybackRate(rate as number);
  }

  /** The picture now, at the media's own size. Null if there is none, or if the backend cannot tell, as wx's own cannot. */
  Snapshot(): Image | null {
    return this.#sessionFor('Snapshot').ask('Snapshot', imageOrNull) ?? null;
  }

  /** The latest failure since the last load began, or the reason why Create failed; otherwise null. */
  GetLastError(): MediaError | null {
    return this.#session?.lastError ?? this.#creationError;
  }

  /** The name of the backend in use. */
  GetBackendName(): string {
    return this.#sessionFor('GetBackendName').name;
  }

  /** The instance of the backend, if it is written in TypeScript; null for wx's own. */
  GetBackend(): MediaBackendCommonBase | null {
    return this.#sessionFor('GetBackend').backend;
  }

  #create(caller: string, args: readonly unknown[]): MediaError | null {
    this.#creationError = null;
    return (this.#creationError = create(this, caller, args, (session) => (this.#session = session)));
  }

  #sessionFor(method: string): Session {
    requireLiving(this, MediaCtrl, `MediaCtrl.${method}: this object`);
    if (this.#session !== undefined) return this.#session;
    throw new Error(`MediaCtrl.${method}: the window is not created yet; call Create() first`);
  }

  #loadAddress(method: string, name: string, proxy: string | undefined): boolean {
    return this.#sessionFor(method).start({ name, isFile: false }, () => this.#askForAddress(name, proxy));
  }

  #askForAddress(uri: string, proxy: string | undefined): boolean {
    return proxy === undefined ? super.LoadURI(uri) : super.LoadURIWithProxy(uri, proxy);
  }

  /** A backend's Load may block and its LoadURI may not, so a file goes to LoadURI first. */
  #askWithoutBlocking(session: Session, load: Load, proxy: string | undefined): boolean {
    if (!load.isFile) return this.#askForAddress(load.name, proxy);
    const { backend } = session;
    const takesAddresses = backend !== null && backend.LoadURI !== MediaBackendCommonBase.prototype.LoadURI;
    if (takesAddresses && load.name !== '') {
      if (super.LoadURI(pathToFileURL(load.name).href)) return true;
      if (!session.isOpen || session.load !== load || load.status === 'over') return false;
    }
    return super.Load(load.name);
  }

  #unlessFailed(query: () => number): number {
    const failures = this.#session?.failures;
    const answer = query();
    return failures === this.#session?.failures ? answer : -1;
  }
}
markAsLibrary(MediaCtrl);
