// Generated from swig/interfaces/media/internal/media_backend.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from '../../../src/core/index.js';


/** The C++ base of media backends.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
export declare class MediaBackendCommonBase extends Object {
  private readonly $MediaBackendCommonBase;
  /** The C++ base of media backends.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  constructor();
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
   * arguments to it. Return false, or throw, if the backend cannot work here.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa68973c94e2462fe1eba48549bde6284 */
  CreateControl(ctrl: wx.Control, parent: wx.Window, id: number, pos: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray, style: number, validator: wx.Validator, name: string): boolean;
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
   * arguments to it. Return false, or throw, if the backend cannot work here.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa68973c94e2462fe1eba48549bde6284 */
  CreateControl(...args: rt.Keywords<{ ctrl: wx.Control; parent: wx.Window; id: number; pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray; style: number; validator: wx.Validator; name: string }, ['ctrl', 'parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  CreateControl(...none: never): boolean;
  CreateControl(...none: never): boolean;
  CreateControl<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.Control; parent: wx.Window; id: number; pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray; style: number; validator: wx.Validator; name: string }, ['ctrl', 'parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  /** Drops the old media and opens a file. Return true, and call NotifyMovieLoaded now or later; or return
   * false. An empty name only drops the old media.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a851c8fa0ba1ea1604d6fa8dabf09dac9 */
  Load(fileName: string): boolean;
  /** Drops the old media and opens a file. Return true, and call NotifyMovieLoaded now or later; or return
   * false. An empty name only drops the old media.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a851c8fa0ba1ea1604d6fa8dabf09dac9 */
  Load(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  /** Starts playing, and calls QueuePlayEvent if that is a change.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a3ed954585927bc8cffc682bcb7db133c */
  Play(): boolean;
  /** Holds the position, and calls QueuePauseEvent if that is a change.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a3021ec2eb22356e1ecf2eb3a0ae7c9f9 */
  Pause(): boolean;
  /** Stops at the start, and calls QueueStopEvent if that is a change.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#ad596db9b674e926ec8a1bad97159eb47 */
  Stop(): boolean;
  /** Moves to a position in milliseconds, which lies within the media. False if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a96c7b8cdc6ae6ea1097794f938567c2b */
  SetPosition(where: number): boolean;
  /** Moves to a position in milliseconds, which lies within the media. False if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a96c7b8cdc6ae6ea1097794f938567c2b */
  SetPosition(...args: rt.Keywords<{ where: number }, ['where']>): boolean;
  /** The position in milliseconds.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aa859c2a3157cecc823f853540a9097a2 */
  GetPosition(): number;
  /** The length in milliseconds, or 0 if it is unknown.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a04d985ab166db734d2e767983d8a59a9 */
  GetDuration(): number;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  Move(x: number, y: number, w: number, h: number): void;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  Move(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  Move(...none: never): void;
  Move(...none: never): void;
  Move<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  /** The size at which the picture is meant to be shown; 0 by 0 if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a5da837b82ad05bc2c24f3a9995b98600 */
  GetVideoSize(): rt.Size;
  /** Whether the media is playing, paused or stopped.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aae4ee6ebab0bb0c00730f34565ab8dd5 */
  GetState(): wx.MediaState;
  /** The volume, from 0 to 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#ad67a464aebcbaf926202e701e4afdb7e */
  GetVolume(): number;
  /** Sets the volume, which is from 0 to 1. False if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a4451b025e1b08a7500f45d35a13bad2c */
  SetVolume(volume: number): boolean;
  /** Sets the volume, which is from 0 to 1. False if it cannot.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a4451b025e1b08a7500f45d35a13bad2c */
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): boolean;
  /** The speed, where 1 is normal.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a9ef1189ed75966001003b9ae79b6a927 */
  GetPlaybackRate(): number;
  /** Sets the speed, which is never 0. False if it cannot play at that one.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a0b7026f35d08af8ebf4ee6fe3ba448c2 */
  SetPlaybackRate(rate: number): boolean;
  /** Sets the speed, which is never 0. False if it cannot play at that one.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a0b7026f35d08af8ebf4ee6fe3ba448c2 */
  SetPlaybackRate(...args: rt.Keywords<{ rate: number }, ['rate']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aeb677324f81580e7647c70b332395012 */
  ShowPlayerControls(flags: wx.MediaCtrlPlayerControls): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aeb677324f81580e7647c70b332395012 */
  ShowPlayerControls(...args: rt.Keywords<{ flags: wx.MediaCtrlPlayerControls }, ['flags']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  IsInterfaceShown(): boolean;
  /** How many bytes have arrived.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  GetDownloadProgress(): number;
  /** How many bytes there are in all, or 0 if that is unknown.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  GetDownloadTotal(): number;
  /** Like Load, for an address. It must not block, and it also serves LoadAsync, with a file: URL for a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a34503ef8a153f0c7279a321537ee1c3a */
  LoadURI(uri: string): boolean;
  /** Like Load, for an address. It must not block, and it also serves LoadAsync, with a file: URL for a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#a34503ef8a153f0c7279a321537ee1c3a */
  LoadURI(...args: rt.Keywords<{ uri: string }, ['uri']>): boolean;
  /** Like LoadURI, through the proxy at the given address.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aaa7c29f0525d13e113cf7e1325edfefd */
  LoadURIWithProxy(uri: string, proxy: string): boolean;
  /** Like LoadURI, through the proxy at the given address.
   * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html#aaa7c29f0525d13e113cf7e1325edfefd */
  LoadURIWithProxy(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  NotifyMovieLoaded(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  NotifyMovieSizeChanged(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  SendStopEvent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  QueueEvent(evtType: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  QueueEvent(...args: rt.Keywords<{ evtType: number }, ['evtType']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  QueuePlayEvent(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  QueuePauseEvent(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  QueueStopEvent(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
  QueueFinishEvent(): void;
}

export declare function AddMediaBackendClass(name: string): boolean;
export declare function AddMediaBackendClass(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
export declare function RemoveMediaBackendClass(name: string): void;
export declare function RemoveMediaBackendClass(...args: rt.Keywords<{ name: string }, ['name']>): void;
export declare function OwnMediaBackendNames(): (string)[];
export declare function OfferMediaBackend(backend: wx.MediaBackendCommonBase | null): void;
export declare function OfferMediaBackend(...args: rt.Keywords<{ backend: wx.MediaBackendCommonBase | null }, ['backend']>): void;
