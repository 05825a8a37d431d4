// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
export const members = {
  AppTraits: function (m, rt) {
    return [class {
      GetDesktopEnvironment(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AppTraits.GetDesktopEnvironment', ['string'])(this, a); }
      GetStandardPaths(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AppTraits.GetStandardPaths', ['StandardPaths'])(this, a); }
      GetToolkitVersion(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AppTraits.GetToolkitVersion', ['[int,int,int,int]'])(this, a); }
      HasStderr(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AppTraits.HasStderr', ['bool'])(this, a); }
      IsUsingUniversalWidgets(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AppTraits.IsUsingUniversalWidgets', ['bool'])(this, a); }
      get DesktopEnvironment() { return this.GetDesktopEnvironment(); }
      get StandardPaths() { return this.GetStandardPaths(); }
      get ToolkitVersion() { return this.GetToolkitVersion(); }
    }, { constructors: [], virtuals: [] }];
  },
  AppConsole: function (m, rt) {
    return [class {
      ExitMainLoop(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AppConsole.ExitMainLoop', ['void'])(this, a); }
      UsesEventLoop(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AppConsole.UsesEventLoop', ['bool'])(this, a); }
      ProcessPendingEvents(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AppConsole.ProcessPendingEvents', ['void'])(this, a); }
      DeletePendingEvents(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AppConsole.DeletePendingEvents', ['void'])(this, a); }
      HasPendingEvents(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AppConsole.HasPendingEvents', ['bool'])(this, a); }
      SuspendProcessingOfPendingEvents(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AppConsole.SuspendProcessingOfPendingEvents', ['void'])(this, a); }
      ResumeProcessingOfPendingEvents(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AppConsole.ResumeProcessingOfPendingEvents', ['void'])(this, a); }
      IsScheduledForDestruction(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AppConsole.IsScheduledForDestruction', ['bool object:Object'])(this, a); }
      Yield(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AppConsole.Yield', ['bool onlyIfNeeded=bool'])(this, a); }
      GetAppDisplayName(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AppConsole.GetAppDisplayName', ['string'])(this, a); }
      GetAppName(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AppConsole.GetAppName', ['string'])(this, a); }
      GetClassName(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AppConsole.GetClassName', ['string'])(this, a); }
      GetVendorDisplayName(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'AppConsole.GetVendorDisplayName', ['string'])(this, a); }
      GetVendorName(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'AppConsole.GetVendorName', ['string'])(this, a); }
      SetAppDisplayName(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'AppConsole.SetAppDisplayName', ['void name:string'])(this, a); }
      SetAppName(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'AppConsole.SetAppName', ['void name:string'])(this, a); }
      SetClassName(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'AppConsole.SetClassName', ['void name:string'])(this, a); }
      SetVendorDisplayName(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'AppConsole.SetVendorDisplayName', ['void name:string'])(this, a); }
      SetVendorName(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'AppConsole.SetVendorName', ['void name:string'])(this, a); }
      SetCLocale(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'AppConsole.SetCLocale', ['void'])(this, a); }
      GetTraits(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'AppConsole.GetTraits', ['AppTraits'])(this, a); }
      get AppDisplayName() { return this.GetAppDisplayName(); }
      set AppDisplayName(value) { this.SetAppDisplayName(value); }
      get AppName() { return this.GetAppName(); }
      set AppName(value) { this.SetAppName(value); }
      get VendorDisplayName() { return this.GetVendorDisplayName(); }
      set VendorDisplayName(value) { this.SetVendorDisplayName(value); }
      get VendorName() { return this.GetVendorName(); }
      set VendorName(value) { this.SetVendorName(value); }
      get Traits() { return this.GetTraits(); }
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
  PyApp: function (m, rt) {
    return [class {
      GetExitOnFrameDelete(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PyApp.GetExitOnFrameDelete', ['bool'])(this, a); }
      SetExitOnFrameDelete(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PyApp.SetExitOnFrameDelete', ['void flag:bool'])(this, a); }
      GetLayoutDirection(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PyApp.GetLayoutDirection', ['int'])(this, a); }
      GetTopWindow(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PyApp.GetTopWindow', ['Window?'])(this, a); }
      SetTopWindow(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'PyApp.SetTopWindow', ['void window:Window?'])(this, a); }
      IsActive(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'PyApp.IsActive', ['bool'])(this, a); }
      GetUseBestVisual(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'PyApp.GetUseBestVisual', ['bool'])(this, a); }
      SetUseBestVisual(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'PyApp.SetUseBestVisual', ['void flag:bool forceTrueColour=bool'])(this, a); }
      SetNativeTheme(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'PyApp.SetNativeTheme', ['bool theme:string'])(this, a); }
      SafeYield(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'PyApp.SafeYield', ['bool win:Window? onlyIfNeeded:bool'])(this, a); }
      SafeYieldFor(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'PyApp.SafeYieldFor', ['bool win:Window? eventsToProcess:long'])(this, a); }
      GetAssertMode(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'PyApp.GetAssertMode', ['int'])(this, a); }
      SetAssertMode(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'PyApp.SetAssertMode', ['void mode:int'])(this, a); }
      GetDisplayMode(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'PyApp.GetDisplayMode', ['VideoMode'])(this, a); }
      SetDisplayMode(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'PyApp.SetDisplayMode', ['bool info:VideoMode'])(this, a); }
      MacHideApp(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'PyApp.MacHideApp', ['void'])(this, a); }
      MacNewFile(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'PyApp.MacNewFile', ['void'])(this, a); }
      MacOpenFile(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'PyApp.MacOpenFile', ['void fileName:string'])(this, a); }
      MacOpenFiles(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'PyApp.MacOpenFiles', ['void fileNames:string*'])(this, a); }
      MacOpenURL(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'PyApp.MacOpenURL', ['void url:string'])(this, a); }
      MacPrintFile(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'PyApp.MacPrintFile', ['void fileName:string'])(this, a); }
      MacReopenApp(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'PyApp.MacReopenApp', ['void'])(this, a); }
      OSXEnableAutomaticTabbing(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'PyApp.OSXEnableAutomaticTabbing', ['void enable:bool'])(this, a); }
      OSXIsGUIApplication(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'PyApp.OSXIsGUIApplication', ['bool'])(this, a); }
      get ExitOnFrameDelete() { return this.GetExitOnFrameDelete(); }
      set ExitOnFrameDelete(value) { this.SetExitOnFrameDelete(value); }
      get LayoutDirection() { return this.GetLayoutDirection(); }
      get TopWindow() { return this.GetTopWindow(); }
      set TopWindow(value) { this.SetTopWindow(value); }
      get UseBestVisual() { return this.GetUseBestVisual(); }
      set UseBestVisual(value) { this.SetUseBestVisual(value); }
      get AssertMode() { return this.GetAssertMode(); }
      set AssertMode(value) { this.SetAssertMode(value); }
      get DisplayMode() { return this.GetDisplayMode(); }
      set DisplayMode(value) { this.SetDisplayMode(value); }
    }, { headless: true, ownedByWx: true, constructors: ['void appName=string'], virtuals: [] }];
  },
};
