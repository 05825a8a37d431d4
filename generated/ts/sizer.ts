// Generated from swig/interfaces/core/sizer.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(92);


/** How an item sits in its sizer, built by chaining calls.
 * @see https://docs.wxwidgets.org/3.2/classwx_sizer_flags.html */
export class SizerFlags extends rt.Wrapper {
  declare private readonly $SizerFlags: never;
  constructor(proportion?: number);
  constructor(...args: rt.Keywords<{ proportion?: number }, ['proportion']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static DisableConsistencyChecks(): void;
  static DisableConsistencyChecks(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SizerFlags.DisableConsistencyChecks', ['void'], { static: true, headless: true })(this, a); }
  static GetDefaultBorder(): number;
  static GetDefaultBorder(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SizerFlags.GetDefaultBorder', ['int'], { static: true, headless: true })(this, a); }
  static GetDefaultBorderFractional(): number;
  static GetDefaultBorderFractional(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SizerFlags.GetDefaultBorderFractional', ['float'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of SizerFlags.
  Align(alignment: number): wx.SizerFlags;
  Align(...args: rt.Keywords<{ alignment: number }, ['alignment']>): wx.SizerFlags;
  Align(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SizerFlags.Align', ['SizerFlags alignment:int'], { headless: true })(this, a); }
  Border(direction: number, borderinpixels: number): wx.SizerFlags;
  Border(direction?: number): wx.SizerFlags;
  Border(...args: rt.Keywords<{ direction: number; borderinpixels: number }, ['direction', 'borderinpixels']>): wx.SizerFlags;
  Border(...args: rt.Keywords<{ direction?: number }, ['direction']>): wx.SizerFlags;
  Border(...none: never): wx.SizerFlags;
  Border<A extends unknown[]>(...args: rt.Explained<A, { direction?: number }, ['direction'], 'direction' | 'borderinpixels'>): wx.SizerFlags;
  Border(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SizerFlags.Border', ['SizerFlags direction:int borderinpixels:int', 'SizerFlags direction=int'], { headless: true })(this, a); }
  Bottom(): wx.SizerFlags;
  Bottom(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SizerFlags.Bottom', ['SizerFlags'], { headless: true })(this, a); }
  Center(): wx.SizerFlags;
  Center(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SizerFlags.Center', ['SizerFlags'], { headless: true })(this, a); }
  Centre(): wx.SizerFlags;
  Centre(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SizerFlags.Centre', ['SizerFlags'], { headless: true })(this, a); }
  CenterHorizontal(): wx.SizerFlags;
  CenterHorizontal(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SizerFlags.CenterHorizontal', ['SizerFlags'], { headless: true })(this, a); }
  CenterVertical(): wx.SizerFlags;
  CenterVertical(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SizerFlags.CenterVertical', ['SizerFlags'], { headless: true })(this, a); }
  CentreHorizontal(): wx.SizerFlags;
  CentreHorizontal(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SizerFlags.CentreHorizontal', ['SizerFlags'], { headless: true })(this, a); }
  CentreVertical(): wx.SizerFlags;
  CentreVertical(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SizerFlags.CentreVertical', ['SizerFlags'], { headless: true })(this, a); }
  DoubleBorder(direction?: number): wx.SizerFlags;
  DoubleBorder(...args: rt.Keywords<{ direction?: number }, ['direction']>): wx.SizerFlags;
  DoubleBorder(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SizerFlags.DoubleBorder', ['SizerFlags direction=int'], { headless: true })(this, a); }
  DoubleHorzBorder(): wx.SizerFlags;
  DoubleHorzBorder(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SizerFlags.DoubleHorzBorder', ['SizerFlags'], { headless: true })(this, a); }
  Expand(): wx.SizerFlags;
  Expand(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SizerFlags.Expand', ['SizerFlags'], { headless: true })(this, a); }
  FixedMinSize(): wx.SizerFlags;
  FixedMinSize(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SizerFlags.FixedMinSize', ['SizerFlags'], { headless: true })(this, a); }
  ReserveSpaceEvenIfHidden(): wx.SizerFlags;
  ReserveSpaceEvenIfHidden(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SizerFlags.ReserveSpaceEvenIfHidden', ['SizerFlags'], { headless: true })(this, a); }
  Left(): wx.SizerFlags;
  Left(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SizerFlags.Left', ['SizerFlags'], { headless: true })(this, a); }
  Proportion(proportion: number): wx.SizerFlags;
  Proportion(...args: rt.Keywords<{ proportion: number }, ['proportion']>): wx.SizerFlags;
  Proportion(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SizerFlags.Proportion', ['SizerFlags proportion:int'], { headless: true })(this, a); }
  Right(): wx.SizerFlags;
  Right(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SizerFlags.Right', ['SizerFlags'], { headless: true })(this, a); }
  Shaped(): wx.SizerFlags;
  Shaped(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SizerFlags.Shaped', ['SizerFlags'], { headless: true })(this, a); }
  Top(): wx.SizerFlags;
  Top(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SizerFlags.Top', ['SizerFlags'], { headless: true })(this, a); }
  TripleBorder(direction?: number): wx.SizerFlags;
  TripleBorder(...args: rt.Keywords<{ direction?: number }, ['direction']>): wx.SizerFlags;
  TripleBorder(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SizerFlags.TripleBorder', ['SizerFlags direction=int'], { headless: true })(this, a); }
}
rt.define(SizerFlags, 'SizerFlags', () => ({ headless: true, constructors: ['void proportion=int'], virtuals: [] }));
export interface SizerFlags {
  DisableConsistencyChecks(): void;
  GetDefaultBorder(): number;
  GetDefaultBorderFractional(): number;
}

/** A window, sizer or space in a sizer, with its flags.
 * @see https://docs.wxwidgets.org/3.2/classwx_sizer_item.html */
export class SizerItem extends Object {
  declare private readonly $SizerItem: never;
  constructor(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown);
  constructor(window: wx.Window, flags: wx.SizerFlags);
  constructor(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown);
  constructor(sizer: wx.Sizer, flags: wx.SizerFlags);
  constructor(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']> | rt.KeywordsByCount<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']> | rt.KeywordsByCount<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']> | rt.KeywordsByCount<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SizerItem.
  CalcMin(): rt.Size;
  CalcMin(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SizerItem.CalcMin', ['Size'], { headless: true })(this, a); }
  GetBorder(): number;
  GetBorder(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SizerItem.GetBorder', ['int'], { headless: true })(this, a); }
  GetFlag(): number;
  GetFlag(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SizerItem.GetFlag', ['int'], { headless: true })(this, a); }
  GetId(): number;
  GetId(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'SizerItem.GetId', ['int'], { headless: true })(this, a); }
  GetMinSize(): rt.Size;
  GetMinSize(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'SizerItem.GetMinSize', ['Size'], { headless: true })(this, a); }
  SetMinSize(size: rt.SizeLike | rt.NumberArray): void;
  SetMinSize(x: number, y: number): void;
  SetMinSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMinSize(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetMinSize(...none: never): void;
  SetMinSize<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y'], 'size' | 'x' | 'y'>): void;
  SetMinSize(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'SizerItem.SetMinSize', ['void size:Size', 'void x:int y:int'], { headless: true })(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SizerItem.GetPosition', ['Point'], { headless: true })(this, a); }
  GetProportion(): number;
  GetProportion(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SizerItem.GetProportion', ['int'], { headless: true })(this, a); }
  GetRatio(): number;
  GetRatio(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SizerItem.GetRatio', ['float'], { headless: true })(this, a); }
  GetRect(): rt.Rect;
  GetRect(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'SizerItem.GetRect', ['Rect'], { headless: true })(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'SizerItem.GetSize', ['Size'], { headless: true })(this, a); }
  GetSizer(): wx.Sizer | null;
  GetSizer(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'SizerItem.GetSizer', ['Sizer?'], { headless: true })(this, a); }
  GetSpacer(): rt.Size;
  GetSpacer(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'SizerItem.GetSpacer', ['Size'], { headless: true })(this, a); }
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'SizerItem.GetWindow', ['Window?'], { headless: true })(this, a); }
  IsShown(): boolean;
  IsShown(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'SizerItem.IsShown', ['bool'], { headless: true })(this, a); }
  IsSizer(): boolean;
  IsSizer(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'SizerItem.IsSizer', ['bool'], { headless: true })(this, a); }
  IsSpacer(): boolean;
  IsSpacer(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'SizerItem.IsSpacer', ['bool'], { headless: true })(this, a); }
  IsWindow(): boolean;
  IsWindow(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'SizerItem.IsWindow', ['bool'], { headless: true })(this, a); }
  SetBorder(border: number): void;
  SetBorder(...args: rt.Keywords<{ border: number }, ['border']>): void;
  SetBorder(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'SizerItem.SetBorder', ['void border:int'], { headless: true })(this, a); }
  SetDimension(pos: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray): void;
  SetDimension(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size']>): void;
  SetDimension(...none: never): void;
  SetDimension(...none: never): void;
  SetDimension<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size']>): void;
  SetDimension(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'SizerItem.SetDimension', ['void pos:Point size:Size'], { headless: true })(this, a); }
  SetFlag(flag: number): void;
  SetFlag(...args: rt.Keywords<{ flag: number }, ['flag']>): void;
  SetFlag(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'SizerItem.SetFlag', ['void flag:int'], { headless: true })(this, a); }
  SetId(id: number): void;
  SetId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetId(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'SizerItem.SetId', ['void id:int'], { headless: true })(this, a); }
  SetInitSize(x: number, y: number): void;
  SetInitSize(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetInitSize(...none: never): void;
  SetInitSize(...none: never): void;
  SetInitSize<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  SetInitSize(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'SizerItem.SetInitSize', ['void x:int y:int'], { headless: true })(this, a); }
  SetProportion(proportion: number): void;
  SetProportion(...args: rt.Keywords<{ proportion: number }, ['proportion']>): void;
  SetProportion(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'SizerItem.SetProportion', ['void proportion:int'], { headless: true })(this, a); }
  SetRatio(width: number, height: number): void;
  SetRatio(size: rt.SizeLike | rt.NumberArray): void;
  SetRatio(ratio: number): void;
  SetRatio(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetRatio(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetRatio(...args: rt.Keywords<{ ratio: number }, ['ratio']>): void;
  SetRatio<A extends unknown[]>(...args: rt.Explained<A, { ratio: number }, ['ratio'], 'width' | 'height' | 'size' | 'ratio'>): void;
  SetRatio(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'SizerItem.SetRatio', ['void width:int height:int', 'void size:Size', 'void ratio:float'], { headless: true })(this, a); }
  Show(show: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  Show(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'SizerItem.Show', ['void show:bool'], { headless: true })(this, a); }
  AssignSpacer(size: rt.SizeLike | rt.NumberArray): void;
  AssignSpacer(w: number, h: number): void;
  AssignSpacer(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  AssignSpacer(...args: rt.Keywords<{ w: number; h: number }, ['w', 'h']>): void;
  AssignSpacer(...none: never): void;
  AssignSpacer<A extends unknown[]>(...args: rt.Explained<A, { w: number; h: number }, ['w', 'h'], 'size' | 'w' | 'h'>): void;
  AssignSpacer(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'SizerItem.AssignSpacer', ['void size:Size', 'void w:int h:int'], { headless: true })(this, a); }
  AssignWindow(window: wx.Window): void;
  AssignWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  AssignWindow(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'SizerItem.AssignWindow', ['void window:Window'], { headless: true })(this, a); }
  GetUserData(): unknown;
  GetUserData(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'SizerItem.GetUserData', ['value'], { headless: true })(this, a); }
  SetUserData(userData: unknown): void;
  SetUserData(...args: rt.Keywords<{ userData: unknown }, ['userData']>): void;
  SetUserData(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'SizerItem.SetUserData', ['void userData:value'], { headless: true })(this, a); }
  get Border(): number { return this.GetBorder(); }
  set Border(value: number) { this.SetBorder(value as never); }
  get Flag(): number { return this.GetFlag(); }
  set Flag(value: number) { this.SetFlag(value as never); }
  get Id(): number { return this.GetId(); }
  set Id(value: number) { this.SetId(value as never); }
  get MinSize(): rt.Size { return this.GetMinSize(); }
  set MinSize(value: rt.SizeLike | rt.NumberArray) { this.SetMinSize(value as never); }
  get Position(): rt.Point { return this.GetPosition(); }
  get Proportion(): number { return this.GetProportion(); }
  set Proportion(value: number) { this.SetProportion(value as never); }
  get Ratio(): number { return this.GetRatio(); }
  set Ratio(value: rt.SizeLike | rt.NumberArray | number) { this.SetRatio(value as never); }
  get Rect(): rt.Rect { return this.GetRect(); }
  get Size(): rt.Size { return this.GetSize(); }
  get Sizer(): wx.Sizer | null { return this.GetSizer(); }
  get Spacer(): rt.Size { return this.GetSpacer(); }
  get UserData(): unknown { return this.GetUserData(); }
  set UserData(value: unknown) { this.SetUserData(value as never); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(SizerItem, 'SizerItem', () => ({ headless: true, constructors: ['void window:Window proportion=int flag=int border=int userData=value', 'void window:Window flags:SizerFlags', 'void sizer:Sizer proportion=int flag=int border=int userData=value', 'void sizer:Sizer flags:SizerFlags', 'void width:int height:int proportion=int flag=int border=int userData=value'], virtuals: [] }));

/** The base of the classes that lay windows out. A subclass overrides CalcMin and RepositionChildren.
 * @see https://docs.wxwidgets.org/3.2/classwx_sizer.html */
export class Sizer extends Object {
  declare private readonly $Sizer: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Sizer.
  AddSpacer(size: number): wx.SizerItem;
  AddSpacer(...args: rt.Keywords<{ size: number }, ['size']>): wx.SizerItem;
  AddSpacer(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Sizer.AddSpacer', ['SizerItem size:int'], { headless: true })(this, a); }
  AddStretchSpacer(prop?: number): wx.SizerItem;
  AddStretchSpacer(...args: rt.Keywords<{ prop?: number }, ['prop']>): wx.SizerItem;
  AddStretchSpacer(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Sizer.AddStretchSpacer', ['SizerItem prop=int'], { headless: true })(this, a); }
  ComputeFittingClientSize(window: wx.Window): rt.Size;
  ComputeFittingClientSize(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  ComputeFittingClientSize(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Sizer.ComputeFittingClientSize', ['Size window:Window'], { headless: true })(this, a); }
  ComputeFittingWindowSize(window: wx.Window): rt.Size;
  ComputeFittingWindowSize(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  ComputeFittingWindowSize(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Sizer.ComputeFittingWindowSize', ['Size window:Window'], { headless: true })(this, a); }
  Fit(window: wx.Window): rt.Size;
  Fit(...args: rt.Keywords<{ window: wx.Window }, ['window']>): rt.Size;
  Fit(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Sizer.Fit', ['Size window:Window'], { headless: true })(this, a); }
  FitInside(window: wx.Window): void;
  FitInside(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  FitInside(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Sizer.FitInside', ['void window:Window'], { headless: true })(this, a); }
  InformFirstDirection(direction: number, size: number, availableOtherDir: number): boolean;
  InformFirstDirection(...args: rt.Keywords<{ direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection(...none: never): boolean;
  InformFirstDirection<A extends unknown[]>(...args: rt.Explained<A, { direction: number; size: number; availableOtherDir: number }, ['direction', 'size', 'availableOtherDir']>): boolean;
  InformFirstDirection(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Sizer.InformFirstDirection', ['bool direction:int size:int availableOtherDir:int'], { headless: true, slot: 0 })(this, a); }
  GetContainingWindow(): wx.Window | null;
  GetContainingWindow(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Sizer.GetContainingWindow', ['Window?'], { headless: true })(this, a); }
  GetItemCount(): number;
  GetItemCount(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Sizer.GetItemCount', ['ulong'], { headless: true })(this, a); }
  GetItem(window: wx.Window, recursive?: boolean | 0 | 1): wx.SizerItem | null;
  GetItem(sizer: wx.Sizer, recursive?: boolean | 0 | 1): wx.SizerItem | null;
  GetItem(index: number): wx.SizerItem | null;
  GetItem(...args: rt.Keywords<{ window: wx.Window; recursive?: boolean | 0 | 1 }, ['window', 'recursive']>): wx.SizerItem | null;
  GetItem(...args: rt.Keywords<{ sizer: wx.Sizer; recursive?: boolean | 0 | 1 }, ['sizer', 'recursive']>): wx.SizerItem | null;
  GetItem(...args: rt.Keywords<{ index: number }, ['index']>): wx.SizerItem | null;
  GetItem<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'recursive' | 'sizer' | 'index'>): wx.SizerItem | null;
  GetItem(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Sizer.GetItem', ['SizerItem? window:Window recursive=bool', 'SizerItem? sizer:Sizer recursive=bool', 'SizerItem? index:ulong'], { headless: true })(this, a); }
  GetItemById(id: number, recursive?: boolean | 0 | 1): wx.SizerItem | null;
  GetItemById(...args: rt.Keywords<{ id: number; recursive?: boolean | 0 | 1 }, ['id', 'recursive']>): wx.SizerItem | null;
  GetItemById(...none: never): wx.SizerItem | null;
  GetItemById(...none: never): wx.SizerItem | null;
  GetItemById<A extends unknown[]>(...args: rt.Explained<A, { id: number; recursive?: boolean | 0 | 1 }, ['id', 'recursive']>): wx.SizerItem | null;
  GetItemById(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Sizer.GetItemById', ['SizerItem? id:int recursive=bool'], { headless: true })(this, a); }
  GetMinSize(): rt.Size;
  GetMinSize(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Sizer.GetMinSize', ['Size'], { headless: true })(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Sizer.GetPosition', ['Point'], { headless: true })(this, a); }
  GetSize(): rt.Size;
  GetSize(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Sizer.GetSize', ['Size'], { headless: true })(this, a); }
  Hide(window: wx.Window, recursive?: boolean | 0 | 1): boolean;
  Hide(sizer: wx.Sizer, recursive?: boolean | 0 | 1): boolean;
  Hide(index: number): boolean;
  Hide(...args: rt.Keywords<{ window: wx.Window; recursive?: boolean | 0 | 1 }, ['window', 'recursive']>): boolean;
  Hide(...args: rt.Keywords<{ sizer: wx.Sizer; recursive?: boolean | 0 | 1 }, ['sizer', 'recursive']>): boolean;
  Hide(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  Hide<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'recursive' | 'sizer' | 'index'>): boolean;
  Hide(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Sizer.Hide', ['bool window:Window recursive=bool', 'bool sizer:Sizer recursive=bool', 'bool index:ulong'], { headless: true })(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Sizer.IsEmpty', ['bool'], { headless: true })(this, a); }
  IsShown(window: wx.Window): boolean;
  IsShown(sizer: wx.Sizer): boolean;
  IsShown(index: number): boolean;
  IsShown(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  IsShown(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): boolean;
  IsShown(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  IsShown<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): boolean;
  IsShown(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Sizer.IsShown', ['bool window:Window', 'bool sizer:Sizer', 'bool index:ulong'], { headless: true })(this, a); }
  Layout(): void;
  Layout(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Sizer.Layout', ['void'], { headless: true })(this, a); }
  PrependSpacer(size: number): wx.SizerItem;
  PrependSpacer(...args: rt.Keywords<{ size: number }, ['size']>): wx.SizerItem;
  PrependSpacer(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Sizer.PrependSpacer', ['SizerItem size:int'], { headless: true })(this, a); }
  PrependStretchSpacer(prop?: number): wx.SizerItem;
  PrependStretchSpacer(...args: rt.Keywords<{ prop?: number }, ['prop']>): wx.SizerItem;
  PrependStretchSpacer(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Sizer.PrependStretchSpacer', ['SizerItem prop=int'], { headless: true })(this, a); }
  SetDimension(x: number, y: number, width: number, height: number): void;
  SetDimension(pos: rt.PointLike | rt.NumberArray, size: rt.SizeLike | rt.NumberArray): void;
  SetDimension(...args: rt.Keywords<{ x: number; y: number; width: number; height: number }, ['x', 'y', 'width', 'height']>): void;
  SetDimension(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size']>): void;
  SetDimension(...none: never): void;
  SetDimension<A extends unknown[]>(...args: rt.Explained<A, { pos: rt.PointLike | rt.NumberArray; size: rt.SizeLike | rt.NumberArray }, ['pos', 'size'], 'x' | 'y' | 'width' | 'height' | 'pos' | 'size'>): void;
  SetDimension(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Sizer.SetDimension', ['void x:int y:int width:int height:int', 'void pos:Point size:Size'], { headless: true })(this, a); }
  SetItemMinSize(window: wx.Window, width: number, height: number): boolean;
  SetItemMinSize(window: wx.Window, size: rt.SizeLike | rt.NumberArray): boolean;
  SetItemMinSize(sizer: wx.Sizer, width: number, height: number): boolean;
  SetItemMinSize(sizer: wx.Sizer, size: rt.SizeLike | rt.NumberArray): boolean;
  SetItemMinSize(index: number, width: number, height: number): boolean;
  SetItemMinSize(index: number, size: rt.SizeLike | rt.NumberArray): boolean;
  SetItemMinSize(...args: rt.Keywords<{ window: wx.Window; width: number; height: number }, ['window', 'width', 'height']>): boolean;
  SetItemMinSize(...args: rt.Keywords<{ window: wx.Window; size: rt.SizeLike | rt.NumberArray }, ['window', 'size']>): boolean;
  SetItemMinSize(...args: rt.Keywords<{ sizer: wx.Sizer; width: number; height: number }, ['sizer', 'width', 'height']>): boolean;
  SetItemMinSize(...args: rt.Keywords<{ sizer: wx.Sizer; size: rt.SizeLike | rt.NumberArray }, ['sizer', 'size']>): boolean;
  SetItemMinSize(...args: rt.Keywords<{ index: number; width: number; height: number }, ['index', 'width', 'height']>): boolean;
  SetItemMinSize(...args: rt.Keywords<{ index: number; size: rt.SizeLike | rt.NumberArray }, ['index', 'size']>): boolean;
  SetItemMinSize<A extends unknown[]>(...args: rt.Explained<A, { index: number; size: rt.SizeLike | rt.NumberArray }, ['index', 'size'], 'window' | 'width' | 'height' | 'size' | 'sizer' | 'index'>): boolean;
  SetItemMinSize(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Sizer.SetItemMinSize', ['bool window:Window width:int height:int', 'bool window:Window size:Size', 'bool sizer:Sizer width:int height:int', 'bool sizer:Sizer size:Size', 'bool index:ulong width:int height:int', 'bool index:ulong size:Size'], { headless: true })(this, a); }
  SetMinSize(size: rt.SizeLike | rt.NumberArray): void;
  SetMinSize(width: number, height: number): void;
  SetMinSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMinSize(...args: rt.Keywords<{ width: number; height: number }, ['width', 'height']>): void;
  SetMinSize(...none: never): void;
  SetMinSize<A extends unknown[]>(...args: rt.Explained<A, { width: number; height: number }, ['width', 'height'], 'size' | 'width' | 'height'>): void;
  SetMinSize(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Sizer.SetMinSize', ['void size:Size', 'void width:int height:int'], { headless: true })(this, a); }
  SetSizeHints(window: wx.Window): void;
  SetSizeHints(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  SetSizeHints(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Sizer.SetSizeHints', ['void window:Window'], { headless: true })(this, a); }
  Show(window: wx.Window, show?: boolean | 0 | 1, recursive?: boolean | 0 | 1): boolean;
  Show(sizer: wx.Sizer, show?: boolean | 0 | 1, recursive?: boolean | 0 | 1): boolean;
  Show(index: number, show?: boolean | 0 | 1): boolean;
  Show(...args: rt.Keywords<{ window: wx.Window; show?: boolean | 0 | 1; recursive?: boolean | 0 | 1 }, ['window', 'show', 'recursive']>): boolean;
  Show(...args: rt.Keywords<{ sizer: wx.Sizer; show?: boolean | 0 | 1; recursive?: boolean | 0 | 1 }, ['sizer', 'show', 'recursive']>): boolean;
  Show(...args: rt.Keywords<{ index: number; show?: boolean | 0 | 1 }, ['index', 'show']>): boolean;
  Show<A extends unknown[]>(...args: rt.Explained<A, { index: number; show?: boolean | 0 | 1 }, ['index', 'show'], 'window' | 'show' | 'recursive' | 'sizer' | 'index'>): boolean;
  Show(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Sizer.Show', ['bool window:Window show=bool recursive=bool', 'bool sizer:Sizer show=bool recursive=bool', 'bool index:ulong show=bool'], { headless: true })(this, a); }
  ShowItems(show: boolean | 0 | 1): void;
  ShowItems(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  ShowItems(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Sizer.ShowItems', ['void show:bool'], { headless: true })(this, a); }
  CalcMin(): rt.Size;
  CalcMin(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Sizer.CalcMin', ['Size'], { headless: true, slot: 1 })(this, a); }
  RecalcSizes(): void;
  RecalcSizes(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Sizer.RecalcSizes', ['void'], { headless: true, slot: 2 })(this, a); }
  RepositionChildren(minSize: rt.SizeLike | rt.NumberArray): void;
  RepositionChildren(...args: rt.Keywords<{ minSize: rt.SizeLike | rt.NumberArray }, ['minSize']>): void;
  RepositionChildren(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Sizer.RepositionChildren', ['void minSize:Size'], { headless: true, slot: 3 })(this, a); }
  Remove(sizer: wx.Sizer): boolean;
  Remove(index: number): boolean;
  Remove(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): boolean;
  Remove(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  Remove(...none: never): boolean;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'sizer' | 'index'>): boolean;
  Remove(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'Sizer.Remove', ['bool sizer:Sizer', 'bool index:int'], { headless: true })(this, a); }
  GetChildren(): (wx.SizerItem)[];
  GetChildren(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'Sizer.GetChildren', ['SizerItem*'], { headless: true })(this, a); }
  Clear(delete_windows?: boolean | 0 | 1): void;
  Clear(...args: rt.Keywords<{ delete_windows?: boolean | 0 | 1 }, ['delete_windows']>): void;
  Clear(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'Sizer.Clear', ['void delete_windows=bool'], { headless: true })(this, a); }
  Detach(window: wx.Window): boolean;
  Detach(sizer: wx.Sizer): boolean;
  Detach(index: number): boolean;
  Detach(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  Detach(...args: rt.Keywords<{ sizer: wx.Sizer }, ['sizer']>): boolean;
  Detach(...args: rt.Keywords<{ index: number }, ['index']>): boolean;
  Detach<A extends unknown[]>(...args: rt.Explained<A, { index: number }, ['index'], 'window' | 'sizer' | 'index'>): boolean;
  Detach(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'Sizer.Detach', ['bool window:Window', 'bool sizer:Sizer', 'bool index:int'], { headless: true })(this, a); }
  Replace(oldwin: wx.Window, newwin: wx.Window, recursive?: boolean | 0 | 1): boolean;
  Replace(oldsz: wx.Sizer, newsz: wx.Sizer, recursive?: boolean | 0 | 1): boolean;
  Replace(index: number, newitem: wx.SizerItem): boolean;
  Replace(...args: rt.Keywords<{ oldwin: wx.Window; newwin: wx.Window; recursive?: boolean | 0 | 1 }, ['oldwin', 'newwin', 'recursive']>): boolean;
  Replace(...args: rt.Keywords<{ oldsz: wx.Sizer; newsz: wx.Sizer; recursive?: boolean | 0 | 1 }, ['oldsz', 'newsz', 'recursive']>): boolean;
  Replace(...args: rt.Keywords<{ index: number; newitem: wx.SizerItem }, ['index', 'newitem']>): boolean;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { index: number; newitem: wx.SizerItem }, ['index', 'newitem'], 'oldwin' | 'newwin' | 'recursive' | 'oldsz' | 'newsz' | 'index' | 'newitem'>): boolean;
  Replace(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'Sizer.Replace', ['bool oldwin:Window newwin:Window recursive=bool', 'bool oldsz:Sizer newsz:Sizer recursive=bool', 'bool index:ulong newitem:SizerItem'], { headless: true })(this, a); }
  Add(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  Add(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  Add(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  Add(size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Add(size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  Add(item: wx.SizerItem): wx.SizerItem;
  Add(...args: rt.Keywords<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ width: number; height: number; flags: wx.SizerFlags }, ['width', 'height', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['size', 'flags']>): wx.SizerItem;
  Add(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): wx.SizerItem;
  Add<A extends unknown[]>(...args: rt.Explained<A, { item: wx.SizerItem }, ['item'], 'window' | 'proportion' | 'flag' | 'border' | 'userData' | 'flags' | 'sizer' | 'width' | 'height' | 'size' | 'item'>): wx.SizerItem;
  Add(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'Sizer.Add', ['SizerItem window:Window proportion=int flag=int border=int userData=value', 'SizerItem window:Window flags:SizerFlags', 'SizerItem sizer:Sizer proportion=int flag=int border=int userData=value', 'SizerItem sizer:Sizer flags:SizerFlags', 'SizerItem width:int height:int proportion=int flag=int border=int userData=value', 'SizerItem width:int height:int flags:SizerFlags', 'SizerItem size:Size proportion=int flag=int border=int userData=value', 'SizerItem size:Size flags:SizerFlags', 'SizerItem item:SizerItem'], { headless: true })(this, a); }
  Prepend(window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Prepend(window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  Prepend(sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Prepend(sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  Prepend(width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Prepend(width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  Prepend(size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Prepend(size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  Prepend(item: wx.SizerItem): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ window: wx.Window; flags: wx.SizerFlags }, ['window', 'flags']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ sizer: wx.Sizer; flags: wx.SizerFlags }, ['sizer', 'flags']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ width: number; height: number; flags: wx.SizerFlags }, ['width', 'height', 'flags']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['size', 'flags']>): wx.SizerItem;
  Prepend(...args: rt.Keywords<{ item: wx.SizerItem }, ['item']>): wx.SizerItem;
  Prepend<A extends unknown[]>(...args: rt.Explained<A, { item: wx.SizerItem }, ['item'], 'window' | 'proportion' | 'flag' | 'border' | 'userData' | 'flags' | 'sizer' | 'width' | 'height' | 'size' | 'item'>): wx.SizerItem;
  Prepend(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'Sizer.Prepend', ['SizerItem window:Window proportion=int flag=int border=int userData=value', 'SizerItem window:Window flags:SizerFlags', 'SizerItem sizer:Sizer proportion=int flag=int border=int userData=value', 'SizerItem sizer:Sizer flags:SizerFlags', 'SizerItem width:int height:int proportion=int flag=int border=int userData=value', 'SizerItem width:int height:int flags:SizerFlags', 'SizerItem size:Size proportion=int flag=int border=int userData=value', 'SizerItem size:Size flags:SizerFlags', 'SizerItem item:SizerItem'], { headless: true })(this, a); }
  InsertSpacer(index: number, size: number): wx.SizerItem;
  InsertSpacer(...args: rt.Keywords<{ index: number; size: number }, ['index', 'size']>): wx.SizerItem;
  InsertSpacer(...none: never): wx.SizerItem;
  InsertSpacer(...none: never): wx.SizerItem;
  InsertSpacer<A extends unknown[]>(...args: rt.Explained<A, { index: number; size: number }, ['index', 'size']>): wx.SizerItem;
  InsertSpacer(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'Sizer.InsertSpacer', ['SizerItem index:ulong size:int'], { headless: true })(this, a); }
  InsertStretchSpacer(index: number, prop?: number): wx.SizerItem;
  InsertStretchSpacer(...args: rt.Keywords<{ index: number; prop?: number }, ['index', 'prop']>): wx.SizerItem;
  InsertStretchSpacer(...none: never): wx.SizerItem;
  InsertStretchSpacer(...none: never): wx.SizerItem;
  InsertStretchSpacer<A extends unknown[]>(...args: rt.Explained<A, { index: number; prop?: number }, ['index', 'prop']>): wx.SizerItem;
  InsertStretchSpacer(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'Sizer.InsertStretchSpacer', ['SizerItem index:ulong prop=int'], { headless: true })(this, a); }
  Insert(index: number, window: wx.Window, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Insert(index: number, window: wx.Window, flags: wx.SizerFlags): wx.SizerItem;
  Insert(index: number, sizer: wx.Sizer, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Insert(index: number, sizer: wx.Sizer, flags: wx.SizerFlags): wx.SizerItem;
  Insert(index: number, width: number, height: number, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Insert(index: number, width: number, height: number, flags: wx.SizerFlags): wx.SizerItem;
  Insert(index: number, size: rt.SizeLike | rt.NumberArray, proportion?: number, flag?: number, border?: number, userData?: unknown): wx.SizerItem;
  Insert(index: number, size: rt.SizeLike | rt.NumberArray, flags: wx.SizerFlags): wx.SizerItem;
  Insert(index: number, item: wx.SizerItem): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; window: wx.Window; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'window', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; window: wx.Window; flags: wx.SizerFlags }, ['index', 'window', 'flags']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; sizer: wx.Sizer; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'sizer', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; sizer: wx.Sizer; flags: wx.SizerFlags }, ['index', 'sizer', 'flags']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; width: number; height: number; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'width', 'height', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; width: number; height: number; flags: wx.SizerFlags }, ['index', 'width', 'height', 'flags']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; size: rt.SizeLike | rt.NumberArray; proportion?: number; flag?: number; border?: number; userData?: unknown }, ['index', 'size', 'proportion', 'flag', 'border', 'userData']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; size: rt.SizeLike | rt.NumberArray; flags: wx.SizerFlags }, ['index', 'size', 'flags']>): wx.SizerItem;
  Insert(...args: rt.Keywords<{ index: number; item: wx.SizerItem }, ['index', 'item']>): wx.SizerItem;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { index: number; item: wx.SizerItem }, ['index', 'item'], 'index' | 'window' | 'proportion' | 'flag' | 'border' | 'userData' | 'flags' | 'sizer' | 'width' | 'height' | 'size' | 'item'>): wx.SizerItem;
  Insert(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'Sizer.Insert', ['SizerItem index:ulong window:Window proportion=int flag=int border=int userData=value', 'SizerItem index:ulong window:Window flags:SizerFlags', 'SizerItem index:ulong sizer:Sizer proportion=int flag=int border=int userData=value', 'SizerItem index:ulong sizer:Sizer flags:SizerFlags', 'SizerItem index:ulong width:int height:int proportion=int flag=int border=int userData=value', 'SizerItem index:ulong width:int height:int flags:SizerFlags', 'SizerItem index:ulong size:Size proportion=int flag=int border=int userData=value', 'SizerItem index:ulong size:Size flags:SizerFlags', 'SizerItem index:ulong item:SizerItem'], { headless: true })(this, a); }
  get Children(): (wx.SizerItem)[] { return this.GetChildren(); }
  get ContainingWindow(): wx.Window | null { return this.GetContainingWindow(); }
  get ItemCount(): number { return this.GetItemCount(); }
  get MinSize(): rt.Size { return this.GetMinSize(); }
  set MinSize(value: rt.SizeLike | rt.NumberArray) { this.SetMinSize(value as never); }
  get Position(): rt.Point { return this.GetPosition(); }
  get Size(): rt.Size { return this.GetSize(); }
}
rt.define(Sizer, 'Sizer', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'InformFirstDirection', 'bool direction:int size:int availableOtherDir:int', false], [1, 'CalcMin', 'Size', true], [2, 'RecalcSizes', 'void', false], [3, 'RepositionChildren', 'void minSize:Size', false]] }));

