// Generated from swig/interfaces/core/sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';


/** How an item sits in its sizer, built by chaining calls.
 * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html */
export declare class SizerFlags extends rt.Wrapper {
  private readonly $SizerFlags;
  /** How an item sits in its sizer, built by chaining calls. Each method changes this object and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a2fe0499abe5461a2b8b4fe5fa2c054d4 */
  constructor(proportion?: number);
  /** How an item sits in its sizer, built by chaining calls. Each method changes this object and returns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a2fe0499abe5461a2b8b4fe5fa2c054d4 */
  constructor(...args: rt.Keywords<{ proportion?: number }, ['proportion']>);
  /** Flags that have no effect then no longer throw, anywhere in the program.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a6c99f94314f84fc8c78cd1d9345b9950 */
  static DisableConsistencyChecks(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a0766441261548fe6683fcbe411dca7fb */
  static GetDefaultBorder(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a6ca4444c01a3debbfeff1c590fb65453 */
  static GetDefaultBorderFractional(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a2bbd830e81b25fa8292c2444af9c36c4 */
  Align(alignment: number): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a2bbd830e81b25fa8292c2444af9c36c4 */
  Align(...args: rt.Keywords<{ alignment: number }, ['alignment']>): wx.SizerFlags;
  /** Without a number of pixels, the platform's usual gap. A later call replaces an earlier one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a3a367aa365799796cf325a5801a97928 */
  Border(direction: number, borderinpixels: number): wx.SizerFlags;
  /** Without a number of pixels, the platform's usual gap. A later call replaces an earlier one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#aa4e78c3329ba5bd7483bb7a4696df37a */
  Border(direction?: number): wx.SizerFlags;
  /** Without a number of pixels, the platform's usual gap. A later call replaces an earlier one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a3a367aa365799796cf325a5801a97928 */
  Border(...args: rt.Keywords<{ direction: number; borderinpixels: number }, ['direction', 'borderinpixels']>): wx.SizerFlags;
  /** Without a number of pixels, the platform's usual gap. A later call replaces an earlier one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#aa4e78c3329ba5bd7483bb7a4696df37a */
  Border(...args: rt.Keywords<{ direction?: number }, ['direction']>): wx.SizerFlags;
  Border(...none: never): wx.SizerFlags;
  Border<A extends unknown[]>(...args: rt.Explained<A, { direction?: number }, ['direction'], 'direction' | 'borderinpixels'>): wx.SizerFlags;
  /** An alignment, for a row or a grid; not a border.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#ab37c9c7e412762388afa13af5b8fe5fe */
  Bottom(): wx.SizerFlags;
  /** Both ways in a grid; in a box sizer, only across it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a8ac23ffba207d192f57db30474291c2a */
  Center(): wx.SizerFlags;
  /** Both ways in a grid; in a box sizer, only across it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a4ee7b5fab741d007042985a25d03336c */
  Centre(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a1df02d1bed77077ece7315cfd8ceb4bc */
  CenterHorizontal(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a8ba7dd5a8c8b0584fb8c4f3c465392d0 */
  CenterVertical(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a70ab06220c199b9d2a3997f0e531205e */
  CentreHorizontal(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#abe8a93f880cc1f893c97794c2b7183dc */
  CentreVertical(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a218ab5aab969806da54f6f38e94bef48 */
  DoubleBorder(direction?: number): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a218ab5aab969806da54f6f38e94bef48 */
  DoubleBorder(...args: rt.Keywords<{ direction?: number }, ['direction']>): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a9ab007933b7dc0489828f490d84dd942 */
  DoubleHorzBorder(): wx.SizerFlags;
  /** Fills the sizer's other direction; the proportion governs its own.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a1e097af6d5368190a7bf04a71de6b2fb */
  Expand(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a98161a575e02263bccaf7a14bc4313d4 */
  FixedMinSize(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a8027f21a783c3974d1bd3d61d9d42512 */
  ReserveSpaceEvenIfHidden(): wx.SizerFlags;
  /** An alignment, for a column or a grid; not a border.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#ad9ded2670ba35e0495640b3477e23792 */
  Left(): wx.SizerFlags;
  /** 0 keeps the minimum size. The sign is dropped, and more than 1,000,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a4a5177a59b6e78f59efac209128a1145 */
  Proportion(proportion: number): wx.SizerFlags;
  /** 0 keeps the minimum size. The sign is dropped, and more than 1,000,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a4a5177a59b6e78f59efac209128a1145 */
  Proportion(...args: rt.Keywords<{ proportion: number }, ['proportion']>): wx.SizerFlags;
  /** An alignment, for a column or a grid; not a border.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#abf5fb1916713e4aba993ba244b4e2859 */
  Right(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#ad4a96957c77dcf6253cc4e30497b1c97 */
  Shaped(): wx.SizerFlags;
  /** An alignment, for a row or a grid; not a border.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#aaa3cd4b08d12b0e105ed93b19b458e07 */
  Top(): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#aebe99ddd8b44dfe89efc91ce186466ff */
  TripleBorder(direction?: number): wx.SizerFlags;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#aebe99ddd8b44dfe89efc91ce186466ff */
  TripleBorder(...args: rt.Keywords<{ direction?: number }, ['direction']>): wx.SizerFlags;
}
export interface SizerFlags {
  /** Flags that have no effect then no longer throw, anywhere in the program.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a6c99f94314f84fc8c78cd1d9345b9950 */
  DisableConsistencyChecks(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a0766441261548fe6683fcbe411dca7fb */
  GetDefaultBorder(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html#a6ca4444c01a3debbfeff1c590fb65453 */
  GetDefaultBorderFractional(): number;
}

/** A window, sizer or space in a sizer, with its flags.
 * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html */
export declare class SizerItem extends Object {
  private readonly $SizerItem;
  /** A window, sizer or space in a sizer, with its flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#aaefc97a23300b948bab559e4e89638b1 */
  constructor(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown);
  /** A window, sizer or space in a sizer, with its flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a4c858f9b3ae6e1d9e96602959d5d7ff2 */
  constructor(window: wx.Window, flags: wx.SizerFlags);
  /** A window, sizer or space in a sizer, with its flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a8678d88740bc5a9244338fd345502284 */
  constructor(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown);
  /** A window, sizer or space in a sizer, with its flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#af321a97190675a193212131d5f11523f */
  constructor(sizer: wx.Sizer, flags: wx.SizerFlags);
  /** A window, sizer or space in a sizer, with its flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ab07c608bd56283df5847c1e9bd4ebfa9 */
  constructor(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A window, sizer or space in a sizer, with its flags.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#aaefc97a23300b948bab559e4e89638b1 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']> | rt.KeywordsByCount<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']> | rt.KeywordsByCount<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#adcb05eea89effd217d5f3431e6064c36 */
  CalcMin(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a3b66f4ee5135370877029422eafc474e */
  GetBorder(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a5a99cd5eb590c452319bdc50c34f8c27 */
  GetFlag(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a5a6a93ac781afdc146ae1b333624365d */
  GetId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a310c33e0cd867e6ef4f825c0595ad797 */
  GetMinSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ae81527c4eae65c1bdc491309df643d07 */
  SetMinSize(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ab989d3ce6d529c50dea6675454c1ab97 */
  SetMinSize(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ae81527c4eae65c1bdc491309df643d07 */
  SetMinSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ab989d3ce6d529c50dea6675454c1ab97 */
  SetMinSize(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetMinSize(...none: never): void;
  SetMinSize<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'size' | 'x' | 'y'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#afa84054e9e67aec9069e49a11abe39b2 */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ad7db692d3831769a6a5c36dc0ee8e9f4 */
  GetProportion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a2e060228f2e3da23671126e1f43b5c17 */
  GetRatio(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a3c3a8e59193eb64cb6cf1e120c9ed544 */
  GetRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a6323e61953ac01ea0953cb4e8e2cc89d */
  GetSize(): rt.Size;
  /** Null if the item holds something else.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a36f107f2c1298471facd1e040f3ac7e8 */
  GetSizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a7026dd9e204575696f13950e313e52d2 */
  GetSpacer(): rt.Size;
  /** Null if the item holds something else.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a641c636f23a6671c5675d2aa65b8ed8c */
  GetWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ac420ca8195328c899d3c4ffc482d177e */
  IsShown(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a053daa7df2c1b9f879e7da9f354f5fa0 */
  IsSizer(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a6491635b3097a7c83e71b70f72245cdc */
  IsSpacer(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#affa6c39cb63b2a6c7552919530d09729 */
  IsWindow(): boolean;
  /** In pixels, on the sides that the flags name.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#af007095393ea60c2c2431e65ffe639db */
  SetBorder(border: number): void;
  /** In pixels, on the sides that the flags name.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#af007095393ea60c2c2431e65ffe639db */
  SetBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a4fc9c5889185d1c06665f47112663a75 */
  SetDimension(pos: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a4fc9c5889185d1c06665f47112663a75 */
  SetDimension(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size']>): void;
  SetDimension(...none: never): void;
  SetDimension(...none: never): void;
  SetDimension<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size']>): void;
  /** Replaces all the flags, and shows at the next `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#aa6e15409d4dcdf01ba88d5f44a1aadfb */
  SetFlag(flag: number): void;
  /** Replaces all the flags, and shows at the next `Layout`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#aa6e15409d4dcdf01ba88d5f44a1aadfb */
  SetFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a14b3da2cb04b9096f5c8888ca90ab858 */
  SetId(id: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a14b3da2cb04b9096f5c8888ca90ab858 */
  SetId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a39ddf1d7da5982d6fc21e4b57db9bd61 */
  SetInitSize(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a39ddf1d7da5982d6fc21e4b57db9bd61 */
  SetInitSize(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetInitSize(...none: never): void;
  SetInitSize(...none: never): void;
  SetInitSize<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  /** 0 keeps the minimum size. The sign is dropped, and more than 1,000,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a7de372e08f991227d4105d24051d04a7 */
  SetProportion(proportion: number): void;
  /** 0 keeps the minimum size. The sign is dropped, and more than 1,000,000 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a7de372e08f991227d4105d24051d04a7 */
  SetProportion(...args: rt.Keywords<{ proportion: number }, ['proportion']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ae761aa97de98f606d86419dbced0672d */
  SetRatio(width: number, height: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#acbb969c8df6f141dc479cc8123af3430 */
  SetRatio(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a0cc088cb6755dc0df5633aeae8d05fa5 */
  SetRatio(ratio: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ae761aa97de98f606d86419dbced0672d */
  SetRatio(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#acbb969c8df6f141dc479cc8123af3430 */
  SetRatio(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a0cc088cb6755dc0df5633aeae8d05fa5 */
  SetRatio(...args: rt.Keywords<{ ratio: number }, ['ratio']>): void;
  SetRatio<A extends unknown[]>(...args: rt.Explained<A, { ratio: number }, ['ratio'], 'width' | 'height' | 'size' | 'ratio'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a62baa1d528dabc001472de5b70786ac3 */
  Show(show: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a62baa1d528dabc001472de5b70786ac3 */
  Show(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ad6e478ed2a645b8f18642d7d3194278a */
  AssignSpacer(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ac558c9e0615222292ba798963bb65286 */
  AssignSpacer(w: number, h: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ad6e478ed2a645b8f18642d7d3194278a */
  AssignSpacer(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ac558c9e0615222292ba798963bb65286 */
  AssignSpacer(...args: rt.Keywords<{ w: number; h: number }, ['w', 'h']>): void;
  AssignSpacer(...none: never): void;
  AssignSpacer<A extends unknown[]>(...args: rt.Explained<A, { w: number; h: number }, ['w', 'h'], 'size' | 'w' | 'h'>): void;
  /** Throws unless the item is in a sizer and holds a window now.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a4dbc6292038eb7de978be98f8a4f802e */
  AssignWindow(window: wx.Window): void;
  /** Throws unless the item is in a sizer and holds a window now.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a4dbc6292038eb7de978be98f8a4f802e */
  AssignWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** Any value, kept as it is for as long as the item lives.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a54c2cebf0aba71694eefe2a39759f1e2 */
  GetUserData(): unknown;
  /** Any value, kept as it is for as long as the item lives.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a5dde3d0ca94189848ad4ece129d6937a */
  SetUserData(userData: unknown): void;
  /** Any value, kept as it is for as long as the item lives.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a5dde3d0ca94189848ad4ece129d6937a */
  SetUserData(...args: rt.Keywords<{ userData: unknown }, ['userData']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a3b66f4ee5135370877029422eafc474e */
  get Border(): number;
  set Border(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a5a99cd5eb590c452319bdc50c34f8c27 */
  get Flag(): number;
  set Flag(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a5a6a93ac781afdc146ae1b333624365d */
  get Id(): number;
  set Id(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a310c33e0cd867e6ef4f825c0595ad797 */
  get MinSize(): rt.Size;
  set MinSize(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#afa84054e9e67aec9069e49a11abe39b2 */
  get Position(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#ad7db692d3831769a6a5c36dc0ee8e9f4 */
  get Proportion(): number;
  set Proportion(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a2e060228f2e3da23671126e1f43b5c17 */
  get Ratio(): number;
  set Ratio(value: rt.SizeLike | rt.NumberArray | number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a3c3a8e59193eb64cb6cf1e120c9ed544 */
  get Rect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a6323e61953ac01ea0953cb4e8e2cc89d */
  get Size(): rt.Size;
  /** Null if the item holds something else.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a36f107f2c1298471facd1e040f3ac7e8 */
  get Sizer(): wx.Sizer | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a7026dd9e204575696f13950e313e52d2 */
  get Spacer(): rt.Size;
  /** Any value, kept as it is for as long as the item lives.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a54c2cebf0aba71694eefe2a39759f1e2 */
  get UserData(): unknown;
  set UserData(value: unknown);
  /** Null if the item holds something else.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html#a641c636f23a6671c5675d2aa65b8ed8c */
  get Window(): wx.Window | null;
}

/** The base of the classes that lay windows out. A subclass overrides CalcMin and RepositionChildren.
 * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html */
export declare class Sizer extends Object {
  private readonly $Sizer;
  /** The base of the classes that lay windows out. A subclass overrides CalcMin and RepositionChildren.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ae05f76a5e5a8e721065dd5aec1bd6cb2 */
  constructor();
  /** A fixed gap in pixels: along a box sizer, and square in others.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a977375e316bc8bd2b3ea79f631906906 */
  AddSpacer(size: number): wx.SizerItem;
  /** A fixed gap in pixels: along a box sizer, and square in others.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a977375e316bc8bd2b3ea79f631906906 */
  AddSpacer(...args: rt.Keywords<{ size: number }, ['size']>): wx.SizerItem;
  /** A gap that takes `prop` shares of the spare room, pushing its neighbours apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ae293edd7b7ee07b713ed83cd258b7f18 */
  AddStretchSpacer(prop?: number): wx.SizerItem;
  /** A gap that takes `prop` shares of the spare room, pushing its neighbours apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ae293edd7b7ee07b713ed83cd258b7f18 */
  AddStretchSpacer(...args: rt.Keywords<{ prop?: number }, ['prop']>): wx.SizerItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0da5d65c9b4192bd24cc3feb1be69e59 */
  ComputeFittingClientSize(window: wx.Window): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0da5d65c9b4192bd24cc3feb1be69e59 */
  ComputeFittingClientSize(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3056cb4d47ea296e095b6cbc35d61155 */
  ComputeFittingWindowSize(window: wx.Window): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3056cb4d47ea296e095b6cbc35d61155 */
  ComputeFittingWindowSize(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  /** Resizes the window to just hold the items, and gives its new size. The user can still shrink it; see `SetSizeHints`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#abad9cedc0cbe9ade2c799da23462d17e */
  Fit(window: wx.Window): rt.Size;
  /** Resizes the window to just hold the items, and gives its new size. The user can still shrink it; see `SetSizeHints`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#abad9cedc0cbe9ade2c799da23462d17e */
  Fit(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  /** For a scrolled window: sets the area to scroll over, not the size.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a37904ed600fd389345295ff89aa09fdc */
  FitInside(window: wx.Window): void;
  /** For a scrolled window: sets the area to scroll over, not the size.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a37904ed600fd389345295ff89aa09fdc */
  FitInside(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ad0cc504036ef6c3a9d670dc3c98df3a5 */
  InformFirstDirection(direction: number, size: number, availableOtherDir: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ad0cc504036ef6c3a9d670dc3c98df3a5 */
  InformFirstDirection(...args: rt.Keywords<{ direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection<A extends unknown[]>(...args: rt.Explained<A, { direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  /** Null until this sizer, or one round it, is set on a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ae277095953ca174b160d9cc494e196c4 */
  GetContainingWindow(): wx.Window | null;
  /** Spacers and hidden items count, and an inner sizer counts as one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aa0713bbee5b28de3907c30ee39fbb02a */
  GetItemCount(): number;
  /** Null if the window or sizer is not there. The item dies when it leaves the sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a950d20c339ade5c89e7dfec38eaafc34 */
  GetItem(window: wx.Window, recursive?: boolean | 0 | 1): wx.SizerItem | null;
  /** Null if the window or sizer is not there. The item dies when it leaves the sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1b4ea149d002d6bfbf4926991b7074a5 */
  GetItem(sizer: wx.Sizer, recursive?: boolean | 0 | 1): wx.SizerItem | null;
  /** Null if the window or sizer is not there. The item dies when it leaves the sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a39af8068a1a84fde5f77791bd8ad1aa2 */
  GetItem(index: number): wx.SizerItem | null;
  /** Null if the window or sizer is not there. The item dies when it leaves the sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a950d20c339ade5c89e7dfec38eaafc34 */
  GetItem(...args: rt.Keywords<{ window: wx.Window; recursive?: boolean | 0 | 1 }, ['window', 'recursive']>): wx.SizerItem | null;
  /** Null if the window or sizer is not there. The item dies when it leaves the sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1b4ea149d002d6bfbf4926991b7074a5 */
  GetItem(...args: rt.Keywords<{ sizer: wx.Sizer; recursive?: boolean | 0 | 1 }, ['sizer', 'recursive']>): wx.SizerItem | null;
  /** Null if the window or sizer is not there. The item dies when it leaves the sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a39af8068a1a84fde5f77791bd8ad1aa2 */
  GetItem(...args: rt.Keywords<{ index: number }, ['index']>): wx.SizerItem | null;
  GetItem<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'recursive' | 'sizer' | 'index'>): wx.SizerItem | null;
  /** The id is the one from `SizerItem.SetId`, not a window's.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a7ef6aa595ad5ead57707cf1a02322976 */
  GetItemById(id: number, recursive?: boolean | 0 | 1): wx.SizerItem | null;
  /** The id is the one from `SizerItem.SetId`, not a window's.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a7ef6aa595ad5ead57707cf1a02322976 */
  GetItemById(...args: rt.Keywords<{ id: number; recursive?: boolean | 0 | 1 }, ['id', 'recursive']>): wx.SizerItem | null;
  GetItemById(...none: never): wx.SizerItem | null;
  GetItemById(...none: never): wx.SizerItem | null;
  GetItemById<A extends unknown[]>(...args: rt.Explained<A, { id: number; recursive?: boolean | 0 | 1 }, ['id', 'recursive']>): wx.SizerItem | null;
  /** What the shown items need, or what `SetMinSize` gave where that is more.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a9fab8d16aefe347dbd57e0bdfe0d810d */
  GetMinSize(): rt.Size;
  /** From the last layout, in the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0385e13566110c773667171fd1850e86 */
  GetPosition(): rt.Point;
  /** From the last layout, in the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a87a43be24ed2418705c6f4b9dceea893 */
  GetSize(): rt.Size;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a317299431009a0adb4874f9c3f39ea8c */
  Hide(window: wx.Window, recursive?: boolean | 0 | 1): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ae822dbd21860bfdbf7f76ca22cdcc1f4 */
  Hide(sizer: wx.Sizer, recursive?: boolean | 0 | 1): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a53c972f52267daea500d78f606fa0032 */
  Hide(index: number): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a317299431009a0adb4874f9c3f39ea8c */
  Hide(...args: rt.Keywords<{ window: wx.Window; recursive?: boolean | 0 | 1 }, ['window', 'recursive']>): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ae822dbd21860bfdbf7f76ca22cdcc1f4 */
  Hide(...args: rt.Keywords<{ sizer: wx.Sizer; recursive?: boolean | 0 | 1 }, ['sizer', 'recursive']>): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a53c972f52267daea500d78f606fa0032 */
  Hide(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  Hide<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'recursive' | 'sizer' | 'index'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3ba6e0a275062895aa302fd4fbce690d */
  IsEmpty(): boolean;
  /** Throws unless the item is directly in this sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1cd4eb1ae460664c825bbf953b5688b5 */
  IsShown(window: wx.Window): boolean;
  /** Throws unless the item is directly in this sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2292cd9550f3fc6ca5a4ee81c901fb02 */
  IsShown(sizer: wx.Sizer): boolean;
  /** Throws unless the item is directly in this sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a953e907dc34bf43913998cc33864c102 */
  IsShown(index: number): boolean;
  /** Throws unless the item is directly in this sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1cd4eb1ae460664c825bbf953b5688b5 */
  IsShown(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  /** Throws unless the item is directly in this sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2292cd9550f3fc6ca5a4ee81c901fb02 */
  IsShown(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): boolean;
  /** Throws unless the item is directly in this sizer.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a953e907dc34bf43913998cc33864c102 */
  IsShown(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  IsShown<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): boolean;
  /** Places the items again within the sizer's present rectangle. If it needs more room, lay out the window or its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1ea8589882944f8ac78b6ff8abde1554 */
  Layout(): void;
  /** A fixed gap, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0075b0322c99b9b7539db50df1d375db */
  PrependSpacer(size: number): wx.SizerItem;
  /** A fixed gap, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0075b0322c99b9b7539db50df1d375db */
  PrependSpacer(...args: rt.Keywords<{ size: number }, ['size']>): wx.SizerItem;
  /** A gap that takes `prop` shares of the spare room, pushing its neighbours apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#afbedb412e858da8615f4535ae803dbd4 */
  PrependStretchSpacer(prop?: number): wx.SizerItem;
  /** A gap that takes `prop` shares of the spare room, pushing its neighbours apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#afbedb412e858da8615f4535ae803dbd4 */
  PrependStretchSpacer(...args: rt.Keywords<{ prop?: number }, ['prop']>): wx.SizerItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3c5483afdc5b5b5657548e190226f285 */
  SetDimension(x: number, y: number, width: number, height: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aa993f4a4534bd4dd24c801bfda6da224 */
  SetDimension(pos: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3c5483afdc5b5b5657548e190226f285 */
  SetDimension(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aa993f4a4534bd4dd24c801bfda6da224 */
  SetDimension(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size']>): void;
  SetDimension(...none: never): void;
  SetDimension<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size'], 'x' | 'y' | 'width' | 'height' | 'pos' | 'size'>): void;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a26fc90231667639d5af7c2f8f7b75c80 */
  SetItemMinSize(window: wx.Window, width: number, height: number): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a486d80e43e6cbd8fea5fa2879d111071 */
  SetItemMinSize(window: wx.Window, size: rt.SizeLike | rt.NumberArray): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8e4230a56ca442a3eb3577f6c47094d4 */
  SetItemMinSize(sizer: wx.Sizer, width: number, height: number): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a9941c644acf3b215678cea0ea15aeec0 */
  SetItemMinSize(sizer: wx.Sizer, size: rt.SizeLike | rt.NumberArray): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aae51219b9dfd74c3af5823e39f558ed4 */
  SetItemMinSize(index: number, width: number, height: number): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#abc7a754f4a12f80025fad0d131082fbb */
  SetItemMinSize(index: number, size: rt.SizeLike | rt.NumberArray): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a26fc90231667639d5af7c2f8f7b75c80 */
  SetItemMinSize(...args: rt.Keywords<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']>): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a486d80e43e6cbd8fea5fa2879d111071 */
  SetItemMinSize(...args: rt.Keywords<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8e4230a56ca442a3eb3577f6c47094d4 */
  SetItemMinSize(...args: rt.Keywords<{ sizer: wx.Sizer; width: number; height: number }, ['sizer', 'width', 'height']>): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a9941c644acf3b215678cea0ea15aeec0 */
  SetItemMinSize(...args: rt.Keywords<{ sizer: wx.Sizer; size: rt.SizeLike | rt.NumberArray }, ['sizer', 'size']>): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aae51219b9dfd74c3af5823e39f558ed4 */
  SetItemMinSize(...args: rt.Keywords<{ index: number; width: number; height: number }, ['index', 'width', 'height']>): boolean;
  /** For a window this sets the window's own minimum. False if it is not in this sizer or one inside it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#abc7a754f4a12f80025fad0d131082fbb */
  SetItemMinSize(...args: rt.Keywords<{ index: number; size: rt.SizeLike | rt.NumberArray }, ['index', 'size']>): boolean;
  SetItemMinSize<A extends unknown[]>(...args: rt.Explained<A, { index: number; size: rt.SizeLike | rt.NumberArray }, ['index', 'size'], 'window' | 'width' | 'height' | 'size' | 'sizer' | 'index'>): boolean;
  /** A floor: items that need more still get it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a97bbbf3ee6e55c321d7bb72b4c1b7d79 */
  SetMinSize(size: rt.SizeLike | rt.NumberArray): void;
  /** A floor: items that need more still get it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0e89f59e611c0279e8bee1b7ee345446 */
  SetMinSize(width: number, height: number): void;
  /** A floor: items that need more still get it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a97bbbf3ee6e55c321d7bb72b4c1b7d79 */
  SetMinSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** A floor: items that need more still get it.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0e89f59e611c0279e8bee1b7ee345446 */
  SetMinSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetMinSize(...none: never): void;
  SetMinSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number }, ['width', 'height'], 'size' | 'width' | 'height'>): void;
  /** Resizes the window to just hold the items, and makes that its minimum size.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#abc460cd0e2bb3bde72142fdb434bc546 */
  SetSizeHints(window: wx.Window): void;
  /** Resizes the window to just hold the items, and makes that its minimum size.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#abc460cd0e2bb3bde72142fdb434bc546 */
  SetSizeHints(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#afb6638468fe2253d1870b4d387c57a0b */
  Show(window: wx.Window, show?: boolean | 0 | 1, recursive?: boolean | 0 | 1): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a65289f40a39fb31512f93d8d7f63720e */
  Show(sizer: wx.Sizer, show?: boolean | 0 | 1, recursive?: boolean | 0 | 1): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a15f781b11cbe978d6fbc0b62f32bc3b4 */
  Show(index: number, show?: boolean | 0 | 1): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#afb6638468fe2253d1870b4d387c57a0b */
  Show(...args: rt.Keywords<{ window: wx.Window; show?: boolean | 0 | 1; recursive?: boolean | 0 | 1 }, ['window', 'show', 'recursive']>): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a65289f40a39fb31512f93d8d7f63720e */
  Show(...args: rt.Keywords<{ sizer: wx.Sizer; show?: boolean | 0 | 1; recursive?: boolean | 0 | 1 }, ['sizer', 'show', 'recursive']>): boolean;
  /** Acts on one item, whose room changes at the next `Layout`. False if it is not found; `recursive` looks in inner sizers too.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a15f781b11cbe978d6fbc0b62f32bc3b4 */
  Show(...args: rt.Keywords<{ index: number; show?: boolean | 0 | 1 }, ['index', 'show']>): boolean;
  Show<A extends unknown[]>(...args: rt.Explained<A, { index: number; show?: boolean | 0 | 1 }, ['index', 'show'], 'window' | 'show' | 'recursive' | 'sizer' | 'index'>): boolean;
  /** Acts on everything in the sizer, at any depth.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a95533b38ceb29ddbaf902f4bf680daa6 */
  ShowItems(show: boolean | 0 | 1): void;
  /** Acts on everything in the sizer, at any depth.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a95533b38ceb29ddbaf902f4bf680daa6 */
  ShowItems(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** An override gives the least size that the items need. It may not add or remove any.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a371b9b72e55c1fedfbea9d298bc2df77 */
  CalcMin(): rt.Size;
  /** The older override for placing items, called if `RepositionChildren` is not overridden.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a01d85c84dc9bf2e1d40f114cd89f3b8e */
  RecalcSizes(): void;
  /** An override places each item with `SetDimension`, within `GetPosition` and `GetSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a01d85c84dc9bf2e1d40f114cd89f3b8e */
  RepositionChildren(minSize: rt.SizeLike | rt.NumberArray): void;
  /** An override places each item with `SetDimension`, within `GetPosition` and `GetSize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a01d85c84dc9bf2e1d40f114cd89f3b8e */
  RepositionChildren(...args: rt.Keywords<{ minSize: rt.SizeLike | rt.NumberArray }, ['minSize']>): void;
  /** An inner sizer dies, though its windows stay; `Detach` keeps it. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a7fce6ce0e986e00e6702914436b6191a */
  Remove(sizer: wx.Sizer): boolean;
  /** An inner sizer dies, though its windows stay; `Detach` keeps it. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#accad1425ce5f2504fb63d2801b5b85e1 */
  Remove(index: number): boolean;
  /** An inner sizer dies, though its windows stay; `Detach` keeps it. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a7fce6ce0e986e00e6702914436b6191a */
  Remove(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): boolean;
  /** An inner sizer dies, though its windows stay; `Detach` keeps it. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#accad1425ce5f2504fb63d2801b5b85e1 */
  Remove(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  Remove(...none: never): boolean;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'sizer' | 'index'>): boolean;
  /** A new array of the items, not of their windows; see `SizerItem.GetWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aedb561084d239a2b2588de6c7de5cf69 */
  GetChildren(): (wx.SizerItem)[];
  /** Inner sizers and items die. The windows stay on the screen unless `delete_windows` is set. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a5909429d14de1baf1b832d5c1abf7821 */
  Clear(delete_windows?: boolean | 0 | 1): void;
  /** Inner sizers and items die. The windows stay on the screen unless `delete_windows` is set. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a5909429d14de1baf1b832d5c1abf7821 */
  Clear(...args: rt.Keywords<{ delete_windows?: boolean | 0 | 1 }, ['delete_windows']>): void;
  /** A window stays on the screen, and an inner sizer is yours again. False if it is not directly in this sizer. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a362d7d556185fe9cd1b5d24004b86518 */
  Detach(window: wx.Window): boolean;
  /** A window stays on the screen, and an inner sizer is yours again. False if it is not directly in this sizer. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0283dc800bd1c03cd10d437cef240791 */
  Detach(sizer: wx.Sizer): boolean;
  /** A window stays on the screen, and an inner sizer is yours again. False if it is not directly in this sizer. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aef45062fe9096f2c48c20d8ae3ad6476 */
  Detach(index: number): boolean;
  /** A window stays on the screen, and an inner sizer is yours again. False if it is not directly in this sizer. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a362d7d556185fe9cd1b5d24004b86518 */
  Detach(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  /** A window stays on the screen, and an inner sizer is yours again. False if it is not directly in this sizer. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0283dc800bd1c03cd10d437cef240791 */
  Detach(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): boolean;
  /** A window stays on the screen, and an inner sizer is yours again. False if it is not directly in this sizer. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aef45062fe9096f2c48c20d8ae3ad6476 */
  Detach(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  Detach<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): boolean;
  /** Call `Layout` afterwards. A window that is replaced stays on the screen, and a sizer dies. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ade62512b74abfa0c6ff45825ea0c9d9d */
  Replace(oldwin: wx.Window, newwin: wx.Window, recursive?: boolean | 0 | 1): boolean;
  /** Call `Layout` afterwards. A window that is replaced stays on the screen, and a sizer dies. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a842fc94c0f5e58597216cb952e044509 */
  Replace(oldsz: wx.Sizer, newsz: wx.Sizer, recursive?: boolean | 0 | 1): boolean;
  /** Call `Layout` afterwards. A window that is replaced stays on the screen, and a sizer dies. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a5283d4d5fd059cea93e9401e3708f294 */
  Replace(index: number, newitem: wx.SizerItem): boolean;
  /** Call `Layout` afterwards. A window that is replaced stays on the screen, and a sizer dies. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ade62512b74abfa0c6ff45825ea0c9d9d */
  Replace(...args: rt.Keywords<{ oldwin: wx.Window; newwin: wx.Window; recursive?: boolean | 0 | 1 }, ['oldwin', 'newwin', 'recursive']>): boolean;
  /** Call `Layout` afterwards. A window that is replaced stays on the screen, and a sizer dies. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a842fc94c0f5e58597216cb952e044509 */
  Replace(...args: rt.Keywords<{ oldsz: wx.Sizer; newsz: wx.Sizer; recursive?: boolean | 0 | 1 }, ['oldsz', 'newsz', 'recursive']>): boolean;
  /** Call `Layout` afterwards. A window that is replaced stays on the screen, and a sizer dies. Throws during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a5283d4d5fd059cea93e9401e3708f294 */
  Replace(...args: rt.Keywords<{ index: number; newitem: wx.SizerItem }, ['index', 'newitem']>): boolean;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { index: number; newitem: wx.SizerItem }, ['index', 'newitem'], 'oldwin' | 'newwin' | 'recursive' | 'oldsz' | 'newsz' | 'index' | 'newitem'>): boolean;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2b57ae934b240893fca8acbcc0084b13 */
  Add(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a937ce62ae616178838ea8df684eb0345 */
  Add(sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aad586833eef441a153f93628d8cca300 */
  Add(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1fe783c68066d8f6b1f946f8c1a7c814 */
  Add(width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af5d3f5a214bcd155c5c00d65aece4349 */
  Add(item: wx.SizerItem): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(...args: rt.Keywords<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. Throws if the window is in a sizer already.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(...args: rt.Keywords<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2b57ae934b240893fca8acbcc0084b13 */
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout. The inner sizer then belongs to this one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a937ce62ae616178838ea8df684eb0345 */
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aad586833eef441a153f93628d8cca300 */
  Add(...args: rt.Keywords<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1fe783c68066d8f6b1f946f8c1a7c814 */
  Add(...args: rt.Keywords<{ width: number; height: number; flags: wx.SizerFlags }, ['width', 'height', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a3456d80dbe54e83980638536832f381e */
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#add4f504521ae50d0a4dc8ddc4a3538f2 */
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['size', 'flags']>): wx.SizerItem;
  /** `proportion` is its share of spare room along the sizer. `flag` names the sides that get `border` pixels, and `wx.EXPAND` or an alignment across the sizer; flags that could have no effect throw. So does adding during a layout.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af5d3f5a214bcd155c5c00d65aece4349 */
  Add(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): wx.SizerItem;
  Add<A extends unknown[]>(...args: rt.Explained<A, { item: wx.SizerItem }, ['item'], 'window' | 'proportion' | 'flag' | 'border' | 'userData' | 'flags' | 'sizer' | 'width' | 'height' | 'size' | 'item'>): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ad3315e70b07379f47458374162e71c88 */
  Prepend(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1b1c6563e7736c4033dcd9cc6ce66e45 */
  Prepend(window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a27fe4549d3e7acffeea6dad9bf47958e */
  Prepend(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aee214096547fccf898e588518f02fa97 */
  Prepend(sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1bc30427bca1051b2b01cfdb6dd2fc8c */
  Prepend(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ab7f06bbbbf536c7fe25e7ff32e5233bc */
  Prepend(width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ad3315e70b07379f47458374162e71c88 */
  Prepend(size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1b1c6563e7736c4033dcd9cc6ce66e45 */
  Prepend(size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0b2de360c9b2854f2d23610d1f35707f */
  Prepend(item: wx.SizerItem): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ad3315e70b07379f47458374162e71c88 */
  Prepend(...args: rt.Keywords<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1b1c6563e7736c4033dcd9cc6ce66e45 */
  Prepend(...args: rt.Keywords<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']>): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a27fe4549d3e7acffeea6dad9bf47958e */
  Prepend(...args: rt.Keywords<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aee214096547fccf898e588518f02fa97 */
  Prepend(...args: rt.Keywords<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']>): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1bc30427bca1051b2b01cfdb6dd2fc8c */
  Prepend(...args: rt.Keywords<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ab7f06bbbbf536c7fe25e7ff32e5233bc */
  Prepend(...args: rt.Keywords<{ width: number; height: number; flags: wx.SizerFlags }, ['width', 'height', 'flags']>): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ad3315e70b07379f47458374162e71c88 */
  Prepend(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a1b1c6563e7736c4033dcd9cc6ce66e45 */
  Prepend(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['size', 'flags']>): wx.SizerItem;
  /** Like `Add`, as the first item.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0b2de360c9b2854f2d23610d1f35707f */
  Prepend(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): wx.SizerItem;
  Prepend<A extends unknown[]>(...args: rt.Explained<A, { item: wx.SizerItem }, ['item'], 'window' | 'proportion' | 'flag' | 'border' | 'userData' | 'flags' | 'sizer' | 'width' | 'height' | 'size' | 'item'>): wx.SizerItem;
  /** A fixed gap, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2f56855356271576aa79b6d94c84765a */
  InsertSpacer(index: number, size: number): wx.SizerItem;
  /** A fixed gap, in pixels.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a2f56855356271576aa79b6d94c84765a */
  InsertSpacer(...args: rt.Keywords<{ index: number; size: number }, ['index', 'size']>): wx.SizerItem;
  InsertSpacer(...none: never): wx.SizerItem;
  InsertSpacer(...none: never): wx.SizerItem;
  InsertSpacer<A extends unknown[]>(...args: rt.Explained<A, { index: number; size: number }, ['index', 'size']>): wx.SizerItem;
  /** A gap that takes `prop` shares of the spare room, pushing its neighbours apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ac189f7dbb47d788111bf71bf7f67a46b */
  InsertStretchSpacer(index: number, prop?: number): wx.SizerItem;
  /** A gap that takes `prop` shares of the spare room, pushing its neighbours apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ac189f7dbb47d788111bf71bf7f67a46b */
  InsertStretchSpacer(...args: rt.Keywords<{ index: number; prop?: number }, ['index', 'prop']>): wx.SizerItem;
  InsertStretchSpacer(...none: never): wx.SizerItem;
  InsertStretchSpacer(...none: never): wx.SizerItem;
  InsertStretchSpacer<A extends unknown[]>(...args: rt.Explained<A, { index: number; prop?: number }, ['index', 'prop']>): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af79a2e39ad1a914598c0444ffe47abcb */
  Insert(index: number, window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8e1a98611cbe39c2996b54d266aac766 */
  Insert(index: number, window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a30100b24a1b6bd07e5f40f12f987f28d */
  Insert(index: number, sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8c489859f49267529f3dc96b3906079e */
  Insert(index: number, sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a482d07c2578bed9a783405f16115aba0 */
  Insert(index: number, width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a63a518eb04f0880a73feb38be13692e6 */
  Insert(index: number, width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af79a2e39ad1a914598c0444ffe47abcb */
  Insert(index: number, size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8e1a98611cbe39c2996b54d266aac766 */
  Insert(index: number, size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#afe255f89488cb6d22ebb2c20a4909b78 */
  Insert(index: number, item: wx.SizerItem): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af79a2e39ad1a914598c0444ffe47abcb */
  Insert(...args: rt.Keywords<{ index: number; window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** Throws if the window is in a sizer already. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8e1a98611cbe39c2996b54d266aac766 */
  Insert(...args: rt.Keywords<{ index: number; window: wx.Window; flags: wx.SizerFlags }, ['index', 'window', 'flags']>): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a30100b24a1b6bd07e5f40f12f987f28d */
  Insert(...args: rt.Keywords<{ index: number; sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** The inner sizer then belongs to this one. Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8c489859f49267529f3dc96b3906079e */
  Insert(...args: rt.Keywords<{ index: number; sizer: wx.Sizer; flags: wx.SizerFlags }, ['index', 'sizer', 'flags']>): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a482d07c2578bed9a783405f16115aba0 */
  Insert(...args: rt.Keywords<{ index: number; width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a63a518eb04f0880a73feb38be13692e6 */
  Insert(...args: rt.Keywords<{ index: number; width: number; height: number; flags: wx.SizerFlags }, ['index', 'width', 'height', 'flags']>): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#af79a2e39ad1a914598c0444ffe47abcb */
  Insert(...args: rt.Keywords<{ index: number; size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a8e1a98611cbe39c2996b54d266aac766 */
  Insert(...args: rt.Keywords<{ index: number; size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['index', 'size', 'flags']>): wx.SizerItem;
  /** Like `Add`, in front of the item at `index`. An index past the item count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#afe255f89488cb6d22ebb2c20a4909b78 */
  Insert(...args: rt.Keywords<{ index: number; item: wx.SizerItem }, ['index', 'item']>): wx.SizerItem;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { index: number; item: wx.SizerItem }, ['index', 'item'], 'index' | 'window' | 'proportion' | 'flag' | 'border' | 'userData' | 'flags' | 'sizer' | 'width' | 'height' | 'size' | 'item'>): wx.SizerItem;
  /** A new array of the items, not of their windows; see `SizerItem.GetWindow`.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aedb561084d239a2b2588de6c7de5cf69 */
  get Children(): (wx.SizerItem)[];
  /** Null until this sizer, or one round it, is set on a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#ae277095953ca174b160d9cc494e196c4 */
  get ContainingWindow(): wx.Window | null;
  /** Spacers and hidden items count, and an inner sizer counts as one.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#aa0713bbee5b28de3907c30ee39fbb02a */
  get ItemCount(): number;
  /** What the shown items need, or what `SetMinSize` gave where that is more.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a9fab8d16aefe347dbd57e0bdfe0d810d */
  get MinSize(): rt.Size;
  set MinSize(value: rt.SizeLike | rt.NumberArray);
  /** From the last layout, in the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a0385e13566110c773667171fd1850e86 */
  get Position(): rt.Point;
  /** From the last layout, in the pixels of its window's client area.
   * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html#a87a43be24ed2418705c6f4b9dceea893 */
  get Size(): rt.Size;
}

