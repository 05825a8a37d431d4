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
  constructor(format?: wx.DataFormatId);
  constructor(format: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormatId }, ['format']> | rt.KeywordsByCount<{ format: string }, ['format']>>);
  GetId(): string;
  GetType(): wx.DataFormatId;
  SetId(format: string): void;
  SetId(...args: rt.Keywords<{ format: string }, ['format']>): void;
  SetType(type: wx.DataFormatId): void;
  SetType(...args: rt.Keywords<{ type: wx.DataFormatId }, ['type']>): void;
  Equals(other: wx.DataFormat | null): boolean;
  Equals(other: wx.DataFormatId): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DataFormat | null }, ['other']>): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DataFormatId }, ['other']>): boolean;
  Equals(...none: never): boolean;
  Equals<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DataFormatId }, ['other'], 'other'>): boolean;
  get Id(): string;
  set Id(value: string);
  get Type(): wx.DataFormatId;
  set Type(value: wx.DataFormatId);
}

/** Data in one or more formats, for the clipboard or a drag. A subclass overrides GetAllFormats, GetDataSize, GetDataHere and SetData.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html */
export declare class DataObject extends rt.Wrapper {
  private readonly $DataObject;
  constructor();
  GetFormatCount(dir?: wx.DataObject.Direction): number;
  GetFormatCount(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): number;
  GetPreferredFormat(dir?: wx.DataObject.Direction): wx.DataFormat;
  GetPreferredFormat(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): wx.DataFormat;
  IsSupported(format: wx.DataFormat, dir?: wx.DataObject.Direction): boolean;
  IsSupported(...args: rt.Keywords<{ format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): boolean;
  IsSupported(...none: never): boolean;
  IsSupported(...none: never): boolean;
  IsSupported<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): boolean;
  GetAllFormats(dir?: wx.DataObject.Direction): (wx.DataFormat)[];
  GetAllFormats(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): (wx.DataFormat)[];
  GetDataSize(format: wx.DataFormat): number;
  GetDataSize(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): number;
  GetDataHere(format: wx.DataFormat, buf: Uint8Array): boolean;
  GetDataHere(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(format: wx.DataFormat, buf: Uint8Array): boolean;
  SetData(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(...none: never): boolean;
  SetData(...none: never): boolean;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  get AllFormats(): (wx.DataFormat)[];
  get FormatCount(): number;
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
  constructor(format?: wx.DataFormat);
  constructor(formatName: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormat }, ['format']> | rt.KeywordsByCount<{ formatName: string }, ['formatName']>>);
  GetFormat(): wx.DataFormat;
  SetFormat(format: wx.DataFormat): void;
  SetFormat(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): void;
  GetDataSize(): number;
  GetDataSize(format: wx.DataFormat): number;
  GetDataSize(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): number;
  GetDataHere(buf: Uint8Array): boolean;
  GetDataHere(format: wx.DataFormat, buf: Uint8Array): boolean;
  GetDataHere(...args: rt.Keywords<{ buf: Uint8Array }, ['buf']>): boolean;
  GetDataHere(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf'], 'buf' | 'format'>): boolean;
  SetData(buf: Uint8Array): boolean;
  SetData(format: wx.DataFormat, buf: Uint8Array): boolean;
  SetData(...args: rt.Keywords<{ buf: Uint8Array }, ['buf']>): boolean;
  SetData(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(...none: never): boolean;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf'], 'buf' | 'format'>): boolean;
  get DataSize(): number;
  get Format(): wx.DataFormat;
  set Format(value: wx.DataFormat);
}

/** The same data in several formats, each held by a simple data object.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html */
export declare class DataObjectComposite extends DataObject {
  private readonly $DataObjectComposite;
  constructor();
  Add(dataObject: wx.DataObjectSimple, preferred?: boolean | 0 | 1): void;
  Add(...args: rt.Keywords<{ dataObject: wx.DataObjectSimple; preferred?: boolean | 0 | 1 }, ['dataObject', 'preferred']>): void;
  Add(...none: never): void;
  Add(...none: never): void;
  Add<A extends unknown[]>(...args: rt.Explained<A, { dataObject: wx.DataObjectSimple; preferred?: boolean | 0 | 1 }, ['dataObject', 'preferred']>): void;
  GetReceivedFormat(): wx.DataFormat;
  GetObject(format: wx.DataFormat, dir?: wx.DataObject.Direction): wx.DataObjectSimple | null;
  GetObject(...args: rt.Keywords<{ format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): wx.DataObjectSimple | null;
  GetObject(...none: never): wx.DataObjectSimple | null;
  GetObject(...none: never): wx.DataObjectSimple | null;
  GetObject<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): wx.DataObjectSimple | null;
  get ReceivedFormat(): wx.DataFormat;
}

/** Plain text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html */
export declare class TextDataObject extends DataObjectSimple {
  private readonly $TextDataObject;
  constructor(text?: string);
  constructor(...args: rt.Keywords<{ text?: string }, ['text']>);
  GetTextLength(): number;
  SetText(strText: string): void;
  SetText(...args: rt.Keywords<{ strText: string }, ['strText']>): void;
  GetText(): string;
  get Text(): string;
  set Text(value: string);
  get TextLength(): number;
}

/** A URL, offered both as a link and as text.
 * @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html */
export declare class URLDataObject extends DataObjectComposite {
  private readonly $URLDataObject;
  constructor(url?: string);
  constructor(...args: rt.Keywords<{ url?: string }, ['url']>);
  GetURL(): string;
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  get URL(): string;
  set URL(value: string);
}

/** A list of files, by their absolute paths.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html */
export declare class FileDataObject extends DataObjectSimple {
  private readonly $FileDataObject;
  constructor();
  AddFile(file: string): void;
  AddFile(...args: rt.Keywords<{ file: string }, ['file']>): void;
  GetFilenames(): (string)[];
  get Filenames(): (string)[];
}

/** A piece of HTML.
 * @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html */
export declare class HTMLDataObject extends DataObjectSimple {
  private readonly $HTMLDataObject;
  constructor(html?: string);
  constructor(...args: rt.Keywords<{ html?: string }, ['html']>);
  GetHTML(): string;
  SetHTML(html: string): void;
  SetHTML(...args: rt.Keywords<{ html: string }, ['html']>): void;
  get HTML(): string;
  set HTML(value: string);
}

/** Bytes in a format of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html */
export declare class CustomDataObject extends DataObjectSimple {
  private readonly $CustomDataObject;
  constructor(format?: wx.DataFormat);
  constructor(formatName: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormat }, ['format']> | rt.KeywordsByCount<{ formatName: string }, ['formatName']>>);
  GetSize(): number;
  GetData(): Uint8Array;
  get Data(): Uint8Array;
  set Data(value: Uint8Array);
  get Size(): number;
}

/** A picture, as a bitmap.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html */
export declare class BitmapDataObject extends DataObjectSimple {
  private readonly $BitmapDataObject;
  constructor(bitmap?: wx.Bitmap);
  constructor(...args: rt.Keywords<{ bitmap?: wx.Bitmap }, ['bitmap']>);
  GetBitmap(): wx.Bitmap;
  SetBitmap(bitmap: wx.Bitmap): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.Bitmap);
}

/** A picture, as an image.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html */
export declare class ImageDataObject extends CustomDataObject {
  private readonly $ImageDataObject;
  constructor(image?: wx.Image);
  constructor(...args: rt.Keywords<{ image?: wx.Image }, ['image']>);
  GetImage(): wx.Image;
  SetImage(image: wx.Image): void;
  SetImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): void;
  get Image(): wx.Image;
  set Image(value: wx.Image);
}

export declare const FormatInvalid: wx.DataFormat;
