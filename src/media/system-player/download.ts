/** Fetches an address into a temporary file, since opening one would hold the players, and with them Node, up. */
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MediaError, type MediaErrorCode } from '../error.js';
import type { Source } from '../playbin/source.js';

const longestSilence = 10_000;

/** `fetch` says only that it has failed, and keeps the reason in the cause. */
function reasonOf(error: unknown): string {
  const inner = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  return (inner instanceof Error && inner.message) || String(error);
}

/** A user's name and password may not stay in the address that `fetch` gets. */
function takeCredentials(url: URL): Record<string, string> {
  if (url.username === '' && url.password === '') return {};
  const byteOf = (_: string, digits: string): string => String.fromCharCode(parseInt(digits, 16));
  const pair = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, byteOf);
  url.username = url.password = '';
  return { authorization: `Basic ${btoa(pair)}` };
}

export class Download {
  received = 0;
  total = 0;
  readonly #source: Source;
  readonly #abort = new AbortController();
  #folder: string | undefined;
  #file: number | undefined;
  #watchdog: NodeJS.Timeout | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Resolves to the file's path. Rejects with a MediaError, as it also does once the download is removed. */
  async fetch(): Promise<string> {
    this.#watchdog = setTimeout(() => {
      this.#abort.abort(new Error(`the server sent nothing for ${longestSilence / 1000} s`));
    }, longestSilence);
    try {
      return await this.#save();
    } catch (error) {
      throw error instanceof MediaError ? error : this.#error('NETWORK', reasonOf(error), error);
    } finally {
      this.#end();
    }
  }

  /** Gives up, and deletes the file, which no player may have open. */
  remove(): void {
    this.#end();
    try {
      if (this.#folder !== undefined) rmSync(this.#folder, { recursive: true, force: true });
    } catch {
      // Another program, such as a virus scanner, holds the file. It is in the folder that Windows clears.
    }
  }

  async #save(): Promise<string> {
    const { signal } = this.#abort;
    const url = new URL(this.#source.uri);
    const headers = { 'accept-encoding': 'identity', ...takeCredentials(url) };
    const response = await fetch(url, { signal, headers });
    signal.throwIfAborted();
    const { status, body } = response;
    if (!response.ok || body === null) {
      throw this.#error([404, 410].includes(status) ? 'NOT_FOUND' : 'NETWORK', `the server answered ${status}`);
    }
    // A broadcast would fill the disk, and never play.
    if (!response.headers.has('content-length')) {
      throw this.#error('UNSUPPORTED', 'this backend fetches media whole, and the server states no length');
    }
    this.total = Number(response.headers.get('content-length'));
    this.#folder = mkdtempSync(join(tmpdir(), 'wxts-media-'));
    // The players choose a reader by the extension.
    const path = join(this.#folder, `media${/\.[a-z\d]{1,8}$/i.exec(new URL(response.url).pathname)?.[0] ?? ''}`);
    const file = (this.#file = openSync(path, 'w'));
    for await (const chunk of body as AsyncIterable<Uint8Array>) {
      signal.throwIfAborted();
      writeFileSync(file, chunk);
      this.received += chunk.length;
      this.#watchdog?.refresh();
    }
    return path;
  }

  #end(): void {
    this.#abort.abort();
    clearTimeout(this.#watchdog);
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #error(code: MediaErrorCode, reason: string, cause?: unknown): MediaError {
    return new MediaError(code, `cannot play "${this.#source.name}": ${reason}`, { cause });
  }
}
