import { Window } from '../../../generated/ts/core/window.js';
import { requireLiving } from '../runtime/requirements.js';
import { IsAlive } from '../runtime/wrapper.js';
import { markAsLibrary } from '../runtime/library-classes.js';

/** Keeps a window from being repainted until it is disposed of: `using frozen = new wx.FrozenWindow(list)`. */
export class FrozenWindow {
  #window: Window | null;

  /**
   * Freezes the window until this is disposed of, so declare it with `using`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a15c678314cfc1d807196bc298b713ed3
   */
  constructor(window: Window) {
    requireLiving(window, Window, 'new FrozenWindow: window');
    this.#window = window;
    window.Freeze();
  }

  [Symbol.dispose](): void {
    if (IsAlive(this.#window)) this.#window?.Thaw();
    this.#window = null;
  }
}
markAsLibrary(FrozenWindow);
