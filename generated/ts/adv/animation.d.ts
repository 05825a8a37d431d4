// Generated from swig/interfaces/adv/animation.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from '../../../src/core/index.js';
import { Control } from '../../../src/core/index.js';

export declare enum AnimationType {
  ANIMATION_TYPE_INVALID,
  ANIMATION_TYPE_GIF,
  ANIMATION_TYPE_ANI,
  ANIMATION_TYPE_ANY,
}
export declare const ANIMATION_TYPE_INVALID = AnimationType.ANIMATION_TYPE_INVALID;
export declare const ANIMATION_TYPE_GIF = AnimationType.ANIMATION_TYPE_GIF;
export declare const ANIMATION_TYPE_ANI = AnimationType.ANIMATION_TYPE_ANI;
export declare const ANIMATION_TYPE_ANY = AnimationType.ANIMATION_TYPE_ANY;
export declare const AC_NO_AUTORESIZE: number;
export declare const AC_DEFAULT_STYLE: number;
export declare enum AnimationDisposal {
  ANIM_UNSPECIFIED,
  ANIM_DONOTREMOVE,
  ANIM_TOBACKGROUND,
  ANIM_TOPREVIOUS,
}
export declare const ANIM_UNSPECIFIED = AnimationDisposal.ANIM_UNSPECIFIED;
export declare const ANIM_DONOTREMOVE = AnimationDisposal.ANIM_DONOTREMOVE;
export declare const ANIM_TOBACKGROUND = AnimationDisposal.ANIM_TOBACKGROUND;
export declare const ANIM_TOPREVIOUS = AnimationDisposal.ANIM_TOPREVIOUS;
export declare const AnimationCtrlNameStr: string;

/** The frames of a GIF or ANI file. Only one made by GenericAnimationCtrl gives them out singly.
 * @see https://docs.wxwidgets.org/3.2/classwx_animation.html */
export declare class Animation extends Object {
  private readonly $Animation;
  /** The frames of a GIF or ANI file. Only one made by GenericAnimationCtrl gives them out singly.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a765cb80873e0eca9fc87587c911c9010 */
  constructor();
  /** The frames of a GIF or ANI file. Only one made by GenericAnimationCtrl gives them out singly.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a7b9ef90b074e1d4a01ed0134a10cd446 */
  constructor(name: string, type?: wx.AnimationType);
  /** The frames of a GIF or ANI file. Only one made by GenericAnimationCtrl gives them out singly.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a6ab261f9b374e4480f37a9163aad01ba */
  constructor(other: wx.Animation);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The frames of a GIF or ANI file. Only one made by GenericAnimationCtrl gives them out singly.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a7b9ef90b074e1d4a01ed0134a10cd446 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ name: string; type?: wx.AnimationType }, ['name', 'type']> | rt.KeywordsByCount<{ other: wx.Animation }, ['other']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a757ca421aaf544f6c2f2247f9b9b6846 */
  IsOk(): boolean;
  /** In milliseconds. A frame out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a0ef8ab5dc7fc2d97dfc8f727fcebf99b */
  GetDelay(frame: number): number;
  /** In milliseconds. A frame out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a0ef8ab5dc7fc2d97dfc8f727fcebf99b */
  GetDelay(...args: rt.Keywords<{ frame: number }, ['frame']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a1981f973d0aed697bda04ecfa70a76e0 */
  GetFrameCount(): number;
  /** A frame out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a248c1115fbaa4634b212bab6fde858a4 */
  GetFrame(frame: number): wx.Image;
  /** A frame out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a248c1115fbaa4634b212bab6fde858a4 */
  GetFrame(...args: rt.Keywords<{ frame: number }, ['frame']>): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a982fba32aeb0148d9a7b8f1216cf382b */
  GetSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a2a10e371a72ffc893f2827a6701c8116 */
  LoadFile(name: string, type?: wx.AnimationType): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a2a10e371a72ffc893f2827a6701c8116 */
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.AnimationType }, ['name', 'type']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.AnimationType }, ['name', 'type']>): boolean;
  /** Takes the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a51b1efabf9a3ffa70e7246fc11f8054c */
  Load(stream: Uint8Array, type?: wx.AnimationType): boolean;
  /** Takes the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a51b1efabf9a3ffa70e7246fc11f8054c */
  Load(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.AnimationType }, ['stream', 'type']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; type?: wx.AnimationType }, ['stream', 'type']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a1981f973d0aed697bda04ecfa70a76e0 */
  get FrameCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation.html#a982fba32aeb0148d9a7b8f1216cf382b */
  get Size(): rt.Size;
}

/** Plays an Animation.
 * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html */
export declare class AnimationCtrl extends Control {
  private readonly $AnimationCtrl;
  /** Plays an Animation. It stands still until `Play`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ae661663278f7e2650ba70c08817e0511 */
  constructor();
  /** Plays an Animation. It stands still until `Play`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ae661663278f7e2650ba70c08817e0511 */
  constructor(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Plays an Animation. It stands still until `Play`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ae661663278f7e2650ba70c08817e0511 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>);
  /** An empty animation of the kind that this control can play, to load a file into.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a7a0019b786982b7b2a506a0cdd21f4d7 */
  static CreateCompatibleAnimation(): wx.Animation;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a29e4df79f64e431a83c9e17f2acaa9ac */
  Create(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a29e4df79f64e431a83c9e17f2acaa9ac */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** An empty animation of the kind that this control can play, to load a file into.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a0c2a91c98c8d8495202dfaae7dff8621 */
  CreateAnimation(): wx.Animation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a9707db53ae6f626153972734bcc4af38 */
  GetAnimation(): wx.Animation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ae643280581fe80f256e3a9d10ddbabe5 */
  GetInactiveBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a8a1eec70dfad9cc45988c9c6403e08af */
  IsPlaying(): boolean;
  /** Does not start it. False if the file cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a0e42c2563550dc396556285b0b3b6fc3 */
  LoadFile(file: string, animType?: wx.AnimationType): boolean;
  /** Does not start it. False if the file cannot be read.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a0e42c2563550dc396556285b0b3b6fc3 */
  LoadFile(...args: rt.Keywords<{ file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  /** From the first frame. False if nothing is loaded.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ace0ae1bf6e30458cc5da6b4696c9b2fa */
  Play(): boolean;
  /** Stops what is playing, and takes the new size unless it has `AC_NO_AUTORESIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a19f6444bb0fb00d7a3bee9745010770a */
  SetAnimation(anim: wx.Animation): void;
  /** Stops what is playing, and takes the new size unless it has `AC_NO_AUTORESIZE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a19f6444bb0fb00d7a3bee9745010770a */
  SetAnimation(...args: rt.Keywords<{ anim: wx.Animation }, ['anim']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ad91f77e32a65d9194c0757d9d4c29c27 */
  SetInactiveBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ad91f77e32a65d9194c0757d9d4c29c27 */
  SetInactiveBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  /** Shows the inactive bitmap, or else the first frame.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#aa7849c5941a6d8b6143c6c5dec6118a8 */
  Stop(): void;
  /** Takes the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a07e0235f82ab826889bfb77f23344074 */
  Load(file: Uint8Array, animType?: wx.AnimationType): boolean;
  /** Takes the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a07e0235f82ab826889bfb77f23344074 */
  Load(...args: rt.Keywords<{ file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a9707db53ae6f626153972734bcc4af38 */
  get Animation(): wx.Animation;
  set Animation(value: wx.Animation);
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ae643280581fe80f256e3a9d10ddbabe5 */
  get InactiveBitmap(): wx.Bitmap;
  set InactiveBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
}
export interface AnimationCtrl {
  /** An empty animation of the kind that this control can play, to load a file into.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a7a0019b786982b7b2a506a0cdd21f4d7 */
  CreateCompatibleAnimation(): wx.Animation;
}

/** Plays an Animation that wx decodes and draws itself.
 * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html */
export declare class GenericAnimationCtrl extends Control {
  private readonly $GenericAnimationCtrl;
  /** Plays an Animation that wx decodes and draws itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#aa6978011e911e5524fec0a8806bd8428 */
  constructor();
  /** Plays an Animation that wx decodes and draws itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#aa6978011e911e5524fec0a8806bd8428 */
  constructor(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Plays an Animation that wx decodes and draws itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#aa6978011e911e5524fec0a8806bd8428 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a7a0019b786982b7b2a506a0cdd21f4d7 */
  static CreateCompatibleAnimation(): wx.Animation;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#abcfc12197e70c3987cd6ce746b810a12 */
  Create(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#abcfc12197e70c3987cd6ce746b810a12 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a0c2a91c98c8d8495202dfaae7dff8621 */
  CreateAnimation(): wx.Animation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a9707db53ae6f626153972734bcc4af38 */
  GetAnimation(): wx.Animation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ae643280581fe80f256e3a9d10ddbabe5 */
  GetInactiveBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a8a1eec70dfad9cc45988c9c6403e08af */
  IsPlaying(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a0e42c2563550dc396556285b0b3b6fc3 */
  LoadFile(file: string, animType?: wx.AnimationType): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a0e42c2563550dc396556285b0b3b6fc3 */
  LoadFile(...args: rt.Keywords<{ file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#ab6dd452a4146c9ee718f15d1a53853fe */
  Play(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#ab6dd452a4146c9ee718f15d1a53853fe */
  Play(looped: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#ab6dd452a4146c9ee718f15d1a53853fe */
  Play(...args: rt.Keywords<{ looped: boolean | 0 | 1 }, ['looped']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a19f6444bb0fb00d7a3bee9745010770a */
  SetAnimation(anim: wx.Animation): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a19f6444bb0fb00d7a3bee9745010770a */
  SetAnimation(...args: rt.Keywords<{ anim: wx.Animation }, ['anim']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ad91f77e32a65d9194c0757d9d4c29c27 */
  SetInactiveBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ad91f77e32a65d9194c0757d9d4c29c27 */
  SetInactiveBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#aa7849c5941a6d8b6143c6c5dec6118a8 */
  Stop(): void;
  /** Takes the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a07e0235f82ab826889bfb77f23344074 */
  Load(file: Uint8Array, animType?: wx.AnimationType): boolean;
  /** Takes the bytes of a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a07e0235f82ab826889bfb77f23344074 */
  Load(...args: rt.Keywords<{ file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#a51996448bb5ca3ea9374ee269b1479fc */
  DrawCurrentFrame(dc: wx.DC): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#a51996448bb5ca3ea9374ee269b1479fc */
  DrawCurrentFrame(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#a3a8ac3878a9409b90157199459c26c78 */
  SetUseWindowBackgroundColour(useWinBackground?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#a3a8ac3878a9409b90157199459c26c78 */
  SetUseWindowBackgroundColour(...args: rt.Keywords<{ useWinBackground?: boolean | 0 | 1 }, ['useWinBackground']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#a450b9c7bfb989d58951db9364b6d985d */
  IsUsingWindowBackgroundColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html#a3d6d126c1e383008bf1105aebb447be8 */
  GetBackingStore(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a9707db53ae6f626153972734bcc4af38 */
  get Animation(): wx.Animation;
  set Animation(value: wx.Animation);
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#ae643280581fe80f256e3a9d10ddbabe5 */
  get InactiveBitmap(): wx.Bitmap;
  set InactiveBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
}
export interface GenericAnimationCtrl {
  /** @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html#a7a0019b786982b7b2a506a0cdd21f4d7 */
  CreateCompatibleAnimation(): wx.Animation;
}

export declare const NullAnimation: wx.Animation;
