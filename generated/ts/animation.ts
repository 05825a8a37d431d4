// Generated from swig/interfaces/adv/animation.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';
import { Control } from './control.js';

const m = rt.linkTable(36);
const { numbers: n, strings: s } = rt.constants('animation');

export enum AnimationType {
  ANIMATION_TYPE_INVALID = n[0]!,
  ANIMATION_TYPE_GIF = n[1]!,
  ANIMATION_TYPE_ANI = n[2]!,
  ANIMATION_TYPE_ANY = n[3]!,
}
export const ANIMATION_TYPE_INVALID = AnimationType.ANIMATION_TYPE_INVALID;
export const ANIMATION_TYPE_GIF = AnimationType.ANIMATION_TYPE_GIF;
export const ANIMATION_TYPE_ANI = AnimationType.ANIMATION_TYPE_ANI;
export const ANIMATION_TYPE_ANY = AnimationType.ANIMATION_TYPE_ANY;
export const AC_NO_AUTORESIZE: number = n[4]!;
export const AC_DEFAULT_STYLE: number = n[5]!;
export enum AnimationDisposal {
  ANIM_UNSPECIFIED = n[6]!,
  ANIM_DONOTREMOVE = n[7]!,
  ANIM_TOBACKGROUND = n[8]!,
  ANIM_TOPREVIOUS = n[9]!,
}
export const ANIM_UNSPECIFIED = AnimationDisposal.ANIM_UNSPECIFIED;
export const ANIM_DONOTREMOVE = AnimationDisposal.ANIM_DONOTREMOVE;
export const ANIM_TOBACKGROUND = AnimationDisposal.ANIM_TOBACKGROUND;
export const ANIM_TOPREVIOUS = AnimationDisposal.ANIM_TOPREVIOUS;
export const AnimationCtrlNameStr: string = s[0]!;

/** The frames of a GIF or ANI file. Only one made by GenericAnimationCtrl gives them out singly.
 * @see https://docs.wxwidgets.org/3.2/classwx_animation.html */
export class Animation extends Object {
  declare private readonly $Animation: never;
  constructor();
  constructor(name: string, type?: wx.AnimationType);
  constructor(other: wx.Animation);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ name: string; type?: wx.AnimationType }, ['name', 'type']> | rt.KeywordsByCount<{ other: wx.Animation }, ['other']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Animation.
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Animation.IsOk', ['bool'], { headless: true })(this, a); }
  GetDelay(frame: number): number;
  GetDelay(...args: rt.Keywords<{ frame: number }, ['frame']>): number;
  GetDelay(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Animation.GetDelay', ['int frame:uint'])(this, a); }
  GetFrameCount(): number;
  GetFrameCount(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Animation.GetFrameCount', ['uint'])(this, a); }
  GetFrame(frame: number): wx.Image;
  GetFrame(...args: rt.Keywords<{ frame: number }, ['frame']>): wx.Image;
  GetFrame(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Animation.GetFrame', ['Image frame:uint'])(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Animation.GetSize', ['Size'])(this, a); }
  LoadFile(name: string, type?: wx.AnimationType): boolean;
  LoadFile(...args: rt.Keywords<{ name: string; type?: wx.AnimationType }, ['name', 'type']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { name: string; type?: wx.AnimationType }, ['name', 'type']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Animation.LoadFile', ['bool name:string type=int'])(this, a); }
  Load(stream: Uint8Array, type?: wx.AnimationType): boolean;
  Load(...args: rt.Keywords<{ stream: Uint8Array; type?: wx.AnimationType }, ['stream', 'type']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; type?: wx.AnimationType }, ['stream', 'type']>): boolean;
  Load(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Animation.Load', ['bool stream:bytes type=int'])(this, a); }
  get FrameCount(): number { return this.GetFrameCount(); }
  get Size(): rt.Size { return this.GetSize(); }
}
rt.define(Animation, 'Animation', () => ({ headlessWhenEmpty: true, constructors: ['void', 'void name:string type=int', 'void other:Animation'], virtuals: [] }));

/** Plays an Animation.
 * @see https://docs.wxwidgets.org/3.2/classwx_animation_ctrl.html */
export class AnimationCtrl extends Control {
  declare private readonly $AnimationCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static CreateCompatibleAnimation(): wx.Animation;
  static CreateCompatibleAnimation(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AnimationCtrl.CreateCompatibleAnimation', ['Animation'], { static: true })(this, a); }
  // The bundle defers the rest of AnimationCtrl.
  Create(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AnimationCtrl.Create', ['bool parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  CreateAnimation(): wx.Animation;
  CreateAnimation(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AnimationCtrl.CreateAnimation', ['Animation'])(this, a); }
  GetAnimation(): wx.Animation;
  GetAnimation(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AnimationCtrl.GetAnimation', ['Animation'])(this, a); }
  GetInactiveBitmap(): wx.Bitmap;
  GetInactiveBitmap(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AnimationCtrl.GetInactiveBitmap', ['Bitmap'])(this, a); }
  IsPlaying(): boolean;
  IsPlaying(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AnimationCtrl.IsPlaying', ['bool'])(this, a); }
  LoadFile(file: string, animType?: wx.AnimationType): boolean;
  LoadFile(...args: rt.Keywords<{ file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AnimationCtrl.LoadFile', ['bool file:string animType=int'])(this, a); }
  Play(): boolean;
  Play(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AnimationCtrl.Play', ['bool'])(this, a); }
  SetAnimation(anim: wx.Animation): void;
  SetAnimation(...args: rt.Keywords<{ anim: wx.Animation }, ['anim']>): void;
  SetAnimation(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AnimationCtrl.SetAnimation', ['void anim:Animation'])(this, a); }
  SetInactiveBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetInactiveBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetInactiveBitmap(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AnimationCtrl.SetInactiveBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  Stop(): void;
  Stop(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AnimationCtrl.Stop', ['void'])(this, a); }
  Load(file: Uint8Array, animType?: wx.AnimationType): boolean;
  Load(...args: rt.Keywords<{ file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AnimationCtrl.Load', ['bool file:bytes animType=int'])(this, a); }
  get Animation(): wx.Animation { return this.GetAnimation(); }
  set Animation(value: wx.Animation) { this.SetAnimation(value as never); }
  get InactiveBitmap(): wx.Bitmap { return this.GetInactiveBitmap(); }
  set InactiveBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetInactiveBitmap(value as never); }
}
rt.define(AnimationCtrl, 'AnimationCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface AnimationCtrl {
  CreateCompatibleAnimation(): wx.Animation;
}

/** Plays an Animation that wx decodes and draws itself.
 * @see https://docs.wxwidgets.org/3.2/classwx_generic_animation_ctrl.html */
export class GenericAnimationCtrl extends Control {
  declare private readonly $GenericAnimationCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static CreateCompatibleAnimation(): wx.Animation;
  static CreateCompatibleAnimation(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GenericAnimationCtrl.CreateCompatibleAnimation', ['Animation'], { static: true })(this, a); }
  // The bundle defers the rest of GenericAnimationCtrl.
  Create(parent: wx.Window, id?: number, anim?: wx.Animation, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; anim?: wx.Animation; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'anim', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GenericAnimationCtrl.Create', ['bool parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  CreateAnimation(): wx.Animation;
  CreateAnimation(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GenericAnimationCtrl.CreateAnimation', ['Animation'])(this, a); }
  GetAnimation(): wx.Animation;
  GetAnimation(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GenericAnimationCtrl.GetAnimation', ['Animation'])(this, a); }
  GetInactiveBitmap(): wx.Bitmap;
  GetInactiveBitmap(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GenericAnimationCtrl.GetInactiveBitmap', ['Bitmap'])(this, a); }
  IsPlaying(): boolean;
  IsPlaying(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GenericAnimationCtrl.IsPlaying', ['bool'])(this, a); }
  LoadFile(file: string, animType?: wx.AnimationType): boolean;
  LoadFile(...args: rt.Keywords<{ file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...none: never): boolean;
  LoadFile(...none: never): boolean;
  LoadFile<A extends unknown[]>(...args: rt.Explained<A, { file: string; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  LoadFile(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GenericAnimationCtrl.LoadFile', ['bool file:string animType=int'])(this, a); }
  Play(): boolean;
  Play(looped: boolean | 0 | 1): boolean;
  Play(...args: rt.Keywords<{ looped: boolean | 0 | 1 }, ['looped']>): boolean;
  Play(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GenericAnimationCtrl.Play', ['bool', 'bool looped:bool'])(this, a); }
  SetAnimation(anim: wx.Animation): void;
  SetAnimation(...args: rt.Keywords<{ anim: wx.Animation }, ['anim']>): void;
  SetAnimation(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GenericAnimationCtrl.SetAnimation', ['void anim:Animation'])(this, a); }
  SetInactiveBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetInactiveBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetInactiveBitmap(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GenericAnimationCtrl.SetInactiveBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  Stop(): void;
  Stop(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GenericAnimationCtrl.Stop', ['void'])(this, a); }
  Load(file: Uint8Array, animType?: wx.AnimationType): boolean;
  Load(...args: rt.Keywords<{ file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...none: never): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { file: Uint8Array; animType?: wx.AnimationType }, ['file', 'animType']>): boolean;
  Load(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GenericAnimationCtrl.Load', ['bool file:bytes animType=int'])(this, a); }
  DrawCurrentFrame(dc: wx.DC): void;
  DrawCurrentFrame(...args: rt.Keywords<{ dc: wx.DC }, ['dc']>): void;
  DrawCurrentFrame(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GenericAnimationCtrl.DrawCurrentFrame', ['void dc:DC'])(this, a); }
  SetUseWindowBackgroundColour(useWinBackground?: boolean | 0 | 1): void;
  SetUseWindowBackgroundColour(...args: rt.Keywords<{ useWinBackground?: boolean | 0 | 1 }, ['useWinBackground']>): void;
  SetUseWindowBackgroundColour(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GenericAnimationCtrl.SetUseWindowBackgroundColour', ['void useWinBackground=bool'])(this, a); }
  IsUsingWindowBackgroundColour(): boolean;
  IsUsingWindowBackgroundColour(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GenericAnimationCtrl.IsUsingWindowBackgroundColour', ['bool'])(this, a); }
  GetBackingStore(): wx.Bitmap;
  GetBackingStore(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GenericAnimationCtrl.GetBackingStore', ['Bitmap'])(this, a); }
  get Animation(): wx.Animation { return this.GetAnimation(); }
  set Animation(value: wx.Animation) { this.SetAnimation(value as never); }
  get InactiveBitmap(): wx.Bitmap { return this.GetInactiveBitmap(); }
  set InactiveBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetInactiveBitmap(value as never); }
}
rt.define(GenericAnimationCtrl, 'GenericAnimationCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface GenericAnimationCtrl {
  CreateCompatibleAnimation(): wx.Animation;
}

export const NullAnimation: wx.Animation = rt.stock('Animation', () => m[35] ? m[35](null, []) : rt.link(m, 35, 'Stock_NullAnimation', ['Animation'], { static: true, headless: true })(null, []));
