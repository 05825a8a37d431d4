// Generated from swig/interfaces/adv/about.i by `npm run generate`. Do not edit.
export const members = {
  AboutDialogInfo: function (m, rt) {
    return [class {
      AddArtist(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AboutDialogInfo.AddArtist', ['void artist:string'], { headless: true })(this, a); }
      AddDeveloper(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AboutDialogInfo.AddDeveloper', ['void developer:string'], { headless: true })(this, a); }
      AddDocWriter(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AboutDialogInfo.AddDocWriter', ['void docwriter:string'], { headless: true })(this, a); }
      AddTranslator(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AboutDialogInfo.AddTranslator', ['void translator:string'], { headless: true })(this, a); }
      GetName(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AboutDialogInfo.GetName', ['string'], { headless: true })(this, a); }
      HasDescription(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AboutDialogInfo.HasDescription', ['bool'], { headless: true })(this, a); }
      GetDescription(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AboutDialogInfo.GetDescription', ['string'], { headless: true })(this, a); }
      HasCopyright(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AboutDialogInfo.HasCopyright', ['bool'], { headless: true })(this, a); }
      GetCopyright(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AboutDialogInfo.GetCopyright', ['string'], { headless: true })(this, a); }
      SetArtists(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AboutDialogInfo.SetArtists', ['void artists:string*'], { headless: true })(this, a); }
      SetCopyright(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AboutDialogInfo.SetCopyright', ['void copyright:string'], { headless: true })(this, a); }
      SetDescription(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AboutDialogInfo.SetDescription', ['void desc:string'], { headless: true })(this, a); }
      SetDevelopers(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AboutDialogInfo.SetDevelopers', ['void developers:string*'], { headless: true })(this, a); }
      SetDocWriters(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AboutDialogInfo.SetDocWriters', ['void docwriters:string*'], { headless: true })(this, a); }
      HasIcon(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AboutDialogInfo.HasIcon', ['bool'], { headless: true })(this, a); }
      GetIcon(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AboutDialogInfo.GetIcon', ['Icon'], { headless: true })(this, a); }
      SetIcon(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AboutDialogInfo.SetIcon', ['void icon:Icon'], { headless: true })(this, a); }
      HasLicence(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AboutDialogInfo.HasLicence', ['bool'], { headless: true })(this, a); }
      GetLicence(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AboutDialogInfo.GetLicence', ['string'], { headless: true })(this, a); }
      SetLicence(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'AboutDialogInfo.SetLicence', ['void licence:string'], { headless: true })(this, a); }
      SetLicense(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'AboutDialogInfo.SetLicense', ['void licence:string'], { headless: true })(this, a); }
      SetName(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'AboutDialogInfo.SetName', ['void name:string'], { headless: true })(this, a); }
      SetTranslators(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'AboutDialogInfo.SetTranslators', ['void translators:string*'], { headless: true })(this, a); }
      SetVersion(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'AboutDialogInfo.SetVersion', ['void version:string longVersion=string'], { headless: true })(this, a); }
      GetVersion(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'AboutDialogInfo.GetVersion', ['string'], { headless: true })(this, a); }
      GetLongVersion(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'AboutDialogInfo.GetLongVersion', ['string'], { headless: true })(this, a); }
      HasWebSite(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'AboutDialogInfo.HasWebSite', ['bool'], { headless: true })(this, a); }
      GetWebSiteURL(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'AboutDialogInfo.GetWebSiteURL', ['string'], { headless: true })(this, a); }
      GetWebSiteDescription(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'AboutDialogInfo.GetWebSiteDescription', ['string'], { headless: true })(this, a); }
      SetWebSite(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'AboutDialogInfo.SetWebSite', ['void url:string desc=string'], { headless: true })(this, a); }
      HasDevelopers(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'AboutDialogInfo.HasDevelopers', ['bool'], { headless: true })(this, a); }
      GetDevelopers(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'AboutDialogInfo.GetDevelopers', ['string*'], { headless: true })(this, a); }
      HasDocWriters(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'AboutDialogInfo.HasDocWriters', ['bool'], { headless: true })(this, a); }
      GetDocWriters(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'AboutDialogInfo.GetDocWriters', ['string*'], { headless: true })(this, a); }
      HasArtists(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'AboutDialogInfo.HasArtists', ['bool'], { headless: true })(this, a); }
      GetArtists(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'AboutDialogInfo.GetArtists', ['string*'], { headless: true })(this, a); }
      HasTranslators(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'AboutDialogInfo.HasTranslators', ['bool'], { headless: true })(this, a); }
      GetTranslators(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'AboutDialogInfo.GetTranslators', ['string*'], { headless: true })(this, a); }
      GetLicense(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'AboutDialogInfo.GetLicense', ['string'], { headless: true })(this, a); }
      HasLicense(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'AboutDialogInfo.HasLicense', ['bool'], { headless: true })(this, a); }
      get Artists() { return this.GetArtists(); }
      set Artists(value) { this.SetArtists(value); }
      get Copyright() { return this.GetCopyright(); }
      set Copyright(value) { this.SetCopyright(value); }
      get Description() { return this.GetDescription(); }
      set Description(value) { this.SetDescription(value); }
      get Developers() { return this.GetDevelopers(); }
      set Developers(value) { this.SetDevelopers(value); }
      get DocWriters() { return this.GetDocWriters(); }
      set DocWriters(value) { this.SetDocWriters(value); }
      get Icon() { return this.GetIcon(); }
      set Icon(value) { this.SetIcon(value); }
      get Licence() { return this.GetLicence(); }
      set Licence(value) { this.SetLicence(value); }
      get License() { return this.GetLicence(); }
      set License(value) { this.SetLicence(value); }
      get LongVersion() { return this.GetLongVersion(); }
      get Name() { return this.GetName(); }
      set Name(value) { this.SetName(value); }
      get Translators() { return this.GetTranslators(); }
      set Translators(value) { this.SetTranslators(value); }
      get Version() { return this.GetVersion(); }
      set Version(value) { this.SetVersion(value); }
      get WebSiteDescription() { return this.GetWebSiteDescription(); }
      get WebSiteURL() { return this.GetWebSiteURL(); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  SplashScreen: function (m, rt) {
    return [class {
      GetSplashStyle(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'SplashScreen.GetSplashStyle', ['long'])(this, a); }
      GetTimeout(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'SplashScreen.GetTimeout', ['int'])(this, a); }
      GetBitmap(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'SplashScreen.GetBitmap', ['Bitmap'])(this, a); }
      SetBitmap(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'SplashScreen.SetBitmap', ['void bitmap:Bitmap'])(this, a); }
      get Bitmap() { return this.GetBitmap(); }
      set Bitmap(value) { this.SetBitmap(value); }
      get SplashStyle() { return this.GetSplashStyle(); }
      get Timeout() { return this.GetTimeout(); }
    }, { ownedByWx: true, constructors: ['void bitmap:Bitmap splashStyle:long milliseconds:int parent:Window? id=int pos=Point size=Size style=long'], virtuals: [] }];
  },
  TipProvider: function (m, rt) {
    return [class {
      GetCurrentTip(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TipProvider.GetCurrentTip', ['ulong'], { headless: true })(this, a); }
      GetTip(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TipProvider.GetTip', ['string'], { headless: true, slot: 0 })(this, a); }
      get CurrentTip() { return this.GetCurrentTip(); }
    }, { headless: true, constructors: ['void currentTip:ulong'], virtuals: [[0, 'GetTip', 'string', true]] }];
  },
};
