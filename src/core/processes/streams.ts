/** The pipes of a redirected Process. */
import type { Readable, Writable } from 'node:stream';
import { WakeUpIdle } from '../../../generated/ts/core/app.js';
import { addon } from '../runtime/addon.js';
import { whole } from '../values/tuple.js';

/** What a program prints. Node gathers it between events, so reading never waits. */
export class ProcessInputStream {
  #chunks: Uint8Array[] = [];
  #isOpen = true;

  /** @internal */
  static of(source: Readable | Uint8Array): ProcessInputStream {
    const stream = new ProcessInputStream();
    if ('byteLength' in source) {
      [stream.#chunks, stream.#isOpen] = [[source], false];
      return stream;
    }
    source.on('data', (chunk: Uint8Array) => {
      stream.#chunks.push(chunk);
      // wxPython programs look for output in their idle handlers.
      if (addon.hasApp()) WakeUpIdle();
    });
    source.on('close', () => (stream.#isOpen = false));
    return stream;
  }

  CanRead(): boolean {
    return this.#chunks.some(({ length }) => length > 0);
  }

  /** Whether the program has closed its end, and all has been read. */
  Eof(): boolean {
    return !this.#isOpen && !this.CanRead();
  }

  /** What has arrived, or the first `size` bytes of it. Throws if nothing has but more may. */
  read(size?: number): Buffer {
    const most = size === undefined ? -1 : whole(size, 'read: size');
    return this.#take((bytes) => (most < 0 ? bytes.length : most));
  }

  /** Up to and with the next line break, or what has arrived of the line. */
  readline(): Buffer {
    return this.#take((bytes) => bytes.indexOf('\n') + 1 || bytes.length);
  }

  readlines(): Buffer[] {
    const lines: Buffer[] = [];
    while (lines.length === 0 ? !this.Eof() : this.CanRead()) lines.push(this.readline());
    return lines;
  }

  #take(count: (bytes: Buffer) => number): Buffer {
    if (this.#isOpen && !this.CanRead()) {
      throw new Error('the program has printed nothing more yet; read when CanRead() is true, or at EVT_END_PROCESS');
    }
    const [only, second] = this.#chunks;
    const bytes = Buffer.isBuffer(only) && second === undefined ? only : Buffer.concat(this.#chunks);
    const end = count(bytes);
    this.#chunks = [bytes.subarray(end)];
    return bytes.subarray(0, end);
  }
}

/** What a program reads. */
export class ProcessOutputStream {
  #pipe: Writable | undefined;

  /** @internal */
  static of(pipe: Writable): ProcessOutputStream {
    const stream = new ProcessOutputStream();
    // A program may end without reading, after which IsOk is false.
    stream.#pipe = pipe.on('error', () => undefined);
    return stream;
  }

  IsOk(): boolean {
    return this.#pipe?.writable ?? false;
  }

  /** A string goes as UTF-8. */
  write(data: Uint8Array | string): void {
    if (!this.IsOk()) throw new Error("write: the program's input is closed");
    this.#pipe?.write(typeof data === 'string' ? data : Buffer.from(data));
  }

  flush(): void {
    // Node writes as soon as the pipe has room.
  }

  close(): void {
    this.#pipe?.end();
  }
}
