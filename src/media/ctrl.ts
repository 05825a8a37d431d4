/** The public media control. */
import { MediaCtrl as NativeMediaCtrl } from '../../generated/ts/media/media_ctrl.js';
import { wxEVT_MEDIA_LOADED } from '../../generated/ts/media/media_events.js';
import {
  areAbsent,
  type Keywords,
  markAsLibrary,
  type NumberArray,
  observe,
  positional,
  requireLiving,
  withoutOverrides,
} from '../core/for-modules.js';
import type { Image, PointLike, SizeLike, Validator, Window } from '../core/index.js';
import type { Host, MediaBackendCommonBase } from './backend.js';
import { createWithBackend } from './creation.js';
import type {
  FramesOptions,
  MediaBytes,
  MediaChapter,
  MediaFrame,
  MediaMetadata,
  MediaSamples,
  MediaTrack,
  MediaTrackKind,
  SamplesOptions,
} from './descriptions.js';
import type { MediaError } from './error.js';
import * as features from './features.js';
import { optionalTextOf, textOf } from './load-arguments.js';
import { loadAsync, type LoadOptions } from './load-async.js';
import { loadAddress, loadFile } from './load.js';
import { readFrames, readSamples } from './reading.js';
import { imageOrNull } from './results.js';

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

const isNotFinite = (value: unknown): boolean => typeof value === 'number' && !Number.isFinite(value);

/**
 * Plays video and sound through a backend: the default one, wx's own, or one that a script has registered.
 * Times are in milliseconds. What happens is announced by the EVT_MEDIA_ events, which travel up to the parents.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
 */
export class MediaCtrl extends NativeMediaCtrl {
  #host: Host | undefined;
  #creationError: MediaError | null = null;

  static {
    // Bundling renames one of two classes that share a name.
    Object.defineProperty(this, 'name', { value: 'MediaCtrl' });
  }

  /**
   * The first step of two; Create is the second.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a26ad27fef77e5104feff04ec71e33b71
   */
  constructor();
  /**
   * Throws a MediaError if the backend does not exist here, or if none can load `fileName`.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a926b17a60c534105dd3f0e5f3d0cd95e
   */
  constructor(...args: CreateArguments);
  constructor(...args: unknown[]) {
    super();
    observe(this, wxEVT_MEDIA_LOADED, (event) => {
      if (event.GetEventObject() === this) this.#host?.loads.onLoadedEvent();
    });
    if (areAbsent(args)) return;
    const error = withoutOverrides(this, () => this.#create('new MediaCtrl', args));
    if (error !== null) throw error;
  }

  /**
   * Creates the window, as the constructor does. If false, GetLastError says why, and Create can be tried again.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa68973c94e2462fe1eba48549bde6284
   */
  override Create(...args: CreateArguments): boolean;
  // Nothing can call this one; it keeps the class assignable to Window, whose Create differs.
  override Create(this: never, ...args: never): boolean;
  override Create(...args: unknown[]): boolean {
    return this.#create('MediaCtrl.Create', args) === null;
  }

  /**
   * Loads a file in place of the present media; `''` only unloads. If false, EVT_MEDIA_ERROR follows with the cause.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a851c8fa0ba1ea1604d6fa8dabf09dac9
   */
  override Load(...args: Keywords<{ fileName: string }, ['fileName']>): boolean;
  /**
   * Starts to load an address, as LoadURI and LoadURIWithProxy do.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a88e8ec00d742a0e8858d81235f4eb154
   */
  override Load(uri: URL, proxy?: URL): boolean;
  override Load(...args: unknown[]): boolean {
    const [first, proxy] = args;
    if (first instanceof URL && args.length <= 2) {
      return this.#loadAddress('Load', first.href, optionalTextOf(proxy, 'MediaCtrl.Load: proxy'));
    }
    const name = textOf(positional('MediaCtrl.Load', ['fileName'], args)[0], 'MediaCtrl.Load: fileName');
    return loadFile(this.#hostFor('Load'), name);
  }

  /**
   * Starts to load an address. EVT_MEDIA_LOADED or EVT_MEDIA_ERROR follows; Play need not wait for it.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a34503ef8a153f0c7279a321537ee1c3a
   */
  override LoadURI(...args: Keywords<{ uri: string | URL }, ['uri']>): boolean {
    const [uri] = positional('MediaCtrl.LoadURI', ['uri'], args);
    return this.#loadAddress('LoadURI', textOf(uri, 'MediaCtrl.LoadURI: uri'), undefined);
  }

  /**
   * LoadURI through an HTTP proxy.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aaa7c29f0525d13e113cf7e1325edfefd
   */
  override LoadURIWithProxy(...args: Keywords<{ uri: string | URL; proxy: string | URL }, ['uri', 'proxy']>): boolean {
    const caller = 'MediaCtrl.LoadURIWithProxy';
    const [uri, proxy] = positional(caller, ['uri', 'proxy'], args);
    return this.#loadAddress('LoadURIWithProxy', textOf(uri, `${caller}: uri`), textOf(proxy, `${caller}: proxy`));
  }

  /**
   * Loads a file, an address or bytes without blocking, and resolves when it can be played.
   * Rejects with a MediaError; or with an AbortError if `signal` fires, another load replaces this one, or the control
   * is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a851c8fa0ba1ea1604d6fa8dabf09dac9
   */
  LoadAsync(source: string | URL | MediaBytes, options?: LoadOptions): Promise<void> {
    return loadAsync(() => this.#hostFor('LoadAsync'), source, options);
  }

  /**
   * The position, in milliseconds. -1 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa859c2a3157cecc823f853540a9097a2
   */
  override Tell(): number {
    return this.#unlessFailed(() => super.Tell());
  }

  /**
   * How many milliseconds the media lasts, or 0 if that is unknown. -1 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a04d985ab166db734d2e767983d8a59a9
   */
  override Length(): number {
    return this.#unlessFailed(() => super.Length());
  }

  /**
   * Sets the volume, from 0 to 1, for this media and the next. False for any other number, or if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a4451b025e1b08a7500f45d35a13bad2c
   */
  override SetVolume(...args: Keywords<{ dVolume: number }, ['dVolume']>): boolean {
    const [volume] = positional('MediaCtrl.SetVolume', ['dVolume'], args);
    return !isNotFinite(volume) && super.SetVolume(volume as number);
  }

  /**
   * Sets the speed: 1 is normal, 2 double, and -1 backwards. False if the backend refuses, or nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a0b7026f35d08af8ebf4ee6fe3ba448c2
   */
  override SetPlaybackRate(...args: Keywords<{ dRate: number }, ['dRate']>): boolean {
    const [rate] = positional('MediaCtrl.SetPlaybackRate', ['dRate'], args);
    return !isNotFinite(rate) && super.SetPlaybackRate(rate as number);
  }

  /**
   * The picture now, at the media's own size. Null if there is none, or if the backend cannot tell, as wx's own cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  Snapshot(): Image | null {
    return this.#hostFor('Snapshot').failures.callChecked('Snapshot', imageOrNull) ?? null;
  }

  /**
   * The media's tracks, or those of one kind. Empty if nothing is loaded, or the backend cannot tell.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetTracks(...args: Keywords<{ kind?: MediaTrackKind }, ['kind']>): MediaTrack[] {
    return features.getTracks(this.#hostFor('GetTracks'), args);
  }

  /**
   * Changes track, also while playing; null turns subtitles off. False for a track that does not exist.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SelectTrack(...args: Keywords<{ kind: MediaTrackKind; index: number | null }, ['kind', 'index']>): boolean {
    return features.selectTrack(this.#hostFor('SelectTrack'), args);
  }

  /**
   * Adds an SRT, WebVTT or ASS file to the media's subtitles, and selects it. If false, the media is as it was.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  LoadSubtitles(...args: Keywords<{ fileName: string }, ['fileName']>): boolean {
    return features.loadSubtitles(this.#hostFor('LoadSubtitles'), args);
  }

  /**
   * The tags that are known, from EVT_MEDIA_LOADED on. EVT_MEDIA_METADATA tells of a change.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetMetadata(): MediaMetadata {
    return features.getMetadata(this.#hostFor('GetMetadata'));
  }

  /**
   * The media's chapters, in order. Empty if it has none, or the backend cannot tell.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetChapters(): MediaChapter[] {
    return features.getChapters(this.#hostFor('GetChapters'));
  }

  /**
   * Whether Seek can work on this media.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsSeekable(): boolean {
    return features.isSeekable(this.#hostFor('IsSeekable'));
  }

  /**
   * Whether the media is a broadcast, which has no known end.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsLive(): boolean {
    return features.isLive(this.#hostFor('IsLive'));
  }

  /**
   * Turns the sound off or on, for this media and later ones, and leaves the volume alone. False if the backend cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetMuted(...args: Keywords<{ muted: boolean }, ['muted']>): boolean {
    return features.setSwitch(this.#hostFor('SetMuted'), 'SetMuted', 'muted', args);
  }

  /**
   * Whether SetMuted has turned the sound off.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsMuted(): boolean {
    return features.getSwitch(this.#hostFor('IsMuted'), 'IsMuted');
  }

  /**
   * Makes this media and later ones start again at their end, with no gap and no EVT_MEDIA_STOP or EVT_MEDIA_FINISHED.
   * False if the backend cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetLooping(...args: Keywords<{ looping: boolean }, ['looping']>): boolean {
    return features.setSwitch(this.#hostFor('SetLooping'), 'SetLooping', 'looping', args);
  }

  /**
   * Whether SetLooping is on.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsLooping(): boolean {
    return features.getSwitch(this.#hostFor('IsLooping'), 'IsLooping');
  }

  /**
   * Says what to play, with no gap, when this media ends; null or a new load withdraws it. EVT_MEDIA_NEXT then comes in
   * place of STOP, FINISHED and LOADED. False if nothing is loaded or loading, or the backend cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetNext(...args: Keywords<{ pathOrUrl: string | URL | null }, ['pathOrUrl']>): boolean {
    return features.setNext(this.#hostFor('SetNext'), args);
  }

  /**
   * Sends the sound to a device from GetAudioDevices, or with null to the system's default. It works while playing, and
   * holds for later media. False if the backend cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetAudioDevice(...args: Keywords<{ id: string | null }, ['id']>): boolean {
    return features.setAudioDevice(this.#hostFor('SetAudioDevice'), args);
  }

  /**
   * The pictures as they play, for `for await`. A slow reader misses some, and holds nothing up. It ends when the media
   * finishes, fails or is replaced, or the control is destroyed; and at once if the backend cannot give frames.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  Frames(options?: FramesOptions): AsyncIterableIterator<MediaFrame> {
    return readFrames(this.#hostFor('Frames'), options);
  }

  /**
   * The sound as it plays, in the way that Frames gives the pictures.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  Samples(options?: SamplesOptions): AsyncIterableIterator<MediaSamples> {
    return readSamples(this.#hostFor('Samples'), options);
  }

  /**
   * The latest failure since the last load began, or the reason why Create failed; otherwise null.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetLastError(): MediaError | null {
    return this.#host?.errors.last ?? this.#creationError;
  }

  /**
   * The name of the backend in use.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetBackendName(): string {
    return this.#hostFor('GetBackendName').name;
  }

  /**
   * The instance of the backend, if it is written in TypeScript; null for wx's own.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetBackend(): MediaBackendCommonBase | null {
    return this.#hostFor('GetBackend').backend;
  }

  #create(caller: string, args: readonly unknown[]): MediaError | null {
    this.#creationError = null;
    return (this.#creationError = createWithBackend(this, caller, args, (host) => (this.#host = host)));
  }

  #hostFor(method: string): Host {
    requireLiving(this, MediaCtrl, `MediaCtrl.${method}: this object`);
    if (this.#host !== undefined) return this.#host;
    throw new Error(`MediaCtrl.${method}: the window is not created yet; call Create() first`);
  }

  #loadAddress(method: string, name: string, proxy: string | undefined): boolean {
    return loadAddress(this.#hostFor(method), name, proxy);
  }

  #unlessFailed(query: () => number): number {
    const failures = this.#host?.errors.count;
    const answer = query();
    return failures === this.#host?.errors.count ? answer : -1;
  }
}
markAsLibrary(MediaCtrl);
