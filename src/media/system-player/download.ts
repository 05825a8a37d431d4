/** Fetches an address into a temporary file, since opening one would hold the players, and with them Node, up. */
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import type * as Http from 'node:http';
import type { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MediaError, type MediaErrorCode } from '../error.js';
import type { Source } from '../player/source.js';

const longestSilence = 10_000;
const mostRedirects = 20;

/** Follows redirects. A user's name and password are part of the address, so only a relative redirect keeps them. */
async function request(url: URL, signal: AbortSignal, redirects = 0): Promise<[IncomingMessage, URL]> {
  if (!/^https?:$/.test(url.protocol)) throw new Error('the server redirects to an address that is not HTTP');
  // Loaded only now, since few programs need them.
  const { get } = createRequire(import.meta.url)(`node:${url.protocol.slice(0, -1)}`) as typeof Http;
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    get(url, { signal, agent: false }, resolve).on('error', reject);
  });
  const { statusCode = 0, headers } = response;
  if (![301, 302, 303, 307, 308].includes(statusCode) || headers.location === undefined) return [response, url];
  response.destroy();
  if (redirects === mostRedirects) throw new Error('the server redirects too often');
  return request(new URL(headers.location, url), signal, redirects + 1);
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
      if (error instanceof MediaError) throw error;
      const cause: unknown = this.#abort.signal.aborted ? this.#abort.signal.reason : error;
      const { message, code = message } = cause as NodeJS.ErrnoException;
      // The failures of a host's several addresses come as one, with no message.
      throw this.#error('NETWORK', message === 'aborted' ? 'the connection was lost' : message || code, cause);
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
    const [response, url] = await request(new URL(this.#source.uri), signal);
    signal.throwIfAborted();
    const { statusCode = 0, headers } = response;
    if (statusCode !== 200) {
      throw this.#error([404, 410].includes(statusCode) ? 'NOT_FOUND' : 'NETWORK', `the server answered ${statusCode}`);
    }
    // A broadcast would fill the disk, and never play.
    if (headers['content-length'] === undefined) {
      throw this.#error('UNSUPPORTED', 'this backend fetches media whole, and the server states no length');
    }
    this.total = Number(headers['content-length']);
    this.#folder = mkdtempSync(join(tmpdir(), 'wxts-media-'));
    // The players choose a reader by the extension.
    const path = join(this.#folder, `media${/\.[a-z\d]{1,8}$/i.exec(url.pathname)?.[0] ?? ''}`);
    const file = (this.#file = openSync(path, 'w'));
    for await (const chunk of response as AsyncIterable<Uint8Array>) {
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
