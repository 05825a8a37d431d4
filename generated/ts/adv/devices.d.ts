// Generated from swig/interfaces/adv/devices.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from '../../../src/core/index.js';

export declare const SOUND_ASYNC: number;
export declare const SOUND_LOOP: number;
export declare const SOUND_SYNC: number;
export declare const USE_JOYSTICK: number;

/** A short WAV sound. On Linux wx plays it through OSS or SDL, whichever it was built with.
 * @see https://docs.wxwidgets.org/3.2/classwx_sound.html */
export declare class Sound extends Object {
  private readonly $Sound;
  constructor();
  constructor(fileName: string);
  constructor(...args: rt.Keywords<{ fileName: string }, ['fileName']>);
  static Stop(): void;
  static PlaySound(filename: string, flags?: number): boolean;
  static PlaySound(...args: rt.Keywords<{ filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  static PlaySound(...none: never): boolean;
  static PlaySound(...none: never): boolean;
  static PlaySound<A extends unknown[]>(...args: rt.Explained<A, { filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  Create(fileName: string): boolean;
  Create(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  IsOk(): boolean;
  Play(flags?: number): boolean;
  Play(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  CreateFromData(data: Uint8Array): boolean;
  CreateFromData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): boolean;
}
export interface Sound {
  Stop(): void;
  PlaySound(filename: string, flags?: number): boolean;
  PlaySound(...args: rt.Keywords<{ filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  PlaySound(...none: never): boolean;
  PlaySound(...none: never): boolean;
  PlaySound<A extends unknown[]>(...args: rt.Explained<A, { filename: string; flags?: number }, ['filename', 'flags']>): boolean;
}

/** A game controller, to poll or to get events from.
 * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html */
export declare class Joystick extends Object {
  private readonly $Joystick;
  constructor(joystick?: number);
  constructor(...args: rt.Keywords<{ joystick?: number }, ['joystick']>);
  static GetNumberJoysticks(): number;
  GetButtonState(): number;
  GetButtonState(id: number): boolean;
  GetButtonState(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  GetManufacturerId(): number;
  GetMovementThreshold(): number;
  GetNumberAxes(): number;
  GetNumberButtons(): number;
  GetPOVCTSPosition(): number;
  GetPOVPosition(): number;
  GetPollingMax(): number;
  GetPollingMin(): number;
  GetPosition(): rt.Point;
  GetPosition(axis: number): number;
  GetPosition(...args: rt.Keywords<{ axis: number }, ['axis']>): number;
  GetProductId(): number;
  GetProductName(): string;
  GetRudderMax(): number;
  GetRudderMin(): number;
  GetRudderPosition(): number;
  GetUMax(): number;
  GetUMin(): number;
  GetUPosition(): number;
  GetVMax(): number;
  GetVMin(): number;
  GetVPosition(): number;
  GetXMax(): number;
  GetXMin(): number;
  GetYMax(): number;
  GetYMin(): number;
  GetZMax(): number;
  GetZMin(): number;
  GetZPosition(): number;
  HasPOV(): boolean;
  HasPOV4Dir(): boolean;
  HasPOVCTS(): boolean;
  HasRudder(): boolean;
  HasU(): boolean;
  HasV(): boolean;
  HasZ(): boolean;
  IsOk(): boolean;
  ReleaseCapture(): boolean;
  SetMovementThreshold(threshold: number): void;
  SetMovementThreshold(...args: rt.Keywords<{ threshold: number }, ['threshold']>): void;
  GetMaxAxes(): number;
  GetMaxButtons(): number;
  SetCapture(win: wx.Window, pollingFreq?: number): boolean;
  SetCapture(...args: rt.Keywords<{ win: wx.Window; pollingFreq?: number }, ['win', 'pollingFreq']>): boolean;
  SetCapture(...none: never): boolean;
  SetCapture(...none: never): boolean;
  SetCapture<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; pollingFreq?: number }, ['win', 'pollingFreq']>): boolean;
  get ButtonState(): number;
  get ManufacturerId(): number;
  get MaxAxes(): number;
  get MaxButtons(): number;
  get MovementThreshold(): number;
  set MovementThreshold(value: number);
  get NumberAxes(): number;
  get NumberButtons(): number;
  get POVCTSPosition(): number;
  get POVPosition(): number;
  get PollingMax(): number;
  get PollingMin(): number;
  get Position(): rt.Point;
  get ProductId(): number;
  get ProductName(): string;
  get RudderMax(): number;
  get RudderMin(): number;
  get RudderPosition(): number;
  get UMax(): number;
  get UMin(): number;
  get UPosition(): number;
  get VMax(): number;
  get VMin(): number;
  get VPosition(): number;
  get XMax(): number;
  get XMin(): number;
  get YMax(): number;
  get YMin(): number;
  get ZMax(): number;
  get ZMin(): number;
  get ZPosition(): number;
}
export interface Joystick {
  GetNumberJoysticks(): number;
}

