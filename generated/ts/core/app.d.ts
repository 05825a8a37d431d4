// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from './event.js';

export declare enum AppAssertMode {
  APP_ASSERT_SUPPRESS,
  APP_ASSERT_EXCEPTION,
  APP_ASSERT_DIALOG,
  APP_ASSERT_LOG,
}
export declare const APP_ASSERT_SUPPRESS = AppAssertMode.APP_ASSERT_SUPPRESS;
export declare const APP_ASSERT_EXCEPTION = AppAssertMode.APP_ASSERT_EXCEPTION;
export declare const APP_ASSERT_DIALOG = AppAssertMode.APP_ASSERT_DIALOG;
export declare const APP_ASSERT_LOG = AppAssertMode.APP_ASSERT_LOG;

/** Facts about the toolkit and the desktop.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html */
export declare class AppTraits extends rt.Wrapper {
  private readonly $AppTraits;
  protected constructor(...a: unknown[]);
  GetDesktopEnvironment(): string;
  GetStandardPaths(): wx.StandardPaths;
  GetToolkitVersion(): [wx.PortId, number, number, number];
  HasStderr(): boolean;
  IsUsingUniversalWidgets(): boolean;
  get DesktopEnvironment(): string;
  get StandardPaths(): wx.StandardPaths;
  get ToolkitVersion(): [wx.PortId, number, number, number];
}

/** The part of the application object that needs no windows.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html */
export declare class AppConsole extends EvtHandler {
  private readonly $AppConsole;
  protected constructor(...a: unknown[]);
  static GetInstance(): wx.AppConsole | null;
  static IsMainLoopRunning(): boolean;
  ExitMainLoop(): void;
  UsesEventLoop(): boolean;
  ProcessPendingEvents(): void;
  DeletePendingEvents(): void;
  HasPendingEvents(): boolean;
  SuspendProcessingOfPendingEvents(): void;
  ResumeProcessingOfPendingEvents(): void;
  IsScheduledForDestruction(object: wx.Object): boolean;
  IsScheduledForDestruction(...args: rt.Keywords<{ object: wx.Object }, ['object']>): boolean;
  Yield(onlyIfNeeded?: boolean | 0 | 1): boolean;
  Yield(...args: rt.Keywords<{ onlyIfNeeded?: boolean | 0 | 1 }, ['onlyIfNeeded']>): boolean;
  GetAppDisplayName(): string;
  GetAppName(): string;
  GetClassName(): string;
  GetVendorDisplayName(): string;
  GetVendorName(): string;
  SetAppDisplayName(name: string): void;
  SetAppDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetAppName(name: string): void;
  SetAppName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetClassName(name: string): void;
  SetClassName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorDisplayName(name: string): void;
  SetVendorDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorName(name: string): void;
  SetVendorName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetCLocale(): void;
  GetTraits(): wx.AppTraits;
  get AppDisplayName(): string;
  set AppDisplayName(value: string);
  get AppName(): string;
  set AppName(value: string);
  get VendorDisplayName(): string;
  set VendorDisplayName(value: string);
  get VendorName(): string;
  set VendorName(value: string);
  get Traits(): wx.AppTraits;
}
export interface AppConsole {
  GetInstance(): wx.AppConsole | null;
  IsMainLoopRunning(): boolean;
}

/** The part of the application object that deals with windows. Programs use wx.App.
 * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
export declare class PyApp extends AppConsole {
  private readonly $PyApp;
  constructor(appName?: string);
  constructor(...args: rt.Keywords<{ appName?: string }, ['appName']>);
  static GetMainTopWindow(): wx.Window | null;
  static GTKSuppressDiagnostics(flags?: number): void;
  static GTKSuppressDiagnostics(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** Has an effect only on macOS. */
  static GetMacAboutMenuItemId(): number;
  /** Has an effect only on macOS. */
  static GetMacExitMenuItemId(): number;
  /** Has an effect only on macOS. */
  static GetMacHelpMenuTitleName(): string;
  /** Has an effect only on macOS. */
  static GetMacPreferencesMenuItemId(): number;
  /** Has an effect only on macOS. */
  static SetMacAboutMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  static SetMacAboutMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS. */
  static SetMacExitMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  static SetMacExitMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS. */
  static SetMacHelpMenuTitleName(val: string): void;
  /** Has an effect only on macOS. */
  static SetMacHelpMenuTitleName(...args: rt.Keywords<{ val: string }, ['val']>): void;
  /** Has an effect only on macOS. */
  static SetMacPreferencesMenuItemId(val: number): void;
  /** Has an effect only on macOS. */
  static SetMacPreferencesMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on Windows. */
  static GetComCtl32Version(): number;
  GetExitOnFrameDelete(): boolean;
  SetExitOnFrameDelete(flag: boolean | 0 | 1): void;
  SetExitOnFrameDelete(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  GetLayoutDirection(): wx.LayoutDirection;
  GetTopWindow(): wx.Window | null;
  SetTopWindow(window: wx.Window | null): void;
  SetTopWindow(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): void;
  IsActive(): boolean;
  GetUseBestVisual(): boolean;
  SetUseBestVisual(flag: boolean | 0 | 1, forceTrueColour?: boolean | 0 | 1): void;
  SetUseBestVisual(...args: rt.Keywords<{ flag: boolean | 0 | 1; forceTrueColour?: boolean | 0 | 1 }, ['flag', 'forceTrueColour']>): void;
  SetUseBestVisual(...none: never): void;
  SetUseBestVisual(...none: never): void;
  SetUseBestVisual<A extends unknown[]>(...args: rt.Explained<A, { flag: boolean | 0 | 1; forceTrueColour?: boolean | 0 | 1 }, ['flag', 'forceTrueColour']>): void;
  SetNativeTheme(theme: string): boolean;
  SetNativeTheme(...args: rt.Keywords<{ theme: string }, ['theme']>): boolean;
  SafeYield(win: wx.Window | null, onlyIfNeeded: boolean | 0 | 1): boolean;
  SafeYield(...args: rt.Keywords<{ win: wx.Window | null; onlyIfNeeded: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
  SafeYield(...none: never): boolean;
  SafeYield(...none: never): boolean;
  SafeYield<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window | null; onlyIfNeeded: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
  SafeYieldFor(win: wx.Window | null, eventsToProcess: number): boolean;
  SafeYieldFor(...args: rt.Keywords<{ win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  SafeYieldFor(...none: never): boolean;
  SafeYieldFor(...none: never): boolean;
  SafeYieldFor<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  GetAssertMode(): wx.AppAssertMode;
  /** What a failed assertion of wx does. Where wx would crash, wxts throws whatever the mode. */
  SetAssertMode(mode: wx.AppAssertMode): void;
  /** What a failed assertion of wx does. Where wx would crash, wxts throws whatever the mode. */
  SetAssertMode(...args: rt.Keywords<{ mode: wx.AppAssertMode }, ['mode']>): void;
  GetDisplayMode(): wx.VideoMode;
  SetDisplayMode(info: wx.VideoMode): boolean;
  SetDisplayMode(...args: rt.Keywords<{ info: wx.VideoMode }, ['info']>): boolean;
  /** Has an effect only on macOS. */
  MacHideApp(): void;
  /** Has an effect only on macOS. */
  MacNewFile(): void;
  /** Has an effect only on macOS. */
  MacOpenFile(fileName: string): void;
  /** Has an effect only on macOS. */
  MacOpenFile(...args: rt.Keywords<{ fileName: string }, ['fileName']>): void;
  /** Has an effect only on macOS. */
  MacOpenFiles(fileNames: readonly (string)[]): void;
  /** Has an effect only on macOS. */
  MacOpenFiles(...args: rt.Keywords<{ fileNames: readonly (string)[] }, ['fileNames']>): void;
  /** Has an effect only on macOS. */
  MacOpenURL(url: string): void;
  /** Has an effect only on macOS. */
  MacOpenURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  /** Has an effect only on macOS. */
  MacPrintFile(fileName: string): void;
  /** Has an effect only on macOS. */
  MacPrintFile(...args: rt.Keywords<{ fileName: string }, ['fileName']>): void;
  /** Has an effect only on macOS. */
  MacReopenApp(): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticTabbing(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS. */
  OSXEnableAutomaticTabbing(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** Has an effect only on macOS. */
  OSXIsGUIApplication(): boolean;
  get ExitOnFrameDelete(): boolean;
  set ExitOnFrameDelete(value: boolean | 0 | 1);
  get LayoutDirection(): wx.LayoutDirection;
  get TopWindow(): wx.Window | null;
  set TopWindow(value: wx.Window | null);
  get UseBestVisual(): boolean;
  set UseBestVisual(value: boolean | 0 | 1);
  get AssertMode(): wx.AppAssertMode;
  set AssertMode(value: wx.AppAssertMode);
  get DisplayMode(): wx.VideoMode;
  set DisplayMode(value: wx.VideoMode);
}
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

export declare function SafeYield(win?: wx.Window | null, onlyIfNeeded?: boolean | 0 | 1): boolean;
export declare function SafeYield(...args: rt.Keywords<{ win?: wx.Window | null; onlyIfNeeded?: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
export declare function SafeYield(...none: never): boolean;
export declare function SafeYield(...none: never): boolean;
export declare function SafeYield<A extends unknown[]>(...args: rt.Explained<A, { win?: wx.Window | null; onlyIfNeeded?: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
export declare function Yield(): boolean;
export declare function YieldIfNeeded(): boolean;
export declare function WakeUpIdle(): void;
export declare function DisableAsserts(): void;
