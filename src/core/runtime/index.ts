/** What generated code uses of the runtime. Importing it connects the addon. */
import { addon, isMainThread } from './addon.js';
import { watchCollector } from './collection.js';
import { errorFrom, report, runGuarded } from './errors.js';
import { callOverride } from './overrides.js';
import { stream } from './stream.js';

export * from '../values/index.js';
export { binder, PyEventBinder } from './binder.js';
export { defer, define, stock } from './classes.js';
export { enumOf } from './enums.js';
export type { Keywords } from './keywords.js';
export { link, linkTable } from './link.js';
export { Wrapper } from './wrapper.js';

let dispatchEvent: (target: object) => boolean = () => false;

/** Handlers are kept a layer above the generated classes. */
export function setEventDispatcher(dispatcher: typeof dispatchEvent): void {
  dispatchEvent = dispatcher;
}

export function constants(module: string): { numbers: Float64Array; strings: string[] } {
  return addon.constants(module);
}

if (isMainThread) {
  addon.connect({
    event: (target) => dispatchEvent(target),
    override: callOverride,
    run(callback) {
      runGuarded(callback as () => unknown, undefined);
    },
    report(failure) {
      report(errorFrom(failure));
    },
    grow() {
      stream.grow();
    },
  });
  stream.share();
  watchCollector();
  process.on('exit', addon.stopLoop);
}
