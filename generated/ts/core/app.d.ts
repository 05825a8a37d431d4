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
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#ad333680437446304014c087d2fffedcf */
  GetDesktopEnvironment(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#acce4a05a4baf21dc3a14b2dd714e0f4d */
  GetStandardPaths(): wx.StandardPaths;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#af347938672a00c0ea7a1d49a425f6a9e */
  GetToolkitVersion(): [wx.PortId, number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#aade95be9c766338b0344cd46cd04e862 */
  HasStderr(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#a8f64cbdae4143f323c0dc359134f0836 */
  IsUsingUniversalWidgets(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#ad333680437446304014c087d2fffedcf */
  get DesktopEnvironment(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#acce4a05a4baf21dc3a14b2dd714e0f4d */
  get StandardPaths(): wx.StandardPaths;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_traits.html#af347938672a00c0ea7a1d49a425f6a9e */
  get ToolkitVersion(): [wx.PortId, number, number, number];
}

/** The part of the application object that needs no windows.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html */
export declare class AppConsole extends EvtHandler {
  private readonly $AppConsole;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ad417e3d46817d6fcfccda1392f333aee */
  static GetInstance(): wx.AppConsole | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#abe34922edd0a98a63de3cc73e95fda35 */
  static IsMainLoopRunning(): boolean;
  /** Has `MainLoop`'s promise settle, even with windows open. It does not end the process.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ad0f1e724efa8ae1e94cde655c74c85dc */
  ExitMainLoop(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a8d474c4a953eb09f968e57e241d81fa4 */
  UsesEventLoop(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ab62db8e6265c1e841220c47b9778ab7e */
  ProcessPendingEvents(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ad89ebde765071beef409f6e6e81d1b31 */
  DeletePendingEvents(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a5e5ec0b5ad24f2b84cbacb59aab9bb24 */
  HasPendingEvents(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#af892210f0e50a1c7df9ae39280cbc972 */
  SuspendProcessingOfPendingEvents(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a3ddc42127ce53b8cac04716315124765 */
  ResumeProcessingOfPendingEvents(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a74dad2bc765593502d2416ea40a66074 */
  IsScheduledForDestruction(object: wx.Object): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a74dad2bc765593502d2416ea40a66074 */
  IsScheduledForDestruction(...args: rt.Keywords<{ object: wx.Object }, ['object']>): boolean;
  /** Handles wx's waiting events now, so any handler may run inside the call. Node's timers and promises still wait; prefer `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a302adeb701f247bf8cac1570efc25020 */
  Yield(onlyIfNeeded?: boolean | 0 | 1): boolean;
  /** Handles wx's waiting events now, so any handler may run inside the call. Node's timers and promises still wait; prefer `await`.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a302adeb701f247bf8cac1570efc25020 */
  Yield(...args: rt.Keywords<{ onlyIfNeeded?: boolean | 0 | 1 }, ['onlyIfNeeded']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#aebe58c33552f52fc3d8f1ed2771432e0 */
  GetAppDisplayName(): string;
  /** Names the config file and the data folders, so set it before using those.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a228d7699a00845219744c08e8c78b889 */
  GetAppName(): string;
  /** What `SetClassName` gave, for the window system; not the name of a C++ class.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a8a7e29a9c9d023095fdb343b9af63451 */
  GetClassName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ae2353f0de20509e9c4a55dedd272e5e2 */
  GetVendorDisplayName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#af9602f27a5475b0dc96c0a7fe644a17b */
  GetVendorName(): string;
  /** The name for people, as in the titles of log dialogs; no path depends on it.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a716fee0bf023e73e80c75dc9e817a8b2 */
  SetAppDisplayName(name: string): void;
  /** The name for people, as in the titles of log dialogs; no path depends on it.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a716fee0bf023e73e80c75dc9e817a8b2 */
  SetAppDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** Names the config file and the data folders, so set it before using those.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a31ba1a76d63a2265d981ceedbfd6d5cf */
  SetAppName(name: string): void;
  /** Names the config file and the data folders, so set it before using those.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a31ba1a76d63a2265d981ceedbfd6d5cf */
  SetAppName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#aabcfbdc9d4ec3f31fe14589eee873960 */
  SetClassName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#aabcfbdc9d4ec3f31fe14589eee873960 */
  SetClassName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a5ad4d1e383bc2fbb2d1c12f118140d4a */
  SetVendorDisplayName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a5ad4d1e383bc2fbb2d1c12f118140d4a */
  SetVendorDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#afc276a78f5ad56d4f34fcf0e93872913 */
  SetVendorName(name: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#afc276a78f5ad56d4f34fcf0e93872913 */
  SetVendorName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a9a02416d2eeaf63b0cb9313dad69bb0f */
  SetCLocale(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ab4bab057e8aa819c4b120c602960e84a */
  GetTraits(): wx.AppTraits;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#aebe58c33552f52fc3d8f1ed2771432e0 */
  get AppDisplayName(): string;
  set AppDisplayName(value: string);
  /** Names the config file and the data folders, so set it before using those.
   * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a228d7699a00845219744c08e8c78b889 */
  get AppName(): string;
  set AppName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ae2353f0de20509e9c4a55dedd272e5e2 */
  get VendorDisplayName(): string;
  set VendorDisplayName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#af9602f27a5475b0dc96c0a7fe644a17b */
  get VendorName(): string;
  set VendorName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ab4bab057e8aa819c4b120c602960e84a */
  get Traits(): wx.AppTraits;
}
export interface AppConsole {
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#ad417e3d46817d6fcfccda1392f333aee */
  GetInstance(): wx.AppConsole | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#abe34922edd0a98a63de3cc73e95fda35 */
  IsMainLoopRunning(): boolean;
}

/** The part of the application object that deals with windows. Programs use wx.App.
 * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
export declare class PyApp extends AppConsole {
  private readonly $PyApp;
  /** The part of the application object that deals with windows. Programs use wx.App.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a3a547cfe6155606bec0bc45e147d1ff9 */
  constructor(appName?: string);
  /** The part of the application object that deals with windows. Programs use wx.App.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a3a547cfe6155606bec0bc45e147d1ff9 */
  constructor(...args: rt.Keywords<{ appName?: string }, ['appName']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a50758254feb11e12da38ec1eed1cbd51 */
  static GetMainTopWindow(): wx.Window | null;
  /** Silences GTK's own warnings. A second call with other flags throws. Has an effect only on Linux.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a54432e69998e785a22838699ef8bf8f9 */
  static GTKSuppressDiagnostics(flags?: number): void;
  /** Silences GTK's own warnings. A second call with other flags throws. Has an effect only on Linux.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a54432e69998e785a22838699ef8bf8f9 */
  static GTKSuppressDiagnostics(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static GetMacAboutMenuItemId(): number;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static GetMacExitMenuItemId(): number;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static GetMacHelpMenuTitleName(): string;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static GetMacPreferencesMenuItemId(): number;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacAboutMenuItemId(val: number): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacAboutMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacExitMenuItemId(val: number): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacExitMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacHelpMenuTitleName(val: string): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacHelpMenuTitleName(...args: rt.Keywords<{ val: string }, ['val']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacPreferencesMenuItemId(val: number): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static SetMacPreferencesMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  static GetComCtl32Version(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a68d2f9e2857d50fb3411378d2cb653b0 */
  GetExitOnFrameDelete(): boolean;
  /** False keeps `MainLoop` going after the last window, until `ExitMainLoop`.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#aceb948ece9ba286f738ec3379a18bc52 */
  SetExitOnFrameDelete(flag: boolean | 0 | 1): void;
  /** False keeps `MainLoop` going after the last window, until `ExitMainLoop`.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#aceb948ece9ba286f738ec3379a18bc52 */
  SetExitOnFrameDelete(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a84e31137094939032db73cfaa8f6542c */
  GetLayoutDirection(): wx.LayoutDirection;
  /** Without `SetTopWindow`, the first top-level window; null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a050f2f83ff339ffc133e1a0cf782dbba */
  GetTopWindow(): wx.Window | null;
  /** The default parent of dialogs. Throws unless it is a frame or a dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a39033ec4c79bc1871c91ada7b31941e6 */
  SetTopWindow(window: wx.Window | null): void;
  /** The default parent of dialogs. Throws unless it is a frame or a dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a39033ec4c79bc1871c91ada7b31941e6 */
  SetTopWindow(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a348fc5b1285b0f71bfc87bd59667af48 */
  IsActive(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a1b9fb50a6de5466828283ec42a088192 */
  GetUseBestVisual(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#aaf48f6af563da066af2143afe6cf04c9 */
  SetUseBestVisual(flag: boolean | 0 | 1, forceTrueColour?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#aaf48f6af563da066af2143afe6cf04c9 */
  SetUseBestVisual(...args: rt.Keywords<{ flag: boolean | 0 | 1; forceTrueColour?: boolean | 0 | 1 }, ['flag', 'forceTrueColour']>): void;
  SetUseBestVisual(...none: never): void;
  SetUseBestVisual(...none: never): void;
  SetUseBestVisual<A extends unknown[]>(...args: rt.Explained<A, { flag: boolean | 0 | 1; forceTrueColour?: boolean | 0 | 1 }, ['flag', 'forceTrueColour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a66e7bd3ff1d3b9ec44a3862a1ded663e */
  SetNativeTheme(theme: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a66e7bd3ff1d3b9ec44a3862a1ded663e */
  SetNativeTheme(...args: rt.Keywords<{ theme: string }, ['theme']>): boolean;
  /** Like `Yield`, with every window but `win` disabled meanwhile.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a81cc0e2724a7adbc0cc8b0aeeb5a072f */
  SafeYield(win: wx.Window | null, onlyIfNeeded: boolean | 0 | 1): boolean;
  /** Like `Yield`, with every window but `win` disabled meanwhile.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a81cc0e2724a7adbc0cc8b0aeeb5a072f */
  SafeYield(...args: rt.Keywords<{ win: wx.Window | null; onlyIfNeeded: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
  SafeYield(...none: never): boolean;
  SafeYield(...none: never): boolean;
  SafeYield<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window | null; onlyIfNeeded: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a1537cb1bb2e4b556c4f0e8b3a740a6f8 */
  SafeYieldFor(win: wx.Window | null, eventsToProcess: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a1537cb1bb2e4b556c4f0e8b3a740a6f8 */
  SafeYieldFor(...args: rt.Keywords<{ win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  SafeYieldFor(...none: never): boolean;
  SafeYieldFor(...none: never): boolean;
  SafeYieldFor<A extends unknown[]>(...args: rt.Explained<A, { win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  /** `APP_ASSERT_EXCEPTION` to begin with: a failed assertion throws from the call that caused it.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  GetAssertMode(): wx.AppAssertMode;
  /** What a failed assertion of wx does. Where wx would crash, wxts throws whatever the mode.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetAssertMode(mode: wx.AppAssertMode): void;
  /** What a failed assertion of wx does. Where wx would crash, wxts throws whatever the mode.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetAssertMode(...args: rt.Keywords<{ mode: wx.AppAssertMode }, ['mode']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#aa78abc097b3152020a0beb09c1d7c554 */
  GetDisplayMode(): wx.VideoMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a4a1ed8a19b5e6992ec75f2d16177fc6e */
  SetDisplayMode(info: wx.VideoMode): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a4a1ed8a19b5e6992ec75f2d16177fc6e */
  SetDisplayMode(...args: rt.Keywords<{ info: wx.VideoMode }, ['info']>): boolean;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  MacHideApp(): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#adfccb56471d139a0bb29e96c3c6d12fa */
  MacNewFile(): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a420a1cef557cfe2edaee6ffdaaa5f7fb */
  MacOpenFile(fileName: string): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a420a1cef557cfe2edaee6ffdaaa5f7fb */
  MacOpenFile(...args: rt.Keywords<{ fileName: string }, ['fileName']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a0cf8d83fc9e1a7b7f911f29f05127d24 */
  MacOpenFiles(fileNames: readonly (string)[]): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a0cf8d83fc9e1a7b7f911f29f05127d24 */
  MacOpenFiles(...args: rt.Keywords<{ fileNames: readonly (string)[] }, ['fileNames']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a2c0ab6480ef6113488a5847a79044ac7 */
  MacOpenURL(url: string): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a2c0ab6480ef6113488a5847a79044ac7 */
  MacOpenURL(...args: rt.Keywords<{ url: string }, ['url']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a1f6e5bc7e119f4394fddae1782acd047 */
  MacPrintFile(fileName: string): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a1f6e5bc7e119f4394fddae1782acd047 */
  MacPrintFile(...args: rt.Keywords<{ fileName: string }, ['fileName']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a2054c2fadff9170b91e474eb02c83227 */
  MacReopenApp(): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#aeba8ca99746f246c5c7dd0bfbef45723 */
  OSXEnableAutomaticTabbing(enable: boolean | 0 | 1): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#aeba8ca99746f246c5c7dd0bfbef45723 */
  OSXEnableAutomaticTabbing(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#ad50789f1fe18722d1ec17a7b30827790 */
  OSXIsGUIApplication(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a68d2f9e2857d50fb3411378d2cb653b0 */
  get ExitOnFrameDelete(): boolean;
  set ExitOnFrameDelete(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a84e31137094939032db73cfaa8f6542c */
  get LayoutDirection(): wx.LayoutDirection;
  /** Without `SetTopWindow`, the first top-level window; null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a050f2f83ff339ffc133e1a0cf782dbba */
  get TopWindow(): wx.Window | null;
  set TopWindow(value: wx.Window | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a1b9fb50a6de5466828283ec42a088192 */
  get UseBestVisual(): boolean;
  set UseBestVisual(value: boolean | 0 | 1);
  /** `APP_ASSERT_EXCEPTION` to begin with: a failed assertion throws from the call that caused it.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  get AssertMode(): wx.AppAssertMode;
  set AssertMode(value: wx.AppAssertMode);
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#aa78abc097b3152020a0beb09c1d7c554 */
  get DisplayMode(): wx.VideoMode;
  set DisplayMode(value: wx.VideoMode);
}
export interface PyApp {
  /** @see https://docs.wxwidgets.org/3.2/classwx_app.html#a50758254feb11e12da38ec1eed1cbd51 */
  GetMainTopWindow(): wx.Window | null;
  /** Silences GTK's own warnings. A second call with other flags throws. Has an effect only on Linux.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a54432e69998e785a22838699ef8bf8f9 */
  GTKSuppressDiagnostics(flags?: number): void;
  /** Silences GTK's own warnings. A second call with other flags throws. Has an effect only on Linux.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html#a54432e69998e785a22838699ef8bf8f9 */
  GTKSuppressDiagnostics(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  GetMacAboutMenuItemId(): number;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  GetMacExitMenuItemId(): number;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  GetMacHelpMenuTitleName(): string;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  GetMacPreferencesMenuItemId(): number;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacAboutMenuItemId(val: number): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacAboutMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacExitMenuItemId(val: number): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacExitMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacHelpMenuTitleName(val: string): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacHelpMenuTitleName(...args: rt.Keywords<{ val: string }, ['val']>): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacPreferencesMenuItemId(val: number): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  SetMacPreferencesMenuItemId(...args: rt.Keywords<{ val: number }, ['val']>): void;
  /** Works only on Windows, and throws NotImplementedError elsewhere.
   * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
  GetComCtl32Version(): number;
}

/** Like `Yield`, with every window but `win` disabled meanwhile.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__appinitterm.html#ga25abb4004fac0bcc0b937d93657c8cba */
export declare function SafeYield(win?: wx.Window | null, onlyIfNeeded?: boolean | 0 | 1): boolean;
/** Like `Yield`, with every window but `win` disabled meanwhile.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__appinitterm.html#ga25abb4004fac0bcc0b937d93657c8cba */
export declare function SafeYield(...args: rt.Keywords<{ win?: wx.Window | null; onlyIfNeeded?: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
export declare function SafeYield(...none: never): boolean;
export declare function SafeYield(...none: never): boolean;
export declare function SafeYield<A extends unknown[]>(...args: rt.Explained<A, { win?: wx.Window | null; onlyIfNeeded?: boolean | 0 | 1 }, ['win', 'onlyIfNeeded']>): boolean;
/** Handles wx's waiting events now, so any handler may run inside the call. Node's timers and promises still wait; prefer `await`.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__appinitterm.html#gac386c89a04e364afc07edce6d848c27a */
export declare function Yield(): boolean;
/** Like `Yield`, but harmless inside another.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html#a302adeb701f247bf8cac1570efc25020 */
export declare function YieldIfNeeded(): boolean;
/** Has another round of `EVT_IDLE` and `EVT_UPDATE_UI` come, though no input has.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__appinitterm.html#ga97206743f70b5382f9e2615217604d15 */
export declare function WakeUpIdle(): void;
/** wx's own assertions no longer throw. What would crash wx still does.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__debug.html#ga36a77b1afdfcac5d30beeb7c727b797c */
export declare function DisableAsserts(): void;
