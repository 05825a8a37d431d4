// Generated from swig/interfaces/core/region.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './region.members.js';
import { GDIObject } from './gdi.js';
import { Object } from './object.js';

const m = rt.linkTable(21);
const { numbers: n, strings: s } = constants('region');

export const RegionContain = rt.enumOf('OutRegion PartRegion InRegion', n, 0);
export const OutRegion = /* @__PURE__ */ n.at(0);
export const PartRegion = /* @__PURE__ */ n.at(1);
export const InRegion = /* @__PURE__ */ n.at(2);

export class Region extends GDIObject {
}
rt.defer(Region, 'Region', m, members.Region);
export class RegionIterator extends Object {
}
rt.defer(RegionIterator, 'RegionIterator', m, members.RegionIterator);
