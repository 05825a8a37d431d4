// Generated from swig/interfaces/xml/xml_document.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './xml_document.members.js';
import { Object } from '../../../src/core/index.js';

const m = rt.linkTable(27);
const { numbers: n, strings: s } = constants('xml_document');

export const XmlDocumentLoadFlag = rt.enumOf('XMLDOC_NONE XMLDOC_KEEP_WHITESPACE_NODES', n, 0);
export const XMLDOC_NONE = /* @__PURE__ */ n.at(0);
export const XMLDOC_KEEP_WHITESPACE_NODES = /* @__PURE__ */ n.at(1);
export const XML_NO_INDENTATION = /* @__PURE__ */ n.at(2);

export class XmlDoctype extends rt.Wrapper {
}
rt.defer(XmlDoctype, 'XmlDoctype', m, members.XmlDoctype);
export class XmlDocument extends Object {
  static GetLibraryVersionInfo(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'XmlDocument.GetLibraryVersionInfo', ['VersionInfo'], { static: true, headless: true })(this, a); }
}
rt.defer(XmlDocument, 'XmlDocument', m, members.XmlDocument);
