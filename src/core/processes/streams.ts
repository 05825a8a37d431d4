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

  /**
   * Whether something has arrived, so that `read` will not throw.
   * @see https://docs.wxwidgets.org/3.2/classwx_input_stream.html#ab081191ca94cf4bc511850471cd090f1
   */
  CanRead(): boolean {
    return this.#chunks.some(({ length }) => length > 0);
  }

  /**
   * Whether the program has closed its end, and all has been read.
   * @see https://docs.wxwidgets.org/3.2/classwx_input_stream.html#a632ef01c45abc66f6e39db9b25f5ebde
   */
  Eof(): boolean {
    return !this.#isOpen && !this.CanRead();
  }

  /**
   * What has arrived, or the first `size` bytes of it. Throws if nothing has but more may.
   * @see https://docs.wxwidgets.org/3.2/classwx_input_stream.html#ae70ea89ff05940bc312216decde6237d
   */
  read(size?: number): Buffer {
    const most = size === undefined ? -1 : whole(size, 'read: size');
    return this.#take((bytes) => (most < 0 ? bytes.length : most));
  }

  /**
   * Up to and with the next line break, or what has arrived of the line.
   * @see https://docs.wxwidgets.org/3.2/classwx_input_stream.html#a34987cf731f908880e4b1d4e4deb42c4
   */
  readline(): Buffer {
    return this.#take((bytes) => bytes.indexOf('\n') + 1 || bytes.length);
  }

  /**
   * The lines that have arrived, of which the last may be unfinished. Throws if none has but more may.
   * @see https://docs.wxwidgets.org/3.2/classwx_input_stream.html#a34987cf731f908880e4b1d4e4deb42c4
   */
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

  /**
   * False once either side has closed the pipe, after which `write` throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_stream_base.html#ad33abd694469e858fc3bbb0163a7fc4b
   */
  IsOk(): boolean {
    return this.#pipe?.writable ?? false;
  }

  /**
   * A string goes as UTF-8.
   * @see https://docs.wxwidgets.org/3.2/classwx_output_stream.html#a7c7a356201ad354949a5a9cf3bf97d30
   */
  write(data: Uint8Array | string): void {
    if (!this.IsOk()) throw new Error("write: the program's input is closed");
    this.#pipe?.write(typeof data === 'string' ? data : Buffer.from(data));
  }

  /**
   * Does nothing, since nothing is held back.
   * @see https://docs.wxwidgets.org/3.2/classwx_output_stream.html
   */
  flush(): void {
    // Node writes as soon as the pipe has room.
  }

  /**
   * The program sees the end of its input, after what has been written.
   * @see https://docs.wxwidgets.org/3.2/classwx_output_stream.html#a1c306ce99990d525921f8f6ae8432083
   */
  close(): void {
    this.#pipe?.end();
  }
}
