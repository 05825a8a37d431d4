/** Hands a file or an address to the backend. It goes through wx, since the backend may be wx's own. */
import { MediaCtrl as NativeMediaCtrl } from '../../generated/ts/media/media_ctrl.js';
import { type Host, MediaBackendCommonBase } from './backend.js';
import type { LoadAsyncRequest, MediaBytes } from './descriptions.js';
import { notTakenError } from './error.js';
import { fileUrlOf } from './load-arguments.js';
import type { Load, LoadRequest, Settle } from './load-tracker.js';
import { boolean } from './results.js';

// The public class overrides these methods, and they lead here.
const native = NativeMediaCtrl.prototype;

const passFile = ({ ctrl }: Host, name: string): boolean => native.Load.call(ctrl, name);

function passAddress({ ctrl }: Host, uri: string, proxy?: string): boolean {
  return proxy === undefined ? native.LoadURI.call(ctrl, uri) : native.LoadURIWithProxy.call(ctrl, uri, proxy);
}

/** A backend's Load may block and its LoadURI may not, so a file goes to LoadURI first. */
function passFileWithoutBlocking(host: Host, load: Load): boolean {
  const { backend, loads } = host;
  const takesAddresses = backend !== null && backend.LoadURI !== MediaBackendCommonBase.prototype.LoadURI;
  if (takesAddresses && load.name !== '') {
    if (passAddress(host, fileUrlOf(load.name).href)) return true;
    if (!loads.isCurrent(load) || load.status === 'ended') return false;
  }
  return passFile(host, load.name);
}

/** May block. An empty name unloads. */
export function loadFile(host: Host, name: string): boolean {
  return host.loads.start({ name, isFile: true }, () => passFile(host, name));
}

export function loadAddress(host: Host, name: string, proxy?: string): boolean {
  return host.loads.start({ name, isFile: false }, () => passAddress(host, name, proxy));
}

export function loadWithoutBlocking(host: Host, request: LoadRequest, proxy: string | undefined, settle: Settle): void {
  const pass = (load: Load): boolean =>
    load.isFile ? passFileWithoutBlocking(host, load) : passAddress(host, load.name, proxy);
  host.loads.start(request, pass, settle);
}

/** Bytes, or an address with headers. wx has no call for these, so they go straight to the backend. */
export function loadBeyondWx(
  host: Host,
  request: LoadRequest,
  source: string | MediaBytes,
  options: LoadAsyncRequest,
  settle: Settle,
): void {
  const pass = (): boolean => {
    if (host.backend !== null) return host.failures.callChecked('LoadAsync', boolean, source, options) ?? false;
    cancelLoad(host);
    host.loads.fail(notTakenError(host.name, source));
    return false;
  };
  host.loads.start(request, pass, settle);
}

/** wx's own backend cannot unload, so it is only stopped. */
export function cancelLoad(host: Host): void {
  if (host.backend === null) native.Stop.call(host.ctrl);
  else loadFile(host, '');
}
