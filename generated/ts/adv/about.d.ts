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
  /** What an about box says of a program. Fill it in, and hand it to `AboutBox`.
   * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab58b7d0d7bb3aa40eca4531c4f8c1e6f */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a48d616165e8a0614f7a063f898c69f8b */
  AddArtist(artist: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a48d616165e8a0614f7a063f898c69f8b */
  AddArtist(...args: rt.Keywords<{ artist: string }, ['artist']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a26dba3b09941ae3761c452b78d37165f */
  AddDeveloper(developer: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a26dba3b09941ae3761c452b78d37165f */
  AddDeveloper(...args: rt.Keywords<{ developer: string }, ['developer']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab4d85602b53de48169bbdb4d0cf9c67a */
  AddDocWriter(docwriter: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab4d85602b53de48169bbdb4d0cf9c67a */
  AddDocWriter(...args: rt.Keywords<{ docwriter: string }, ['docwriter']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aeaa05b49f9c1df2b1ee6304d64426843 */
  AddTranslator(translator: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aeaa05b49f9c1df2b1ee6304d64426843 */
  AddTranslator(...args: rt.Keywords<{ translator: string }, ['translator']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a3bd339e4b28c4cb49a40a17765bb741d */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#abf020f899343483c2a66b3cbe5c48eb2 */
  HasDescription(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#abc72b224c9a0317dcab1dfc3d31d019d */
  GetDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a9ae57445d46b6e827c710fb7cfed980b */
  HasCopyright(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a6215ac2165c0396c87e48a460073b794 */
  GetCopyright(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab0bf3125a82ea0acef226d37aa54879d */
  SetArtists(artists: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab0bf3125a82ea0acef226d37aa54879d */
  SetArtists(...args: rt.Keywords<{ artists: readonly (string)[] }, ['artists']>): void;
  /** `(C)` in the text is shown as ©.
   * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a10f5d9b8ca9ed69754e54fd2e03c4538 */
  SetCopyright(copyright: string): void;
  /** `(C)` in the text is shown as ©.
   * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a10f5d9b8ca9ed69754e54fd2e03c4538 */
  SetCopyright(...args: rt.Keywords<{ copyright: string }, ['copyright']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a47bd84aa96af70cb304a76c6cf3428e3 */
  SetDescription(desc: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a47bd84aa96af70cb304a76c6cf3428e3 */
  SetDescription(...args: rt.Keywords<{ desc: string }, ['desc']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a2bde3b28eb55f653e8229ea534775c24 */
  SetDevelopers(developers: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a2bde3b28eb55f653e8229ea534775c24 */
  SetDevelopers(...args: rt.Keywords<{ developers: readonly (string)[] }, ['developers']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ad268df6e3fd75d9e9c02a463c87bdab6 */
  SetDocWriters(docwriters: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ad268df6e3fd75d9e9c02a463c87bdab6 */
  SetDocWriters(...args: rt.Keywords<{ docwriters: readonly (string)[] }, ['docwriters']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a8189b1afc9d836050c0296e4de7ba32b */
  HasIcon(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aa6c5a14ab0ed2dfd2bf7d3e62703796e */
  GetIcon(): wx.Icon;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a949bb4edf09f05b9aa36ea6d1828f5b5 */
  SetIcon(icon: wx.Icon): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a949bb4edf09f05b9aa36ea6d1828f5b5 */
  SetIcon(...args: rt.Keywords<{ icon: wx.Icon }, ['icon']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a4eb70085ef9895583493ceb95682c465 */
  HasLicence(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ae5b9d2aedd2a0e0709be6ad25b0bc2c2 */
  GetLicence(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ae0e88ab74655d5cdd9eef68e019309c1 */
  SetLicence(licence: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ae0e88ab74655d5cdd9eef68e019309c1 */
  SetLicence(...args: rt.Keywords<{ licence: string }, ['licence']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a02df2d9f14171914609f8401ca3f1ea2 */
  SetLicense(licence: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a02df2d9f14171914609f8401ca3f1ea2 */
  SetLicense(...args: rt.Keywords<{ licence: string }, ['licence']>): void;
  /** Without it, the App's name is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a5fef05c5e61acb59d9554bda8de26eef */
  SetName(name: string): void;
  /** Without it, the App's name is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a5fef05c5e61acb59d9554bda8de26eef */
  SetName(...args: rt.Keywords<{ name: string }, ['name']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a1deb2e1d6a68f87857aa9cd10d666221 */
  SetTranslators(translators: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a1deb2e1d6a68f87857aa9cd10d666221 */
  SetTranslators(...args: rt.Keywords<{ translators: readonly (string)[] }, ['translators']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aac5029cab6b04b34dbf8cd6b66fff251 */
  SetVersion(version: string, longVersion?: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aac5029cab6b04b34dbf8cd6b66fff251 */
  SetVersion(...args: rt.Keywords<{ version: string; longVersion?: string }, ['version', 'longVersion']>): void;
  SetVersion(...none: never): void;
  SetVersion(...none: never): void;
  SetVersion<A extends unknown[]>(...args: rt.Explained<A, { version: string; longVersion?: string }, ['version', 'longVersion']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#afeed1bb45e289a76e481d7140c7d3bc6 */
  GetVersion(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a81b4d196aec462b3d0fcecf9c7a49baf */
  GetLongVersion(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a35e4680c9b1c76af71daf57ce881e813 */
  HasWebSite(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ac606840130d6dc061c95e0ab00a7fe2f */
  GetWebSiteURL(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a546b89f1a7a0eefba129178138d585b0 */
  GetWebSiteDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab6104e724f64b936ee2ff0727e8e797a */
  SetWebSite(url: string, desc?: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab6104e724f64b936ee2ff0727e8e797a */
  SetWebSite(...args: rt.Keywords<{ url: string; desc?: string }, ['url', 'desc']>): void;
  SetWebSite(...none: never): void;
  SetWebSite(...none: never): void;
  SetWebSite<A extends unknown[]>(...args: rt.Explained<A, { url: string; desc?: string }, ['url', 'desc']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#abc58092538dc37f506d10eeeb3113fe7 */
  HasDevelopers(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a17e0b6d92fd9f882660453e7f4fb245a */
  GetDevelopers(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ad25618c17a096fb947cb859de49917c9 */
  HasDocWriters(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aa033004a6a61b6b916ea8c1c7fa9391f */
  GetDocWriters(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aadc4e032c6fa9d1b2cc7e067da0f8c41 */
  HasArtists(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a2cd77196f049420669de335f70bc99fc */
  GetArtists(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a486aff07a28b8e73675df128333a3fdb */
  HasTranslators(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab1533f81dfc5b8768993970f543fc093 */
  GetTranslators(): (string)[];
  /** The American spelling of the same method.
   * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ae5b9d2aedd2a0e0709be6ad25b0bc2c2 */
  GetLicense(): string;
  /** The American spelling of the same method.
   * @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a4eb70085ef9895583493ceb95682c465 */
  HasLicense(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a2cd77196f049420669de335f70bc99fc */
  get Artists(): (string)[];
  set Artists(value: readonly (string)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a6215ac2165c0396c87e48a460073b794 */
  get Copyright(): string;
  set Copyright(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#abc72b224c9a0317dcab1dfc3d31d019d */
  get Description(): string;
  set Description(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a17e0b6d92fd9f882660453e7f4fb245a */
  get Developers(): (string)[];
  set Developers(value: readonly (string)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aa033004a6a61b6b916ea8c1c7fa9391f */
  get DocWriters(): (string)[];
  set DocWriters(value: readonly (string)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#aa6c5a14ab0ed2dfd2bf7d3e62703796e */
  get Icon(): wx.Icon;
  set Icon(value: wx.Icon);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ae5b9d2aedd2a0e0709be6ad25b0bc2c2 */
  get Licence(): string;
  set Licence(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ae5b9d2aedd2a0e0709be6ad25b0bc2c2 */
  get License(): string;
  set License(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a81b4d196aec462b3d0fcecf9c7a49baf */
  get LongVersion(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a3bd339e4b28c4cb49a40a17765bb741d */
  get Name(): string;
  set Name(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ab1533f81dfc5b8768993970f543fc093 */
  get Translators(): (string)[];
  set Translators(value: readonly (string)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#afeed1bb45e289a76e481d7140c7d3bc6 */
  get Version(): string;
  set Version(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#a546b89f1a7a0eefba129178138d585b0 */
  get WebSiteDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_about_dialog_info.html#ac606840130d6dc061c95e0ab00a7fe2f */
  get WebSiteURL(): string;
}

/** A picture that shows while a program starts, until a timeout or a click.
 * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html */
export declare class SplashScreen extends Frame {
  private readonly $SplashScreen;
  /** A picture that shows while a program starts, until a timeout or a click. It shows at once, and destroys itself. `milliseconds` counts only with `SPLASH_TIMEOUT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html#a05a1d1af1dac400c659d41bd033d8566 */
  constructor(bitmap: wx.Bitmap, splashStyle: number, milliseconds: number, parent: wx.Window | null, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A picture that shows while a program starts, until a timeout or a click. It shows at once, and destroys itself. `milliseconds` counts only with `SPLASH_TIMEOUT`.
   * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html#a05a1d1af1dac400c659d41bd033d8566 */
  constructor(...args: rt.KeywordsByCount<{ bitmap: wx.Bitmap; splashStyle: number; milliseconds: number; parent: wx.Window | null; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['bitmap', 'splashStyle', 'milliseconds', 'parent', 'id', 'pos', 'size', 'style']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html#ac58d1b4d1b2cf42b671b33400845cbed */
  GetSplashStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html#a78e7ac4a5db6edfa621e1f2e96295c30 */
  GetTimeout(): number;
  /** A copy of the picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html */
  GetBitmap(): wx.Bitmap;
  /** Repaints it, but keeps its size.
   * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html */
  SetBitmap(bitmap: wx.Bitmap): void;
  /** Repaints it, but keeps its size.
   * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html */
  SetBitmap(...args: rt.Keywords<{ bitmap: wx.Bitmap }, ['bitmap']>): void;
  /** A copy of the picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html */
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.Bitmap);
  /** @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html#ac58d1b4d1b2cf42b671b33400845cbed */
  get SplashStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_splash_screen.html#a78e7ac4a5db6edfa621e1f2e96295c30 */
  get Timeout(): number;
}

/** Supplies the tips that ShowTip shows.
 * @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html */
export declare class TipProvider extends rt.Wrapper {
  private readonly $TipProvider;
  /** Supplies the tips that ShowTip shows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html#af2509a4e7eadc624198d06bf4e99717e */
  constructor(currentTip: number);
  /** Supplies the tips that ShowTip shows.
   * @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html#af2509a4e7eadc624198d06bf4e99717e */
  constructor(...args: rt.Keywords<{ currentTip: number }, ['currentTip']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html#a5fa87aa0139640587613a2f3c80d0b3e */
  GetCurrentTip(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html#a82f7aea7a77b67707bc265bab365eb49 */
  GetTip(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tip_provider.html#a5fa87aa0139640587613a2f3c80d0b3e */
  get CurrentTip(): number;
}

/** On GTK it returns while the box is still open, and on Windows it blocks; `AboutBoxAsync` tells when it has closed.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga6d8198c95b97786f206abfde010a4d8f */
export declare function AboutBox(info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
/** On GTK it returns while the box is still open, and on Windows it blocks; `AboutBoxAsync` tells when it has closed.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga6d8198c95b97786f206abfde010a4d8f */
export declare function AboutBox(...args: rt.Keywords<{ info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export declare function AboutBox(...none: never): void;
export declare function AboutBox(...none: never): void;
export declare function AboutBox<A extends unknown[]>(...args: rt.Explained<A, { info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
/** @see https://docs.wxwidgets.org/3.2/aboutdlgg_8h.html#a2e27fd9a2a2c11e73030deb83a065d23 */
export declare function GenericAboutBox(info: wx.AboutDialogInfo, parent?: wx.Window | null): void;
/** @see https://docs.wxwidgets.org/3.2/aboutdlgg_8h.html#a2e27fd9a2a2c11e73030deb83a065d23 */
export declare function GenericAboutBox(...args: rt.Keywords<{ info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
export declare function GenericAboutBox(...none: never): void;
export declare function GenericAboutBox(...none: never): void;
export declare function GenericAboutBox<A extends unknown[]>(...args: rt.Explained<A, { info: wx.AboutDialogInfo; parent?: wx.Window | null }, ['info', 'parent']>): void;
/** Each line of the file is a tip. `currentTip` is where to start; store `GetCurrentTip` for the next run.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga2c24ea1bb1b6133d19583a39b7ffac44 */
export declare function CreateFileTipProvider(filename: string, currentTip: number): wx.TipProvider;
/** Each line of the file is a tip. `currentTip` is where to start; store `GetCurrentTip` for the next run.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga2c24ea1bb1b6133d19583a39b7ffac44 */
export declare function CreateFileTipProvider(...args: rt.Keywords<{ filename: string; currentTip: number }, ['filename', 'currentTip']>): wx.TipProvider;
export declare function CreateFileTipProvider(...none: never): wx.TipProvider;
export declare function CreateFileTipProvider(...none: never): wx.TipProvider;
export declare function CreateFileTipProvider<A extends unknown[]>(...args: rt.Explained<A, { filename: string; currentTip: number }, ['filename', 'currentTip']>): wx.TipProvider;
/** Blocks, and gives whether the user wants tips at the next start.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga71723a35f5e98349f5a79d7a025dac07 */
export declare function ShowTip(parent: wx.Window | null, tipProvider: wx.TipProvider, showAtStartup?: boolean | 0 | 1): boolean;
/** Blocks, and gives whether the user wants tips at the next start.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga71723a35f5e98349f5a79d7a025dac07 */
export declare function ShowTip(...args: rt.Keywords<{ parent: wx.Window | null; tipProvider: wx.TipProvider; showAtStartup?: boolean | 0 | 1 }, ['parent', 'tipProvider', 'showAtStartup']>): boolean;
export declare function ShowTip(...none: never): boolean;
export declare function ShowTip(...none: never): boolean;
export declare function ShowTip<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; tipProvider: wx.TipProvider; showAtStartup?: boolean | 0 | 1 }, ['parent', 'tipProvider', 'showAtStartup']>): boolean;
