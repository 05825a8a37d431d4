/**
 * One loaded file or address. The pipeline does everything later, so this keeps what was asked for, answers from that
 * at once, and brings the pipeline into line as its messages come. There are no promises here: Node's wait during a
 * blocking ShowModal, and playback must not.
 */
import type { Playbin } from '../../../generated/ts/media/playbin.js';
import { now } from '../../core/for-modules.js';
import type { MediaError } from '../error.js';
import {
  errorAbout,
  failureError,
  missingPluginError,
  nextMessage,
  type Failure,
  type Message,
  type MissingPlugin,
} from './messages.js';
import type { Source } from './source.js';
import { timeoutSeconds, Watchdog } from './watchdog.js';

/** Each call is the last thing that its caller does, so a listener may close the playback. */
export interface PlaybackListener {
  /** STOP is sent at once, and must not overtake a PLAY that is still queued. */
  afterQueuedEvents(callback: () => void): void;
  onLoaded(): void;
  onResized(): void;
  /** Playback goes on, with whatever there is. */
  onRecoverableError(error: MediaError): void;
  onEnd(): void;
  /** Nothing more will play, unless the playback has loaded and is played anew. */
  onFatalError(error?: MediaError): void;
}

const secondsToSeek = 2;

export class Playback {
  isLoaded = false;
  rate = 1;
  /** An `unusable` pipeline has failed, or cannot go back to the start; playing takes a new one. */
  #stage: 'opening' | 'seeking' | 'ready' | 'unusable' | 'closed' = 'unusable';
  #wantsToPlay = false;
  #wantedPosition: number | undefined;
  #isRunning = false;
  /** How often this pipeline has been set going. */
  #runs = 0;
  #retriesLeft = 4;
  #settledRate = 1;
  #couldSeek = false;
  #isBuffering = false;
  #wasRefused = false;
  #position = 0;
  #length = 0;
  /** Elements that fail pass on what they have first, and so playback outlasts the error. */
  #error: MediaError | undefined;
  readonly #missing: MissingPlugin[] = [];
  readonly #watchdog = new Watchdog(
    () => `${this.#playbin.GetBytesReceived()} ${this.position}`,
    () => {
      this.#timeOut();
    },
  );
  readonly #playbin: Playbin;
  readonly #listener: PlaybackListener;
  readonly #getVolume: () => number;

  constructor(
    playbin: Playbin,
    readonly source: Source,
    listener: PlaybackListener,
    getVolume: () => number,
  ) {
    this.#playbin = playbin;
    this.#listener = listener;
    this.#getVolume = getVolume;
    this.#open();
    this.#updatePipeline();
  }

  get position(): number {
    const now = this.#isRunning && this.#stage === 'ready' ? this.#playbin.GetPosition() : -1;
    if (now >= 0) this.#position = (this.rate > 0 ? Math.max : Math.min)(this.#position, Math.round(now));
    return this.#length > 0 ? Math.min(this.#position, this.length) : this.#position;
  }

  /** 0 if unknown. Some formats give only an estimate, which improves as they play. */
  get length(): number {
    const now = this.isLoaded && this.#stage === 'ready' ? Math.round(this.#playbin.GetDuration()) : -1;
    if (now > 0) this.#length = now;
    return this.#length;
  }

  get canSeek(): boolean {
    return (this.#couldSeek ||= this.isLoaded && this.#playbin.IsSeekable());
  }

  /** Leaves the pipeline to its owner. */
  close(): void {
    this.#stage = 'closed';
    this.#watchdog[Symbol.dispose]();
  }

  setPlaying(playing: boolean): void {
    if (playing && this.rate < 0 && this.position === 0) this.#position = this.#wantedPosition = this.length;
    this.#wantsToPlay = playing;
    this.#updatePipeline();
  }

  seek(position: number): void {
    this.#position = this.#wantedPosition = position;
    if (this.#stage === 'unusable') this.#open();
    this.#updatePipeline();
  }

  rewind(): void {
    const hasMoved = this.#stage !== 'opening' && (this.#position > 0 || this.#runs > 0);
    this.setPlaying(false);
    if (this.canSeek && this.#error === undefined && this.#stage !== 'unusable') this.seek(0);
    else if (hasMoved) this.#abandonPipeline();
  }

  /** False if the media cannot play at that rate. */
  setRate(rate: number): boolean {
    if (rate === this.rate) return true;
    // Demuxers go backwards only through data that they can read at will.
    if (!this.canSeek || (rate < 0 && !this.source.isLocal)) return false;
    const { position } = this;
    const isAccepted = rate > 0 || this.rate < 0 || this.#triesReverse(rate);
    if (this.#stage === 'closed') return false;
    if (isAccepted) this.rate = rate;
    this.seek(position);
    return isAccepted;
  }

  /** Blocks until the playback has loaded or failed. */
  waitUntilLoaded(): void {
    this.#waitUntilSettled(timeoutSeconds);
    if (this.#stage === 'opening') this.#timeOut();
  }

  /** Blocks briefly, so that the picture of a file is that of the latest seek. */
  waitForPicture(): void {
    if (this.isLoaded && this.source.isLocal && !this.#wantsToPlay) this.#waitUntilSettled(secondsToSeek);
  }

  readMessages(): void {
    for (let message; this.#stage !== 'closed' && (message = nextMessage(this.#playbin, 0));) this.#handle(message);
  }

  #open(): void {
    this.#playbin.Open(this.source.uri, this.source.proxy);
    this.#playbin.SetVolume(this.#getVolume());
    this.#stage = 'opening';
    this.#error = undefined;
    this.#isRunning = this.#isBuffering = false;
    this.#runs = 0;
    if (this.rate !== 1) this.#wantedPosition ??= this.#position;
  }

  #abandonPipeline(): void {
    this.#wantsToPlay = false;
    this.#wantedPosition = undefined;
    this.#stage = 'unusable';
    this.#position = 0;
    this.#updatePipeline();
  }

  /** Has the pipeline take its next step towards what is wanted. */
  #updatePipeline(): void {
    if (this.#stage === 'closed') return;
    if (this.#stage === 'unusable' && this.#wantsToPlay) this.#open();
    // Letting each seek finish shows pictures while a slider is dragged, and some demuxers hang otherwise.
    if (this.#stage === 'ready' && this.#wantedPosition !== undefined) {
      // At the very end there is no frame to show, and going backwards from the start there is none either.
      const position = Math.min(this.#wantedPosition, this.#length > 0 ? this.#length - 1 : Infinity);
      this.#startSeek(position, position === 0 && !this.#wantsToPlay ? Math.abs(this.rate) : this.rate);
    }
    const isWaiting = this.#stage === 'opening' || (this.#isBuffering && this.#error === undefined);
    const shouldRun = this.#wantsToPlay && !isWaiting && this.#wantedPosition === undefined;
    if (shouldRun !== this.#isRunning) {
      this.#position = this.position;
      this.#playbin.SetPlaying(shouldRun);
      this.#isRunning = shouldRun;
      if (shouldRun) this.#runs++;
    }
    const mayStall = isWaiting || this.#stage === 'seeking' || (this.#error !== undefined && shouldRun);
    this.#watchdog.watch(mayStall && this.#stage !== 'unusable');
  }

  #startSeek(position: number, rate: number): void {
    this.#playbin.Seek(position, rate);
    this.#stage = 'seeking';
    this.#wantedPosition = undefined;
    this.#isRunning = this.#wasRefused = false;
  }

  /** Only trying tells whether a demuxer can go backwards. */
  #triesReverse(rate: number): boolean {
    const wantedToPlay = this.#wantsToPlay;
    this.setPlaying(false);
    this.#waitUntilSettled(secondsToSeek);
    const isReady = (): boolean => this.#stage === 'ready';
    const canTry = isReady() && this.length > 0;
    if (canTry) {
      this.#startSeek(this.#position || this.length, rate);
      this.#waitUntilSettled(secondsToSeek);
    }
    this.#wantsToPlay = wantedToPlay && this.#stage !== 'unusable';
    return canTry && isReady() && !this.#wasRefused;
  }

  #waitUntilSettled(seconds: number): void {
    const deadline = now() + seconds * 1000;
    while ((this.#stage === 'opening' || this.#stage === 'seeking') && now() < deadline) {
      const message = nextMessage(this.#playbin, Math.max(0, deadline - now()) + 1);
      if (message !== undefined) this.#handle(message);
    }
  }

  #handle(message: Message): void {
    if (this.#stage === 'unusable') return;
    switch (message.kind) {
      case 'settled':
        this.#onSettled();
        return;
      case 'refused':
        this.#wasRefused = true;
        this.#onRefused();
        return;
      case 'buffering':
        this.#isBuffering = message.number < 100;
        this.#watchdog.noteProgress();
        this.#updatePipeline();
        return;
      case 'resized':
        if (this.isLoaded) this.#listener.onResized();
        return;
      case 'missing':
        this.#missing.push(message);
        return;
      case 'error':
        this.#onFailure(message);
        return;
      case 'end':
        this.#endAfterQueuedEvents();
    }
  }

  #onSettled(): void {
    const isFirst = !this.isLoaded;
    this.isLoaded = true;
    if (this.#wantedPosition === undefined) this.#settledRate = this.rate;
    this.#stage = 'ready';
    this.#length = this.length;
    this.#updatePipeline();
    if (!isFirst) return;
    const problem = this.#error ?? this.#missingStreamError();
    this.#listener.onLoaded();
    if (problem !== undefined && this.#isOpen()) this.#listener.onRecoverableError(problem);
  }

  #onRefused(): void {
    this.#stage = 'ready';
    if (this.#wantedPosition === undefined) {
      const now = this.#playbin.GetPosition();
      if (now >= 0) this.#position = Math.round(now);
      this.rate = this.#settledRate;
    }
    this.#updatePipeline();
  }

  /** playbin plays the sound of a video whose picture it cannot decode, and the reverse. */
  #missingStreamError(): MediaError | undefined {
    const lacks = { video: this.#playbin.GetVideoSize().width === 0, audio: !this.#playbin.HasSound() };
    const plugin = this.#missing.find(({ reason }) => lacks[reason.split('/')[0] as keyof typeof lacks]);
    return plugin && missingPluginError(this.source, plugin);
  }

  #onFailure(failure: Failure): void {
    // oggdemux, looking for the length of a video on a server, now and then loses the headers that it has just read.
    const isLostHeader = this.#stage === 'opening' && !this.source.isLocal && failure.origin === 'Codec/Decoder/Video';
    if (isLostHeader && this.#error === undefined && this.#retriesLeft-- > 0) {
      this.#open();
      return;
    }
    const plugin = this.isLoaded ? undefined : this.#missing[0];
    const error = plugin === undefined ? failureError(this.source, failure) : missingPluginError(this.source, plugin);
    if (plugin !== undefined || !this.#hasDataLeft(failure)) {
      this.#failFatally(error);
      return;
    }
    if (this.#error !== undefined) return;
    this.#error = error;
    this.#updatePipeline();
    if (this.isLoaded) this.#listener.onRecoverableError(error);
  }

  #hasDataLeft({ origin }: Failure): boolean {
    if (this.isLoaded && this.#stage !== 'opening') return !origin.includes('Sink');
    if (origin.includes('Source')) return this.#playbin.GetBytesReceived() > 0;
    return origin.includes('Demux') && this.#playbin.HasDecoder();
  }

  /** After a Pause that came just too late, the pipeline ends again when it is next played. */
  #endAfterQueuedEvents(): void {
    const run = this.#runs;
    this.#listener.afterQueuedEvents(() => {
      if (this.#isOpen() && this.#isRunning && this.#runs === run) this.#onEnd();
    });
  }

  #onEnd(): void {
    this.#stage = 'ready';
    this.setPlaying(false);
    if (this.#error !== undefined) {
      this.#failFatally(this.#error);
      return;
    }
    const { position, length } = this;
    const shortfall = this.rate > 0 ? length - position : 0;
    // Streams end a frame or so before their container says.
    if (shortfall < 100) this.#position = this.rate > 0 ? Math.max(position, length) : 0;
    // Demuxers take a missing end for the end. Less than this may be a bad estimate, or a long last frame.
    if (shortfall > Math.max(1000, length / 10)) {
      const cause = `it is cut short, and ends after ${(position / 1000).toFixed(1)} of ${(length / 1000).toFixed(1)} s`;
      this.#listener.onRecoverableError(errorAbout(this.source, 'DECODE', cause));
    }
    if (this.#isOpen()) this.#listener.onEnd();
  }

  #timeOut(): void {
    const [code, awaited] = this.source.isLocal ? (['DECODE', 'file'] as const) : (['NETWORK', 'server'] as const);
    this.#failFatally(errorAbout(this.source, code, `timed out after waiting ${timeoutSeconds} s for the ${awaited}`));
  }

  /** The first error is the cause, and those after it follow from it. */
  #failFatally(error: MediaError): void {
    const isReported = this.isLoaded && this.#error !== undefined;
    this.#error ??= error;
    this.#abandonPipeline();
    this.#listener.onFatalError(isReported ? undefined : this.#error);
  }

  #isOpen(): boolean {
    return this.#stage !== 'closed';
  }
}
