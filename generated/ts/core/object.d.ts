// Generated from swig/interfaces/core/object.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';


/** The root of most of wx's classes.
 * @see https://docs.wxwidgets.org/3.2/classwx_object.html */
export declare class Object extends rt.Wrapper {
  private readonly $Object;
  protected constructor(...a: unknown[]);
  /** True if the two share their data, as a bitmap and its copy do. Equal contents are not enough.
   * @see https://docs.wxwidgets.org/3.2/classwx_object.html#a059373c494c2369d7db2a556efef8ecf */
  IsSameAs(obj: wx.Object): boolean;
  /** True if the two share their data, as a bitmap and its copy do. Equal contents are not enough.
   * @see https://docs.wxwidgets.org/3.2/classwx_object.html#a059373c494c2369d7db2a556efef8ecf */
  IsSameAs(...args: rt.Keywords<{ obj: wx.Object }, ['obj']>): boolean;
  /** wx's C++ name, such as `wxButton`, even for your own subclass.
   * @see https://docs.wxwidgets.org/3.2/classwx_class_info.html#a470a32e5eb6f3a804ea7eb4556e3b480 */
  GetClassName(): string;
  /** Frees an object of yours now, as `using` would; later calls throw `DeadObjectError`. Throws if wx owns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_object.html */
  Destroy(): boolean;
  /** wx's C++ name, such as `wxButton`, even for your own subclass.
   * @see https://docs.wxwidgets.org/3.2/classwx_class_info.html#a470a32e5eb6f3a804ea7eb4556e3b480 */
  get ClassName(): string;
}

