// Generated from swig/interfaces/adv/devices.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = rt.constants('devices');

export const SOUND_ASYNC: number = n[0]!;
export const SOUND_LOOP: number = n[1]!;
export const SOUND_SYNC: number = n[2]!;
export const USE_JOYSTICK: number = n[3]!;

/** A short WAV sound. On Linux wx plays it through OSS or SDL, whichever it was built with.
 * @see https://docs.wxwidgets.org/3.2/classwx_sound.html */
export class Sound extends Object {
  declare private readonly $Sound: never;
  constructor();
  constructor(fileName: string);
  constructor(...args: rt.Keywords<{ fileName: string }, ['fileName']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Stop(): void;
  static Stop(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Sound.Stop', ['void'], { static: true })(this, a); }
  static PlaySound(filename: string, flags?: number): boolean;
  static PlaySound(...args: rt.Keywords<{ filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  static PlaySound(...none: never): boolean;
  static PlaySound(...none: never): boolean;
  static PlaySound<A extends unknown[]>(...args: rt.Explained<A, { filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  static PlaySound(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Sound.PlaySound', ['bool filename:string flags=uint'], { static: true })(this, a); }
  // The bundle defers the rest of Sound.
  Create(fileName: string): boolean;
  Create(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  Create(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Sound.Create', ['bool fileName:string'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Sound.IsOk', ['bool'])(this, a); }
  Play(flags?: number): boolean;
  Play(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
  Play(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Sound.Play', ['bool flags=uint'])(this, a); }
  CreateFromData(data: Uint8Array): boolean;
  CreateFromData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): boolean;
  CreateFromData(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Sound.CreateFromData', ['bool data:bytes'])(this, a); }
}
rt.define(Sound, 'Sound', () => ({ constructors: ['void', 'void fileName:string'], virtuals: [] }));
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
export class Joystick extends Object {
  declare private readonly $Joystick: never;
  constructor(joystick?: number);
  constructor(...args: rt.Keywords<{ joystick?: number }, ['joystick']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetNumberJoysticks(): number;
  static GetNumberJoysticks(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Joystick.GetNumberJoysticks', ['int'], { static: true })(this, a); }
  // The bundle defers the rest of Joystick.
  GetButtonState(): number;
  GetButtonState(id: number): boolean;
  GetButtonState(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  GetButtonState(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Joystick.GetButtonState', ['int', 'bool id:uint'])(this, a); }
  GetManufacturerId(): number;
  GetManufacturerId(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Joystick.GetManufacturerId', ['int'])(this, a); }
  GetMovementThreshold(): number;
  GetMovementThreshold(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Joystick.GetMovementThreshold', ['int'])(this, a); }
  GetNumberAxes(): number;
  GetNumberAxes(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Joystick.GetNumberAxes', ['int'])(this, a); }
  GetNumberButtons(): number;
  GetNumberButtons(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Joystick.GetNumberButtons', ['int'])(this, a); }
  GetPOVCTSPosition(): number;
  GetPOVCTSPosition(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Joystick.GetPOVCTSPosition', ['int'])(this, a); }
  GetPOVPosition(): number;
  GetPOVPosition(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Joystick.GetPOVPosition', ['int'])(this, a); }
  GetPollingMax(): number;
  GetPollingMax(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Joystick.GetPollingMax', ['int'])(this, a); }
  GetPollingMin(): number;
  GetPollingMin(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Joystick.GetPollingMin', ['int'])(this, a); }
  GetPosition(): rt.Point;
  GetPosition(axis: number): number;
  GetPosition(...args: rt.Keywords<{ axis: number }, ['axis']>): number;
  GetPosition(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Joystick.GetPosition', ['Point', 'int axis:uint'])(this, a); }
  GetProductId(): number;
  GetProductId(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Joystick.GetProductId', ['int'])(this, a); }
  GetProductName(): string;
  GetProductName(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Joystick.GetProductName', ['string'])(this, a); }
  GetRudderMax(): number;
  GetRudderMax(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Joystick.GetRudderMax', ['int'])(this, a); }
  GetRudderMin(): number;
  GetRudderMin(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Joystick.GetRudderMin', ['int'])(this, a); }
  GetRudderPosition(): number;
  GetRudderPosition(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Joystick.GetRudderPosition', ['int'])(this, a); }
  GetUMax(): number;
  GetUMax(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Joystick.GetUMax', ['int'])(this, a); }
  GetUMin(): number;
  GetUMin(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Joystick.GetUMin', ['int'])(this, a); }
  GetUPosition(): number;
  GetUPosition(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Joystick.GetUPosition', ['int'])(this, a); }
  GetVMax(): number;
  GetVMax(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Joystick.GetVMax', ['int'])(this, a); }
  GetVMin(): number;
  GetVMin(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Joystick.GetVMin', ['int'])(this, a); }
  GetVPosition(): number;
  GetVPosition(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Joystick.GetVPosition', ['int'])(this, a); }
  GetXMax(): number;
  GetXMax(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Joystick.GetXMax', ['int'])(this, a); }
  GetXMin(): number;
  GetXMin(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Joystick.GetXMin', ['int'])(this, a); }
  GetYMax(): number;
  GetYMax(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Joystick.GetYMax', ['int'])(this, a); }
  GetYMin(): number;
  GetYMin(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Joystick.GetYMin', ['int'])(this, a); }
  GetZMax(): number;
  GetZMax(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Joystick.GetZMax', ['int'])(this, a); }
  GetZMin(): number;
  GetZMin(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Joystick.GetZMin', ['int'])(this, a); }
  GetZPosition(): number;
  GetZPosition(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Joystick.GetZPosition', ['int'])(this, a); }
  HasPOV(): boolean;
  HasPOV(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Joystick.HasPOV', ['bool'])(this, a); }
  HasPOV4Dir(): boolean;
  HasPOV4Dir(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Joystick.HasPOV4Dir', ['bool'])(this, a); }
  HasPOVCTS(): boolean;
  HasPOVCTS(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Joystick.HasPOVCTS', ['bool'])(this, a); }
  HasRudder(): boolean;
  HasRudder(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Joystick.HasRudder', ['bool'])(this, a); }
  HasU(): boolean;
  HasU(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Joystick.HasU', ['bool'])(this, a); }
  HasV(): boolean;
  HasV(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Joystick.HasV', ['bool'])(this, a); }
  HasZ(): boolean;
  HasZ(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Joystick.HasZ', ['bool'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Joystick.IsOk', ['bool'])(this, a); }
  ReleaseCapture(): boolean;
  ReleaseCapture(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Joystick.ReleaseCapture', ['bool'])(this, a); }
  SetMovementThreshold(threshold: number): void;
  SetMovementThreshold(...args: rt.Keywords<{ threshold: number }, ['threshold']>): void;
  SetMovementThreshold(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Joystick.SetMovementThreshold', ['void threshold:int'])(this, a); }
  GetMaxAxes(): number;
  GetMaxAxes(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Joystick.GetMaxAxes', ['int'])(this, a); }
  GetMaxButtons(): number;
  GetMaxButtons(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Joystick.GetMaxButtons', ['int'])(this, a); }
  SetCapture(win: wx.Window, pollingFreq?: number): boolean;
  SetCapture(...args: rt.Keywords<{ win: wx.Window; pollingFreq?: number }, ['win', 'pollingFreq']>): boolean;
  SetCapture(...none: never): boolean;
  SetCapture(...none: never): boolean;
  SetCapture<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; pollingFreq?: number }, ['win', 'pollingFreq']>): boolean;
  SetCapture(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Joystick.SetCapture', ['bool win:Window pollingFreq=int'])(this, a); }
  get ButtonState(): number { return this.GetButtonState(); }
  get ManufacturerId(): number { return this.GetManufacturerId(); }
  get MaxAxes(): number { return this.GetMaxAxes(); }
  get MaxButtons(): number { return this.GetMaxButtons(); }
  get MovementThreshold(): number { return this.GetMovementThreshold(); }
  set MovementThreshold(value: number) { this.SetMovementThreshold(value as never); }
  get NumberAxes(): number { return this.GetNumberAxes(); }
  get NumberButtons(): number { return this.GetNumberButtons(); }
  get POVCTSPosition(): number { return this.GetPOVCTSPosition(); }
  get POVPosition(): number { return this.GetPOVPosition(); }
  get PollingMax(): number { return this.GetPollingMax(); }
  get PollingMin(): number { return this.GetPollingMin(); }
  get Position(): rt.Point { return this.GetPosition(); }
  get ProductId(): number { return this.GetProductId(); }
  get ProductName(): string { return this.GetProductName(); }
  get RudderMax(): number { return this.GetRudderMax(); }
  get RudderMin(): number { return this.GetRudderMin(); }
  get RudderPosition(): number { return this.GetRudderPosition(); }
  get UMax(): number { return this.GetUMax(); }
  get UMin(): number { return this.GetUMin(); }
  get UPosition(): number { return this.GetUPosition(); }
  get VMax(): number { return this.GetVMax(); }
  get VMin(): number { return this.GetVMin(); }
  get VPosition(): number { return this.GetVPosition(); }
  get XMax(): number { return this.GetXMax(); }
  get XMin(): number { return this.GetXMin(); }
  get YMax(): number { return this.GetYMax(); }
  get YMin(): number { return this.GetYMin(); }
  get ZMax(): number { return this.GetZMax(); }
  get ZMin(): number { return this.GetZMin(); }
  get ZPosition(): number { return this.GetZPosition(); }
}
rt.define(Joystick, 'Joystick', () => ({ constructors: ['void joystick=int'], virtuals: [] }));
export interface Joystick {
  GetNumberJoysticks(): number;
}

