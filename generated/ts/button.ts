// Generated from swig/interfaces/core/button.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(28);
const { numbers: n, strings: s } = rt.constants('button');

export const BU_LEFT: number = n[0]!;
export const BU_TOP: number = n[1]!;
export const BU_RIGHT: number = n[2]!;
export const BU_BOTTOM: number = n[3]!;
export const BU_ALIGN_MASK: number = n[4]!;
export const BU_EXACTFIT: number = n[5]!;
export const BU_NOTEXT: number = n[6]!;
export const BU_AUTODRAW: number = n[7]!;
export const wxEVT_COMMAND_TOGGLEBUTTON_CLICKED: number = n[8]!;
export const wxEVT_COMMAND_BUTTON_CLICKED: number = n[9]!;
export const ButtonNameStr: string = s[0]!;
export const wxEVT_TOGGLEBUTTON: number = n[10]!;
export const EVT_TOGGLEBUTTON: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TOGGLEBUTTON', [n[10]!], 1);
export const wxEVT_BUTTON: number = n[11]!;
export const EVT_BUTTON: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_BUTTON', [n[11]!], 1);

/** The base of push and toggle buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html */
export class AnyButton extends Control {
  declare private readonly $AnyButton: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AnyButton.
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AnyButton.GetBitmap', ['Bitmap'])(this, a); }
  GetBitmapCurrent(): wx.Bitmap;
  GetBitmapCurrent(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AnyButton.GetBitmapCurrent', ['Bitmap'])(this, a); }
  GetBitmapDisabled(): wx.Bitmap;
  GetBitmapDisabled(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AnyButton.GetBitmapDisabled', ['Bitmap'])(this, a); }
  GetBitmapFocus(): wx.Bitmap;
  GetBitmapFocus(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AnyButton.GetBitmapFocus', ['Bitmap'])(this, a); }
  GetBitmapLabel(): wx.Bitmap;
  GetBitmapLabel(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AnyButton.GetBitmapLabel', ['Bitmap'])(this, a); }
  GetBitmapPressed(): wx.Bitmap;
  GetBitmapPressed(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AnyButton.GetBitmapPressed', ['Bitmap'])(this, a); }
  SetBitmap(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, dir?: wx.Direction): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; dir?: wx.Direction }, ['bitmap', 'dir']>): void;
  SetBitmap(...none: never): void;
  SetBitmap(...none: never): void;
  SetBitmap<A extends unknown[]>(...args: rt.Explained<A, { bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; dir?: wx.Direction }, ['bitmap', 'dir']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AnyButton.SetBitmap', ['void bitmap:BitmapBundle|Bitmap|Icon|Image dir=int'])(this, a); }
  SetBitmapCurrent(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapCurrent(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapCurrent(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AnyButton.SetBitmapCurrent', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetBitmapDisabled(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapDisabled(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapDisabled(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AnyButton.SetBitmapDisabled', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetBitmapFocus(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapFocus(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapFocus(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AnyButton.SetBitmapFocus', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetBitmapLabel(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapLabel(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapLabel(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AnyButton.SetBitmapLabel', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetBitmapPressed(bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmapPressed(...args: rt.Keywords<{ bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bitmap']>): void;
  SetBitmapPressed(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AnyButton.SetBitmapPressed', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  GetBitmapMargins(): rt.Size;
  GetBitmapMargins(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AnyButton.GetBitmapMargins', ['Size'])(this, a); }
  SetBitmapMargins(x: number, y: number): void;
  SetBitmapMargins(sz: rt.SizeLike | rt.NumberArray): void;
  SetBitmapMargins(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetBitmapMargins(...args: rt.Keywords<{ sz: rt.SizeLike | rt.NumberArray }, ['sz']>): void;
  SetBitmapMargins(...none: never): void;
  SetBitmapMargins<A extends unknown[]>(...args: rt.Explained<A, { sz: rt.SizeLike | rt.NumberArray }, ['sz'], 'x' | 'y' | 'sz'>): void;
  SetBitmapMargins(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AnyButton.SetBitmapMargins', ['void x:int y:int', 'void sz:Size'])(this, a); }
  SetBitmapPosition(dir: wx.Direction): void;
  SetBitmapPosition(...args: rt.Keywords<{ dir: wx.Direction }, ['dir']>): void;
  SetBitmapPosition(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AnyButton.SetBitmapPosition', ['void dir:int'])(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmap(value as never); }
  get BitmapCurrent(): wx.Bitmap { return this.GetBitmapCurrent(); }
  set BitmapCurrent(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmapCurrent(value as never); }
  get BitmapDisabled(): wx.Bitmap { return this.GetBitmapDisabled(); }
  set BitmapDisabled(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmapDisabled(value as never); }
  get BitmapFocus(): wx.Bitmap { return this.GetBitmapFocus(); }
  set BitmapFocus(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmapFocus(value as never); }
  get BitmapLabel(): wx.Bitmap { return this.GetBitmapLabel(); }
  set BitmapLabel(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmapLabel(value as never); }
  get BitmapMargins(): rt.Size { return this.GetBitmapMargins(); }
  set BitmapMargins(value: rt.SizeLike | rt.NumberArray) { this.SetBitmapMargins(value as never); }
  get BitmapPressed(): wx.Bitmap { return this.GetBitmapPressed(); }
  set BitmapPressed(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmapPressed(value as never); }
}
rt.define(AnyButton, 'AnyButton', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));

/** A push button.
 * @see https://docs.wxwidgets.org/3.2/classwx_button.html */
export class Button extends AnyButton {
  declare private readonly $Button: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Button.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  static GetDefaultSize(win?: wx.Window | null): rt.Size;
  static GetDefaultSize(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>): rt.Size;
  static GetDefaultSize(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Button.GetDefaultSize', ['Size win=Window?'], { static: true })(this, a); }
  // The bundle defers the rest of Button.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Button.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetAuthNeeded(): boolean;
  GetAuthNeeded(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Button.GetAuthNeeded', ['bool'])(this, a); }
  SetAuthNeeded(needed?: boolean | 0 | 1): void;
  SetAuthNeeded(...args: rt.Keywords<{ needed?: boolean | 0 | 1 }, ['needed']>): void;
  SetAuthNeeded(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Button.SetAuthNeeded', ['void needed=bool'])(this, a); }
  SetDefault(): wx.Window | null;
  SetDefault(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Button.SetDefault', ['Window?'])(this, a); }
  get AuthNeeded(): boolean { return this.GetAuthNeeded(); }
  set AuthNeeded(value: boolean | 0 | 1) { this.SetAuthNeeded(value as never); }
}
rt.define(Button, 'Button', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface Button {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  GetDefaultSize(win?: wx.Window | null): rt.Size;
  GetDefaultSize(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>): rt.Size;
}

/** A push button that shows a picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_button.html */
export class BitmapButton extends Button {
  declare private readonly $BitmapButton: never;
  constructor();
  constructor(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static NewCloseButton(parent: wx.Window, winid: number, name?: string): wx.BitmapButton;
  static NewCloseButton(...args: rt.Keywords<{ parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  static NewCloseButton(...none: never): wx.BitmapButton;
  static NewCloseButton(...none: never): wx.BitmapButton;
  static NewCloseButton<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  static NewCloseButton(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'BitmapButton.NewCloseButton', ['BitmapButton parent:Window winid:int name=string'], { static: true })(this, a); }
  // The bundle defers the rest of BitmapButton.
  Create(parent: wx.Window, id?: number, bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; bitmap?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'bitmap', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'BitmapButton.Create', ['bool parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
}
rt.define(BitmapButton, 'BitmapButton', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));
export interface BitmapButton {
  NewCloseButton(parent: wx.Window, winid: number, name?: string): wx.BitmapButton;
  NewCloseButton(...args: rt.Keywords<{ parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
  NewCloseButton(...none: never): wx.BitmapButton;
  NewCloseButton(...none: never): wx.BitmapButton;
  NewCloseButton<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; winid: number; name?: string }, ['parent', 'winid', 'name']>): wx.BitmapButton;
}

/** A button that stays down until it is clicked again.
 * @see https://docs.wxwidgets.org/3.2/classwx_toggle_button.html */
export class ToggleButton extends AnyButton {
  declare private readonly $ToggleButton: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ToggleButton.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of ToggleButton.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ToggleButton.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long val=Validator name=string'], { creates: true })(this, a); }
  GetValue(): boolean;
  GetValue(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ToggleButton.GetValue', ['bool'])(this, a); }
  SetValue(state: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ state: boolean | 0 | 1 }, ['state']>): void;
  SetValue(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ToggleButton.SetValue', ['void state:bool'])(this, a); }
  get Value(): boolean { return this.GetValue(); }
  set Value(value: boolean | 0 | 1) { this.SetValue(value as never); }
}
rt.define(ToggleButton, 'ToggleButton', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long val=Validator name=string'], virtuals: [] }));
export interface ToggleButton {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

/** A toggle button that shows a picture.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_toggle_button.html */
export class BitmapToggleButton extends ToggleButton {
  declare private readonly $BitmapToggleButton: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BitmapToggleButton.
  Create(parent: wx.Window, id?: number, label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, val?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; val?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'val', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'BitmapToggleButton.Create', ['bool parent:Window id=int label=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long val=Validator name=string'], { creates: true })(this, a); }
}
rt.define(BitmapToggleButton, 'BitmapToggleButton', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=BitmapBundle|Bitmap|Icon|Image pos=Point size=Size style=long val=Validator name=string'], virtuals: [] }));

