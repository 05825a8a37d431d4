/** The default backend: the states and events of wx's manual, over a GStreamer playbin. */
import { MediaState, wxEVT_MEDIA_STATECHANGED } from '../../../generated/ts/media/media_events.js';
import { Playbin } from '../../../generated/ts/media/playbin.js';
import { QueueCall } from '../../core/for-modules.js';
import { type Image, Size } from '../../core/index.js';
import { MediaBackendCommonBase } from '../backend.js';
import { addressSource, fileSource, type Source } from './source.js';
import { Playback, type PlaybackListener } from './playback.js';

const { MEDIASTATE_PAUSED, MEDIASTATE_PLAYING, MEDIASTATE_STOPPED } = MediaState;
const [slowestRate, fastestRate] = [0.25, 4];
/** Closing takes a few milliseconds, unless a disk hangs. */
const millisecondsToClose = 1000;

interface Ending {
  hasSought: boolean;
}

let closesAtExit = false;

export class PlaybinBackend extends MediaBackendCommonBase {
  #playbin: Playbin | undefined;
  #playback: Playback | undefined;
  #state = MEDIASTATE_STOPPED;
  #volume = 1;
  #size = new Size(0, 0);
  /** Set while the handlers of the STOP at the end run. */
  #ending: Ending | undefined;

  override OnDestroy(): void {
    this.#closePlayback();
    this.#playbin?.[Symbol.dispose]();
    this.#playbin = undefined;
  }

  override Load(fileName: string): boolean {
    if (fileName === '') {
      this.#unload(this.#playback?.source.isLocal ? millisecondsToClose : 0);
      return true;
    }
    const playback = this.#open(() => fileSource(fileName));
    playback?.waitUntilLoaded();
    return playback?.isLoaded ?? false;
  }

  override LoadURI(uri: string): boolean {
    return this.#open(() => addressSource(uri)) !== undefined;
  }

  override LoadURIWithProxy(uri: string, proxy: string): boolean {
    return this.#open(() => addressSource(uri, proxy)) !== undefined;
  }

  override Play(): boolean {
    this.#playback?.setPlaying(true);
    if (this.#changeState(MEDIASTATE_PLAYING)) this.QueuePlayEvent();
    return this.#playback !== undefined;
  }

  override Pause(): boolean {
    this.#playback?.setPlaying(false);
    if (this.#changeState(MEDIASTATE_PAUSED)) this.QueuePauseEvent();
    return this.#playback !== undefined;
  }

  override Stop(): boolean {
    this.#playback?.rewind();
    // A handler of the STOP at the end that calls Stop asks for what is about to be announced.
    if (this.#changeState(MEDIASTATE_STOPPED) && this.#ending === undefined) this.QueueStopEvent();
    return this.#playback !== undefined;
  }

  override GetState(): MediaState {
    return this.#state;
  }

  override SetPosition(where: number): boolean {
    if (!this.#playback?.canSeek) return false;
    this.#playback.seek(where);
    if (this.#ending !== undefined) this.#ending.hasSought = true;
    return true;
  }

  override GetPosition(): number {
    return this.#playback?.position ?? 0;
  }

  override GetDuration(): number {
    return this.#playback?.length ?? 0;
  }

  override GetFrameDuration(): number {
    const duration = this.#playbin?.GetFrameDuration() ?? -1;
    return duration > 0 ? duration : super.GetFrameDuration();
  }

  override GetVolume(): number {
    return this.#volume;
  }

  override SetVolume(volume: number): boolean {
    this.#volume = volume;
    if (this.#playback !== undefined) this.#playbin?.SetVolume(volume);
    return true;
  }

  override GetPlaybackRate(): number {
    return this.#playback?.rate ?? 1;
  }

  override SetPlaybackRate(rate: number): boolean {
    const speed = Math.abs(rate);
    return speed >= slowestRate && speed <= fastestRate && (this.#playback?.setRate(rate) ?? false);
  }

  override GetDownloadProgress(): number {
    return this.#download?.GetBytesReceived() ?? 0;
  }

  override GetDownloadTotal(): number {
    return Math.max(0, this.#download?.GetBytesTotal() ?? 0);
  }

  override GetVideoSize(): Size {
    return this.#size;
  }

  override Move(): void {
    this.#playbin?.SetArea(this.GetPictureRect());
  }

  override Snapshot(): Image | null {
    this.#playback?.waitForPicture();
    const image = this.#playbin?.Snapshot();
    return image?.IsOk() ? image : null;
  }

  get #download(): Playbin | undefined {
    return this.#playback?.source.isLocal === false ? this.#playbin : undefined;
  }

  /** Whether that is a change. */
  #changeState(state: MediaState): boolean {
    if (this.#playback === undefined || this.#state === state) return false;
    this.#state = state;
    return true;
  }

  #open(getSource: () => Source): Playback | undefined {
    let source;
    try {
      source = getSource();
    } catch (error) {
      this.#unload(0);
      this.NotifyError(error);
      return undefined;
    }
    if (!closesAtExit) {
      closesAtExit = true;
      process.once('exit', () => {
        Playbin.CloseAll(millisecondsToClose);
      });
    }
    this.#closePlayback();
    this.#playbin ??= new Playbin(this.ctrl, () => this.#playback?.readMessages());
    this.Move();
    return (this.#playback = new Playback(this.#playbin, source, this.#listener, () => this.#volume));
  }

  #closePlayback(): void {
    this.#playback?.close();
    this.#playback = this.#ending = undefined;
    this.#state = MEDIASTATE_STOPPED;
  }

  #unload(waitMilliseconds: number): void {
    this.#closePlayback();
    this.#playbin?.Close(waitMilliseconds);
    this.#readSize();
  }

  /** Whether it has changed. */
  #readSize(): boolean {
    const old = this.#size;
    this.#size = this.#playbin?.GetVideoSize() ?? old;
    return this.#size.width !== old.width || this.#size.height !== old.height;
  }

  #onEnd(): void {
    const playback = this.#playback;
    const ending: Ending = (this.#ending = { hasSought: false });
    const isAllowed = this.SendStopEvent();
    if (playback === undefined || this.#ending !== ending) return;
    this.#ending = undefined;
    if (isAllowed) {
      playback.rewind();
      this.#state = MEDIASTATE_STOPPED;
      this.QueueFinishEvent();
    } else if (this.#state === MEDIASTATE_STOPPED) {
      this.QueueEvent(wxEVT_MEDIA_STATECHANGED);
    } else if (this.#state === MEDIASTATE_PLAYING) {
      if (ending.hasSought) this.Play();
      else this.Pause();
    }
  }

  readonly #listener: PlaybackListener = {
    afterQueuedEvents: (callback) => {
      QueueCall(this.ctrl, callback);
    },
    onLoaded: () => {
      this.#readSize();
      this.NotifyMovieLoaded();
    },
    onResized: () => {
      // A pipeline that is being opened anew has no picture yet.
      if (this.#playbin?.GetVideoSize().width !== 0 && this.#readSize()) this.NotifyMovieSizeChanged();
    },
    onRecoverableError: (error) => {
      this.NotifyError(error);
    },
    onEnd: () => {
      this.#onEnd();
    },
    onFatalError: (error) => {
      if (error !== undefined) this.NotifyError(error);
      // After a Play that did not wait for the load, the user has heard PLAY.
      const hasStopped = this.#changeState(MEDIASTATE_STOPPED);
      if (hasStopped && this.#playback?.isLoaded) this.QueueStopEvent();
      else if (hasStopped) this.QueueEvent(wxEVT_MEDIA_STATECHANGED);
      if (this.#playback?.isLoaded) return;
      const hadPicture = this.#size.width > 0;
      this.#unload(0);
      if (hadPicture) this.NotifyMovieSizeChanged();
    },
  };
}
