/** Awaiting an event. */
import { EvtHandler, type Event } from '../../../generated/ts/core/event.js';
import { Window } from '../../../generated/ts/core/window.js';
import { wxEVT_DESTROY } from '../../../generated/ts/core/window_events.js';
import { keepAlive } from '../app/keep-alive.js';
import { listenersOf } from './listeners.js';
import { requireBinder, requireLiving, requireOptions, signalOf } from '../runtime/requirements.js';
import type { PyEventBinder } from '../runtime/binder.js';
import { AbortError } from '../runtime/errors.js';

/** Shows `observer` every such event before any handler gets it. Returns the function that stops this. */
export function observe(target: EvtHandler, type: number, observer: (event: Event) => void): () => void {
  const { observers } = listenersOf(target, type);
  observers.add(observer);
  return () => observers.delete(observer);
}

/** Calls back when this window, and not merely a child of it, is being destroyed. */
function observeDestruction(window: Window, callback: () => void): () => void {
  return observe(window, wxEVT_DESTROY, (event) => {
    if (event.GetEventObject() === window) callback();
  });
}

/**
 * The next such event that reaches `target`, as a copy: the event itself goes on to the handlers.
 * Rejects with an AbortError if `signal` fires first, or if the target is a window and is destroyed.
 * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a0f30c8fa5583b4a5f661897d63de3b62
 */
export function Once<E extends Event>(
  target: EvtHandler,
  event: PyEventBinder<E>,
  options?: { signal?: AbortSignal },
): Promise<E> {
  requireLiving(target, EvtHandler, 'Once: target');
  requireBinder(event, 'Once: event');
  requireOptions('Once', options, ['signal']);
  const signal = signalOf('Once', options);
  const next = new Promise<E>((resolve, reject) => {
    const undo = [keepAlive()];
    const finish = (): void => {
      for (const step of undo) step();
      signal?.removeEventListener('abort', onAbort);
    };
    const onAbort = (): void => {
      finish();
      reject(new AbortError('Once: the wait was aborted', { cause: signal?.reason }));
    };
    for (const type of event.evtType) {
      undo.push(
        observe(target, type, (arrived) => {
          finish();
          resolve(arrived as E);
        }),
      );
    }
    if (target instanceof Window) {
      undo.push(
        observeDestruction(target, () => {
          finish();
          reject(new AbortError('Once: the window was destroyed before the event came'));
        }),
      );
    }
    if (signal?.aborted) onAbort();
    else signal?.addEventListener('abort', onAbort);
  });
  // Closing a window must not end the process over a wait that nobody is awaiting.
  next.catch(() => undefined);
  return next;
}
