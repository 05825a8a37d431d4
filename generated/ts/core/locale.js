// Generated from swig/interfaces/core/locale.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './locale.members.js';

const m = rt.linkTable(53);
const { numbers: n, strings: s } = constants('locale');

export const LocaleCategory = rt.enumOf('LOCALE_CAT_NUMBER LOCALE_CAT_DATE LOCALE_CAT_MONEY LOCALE_CAT_DEFAULT', n, 0);
export const LOCALE_CAT_NUMBER = /* @__PURE__ */ n.at(0);
export const LOCALE_CAT_DATE = /* @__PURE__ */ n.at(1);
export const LOCALE_CAT_MONEY = /* @__PURE__ */ n.at(2);
export const LOCALE_CAT_DEFAULT = /* @__PURE__ */ n.at(3);
export const LocaleInfo = rt.enumOf('LOCALE_THOUSANDS_SEP LOCALE_DECIMAL_POINT LOCALE_SHORT_DATE_FMT LOCALE_LONG_DATE_FMT LOCALE_DATE_TIME_FMT LOCALE_TIME_FMT', n, 4);
export const LOCALE_THOUSANDS_SEP = /* @__PURE__ */ n.at(4);
export const LOCALE_DECIMAL_POINT = /* @__PURE__ */ n.at(5);
export const LOCALE_SHORT_DATE_FMT = /* @__PURE__ */ n.at(6);
export const LOCALE_LONG_DATE_FMT = /* @__PURE__ */ n.at(7);
export const LOCALE_DATE_TIME_FMT = /* @__PURE__ */ n.at(8);
export const LOCALE_TIME_FMT = /* @__PURE__ */ n.at(9);
export const LOCALE_DONT_LOAD_DEFAULT = /* @__PURE__ */ n.at(10);
export const LOCALE_LOAD_DEFAULT = /* @__PURE__ */ n.at(11);

export class LanguageInfo extends rt.Wrapper {
}
rt.defer(LanguageInfo, 'LanguageInfo', m, members.LanguageInfo);
export class Locale extends rt.Wrapper {
  static AddCatalogLookupPathPrefix(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Locale.AddCatalogLookupPathPrefix', ['void prefix:string'], { static: true, headless: true })(this, a); }
  static AddLanguage(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Locale.AddLanguage', ['void info:LanguageInfo'], { static: true, headless: true })(this, a); }
  static FindLanguageInfo(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Locale.FindLanguageInfo', ['LanguageInfo? locale:string'], { static: true, headless: true })(this, a); }
  static GetLanguageInfo(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Locale.GetLanguageInfo', ['LanguageInfo? lang:int'], { static: true, headless: true })(this, a); }
  static GetLanguageName(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Locale.GetLanguageName', ['string lang:int'], { static: true, headless: true })(this, a); }
  static GetLanguageCanonicalName(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Locale.GetLanguageCanonicalName', ['string lang:int'], { static: true, headless: true })(this, a); }
  static GetSystemEncoding(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Locale.GetSystemEncoding', ['int'], { static: true, headless: true })(this, a); }
  static GetSystemEncodingName(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Locale.GetSystemEncodingName', ['string'], { static: true, headless: true })(this, a); }
  static GetSystemLanguage(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Locale.GetSystemLanguage', ['int'], { static: true, headless: true })(this, a); }
  static GetInfo(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Locale.GetInfo', ['string index:int cat=int'], { static: true, headless: true })(this, a); }
  static GetOSInfo(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Locale.GetOSInfo', ['string index:int cat=int'], { static: true, headless: true })(this, a); }
  static IsAvailable(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Locale.IsAvailable', ['bool lang:int'], { static: true, headless: true })(this, a); }
}
rt.defer(Locale, 'Locale', m, members.Locale);
export class Translations extends rt.Wrapper {
  static Get(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Translations.Get', ['Translations?'], { static: true, headless: true })(this, a); }
  static Set(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Translations.Set', ['void t:Translations?'], { static: true, headless: true })(this, a); }
}
rt.defer(Translations, 'Translations', m, members.Translations);
export class FileTranslationsLoader extends rt.Wrapper {
  static AddCatalogLookupPathPrefix(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'FileTranslationsLoader.AddCatalogLookupPathPrefix', ['void prefix:string'], { static: true, headless: true })(this, a); }
}
rt.defer(FileTranslationsLoader, 'FileTranslationsLoader', m, members.FileTranslationsLoader);
export function GetLocale(...a) { return m[51] ? m[51](null, a) : rt.link(m, 51, 'GetLocale', ['Locale?'], { static: true, headless: true })(null, a); }
export function GetTranslation(...a) { return m[52] ? m[52](null, a) : rt.link(m, 52, 'GetTranslation', ['string string:anyString domain=string context=string', 'string string:anyString plural:anyString n:uint domain=string context=string'], { static: true, headless: true })(null, a); }
