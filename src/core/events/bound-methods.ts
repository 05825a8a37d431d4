/** Python's methods remember their object, and JavaScript's do not. */
import { GetTopLevelWindows } from '../../../generated/ts/core/platform.js';
import { Timer } from '../../../generated/ts/core/timer.js';
import { Window } from '../../../generated/ts/core/window.js';
import { refusal } from '../runtime/codec.js';
import { withArticle } from '../runtime/errors.js';
import { ownPrototypesOf } from '../runtime/library-classes.js';
import { handles } from '../runtime/wrapper.js';

/**
 * Binds each method of the program's own classes to `object`, so that `this.OnClick` can be handed to anything, and is
 * the same function each time. Call it in the constructor, straight after `super(…)`. Overrides and `super` go on
 * working.
 * @see https://docs.wxwidgets.org/3.2/classwx_evt_handler.html#a0f30c8fa5583b4a5f661897d63de3b62
 */
export function BindMethods(object: object): void {
  if (typeof object !== 'object' || (object as unknown) === null) {
    throw refusal({ expected: 'an object, such as `this`' }, object, 'BindMethods: object');
  }
  const seen = new Set<PropertyKey>(['constructor', ...Reflect.ownKeys(object)]);
  for (const prototype of ownPrototypesOf(object)) {
    for (const key of Reflect.ownKeys(prototype)) {
      const method: unknown = Object.getOwnPropertyDescriptor(prototype, key)?.value;
      if (typeof method === 'function' && !seen.has(key)) {
        Object.defineProperty(object, key, {
          value: method.bind(object) as unknown,
          writable: true,
          configurable: true,
        });
      }
      seen.add(key);
    }
  }
}

function classWithMethod(object: object, method: { readonly name: string }): object | undefined {
  return ownPrototypesOf(object).find(
    (prototype) => Object.getOwnPropertyDescriptor(prototype, method.name)?.value === method,
  );
}

/** A menu or the like has no parent yet when its handlers are bound, so any top-level window may be the one. */
function* windowsAbove(target: object): Iterable<Window> {
  const nearest = target instanceof Timer ? target.GetOwner() : target;
  if (!(nearest instanceof Window) || handles.get(nearest) < 0) {
    yield* GetTopLevelWindows();
    return;
  }
  for (let window: Window | null = nearest; window !== null; window = window.GetParent()) yield window;
}

const warnedOf = new WeakSet<object>();

/** Warns, once for each class, of a window's method that is about to be called with some other object as its `this`. */
export function warnOfLostThis(target: object, handler: { readonly name: string }): void {
  const { name } = handler;
  if (name === '' || classWithMethod(target, handler)) return;
  for (const window of windowsAbove(target)) {
    const prototype = classWithMethod(window, handler);
    if (prototype === undefined) continue;
    if (warnedOf.has(prototype)) return;
    warnedOf.add(prototype);
    const [owner, other] = [prototype.constructor.name, target.constructor.name];
    process.emitWarning(
      `${owner}.${name} is bound on ${withArticle(other)}, which will be its \`this\`. Call wx.BindMethods(this) in the ` +
        `constructor of ${owner}, or bind (event) => this.${name}(event).`,
      { code: 'WXTS_LOST_THIS' },
    );
    return;
  }
}
