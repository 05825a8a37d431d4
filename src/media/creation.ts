/** Creates a control with the first backend that will have it. */
import { OfferMediaBackend } from '../../generated/ts/media/media_backend.js';
import {
  HasMediaBackend,
  MediaCtrl as NativeMediaCtrl,
  OnMediaRelease,
  UncreateMediaCtrl,
} from '../../generated/ts/media/media_ctrl.js';
import { MEDIABACKEND_PLAYBIN } from '../../generated/ts/media/media_events.js';
import { awaitCreation, handles, positional, requireString } from '../core/for-modules.js';
import { DefaultSize, type EventSource, IsAlive, type SizeLike } from '../core/index.js';
import { instantiate } from './backend.js';
import type { MediaCtrl } from './ctrl.js';
import { backendError, MediaError } from './error.js';
import { candidatesFor, GetBackendNames, type Candidate } from './registry.js';
import { Session } from './session.js';

const parameters = ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name'];
const native = NativeMediaCtrl.prototype;

interface Request {
  readonly ctrl: MediaCtrl;
  readonly fileName: string;
  readonly size: SizeLike;
  /** wxMediaCtrl::Create, without the file. */
  create(backendName: string): boolean;
  /** Tells the control which backend is being tried. */
  use(session: Session | undefined): void;
}

/** Gives the control this backend, or leaves the reason why not in the session. */
function install(request: Request, { name, type, obstacle }: Candidate, session: Session): boolean {
  const refuse = (reason: string): false => {
    session.lastError ??= new MediaError('BACKEND', `the backend ${name} cannot be used: ${reason}`);
    return false;
  };
  const reason = obstacle?.();
  if (reason !== undefined) return refuse(reason);
  try {
    if (type !== undefined) session.backend = instantiate(type, session);
  } catch (error) {
    session.lastError = backendError(`the constructor of the backend ${name} failed`, error);
  }
  if (session.lastError !== null) return false;

  const { ctrl } = request;
  session.open();
  OfferMediaBackend(session.backend);
  try {
    const hasWindow = request.create(name);
    if (!IsAlive(ctrl)) return refuse('it destroyed its control');
    if (!hasWindow || !HasMediaBackend(ctrl) || session.hasDeclined) return refuse('it did not create its control');
  } finally {
    OfferMediaBackend(null);
  }
  OnMediaRelease(ctrl, () => {
    session.release();
  });
  return true;
}

function undo(request: Request, session: Session): void {
  const { ctrl } = request;
  session.release();
  request.use(undefined);
  if (!IsAlive(ctrl)) return;
  // Whether the window counts as created depends on how far the attempt got.
  handles.set(ctrl, Math.abs(handles.get(ctrl)));
  UncreateMediaCtrl(ctrl);
  awaitCreation(ctrl, 'MediaCtrl');
}

/** Runs `work`, and if it fails unbinds the handlers that it bound on the control. */
function bindingOnlyOnSuccess(ctrl: MediaCtrl, work: () => boolean): boolean {
  const bound: unknown[][] = [];
  const { Bind, Unbind } = ctrl as unknown as Record<'Bind' | 'Unbind', (...args: unknown[]) => unknown>;
  const record = (...args: unknown[]): void => {
    Bind.apply(ctrl, args);
    const [event, handler, ...filter] = positional('Bind', ['event', 'handler', 'source', 'id', 'id2'], args);
    const [source, id, id2] = filter as [EventSource | null | undefined, unknown, unknown];
    bound.push([event, null, typeof source === 'number' ? source : (source?.GetId() ?? id), id2, handler]);
  };
  Object.defineProperty(ctrl, 'Bind', { value: record, configurable: true });
  try {
    if (work()) return true;
  } finally {
    Reflect.deleteProperty(ctrl, 'Bind');
  }
  if (IsAlive(ctrl)) for (const args of bound) Unbind.apply(ctrl, args);
  return false;
}

/** Null if the control now has this backend, and the file if one was named. */
function attempt(request: Request, candidate: Candidate, earlier: MediaError | undefined): Session | null {
  const { ctrl, fileName } = request;
  const session = new Session(ctrl, candidate.name);
  let succeeded = false;
  request.use(session);
  try {
    const load = (): boolean => session.start({ name: fileName, isFile: true }, () => native.Load.call(ctrl, fileName));
    succeeded = bindingOnlyOnSuccess(ctrl, () => install(request, candidate, session) && (fileName === '' || load()));
    if (succeeded && fileName !== '') ctrl.SetInitialSize(request.size);
  } finally {
    if (!succeeded) undo(request, session);
  }
  // Nothing else tells the user why the control has fallen back on wx's own backend.
  if (succeeded && candidate.type === undefined) session.lastError ??= earlier ?? null;
  return succeeded ? null : session;
}

/** Returns why no backend would have the control, or null. `use` hears of each backend before it is tried. */
export function create(
  ctrl: MediaCtrl,
  caller: string,
  args: readonly unknown[],
  use: Request['use'],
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
    // wx's own backend has the same codecs as the default one, and says yes to any file.
    if (candidate.type === undefined && hasDefaultRefusedFile) break;
    const failed = attempt({ ctrl, fileName, size: size as SizeLike, create: createWith, use }, candidate, error);
    if (failed === null) return null;
    if (!IsAlive(ctrl)) return new MediaError('BACKEND', `the backend ${candidate.name} destroyed its control`);
    const isDefaultsVerdict = candidate.name === (MEDIABACKEND_PLAYBIN as string) && failed.load !== undefined;
    hasDefaultRefusedFile ||= isDefaultsVerdict;
    if (error === undefined || isDefaultsVerdict) error = failed.lastError ?? undefined;
  }
  const usable = (): string => `the usable ones are ${GetBackendNames().join(', ')}`;
  return error ?? new MediaError('BACKEND', `there is no media backend "${szBackend}" here; ${usable()}`);
}
