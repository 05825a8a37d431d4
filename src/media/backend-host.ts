/** Holds one backend for one control, from the attempt to create the window until the control lets the backend go. */
import { type MediaCtrl as NativeMediaCtrl, ReleaseMedia } from '../../generated/ts/media/media_ctrl.js';
import { refusePromise, report } from '../core/for-modules.js';
import { IsAlive } from '../core/index.js';
import { BackendFailures, type ExtraMethods } from './backend-failures.js';
import { ErrorLog } from './error-log.js';
import { backendError } from './error.js';
import { LoadTracker } from './load-tracker.js';

interface HostedBackend extends ExtraMethods {
  OnDestroy(): unknown;
  NotifyMovieSizeChanged(): void;
}

const attached = new Set<BackendHost>();

// Nothing destroys the windows of a process that ends, but a backend may have a child process or files to clear away.
function releaseAll(): void {
  for (const { ctrl } of [...attached]) if (IsAlive(ctrl)) ReleaseMedia(ctrl);
}

/** The control and the backend both talk to this, and so neither needs the other's private state. */
export class BackendHost<Backend extends HostedBackend = HostedBackend> {
  /** Null with a backend of wx's own. */
  backend: Backend | null = null;
  readonly errors: ErrorLog = new ErrorLog(this);
  readonly loads: LoadTracker = new LoadTracker(this);
  readonly failures: BackendFailures = new BackendFailures(this);
  /** Each is called when the control lets the backend go. */
  readonly releaseListeners = new Set<() => void>();
  #stage: 'new' | 'attached' | 'released' = 'new';

  constructor(
    readonly ctrl: NativeMediaCtrl,
    /** The backend's. */
    readonly name: string,
  ) {}

  /** Whether the backend has a control to tell things to. */
  get isAttached(): boolean {
    return this.#stage === 'attached' && IsAlive(this.ctrl);
  }

  get isReleased(): boolean {
    return this.#stage === 'released';
  }

  attach(): void {
    this.#stage = 'attached';
    if (attached.size === 0) process.on('exit', releaseAll);
    attached.add(this);
  }

  release(): void {
    if (this.isReleased) return;
    this.#stage = 'released';
    if (attached.delete(this) && attached.size === 0) process.off('exit', releaseAll);
    this.loads.abort('the control was destroyed');
    for (const listener of [...this.releaseListeners]) listener();
    try {
      refusePromise(this.backend?.OnDestroy(), 'OnDestroy');
    } catch (error) {
      // There is no control left to send an event from.
      report(backendError(`${this.name}.OnDestroy failed`, error));
    }
  }
}
