// Generated from swig/interfaces/core/image_handler.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './image_handler.members.js';
import { Object } from './object.js';

const m = rt.linkTable(16);


export class ImageHandler extends Object {
}
rt.defer(ImageHandler, 'ImageHandler', m, members.ImageHandler);
export class PNGHandler extends ImageHandler {
}
rt.defer(PNGHandler, 'PNGHandler', [], members.PNGHandler);
export class JPEGHandler extends ImageHandler {
}
rt.defer(JPEGHandler, 'JPEGHandler', [], members.JPEGHandler);
export class GIFHandler extends ImageHandler {
}
rt.defer(GIFHandler, 'GIFHandler', m, members.GIFHandler);
export class TIFFHandler extends ImageHandler {
}
rt.defer(TIFFHandler, 'TIFFHandler', [], members.TIFFHandler);
export class PNMHandler extends ImageHandler {
}
rt.defer(PNMHandler, 'PNMHandler', [], members.PNMHandler);
export class PCXHandler extends ImageHandler {
}
rt.defer(PCXHandler, 'PCXHandler', [], members.PCXHandler);
export class TGAHandler extends ImageHandler {
}
rt.defer(TGAHandler, 'TGAHandler', [], members.TGAHandler);
export class IFFHandler extends ImageHandler {
}
rt.defer(IFFHandler, 'IFFHandler', [], members.IFFHandler);
export class XPMHandler extends ImageHandler {
}
rt.defer(XPMHandler, 'XPMHandler', [], members.XPMHandler);
export class ImageHistogram extends rt.Wrapper {
  static MakeKey(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ImageHistogram.MakeKey', ['ulong r:byte g:byte b:byte'], { static: true, headless: true })(this, a); }
}
rt.defer(ImageHistogram, 'ImageHistogram', m, members.ImageHistogram);
export function InitAllImageHandlers(...a) { return m[15] ? m[15](null, a) : rt.link(m, 15, 'InitAllImageHandlers', ['void'], { static: true, headless: true })(null, a); }
