// Generated from swig/interfaces/xml/xml_node.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum XmlNodeType {
  XML_ELEMENT_NODE,
  XML_ATTRIBUTE_NODE,
  XML_TEXT_NODE,
  XML_CDATA_SECTION_NODE,
  XML_ENTITY_REF_NODE,
  XML_ENTITY_NODE,
  XML_PI_NODE,
  XML_COMMENT_NODE,
  XML_DOCUMENT_NODE,
  XML_DOCUMENT_TYPE_NODE,
  XML_DOCUMENT_FRAG_NODE,
  XML_NOTATION_NODE,
  XML_HTML_DOCUMENT_NODE,
}
export declare const XML_ELEMENT_NODE = XmlNodeType.XML_ELEMENT_NODE;
export declare const XML_ATTRIBUTE_NODE = XmlNodeType.XML_ATTRIBUTE_NODE;
export declare const XML_TEXT_NODE = XmlNodeType.XML_TEXT_NODE;
export declare const XML_CDATA_SECTION_NODE = XmlNodeType.XML_CDATA_SECTION_NODE;
export declare const XML_ENTITY_REF_NODE = XmlNodeType.XML_ENTITY_REF_NODE;
export declare const XML_ENTITY_NODE = XmlNodeType.XML_ENTITY_NODE;
export declare const XML_PI_NODE = XmlNodeType.XML_PI_NODE;
export declare const XML_COMMENT_NODE = XmlNodeType.XML_COMMENT_NODE;
export declare const XML_DOCUMENT_NODE = XmlNodeType.XML_DOCUMENT_NODE;
export declare const XML_DOCUMENT_TYPE_NODE = XmlNodeType.XML_DOCUMENT_TYPE_NODE;
export declare const XML_DOCUMENT_FRAG_NODE = XmlNodeType.XML_DOCUMENT_FRAG_NODE;
export declare const XML_NOTATION_NODE = XmlNodeType.XML_NOTATION_NODE;
export declare const XML_HTML_DOCUMENT_NODE = XmlNodeType.XML_HTML_DOCUMENT_NODE;

/** One name and value of an element. A node's attributes form a chain.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html */
export declare class XmlAttribute extends rt.Wrapper {
  private readonly $XmlAttribute;
  /** One name and value of an element. A node's attributes form a chain.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#aafc51ca74ce64ca410686f169b60e06c */
  constructor();
  /** One name and value of an element. A node's attributes form a chain.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a53ed60f14c203569944e426dfe01d752 */
  constructor(name: string, value: string, next?: wx.XmlAttribute | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One name and value of an element. A node's attributes form a chain.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a53ed60f14c203569944e426dfe01d752 */
  constructor(...args: rt.KeywordsByCount<{ name: string; value: string; next?: wx.XmlAttribute | null }, ['name', 'value', 'next']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#ac436b7fd4b2251e7dd7cf832135f9301 */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a2b598b0cf888a4a43d45fe2bfd270e0f */
  GetValue(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a98ed929db49aa024db98c476df5d490f */
  SetName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a98ed929db49aa024db98c476df5d490f */
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#aacaabe946d15d81090a6b6b10381c933 */
  SetValue(value: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#aacaabe946d15d81090a6b6b10381c933 */
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a593606e32a2be4bfd081320ca97e2713 */
  GetNext(): wx.XmlAttribute | null;
  /** Adds attributes after the last, or takes out the one that follows. Any other change of order throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a8b0176343dc66841ab801118d055435c */
  SetNext(next: wx.XmlAttribute | null): void;
  /** Adds attributes after the last, or takes out the one that follows. Any other change of order throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a8b0176343dc66841ab801118d055435c */
  SetNext(...args: rt.Keywords<{ next: wx.XmlAttribute | null }, ['next']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#ac436b7fd4b2251e7dd7cf832135f9301 */
  get Name(): string;
  set Name(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a593606e32a2be4bfd081320ca97e2713 */
  get Next(): wx.XmlAttribute | null;
  set Next(value: wx.XmlAttribute | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_attribute.html#a2b598b0cf888a4a43d45fe2bfd270e0f */
  get Value(): string;
  set Value(value: string);
}

/** An element, text or comment in an XML tree.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html */
export declare class XmlNode extends rt.Wrapper {
  private readonly $XmlNode;
  /** An element, text or comment in an XML tree. The node becomes the parent's first child, not its last. `next` needs a parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#af15f0d39908335cbd71eb15361fda20e */
  constructor(parent: wx.XmlNode | null, type: wx.XmlNodeType, name: string, content?: string, attrs?: wx.XmlAttribute | null, next?: wx.XmlNode | null, lineNo?: number);
  /** An element, text or comment in an XML tree.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a23e8c27c4636fafbb329721e2fc11674 */
  constructor(type: wx.XmlNodeType, name: string, content?: string, lineNo?: number);
  /** An element, text or comment in an XML tree. A deep copy.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a7848928197b7644ff4cbb0ba96b44642 */
  constructor(node: wx.XmlNode);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** An element, text or comment in an XML tree. The node becomes the parent's first child, not its last. `next` needs a parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#af15f0d39908335cbd71eb15361fda20e */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ parent: wx.XmlNode | null; type: wx.XmlNodeType; name: string; content?: string; attrs?: wx.XmlAttribute | null; next?: wx.XmlNode | null; lineNo?: number }, ['parent', 'type', 'name', 'content', 'attrs', 'next', 'lineNo']> | rt.KeywordsByCount<{ type: wx.XmlNodeType; name: string; content?: string; lineNo?: number }, ['type', 'name', 'content', 'lineNo']> | rt.KeywordsByCount<{ node: wx.XmlNode }, ['node']>>);
  /** Does not replace an attribute of the same name.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a9a2012a18ff44037a6de74cb241e34e2 */
  AddAttribute(name: string, value: string): void;
  /** Does not replace an attribute of the same name.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#ac99f7e9aa7f2aafb416564fa4911c799 */
  AddAttribute(attr: wx.XmlAttribute): void;
  /** Does not replace an attribute of the same name.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a9a2012a18ff44037a6de74cb241e34e2 */
  AddAttribute(...args: rt.Keywords<{ name: string; value: string }, ['name', 'value']>): void;
  /** Does not replace an attribute of the same name.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#ac99f7e9aa7f2aafb416564fa4911c799 */
  AddAttribute(...args: rt.Keywords<{ attr: wx.XmlAttribute }, ['attr']>): void;
  AddAttribute(...none: never): void;
  AddAttribute<A extends unknown[]>(...args: rt.Explained<A, { attr: wx.XmlAttribute }, ['attr'], 'name' | 'value' | 'attr'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a34d3a14cadb8edecd0f7949bd6b8839d */
  GetAttribute(attrName: string, defaultVal?: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a34d3a14cadb8edecd0f7949bd6b8839d */
  GetAttribute(...args: rt.Keywords<{ attrName: string; defaultVal?: string }, ['attrName', 'defaultVal']>): string;
  GetAttribute(...none: never): string;
  GetAttribute(...none: never): string;
  GetAttribute<A extends unknown[]>(...args: rt.Explained<A, { attrName: string; defaultVal?: string }, ['attrName', 'defaultVal']>): string;
  /** Empty for an element, whose text is in a child; see `GetNodeContent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a99da2ab6935b6c1990a648332b09da1c */
  GetContent(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aaa65f143a0cb44c496fa5def63396a5a */
  GetDepth(grandparent?: wx.XmlNode | null): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aaa65f143a0cb44c496fa5def63396a5a */
  GetDepth(...args: rt.Keywords<{ grandparent?: wx.XmlNode | null }, ['grandparent']>): number;
  /** From 1, or -1 for a node that was not read from a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#ab78231dec2376cf5830f693b0ea1647a */
  GetLineNumber(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a8f7a253c34c02c0405d0c5db41278b26 */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a4af4064defea56bbe8b90fc4aaae4d58 */
  GetNoConversion(): boolean;
  /** The text of the first child that is text or CDATA.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aaf03f3e38191f68eae22b603dd40bc5c */
  GetNodeContent(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a85c85dcae55f6276eec1a448cc4d5683 */
  GetType(): wx.XmlNodeType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#adfeedb694e4e29b083feb803987e7a77 */
  HasAttribute(attrName: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#adfeedb694e4e29b083feb803987e7a77 */
  HasAttribute(...args: rt.Keywords<{ attrName: string }, ['attrName']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#ac8e8abac6045fdefb7d14f7276817e42 */
  IsWhitespaceOnly(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a498a7ab0a0909f2e1ec8ae4b5b8a17c3 */
  SetContent(con: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a498a7ab0a0909f2e1ec8ae4b5b8a17c3 */
  SetContent(...args: rt.Keywords<{ con: string }, ['con']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a91e113b0061430f7ea87b4197f130759 */
  SetName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a91e113b0061430f7ea87b4197f130759 */
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a673e755ce0b66802430bb087849ee467 */
  SetNoConversion(noconversion: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a673e755ce0b66802430bb087849ee467 */
  SetNoConversion(...args: rt.Keywords<{ noconversion: boolean | 0 | 1 }, ['noconversion']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a691b60bdae2c594d403f4374ac672221 */
  SetType(type: wx.XmlNodeType): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a691b60bdae2c594d403f4374ac672221 */
  SetType(...args: rt.Keywords<{ type: wx.XmlNodeType }, ['type']>): void;
  /** Puts it last. Throws if it is in a tree already.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a06a09a31e1f7531f3b37f29b89fe5a10 */
  AddChild(child: wx.XmlNode): void;
  /** Puts it last. Throws if it is in a tree already.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a06a09a31e1f7531f3b37f29b89fe5a10 */
  AddChild(...args: rt.Keywords<{ child: wx.XmlNode }, ['child']>): void;
  /** The attribute's object is dead afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aa8ef6092958403ecf760bd7285c19df7 */
  DeleteAttribute(name: string): boolean;
  /** The attribute's object is dead afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aa8ef6092958403ecf760bd7285c19df7 */
  DeleteAttribute(...args: rt.Keywords<{ name: string }, ['name']>): boolean;
  /** The first attribute, or null. Its `GetNext` leads to the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aa80eb546c9364cc446dde5a7fbac3cba */
  GetAttributes(): wx.XmlAttribute | null;
  /** The first child, or null. `GetNext` leads to the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a73f0963e26f6ea42bff21906fbef878c */
  GetChildren(): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aa159f74469f9ebe5fa830c38f656c60e */
  GetNext(): wx.XmlNode | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a00a8405c3f679f29ac570bbcba9bd295 */
  GetParent(): wx.XmlNode | null;
  /** A null `followingNode` puts it first. Throws where wxPython gives false.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a0278086b6241fd16490c0090d983dd53 */
  InsertChild(child: wx.XmlNode, followingNode: wx.XmlNode | null): boolean;
  /** A null `followingNode` puts it first. Throws where wxPython gives false.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a0278086b6241fd16490c0090d983dd53 */
  InsertChild(...args: rt.Keywords<{ child: wx.XmlNode; followingNode: wx.XmlNode | null }, ['child', 'followingNode']>): boolean;
  InsertChild(...none: never): boolean;
  InsertChild(...none: never): boolean;
  InsertChild<A extends unknown[]>(...args: rt.Explained<A, { child: wx.XmlNode; followingNode: wx.XmlNode | null }, ['child', 'followingNode']>): boolean;
  /** Quicker than `AddChild` for a long list. Throws where wxPython gives false.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a7387dfd55a683f1c52362c08dafd1106 */
  InsertChildAfter(child: wx.XmlNode, precedingNode: wx.XmlNode | null): boolean;
  /** Quicker than `AddChild` for a long list. Throws where wxPython gives false.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a7387dfd55a683f1c52362c08dafd1106 */
  InsertChildAfter(...args: rt.Keywords<{ child: wx.XmlNode; precedingNode: wx.XmlNode | null }, ['child', 'precedingNode']>): boolean;
  InsertChildAfter(...none: never): boolean;
  InsertChildAfter(...none: never): boolean;
  InsertChildAfter<A extends unknown[]>(...args: rt.Explained<A, { child: wx.XmlNode; precedingNode: wx.XmlNode | null }, ['child', 'precedingNode']>): boolean;
  /** The child is yours afterwards. False if it is not a child of this node.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a04af1a58610feb763603b67360645674 */
  RemoveChild(child: wx.XmlNode): boolean;
  /** The child is yours afterwards. False if it is not a child of this node.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a04af1a58610feb763603b67360645674 */
  RemoveChild(...args: rt.Keywords<{ child: wx.XmlNode }, ['child']>): boolean;
  /** Adds a node after the last child, or takes out the one that follows. Any other change of order throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aadb626778d184a459c3dd1992cb59785 */
  SetNext(next: wx.XmlNode | null): void;
  /** Adds a node after the last child, or takes out the one that follows. Any other change of order throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aadb626778d184a459c3dd1992cb59785 */
  SetNext(...args: rt.Keywords<{ next: wx.XmlNode | null }, ['next']>): void;
  /** The same as `parent.AddChild(this)`; with null, as `RemoveChild`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aae5220ccbc45caa31296ba165dde3fbd */
  SetParent(parent: wx.XmlNode | null): void;
  /** The same as `parent.AddChild(this)`; with null, as `RemoveChild`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aae5220ccbc45caa31296ba165dde3fbd */
  SetParent(...args: rt.Keywords<{ parent: wx.XmlNode | null }, ['parent']>): void;
  /** The first attribute, or null. Its `GetNext` leads to the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aa80eb546c9364cc446dde5a7fbac3cba */
  get Attributes(): wx.XmlAttribute | null;
  /** The first child, or null. `GetNext` leads to the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a73f0963e26f6ea42bff21906fbef878c */
  get Children(): wx.XmlNode | null;
  /** Empty for an element, whose text is in a child; see `GetNodeContent`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a99da2ab6935b6c1990a648332b09da1c */
  get Content(): string;
  set Content(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aaa65f143a0cb44c496fa5def63396a5a */
  get Depth(): number;
  /** From 1, or -1 for a node that was not read from a file.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#ab78231dec2376cf5830f693b0ea1647a */
  get LineNumber(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a8f7a253c34c02c0405d0c5db41278b26 */
  get Name(): string;
  set Name(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aa159f74469f9ebe5fa830c38f656c60e */
  get Next(): wx.XmlNode | null;
  set Next(value: wx.XmlNode | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a4af4064defea56bbe8b90fc4aaae4d58 */
  get NoConversion(): boolean;
  set NoConversion(value: boolean | 0 | 1);
  /** The text of the first child that is text or CDATA.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#aaf03f3e38191f68eae22b603dd40bc5c */
  get NodeContent(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a00a8405c3f679f29ac570bbcba9bd295 */
  get Parent(): wx.XmlNode | null;
  set Parent(value: wx.XmlNode | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_node.html#a85c85dcae55f6276eec1a448cc4d5683 */
  get Type(): wx.XmlNodeType;
  set Type(value: wx.XmlNodeType);
}

