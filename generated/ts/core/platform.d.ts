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
 * @see https://docs.wxwidgets.org/3.2/structwx_linux_distribution_info.html */
export declare class LinuxDistributionInfo extends rt.Wrapper {
  private readonly $LinuxDistributionInfo;
  protected constructor(...a: unknown[]);
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/structwx_linux_distribution_info.html */
  Equals(other: wx.LinuxDistributionInfo | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/structwx_linux_distribution_info.html */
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
  /** The operating system, processor and toolkit that the program runs on.
   * @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ac352bd1bad4e6dffb436238edc7ef281 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#af95b1685b09cc8d3b71ee946c8d5c65d */
  static Get(): wx.PlatformInformation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a973411fc736a2af8b47058043700d7ff */
  static GetArch(arch: string): wx.Architecture;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a973411fc736a2af8b47058043700d7ff */
  static GetArch(...args: rt.Keywords<{ arch: string }, ['arch']>): wx.Architecture;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#acafecf367278fceae4fc205d03fb695c */
  static GetOperatingSystemDirectory(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a17a32adef45952f22818612ecdeb8727 */
  CheckOSVersion(major: number, minor: number, micro?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a17a32adef45952f22818612ecdeb8727 */
  CheckOSVersion(...args: rt.Keywords<{ major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckOSVersion(...none: never): boolean;
  CheckOSVersion(...none: never): boolean;
  CheckOSVersion<A extends unknown[]>(...args: rt.Explained<A, { major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a32bc1519ae9305e4a3dca22ca154e73b */
  CheckToolkitVersion(major: number, minor: number, micro?: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a32bc1519ae9305e4a3dca22ca154e73b */
  CheckToolkitVersion(...args: rt.Keywords<{ major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckToolkitVersion(...none: never): boolean;
  CheckToolkitVersion(...none: never): boolean;
  CheckToolkitVersion<A extends unknown[]>(...args: rt.Explained<A, { major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ad9d3b301b39d2ac45929d33e2a8fbc31 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a4d14f146f13f92522fe636cafa6503d7 */
  IsUsingUniversalWidgets(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a849b6e214a5ce6d5a062b6b35841c0a8 */
  GetLinuxDistributionInfo(): wx.LinuxDistributionInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#aa61f9723f78e5903b507ad2b356fc795 */
  GetArchitecture(): wx.Architecture;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ad65f1b0d76653f8cdf706a5e40aa4b7f */
  GetBitness(): wx.Bitness;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a2499394c2aaf78a0f5f7a3a2350697ff */
  GetEndianness(): wx.Endianness;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#acc6cc20c1f923a11a78205275497aa21 */
  GetOperatingSystemId(): wx.OperatingSystemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a8c9b1af7cd71eea864ad9dfd722e3754 */
  GetPortId(): wx.PortId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ae14ec6920c2d0a46f5d354c3f758274f */
  GetArchName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a471b5bc166d35d6ef178fac388fcc56c */
  GetBitnessName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a9bfd8bc53bae1eed17da722d91fc3abf */
  GetCpuArchitectureName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a3b83bf0e23db37c813fda31ba3dd0e87 */
  GetDesktopEnvironment(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ad6711a3bbecef87732c1daec4a3ed467 */
  GetEndiannessName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a63c71134a0ead9136de1f953c20fbfd8 */
  GetNativeCpuArchitectureName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ac958a18bbea5aefc218ed02a053d2985 */
  GetOperatingSystemDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#aecba4621d85e8d7ef61213ce8db9e5d5 */
  GetOperatingSystemFamilyName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a1007f20d01f763269dc10f6491afcc92 */
  GetOperatingSystemIdName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a1a9dadf5e1977c81319b185413269776 */
  GetPortIdName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#af2c377f64ddd7c9fb9211491171fa012 */
  GetPortIdShortName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a642f20e054367d13a86ba989d9638cdc */
  GetOSMajorVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#af73fcccd3de26814ae5d358b3c7b55c0 */
  GetOSMinorVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a8778691d322cc8e8937a4a8db81c4447 */
  GetOSMicroVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a5f6c0841665788991828e7b3babd182b */
  GetToolkitMajorVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a255f42b8a23fd88b958e110f3a4ae625 */
  GetToolkitMinorVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a9f0dc09d4cc8a1971b1f4e0725927d00 */
  GetToolkitMicroVersion(): number;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html */
  Equals(other: wx.PlatformInformation | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html */
  Equals(...args: rt.Keywords<{ other: wx.PlatformInformation | null }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ae14ec6920c2d0a46f5d354c3f758274f */
  get ArchName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#aa61f9723f78e5903b507ad2b356fc795 */
  get Architecture(): wx.Architecture;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ad65f1b0d76653f8cdf706a5e40aa4b7f */
  get Bitness(): wx.Bitness;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a471b5bc166d35d6ef178fac388fcc56c */
  get BitnessName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a9bfd8bc53bae1eed17da722d91fc3abf */
  get CpuArchitectureName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a3b83bf0e23db37c813fda31ba3dd0e87 */
  get DesktopEnvironment(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a2499394c2aaf78a0f5f7a3a2350697ff */
  get Endianness(): wx.Endianness;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ad6711a3bbecef87732c1daec4a3ed467 */
  get EndiannessName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a849b6e214a5ce6d5a062b6b35841c0a8 */
  get LinuxDistributionInfo(): wx.LinuxDistributionInfo;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a63c71134a0ead9136de1f953c20fbfd8 */
  get NativeCpuArchitectureName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a642f20e054367d13a86ba989d9638cdc */
  get OSMajorVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a8778691d322cc8e8937a4a8db81c4447 */
  get OSMicroVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#af73fcccd3de26814ae5d358b3c7b55c0 */
  get OSMinorVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#ac958a18bbea5aefc218ed02a053d2985 */
  get OperatingSystemDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#aecba4621d85e8d7ef61213ce8db9e5d5 */
  get OperatingSystemFamilyName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#acc6cc20c1f923a11a78205275497aa21 */
  get OperatingSystemId(): wx.OperatingSystemId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a1007f20d01f763269dc10f6491afcc92 */
  get OperatingSystemIdName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a8c9b1af7cd71eea864ad9dfd722e3754 */
  get PortId(): wx.PortId;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a1a9dadf5e1977c81319b185413269776 */
  get PortIdName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#af2c377f64ddd7c9fb9211491171fa012 */
  get PortIdShortName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a5f6c0841665788991828e7b3babd182b */
  get ToolkitMajorVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a9f0dc09d4cc8a1971b1f4e0725927d00 */
  get ToolkitMicroVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a255f42b8a23fd88b958e110f3a4ae625 */
  get ToolkitMinorVersion(): number;
}
export interface PlatformInformation {
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#af95b1685b09cc8d3b71ee946c8d5c65d */
  Get(): wx.PlatformInformation;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a973411fc736a2af8b47058043700d7ff */
  GetArch(arch: string): wx.Architecture;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#a973411fc736a2af8b47058043700d7ff */
  GetArch(...args: rt.Keywords<{ arch: string }, ['arch']>): wx.Architecture;
  /** @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html#acafecf367278fceae4fc205d03fb695c */
  GetOperatingSystemDirectory(): string;
}

/** A library's name and version.
 * @see https://docs.wxwidgets.org/3.2/classwx_version_info.html */
export declare class VersionInfo extends rt.Wrapper {
  private readonly $VersionInfo;
  /** A library's name and version.
   * @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a9578bff49b5365423bdb2964aa427648 */
  constructor(name?: string, major?: number, minor?: number, micro?: number, revision?: number, description?: string, copyright?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A library's name and version.
   * @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a9578bff49b5365423bdb2964aa427648 */
  constructor(...args: rt.KeywordsAnywhere<{ name?: string; major?: number; minor?: number; micro?: number; revision?: number; description?: string; copyright?: string }, ['name', 'major', 'minor', 'micro', 'revision', 'description', 'copyright']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#acf697d1b4cf9da16fd8115804313428d */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a9cec715d891f6be4f5e3356b133647f9 */
  GetMajor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a8f177dfe38f77b7e88e2fb529f6ffa68 */
  GetMinor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a81251183c879400d53fc602cfcad03b0 */
  GetMicro(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a34c976bf1df61b9d7f9e015f7f5bf5b6 */
  GetRevision(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#aee8b6e45c01ab2655a54e068ed810e6d */
  ToString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#abf7c5a77a409c84c412ca3103823e80c */
  GetVersionString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a496b6bd3cb6e5f6d428bac65f488e483 */
  HasDescription(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#aefef041dd017f9d75ea8d466da166339 */
  GetDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#aa11f1cca9af0cc0a05a949b7a8e2e02e */
  HasCopyright(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a4088f91e9964f71c02da65b9b1db0b37 */
  GetCopyright(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a4088f91e9964f71c02da65b9b1db0b37 */
  get Copyright(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#aefef041dd017f9d75ea8d466da166339 */
  get Description(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a9cec715d891f6be4f5e3356b133647f9 */
  get Major(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a81251183c879400d53fc602cfcad03b0 */
  get Micro(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a8f177dfe38f77b7e88e2fb529f6ffa68 */
  get Minor(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#acf697d1b4cf9da16fd8115804313428d */
  get Name(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#a34c976bf1df61b9d7f9e015f7f5bf5b6 */
  get Revision(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_version_info.html#abf7c5a77a409c84c412ca3103823e80c */
  get VersionString(): string;
}

/** The folders in which the platform expects an application's files.
 * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html */
export declare class StandardPaths extends rt.Wrapper {
  private readonly $StandardPaths;
  protected constructor(...a: unknown[]);
  /** Most of its folders end in the App's name, so call `SetAppName` first. None of them is created for you.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#adcc47d33eccc3d432e40f6952d405c23 */
  static Get(): wx.StandardPaths;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a5a523db5b6aca46154ac76d264d2bb57 */
  static MSWGetShellDir(csidl: number): string;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a5a523db5b6aca46154ac76d264d2bb57 */
  static MSWGetShellDir(...args: rt.Keywords<{ csidl: number }, ['csidl']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ae3a7994f9a565189daadb1544c5791e2 */
  GetAppDocumentsDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#aa89751fadd8ca041c4e0316d5008d3ca */
  GetConfigDir(): string;
  /** Worked out from where Node is installed, not your script; use `import.meta.dirname` for your own files.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a07037fbc6c9d4afec0258d504a5e073e */
  GetDataDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a9f2ff127aabdba5a9ce474bd1105ad9a */
  GetDocumentsDir(): string;
  /** That of Node, not of your script.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#aff7a2321cd3389ae9d7c93dded616de6 */
  GetExecutablePath(): string;
  /** Has an effect only on Linux and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ac22879eca20ea4fceca9b375f105d29d */
  GetInstallPrefix(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a2a0ce6d61da8c28df8cd213493698697 */
  GetLocalDataDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a03b762e67349ed3bbe3af1ffbd7b28ba */
  GetLocalizedResourcesDir(lang: string, category?: wx.StandardPaths.ResourceCat): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a03b762e67349ed3bbe3af1ffbd7b28ba */
  GetLocalizedResourcesDir(...args: rt.Keywords<{ lang: string; category?: wx.StandardPaths.ResourceCat }, ['lang', 'category']>): string;
  GetLocalizedResourcesDir(...none: never): string;
  GetLocalizedResourcesDir(...none: never): string;
  GetLocalizedResourcesDir<A extends unknown[]>(...args: rt.Explained<A, { lang: string; category?: wx.StandardPaths.ResourceCat }, ['lang', 'category']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#af876b25e3fb9552e0c22b2331adfef36 */
  GetPluginsDir(): string;
  /** Worked out from where Node is installed, not your script; use `import.meta.dirname` for your own files.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a4faa3ebe2c42f101601ead08afd561b9 */
  GetResourcesDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a67e70dee83ed715db981eaad74cdf427 */
  GetTempDir(): string;
  /** On Linux the home folder itself, unless the layout is `FileLayout_XDG`. On Windows, `%APPDATA%`.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a0561d70f7da648e10b25bf9679309da3 */
  GetUserConfigDir(): string;
  /** `~/.appName` on Linux, and `appName` in `%APPDATA%` on Windows. It may not exist yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a5b9d1b1addc3e4ce30ccb3817cbbe19b */
  GetUserDataDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ae3df28c77793e1bc6287aa66dcba5d13 */
  GetUserDir(userDir: wx.StandardPaths.Dir): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ae3df28c77793e1bc6287aa66dcba5d13 */
  GetUserDir(...args: rt.Keywords<{ userDir: wx.StandardPaths.Dir }, ['userDir']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a7425a6e35c7fb12a0f47792b079ab05b */
  GetUserLocalDataDir(): string;
  /** Has an effect only on Linux and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a80af124a7df05bf1a1f7bee7406d278f */
  SetInstallPrefix(prefix: string): void;
  /** Has an effect only on Linux and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a80af124a7df05bf1a1f7bee7406d278f */
  SetInstallPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ada72c782dcab502f17c348c0e5d3874c */
  UseAppInfo(info: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ada72c782dcab502f17c348c0e5d3874c */
  UseAppInfo(...args: rt.Keywords<{ info: number }, ['info']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#af5eb9a009b9fd81b748e26d099bb4e89 */
  SetFileLayout(layout: wx.StandardPaths.FileLayout): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#af5eb9a009b9fd81b748e26d099bb4e89 */
  SetFileLayout(...args: rt.Keywords<{ layout: wx.StandardPaths.FileLayout }, ['layout']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a47c0ab94432a9fc73ab89caa5441d7d2 */
  GetFileLayout(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ae5b1987025dbb7165cf1e0efe2a0f85c */
  MakeConfigFileName(basename: string, conv?: wx.StandardPaths.ConfigFileConv): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ae5b1987025dbb7165cf1e0efe2a0f85c */
  MakeConfigFileName(...args: rt.Keywords<{ basename: string; conv?: wx.StandardPaths.ConfigFileConv }, ['basename', 'conv']>): string;
  MakeConfigFileName(...none: never): string;
  MakeConfigFileName(...none: never): string;
  MakeConfigFileName<A extends unknown[]>(...args: rt.Explained<A, { basename: string; conv?: wx.StandardPaths.ConfigFileConv }, ['basename', 'conv']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ae3a7994f9a565189daadb1544c5791e2 */
  get AppDocumentsDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#aa89751fadd8ca041c4e0316d5008d3ca */
  get ConfigDir(): string;
  /** Worked out from where Node is installed, not your script; use `import.meta.dirname` for your own files.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a07037fbc6c9d4afec0258d504a5e073e */
  get DataDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a9f2ff127aabdba5a9ce474bd1105ad9a */
  get DocumentsDir(): string;
  /** That of Node, not of your script.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#aff7a2321cd3389ae9d7c93dded616de6 */
  get ExecutablePath(): string;
  /** Has an effect only on Linux and macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#ac22879eca20ea4fceca9b375f105d29d */
  get InstallPrefix(): string;
  set InstallPrefix(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a2a0ce6d61da8c28df8cd213493698697 */
  get LocalDataDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#af876b25e3fb9552e0c22b2331adfef36 */
  get PluginsDir(): string;
  /** Worked out from where Node is installed, not your script; use `import.meta.dirname` for your own files.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a4faa3ebe2c42f101601ead08afd561b9 */
  get ResourcesDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a67e70dee83ed715db981eaad74cdf427 */
  get TempDir(): string;
  /** On Linux the home folder itself, unless the layout is `FileLayout_XDG`. On Windows, `%APPDATA%`.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a0561d70f7da648e10b25bf9679309da3 */
  get UserConfigDir(): string;
  /** `~/.appName` on Linux, and `appName` in `%APPDATA%` on Windows. It may not exist yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a5b9d1b1addc3e4ce30ccb3817cbbe19b */
  get UserDataDir(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a7425a6e35c7fb12a0f47792b079ab05b */
  get UserLocalDataDir(): string;
}
export interface StandardPaths {
  /** Most of its folders end in the App's name, so call `SetAppName` first. None of them is created for you.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#adcc47d33eccc3d432e40f6952d405c23 */
  Get(): wx.StandardPaths;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a5a523db5b6aca46154ac76d264d2bb57 */
  MSWGetShellDir(csidl: number): string;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html#a5a523db5b6aca46154ac76d264d2bb57 */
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
  /** Measures time, and can be paused. It is running from the start.
   * @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html#a0297f4fa4a2bc6b9ffc25219b93ff869 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html#a6c99e7590ec82169918d41328142f829 */
  Pause(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html#ae7059b8ce649c52af5f94d5d85bff78a */
  Resume(): void;
  /** Starts again from `milliseconds`; `Resume` goes on after `Pause`.
   * @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html#a8c0825d3efd859547b47761e57089b5f */
  Start(milliseconds?: number): void;
  /** Starts again from `milliseconds`; `Resume` goes on after `Pause`.
   * @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html#a8c0825d3efd859547b47761e57089b5f */
  Start(...args: rt.Keywords<{ milliseconds?: number }, ['milliseconds']>): void;
  /** In milliseconds, without the pauses.
   * @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html#a74283b2bb0c5324e1e20dd43cf4543eb */
  Time(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html#a1985f460371182f42fade6692742a08e */
  TimeInMicro(): number;
}

/** Tells whether the program is running already, by a lock that it holds while it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html */
export declare class SingleInstanceChecker extends rt.Wrapper {
  private readonly $SingleInstanceChecker;
  /** Tells whether the program is running already, by a lock that it holds while it lives. Keep it in a field, since the lock goes when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html#ab5a56ad3ace10afc97d1c1608e40ef0c */
  constructor();
  /** Tells whether the program is running already, by a lock that it holds while it lives. Keep it in a field, since the lock goes when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html#a2abaea6e42eb24d9175a9f23d10aeed7 */
  constructor(name: string, path?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Tells whether the program is running already, by a lock that it holds while it lives. Keep it in a field, since the lock goes when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html#a2abaea6e42eb24d9175a9f23d10aeed7 */
  constructor(...args: rt.KeywordsAnywhere<{ name: string; path?: string }, ['name', 'path']>);
  /** Throws if it has a lock already.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html#aa69725041ea6c0479f65f6b468a42f1e */
  Create(name: string, path?: string): boolean;
  /** Throws if it has a lock already.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html#aa69725041ea6c0479f65f6b468a42f1e */
  Create(...args: rt.Keywords<{ name: string; path?: string }, ['name', 'path']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { name: string; path?: string }, ['name', 'path']>): boolean;
  /** Throws if it has a lock already.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html#a3cfc2177b3271480415c138e2edb5833 */
  CreateDefault(): boolean;
  /** As things stood when the checker was made.
   * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html#a90869872d5a1468dd2f56ee20a46d9ed */
  IsAnotherRunning(): boolean;
}

/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga1578f71b8d8d262a8887b5eeb1e3ba96 */
export declare function CheckOsVersion(majorVsn: number, minorVsn?: number, microVsn?: number): boolean;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga1578f71b8d8d262a8887b5eeb1e3ba96 */
export declare function CheckOsVersion(...args: rt.Keywords<{ majorVsn: number; minorVsn?: number; microVsn?: number }, ['majorVsn', 'minorVsn', 'microVsn']>): boolean;
export declare function CheckOsVersion(...none: never): boolean;
export declare function CheckOsVersion(...none: never): boolean;
export declare function CheckOsVersion<A extends unknown[]>(...args: rt.Explained<A, { majorVsn: number; minorVsn?: number; microVsn?: number }, ['majorVsn', 'minorVsn', 'microVsn']>): boolean;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga89d84f575fabf9f9a58381e0f3859044 */
export declare function GetCpuArchitectureName(): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga072c63d761e79fbb3f1df871dbc3a1f9 */
export declare function GetNativeCpuArchitectureName(): string;
/** As `os.homedir()` does. It needs no App.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#gae426408d7b659be4db51cc8296af5e7a */
export declare function GetHomeDir(): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga25dd53a4a5aab23305b8e4e9c5ff730b */
export declare function GetHostName(): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__version.html#ga362595d425b3ff956744bcea8e72b374 */
export declare function GetLibraryVersionInfo(): wx.VersionInfo;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga2404d9ca32701ddb2a34af00e81446b4 */
export declare function GetOsDescription(): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__procctrl.html#gab50b6a7e83f7a59d4c1d08d52505f8c6 */
export declare function GetProcessId(): number;
/** The standard label of an id such as `wx.ID_SAVE`, by default with its `&`.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gafe92f9f590110183182e5b65433ad2a2 */
export declare function GetStockLabel(id: number, flags?: number): string;
/** The standard label of an id such as `wx.ID_SAVE`, by default with its `&`.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#gafe92f9f590110183182e5b65433ad2a2 */
export declare function GetStockLabel(...args: rt.Keywords<{ id: number; flags?: number }, ['id', 'flags']>): string;
export declare function GetStockLabel(...none: never): string;
export declare function GetStockLabel(...none: never): string;
export declare function GetStockLabel<A extends unknown[]>(...args: rt.Explained<A, { id: number; flags?: number }, ['id', 'flags']>): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga18db911e93361ebd5bbfb0d5136ddf5b */
export declare function GetUserHome(user?: string): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga18db911e93361ebd5bbfb0d5136ddf5b */
export declare function GetUserHome(...args: rt.Keywords<{ user?: string }, ['user']>): string;
/** The login name, not a number; `GetUserName` is the full name.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#gab1ebfcd4741550d6f7aa6f8a8952f4f3 */
export declare function GetUserId(): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga37cb8272601e8c81e2ee53ee50e64a8e */
export declare function GetUserName(): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga56083f0f3875e40b13aa6094e283584e */
export declare function IsPlatform64Bit(): boolean;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#gaccf71bf91abcb6469e6b812acf40bd38 */
export declare function IsPlatformLittleEndian(): boolean;
/** Local time as text, such as `Mon Jan  1 12:00:00 2024`; `DateTime.Now` gives an object.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__time.html#ga6c406d666359a8c34ef4a35277e5ea83 */
export declare function Now(): string;
/** Drops the `&` marks, and the shortcut after a tab.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga1513748c5eb0df0de6103c5105a18d55 */
export declare function StripMenuCodes(str: string, flags?: number): string;
/** Drops the `&` marks, and the shortcut after a tab.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga1513748c5eb0df0de6103c5105a18d55 */
export declare function StripMenuCodes(...args: rt.Keywords<{ str: string; flags?: number }, ['str', 'flags']>): string;
export declare function StripMenuCodes(...none: never): string;
export declare function StripMenuCodes(...none: never): string;
export declare function StripMenuCodes<A extends unknown[]>(...args: rt.Explained<A, { str: string; flags?: number }, ['str', 'flags']>): string;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga5c3705ca3d228c51155fcf22404b739c */
export declare function FindMenuItemId(frame: wx.Frame, menuString: string, itemString: string): number;
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga5c3705ca3d228c51155fcf22404b739c */
export declare function FindMenuItemId(...args: rt.Keywords<{ frame: wx.Frame; menuString: string; itemString: string }, ['frame', 'menuString', 'itemString']>): number;
export declare function FindMenuItemId(...none: never): number;
export declare function FindMenuItemId(...none: never): number;
export declare function FindMenuItemId<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; menuString: string; itemString: string }, ['frame', 'menuString', 'itemString']>): number;
/** Gives `[system, major, minor]`; on Linux the numbers are the kernel's.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__networkuseros.html#ga46ce8b844446a6cfcff8dde6122d7932 */
export declare function GetOsVersion(): [wx.OperatingSystemId, number, number];
/** @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__procctrl.html#ga3770f7ff142dab558f10ae354350874d */
export declare function Exit(): void;
/** Returns at once; true does not mean that the document has opened.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga04038d4c78e4c111d018b8f82b2d66c3 */
export declare function LaunchDefaultApplication(document: string, flags?: number): boolean;
/** Returns at once; true does not mean that the document has opened.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga04038d4c78e4c111d018b8f82b2d66c3 */
export declare function LaunchDefaultApplication(...args: rt.Keywords<{ document: string; flags?: number }, ['document', 'flags']>): boolean;
export declare function LaunchDefaultApplication(...none: never): boolean;
export declare function LaunchDefaultApplication(...none: never): boolean;
export declare function LaunchDefaultApplication<A extends unknown[]>(...args: rt.Explained<A, { document: string; flags?: number }, ['document', 'flags']>): boolean;
/** Returns at once. An address without a scheme is a file if there is one of that name, and else a web site.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga3ff36fe489da2a779248b56f283615ca */
export declare function LaunchDefaultBrowser(url: string, flags?: number): boolean;
/** Returns at once. An address without a scheme is a file if there is one of that name, and else a web site.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__misc.html#ga3ff36fe489da2a779248b56f283615ca */
export declare function LaunchDefaultBrowser(...args: rt.Keywords<{ url: string; flags?: number }, ['url', 'flags']>): boolean;
export declare function LaunchDefaultBrowser(...none: never): boolean;
export declare function LaunchDefaultBrowser(...none: never): boolean;
export declare function LaunchDefaultBrowser<A extends unknown[]>(...args: rt.Explained<A, { url: string; flags?: number }, ['url', 'flags']>): boolean;
/** A new array of every frame and dialog, hidden ones too.
 * @see https://docs.wxwidgets.org/3.2/classwx_top_level_window.html */
export declare function GetTopLevelWindows(): (wx.Window)[];
/** The first match in `parent`, or without one in every top-level window. Null if there is none.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a87d7bf445768e9d90c30e2fe644062e6 */
export declare function FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
/** The first match in `parent`, or without one in every top-level window. Null if there is none.
 * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a87d7bf445768e9d90c30e2fe644062e6 */
export declare function FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
export declare function FindWindowById(...none: never): wx.Window | null;
export declare function FindWindowById(...none: never): wx.Window | null;
export declare function FindWindowById<A extends unknown[]>(...args: rt.Explained<A, { id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
/** Works only on macOS, and throws NotImplementedError elsewhere.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour.html */
export declare function MacThemeColour(themeBrushID: number): rt.Colour;
/** Works only on macOS, and throws NotImplementedError elsewhere.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour.html */
export declare function MacThemeColour(...args: rt.Keywords<{ themeBrushID: number }, ['themeBrushID']>): rt.Colour;
/** @see https://docs.wxwidgets.org/3.2/group__group__class__cfg.html#ga9b959e9faf597ee217872770ec78d560 */
export declare function IsRunningUnderWine(): boolean;
