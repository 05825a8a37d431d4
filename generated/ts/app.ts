// Generated from swig/interfaces/core/app.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(33);


/** The part of the application object that needs no windows.
 * @see https://docs.wxwidgets.org/3.2/classwx_app_console.html */
export class AppConsole extends EvtHandler {
  declare private readonly $AppConsole: never;
  static { rt.define(this, 'AppConsole', () => ({ ownedByWx: true, constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  ExitMainLoop(): void;
  ExitMainLoop(...a: unknown[]): unknown { return (m[0] ??= rt.link('AppConsole.ExitMainLoop', ['void']))(this, a); }
  UsesEventLoop(): boolean;
  UsesEventLoop(...a: unknown[]): unknown { return (m[1] ??= rt.link('AppConsole.UsesEventLoop', ['bool']))(this, a); }
  ProcessPendingEvents(): void;
  ProcessPendingEvents(...a: unknown[]): unknown { return (m[2] ??= rt.link('AppConsole.ProcessPendingEvents', ['void']))(this, a); }
  DeletePendingEvents(): void;
  DeletePendingEvents(...a: unknown[]): unknown { return (m[3] ??= rt.link('AppConsole.DeletePendingEvents', ['void']))(this, a); }
  HasPendingEvents(): boolean;
  HasPendingEvents(...a: unknown[]): unknown { return (m[4] ??= rt.link('AppConsole.HasPendingEvents', ['bool']))(this, a); }
  SuspendProcessingOfPendingEvents(): void;
  SuspendProcessingOfPendingEvents(...a: unknown[]): unknown { return (m[5] ??= rt.link('AppConsole.SuspendProcessingOfPendingEvents', ['void']))(this, a); }
  ResumeProcessingOfPendingEvents(): void;
  ResumeProcessingOfPendingEvents(...a: unknown[]): unknown { return (m[6] ??= rt.link('AppConsole.ResumeProcessingOfPendingEvents', ['void']))(this, a); }
  IsScheduledForDestruction(object: wx.Object): boolean;
  IsScheduledForDestruction(...args: rt.Keywords<{ object: wx.Object }, ['object']>): boolean;
  IsScheduledForDestruction(...a: unknown[]): unknown { return (m[7] ??= rt.link('AppConsole.IsScheduledForDestruction', ['bool object:Object']))(this, a); }
  Yield(onlyIfNeeded?: boolean): boolean;
  Yield(...args: rt.Keywords<{ onlyIfNeeded?: boolean }, ['onlyIfNeeded']>): boolean;
  Yield(...a: unknown[]): unknown { return (m[8] ??= rt.link('AppConsole.Yield', ['bool onlyIfNeeded=bool']))(this, a); }
  static GetInstance(): wx.AppConsole | null;
  static GetInstance(...a: unknown[]): unknown { return (m[9] ??= rt.link('AppConsole.GetInstance', ['AppConsole?'], { static: true }))(this, a); }
  GetAppDisplayName(): string;
  GetAppDisplayName(...a: unknown[]): unknown { return (m[10] ??= rt.link('AppConsole.GetAppDisplayName', ['string']))(this, a); }
  GetAppName(): string;
  GetAppName(...a: unknown[]): unknown { return (m[11] ??= rt.link('AppConsole.GetAppName', ['string']))(this, a); }
  GetClassName(): string;
  GetClassName(...a: unknown[]): unknown { return (m[12] ??= rt.link('AppConsole.GetClassName', ['string']))(this, a); }
  GetVendorDisplayName(): string;
  GetVendorDisplayName(...a: unknown[]): unknown { return (m[13] ??= rt.link('AppConsole.GetVendorDisplayName', ['string']))(this, a); }
  GetVendorName(): string;
  GetVendorName(...a: unknown[]): unknown { return (m[14] ??= rt.link('AppConsole.GetVendorName', ['string']))(this, a); }
  SetAppDisplayName(name: string): void;
  SetAppDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetAppDisplayName(...a: unknown[]): unknown { return (m[15] ??= rt.link('AppConsole.SetAppDisplayName', ['void name:string']))(this, a); }
  SetAppName(name: string): void;
  SetAppName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetAppName(...a: unknown[]): unknown { return (m[16] ??= rt.link('AppConsole.SetAppName', ['void name:string']))(this, a); }
  SetClassName(name: string): void;
  SetClassName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetClassName(...a: unknown[]): unknown { return (m[17] ??= rt.link('AppConsole.SetClassName', ['void name:string']))(this, a); }
  SetVendorDisplayName(name: string): void;
  SetVendorDisplayName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorDisplayName(...a: unknown[]): unknown { return (m[18] ??= rt.link('AppConsole.SetVendorDisplayName', ['void name:string']))(this, a); }
  SetVendorName(name: string): void;
  SetVendorName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetVendorName(...a: unknown[]): unknown { return (m[19] ??= rt.link('AppConsole.SetVendorName', ['void name:string']))(this, a); }
  static IsMainLoopRunning(): boolean;
  static IsMainLoopRunning(...a: unknown[]): unknown { return (m[20] ??= rt.link('AppConsole.IsMainLoopRunning', ['bool'], { static: true }))(this, a); }
  get AppDisplayName(): string { return this.GetAppDisplayName(); }
  set AppDisplayName(value: string) { this.SetAppDisplayName(value as never); }
  get AppName(): string { return this.GetAppName(); }
  set AppName(value: string) { this.SetAppName(value as never); }
  get VendorDisplayName(): string { return this.GetVendorDisplayName(); }
  set VendorDisplayName(value: string) { this.SetVendorDisplayName(value as never); }
  get VendorName(): string { return this.GetVendorName(); }
  set VendorName(value: string) { this.SetVendorName(value as never); }
}

/** The part of the application object that deals with windows. Programs use wx.App.
 * @see https://docs.wxwidgets.org/3.2/classwx_app.html */
export class PyApp extends AppConsole {
  declare private readonly $PyApp: never;
  static { rt.define(this, 'PyApp', () => ({ headless: true, ownedByWx: true, constructors: ['void appName=string'], virtuals: [] })); }
  constructor(appName?: string);
  constructor(...args: rt.Keywords<{ appName?: string }, ['appName']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetExitOnFrameDelete(): boolean;
  GetExitOnFrameDelete(...a: unknown[]): unknown { return (m[21] ??= rt.link('PyApp.GetExitOnFrameDelete', ['bool']))(this, a); }
  SetExitOnFrameDelete(flag: boolean): void;
  SetExitOnFrameDelete(...args: rt.Keywords<{ flag: boolean }, ['flag']>): void;
  SetExitOnFrameDelete(...a: unknown[]): unknown { return (m[22] ??= rt.link('PyApp.SetExitOnFrameDelete', ['void flag:bool']))(this, a); }
  GetLayoutDirection(): wx.LayoutDirection;
  GetLayoutDirection(...a: unknown[]): unknown { return (m[23] ??= rt.link('PyApp.GetLayoutDirection', ['int']))(this, a); }
  GetTopWindow(): wx.Window | null;
  GetTopWindow(...a: unknown[]): unknown { return (m[24] ??= rt.link('PyApp.GetTopWindow', ['Window?']))(this, a); }
  static GetMainTopWindow(): wx.Window | null;
  static GetMainTopWindow(...a: unknown[]): unknown { return (m[25] ??= rt.link('PyApp.GetMainTopWindow', ['Window?'], { static: true }))(this, a); }
  SetTopWindow(window: wx.Window | null): void;
  SetTopWindow(...args: rt.Keywords<{ window: wx.Window | null }, ['window']>): void;
  SetTopWindow(...a: unknown[]): unknown { return (m[26] ??= rt.link('PyApp.SetTopWindow', ['void window:Window?']))(this, a); }
  IsActive(): boolean;
  IsActive(...a: unknown[]): unknown { return (m[27] ??= rt.link('PyApp.IsActive', ['bool']))(this, a); }
  SafeYield(win: wx.Window | null, onlyIfNeeded: boolean): boolean;
  SafeYield(...args: rt.Keywords<{ win: wx.Window | null; onlyIfNeeded: boolean }, ['win', 'onlyIfNeeded']>): boolean;
  SafeYield(...a: unknown[]): unknown { return (m[28] ??= rt.link('PyApp.SafeYield', ['bool win:Window? onlyIfNeeded:bool']))(this, a); }
  SafeYieldFor(win: wx.Window | null, eventsToProcess: number): boolean;
  SafeYieldFor(...args: rt.Keywords<{ win: wx.Window | null; eventsToProcess: number }, ['win', 'eventsToProcess']>): boolean;
  SafeYieldFor(...a: unknown[]): unknown { return (m[29] ??= rt.link('PyApp.SafeYieldFor', ['bool win:Window? eventsToProcess:long']))(this, a); }
  get ExitOnFrameDelete(): boolean { return this.GetExitOnFrameDelete(); }
  set ExitOnFrameDelete(value: boolean) { this.SetExitOnFrameDelete(value as never); }
  get LayoutDirection(): wx.LayoutDirection { return this.GetLayoutDirection(); }
  get TopWindow(): wx.Window | null { return this.GetTopWindow(); }
  set TopWindow(value: wx.Window | null) { this.SetTopWindow(value as never); }
}

export function SafeYield(win?: wx.Window | null, onlyIfNeeded?: boolean): boolean;
export function SafeYield(...args: rt.Keywords<{ win?: wx.Window | null; onlyIfNeeded?: boolean }, ['win', 'onlyIfNeeded']>): boolean;
export function SafeYield(...a: unknown[]): unknown { return (m[30] ??= rt.link('SafeYield', ['bool win=Window? onlyIfNeeded=bool'], { static: true }))(null, a); }
export function Yield(): boolean;
export function Yield(...a: unknown[]): unknown { return (m[31] ??= rt.link('Yield', ['bool'], { static: true }))(null, a); }
export function WakeUpIdle(): void;
export function WakeUpIdle(...a: unknown[]): unknown { return (m[32] ??= rt.link('WakeUpIdle', ['void'], { static: true }))(null, a); }
