// Generated from swig/interfaces/internal/playbin.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(19);


/** A GStreamer playbin that shows its picture in a window. */
export class Playbin extends rt.Wrapper {
  declare private readonly $Playbin: never;
  constructor(window: wx.Window, onMessages: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ window: wx.Window; onMessages: unknown }, ['window', 'onMessages']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static HasElement(name: string): boolean;
  static HasElement(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  static HasElement(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Playbin.HasElement', ['bool name:string'], { static: true })(this, a); }
  static CloseAll(waitMilliseconds: number): void;
  static CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  static CloseAll(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Playbin.CloseAll', ['void waitMilliseconds:int'], { static: true })(this, a); }
  // The bundle defers the rest of Playbin.
  Open(uri: string, proxy: string): void;
  Open(...args: rt.Keywords<{ uri: string; proxy: string }, ['uri', 'proxy']>): void;
  Open(...none: never): void;
  Open(...none: never): void;
  Open<A extends unknown[]>(...args: rt.Explained<A, { uri: string; proxy: string }, ['uri', 'proxy']>): void;
  Open(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Playbin.Open', ['void uri:string proxy:string'])(this, a); }
  Close(waitMilliseconds: number): void;
  Close(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  Close(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Playbin.Close', ['void waitMilliseconds:int'])(this, a); }
  NextMessage(waitMilliseconds: number): [string, number, string, string, string] | null;
  NextMessage(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): [string, number, string, string, string] | null;
  NextMessage(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Playbin.NextMessage', ['[string,int,string,string,string]? waitMilliseconds:int'])(this, a); }
  SetPlaying(playing: boolean | 0 | 1): void;
  SetPlaying(...args: rt.Keywords<{ playing: boolean | 0 | 1 }, ['playing']>): void;
  SetPlaying(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Playbin.SetPlaying', ['void playing:bool'])(this, a); }
  Seek(milliseconds: number, rate: number): void;
  Seek(...args: rt.Keywords<{ milliseconds: number; rate: number }, ['milliseconds', 'rate']>): void;
  Seek(...none: never): void;
  Seek(...none: never): void;
  Seek<A extends unknown[]>(...args: rt.Explained<A, { milliseconds: number; rate: number }, ['milliseconds', 'rate']>): void;
  Seek(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Playbin.Seek', ['void milliseconds:double rate:double'])(this, a); }
  SetVolume(volume: number): void;
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): void;
  SetVolume(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Playbin.SetVolume', ['void volume:double'])(this, a); }
  GetPosition(): number;
  GetPosition(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Playbin.GetPosition', ['double'])(this, a); }
  GetDuration(): number;
  GetDuration(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Playbin.GetDuration', ['double'])(this, a); }
  GetFrameDuration(): number;
  GetFrameDuration(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Playbin.GetFrameDuration', ['double'])(this, a); }
  GetBytesTotal(): number;
  GetBytesTotal(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Playbin.GetBytesTotal', ['double'])(this, a); }
  GetBytesReceived(): number;
  GetBytesReceived(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Playbin.GetBytesReceived', ['double'])(this, a); }
  IsSeekable(): boolean;
  IsSeekable(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Playbin.IsSeekable', ['bool'])(this, a); }
  HasDecoder(): boolean;
  HasDecoder(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Playbin.HasDecoder', ['bool'])(this, a); }
  HasSound(): boolean;
  HasSound(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Playbin.HasSound', ['bool'])(this, a); }
  GetVideoSize(): rt.Size;
  GetVideoSize(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Playbin.GetVideoSize', ['Size'])(this, a); }
  SetArea(area: rt.RectLike | rt.NumberArray): void;
  SetArea(...args: rt.Keywords<{ area: rt.RectLike | rt.NumberArray }, ['area']>): void;
  SetArea(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Playbin.SetArea', ['void area:Rect'])(this, a); }
  Snapshot(): wx.Image;
  Snapshot(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Playbin.Snapshot', ['Image'])(this, a); }
}
rt.define(Playbin, 'Playbin', () => ({ constructors: ['void window:Window onMessages:value'], virtuals: [] }));
export interface Playbin {
  HasElement(name: string): boolean;
  HasElement(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  CloseAll(waitMilliseconds: number): void;
  CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
}

