/** Keeps a control's latest error, and sends EVT_MEDIA_ERROR. */
import { type MediaCtrl as NativeMediaCtrl, QueueMediaError } from '../../generated/ts/media/media_ctrl.js';
import type { MediaError } from './error.js';

interface Host {
  readonly ctrl: NativeMediaCtrl;
  readonly isAttached: boolean;
  readonly isReleased: boolean;
}

export class ErrorLog {
  /** What GetLastError gives. */
  last: MediaError | null = null;
  /** Only ever rises, so that a call can tell whether the backend failed during it. */
  count = 0;
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  /** False if there is no control to send the event from. */
  add(error: MediaError): boolean {
    this.count++;
    if (this.#host.isReleased) return false;
    this.last = error;
    if (!this.#host.isAttached) return false;
    QueueMediaError(this.#host.ctrl, error);
    return true;
  }
}
