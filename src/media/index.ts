/** wxPython's `wx.media` module, and backends written in TypeScript. */
import '../core/index.js';
import './buffering-event.js';
import './built-in-backends.js';

export * from '../../generated/ts/media/index.js';
export { MediaBackendCommonBase } from './backend.js';
export { MediaCtrl, type MediaCtrlArguments } from './ctrl.js';
export type {
  AudioDevice,
  FramesOptions,
  FramesRequest,
  LoadAsyncRequest,
  MediaBytes,
  MediaChapter,
  MediaFrame,
  MediaMetadata,
  MediaSamples,
  MediaTrack,
  MediaTrackKind,
  SamplesOptions,
  SamplesRequest,
} from './descriptions.js';
export { MediaError, type MediaErrorCode } from './error.js';
export type { VideoFrame } from './frame.js';
export type { LoadOptions } from './load-async.js';
export {
  GetAudioDevices,
  GetBackendNames,
  RegisterBackend,
  UnregisterBackend,
  type MediaBackendClass,
} from './registry.js';
