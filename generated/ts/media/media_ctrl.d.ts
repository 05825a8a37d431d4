// Generated from swig/interfaces/media/internal/media_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from '../../../src/core/index.js';


/** The C++ media control.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
export declare class MediaCtrl extends Control {
  private readonly $MediaCtrl;
  constructor();
  Load(fileName: string): boolean;
  Load(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  /** Starts or resumes playback. False if nothing is loaded. */
  Play(): boolean;
  /** Holds playback where it is. False if nothing is loaded. */
  Pause(): boolean;
  /** Ends playback and goes back to the start. False if nothing is loaded. */
  Stop(): boolean;
  Tell(): number;
  Length(): number;
  /** Whether the media is playing, paused or stopped. Stopped if nothing is loaded. */
  GetState(): wx.MediaState;
  /** The volume, from 0 for silence to 1 for full. 0 if nothing is loaded. */
  GetVolume(): number;
  /** The speed, where 1 is normal. 0 if nothing is loaded. */
  GetPlaybackRate(): number;
  /** Shows a control bar under the picture, or with NONE removes it. False if the backend has none. */
  ShowPlayerControls(flags?: wx.MediaCtrlPlayerControls): boolean;
  /** Shows a control bar under the picture, or with NONE removes it. False if the backend has none. */
  ShowPlayerControls(...args: rt.Keywords<{ flags?: wx.MediaCtrlPlayerControls }, ['flags']>): boolean;
  /** How many bytes of the media have arrived. -1 if nothing is loaded. */
  GetDownloadProgress(): number;
  /** How many bytes the media has, or 0 if that is unknown. -1 if nothing is loaded. */
  GetDownloadTotal(): number;
  Create(parent: wx.Window, id?: number, fileName?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, szBackend?: string, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; fileName?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; szBackend?: string; validator?: wx.Validator; name?: string }, ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; fileName?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; szBackend?: string; validator?: wx.Validator; name?: string }, ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  LoadURI(uri: string): boolean;
  LoadURI(...args: rt.Keywords<{ uri: string }, ['uri']>): boolean;
  LoadURIWithProxy(uri: string, proxy: string): boolean;
  LoadURIWithProxy(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  /** Moves to `where` milliseconds after the start, after the present position, or before the end.
 * Returns the position reached, or -1 if nothing is loaded or the media cannot seek. */
  Seek(where: number, mode?: wx.SeekMode): number;
  /** Moves to `where` milliseconds after the start, after the present position, or before the end.
 * Returns the position reached, or -1 if nothing is loaded or the media cannot seek. */
  Seek(...args: rt.Keywords<{ where: number; mode?: wx.SeekMode }, ['where', 'mode']>): number;
  /** Moves to `where` milliseconds after the start, after the present position, or before the end.
 * Returns the position reached, or -1 if nothing is loaded or the media cannot seek. */
  Seek(...none: never): number;
  /** Moves to `where` milliseconds after the start, after the present position, or before the end.
 * Returns the position reached, or -1 if nothing is loaded or the media cannot seek. */
  Seek(...none: never): number;
  /** Moves to `where` milliseconds after the start, after the present position, or before the end.
 * Returns the position reached, or -1 if nothing is loaded or the media cannot seek. */
  Seek<A extends unknown[]>(...args: rt.Explained<A, { where: number; mode?: wx.SeekMode }, ['where', 'mode']>): number;
  SetVolume(dVolume: number): boolean;
  SetVolume(...args: rt.Keywords<{ dVolume: number }, ['dVolume']>): boolean;
  SetPlaybackRate(dRate: number): boolean;
  SetPlaybackRate(...args: rt.Keywords<{ dRate: number }, ['dRate']>): boolean;
  /** How many bytes of the media have arrived. -1 if nothing is loaded. */
  get DownloadProgress(): number;
  /** How many bytes the media has, or 0 if that is unknown. -1 if nothing is loaded. */
  get DownloadTotal(): number;
  /** The speed, where 1 is normal. 0 if nothing is loaded. */
  get PlaybackRate(): number;
  set PlaybackRate(value: number);
  /** Whether the media is playing, paused or stopped. Stopped if nothing is loaded. */
  get State(): wx.MediaState;
  /** The volume, from 0 for silence to 1 for full. 0 if nothing is loaded. */
  get Volume(): number;
  set Volume(value: number);
}

export declare function HasMediaBackend(ctrl: wx.MediaCtrl): boolean;
export declare function HasMediaBackend(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): boolean;
export declare function UncreateMediaCtrl(ctrl: wx.MediaCtrl): void;
export declare function UncreateMediaCtrl(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export declare function OnMediaRelease(ctrl: wx.MediaCtrl, callback: unknown): void;
export declare function OnMediaRelease(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; callback: unknown }, ['ctrl', 'callback']>): void;
export declare function OnMediaRelease(...none: never): void;
export declare function OnMediaRelease(...none: never): void;
export declare function OnMediaRelease<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; callback: unknown }, ['ctrl', 'callback']>): void;
export declare function ReleaseMedia(ctrl: wx.MediaCtrl): void;
export declare function ReleaseMedia(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export declare function SetMediaLoaded(ctrl: wx.MediaCtrl, loaded: boolean | 0 | 1): void;
export declare function SetMediaLoaded(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; loaded: boolean | 0 | 1 }, ['ctrl', 'loaded']>): void;
export declare function SetMediaLoaded(...none: never): void;
export declare function SetMediaLoaded(...none: never): void;
export declare function SetMediaLoaded<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; loaded: boolean | 0 | 1 }, ['ctrl', 'loaded']>): void;
export declare function RestoreMediaVolume(ctrl: wx.MediaCtrl): void;
export declare function RestoreMediaVolume(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export declare function SilenceMedia(ctrl: wx.MediaCtrl): void;
export declare function SilenceMedia(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export declare function ForgetMedia(ctrl: wx.MediaCtrl): void;
export declare function ForgetMedia(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export declare function QueueMediaError(ctrl: wx.MediaCtrl, error: unknown): void;
export declare function QueueMediaError(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; error: unknown }, ['ctrl', 'error']>): void;
export declare function QueueMediaError(...none: never): void;
export declare function QueueMediaError(...none: never): void;
export declare function QueueMediaError<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; error: unknown }, ['ctrl', 'error']>): void;
export declare function MediaErrorOf(event: wx.MediaEvent): unknown;
export declare function MediaErrorOf(...args: rt.Keywords<{ event: wx.MediaEvent }, ['event']>): unknown;
export declare function PresentMediaFrame(ctrl: wx.MediaCtrl, data: Uint8Array, width: number, height: number, stride: number, bytesPerPixel: number, blueFirst: boolean | 0 | 1): void;
export declare function PresentMediaFrame(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; data: Uint8Array; width: number; height: number; stride: number; bytesPerPixel: number; blueFirst: boolean | 0 | 1 }, ['ctrl', 'data', 'width', 'height', 'stride', 'bytesPerPixel', 'blueFirst']>): void;
export declare function PresentMediaFrame(...none: never): void;
export declare function PresentMediaFrame(...none: never): void;
export declare function PresentMediaFrame<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; data: Uint8Array; width: number; height: number; stride: number; bytesPerPixel: number; blueFirst: boolean | 0 | 1 }, ['ctrl', 'data', 'width', 'height', 'stride', 'bytesPerPixel', 'blueFirst']>): void;
export declare function MediaPicture(ctrl: wx.MediaCtrl): wx.Image;
export declare function MediaPicture(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): wx.Image;
export declare function MediaPictureRect(ctrl: wx.MediaCtrl): rt.Rect;
export declare function MediaPictureRect(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): rt.Rect;
export declare function SetMediaBar(ctrl: wx.MediaCtrl, bar: wx.Window | null): void;
export declare function SetMediaBar(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; bar: wx.Window | null }, ['ctrl', 'bar']>): void;
export declare function SetMediaBar(...none: never): void;
export declare function SetMediaBar(...none: never): void;
export declare function SetMediaBar<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; bar: wx.Window | null }, ['ctrl', 'bar']>): void;
