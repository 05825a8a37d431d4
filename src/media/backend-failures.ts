/** Turns what a backend throws, reports or wrongly returns into MediaErrors, and decides which of them end the load. */
import { refusePromise } from '../core/for-modules.js';
import type { FramesRequest, LoadAsyncRequest, MediaBytes, MediaTrackKind, SamplesRequest } from './descriptions.js';
import type { ErrorLog } from './error-log.js';
import { backendError, MediaError } from './error.js';
import type { Load, LoadTracker } from './load-tracker.js';
import { checked, type ResultCheck } from './results.js';

/** The methods of a backend that wx does not know, and so does not call or check. */
export interface ExtraMethods {
  Snapshot(): unknown;
  GetFrameDuration(): unknown;
  GetTracks(kind?: MediaTrackKind): unknown;
  SelectTrack(kind: MediaTrackKind, index: number | null): unknown;
  LoadSubtitles(fileName: string): unknown;
  GetMetadata(): unknown;
  GetChapters(): unknown;
  IsSeekable(): unknown;
  IsLive(): unknown;
  SetMuted(muted: boolean): unknown;
  IsMuted(): unknown;
  SetLooping(looping: boolean): unknown;
  IsLooping(): unknown;
  SetNext(pathOrUrl: string | null): unknown;
  SetAudioDevice(id: string | null): unknown;
  Frames(options: FramesRequest): unknown;
  Samples(options: SamplesRequest): unknown;
  LoadAsync(source: string | MediaBytes, options: LoadAsyncRequest): unknown;
}

const loadMethods = new Set(['Load', 'LoadURI', 'LoadURIWithProxy', 'LoadAsync']);
/** What these report is about another file or a device, and says nothing of the current load. */
const sideMethods = new Set<keyof ExtraMethods>(['LoadSubtitles', 'SetNext', 'SetAudioDevice']);

interface Host {
  readonly name: string;
  readonly backend: ExtraMethods | null;
  readonly errors: ErrorLog;
  readonly loads: LoadTracker;
}

export class BackendFailures {
  /** Whether the backend threw from CreateControl, or reported an error before any load. */
  hasRefusedControl = false;
  #failedQueries = { during: undefined as Load | undefined, methods: new Set<string>() };
  #sideCall: { readonly during: Load | undefined } | undefined;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Undefined if the method fails, or the backend is wx's own. */
  callChecked<Method extends keyof ExtraMethods, T>(
    method: Method,
    check: ResultCheck<T>,
    ...args: Parameters<ExtraMethods[Method]>
  ): T | undefined {
    const { backend, loads } = this.#host;
    if (backend === null) return undefined;
    const outerCall = this.#sideCall;
    if (sideMethods.has(method)) this.#sideCall = { during: loads.current };
    try {
      const result: unknown = Reflect.apply(backend[method], backend, args);
      refusePromise(result, method);
      return checked(result, check, 'the result');
    } catch (error) {
      this.onThrown(method, error);
      return undefined;
    } finally {
      this.#sideCall = outerCall;
    }
  }

  /** The backend's own report. One that comes after the load has failed is the same failure again. */
  onReported(reported: unknown): void {
    const { name, errors, loads } = this.#host;
    const isAside = this.#sideCall !== undefined && this.#sideCall.during === loads.current;
    if (!isAside && loads.current?.status === 'ended') return;
    this.hasRefusedControl ||= loads.current === undefined;
    const error = reported instanceof MediaError ? reported : this.#errorOf(name, reported);
    if (!isAside && loads.current?.status === 'loading') loads.fail(error);
    else errors.add(error);
  }

  onThrown(method: string, thrown: unknown): void {
    const { name, errors, loads } = this.#host;
    this.hasRefusedControl ||= method === 'CreateControl';
    const isLoad = loadMethods.has(method);
    const error = this.#errorOf(`${name}.${method}`, thrown);
    const isRepeat = isLoad ? errors.last !== null && !loads.hasMedia : this.#isRepeatedQuery(method);
    if (isRepeat) errors.count++;
    else if (isLoad) loads.fail(error);
    else errors.add(error);
  }

  /** Queries are polled, by error handlers too, so each is reported once a load. */
  #isRepeatedQuery(method: string): boolean {
    if (!/^(Get|Is|Move|Snapshot)/.test(method)) return false;
    const load = this.#host.loads.current;
    if (this.#failedQueries.during !== load) this.#failedQueries = { during: load, methods: new Set() };
    const isRepeat = this.#failedQueries.methods.has(method);
    this.#failedQueries.methods.add(method);
    return isRepeat;
  }

  #errorOf(subject: string, cause: unknown): MediaError {
    const media = this.#host.loads.current?.name ?? '';
    return backendError(media === '' ? `${subject} failed` : `${subject} failed on "${media}"`, cause);
  }
}
