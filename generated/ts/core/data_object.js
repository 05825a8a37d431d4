// Generated from swig/interfaces/core/data_object.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './data_object.members.js';

const m = rt.linkTable(36);
const { numbers: n, strings: s } = constants('data_object');

export const DataFormatId = rt.enumOf('DF_INVALID DF_TEXT DF_BITMAP DF_METAFILE DF_SYLK DF_DIF DF_TIFF DF_OEMTEXT DF_DIB DF_PALETTE DF_PENDATA DF_RIFF DF_WAVE DF_UNICODETEXT DF_ENHMETAFILE DF_FILENAME DF_LOCALE DF_PRIVATE DF_HTML DF_PNG DF_MAX', n, 0);
export const DF_INVALID = /* @__PURE__ */ n.at(0);
export const DF_TEXT = /* @__PURE__ */ n.at(1);
export const DF_BITMAP = /* @__PURE__ */ n.at(2);
export const DF_METAFILE = /* @__PURE__ */ n.at(3);
export const DF_SYLK = /* @__PURE__ */ n.at(4);
export const DF_DIF = /* @__PURE__ */ n.at(5);
export const DF_TIFF = /* @__PURE__ */ n.at(6);
export const DF_OEMTEXT = /* @__PURE__ */ n.at(7);
export const DF_DIB = /* @__PURE__ */ n.at(8);
export const DF_PALETTE = /* @__PURE__ */ n.at(9);
export const DF_PENDATA = /* @__PURE__ */ n.at(10);
export const DF_RIFF = /* @__PURE__ */ n.at(11);
export const DF_WAVE = /* @__PURE__ */ n.at(12);
export const DF_UNICODETEXT = /* @__PURE__ */ n.at(13);
export const DF_ENHMETAFILE = /* @__PURE__ */ n.at(14);
export const DF_FILENAME = /* @__PURE__ */ n.at(15);
export const DF_LOCALE = /* @__PURE__ */ n.at(16);
export const DF_PRIVATE = /* @__PURE__ */ n.at(17);
export const DF_HTML = /* @__PURE__ */ n.at(18);
export const DF_PNG = /* @__PURE__ */ n.at(19);
export const DF_MAX = /* @__PURE__ */ n.at(20);

export class DataFormat extends rt.Wrapper {
}
rt.defer(DataFormat, 'DataFormat', m, members.DataFormat);
export class DataObject extends rt.Wrapper {
}
rt.defer(DataObject, 'DataObject', m, members.DataObject);
DataObject.Direction = rt.enumOf('Get Set Both', n, 21);
DataObject.Get = n[21];
DataObject.Set = n[22];
DataObject.Both = n[23];
export class DataObjectSimple extends DataObject {
}
rt.defer(DataObjectSimple, 'DataObjectSimple', m, members.DataObjectSimple);
export class DataObjectComposite extends DataObject {
}
rt.defer(DataObjectComposite, 'DataObjectComposite', m, members.DataObjectComposite);
export class TextDataObject extends DataObjectSimple {
}
rt.defer(TextDataObject, 'TextDataObject', m, members.TextDataObject);
export class URLDataObject extends DataObjectComposite {
}
rt.defer(URLDataObject, 'URLDataObject', m, members.URLDataObject);
export class FileDataObject extends DataObjectSimple {
}
rt.defer(FileDataObject, 'FileDataObject', m, members.FileDataObject);
export class HTMLDataObject extends DataObjectSimple {
}
rt.defer(HTMLDataObject, 'HTMLDataObject', m, members.HTMLDataObject);
export class CustomDataObject extends DataObjectSimple {
}
rt.defer(CustomDataObject, 'CustomDataObject', m, members.CustomDataObject);
export class BitmapDataObject extends DataObjectSimple {
}
rt.defer(BitmapDataObject, 'BitmapDataObject', m, members.BitmapDataObject);
export class ImageDataObject extends CustomDataObject {
}
rt.defer(ImageDataObject, 'ImageDataObject', m, members.ImageDataObject);
export const FormatInvalid = rt.stock('DataFormat', () => m[35] ? m[35](null, []) : rt.link(m, 35, 'Stock_FormatInvalid', ['DataFormat'], { static: true, headless: true })(null, []));
