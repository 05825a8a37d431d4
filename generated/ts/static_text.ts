// Generated from swig/interfaces/core/static_text.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(3);
const { numbers: n, strings: s } = rt.constants('static_text');

export const ST_NO_AUTORESIZE: number = n[0]!;
export const ST_ELLIPSIZE_START: number = n[1]!;
export const ST_ELLIPSIZE_MIDDLE: number = n[2]!;
export const ST_ELLIPSIZE_END: number = n[3]!;
export const StaticTextNameStr: string = s[0]!;

/** One or more lines of text that the user cannot edit.
 * @see https://docs.wxwidgets.org/3.2/classwx_static_text.html */
export class StaticText extends Control {
  declare private readonly $StaticText: never;
  static { rt.define(this, 'StaticText', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long name=string'], virtuals: [] })); }
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string);
  constructor(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike, size?: rt.SizeLike, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike; size?: rt.SizeLike; style?: number; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'StaticText.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  IsEllipsized(): boolean;
  IsEllipsized(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'StaticText.IsEllipsized', ['bool'])(this, a); }
  Wrap(width: number): void;
  Wrap(...args: rt.Keywords<{ width: number }, ['width']>): void;
  Wrap(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StaticText.Wrap', ['void width:int'])(this, a); }
}

