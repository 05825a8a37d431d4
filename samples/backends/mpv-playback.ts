// Follows one mpv through a load: where it is, its seeks, and what comes at the end of the media.
import * as wx from 'wxts';
import { coverOf } from './mpv-cover.js';
import { describe, restoreTracks, type MpvMedia } from './mpv-media.js';
import { MpvProcess, type MpvMessage } from './mpv-process.js';
import type { Source } from './mpv-source.js';

export interface PlaybackListener {
  onLoaded(): void;
  onNext(): void;
  onChange(before: MpvMedia, now: MpvMedia): void;
  onBuffering(percent: number): void;
  onEnd(): void;
  /** The next media has failed, and the present one is still there. */
  onNextFailed(error: Error): void;
  onFailed(error: Error): void;
}

/** After a seek, mpv's clock may start a little before the place. A longer step back is a loop. */
const jitterMilliseconds = 250;

export class MpvPlayback {
  readonly mpv: MpvProcess;
  /** Undefined until it has loaded. */
  media: MpvMedia | undefined;
  cover: wx.Image | undefined;
  position = 0;
  readonly #listener: PlaybackListener;
  readonly #closing = new AbortController();
  #source: Source | undefined;
  #next: Source | undefined;
  #isLooping = false;
  #poller: NodeJS.Timeout | undefined;
  /** mpv leaves a file before it knows whether the next will play. It then has to go back, or the media is `spent`. */
  #stage: 'opening' | 'ready' | 'advancing' | 'returning' | 'spent' = 'opening';
  /** mpv gets one seek at a time; `stale` means that another is wanted after it. */
  #seek: 'done' | 'running' | 'stale' = 'done';

  constructor(windowId: number, listener: PlaybackListener) {
    this.#listener = listener;
    const onDeath = (reason: string): void => listener.onFailed(new wx.media.MediaError('BACKEND', reason));
    this.mpv = new MpvProcess(windowId, (message) => this.#onEvent(message), onDeath);
    for (const name of ['cache-buffering-state', 'track-list', 'metadata', 'dwidth', 'dheight']) {
      this.mpv.send('observe_property', 0, name);
    }
  }

  /** Fires at `close`. */
  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  get isLive(): boolean {
    return this.media?.isOpenEnded === true && this.#source?.isRemote === true;
  }

  open(source: Source): void {
    this.#source = source;
    this.mpv.send('loadfile', source.location);
  }

  close(): void {
    this.run(false);
    this.mpv.end();
    this.#closing.abort();
  }

  run(isRunning: boolean): void {
    clearInterval(this.#poller);
    this.#poller = isRunning ? setInterval(() => void this.#poll(), 40) : undefined;
    this.#sendEnding();
    this.mpv.set('pause', !isRunning);
  }

  seek(position: number): boolean {
    if (this.media?.canSeek !== true || this.#stage === 'advancing') return false;
    this.position = position;
    if (this.#seek === 'done') this.#sendSeek();
    else this.#seek = 'stale';
    return true;
  }

  setLooping(isLooping: boolean): void {
    this.#isLooping = isLooping;
    this.#sendEnding();
  }

  setNext(source: Source | undefined): void {
    this.#next = source;
    if (this.#stage !== 'ready') return;
    this.mpv.send('playlist-clear');
    if (source !== undefined) this.mpv.send('loadfile', source.location, 'append');
  }

  get #willLoop(): boolean {
    return this.#isLooping && this.media?.canSeek === true;
  }

  /** Only playing may loop or go on to the next file; mpv would also do so after a seek to the end. */
  #sendEnding(): void {
    const isRunning = this.#poller !== undefined;
    this.mpv.set('loop-file', isRunning && this.#willLoop ? 'inf' : 'no');
    this.mpv.set('keep-open', isRunning ? 'yes' : 'always');
  }

  #sendSeek(): void {
    this.#seek = 'running';
    this.mpv.set('time-pos', this.position / 1000);
  }

  #onEvent({ event, name, data, reason, file_error: problem }: MpvMessage): void {
    if (event === 'playback-restart') this.#onRestart();
    else if (event === 'end-file' && reason !== 'stop') this.#onFileEnded(reason === 'eof', problem);
    else if (name === 'cache-buffering-state') this.#listener.onBuffering(Number(data ?? 100));
    else if (event === 'property-change') void this.#refresh();
  }

  /** mpv has a picture ready: the first one of a file, or the one that a seek or a loop led to. */
  #onRestart(): void {
    if (this.#stage === 'returning' && this.media !== undefined) {
      restoreTracks(this.mpv, this.media);
      this.#becomeReady();
    }
    if (this.#stage !== 'ready') void this.#onNewFile();
    else if (this.#seek === 'stale') this.#sendSeek();
    else this.#seek = 'done';
  }

  async #onNewFile(): Promise<void> {
    const stage = this.#stage;
    const media = await describe(this.mpv);
    const cover = media && (await coverOf(this.mpv, media, this.signal));
    if (media === undefined || stage !== this.#stage || stage === 'spent' || this.signal.aborted) return;
    if (stage === 'advancing') {
      // SetNext may have come too late to hold mpv back.
      if (this.#next === undefined) {
        this.#goBack();
        return;
      }
      if (this.#next.location !== media.location) {
        this.mpv.send('loadfile', this.#next.location);
        return;
      }
      [this.#source, this.#next] = [this.#next, undefined];
    }
    [this.media, this.cover, this.position, this.#seek] = [media, cover, 0, 'done'];
    this.#becomeReady();
    if (stage === 'opening') this.#listener.onLoaded();
    else this.#listener.onNext();
  }

  #becomeReady(): void {
    this.#stage = 'ready';
    this.#sendEnding();
    this.setNext(this.#next);
  }

  /** With --keep-open, a file ends only if it fails or another follows. */
  #onFileEnded(isComplete: boolean, problem = 'it holds nothing that mpv can play'): void {
    const errorOf = (source: Source | undefined): Error =>
      new wx.media.MediaError(
        source?.isRemote ? 'NETWORK' : 'UNSUPPORTED',
        `cannot play "${source?.name ?? ''}": ${problem}`,
      );
    if (this.#stage === 'advancing') {
      if (this.#next !== undefined) this.#listener.onNextFailed(errorOf(this.#next));
      this.#goBack();
    } else if (this.#stage === 'ready' && isComplete) this.#stage = 'advancing';
    else this.#listener.onFailed(errorOf(this.#source));
  }

  /** Ends the media as if there had been no next, and opens it again so that it can be played once more. */
  #goBack(): void {
    const source = this.media?.canSeek ? this.#source : undefined;
    [this.#stage, this.#next, this.#seek] = [source ? 'returning' : 'spent', undefined, 'stale'];
    this.mpv.send('stop');
    // The error is queued, and has to be heard before the end.
    wx.CallAfter(() => {
      if (this.#poller !== undefined) this.#end();
      if (source !== undefined && !this.signal.aborted) this.open(source);
    });
  }

  async #refresh(): Promise<void> {
    const now = await describe(this.mpv);
    const before = this.media;
    if (this.#stage !== 'ready' || this.signal.aborted || !before || now?.location !== before.location) return;
    // There is no size for a moment while the video track changes.
    this.media = now.width > 0 ? now : { ...now, width: before.width, height: before.height };
    this.#listener.onChange(before, this.media);
  }

  async #poll(): Promise<void> {
    if (this.#stage === 'spent') {
      this.#end();
      return;
    }
    const [poller, position] = [this.#poller, this.position];
    const isSettled = (): boolean => this.#seek === 'done' && this.#stage === 'ready' && !this.signal.aborted;
    if (!isSettled()) return;
    const [seconds, isAtEnd] = await this.mpv.get('time-pos', 'eof-reached');
    // A pause, a seek or a load in the meantime has made these answers out of date.
    if (poller !== this.#poller || position !== this.position || !isSettled()) return;
    const now = typeof seconds === 'number' ? Math.max(0, Math.round(seconds * 1000)) : position;
    if (now > position || now < position - jitterMilliseconds) this.position = now;
    if (isAtEnd === true && !this.#willLoop && this.#next === undefined) this.#end();
  }

  #end(): void {
    if (this.media?.isOpenEnded === false) this.position = this.media.length;
    this.#listener.onEnd();
  }
}
