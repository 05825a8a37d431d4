// Generated from swig/interfaces/core/locale.i by `npm run generate`. Do not edit.
export const members = {
  LanguageInfo: function (m, rt) {
    return [class {
      GetLocaleName(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'LanguageInfo.GetLocaleName', ['string'], { headless: true })(this, a); }
      GetCanonicalWithRegion(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'LanguageInfo.GetCanonicalWithRegion', ['string'], { headless: true })(this, a); }
      get CanonicalWithRegion() { return this.GetCanonicalWithRegion(); }
      get LocaleName() { return this.GetLocaleName(); }
      get Language() { return m[2] ? m[2](this, []) : rt.link(m, 2, 'LanguageInfo.Language', ['int'], { headless: true })(this, []); }
      set Language(value) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'LanguageInfo.Language=', ['void value:int'], { headless: true })(this, [value]); }
      get LocaleTag() { return m[4] ? m[4](this, []) : rt.link(m, 4, 'LanguageInfo.LocaleTag', ['string'], { headless: true })(this, []); }
      set LocaleTag(value) { m[5] ? m[5](this, [value]) : rt.link(m, 5, 'LanguageInfo.LocaleTag=', ['void value:string'], { headless: true })(this, [value]); }
      get CanonicalName() { return m[6] ? m[6](this, []) : rt.link(m, 6, 'LanguageInfo.CanonicalName', ['string'], { headless: true })(this, []); }
      set CanonicalName(value) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'LanguageInfo.CanonicalName=', ['void value:string'], { headless: true })(this, [value]); }
      get CanonicalRef() { return m[8] ? m[8](this, []) : rt.link(m, 8, 'LanguageInfo.CanonicalRef', ['string'], { headless: true })(this, []); }
      set CanonicalRef(value) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'LanguageInfo.CanonicalRef=', ['void value:string'], { headless: true })(this, [value]); }
      get Description() { return m[10] ? m[10](this, []) : rt.link(m, 10, 'LanguageInfo.Description', ['string'], { headless: true })(this, []); }
      set Description(value) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'LanguageInfo.Description=', ['void value:string'], { headless: true })(this, [value]); }
      get DescriptionNative() { return m[12] ? m[12](this, []) : rt.link(m, 12, 'LanguageInfo.DescriptionNative', ['string'], { headless: true })(this, []); }
      set DescriptionNative(value) { m[13] ? m[13](this, [value]) : rt.link(m, 13, 'LanguageInfo.DescriptionNative=', ['void value:string'], { headless: true })(this, [value]); }
      get LayoutDirection() { return m[14] ? m[14](this, []) : rt.link(m, 14, 'LanguageInfo.LayoutDirection', ['int'], { headless: true })(this, []); }
      set LayoutDirection(value) { m[15] ? m[15](this, [value]) : rt.link(m, 15, 'LanguageInfo.LayoutDirection=', ['void value:int'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  Locale: function (m, rt) {
    return [class {
      AddCatalog(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Locale.AddCatalog', ['bool domain:string', 'bool domain:string msgIdLanguage:int', 'bool domain:string msgIdLanguage:int msgIdCharset:string'], { headless: true })(this, a); }
      GetCanonicalName(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Locale.GetCanonicalName', ['string'], { headless: true })(this, a); }
      GetHeaderValue(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Locale.GetHeaderValue', ['string header:string domain=string'], { headless: true })(this, a); }
      GetLanguage(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Locale.GetLanguage', ['int'], { headless: true })(this, a); }
      GetLocale(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Locale.GetLocale', ['string'], { headless: true })(this, a); }
      GetName(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Locale.GetName', ['string'], { headless: true })(this, a); }
      GetString(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Locale.GetString', ['string origString:anyString domain=string', 'string origString:anyString origString2:anyString n:uint domain=string'], { headless: true })(this, a); }
      GetSysName(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Locale.GetSysName', ['string'], { headless: true })(this, a); }
      Init(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Locale.Init', ['bool language=int flags=int', 'bool name:string shortName=string locale=string bLoadDefault=bool'], { headless: true })(this, a); }
      IsLoaded(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Locale.IsLoaded', ['bool domain:string'], { headless: true })(this, a); }
      IsOk(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Locale.IsOk', ['bool'], { headless: true })(this, a); }
      get CanonicalName() { return this.GetCanonicalName(); }
      get Language() { return this.GetLanguage(); }
      get Locale() { return this.GetLocale(); }
      get Name() { return this.GetName(); }
      get SysName() { return this.GetSysName(); }
    }, { headless: true, constructors: ['void', 'void language:int flags=int', 'void name:string shortName=string locale=string bLoadDefault=bool'], virtuals: [] }];
  },
  Translations: function (m, rt) {
    return [class {
      SetLanguage(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Translations.SetLanguage', ['void lang:int', 'void lang:string'], { headless: true })(this, a); }
      GetAvailableTranslations(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Translations.GetAvailableTranslations', ['string* domain:string'], { headless: true })(this, a); }
      GetBestTranslation(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Translations.GetBestTranslation', ['string domain:string msgIdLanguage:int', 'string domain:string msgIdLanguage=string'], { headless: true })(this, a); }
      AddStdCatalog(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Translations.AddStdCatalog', ['bool'], { headless: true })(this, a); }
      AddCatalog(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Translations.AddCatalog', ['bool domain:string msgIdLanguage=int'], { headless: true })(this, a); }
      IsLoaded(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Translations.IsLoaded', ['bool domain:string'], { headless: true })(this, a); }
      GetHeaderValue(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Translations.GetHeaderValue', ['string header:string domain=string'], { headless: true })(this, a); }
      GetTranslatedString(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Translations.GetTranslatedString', ['string? origString:anyString domain=string', 'string? origString:anyString n:uint domain=string'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  FileTranslationsLoader: function (m, rt) {
    return [class {
      GetAvailableTranslations(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'FileTranslationsLoader.GetAvailableTranslations', ['string* domain:string'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
};
