/** One file, address or stream: opens it, finds out what it is, and judges its errors. Playback plays it. */
import { type Player, PlayerMedia } from '../../../generated/ts/media/player.js';
import { describe, isError, now } from '../../core/for-modules.js';
import type { MediaError } from '../error.js';
import type { Description } from './engine.js';
import { errorAbout, failureError, missingCodecError, timeoutError } from './errors.js';
import { planLength } from './length.js';
import type { Failure, Message, MissingCodec } from './messages.js';
import { engine } from './platform.js';
import { redirectedSource, type Source } from './source.js';
import { sizeOfFile } from './survey.js';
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
  #handle: PlayerMedia | undefined;
  #stage: 'closed' | 'opening' | 'measuring' | 'open' = 'closed';
  #description: Description | undefined;
  #missing: MissingCodec[] = [];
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
  readonly #player: Player;
  readonly #listener: MediaListener;

  constructor(
    player: Player,
    readonly source: Source,
    listener: MediaListener,
  ) {
    this.#player = player;
    this.#listener = listener;
    this.#location = source;
    this.open();
  }

  /** Undefined unless it is open. */
  get handle(): PlayerMedia | undefined {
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
    return (sizeOfFile(this.source) ?? 0) > (this.#description?.survey.size ?? Infinity);
  }

  /** The sound of a video whose picture cannot be decoded still plays, and the reverse. */
  get missingStreamError(): MediaError | undefined {
    const isLacking = (kind?: string): boolean => (kind === 'video' || kind === 'audio') && !this.tracks.has(kind);
    const codec = this.#missing.find(({ reason }) => isLacking(reason.split('/')[0]));
    return codec && missingCodecError(this.source, codec);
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
    else if (message.kind === 'tags' && this.#description && this.tags.read(this.#description.readTags())) {
      this.#listener.onNewTags(this);
    }
  }

  #openAt(location: Source): void {
    this.close();
    const { bytes, headers } = (this.#location = location);
    const pairs = headers.map(([name, value]): [string, string] => [name, value]);
    this.#handle = bytes
      ? new PlayerMedia(this.#player, bytes.size ?? -1)
      : new PlayerMedia(this.#player, ...engine.locate(location), pairs);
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

  #supply(handle: PlayerMedia, offset: number): void {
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

  #describe(handle: PlayerMedia): void {
    const { isLocal } = this.source;
    const description = (this.#description = engine.describe(this.source, handle));
    const { survey: found, refusal } = description;
    if (refusal !== undefined) {
      this.#fail(errorAbout(this.source, 'UNSUPPORTED', refusal));
      return;
    }
    this.tracks.read(handle, description.tracks);
    this.tags.read(description.readTags());
    const hasVideo = this.tracks.has('video');
    if (found.gapless && !hasVideo && description.trimming !== 'none') {
      const { skip, samples, rate } = found.gapless;
      handle.Trim(description.trimming === 'both' ? (skip / rate) * 1000 : 0, (samples / rate) * 1000);
    }
    const { length, isDeclared, measuring } = planLength(handle, description, isLocal, hasVideo);
    if (length > 0) this.length = Math.round(length);
    this.isLengthDeclared = isDeclared;
    this.isPaced = description.isPaced;
    const isSentInParts = this.isPaced || found.format === 'playlist';
    this.isLive = length === 0 && (isSentInParts || (!isLocal && !this.source.bytes && found.size === undefined));
    this.canSeek = isSentInParts ? length > 0 && description.canDemuxerSeek : found.hasRandomAccess;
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

  #onFailure(handle: PlayerMedia, failure: Failure): void {
    const isOpening = this.#stage === 'opening';
    const codec = isOpening ? this.#missing[0] : undefined;
    const error = codec === undefined ? failureError(this.source, failure) : missingCodecError(this.source, codec);
    if (isOpening && (codec !== undefined || !engine.hasDataLeft(handle, failure))) this.#fail(error);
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
