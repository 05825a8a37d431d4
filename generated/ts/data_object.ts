// Generated from swig/interfaces/core/data_object.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(36);
const { numbers: n, strings: s } = rt.constants('data_object');

export enum DataFormatId {
  DF_INVALID = n[0]!,
  DF_TEXT = n[1]!,
  DF_BITMAP = n[2]!,
  DF_METAFILE = n[3]!,
  DF_SYLK = n[4]!,
  DF_DIF = n[5]!,
  DF_TIFF = n[6]!,
  DF_OEMTEXT = n[7]!,
  DF_DIB = n[8]!,
  DF_PALETTE = n[9]!,
  DF_PENDATA = n[10]!,
  DF_RIFF = n[11]!,
  DF_WAVE = n[12]!,
  DF_UNICODETEXT = n[13]!,
  DF_ENHMETAFILE = n[14]!,
  DF_FILENAME = n[15]!,
  DF_LOCALE = n[16]!,
  DF_PRIVATE = n[17]!,
  DF_HTML = n[18]!,
  DF_PNG = n[19]!,
  DF_MAX = n[20]!,
}
export const DF_INVALID = DataFormatId.DF_INVALID;
export const DF_TEXT = DataFormatId.DF_TEXT;
export const DF_BITMAP = DataFormatId.DF_BITMAP;
export const DF_METAFILE = DataFormatId.DF_METAFILE;
export const DF_SYLK = DataFormatId.DF_SYLK;
export const DF_DIF = DataFormatId.DF_DIF;
export const DF_TIFF = DataFormatId.DF_TIFF;
export const DF_OEMTEXT = DataFormatId.DF_OEMTEXT;
export const DF_DIB = DataFormatId.DF_DIB;
export const DF_PALETTE = DataFormatId.DF_PALETTE;
export const DF_PENDATA = DataFormatId.DF_PENDATA;
export const DF_RIFF = DataFormatId.DF_RIFF;
export const DF_WAVE = DataFormatId.DF_WAVE;
export const DF_UNICODETEXT = DataFormatId.DF_UNICODETEXT;
export const DF_ENHMETAFILE = DataFormatId.DF_ENHMETAFILE;
export const DF_FILENAME = DataFormatId.DF_FILENAME;
export const DF_LOCALE = DataFormatId.DF_LOCALE;
export const DF_PRIVATE = DataFormatId.DF_PRIVATE;
export const DF_HTML = DataFormatId.DF_HTML;
export const DF_PNG = DataFormatId.DF_PNG;
export const DF_MAX = DataFormatId.DF_MAX;

/** A kind of data: a standard one, or one with a name of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_format.html */
export class DataFormat extends rt.Wrapper {
  declare private readonly $DataFormat: never;
  constructor(format?: wx.DataFormatId);
  constructor(format: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormatId }, ['format']> | rt.KeywordsByCount<{ format: string }, ['format']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DataFormat.
  GetId(): string;
  GetId(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DataFormat.GetId', ['string'], { headless: true })(this, a); }
  GetType(): wx.DataFormatId;
  GetType(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DataFormat.GetType', ['int'], { headless: true })(this, a); }
  SetId(format: string): void;
  SetId(...args: rt.Keywords<{ format: string }, ['format']>): void;
  SetId(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DataFormat.SetId', ['void format:string'], { headless: true })(this, a); }
  SetType(type: wx.DataFormatId): void;
  SetType(...args: rt.Keywords<{ type: wx.DataFormatId }, ['type']>): void;
  SetType(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DataFormat.SetType', ['void type:int'], { headless: true })(this, a); }
  Equals(other: wx.DataFormat | null): boolean;
  Equals(other: wx.DataFormatId): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DataFormat | null }, ['other']>): boolean;
  Equals(...args: rt.Keywords<{ other: wx.DataFormatId }, ['other']>): boolean;
  Equals(...none: never): boolean;
  Equals<A extends unknown[]>(...args: rt.Explained<A, { other: wx.DataFormatId }, ['other'], 'other'>): boolean;
  Equals(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DataFormat.Equals', ['bool other:DataFormat?', 'bool other:int'], { headless: true })(this, a); }
  get Id(): string { return this.GetId(); }
  set Id(value: string) { this.SetId(value as never); }
  get Type(): wx.DataFormatId { return this.GetType(); }
  set Type(value: wx.DataFormatId) { this.SetType(value as never); }
}
rt.define(DataFormat, 'DataFormat', () => ({ headless: true, constructors: ['void format=int', 'void format:string'], virtuals: [] }));

/** Data in one or more formats, for the clipboard or a drag. A subclass overrides GetAllFormats, GetDataSize, GetDataHere and SetData.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object.html */
export class DataObject extends rt.Wrapper {
  declare private readonly $DataObject: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DataObject.
  GetFormatCount(dir?: wx.DataObject.Direction): number;
  GetFormatCount(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): number;
  GetFormatCount(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DataObject.GetFormatCount', ['ulong dir=int'], { headless: true })(this, a); }
  GetPreferredFormat(dir?: wx.DataObject.Direction): wx.DataFormat;
  GetPreferredFormat(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): wx.DataFormat;
  GetPreferredFormat(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DataObject.GetPreferredFormat', ['DataFormat dir=int'], { headless: true, slot: 0 })(this, a); }
  IsSupported(format: wx.DataFormat, dir?: wx.DataObject.Direction): boolean;
  IsSupported(...args: rt.Keywords<{ format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): boolean;
  IsSupported(...none: never): boolean;
  IsSupported(...none: never): boolean;
  IsSupported<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): boolean;
  IsSupported(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DataObject.IsSupported', ['bool format:DataFormat dir=int'], { headless: true })(this, a); }
  GetAllFormats(dir?: wx.DataObject.Direction): (wx.DataFormat)[];
  GetAllFormats(...args: rt.Keywords<{ dir?: wx.DataObject.Direction }, ['dir']>): (wx.DataFormat)[];
  GetAllFormats(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'DataObject.GetAllFormats', ['DataFormat* dir=int'], { headless: true, slot: 1 })(this, a); }
  GetDataSize(format: wx.DataFormat): number;
  GetDataSize(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): number;
  GetDataSize(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DataObject.GetDataSize', ['ulong format:DataFormat'], { headless: true, slot: 2 })(this, a); }
  GetDataHere(format: wx.DataFormat, buf: Uint8Array): boolean;
  GetDataHere(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  GetDataHere(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'DataObject.GetDataHere', ['bool format:DataFormat buf:bytes'], { headless: true, slot: 3 })(this, a); }
  SetData(format: wx.DataFormat, buf: Uint8Array): boolean;
  SetData(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(...none: never): boolean;
  SetData(...none: never): boolean;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'DataObject.SetData', ['bool format:DataFormat buf:bytes'], { headless: true, slot: 4 })(this, a); }
  get AllFormats(): (wx.DataFormat)[] { return this.GetAllFormats(); }
  get FormatCount(): number { return this.GetFormatCount(); }
  get PreferredFormat(): wx.DataFormat { return this.GetPreferredFormat(); }
}
rt.define(DataObject, 'DataObject', () => ({ headless: true, constructors: ['void'], virtuals: [[0, 'GetPreferredFormat', 'DataFormat dir=int', false], [1, 'GetAllFormats', 'DataFormat* dir=int', false], [2, 'GetDataSize', 'ulong format:DataFormat', false], [3, 'GetDataHere', 'bool format:DataFormat buf:bytes', false], [4, 'SetData', 'bool format:DataFormat buf:bytes', false]] }));
export namespace DataObject {
  export enum Direction {
    Get = n[21]!,
    Set = n[22]!,
    Both = n[23]!,
  }
  export const Get = Direction.Get;
  export const Set = Direction.Set;
  export const Both = Direction.Both;
}

/** Data in one format. A subclass overrides GetDataSize, GetDataHere and SetData, which take no format.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object_simple.html */
export class DataObjectSimple extends DataObject {
  declare private readonly $DataObjectSimple: never;
  constructor(format?: wx.DataFormat);
  constructor(formatName: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormat }, ['format']> | rt.KeywordsByCount<{ formatName: string }, ['formatName']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DataObjectSimple.
  GetFormat(): wx.DataFormat;
  GetFormat(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DataObjectSimple.GetFormat', ['DataFormat'], { headless: true })(this, a); }
  SetFormat(format: wx.DataFormat): void;
  SetFormat(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): void;
  SetFormat(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DataObjectSimple.SetFormat', ['void format:DataFormat'], { headless: true })(this, a); }
  GetDataSize(): number;
  GetDataSize(format: wx.DataFormat): number;
  GetDataSize(...args: rt.Keywords<{ format: wx.DataFormat }, ['format']>): number;
  GetDataSize(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DataObjectSimple.GetDataSize', ['ulong', 'DataObject.GetDataSize#0@ulong format:DataFormat'], { headless: true, slot: 2 })(this, a); }
  GetDataHere(buf: Uint8Array): boolean;
  GetDataHere(format: wx.DataFormat, buf: Uint8Array): boolean;
  GetDataHere(...args: rt.Keywords<{ buf: Uint8Array }, ['buf']>): boolean;
  GetDataHere(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  GetDataHere(...none: never): boolean;
  GetDataHere<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf'], 'buf' | 'format'>): boolean;
  GetDataHere(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DataObjectSimple.GetDataHere', ['bool buf:bytes', 'DataObject.GetDataHere#0@bool format:DataFormat buf:bytes'], { headless: true, slot: 3 })(this, a); }
  SetData(buf: Uint8Array): boolean;
  SetData(format: wx.DataFormat, buf: Uint8Array): boolean;
  SetData(...args: rt.Keywords<{ buf: Uint8Array }, ['buf']>): boolean;
  SetData(...args: rt.Keywords<{ format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf']>): boolean;
  SetData(...none: never): boolean;
  SetData<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; buf: Uint8Array }, ['format', 'buf'], 'buf' | 'format'>): boolean;
  SetData(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DataObjectSimple.SetData', ['bool buf:bytes', 'DataObject.SetData#0@bool format:DataFormat buf:bytes'], { headless: true, slot: 4 })(this, a); }
  get DataSize(): number { return this.GetDataSize(); }
  get Format(): wx.DataFormat { return this.GetFormat(); }
  set Format(value: wx.DataFormat) { this.SetFormat(value as never); }
}
rt.define(DataObjectSimple, 'DataObjectSimple', () => ({ headless: true, constructors: ['void format=DataFormat', 'void formatName:string'], virtuals: [[2, 'GetDataSize', 'ulong', false], [3, 'GetDataHere', 'bool buf:bytes', false], [4, 'SetData', 'bool buf:bytes', false]] }));

/** The same data in several formats, each held by a simple data object.
 * @see https://docs.wxwidgets.org/3.2/classwx_data_object_composite.html */
export class DataObjectComposite extends DataObject {
  declare private readonly $DataObjectComposite: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DataObjectComposite.
  Add(dataObject: wx.DataObjectSimple, preferred?: boolean | 0 | 1): void;
  Add(...args: rt.Keywords<{ dataObject: wx.DataObjectSimple; preferred?: boolean | 0 | 1 }, ['dataObject', 'preferred']>): void;
  Add(...none: never): void;
  Add(...none: never): void;
  Add<A extends unknown[]>(...args: rt.Explained<A, { dataObject: wx.DataObjectSimple; preferred?: boolean | 0 | 1 }, ['dataObject', 'preferred']>): void;
  Add(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DataObjectComposite.Add', ['void dataObject:DataObjectSimple preferred=bool'], { headless: true })(this, a); }
  GetReceivedFormat(): wx.DataFormat;
  GetReceivedFormat(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'DataObjectComposite.GetReceivedFormat', ['DataFormat'], { headless: true })(this, a); }
  GetObject(format: wx.DataFormat, dir?: wx.DataObject.Direction): wx.DataObjectSimple | null;
  GetObject(...args: rt.Keywords<{ format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): wx.DataObjectSimple | null;
  GetObject(...none: never): wx.DataObjectSimple | null;
  GetObject(...none: never): wx.DataObjectSimple | null;
  GetObject<A extends unknown[]>(...args: rt.Explained<A, { format: wx.DataFormat; dir?: wx.DataObject.Direction }, ['format', 'dir']>): wx.DataObjectSimple | null;
  GetObject(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DataObjectComposite.GetObject', ['DataObjectSimple? format:DataFormat dir=int'], { headless: true })(this, a); }
  get ReceivedFormat(): wx.DataFormat { return this.GetReceivedFormat(); }
}
rt.define(DataObjectComposite, 'DataObjectComposite', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** Plain text.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_data_object.html */
export class TextDataObject extends DataObjectSimple {
  declare private readonly $TextDataObject: never;
  constructor(text?: string);
  constructor(...args: rt.Keywords<{ text?: string }, ['text']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextDataObject.
  GetTextLength(): number;
  GetTextLength(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextDataObject.GetTextLength', ['ulong'], { headless: true })(this, a); }
  SetText(strText: string): void;
  SetText(...args: rt.Keywords<{ strText: string }, ['strText']>): void;
  SetText(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextDataObject.SetText', ['void strText:anyString'], { headless: true, slot: 5 })(this, a); }
  GetText(): string;
  GetText(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextDataObject.GetText', ['anyString'], { headless: true, slot: 6 })(this, a); }
  get Text(): string { return this.GetText(); }
  set Text(value: string) { this.SetText(value as never); }
  get TextLength(): number { return this.GetTextLength(); }
}
rt.define(TextDataObject, 'TextDataObject', () => ({ headless: true, constructors: ['void text=anyString'], virtuals: [[5, 'SetText', 'void strText:anyString', false], [6, 'GetText', 'anyString', false]] }));

/** A URL, offered both as a link and as text.
 * @see https://docs.wxwidgets.org/3.2/classwx_u_r_l_data_object.html */
export class URLDataObject extends DataObjectComposite {
  declare private readonly $URLDataObject: never;
  constructor(url?: string);
  constructor(...args: rt.Keywords<{ url?: string }, ['url']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of URLDataObject.
  GetURL(): string;
  GetURL(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'URLDataObject.GetURL', ['string'], { headless: true })(this, a); }
  SetURL(url: string): void;
  SetURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  SetURL(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'URLDataObject.SetURL', ['void url:string'], { headless: true })(this, a); }
  get URL(): string { return this.GetURL(); }
  set URL(value: string) { this.SetURL(value as never); }
}
rt.define(URLDataObject, 'URLDataObject', () => ({ headless: true, constructors: ['void url=string'], virtuals: [] }));

/** A list of files, by their absolute paths.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_data_object.html */
export class FileDataObject extends DataObjectSimple {
  declare private readonly $FileDataObject: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDataObject.
  AddFile(file: string): void;
  AddFile(...args: rt.Keywords<{ file: string }, ['file']>): void;
  AddFile(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FileDataObject.AddFile', ['void file:string'], { headless: true })(this, a); }
  GetFilenames(): (string)[];
  GetFilenames(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FileDataObject.GetFilenames', ['string*'], { headless: true })(this, a); }
  get Filenames(): (string)[] { return this.GetFilenames(); }
}
rt.define(FileDataObject, 'FileDataObject', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** A piece of HTML.
 * @see https://docs.wxwidgets.org/3.2/classwx_h_t_m_l_data_object.html */
export class HTMLDataObject extends DataObjectSimple {
  declare private readonly $HTMLDataObject: never;
  constructor(html?: string);
  constructor(...args: rt.Keywords<{ html?: string }, ['html']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HTMLDataObject.
  GetHTML(): string;
  GetHTML(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'HTMLDataObject.GetHTML', ['string'], { headless: true })(this, a); }
  SetHTML(html: string): void;
  SetHTML(...args: rt.Keywords<{ html: string }, ['html']>): void;
  SetHTML(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'HTMLDataObject.SetHTML', ['void html:string'], { headless: true })(this, a); }
  get HTML(): string { return this.GetHTML(); }
  set HTML(value: string) { this.SetHTML(value as never); }
}
rt.define(HTMLDataObject, 'HTMLDataObject', () => ({ headless: true, constructors: ['void html=string'], virtuals: [] }));

/** Bytes in a format of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_custom_data_object.html */
export class CustomDataObject extends DataObjectSimple {
  declare private readonly $CustomDataObject: never;
  constructor(format?: wx.DataFormat);
  constructor(formatName: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ format?: wx.DataFormat }, ['format']> | rt.KeywordsByCount<{ formatName: string }, ['formatName']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CustomDataObject.
  GetSize(): number;
  GetSize(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'CustomDataObject.GetSize', ['ulong'], { headless: true })(this, a); }
  GetData(): Uint8Array;
  GetData(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'CustomDataObject.GetData', ['bytes'], { headless: true })(this, a); }
  get Data(): Uint8Array { return this.GetData(); }
  set Data(value: Uint8Array) { this.SetData(value as never); }
  get Size(): number { return this.GetSize(); }
}
rt.define(CustomDataObject, 'CustomDataObject', () => ({ headless: true, constructors: ['void format=DataFormat', 'void formatName:string'], virtuals: [] }));

/** A picture, as a bitmap.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_data_object.html */
export class BitmapDataObject extends DataObjectSimple {
  declare private readonly $BitmapDataObject: never;
  constructor(bitmap?: wx.Bitmap);
  constructor(...args: rt.Keywords<{ bitmap?: wx.Bitmap }, ['bitmap']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BitmapDataObject.
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'BitmapDataObject.GetBitmap', ['Bitmap'], { headless: true })(this, a); }
  SetBitmap(bitmap: wx.Bitmap): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'BitmapDataObject.SetBitmap', ['void bitmap:Bitmap'], { headless: true })(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  set Bitmap(value: wx.Bitmap) { this.SetBitmap(value as never); }
}
rt.define(BitmapDataObject, 'BitmapDataObject', () => ({ headless: true, constructors: ['void bitmap=Bitmap'], virtuals: [] }));

/** A picture, as an image.
 * @see https://docs.wxwidgets.org/3.2/classwx_image_data_object.html */
export class ImageDataObject extends CustomDataObject {
  declare private readonly $ImageDataObject: never;
  constructor(image?: wx.Image);
  constructor(...args: rt.Keywords<{ image?: wx.Image }, ['image']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ImageDataObject.
  GetImage(): wx.Image;
  GetImage(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ImageDataObject.GetImage', ['Image'], { headless: true })(this, a); }
  SetImage(image: wx.Image): void;
  SetImage(...args: rt.Keywords<{ image: wx.Image }, ['image']>): void;
  SetImage(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ImageDataObject.SetImage', ['void image:Image'], { headless: true })(this, a); }
  get Image(): wx.Image { return this.GetImage(); }
  set Image(value: wx.Image) { this.SetImage(value as never); }
}
rt.define(ImageDataObject, 'ImageDataObject', () => ({ headless: true, constructors: ['void image=Image'], virtuals: [] }));

export const FormatInvalid: wx.DataFormat = rt.stock('DataFormat', () => m[35] ? m[35](null, []) : rt.link(m, 35, 'Stock_FormatInvalid', ['DataFormat'], { static: true, headless: true })(null, []));
