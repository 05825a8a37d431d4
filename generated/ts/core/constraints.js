// Generated from swig/interfaces/core/constraints.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './constraints.members.js';
import { Object } from './object.js';

const m = rt.linkTable(32);
const { numbers: n, strings: s } = constants('constraints');

export const Edge = rt.enumOf('Left Top Right Bottom Width Height Centre Center CentreX CentreY', n, 0);
export const Left = /* @__PURE__ */ n.at(0);
export const Top = /* @__PURE__ */ n.at(1);
export const Right = /* @__PURE__ */ n.at(2);
export const Bottom = /* @__PURE__ */ n.at(3);
export const Width = /* @__PURE__ */ n.at(4);
export const Height = /* @__PURE__ */ n.at(5);
export const Centre = /* @__PURE__ */ n.at(6);
export const Center = /* @__PURE__ */ n.at(7);
export const CentreX = /* @__PURE__ */ n.at(8);
export const CentreY = /* @__PURE__ */ n.at(9);
export const Relationship = rt.enumOf('Unconstrained AsIs PercentOf Above Below LeftOf RightOf SameAs Absolute', n, 10);
export const Unconstrained = /* @__PURE__ */ n.at(10);
export const AsIs = /* @__PURE__ */ n.at(11);
export const PercentOf = /* @__PURE__ */ n.at(12);
export const Above = /* @__PURE__ */ n.at(13);
export const Below = /* @__PURE__ */ n.at(14);
export const LeftOf = /* @__PURE__ */ n.at(15);
export const RightOf = /* @__PURE__ */ n.at(16);
export const SameAs = /* @__PURE__ */ n.at(17);
export const Absolute = /* @__PURE__ */ n.at(18);
export const LAYOUT_DEFAULT_MARGIN = /* @__PURE__ */ n.at(19);

export class IndividualLayoutConstraint extends Object {
}
rt.defer(IndividualLayoutConstraint, 'IndividualLayoutConstraint', m, members.IndividualLayoutConstraint);
export class LayoutConstraints extends Object {
}
rt.defer(LayoutConstraints, 'LayoutConstraints', m, members.LayoutConstraints);
