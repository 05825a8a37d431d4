// Generated from swig/interfaces/core/platform.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';

export declare enum OperatingSystemId {
  OS_UNKNOWN,
  OS_MAC_OS,
  OS_MAC_OSX_DARWIN,
  OS_MAC,
  OS_WINDOWS_NT,
  OS_WINDOWS,
  OS_UNIX_LINUX,
  OS_UNIX_FREEBSD,
  OS_UNIX_OPENBSD,
  OS_UNIX_NETBSD,
  OS_UNIX_SOLARIS,
  OS_UNIX_AIX,
  OS_UNIX_HPUX,
  OS_UNIX,
}
export declare const OS_UNKNOWN = OperatingSystemId.OS_UNKNOWN;
export declare const OS_MAC_OS = OperatingSystemId.OS_MAC_OS;
export declare const OS_MAC_OSX_DARWIN = OperatingSystemId.OS_MAC_OSX_DARWIN;
export declare const OS_MAC = OperatingSystemId.OS_MAC;
export declare const OS_WINDOWS_NT = OperatingSystemId.OS_WINDOWS_NT;
export declare const OS_WINDOWS = OperatingSystemId.OS_WINDOWS;
export declare const OS_UNIX_LINUX = OperatingSystemId.OS_UNIX_LINUX;
export declare const OS_UNIX_FREEBSD = OperatingSystemId.OS_UNIX_FREEBSD;
export declare const OS_UNIX_OPENBSD = OperatingSystemId.OS_UNIX_OPENBSD;
export declare const OS_UNIX_NETBSD = OperatingSystemId.OS_UNIX_NETBSD;
export declare const OS_UNIX_SOLARIS = OperatingSystemId.OS_UNIX_SOLARIS;
export declare const OS_UNIX_AIX = OperatingSystemId.OS_UNIX_AIX;
export declare const OS_UNIX_HPUX = OperatingSystemId.OS_UNIX_HPUX;
export declare const OS_UNIX = OperatingSystemId.OS_UNIX;
export declare enum PortId {
  PORT_UNKNOWN,
  PORT_BASE,
  PORT_MSW,
  PORT_MOTIF,
  PORT_GTK,
  PORT_DFB,
  PORT_X11,
  PORT_MAC,
  PORT_COCOA,
  PORT_QT,
}
export declare const PORT_UNKNOWN = PortId.PORT_UNKNOWN;
export declare const PORT_BASE = PortId.PORT_BASE;
export declare const PORT_MSW = PortId.PORT_MSW;
export declare const PORT_MOTIF = PortId.PORT_MOTIF;
export declare const PORT_GTK = PortId.PORT_GTK;
export declare const PORT_DFB = PortId.PORT_DFB;
export declare const PORT_X11 = PortId.PORT_X11;
export declare const PORT_MAC = PortId.PORT_MAC;
export declare const PORT_COCOA = PortId.PORT_COCOA;
export declare const PORT_QT = PortId.PORT_QT;
export declare enum Bitness {
  BITNESS_INVALID,
  BITNESS_32,
  BITNESS_64,
  BITNESS_MAX,
}
export declare const BITNESS_INVALID = Bitness.BITNESS_INVALID;
export declare const BITNESS_32 = Bitness.BITNESS_32;
export declare const BITNESS_64 = Bitness.BITNESS_64;
export declare const BITNESS_MAX = Bitness.BITNESS_MAX;
export declare enum Architecture {
  ARCH_INVALID,
  ARCH_32,
  ARCH_64,
  ARCH_MAX,
}
export declare const ARCH_INVALID = Architecture.ARCH_INVALID;
export declare const ARCH_32 = Architecture.ARCH_32;
export declare const ARCH_64 = Architecture.ARCH_64;
export declare const ARCH_MAX = Architecture.ARCH_MAX;
export declare enum Endianness {
  ENDIAN_INVALID,
  ENDIAN_BIG,
  ENDIAN_LITTLE,
  ENDIAN_PDP,
  ENDIAN_MAX,
}
export declare const ENDIAN_INVALID = Endianness.ENDIAN_INVALID;
export declare const ENDIAN_BIG = Endianness.ENDIAN_BIG;
export declare const ENDIAN_LITTLE = Endianness.ENDIAN_LITTLE;
export declare const ENDIAN_PDP = Endianness.ENDIAN_PDP;
export declare const ENDIAN_MAX = Endianness.ENDIAN_MAX;
export declare enum StockLabelQueryFlag {
  STOCK_NOFLAGS,
  STOCK_WITH_MNEMONIC,
  STOCK_WITH_ACCELERATOR,
  STOCK_WITHOUT_ELLIPSIS,
  STOCK_FOR_BUTTON,
}
export declare const STOCK_NOFLAGS = StockLabelQueryFlag.STOCK_NOFLAGS;
export declare const STOCK_WITH_MNEMONIC = StockLabelQueryFlag.STOCK_WITH_MNEMONIC;
export declare const STOCK_WITH_ACCELERATOR = StockLabelQueryFlag.STOCK_WITH_ACCELERATOR;
export declare const STOCK_WITHOUT_ELLIPSIS = StockLabelQueryFlag.STOCK_WITHOUT_ELLIPSIS;
export declare const STOCK_FOR_BUTTON = StockLabelQueryFlag.STOCK_FOR_BUTTON;
export declare const Strip_Mnemonics: number;
export declare const Strip_Accel: number;
export declare const Strip_CJKMnemonics: number;
export declare const Strip_All: number;
export declare const Strip_Menu: number;
export declare const USE_ACCESSIBILITY: number;
export declare const USE_FSWATCHER: number;
export declare const USE_UIACTIONSIMULATOR: number;
export declare const wxWidgets_version: string;

/** The name and release of a Linux distribution.
 * @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html */
export declare class LinuxDistributionInfo extends rt.Wrapper {
  private readonly $LinuxDistributionInfo;
  protected constructor(...a: unknown[]);
  Equals(other: wx.LinuxDistributionInfo | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.LinuxDistributionInfo | null }, ['other']>): boolean;
  get Id(): string;
  set Id(value: string);
  get Release(): string;
  set Release(value: string);
  get CodeName(): string;
  set CodeName(value: string);
  get Description(): string;
  set Description(value: string);
}

/** The operating system, processor and toolkit that the program runs on.
 * @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html */
export declare class PlatformInformation extends rt.Wrapper {
  private readonly $PlatformInformation;
  constructor();
  static Get(): wx.PlatformInformation;
  static GetArch(arch: string): wx.Architecture;
  static GetArch(...args: rt.Keywords<{ arch: string }, ['arch']>): wx.Architecture;
  static GetOperatingSystemDirectory(): string;
  CheckOSVersion(major: number, minor: number, micro?: number): boolean;
  CheckOSVersion(...args: rt.Keywords<{ major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckOSVersion(...none: never): boolean;
  CheckOSVersion(...none: never): boolean;
  CheckOSVersion<A extends unknown[]>(...args: rt.Explained<A, { major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckToolkitVersion(major: number, minor: number, micro?: number): boolean;
  CheckToolkitVersion(...args: rt.Keywords<{ major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckToolkitVersion(...none: never): boolean;
  CheckToolkitVersion(...none: never): boolean;
  CheckToolkitVersion<A extends unknown[]>(...args: rt.Explained<A, { major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  IsOk(): boolean;
  IsUsingUniversalWidgets(): boolean;
  GetLinuxDistributionInfo(): wx.LinuxDistributionInfo;
  GetArchitecture(): wx.Architecture;
  GetBitness(): wx.Bitness;
  GetEndianness(): wx.Endianness;
  GetOperatingSystemId(): wx.OperatingSystemId;
  GetPortId(): wx.PortId;
  GetArchName(): string;
  GetBitnessName(): string;
  GetCpuArchitectureName(): string;
  GetDesktopEnvironment(): string;
  GetEndiannessName(): string;
  GetNativeCpuArchitectureName(): string;
  GetOperatingSystemDescription(): string;
  GetOperatingSystemFamilyName(): string;
  GetOperatingSystemIdName(): string;
  GetPortIdName(): string;
  GetPortIdShortName(): string;
  GetOSMajorVersion(): number;
  GetOSMinorVersion(): number;
  GetOSMicroVersion(): number;
  GetToolkitMajorVersion(): number;
  GetToolkitMinorVersion(): number;
  GetToolkitMicroVersion(): number;
  Equals(other: wx.PlatformInformation | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.PlatformInformation | null }, ['other']>): boolean;
  get ArchName(): string;
  get Architecture(): wx.Architecture;
  get Bitness(): wx.Bitness;
  get BitnessName(): string;
  get CpuArchitectureName(): string;
  get DesktopEnvironment(): string;
  get Endianness(): wx.Endianness;
  get EndiannessName(): string;
  get LinuxDistributionInfo(): wx.LinuxDistributionInfo;
  get NativeCpuArchitectureName(): string;
  get OSMajorVersion(): number;
  get OSMicroVersion(): number;
  get OSMinorVersion(): number;
  get OperatingSystemDescription(): string;
  get OperatingSystemFamilyName(): string;
  get OperatingSystemId(): wx.OperatingSystemId;
  get OperatingSystemIdName(): string;
  get PortId(): wx.PortId;
  get PortIdName(): string;
  get PortIdShortName(): string;
  get ToolkitMajorVersion(): number;
  get ToolkitMicroVersion(): number;
  get ToolkitMinorVersion(): number;
}
export interface PlatformInformation {
  Get(): wx.PlatformInformation;
  GetArch(arch: string): wx.Architecture;
  GetArch(...args: rt.Keywords<{ arch: string }, ['arch']>): wx.Architecture;
  GetOperatingSystemDirectory(): string;
}

/** A library's name and version.
 * @see https://docs.wxwidgets.org/3.2/classwx_version_info.html */
export declare class VersionInfo extends rt.Wrapper {
  private readonly $VersionInfo;
  constructor(name?: string, major?: number, minor?: number, micro?: number, revision?: number, description?: string, copyright?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ name?: string; major?: number; minor?: number; micro?: number; revision?: number; description?: string; copyright?: string }, ['name', 'major', 'minor', 'micro', 'revision', 'description', 'copyright']>);
  GetName(): string;
  GetMajor(): number;
  GetMinor(): number;
  GetMicro(): number;
  GetRevision(): number;
  ToString(): string;
  GetVersionString(): string;
  HasDescription(): boolean;
  GetDescription(): string;
  HasCopyright(): boolean;
  GetCopyright(): string;
  get Copyright(): string;
  get Description(): string;
  get Major(): number;
  get Micro(): number;
  get Minor(): number;
  get Name(): string;
  get Revision(): number;
  get VersionString(): string;
}

/** The folders in which the platform expects an application's files.
 * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html */
export declare class StandardPaths extends rt.Wrapper {
  private readonly $StandardPaths;
  protected constructor(...a: unknown[]);
  static Get(): wx.StandardPaths;
  /** Has an effect only on Windows. */
  static MSWGetShellDir(csidl: number): string;
  /** Has an effect only on Windows. */
  static MSWGetShellDir(...args: rt.Keywords<{ csidl: number }, ['csidl']>): string;
  GetAppDocumentsDir(): string;
  GetConfigDir(): string;
  GetDataDir(): string;
  GetDocumentsDir(): string;
  GetExecutablePath(): string;
  GetInstallPrefix(): string;
  GetLocalDataDir(): string;
  GetLocalizedResourcesDir(lang: string, category?: wx.StandardPaths.ResourceCat): string;
  GetLocalizedResourcesDir(...args: rt.Keywords<{ lang: string; category?: wx.StandardPaths.ResourceCat }, ['lang', 'category']>): string;
  GetLocalizedResourcesDir(...none: never): string;
  GetLocalizedResourcesDir(...none: never): string;
  GetLocalizedResourcesDir<A extends unknown[]>(...args: rt.Explained<A, { lang: string; category?: wx.StandardPaths.ResourceCat }, ['lang', 'category']>): string;
  GetPluginsDir(): string;
  GetResourcesDir(): string;
  GetTempDir(): string;
  GetUserConfigDir(): string;
  GetUserDataDir(): string;
  GetUserDir(userDir: wx.StandardPaths.Dir): string;
  GetUserDir(...args: rt.Keywords<{ userDir: wx.StandardPaths.Dir }, ['userDir']>): string;
  GetUserLocalDataDir(): string;
  SetInstallPrefix(prefix: string): void;
  SetInstallPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  UseAppInfo(info: number): void;
  UseAppInfo(...args: rt.Keywords<{ info: number }, ['info']>): void;
  SetFileLayout(layout: wx.StandardPaths.FileLayout): void;
  SetFileLayout(...args: rt.Keywords<{ layout: wx.StandardPaths.FileLayout }, ['layout']>): void;
  GetFileLayout(): number;
  MakeConfigFileName(basename: string, conv?: wx.StandardPaths.ConfigFileConv): string;
  MakeConfigFileName(...args: rt.Keywords<{ basename: string; conv?: wx.StandardPaths.ConfigFileConv }, ['basename', 'conv']>): string;
  MakeConfigFileName(...none: never): string;
  MakeConfigFileName(...none: never): string;
  MakeConfigFileName<A extends unknown[]>(...args: rt.Explained<A, { basename: string; conv?: wx.StandardPaths.ConfigFileConv }, ['basename', 'conv']>): string;
  get AppDocumentsDir(): string;
  get ConfigDir(): string;
  get DataDir(): string;
  get DocumentsDir(): string;
  get ExecutablePath(): string;
  get InstallPrefix(): string;
  set InstallPrefix(value: string);
  get LocalDataDir(): string;
  get PluginsDir(): string;
  get ResourcesDir(): string;
  get TempDir(): string;
  get UserConfigDir(): string;
  get UserDataDir(): string;
  get UserLocalDataDir(): string;
}
export interface StandardPaths {
  Get(): wx.StandardPaths;
  /** Has an effect only on Windows. */
  MSWGetShellDir(csidl: number): string;
  /** Has an effect only on Windows. */
  MSWGetShellDir(...args: rt.Keywords<{ csidl: number }, ['csidl']>): string;
}
export declare namespace StandardPaths {
  enum ResourceCat {
    ResourceCat_None,
    ResourceCat_Messages,
  }
  const ResourceCat_None = ResourceCat.ResourceCat_None;
  const ResourceCat_Messages = ResourceCat.ResourceCat_Messages;
  enum Dir {
    Dir_Cache,
    Dir_Documents,
    Dir_Desktop,
    Dir_Downloads,
    Dir_Music,
    Dir_Pictures,
    Dir_Videos,
  }
  const Dir_Cache = Dir.Dir_Cache;
  const Dir_Documents = Dir.Dir_Documents;
  const Dir_Desktop = Dir.Dir_Desktop;
  const Dir_Downloads = Dir.Dir_Downloads;
  const Dir_Music = Dir.Dir_Music;
  const Dir_Pictures = Dir.Dir_Pictures;
  const Dir_Videos = Dir.Dir_Videos;
  enum FileLayout {
    FileLayout_Classic,
    FileLayout_XDG,
  }
  const FileLayout_Classic = FileLayout.FileLayout_Classic;
  const FileLayout_XDG = FileLayout.FileLayout_XDG;
  enum ConfigFileConv {
    ConfigFileConv_Dot,
    ConfigFileConv_Ext,
  }
  const ConfigFileConv_Dot = ConfigFileConv.ConfigFileConv_Dot;
  const ConfigFileConv_Ext = ConfigFileConv.ConfigFileConv_Ext;
  const AppInfo_None: number;
  const AppInfo_AppName: number;
  const AppInfo_VendorName: number;
}

/** Measures time, and can be paused.
 * @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html */
export declare class StopWatch extends rt.Wrapper {
  private readonly $StopWatch;
  constructor();
  Pause(): void;
  Resume(): void;
  Start(milliseconds?: number): void;
  Start(...args: rt.Keywords<{ milliseconds?: number }, ['milliseconds']>): void;
  Time(): number;
  TimeInMicro(): number;
}

/** Tells whether the program is running already, by a lock that it holds while it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html */
export declare class SingleInstanceChecker extends rt.Wrapper {
  private readonly $SingleInstanceChecker;
  constructor();
  constructor(name: string, path?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ name: string; path?: string }, ['name', 'path']>);
  Create(name: string, path?: string): boolean;
  Create(...args: rt.Keywords<{ name: string; path?: string }, ['name', 'path']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { name: string; path?: string }, ['name', 'path']>): boolean;
  CreateDefault(): boolean;
  IsAnotherRunning(): boolean;
}

export declare function CheckOsVersion(majorVsn: number, minorVsn?: number, microVsn?: number): boolean;
export declare function CheckOsVersion(...args: rt.Keywords<{ majorVsn: number; minorVsn?: number; microVsn?: number }, ['majorVsn', 'minorVsn', 'microVsn']>): boolean;
export declare function CheckOsVersion(...none: never): boolean;
export declare function CheckOsVersion(...none: never): boolean;
export declare function CheckOsVersion<A extends unknown[]>(...args: rt.Explained<A, { majorVsn: number; minorVsn?: number; microVsn?: number }, ['majorVsn', 'minorVsn', 'microVsn']>): boolean;
export declare function GetCpuArchitectureName(): string;
export declare function GetNativeCpuArchitectureName(): string;
export declare function GetHomeDir(): string;
export declare function GetHostName(): string;
export declare function GetLibraryVersionInfo(): wx.VersionInfo;
export declare function GetOsDescription(): string;
export declare function GetProcessId(): number;
export declare function GetStockLabel(id: number, flags?: number): string;
export declare function GetStockLabel(...args: rt.Keywords<{ id: number; flags?: number }, ['id', 'flags']>): string;
export declare function GetStockLabel(...none: never): string;
export declare function GetStockLabel(...none: never): string;
export declare function GetStockLabel<A extends unknown[]>(...args: rt.Explained<A, { id: number; flags?: number }, ['id', 'flags']>): string;
export declare function GetUserHome(user?: string): string;
export declare function GetUserHome(...args: rt.Keywords<{ user?: string }, ['user']>): string;
export declare function GetUserId(): string;
export declare function GetUserName(): string;
export declare function IsPlatform64Bit(): boolean;
export declare function IsPlatformLittleEndian(): boolean;
export declare function Now(): string;
export declare function StripMenuCodes(str: string, flags?: number): string;
export declare function StripMenuCodes(...args: rt.Keywords<{ str: string; flags?: number }, ['str', 'flags']>): string;
export declare function StripMenuCodes(...none: never): string;
export declare function StripMenuCodes(...none: never): string;
export declare function StripMenuCodes<A extends unknown[]>(...args: rt.Explained<A, { str: string; flags?: number }, ['str', 'flags']>): string;
export declare function FindMenuItemId(frame: wx.Frame, menuString: string, itemString: string): number;
export declare function FindMenuItemId(...args: rt.Keywords<{ frame: wx.Frame; menuString: string; itemString: string }, ['frame', 'menuString', 'itemString']>): number;
export declare function FindMenuItemId(...none: never): number;
export declare function FindMenuItemId(...none: never): number;
export declare function FindMenuItemId<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; menuString: string; itemString: string }, ['frame', 'menuString', 'itemString']>): number;
export declare function GetOsVersion(): [wx.OperatingSystemId, number, number];
export declare function Exit(): void;
export declare function LaunchDefaultApplication(document: string, flags?: number): boolean;
export declare function LaunchDefaultApplication(...args: rt.Keywords<{ document: string; flags?: number }, ['document', 'flags']>): boolean;
export declare function LaunchDefaultApplication(...none: never): boolean;
export declare function LaunchDefaultApplication(...none: never): boolean;
export declare function LaunchDefaultApplication<A extends unknown[]>(...args: rt.Explained<A, { document: string; flags?: number }, ['document', 'flags']>): boolean;
export declare function LaunchDefaultBrowser(url: string, flags?: number): boolean;
export declare function LaunchDefaultBrowser(...args: rt.Keywords<{ url: string; flags?: number }, ['url', 'flags']>): boolean;
export declare function LaunchDefaultBrowser(...none: never): boolean;
export declare function LaunchDefaultBrowser(...none: never): boolean;
export declare function LaunchDefaultBrowser<A extends unknown[]>(...args: rt.Explained<A, { url: string; flags?: number }, ['url', 'flags']>): boolean;
export declare function GetTopLevelWindows(): (wx.Window)[];
export declare function FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
export declare function FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
export declare function FindWindowById(...none: never): wx.Window | null;
export declare function FindWindowById(...none: never): wx.Window | null;
export declare function FindWindowById<A extends unknown[]>(...args: rt.Explained<A, { id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
/** Has an effect only on macOS. */
export declare function MacThemeColour(themeBrushID: number): rt.Colour;
/** Has an effect only on macOS. */
export declare function MacThemeColour(...args: rt.Keywords<{ themeBrushID: number }, ['themeBrushID']>): rt.Colour;
export declare function IsRunningUnderWine(): boolean;
