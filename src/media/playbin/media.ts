/** One file, address or stream: opens it, finds out what it is, and judges its errors. Playback plays it. */
import { type Playbin, PlaybinMedia } from '../../../generated/ts/media/playbin.js';
import { describe, isError, now } from '../../core/for-modules.js';
import type { MediaError } from '../error.js';
import { planLength } from './length.js';
import {
  errorAbout,
  type Failure,
  failureError,
  type Message,
  type MissingPlugin,
  missingPluginError,
  timeoutError,
} from './messages.js';
import { redirectedSource, type Source } from './source.js';
import { sizeOfFile, type Survey, survey } from './survey.js';
import { Tags } from './tags.js';
import { Tracks } from './tracks.js';
import { Watchdog } from './watchdog.js';

/** Each call is the last thing that its caller does, so a listener may close the media. */
export interface MediaListener {
  onOpened(media: Media): void;
  /** What came before the error will still play. */
  onDamaged(media: Media): void;
  onFailed(media: Media, error: MediaError): void;
  onNewTags(media: Media): void;
}

const mostRedirects = 20;
/** After this the media loads with its length unknown, and gets it later. */
const millisecondsToMeasure = { local: 8000, remote: 1000 };

export class Media {
  readonly tracks = new Tracks();
  readonly tags = new Tags();
  /** 0 if unknown. */
  length = 0;
  isLengthDeclared = false;
  canSeek = false;
  isLive = false;
  /** Whether it comes in real time, whether or not it is being played. */
  isPaced = false;
  /** The first since it was opened, which is the cause of any others. */
  error: MediaError | undefined;
  #handle: PlaybinMedia | undefined;
  #stage: 'closed' | 'opening' | 'measuring' | 'open' = 'closed';
  #survey: Survey | undefined;
  #missing: MissingPlugin[] = [];
  /** Where redirects have led. */
  #location: Source;
  #redirects = 0;
  #measuringDeadline = 0;
  #download = { received: 0, total: 0 };
  readonly #watchdog = new Watchdog({
    getProgress: () => this.progress,
    onCheck: () => {
      this.checkDeadline();
    },
    onStall: () => {
      this.#fail(timeoutError(this.source));
    },
  });
  readonly #playbin: Playbin;
  readonly #listener: MediaListener;

  constructor(
    playbin: Playbin,
    readonly source: Source,
    listener: MediaListener,
  ) {
    this.#playbin = playbin;
    this.#listener = listener;
    this.#location = source;
    this.open();
  }

  /** Undefined unless it is open. */
  get handle(): PlaybinMedia | undefined {
    return this.#stage === 'open' ? this.#handle : undefined;
  }

  get id(): number | undefined {
    return this.#handle?.GetId();
  }

  get isOpening(): boolean {
    return this.#stage === 'opening' || this.#stage === 'measuring';
  }

  /** Changes for as long as anything is being read. */
  get progress(): string {
    return `${this.#handle?.GetActivity()} ${this.#handle?.GetBytesReceived()}`;
  }

  get download(): { received: number; total: number } {
    if (this.#handle && !this.source.isLocal) {
      this.#download = { received: this.#handle.GetBytesReceived(), total: Math.max(0, this.#handle.GetBytesTotal()) };
    }
    return this.#download;
  }

  /** A pipe gives each byte once. */
  get canRepeat(): boolean {
    return !this.isLive && (this.source.path === undefined || this.canSeek);
  }

  /** Since it was opened. */
  get hasGrown(): boolean {
    return (sizeOfFile(this.source) ?? 0) > (this.#survey?.size ?? Infinity);
  }

  /** GStreamer plays the sound of a video whose picture it cannot decode, and the reverse. */
  get missingStreamError(): MediaError | undefined {
    const isLacking = (kind?: string): boolean => (kind === 'video' || kind === 'audio') && !this.tracks.has(kind);
    const plugin = this.#missing.find(({ reason }) => isLacking(reason.split('/')[0]));
    return plugin && missingPluginError(this.source, plugin);
  }

  /** Starts afresh, with the same choice of tracks. */
  open(): void {
    this.#redirects = 0;
    this.#openAt(this.source);
  }

  /** Lets go of the file or the connection. What is known of it stays. */
  close(): void {
    this.#download = this.download;
    this.#handle?.[Symbol.dispose]();
    this.#handle = undefined;
    this.#stage = 'closed';
    this.#watchdog.watch(false);
  }

  dispose(): void {
    this.close();
    this.#watchdog[Symbol.dispose]();
    this.source.bytes?.close();
  }

  checkDeadline(): void {
    if (this.#stage === 'measuring' && now() >= this.#measuringDeadline) this.#finishOpening();
  }

  /** Takes those that are about the data, and not about playing it. */
  receive(message: Message): void {
    const handle = this.#handle;
    if (handle === undefined) return;
    if (message.kind === 'need') this.#supply(handle, Number(message.text));
    else if (message.kind === 'redirect') this.#redirect(message.text);
    else if (message.kind === 'missing') this.#missing.push(message);
    else if (message.kind === 'error') this.#onFailure(handle, message);
    else if (message.kind === 'empty') this.#fail(errorAbout(this.source, 'DECODE', 'it has no picture or sound'));
    else if (message.kind === 'opened') this.#describe(handle);
    else if (message.kind === 'measured') this.#onMeasured(Number(message.text) / 1000);
    else if (message.kind === 'tags' && this.#survey && this.tags.read(handle, this.#survey)) {
      this.#listener.onNewTags(this);
    }
  }

  #openAt(location: Source): void {
    this.close();
    const { bytes, uri, proxy, headers } = (this.#location = location);
    const pairs = headers.map(([name, value]): [string, string] => [name, value]);
    this.#handle = bytes
      ? new PlaybinMedia(this.#playbin, bytes.size ?? -1)
      : new PlaybinMedia(this.#playbin, uri, proxy, pairs);
    this.#stage = 'opening';
    this.error = undefined;
    this.#missing = [];
    this.#watchdog.watch(true);
  }

  #redirect(location: string): void {
    if (this.#stage !== 'opening') return;
    const target = redirectedSource(this.#location, location);
    if (target && ++this.#redirects <= mostRedirects) {
      this.#openAt(target);
      return;
    }
    const cause = target ? `redirects more than ${mostRedirects} times` : 'redirects to what is not an HTTP address';
    this.#fail(errorAbout(this.source, 'NETWORK', `the server ${cause}`));
  }

  #supply(handle: PlaybinMedia, offset: number): void {
    this.source.bytes?.request({
      offset,
      deliver: (bytes) => {
        if (handle === this.#handle) handle.Supply(offset, bytes);
      },
      fail: (cause) => {
        if (handle !== this.#handle) return;
        handle.Supply(offset, new Uint8Array(0));
        const reason = `reading it failed: ${isError(cause) ? cause.message : describe(cause)}`;
        const error = errorAbout(this.source, this.source.isLocal ? 'DECODE' : 'NETWORK', reason, { cause });
        if (offset === 0) this.#fail(error);
        else this.#noteDamage(error);
      },
    });
  }

  #describe(handle: PlaybinMedia): void {
    const { isLocal } = this.source;
    const found = (this.#survey = survey(this.source, handle));
    if (found.format === 'animated gif') {
      const cause = 'GStreamer cannot time the frames of an animated GIF; wx.adv.AnimationCtrl can';
      this.#fail(errorAbout(this.source, 'UNSUPPORTED', cause));
      return;
    }
    // The demuxers of these accept a seek, and then give nothing or the wrong frames.
    if (['au', 'bare video', 'chained ogg', 'gif'].includes(found.format)) handle.DistrustSeeks();
    this.tracks.read(handle, found.tracks);
    this.tags.read(handle, found);
    const hasVideo = this.tracks.has('video');
    if (found.gapless && !hasVideo && !handle.DoesDecoderTrimSound()) {
      const { skip, samples, rate } = found.gapless;
      handle.Trim((skip / rate) * 1000, (samples / rate) * 1000);
    }
    const { length, isDeclared, measuring } = planLength(handle, found, isLocal, hasVideo);
    if (length > 0) this.length = Math.round(length);
    this.isLengthDeclared = isDeclared;
    this.isPaced = handle.IsPaced();
    const isSentInParts = this.isPaced || found.format === 'playlist';
    this.isLive = length === 0 && (isSentInParts || (!isLocal && !this.source.bytes && found.size === undefined));
    this.canSeek = isSentInParts ? length > 0 && handle.CanDemuxerSeek() : found.hasRandomAccess;
    if (measuring === undefined) {
      this.#finishOpening();
      return;
    }
    this.#stage = 'measuring';
    this.#measuringDeadline = now() + millisecondsToMeasure[isLocal ? 'local' : 'remote'];
    handle.Measure(measuring === 'end');
  }

  #onMeasured(length: number): void {
    if (length > 0) this.length = Math.round(length);
    if (this.#stage === 'measuring') this.#finishOpening();
  }

  #finishOpening(): void {
    this.#stage = 'open';
    this.#watchdog.watch(false);
    this.#listener.onOpened(this);
  }

  #onFailure(handle: PlaybinMedia, failure: Failure): void {
    const isOpening = this.#stage === 'opening';
    const plugin = isOpening ? this.#missing[0] : undefined;
    const error = plugin === undefined ? failureError(this.source, failure) : missingPluginError(this.source, plugin);
    // An element that fails passes on what it has first.
    const { origin } = failure;
    const hasDataLeft = origin.includes('Source')
      ? handle.GetBytesReceived() > 0
      : origin.includes('Demux') && handle.HasDecoder();
    if (isOpening && (plugin !== undefined || !hasDataLeft)) this.#fail(error);
    else this.#noteDamage(error);
  }

  #noteDamage(error: MediaError): void {
    if (this.error !== undefined) return;
    this.error = error;
    this.#listener.onDamaged(this);
  }

  #fail(error: MediaError): void {
    this.close();
    this.#listener.onFailed(this, this.error ?? error);
  }
}
