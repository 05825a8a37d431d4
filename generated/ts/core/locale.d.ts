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
 * @see https://docs.wxwidgets.org/3.2/structwx_language_info.html */
export declare class LanguageInfo extends rt.Wrapper {
  private readonly $LanguageInfo;
  /** A language's names and writing direction.
   * @see https://docs.wxwidgets.org/3.2/structwx_language_info.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/structwx_language_info.html#a40841df0f29b4803c5545118b8e59b5b */
  GetLocaleName(): string;
  /** @see https://docs.wxwidgets.org/3.2/structwx_language_info.html#a7f951742f11125a5b277436a617bd0a4 */
  GetCanonicalWithRegion(): string;
  /** @see https://docs.wxwidgets.org/3.2/structwx_language_info.html#a7f951742f11125a5b277436a617bd0a4 */
  get CanonicalWithRegion(): string;
  /** @see https://docs.wxwidgets.org/3.2/structwx_language_info.html#a40841df0f29b4803c5545118b8e59b5b */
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
  /** Sets the program's language and formats for as long as it lives. Keep it in a field, since the earlier locale returns when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ab536c2c82f72f70e7c15e1091eb9e5cf */
  constructor();
  /** Sets the program's language and formats for as long as it lives. Keep it in a field, since the earlier locale returns when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a6e32eaba74aff33f10803bf881c1ca33 */
  constructor(language: number, flags?: number);
  /** Sets the program's language and formats for as long as it lives. Keep it in a field, since the earlier locale returns when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a08a66e0450161b86285c367486433f49 */
  constructor(name: string, shortName?: string, locale?: string, bLoadDefault?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Sets the program's language and formats for as long as it lives. Keep it in a field, since the earlier locale returns when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a6e32eaba74aff33f10803bf881c1ca33 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ language: number; flags?: number }, ['language', 'flags']> | rt.KeywordsByCount<{ name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault']>>);
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ab9c802bd24b0dc1e12a417e7b8febc17 */
  static AddCatalogLookupPathPrefix(prefix: string): void;
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ab9c802bd24b0dc1e12a417e7b8febc17 */
  static AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ad65c3a047d9a3dd9dad997337b69f546 */
  static AddLanguage(info: wx.LanguageInfo): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ad65c3a047d9a3dd9dad997337b69f546 */
  static AddLanguage(...args: rt.Keywords<{ info: wx.LanguageInfo }, ['info']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a52f37e014156631c5f8b8295b0e52a70 */
  static FindLanguageInfo(locale: string): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a52f37e014156631c5f8b8295b0e52a70 */
  static FindLanguageInfo(...args: rt.Keywords<{ locale: string }, ['locale']>): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#af34bda41fb7249c171a8c468e91e42c4 */
  static GetLanguageInfo(lang: number): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#af34bda41fb7249c171a8c468e91e42c4 */
  static GetLanguageInfo(...args: rt.Keywords<{ lang: number }, ['lang']>): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9d9f7478358bf7676da611dfbfc5da82 */
  static GetLanguageName(lang: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9d9f7478358bf7676da611dfbfc5da82 */
  static GetLanguageName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a881139e58ad0f3ed1d54868e2e2161fe */
  static GetLanguageCanonicalName(lang: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a881139e58ad0f3ed1d54868e2e2161fe */
  static GetLanguageCanonicalName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#aa807dd0db36c3bd6556c2a37014239d6 */
  static GetSystemEncoding(): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a301032f2ecdf0be5321fab2281c71206 */
  static GetSystemEncodingName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ae8f67045995e55b8d853405a66365fd5 */
  static GetSystemLanguage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#acd6eccc8900847c0a29e7a4598c7d83f */
  static GetInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#acd6eccc8900847c0a29e7a4598c7d83f */
  static GetInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetInfo(...none: never): string;
  static GetInfo(...none: never): string;
  static GetInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a1f9d0fb3508908c865ef8182163b795b */
  static GetOSInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a1f9d0fb3508908c865ef8182163b795b */
  static GetOSInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  static GetOSInfo(...none: never): string;
  static GetOSInfo(...none: never): string;
  static GetOSInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a8e36e46b5b82f71b44ec0363a4c61288 */
  static IsAvailable(lang: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a8e36e46b5b82f71b44ec0363a4c61288 */
  static IsAvailable(...args: rt.Keywords<{ lang: number }, ['lang']>): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a1e9eb6387646a94c65d1493b5be7641c */
  AddCatalog(domain: string): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#aa42e2d9e0537afcf009d334732e112b2 */
  AddCatalog(domain: string, msgIdLanguage: wx.Language): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ae6ce1aee1d8b54274b5889ad27bf7893 */
  AddCatalog(domain: string, msgIdLanguage: wx.Language, msgIdCharset: string): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a1e9eb6387646a94c65d1493b5be7641c */
  AddCatalog(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#aa42e2d9e0537afcf009d334732e112b2 */
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ae6ce1aee1d8b54274b5889ad27bf7893 */
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language; msgIdCharset: string }, ['domain', 'msgIdLanguage', 'msgIdCharset']>): boolean;
  AddCatalog<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage: wx.Language; msgIdCharset: string }, ['domain', 'msgIdLanguage', 'msgIdCharset'], 'domain' | 'msgIdLanguage' | 'msgIdCharset'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9ff33ea3be3e843d7ccbbb92e2801c7c */
  GetCanonicalName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9f711ed81ae0f2354bd4d300713c1c5f */
  GetHeaderValue(header: string, domain?: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9f711ed81ae0f2354bd4d300713c1c5f */
  GetHeaderValue(...args: rt.Keywords<{ header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue<A extends unknown[]>(...args: rt.Explained<A, { header: string; domain?: string }, ['header', 'domain']>): string;
  /** A `LANGUAGE_` constant; `GetCanonicalName` gives text such as `de_DE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#af73cd4609afe401443ebbf0482335f50 */
  GetLanguage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a793fa11011069be7c5d52ef37f81d10c */
  GetLocale(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a80b8f30e921ad55fbf500cab1c9c414e */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a5095844f2f8a9c0768d2e6838347fd3e */
  GetString(origString: string, domain?: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a5805b7e2a8f2a036c75ffecdb1426f92 */
  GetString(origString: string, origString2: string, n: number, domain?: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a5095844f2f8a9c0768d2e6838347fd3e */
  GetString(...args: rt.Keywords<{ origString: string; domain?: string }, ['origString', 'domain']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a5805b7e2a8f2a036c75ffecdb1426f92 */
  GetString(...args: rt.Keywords<{ origString: string; origString2: string; n: number; domain?: string }, ['origString', 'origString2', 'n', 'domain']>): string;
  GetString(...none: never): string;
  GetString<A extends unknown[]>(...args: rt.Explained<A, { origString: string; origString2: string; n: number; domain?: string }, ['origString', 'origString2', 'n', 'domain'], 'origString' | 'domain' | 'origString2' | 'n'>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a6fc5dfcfb3c22bcc19a05278b53d1494 */
  GetSysName(): string;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a37c254f20d4862b6efea2fedf63a231a */
  Init(language?: number, flags?: number): boolean;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a294bb96e0162dd844a64f9f6ce260030 */
  Init(name: string, shortName?: string, locale?: string, bLoadDefault?: boolean | 0 | 1): boolean;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a37c254f20d4862b6efea2fedf63a231a */
  Init(...args: rt.Keywords<{ language?: number; flags?: number }, ['language', 'flags']>): boolean;
  /** For one made without arguments; throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a294bb96e0162dd844a64f9f6ce260030 */
  Init(...args: rt.Keywords<{ name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault']>): boolean;
  Init(...none: never): boolean;
  Init<A extends unknown[]>(...args: rt.Explained<A, { name: string; shortName?: string; locale?: string; bLoadDefault?: boolean | 0 | 1 }, ['name', 'shortName', 'locale', 'bLoadDefault'], 'language' | 'flags' | 'name' | 'shortName' | 'locale' | 'bLoadDefault'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a31767bd5ea5c3ae7b5fdfc4d70269a69 */
  IsLoaded(domain: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a31767bd5ea5c3ae7b5fdfc4d70269a69 */
  IsLoaded(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  /** False if the system does not have that locale installed.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#aa1b2b7e5f95cafb8548b6d9d911fd7e5 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9ff33ea3be3e843d7ccbbb92e2801c7c */
  get CanonicalName(): string;
  /** A `LANGUAGE_` constant; `GetCanonicalName` gives text such as `de_DE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#af73cd4609afe401443ebbf0482335f50 */
  get Language(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a793fa11011069be7c5d52ef37f81d10c */
  get Locale(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a80b8f30e921ad55fbf500cab1c9c414e */
  get Name(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a6fc5dfcfb3c22bcc19a05278b53d1494 */
  get SysName(): string;
}
export interface Locale {
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ab9c802bd24b0dc1e12a417e7b8febc17 */
  AddCatalogLookupPathPrefix(prefix: string): void;
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ab9c802bd24b0dc1e12a417e7b8febc17 */
  AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ad65c3a047d9a3dd9dad997337b69f546 */
  AddLanguage(info: wx.LanguageInfo): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ad65c3a047d9a3dd9dad997337b69f546 */
  AddLanguage(...args: rt.Keywords<{ info: wx.LanguageInfo }, ['info']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a52f37e014156631c5f8b8295b0e52a70 */
  FindLanguageInfo(locale: string): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a52f37e014156631c5f8b8295b0e52a70 */
  FindLanguageInfo(...args: rt.Keywords<{ locale: string }, ['locale']>): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#af34bda41fb7249c171a8c468e91e42c4 */
  GetLanguageInfo(lang: number): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#af34bda41fb7249c171a8c468e91e42c4 */
  GetLanguageInfo(...args: rt.Keywords<{ lang: number }, ['lang']>): wx.LanguageInfo | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9d9f7478358bf7676da611dfbfc5da82 */
  GetLanguageName(lang: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a9d9f7478358bf7676da611dfbfc5da82 */
  GetLanguageName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a881139e58ad0f3ed1d54868e2e2161fe */
  GetLanguageCanonicalName(lang: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a881139e58ad0f3ed1d54868e2e2161fe */
  GetLanguageCanonicalName(...args: rt.Keywords<{ lang: number }, ['lang']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#aa807dd0db36c3bd6556c2a37014239d6 */
  GetSystemEncoding(): wx.FontEncoding;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a301032f2ecdf0be5321fab2281c71206 */
  GetSystemEncodingName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#ae8f67045995e55b8d853405a66365fd5 */
  GetSystemLanguage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#acd6eccc8900847c0a29e7a4598c7d83f */
  GetInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#acd6eccc8900847c0a29e7a4598c7d83f */
  GetInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  GetInfo(...none: never): string;
  GetInfo(...none: never): string;
  GetInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a1f9d0fb3508908c865ef8182163b795b */
  GetOSInfo(index: wx.LocaleInfo, cat?: wx.LocaleCategory): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a1f9d0fb3508908c865ef8182163b795b */
  GetOSInfo(...args: rt.Keywords<{ index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  GetOSInfo(...none: never): string;
  GetOSInfo(...none: never): string;
  GetOSInfo<A extends unknown[]>(...args: rt.Explained<A, { index: wx.LocaleInfo; cat?: wx.LocaleCategory }, ['index', 'cat']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a8e36e46b5b82f71b44ec0363a4c61288 */
  IsAvailable(lang: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_locale.html#a8e36e46b5b82f71b44ec0363a4c61288 */
  IsAvailable(...args: rt.Keywords<{ lang: number }, ['lang']>): boolean;
}

/** The message catalogues in use. It changes the language without changing the locale.
 * @see https://docs.wxwidgets.org/3.2/classwx_translations.html */
export declare class Translations extends rt.Wrapper {
  private readonly $Translations;
  /** The message catalogues in use. It changes the language without changing the locale.
   * @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a0ff17f13b973eb8a5b8a10403b9c4e27 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a5bfa16b1b071d98cd7065302c869045e */
  static Get(): wx.Translations | null;
  /** wx takes the object over, and the earlier one dies. Throws if it has an owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a7e919eb4e20865fb0f5f75d67791351d */
  static Set(t: wx.Translations | null): void;
  /** wx takes the object over, and the earlier one dies. Throws if it has an owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a7e919eb4e20865fb0f5f75d67791351d */
  static Set(...args: rt.Keywords<{ t: wx.Translations | null }, ['t']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a098d9f1c908b8c756866c99720c35787 */
  SetLanguage(lang: wx.Language): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a098d9f1c908b8c756866c99720c35787 */
  SetLanguage(lang: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a098d9f1c908b8c756866c99720c35787 */
  SetLanguage(...args: rt.Keywords<{ lang: wx.Language }, ['lang']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a098d9f1c908b8c756866c99720c35787 */
  SetLanguage(...args: rt.Keywords<{ lang: string }, ['lang']>): void;
  SetLanguage(...none: never): void;
  SetLanguage<A extends unknown[]>(...args: rt.Explained<A, { lang: string }, ['lang'], 'lang'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#ad964cbe7e22316fba7d66689a129a2d5 */
  GetAvailableTranslations(domain: string): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#ad964cbe7e22316fba7d66689a129a2d5 */
  GetAvailableTranslations(...args: rt.Keywords<{ domain: string }, ['domain']>): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#adb8979906e44477affb150f12c5f145c */
  GetBestTranslation(domain: string, msgIdLanguage: wx.Language): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#adb8979906e44477affb150f12c5f145c */
  GetBestTranslation(domain: string, msgIdLanguage?: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#adb8979906e44477affb150f12c5f145c */
  GetBestTranslation(...args: rt.Keywords<{ domain: string; msgIdLanguage: wx.Language }, ['domain', 'msgIdLanguage']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#adb8979906e44477affb150f12c5f145c */
  GetBestTranslation(...args: rt.Keywords<{ domain: string; msgIdLanguage?: string }, ['domain', 'msgIdLanguage']>): string;
  GetBestTranslation(...none: never): string;
  GetBestTranslation<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage?: string }, ['domain', 'msgIdLanguage'], 'domain' | 'msgIdLanguage'>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#ab76302f702b7559c8a7274e2969f4df2 */
  AddStdCatalog(): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a90f932c8b64903768c5925bfc55d9783 */
  AddCatalog(domain: string, msgIdLanguage?: wx.Language): boolean;
  /** Loads `domain.mo` for the present language; false if it is not found. Labels that exist already stay as they are.
   * @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a90f932c8b64903768c5925bfc55d9783 */
  AddCatalog(...args: rt.Keywords<{ domain: string; msgIdLanguage?: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  AddCatalog(...none: never): boolean;
  AddCatalog(...none: never): boolean;
  AddCatalog<A extends unknown[]>(...args: rt.Explained<A, { domain: string; msgIdLanguage?: wx.Language }, ['domain', 'msgIdLanguage']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a66dea7a901eb367227b8150c00ae08df */
  IsLoaded(domain: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a66dea7a901eb367227b8150c00ae08df */
  IsLoaded(...args: rt.Keywords<{ domain: string }, ['domain']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a49ee9163436dd70224d2d526504be957 */
  GetHeaderValue(header: string, domain?: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a49ee9163436dd70224d2d526504be957 */
  GetHeaderValue(...args: rt.Keywords<{ header: string; domain?: string }, ['header', 'domain']>): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue(...none: never): string;
  GetHeaderValue<A extends unknown[]>(...args: rt.Explained<A, { header: string; domain?: string }, ['header', 'domain']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a112b6e96caf22b3ed2b309cb785b75f3 */
  GetTranslatedString(origString: string, domain?: string): string | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a8896d7087c33283e058f55c65db37c9a */
  GetTranslatedString(origString: string, n: number, domain?: string): string | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a112b6e96caf22b3ed2b309cb785b75f3 */
  GetTranslatedString(...args: rt.Keywords<{ origString: string; domain?: string }, ['origString', 'domain']>): string | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a8896d7087c33283e058f55c65db37c9a */
  GetTranslatedString(...args: rt.Keywords<{ origString: string; n: number; domain?: string }, ['origString', 'n', 'domain']>): string | null;
  GetTranslatedString(...none: never): string | null;
  GetTranslatedString<A extends unknown[]>(...args: rt.Explained<A, { origString: string; n: number; domain?: string }, ['origString', 'n', 'domain'], 'origString' | 'domain' | 'n'>): string | null;
}
export interface Translations {
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a5bfa16b1b071d98cd7065302c869045e */
  Get(): wx.Translations | null;
  /** wx takes the object over, and the earlier one dies. Throws if it has an owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a7e919eb4e20865fb0f5f75d67791351d */
  Set(t: wx.Translations | null): void;
  /** wx takes the object over, and the earlier one dies. Throws if it has an owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_translations.html#a7e919eb4e20865fb0f5f75d67791351d */
  Set(...args: rt.Keywords<{ t: wx.Translations | null }, ['t']>): void;
}

/** Finds message catalogues in folders.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html */
export declare class FileTranslationsLoader extends rt.Wrapper {
  private readonly $FileTranslationsLoader;
  /** Finds message catalogues in folders.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html */
  constructor();
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html#aef1c18a8e931eaff259e0d1b84e4bd94 */
  static AddCatalogLookupPathPrefix(prefix: string): void;
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html#aef1c18a8e931eaff259e0d1b84e4bd94 */
  static AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations_loader.html#aa02efbe41b86a4b3b8bc551a323b42fb */
  GetAvailableTranslations(domain: string): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_translations_loader.html#aa02efbe41b86a4b3b8bc551a323b42fb */
  GetAvailableTranslations(...args: rt.Keywords<{ domain: string }, ['domain']>): (string)[];
}
export interface FileTranslationsLoader {
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html#aef1c18a8e931eaff259e0d1b84e4bd94 */
  AddCatalogLookupPathPrefix(prefix: string): void;
  /** A folder that holds `de/LC_MESSAGES/domain.mo` and the like. Call it before `AddCatalog`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_translations_loader.html#aef1c18a8e931eaff259e0d1b84e4bd94 */
  AddCatalogLookupPathPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
}

/** @see https://docs.wxwidgets.org/3.2/intl_8h.html#a779e89d246f6682e0fe38307995d2ddc */
export declare function GetLocale(): wx.Locale | null;
/** Gives the text itself if no loaded catalogue has it. With `plural`, `n` chooses the form but is not filled in.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__string.html#ga460d07961e771004f3e8535ec4ce428f */
export declare function GetTranslation(string: string, domain?: string, context?: string): string;
/** Gives the text itself if no loaded catalogue has it. With `plural`, `n` chooses the form but is not filled in.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__string.html#gaf4330cc4a14c99c954935c0747c9131f */
export declare function GetTranslation(string: string, plural: string, n: number, domain?: string, context?: string): string;
/** Gives the text itself if no loaded catalogue has it. With `plural`, `n` chooses the form but is not filled in.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__string.html#ga460d07961e771004f3e8535ec4ce428f */
export declare function GetTranslation(...args: rt.Keywords<{ string: string; domain?: string; context?: string }, ['string', 'domain', 'context']>): string;
/** Gives the text itself if no loaded catalogue has it. With `plural`, `n` chooses the form but is not filled in.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__string.html#gaf4330cc4a14c99c954935c0747c9131f */
export declare function GetTranslation(...args: rt.Keywords<{ string: string; plural: string; n: number; domain?: string; context?: string }, ['string', 'plural', 'n', 'domain', 'context']>): string;
export declare function GetTranslation(...none: never): string;
export declare function GetTranslation<A extends unknown[]>(...args: rt.Explained<A, { string: string; plural: string; n: number; domain?: string; context?: string }, ['string', 'plural', 'n', 'domain', 'context'], 'string' | 'domain' | 'context' | 'plural' | 'n'>): string;
