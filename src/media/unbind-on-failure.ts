/** Keeps a backend that has failed from leaving its handlers on the control, which goes on to the next backend. */
import { positional } from '../core/for-modules.js';
import { type EventSource, type EvtHandler, IsAlive } from '../core/index.js';

/** Runs `work`, and if it fails unbinds the handlers that it bound on the control. */
export function unbindOnFailure(ctrl: EvtHandler, work: () => boolean): boolean {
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
