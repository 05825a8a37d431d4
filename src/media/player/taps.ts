/** The iterators behind Frames and Samples. Each has its own place among the latest that were played. */
import type { Player } from '../../../generated/ts/media/player.js';
import type { FramesRequest, MediaFrame, MediaSamples, SamplesRequest } from '../descriptions.js';

type Kind = 'frames' | 'sound';

interface Place {
  readonly kind: Kind;
  /** The number of the last one that the reader got. */
  after: number;
  /** The number of the last one that it is to get. */
  last: number;
  wake?: () => void;
}

/** Every byte is written before it is handed out. */
const newBytes = (size: number): ArrayBuffer => Buffer.allocUnsafeSlow(size).buffer;

function takeFrame(player: Player, place: Place, { size, format }: FramesRequest): MediaFrame | undefined {
  const taken = player.TakeFrame(place.after);
  if (taken === null) return undefined;
  const [number, position, ownWidth, ownHeight] = taken;
  place.after = number;
  const [width, height] = size ? [size.width, size.height] : [ownWidth, ownHeight];
  const stride = width * format.length;
  const data = new Uint8Array(newBytes(stride * height));
  player.CopyFrame(data, width, height, format.toUpperCase());
  return { data, width, height, stride, format, position };
}

function takeSound(player: Player, place: Place): MediaSamples | undefined {
  for (let taken; (taken = player.TakeSound(place.after));) {
    const [number, position, channels, rate, size] = taken;
    place.after = number;
    const buffer = newBytes(size);
    player.CopySound(new Uint8Array(buffer));
    if (size > 0) return { data: new Float32Array(buffer), channels, rate, position };
  }
  return undefined;
}

export class Taps {
  #player: Player | undefined;
  readonly #places = new Set<Place>();

  attach(player: Player | undefined): void {
    this.#player = player;
    for (const place of this.#places) place.after = this.#count(place.kind);
  }

  frames(request: FramesRequest, startsWithCurrent: boolean): AsyncIterable<MediaFrame> {
    const place = this.#add('frames', request.signal);
    const current = startsWithCurrent ? (this.#player?.GetFrameOnShow() ?? 0) : 0;
    if (current > 0) place.after = Math.min(place.after, current - 1);
    return this.#read(place, (player) => takeFrame(player, place, request));
  }

  samples(request: SamplesRequest): AsyncIterable<MediaSamples> {
    const place = this.#add('sound', request.signal);
    return this.#read(place, (player) => takeSound(player, place));
  }

  wake(): void {
    for (const place of this.#places) place.wake?.();
  }

  /** The readers end when they have had what has been played. */
  finish(): void {
    for (const place of this.#places) place.last = Math.min(place.last, this.#count(place.kind));
    this.wake();
  }

  end(): void {
    for (const place of this.#places) this.#remove(place);
  }

  /** Also opens or closes the native tap, as there are readers or not. */
  #count(kind: Kind): number {
    const isOpen = [...this.#places].some((place) => place.kind === kind);
    return (kind === 'frames' ? this.#player?.TapFrames(isOpen) : this.#player?.TapSound(isOpen)) ?? 0;
  }

  #add(kind: Kind, signal: AbortSignal): Place {
    const place: Place = { kind, after: 0, last: Infinity };
    this.#places.add(place);
    place.after = this.#count(kind);
    signal.addEventListener('abort', () => {
      this.#remove(place);
    });
    return place;
  }

  #remove(place: Place): void {
    if (!this.#places.delete(place)) return;
    this.#count(place.kind);
    place.wake?.();
  }

  async *#read<T>(place: Place, take: (player: Player) => T | undefined): AsyncGenerator<T> {
    while (this.#places.has(place) && place.after < place.last) {
      const item = this.#player && take(this.#player);
      if (place.after > place.last) break;
      if (item !== undefined) yield item;
      else if (place.after < place.last) await new Promise<void>((resolve) => (place.wake = resolve));
    }
    this.#remove(place);
  }
}
