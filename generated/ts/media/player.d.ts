// Generated from swig/interfaces/media/internal/player.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** A file, an address or bytes, which is decoded for a Player. Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
export declare class PlayerMedia extends rt.Wrapper {
  private readonly $PlayerMedia;
  /** A file, an address or bytes, which is decoded for a Player. Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  constructor(player: wx.Player, location: string, proxy: string, headers: readonly (readonly [string, string])[]);
  /** A file, an address or bytes, which is decoded for a Player. Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  constructor(player: wx.Player, size: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A file, an address or bytes, which is decoded for a Player. Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ player: wx.Player; location: string; proxy: string; headers: readonly (readonly [string, string])[] }, ['player', 'location', 'proxy', 'headers']> | rt.KeywordsByCount<{ player: wx.Player; size: number }, ['player', 'size']>>);
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetId(): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Supply(offset: number, bytes: Uint8Array): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Supply(...args: rt.Keywords<{ offset: number; bytes: Uint8Array }, ['offset', 'bytes']>): void;
  Supply(...none: never): void;
  Supply(...none: never): void;
  Supply<A extends unknown[]>(...args: rt.Explained<A, { offset: number; bytes: Uint8Array }, ['offset', 'bytes']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Measure(maySeek: boolean | 0 | 1): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Measure(...args: rt.Keywords<{ maySeek: boolean | 0 | 1 }, ['maySeek']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetBytesTotal(): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetBytesReceived(): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  RefusesRanges(): boolean;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  ReadFetched(offset: number, count: number): Uint8Array;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  ReadFetched(...args: rt.Keywords<{ offset: number; count: number }, ['offset', 'count']>): Uint8Array;
  ReadFetched(...none: never): Uint8Array;
  ReadFetched(...none: never): Uint8Array;
  ReadFetched<A extends unknown[]>(...args: rt.Explained<A, { offset: number; count: number }, ['offset', 'count']>): Uint8Array;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  ForgetFetched(): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetActivity(): number;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  HasDecoder(): boolean;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetDuration(): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetOrigin(): number;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  IsPaced(): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  CanDemuxerSeek(): boolean;
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  DoesDecoderTrimSound(): boolean;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetTracks(): ([number, string, string, boolean, ([string, string])[]])[];
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetChapters(): ([string, number, number])[];
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetTags(ofStream: boolean | 0 | 1): ([string, string])[];
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetTags(...args: rt.Keywords<{ ofStream: boolean | 0 | 1 }, ['ofStream']>): ([string, string])[];
  /** Works only on Linux, and throws NotImplementedError elsewhere. */
  GetCover(): Uint8Array;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Choose(kind: number, index: number): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Choose(...args: rt.Keywords<{ kind: number; index: number }, ['kind', 'index']>): void;
  Choose(...none: never): void;
  Choose(...none: never): void;
  Choose<A extends unknown[]>(...args: rt.Explained<A, { kind: number; index: number }, ['kind', 'index']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetCues(cues: readonly (readonly [number, number, string])[]): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetCues(...args: rt.Keywords<{ cues: readonly (readonly [number, number, string])[] }, ['cues']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Trim(padding: number, length: number): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Trim(...args: rt.Keywords<{ padding: number; length: number }, ['padding', 'length']>): void;
  Trim(...none: never): void;
  Trim(...none: never): void;
  Trim<A extends unknown[]>(...args: rt.Explained<A, { padding: number; length: number }, ['padding', 'length']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  DistrustSeeks(): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  PlaceTrack(kind: number, start: number): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  PlaceTrack(...args: rt.Keywords<{ kind: number; start: number }, ['kind', 'start']>): void;
  PlaceTrack(...none: never): void;
  PlaceTrack(...none: never): void;
  PlaceTrack<A extends unknown[]>(...args: rt.Explained<A, { kind: number; start: number }, ['kind', 'start']>): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetShape(quarterTurns: number, pixelAspect: number): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere. */
  SetShape(...args: rt.Keywords<{ quarterTurns: number; pixelAspect: number }, ['quarterTurns', 'pixelAspect']>): void;
  SetShape(...none: never): void;
  SetShape(...none: never): void;
  SetShape<A extends unknown[]>(...args: rt.Explained<A, { quarterTurns: number; pixelAspect: number }, ['quarterTurns', 'pixelAspect']>): void;
}

/** Plays media, and shows the picture in a window. Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
export declare class Player extends rt.Wrapper {
  private readonly $Player;
  /** Plays media, and shows the picture in a window. Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  constructor(window: wx.Window, onMessages: unknown, onTap: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Plays media, and shows the picture in a window. Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  constructor(...args: rt.KeywordsByCount<{ window: wx.Window; onMessages: unknown; onTap: unknown }, ['window', 'onMessages', 'onTap']>);
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  static HasComponent(name: string): boolean;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  static HasComponent(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  static GetAudioDevices(): ([string, string, boolean])[];
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  static CloseAll(waitMilliseconds: number): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  static CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Close(waitMilliseconds: number): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Close(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  NextMessage(waitMilliseconds: number): [number, string, number, string, string, string] | null;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  NextMessage(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): [number, string, number, string, string, string] | null;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Seek(media: wx.PlayerMedia, position: number, rate: number): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Seek(...args: rt.Keywords<{ media: wx.PlayerMedia; position: number; rate: number }, ['media', 'position', 'rate']>): void;
  Seek(...none: never): void;
  Seek(...none: never): void;
  Seek<A extends unknown[]>(...args: rt.Explained<A, { media: wx.PlayerMedia; position: number; rate: number }, ['media', 'position', 'rate']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetNext(media: wx.PlayerMedia | null): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetNext(...args: rt.Keywords<{ media: wx.PlayerMedia | null }, ['media']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetPlaying(playing: boolean | 0 | 1): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetPlaying(...args: rt.Keywords<{ playing: boolean | 0 | 1 }, ['playing']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetVolume(volume: number): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetVolume(...args: rt.Keywords<{ volume: number }, ['volume']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetAudioDevice(id: string): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetAudioDevice(...args: rt.Keywords<{ id: string }, ['id']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetPosition(media: wx.PlayerMedia): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetPosition(...args: rt.Keywords<{ media: wx.PlayerMedia }, ['media']>): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetFrameDuration(): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetVideoSize(): rt.Size;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetArea(area: rt.RectLike | rt.NumberArray): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  SetArea(...args: rt.Keywords<{ area: rt.RectLike | rt.NumberArray }, ['area']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Snapshot(): wx.Image;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  Clear(): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TapFrames(isOpen: boolean | 0 | 1): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TapFrames(...args: rt.Keywords<{ isOpen: boolean | 0 | 1 }, ['isOpen']>): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TapSound(isOpen: boolean | 0 | 1): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TapSound(...args: rt.Keywords<{ isOpen: boolean | 0 | 1 }, ['isOpen']>): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetFrameOnShow(): number;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TakeFrame(after: number): [number, number, number, number] | null;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TakeFrame(...args: rt.Keywords<{ after: number }, ['after']>): [number, number, number, number] | null;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TakeSound(after: number): [number, number, number, number, number] | null;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  TakeSound(...args: rt.Keywords<{ after: number }, ['after']>): [number, number, number, number, number] | null;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  CopyFrame(pixels: Uint8Array, width: number, height: number, format: string): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  CopyFrame(...args: rt.Keywords<{ pixels: Uint8Array; width: number; height: number; format: string }, ['pixels', 'width', 'height', 'format']>): void;
  CopyFrame(...none: never): void;
  CopyFrame(...none: never): void;
  CopyFrame<A extends unknown[]>(...args: rt.Explained<A, { pixels: Uint8Array; width: number; height: number; format: string }, ['pixels', 'width', 'height', 'format']>): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  CopySound(samples: Uint8Array): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  CopySound(...args: rt.Keywords<{ samples: Uint8Array }, ['samples']>): void;
}
export interface Player {
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  HasComponent(name: string): boolean;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  HasComponent(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  GetAudioDevices(): ([string, string, boolean])[];
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  CloseAll(waitMilliseconds: number): void;
  /** Works only on Linux and Windows, and throws NotImplementedError elsewhere. */
  CloseAll(...args: rt.Keywords<{ waitMilliseconds: number }, ['waitMilliseconds']>): void;
}

