// Generated from swig/interfaces/core/platform.i by `npm run generate`. Do not edit.
export const members = {
  LinuxDistributionInfo: function (m, rt) {
    return [class {
      Equals(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'LinuxDistributionInfo.Equals', ['bool other:LinuxDistributionInfo?'], { headless: true })(this, a); }
      get Id() { return m[1] ? m[1](this, []) : rt.link(m, 1, 'LinuxDistributionInfo.Id', ['string'], { headless: true })(this, []); }
      set Id(value) { m[2] ? m[2](this, [value]) : rt.link(m, 2, 'LinuxDistributionInfo.Id=', ['void value:string'], { headless: true })(this, [value]); }
      get Release() { return m[3] ? m[3](this, []) : rt.link(m, 3, 'LinuxDistributionInfo.Release', ['string'], { headless: true })(this, []); }
      set Release(value) { m[4] ? m[4](this, [value]) : rt.link(m, 4, 'LinuxDistributionInfo.Release=', ['void value:string'], { headless: true })(this, [value]); }
      get CodeName() { return m[5] ? m[5](this, []) : rt.link(m, 5, 'LinuxDistributionInfo.CodeName', ['string'], { headless: true })(this, []); }
      set CodeName(value) { m[6] ? m[6](this, [value]) : rt.link(m, 6, 'LinuxDistributionInfo.CodeName=', ['void value:string'], { headless: true })(this, [value]); }
      get Description() { return m[7] ? m[7](this, []) : rt.link(m, 7, 'LinuxDistributionInfo.Description', ['string'], { headless: true })(this, []); }
      set Description(value) { m[8] ? m[8](this, [value]) : rt.link(m, 8, 'LinuxDistributionInfo.Description=', ['void value:string'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  PlatformInformation: function (m, rt) {
    return [class {
      CheckOSVersion(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PlatformInformation.CheckOSVersion', ['bool major:int minor:int micro=int'], { headless: true })(this, a); }
      CheckToolkitVersion(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PlatformInformation.CheckToolkitVersion', ['bool major:int minor:int micro=int'], { headless: true })(this, a); }
      IsOk(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PlatformInformation.IsOk', ['bool'], { headless: true })(this, a); }
      IsUsingUniversalWidgets(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PlatformInformation.IsUsingUniversalWidgets', ['bool'], { headless: true })(this, a); }
      GetLinuxDistributionInfo(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PlatformInformation.GetLinuxDistributionInfo', ['LinuxDistributionInfo'], { headless: true })(this, a); }
      GetArchitecture(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'PlatformInformation.GetArchitecture', ['int'], { headless: true })(this, a); }
      GetBitness(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'PlatformInformation.GetBitness', ['int'], { headless: true })(this, a); }
      GetEndianness(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'PlatformInformation.GetEndianness', ['int'], { headless: true })(this, a); }
      GetOperatingSystemId(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'PlatformInformation.GetOperatingSystemId', ['int'], { headless: true })(this, a); }
      GetPortId(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'PlatformInformation.GetPortId', ['int'], { headless: true })(this, a); }
      GetArchName(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'PlatformInformation.GetArchName', ['string'], { headless: true })(this, a); }
      GetBitnessName(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'PlatformInformation.GetBitnessName', ['string'], { headless: true })(this, a); }
      GetCpuArchitectureName(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'PlatformInformation.GetCpuArchitectureName', ['string'], { headless: true })(this, a); }
      GetDesktopEnvironment(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'PlatformInformation.GetDesktopEnvironment', ['string'], { headless: true })(this, a); }
      GetEndiannessName(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'PlatformInformation.GetEndiannessName', ['string'], { headless: true })(this, a); }
      GetNativeCpuArchitectureName(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'PlatformInformation.GetNativeCpuArchitectureName', ['string'], { headless: true })(this, a); }
      GetOperatingSystemDescription(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PlatformInformation.GetOperatingSystemDescription', ['string'], { headless: true })(this, a); }
      GetOperatingSystemFamilyName(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PlatformInformation.GetOperatingSystemFamilyName', ['string'], { headless: true })(this, a); }
      GetOperatingSystemIdName(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'PlatformInformation.GetOperatingSystemIdName', ['string'], { headless: true })(this, a); }
      GetPortIdName(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'PlatformInformation.GetPortIdName', ['string'], { headless: true })(this, a); }
      GetPortIdShortName(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PlatformInformation.GetPortIdShortName', ['string'], { headless: true })(this, a); }
      GetOSMajorVersion(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PlatformInformation.GetOSMajorVersion', ['int'], { headless: true })(this, a); }
      GetOSMinorVersion(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PlatformInformation.GetOSMinorVersion', ['int'], { headless: true })(this, a); }
      GetOSMicroVersion(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PlatformInformation.GetOSMicroVersion', ['int'], { headless: true })(this, a); }
      GetToolkitMajorVersion(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PlatformInformation.GetToolkitMajorVersion', ['int'], { headless: true })(this, a); }
      GetToolkitMinorVersion(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PlatformInformation.GetToolkitMinorVersion', ['int'], { headless: true })(this, a); }
      GetToolkitMicroVersion(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PlatformInformation.GetToolkitMicroVersion', ['int'], { headless: true })(this, a); }
      Equals(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PlatformInformation.Equals', ['bool other:PlatformInformation?'], { headless: true })(this, a); }
      get ArchName() { return this.GetArchName(); }
      get Architecture() { return this.GetArchitecture(); }
      get Bitness() { return this.GetBitness(); }
      get BitnessName() { return this.GetBitnessName(); }
      get CpuArchitectureName() { return this.GetCpuArchitectureName(); }
      get DesktopEnvironment() { return this.GetDesktopEnvironment(); }
      get Endianness() { return this.GetEndianness(); }
      get EndiannessName() { return this.GetEndiannessName(); }
      get LinuxDistributionInfo() { return this.GetLinuxDistributionInfo(); }
      get NativeCpuArchitectureName() { return this.GetNativeCpuArchitectureName(); }
      get OSMajorVersion() { return this.GetOSMajorVersion(); }
      get OSMicroVersion() { return this.GetOSMicroVersion(); }
      get OSMinorVersion() { return this.GetOSMinorVersion(); }
      get OperatingSystemDescription() { return this.GetOperatingSystemDescription(); }
      get OperatingSystemFamilyName() { return this.GetOperatingSystemFamilyName(); }
      get OperatingSystemId() { return this.GetOperatingSystemId(); }
      get OperatingSystemIdName() { return this.GetOperatingSystemIdName(); }
      get PortId() { return this.GetPortId(); }
      get PortIdName() { return this.GetPortIdName(); }
      get PortIdShortName() { return this.GetPortIdShortName(); }
      get ToolkitMajorVersion() { return this.GetToolkitMajorVersion(); }
      get ToolkitMicroVersion() { return this.GetToolkitMicroVersion(); }
      get ToolkitMinorVersion() { return this.GetToolkitMinorVersion(); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  VersionInfo: function (m, rt) {
    return [class {
      GetName(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'VersionInfo.GetName', ['string'], { headless: true })(this, a); }
      GetMajor(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'VersionInfo.GetMajor', ['int'], { headless: true })(this, a); }
      GetMinor(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'VersionInfo.GetMinor', ['int'], { headless: true })(this, a); }
      GetMicro(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'VersionInfo.GetMicro', ['int'], { headless: true })(this, a); }
      GetRevision(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'VersionInfo.GetRevision', ['int'], { headless: true })(this, a); }
      ToString(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'VersionInfo.ToString', ['string'], { headless: true })(this, a); }
      GetVersionString(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'VersionInfo.GetVersionString', ['string'], { headless: true })(this, a); }
      HasDescription(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'VersionInfo.HasDescription', ['bool'], { headless: true })(this, a); }
      GetDescription(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'VersionInfo.GetDescription', ['string'], { headless: true })(this, a); }
      HasCopyright(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'VersionInfo.HasCopyright', ['bool'], { headless: true })(this, a); }
      GetCopyright(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'VersionInfo.GetCopyright', ['string'], { headless: true })(this, a); }
      get Copyright() { return this.GetCopyright(); }
      get Description() { return this.GetDescription(); }
      get Major() { return this.GetMajor(); }
      get Micro() { return this.GetMicro(); }
      get Minor() { return this.GetMinor(); }
      get Name() { return this.GetName(); }
      get Revision() { return this.GetRevision(); }
      get VersionString() { return this.GetVersionString(); }
    }, { headless: true, constructors: ['void name=string major=int minor=int micro=int revision=int description=string copyright=string'], virtuals: [] }];
  },
  StandardPaths: function (m, rt) {
    return [class {
      GetAppDocumentsDir(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'StandardPaths.GetAppDocumentsDir', ['string'], { headless: true })(this, a); }
      GetConfigDir(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'StandardPaths.GetConfigDir', ['string'], { headless: true })(this, a); }
      GetDataDir(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'StandardPaths.GetDataDir', ['string'], { headless: true })(this, a); }
      GetDocumentsDir(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'StandardPaths.GetDocumentsDir', ['string'], { headless: true })(this, a); }
      GetExecutablePath(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'StandardPaths.GetExecutablePath', ['string'], { headless: true })(this, a); }
      GetInstallPrefix(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'StandardPaths.GetInstallPrefix', ['string'], { headless: true })(this, a); }
      GetLocalDataDir(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'StandardPaths.GetLocalDataDir', ['string'], { headless: true })(this, a); }
      GetLocalizedResourcesDir(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'StandardPaths.GetLocalizedResourcesDir', ['string lang:string category=int'], { headless: true })(this, a); }
      GetPluginsDir(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'StandardPaths.GetPluginsDir', ['string'], { headless: true })(this, a); }
      GetResourcesDir(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'StandardPaths.GetResourcesDir', ['string'], { headless: true })(this, a); }
      GetTempDir(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'StandardPaths.GetTempDir', ['string'], { headless: true })(this, a); }
      GetUserConfigDir(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'StandardPaths.GetUserConfigDir', ['string'], { headless: true })(this, a); }
      GetUserDataDir(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'StandardPaths.GetUserDataDir', ['string'], { headless: true })(this, a); }
      GetUserDir(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'StandardPaths.GetUserDir', ['string userDir:int'], { headless: true })(this, a); }
      GetUserLocalDataDir(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'StandardPaths.GetUserLocalDataDir', ['string'], { headless: true })(this, a); }
      SetInstallPrefix(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'StandardPaths.SetInstallPrefix', ['void prefix:string'], { headless: true })(this, a); }
      UseAppInfo(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'StandardPaths.UseAppInfo', ['void info:int'], { headless: true })(this, a); }
      SetFileLayout(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'StandardPaths.SetFileLayout', ['void layout:int'], { headless: true })(this, a); }
      GetFileLayout(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'StandardPaths.GetFileLayout', ['int'], { headless: true })(this, a); }
      MakeConfigFileName(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'StandardPaths.MakeConfigFileName', ['string basename:string conv=int'], { headless: true })(this, a); }
      get AppDocumentsDir() { return this.GetAppDocumentsDir(); }
      get ConfigDir() { return this.GetConfigDir(); }
      get DataDir() { return this.GetDataDir(); }
      get DocumentsDir() { return this.GetDocumentsDir(); }
      get ExecutablePath() { return this.GetExecutablePath(); }
      get InstallPrefix() { return this.GetInstallPrefix(); }
      set InstallPrefix(value) { this.SetInstallPrefix(value); }
      get LocalDataDir() { return this.GetLocalDataDir(); }
      get PluginsDir() { return this.GetPluginsDir(); }
      get ResourcesDir() { return this.GetResourcesDir(); }
      get TempDir() { return this.GetTempDir(); }
      get UserConfigDir() { return this.GetUserConfigDir(); }
      get UserDataDir() { return this.GetUserDataDir(); }
      get UserLocalDataDir() { return this.GetUserLocalDataDir(); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  StopWatch: function (m, rt) {
    return [class {
      Pause(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'StopWatch.Pause', ['void'], { headless: true })(this, a); }
      Resume(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'StopWatch.Resume', ['void'], { headless: true })(this, a); }
      Start(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'StopWatch.Start', ['void milliseconds=long'], { headless: true })(this, a); }
      Time(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'StopWatch.Time', ['long'], { headless: true })(this, a); }
      TimeInMicro(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'StopWatch.TimeInMicro', ['long'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  SingleInstanceChecker: function (m, rt) {
    return [class {
      Create(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'SingleInstanceChecker.Create', ['bool name:string path=string'], { headless: true })(this, a); }
      CreateDefault(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'SingleInstanceChecker.CreateDefault', ['bool'], { headless: true })(this, a); }
      IsAnotherRunning(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'SingleInstanceChecker.IsAnotherRunning', ['bool'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void', 'void name:string path=string'], virtuals: [] }];
  },
};
