/** Turns what a backend throws, reports or wrongly returns into MediaErrors, and decides which of them end the load. */
import { refusal, refusePromise } from '../core/for-modules.js';
import type { ErrorLog } from './error-log.js';
import { backendError, MediaError } from './error.js';
import type { Load, LoadTracker } from './load-tracker.js';

/** The methods of a backend that wx does not know, and so does not call or check. */
export interface ExtraMethods {
  Snapshot(): unknown;
  GetFrameDuration(): unknown;
}

interface ResultCheck<T> {
  /** Completes "must be …". */
  readonly expected: string;
  accepts(value: unknown): value is T;
}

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
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Undefined if the method fails, or the backend is wx's own. */
  callChecked<T>(method: keyof ExtraMethods, check: ResultCheck<T>): T | undefined {
    const { backend } = this.#host;
    if (backend === null) return undefined;
    try {
      const result = backend[method]();
      refusePromise(result, method);
      if (check.accepts(result)) return result;
      throw refusal(check, result, 'the result');
    } catch (error) {
      this.onThrown(method, error);
      return undefined;
    }
  }

  /** The backend's own report. One that comes after the load has failed is the same failure again. */
  onReported(reported: unknown): void {
    const { name, errors, loads } = this.#host;
    if (loads.current?.status === 'ended') return;
    this.hasRefusedControl ||= loads.current === undefined;
    const error = reported instanceof MediaError ? reported : this.#errorOf(name, reported);
    if (loads.current?.status === 'loading') loads.fail(error);
    else errors.add(error);
  }

  onThrown(method: string, thrown: unknown): void {
    const { name, errors, loads } = this.#host;
    this.hasRefusedControl ||= method === 'CreateControl';
    const isLoad = method.startsWith('Load');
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
