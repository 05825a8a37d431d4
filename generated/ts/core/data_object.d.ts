// Generated from swig/interfaces/core/data_object.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum DataFormatId {
  DF_INVALID,
  DF_TEXT,
  DF_BITMAP,
  DF_METAFILE,
  DF_SYLK,
  DF_DIF,
  DF_TIFF,
  DF_OEMTEXT,
  DF_DIB,
  DF_PALETTE,
  DF_PENDATA,
  DF_RIFF,
  DF_WAVE,
  DF_UNICODETEXT,
  DF_ENHMETAFILE,
  DF_FILENAME,
  DF_LOCALE,
  DF_PRIVATE,
  DF_HTML,
  DF_PNG,
  DF_MAX,
}
export declare const DF_INVALID = DataFormatId.DF_INVALID;
export declare const DF_TEXT = DataFormatId.DF_TEXT;
export declare const DF_BITMAP = DataFormatId.DF_BITMAP;
export declare const DF_METAFILE = DataFormatId.DF_METAFILE;
export declare const DF_SYLK = DataFormatId.DF_SYLK;
export declare const DF_DIF = DataFormatId.DF_DIF;
export declare const DF_TIFF = DataFormatId.DF_TIFF;
export declare const DF_OEMTEXT = DataFormatId.DF_OEMTEXT;
export declare const DF_DIB = DataFormatId.DF_DIB;
export declare const DF_PALETTE = DataFormatId.DF_PALETTE;
export declare const DF_PENDATA = DataFormatId.DF_PENDATA;
export declare const DF_RIFF = DataFormatId.DF_RIFF;
export declare const DF_WAVE = DataFormatId.DF_WAVE;
export declare const DF_UNICODETEXT = DataFormatId.DF_UNICODETEXT;
export declare const DF_ENHMETAFILE = DataFormatId.DF_ENHMETAFILE;
export declare const DF_FILENAME = DataFormatId.DF_FILENAME;
export declare const DF_LOCALE = DataFormatId.DF_LOCALE;
export declare const DF_PRIVATE = DataFormatId.DF_PRIVATE;
export declare const DF_HTML = DataFormatId.DF_HTML;
export declare const DF_PNG = DataFormatId.DF_PNG;
export declare const DF_MAX = DataFormatId.DF_MAX;

/** A kind of data: a standard one, or one with a name of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html */
export declare class DataFormat extends rt.Wrapper {
  private readonly $DataFormat;
  /** A kind of data: a standard one, or one with a name of your own. Programs that use the same name for a format can exchange it.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#add51a8562152c7925113829dc297c43f */
  constructor(format?: wx.DataFormatId);
  /** A kind of data: a standard one, or one with a name of your own. Programs that use the same name for a format can exchange it.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#add51a8562152c7925113829dc297c43f */
  constructor(format: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A kind of data: a standard one, or one with a name of your own. Programs that use the same name for a format can exchange it.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#add51a8562152c7925113829dc297c43f */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormatId }, ['format']> | rt.KeywordsByCount<{ format: string }, ['format']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a3cfb41966f4e1392a474c383696374dc */
  GetId(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a13f0232b00f06aef1dc81f91d8b40d03 */
  GetType(): wx.DataFormatId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a3b3748f25fc57f360b3ea5f68c238ee7 */
  SetId(format: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a3b3748f25fc57f360b3ea5f68c238ee7 */
  SetId(...args: rt.Keywords<{ format: string }, ['format']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a9400041e82a194b015bdf9d90805f701 */
  SetType(type: wx.DataFormatId): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a9400041e82a194b015bdf9d90805f701 */
  SetType(...args: rt.Keywords<{ type: wx.DataFormatId }, ['type']>): void;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html */
  Equals(other: wx.DataFormat | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html */
  Equals(other: wx.DataFormatId): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html */
  Equals(...args: rt.Keywords<{ other: wx.DataFormat | null }, ['other']>): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html */
  Equals(...args: rt.Keywords<{ other: wx.DataFormatId }, ['other']>): boolean;
  Equals(...none: never): boolean;
  Equals<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DataFormatId }, ['other'], 'other'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a3cfb41966f4e1392a474c383696374dc */
  get Id(): string;
  set Id(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_format.html#a13f0232b00f06aef1dc81f91d8b40d03 */
  get Type(): wx.DataFormatId;
  set Type(value: wx.DataFormatId);
}

/** Data in one or more formats, for the clipboard or a drag. A subclass overrides GetAllFormats, GetDataSize, GetDataHere and SetData.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html */
export declare class DataObject extends rt.Wrapper {
  private readonly $DataObject;
  /** Data in one or more formats, for the clipboard or a drag. A subclass overrides GetAllFormats, GetDataSize, GetDataHere and SetData.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#aa910d21b55e45638567f770aa71a44da */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a3f82815810bf4dcc34e1a5783c9b8a62 */
  GetFormatCount(dir?: wx.DataObject.Direction): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a3f82815810bf4dcc34e1a5783c9b8a62 */
  GetFormatCount(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a47570ed6123bbebec195a2b7f843103c */
  GetPreferredFormat(dir?: wx.DataObject.Direction): wx.DataFormat;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a47570ed6123bbebec195a2b7f843103c */
  GetPreferredFormat(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): wx.DataFormat;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#ad974e869ebbc2a67e4d8793526022aca */
  IsSupported(format: wx.DataFormat, dir?: wx.DataObject.Direction): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#ad974e869ebbc2a67e4d8793526022aca */
  IsSupported(...args: rt.Keywords<{ format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): boolean;
  IsSupported(...none: never): boolean;
  IsSupported(...none: never): boolean;
  IsSupported<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): boolean;
  /** An override gives an array, from which `GetFormatCount` follows. A simple object's formats are fixed.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a71abcc4eb2229e936ea53ebdefa53bef */
  GetAllFormats(dir?: wx.DataObject.Direction): (wx.DataFormat)[];
  /** An override gives an array, from which `GetFormatCount` follows. A simple object's formats are fixed.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a71abcc4eb2229e936ea53ebdefa53bef */
  GetAllFormats(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): (wx.DataFormat)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a10674c65e59f08ba318f942e410b8627 */
  GetDataSize(format: wx.DataFormat): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a10674c65e59f08ba318f942e410b8627 */
  GetDataSize(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): number;
  /** Fills `buf`, which must hold `GetDataSize` bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#aa48761390b25d797d4cad393db752568 */
  GetDataHere(format: wx.DataFormat, buf: Uint8Array): boolean;
  /** Fills `buf`, which must hold `GetDataSize` bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#aa48761390b25d797d4cad393db752568 */
  GetDataHere(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#ab73fa5f1cb933c67df20ddb1fad99071 */
  SetData(format: wx.DataFormat, buf: Uint8Array): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#ab73fa5f1cb933c67df20ddb1fad99071 */
  SetData(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(...none: never): boolean;
  SetData(...none: never): boolean;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  /** An override gives an array, from which `GetFormatCount` follows. A simple object's formats are fixed.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a71abcc4eb2229e936ea53ebdefa53bef */
  get AllFormats(): (wx.DataFormat)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a3f82815810bf4dcc34e1a5783c9b8a62 */
  get FormatCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a47570ed6123bbebec195a2b7f843103c */
  get PreferredFormat(): wx.DataFormat;
}
export declare namespace DataObject {
  enum Direction {
    Get,
    Set,
    Both,
  }
  const Get = Direction.Get;
  const Set = Direction.Set;
  const Both = Direction.Both;
}

/** Data in one format. A subclass overrides GetDataSize, GetDataHere and SetData, which take no format.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html */
export declare class DataObjectSimple extends DataObject {
  private readonly $DataObjectSimple;
  /** Data in one format. A subclass overrides GetDataSize, GetDataHere and SetData, which take no format.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#ad246b285dd2f414f4b13a4d794bf602d */
  constructor(format?: wx.DataFormat);
  /** Data in one format. A subclass overrides GetDataSize, GetDataHere and SetData, which take no format.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#ad246b285dd2f414f4b13a4d794bf602d */
  constructor(formatName: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Data in one format. A subclass overrides GetDataSize, GetDataHere and SetData, which take no format.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#ad246b285dd2f414f4b13a4d794bf602d */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormat }, ['format']> | rt.KeywordsByCount<{ formatName: string }, ['formatName']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a8c34f320fa1e863be6a4a5c67a4d7a24 */
  GetFormat(): wx.DataFormat;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#adf9d889c7fcc7e05cb6253b3b1e3cb0f */
  SetFormat(format: wx.DataFormat): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#adf9d889c7fcc7e05cb6253b3b1e3cb0f */
  SetFormat(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a1188fa9b93e42d90a0710475d255eef3 */
  GetDataSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a10674c65e59f08ba318f942e410b8627 */
  GetDataSize(format: wx.DataFormat): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#a10674c65e59f08ba318f942e410b8627 */
  GetDataSize(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): number;
  /** Fills `buf`, which must hold `GetDataSize` bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a2d6fdc3eaa2bdd613f17c85c9600ecd2 */
  GetDataHere(buf: Uint8Array): boolean;
  /** Fills `buf`, which must hold `GetDataSize` bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#aa48761390b25d797d4cad393db752568 */
  GetDataHere(format: wx.DataFormat, buf: Uint8Array): boolean;
  /** Fills `buf`, which must hold `GetDataSize` bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a2d6fdc3eaa2bdd613f17c85c9600ecd2 */
  GetDataHere(...args: rt.Keywords<{ buf: Uint8Array }, ['buf']>): boolean;
  /** Fills `buf`, which must hold `GetDataSize` bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#aa48761390b25d797d4cad393db752568 */
  GetDataHere(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf'], 'buf' | 'format'>): boolean;
  /** Takes raw bytes, which are copied; encode text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a064b6e42ceb86247318e7ab62bb47442 */
  SetData(buf: Uint8Array): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#ab73fa5f1cb933c67df20ddb1fad99071 */
  SetData(format: wx.DataFormat, buf: Uint8Array): boolean;
  /** Takes raw bytes, which are copied; encode text yourself.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a064b6e42ceb86247318e7ab62bb47442 */
  SetData(...args: rt.Keywords<{ buf: Uint8Array }, ['buf']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object.html#ab73fa5f1cb933c67df20ddb1fad99071 */
  SetData(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(...none: never): boolean;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf'], 'buf' | 'format'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a1188fa9b93e42d90a0710475d255eef3 */
  get DataSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html#a8c34f320fa1e863be6a4a5c67a4d7a24 */
  get Format(): wx.DataFormat;
  set Format(value: wx.DataFormat);
}

/** The same data in several formats, each held by a simple data object.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html */
export declare class DataObjectComposite extends DataObject {
  private readonly $DataObjectComposite;
  /** The same data in several formats, each held by a simple data object.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html#a711cfefddb7e091d56f87be3b2d0bcb8 */
  constructor();
  /** Takes the object over; you may still read it after a paste or drop.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html#a7406b1fbd05e00de815e03eab39d1ce3 */
  Add(dataObject: wx.DataObjectSimple, preferred?: boolean | 0 | 1): void;
  /** Takes the object over; you may still read it after a paste or drop.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html#a7406b1fbd05e00de815e03eab39d1ce3 */
  Add(...args: rt.Keywords<{ dataObject: wx.DataObjectSimple; preferred?: boolean | 0 | 1 }, ['dataObject', 'preferred']>): void;
  Add(...none: never): void;
  Add(...none: never): void;
  Add<A extends unknown[]>(...args: rt.Explained<A, { dataObject: wx.DataObjectSimple; preferred?: boolean | 0 | 1 }, ['dataObject', 'preferred']>): void;
  /** Tells which of its objects the last paste or drop filled.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html#a2ed91d70d40dae898aaafaa7595d0859 */
  GetReceivedFormat(): wx.DataFormat;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html#ad5bc2dbbf5d65c741d43b336529e9a7a */
  GetObject(format: wx.DataFormat, dir?: wx.DataObject.Direction): wx.DataObjectSimple | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html#ad5bc2dbbf5d65c741d43b336529e9a7a */
  GetObject(...args: rt.Keywords<{ format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): wx.DataObjectSimple | null;
  GetObject(...none: never): wx.DataObjectSimple | null;
  GetObject(...none: never): wx.DataObjectSimple | null;
  GetObject<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): wx.DataObjectSimple | null;
  /** Tells which of its objects the last paste or drop filled.
   * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html#a2ed91d70d40dae898aaafaa7595d0859 */
  get ReceivedFormat(): wx.DataFormat;
}

/** Plain text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html */
export declare class TextDataObject extends DataObjectSimple {
  private readonly $TextDataObject;
  /** Plain text. Make it with text to copy, or empty for `Clipboard.GetData` to fill.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#a1d1c7457cb2b89f2df0a11129344c078 */
  constructor(text?: string);
  /** Plain text. Make it with text to copy, or empty for `Clipboard.GetData` to fill.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#a1d1c7457cb2b89f2df0a11129344c078 */
  constructor(...args: rt.Keywords<{ text?: string }, ['text']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#a13bf9f66e8ab5628edcaf5d8773b5a32 */
  GetTextLength(): number;
  /** Changes only this object; `Clipboard.SetData` offers it.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#ac6754f3ad536bd0fa99928604ec48e7a */
  SetText(strText: string): void;
  /** Changes only this object; `Clipboard.SetData` offers it.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#ac6754f3ad536bd0fa99928604ec48e7a */
  SetText(...args: rt.Keywords<{ strText: string }, ['strText']>): void;
  /** After a paste or a drop, what arrived.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#a7dcbc7745b8cc16cdaedd3bddc40a7fb */
  GetText(): string;
  /** After a paste or a drop, what arrived.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#a7dcbc7745b8cc16cdaedd3bddc40a7fb */
  get Text(): string;
  set Text(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html#a13bf9f66e8ab5628edcaf5d8773b5a32 */
  get TextLength(): number;
}

/** A URL, offered both as a link and as text.
 * @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html */
export declare class URLDataObject extends DataObjectComposite {
  private readonly $URLDataObject;
  /** A URL, offered both as a link and as text.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html#a57104fc32eb66f8fa666b1f2799631d5 */
  constructor(url?: string);
  /** A URL, offered both as a link and as text.
   * @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html#a57104fc32eb66f8fa666b1f2799631d5 */
  constructor(...args: rt.Keywords<{ url?: string }, ['url']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html#ae58c6e2a74b4d36fc7437448e7d80e01 */
  GetURL(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html#a6eb3ac7f0aea65eb54d005b91181bed2 */
  SetURL(url: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html#a6eb3ac7f0aea65eb54d005b91181bed2 */
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html#ae58c6e2a74b4d36fc7437448e7d80e01 */
  get URL(): string;
  set URL(value: string);
}

/** A list of files, by their absolute paths.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html */
export declare class FileDataObject extends DataObjectSimple {
  private readonly $FileDataObject;
  /** A list of files, by their absolute paths. Fill it with `AddFile`, or leave it empty to receive.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html#a7c7cb54a6cf9114de7dec67755ac749e */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html#af2e24d5d093a189b1a410a7f862123ba */
  AddFile(file: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html#af2e24d5d093a189b1a410a7f862123ba */
  AddFile(...args: rt.Keywords<{ file: string }, ['file']>): void;
  /** Full paths, in a new array.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html#a40727417bb94728bb759b63314138b5b */
  GetFilenames(): (string)[];
  /** Full paths, in a new array.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html#a40727417bb94728bb759b63314138b5b */
  get Filenames(): (string)[];
}

/** A piece of HTML.
 * @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html */
export declare class HTMLDataObject extends DataObjectSimple {
  private readonly $HTMLDataObject;
  /** A piece of HTML.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html#a3e09f114be84aef40c05809ddfe83333 */
  constructor(html?: string);
  /** A piece of HTML.
   * @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html#a3e09f114be84aef40c05809ddfe83333 */
  constructor(...args: rt.Keywords<{ html?: string }, ['html']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html#a40610295fed2754d98a2d753b1f4527c */
  GetHTML(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html#aaa23c38c3e4af0f62c78fb6e76d41be3 */
  SetHTML(html: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html#aaa23c38c3e4af0f62c78fb6e76d41be3 */
  SetHTML(...args: rt.Keywords<{ html: string }, ['html']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html#a40610295fed2754d98a2d753b1f4527c */
  get HTML(): string;
  set HTML(value: string);
}

/** Bytes in a format of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html */
export declare class CustomDataObject extends DataObjectSimple {
  private readonly $CustomDataObject;
  /** Bytes in a format of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html#a667ea5eae3e91095d79cb6fe9e548695 */
  constructor(format?: wx.DataFormat);
  /** Bytes in a format of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html#a667ea5eae3e91095d79cb6fe9e548695 */
  constructor(formatName: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Bytes in a format of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html#a667ea5eae3e91095d79cb6fe9e548695 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormat }, ['format']> | rt.KeywordsByCount<{ formatName: string }, ['formatName']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html#ac04d7b07187b5cd4abe469bab536cdac */
  GetSize(): number;
  /** A copy of the bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html#a6cfcfae971116cbec934a0d9282a048a */
  GetData(): Uint8Array;
  /** A copy of the bytes.
   * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html#a6cfcfae971116cbec934a0d9282a048a */
  get Data(): Uint8Array;
  set Data(value: Uint8Array);
  /** @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html#ac04d7b07187b5cd4abe469bab536cdac */
  get Size(): number;
}

/** A picture, as a bitmap.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html */
export declare class BitmapDataObject extends DataObjectSimple {
  private readonly $BitmapDataObject;
  /** A picture, as a bitmap. On GTK the picture travels as a PNG, and on Windows as a DIB, which an `ImageDataObject` cannot read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html#a6b4f3a28654382a6ea75d5db261e524b */
  constructor(bitmap?: wx.Bitmap);
  /** A picture, as a bitmap. On GTK the picture travels as a PNG, and on Windows as a DIB, which an `ImageDataObject` cannot read.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html#a6b4f3a28654382a6ea75d5db261e524b */
  constructor(...args: rt.Keywords<{ bitmap?: wx.Bitmap }, ['bitmap']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html#a7629dc0b45e537ebe84f18d8f27237f6 */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html#ab08fe86cb5428c632aff7854dcc99630 */
  SetBitmap(bitmap: wx.Bitmap): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html#ab08fe86cb5428c632aff7854dcc99630 */
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html#a7629dc0b45e537ebe84f18d8f27237f6 */
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.Bitmap);
}

/** A picture, as an image.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html */
export declare class ImageDataObject extends CustomDataObject {
  private readonly $ImageDataObject;
  /** A picture, as an image.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html#a62fac0cbe7795368b52dd70ba59ccd79 */
  constructor(image?: wx.Image);
  /** A picture, as an image.
   * @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html#a62fac0cbe7795368b52dd70ba59ccd79 */
  constructor(...args: rt.Keywords<{ image?: wx.Image }, ['image']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html#a9f813c6c778718090c983ed187e9e9d8 */
  GetImage(): wx.Image;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html#a3f605b8881a4a1ee4024f27009d58359 */
  SetImage(image: wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html#a3f605b8881a4a1ee4024f27009d58359 */
  SetImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html#a9f813c6c778718090c983ed187e9e9d8 */
  get Image(): wx.Image;
  set Image(value: wx.Image);
}

export declare const FormatInvalid: wx.DataFormat;
