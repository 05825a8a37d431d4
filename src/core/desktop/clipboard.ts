/** `using clipboard = wx.TheClipboard`, for Python's `with wx.TheClipboard as clipboard`. */
import { Clipboard } from '../../../generated/ts/core/dnd.js';
import { IsAlive, Wrapper } from '../runtime/wrapper.js';

/** The clipboards that a `using` holds open. */
const heldOpen = new WeakSet<Clipboard>();

// JavaScript has no hook for entering a scope, but `using` fetches this method as it declares its variable.
Object.defineProperty(Clipboard.prototype, Symbol.dispose, {
  configurable: true,
  get(this: Clipboard): () => void {
    if (!IsAlive(this) || heldOpen.has(this)) return () => undefined;
    if (!this.IsOpened() && !this.Open()) throw new Error('the clipboard cannot be opened');
    heldOpen.add(this);
    return () => {
      heldOpen.delete(this);
      if (IsAlive(this) && this.IsOpened()) this.Close();
      Wrapper.prototype[Symbol.dispose].call(this);
    };
  },
});
