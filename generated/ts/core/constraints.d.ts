// Generated from swig/interfaces/core/constraints.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum Edge {
  Left,
  Top,
  Right,
  Bottom,
  Width,
  Height,
  Centre,
  Center,
  CentreX,
  CentreY,
}
export declare const Left = Edge.Left;
export declare const Top = Edge.Top;
export declare const Right = Edge.Right;
export declare const Bottom = Edge.Bottom;
export declare const Width = Edge.Width;
export declare const Height = Edge.Height;
export declare const Centre = Edge.Centre;
export declare const Center = Edge.Center;
export declare const CentreX = Edge.CentreX;
export declare const CentreY = Edge.CentreY;
export declare enum Relationship {
  Unconstrained,
  AsIs,
  PercentOf,
  Above,
  Below,
  LeftOf,
  RightOf,
  SameAs,
  Absolute,
}
export declare const Unconstrained = Relationship.Unconstrained;
export declare const AsIs = Relationship.AsIs;
export declare const PercentOf = Relationship.PercentOf;
export declare const Above = Relationship.Above;
export declare const Below = Relationship.Below;
export declare const LeftOf = Relationship.LeftOf;
export declare const RightOf = Relationship.RightOf;
export declare const SameAs = Relationship.SameAs;
export declare const Absolute = Relationship.Absolute;
export declare const LAYOUT_DEFAULT_MARGIN: number;

/** What fixes one edge or dimension of a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html */
export declare class IndividualLayoutConstraint extends Object {
  private readonly $IndividualLayoutConstraint;
  /** What fixes one edge or dimension of a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a89e94343531176faec310020c1f47bd1 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a648bd68db74082ac8c48d09a857ee715 */
  Set(rel: wx.Relationship, otherW: wx.Window, otherE: wx.Edge, val?: number, margin?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a648bd68db74082ac8c48d09a857ee715 */
  Set(...args: rt.Keywords<{ rel: wx.Relationship; otherW: wx.Window; otherE: wx.Edge; val?: number; margin?: number }, ['rel', 'otherW', 'otherE', 'val', 'margin']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { rel: wx.Relationship; otherW: wx.Window; otherE: wx.Edge; val?: number; margin?: number }, ['rel', 'otherW', 'otherE', 'val', 'margin']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a4c3bc9ceec644b0bb494c877d3afe8f9 */
  LeftOf(sibling: wx.Window, margin?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a4c3bc9ceec644b0bb494c877d3afe8f9 */
  LeftOf(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  LeftOf(...none: never): void;
  LeftOf(...none: never): void;
  LeftOf<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a69b221adb3fb436b51c95370f52a9db4 */
  RightOf(sibling: wx.Window, margin?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a69b221adb3fb436b51c95370f52a9db4 */
  RightOf(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  RightOf(...none: never): void;
  RightOf(...none: never): void;
  RightOf<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a8be116eb428a18074987822b566802f6 */
  Above(sibling: wx.Window, margin?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a8be116eb428a18074987822b566802f6 */
  Above(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Above(...none: never): void;
  Above(...none: never): void;
  Above<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a33ff304bfb455500cf539c5dc007d420 */
  Below(sibling: wx.Window, margin?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a33ff304bfb455500cf539c5dc007d420 */
  Below(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Below(...none: never): void;
  Below(...none: never): void;
  Below<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  /** `margin` is in pixels, inwards. The constraint is reset if the other window is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#abb2f1176eba21e5fc5c1b9e8d4b6dfa1 */
  SameAs(otherW: wx.Window, edge: wx.Edge, margin?: number): void;
  /** `margin` is in pixels, inwards. The constraint is reset if the other window is destroyed.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#abb2f1176eba21e5fc5c1b9e8d4b6dfa1 */
  SameAs(...args: rt.Keywords<{ otherW: wx.Window; edge: wx.Edge; margin?: number }, ['otherW', 'edge', 'margin']>): void;
  SameAs(...none: never): void;
  SameAs(...none: never): void;
  SameAs<A extends unknown[]>(...args: rt.Explained<A, { otherW: wx.Window; edge: wx.Edge; margin?: number }, ['otherW', 'edge', 'margin']>): void;
  /** `per` is from 0 to 100, of the other window's edge or dimension.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a9f284aba8611bde3f6a30e6b1db3fd12 */
  PercentOf(otherW: wx.Window, wh: wx.Edge, per: number): void;
  /** `per` is from 0 to 100, of the other window's edge or dimension.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a9f284aba8611bde3f6a30e6b1db3fd12 */
  PercentOf(...args: rt.Keywords<{ otherW: wx.Window; wh: wx.Edge; per: number }, ['otherW', 'wh', 'per']>): void;
  PercentOf(...none: never): void;
  PercentOf(...none: never): void;
  PercentOf<A extends unknown[]>(...args: rt.Explained<A, { otherW: wx.Window; wh: wx.Edge; per: number }, ['otherW', 'wh', 'per']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a88cb480c5541a8354d2b19e3fa8ebfdd */
  Absolute(val: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a88cb480c5541a8354d2b19e3fa8ebfdd */
  Absolute(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a3e61fd2f841dbd96a98434b2541d53fb */
  Unconstrained(): void;
  /** Keeps what the window has, such as a button's natural height.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a16786c9cbb409119e9a91c081a1d293c */
  AsIs(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#af0880b078d73f7d525e4be8c141ebd91 */
  GetMyEdge(): wx.Edge;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#aca6c3ab7397941a531b0fa23639ee205 */
  SetEdge(which: wx.Edge): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#aca6c3ab7397941a531b0fa23639ee205 */
  SetEdge(...args: rt.Keywords<{ which: wx.Edge }, ['which']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a6abf56b3412b780996d14558fc1b289e */
  SetValue(v: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a6abf56b3412b780996d14558fc1b289e */
  SetValue(...args: rt.Keywords<{ v: number }, ['v']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#acedd6c81c150f6938f408b6968ff4759 */
  GetMargin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#ab554ed64d91f8d411d89879e36c1f6d9 */
  SetMargin(m: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#ab554ed64d91f8d411d89879e36c1f6d9 */
  SetMargin(...args: rt.Keywords<{ m: number }, ['m']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a7f7832a0c45d7a35af915d259cb5333b */
  GetValue(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a0b94924d7f1232c9ff8341bd2024cf68 */
  GetPercent(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a613d6383ed7698efe8f370a55215d672 */
  GetOtherEdge(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a2a7ea01b07b98a882782251fdf7a215e */
  GetDone(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#ae189b16280b45063f3f9cd8e64e66040 */
  SetDone(d: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#ae189b16280b45063f3f9cd8e64e66040 */
  SetDone(...args: rt.Keywords<{ d: boolean | 0 | 1 }, ['d']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#aad96aca2014949b6b7efed99b0648319 */
  GetRelationship(): wx.Relationship;
  /** Throws for one that needs another window, if none has been named.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a5e857dc243c0c6e56bf6217264dc44bc */
  SetRelationship(r: wx.Relationship): void;
  /** Throws for one that needs another window, if none has been named.
   * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a5e857dc243c0c6e56bf6217264dc44bc */
  SetRelationship(...args: rt.Keywords<{ r: wx.Relationship }, ['r']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a57f923a4d1972ea19ac521ce794972bc */
  GetOtherWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a2a7ea01b07b98a882782251fdf7a215e */
  get Done(): boolean;
  set Done(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#acedd6c81c150f6938f408b6968ff4759 */
  get Margin(): number;
  set Margin(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#af0880b078d73f7d525e4be8c141ebd91 */
  get MyEdge(): wx.Edge;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a613d6383ed7698efe8f370a55215d672 */
  get OtherEdge(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a57f923a4d1972ea19ac521ce794972bc */
  get OtherWindow(): wx.Window | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a0b94924d7f1232c9ff8341bd2024cf68 */
  get Percent(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#aad96aca2014949b6b7efed99b0648319 */
  get Relationship(): wx.Relationship;
  set Relationship(value: wx.Relationship);
  /** @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html#a7f7832a0c45d7a35af915d259cb5333b */
  get Value(): number;
  set Value(value: number);
}

/** The constraints on a window's edges and dimensions, four of which place it.
 * @see https://docs.wxwidgets.org/3.2/classwx_layout_constraints.html */
export declare class LayoutConstraints extends Object {
  private readonly $LayoutConstraints;
  /** The constraints on a window's edges and dimensions, four of which place it. Fix two for each direction, such as `left` and `width`, and hand it to `Window.SetConstraints`.
   * @see https://docs.wxwidgets.org/3.2/classwx_layout_constraints.html#a9d9feb9b1742eedf79621f121bb0950c */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_layout_constraints.html#abf57a398da292b99115931e6259686ab */
  AreSatisfied(): boolean;
  get left(): wx.IndividualLayoutConstraint;
  get top(): wx.IndividualLayoutConstraint;
  get right(): wx.IndividualLayoutConstraint;
  get bottom(): wx.IndividualLayoutConstraint;
  get width(): wx.IndividualLayoutConstraint;
  get height(): wx.IndividualLayoutConstraint;
  get centreX(): wx.IndividualLayoutConstraint;
  get centreY(): wx.IndividualLayoutConstraint;
}

