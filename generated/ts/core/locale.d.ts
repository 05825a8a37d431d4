// Generated from swig/interfaces/core/locale.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum LocaleCategory {
  LOCALE_CAT_NUMBER,
  LOCALE_CAT_DATE,
  LOCALE_CAT_MONEY,
  LOCALE_CAT_DEFAULT,
}
export declare const LOCALE_CAT_NUMBER = LocaleCategory.LOCALE_CAT_NUMBER;
export declare const LOCALE_CAT_DATE = LocaleCategory.LOCALE_CAT_DATE;
export declare const LOCALE_CAT_MONEY = LocaleCategory.LOCALE_CAT_MONEY;
export declare const LOCALE_CAT_DEFAULT = LocaleCategory.LOCALE_CAT_DEFAULT;
export declare enum LocaleInfo {
  LOCALE_THOUSANDS_SEP,
  LOCALE_DECIMAL_POINT,
  LOCALE_SHORT_DATE_FMT,
  LOCALE_LONG_DATE_FMT,
  LOCALE_DATE_TIME_FMT,
  LOCALE_TIME_FMT,
}
export declare const LOCALE_THOUSANDS_SEP = LocaleInfo.LOCALE_THOUSANDS_SEP;
export declare const LOCALE_DECIMAL_POINT = LocaleInfo.LOCALE_DECIMAL_POINT;
export declare const LOCALE_SHORT_DATE_FMT = LocaleInfo.LOCALE_SHORT_DATE_FMT;
export declare const LOCALE_LONG_DATE_FMT = LocaleInfo.LOCALE_LONG_DATE_FMT;
export declare const LOCALE_DATE_TIME_FMT = LocaleInfo.LOCALE_DATE_TIME_FMT;
export declare const LOCALE_TIME_FMT = LocaleInfo.LOCALE_TIME_FMT;
export declare const LOCALE_DONT_LOAD_DEFAULT: number;
export declare const LOCALE_LOAD_DEFAULT: number;

/** A language's names and writing direction.
 * @see https://docs.wxwidgets.org/3.2/classwx_locale.html */
export declare class LanguageInfo extends rt.Wrapper {
  private readonly $LanguageInfo;
  constructor();
  GetLocaleName(): string;
  GetCanonicalWithRegion(): string;
  get CanonicalWithRegion(): string;
  get LocaleName(): string;
  get Language(): number;
  set Language(value: number);
  get LocaleTag(): string;
  set LocaleTag(value: string);
  get CanonicalName(): string;
  set CanonicalName(value: string);
  get CanonicalRef(): string;
  set CanonicalRef(value: string);
  get Description(): string;
  set Description(value: string);
  get DescriptionNative(): string;
  set DescriptionNative(value: string);
  get LayoutDirection(): wx.LayoutDirection;
  set LayoutDirection(value: wx.LayoutDirection);
}

/** Sets the program's language and formats for as long as it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_locale.html */
export declare class Locale extends rt.Wrapper {
  private readonly $Locale;
  constructor();
  constructor(language: number, flags?: number);
  constructor(name: string, shortName?: string, locale?: string, bLoadDefault?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ language: number; flags?: number }, ['language', 'flags']> | rt.KeywordsByCount<{ name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault']>>);
  static AddCatalogLookupPathPrefix(prefix: string): void;
  static AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  static AddLanguage(info: wx.LanguageInfo): void;
  static AddLanguage(...args: rt.Keywords<{ info: wx.LanguageInfo }, ['info']>): void;
  static FindLanguageInfo(locale: string): wx.LanguageInfo | null;
  static FindLanguageInfo(...args: rt.Keywords<{ locale: string }, ['locale']>): wx.LanguageInfo | null;
  static GetLanguageInfo(lang: number): wx.LanguageInfo | null;
  static GetLanguageInfo(...args: rt.Keywords<{ lang: number }, ['lang']>): wx.LanguageInfo | null;
  static GetLanguageName(lang: number): string;
  static GetLanguageName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  static GetLanguageCanonicalName(lang: number): string;
  static GetLanguageCanonicalName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  static GetSystemEncoding(): wx.FontEncoding;
  static GetSystemEncodingName(): string;
  static GetSystemLanguage(): number;
  static GetInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  static GetInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetInfo(...none: never): string;
  static GetInfo(...none: never): string;
  static GetInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetOSInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  static GetOSInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetOSInfo(...none: never): string;
  static GetOSInfo(...none: never): string;
  static GetOSInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static IsAvailable(lang: number): boolean;
  static IsAvailable(...args: rt.Keywords<{ lang: number }, ['lang']>): boolean;
  AddCatalog(domain: string): boolean;
  AddCatalog(domain: string, msgIdLanguage: wx.Language): boolean;
  AddCatalog(domain: string, msgIdLanguage: wx.Language, msgIdCharset: string): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language; msgIdCharset: string }, ['domain', 'msgIdLanguage', 'msgIdCharset']>): boolean;
  AddCatalog<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage: wx.Language; msgIdCharset: string }, ['domain', 'msgIdLanguage', 'msgIdCharset'], 'domain' | 'msgIdLanguage' | 'msgIdCharset'>): boolean;
  GetCanonicalName(): string;
  GetHeaderValue(header: string, domain?: string): string;
  GetHeaderValue(...args: rt.Keywords<{ header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue<A extends unknown[]>(...args: rt.Explained<A, { header: string; domain?: string }, ['header', 'domain']>): string;
  GetLanguage(): number;
  GetLocale(): string;
  GetName(): string;
  GetString(origString: string, domain?: string): string;
  GetString(origString: string, origString2: string, n: number, domain?: string): string;
  GetString(...args: rt.Keywords<{ origString: string; domain?: string }, ['origString', 'domain']>): string;
  GetString(...args: rt.Keywords<{ origString: string; origString2: string; n: number; domain?: string }, ['origString', 'origString2', 'n', 'domain']>): string;
  GetString(...none: never): string;
  GetString<A extends unknown[]>(...args: rt.Explained<A, { origString: string; origString2: string; n: number; domain?: string }, ['origString', 'origString2', 'n', 'domain'], 'origString' | 'domain' | 'origString2' | 'n'>): string;
  GetSysName(): string;
  Init(language?: number, flags?: number): boolean;
  Init(name: string, shortName?: string, locale?: string, bLoadDefault?: boolean | 0 | 1): boolean;
  Init(...args: rt.Keywords<{ language?: number; flags?: number }, ['language', 'flags']>): boolean;
  Init(...args: rt.Keywords<{ name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault']>): boolean;
  Init(...none: never): boolean;
  Init<A extends unknown[]>(...args: rt.Explained<A, { name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault'], 'language' | 'flags' | 'name' | 'shortName' | 'locale' | 'bLoadDefault'>): boolean;
  IsLoaded(domain: string): boolean;
  IsLoaded(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  IsOk(): boolean;
  get CanonicalName(): string;
  get Language(): number;
  get Locale(): string;
  get Name(): string;
  get SysName(): string;
}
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
export declare class Translations extends rt.Wrapper {
  private readonly $Translations;
  constructor();
  static Get(): wx.Translations | null;
  static Set(t: wx.Translations | null): void;
  static Set(...args: rt.Keywords<{ t: wx.Translations | null }, ['t']>): void;
  SetLanguage(lang: wx.Language): void;
  SetLanguage(lang: string): void;
  SetLanguage(...args: rt.Keywords<{ lang: wx.Language }, ['lang']>): void;
  SetLanguage(...args: rt.Keywords<{ lang: string }, ['lang']>): void;
  SetLanguage(...none: never): void;
  SetLanguage<A extends unknown[]>(...args: rt.Explained<A, { lang: string }, ['lang'], 'lang'>): void;
  GetAvailableTranslations(domain: string): (string)[];
  GetAvailableTranslations(...args: rt.Keywords<{ domain: string }, ['domain']>): (string)[];
  GetBestTranslation(domain: string, msgIdLanguage: wx.Language): string;
  GetBestTranslation(domain: string, msgIdLanguage?: string): string;
  GetBestTranslation(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language }, ['domain', 'msgIdLanguage']>): string;
  GetBestTranslation(...args: rt.Keywords<{ domain: string; msgIdLanguage?: string }, ['domain', 'msgIdLanguage']>): string;
  GetBestTranslation(...none: never): string;
  GetBestTranslation<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage?: string }, ['domain', 'msgIdLanguage'], 'domain' | 'msgIdLanguage'>): string;
  AddStdCatalog(): boolean;
  AddCatalog(domain: string, msgIdLanguage?: wx.Language): boolean;
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage?: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  AddCatalog(...none: never): boolean;
  AddCatalog(...none: never): boolean;
  AddCatalog<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage?: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  IsLoaded(domain: string): boolean;
  IsLoaded(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  GetHeaderValue(header: string, domain?: string): string;
  GetHeaderValue(...args: rt.Keywords<{ header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue<A extends unknown[]>(...args: rt.Explained<A, { header: string; domain?: string }, ['header', 'domain']>): string;
  GetTranslatedString(origString: string, domain?: string): string | null;
  GetTranslatedString(origString: string, n: number, domain?: string): string | null;
  GetTranslatedString(...args: rt.Keywords<{ origString: string; domain?: string }, ['origString', 'domain']>): string | null;
  GetTranslatedString(...args: rt.Keywords<{ origString: string; n: number; domain?: string }, ['origString', 'n', 'domain']>): string | null;
  GetTranslatedString(...none: never): string | null;
  GetTranslatedString<A extends unknown[]>(...args: rt.Explained<A, { origString: string; n: number; domain?: string }, ['origString', 'n', 'domain'], 'origString' | 'domain' | 'n'>): string | null;
}
export interface Translations {
  Get(): wx.Translations | null;
  Set(t: wx.Translations | null): void;
  Set(...args: rt.Keywords<{ t: wx.Translations | null }, ['t']>): void;
}

/** Finds message catalogues in folders.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html */
export declare class FileTranslationsLoader extends rt.Wrapper {
  private readonly $FileTranslationsLoader;
  constructor();
  static AddCatalogLookupPathPrefix(prefix: string): void;
  static AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  GetAvailableTranslations(domain: string): (string)[];
  GetAvailableTranslations(...args: rt.Keywords<{ domain: string }, ['domain']>): (string)[];
}
export interface FileTranslationsLoader {
  AddCatalogLookupPathPrefix(prefix: string): void;
  AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
}

export declare function GetLocale(): wx.Locale | null;
export declare function GetTranslation(string: string, domain?: string, context?: string): string;
export declare function GetTranslation(string: string, plural: string, n: number, domain?: string, context?: string): string;
export declare function GetTranslation(...args: rt.Keywords<{ string: string; domain?: string; context?: string }, ['string', 'domain', 'context']>): string;
export declare function GetTranslation(...args: rt.Keywords<{ string: string; plural: string; n: number; domain?: string; context?: string }, ['string', 'plural', 'n', 'domain', 'context']>): string;
export declare function GetTranslation(...none: never): string;
export declare function GetTranslation<A extends unknown[]>(...args: rt.Explained<A, { string: string; plural: string; n: number; domain?: string; context?: string }, ['string', 'plural', 'n', 'domain', 'context'], 'string' | 'domain' | 'context' | 'plural' | 'n'>): string;
