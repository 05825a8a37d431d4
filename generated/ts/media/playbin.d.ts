// Generated from swig/interfaces/media/internal/playbin.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** A GStreamer playbin that shows its picture in a window. Works only on Linux, and throws NotImplementedError elsewhere. */
export declare class Playbin extends rt.Wrapper {
  private readonly $Playbin;
  /** A GStreamer playbin that shows its picture in a window. Works only on Linux, and throws NotImplementedError elsewhere. */
  constructor(window: wx.Window, onMessages: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A GStreamer playbin that shows its picture in a window. Works only on Linux, and throws NotImplementedError elsewhere. */
  constructor(...args: rt.KeywordsByCount<{ window: wx.Window; onMessages: unknown }, ['window', 'onMessages']>);
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  static HasElement(name: string): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  static HasElement(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  static CloseAll(waitMilliseconds: number): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  static CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  Open(uri: string, proxy: string): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  Open(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): void;
  Open(...none: never): void;
  Open(...none: never): void;
  Open<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  Close(waitMilliseconds: number): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  Close(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  NextMessage(waitMilliseconds: number): [string, number, string, string, string] | null;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  NextMessage(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): [string, number, string, string, string] | null;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  SetPlaying(playing: boolean | 0 | 1): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  SetPlaying(...args: rt.Keywords<{ playing: boolean | 0 | 1 }, ['playing']>): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  Seek(milliseconds: number, rate: number): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  Seek(...args: rt.Keywords<{ milliseconds: number; rate: number }, ['milliseconds', 'rate']>): void;
  Seek(...none: never): void;
  Seek(...none: never): void;
  Seek<A extends unknown[]>(...args: rt.Explained<A, { milliseconds: number; rate: number }, ['milliseconds', 'rate']>): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  SetVolume(volume: number): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetPosition(): number;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetDuration(): number;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetFrameDuration(): number;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetBytesTotal(): number;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetBytesReceived(): number;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  IsSeekable(): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  HasDecoder(): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  HasSound(): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetVideoSize(): rt.Size;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  SetArea(area: rt.RectLike | rt.NumberArray): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  SetArea(...args: rt.Keywords<{ area: rt.RectLike | rt.NumberArray }, ['area']>): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  Snapshot(): wx.Image;
}
export interface Playbin {
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  HasElement(name: string): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  HasElement(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  CloseAll(waitMilliseconds: number): void;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
}

