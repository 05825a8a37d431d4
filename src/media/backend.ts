/** The base class of backends written in TypeScript. */
import { MediaBackendCommonBase as NativeBackend } from '../../generated/ts/media/media_backend.js';
import { MediaPicture, MediaPictureRect, PresentMediaFrame, SetMediaBar } from '../../generated/ts/media/media_ctrl.js';
import {
  MEDIACTRLPLAYERCONTROLS_NONE,
  type MediaCtrlPlayerControls,
  wxEVT_MEDIA_METADATA,
  wxEVT_MEDIA_NEXT,
} from '../../generated/ts/media/media_events.js';
import { markAsLibrary, OVERRIDE_FAILED } from '../core/for-modules.js';
import { type Image, IsAlive, Rect } from '../core/index.js';
import type { BackendHost } from './backend-host.js';
import { queueBufferingEvent, requirePercent } from './buffering-event.js';
import { ControlBar } from './control-bar.js';
// The one import that points upwards. In the public types `backend.ctrl` and `ctrl.GetBackend()` name each other's class.
import type { MediaCtrl } from './ctrl.js';
import type {
  FramesRequest,
  LoadAsyncRequest,
  MediaBytes,
  MediaChapter,
  MediaFrame,
  MediaMetadata,
  MediaSamples,
  MediaTrack,
  MediaTrackKind,
  SamplesRequest,
} from './descriptions.js';
import { notTakenError } from './error.js';
import { layoutOf, type VideoFrame } from './frame.js';
import { positiveNumber } from './results.js';

export type Host = BackendHost<MediaBackendCommonBase>;

const defaultFrameDuration = 40;

/** A subclass's constructor takes no arguments, so the host reaches the instance through here. */
let hostOfNextInstance: Host | undefined;

const nothing: AsyncIterable<never> = {
  [Symbol.asyncIterator]: () => ({ next: () => Promise.resolve({ done: true, value: undefined }) }),
};

/** Makes the instance for a host, which it knows from its first field initializer on. */
export function instantiate(type: new () => MediaBackendCommonBase, host: Host): MediaBackendCommonBase {
  hostOfNextInstance = host;
  try {
    return new type();
  } finally {
    hostOfNextInstance = undefined;
  }
}

/**
 * Extend this, override what your media needs, and pass the class to RegisterBackend. Each control makes an instance.
 *
 * wx calls the overrides synchronously, so none may be async: start slow work in them, and report on it through the
 * Notify, Queue and Send methods, which do nothing once the control has let the backend go. An override that throws
 * makes its call fail, and reaches the user as a MediaError.
 */
export class MediaBackendCommonBase extends NativeBackend {
  readonly #host = hostOfNextInstance;
  #bar: ControlBar | undefined;

  static {
    // Bundling renames one of two classes that share a name.
    Object.defineProperty(this, 'name', { value: 'MediaBackendCommonBase' });
    Object.defineProperty(this.prototype, OVERRIDE_FAILED, {
      value(this: MediaBackendCommonBase, method: string, error: unknown) {
        this.#host?.failures.onThrown(method, error);
      },
    });
  }

  /**
   * Called for you, once for each control that tries the backend.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  constructor() {
    super();
    hostOfNextInstance = undefined;
  }

  /** The control that this backend serves. Its window exists from CreateControl on. */
  get ctrl(): MediaCtrl {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- only the public class makes hosts
    if (this.#host !== undefined) return this.#host.ctrl as MediaCtrl;
    throw new Error(
      `${this.constructor.name} has no control: register the class, and let a MediaCtrl make the instance`,
    );
  }

  /** The host, for as long as there is a control to tell things to. */
  get #attachedHost(): Host | undefined {
    return this.#host?.isAttached ? this.#host : undefined;
  }

  /**
   * Runs once, when the control lets the backend go: it is being destroyed, the backend has refused it or its first
   * file, or the process is exiting. Stop timers, child processes and whatever else the backend started.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  OnDestroy(): void {
    // The base holds nothing that wx does not free.
  }

  /**
   * Shows or removes the control bar of wxts. Override it, and IsInterfaceShown, to use controls of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aeb677324f81580e7647c70b332395012
   */
  override ShowPlayerControls(flags: MediaCtrlPlayerControls): boolean {
    const host = this.#attachedHost;
    if (host === undefined) return false;
    const { ctrl } = this;
    const hasVolume = this.SetVolume !== NativeBackend.prototype.SetVolume;
    const hasMute = this.SetMuted !== MediaBackendCommonBase.prototype.SetMuted;
    const frameDuration = (): number =>
      host.failures.callChecked('GetFrameDuration', positiveNumber) ?? defaultFrameDuration;
    if (IsAlive(this.#bar)) this.#bar?.Destroy();
    this.#bar =
      flags === MEDIACTRLPLAYERCONTROLS_NONE
        ? undefined
        : new ControlBar({ ctrl, hasVolume, hasMute, frameDuration }, flags);
    SetMediaBar(ctrl, this.#bar ?? null);
    this.NotifyMovieSizeChanged();
    return true;
  }

  /**
   * Whether player controls are on show.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aeb677324f81580e7647c70b332395012
   */
  override IsInterfaceShown(): boolean {
    return IsAlive(this.#bar);
  }

  /**
   * How many milliseconds one frame lasts, which is how far the control bar's frame step goes. 40 by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetFrameDuration(): number {
    return defaultFrameDuration;
  }

  /* eslint-disable @typescript-eslint/no-unused-vars -- the parameters are there for the overrides */

  /**
   * Gets what LoadURI cannot take: bytes, or an address with headers. Return true, and call NotifyMovieLoaded or
   * NotifyError later. The default reports that the backend takes no such thing.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  LoadAsync(source: string | MediaBytes, options: LoadAsyncRequest): boolean {
    this.NotifyError(notTakenError(this.#host?.name ?? this.constructor.name, source));
    return false;
  }

  /**
   * The media's tracks; none by default. You may ignore `kind`, since the control filters by it.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetTracks(kind?: MediaTrackKind): readonly MediaTrack[] {
    return [];
  }

  /**
   * Changes to a track that GetTracks lists; null turns subtitles off. False by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SelectTrack(kind: MediaTrackKind, index: number | null): boolean {
    return false;
  }

  /**
   * Adds a subtitle track and selects it. To fail, throw, or call NotifyError and return false; neither ends the load.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  LoadSubtitles(fileName: string): boolean {
    return false;
  }

  /**
   * The tags that are known; none by default. Call QueueMetadataEvent when they change after NotifyMovieLoaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetMetadata(): MediaMetadata {
    return {};
  }

  /**
   * The media's chapters, in order; none by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetChapters(): readonly MediaChapter[] {
    return [];
  }

  /**
   * Whether the media can seek. By default, whether SetPosition is overridden and the media has a length.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsSeekable(): boolean {
    return this.SetPosition !== NativeBackend.prototype.SetPosition && (this.#attachedHost?.ctrl.Length() ?? 0) > 0;
  }

  /**
   * Whether the media is a broadcast. False by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsLive(): boolean {
    return false;
  }

  /**
   * Turns the sound off or on, and leaves the volume alone. It may come before a load, and outlasts loads.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetMuted(muted: boolean): boolean {
    return false;
  }

  /**
   * What SetMuted was last given. Override both.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsMuted(): boolean {
    return false;
  }

  /**
   * Makes media start again at its end, with no event. It may come before a load, outlasts loads, and goes before SetNext.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetLooping(looping: boolean): boolean {
    return false;
  }

  /**
   * What SetLooping was last given. Override both.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  IsLooping(): boolean {
    return false;
  }

  /**
   * The file or address to play when this media ends; null or a new load withdraws it. Call NotifyMovieNext when it
   * takes over. If it cannot be loaded, call NotifyError and end as usual.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetNext(pathOrUrl: string | null): boolean {
    return false;
  }

  /**
   * Sends the sound to a device from GetAudioDevices; null is the default. It may come before a load, and outlasts loads.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  SetAudioDevice(id: string | null): boolean {
    return false;
  }

  /**
   * The pictures as they play; none by default. Drop those that the reader is too slow for. End when `signal` fires, or
   * the media finishes, fails, or is unloaded or replaced. It may come before a load.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  Frames(options: FramesRequest): AsyncIterable<MediaFrame> {
    return nothing;
  }

  /**
   * The sound as it plays, by the rules of Frames; none by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  Samples(options: SamplesRequest): AsyncIterable<MediaSamples> {
    return nothing;
  }

  /* eslint-enable @typescript-eslint/no-unused-vars */

  /**
   * The media can be played, and its length and size are known. Resizes the control and queues EVT_MEDIA_LOADED.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  override NotifyMovieLoaded(): void {
    if (this.#attachedHost?.loads.markLoaded()) super.NotifyMovieLoaded();
  }

  /**
   * The media given to SetNext has taken over, and its length and size are known. Resizes the control and queues
   * EVT_MEDIA_NEXT.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  NotifyMovieNext(): void {
    const loads = this.#attachedHost?.loads;
    if (!loads?.markNext()) return;
    const load = loads.current;
    this.NotifyMovieSizeChanged();
    // A handler of the resizing may have loaded something else.
    if (loads.isCurrent(load)) this.QueueEvent(wxEVT_MEDIA_NEXT);
  }

  /**
   * GetVideoSize has a new answer. Resizes the control in its sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  override NotifyMovieSizeChanged(): void {
    if (this.#attachedHost) super.NotifyMovieSizeChanged();
  }

  /**
   * Reports a failure through EVT_MEDIA_ERROR and GetLastError. Before NotifyMovieLoaded it also fails the load.
   * Anything but a MediaError becomes the cause of one.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  NotifyError(error: unknown): void {
    this.#host?.failures.onReported(error);
  }

  /**
   * Queues one media event of this type, such as `wxEVT_MEDIA_STATECHANGED`. A new load drops what is still queued.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  override QueueEvent(evtType: number): void {
    if (this.#attachedHost) super.QueueEvent(evtType);
  }

  /**
   * Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_PLAY.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  override QueuePlayEvent(): void {
    if (this.#attachedHost) super.QueuePlayEvent();
  }

  /**
   * Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_PAUSE.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  override QueuePauseEvent(): void {
    if (this.#attachedHost) super.QueuePauseEvent();
  }

  /**
   * Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_STOP. This is for Stop; at the end of the media use SendStopEvent.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  override QueueStopEvent(): void {
    if (this.#attachedHost) super.QueueStopEvent();
  }

  /**
   * At the end of the media: runs the handlers of EVT_MEDIA_STOP now. If true, go back to the start, stop, and call
   * QueueFinishEvent. False if a handler vetoed, loaded something else or destroyed the control.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  override SendStopEvent(): boolean {
    const host = this.#attachedHost;
    if (host === undefined) return false;
    const load = host.loads.current;
    return super.SendStopEvent() && host.loads.isCurrent(load);
  }

  /**
   * Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_FINISHED.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  override QueueFinishEvent(): void {
    if (this.#attachedHost) super.QueueFinishEvent();
  }

  /**
   * Queues EVT_MEDIA_METADATA, once GetMetadata has a new answer.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  QueueMetadataEvent(): void {
    this.QueueEvent(wxEVT_MEDIA_METADATA);
  }

  /**
   * Queues EVT_MEDIA_BUFFERING with a percentage from 0 to 100. The last of each wait must be 100.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_event.html
   */
  QueueBufferingEvent(percent: number): void {
    requirePercent(percent, 'MediaBackendCommonBase.QueueBufferingEvent: percent');
    if (this.#attachedHost) queueBufferingEvent(this.#attachedHost, percent);
  }

  /**
   * Shows a frame, as large as fits the control with its shape kept, until the next frame or the next load.
   * A frame that has not reached the screen yet is replaced.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  PresentFrame(frame: VideoFrame): void {
    const layout = layoutOf(frame, 'MediaBackendCommonBase.PresentFrame');
    if (this.#attachedHost) PresentMediaFrame(this.ctrl, ...layout);
  }

  /**
   * What MediaCtrl.Snapshot returns: the last frame presented. Override it in a backend that draws by other means.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  Snapshot(): Image | null {
    const image = this.#attachedHost && MediaPicture(this.ctrl);
    return image?.IsOk() ? image : null;
  }

  /**
   * The part of the control that the control bar leaves for the picture, in client coordinates. A backend that draws
   * into a child window puts it there in Move.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html
   */
  GetPictureRect(): Rect {
    return this.#attachedHost ? MediaPictureRect(this.ctrl) : new Rect();
  }
}
markAsLibrary(MediaBackendCommonBase);
