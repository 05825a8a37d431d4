// Generated from swig/interfaces/media/internal/playbin.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** A GStreamer playbin that shows its picture in a window. */
export declare class Playbin extends rt.Wrapper {
  private readonly $Playbin;
  /** A GStreamer playbin that shows its picture in a window. */
  constructor(window: wx.Window, onMessages: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A GStreamer playbin that shows its picture in a window. */
  constructor(...args: rt.KeywordsByCount<{ window: wx.Window; onMessages: unknown }, ['window', 'onMessages']>);
  static HasElement(name: string): boolean;
  static HasElement(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  static CloseAll(waitMilliseconds: number): void;
  static CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  Open(uri: string, proxy: string): void;
  Open(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): void;
  Open(...none: never): void;
  Open(...none: never): void;
  Open<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): void;
  Close(waitMilliseconds: number): void;
  Close(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  NextMessage(waitMilliseconds: number): [string, number, string, string, string] | null;
  NextMessage(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): [string, number, string, string, string] | null;
  SetPlaying(playing: boolean | 0 | 1): void;
  SetPlaying(...args: rt.Keywords<{ playing: boolean | 0 | 1 }, ['playing']>): void;
  Seek(milliseconds: number, rate: number): void;
  Seek(...args: rt.Keywords<{ milliseconds: number; rate: number }, ['milliseconds', 'rate']>): void;
  Seek(...none: never): void;
  Seek(...none: never): void;
  Seek<A extends unknown[]>(...args: rt.Explained<A, { milliseconds: number; rate: number }, ['milliseconds', 'rate']>): void;
  SetVolume(volume: number): void;
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): void;
  GetPosition(): number;
  GetDuration(): number;
  GetFrameDuration(): number;
  GetBytesTotal(): number;
  GetBytesReceived(): number;
  IsSeekable(): boolean;
  HasDecoder(): boolean;
  HasSound(): boolean;
  GetVideoSize(): rt.Size;
  SetArea(area: rt.RectLike | rt.NumberArray): void;
  SetArea(...args: rt.Keywords<{ area: rt.RectLike | rt.NumberArray }, ['area']>): void;
  Snapshot(): wx.Image;
}
export interface Playbin {
  HasElement(name: string): boolean;
  HasElement(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  CloseAll(waitMilliseconds: number): void;
  CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
}

