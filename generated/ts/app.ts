// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(68);
const { numbers: n, strings: s } = rt.constants('app');

export enum AppAssertMode {
  APP_ASSERT_SUPPRESS = n[0]!,
  APP_ASSERT_EXCEPTION = n[1]!,
  APP_ASSERT_DIALOG = n[2]!,
  APP_ASSERT_LOG = n[3]!,
}
export const APP_ASSERT_SUPPRESS = AppAssertMode.APP_ASSERT_SUPPRESS;
export const APP_ASSERT_EXCEPTION = AppAssertMode.APP_ASSERT_EXCEPTION;
export const APP_ASSERT_DIALOG = AppAssertMode.APP_ASSERT_DIALOG;
export const APP_ASSERT_LOG = AppAssertMode.APP_ASSERT_LOG;

/** Facts about the toolkit and the desktop.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html */
export class AppTraits extends rt.Wrapper {
  declare private readonly $AppTraits: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AppTraits.
  GetDesktopEnvironment(): string;
  GetDesktopEnvironment(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AppTraits.GetDesktopEnvironment', ['string'])(this, a); }
  GetStandardPaths(): wx.StandardPaths;
  GetStandardPaths(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AppTraits.GetStandardPaths', ['StandardPaths'])(this, a); }
  GetToolkitVersion(): [wx.PortId, number, number, number];
  GetToolkitVersion(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AppTraits.GetToolkitVersion', ['[int,int,int,int]'])(this, a); }
  HasStderr(): boolean;
  HasStderr(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AppTraits.HasStderr', ['bool'])(this, a); }
  IsUsingUniversalWidgets(): boolean;
  IsUsingUniversalWidgets(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AppTraits.IsUsingUniversalWidgets', ['bool'])(this, a); }
  get DesktopEnvironment(): string { return this.GetDesktopEnvironment(); }
  get StandardPaths(): wx.StandardPaths { return this.GetStandardPaths(); }
  get ToolkitVersion(): [wx.PortId, number, number, number] { return this.GetToolkitVersion(); }
}
rt.define(AppTraits, 'AppTraits', () => ({ constructors: [], virtuals: [] }));

/** The part of the application object that needs no windows.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html */
export class AppConsole extends EvtHandler {
  declare private readonly $AppConsole: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetInstance(): wx.AppConsole | null;
  static GetInstance(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AppConsole.GetInstance', ['AppConsole?'], { static: true })(this, a); }
  static IsMainLoopRunning(): boolean;
  static IsMainLoopRunning(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AppConsole.IsMainLoopRunning', ['bool'], { static: true })(this, a); }
  // The bundle defers the rest of AppConsole.
  ExitMainLoop(): void;
  ExitMainLoop(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AppConsole.ExitMainLoop', ['void'])(this, a); }
  UsesEventLoop(): boolean;
  UsesEventLoop(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AppConsole.UsesEventLoop', ['bool'])(this, a); }
  ProcessPendingEvents(): void;
  ProcessPendingEvents(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AppConsole.ProcessPendingEvents', ['void'])(this, a); }
  DeletePendingEvents(): void;
  DeletePendingEvents(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AppConsole.DeletePendingEvents', ['void'])(this, a); }
  HasPendingEvents(): boolean;
  HasPendingEvents(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AppConsole.HasPendingEvents', ['bool'])(this, a); }
  SuspendProcessingOfPendingEvents(): void;
  SuspendProcessingOfPendingEvents(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AppConsole.SuspendProcessingOfPendingEvents', ['void'])(this, a); }
  ResumeProcessingOfPendingEvents(): void;
  ResumeProcessingOfPendingEvents(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AppConsole.ResumeProcessingOfPendingEvents', ['void'])(this, a); }
  IsScheduledForDestruction(object: wx.Object): boolean;
  IsScheduledForDestruction(...args: rt.Keywords<{ object: wx.Object }, ['object']>): boolean;
  IsScheduledForDestruction(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AppConsole.IsScheduledForDestruction', ['bool object:Object'])(this, a); }
  Yield(onlyIfNeeded?: boolean | 0 | 1): boolean;
  Yield(...args: rt.Keywords<{ onlyIfNeeded?: boolean | 0 | 1 }, ['onlyIfNeeded']>): boolean;
  Yield(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AppConsole.Yield', ['bool onlyIfNeeded=bool'])(this, a); }
  GetAppDisplayName(): string;
  GetAppDisplayName(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AppConsole.GetAppDisplayName', ['string'])(this, a); }
  GetAppName(): string;
  GetAppName(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AppConsole.GetAppName', ['string'])(this, a); }
  GetClassName(): string;
  GetClassName(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AppConsole.GetClassName', ['string'])(this, a); }
  GetVendorDisplayName(): string;
  GetVendorDisplayName(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'AppConsole.GetVendorDisplayName', ['string'])(this, a); }
  GetVendorName(): string;
  GetVendorName(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'AppConsole.GetVendorName', ['string'])(this, a); }
  SetAppDisplayName(name: string): void;
  SetAppDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetAppDisplayName(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'AppConsole.SetAppDisplayName', ['void name:string'])(this, a); }
  SetAppName(name: string): void;
  SetAppName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetAppName(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'AppConsole.SetAppName', ['void name:string'])(this, a); }
  SetClassName(name: string): void;
  SetClassName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetClassName(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'AppConsole.SetClassName', ['void name:string'])(this, a); }
  SetVendorDisplayName(name: string): void;
  SetVendorDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorDisplayName(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'AppConsole.SetVendorDisplayName', ['void name:string'])(this, a); }
  SetVendorName(name: string): void;
  SetVendorName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorName(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'AppConsole.SetVendorName', ['void name:string'])(this, a); }
  SetCLocale(): void;
  SetCLocale(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'AppConsole.SetCLocale', ['void'])(this, a); }
  GetTraits(): wx.AppTraits;
  GetTraits(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'AppConsole.GetTraits', ['AppTraits'])(this, a); }
  get AppDisplayName(): string { return this.GetAppDisplayName(); }
  set AppDisplayName(value: string) { this.SetAppDisplayName(value as never); }
  get AppName(): string { return this.GetAppName(); }
  set AppName(value: string) { this.SetAppName(value as never); }
  get VendorDisplayName(): string { return this.GetVendorDisplayName(); }
  set VendorDisplayName(value: string) { this.SetVendorDisplayName(value as never); }
  get VendorName(): string { return this.GetVendorName(); }
  set VendorName(value: string) { this.SetVendorName(value as never); }
  get Traits(): wx.AppTraits { return this.GetTraits(); }
}
rt.define(AppConsole, 'AppConsole', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));
export interface AppConsole {
  GetInstance(): wx.AppConsole | null;
  IsMainLoopRunning(): boolean;
}

/** The part of the application object that deals with windows. Programs use wx.App.
 * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
export class PyApp extends AppConsole {
  declare private readonly $PyApp: never;
  constructor(appName?: string);
  constructor(...args: rt.Keywords<{ appName?: string }, ['appName']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetMainTopWindow(): wx.Window | null;
  static GetMainTopWindow(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PyApp.GetMainTopWindow', ['Window?'], { static: true })(this, a); }
  static GTKSuppressDiagnostics(flags?: number): void;
  static GTKSuppressDiagnostics(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  static GTKSuppressDiagnostics(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PyApp.GTKSuppressDiagnostics', ['void flags=int'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static GetMacAboutMenuItemId(): number;
  static GetMacAboutMenuItemId(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'PyApp.GetMacAboutMenuItemId', ['long'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static GetMacExitMenuItemId(): number;
  static GetMacExitMenuItemId(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'PyApp.GetMacExitMenuItemId', ['long'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static GetMacHelpMenuTitleName(): string;
  static GetMacHelpMenuTitleName(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PyApp.GetMacHelpMenuTitleName', ['string'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static GetMacPreferencesMenuItemId(): number;
  static GetMacPreferencesMenuItemId(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PyApp.GetMacPreferencesMenuItemId', ['long'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static SetMacAboutMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  static SetMacAboutMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  static SetMacAboutMenuItemId(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PyApp.SetMacAboutMenuItemId', ['void val:long'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static SetMacExitMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  static SetMacExitMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  static SetMacExitMenuItemId(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PyApp.SetMacExitMenuItemId', ['void val:long'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static SetMacHelpMenuTitleName(val: string): void;
  /** Has an effect only on macOS. */
  static SetMacHelpMenuTitleName(...args: rt.Keywords<{ val: string }, ['val']>): void;
  static SetMacHelpMenuTitleName(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PyApp.SetMacHelpMenuTitleName', ['void val:string'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static SetMacPreferencesMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  static SetMacPreferencesMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  static SetMacPreferencesMenuItemId(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PyApp.SetMacPreferencesMenuItemId', ['void val:long'], { static: true })(this, a); }
  /** Has an effect only on Windows. */
  static GetComCtl32Version(): number;
  static GetComCtl32Version(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PyApp.GetComCtl32Version', ['int'], { static: true })(this, a); }
  // The bundle defers the rest of PyApp.
  GetExitOnFrameDelete(): boolean;
  GetExitOnFrameDelete(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PyApp.GetExitOnFrameDelete', ['bool'])(this, a); }
  SetExitOnFrameDelete(flag: boolean | 0 | 1): void;
  SetExitOnFrameDelete(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetExitOnFrameDelete(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PyApp.SetExitOnFrameDelete', ['void flag:bool'])(this, a); }
  GetLayoutDirection(): wx.LayoutDirection;
  GetLayoutDirection(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PyApp.GetLayoutDirection', ['int'])(this, a); }
  GetTopWindow(): wx.Window | null;
  GetTopWindow(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PyApp.GetTopWindow', ['Window?'])(this, a); }
  SetTopWindow(window: wx.Window | null): void;
  SetTopWindow(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): void;
  SetTopWindow(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'PyApp.SetTopWindow', ['void window:Window?'])(this, a); }
  IsActive(): boolean;
  IsActive(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'PyApp.IsActive', ['bool'])(this, a); }
  GetUseBestVisual(): boolean;
  GetUseBestVisual(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'PyApp.GetUseBestVisual', ['bool'])(this, a); }
  SetUseBestVisual(flag: boolean | 0 | 1, forceTrueColour?: boolean | 0 | 1): void;
  SetUseBestVisual(...args: rt.Keywords<{ flag: boolean | 0 | 1; forceTrueColour?: boolean | 0 | 1 }, ['flag', 'forceTrueColour']>): void;
  SetUseBestVisual(...none: never): void;
  SetUseBestVisual(...none: never): void;
  SetUseBestVisual<A extends unknown[]>(...args: rt.Explained<A, { flag: boolean | 0 | 1; forceTrueColour?: boolean | 0 | 1 }, ['flag', 'forceTrueColour']>): void;
  SetUseBestVisual(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'PyApp.SetUseBestVisual', ['void flag:bool forceTrueColour=bool'])(this, a); }
  SetNativeTheme(theme: string): boolean;
  SetNativeTheme(...args: rt.Keywords<{ theme: string }, ['theme']>): boolean;
  SetNativeTheme(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'PyApp.SetNativeTheme', ['bool theme:string'])(this, a); }
  SafeYield(win: wx.Window | null, onlyIfNeeded: boolean | 0 | 1): boolean;
  SafeYield(...args: rt.Keywords<{ win: wx.Window | null; onlyIfNeeded: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
  SafeYield(...none: never): boolean;
  SafeYield(...none: never): boolean;
  SafeYield<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window | null; onlyIfNeeded: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
  SafeYield(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'PyApp.SafeYield', ['bool win:Window? onlyIfNeeded:bool'])(this, a); }
  SafeYieldFor(win: wx.Window | null, eventsToProcess: number): boolean;
  SafeYieldFor(...args: rt.Keywords<{ win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  SafeYieldFor(...none: never): boolean;
  SafeYieldFor(...none: never): boolean;
  SafeYieldFor<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  SafeYieldFor(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'PyApp.SafeYieldFor', ['bool win:Window? eventsToProcess:long'])(this, a); }
  GetAssertMode(): wx.AppAssertMode;
  GetAssertMode(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'PyApp.GetAssertMode', ['int'])(this, a); }
  /** What a failed assertion of wx does. Where wx would crash, wxts throws whatever the mode. */
  SetAssertMode(mode: wx.AppAssertMode): void;
  /** What a failed assertion of wx does. Where wx would crash, wxts throws whatever the mode. */
  SetAssertMode(...args: rt.Keywords<{ mode: wx.AppAssertMode }, ['mode']>): void;
  SetAssertMode(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'PyApp.SetAssertMode', ['void mode:int'])(this, a); }
  GetDisplayMode(): wx.VideoMode;
  GetDisplayMode(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'PyApp.GetDisplayMode', ['VideoMode'])(this, a); }
  SetDisplayMode(info: wx.VideoMode): boolean;
  SetDisplayMode(...args: rt.Keywords<{ info: wx.VideoMode }, ['info']>): boolean;
  SetDisplayMode(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'PyApp.SetDisplayMode', ['bool info:VideoMode'])(this, a); }
  /** Has an effect only on macOS. */
  MacHideApp(): void;
  MacHideApp(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'PyApp.MacHideApp', ['void'])(this, a); }
  /** Has an effect only on macOS. */
  MacNewFile(): void;
  MacNewFile(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'PyApp.MacNewFile', ['void'])(this, a); }
  /** Has an effect only on macOS. */
  MacOpenFile(fileName: string): void;
  /** Has an effect only on macOS. */
  MacOpenFile(...args: rt.Keywords<{ fileName: string }, ['fileName']>): void;
  MacOpenFile(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'PyApp.MacOpenFile', ['void fileName:string'])(this, a); }
  /** Has an effect only on macOS. */
  MacOpenFiles(fileNames: readonly (string)[]): void;
  /** Has an effect only on macOS. */
  MacOpenFiles(...args: rt.Keywords<{ fileNames: readonly (string)[] }, ['fileNames']>): void;
  MacOpenFiles(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'PyApp.MacOpenFiles', ['void fileNames:string*'])(this, a); }
  /** Has an effect only on macOS. */
  MacOpenURL(url: string): void;
  /** Has an effect only on macOS. */
  MacOpenURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  MacOpenURL(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'PyApp.MacOpenURL', ['void url:string'])(this, a); }
  /** Has an effect only on macOS. */
  MacPrintFile(fileName: string): void;
  /** Has an effect only on macOS. */
  MacPrintFile(...args: rt.Keywords<{ fileName: string }, ['fileName']>): void;
  MacPrintFile(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'PyApp.MacPrintFile', ['void fileName:string'])(this, a); }
  /** Has an effect only on macOS. */
  MacReopenApp(): void;
  MacReopenApp(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'PyApp.MacReopenApp', ['void'])(this, a); }
  /** Has an effect only on macOS. */
  OSXEnableAutomaticTabbing(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticTabbing(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  OSXEnableAutomaticTabbing(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'PyApp.OSXEnableAutomaticTabbing', ['void enable:bool'])(this, a); }
  /** Has an effect only on macOS. */
  OSXIsGUIApplication(): boolean;
  OSXIsGUIApplication(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'PyApp.OSXIsGUIApplication', ['bool'])(this, a); }
  get ExitOnFrameDelete(): boolean { return this.GetExitOnFrameDelete(); }
  set ExitOnFrameDelete(value: boolean | 0 | 1) { this.SetExitOnFrameDelete(value as never); }
  get LayoutDirection(): wx.LayoutDirection { return this.GetLayoutDirection(); }
  get TopWindow(): wx.Window | null { return this.GetTopWindow(); }
  set TopWindow(value: wx.Window | null) { this.SetTopWindow(value as never); }
  get UseBestVisual(): boolean { return this.GetUseBestVisual(); }
  set UseBestVisual(value: boolean | 0 | 1) { this.SetUseBestVisual(value as never); }
  get AssertMode(): wx.AppAssertMode { return this.GetAssertMode(); }
  set AssertMode(value: wx.AppAssertMode) { this.SetAssertMode(value as never); }
  get DisplayMode(): wx.VideoMode { return this.GetDisplayMode(); }
  set DisplayMode(value: wx.VideoMode) { this.SetDisplayMode(value as never); }
}
rt.define(PyApp, 'PyApp', () => ({ headless: true, ownedByWx: true, constructors: ['void appName=string'], virtuals: [] }));
export interface PyApp {
  GetMainTopWindow(): wx.Window | null;
  GTKSuppressDiagnostics(flags?: number): void;
  GTKSuppressDiagnostics(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** Has an effect only on macOS. */
  GetMacAboutMenuItemId(): number;
  /** Has an effect only on macOS. */
  GetMacExitMenuItemId(): number;
  /** Has an effect only on macOS. */
  GetMacHelpMenuTitleName(): string;
  /** Has an effect only on macOS. */
  GetMacPreferencesMenuItemId(): number;
  /** Has an effect only on macOS. */
  SetMacAboutMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  SetMacAboutMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS. */
  SetMacExitMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  SetMacExitMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS. */
  SetMacHelpMenuTitleName(val: string): void;
  /** Has an effect only on macOS. */
  SetMacHelpMenuTitleName(...args: rt.Keywords<{ val: string }, ['val']>): void;
  /** Has an effect only on macOS. */
  SetMacPreferencesMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  SetMacPreferencesMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on Windows. */
  GetComCtl32Version(): number;
}

export function SafeYield(win?: wx.Window | null, onlyIfNeeded?: boolean | 0 | 1): boolean;
export function SafeYield(...args: rt.Keywords<{ win?: wx.Window | null; onlyIfNeeded?: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
export function SafeYield(...none: never): boolean;
export function SafeYield(...none: never): boolean;
export function SafeYield<A extends unknown[]>(...args: rt.Explained<A, { win?: wx.Window | null; onlyIfNeeded?: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
export function SafeYield(...a: unknown[]): unknown { return m[63] ? m[63](null, a) : rt.link(m, 63, 'SafeYield', ['bool win=Window? onlyIfNeeded=bool'], { static: true })(null, a); }
export function Yield(): boolean;
export function Yield(...a: unknown[]): unknown { return m[64] ? m[64](null, a) : rt.link(m, 64, 'Yield', ['bool'], { static: true })(null, a); }
export function YieldIfNeeded(): boolean;
export function YieldIfNeeded(...a: unknown[]): unknown { return m[65] ? m[65](null, a) : rt.link(m, 65, 'YieldIfNeeded', ['bool'], { static: true })(null, a); }
export function WakeUpIdle(): void;
export function WakeUpIdle(...a: unknown[]): unknown { return m[66] ? m[66](null, a) : rt.link(m, 66, 'WakeUpIdle', ['void'], { static: true })(null, a); }
export function DisableAsserts(): void;
export function DisableAsserts(...a: unknown[]): unknown { return m[67] ? m[67](null, a) : rt.link(m, 67, 'DisableAsserts', ['void'], { static: true, headless: true })(null, a); }
