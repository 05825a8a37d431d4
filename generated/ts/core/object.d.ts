// Generated from swig/interfaces/core/object.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** The root of most of wx's classes.
 * @see https://docs.wxwidgets.org/3.2/classwx_object.html */
export declare class Object extends rt.Wrapper {
  private readonly $Object;
  protected constructor(...a: unknown[]);
  IsSameAs(obj: wx.Object): boolean;
  IsSameAs(...args: rt.Keywords<{ obj: wx.Object }, ['obj']>): boolean;
  GetClassName(): string;
  Destroy(): boolean;
  get ClassName(): string;
}

