/** The base class of backends written in TypeScript. */
import { MediaBackendCommonBase as NativeBackend } from '../../generated/ts/media/media_backend.js';
import { MediaPicture, MediaPictureRect, PresentMediaFrame, SetMediaBar } from '../../generated/ts/media/media_ctrl.js';
import { MEDIACTRLPLAYERCONTROLS_NONE, type MediaCtrlPlayerControls } from '../../generated/ts/media/media_events.js';
import { ControlBar } from './control-bar.js';
import type { MediaCtrl } from './ctrl.js';
import { layoutOf, type VideoFrame } from './frame.js';
import type { Session } from './session.js';
import { markAsLibrary, OVERRIDE_FAILED } from '../core/for-modules.js';
import { type Image, IsAlive, Rect } from '../core/index.js';

const usualFrameDuration = 40;

let awaitedBy: Session | undefined;

const positive = {
  expected: 'a number above 0',
  accepts: (value: unknown): value is number => Number.isFinite(value) && (value as number) > 0,
};

/** Makes the instance for a session, which it knows from its first field initializer on. */
export function instantiate(type: new () => MediaBackendCommonBase, session: Session): MediaBackendCommonBase {
  awaitedBy = session;
  try {
    return new type();
  } finally {
    awaitedBy = undefined;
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
  readonly #session = awaitedBy;
  #bar: ControlBar | undefined;

  static {
    // Bundling renames one of two classes that share a name.
    Object.defineProperty(this, 'name', { value: 'MediaBackendCommonBase' });
    Object.defineProperty(this.prototype, OVERRIDE_FAILED, {
      value(this: MediaBackendCommonBase, method: string, error: unknown) {
        this.#session?.noteException(method, error);
      },
    });
  }

  constructor() {
    super();
    awaitedBy = undefined;
  }

  /** The control that this backend serves. Its window exists from CreateControl on. */
  get ctrl(): MediaCtrl {
    if (this.#session !== undefined) return this.#session.ctrl;
    throw new Error(
      `${this.constructor.name} has no control: register the class, and let a MediaCtrl make the instance`,
    );
  }

  /** The session, for as long as there is a control to tell things to. */
  get #open(): Session | undefined {
    return this.#session?.isOpen ? this.#session : undefined;
  }

  /**
   * Runs once, when the control lets the backend go: it is being destroyed, the backend has refused it or its first
   * file, or the process is exiting. Stop timers, child processes and whatever else the backend started.
   */
  OnDestroy(): void {
    // The base holds nothing that wx does not free.
  }

  /** Shows or removes the control bar of wxts. Override it, and IsInterfaceShown, to use controls of your own. */
  override ShowPlayerControls(flags: MediaCtrlPlayerControls): boolean {
    const session = this.#open;
    if (session === undefined) return false;
    const { ctrl } = session;
    const hasVolume = this.SetVolume !== NativeBackend.prototype.SetVolume;
    const frameDuration = (): number => session.ask('GetFrameDuration', positive) ?? usualFrameDuration;
    if (IsAlive(this.#bar)) this.#bar?.Destroy();
    this.#bar =
      flags === MEDIACTRLPLAYERCONTROLS_NONE ? undefined : new ControlBar({ ctrl, hasVolume, frameDuration }, flags);
    SetMediaBar(ctrl, this.#bar ?? null);
    this.NotifyMovieSizeChanged();
    return true;
  }

  /** Whether player controls are on show. */
  override IsInterfaceShown(): boolean {
    return IsAlive(this.#bar);
  }

  /** How many milliseconds one frame lasts, which is how far the control bar's frame step goes. 40 by default. */
  GetFrameDuration(): number {
    return usualFrameDuration;
  }

  /** The media can be played, and its length and size are known. Resizes the control and queues EVT_MEDIA_LOADED. */
  override NotifyMovieLoaded(): void {
    if (this.#open?.noteLoaded()) super.NotifyMovieLoaded();
  }

  /** GetVideoSize has a new answer. Resizes the control in its sizer. */
  override NotifyMovieSizeChanged(): void {
    if (this.#open) super.NotifyMovieSizeChanged();
  }

  /**
   * Reports a failure through EVT_MEDIA_ERROR and GetLastError. Before NotifyMovieLoaded it also fails the load.
   * Anything but a MediaError becomes the cause of one.
   */
  NotifyError(error: unknown): void {
    this.#session?.noteError(error);
  }

  /** Queues one media event of this type, such as `wxEVT_MEDIA_STATECHANGED`. A new load drops what is still queued. */
  override QueueEvent(evtType: number): void {
    if (this.#open) super.QueueEvent(evtType);
  }

  /** Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_PLAY. */
  override QueuePlayEvent(): void {
    if (this.#open) super.QueuePlayEvent();
  }

  /** Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_PAUSE. */
  override QueuePauseEvent(): void {
    if (this.#open) super.QueuePauseEvent();
  }

  /** Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_STOP. This is for Stop; at the end of the media use SendStopEvent. */
  override QueueStopEvent(): void {
    if (this.#open) super.QueueStopEvent();
  }

  /**
   * At the end of the media: runs the handlers of EVT_MEDIA_STOP now. If true, go back to the start, stop, and call
   * QueueFinishEvent. False if a handler vetoed, loaded something else or destroyed the control.
   */
  override SendStopEvent(): boolean {
    const session = this.#open;
    if (session === undefined) return false;
    const { load } = session;
    return super.SendStopEvent() && session.isOpen && session.load === load;
  }

  /** Queues EVT_MEDIA_STATECHANGED and EVT_MEDIA_FINISHED. */
  override QueueFinishEvent(): void {
    if (this.#open) super.QueueFinishEvent();
  }

  /**
   * Shows a frame, as large as fits the control with its shape kept, until the next frame or the next load.
   * A frame that has not reached the screen yet is replaced.
   */
  PresentFrame(frame: VideoFrame): void {
    const layout = layoutOf(frame);
    if (this.#open) PresentMediaFrame(this.ctrl, ...layout);
  }

  /** What MediaCtrl.Snapshot returns: the last frame presented. Override it in a backend that draws by other means. */
  Snapshot(): Image | null {
    const image = this.#open && MediaPicture(this.ctrl);
    return image?.IsOk() ? image : null;
  }

  /**
   * The part of the control that the control bar leaves for the picture, in client coordinates. A backend that draws
   * into a child window puts it there in Move.
   */
  GetPictureRect(): Rect {
    return this.#open ? MediaPictureRect(this.ctrl) : new Rect();
  }
}
markAsLibrary(MediaBackendCommonBase);
