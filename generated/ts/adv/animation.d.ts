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
  constructor();
  constructor(name: string, type?: wx.AnimationType);
  constructor(other: wx.Animation);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ name: string; type?: wx.AnimationType }, ['name', 'type']> | rt.KeywordsByCount<{ other: wx.Animation }, ['other']>>);
  IsOk(): boolean;
  GetDelay(frame: number): number;
  GetDelay(...args: rt.Keywords<{ frame: number }, ['frame']>): number;
  GetFrameCount(): number;
  GetFrame(frame: number): wx.Image;
  GetFrame(...args: rt.Keywords<{ frame: number }, ['frame']>): wx.Image;
  GetSize(): rt.Size;
  LoadFile(name: string, type?: wx.AnimationType): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.AnimationType }, ['name', 'type']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.AnimationType }, ['name', 'type']>): boolean;
  Load(stream: Uint8Array, type?: wx.AnimationType): boolean;
  Load(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.AnimationType }, ['stream', 'type']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; type?: wx.AnimationType }, ['stream', 'type']>): boolean;
  get FrameCount(): number;
  get Size(): rt.Size;
}

/** Plays an Animation.
 * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html */
export declare class AnimationCtrl extends Control {
  private readonly $AnimationCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>);
  static CreateCompatibleAnimation(): wx.Animation;
  Create(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  CreateAnimation(): wx.Animation;
  GetAnimation(): wx.Animation;
  GetInactiveBitmap(): wx.Bitmap;
  IsPlaying(): boolean;
  LoadFile(file: string, animType?: wx.AnimationType): boolean;
  LoadFile(...args: rt.Keywords<{ file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Play(): boolean;
  SetAnimation(anim: wx.Animation): void;
  SetAnimation(...args: rt.Keywords<{ anim: wx.Animation }, ['anim']>): void;
  SetInactiveBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetInactiveBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  Stop(): void;
  Load(file: Uint8Array, animType?: wx.AnimationType): boolean;
  Load(...args: rt.Keywords<{ file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  get Animation(): wx.Animation;
  set Animation(value: wx.Animation);
  get InactiveBitmap(): wx.Bitmap;
  set InactiveBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
}
export interface AnimationCtrl {
  CreateCompatibleAnimation(): wx.Animation;
}

/** Plays an Animation that wx decodes and draws itself.
 * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html */
export declare class GenericAnimationCtrl extends Control {
  private readonly $GenericAnimationCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>);
  static CreateCompatibleAnimation(): wx.Animation;
  Create(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  CreateAnimation(): wx.Animation;
  GetAnimation(): wx.Animation;
  GetInactiveBitmap(): wx.Bitmap;
  IsPlaying(): boolean;
  LoadFile(file: string, animType?: wx.AnimationType): boolean;
  LoadFile(...args: rt.Keywords<{ file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Play(): boolean;
  Play(looped: boolean | 0 | 1): boolean;
  Play(...args: rt.Keywords<{ looped: boolean | 0 | 1 }, ['looped']>): boolean;
  SetAnimation(anim: wx.Animation): void;
  SetAnimation(...args: rt.Keywords<{ anim: wx.Animation }, ['anim']>): void;
  SetInactiveBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetInactiveBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  Stop(): void;
  Load(file: Uint8Array, animType?: wx.AnimationType): boolean;
  Load(...args: rt.Keywords<{ file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  DrawCurrentFrame(dc: wx.DC): void;
  DrawCurrentFrame(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  SetUseWindowBackgroundColour(useWinBackground?: boolean | 0 | 1): void;
  SetUseWindowBackgroundColour(...args: rt.Keywords<{ useWinBackground?: boolean | 0 | 1 }, ['useWinBackground']>): void;
  IsUsingWindowBackgroundColour(): boolean;
  GetBackingStore(): wx.Bitmap;
  get Animation(): wx.Animation;
  set Animation(value: wx.Animation);
  get InactiveBitmap(): wx.Bitmap;
  set InactiveBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
}
export interface GenericAnimationCtrl {
  CreateCompatibleAnimation(): wx.Animation;
}

export declare const NullAnimation: wx.Animation;
