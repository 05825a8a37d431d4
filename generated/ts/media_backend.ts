// Generated from swig/interfaces/internal/media_backend.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(33);


/** The C++ base of media backends. */
export class MediaBackendCommonBase extends Object {
  declare private readonly $MediaBackendCommonBase: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MediaBackendCommonBase.
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
 * arguments to it. Return false, or throw, if the backend cannot work here. */
  CreateControl(ctrl: wx.Control, parent: wx.Window, id: number, pos: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray, style: number, validator: wx.Validator, name: string): boolean;
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
 * arguments to it. Return false, or throw, if the backend cannot work here. */
  CreateControl(...args: rt.Keywords<{ ctrl: wx.Control; parent: wx.Window; id: number; pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray; style: number; validator: wx.Validator; name: string }, ['ctrl', 'parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
 * arguments to it. Return false, or throw, if the backend cannot work here. */
  CreateControl(...none: never): boolean;
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
 * arguments to it. Return false, or throw, if the backend cannot work here. */
  CreateControl(...none: never): boolean;
  /** Sets the backend up in its control, which exists already as a plain one; `super` applies the
 * arguments to it. Return false, or throw, if the backend cannot work here. */
  CreateControl<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.Control; parent: wx.Window; id: number; pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray; style: number; validator: wx.Validator; name: string }, ['ctrl', 'parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  CreateControl(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MediaBackendCommonBase.CreateControl', ['bool ctrl:Control parent:Window id:int pos:Point size:Size style:long validator:Validator name:string'], { slot: 0 })(this, a); }
  /** Drops the old media and opens a file. Return true, and call NotifyMovieLoaded now or later; or return
 * false. An empty name only drops the old media. */
  Load(fileName: string): boolean;
  /** Drops the old media and opens a file. Return true, and call NotifyMovieLoaded now or later; or return
 * false. An empty name only drops the old media. */
  Load(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  Load(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MediaBackendCommonBase.Load', ['bool fileName:anyString'], { slot: 1 })(this, a); }
  /** Starts playing, and calls QueuePlayEvent if that is a change. */
  Play(): boolean;
  Play(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MediaBackendCommonBase.Play', ['bool'], { slot: 2 })(this, a); }
  /** Holds the position, and calls QueuePauseEvent if that is a change. */
  Pause(): boolean;
  Pause(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MediaBackendCommonBase.Pause', ['bool'], { slot: 3 })(this, a); }
  /** Stops at the start, and calls QueueStopEvent if that is a change. */
  Stop(): boolean;
  Stop(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MediaBackendCommonBase.Stop', ['bool'], { slot: 4 })(this, a); }
  /** Moves to a position in milliseconds, which lies within the media. False if it cannot. */
  SetPosition(where: number): boolean;
  /** Moves to a position in milliseconds, which lies within the media. False if it cannot. */
  SetPosition(...args: rt.Keywords<{ where: number }, ['where']>): boolean;
  SetPosition(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MediaBackendCommonBase.SetPosition', ['bool where:long'], { slot: 5 })(this, a); }
  /** The position in milliseconds. */
  GetPosition(): number;
  GetPosition(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MediaBackendCommonBase.GetPosition', ['long'], { slot: 6 })(this, a); }
  /** The length in milliseconds, or 0 if it is unknown. */
  GetDuration(): number;
  GetDuration(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MediaBackendCommonBase.GetDuration', ['long'], { slot: 7 })(this, a); }
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect. */
  Move(x: number, y: number, w: number, h: number): void;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect. */
  Move(...args: rt.Keywords<{ x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect. */
  Move(...none: never): void;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect. */
  Move(...none: never): void;
  /** The control has a new rectangle in its parent, or its bar has come or gone. See GetPictureRect. */
  Move<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number; w: number; h: number }, ['x', 'y', 'w', 'h']>): void;
  Move(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MediaBackendCommonBase.Move', ['void x:int y:int w:int h:int'], { slot: 8 })(this, a); }
  /** The size at which the picture is meant to be shown; 0 by 0 if there is none. */
  GetVideoSize(): rt.Size;
  GetVideoSize(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MediaBackendCommonBase.GetVideoSize', ['Size'], { slot: 9 })(this, a); }
  /** Whether the media is playing, paused or stopped. */
  GetState(): wx.MediaState;
  GetState(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MediaBackendCommonBase.GetState', ['int'], { slot: 10 })(this, a); }
  /** The volume, from 0 to 1. */
  GetVolume(): number;
  GetVolume(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MediaBackendCommonBase.GetVolume', ['double'], { slot: 11 })(this, a); }
  /** Sets the volume, which is from 0 to 1. False if it cannot. */
  SetVolume(volume: number): boolean;
  /** Sets the volume, which is from 0 to 1. False if it cannot. */
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): boolean;
  SetVolume(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MediaBackendCommonBase.SetVolume', ['bool volume:double'], { slot: 12 })(this, a); }
  /** The speed, where 1 is normal. */
  GetPlaybackRate(): number;
  GetPlaybackRate(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MediaBackendCommonBase.GetPlaybackRate', ['double'], { slot: 13 })(this, a); }
  /** Sets the speed, which is never 0. False if it cannot play at that one. */
  SetPlaybackRate(rate: number): boolean;
  /** Sets the speed, which is never 0. False if it cannot play at that one. */
  SetPlaybackRate(...args: rt.Keywords<{ rate: number }, ['rate']>): boolean;
  SetPlaybackRate(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MediaBackendCommonBase.SetPlaybackRate', ['bool rate:double'], { slot: 14 })(this, a); }
  ShowPlayerControls(flags: wx.MediaCtrlPlayerControls): boolean;
  ShowPlayerControls(...args: rt.Keywords<{ flags: wx.MediaCtrlPlayerControls }, ['flags']>): boolean;
  ShowPlayerControls(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MediaBackendCommonBase.ShowPlayerControls', ['bool flags:int'], { slot: 15 })(this, a); }
  IsInterfaceShown(): boolean;
  IsInterfaceShown(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MediaBackendCommonBase.IsInterfaceShown', ['bool'], { slot: 16 })(this, a); }
  /** How many bytes have arrived. */
  GetDownloadProgress(): number;
  GetDownloadProgress(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MediaBackendCommonBase.GetDownloadProgress', ['long'], { slot: 17 })(this, a); }
  /** How many bytes there are in all, or 0 if that is unknown. */
  GetDownloadTotal(): number;
  GetDownloadTotal(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'MediaBackendCommonBase.GetDownloadTotal', ['long'], { slot: 18 })(this, a); }
  /** Like Load, for an address. It must not block, and it also serves LoadAsync, with a file: URL for a file. */
  LoadURI(uri: string): boolean;
  /** Like Load, for an address. It must not block, and it also serves LoadAsync, with a file: URL for a file. */
  LoadURI(...args: rt.Keywords<{ uri: string }, ['uri']>): boolean;
  LoadURI(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'MediaBackendCommonBase.LoadURI', ['bool uri:anyString'], { slot: 19 })(this, a); }
  /** Like LoadURI, through the proxy at the given address. */
  LoadURIWithProxy(uri: string, proxy: string): boolean;
  /** Like LoadURI, through the proxy at the given address. */
  LoadURIWithProxy(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  /** Like LoadURI, through the proxy at the given address. */
  LoadURIWithProxy(...none: never): boolean;
  /** Like LoadURI, through the proxy at the given address. */
  LoadURIWithProxy(...none: never): boolean;
  /** Like LoadURI, through the proxy at the given address. */
  LoadURIWithProxy<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  LoadURIWithProxy(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'MediaBackendCommonBase.LoadURIWithProxy', ['bool uri:anyString proxy:string'], { slot: 20 })(this, a); }
  NotifyMovieLoaded(): void;
  NotifyMovieLoaded(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'MediaBackendCommonBase.NotifyMovieLoaded', ['void'])(this, a); }
  NotifyMovieSizeChanged(): void;
  NotifyMovieSizeChanged(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'MediaBackendCommonBase.NotifyMovieSizeChanged', ['void'])(this, a); }
  SendStopEvent(): boolean;
  SendStopEvent(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'MediaBackendCommonBase.SendStopEvent', ['bool'])(this, a); }
  QueueEvent(evtType: number): void;
  QueueEvent(...args: rt.Keywords<{ evtType: number }, ['evtType']>): void;
  QueueEvent(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'MediaBackendCommonBase.QueueEvent', ['void evtType:int'])(this, a); }
  QueuePlayEvent(): void;
  QueuePlayEvent(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'MediaBackendCommonBase.QueuePlayEvent', ['void'])(this, a); }
  QueuePauseEvent(): void;
  QueuePauseEvent(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'MediaBackendCommonBase.QueuePauseEvent', ['void'])(this, a); }
  QueueStopEvent(): void;
  QueueStopEvent(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MediaBackendCommonBase.QueueStopEvent', ['void'])(this, a); }
  QueueFinishEvent(): void;
  QueueFinishEvent(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MediaBackendCommonBase.QueueFinishEvent', ['void'])(this, a); }
}
rt.define(MediaBackendCommonBase, 'MediaBackendCommonBase', () => ({ constructors: ['void'], virtuals: [[0, 'CreateControl', 'bool ctrl:Control parent:Window id:int pos:Point size:Size style:long validator:Validator name:string', false], [1, 'Load', 'bool fileName:anyString', false], [2, 'Play', 'bool', false], [3, 'Pause', 'bool', false], [4, 'Stop', 'bool', false], [5, 'SetPosition', 'bool where:long', false], [6, 'GetPosition', 'long', false], [7, 'GetDuration', 'long', false], [8, 'Move', 'void x:int y:int w:int h:int', false], [9, 'GetVideoSize', 'Size', false], [10, 'GetState', 'int', false], [11, 'GetVolume', 'double', false], [12, 'SetVolume', 'bool volume:double', false], [13, 'GetPlaybackRate', 'double', false], [14, 'SetPlaybackRate', 'bool rate:double', false], [15, 'ShowPlayerControls', 'bool flags:int', false], [16, 'IsInterfaceShown', 'bool', false], [17, 'GetDownloadProgress', 'long', false], [18, 'GetDownloadTotal', 'long', false], [19, 'LoadURI', 'bool uri:anyString', false], [20, 'LoadURIWithProxy', 'bool uri:anyString proxy:string', false]] }));

export function AddMediaBackendClass(name: string): boolean;
export function AddMediaBackendClass(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
export function AddMediaBackendClass(...a: unknown[]): unknown { return m[29] ? m[29](null, a) : rt.link(m, 29, 'AddMediaBackendClass', ['bool name:string'], { static: true, headless: true })(null, a); }
export function RemoveMediaBackendClass(name: string): void;
export function RemoveMediaBackendClass(...args: rt.Keywords<{ name: string }, ['name']>): void;
export function RemoveMediaBackendClass(...a: unknown[]): unknown { return m[30] ? m[30](null, a) : rt.link(m, 30, 'RemoveMediaBackendClass', ['void name:string'], { static: true, headless: true })(null, a); }
export function OwnMediaBackendNames(): (string)[];
export function OwnMediaBackendNames(...a: unknown[]): unknown { return m[31] ? m[31](null, a) : rt.link(m, 31, 'OwnMediaBackendNames', ['string*'], { static: true, headless: true })(null, a); }
export function OfferMediaBackend(backend: wx.MediaBackendCommonBase | null): void;
export function OfferMediaBackend(...args: rt.Keywords<{ backend: wx.MediaBackendCommonBase | null }, ['backend']>): void;
export function OfferMediaBackend(...a: unknown[]): unknown { return m[32] ? m[32](null, a) : rt.link(m, 32, 'OfferMediaBackend', ['void backend:MediaBackendCommonBase?'], { static: true })(null, a); }
