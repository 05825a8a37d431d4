// Generated from swig/interfaces/core/button.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(8);
const { numbers: n, strings: s } = rt.constants('button');

export const BU_LEFT: number = n[0]!;
export const BU_TOP: number = n[1]!;
export const BU_RIGHT: number = n[2]!;
export const BU_BOTTOM: number = n[3]!;
export const BU_ALIGN_MASK: number = n[4]!;
export const BU_EXACTFIT: number = n[5]!;
export const BU_NOTEXT: number = n[6]!;
export const BU_AUTODRAW: number = n[7]!;
export const wxEVT_COMMAND_BUTTON_CLICKED: number = n[8]!;
export const ButtonNameStr: string = s[0]!;
export const wxEVT_BUTTON: number = n[9]!;
export const EVT_BUTTON: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_BUTTON', [n[9]!], 1);

/** The base of push and toggle buttons.
 * @see https://docs.wxwidgets.org/3.2/classwx_any_button.html */
export class AnyButton extends Control {
  declare private readonly $AnyButton: never;
  static { rt.define(this, 'AnyButton', () => ({ ownedByWx: true, constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetBitmapMargins(): rt.Size;
  GetBitmapMargins(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AnyButton.GetBitmapMargins', ['Size'])(this, a); }
  SetBitmapMargins(x: number, y: number): void;
  SetBitmapMargins(sz: rt.SizeLike): void;
  SetBitmapMargins(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetBitmapMargins(...args: rt.Keywords<{ sz: rt.SizeLike }, ['sz']>): void;
  SetBitmapMargins(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AnyButton.SetBitmapMargins', ['void x:int y:int', 'void sz:Size'])(this, a); }
  SetBitmapPosition(dir: wx.Direction): void;
  SetBitmapPosition(...args: rt.Keywords<{ dir: wx.Direction }, ['dir']>): void;
  SetBitmapPosition(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AnyButton.SetBitmapPosition', ['void dir:int'])(this, a); }
  get BitmapMargins(): rt.Size { return this.GetBitmapMargins(); }
  set BitmapMargins(value: rt.SizeLike) { this.SetBitmapMargins(value as never); }
}

/** A push button.
 * @see https://docs.wxwidgets.org/3.2/classwx_button.html */
export class Button extends AnyButton {
  declare private readonly $Button: never;
  static { rt.define(this, 'Button', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Button.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetAuthNeeded(): boolean;
  GetAuthNeeded(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Button.GetAuthNeeded', ['bool'])(this, a); }
  static GetDefaultSize(win?: wx.Window | null): rt.Size;
  static GetDefaultSize(...args: rt.Keywords<{ win?: wx.Window | null }, ['win']>): rt.Size;
  static GetDefaultSize(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Button.GetDefaultSize', ['Size win=Window?'], { static: true })(this, a); }
  SetAuthNeeded(needed?: boolean): void;
  SetAuthNeeded(...args: rt.Keywords<{ needed?: boolean }, ['needed']>): void;
  SetAuthNeeded(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Button.SetAuthNeeded', ['void needed=bool'])(this, a); }
  SetDefault(): wx.Window | null;
  SetDefault(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Button.SetDefault', ['Window?'])(this, a); }
  get AuthNeeded(): boolean { return this.GetAuthNeeded(); }
  set AuthNeeded(value: boolean) { this.SetAuthNeeded(value as never); }
}

