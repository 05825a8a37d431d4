// Generated from swig/interfaces/xml/xml_document.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from '../../../src/core/index.js';

export declare enum XmlDocumentLoadFlag {
  XMLDOC_NONE,
  XMLDOC_KEEP_WHITESPACE_NODES,
}
export declare const XMLDOC_NONE = XmlDocumentLoadFlag.XMLDOC_NONE;
export declare const XMLDOC_KEEP_WHITESPACE_NODES = XmlDocumentLoadFlag.XMLDOC_KEEP_WHITESPACE_NODES;
export declare const XML_NO_INDENTATION: number;

/** The DOCTYPE line of an XML document.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html */
export declare class XmlDoctype extends rt.Wrapper {
  private readonly $XmlDoctype;
  /** The DOCTYPE line of an XML document.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#a3edc4f847b1eac10dda3ac1e3fe13d1e */
  constructor(rootName?: string, systemId?: string, publicId?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The DOCTYPE line of an XML document.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#a3edc4f847b1eac10dda3ac1e3fe13d1e */
  constructor(...args: rt.KeywordsAnywhere<{ rootName?: string; systemId?: string; publicId?: string }, ['rootName', 'systemId', 'publicId']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#a288c41ec7af41ff8104384fdc7d56d80 */
  Clear(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#aa2ca4763b660fbaa615e6bbb96256725 */
  GetFullString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#ade691d6755d47d95e3cf9da3a6cddda9 */
  GetPublicId(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#a457145711a0b869b1abd3f625734e956 */
  GetRootName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#aaabfabf7f504c57af3416af50ad9a713 */
  GetSystemId(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#ace5363edbcbb9b813313d623f0b99396 */
  IsValid(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#aa2ca4763b660fbaa615e6bbb96256725 */
  get FullString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#ade691d6755d47d95e3cf9da3a6cddda9 */
  get PublicId(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#a457145711a0b869b1abd3f625734e956 */
  get RootName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_doctype.html#aaabfabf7f504c57af3416af50ad9a713 */
  get SystemId(): string;
}

/** An XML file as a tree of nodes.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html */
export declare class XmlDocument extends Object {
  private readonly $XmlDocument;
  /** An XML file as a tree of nodes.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#aa32a33f35c0f3f0a24490a763372d13c */
  constructor();
  /** An XML file as a tree of nodes. A deep copy.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#acac7d814bbdfaf4b36de2acb5f1d3b8c */
  constructor(doc: wx.XmlDocument);
  /** An XML file as a tree of nodes. If the text is not XML, the reason is logged and `IsOk()` is false. `encoding` has no effect.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#acc24e6921eba36b9b0108a80eaa5ee9f */
  constructor(filename: string, encoding?: string);
  /** An XML file as a tree of nodes. If the text is not XML, the reason is logged and `IsOk()` is false. `encoding` has no effect.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a8a89e05266c37c99a1849aeb9eb1832a */
  constructor(stream: Uint8Array, encoding?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** An XML file as a tree of nodes. A deep copy.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#acac7d814bbdfaf4b36de2acb5f1d3b8c */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ doc: wx.XmlDocument }, ['doc']> | rt.KeywordsByCount<{ filename: string; encoding?: string }, ['filename', 'encoding']> | rt.KeywordsByCount<{ stream: Uint8Array; encoding?: string }, ['stream', 'encoding']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#adf6a4ae7592f4f78ce0c77993e52c88f */
  static GetLibraryVersionInfo(): wx.VersionInfo;
  /** A copy; give it back with `SetDoctype`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a65a5348117e6ca1fb58a4458c29eb951 */
  GetDoctype(): wx.XmlDoctype;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a64e66bf3f9f5d598d86de6217835d313 */
  GetEOL(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#acea42dc985b8367779b20c2527cd0f72 */
  GetFileEncoding(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a7addec3fe7b61b033371d6a24055e0b7 */
  GetFileType(): wx.TextFileType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#aad1fdee37f3ec403c3c456280f91babe */
  GetVersion(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a48e23f3de3060e0aca46300797e1cb0e */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a8d4c909a7a3634f5aa6f11ef7dd68839 */
  SetDoctype(doctype: wx.XmlDoctype): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a8d4c909a7a3634f5aa6f11ef7dd68839 */
  SetDoctype(...args: rt.Keywords<{ doctype: wx.XmlDoctype }, ['doctype']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#aacce1b11ea4136ceee88e35a9475ab61 */
  SetFileEncoding(encoding: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#aacce1b11ea4136ceee88e35a9475ab61 */
  SetFileEncoding(...args: rt.Keywords<{ encoding: string }, ['encoding']>): void;
  /** Chooses the line ending that `Save` writes.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a113bfc7233d9fc67871da41480d30e46 */
  SetFileType(fileType: wx.TextFileType): void;
  /** Chooses the line ending that `Save` writes.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a113bfc7233d9fc67871da41480d30e46 */
  SetFileType(...args: rt.Keywords<{ fileType: wx.TextFileType }, ['fileType']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a84705a38b23e60aa5bb4faa509ada74b */
  SetVersion(version: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a84705a38b23e60aa5bb4faa509ada74b */
  SetVersion(...args: rt.Keywords<{ version: string }, ['version']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a03971c5dcde4411827c408ed273fbfe4 */
  AppendToProlog(node: wx.XmlNode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a03971c5dcde4411827c408ed273fbfe4 */
  AppendToProlog(...args: rt.Keywords<{ node: wx.XmlNode }, ['node']>): void;
  /** The node is yours afterwards, and can go into another tree.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#ad3fd2c135d93f48a1fe897f6d7608926 */
  DetachDocumentNode(): wx.XmlNode | null;
  /** The node is yours afterwards, and can go into another tree.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#aa104769cbab3e839132cb451388e30f8 */
  DetachRoot(): wx.XmlNode | null;
  /** The node above the root, which also holds the comments round it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a523126d04ac3f5ed4d91d5a24bea3261 */
  GetDocumentNode(): wx.XmlNode | null;
  /** The top element. Its parent is the document node.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a3a218de47fb4a92db25e941dda8704d9 */
  GetRoot(): wx.XmlNode | null;
  /** On success the old nodes are dead. On failure the reason is logged and nothing changes. Throws past 1,000 levels or 256 MiB.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#af0dfc897ac9fd69d67a0d8b5f00d23c2 */
  Load(filename: string, encoding?: string, flags?: number): boolean;
  /** On success the old nodes are dead. On failure the reason is logged and nothing changes. Throws past 1,000 levels or 256 MiB.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a7eaa35dc0416b24624e167dfd6319ed5 */
  Load(stream: Uint8Array, encoding?: string, flags?: number): boolean;
  /** On success the old nodes are dead. On failure the reason is logged and nothing changes. Throws past 1,000 levels or 256 MiB.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#af0dfc897ac9fd69d67a0d8b5f00d23c2 */
  Load(...args: rt.Keywords<{ filename: string; encoding?: string; flags?: number }, ['filename', 'encoding', 'flags']>): boolean;
  /** On success the old nodes are dead. On failure the reason is logged and nothing changes. Throws past 1,000 levels or 256 MiB.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a7eaa35dc0416b24624e167dfd6319ed5 */
  Load(...args: rt.Keywords<{ stream: Uint8Array; encoding?: string; flags?: number }, ['stream', 'encoding', 'flags']>): boolean;
  Load(...none: never): boolean;
  Load<A extends unknown[]>(...args: rt.Explained<A, { stream: Uint8Array; encoding?: string; flags?: number }, ['stream', 'encoding', 'flags'], 'filename' | 'encoding' | 'flags' | 'stream'>): boolean;
  /** Leaves the file alone if the text cannot be written in the file encoding. `XML_NO_INDENTATION` adds no line breaks.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a37418b38129f027a479b47a175e20f91 */
  Save(filename: string, indentstep?: number): boolean;
  /** Leaves the file alone if the text cannot be written in the file encoding. `XML_NO_INDENTATION` adds no line breaks.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a37418b38129f027a479b47a175e20f91 */
  Save(...args: rt.Keywords<{ filename: string; indentstep?: number }, ['filename', 'indentstep']>): boolean;
  Save(...none: never): boolean;
  Save(...none: never): boolean;
  Save<A extends unknown[]>(...args: rt.Explained<A, { filename: string; indentstep?: number }, ['filename', 'indentstep']>): boolean;
  /** The bytes that `Save` would write. It takes the place of saving to a stream.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html */
  SaveToBuffer(indentstep?: number): Uint8Array;
  /** The bytes that `Save` would write. It takes the place of saving to a stream.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html */
  SaveToBuffer(...args: rt.Keywords<{ indentstep?: number }, ['indentstep']>): Uint8Array;
  /** Takes a node that is in no tree. All the old nodes are dead afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a679fea32f0b9750cb871db840c61658c */
  SetDocumentNode(node: wx.XmlNode | null): void;
  /** Takes a node that is in no tree. All the old nodes are dead afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a679fea32f0b9750cb871db840c61658c */
  SetDocumentNode(...args: rt.Keywords<{ node: wx.XmlNode | null }, ['node']>): void;
  /** Takes an element that is in no tree. The old root and all that is in it are dead afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#ac5b5e19c90e268ffe10d420797c29aec */
  SetRoot(node: wx.XmlNode | null): void;
  /** Takes an element that is in no tree. The old root and all that is in it are dead afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#ac5b5e19c90e268ffe10d420797c29aec */
  SetRoot(...args: rt.Keywords<{ node: wx.XmlNode | null }, ['node']>): void;
  /** A copy; give it back with `SetDoctype`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a65a5348117e6ca1fb58a4458c29eb951 */
  get Doctype(): wx.XmlDoctype;
  set Doctype(value: wx.XmlDoctype);
  /** The node above the root, which also holds the comments round it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a523126d04ac3f5ed4d91d5a24bea3261 */
  get DocumentNode(): wx.XmlNode | null;
  set DocumentNode(value: wx.XmlNode | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a64e66bf3f9f5d598d86de6217835d313 */
  get EOL(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#acea42dc985b8367779b20c2527cd0f72 */
  get FileEncoding(): string;
  set FileEncoding(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a7addec3fe7b61b033371d6a24055e0b7 */
  get FileType(): wx.TextFileType;
  set FileType(value: wx.TextFileType);
  /** The top element. Its parent is the document node.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#a3a218de47fb4a92db25e941dda8704d9 */
  get Root(): wx.XmlNode | null;
  set Root(value: wx.XmlNode | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#aad1fdee37f3ec403c3c456280f91babe */
  get Version(): string;
  set Version(value: string);
}
export interface XmlDocument {
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_document.html#adf6a4ae7592f4f78ce0c77993e52c88f */
  GetLibraryVersionInfo(): wx.VersionInfo;
}

