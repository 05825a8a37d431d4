// Generated from swig/interfaces/adv/about.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Frame } from './frame.js';

const m = rt.linkTable(50);
const { numbers: n, strings: s } = rt.constants('about');

export const SPLASH_CENTRE_ON_PARENT: number = n[0]!;
export const SPLASH_CENTRE_ON_SCREEN: number = n[1]!;
export const SPLASH_NO_CENTRE: number = n[2]!;
export const SPLASH_TIMEOUT: number = n[3]!;
export const SPLASH_NO_TIMEOUT: number = n[4]!;
export const SPLASH_CENTER_ON_PARENT: number = n[0]!;
export const SPLASH_CENTER_ON_SCREEN: number = n[1]!;
export const SPLASH_NO_CENTER: number = n[2]!;

/** What an about box says of a program.
 * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html */
export class AboutDialogInfo extends rt.Wrapper {
  declare private readonly $AboutDialogInfo: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of AboutDialogInfo.
  AddArtist(artist: string): void;
  AddArtist(...args: rt.Keywords<{ artist: string }, ['artist']>): void;
  AddArtist(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'AboutDialogInfo.AddArtist', ['void artist:string'], { headless: true })(this, a); }
  AddDeveloper(developer: string): void;
  AddDeveloper(...args: rt.Keywords<{ developer: string }, ['developer']>): void;
  AddDeveloper(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'AboutDialogInfo.AddDeveloper', ['void developer:string'], { headless: true })(this, a); }
  AddDocWriter(docwriter: string): void;
  AddDocWriter(...args: rt.Keywords<{ docwriter: string }, ['docwriter']>): void;
  AddDocWriter(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'AboutDialogInfo.AddDocWriter', ['void docwriter:string'], { headless: true })(this, a); }
  AddTranslator(translator: string): void;
  AddTranslator(...args: rt.Keywords<{ translator: string }, ['translator']>): void;
  AddTranslator(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'AboutDialogInfo.AddTranslator', ['void translator:string'], { headless: true })(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'AboutDialogInfo.GetName', ['string'], { headless: true })(this, a); }
  HasDescription(): boolean;
  HasDescription(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'AboutDialogInfo.HasDescription', ['bool'], { headless: true })(this, a); }
  GetDescription(): string;
  GetDescription(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'AboutDialogInfo.GetDescription', ['string'], { headless: true })(this, a); }
  HasCopyright(): boolean;
  HasCopyright(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'AboutDialogInfo.HasCopyright', ['bool'], { headless: true })(this, a); }
  GetCopyright(): string;
  GetCopyright(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AboutDialogInfo.GetCopyright', ['string'], { headless: true })(this, a); }
  SetArtists(artists: readonly (string)[]): void;
  SetArtists(...args: rt.Keywords<{ artists: readonly (string)[] }, ['artists']>): void;
  SetArtists(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AboutDialogInfo.SetArtists', ['void artists:string*'], { headless: true })(this, a); }
  SetCopyright(copyright: string): void;
  SetCopyright(...args: rt.Keywords<{ copyright: string }, ['copyright']>): void;
  SetCopyright(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AboutDialogInfo.SetCopyright', ['void copyright:string'], { headless: true })(this, a); }
  SetDescription(desc: string): void;
  SetDescription(...args: rt.Keywords<{ desc: string }, ['desc']>): void;
  SetDescription(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AboutDialogInfo.SetDescription', ['void desc:string'], { headless: true })(this, a); }
  SetDevelopers(developers: readonly (string)[]): void;
  SetDevelopers(...args: rt.Keywords<{ developers: readonly (string)[] }, ['developers']>): void;
  SetDevelopers(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AboutDialogInfo.SetDevelopers', ['void developers:string*'], { headless: true })(this, a); }
  SetDocWriters(docwriters: readonly (string)[]): void;
  SetDocWriters(...args: rt.Keywords<{ docwriters: readonly (string)[] }, ['docwriters']>): void;
  SetDocWriters(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AboutDialogInfo.SetDocWriters', ['void docwriters:string*'], { headless: true })(this, a); }
  HasIcon(): boolean;
  HasIcon(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AboutDialogInfo.HasIcon', ['bool'], { headless: true })(this, a); }
  GetIcon(): wx.Icon;
  GetIcon(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AboutDialogInfo.GetIcon', ['Icon'], { headless: true })(this, a); }
  SetIcon(icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  SetIcon(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AboutDialogInfo.SetIcon', ['void icon:Icon'], { headless: true })(this, a); }
  HasLicence(): boolean;
  HasLicence(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AboutDialogInfo.HasLicence', ['bool'], { headless: true })(this, a); }
  GetLicence(): string;
  GetLicence(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AboutDialogInfo.GetLicence', ['string'], { headless: true })(this, a); }
  SetLicence(licence: string): void;
  SetLicence(...args: rt.Keywords<{ licence: string }, ['licence']>): void;
  SetLicence(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'AboutDialogInfo.SetLicence', ['void licence:string'], { headless: true })(this, a); }
  SetLicense(licence: string): void;
  SetLicense(...args: rt.Keywords<{ licence: string }, ['licence']>): void;
  SetLicense(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'AboutDialogInfo.SetLicense', ['void licence:string'], { headless: true })(this, a); }
  SetName(name: string): void;
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetName(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'AboutDialogInfo.SetName', ['void name:string'], { headless: true })(this, a); }
  SetTranslators(translators: readonly (string)[]): void;
  SetTranslators(...args: rt.Keywords<{ translators: readonly (string)[] }, ['translators']>): void;
  SetTranslators(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'AboutDialogInfo.SetTranslators', ['void translators:string*'], { headless: true })(this, a); }
  SetVersion(version: string, longVersion?: string): void;
  SetVersion(...args: rt.Keywords<{ version: string; longVersion?: string }, ['version', 'longVersion']>): void;
  SetVersion(...none: never): void;
  SetVersion(...none: never): void;
  SetVersion<A extends unknown[]>(...args: rt.Explained<A, { version: string; longVersion?: string }, ['version', 'longVersion']>): void;
  SetVersion(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'AboutDialogInfo.SetVersion', ['void version:string longVersion=string'], { headless: true })(this, a); }
  GetVersion(): string;
  GetVersion(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'AboutDialogInfo.GetVersion', ['string'], { headless: true })(this, a); }
  GetLongVersion(): string;
  GetLongVersion(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'AboutDialogInfo.GetLongVersion', ['string'], { headless: true })(this, a); }
  HasWebSite(): boolean;
  HasWebSite(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'AboutDialogInfo.HasWebSite', ['bool'], { headless: true })(this, a); }
  GetWebSiteURL(): string;
  GetWebSiteURL(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'AboutDialogInfo.GetWebSiteURL', ['string'], { headless: true })(this, a); }
  GetWebSiteDescription(): string;
  GetWebSiteDescription(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'AboutDialogInfo.GetWebSiteDescription', ['string'], { headless: true })(this, a); }
  SetWebSite(url: string, desc?: string): void;
  SetWebSite(...args: rt.Keywords<{ url: string; desc?: string }, ['url', 'desc']>): void;
  SetWebSite(...none: never): void;
  SetWebSite(...none: never): void;
  SetWebSite<A extends unknown[]>(...args: rt.Explained<A, { url: string; desc?: string }, ['url', 'desc']>): void;
  SetWebSite(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'AboutDialogInfo.SetWebSite', ['void url:string desc=string'], { headless: true })(this, a); }
  HasDevelopers(): boolean;
  HasDevelopers(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'AboutDialogInfo.HasDevelopers', ['bool'], { headless: true })(this, a); }
  GetDevelopers(): (string)[];
  GetDevelopers(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'AboutDialogInfo.GetDevelopers', ['string*'], { headless: true })(this, a); }
  HasDocWriters(): boolean;
  HasDocWriters(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'AboutDialogInfo.HasDocWriters', ['bool'], { headless: true })(this, a); }
  GetDocWriters(): (string)[];
  GetDocWriters(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'AboutDialogInfo.GetDocWriters', ['string*'], { headless: true })(this, a); }
  HasArtists(): boolean;
  HasArtists(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'AboutDialogInfo.HasArtists', ['bool'], { headless: true })(this, a); }
  GetArtists(): (string)[];
  GetArtists(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'AboutDialogInfo.GetArtists', ['string*'], { headless: true })(this, a); }
  HasTranslators(): boolean;
  HasTranslators(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'AboutDialogInfo.HasTranslators', ['bool'], { headless: true })(this, a); }
  GetTranslators(): (string)[];
  GetTranslators(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'AboutDialogInfo.GetTranslators', ['string*'], { headless: true })(this, a); }
  GetLicense(): string;
  GetLicense(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'AboutDialogInfo.GetLicense', ['string'], { headless: true })(this, a); }
  HasLicense(): boolean;
  HasLicense(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'AboutDialogInfo.HasLicense', ['bool'], { headless: true })(this, a); }
  get Artists(): (string)[] { return this.GetArtists(); }
  set Artists(value: readonly (string)[]) { this.SetArtists(value as never); }
  get Copyright(): string { return this.GetCopyright(); }
  set Copyright(value: string) { this.SetCopyright(value as never); }
  get Description(): string { return this.GetDescription(); }
  set Description(value: string) { this.SetDescription(value as never); }
  get Developers(): (string)[] { return this.GetDevelopers(); }
  set Developers(value: readonly (string)[]) { this.SetDevelopers(value as never); }
  get DocWriters(): (string)[] { return this.GetDocWriters(); }
  set DocWriters(value: readonly (string)[]) { this.SetDocWriters(value as never); }
  get Icon(): wx.Icon { return this.GetIcon(); }
  set Icon(value: wx.Icon) { this.SetIcon(value as never); }
  get Licence(): string { return this.GetLicence(); }
  set Licence(value: string) { this.SetLicence(value as never); }
  get License(): string { return this.GetLicence(); }
  set License(value: string) { this.SetLicence(value as never); }
  get LongVersion(): string { return this.GetLongVersion(); }
  get Name(): string { return this.GetName(); }
  set Name(value: string) { this.SetName(value as never); }
  get Translators(): (string)[] { return this.GetTranslators(); }
  set Translators(value: readonly (string)[]) { this.SetTranslators(value as never); }
  get Version(): string { return this.GetVersion(); }
  set Version(value: string) { this.SetVersion(value as never); }
  get WebSiteDescription(): string { return this.GetWebSiteDescription(); }
  get WebSiteURL(): string { return this.GetWebSiteURL(); }
}
rt.define(AboutDialogInfo, 'AboutDialogInfo', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** A picture that shows while a program starts, until a timeout or a click.
 * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html */
export class SplashScreen extends Frame {
  declare private readonly $SplashScreen: never;
  constructor(bitmap: wx.Bitmap, splashStyle: number, milliseconds: number, parent: wx.Window | null, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ bitmap: wx.Bitmap; splashStyle: number; milliseconds: number; parent: wx.Window | null; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['bitmap', 'splashStyle', 'milliseconds', 'parent', 'id', 'pos', 'size', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SplashScreen.
  GetSplashStyle(): number;
  GetSplashStyle(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'SplashScreen.GetSplashStyle', ['long'])(this, a); }
  GetTimeout(): number;
  GetTimeout(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'SplashScreen.GetTimeout', ['int'])(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'SplashScreen.GetBitmap', ['Bitmap'])(this, a); }
  SetBitmap(bitmap: wx.Bitmap): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'SplashScreen.SetBitmap', ['void bitmap:Bitmap'])(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  set Bitmap(value: wx.Bitmap) { this.SetBitmap(value as never); }
  get SplashStyle(): number { return this.GetSplashStyle(); }
  get Timeout(): number { return this.GetTimeout(); }
}
rt.define(SplashScreen, 'SplashScreen', () => ({ ownedByWx: true, constructors: ['void bitmap:Bitmap splashStyle:long milliseconds:int parent:Window? id=int pos=Point size=Size style=long'], virtuals: [] }));

/** Supplies the tips that ShowTip shows.
 * @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html */
export class TipProvider extends rt.Wrapper {
  declare private readonly $TipProvider: never;
  constructor(currentTip: number);
  constructor(...args: rt.Keywords<{ currentTip: number }, ['currentTip']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TipProvider.
  GetCurrentTip(): number;
  GetCurrentTip(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'TipProvider.GetCurrentTip', ['ulong'], { headless: true })(this, a); }
  GetTip(): string;
  GetTip(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'TipProvider.GetTip', ['string'], { headless: true, slot: 0 })(this, a); }
  get CurrentTip(): number { return this.GetCurrentTip(); }
}
rt.define(TipProvider, 'TipProvider', () => ({ headless: true, constructors: ['void currentTip:ulong'], virtuals: [[0, 'GetTip', 'string', true]] }));

export function AboutBox(info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
export function AboutBox(...args: rt.Keywords<{ info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export function AboutBox(...none: never): void;
export function AboutBox(...none: never): void;
export function AboutBox<A extends unknown[]>(...args: rt.Explained<A, { info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export function AboutBox(...a: unknown[]): unknown { return m[46] ? m[46](null, a) : rt.link(m, 46, 'AboutBox', ['void info:AboutDialogInfo parent=Window?'], { static: true })(null, a); }
export function GenericAboutBox(info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
export function GenericAboutBox(...args: rt.Keywords<{ info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export function GenericAboutBox(...none: never): void;
export function GenericAboutBox(...none: never): void;
export function GenericAboutBox<A extends unknown[]>(...args: rt.Explained<A, { info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export function GenericAboutBox(...a: unknown[]): unknown { return m[47] ? m[47](null, a) : rt.link(m, 47, 'GenericAboutBox', ['void info:AboutDialogInfo parent=Window?'], { static: true })(null, a); }
export function CreateFileTipProvider(filename: string, currentTip: number): wx.TipProvider;
export function CreateFileTipProvider(...args: rt.Keywords<{ filename: string; currentTip: number }, ['filename', 'currentTip']>): wx.TipProvider;
export function CreateFileTipProvider(...none: never): wx.TipProvider;
export function CreateFileTipProvider(...none: never): wx.TipProvider;
export function CreateFileTipProvider<A extends unknown[]>(...args: rt.Explained<A, { filename: string; currentTip: number }, ['filename', 'currentTip']>): wx.TipProvider;
export function CreateFileTipProvider(...a: unknown[]): unknown { return m[48] ? m[48](null, a) : rt.link(m, 48, 'CreateFileTipProvider', ['TipProvider filename:string currentTip:ulong'], { static: true })(null, a); }
export function ShowTip(parent: wx.Window | null, tipProvider: wx.TipProvider, showAtStartup?: boolean | 0 | 1): boolean;
export function ShowTip(...args: rt.Keywords<{ parent: wx.Window | null; tipProvider: wx.TipProvider; showAtStartup?: boolean | 0 | 1 }, ['parent', 'tipProvider', 'showAtStartup']>): boolean;
export function ShowTip(...none: never): boolean;
export function ShowTip(...none: never): boolean;
export function ShowTip<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; tipProvider: wx.TipProvider; showAtStartup?: boolean | 0 | 1 }, ['parent', 'tipProvider', 'showAtStartup']>): boolean;
export function ShowTip(...a: unknown[]): unknown { return m[49] ? m[49](null, a) : rt.link(m, 49, 'ShowTip', ['bool parent:Window? tipProvider:TipProvider showAtStartup=bool'], { static: true })(null, a); }
