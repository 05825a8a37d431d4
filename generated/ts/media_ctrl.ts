// Generated from swig/interfaces/internal/media_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(32);


/** The C++ media control.
 * @see https://docs.wxwidgets.org/3.2/classwx_media_ctrl.html */
export class MediaCtrl extends Control {
  declare private readonly $MediaCtrl: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MediaCtrl.
  Load(fileName: string): boolean;
  Load(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  Load(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MediaCtrl.Load', ['bool fileName:anyString'])(this, a); }
  /** Starts or resumes playback. False if nothing is loaded. */
  Play(): boolean;
  Play(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MediaCtrl.Play', ['bool'])(this, a); }
  /** Holds playback where it is. False if nothing is loaded. */
  Pause(): boolean;
  Pause(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MediaCtrl.Pause', ['bool'])(this, a); }
  /** Ends playback and goes back to the start. False if nothing is loaded. */
  Stop(): boolean;
  Stop(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MediaCtrl.Stop', ['bool'])(this, a); }
  Tell(): number;
  Tell(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MediaCtrl.Tell', ['long'])(this, a); }
  Length(): number;
  Length(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MediaCtrl.Length', ['long'])(this, a); }
  /** Whether the media is playing, paused or stopped. Stopped if nothing is loaded. */
  GetState(): wx.MediaState;
  GetState(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MediaCtrl.GetState', ['int'])(this, a); }
  /** The volume, from 0 for silence to 1 for full. 0 if nothing is loaded. */
  GetVolume(): number;
  GetVolume(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MediaCtrl.GetVolume', ['double'])(this, a); }
  /** The speed, where 1 is normal. 0 if nothing is loaded. */
  GetPlaybackRate(): number;
  GetPlaybackRate(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MediaCtrl.GetPlaybackRate', ['double'])(this, a); }
  /** Shows a control bar under the picture, or with NONE removes it. False if the backend has none. */
  ShowPlayerControls(flags?: wx.MediaCtrlPlayerControls): boolean;
  /** Shows a control bar under the picture, or with NONE removes it. False if the backend has none. */
  ShowPlayerControls(...args: rt.Keywords<{ flags?: wx.MediaCtrlPlayerControls }, ['flags']>): boolean;
  ShowPlayerControls(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MediaCtrl.ShowPlayerControls', ['bool flags=int'])(this, a); }
  /** How many bytes of the media have arrived. -1 if nothing is loaded. */
  GetDownloadProgress(): number;
  GetDownloadProgress(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MediaCtrl.GetDownloadProgress', ['long'])(this, a); }
  /** How many bytes the media has, or 0 if that is unknown. -1 if nothing is loaded. */
  GetDownloadTotal(): number;
  GetDownloadTotal(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MediaCtrl.GetDownloadTotal', ['long'])(this, a); }
  Create(parent: wx.Window, id?: number, fileName?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, szBackend?: string, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; fileName?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; szBackend?: string; validator?: wx.Validator; name?: string }, ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; fileName?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; szBackend?: string; validator?: wx.Validator; name?: string }, ['parent', 'id', 'fileName', 'pos', 'size', 'style', 'szBackend', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MediaCtrl.Create', ['bool parent:Window id=int fileName=anyString pos=Point size=Size style=long szBackend=string validator=Validator name=string'], { creates: true })(this, a); }
  LoadURI(uri: string): boolean;
  LoadURI(...args: rt.Keywords<{ uri: string }, ['uri']>): boolean;
  LoadURI(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MediaCtrl.LoadURI', ['bool uri:anyString'])(this, a); }
  LoadURIWithProxy(uri: string, proxy: string): boolean;
  LoadURIWithProxy(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy(...none: never): boolean;
  LoadURIWithProxy<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): boolean;
  LoadURIWithProxy(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MediaCtrl.LoadURIWithProxy', ['bool uri:anyString proxy:string'])(this, a); }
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
  Seek(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MediaCtrl.Seek', ['long where:long mode=int'])(this, a); }
  SetVolume(dVolume: number): boolean;
  SetVolume(...args: rt.Keywords<{ dVolume: number }, ['dVolume']>): boolean;
  SetVolume(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MediaCtrl.SetVolume', ['bool dVolume:double'])(this, a); }
  SetPlaybackRate(dRate: number): boolean;
  SetPlaybackRate(...args: rt.Keywords<{ dRate: number }, ['dRate']>): boolean;
  SetPlaybackRate(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MediaCtrl.SetPlaybackRate', ['bool dRate:double'])(this, a); }
  /** How many bytes of the media have arrived. -1 if nothing is loaded. */
  get DownloadProgress(): number { return this.GetDownloadProgress(); }
  /** How many bytes the media has, or 0 if that is unknown. -1 if nothing is loaded. */
  get DownloadTotal(): number { return this.GetDownloadTotal(); }
  /** The speed, where 1 is normal. 0 if nothing is loaded. */
  get PlaybackRate(): number { return this.GetPlaybackRate(); }
  set PlaybackRate(value: number) { this.SetPlaybackRate(value as never); }
  /** Whether the media is playing, paused or stopped. Stopped if nothing is loaded. */
  get State(): wx.MediaState { return this.GetState(); }
  /** The volume, from 0 for silence to 1 for full. 0 if nothing is loaded. */
  get Volume(): number { return this.GetVolume(); }
  set Volume(value: number) { this.SetVolume(value as never); }
}
rt.define(MediaCtrl, 'MediaCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void'], virtuals: [] }));

export function HasMediaBackend(ctrl: wx.MediaCtrl): boolean;
export function HasMediaBackend(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): boolean;
export function HasMediaBackend(...a: unknown[]): unknown { return m[18] ? m[18](null, a) : rt.link(m, 18, 'HasMediaBackend', ['bool ctrl:MediaCtrl'], { static: true })(null, a); }
export function UncreateMediaCtrl(ctrl: wx.MediaCtrl): void;
export function UncreateMediaCtrl(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export function UncreateMediaCtrl(...a: unknown[]): unknown { return m[19] ? m[19](null, a) : rt.link(m, 19, 'UncreateMediaCtrl', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function OnMediaRelease(ctrl: wx.MediaCtrl, callback: unknown): void;
export function OnMediaRelease(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; callback: unknown }, ['ctrl', 'callback']>): void;
export function OnMediaRelease(...none: never): void;
export function OnMediaRelease(...none: never): void;
export function OnMediaRelease<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; callback: unknown }, ['ctrl', 'callback']>): void;
export function OnMediaRelease(...a: unknown[]): unknown { return m[20] ? m[20](null, a) : rt.link(m, 20, 'OnMediaRelease', ['void ctrl:MediaCtrl callback:value'], { static: true })(null, a); }
export function ReleaseMedia(ctrl: wx.MediaCtrl): void;
export function ReleaseMedia(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export function ReleaseMedia(...a: unknown[]): unknown { return m[21] ? m[21](null, a) : rt.link(m, 21, 'ReleaseMedia', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function SetMediaLoaded(ctrl: wx.MediaCtrl, loaded: boolean | 0 | 1): void;
export function SetMediaLoaded(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; loaded: boolean | 0 | 1 }, ['ctrl', 'loaded']>): void;
export function SetMediaLoaded(...none: never): void;
export function SetMediaLoaded(...none: never): void;
export function SetMediaLoaded<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; loaded: boolean | 0 | 1 }, ['ctrl', 'loaded']>): void;
export function SetMediaLoaded(...a: unknown[]): unknown { return m[22] ? m[22](null, a) : rt.link(m, 22, 'SetMediaLoaded', ['void ctrl:MediaCtrl loaded:bool'], { static: true })(null, a); }
export function RestoreMediaVolume(ctrl: wx.MediaCtrl): void;
export function RestoreMediaVolume(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export function RestoreMediaVolume(...a: unknown[]): unknown { return m[23] ? m[23](null, a) : rt.link(m, 23, 'RestoreMediaVolume', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function SilenceMedia(ctrl: wx.MediaCtrl): void;
export function SilenceMedia(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export function SilenceMedia(...a: unknown[]): unknown { return m[24] ? m[24](null, a) : rt.link(m, 24, 'SilenceMedia', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function ForgetMedia(ctrl: wx.MediaCtrl): void;
export function ForgetMedia(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): void;
export function ForgetMedia(...a: unknown[]): unknown { return m[25] ? m[25](null, a) : rt.link(m, 25, 'ForgetMedia', ['void ctrl:MediaCtrl'], { static: true })(null, a); }
export function QueueMediaError(ctrl: wx.MediaCtrl, error: unknown): void;
export function QueueMediaError(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; error: unknown }, ['ctrl', 'error']>): void;
export function QueueMediaError(...none: never): void;
export function QueueMediaError(...none: never): void;
export function QueueMediaError<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; error: unknown }, ['ctrl', 'error']>): void;
export function QueueMediaError(...a: unknown[]): unknown { return m[26] ? m[26](null, a) : rt.link(m, 26, 'QueueMediaError', ['void ctrl:MediaCtrl error:value'], { static: true })(null, a); }
export function MediaErrorOf(event: wx.MediaEvent): unknown;
export function MediaErrorOf(...args: rt.Keywords<{ event: wx.MediaEvent }, ['event']>): unknown;
export function MediaErrorOf(...a: unknown[]): unknown { return m[27] ? m[27](null, a) : rt.link(m, 27, 'MediaErrorOf', ['value event:MediaEvent'], { static: true })(null, a); }
export function PresentMediaFrame(ctrl: wx.MediaCtrl, data: Uint8Array, width: number, height: number, stride: number, bytesPerPixel: number, blueFirst: boolean | 0 | 1): void;
export function PresentMediaFrame(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; data: Uint8Array; width: number; height: number; stride: number; bytesPerPixel: number; blueFirst: boolean | 0 | 1 }, ['ctrl', 'data', 'width', 'height', 'stride', 'bytesPerPixel', 'blueFirst']>): void;
export function PresentMediaFrame(...none: never): void;
export function PresentMediaFrame(...none: never): void;
export function PresentMediaFrame<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; data: Uint8Array; width: number; height: number; stride: number; bytesPerPixel: number; blueFirst: boolean | 0 | 1 }, ['ctrl', 'data', 'width', 'height', 'stride', 'bytesPerPixel', 'blueFirst']>): void;
export function PresentMediaFrame(...a: unknown[]): unknown { return m[28] ? m[28](null, a) : rt.link(m, 28, 'PresentMediaFrame', ['void ctrl:MediaCtrl data:bytes width:int height:int stride:ulong bytesPerPixel:int blueFirst:bool'], { static: true })(null, a); }
export function MediaPicture(ctrl: wx.MediaCtrl): wx.Image;
export function MediaPicture(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): wx.Image;
export function MediaPicture(...a: unknown[]): unknown { return m[29] ? m[29](null, a) : rt.link(m, 29, 'MediaPicture', ['Image ctrl:MediaCtrl'], { static: true })(null, a); }
export function MediaPictureRect(ctrl: wx.MediaCtrl): rt.Rect;
export function MediaPictureRect(...args: rt.Keywords<{ ctrl: wx.MediaCtrl }, ['ctrl']>): rt.Rect;
export function MediaPictureRect(...a: unknown[]): unknown { return m[30] ? m[30](null, a) : rt.link(m, 30, 'MediaPictureRect', ['Rect ctrl:MediaCtrl'], { static: true })(null, a); }
export function SetMediaBar(ctrl: wx.MediaCtrl, bar: wx.Window | null): void;
export function SetMediaBar(...args: rt.Keywords<{ ctrl: wx.MediaCtrl; bar: wx.Window | null }, ['ctrl', 'bar']>): void;
export function SetMediaBar(...none: never): void;
export function SetMediaBar(...none: never): void;
export function SetMediaBar<A extends unknown[]>(...args: rt.Explained<A, { ctrl: wx.MediaCtrl; bar: wx.Window | null }, ['ctrl', 'bar']>): void;
export function SetMediaBar(...a: unknown[]): unknown { return m[31] ? m[31](null, a) : rt.link(m, 31, 'SetMediaBar', ['void ctrl:MediaCtrl bar:Window?'], { static: true })(null, a); }
