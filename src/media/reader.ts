/** The iterator that Frames and Samples give. It ends when it is told to, whatever the backend's own is waiting for. */
import { AbortError, isError, keepAlive } from '../core/for-modules.js';
import type { BackendHost } from './backend-host.js';

export interface Reading<T> {
  readonly host: BackendHost;
  readonly method: 'Frames' | 'Samples';
  /** The user's. */
  readonly signal: AbortSignal | undefined;
  /** Calls the backend. Undefined if that fails, or the backend is wx's own. */
  open(signal: AbortSignal): AsyncIterable<unknown> | undefined;
  /** Throws for a wrong item. */
  check(item: unknown): T;
}

interface Waiter<T> {
  resolve(result: IteratorResult<T, undefined>): void;
  reject(error: Error): void;
}

const done = Object.freeze({ done: true, value: undefined });

export class Reader<T> implements AsyncIterableIterator<T> {
  readonly #reading: Reading<T>;
  readonly #ended = new AbortController();
  readonly #waiters: Waiter<T>[] = [];
  #source: AsyncIterator<unknown> | undefined;
  /** An abort that no call of next has been told of. */
  #untold: Error | undefined;
  #letNodeEnd: (() => void) | undefined;

  constructor(reading: Reading<T>) {
    this.#reading = reading;
    if (reading.signal?.aborted) {
      this.#abort();
      return;
    }
    reading.signal?.addEventListener('abort', this.#abort);
    reading.host.releaseListeners.add(this.#end);
    try {
      this.#source = reading.open(this.#ended.signal)?.[Symbol.asyncIterator]();
    } catch (error) {
      this.#report(error);
    }
    // The backend may have destroyed the control.
    if (this.#source === undefined || this.#hasEnded()) this.#end();
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject });
      if (this.#hasEnded()) this.#dismissWaiters();
      else if (this.#waiters.length === 1) void this.#serveFirstWaiter();
    });
  }

  return(): Promise<IteratorResult<T, undefined>> {
    this.#untold = undefined;
    this.#end();
    return Promise.resolve(done);
  }

  #hasEnded(): boolean {
    return this.#ended.signal.aborted;
  }

  /** One at a time, so that the backend never has two calls of next to answer. */
  async #serveFirstWaiter(): Promise<void> {
    this.#letNodeEnd ??= keepAlive();
    try {
      const result = await this.#source?.next();
      if (this.#hasEnded()) return;
      if (result?.done) {
        this.#end();
        return;
      }
      const value = this.#reading.check(result?.value);
      this.#waiters.shift()?.resolve({ done: false, value });
      if (this.#waiters.length > 0) void this.#serveFirstWaiter();
      else this.#stopKeepingAlive();
    } catch (error) {
      this.#report(error);
      this.#end();
    }
  }

  #stopKeepingAlive(): void {
    this.#letNodeEnd?.();
    this.#letNodeEnd = undefined;
  }

  #dismissWaiters(): void {
    for (const waiter of this.#waiters.splice(0)) {
      if (this.#untold === undefined) waiter.resolve(done);
      else waiter.reject(this.#untold);
      this.#untold = undefined;
    }
  }

  /** An AbortError is how Node's own iterators answer the signal that the backend was given. */
  #report(error: unknown): void {
    if (this.#hasEnded() && isError(error) && error.name === 'AbortError') return;
    this.#reading.host.failures.onThrown(this.#reading.method, error);
  }

  async #closeSource(): Promise<void> {
    const source = this.#source;
    this.#source = undefined;
    try {
      await source?.return?.();
    } catch (error) {
      this.#report(error);
    }
  }

  readonly #abort = (): void => {
    const { method, signal } = this.#reading;
    this.#untold = new AbortError(`MediaCtrl.${method}: the iteration was aborted`, { cause: signal?.reason });
    this.#end();
  };

  readonly #end = (): void => {
    this.#reading.signal?.removeEventListener('abort', this.#abort);
    this.#reading.host.releaseListeners.delete(this.#end);
    this.#stopKeepingAlive();
    this.#dismissWaiters();
    this.#ended.abort();
    void this.#closeSource();
  };
}
