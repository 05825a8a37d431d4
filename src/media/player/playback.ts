/**
 * One load: the media that plays, and what is to follow it. The output does everything later, so this keeps what was
 * asked for, answers from that at once, and brings the output into line as its messages come. There are no promises
 * here: Node's wait during a blocking ShowModal, and playback must not.
 */
import type { Player } from '../../../generated/ts/media/player.js';
import { now } from '../../core/for-modules.js';
import type { MediaError } from '../error.js';
import { errorAbout, failureError, timeoutError } from './errors.js';
import { Media, type MediaListener } from './media.js';
import { type Message, nextMessage } from './messages.js';
import type { Source } from './source.js';
import { timeoutSeconds, Watchdog } from './watchdog.js';

/** Each call is the last thing that its caller does, so a listener may close the playback. */
export interface PlaybackListener {
  /** STOP is sent at once, and must not overtake a PLAY that is still queued. */
  afterQueuedEvents(callback: () => void): void;
  onLoaded(): void;
  onNext(): void;
  onResized(): void;
  onNewTags(): void;
  onBuffering(percent: number): void;
  /** Playback goes on, with whatever there is. */
  onRecoverableError(error: MediaError): void;
  onEnd(): void;
  /** Nothing more will play, unless the playback has loaded and is played anew. */
  onFatalError(error?: MediaError): void;
}

const secondsToSeek = 2;
/** Letting each seek finish shows pictures while a slider is dragged, but a slow one gives way. */
const millisecondsBeforeSeekGivesWay = 300;
/** Streams end a frame or so before their container says. */
const usualShortfall = 100;

export class Playback {
  isLoaded = false;
  rate = 1;
  media: Media;
  #next: Media | undefined;
  #isLooping = false;
  /** While `abandoned` the media is closed, since it has failed or cannot go back to the start. */
  #stage: 'opening' | 'seeking' | 'ready' | 'abandoned' | 'closed' = 'opening';
  #wantsToPlay = false;
  #wantedPosition: number | undefined;
  #position = 0;
  #seek = { startedAt: 0, rate: 1, wasRefused: false };
  #isRunning = false;
  /** How often the output has been set going, since the media was opened. */
  #runs = 0;
  #isBuffering = false;
  /** How often the end has come although something was to follow. */
  #triesToGoOn = 0;
  #isBeingWritten = false;
  #reportedError: MediaError | undefined;
  /** Before LOADED, an error would fail the load. */
  #errorOfNext: MediaError | undefined;
  readonly #watchdog = new Watchdog({
    getProgress: () => `${this.media.progress} ${this.media.isLive ? '' : this.position}`,
    onCheck: () => {
      this.#updateOutput();
    },
    onStall: () => {
      this.#failFatally(timeoutError(this.media.source));
    },
  });
  readonly #player: Player;
  readonly #listener: PlaybackListener;

  constructor(player: Player, source: Source, listener: PlaybackListener) {
    this.#player = player;
    this.#listener = listener;
    this.media = new Media(player, source, this.#mediaListener);
  }

  get position(): number {
    if (this.#isRunning && this.#wantedPosition === undefined) this.#readPosition();
    return this.media.length > 0 ? Math.min(this.#position, this.media.length) : this.#position;
  }

  get canSeek(): boolean {
    return this.isLoaded && this.media.canSeek;
  }

  /** Whether the output has yet to hear of the latest seek. */
  get hasSeekWaiting(): boolean {
    return this.#wantedPosition !== undefined;
  }

  /** Leaves the output to its owner. */
  close(): void {
    this.#stage = 'closed';
    this.#watchdog[Symbol.dispose]();
    this.media.dispose();
    this.#next?.dispose();
  }

  setPlaying(playing: boolean): void {
    if (playing && this.rate < 0 && this.position === 0) this.#position = this.#wantedPosition = this.media.length;
    // The server has gone on sending meanwhile.
    if (playing && !this.#wantsToPlay && this.media.isPaced && this.canSeek) this.#wantedPosition ??= this.#position;
    this.#wantsToPlay = playing;
    this.#updateOutput();
  }

  seek(position: number): void {
    this.#position = this.#wantedPosition = position;
    this.#triesToGoOn = 0;
    if (this.#stage === 'abandoned') this.#reopen();
    this.#updateOutput();
  }

  rewind(): void {
    const hasMoved = this.#position > 0 || this.#runs > 0;
    this.setPlaying(false);
    const canSeekBack = this.canSeek && !this.media.isPaced && this.media.error === undefined;
    if (canSeekBack && this.#stage !== 'abandoned') this.seek(0);
    else if (hasMoved) this.#abandon();
  }

  /** False if the media cannot play at that rate. */
  setRate(rate: number): boolean {
    if (rate === this.rate) return true;
    // Demuxers go backwards only through data that they can read at will.
    if (!this.canSeek || this.media.isPaced || (rate < 0 && !this.media.source.isLocal)) return false;
    const { position } = this;
    const isAccepted = rate > 0 || this.rate < 0 || this.#triesReverse(rate);
    if (!this.#isOpen()) return false;
    if (isAccepted) this.rate = rate;
    this.seek(position);
    return isAccepted;
  }

  setLooping(isLooping: boolean): void {
    this.#isLooping = isLooping;
    this.#triesToGoOn = 0;
    this.#updateOutput();
  }

  setNext(source: Source | undefined): void {
    // The output may have gone on to the old one just now.
    const hasTakenOver = this.#next?.handle !== undefined && this.#player.GetPosition(this.#next.handle) >= 0;
    if (hasTakenOver) this.#promoteNext();
    this.#next?.dispose();
    this.#next = source && new Media(this.#player, source, this.#mediaListener);
    this.#errorOfNext = undefined;
    this.#triesToGoOn = 0;
    this.#updateOutput();
    if (hasTakenOver) this.#announceNext();
  }

  /** Plays the tracks that the media now has chosen, from where it is. */
  followChoice(): void {
    const { handle } = this.media;
    if (handle === undefined) return;
    const { position } = this;
    this.media.tracks.apply(handle);
    if (this.canSeek && !this.media.isPaced) this.seek(position);
  }

  /** Blocks until the playback has loaded or failed. */
  waitUntilLoaded(): void {
    this.#waitUntilSettled(timeoutSeconds);
    if (this.#isOpen() && !this.isLoaded) this.#failFatally(timeoutError(this.media.source));
  }

  /** Blocks briefly, so that the picture of a file is that of the latest seek. */
  waitForPicture(): void {
    if (this.isLoaded && this.media.source.isLocal && !this.#wantsToPlay) this.#waitUntilSettled(secondsToSeek);
  }

  readMessages(): void {
    for (let message; this.#isOpen() && (message = nextMessage(this.#player, 0));) this.#handle(message);
  }

  #isOpen(): boolean {
    return this.#stage !== 'closed';
  }

  #isSettled(): boolean {
    return this.#stage === 'ready' && !this.hasSeekWaiting;
  }

  get #follower(): Media | undefined {
    if (this.media.error !== undefined) return undefined;
    if (this.#isLooping) return this.media.canRepeat ? this.media : undefined;
    return this.rate > 0 ? this.#next : undefined;
  }

  #readPosition(): void {
    const position = this.media.handle ? this.#player.GetPosition(this.media.handle) : -1;
    if (position >= 0) this.#position = Math.round(position);
  }

  #reopen(): void {
    this.media.open();
    this.#stage = 'opening';
    this.#isRunning = this.#isBuffering = false;
    this.#runs = 0;
  }

  #abandon(): void {
    this.media.close();
    this.#wantsToPlay = this.#isRunning = false;
    this.#wantedPosition = undefined;
    this.#stage = 'abandoned';
    this.#position = 0;
    this.#updateOutput();
    this.#listener.onBuffering(100);
  }

  /** Has the output take its next step towards what is wanted. */
  #updateOutput(): void {
    if (this.#stage === 'closed') return;
    if (this.#stage === 'abandoned' && this.#wantsToPlay) this.#reopen();
    const isSeekSlow = this.#stage === 'seeking' && now() - this.#seek.startedAt > millisecondsBeforeSeekGivesWay;
    if (this.#stage === 'opening' || (this.#wantedPosition !== undefined && (this.#stage === 'ready' || isSeekSlow))) {
      const position = this.#wantedPosition ?? 0;
      // Going backwards from the start there is no frame to show.
      this.#startSeek(position, position === 0 && !this.#wantsToPlay ? Math.abs(this.rate) : this.rate);
    }
    const follower = this.#follower;
    this.#player.SetNext(follower?.handle ?? null);
    const awaitsFollower = this.#triesToGoOn > 0 && follower?.isOpening === true;
    const shouldRun = this.#wantsToPlay && this.#isSettled() && !awaitsFollower;
    if (shouldRun !== this.#isRunning) {
      this.#player.SetPlaying((this.#isRunning = shouldRun));
      if (shouldRun) this.#runs++;
      else this.#readPosition();
    }
    const { error, isPaced, isLive } = this.media;
    const mayStall = this.#isBuffering || (isPaced && isLive) || (error !== undefined && shouldRun);
    this.#watchdog.watch(this.#stage === 'seeking' || (this.#stage === 'ready' && mayStall));
  }

  #startSeek(position: number, rate: number): void {
    if (this.media.handle === undefined) return;
    this.#player.Seek(this.media.handle, position, rate);
    this.#stage = 'seeking';
    this.#seek = { startedAt: now(), rate, wasRefused: false };
    this.#wantedPosition = undefined;
    this.#isRunning = false;
  }

  /** Only trying tells whether a demuxer can go backwards. */
  #triesReverse(rate: number): boolean {
    const wantedToPlay = this.#wantsToPlay;
    this.setPlaying(false);
    this.#waitUntilSettled(secondsToSeek);
    const canTry = this.#isSettled() && this.media.length > 0;
    if (canTry) this.#startSeek(this.#position || this.media.length, rate);
    const seek = this.#seek;
    this.#waitUntilSettled(secondsToSeek);
    this.#wantsToPlay = wantedToPlay && this.#stage !== 'abandoned';
    return canTry && this.#isSettled() && !seek.wasRefused;
  }

  #waitUntilSettled(seconds: number): void {
    const deadline = now() + seconds * 1000;
    while ((this.#stage === 'opening' || this.#stage === 'seeking') && now() < deadline) {
      const message = nextMessage(this.#player, 100);
      if (message === undefined) this.media.checkDeadline();
      else this.#handle(message);
    }
  }

  #handle(message: Message): void {
    if (message.kind === 'resized') {
      if (this.isLoaded) this.#listener.onResized();
    } else if (message.mediaId === 0 && message.kind === 'error') {
      this.#failFatally(failureError(this.media.source, message));
    } else if (message.mediaId === this.media.id) {
      this.#handleOwn(message);
    } else if (message.mediaId === this.#next?.id) {
      if (message.kind !== 'next') this.#next.receive(message);
      else if (this.#promoteNext()) this.#announceNext();
    }
  }

  #handleOwn(message: Message): void {
    if (message.kind === 'settled') this.#onSettled();
    else if (message.kind === 'refused') this.#onRefused();
    else if (message.kind === 'end') this.#endAfterQueuedEvents();
    else if (message.kind === 'buffering') this.#onBuffering(message.number);
    else this.media.receive(message);
  }

  #onBuffering(percent: number): void {
    this.#isBuffering = percent < 100;
    this.#updateOutput();
    if (!this.media.source.isLocal) this.#listener.onBuffering(percent);
  }

  #onSettled(): void {
    const isFirst = !this.isLoaded;
    this.isLoaded = true;
    this.#stage = 'ready';
    if (this.#wantedPosition === undefined) {
      const asked = this.#position;
      this.#readPosition();
      if (asked === this.media.length && asked - this.#position < usualShortfall) this.#position = asked;
    }
    this.#updateOutput();
    if (isFirst) this.#listener.onLoaded();
    this.#reportProblems(isFirst);
  }

  #onRefused(): void {
    this.#seek.wasRefused = true;
    if (this.#seek.rate < 0) {
      this.rate = Math.abs(this.rate);
      this.#stage = 'ready';
      this.seek(this.#position);
    } else {
      this.#failFatally(errorAbout(this.media.source, 'DECODE', 'it cannot be read up to that position'));
    }
  }

  /** Those that had to wait until the user knew of the media. */
  #reportProblems(isNewMedia: boolean): void {
    const problem = this.media.error ?? (isNewMedia ? this.media.missingStreamError : undefined);
    const errors = [problem === this.#reportedError ? undefined : problem, this.#errorOfNext];
    this.#reportedError = this.media.error;
    this.#errorOfNext = undefined;
    for (const error of errors) if (error !== undefined && this.#isOpen()) this.#listener.onRecoverableError(error);
  }

  /** Whether there was one. */
  #promoteNext(): boolean {
    if (this.#next === undefined) return false;
    this.media.dispose();
    this.media = this.#next;
    this.#next = this.#wantedPosition = undefined;
    this.#position = this.#triesToGoOn = 0;
    this.#isBeingWritten = false;
    this.#readPosition();
    this.#updateOutput();
    return true;
  }

  #announceNext(): void {
    this.#listener.onNext();
    this.#reportProblems(true);
  }

  #dropNext(error: MediaError): void {
    this.setNext(undefined);
    this.#errorOfNext = error;
    if (this.isLoaded) this.#reportProblems(false);
  }

  /** After a Pause that came just too late, the output ends again when it is next played. */
  #endAfterQueuedEvents(): void {
    const run = this.#runs;
    this.#listener.afterQueuedEvents(() => {
      if (this.#isOpen() && this.#isRunning && this.#runs === run) this.#onEnd();
    });
  }

  #onEnd(): void {
    this.#readPosition();
    this.#isRunning = false;
    const { media } = this;
    if (this.rate > 0 && media.hasGrown) {
      this.#isBeingWritten = true;
      this.#wantedPosition = this.#position;
      this.#reopen();
      return;
    }
    if (this.#triesFollower()) return;
    this.setPlaying(false);
    // A camera has no end, and GStreamer takes a lost connection for one.
    if (media.error !== undefined || (media.isLive && media.isPaced)) {
      this.#failFatally(media.error ?? errorAbout(media.source, 'NETWORK', 'the server has stopped sending'));
      return;
    }
    if (media.length === 0 && !media.isLive && this.rate > 0) media.length = this.#position;
    const { position } = this;
    const { length } = media;
    const shortfall = this.rate > 0 ? length - position : 0;
    if (shortfall < usualShortfall) this.#position = this.rate > 0 ? Math.max(position, length) : 0;
    // Demuxers take a missing end for the end. Less than this may be a long last frame.
    if (media.isLengthDeclared && !this.#isBeingWritten && shortfall > Math.max(1000, length / 10)) {
      const cause = `it is cut short, and ends after ${(position / 1000).toFixed(1)} of ${(length / 1000).toFixed(1)} s`;
      this.#listener.onRecoverableError(errorAbout(media.source, 'DECODE', cause));
    }
    if (this.#isOpen()) this.#listener.onEnd();
  }

  /** The end has come before what follows was ready. Whether it is worth waiting for. */
  #triesFollower(): boolean {
    const follower = this.#follower;
    if (follower === undefined) return false;
    if (++this.#triesToGoOn > 2) {
      if (follower === this.media) return false;
      this.#dropNext(follower.error ?? errorAbout(follower.source, 'DECODE', 'it does not start'));
      return true;
    }
    if (follower.id === undefined) follower.open();
    this.#updateOutput();
    return true;
  }

  #failFatally(error: MediaError): void {
    const cause = (this.media.error ??= error);
    const isReported = cause === this.#reportedError;
    this.#reportedError = cause;
    this.#abandon();
    this.#listener.onFatalError(isReported ? undefined : cause);
  }

  readonly #mediaListener: MediaListener = {
    onOpened: () => {
      this.#updateOutput();
    },
    onDamaged: (media) => {
      // Servers hang up on a connection that has been idle for as long as a song lasts. It is opened again at the end.
      if (media === this.#next && media.handle && !media.source.isLocal && this.#triesToGoOn === 0) media.close();
      this.#updateOutput();
      if (media === this.media && this.isLoaded) this.#reportProblems(false);
    },
    onFailed: (media, error) => {
      if (media === this.media) this.#failFatally(error);
      else this.#dropNext(error);
    },
    onNewTags: (media) => {
      if (media === this.media && this.isLoaded) this.#listener.onNewTags();
    },
  };
}
