// Generated from swig/interfaces/media/internal/media_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from '../../../src/core/index.js';


/** The C++ media control.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
export declare class MediaCtrl extends Control {
  private readonly $MediaCtrl;
  /** The C++ media control.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a26ad27fef77e5104feff04ec71e33b71 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a851c8fa0ba1ea1604d6fa8dabf09dac9 */
  Load(fileName: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a851c8fa0ba1ea1604d6fa8dabf09dac9 */
  Load(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  /** Starts or resumes playback. False if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a3ed954585927bc8cffc682bcb7db133c */
  Play(): boolean;
  /** Holds playback where it is. False if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a3021ec2eb22356e1ecf2eb3a0ae7c9f9 */
  Pause(): boolean;
  /** Ends playback and goes back to the start. False if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#ad596db9b674e926ec8a1bad97159eb47 */
  Stop(): boolean;
  /** Whether the media is playing, paused or stopped. Stopped if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aae4ee6ebab0bb0c00730f34565ab8dd5 */
  GetState(): wx.MediaState;
  /** The volume, from 0 for silence to 1 for full. 0 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#ad67a464aebcbaf926202e701e4afdb7e */
  GetVolume(): number;
  /** The speed, where 1 is normal. 0 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a9ef1189ed75966001003b9ae79b6a927 */
  GetPlaybackRate(): number;
  /** Shows a control bar under the picture, or with NONE removes it. False if the backend has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aeb677324f81580e7647c70b332395012 */
  ShowPlayerControls(flags?: wx.MediaCtrlPlayerControls): boolean;
  /** Shows a control bar under the picture, or with NONE removes it. False if the backend has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aeb677324f81580e7647c70b332395012 */
  ShowPlayerControls(...args: rt.Keywords<{ flags?: wx.MediaCtrlPlayerControls }, ['flags']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa68973c94e2462fe1eba48549bde6284 */
  Create(parent: wx.Window, id?: number, fileName?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, szBackend?: string, validator?: wx.Validator, name?: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa68973c94e2462fe1eba48549bde6284 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; fileName?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; szBackend?: string; validator?: wx.Validator; name?: string }, ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; fileName?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; szBackend?: string; validator?: wx.Validator; name?: string }, ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a34503ef8a153f0c7279a321537ee1c3a */
  LoadURI(uri: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a34503ef8a153f0c7279a321537ee1c3a */
  LoadURI(...args: rt.Keywords<{ uri: string }, ['uri']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aaa7c29f0525d13e113cf7e1325edfefd */
  LoadURIWithProxy(uri: string, proxy: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aaa7c29f0525d13e113cf7e1325edfefd */
  LoadURIWithProxy(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  /** Moves to `where` milliseconds after the start, after the present position, or before the end.
   * Returns the position reached, or -1 if nothing is loaded or the media cannot seek.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a96c7b8cdc6ae6ea1097794f938567c2b */
  Seek(where: number, mode?: wx.SeekMode): number;
  /** Moves to `where` milliseconds after the start, after the present position, or before the end.
   * Returns the position reached, or -1 if nothing is loaded or the media cannot seek.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a96c7b8cdc6ae6ea1097794f938567c2b */
  Seek(...args: rt.Keywords<{ where: number; mode?: wx.SeekMode }, ['where', 'mode']>): number;
  Seek(...none: never): number;
  Seek(...none: never): number;
  Seek<A extends unknown[]>(...args: rt.Explained<A, { where: number; mode?: wx.SeekMode }, ['where', 'mode']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa859c2a3157cecc823f853540a9097a2 */
  Tell(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a04d985ab166db734d2e767983d8a59a9 */
  Length(): number;
  /** How many bytes of the media have arrived. -1 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  GetDownloadProgress(): number;
  /** How many bytes the media has, or 0 if that is unknown. -1 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  GetDownloadTotal(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a4451b025e1b08a7500f45d35a13bad2c */
  SetVolume(dVolume: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a4451b025e1b08a7500f45d35a13bad2c */
  SetVolume(...args: rt.Keywords<{ dVolume: number }, ['dVolume']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a0b7026f35d08af8ebf4ee6fe3ba448c2 */
  SetPlaybackRate(dRate: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a0b7026f35d08af8ebf4ee6fe3ba448c2 */
  SetPlaybackRate(...args: rt.Keywords<{ dRate: number }, ['dRate']>): boolean;
  /** How many bytes of the media have arrived. -1 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  get DownloadProgress(): number;
  /** How many bytes the media has, or 0 if that is unknown. -1 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  get DownloadTotal(): number;
  /** The speed, where 1 is normal. 0 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a9ef1189ed75966001003b9ae79b6a927 */
  get PlaybackRate(): number;
  set PlaybackRate(value: number);
  /** Whether the media is playing, paused or stopped. Stopped if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aae4ee6ebab0bb0c00730f34565ab8dd5 */
  get State(): wx.MediaState;
  /** The volume, from 0 for silence to 1 for full. 0 if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#ad67a464aebcbaf926202e701e4afdb7e */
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
