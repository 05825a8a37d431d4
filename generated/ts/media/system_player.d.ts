// Generated from swig/interfaces/media/internal/system_player.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** A file in a DirectShow filter graph or an MCI device, with its picture in a window. Works only on Windows, and throws NotImplementedError elsewhere. */
export declare class SystemPlayer extends rt.Wrapper {
  private readonly $SystemPlayer;
  /** A file in a DirectShow filter graph or an MCI device, with its picture in a window. Works only on Windows, and throws NotImplementedError elsewhere. */
  constructor(window: wx.Window, isMci: boolean | 0 | 1, onNews: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A file in a DirectShow filter graph or an MCI device, with its picture in a window. Works only on Windows, and throws NotImplementedError elsewhere. */
  constructor(...args: rt.KeywordsByCount<{ window: wx.Window; isMci: boolean | 0 | 1; onNews: unknown }, ['window', 'isMci', 'onNews']>);
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  static HasControlOf(backendName: string): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  static HasControlOf(...args: rt.Keywords<{ backendName: string }, ['backendName']>): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Open(path: string): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Open(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Close(): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Play(from: number | null): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Play(...args: rt.Keywords<{ from: number | null }, ['from']>): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Hold(at: number | null): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Hold(...args: rt.Keywords<{ at: number | null }, ['at']>): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  HasEnded(): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  TakeProblem(): [string, string] | null;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  GetPosition(): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  GetDuration(): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  GetFrameDuration(): number;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  CanSeek(): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetVolume(volume: number): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetRate(rate: number): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetRate(...args: rt.Keywords<{ rate: number }, ['rate']>): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  GetVideoSize(): rt.Size;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetArea(area: rt.RectLike | rt.NumberArray): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetArea(...args: rt.Keywords<{ area: rt.RectLike | rt.NumberArray }, ['area']>): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  Snapshot(): wx.Image;
}
export interface SystemPlayer {
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  HasControlOf(backendName: string): boolean;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  HasControlOf(...args: rt.Keywords<{ backendName: string }, ['backendName']>): boolean;
}

