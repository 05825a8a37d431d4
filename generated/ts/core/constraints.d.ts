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
  constructor();
  Set(rel: wx.Relationship, otherW: wx.Window, otherE: wx.Edge, val?: number, margin?: number): void;
  Set(...args: rt.Keywords<{ rel: wx.Relationship; otherW: wx.Window; otherE: wx.Edge; val?: number; margin?: number }, ['rel', 'otherW', 'otherE', 'val', 'margin']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { rel: wx.Relationship; otherW: wx.Window; otherE: wx.Edge; val?: number; margin?: number }, ['rel', 'otherW', 'otherE', 'val', 'margin']>): void;
  LeftOf(sibling: wx.Window, margin?: number): void;
  LeftOf(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  LeftOf(...none: never): void;
  LeftOf(...none: never): void;
  LeftOf<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  RightOf(sibling: wx.Window, margin?: number): void;
  RightOf(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  RightOf(...none: never): void;
  RightOf(...none: never): void;
  RightOf<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Above(sibling: wx.Window, margin?: number): void;
  Above(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Above(...none: never): void;
  Above(...none: never): void;
  Above<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Below(sibling: wx.Window, margin?: number): void;
  Below(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Below(...none: never): void;
  Below(...none: never): void;
  Below<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  SameAs(otherW: wx.Window, edge: wx.Edge, margin?: number): void;
  SameAs(...args: rt.Keywords<{ otherW: wx.Window; edge: wx.Edge; margin?: number }, ['otherW', 'edge', 'margin']>): void;
  SameAs(...none: never): void;
  SameAs(...none: never): void;
  SameAs<A extends unknown[]>(...args: rt.Explained<A, { otherW: wx.Window; edge: wx.Edge; margin?: number }, ['otherW', 'edge', 'margin']>): void;
  PercentOf(otherW: wx.Window, wh: wx.Edge, per: number): void;
  PercentOf(...args: rt.Keywords<{ otherW: wx.Window; wh: wx.Edge; per: number }, ['otherW', 'wh', 'per']>): void;
  PercentOf(...none: never): void;
  PercentOf(...none: never): void;
  PercentOf<A extends unknown[]>(...args: rt.Explained<A, { otherW: wx.Window; wh: wx.Edge; per: number }, ['otherW', 'wh', 'per']>): void;
  Absolute(val: number): void;
  Absolute(...args: rt.Keywords<{ val: number }, ['val']>): void;
  Unconstrained(): void;
  AsIs(): void;
  GetMyEdge(): wx.Edge;
  SetEdge(which: wx.Edge): void;
  SetEdge(...args: rt.Keywords<{ which: wx.Edge }, ['which']>): void;
  SetValue(v: number): void;
  SetValue(...args: rt.Keywords<{ v: number }, ['v']>): void;
  GetMargin(): number;
  SetMargin(m: number): void;
  SetMargin(...args: rt.Keywords<{ m: number }, ['m']>): void;
  GetValue(): number;
  GetPercent(): number;
  GetOtherEdge(): number;
  GetDone(): boolean;
  SetDone(d: boolean | 0 | 1): void;
  SetDone(...args: rt.Keywords<{ d: boolean | 0 | 1 }, ['d']>): void;
  GetRelationship(): wx.Relationship;
  SetRelationship(r: wx.Relationship): void;
  SetRelationship(...args: rt.Keywords<{ r: wx.Relationship }, ['r']>): void;
  GetOtherWindow(): wx.Window | null;
  get Done(): boolean;
  set Done(value: boolean | 0 | 1);
  get Margin(): number;
  set Margin(value: number);
  get MyEdge(): wx.Edge;
  get OtherEdge(): number;
  get OtherWindow(): wx.Window | null;
  get Percent(): number;
  get Relationship(): wx.Relationship;
  set Relationship(value: wx.Relationship);
  get Value(): number;
  set Value(value: number);
}

/** The constraints on a window's edges and dimensions, four of which place it.
 * @see https://docs.wxwidgets.org/3.2/classwx_layout_constraints.html */
export declare class LayoutConstraints extends Object {
  private readonly $LayoutConstraints;
  constructor();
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

