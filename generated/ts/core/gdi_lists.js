// Generated from swig/interfaces/core/gdi_lists.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './gdi_lists.members.js';

const m = rt.linkTable(31);


export class PenList extends rt.Wrapper {
}
rt.defer(PenList, 'PenList', m, members.PenList);
export class BrushList extends rt.Wrapper {
}
rt.defer(BrushList, 'BrushList', m, members.BrushList);
export class FontList extends rt.Wrapper {
}
rt.defer(FontList, 'FontList', m, members.FontList);
export class ColourDatabase extends rt.Wrapper {
}
rt.defer(ColourDatabase, 'ColourDatabase', m, members.ColourDatabase);
export class FontEnumerator extends rt.Wrapper {
  static GetEncodings(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FontEnumerator.GetEncodings', ['string* facename=string'], { static: true })(this, a); }
  static GetFacenames(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FontEnumerator.GetFacenames', ['string* encoding=int fixedWidthOnly=bool'], { static: true })(this, a); }
  static IsValidFacename(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FontEnumerator.IsValidFacename', ['bool facename:string'], { static: true })(this, a); }
  static InvalidateCache(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FontEnumerator.InvalidateCache', ['void'], { static: true })(this, a); }
}
rt.defer(FontEnumerator, 'FontEnumerator', m, members.FontEnumerator);
export class FontMapper extends rt.Wrapper {
  static Get(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FontMapper.Get', ['FontMapper'], { static: true, headless: true })(this, a); }
  static GetEncoding(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FontMapper.GetEncoding', ['int n:ulong'], { static: true, headless: true })(this, a); }
  static GetEncodingDescription(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FontMapper.GetEncodingDescription', ['string encoding:int'], { static: true, headless: true })(this, a); }
  static GetEncodingFromName(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FontMapper.GetEncodingFromName', ['int encoding:string'], { static: true, headless: true })(this, a); }
  static GetEncodingName(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FontMapper.GetEncodingName', ['string encoding:int'], { static: true, headless: true })(this, a); }
  static GetSupportedEncodingsCount(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FontMapper.GetSupportedEncodingsCount', ['ulong'], { static: true, headless: true })(this, a); }
  static GetAllEncodingNames(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FontMapper.GetAllEncodingNames', ['string* encoding:int'], { static: true, headless: true })(this, a); }
}
rt.defer(FontMapper, 'FontMapper', m, members.FontMapper);
export const ThePenList = rt.stock('PenList', () => m[27] ? m[27](null, []) : rt.link(m, 27, 'Stock_ThePenList', ['PenList'], { static: true })(null, []));
export const TheBrushList = rt.stock('BrushList', () => m[28] ? m[28](null, []) : rt.link(m, 28, 'Stock_TheBrushList', ['BrushList'], { static: true })(null, []));
export const TheFontList = rt.stock('FontList', () => m[29] ? m[29](null, []) : rt.link(m, 29, 'Stock_TheFontList', ['FontList'], { static: true })(null, []));
export const TheColourDatabase = rt.stock('ColourDatabase', () => m[30] ? m[30](null, []) : rt.link(m, 30, 'Stock_TheColourDatabase', ['ColourDatabase'], { static: true })(null, []));
