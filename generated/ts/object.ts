// Generated from swig/interfaces/core/object.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(3);


/** The root of most of wx's classes.
 * @see https://docs.wxwidgets.org/3.2/classwx_object.html */
export class Object extends rt.Wrapper {
  declare private readonly $Object: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Object.
  IsSameAs(obj: wx.Object): boolean;
  IsSameAs(...args: rt.Keywords<{ obj: wx.Object }, ['obj']>): boolean;
  IsSameAs(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Object.IsSameAs', ['bool obj:Object'], { headless: true })(this, a); }
  GetClassName(): string;
  GetClassName(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Object.GetClassName', ['string'], { headless: true, early: true })(this, a); }
  Destroy(): boolean;
  Destroy(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Object.Destroy', ['bool'], { headless: true })(this, a); }
  get ClassName(): string { return this.GetClassName(); }
}
rt.define(Object, 'Object', () => ({ constructors: [], virtuals: [] }));

