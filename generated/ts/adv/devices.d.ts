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
  /** A short WAV sound. On Linux wx plays it through OSS or SDL, whichever it was built with.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#accb80df0895b63e21404b2f4f997918f */
  constructor();
  /** A short WAV sound. On Linux wx plays it through OSS or SDL, whichever it was built with.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a4600f58647b99e6c43a2875031b47f04 */
  constructor(fileName: string);
  /** A short WAV sound. On Linux wx plays it through OSS or SDL, whichever it was built with.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a4600f58647b99e6c43a2875031b47f04 */
  constructor(...args: rt.Keywords<{ fileName: string }, ['fileName']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a0999a172494bdd3e73b6e3420e9e4637 */
  static Stop(): void;
  /** Silent on Debian without `/dev/dsp`; use a `MediaCtrl` there. Windows plays one sound at a time.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a00fbfa024e5a40764553315fc731bb9f */
  static PlaySound(filename: string, flags?: number): boolean;
  /** Silent on Debian without `/dev/dsp`; use a `MediaCtrl` there. Windows plays one sound at a time.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a00fbfa024e5a40764553315fc731bb9f */
  static PlaySound(...args: rt.Keywords<{ filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  static PlaySound(...none: never): boolean;
  static PlaySound(...none: never): boolean;
  static PlaySound<A extends unknown[]>(...args: rt.Explained<A, { filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sound.html#af7960d776660e98afcbf6da228e300f1 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sound.html#aef8cb7594ef4df2e3a5f88c0091c1f63 */
  Create(fileName: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sound.html#aef8cb7594ef4df2e3a5f88c0091c1f63 */
  Create(...args: rt.Keywords<{ fileName: string }, ['fileName']>): boolean;
  /** Takes the bytes of a WAV file; false if they are not one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a7a01fcce73156df637f311919550bd6d */
  CreateFromData(data: Uint8Array): boolean;
  /** Takes the bytes of a WAV file; false if they are not one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a7a01fcce73156df637f311919550bd6d */
  CreateFromData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): boolean;
  /** Silent on Debian without `/dev/dsp`; use a `MediaCtrl` there. Windows plays one sound at a time.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a1da7b1888a2c648091b9a013365a54fa */
  Play(flags?: number): boolean;
  /** Silent on Debian without `/dev/dsp`; use a `MediaCtrl` there. Windows plays one sound at a time.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a1da7b1888a2c648091b9a013365a54fa */
  Play(...args: rt.Keywords<{ flags?: number }, ['flags']>): boolean;
}
export interface Sound {
  /** @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a0999a172494bdd3e73b6e3420e9e4637 */
  Stop(): void;
  /** Silent on Debian without `/dev/dsp`; use a `MediaCtrl` there. Windows plays one sound at a time.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a00fbfa024e5a40764553315fc731bb9f */
  PlaySound(filename: string, flags?: number): boolean;
  /** Silent on Debian without `/dev/dsp`; use a `MediaCtrl` there. Windows plays one sound at a time.
   * @see https://docs.wxwidgets.org/3.2/classwx_sound.html#a00fbfa024e5a40764553315fc731bb9f */
  PlaySound(...args: rt.Keywords<{ filename: string; flags?: number }, ['filename', 'flags']>): boolean;
  PlaySound(...none: never): boolean;
  PlaySound(...none: never): boolean;
  PlaySound<A extends unknown[]>(...args: rt.Explained<A, { filename: string; flags?: number }, ['filename', 'flags']>): boolean;
}

/** A game controller, to poll or to get events from.
 * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html */
export declare class Joystick extends Object {
  private readonly $Joystick;
  /** A game controller, to poll or to get events from.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a1edf7ce57b38477b8840285a8715d45a */
  constructor(joystick?: number);
  /** A game controller, to poll or to get events from.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a1edf7ce57b38477b8840285a8715d45a */
  constructor(...args: rt.Keywords<{ joystick?: number }, ['joystick']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a9a8af1fbf95a8b0f8d5559a1cd27ba02 */
  static GetNumberJoysticks(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a22a958c150850afa7d5edee889a0ceb9 */
  GetButtonState(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#afe2ac3a9679b64250b2d20b8e47d67ed */
  GetButtonState(id: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#afe2ac3a9679b64250b2d20b8e47d67ed */
  GetButtonState(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a881188cc3f63067a31db76ce255fdafd */
  GetManufacturerId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a643efa4064b88fc0607bbc1fecc86994 */
  GetMovementThreshold(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a56a2905023dcb4772c3c1465a8a13500 */
  GetNumberAxes(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#af45098f9c35be34a3742c705bc4dbcb2 */
  GetNumberButtons(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a9e90c0053ea90117c3abd689e7155f62 */
  GetPOVCTSPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#adfe343326b51ec06bb4dfe0427accc80 */
  GetPOVPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a3dd6754231387e99be8beb24b2bb378e */
  GetPollingMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a791199441c9ff589586e2143893355a3 */
  GetPollingMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a6d54df2f03f679cde7226bf12eb41ad1 */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a90a6c1053f599844d50fef4068b05c7e */
  GetPosition(axis: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a90a6c1053f599844d50fef4068b05c7e */
  GetPosition(...args: rt.Keywords<{ axis: number }, ['axis']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a8b8e7c74107c0f2c28295094f36aed3e */
  GetProductId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#aacd04da4adf8574e508ebab3d733f0a6 */
  GetProductName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a1a6bca61065c7b0971197235bd57eb8f */
  GetRudderMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a1b7b6fef1e5cb3772be4b6fcfc0231d0 */
  GetRudderMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a32d3ecbd88abf11ab9fab9949de64fa1 */
  GetRudderPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a4966e95513c93807b2d31c7882dce3ab */
  GetUMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a754b1137f7d4c5489c8c0f164661c90c */
  GetUMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a7070c8461b841d500837bccd601dfe99 */
  GetUPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#ad38993d09cb5fff5e375e0b99753c631 */
  GetVMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#ada3d161391c6aea8d7b934587f200fea */
  GetVMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a55df92794e92aac5e485c49e7f4e3ae0 */
  GetVPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a5e923f3d69b47e7d418e4cdbe66b8159 */
  GetXMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#af8d6d10bdba174bcf693278e64b2159c */
  GetXMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a7e6d5ee46a9543e9c3dc90d2b08f4288 */
  GetYMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a003442325a7625d3fe6245ecea02a78d */
  GetYMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a04996504c6152dfc1e1c5e941681a847 */
  GetZMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a8d780476087f73eb03a3d417a95adf19 */
  GetZMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#afca60739797fc0c54cdba5039eb38e73 */
  GetZPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#ac4df513819ebcc418602c180277abdb7 */
  HasPOV(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#ad10525ff0a87461e40a1e5ab27113ff1 */
  HasPOV4Dir(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a7e81695646f177c8982a74db82285a0b */
  HasPOVCTS(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a01b67bfce966fd52acd5a951525ff0b9 */
  HasRudder(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a94ac4cf931893e0b35cee2494e465c90 */
  HasU(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a01d78a2b6e81755111114b7065d2d615 */
  HasV(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#aecd990a9fd7604716732d1a00ca2b99b */
  HasZ(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a7c2296fe9f64b1f4db3ffd4a0d5305cd */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a8932a9f532d7c785a47ff7a37b3b6767 */
  ReleaseCapture(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#add489d32cd2b1ff1c752297cc790c3db */
  SetMovementThreshold(threshold: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#add489d32cd2b1ff1c752297cc790c3db */
  SetMovementThreshold(...args: rt.Keywords<{ threshold: number }, ['threshold']>): void;
  /** The most that wx can handle, not what this device has.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html */
  GetMaxAxes(): number;
  /** The most that wx can handle, not what this device has.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html */
  GetMaxButtons(): number;
  /** The window gets the joystick's events until `ReleaseCapture`, or until it is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a274ee12cdcaac2a37ca63206e85d920c */
  SetCapture(win: wx.Window, pollingFreq?: number): boolean;
  /** The window gets the joystick's events until `ReleaseCapture`, or until it is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a274ee12cdcaac2a37ca63206e85d920c */
  SetCapture(...args: rt.Keywords<{ win: wx.Window; pollingFreq?: number }, ['win', 'pollingFreq']>): boolean;
  SetCapture(...none: never): boolean;
  SetCapture(...none: never): boolean;
  SetCapture<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window; pollingFreq?: number }, ['win', 'pollingFreq']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a22a958c150850afa7d5edee889a0ceb9 */
  get ButtonState(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a881188cc3f63067a31db76ce255fdafd */
  get ManufacturerId(): number;
  /** The most that wx can handle, not what this device has.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html */
  get MaxAxes(): number;
  /** The most that wx can handle, not what this device has.
   * @see https://docs.wxwidgets.org/3.2/classwx_joystick.html */
  get MaxButtons(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a643efa4064b88fc0607bbc1fecc86994 */
  get MovementThreshold(): number;
  set MovementThreshold(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a56a2905023dcb4772c3c1465a8a13500 */
  get NumberAxes(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#af45098f9c35be34a3742c705bc4dbcb2 */
  get NumberButtons(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a9e90c0053ea90117c3abd689e7155f62 */
  get POVCTSPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#adfe343326b51ec06bb4dfe0427accc80 */
  get POVPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a3dd6754231387e99be8beb24b2bb378e */
  get PollingMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a791199441c9ff589586e2143893355a3 */
  get PollingMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a6d54df2f03f679cde7226bf12eb41ad1 */
  get Position(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a8b8e7c74107c0f2c28295094f36aed3e */
  get ProductId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#aacd04da4adf8574e508ebab3d733f0a6 */
  get ProductName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a1a6bca61065c7b0971197235bd57eb8f */
  get RudderMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a1b7b6fef1e5cb3772be4b6fcfc0231d0 */
  get RudderMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a32d3ecbd88abf11ab9fab9949de64fa1 */
  get RudderPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a4966e95513c93807b2d31c7882dce3ab */
  get UMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a754b1137f7d4c5489c8c0f164661c90c */
  get UMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a7070c8461b841d500837bccd601dfe99 */
  get UPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#ad38993d09cb5fff5e375e0b99753c631 */
  get VMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#ada3d161391c6aea8d7b934587f200fea */
  get VMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a55df92794e92aac5e485c49e7f4e3ae0 */
  get VPosition(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a5e923f3d69b47e7d418e4cdbe66b8159 */
  get XMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#af8d6d10bdba174bcf693278e64b2159c */
  get XMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a7e6d5ee46a9543e9c3dc90d2b08f4288 */
  get YMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a003442325a7625d3fe6245ecea02a78d */
  get YMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a04996504c6152dfc1e1c5e941681a847 */
  get ZMax(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a8d780476087f73eb03a3d417a95adf19 */
  get ZMin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#afca60739797fc0c54cdba5039eb38e73 */
  get ZPosition(): number;
}
export interface Joystick {
  /** @see https://docs.wxwidgets.org/3.2/classwx_joystick.html#a9a8af1fbf95a8b0f8d5559a1cd27ba02 */
  GetNumberJoysticks(): number;
}

