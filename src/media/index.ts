/** wxPython's `wx.media` module, and backends written in TypeScript. */
import '../core/index.js';
import './playbin/index.js';

export * from '../../generated/ts/media/index.js';
export { MediaBackendCommonBase } from './backend.js';
export { MediaCtrl, type LoadOptions, type MediaCtrlArguments } from './ctrl.js';
export { MediaError, type MediaErrorCode } from './error.js';
export type { VideoFrame } from './frame.js';
export { GetBackendNames, RegisterBackend, UnregisterBackend, type MediaBackendClass } from './registry.js';
