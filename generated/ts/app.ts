// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(39);


/** The part of the application object that needs no windows.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html */
export class AppConsole extends EvtHandler {
  declare private readonly $AppConsole: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetInstance(): wx.AppConsole | null;
  static GetInstance(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AppConsole.GetInstance', ['AppConsole?'], { static: true })(this, a); }
  static IsMainLoopRunning(): boolean;
  static IsMainLoopRunning(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AppConsole.IsMainLoopRunning', ['bool'], { static: true })(this, a); }
  // The bundle defers the rest of AppConsole.
  ExitMainLoop(): void;
  ExitMainLoop(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AppConsole.ExitMainLoop', ['void'])(this, a); }
  UsesEventLoop(): boolean;
  UsesEventLoop(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AppConsole.UsesEventLoop', ['bool'])(this, a); }
  ProcessPendingEvents(): void;
  ProcessPendingEvents(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AppConsole.ProcessPendingEvents', ['void'])(this, a); }
  DeletePendingEvents(): void;
  DeletePendingEvents(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AppConsole.DeletePendingEvents', ['void'])(this, a); }
  HasPendingEvents(): boolean;
  HasPendingEvents(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AppConsole.HasPendingEvents', ['bool'])(this, a); }
  SuspendProcessingOfPendingEvents(): void;
  SuspendProcessingOfPendingEvents(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AppConsole.SuspendProcessingOfPendingEvents', ['void'])(this, a); }
  ResumeProcessingOfPendingEvents(): void;
  ResumeProcessingOfPendingEvents(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AppConsole.ResumeProcessingOfPendingEvents', ['void'])(this, a); }
  IsScheduledForDestruction(object: wx.Object): boolean;
  IsScheduledForDestruction(...args: rt.Keywords<{ object: wx.Object }, ['object']>): boolean;
  IsScheduledForDestruction(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AppConsole.IsScheduledForDestruction', ['bool object:Object'])(this, a); }
  Yield(onlyIfNeeded?: boolean): boolean;
  Yield(...args: rt.Keywords<{ onlyIfNeeded?: boolean }, ['onlyIfNeeded']>): boolean;
  Yield(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AppConsole.Yield', ['bool onlyIfNeeded=bool'])(this, a); }
  GetAppDisplayName(): string;
  GetAppDisplayName(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AppConsole.GetAppDisplayName', ['string'])(this, a); }
  GetAppName(): string;
  GetAppName(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AppConsole.GetAppName', ['string'])(this, a); }
  GetClassName(): string;
  GetClassName(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AppConsole.GetClassName', ['string'])(this, a); }
  GetVendorDisplayName(): string;
  GetVendorDisplayName(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AppConsole.GetVendorDisplayName', ['string'])(this, a); }
  GetVendorName(): string;
  GetVendorName(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AppConsole.GetVendorName', ['string'])(this, a); }
  SetAppDisplayName(name: string): void;
  SetAppDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetAppDisplayName(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AppConsole.SetAppDisplayName', ['void name:string'])(this, a); }
  SetAppName(name: string): void;
  SetAppName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetAppName(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AppConsole.SetAppName', ['void name:string'])(this, a); }
  SetClassName(name: string): void;
  SetClassName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetClassName(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AppConsole.SetClassName', ['void name:string'])(this, a); }
  SetVendorDisplayName(name: string): void;
  SetVendorDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorDisplayName(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'AppConsole.SetVendorDisplayName', ['void name:string'])(this, a); }
  SetVendorName(name: string): void;
  SetVendorName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorName(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'AppConsole.SetVendorName', ['void name:string'])(this, a); }
  SetCLocale(): void;
  SetCLocale(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'AppConsole.SetCLocale', ['void'])(this, a); }
  get AppDisplayName(): string { return this.GetAppDisplayName(); }
  set AppDisplayName(value: string) { this.SetAppDisplayName(value as never); }
  get AppName(): string { return this.GetAppName(); }
  set AppName(value: string) { this.SetAppName(value as never); }
  get VendorDisplayName(): string { return this.GetVendorDisplayName(); }
  set VendorDisplayName(value: string) { this.SetVendorDisplayName(value as never); }
  get VendorName(): string { return this.GetVendorName(); }
  set VendorName(value: string) { this.SetVendorName(value as never); }
}
rt.define(AppConsole, 'AppConsole', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));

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
  static GetMainTopWindow(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'PyApp.GetMainTopWindow', ['Window?'], { static: true })(this, a); }
  static GTKSuppressDiagnostics(flags?: number): void;
  static GTKSuppressDiagnostics(...args: rt.Keywords<{ flags?: number }, ['flags']>): void;
  static GTKSuppressDiagnostics(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'PyApp.GTKSuppressDiagnostics', ['void flags=int'], { static: true })(this, a); }
  // The bundle defers the rest of PyApp.
  GetExitOnFrameDelete(): boolean;
  GetExitOnFrameDelete(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'PyApp.GetExitOnFrameDelete', ['bool'])(this, a); }
  SetExitOnFrameDelete(flag: boolean): void;
  SetExitOnFrameDelete(...args: rt.Keywords<{ flag: boolean }, ['flag']>): void;
  SetExitOnFrameDelete(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'PyApp.SetExitOnFrameDelete', ['void flag:bool'])(this, a); }
  GetLayoutDirection(): wx.LayoutDirection;
  GetLayoutDirection(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'PyApp.GetLayoutDirection', ['int'])(this, a); }
  GetTopWindow(): wx.Window | null;
  GetTopWindow(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'PyApp.GetTopWindow', ['Window?'])(this, a); }
  SetTopWindow(window: wx.Window | null): void;
  SetTopWindow(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): void;
  SetTopWindow(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PyApp.SetTopWindow', ['void window:Window?'])(this, a); }
  IsActive(): boolean;
  IsActive(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PyApp.IsActive', ['bool'])(this, a); }
  GetUseBestVisual(): boolean;
  GetUseBestVisual(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'PyApp.GetUseBestVisual', ['bool'])(this, a); }
  SetUseBestVisual(flag: boolean, forceTrueColour?: boolean): void;
  SetUseBestVisual(...args: rt.Keywords<{ flag: boolean; forceTrueColour?: boolean }, ['flag', 'forceTrueColour']>): void;
  SetUseBestVisual(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'PyApp.SetUseBestVisual', ['void flag:bool forceTrueColour=bool'])(this, a); }
  SetNativeTheme(theme: string): boolean;
  SetNativeTheme(...args: rt.Keywords<{ theme: string }, ['theme']>): boolean;
  SetNativeTheme(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PyApp.SetNativeTheme', ['bool theme:string'])(this, a); }
  SafeYield(win: wx.Window | null, onlyIfNeeded: boolean): boolean;
  SafeYield(...args: rt.Keywords<{ win: wx.Window | null; onlyIfNeeded: boolean }, ['win', 'onlyIfNeeded']>): boolean;
  SafeYield(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PyApp.SafeYield', ['bool win:Window? onlyIfNeeded:bool'])(this, a); }
  SafeYieldFor(win: wx.Window | null, eventsToProcess: number): boolean;
  SafeYieldFor(...args: rt.Keywords<{ win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  SafeYieldFor(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PyApp.SafeYieldFor', ['bool win:Window? eventsToProcess:long'])(this, a); }
  get ExitOnFrameDelete(): boolean { return this.GetExitOnFrameDelete(); }
  set ExitOnFrameDelete(value: boolean) { this.SetExitOnFrameDelete(value as never); }
  get LayoutDirection(): wx.LayoutDirection { return this.GetLayoutDirection(); }
  get TopWindow(): wx.Window | null { return this.GetTopWindow(); }
  set TopWindow(value: wx.Window | null) { this.SetTopWindow(value as never); }
  get UseBestVisual(): boolean { return this.GetUseBestVisual(); }
  set UseBestVisual(value: boolean) { this.SetUseBestVisual(value as never); }
}
rt.define(PyApp, 'PyApp', () => ({ headless: true, ownedByWx: true, constructors: ['void appName=string'], virtuals: [] }));

export function SafeYield(win?: wx.Window | null, onlyIfNeeded?: boolean): boolean;
export function SafeYield(...args: rt.Keywords<{ win?: wx.Window | null; onlyIfNeeded?: boolean }, ['win', 'onlyIfNeeded']>): boolean;
export function SafeYield(...a: unknown[]): unknown { return m[35] ? m[35](null, a) : rt.link(m, 35, 'SafeYield', ['bool win=Window? onlyIfNeeded=bool'], { static: true })(null, a); }
export function Yield(): boolean;
export function Yield(...a: unknown[]): unknown { return m[36] ? m[36](null, a) : rt.link(m, 36, 'Yield', ['bool'], { static: true })(null, a); }
export function YieldIfNeeded(): boolean;
export function YieldIfNeeded(...a: unknown[]): unknown { return m[37] ? m[37](null, a) : rt.link(m, 37, 'YieldIfNeeded', ['bool'], { static: true })(null, a); }
export function WakeUpIdle(): void;
export function WakeUpIdle(...a: unknown[]): unknown { return m[38] ? m[38](null, a) : rt.link(m, 38, 'WakeUpIdle', ['void'], { static: true })(null, a); }
