// Generated from swig/interfaces/core/platform.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';

const m = rt.linkTable(106);
const { numbers: n, strings: s } = rt.constants('platform');

export enum OperatingSystemId {
  OS_UNKNOWN = n[0]!,
  OS_MAC_OS = n[1]!,
  OS_MAC_OSX_DARWIN = n[2]!,
  OS_MAC = n[3]!,
  OS_WINDOWS_NT = n[4]!,
  OS_WINDOWS = n[5]!,
  OS_UNIX_LINUX = n[6]!,
  OS_UNIX_FREEBSD = n[7]!,
  OS_UNIX_OPENBSD = n[8]!,
  OS_UNIX_NETBSD = n[9]!,
  OS_UNIX_SOLARIS = n[10]!,
  OS_UNIX_AIX = n[11]!,
  OS_UNIX_HPUX = n[12]!,
  OS_UNIX = n[13]!,
}
export const OS_UNKNOWN = OperatingSystemId.OS_UNKNOWN;
export const OS_MAC_OS = OperatingSystemId.OS_MAC_OS;
export const OS_MAC_OSX_DARWIN = OperatingSystemId.OS_MAC_OSX_DARWIN;
export const OS_MAC = OperatingSystemId.OS_MAC;
export const OS_WINDOWS_NT = OperatingSystemId.OS_WINDOWS_NT;
export const OS_WINDOWS = OperatingSystemId.OS_WINDOWS;
export const OS_UNIX_LINUX = OperatingSystemId.OS_UNIX_LINUX;
export const OS_UNIX_FREEBSD = OperatingSystemId.OS_UNIX_FREEBSD;
export const OS_UNIX_OPENBSD = OperatingSystemId.OS_UNIX_OPENBSD;
export const OS_UNIX_NETBSD = OperatingSystemId.OS_UNIX_NETBSD;
export const OS_UNIX_SOLARIS = OperatingSystemId.OS_UNIX_SOLARIS;
export const OS_UNIX_AIX = OperatingSystemId.OS_UNIX_AIX;
export const OS_UNIX_HPUX = OperatingSystemId.OS_UNIX_HPUX;
export const OS_UNIX = OperatingSystemId.OS_UNIX;
export enum PortId {
  PORT_UNKNOWN = n[14]!,
  PORT_BASE = n[15]!,
  PORT_MSW = n[16]!,
  PORT_MOTIF = n[17]!,
  PORT_GTK = n[18]!,
  PORT_DFB = n[19]!,
  PORT_X11 = n[20]!,
  PORT_MAC = n[21]!,
  PORT_COCOA = n[22]!,
  PORT_QT = n[23]!,
}
export const PORT_UNKNOWN = PortId.PORT_UNKNOWN;
export const PORT_BASE = PortId.PORT_BASE;
export const PORT_MSW = PortId.PORT_MSW;
export const PORT_MOTIF = PortId.PORT_MOTIF;
export const PORT_GTK = PortId.PORT_GTK;
export const PORT_DFB = PortId.PORT_DFB;
export const PORT_X11 = PortId.PORT_X11;
export const PORT_MAC = PortId.PORT_MAC;
export const PORT_COCOA = PortId.PORT_COCOA;
export const PORT_QT = PortId.PORT_QT;
export enum Bitness {
  BITNESS_INVALID = n[24]!,
  BITNESS_32 = n[25]!,
  BITNESS_64 = n[26]!,
  BITNESS_MAX = n[27]!,
}
export const BITNESS_INVALID = Bitness.BITNESS_INVALID;
export const BITNESS_32 = Bitness.BITNESS_32;
export const BITNESS_64 = Bitness.BITNESS_64;
export const BITNESS_MAX = Bitness.BITNESS_MAX;
export enum Architecture {
  ARCH_INVALID = n[28]!,
  ARCH_32 = n[29]!,
  ARCH_64 = n[30]!,
  ARCH_MAX = n[31]!,
}
export const ARCH_INVALID = Architecture.ARCH_INVALID;
export const ARCH_32 = Architecture.ARCH_32;
export const ARCH_64 = Architecture.ARCH_64;
export const ARCH_MAX = Architecture.ARCH_MAX;
export enum Endianness {
  ENDIAN_INVALID = n[32]!,
  ENDIAN_BIG = n[33]!,
  ENDIAN_LITTLE = n[34]!,
  ENDIAN_PDP = n[35]!,
  ENDIAN_MAX = n[36]!,
}
export const ENDIAN_INVALID = Endianness.ENDIAN_INVALID;
export const ENDIAN_BIG = Endianness.ENDIAN_BIG;
export const ENDIAN_LITTLE = Endianness.ENDIAN_LITTLE;
export const ENDIAN_PDP = Endianness.ENDIAN_PDP;
export const ENDIAN_MAX = Endianness.ENDIAN_MAX;
export enum StockLabelQueryFlag {
  STOCK_NOFLAGS = n[37]!,
  STOCK_WITH_MNEMONIC = n[38]!,
  STOCK_WITH_ACCELERATOR = n[39]!,
  STOCK_WITHOUT_ELLIPSIS = n[40]!,
  STOCK_FOR_BUTTON = n[41]!,
}
export const STOCK_NOFLAGS = StockLabelQueryFlag.STOCK_NOFLAGS;
export const STOCK_WITH_MNEMONIC = StockLabelQueryFlag.STOCK_WITH_MNEMONIC;
export const STOCK_WITH_ACCELERATOR = StockLabelQueryFlag.STOCK_WITH_ACCELERATOR;
export const STOCK_WITHOUT_ELLIPSIS = StockLabelQueryFlag.STOCK_WITHOUT_ELLIPSIS;
export const STOCK_FOR_BUTTON = StockLabelQueryFlag.STOCK_FOR_BUTTON;
export const Strip_Mnemonics: number = n[42]!;
export const Strip_Accel: number = n[43]!;
export const Strip_CJKMnemonics: number = n[44]!;
export const Strip_All: number = n[45]!;
export const Strip_Menu: number = n[46]!;
export const USE_ACCESSIBILITY: number = n[47]!;
export const USE_FSWATCHER: number = n[48]!;
export const USE_UIACTIONSIMULATOR: number = n[49]!;
export const wxWidgets_version: string = s[0]!;

/** The name and release of a Linux distribution.
 * @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html */
export class LinuxDistributionInfo extends rt.Wrapper {
  declare private readonly $LinuxDistributionInfo: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of LinuxDistributionInfo.
  Equals(other: wx.LinuxDistributionInfo | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.LinuxDistributionInfo | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'LinuxDistributionInfo.Equals', ['bool other:LinuxDistributionInfo?'], { headless: true })(this, a); }
  get Id(): string { return (m[1] ? m[1](this, []) : rt.link(m, 1, 'LinuxDistributionInfo.Id', ['string'], { headless: true })(this, [])) as string; }
  set Id(value: string) { m[2] ? m[2](this, [value]) : rt.link(m, 2, 'LinuxDistributionInfo.Id=', ['void value:string'], { headless: true })(this, [value]); }
  get Release(): string { return (m[3] ? m[3](this, []) : rt.link(m, 3, 'LinuxDistributionInfo.Release', ['string'], { headless: true })(this, [])) as string; }
  set Release(value: string) { m[4] ? m[4](this, [value]) : rt.link(m, 4, 'LinuxDistributionInfo.Release=', ['void value:string'], { headless: true })(this, [value]); }
  get CodeName(): string { return (m[5] ? m[5](this, []) : rt.link(m, 5, 'LinuxDistributionInfo.CodeName', ['string'], { headless: true })(this, [])) as string; }
  set CodeName(value: string) { m[6] ? m[6](this, [value]) : rt.link(m, 6, 'LinuxDistributionInfo.CodeName=', ['void value:string'], { headless: true })(this, [value]); }
  get Description(): string { return (m[7] ? m[7](this, []) : rt.link(m, 7, 'LinuxDistributionInfo.Description', ['string'], { headless: true })(this, [])) as string; }
  set Description(value: string) { m[8] ? m[8](this, [value]) : rt.link(m, 8, 'LinuxDistributionInfo.Description=', ['void value:string'], { headless: true })(this, [value]); }
}
rt.define(LinuxDistributionInfo, 'LinuxDistributionInfo', () => ({ headless: true, constructors: [], virtuals: [] }));

/** The operating system, processor and toolkit that the program runs on.
 * @see https://docs.wxwidgets.org/3.2/classwx_platform_info.html */
export class PlatformInformation extends rt.Wrapper {
  declare private readonly $PlatformInformation: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Get(): wx.PlatformInformation;
  static Get(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PlatformInformation.Get', ['PlatformInformation'], { static: true, headless: true })(this, a); }
  static GetArch(arch: string): wx.Architecture;
  static GetArch(...args: rt.Keywords<{ arch: string }, ['arch']>): wx.Architecture;
  static GetArch(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PlatformInformation.GetArch', ['int arch:string'], { static: true, headless: true })(this, a); }
  static GetOperatingSystemDirectory(): string;
  static GetOperatingSystemDirectory(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PlatformInformation.GetOperatingSystemDirectory', ['string'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of PlatformInformation.
  CheckOSVersion(major: number, minor: number, micro?: number): boolean;
  CheckOSVersion(...args: rt.Keywords<{ major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckOSVersion(...none: never): boolean;
  CheckOSVersion(...none: never): boolean;
  CheckOSVersion<A extends unknown[]>(...args: rt.Explained<A, { major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckOSVersion(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PlatformInformation.CheckOSVersion', ['bool major:int minor:int micro=int'], { headless: true })(this, a); }
  CheckToolkitVersion(major: number, minor: number, micro?: number): boolean;
  CheckToolkitVersion(...args: rt.Keywords<{ major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckToolkitVersion(...none: never): boolean;
  CheckToolkitVersion(...none: never): boolean;
  CheckToolkitVersion<A extends unknown[]>(...args: rt.Explained<A, { major: number; minor: number; micro?: number }, ['major', 'minor', 'micro']>): boolean;
  CheckToolkitVersion(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PlatformInformation.CheckToolkitVersion', ['bool major:int minor:int micro=int'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PlatformInformation.IsOk', ['bool'], { headless: true })(this, a); }
  IsUsingUniversalWidgets(): boolean;
  IsUsingUniversalWidgets(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PlatformInformation.IsUsingUniversalWidgets', ['bool'], { headless: true })(this, a); }
  GetLinuxDistributionInfo(): wx.LinuxDistributionInfo;
  GetLinuxDistributionInfo(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PlatformInformation.GetLinuxDistributionInfo', ['LinuxDistributionInfo'], { headless: true })(this, a); }
  GetArchitecture(): wx.Architecture;
  GetArchitecture(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'PlatformInformation.GetArchitecture', ['int'], { headless: true })(this, a); }
  GetBitness(): wx.Bitness;
  GetBitness(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'PlatformInformation.GetBitness', ['int'], { headless: true })(this, a); }
  GetEndianness(): wx.Endianness;
  GetEndianness(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'PlatformInformation.GetEndianness', ['int'], { headless: true })(this, a); }
  GetOperatingSystemId(): wx.OperatingSystemId;
  GetOperatingSystemId(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'PlatformInformation.GetOperatingSystemId', ['int'], { headless: true })(this, a); }
  GetPortId(): wx.PortId;
  GetPortId(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'PlatformInformation.GetPortId', ['int'], { headless: true })(this, a); }
  GetArchName(): string;
  GetArchName(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'PlatformInformation.GetArchName', ['string'], { headless: true })(this, a); }
  GetBitnessName(): string;
  GetBitnessName(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'PlatformInformation.GetBitnessName', ['string'], { headless: true })(this, a); }
  GetCpuArchitectureName(): string;
  GetCpuArchitectureName(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'PlatformInformation.GetCpuArchitectureName', ['string'], { headless: true })(this, a); }
  GetDesktopEnvironment(): string;
  GetDesktopEnvironment(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'PlatformInformation.GetDesktopEnvironment', ['string'], { headless: true })(this, a); }
  GetEndiannessName(): string;
  GetEndiannessName(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'PlatformInformation.GetEndiannessName', ['string'], { headless: true })(this, a); }
  GetNativeCpuArchitectureName(): string;
  GetNativeCpuArchitectureName(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'PlatformInformation.GetNativeCpuArchitectureName', ['string'], { headless: true })(this, a); }
  GetOperatingSystemDescription(): string;
  GetOperatingSystemDescription(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PlatformInformation.GetOperatingSystemDescription', ['string'], { headless: true })(this, a); }
  GetOperatingSystemFamilyName(): string;
  GetOperatingSystemFamilyName(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PlatformInformation.GetOperatingSystemFamilyName', ['string'], { headless: true })(this, a); }
  GetOperatingSystemIdName(): string;
  GetOperatingSystemIdName(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'PlatformInformation.GetOperatingSystemIdName', ['string'], { headless: true })(this, a); }
  GetPortIdName(): string;
  GetPortIdName(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'PlatformInformation.GetPortIdName', ['string'], { headless: true })(this, a); }
  GetPortIdShortName(): string;
  GetPortIdShortName(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PlatformInformation.GetPortIdShortName', ['string'], { headless: true })(this, a); }
  GetOSMajorVersion(): number;
  GetOSMajorVersion(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PlatformInformation.GetOSMajorVersion', ['int'], { headless: true })(this, a); }
  GetOSMinorVersion(): number;
  GetOSMinorVersion(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PlatformInformation.GetOSMinorVersion', ['int'], { headless: true })(this, a); }
  GetOSMicroVersion(): number;
  GetOSMicroVersion(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PlatformInformation.GetOSMicroVersion', ['int'], { headless: true })(this, a); }
  GetToolkitMajorVersion(): number;
  GetToolkitMajorVersion(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PlatformInformation.GetToolkitMajorVersion', ['int'], { headless: true })(this, a); }
  GetToolkitMinorVersion(): number;
  GetToolkitMinorVersion(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PlatformInformation.GetToolkitMinorVersion', ['int'], { headless: true })(this, a); }
  GetToolkitMicroVersion(): number;
  GetToolkitMicroVersion(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PlatformInformation.GetToolkitMicroVersion', ['int'], { headless: true })(this, a); }
  Equals(other: wx.PlatformInformation | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.PlatformInformation | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PlatformInformation.Equals', ['bool other:PlatformInformation?'], { headless: true })(this, a); }
  get ArchName(): string { return this.GetArchName(); }
  get Architecture(): wx.Architecture { return this.GetArchitecture(); }
  get Bitness(): wx.Bitness { return this.GetBitness(); }
  get BitnessName(): string { return this.GetBitnessName(); }
  get CpuArchitectureName(): string { return this.GetCpuArchitectureName(); }
  get DesktopEnvironment(): string { return this.GetDesktopEnvironment(); }
  get Endianness(): wx.Endianness { return this.GetEndianness(); }
  get EndiannessName(): string { return this.GetEndiannessName(); }
  get LinuxDistributionInfo(): wx.LinuxDistributionInfo { return this.GetLinuxDistributionInfo(); }
  get NativeCpuArchitectureName(): string { return this.GetNativeCpuArchitectureName(); }
  get OSMajorVersion(): number { return this.GetOSMajorVersion(); }
  get OSMicroVersion(): number { return this.GetOSMicroVersion(); }
  get OSMinorVersion(): number { return this.GetOSMinorVersion(); }
  get OperatingSystemDescription(): string { return this.GetOperatingSystemDescription(); }
  get OperatingSystemFamilyName(): string { return this.GetOperatingSystemFamilyName(); }
  get OperatingSystemId(): wx.OperatingSystemId { return this.GetOperatingSystemId(); }
  get OperatingSystemIdName(): string { return this.GetOperatingSystemIdName(); }
  get PortId(): wx.PortId { return this.GetPortId(); }
  get PortIdName(): string { return this.GetPortIdName(); }
  get PortIdShortName(): string { return this.GetPortIdShortName(); }
  get ToolkitMajorVersion(): number { return this.GetToolkitMajorVersion(); }
  get ToolkitMicroVersion(): number { return this.GetToolkitMicroVersion(); }
  get ToolkitMinorVersion(): number { return this.GetToolkitMinorVersion(); }
}
rt.define(PlatformInformation, 'PlatformInformation', () => ({ headless: true, constructors: ['void'], virtuals: [] }));
export interface PlatformInformation {
  Get(): wx.PlatformInformation;
  GetArch(arch: string): wx.Architecture;
  GetArch(...args: rt.Keywords<{ arch: string }, ['arch']>): wx.Architecture;
  GetOperatingSystemDirectory(): string;
}

/** A library's name and version.
 * @see https://docs.wxwidgets.org/3.2/classwx_version_info.html */
export class VersionInfo extends rt.Wrapper {
  declare private readonly $VersionInfo: never;
  constructor(name?: string, major?: number, minor?: number, micro?: number, revision?: number, description?: string, copyright?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ name?: string; major?: number; minor?: number; micro?: number; revision?: number; description?: string; copyright?: string }, ['name', 'major', 'minor', 'micro', 'revision', 'description', 'copyright']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of VersionInfo.
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'VersionInfo.GetName', ['string'], { headless: true })(this, a); }
  GetMajor(): number;
  GetMajor(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'VersionInfo.GetMajor', ['int'], { headless: true })(this, a); }
  GetMinor(): number;
  GetMinor(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'VersionInfo.GetMinor', ['int'], { headless: true })(this, a); }
  GetMicro(): number;
  GetMicro(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'VersionInfo.GetMicro', ['int'], { headless: true })(this, a); }
  GetRevision(): number;
  GetRevision(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'VersionInfo.GetRevision', ['int'], { headless: true })(this, a); }
  ToString(): string;
  ToString(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'VersionInfo.ToString', ['string'], { headless: true })(this, a); }
  GetVersionString(): string;
  GetVersionString(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'VersionInfo.GetVersionString', ['string'], { headless: true })(this, a); }
  HasDescription(): boolean;
  HasDescription(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'VersionInfo.HasDescription', ['bool'], { headless: true })(this, a); }
  GetDescription(): string;
  GetDescription(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'VersionInfo.GetDescription', ['string'], { headless: true })(this, a); }
  HasCopyright(): boolean;
  HasCopyright(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'VersionInfo.HasCopyright', ['bool'], { headless: true })(this, a); }
  GetCopyright(): string;
  GetCopyright(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'VersionInfo.GetCopyright', ['string'], { headless: true })(this, a); }
  get Copyright(): string { return this.GetCopyright(); }
  get Description(): string { return this.GetDescription(); }
  get Major(): number { return this.GetMajor(); }
  get Micro(): number { return this.GetMicro(); }
  get Minor(): number { return this.GetMinor(); }
  get Name(): string { return this.GetName(); }
  get Revision(): number { return this.GetRevision(); }
  get VersionString(): string { return this.GetVersionString(); }
}
rt.define(VersionInfo, 'VersionInfo', () => ({ headless: true, constructors: ['void name=string major=int minor=int micro=int revision=int description=string copyright=string'], virtuals: [] }));

/** The folders in which the platform expects an application's files.
 * @see https://docs.wxwidgets.org/3.2/classwx_standard_paths.html */
export class StandardPaths extends rt.Wrapper {
  declare private readonly $StandardPaths: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Get(): wx.StandardPaths;
  static Get(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'StandardPaths.Get', ['StandardPaths'], { static: true, headless: true })(this, a); }
  /** Has an effect only on Windows. */
  static MSWGetShellDir(csidl: number): string;
  /** Has an effect only on Windows. */
  static MSWGetShellDir(...args: rt.Keywords<{ csidl: number }, ['csidl']>): string;
  static MSWGetShellDir(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'StandardPaths.MSWGetShellDir', ['string csidl:int'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of StandardPaths.
  GetAppDocumentsDir(): string;
  GetAppDocumentsDir(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'StandardPaths.GetAppDocumentsDir', ['string'], { headless: true })(this, a); }
  GetConfigDir(): string;
  GetConfigDir(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'StandardPaths.GetConfigDir', ['string'], { headless: true })(this, a); }
  GetDataDir(): string;
  GetDataDir(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'StandardPaths.GetDataDir', ['string'], { headless: true })(this, a); }
  GetDocumentsDir(): string;
  GetDocumentsDir(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'StandardPaths.GetDocumentsDir', ['string'], { headless: true })(this, a); }
  GetExecutablePath(): string;
  GetExecutablePath(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'StandardPaths.GetExecutablePath', ['string'], { headless: true })(this, a); }
  GetInstallPrefix(): string;
  GetInstallPrefix(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'StandardPaths.GetInstallPrefix', ['string'], { headless: true })(this, a); }
  GetLocalDataDir(): string;
  GetLocalDataDir(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'StandardPaths.GetLocalDataDir', ['string'], { headless: true })(this, a); }
  GetLocalizedResourcesDir(lang: string, category?: wx.StandardPaths.ResourceCat): string;
  GetLocalizedResourcesDir(...args: rt.Keywords<{ lang: string; category?: wx.StandardPaths.ResourceCat }, ['lang', 'category']>): string;
  GetLocalizedResourcesDir(...none: never): string;
  GetLocalizedResourcesDir(...none: never): string;
  GetLocalizedResourcesDir<A extends unknown[]>(...args: rt.Explained<A, { lang: string; category?: wx.StandardPaths.ResourceCat }, ['lang', 'category']>): string;
  GetLocalizedResourcesDir(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'StandardPaths.GetLocalizedResourcesDir', ['string lang:string category=int'], { headless: true })(this, a); }
  GetPluginsDir(): string;
  GetPluginsDir(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'StandardPaths.GetPluginsDir', ['string'], { headless: true })(this, a); }
  GetResourcesDir(): string;
  GetResourcesDir(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'StandardPaths.GetResourcesDir', ['string'], { headless: true })(this, a); }
  GetTempDir(): string;
  GetTempDir(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'StandardPaths.GetTempDir', ['string'], { headless: true })(this, a); }
  GetUserConfigDir(): string;
  GetUserConfigDir(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'StandardPaths.GetUserConfigDir', ['string'], { headless: true })(this, a); }
  GetUserDataDir(): string;
  GetUserDataDir(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'StandardPaths.GetUserDataDir', ['string'], { headless: true })(this, a); }
  GetUserDir(userDir: wx.StandardPaths.Dir): string;
  GetUserDir(...args: rt.Keywords<{ userDir: wx.StandardPaths.Dir }, ['userDir']>): string;
  GetUserDir(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'StandardPaths.GetUserDir', ['string userDir:int'], { headless: true })(this, a); }
  GetUserLocalDataDir(): string;
  GetUserLocalDataDir(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'StandardPaths.GetUserLocalDataDir', ['string'], { headless: true })(this, a); }
  SetInstallPrefix(prefix: string): void;
  SetInstallPrefix(...args: rt.Keywords<{ prefix: string }, ['prefix']>): void;
  SetInstallPrefix(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'StandardPaths.SetInstallPrefix', ['void prefix:string'], { headless: true })(this, a); }
  UseAppInfo(info: number): void;
  UseAppInfo(...args: rt.Keywords<{ info: number }, ['info']>): void;
  UseAppInfo(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'StandardPaths.UseAppInfo', ['void info:int'], { headless: true })(this, a); }
  SetFileLayout(layout: wx.StandardPaths.FileLayout): void;
  SetFileLayout(...args: rt.Keywords<{ layout: wx.StandardPaths.FileLayout }, ['layout']>): void;
  SetFileLayout(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'StandardPaths.SetFileLayout', ['void layout:int'], { headless: true })(this, a); }
  GetFileLayout(): number;
  GetFileLayout(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'StandardPaths.GetFileLayout', ['int'], { headless: true })(this, a); }
  MakeConfigFileName(basename: string, conv?: wx.StandardPaths.ConfigFileConv): string;
  MakeConfigFileName(...args: rt.Keywords<{ basename: string; conv?: wx.StandardPaths.ConfigFileConv }, ['basename', 'conv']>): string;
  MakeConfigFileName(...none: never): string;
  MakeConfigFileName(...none: never): string;
  MakeConfigFileName<A extends unknown[]>(...args: rt.Explained<A, { basename: string; conv?: wx.StandardPaths.ConfigFileConv }, ['basename', 'conv']>): string;
  MakeConfigFileName(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'StandardPaths.MakeConfigFileName', ['string basename:string conv=int'], { headless: true })(this, a); }
  get AppDocumentsDir(): string { return this.GetAppDocumentsDir(); }
  get ConfigDir(): string { return this.GetConfigDir(); }
  get DataDir(): string { return this.GetDataDir(); }
  get DocumentsDir(): string { return this.GetDocumentsDir(); }
  get ExecutablePath(): string { return this.GetExecutablePath(); }
  get InstallPrefix(): string { return this.GetInstallPrefix(); }
  set InstallPrefix(value: string) { this.SetInstallPrefix(value as never); }
  get LocalDataDir(): string { return this.GetLocalDataDir(); }
  get PluginsDir(): string { return this.GetPluginsDir(); }
  get ResourcesDir(): string { return this.GetResourcesDir(); }
  get TempDir(): string { return this.GetTempDir(); }
  get UserConfigDir(): string { return this.GetUserConfigDir(); }
  get UserDataDir(): string { return this.GetUserDataDir(); }
  get UserLocalDataDir(): string { return this.GetUserLocalDataDir(); }
}
rt.define(StandardPaths, 'StandardPaths', () => ({ headless: true, constructors: [], virtuals: [] }));
export interface StandardPaths {
  Get(): wx.StandardPaths;
  /** Has an effect only on Windows. */
  MSWGetShellDir(csidl: number): string;
  /** Has an effect only on Windows. */
  MSWGetShellDir(...args: rt.Keywords<{ csidl: number }, ['csidl']>): string;
}
export namespace StandardPaths {
  export enum ResourceCat {
    ResourceCat_None = n[50]!,
    ResourceCat_Messages = n[51]!,
  }
  export const ResourceCat_None = ResourceCat.ResourceCat_None;
  export const ResourceCat_Messages = ResourceCat.ResourceCat_Messages;
  export enum Dir {
    Dir_Cache = n[52]!,
    Dir_Documents = n[53]!,
    Dir_Desktop = n[54]!,
    Dir_Downloads = n[55]!,
    Dir_Music = n[56]!,
    Dir_Pictures = n[57]!,
    Dir_Videos = n[58]!,
  }
  export const Dir_Cache = Dir.Dir_Cache;
  export const Dir_Documents = Dir.Dir_Documents;
  export const Dir_Desktop = Dir.Dir_Desktop;
  export const Dir_Downloads = Dir.Dir_Downloads;
  export const Dir_Music = Dir.Dir_Music;
  export const Dir_Pictures = Dir.Dir_Pictures;
  export const Dir_Videos = Dir.Dir_Videos;
  export enum FileLayout {
    FileLayout_Classic = n[59]!,
    FileLayout_XDG = n[60]!,
  }
  export const FileLayout_Classic = FileLayout.FileLayout_Classic;
  export const FileLayout_XDG = FileLayout.FileLayout_XDG;
  export enum ConfigFileConv {
    ConfigFileConv_Dot = n[61]!,
    ConfigFileConv_Ext = n[62]!,
  }
  export const ConfigFileConv_Dot = ConfigFileConv.ConfigFileConv_Dot;
  export const ConfigFileConv_Ext = ConfigFileConv.ConfigFileConv_Ext;
  export const AppInfo_None: number = n[63]!;
  export const AppInfo_AppName: number = n[64]!;
  export const AppInfo_VendorName: number = n[65]!;
}

/** Measures time, and can be paused.
 * @see https://docs.wxwidgets.org/3.2/classwx_stop_watch.html */
export class StopWatch extends rt.Wrapper {
  declare private readonly $StopWatch: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of StopWatch.
  Pause(): void;
  Pause(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'StopWatch.Pause', ['void'], { headless: true })(this, a); }
  Resume(): void;
  Resume(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'StopWatch.Resume', ['void'], { headless: true })(this, a); }
  Start(milliseconds?: number): void;
  Start(...args: rt.Keywords<{ milliseconds?: number }, ['milliseconds']>): void;
  Start(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'StopWatch.Start', ['void milliseconds=long'], { headless: true })(this, a); }
  Time(): number;
  Time(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'StopWatch.Time', ['long'], { headless: true })(this, a); }
  TimeInMicro(): number;
  TimeInMicro(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'StopWatch.TimeInMicro', ['long'], { headless: true })(this, a); }
}
rt.define(StopWatch, 'StopWatch', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** Tells whether the program is running already, by a lock that it holds while it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_single_instance_checker.html */
export class SingleInstanceChecker extends rt.Wrapper {
  declare private readonly $SingleInstanceChecker: never;
  constructor();
  constructor(name: string, path?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ name: string; path?: string }, ['name', 'path']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SingleInstanceChecker.
  Create(name: string, path?: string): boolean;
  Create(...args: rt.Keywords<{ name: string; path?: string }, ['name', 'path']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { name: string; path?: string }, ['name', 'path']>): boolean;
  Create(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'SingleInstanceChecker.Create', ['bool name:string path=string'], { headless: true })(this, a); }
  CreateDefault(): boolean;
  CreateDefault(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'SingleInstanceChecker.CreateDefault', ['bool'], { headless: true })(this, a); }
  IsAnotherRunning(): boolean;
  IsAnotherRunning(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'SingleInstanceChecker.IsAnotherRunning', ['bool'], { headless: true })(this, a); }
}
rt.define(SingleInstanceChecker, 'SingleInstanceChecker', () => ({ headless: true, constructors: ['void', 'void name:string path=string'], virtuals: [] }));

export function CheckOsVersion(majorVsn: number, minorVsn?: number, microVsn?: number): boolean;
export function CheckOsVersion(...args: rt.Keywords<{ majorVsn: number; minorVsn?: number; microVsn?: number }, ['majorVsn', 'minorVsn', 'microVsn']>): boolean;
export function CheckOsVersion(...none: never): boolean;
export function CheckOsVersion(...none: never): boolean;
export function CheckOsVersion<A extends unknown[]>(...args: rt.Explained<A, { majorVsn: number; minorVsn?: number; microVsn?: number }, ['majorVsn', 'minorVsn', 'microVsn']>): boolean;
export function CheckOsVersion(...a: unknown[]): unknown { return m[81] ? m[81](null, a) : rt.link(m, 81, 'CheckOsVersion', ['bool majorVsn:int minorVsn=int microVsn=int'], { static: true, headless: true })(null, a); }
export function GetCpuArchitectureName(): string;
export function GetCpuArchitectureName(...a: unknown[]): unknown { return m[82] ? m[82](null, a) : rt.link(m, 82, 'GetCpuArchitectureName', ['string'], { static: true, headless: true })(null, a); }
export function GetNativeCpuArchitectureName(): string;
export function GetNativeCpuArchitectureName(...a: unknown[]): unknown { return m[83] ? m[83](null, a) : rt.link(m, 83, 'GetNativeCpuArchitectureName', ['string'], { static: true, headless: true })(null, a); }
export function GetHomeDir(): string;
export function GetHomeDir(...a: unknown[]): unknown { return m[84] ? m[84](null, a) : rt.link(m, 84, 'GetHomeDir', ['string'], { static: true, headless: true })(null, a); }
export function GetHostName(): string;
export function GetHostName(...a: unknown[]): unknown { return m[85] ? m[85](null, a) : rt.link(m, 85, 'GetHostName', ['string'], { static: true, headless: true })(null, a); }
export function GetLibraryVersionInfo(): wx.VersionInfo;
export function GetLibraryVersionInfo(...a: unknown[]): unknown { return m[86] ? m[86](null, a) : rt.link(m, 86, 'GetLibraryVersionInfo', ['VersionInfo'], { static: true, headless: true })(null, a); }
export function GetOsDescription(): string;
export function GetOsDescription(...a: unknown[]): unknown { return m[87] ? m[87](null, a) : rt.link(m, 87, 'GetOsDescription', ['string'], { static: true, headless: true })(null, a); }
export function GetProcessId(): number;
export function GetProcessId(...a: unknown[]): unknown { return m[88] ? m[88](null, a) : rt.link(m, 88, 'GetProcessId', ['ulong'], { static: true, headless: true })(null, a); }
export function GetStockLabel(id: number, flags?: number): string;
export function GetStockLabel(...args: rt.Keywords<{ id: number; flags?: number }, ['id', 'flags']>): string;
export function GetStockLabel(...none: never): string;
export function GetStockLabel(...none: never): string;
export function GetStockLabel<A extends unknown[]>(...args: rt.Explained<A, { id: number; flags?: number }, ['id', 'flags']>): string;
export function GetStockLabel(...a: unknown[]): unknown { return m[89] ? m[89](null, a) : rt.link(m, 89, 'GetStockLabel', ['string id:int flags=long'], { static: true, headless: true })(null, a); }
export function GetUserHome(user?: string): string;
export function GetUserHome(...args: rt.Keywords<{ user?: string }, ['user']>): string;
export function GetUserHome(...a: unknown[]): unknown { return m[90] ? m[90](null, a) : rt.link(m, 90, 'GetUserHome', ['string user=string'], { static: true, headless: true })(null, a); }
export function GetUserId(): string;
export function GetUserId(...a: unknown[]): unknown { return m[91] ? m[91](null, a) : rt.link(m, 91, 'GetUserId', ['string'], { static: true, headless: true })(null, a); }
export function GetUserName(): string;
export function GetUserName(...a: unknown[]): unknown { return m[92] ? m[92](null, a) : rt.link(m, 92, 'GetUserName', ['string'], { static: true, headless: true })(null, a); }
export function IsPlatform64Bit(): boolean;
export function IsPlatform64Bit(...a: unknown[]): unknown { return m[93] ? m[93](null, a) : rt.link(m, 93, 'IsPlatform64Bit', ['bool'], { static: true, headless: true })(null, a); }
export function IsPlatformLittleEndian(): boolean;
export function IsPlatformLittleEndian(...a: unknown[]): unknown { return m[94] ? m[94](null, a) : rt.link(m, 94, 'IsPlatformLittleEndian', ['bool'], { static: true, headless: true })(null, a); }
export function Now(): string;
export function Now(...a: unknown[]): unknown { return m[95] ? m[95](null, a) : rt.link(m, 95, 'Now', ['string'], { static: true, headless: true })(null, a); }
export function StripMenuCodes(str: string, flags?: number): string;
export function StripMenuCodes(...args: rt.Keywords<{ str: string; flags?: number }, ['str', 'flags']>): string;
export function StripMenuCodes(...none: never): string;
export function StripMenuCodes(...none: never): string;
export function StripMenuCodes<A extends unknown[]>(...args: rt.Explained<A, { str: string; flags?: number }, ['str', 'flags']>): string;
export function StripMenuCodes(...a: unknown[]): unknown { return m[96] ? m[96](null, a) : rt.link(m, 96, 'StripMenuCodes', ['string str:anyString flags=int'], { static: true, headless: true })(null, a); }
export function FindMenuItemId(frame: wx.Frame, menuString: string, itemString: string): number;
export function FindMenuItemId(...args: rt.Keywords<{ frame: wx.Frame; menuString: string; itemString: string }, ['frame', 'menuString', 'itemString']>): number;
export function FindMenuItemId(...none: never): number;
export function FindMenuItemId(...none: never): number;
export function FindMenuItemId<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; menuString: string; itemString: string }, ['frame', 'menuString', 'itemString']>): number;
export function FindMenuItemId(...a: unknown[]): unknown { return m[97] ? m[97](null, a) : rt.link(m, 97, 'FindMenuItemId', ['int frame:Frame menuString:string itemString:string'], { static: true })(null, a); }
export function GetOsVersion(): [wx.OperatingSystemId, number, number];
export function GetOsVersion(...a: unknown[]): unknown { return m[98] ? m[98](null, a) : rt.link(m, 98, 'GetOsVersion', ['[int,int,int]'], { static: true, headless: true })(null, a); }
export function Exit(): void;
export function Exit(...a: unknown[]): unknown { return m[99] ? m[99](null, a) : rt.link(m, 99, 'Exit', ['void'], { static: true })(null, a); }
export function LaunchDefaultApplication(document: string, flags?: number): boolean;
export function LaunchDefaultApplication(...args: rt.Keywords<{ document: string; flags?: number }, ['document', 'flags']>): boolean;
export function LaunchDefaultApplication(...none: never): boolean;
export function LaunchDefaultApplication(...none: never): boolean;
export function LaunchDefaultApplication<A extends unknown[]>(...args: rt.Explained<A, { document: string; flags?: number }, ['document', 'flags']>): boolean;
export function LaunchDefaultApplication(...a: unknown[]): unknown { return m[100] ? m[100](null, a) : rt.link(m, 100, 'LaunchDefaultApplication', ['bool document:string flags=int'], { static: true })(null, a); }
export function LaunchDefaultBrowser(url: string, flags?: number): boolean;
export function LaunchDefaultBrowser(...args: rt.Keywords<{ url: string; flags?: number }, ['url', 'flags']>): boolean;
export function LaunchDefaultBrowser(...none: never): boolean;
export function LaunchDefaultBrowser(...none: never): boolean;
export function LaunchDefaultBrowser<A extends unknown[]>(...args: rt.Explained<A, { url: string; flags?: number }, ['url', 'flags']>): boolean;
export function LaunchDefaultBrowser(...a: unknown[]): unknown { return m[101] ? m[101](null, a) : rt.link(m, 101, 'LaunchDefaultBrowser', ['bool url:string flags=int'], { static: true })(null, a); }
export function GetTopLevelWindows(): (wx.Window)[];
export function GetTopLevelWindows(...a: unknown[]): unknown { return m[102] ? m[102](null, a) : rt.link(m, 102, 'GetTopLevelWindows', ['Window*'], { static: true, headless: true })(null, a); }
export function FindWindowById(id: number, parent?: wx.Window | null): wx.Window | null;
export function FindWindowById(...args: rt.Keywords<{ id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
export function FindWindowById(...none: never): wx.Window | null;
export function FindWindowById(...none: never): wx.Window | null;
export function FindWindowById<A extends unknown[]>(...args: rt.Explained<A, { id: number; parent?: wx.Window | null }, ['id', 'parent']>): wx.Window | null;
export function FindWindowById(...a: unknown[]): unknown { return m[103] ? m[103](null, a) : rt.link(m, 103, 'FindWindowById', ['Window? id:long parent=Window?'], { static: true, headless: true })(null, a); }
/** Has an effect only on macOS. */
export function MacThemeColour(themeBrushID: number): rt.Colour;
/** Has an effect only on macOS. */
export function MacThemeColour(...args: rt.Keywords<{ themeBrushID: number }, ['themeBrushID']>): rt.Colour;
export function MacThemeColour(...a: unknown[]): unknown { return m[104] ? m[104](null, a) : rt.link(m, 104, 'MacThemeColour', ['Colour themeBrushID:int'], { static: true })(null, a); }
export function IsRunningUnderWine(): boolean;
export function IsRunningUnderWine(...a: unknown[]): unknown { return m[105] ? m[105](null, a) : rt.link(m, 105, 'IsRunningUnderWine', ['bool'], { static: true, headless: true })(null, a); }
