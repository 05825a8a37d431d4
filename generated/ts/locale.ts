// Generated from swig/interfaces/core/locale.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(53);
const { numbers: n, strings: s } = rt.constants('locale');

export enum LocaleCategory {
  LOCALE_CAT_NUMBER = n[0]!,
  LOCALE_CAT_DATE = n[1]!,
  LOCALE_CAT_MONEY = n[2]!,
  LOCALE_CAT_DEFAULT = n[3]!,
}
export const LOCALE_CAT_NUMBER = LocaleCategory.LOCALE_CAT_NUMBER;
export const LOCALE_CAT_DATE = LocaleCategory.LOCALE_CAT_DATE;
export const LOCALE_CAT_MONEY = LocaleCategory.LOCALE_CAT_MONEY;
export const LOCALE_CAT_DEFAULT = LocaleCategory.LOCALE_CAT_DEFAULT;
export enum LocaleInfo {
  LOCALE_THOUSANDS_SEP = n[4]!,
  LOCALE_DECIMAL_POINT = n[5]!,
  LOCALE_SHORT_DATE_FMT = n[6]!,
  LOCALE_LONG_DATE_FMT = n[7]!,
  LOCALE_DATE_TIME_FMT = n[8]!,
  LOCALE_TIME_FMT = n[9]!,
}
export const LOCALE_THOUSANDS_SEP = LocaleInfo.LOCALE_THOUSANDS_SEP;
export const LOCALE_DECIMAL_POINT = LocaleInfo.LOCALE_DECIMAL_POINT;
export const LOCALE_SHORT_DATE_FMT = LocaleInfo.LOCALE_SHORT_DATE_FMT;
export const LOCALE_LONG_DATE_FMT = LocaleInfo.LOCALE_LONG_DATE_FMT;
export const LOCALE_DATE_TIME_FMT = LocaleInfo.LOCALE_DATE_TIME_FMT;
export const LOCALE_TIME_FMT = LocaleInfo.LOCALE_TIME_FMT;
export const LOCALE_DONT_LOAD_DEFAULT: number = n[10]!;
export const LOCALE_LOAD_DEFAULT: number = n[11]!;

/** A language's names and writing direction.
 * @see https://docs.wxwidgets.org/3.2/classwx_locale.html */
export class LanguageInfo extends rt.Wrapper {
  declare private readonly $LanguageInfo: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LanguageInfo.
  GetLocaleName(): string;
  GetLocaleName(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'LanguageInfo.GetLocaleName', ['string'], { headless: true })(this, a); }
  GetCanonicalWithRegion(): string;
  GetCanonicalWithRegion(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'LanguageInfo.GetCanonicalWithRegion', ['string'], { headless: true })(this, a); }
  get CanonicalWithRegion(): string { return this.GetCanonicalWithRegion(); }
  get LocaleName(): string { return this.GetLocaleName(); }
  get Language(): number { return (m[2] ? m[2](this, []) : rt.link(m, 2, 'LanguageInfo.Language', ['int'], { headless: true })(this, [])) as number; }
  set Language(value: number) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'LanguageInfo.Language=', ['void value:int'], { headless: true })(this, [value]); }
  get LocaleTag(): string { return (m[4] ? m[4](this, []) : rt.link(m, 4, 'LanguageInfo.LocaleTag', ['string'], { headless: true })(this, [])) as string; }
  set LocaleTag(value: string) { m[5] ? m[5](this, [value]) : rt.link(m, 5, 'LanguageInfo.LocaleTag=', ['void value:string'], { headless: true })(this, [value]); }
  get CanonicalName(): string { return (m[6] ? m[6](this, []) : rt.link(m, 6, 'LanguageInfo.CanonicalName', ['string'], { headless: true })(this, [])) as string; }
  set CanonicalName(value: string) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'LanguageInfo.CanonicalName=', ['void value:string'], { headless: true })(this, [value]); }
  get CanonicalRef(): string { return (m[8] ? m[8](this, []) : rt.link(m, 8, 'LanguageInfo.CanonicalRef', ['string'], { headless: true })(this, [])) as string; }
  set CanonicalRef(value: string) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'LanguageInfo.CanonicalRef=', ['void value:string'], { headless: true })(this, [value]); }
  get Description(): string { return (m[10] ? m[10](this, []) : rt.link(m, 10, 'LanguageInfo.Description', ['string'], { headless: true })(this, [])) as string; }
  set Description(value: string) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'LanguageInfo.Description=', ['void value:string'], { headless: true })(this, [value]); }
  get DescriptionNative(): string { return (m[12] ? m[12](this, []) : rt.link(m, 12, 'LanguageInfo.DescriptionNative', ['string'], { headless: true })(this, [])) as string; }
  set DescriptionNative(value: string) { m[13] ? m[13](this, [value]) : rt.link(m, 13, 'LanguageInfo.DescriptionNative=', ['void value:string'], { headless: true })(this, [value]); }
  get LayoutDirection(): wx.LayoutDirection { return (m[14] ? m[14](this, []) : rt.link(m, 14, 'LanguageInfo.LayoutDirection', ['int'], { headless: true })(this, [])) as wx.LayoutDirection; }
  set LayoutDirection(value: wx.LayoutDirection) { m[15] ? m[15](this, [value]) : rt.link(m, 15, 'LanguageInfo.LayoutDirection=', ['void value:int'], { headless: true })(this, [value]); }
}
rt.define(LanguageInfo, 'LanguageInfo', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** Sets the program's language and formats for as long as it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_locale.html */
export class Locale extends rt.Wrapper {
  declare private readonly $Locale: never;
  constructor();
  constructor(language: number, flags?: number);
  constructor(name: string, shortName?: string, locale?: string, bLoadDefault?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ language: number; flags?: number }, ['language', 'flags']> | rt.KeywordsByCount<{ name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static AddCatalogLookupPathPrefix(prefix: string): void;
  static AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  static AddCatalogLookupPathPrefix(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Locale.AddCatalogLookupPathPrefix', ['void prefix:string'], { static: true, headless: true })(this, a); }
  static AddLanguage(info: wx.LanguageInfo): void;
  static AddLanguage(...args: rt.Keywords<{ info: wx.LanguageInfo }, ['info']>): void;
  static AddLanguage(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Locale.AddLanguage', ['void info:LanguageInfo'], { static: true, headless: true })(this, a); }
  static FindLanguageInfo(locale: string): wx.LanguageInfo | null;
  static FindLanguageInfo(...args: rt.Keywords<{ locale: string }, ['locale']>): wx.LanguageInfo | null;
  static FindLanguageInfo(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Locale.FindLanguageInfo', ['LanguageInfo? locale:string'], { static: true, headless: true })(this, a); }
  static GetLanguageInfo(lang: number): wx.LanguageInfo | null;
  static GetLanguageInfo(...args: rt.Keywords<{ lang: number }, ['lang']>): wx.LanguageInfo | null;
  static GetLanguageInfo(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Locale.GetLanguageInfo', ['LanguageInfo? lang:int'], { static: true, headless: true })(this, a); }
  static GetLanguageName(lang: number): string;
  static GetLanguageName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  static GetLanguageName(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Locale.GetLanguageName', ['string lang:int'], { static: true, headless: true })(this, a); }
  static GetLanguageCanonicalName(lang: number): string;
  static GetLanguageCanonicalName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  static GetLanguageCanonicalName(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Locale.GetLanguageCanonicalName', ['string lang:int'], { static: true, headless: true })(this, a); }
  static GetSystemEncoding(): wx.FontEncoding;
  static GetSystemEncoding(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Locale.GetSystemEncoding', ['int'], { static: true, headless: true })(this, a); }
  static GetSystemEncodingName(): string;
  static GetSystemEncodingName(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Locale.GetSystemEncodingName', ['string'], { static: true, headless: true })(this, a); }
  static GetSystemLanguage(): number;
  static GetSystemLanguage(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Locale.GetSystemLanguage', ['int'], { static: true, headless: true })(this, a); }
  static GetInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  static GetInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetInfo(...none: never): string;
  static GetInfo(...none: never): string;
  static GetInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetInfo(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Locale.GetInfo', ['string index:int cat=int'], { static: true, headless: true })(this, a); }
  static GetOSInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  static GetOSInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetOSInfo(...none: never): string;
  static GetOSInfo(...none: never): string;
  static GetOSInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetOSInfo(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Locale.GetOSInfo', ['string index:int cat=int'], { static: true, headless: true })(this, a); }
  static IsAvailable(lang: number): boolean;
  static IsAvailable(...args: rt.Keywords<{ lang: number }, ['lang']>): boolean;
  static IsAvailable(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Locale.IsAvailable', ['bool lang:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of Locale.
  AddCatalog(domain: string): boolean;
  AddCatalog(domain: string, msgIdLanguage: wx.Language): boolean;
  AddCatalog(domain: string, msgIdLanguage: wx.Language, msgIdCharset: string): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language; msgIdCharset: string }, ['domain', 'msgIdLanguage', 'msgIdCharset']>): boolean;
  AddCatalog<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage: wx.Language; msgIdCharset: string }, ['domain', 'msgIdLanguage', 'msgIdCharset'], 'domain' | 'msgIdLanguage' | 'msgIdCharset'>): boolean;
  AddCatalog(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Locale.AddCatalog', ['bool domain:string', 'bool domain:string msgIdLanguage:int', 'bool domain:string msgIdLanguage:int msgIdCharset:string'], { headless: true })(this, a); }
  GetCanonicalName(): string;
  GetCanonicalName(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Locale.GetCanonicalName', ['string'], { headless: true })(this, a); }
  GetHeaderValue(header: string, domain?: string): string;
  GetHeaderValue(...args: rt.Keywords<{ header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue<A extends unknown[]>(...args: rt.Explained<A, { header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Locale.GetHeaderValue', ['string header:string domain=string'], { headless: true })(this, a); }
  GetLanguage(): number;
  GetLanguage(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Locale.GetLanguage', ['int'], { headless: true })(this, a); }
  GetLocale(): string;
  GetLocale(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Locale.GetLocale', ['string'], { headless: true })(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Locale.GetName', ['string'], { headless: true })(this, a); }
  GetString(origString: string, domain?: string): string;
  GetString(origString: string, origString2: string, n: number, domain?: string): string;
  GetString(...args: rt.Keywords<{ origString: string; domain?: string }, ['origString', 'domain']>): string;
  GetString(...args: rt.Keywords<{ origString: string; origString2: string; n: number; domain?: string }, ['origString', 'origString2', 'n', 'domain']>): string;
  GetString(...none: never): string;
  GetString<A extends unknown[]>(...args: rt.Explained<A, { origString: string; origString2: string; n: number; domain?: string }, ['origString', 'origString2', 'n', 'domain'], 'origString' | 'domain' | 'origString2' | 'n'>): string;
  GetString(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Locale.GetString', ['string origString:anyString domain=string', 'string origString:anyString origString2:anyString n:uint domain=string'], { headless: true })(this, a); }
  GetSysName(): string;
  GetSysName(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Locale.GetSysName', ['string'], { headless: true })(this, a); }
  Init(language?: number, flags?: number): boolean;
  Init(name: string, shortName?: string, locale?: string, bLoadDefault?: boolean | 0 | 1): boolean;
  Init(...args: rt.Keywords<{ language?: number; flags?: number }, ['language', 'flags']>): boolean;
  Init(...args: rt.Keywords<{ name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault']>): boolean;
  Init(...none: never): boolean;
  Init<A extends unknown[]>(...args: rt.Explained<A, { name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault'], 'language' | 'flags' | 'name' | 'shortName' | 'locale' | 'bLoadDefault'>): boolean;
  Init(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Locale.Init', ['bool language=int flags=int', 'bool name:string shortName=string locale=string bLoadDefault=bool'], { headless: true })(this, a); }
  IsLoaded(domain: string): boolean;
  IsLoaded(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  IsLoaded(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Locale.IsLoaded', ['bool domain:string'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Locale.IsOk', ['bool'], { headless: true })(this, a); }
  get CanonicalName(): string { return this.GetCanonicalName(); }
  get Language(): number { return this.GetLanguage(); }
  get Locale(): string { return this.GetLocale(); }
  get Name(): string { return this.GetName(); }
  get SysName(): string { return this.GetSysName(); }
}
rt.define(Locale, 'Locale', () => ({ headless: true, constructors: ['void', 'void language:int flags=int', 'void name:string shortName=string locale=string bLoadDefault=bool'], virtuals: [] }));
export interface Locale {
  AddCatalogLookupPathPrefix(prefix: string): void;
  AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  AddLanguage(info: wx.LanguageInfo): void;
  AddLanguage(...args: rt.Keywords<{ info: wx.LanguageInfo }, ['info']>): void;
  FindLanguageInfo(locale: string): wx.LanguageInfo | null;
  FindLanguageInfo(...args: rt.Keywords<{ locale: string }, ['locale']>): wx.LanguageInfo | null;
  GetLanguageInfo(lang: number): wx.LanguageInfo | null;
  GetLanguageInfo(...args: rt.Keywords<{ lang: number }, ['lang']>): wx.LanguageInfo | null;
  GetLanguageName(lang: number): string;
  GetLanguageName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  GetLanguageCanonicalName(lang: number): string;
  GetLanguageCanonicalName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  GetSystemEncoding(): wx.FontEncoding;
  GetSystemEncodingName(): string;
  GetSystemLanguage(): number;
  GetInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  GetInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  GetInfo(...none: never): string;
  GetInfo(...none: never): string;
  GetInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  GetOSInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  GetOSInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  GetOSInfo(...none: never): string;
  GetOSInfo(...none: never): string;
  GetOSInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  IsAvailable(lang: number): boolean;
  IsAvailable(...args: rt.Keywords<{ lang: number }, ['lang']>): boolean;
}

/** The message catalogues in use. It changes the language without changing the locale.
 * @see https://docs.wxwidgets.org/3.2/classwx_translations.html */
export class Translations extends rt.Wrapper {
  declare private readonly $Translations: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Get(): wx.Translations | null;
  static Get(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Translations.Get', ['Translations?'], { static: true, headless: true })(this, a); }
  static Set(t: wx.Translations | null): void;
  static Set(...args: rt.Keywords<{ t: wx.Translations | null }, ['t']>): void;
  static Set(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Translations.Set', ['void t:Translations?'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of Translations.
  SetLanguage(lang: wx.Language): void;
  SetLanguage(lang: string): void;
  SetLanguage(...args: rt.Keywords<{ lang: wx.Language }, ['lang']>): void;
  SetLanguage(...args: rt.Keywords<{ lang: string }, ['lang']>): void;
  SetLanguage(...none: never): void;
  SetLanguage<A extends unknown[]>(...args: rt.Explained<A, { lang: string }, ['lang'], 'lang'>): void;
  SetLanguage(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Translations.SetLanguage', ['void lang:int', 'void lang:string'], { headless: true })(this, a); }
  GetAvailableTranslations(domain: string): (string)[];
  GetAvailableTranslations(...args: rt.Keywords<{ domain: string }, ['domain']>): (string)[];
  GetAvailableTranslations(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Translations.GetAvailableTranslations', ['string* domain:string'], { headless: true })(this, a); }
  GetBestTranslation(domain: string, msgIdLanguage: wx.Language): string;
  GetBestTranslation(domain: string, msgIdLanguage?: string): string;
  GetBestTranslation(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language }, ['domain', 'msgIdLanguage']>): string;
  GetBestTranslation(...args: rt.Keywords<{ domain: string; msgIdLanguage?: string }, ['domain', 'msgIdLanguage']>): string;
  GetBestTranslation(...none: never): string;
  GetBestTranslation<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage?: string }, ['domain', 'msgIdLanguage'], 'domain' | 'msgIdLanguage'>): string;
  GetBestTranslation(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Translations.GetBestTranslation', ['string domain:string msgIdLanguage:int', 'string domain:string msgIdLanguage=string'], { headless: true })(this, a); }
  AddStdCatalog(): boolean;
  AddStdCatalog(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Translations.AddStdCatalog', ['bool'], { headless: true })(this, a); }
  AddCatalog(domain: string, msgIdLanguage?: wx.Language): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage?: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  AddCatalog(...none: never): boolean;
  AddCatalog(...none: never): boolean;
  AddCatalog<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage?: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  AddCatalog(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Translations.AddCatalog', ['bool domain:string msgIdLanguage=int'], { headless: true })(this, a); }
  IsLoaded(domain: string): boolean;
  IsLoaded(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  IsLoaded(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Translations.IsLoaded', ['bool domain:string'], { headless: true })(this, a); }
  GetHeaderValue(header: string, domain?: string): string;
  GetHeaderValue(...args: rt.Keywords<{ header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue<A extends unknown[]>(...args: rt.Explained<A, { header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Translations.GetHeaderValue', ['string header:string domain=string'], { headless: true })(this, a); }
  GetTranslatedString(origString: string, domain?: string): string | null;
  GetTranslatedString(origString: string, n: number, domain?: string): string | null;
  GetTranslatedString(...args: rt.Keywords<{ origString: string; domain?: string }, ['origString', 'domain']>): string | null;
  GetTranslatedString(...args: rt.Keywords<{ origString: string; n: number; domain?: string }, ['origString', 'n', 'domain']>): string | null;
  GetTranslatedString(...none: never): string | null;
  GetTranslatedString<A extends unknown[]>(...args: rt.Explained<A, { origString: string; n: number; domain?: string }, ['origString', 'n', 'domain'], 'origString' | 'domain' | 'n'>): string | null;
  GetTranslatedString(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Translations.GetTranslatedString', ['string? origString:anyString domain=string', 'string? origString:anyString n:uint domain=string'], { headless: true })(this, a); }
}
rt.define(Translations, 'Translations', () => ({ headless: true, constructors: ['void'], virtuals: [] }));
export interface Translations {
  Get(): wx.Translations | null;
  Set(t: wx.Translations | null): void;
  Set(...args: rt.Keywords<{ t: wx.Translations | null }, ['t']>): void;
}

/** Finds message catalogues in folders.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html */
export class FileTranslationsLoader extends rt.Wrapper {
  declare private readonly $FileTranslationsLoader: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static AddCatalogLookupPathPrefix(prefix: string): void;
  static AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  static AddCatalogLookupPathPrefix(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'FileTranslationsLoader.AddCatalogLookupPathPrefix', ['void prefix:string'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of FileTranslationsLoader.
  GetAvailableTranslations(domain: string): (string)[];
  GetAvailableTranslations(...args: rt.Keywords<{ domain: string }, ['domain']>): (string)[];
  GetAvailableTranslations(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'FileTranslationsLoader.GetAvailableTranslations', ['string* domain:string'], { headless: true })(this, a); }
}
rt.define(FileTranslationsLoader, 'FileTranslationsLoader', () => ({ headless: true, constructors: ['void'], virtuals: [] }));
export interface FileTranslationsLoader {
  AddCatalogLookupPathPrefix(prefix: string): void;
  AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
}

export function GetLocale(): wx.Locale | null;
export function GetLocale(...a: unknown[]): unknown { return m[51] ? m[51](null, a) : rt.link(m, 51, 'GetLocale', ['Locale?'], { static: true, headless: true })(null, a); }
export function GetTranslation(string: string, domain?: string, context?: string): string;
export function GetTranslation(string: string, plural: string, n: number, domain?: string, context?: string): string;
export function GetTranslation(...args: rt.Keywords<{ string: string; domain?: string; context?: string }, ['string', 'domain', 'context']>): string;
export function GetTranslation(...args: rt.Keywords<{ string: string; plural: string; n: number; domain?: string; context?: string }, ['string', 'plural', 'n', 'domain', 'context']>): string;
export function GetTranslation(...none: never): string;
export function GetTranslation<A extends unknown[]>(...args: rt.Explained<A, { string: string; plural: string; n: number; domain?: string; context?: string }, ['string', 'plural', 'n', 'domain', 'context'], 'string' | 'domain' | 'context' | 'plural' | 'n'>): string;
export function GetTranslation(...a: unknown[]): unknown { return m[52] ? m[52](null, a) : rt.link(m, 52, 'GetTranslation', ['string string:anyString domain=string context=string', 'string string:anyString plural:anyString n:uint domain=string context=string'], { static: true, headless: true })(null, a); }
