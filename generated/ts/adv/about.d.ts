// Generated from swig/interfaces/adv/about.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Frame } from '../../../src/core/index.js';

export declare const SPLASH_CENTRE_ON_PARENT: number;
export declare const SPLASH_CENTRE_ON_SCREEN: number;
export declare const SPLASH_NO_CENTRE: number;
export declare const SPLASH_TIMEOUT: number;
export declare const SPLASH_NO_TIMEOUT: number;
export declare const SPLASH_CENTER_ON_PARENT: number;
export declare const SPLASH_CENTER_ON_SCREEN: number;
export declare const SPLASH_NO_CENTER: number;

/** What an about box says of a program.
 * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html */
export declare class AboutDialogInfo extends rt.Wrapper {
  private readonly $AboutDialogInfo;
  constructor();
  AddArtist(artist: string): void;
  AddArtist(...args: rt.Keywords<{ artist: string }, ['artist']>): void;
  AddDeveloper(developer: string): void;
  AddDeveloper(...args: rt.Keywords<{ developer: string }, ['developer']>): void;
  AddDocWriter(docwriter: string): void;
  AddDocWriter(...args: rt.Keywords<{ docwriter: string }, ['docwriter']>): void;
  AddTranslator(translator: string): void;
  AddTranslator(...args: rt.Keywords<{ translator: string }, ['translator']>): void;
  GetName(): string;
  HasDescription(): boolean;
  GetDescription(): string;
  HasCopyright(): boolean;
  GetCopyright(): string;
  SetArtists(artists: readonly (string)[]): void;
  SetArtists(...args: rt.Keywords<{ artists: readonly (string)[] }, ['artists']>): void;
  SetCopyright(copyright: string): void;
  SetCopyright(...args: rt.Keywords<{ copyright: string }, ['copyright']>): void;
  SetDescription(desc: string): void;
  SetDescription(...args: rt.Keywords<{ desc: string }, ['desc']>): void;
  SetDevelopers(developers: readonly (string)[]): void;
  SetDevelopers(...args: rt.Keywords<{ developers: readonly (string)[] }, ['developers']>): void;
  SetDocWriters(docwriters: readonly (string)[]): void;
  SetDocWriters(...args: rt.Keywords<{ docwriters: readonly (string)[] }, ['docwriters']>): void;
  HasIcon(): boolean;
  GetIcon(): wx.Icon;
  SetIcon(icon: wx.Icon): void;
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  HasLicence(): boolean;
  GetLicence(): string;
  SetLicence(licence: string): void;
  SetLicence(...args: rt.Keywords<{ licence: string }, ['licence']>): void;
  SetLicense(licence: string): void;
  SetLicense(...args: rt.Keywords<{ licence: string }, ['licence']>): void;
  SetName(name: string): void;
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  SetTranslators(translators: readonly (string)[]): void;
  SetTranslators(...args: rt.Keywords<{ translators: readonly (string)[] }, ['translators']>): void;
  SetVersion(version: string, longVersion?: string): void;
  SetVersion(...args: rt.Keywords<{ version: string; longVersion?: string }, ['version', 'longVersion']>): void;
  SetVersion(...none: never): void;
  SetVersion(...none: never): void;
  SetVersion<A extends unknown[]>(...args: rt.Explained<A, { version: string; longVersion?: string }, ['version', 'longVersion']>): void;
  GetVersion(): string;
  GetLongVersion(): string;
  HasWebSite(): boolean;
  GetWebSiteURL(): string;
  GetWebSiteDescription(): string;
  SetWebSite(url: string, desc?: string): void;
  SetWebSite(...args: rt.Keywords<{ url: string; desc?: string }, ['url', 'desc']>): void;
  SetWebSite(...none: never): void;
  SetWebSite(...none: never): void;
  SetWebSite<A extends unknown[]>(...args: rt.Explained<A, { url: string; desc?: string }, ['url', 'desc']>): void;
  HasDevelopers(): boolean;
  GetDevelopers(): (string)[];
  HasDocWriters(): boolean;
  GetDocWriters(): (string)[];
  HasArtists(): boolean;
  GetArtists(): (string)[];
  HasTranslators(): boolean;
  GetTranslators(): (string)[];
  GetLicense(): string;
  HasLicense(): boolean;
  get Artists(): (string)[];
  set Artists(value: readonly (string)[]);
  get Copyright(): string;
  set Copyright(value: string);
  get Description(): string;
  set Description(value: string);
  get Developers(): (string)[];
  set Developers(value: readonly (string)[]);
  get DocWriters(): (string)[];
  set DocWriters(value: readonly (string)[]);
  get Icon(): wx.Icon;
  set Icon(value: wx.Icon);
  get Licence(): string;
  set Licence(value: string);
  get License(): string;
  set License(value: string);
  get LongVersion(): string;
  get Name(): string;
  set Name(value: string);
  get Translators(): (string)[];
  set Translators(value: readonly (string)[]);
  get Version(): string;
  set Version(value: string);
  get WebSiteDescription(): string;
  get WebSiteURL(): string;
}

/** A picture that shows while a program starts, until a timeout or a click.
 * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html */
export declare class SplashScreen extends Frame {
  private readonly $SplashScreen;
  constructor(bitmap: wx.Bitmap, splashStyle: number, milliseconds: number, parent: wx.Window | null, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ bitmap: wx.Bitmap; splashStyle: number; milliseconds: number; parent: wx.Window | null; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['bitmap', 'splashStyle', 'milliseconds', 'parent', 'id', 'pos', 'size', 'style']>);
  GetSplashStyle(): number;
  GetTimeout(): number;
  GetBitmap(): wx.Bitmap;
  SetBitmap(bitmap: wx.Bitmap): void;
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.Bitmap);
  get SplashStyle(): number;
  get Timeout(): number;
}

/** Supplies the tips that ShowTip shows.
 * @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html */
export declare class TipProvider extends rt.Wrapper {
  private readonly $TipProvider;
  constructor(currentTip: number);
  constructor(...args: rt.Keywords<{ currentTip: number }, ['currentTip']>);
  GetCurrentTip(): number;
  GetTip(): string;
  get CurrentTip(): number;
}

export declare function AboutBox(info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
export declare function AboutBox(...args: rt.Keywords<{ info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export declare function AboutBox(...none: never): void;
export declare function AboutBox(...none: never): void;
export declare function AboutBox<A extends unknown[]>(...args: rt.Explained<A, { info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export declare function GenericAboutBox(info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
export declare function GenericAboutBox(...args: rt.Keywords<{ info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export declare function GenericAboutBox(...none: never): void;
export declare function GenericAboutBox(...none: never): void;
export declare function GenericAboutBox<A extends unknown[]>(...args: rt.Explained<A, { info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export declare function CreateFileTipProvider(filename: string, currentTip: number): wx.TipProvider;
export declare function CreateFileTipProvider(...args: rt.Keywords<{ filename: string; currentTip: number }, ['filename', 'currentTip']>): wx.TipProvider;
export declare function CreateFileTipProvider(...none: never): wx.TipProvider;
export declare function CreateFileTipProvider(...none: never): wx.TipProvider;
export declare function CreateFileTipProvider<A extends unknown[]>(...args: rt.Explained<A, { filename: string; currentTip: number }, ['filename', 'currentTip']>): wx.TipProvider;
export declare function ShowTip(parent: wx.Window | null, tipProvider: wx.TipProvider, showAtStartup?: boolean | 0 | 1): boolean;
export declare function ShowTip(...args: rt.Keywords<{ parent: wx.Window | null; tipProvider: wx.TipProvider; showAtStartup?: boolean | 0 | 1 }, ['parent', 'tipProvider', 'showAtStartup']>): boolean;
export declare function ShowTip(...none: never): boolean;
export declare function ShowTip(...none: never): boolean;
export declare function ShowTip<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; tipProvider: wx.TipProvider; showAtStartup?: boolean | 0 | 1 }, ['parent', 'tipProvider', 'showAtStartup']>): boolean;
