// Generated from swig/interfaces/xrc/xml_resource.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './xml_resource.members.js';
import { Object } from '../../../src/core/index.js';

const m = rt.linkTable(34);
const { numbers: n, strings: s } = constants('xml_resource');

export const XmlResourceFlags = rt.enumOf('XRC_USE_LOCALE XRC_NO_SUBCLASSING XRC_NO_RELOADING XRC_USE_ENVVARS', n, 0);
export const XRC_USE_LOCALE = /* @__PURE__ */ n.at(0);
export const XRC_NO_SUBCLASSING = /* @__PURE__ */ n.at(1);
export const XRC_NO_RELOADING = /* @__PURE__ */ n.at(2);
export const XRC_USE_ENVVARS = /* @__PURE__ */ n.at(3);

export class XmlSubclassFactory extends rt.Wrapper {
}
rt.defer(XmlSubclassFactory, 'XmlSubclassFactory', m, members.XmlSubclassFactory);
export class XmlResource extends Object {
  static GetXRCID(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'XmlResource.GetXRCID', ['int str_id:string value_if_not_found=int'], { static: true, headless: true })(this, a); }
  static Get(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'XmlResource.Get', ['XmlResource'], { static: true, headless: true })(this, a); }
  static Set(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'XmlResource.Set', ['XmlResource? res:XmlResource?'], { static: true, headless: true })(this, a); }
  static FindXRCIDById(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'XmlResource.FindXRCIDById', ['string numId:int'], { static: true, headless: true })(this, a); }
  static AddSubclassFactory(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'XmlResource.AddSubclassFactory', ['void factory:XmlSubclassFactory'], { static: true, headless: true })(this, a); }
}
rt.defer(XmlResource, 'XmlResource', m, members.XmlResource);
