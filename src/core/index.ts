/** wxPython's `wx` module. */
import './bind.js';
import './inspect.js';
import './dates.js';
import './lists.js';
import './drawing.js';
import './window.js';

export * from '../../generated/ts/index.core.js';
export { App, GetApp } from './app.js';
export type { EventHandler, EventSource } from './bind.js';
export { PostEvent, QueueEvent } from './custom-events.js';
export { EventBlocker } from './event-blocker.js';
export { FrozenWindow } from './frozen-window.js';
export { NewIdRef, type WindowIDRef } from './id-ref.js';
export { CallAfter, CallLater, PyTimer } from './later.js';
export { MessageBoxAsync } from './modal.js';
export * from './old-functions.js';
export { Once } from './once.js';
export * from './platform.js';
export * from './prompts.js';
export { PyEventBinder } from './runtime/binder.js';
export { DeadObjectError, wxAssertionError } from './runtime/errors.js';
export { IsAlive } from './runtime/wrapper.js';
export * from './values/index.js';
