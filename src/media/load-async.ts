/** The promise of LoadAsync, and its signal. */
import { AbortError, keepAlive, requireOptions, signalOf } from '../core/for-modules.js';
import type { Host } from './backend.js';
import { optionalTextOf, requestOf } from './load-arguments.js';
import { cancelLoad, loadWithoutBlocking } from './load.js';

/** The options of LoadAsync. */
export interface LoadOptions {
  /** Gives up the load, and leaves nothing loaded. */
  signal?: AbortSignal;
  /** The address of an HTTP proxy. A file does not go through it. */
  proxy?: string | URL;
}

const caller = 'MediaCtrl.LoadAsync';

/** It never throws: wrong arguments reject the promise, and so does what `getHost` throws. */
export function loadAsync(getHost: () => Host, pathOrUrl: string | URL, options?: LoadOptions): Promise<void> {
  const loaded = new Promise<void>((resolve, reject) => {
    const request = requestOf(pathOrUrl, `${caller}: pathOrUrl`);
    requireOptions(caller, options, ['signal', 'proxy']);
    const signal = signalOf(caller, options);
    const proxy = optionalTextOf(options?.proxy, `${caller}: proxy`);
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
      loadWithoutBlocking(host, request, proxy, settle);
    } catch (error) {
      settle(error as Error);
    }
  });
  return loaded;
}
