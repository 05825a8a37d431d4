/** wxPython's `wx.xml` module. */
import '../core/index.js';

export * from '../../generated/ts/xml/index.js';
export { XmlAttribute as XmlProperty } from '../../generated/ts/xml/xml_node.js';
