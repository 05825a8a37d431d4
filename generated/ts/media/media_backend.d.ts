// Generated from swig/interfaces/media/internal/media_backend.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from '../../../src/core/index.js';


/** The C++ base of media backends. */
export declare class MediaBackendCommonBase extends Object {
  private readonly $MediaBackendCommonBase;
  /** The C++ base of media backends. */
  constructor();
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
   * arguments to it. Return false, or throw, if the backend cannot work here. */
  CreateControl(ctrl: wx.Control, parent: wx.Window, id: number, pos: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray, style: number, validator: wx.Validator, name: string): boolean;
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
   * arguments to it. Return false, or throw, if the backend cannot work here. */
  CreateControl(...args: rt.Keywords<{ ctrl: wx.Control; parent: wx.Window; id: number; pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray; style: number; validator: wx.Validator; name: string }, ['ctrl', 'parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  CreateControl(...none: never): boolean;
  CreateControl(...none: never): boolean;
  CreateControl<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.Control; parent: wx.Window; id: number; pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray; style: number; validator: wx.Validator; name: string }, ['ctrl', 'parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  /** Drops the old media and opens a file. Return true, and call NotifyMovieLoaded now or later; or return
   * false. An empty name only drops the old media. */
  Load(fileName: string): boolean;
  /** Drops the old media and opens a file. Return true, and call NotifyMovieLoaded now or later; or return
   * false. An empty name only drops the old media. */
  Load(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  /** Starts playing, and calls QueuePlayEvent if that is a change. */
  Play(): boolean;
  /** Holds the position, and calls QueuePauseEvent if that is a change. */
  Pause(): boolean;
  /** Stops at the start, and calls QueueStopEvent if that is a change. */
  Stop(): boolean;
  /** Moves to a position in milliseconds, which lies within the media. False if it cannot. */
  SetPosition(where: number): boolean;
  /** Moves to a position in milliseconds, which lies within the media. False if it cannot. */
  SetPosition(...args: rt.Keywords<{ where: number }, ['where']>): boolean;
  /** The position in milliseconds. */
  GetPosition(): number;
  /** The length in milliseconds, or 0 if it is unknown. */
  GetDuration(): number;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect. */
  Move(x: number, y: number, w: number, h: number): void;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect. */
  Move(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  Move(...none: never): void;
  Move(...none: never): void;
  Move<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  /** The size at which the picture is meant to be shown; 0 by 0 if there is none. */
  GetVideoSize(): rt.Size;
  /** Whether the media is playing, paused or stopped. */
  GetState(): wx.MediaState;
  /** The volume, from 0 to 1. */
  GetVolume(): number;
  /** Sets the volume, which is from 0 to 1. False if it cannot. */
  SetVolume(volume: number): boolean;
  /** Sets the volume, which is from 0 to 1. False if it cannot. */
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): boolean;
  /** The speed, where 1 is normal. */
  GetPlaybackRate(): number;
  /** Sets the speed, which is never 0. False if it cannot play at that one. */
  SetPlaybackRate(rate: number): boolean;
  /** Sets the speed, which is never 0. False if it cannot play at that one. */
  SetPlaybackRate(...args: rt.Keywords<{ rate: number }, ['rate']>): boolean;
  ShowPlayerControls(flags: wx.MediaCtrlPlayerControls): boolean;
  ShowPlayerControls(...args: rt.Keywords<{ flags: wx.MediaCtrlPlayerControls }, ['flags']>): boolean;
  IsInterfaceShown(): boolean;
  /** How many bytes have arrived. */
  GetDownloadProgress(): number;
  /** How many bytes there are in all, or 0 if that is unknown. */
  GetDownloadTotal(): number;
  /** Like Load, for an address. It must not block, and it also serves LoadAsync, with a file: URL for a file. */
  LoadURI(uri: string): boolean;
  /** Like Load, for an address. It must not block, and it also serves LoadAsync, with a file: URL for a file. */
  LoadURI(...args: rt.Keywords<{ uri: string }, ['uri']>): boolean;
  /** Like LoadURI, through the proxy at the given address. */
  LoadURIWithProxy(uri: string, proxy: string): boolean;
  /** Like LoadURI, through the proxy at the given address. */
  LoadURIWithProxy(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  NotifyMovieLoaded(): void;
  NotifyMovieSizeChanged(): void;
  SendStopEvent(): boolean;
  QueueEvent(evtType: number): void;
  QueueEvent(...args: rt.Keywords<{ evtType: number }, ['evtType']>): void;
  QueuePlayEvent(): void;
  QueuePauseEvent(): void;
  QueueStopEvent(): void;
  QueueFinishEvent(): void;
}

export declare function AddMediaBackendClass(name: string): boolean;
export declare function AddMediaBackendClass(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
export declare function RemoveMediaBackendClass(name: string): void;
export declare function RemoveMediaBackendClass(...args: rt.Keywords<{ name: string }, ['name']>): void;
export declare function OwnMediaBackendNames(): (string)[];
export declare function OfferMediaBackend(backend: wx.MediaBackendCommonBase | null): void;
export declare function OfferMediaBackend(...args: rt.Keywords<{ backend: wx.MediaBackendCommonBase | null }, ['backend']>): void;
