/** Creates a control with the first backend that will have it. */
import { OfferMediaBackend } from '../../generated/ts/media/media_backend.js';
import {
  HasMediaBackend,
  MediaCtrl as NativeMediaCtrl,
  OnMediaRelease,
  UncreateMediaCtrl,
} from '../../generated/ts/media/media_ctrl.js';
import { awaitCreation, handles, positional, requireString } from '../core/for-modules.js';
import { DefaultSize, IsAlive, type SizeLike } from '../core/index.js';
import { BackendHost } from './backend-host.js';
import { type Host, instantiate } from './backend.js';
import { backendError, MediaError } from './error.js';
import { loadFile } from './load.js';
import { type Candidate, candidatesFor, GetBackendNames, isDefault } from './registry.js';
import { unbindOnFailure } from './unbind-on-failure.js';

const parameters = ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name'];
const native = NativeMediaCtrl.prototype;

interface CreateRequest {
  readonly ctrl: NativeMediaCtrl;
  readonly fileName: string;
  readonly size: SizeLike;
  /** wxMediaCtrl::Create, without the file. */
  create(backendName: string): boolean;
  /** Tells the control which backend is being tried. */
  setHost(host: Host | undefined): void;
}

/** Gives the control this backend, or leaves the reason why not in the host's errors. */
function install(request: CreateRequest, { name, className, type, whyUnusable }: Candidate, host: Host): boolean {
  const refuse = (reason: string): false => {
    host.errors.last ??= new MediaError('BACKEND', `the backend ${name} cannot be used: ${reason}`);
    return false;
  };
  const reason = whyUnusable?.();
  if (reason !== undefined) return refuse(reason);
  try {
    if (type !== undefined) host.backend = instantiate(type, host);
  } catch (error) {
    host.errors.last = backendError(`the constructor of the backend ${name} failed`, error);
  }
  if (host.errors.last !== null) return false;

  const { ctrl } = request;
  host.attach();
  OfferMediaBackend(host.backend);
  try {
    const hasWindow = request.create(className ?? name);
    if (!IsAlive(ctrl)) return refuse('it destroyed its control');
    if (!hasWindow || !HasMediaBackend(ctrl) || host.failures.hasRefusedControl)
      return refuse('it did not create its control');
  } finally {
    OfferMediaBackend(null);
  }
  OnMediaRelease(ctrl, () => {
    host.release();
  });
  return true;
}

function uninstall(request: CreateRequest, host: Host): void {
  const { ctrl } = request;
  host.release();
  request.setHost(undefined);
  if (!IsAlive(ctrl)) return;
  // Whether the window counts as created depends on how far the attempt got.
  handles.set(ctrl, Math.abs(handles.get(ctrl)));
  UncreateMediaCtrl(ctrl);
  awaitCreation(ctrl, 'MediaCtrl');
}

/** Null if the control now has this backend, and the file if one was named; otherwise the host that failed. */
function attempt(request: CreateRequest, candidate: Candidate, earlier: MediaError | undefined): Host | null {
  const { ctrl, fileName } = request;
  const host: Host = new BackendHost(ctrl, candidate.name);
  let succeeded = false;
  request.setHost(host);
  try {
    succeeded = unbindOnFailure(
      ctrl,
      () => install(request, candidate, host) && (fileName === '' || loadFile(host, fileName)),
    );
    if (succeeded && fileName !== '') ctrl.SetInitialSize(request.size);
  } finally {
    if (!succeeded) uninstall(request, host);
  }
  // Nothing else tells the user why the control has fallen back on wx's own backend.
  if (succeeded && candidate.isFallback) host.errors.last ??= earlier ?? null;
  return succeeded ? null : host;
}

/** Returns why no backend would have the control, or null. `setHost` hears of each backend before it is tried. */
export function createWithBackend(
  ctrl: NativeMediaCtrl,
  caller: string,
  args: readonly unknown[],
  setHost: CreateRequest['setHost'],
): MediaError | null {
  const given = positional(caller, parameters, args);
  const [parent, id, fileName = '', pos, size = DefaultSize, style, szBackend = '', validator, name] = given;
  requireString(fileName, `${caller}: fileName`);
  requireString(szBackend, `${caller}: szBackend`);
  const createWith = (backendName: string): boolean =>
    Reflect.apply(native.Create, ctrl, [parent, id, '', pos, size, style, backendName, validator, name]) as boolean;
  // With no backend it creates nothing, but it throws for a wrong argument or a second Create.
  createWith('');

  let error: MediaError | undefined;
  let hasDefaultRefusedFile = false;
  for (const candidate of candidatesFor(szBackend)) {
    // wx's own backends say yes to any file, which would hide why the default one has refused it.
    if (candidate.isFallback && hasDefaultRefusedFile) break;
    const failed = attempt({ ctrl, fileName, size: size as SizeLike, create: createWith, setHost }, candidate, error);
    if (failed === null) return null;
    if (!IsAlive(ctrl)) return new MediaError('BACKEND', `the backend ${candidate.name} destroyed its control`);
    const isRefusedByDefault = isDefault(candidate) && failed.loads.current !== undefined;
    hasDefaultRefusedFile ||= isRefusedByDefault;
    if (error === undefined || isRefusedByDefault) error = failed.errors.last ?? undefined;
  }
  const usable = (): string => `the usable ones are ${GetBackendNames().join(', ')}`;
  return error ?? new MediaError('BACKEND', `there is no media backend "${szBackend}" here; ${usable()}`);
}
