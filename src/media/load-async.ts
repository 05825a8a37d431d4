/** The promise of LoadAsync, and its signal. */
import { AbortError, keepAlive, requireOptions, signalOf } from '../core/for-modules.js';
import type { Host } from './backend.js';
import { headersOf } from './headers.js';
import { isBytes, isFileUrl, optionalTextOf, requestOf } from './load-arguments.js';
import { cancelLoad, loadBeyondWx, loadWithoutBlocking } from './load.js';

/** The options of LoadAsync. */
export interface LoadOptions {
  /** Gives up the load, and leaves nothing loaded. */
  signal?: AbortSignal;
  /** The address of an HTTP proxy. A file does not go through it. */
  proxy?: string | URL;
  /** HTTP headers to send, as a plain object, a `Headers` or pairs. A file and bytes have no use for them. */
  headers?: Readonly<Record<string, string>> | Iterable<readonly [name: string, value: string]>;
}

const caller = 'MediaCtrl.LoadAsync';

/** It never throws: wrong arguments reject the promise, and so does what `getHost` throws. */
export function loadAsync(getHost: () => Host, source: unknown, options?: LoadOptions): Promise<void> {
  const loaded = new Promise<void>((resolve, reject) => {
    const request = requestOf(source, `${caller}: source`);
    requireOptions(caller, options, ['signal', 'proxy', 'headers']);
    const signal = signalOf(caller, options);
    const proxy = optionalTextOf(options?.proxy, `${caller}: proxy`);
    const headers = headersOf(options?.headers, `${caller}: headers`);
    const host = getHost();
    const aborted = (): Error => new AbortError(`${caller}: the load was aborted`, { cause: signal?.reason });
    if (signal?.aborted) throw aborted();

    const letNodeEnd = keepAlive();
    const settle = (error?: Error): void => {
      letNodeEnd();
      signal?.removeEventListener('abort', onAbort);
      // Picking another file or closing the window must not end the process over a load that nobody awaits.
      if (error instanceof AbortError) void Promise.resolve().then(() => loaded.catch(() => undefined));
      if (error === undefined) resolve();
      else reject(error);
    };
    const onAbort = (): void => {
      settle(aborted());
      cancelLoad(host);
    };
    signal?.addEventListener('abort', onAbort);
    try {
      if (isBytes(source)) loadBeyondWx(host, request, source, { headers: {}, proxy: undefined }, settle);
      else if (request.isFile || isFileUrl(request.name)) loadWithoutBlocking(host, request, undefined, settle);
      else if (Object.keys(headers).length > 0) loadBeyondWx(host, request, request.name, { headers, proxy }, settle);
      else loadWithoutBlocking(host, request, proxy, settle);
    } catch (error) {
      settle(error as Error);
    }
  });
  return loaded;
}
