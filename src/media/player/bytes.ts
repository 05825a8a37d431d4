/** Hands the player the bytes of an array, a Blob or a stream, a block at a time and only when it asks. */
import { setImmediate } from 'node:timers/promises';
import { types } from 'node:util';
import { describe } from '../../core/for-modules.js';
import type { ByteReader } from '../containers/index.js';

export interface Request {
  readonly offset: number;
  /** No bytes mean the end. */
  deliver(bytes: Uint8Array): void;
  fail(error: unknown): void;
}

/** Its `read` gives what is at hand, which the headers are once the media has opened. */
export interface ByteSupplier extends ByteReader {
  request(request: Request): void;
  close(): void;
}

const blockSize = 1 << 20;
const mostBytesKept = 16 * blockSize;
const mostChunksAhead = 64;
const noBytes = new Uint8Array(0);

/** The first blocks that are added. */
class KeptBlocks {
  /** In order of their starts. */
  readonly #blocks: { start: number; bytes: Uint8Array }[] = [];
  #size = 0;

  add(start: number, bytes: Uint8Array): void {
    if (this.#size >= mostBytesKept) return;
    this.#size += bytes.length;
    this.#blocks.splice(this.#blocks.findLastIndex((block) => block.start <= start) + 1, 0, { start, bytes });
  }

  read(offset: number, length: number): Uint8Array {
    const parts: Uint8Array[] = [];
    let at = offset;
    for (const { start, bytes } of this.#blocks) {
      if (start > at || at === offset + length) break;
      if (start + bytes.length <= at) continue;
      const part = bytes.subarray(at - start, offset + length - start);
      parts.push(part);
      at += part.length;
    }
    return Buffer.concat(parts);
  }
}

export class ArrayBytes implements ByteSupplier {
  readonly size: number;
  #array: Uint8Array;

  constructor(array: Uint8Array) {
    this.#array = array;
    this.size = array.length;
  }

  read(offset: number, length: number): Uint8Array {
    return offset < this.#array.length ? this.#array.subarray(offset, offset + length) : noBytes;
  }

  request(request: Request): void {
    if (this.#array.length < this.size) request.fail(new Error('its array has been transferred or has shrunk'));
    else request.deliver(this.read(request.offset, blockSize));
  }

  close(): void {
    this.#array = noBytes;
  }
}

export class BlobBytes implements ByteSupplier {
  readonly size: number;
  readonly #blob: Blob;
  #kept = new KeptBlocks();

  constructor(blob: Blob) {
    this.#blob = blob;
    this.size = blob.size;
  }

  read(offset: number, length: number): Uint8Array {
    return this.#kept.read(offset, length);
  }

  request(request: Request): void {
    void this.#answer(request);
  }

  close(): void {
    this.#kept = new KeptBlocks();
  }

  async #answer(request: Request): Promise<void> {
    const { offset } = request;
    let bytes;
    try {
      bytes = new Uint8Array(await this.#blob.slice(offset, offset + blockSize).arrayBuffer());
    } catch (error) {
      request.fail(error);
      return;
    }
    this.#kept.add(offset, bytes);
    request.deliver(bytes);
  }
}

/** Reads at most a block ahead. Its start is kept, so that a short stream can be played again. */
export class StreamBytes implements ByteSupplier {
  readonly size = undefined;
  readonly #iterable: AsyncIterable<unknown>;
  #iterator: AsyncIterator<unknown> | undefined;
  #kept = new KeptBlocks();
  #requests: Request[] = [];
  /** What follows the bytes that have been delivered. */
  #ahead: Uint8Array[] = [];
  #delivered = 0;
  #isReading = false;
  #ending: { readonly error?: unknown } | undefined;

  constructor(iterable: AsyncIterable<unknown>) {
    this.#iterable = iterable;
  }

  read(offset: number, length: number): Uint8Array {
    return this.#kept.read(offset, length);
  }

  request(request: Request): void {
    this.#requests.push(request);
    this.#answer();
    if (!this.#isReading) void this.#readAhead();
  }

  close(): void {
    const hasEnded = this.#ending !== undefined;
    this.#ending = {};
    this.#requests = [];
    this.#ahead = [];
    this.#kept = new KeptBlocks();
    if (!hasEnded) void this.#release();
  }

  async #release(): Promise<void> {
    try {
      // The iterator of a Node stream would not return until more data came.
      (this.#iterable as { destroy?: () => void }).destroy?.();
      await (this.#iterator ??= this.#iterable[Symbol.asyncIterator]()).return?.();
    } catch {
      // Nothing plays from it any more.
    }
  }

  get #wantsMore(): boolean {
    const bytesAhead = this.#ahead.reduce((sum, chunk) => sum + chunk.length, 0);
    return this.#ending === undefined && this.#ahead.length < mostChunksAhead && bytesAhead < blockSize;
  }

  async #readAhead(): Promise<void> {
    this.#isReading = true;
    try {
      while (this.#wantsMore) {
        const result = await (this.#iterator ??= this.#iterable[Symbol.asyncIterator]()).next();
        if (result.done) this.#ending ??= {};
        else if (!this.#take(result.value)) await setImmediate();
        this.#answer();
      }
    } catch (error) {
      if (this.#ending === undefined) void this.#release();
      this.#ending ??= { error };
      this.#answer();
    }
    this.#isReading = false;
  }

  /** False for an empty chunk, of which there may be no end. */
  #take(chunk: unknown): boolean {
    if (!types.isUint8Array(chunk)) throw new TypeError(`it gave ${describe(chunk)}, not a Uint8Array`);
    // A copy, since the stream may fill the same array again.
    for (let at = 0; at < chunk.length && this.#ending === undefined; at += blockSize) {
      this.#ahead.push(new Uint8Array(chunk.subarray(at, at + blockSize)));
    }
    return chunk.length > 0;
  }

  #answer(): void {
    for (const request of this.#requests.splice(0)) {
      if (request.offset < this.#delivered) this.#answerAgain(request);
      else if (this.#ahead.length > 0) request.deliver(this.#nextBlock());
      else if (this.#ending === undefined) this.#requests.push(request);
      else if ('error' in this.#ending) request.fail(this.#ending.error);
      else request.deliver(noBytes);
    }
  }

  #answerAgain(request: Request): void {
    const bytes = this.#kept.read(request.offset, blockSize);
    if (bytes.length > 0) request.deliver(bytes);
    else request.fail(new Error(`only the first ${mostBytesKept >> 20} MB of a stream can be played again`));
  }

  #nextBlock(): Uint8Array {
    const [first = noBytes] = this.#ahead;
    const block = first.length >= blockSize / 2 ? first : Buffer.concat(this.#ahead.splice(0, mostChunksAhead));
    if (block === first) this.#ahead.shift();
    this.#kept.add(this.#delivered, block);
    this.#delivered += block.length;
    return block;
  }
}
