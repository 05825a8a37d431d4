// Generated from swig/interfaces/core/image.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './image.members.js';
import { Object } from './object.js';

const m = rt.linkTable(83);
const { numbers: n, strings: s } = constants('image');

export const ImageResolution = rt.enumOf('IMAGE_RESOLUTION_NONE IMAGE_RESOLUTION_INCHES IMAGE_RESOLUTION_CM', n, 0);
export const IMAGE_RESOLUTION_NONE = /* @__PURE__ */ n.at(0);
export const IMAGE_RESOLUTION_INCHES = /* @__PURE__ */ n.at(1);
export const IMAGE_RESOLUTION_CM = /* @__PURE__ */ n.at(2);
export const ImageResizeQuality = rt.enumOf('IMAGE_QUALITY_NEAREST IMAGE_QUALITY_BILINEAR IMAGE_QUALITY_BICUBIC IMAGE_QUALITY_BOX_AVERAGE IMAGE_QUALITY_NORMAL IMAGE_QUALITY_HIGH', n, 3);
export const IMAGE_QUALITY_NEAREST = /* @__PURE__ */ n.at(3);
export const IMAGE_QUALITY_BILINEAR = /* @__PURE__ */ n.at(4);
export const IMAGE_QUALITY_BICUBIC = /* @__PURE__ */ n.at(5);
export const IMAGE_QUALITY_BOX_AVERAGE = /* @__PURE__ */ n.at(6);
export const IMAGE_QUALITY_NORMAL = /* @__PURE__ */ n.at(7);
export const IMAGE_QUALITY_HIGH = /* @__PURE__ */ n.at(8);
export const ImageAlphaBlendMode = rt.enumOf('IMAGE_ALPHA_BLEND_OVER IMAGE_ALPHA_BLEND_COMPOSE', n, 9);
export const IMAGE_ALPHA_BLEND_OVER = /* @__PURE__ */ n.at(9);
export const IMAGE_ALPHA_BLEND_COMPOSE = /* @__PURE__ */ n.at(10);
export const PNG_TYPE_COLOUR = /* @__PURE__ */ n.at(11);
export const PNG_TYPE_GREY = /* @__PURE__ */ n.at(12);
export const PNG_TYPE_GREY_RED = /* @__PURE__ */ n.at(13);
export const PNG_TYPE_PALETTE = /* @__PURE__ */ n.at(14);
export const BMP_24BPP = /* @__PURE__ */ n.at(15);
export const BMP_8BPP = /* @__PURE__ */ n.at(16);
export const BMP_8BPP_GREY = /* @__PURE__ */ n.at(17);
export const BMP_8BPP_GRAY = /* @__PURE__ */ n.at(18);
export const BMP_8BPP_RED = /* @__PURE__ */ n.at(19);
export const BMP_8BPP_PALETTE = /* @__PURE__ */ n.at(20);
export const BMP_4BPP = /* @__PURE__ */ n.at(21);
export const BMP_1BPP = /* @__PURE__ */ n.at(22);
export const BMP_1BPP_BW = /* @__PURE__ */ n.at(23);
export const IMAGE_ALPHA_TRANSPARENT = /* @__PURE__ */ n.at(24);
export const IMAGE_ALPHA_OPAQUE = /* @__PURE__ */ n.at(25);
export const IMAGE_ALPHA_THRESHOLD = /* @__PURE__ */ n.at(26);
export const IMAGE_OPTION_QUALITY = s[0];
export const IMAGE_OPTION_FILENAME = s[1];
export const IMAGE_OPTION_RESOLUTION = s[2];
export const IMAGE_OPTION_RESOLUTIONX = s[3];
export const IMAGE_OPTION_RESOLUTIONY = s[4];
export const IMAGE_OPTION_RESOLUTIONUNIT = s[5];
export const IMAGE_OPTION_MAX_WIDTH = s[6];
export const IMAGE_OPTION_MAX_HEIGHT = s[7];
export const IMAGE_OPTION_ORIGINAL_WIDTH = s[8];
export const IMAGE_OPTION_ORIGINAL_HEIGHT = s[9];
export const IMAGE_OPTION_BMP_FORMAT = s[10];
export const IMAGE_OPTION_CUR_HOTSPOT_X = s[11];
export const IMAGE_OPTION_CUR_HOTSPOT_Y = s[12];
export const IMAGE_OPTION_GIF_COMMENT = s[13];
export const IMAGE_OPTION_GIF_TRANSPARENCY = s[14];
export const IMAGE_OPTION_GIF_TRANSPARENCY_HIGHLIGHT = s[15];
export const IMAGE_OPTION_GIF_TRANSPARENCY_UNCHANGED = s[16];
export const IMAGE_OPTION_PNG_FORMAT = s[17];
export const IMAGE_OPTION_PNG_BITDEPTH = s[18];
export const IMAGE_OPTION_PNG_FILTER = s[19];
export const IMAGE_OPTION_PNG_COMPRESSION_LEVEL = s[20];
export const IMAGE_OPTION_PNG_COMPRESSION_MEM_LEVEL = s[21];
export const IMAGE_OPTION_PNG_COMPRESSION_STRATEGY = s[22];
export const IMAGE_OPTION_PNG_COMPRESSION_BUFFER_SIZE = s[23];
export const IMAGE_OPTION_TIFF_BITSPERSAMPLE = s[24];
export const IMAGE_OPTION_TIFF_SAMPLESPERPIXEL = s[25];
export const IMAGE_OPTION_TIFF_COMPRESSION = s[26];
export const IMAGE_OPTION_TIFF_PHOTOMETRIC = s[27];
export const IMAGE_OPTION_TIFF_IMAGEDESCRIPTOR = s[28];

export class Image extends Object {
  static RemoveHandler(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Image.RemoveHandler', ['bool name:string'], { static: true, headless: true })(this, a); }
  static FindHandler(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Image.FindHandler', ['ImageHandler? name:string', 'ImageHandler? extension:string imageType:int', 'ImageHandler? imageType:int'], { static: true, headless: true })(this, a); }
  static FindHandlerMime(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Image.FindHandlerMime', ['ImageHandler? mimetype:string'], { static: true, headless: true })(this, a); }
  static AddHandler(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Image.AddHandler', ['void handler:ImageHandler'], { static: true, headless: true })(this, a); }
  static InsertHandler(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Image.InsertHandler', ['void handler:ImageHandler'], { static: true, headless: true })(this, a); }
  static CanRead(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Image.CanRead', ['bool stream:bytes', 'bool filename:string'], { static: true, headless: true })(this, a); }
  static GetImageCount(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Image.GetImageCount', ['int stream:bytes type=int', 'int filename:string type=int'], { static: true, headless: true })(this, a); }
  static RGBtoHSV(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Image.RGBtoHSV', ['[double,double,double] rgb:[byte,byte,byte]'], { static: true, headless: true })(this, a); }
  static HSVtoRGB(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Image.HSVtoRGB', ['[int,int,int] hsv:[double,double,double]'], { static: true, headless: true })(this, a); }
  static SetDefaultLoadFlags(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Image.SetDefaultLoadFlags', ['void flags:int'], { static: true, headless: true })(this, a); }
  static GetDefaultLoadFlags(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Image.GetDefaultLoadFlags', ['int'], { static: true, headless: true })(this, a); }
  static GetImageExtWildcard(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Image.GetImageExtWildcard', ['string'], { static: true, headless: true })(this, a); }
}
rt.defer(Image, 'Image', m, members.Image);
export const NullImage = rt.stock('Image', () => m[82] ? m[82](null, []) : rt.link(m, 82, 'Stock_NullImage', ['Image'], { static: true, headless: true })(null, []));
