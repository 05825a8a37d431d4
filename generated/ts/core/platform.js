// Generated from swig/interfaces/core/platform.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './platform.members.js';

const m = rt.linkTable(106);
const { numbers: n, strings: s } = constants('platform');

export const OperatingSystemId = rt.enumOf('OS_UNKNOWN OS_MAC_OS OS_MAC_OSX_DARWIN OS_MAC OS_WINDOWS_NT OS_WINDOWS OS_UNIX_LINUX OS_UNIX_FREEBSD OS_UNIX_OPENBSD OS_UNIX_NETBSD OS_UNIX_SOLARIS OS_UNIX_AIX OS_UNIX_HPUX OS_UNIX', n, 0);
export const OS_UNKNOWN = /* @__PURE__ */ n.at(0);
export const OS_MAC_OS = /* @__PURE__ */ n.at(1);
export const OS_MAC_OSX_DARWIN = /* @__PURE__ */ n.at(2);
export const OS_MAC = /* @__PURE__ */ n.at(3);
export const OS_WINDOWS_NT = /* @__PURE__ */ n.at(4);
export const OS_WINDOWS = /* @__PURE__ */ n.at(5);
export const OS_UNIX_LINUX = /* @__PURE__ */ n.at(6);
export const OS_UNIX_FREEBSD = /* @__PURE__ */ n.at(7);
export const OS_UNIX_OPENBSD = /* @__PURE__ */ n.at(8);
export const OS_UNIX_NETBSD = /* @__PURE__ */ n.at(9);
export const OS_UNIX_SOLARIS = /* @__PURE__ */ n.at(10);
export const OS_UNIX_AIX = /* @__PURE__ */ n.at(11);
export const OS_UNIX_HPUX = /* @__PURE__ */ n.at(12);
export const OS_UNIX = /* @__PURE__ */ n.at(13);
export const PortId = rt.enumOf('PORT_UNKNOWN PORT_BASE PORT_MSW PORT_MOTIF PORT_GTK PORT_DFB PORT_X11 PORT_MAC PORT_COCOA PORT_QT', n, 14);
export const PORT_UNKNOWN = /* @__PURE__ */ n.at(14);
export const PORT_BASE = /* @__PURE__ */ n.at(15);
export const PORT_MSW = /* @__PURE__ */ n.at(16);
export const PORT_MOTIF = /* @__PURE__ */ n.at(17);
export const PORT_GTK = /* @__PURE__ */ n.at(18);
export const PORT_DFB = /* @__PURE__ */ n.at(19);
export const PORT_X11 = /* @__PURE__ */ n.at(20);
export const PORT_MAC = /* @__PURE__ */ n.at(21);
export const PORT_COCOA = /* @__PURE__ */ n.at(22);
export const PORT_QT = /* @__PURE__ */ n.at(23);
export const Bitness = rt.enumOf('BITNESS_INVALID BITNESS_32 BITNESS_64 BITNESS_MAX', n, 24);
export const BITNESS_INVALID = /* @__PURE__ */ n.at(24);
export const BITNESS_32 = /* @__PURE__ */ n.at(25);
export const BITNESS_64 = /* @__PURE__ */ n.at(26);
export const BITNESS_MAX = /* @__PURE__ */ n.at(27);
export const Architecture = rt.enumOf('ARCH_INVALID ARCH_32 ARCH_64 ARCH_MAX', n, 28);
export const ARCH_INVALID = /* @__PURE__ */ n.at(28);
export const ARCH_32 = /* @__PURE__ */ n.at(29);
export const ARCH_64 = /* @__PURE__ */ n.at(30);
export const ARCH_MAX = /* @__PURE__ */ n.at(31);
export const Endianness = rt.enumOf('ENDIAN_INVALID ENDIAN_BIG ENDIAN_LITTLE ENDIAN_PDP ENDIAN_MAX', n, 32);
export const ENDIAN_INVALID = /* @__PURE__ */ n.at(32);
export const ENDIAN_BIG = /* @__PURE__ */ n.at(33);
export const ENDIAN_LITTLE = /* @__PURE__ */ n.at(34);
export const ENDIAN_PDP = /* @__PURE__ */ n.at(35);
export const ENDIAN_MAX = /* @__PURE__ */ n.at(36);
export const StockLabelQueryFlag = rt.enumOf('STOCK_NOFLAGS STOCK_WITH_MNEMONIC STOCK_WITH_ACCELERATOR STOCK_WITHOUT_ELLIPSIS STOCK_FOR_BUTTON', n, 37);
export const STOCK_NOFLAGS = /* @__PURE__ */ n.at(37);
export const STOCK_WITH_MNEMONIC = /* @__PURE__ */ n.at(38);
export const STOCK_WITH_ACCELERATOR = /* @__PURE__ */ n.at(39);
export const STOCK_WITHOUT_ELLIPSIS = /* @__PURE__ */ n.at(40);
export const STOCK_FOR_BUTTON = /* @__PURE__ */ n.at(41);
export const Strip_Mnemonics = /* @__PURE__ */ n.at(42);
export const Strip_Accel = /* @__PURE__ */ n.at(43);
export const Strip_CJKMnemonics = /* @__PURE__ */ n.at(44);
export const Strip_All = /* @__PURE__ */ n.at(45);
export const Strip_Menu = /* @__PURE__ */ n.at(46);
export const USE_ACCESSIBILITY = /* @__PURE__ */ n.at(47);
export const USE_FSWATCHER = /* @__PURE__ */ n.at(48);
export const USE_UIACTIONSIMULATOR = /* @__PURE__ */ n.at(49);
export const wxWidgets_version = s[0];

export class LinuxDistributionInfo extends rt.Wrapper {
}
rt.defer(LinuxDistributionInfo, 'LinuxDistributionInfo', m, members.LinuxDistributionInfo);
export class PlatformInformation extends rt.Wrapper {
  static Get(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PlatformInformation.Get', ['PlatformInformation'], { static: true, headless: true })(this, a); }
  static GetArch(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PlatformInformation.GetArch', ['int arch:string'], { static: true, headless: true })(this, a); }
  static GetOperatingSystemDirectory(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PlatformInformation.GetOperatingSystemDirectory', ['string'], { static: true, headless: true })(this, a); }
}
rt.defer(PlatformInformation, 'PlatformInformation', m, members.PlatformInformation);
export class VersionInfo extends rt.Wrapper {
}
rt.defer(VersionInfo, 'VersionInfo', m, members.VersionInfo);
export class StandardPaths extends rt.Wrapper {
  static Get(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'StandardPaths.Get', ['StandardPaths'], { static: true, headless: true })(this, a); }
  static MSWGetShellDir(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'StandardPaths.MSWGetShellDir', ['string csidl:int'], { static: true, headless: true })(this, a); }
}
rt.defer(StandardPaths, 'StandardPaths', m, members.StandardPaths);
StandardPaths.ResourceCat = rt.enumOf('ResourceCat_None ResourceCat_Messages', n, 50);
StandardPaths.ResourceCat_None = n[50];
StandardPaths.ResourceCat_Messages = n[51];
StandardPaths.Dir = rt.enumOf('Dir_Cache Dir_Documents Dir_Desktop Dir_Downloads Dir_Music Dir_Pictures Dir_Videos', n, 52);
StandardPaths.Dir_Cache = n[52];
StandardPaths.Dir_Documents = n[53];
StandardPaths.Dir_Desktop = n[54];
StandardPaths.Dir_Downloads = n[55];
StandardPaths.Dir_Music = n[56];
StandardPaths.Dir_Pictures = n[57];
StandardPaths.Dir_Videos = n[58];
StandardPaths.FileLayout = rt.enumOf('FileLayout_Classic FileLayout_XDG', n, 59);
StandardPaths.FileLayout_Classic = n[59];
StandardPaths.FileLayout_XDG = n[60];
StandardPaths.ConfigFileConv = rt.enumOf('ConfigFileConv_Dot ConfigFileConv_Ext', n, 61);
StandardPaths.ConfigFileConv_Dot = n[61];
StandardPaths.ConfigFileConv_Ext = n[62];
StandardPaths.AppInfo_None = n[63];
StandardPaths.AppInfo_AppName = n[64];
StandardPaths.AppInfo_VendorName = n[65];
export class StopWatch extends rt.Wrapper {
}
rt.defer(StopWatch, 'StopWatch', m, members.StopWatch);
export class SingleInstanceChecker extends rt.Wrapper {
}
rt.defer(SingleInstanceChecker, 'SingleInstanceChecker', m, members.SingleInstanceChecker);
export function CheckOsVersion(...a) { return m[81] ? m[81](null, a) : rt.link(m, 81, 'CheckOsVersion', ['bool majorVsn:int minorVsn=int microVsn=int'], { static: true, headless: true })(null, a); }
export function GetCpuArchitectureName(...a) { return m[82] ? m[82](null, a) : rt.link(m, 82, 'GetCpuArchitectureName', ['string'], { static: true, headless: true })(null, a); }
export function GetNativeCpuArchitectureName(...a) { return m[83] ? m[83](null, a) : rt.link(m, 83, 'GetNativeCpuArchitectureName', ['string'], { static: true, headless: true })(null, a); }
export function GetHomeDir(...a) { return m[84] ? m[84](null, a) : rt.link(m, 84, 'GetHomeDir', ['string'], { static: true, headless: true })(null, a); }
export function GetHostName(...a) { return m[85] ? m[85](null, a) : rt.link(m, 85, 'GetHostName', ['string'], { static: true, headless: true })(null, a); }
export function GetLibraryVersionInfo(...a) { return m[86] ? m[86](null, a) : rt.link(m, 86, 'GetLibraryVersionInfo', ['VersionInfo'], { static: true, headless: true })(null, a); }
export function GetOsDescription(...a) { return m[87] ? m[87](null, a) : rt.link(m, 87, 'GetOsDescription', ['string'], { static: true, headless: true })(null, a); }
export function GetProcessId(...a) { return m[88] ? m[88](null, a) : rt.link(m, 88, 'GetProcessId', ['ulong'], { static: true, headless: true })(null, a); }
export function GetStockLabel(...a) { return m[89] ? m[89](null, a) : rt.link(m, 89, 'GetStockLabel', ['string id:int flags=long'], { static: true, headless: true })(null, a); }
export function GetUserHome(...a) { return m[90] ? m[90](null, a) : rt.link(m, 90, 'GetUserHome', ['string user=string'], { static: true, headless: true })(null, a); }
export function GetUserId(...a) { return m[91] ? m[91](null, a) : rt.link(m, 91, 'GetUserId', ['string'], { static: true, headless: true })(null, a); }
export function GetUserName(...a) { return m[92] ? m[92](null, a) : rt.link(m, 92, 'GetUserName', ['string'], { static: true, headless: true })(null, a); }
export function IsPlatform64Bit(...a) { return m[93] ? m[93](null, a) : rt.link(m, 93, 'IsPlatform64Bit', ['bool'], { static: true, headless: true })(null, a); }
export function IsPlatformLittleEndian(...a) { return m[94] ? m[94](null, a) : rt.link(m, 94, 'IsPlatformLittleEndian', ['bool'], { static: true, headless: true })(null, a); }
export function Now(...a) { return m[95] ? m[95](null, a) : rt.link(m, 95, 'Now', ['string'], { static: true, headless: true })(null, a); }
export function StripMenuCodes(...a) { return m[96] ? m[96](null, a) : rt.link(m, 96, 'StripMenuCodes', ['string str:anyString flags=int'], { static: true, headless: true })(null, a); }
export function FindMenuItemId(...a) { return m[97] ? m[97](null, a) : rt.link(m, 97, 'FindMenuItemId', ['int frame:Frame menuString:string itemString:string'], { static: true })(null, a); }
export function GetOsVersion(...a) { return m[98] ? m[98](null, a) : rt.link(m, 98, 'GetOsVersion', ['[int,int,int]'], { static: true, headless: true })(null, a); }
export function Exit(...a) { return m[99] ? m[99](null, a) : rt.link(m, 99, 'Exit', ['void'], { static: true })(null, a); }
export function LaunchDefaultApplication(...a) { return m[100] ? m[100](null, a) : rt.link(m, 100, 'LaunchDefaultApplication', ['bool document:string flags=int'], { static: true })(null, a); }
export function LaunchDefaultBrowser(...a) { return m[101] ? m[101](null, a) : rt.link(m, 101, 'LaunchDefaultBrowser', ['bool url:string flags=int'], { static: true })(null, a); }
export function GetTopLevelWindows(...a) { return m[102] ? m[102](null, a) : rt.link(m, 102, 'GetTopLevelWindows', ['Window*'], { static: true, headless: true })(null, a); }
export function FindWindowById(...a) { return m[103] ? m[103](null, a) : rt.link(m, 103, 'FindWindowById', ['Window? id:long parent=Window?'], { static: true, headless: true })(null, a); }
export function MacThemeColour(...a) { return m[104] ? m[104](null, a) : rt.link(m, 104, 'MacThemeColour', ['Colour themeBrushID:int'], { static: true })(null, a); }
export function IsRunningUnderWine(...a) { return m[105] ? m[105](null, a) : rt.link(m, 105, 'IsRunningUnderWine', ['bool'], { static: true, headless: true })(null, a); }
