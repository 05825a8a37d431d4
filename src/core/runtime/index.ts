/** What generated code uses of the runtime. Importing it connects the addon. */
import { addon, type Hooks, isMainThread } from './addon.js';
import { watchCollector } from './collection.js';
import { errorFrom, report, runGuarded } from './errors.js';
import { callOverride } from './overrides.js';
import { stream } from './stream.js';

export * from '../values/index.js';
export { binder, PyEventBinder } from './binder.js';
export { defer, enumOf } from './definitions.js';
export { stock } from './classes.js';
export type { NumberArray } from '../values/tuple.js';
export type { AnyOf, Explained, Keywords, KeywordsAnywhere, KeywordsByCount } from './keywords.js';
export { link, linkTable } from './link.js';
export { loadModule } from './modules.js';
export { Wrapper } from './wrapper.js';

// No event comes before something has been bound, through the layer that replaces this.
let dispatchEvent: Hooks['event'] = () => undefined;

/** Handlers are kept a layer above the generated classes. */
export function setEventDispatcher(dispatcher: typeof dispatchEvent): void {
  dispatchEvent = dispatcher;
}

if (isMainThread) {
  addon.connect({
    event: (target, batch) => dispatchEvent(target, batch),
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
