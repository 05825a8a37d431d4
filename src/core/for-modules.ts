/** What the other modules may use of the core, besides its public API. Their bundles get these from the core's. */
export { QueueCall } from '../../generated/ts/core/dispatch.js';
export { now, sleep } from './app/clock.js';
export { keepAlive } from './app/keep-alive.js';
export { observe } from './events/once.js';
export { extend } from './runtime/classes.js';
export { refusal } from './runtime/codec.js';
export { AbortError, describe, isError, report } from './runtime/errors.js';
export { forward } from './runtime/forward.js';
export { type Keywords, areAbsent, isKeywordObject, positional } from './runtime/keywords.js';
export { markAsLibrary } from './runtime/library-classes.js';
export { awaitCreation } from './runtime/link.js';
export { enableMaking } from './runtime/making.js';
export { OVERRIDE_FAILED, refusePromise, withoutOverrides } from './runtime/overrides.js';
export { requireLiving, requireOptions, requireString, signalOf } from './runtime/requirements.js';
export { type Wrapper, handles } from './runtime/wrapper.js';
export { type NumberArray } from './values/tuple.js';
