/** The methods of windows and sizers that are simpler in TypeScript. */
import { Sizer } from '../../../generated/ts/core/sizer.js';
import { Window } from '../../../generated/ts/core/window.js';
import { extend } from '../runtime/classes.js';
import { refusal } from '../runtime/codec.js';
import { IsAlive } from '../runtime/wrapper.js';
import type { SizeLike } from '../values/size.js';
import type { NumberArray } from '../values/tuple.js';

declare module '../../../generated/ts/core/sizer.js' {
  interface Sizer {
    /**
     * Calls Add for each item: a window, a sizer, or an array of Add's arguments.
     * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af5d3f5a214bcd155c5c00d65aece4349
     */
    AddMany(
      items: readonly (Window | Sizer | readonly [Window | Sizer | SizeLike | NumberArray | number, ...unknown[]])[],
    ): void;
  }
}

extend(Window, {
  [Symbol.dispose](): void {
    if (IsAlive(this)) this.Destroy();
  },
});

extend(Sizer, {
  AddMany(items: unknown): void {
    if (!Array.isArray(items)) throw refusal({ expected: 'an array' }, items, 'Sizer.AddMany: items');
    for (const item of items) this.Add(...((Array.isArray(item) ? item : [item]) as [Window]));
  },
});
