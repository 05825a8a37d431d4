/** The default backend: the states and events of wx's manual, over GStreamer or Media Foundation. */
import { basename } from 'node:path';
import { MediaState, wxEVT_MEDIA_STATECHANGED } from '../../../generated/ts/media/media_events.js';
import { Player } from '../../../generated/ts/media/player.js';
import { QueueCall } from '../../core/for-modules.js';
import { type Image, Size } from '../../core/index.js';
import { MediaBackendCommonBase } from '../backend.js';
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
} from '../descriptions.js';
import { MediaError } from '../error.js';
import { readSubtitles, SubtitleError } from '../subtitles/index.js';
import { listAudioDevices } from './devices.js';
import type { Media } from './media.js';
import { Playback, type PlaybackListener } from './playback.js';
import { addressSource, bytesSource, fileSource, pathOrAddressSource, type Source } from './source.js';
import { Taps } from './taps.js';

const { MEDIASTATE_PAUSED, MEDIASTATE_PLAYING, MEDIASTATE_STOPPED } = MediaState;
const [slowestRate, fastestRate] = [0.25, 4];
/** Closing takes a few milliseconds, unless a disk hangs. */
const millisecondsToClose = 1000;

interface Ending {
  hasSought: boolean;
}

let closesAtExit = false;

export class DefaultBackend extends MediaBackendCommonBase {
  #player: Player | undefined;
  #playback: Playback | undefined;
  #state = MEDIASTATE_STOPPED;
  #volume = 1;
  #isMuted = false;
  #isLooping = false;
  /** Empty for the default. */
  #device = '';
  #percentBuffered = 100;
  readonly #taps = new Taps();
  #size = new Size(0, 0);
  /** Set while the handlers of the STOP at the end run. */
  #ending: Ending | undefined;

  override OnDestroy(): void {
    this.#unload(0);
  }

  override Load(fileName: string): boolean {
    if (fileName === '') {
      this.#unload(this.#playback?.media.source.isLocal ? millisecondsToClose : 0);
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

  override LoadAsync(source: string | MediaBytes, { proxy, headers }: LoadAsyncRequest): boolean {
    const getSource = (): Source =>
      typeof source === 'string' ? addressSource(source, proxy, headers) : bytesSource(source);
    return this.#open(getSource) !== undefined;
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
    return this.#media?.length ?? 0;
  }

  override GetFrameDuration(): number {
    const duration = this.#player?.GetFrameDuration() ?? -1;
    return duration > 0 ? duration : super.GetFrameDuration();
  }

  override GetVolume(): number {
    return this.#volume;
  }

  override SetVolume(volume: number): boolean {
    this.#volume = volume;
    this.#applySoundSettings();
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
    return this.#playback?.media.download.received ?? 0;
  }

  override GetDownloadTotal(): number {
    return this.#playback?.media.download.total ?? 0;
  }

  override GetVideoSize(): Size {
    return this.#size;
  }

  override Move(): void {
    this.#player?.SetArea(this.GetPictureRect());
  }

  override Snapshot(): Image | null {
    this.#playback?.waitForPicture();
    const image = this.#media && this.#player?.Snapshot();
    return image?.IsOk() ? image : null;
  }

  override GetTracks(): MediaTrack[] {
    return this.#media?.tracks.list() ?? [];
  }

  override SelectTrack(kind: MediaTrackKind, index: number | null): boolean {
    if (this.#media === undefined || (index === null && kind !== 'subtitle')) return false;
    if (this.#media.tracks.select(kind, index)) this.#playback?.followChoice();
    return true;
  }

  override LoadSubtitles(fileName: string): boolean {
    try {
      this.#playback?.media.tracks.addSubtitles(readSubtitles(fileName), basename(fileName));
    } catch (error) {
      if (!(error instanceof SubtitleError)) throw error;
      this.NotifyError(new MediaError(error.code, error.message, { cause: error.cause }));
      return false;
    }
    this.#playback?.followChoice();
    return this.#playback !== undefined;
  }

  override GetMetadata(): MediaMetadata {
    return this.#media?.tags.metadata ?? {};
  }

  override GetChapters(): MediaChapter[] {
    return this.#media?.tags.getChapters(this.#media.length) ?? [];
  }

  override IsSeekable(): boolean {
    return this.#playback?.canSeek ?? false;
  }

  override IsLive(): boolean {
    return this.#media?.isLive ?? false;
  }

  override SetMuted(muted: boolean): boolean {
    this.#isMuted = muted;
    this.#applySoundSettings();
    return true;
  }

  override IsMuted(): boolean {
    return this.#isMuted;
  }

  override SetLooping(looping: boolean): boolean {
    this.#isLooping = looping;
    this.#playback?.setLooping(looping);
    return true;
  }

  override IsLooping(): boolean {
    return this.#isLooping;
  }

  override SetNext(pathOrUrl: string | null): boolean {
    let source;
    try {
      source = pathOrUrl === null ? undefined : pathOrAddressSource(pathOrUrl);
    } catch (error) {
      this.#playback?.setNext(undefined);
      this.NotifyError(error);
      return false;
    }
    this.#playback?.setNext(source);
    return this.#playback !== undefined;
  }

  override SetAudioDevice(id: string | null): boolean {
    if (id !== null && !listAudioDevices().some((device) => device.id === id)) return false;
    this.#device = id ?? '';
    this.#applySoundSettings();
    return true;
  }

  override Frames(options: FramesRequest): AsyncIterable<MediaFrame> {
    return this.#taps.frames(options, this.#playback?.hasSeekWaiting === false);
  }

  override Samples(options: SamplesRequest): AsyncIterable<MediaSamples> {
    return this.#taps.samples(options);
  }

  /** Undefined until it has loaded. */
  get #media(): Media | undefined {
    return this.#playback?.isLoaded ? this.#playback.media : undefined;
  }

  #applySoundSettings(): void {
    this.#player?.SetVolume(this.#isMuted ? 0 : this.#volume);
    this.#player?.SetAudioDevice(this.#device);
  }

  #noteBuffering(percent: number): void {
    if (percent !== this.#percentBuffered) this.QueueBufferingEvent((this.#percentBuffered = percent));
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
      this.#taps.end();
      this.NotifyError(error);
      return undefined;
    }
    this.#closePlayback();
    this.#player?.Clear();
    this.#playback = new Playback(this.#player ?? this.#makePlayer(), source, this.#listener);
    this.#playback.setLooping(this.#isLooping);
    return this.#playback;
  }

  #makePlayer(): Player {
    if (!closesAtExit) {
      closesAtExit = true;
      process.once('exit', () => {
        Player.CloseAll(millisecondsToClose);
      });
    }
    this.#player = new Player(
      this.ctrl,
      () => this.#playback?.readMessages(),
      () => {
        this.#taps.wake();
      },
    );
    this.#taps.attach(this.#player);
    this.#applySoundSettings();
    this.Move();
    return this.#player;
  }

  #closePlayback(): void {
    if (this.#playback !== undefined) this.#taps.end();
    this.#playback?.close();
    this.#playback = this.#ending = undefined;
    this.#state = MEDIASTATE_STOPPED;
    this.#noteBuffering(100);
  }

  #unload(waitMilliseconds: number): void {
    this.#closePlayback();
    this.#taps.attach(undefined);
    this.#player?.Close(waitMilliseconds);
    this.#player?.[Symbol.dispose]();
    this.#player = undefined;
    this.#size = new Size(0, 0);
  }

  /** Whether it has changed. */
  #readSize(): boolean {
    const old = this.#size;
    this.#size = this.#player?.GetVideoSize() ?? old;
    return this.#size.width !== old.width || this.#size.height !== old.height;
  }

  #onEnd(): void {
    const playback = this.#playback;
    const ending: Ending = (this.#ending = { hasSought: false });
    const isAllowed = this.SendStopEvent();
    if (playback === undefined || this.#ending !== ending) return;
    this.#ending = undefined;
    if (isAllowed) {
      this.#taps.finish();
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
    onNext: () => {
      this.#readSize();
      this.NotifyMovieNext();
    },
    onResized: () => {
      if (this.#readSize()) this.NotifyMovieSizeChanged();
    },
    onNewTags: () => {
      this.QueueMetadataEvent();
    },
    onBuffering: (percent) => {
      this.#noteBuffering(percent);
    },
    onRecoverableError: (error) => {
      this.NotifyError(error);
    },
    onEnd: () => {
      this.#onEnd();
    },
    onFatalError: (error) => {
      this.#taps.finish();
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
