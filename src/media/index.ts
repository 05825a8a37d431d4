/** wxPython's `wx.media` module, and backends written in TypeScript. */
import '../core/index.js';
import './built-in-backends.js';

export * from '../../generated/ts/media/index.js';
export { MediaBackendCommonBase } from './backend.js';
export { MediaCtrl, type MediaCtrlArguments } from './ctrl.js';
export { MediaError, type MediaErrorCode } from './error.js';
export type { VideoFrame } from './frame.js';
export type { LoadOptions } from './load-async.js';
export { GetBackendNames, RegisterBackend, UnregisterBackend, type MediaBackendClass } from './registry.js';
