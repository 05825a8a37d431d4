// Generated from swig/interfaces/xml/xml_node.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './xml_node.members.js';

const m = rt.linkTable(32);
const { numbers: n, strings: s } = constants('xml_node');

export const XmlNodeType = rt.enumOf('XML_ELEMENT_NODE XML_ATTRIBUTE_NODE XML_TEXT_NODE XML_CDATA_SECTION_NODE XML_ENTITY_REF_NODE XML_ENTITY_NODE XML_PI_NODE XML_COMMENT_NODE XML_DOCUMENT_NODE XML_DOCUMENT_TYPE_NODE XML_DOCUMENT_FRAG_NODE XML_NOTATION_NODE XML_HTML_DOCUMENT_NODE', n, 0);
export const XML_ELEMENT_NODE = /* @__PURE__ */ n.at(0);
export const XML_ATTRIBUTE_NODE = /* @__PURE__ */ n.at(1);
export const XML_TEXT_NODE = /* @__PURE__ */ n.at(2);
export const XML_CDATA_SECTION_NODE = /* @__PURE__ */ n.at(3);
export const XML_ENTITY_REF_NODE = /* @__PURE__ */ n.at(4);
export const XML_ENTITY_NODE = /* @__PURE__ */ n.at(5);
export const XML_PI_NODE = /* @__PURE__ */ n.at(6);
export const XML_COMMENT_NODE = /* @__PURE__ */ n.at(7);
export const XML_DOCUMENT_NODE = /* @__PURE__ */ n.at(8);
export const XML_DOCUMENT_TYPE_NODE = /* @__PURE__ */ n.at(9);
export const XML_DOCUMENT_FRAG_NODE = /* @__PURE__ */ n.at(10);
export const XML_NOTATION_NODE = /* @__PURE__ */ n.at(11);
export const XML_HTML_DOCUMENT_NODE = /* @__PURE__ */ n.at(12);

export class XmlAttribute extends rt.Wrapper {
}
rt.defer(XmlAttribute, 'XmlAttribute', m, members.XmlAttribute);
export class XmlNode extends rt.Wrapper {
}
rt.defer(XmlNode, 'XmlNode', m, members.XmlNode);
