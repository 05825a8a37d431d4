import { EvtHandler, wxEVT_ANY, type Event } from '../../../generated/ts/core/event.js';
import { Window } from '../../../generated/ts/core/window.js';
import { wxEVT_DESTROY } from '../../../generated/ts/core/window_events.js';
import { requireLiving } from '../runtime/requirements.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { markAsLibrary } from '../runtime/library-classes.js';
import { IsAlive } from '../runtime/wrapper.js';
import { whole } from '../values/tuple.js';

/**
 * Keeps a window's events, or those of some types, from its handlers until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_event_blocker.html
 */
export class EventBlocker extends EvtHandler {
  readonly #window: Window;
  readonly #types = new Set<number>();

  /**
   * Blocks every type of event unless one is given. Declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_event_blocker.html#af71cc377837edf802f5b88f089b5b112
   */
  constructor(...args: Keywords<{ win: Window; type?: number }, ['win', 'type']>) {
    super();
    const [win, type = wxEVT_ANY] = positional('new EventBlocker', ['win', 'type'], args);
    requireLiving(win, Window, 'new EventBlocker: win');
    this.#window = win;
    this.#types.add(whole(type, 'new EventBlocker: type'));
    win.PushEventHandler(this);
  }

  /**
   * Blocks one more type of event.
   * @see https://docs.wxwidgets.org/3.2/classwx_event_blocker.html#aaf4da8ee6a529e4959702fb89d9f7311
   */
  Block(eventType: number): void {
    this.#types.add(whole(eventType, 'EventBlocker.Block: eventType'));
  }

  /**
   * Drops the blocked events, but never a destroy event.
   * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a65968dd27f3aac7718f2dd6b2ddd5a08
   */
  override ProcessEvent(...args: Keywords<{ event: Event }, ['event']>): boolean {
    const [event] = positional('EventBlocker.ProcessEvent', ['event'], args) as [Event];
    const type = event.GetEventType();
    // The runtime has to hear of every window that goes.
    const isBlocked = type !== wxEVT_DESTROY && (this.#types.has(wxEVT_ANY) || this.#types.has(type));
    return isBlocked || super.ProcessEvent(event);
  }

  override Destroy(): boolean {
    this[Symbol.dispose]();
    return true;
  }

  override [Symbol.dispose](): void {
    if (IsAlive(this) && IsAlive(this.#window)) this.#window.RemoveEventHandler(this);
    super[Symbol.dispose]();
  }
}
markAsLibrary(EventBlocker);
