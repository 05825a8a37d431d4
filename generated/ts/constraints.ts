// Generated from swig/interfaces/core/constraints.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(32);
const { numbers: n, strings: s } = rt.constants('constraints');

export enum Edge {
  Left = n[0]!,
  Top = n[1]!,
  Right = n[2]!,
  Bottom = n[3]!,
  Width = n[4]!,
  Height = n[5]!,
  Centre = n[6]!,
  Center = n[7]!,
  CentreX = n[8]!,
  CentreY = n[9]!,
}
export const Left = Edge.Left;
export const Top = Edge.Top;
export const Right = Edge.Right;
export const Bottom = Edge.Bottom;
export const Width = Edge.Width;
export const Height = Edge.Height;
export const Centre = Edge.Centre;
export const Center = Edge.Center;
export const CentreX = Edge.CentreX;
export const CentreY = Edge.CentreY;
export enum Relationship {
  Unconstrained = n[10]!,
  AsIs = n[11]!,
  PercentOf = n[12]!,
  Above = n[13]!,
  Below = n[14]!,
  LeftOf = n[15]!,
  RightOf = n[16]!,
  SameAs = n[17]!,
  Absolute = n[18]!,
}
export const Unconstrained = Relationship.Unconstrained;
export const AsIs = Relationship.AsIs;
export const PercentOf = Relationship.PercentOf;
export const Above = Relationship.Above;
export const Below = Relationship.Below;
export const LeftOf = Relationship.LeftOf;
export const RightOf = Relationship.RightOf;
export const SameAs = Relationship.SameAs;
export const Absolute = Relationship.Absolute;
export const LAYOUT_DEFAULT_MARGIN: number = n[19]!;

/** What fixes one edge or dimension of a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_individual_layout_constraint.html */
export class IndividualLayoutConstraint extends Object {
  declare private readonly $IndividualLayoutConstraint: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of IndividualLayoutConstraint.
  Set(rel: wx.Relationship, otherW: wx.Window, otherE: wx.Edge, val?: number, margin?: number): void;
  Set(...args: rt.Keywords<{ rel: wx.Relationship; otherW: wx.Window; otherE: wx.Edge; val?: number; margin?: number }, ['rel', 'otherW', 'otherE', 'val', 'margin']>): void;
  Set(...none: never): void;
  Set(...none: never): void;
  Set<A extends unknown[]>(...args: rt.Explained<A, { rel: wx.Relationship; otherW: wx.Window; otherE: wx.Edge; val?: number; margin?: number }, ['rel', 'otherW', 'otherE', 'val', 'margin']>): void;
  Set(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'IndividualLayoutConstraint.Set', ['void rel:int otherW:Window otherE:int val=int margin=int'], { headless: true })(this, a); }
  LeftOf(sibling: wx.Window, margin?: number): void;
  LeftOf(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  LeftOf(...none: never): void;
  LeftOf(...none: never): void;
  LeftOf<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  LeftOf(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'IndividualLayoutConstraint.LeftOf', ['void sibling:Window margin=int'], { headless: true })(this, a); }
  RightOf(sibling: wx.Window, margin?: number): void;
  RightOf(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  RightOf(...none: never): void;
  RightOf(...none: never): void;
  RightOf<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  RightOf(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'IndividualLayoutConstraint.RightOf', ['void sibling:Window margin=int'], { headless: true })(this, a); }
  Above(sibling: wx.Window, margin?: number): void;
  Above(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Above(...none: never): void;
  Above(...none: never): void;
  Above<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Above(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'IndividualLayoutConstraint.Above', ['void sibling:Window margin=int'], { headless: true })(this, a); }
  Below(sibling: wx.Window, margin?: number): void;
  Below(...args: rt.Keywords<{ sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Below(...none: never): void;
  Below(...none: never): void;
  Below<A extends unknown[]>(...args: rt.Explained<A, { sibling: wx.Window; margin?: number }, ['sibling', 'margin']>): void;
  Below(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'IndividualLayoutConstraint.Below', ['void sibling:Window margin=int'], { headless: true })(this, a); }
  SameAs(otherW: wx.Window, edge: wx.Edge, margin?: number): void;
  SameAs(...args: rt.Keywords<{ otherW: wx.Window; edge: wx.Edge; margin?: number }, ['otherW', 'edge', 'margin']>): void;
  SameAs(...none: never): void;
  SameAs(...none: never): void;
  SameAs<A extends unknown[]>(...args: rt.Explained<A, { otherW: wx.Window; edge: wx.Edge; margin?: number }, ['otherW', 'edge', 'margin']>): void;
  SameAs(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'IndividualLayoutConstraint.SameAs', ['void otherW:Window edge:int margin=int'], { headless: true })(this, a); }
  PercentOf(otherW: wx.Window, wh: wx.Edge, per: number): void;
  PercentOf(...args: rt.Keywords<{ otherW: wx.Window; wh: wx.Edge; per: number }, ['otherW', 'wh', 'per']>): void;
  PercentOf(...none: never): void;
  PercentOf(...none: never): void;
  PercentOf<A extends unknown[]>(...args: rt.Explained<A, { otherW: wx.Window; wh: wx.Edge; per: number }, ['otherW', 'wh', 'per']>): void;
  PercentOf(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'IndividualLayoutConstraint.PercentOf', ['void otherW:Window wh:int per:int'], { headless: true })(this, a); }
  Absolute(val: number): void;
  Absolute(...args: rt.Keywords<{ val: number }, ['val']>): void;
  Absolute(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'IndividualLayoutConstraint.Absolute', ['void val:int'], { headless: true })(this, a); }
  Unconstrained(): void;
  Unconstrained(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'IndividualLayoutConstraint.Unconstrained', ['void'], { headless: true })(this, a); }
  AsIs(): void;
  AsIs(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'IndividualLayoutConstraint.AsIs', ['void'], { headless: true })(this, a); }
  GetMyEdge(): wx.Edge;
  GetMyEdge(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'IndividualLayoutConstraint.GetMyEdge', ['int'], { headless: true })(this, a); }
  SetEdge(which: wx.Edge): void;
  SetEdge(...args: rt.Keywords<{ which: wx.Edge }, ['which']>): void;
  SetEdge(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'IndividualLayoutConstraint.SetEdge', ['void which:int'], { headless: true })(this, a); }
  SetValue(v: number): void;
  SetValue(...args: rt.Keywords<{ v: number }, ['v']>): void;
  SetValue(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'IndividualLayoutConstraint.SetValue', ['void v:int'], { headless: true })(this, a); }
  GetMargin(): number;
  GetMargin(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'IndividualLayoutConstraint.GetMargin', ['int'], { headless: true })(this, a); }
  SetMargin(m: number): void;
  SetMargin(...args: rt.Keywords<{ m: number }, ['m']>): void;
  SetMargin(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'IndividualLayoutConstraint.SetMargin', ['void m:int'], { headless: true })(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'IndividualLayoutConstraint.GetValue', ['int'], { headless: true })(this, a); }
  GetPercent(): number;
  GetPercent(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'IndividualLayoutConstraint.GetPercent', ['int'], { headless: true })(this, a); }
  GetOtherEdge(): number;
  GetOtherEdge(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'IndividualLayoutConstraint.GetOtherEdge', ['int'], { headless: true })(this, a); }
  GetDone(): boolean;
  GetDone(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'IndividualLayoutConstraint.GetDone', ['bool'], { headless: true })(this, a); }
  SetDone(d: boolean | 0 | 1): void;
  SetDone(...args: rt.Keywords<{ d: boolean | 0 | 1 }, ['d']>): void;
  SetDone(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'IndividualLayoutConstraint.SetDone', ['void d:bool'], { headless: true })(this, a); }
  GetRelationship(): wx.Relationship;
  GetRelationship(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'IndividualLayoutConstraint.GetRelationship', ['int'], { headless: true })(this, a); }
  SetRelationship(r: wx.Relationship): void;
  SetRelationship(...args: rt.Keywords<{ r: wx.Relationship }, ['r']>): void;
  SetRelationship(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'IndividualLayoutConstraint.SetRelationship', ['void r:int'], { headless: true })(this, a); }
  GetOtherWindow(): wx.Window | null;
  GetOtherWindow(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'IndividualLayoutConstraint.GetOtherWindow', ['Window?'], { headless: true })(this, a); }
  get Done(): boolean { return this.GetDone(); }
  set Done(value: boolean | 0 | 1) { this.SetDone(value as never); }
  get Margin(): number { return this.GetMargin(); }
  set Margin(value: number) { this.SetMargin(value as never); }
  get MyEdge(): wx.Edge { return this.GetMyEdge(); }
  get OtherEdge(): number { return this.GetOtherEdge(); }
  get OtherWindow(): wx.Window | null { return this.GetOtherWindow(); }
  get Percent(): number { return this.GetPercent(); }
  get Relationship(): wx.Relationship { return this.GetRelationship(); }
  set Relationship(value: wx.Relationship) { this.SetRelationship(value as never); }
  get Value(): number { return this.GetValue(); }
  set Value(value: number) { this.SetValue(value as never); }
}
rt.define(IndividualLayoutConstraint, 'IndividualLayoutConstraint', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The constraints on a window's edges and dimensions, four of which place it.
 * @see https://docs.wxwidgets.org/3.2/classwx_layout_constraints.html */
export class LayoutConstraints extends Object {
  declare private readonly $LayoutConstraints: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LayoutConstraints.
  AreSatisfied(): boolean;
  AreSatisfied(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'LayoutConstraints.AreSatisfied', ['bool'], { headless: true })(this, a); }
  get left(): wx.IndividualLayoutConstraint { return (m[24] ? m[24](this, []) : rt.link(m, 24, 'LayoutConstraints.left', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
  get top(): wx.IndividualLayoutConstraint { return (m[25] ? m[25](this, []) : rt.link(m, 25, 'LayoutConstraints.top', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
  get right(): wx.IndividualLayoutConstraint { return (m[26] ? m[26](this, []) : rt.link(m, 26, 'LayoutConstraints.right', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
  get bottom(): wx.IndividualLayoutConstraint { return (m[27] ? m[27](this, []) : rt.link(m, 27, 'LayoutConstraints.bottom', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
  get width(): wx.IndividualLayoutConstraint { return (m[28] ? m[28](this, []) : rt.link(m, 28, 'LayoutConstraints.width', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
  get height(): wx.IndividualLayoutConstraint { return (m[29] ? m[29](this, []) : rt.link(m, 29, 'LayoutConstraints.height', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
  get centreX(): wx.IndividualLayoutConstraint { return (m[30] ? m[30](this, []) : rt.link(m, 30, 'LayoutConstraints.centreX', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
  get centreY(): wx.IndividualLayoutConstraint { return (m[31] ? m[31](this, []) : rt.link(m, 31, 'LayoutConstraints.centreY', ['IndividualLayoutConstraint'], { headless: true })(this, [])) as wx.IndividualLayoutConstraint; }
}
rt.define(LayoutConstraints, 'LayoutConstraints', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

