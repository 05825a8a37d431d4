// Generated from swig/interfaces/xrc/xml_resource.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from '../../../src/core/index.js';

export declare enum XmlResourceFlags {
  XRC_USE_LOCALE,
  XRC_NO_SUBCLASSING,
  XRC_NO_RELOADING,
  XRC_USE_ENVVARS,
}
export declare const XRC_USE_LOCALE = XmlResourceFlags.XRC_USE_LOCALE;
export declare const XRC_NO_SUBCLASSING = XmlResourceFlags.XRC_NO_SUBCLASSING;
export declare const XRC_NO_RELOADING = XmlResourceFlags.XRC_NO_RELOADING;
export declare const XRC_USE_ENVVARS = XmlResourceFlags.XRC_USE_ENVVARS;

/** Makes your own classes for the objects that have a `subclass` attribute.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
export declare class XmlSubclassFactory extends rt.Wrapper {
  private readonly $XmlSubclassFactory;
  /** Makes your own classes for the objects that have a `subclass` attribute.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab0f38e10288c5ce115da7e2f381c05f1 */
  constructor();
  /** Override it to give a new object, made without arguments, or null for a name that is not yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
  Create(className: string): wx.Object | null;
  /** Override it to give a new object, made without arguments, or null for a name that is not yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
  Create(...args: rt.Keywords<{ className: string }, ['className']>): wx.Object | null;
}

/** Holds XRC files, and makes the windows, menus and pictures that they describe.
 * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
export declare class XmlResource extends Object {
  private readonly $XmlResource;
  /** Holds XRC files, and makes the windows, menus and pictures that they describe. It has wx's own handlers from the start. `domain` is the catalogue that translates its texts.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a02755ba4a1862da0c2233834c42be1e5 */
  constructor(filemask: string, flags?: number, domain?: string);
  /** Holds XRC files, and makes the windows, menus and pictures that they describe. It has wx's own handlers from the start. `domain` is the catalogue that translates its texts.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab0f38e10288c5ce115da7e2f381c05f1 */
  constructor(flags?: number, domain?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Holds XRC files, and makes the windows, menus and pictures that they describe. It has wx's own handlers from the start. `domain` is the catalogue that translates its texts.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a02755ba4a1862da0c2233834c42be1e5 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ filemask: string; flags?: number; domain?: string }, ['filemask', 'flags', 'domain']> | rt.KeywordsByCount<{ flags?: number; domain?: string }, ['flags', 'domain']>>);
  /** The same as `XRCID`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a06ec24247401cda58f0a5eec251d8167 */
  static GetXRCID(str_id: string, value_if_not_found?: number): number;
  /** The same as `XRCID`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a06ec24247401cda58f0a5eec251d8167 */
  static GetXRCID(...args: rt.Keywords<{ str_id: string; value_if_not_found?: number }, ['str_id', 'value_if_not_found']>): number;
  static GetXRCID(...none: never): number;
  static GetXRCID(...none: never): number;
  static GetXRCID<A extends unknown[]>(...args: rt.Explained<A, { str_id: string; value_if_not_found?: number }, ['str_id', 'value_if_not_found']>): number;
  /** The one that a whole program can share. It is made on first use.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ac65c5a02f3846b65a1a570857f48ac7a */
  static Get(): wx.XmlResource;
  /** The old one is yours afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5792ad91bf8e188912c9a8580e2d48eb */
  static Set(res: wx.XmlResource | null): wx.XmlResource | null;
  /** The old one is yours afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5792ad91bf8e188912c9a8580e2d48eb */
  static Set(...args: rt.Keywords<{ res: wx.XmlResource | null }, ['res']>): wx.XmlResource | null;
  /** The name that has this id, or an empty string.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a509e7048613114bb57f56445a98f462e */
  static FindXRCIDById(numId: number): string;
  /** The name that has this id, or an empty string.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a509e7048613114bb57f56445a98f462e */
  static FindXRCIDById(...args: rt.Keywords<{ numId: number }, ['numId']>): string;
  /** For every resource, and for good. There is none at first, since a class cannot be imported by name as in Python.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a302a810bdfcc9404917ff4541ff3364a */
  static AddSubclassFactory(factory: wx.XmlSubclassFactory): void;
  /** For every resource, and for good. There is none at first, since a class cannot be imported by name as in Python.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a302a810bdfcc9404917ff4541ff3364a */
  static AddSubclassFactory(...args: rt.Keywords<{ factory: wx.XmlSubclassFactory }, ['factory']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a85851249a1df1488ce0ed7ffff1a0a4b */
  CompareVersion(major: number, minor: number, release: number, revision: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a85851249a1df1488ce0ed7ffff1a0a4b */
  CompareVersion(...args: rt.Keywords<{ major: number; minor: number; release: number; revision: number }, ['major', 'minor', 'release', 'revision']>): number;
  CompareVersion(...none: never): number;
  CompareVersion(...none: never): number;
  CompareVersion<A extends unknown[]>(...args: rt.Explained<A, { major: number; minor: number; release: number; revision: number }, ['major', 'minor', 'release', 'revision']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a0059e407052f9e7027e68de6c230b642 */
  GetDomain(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a8e980dc2006645ed7f4944efc0e74ff3 */
  GetVersion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a401ecf0ed02f01d15211fa5dae825f54 */
  SetDomain(domain: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a401ecf0ed02f01d15211fa5dae825f54 */
  SetDomain(...args: rt.Keywords<{ domain: string }, ['domain']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab38e1fd22f8f2e107f137a5921c19f6e */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5959fcec765f97b2363dfd7a81786646 */
  SetFlags(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5959fcec765f97b2363dfd7a81786646 */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** The resource takes it, and asks it after wx's own handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aa9d5f7a02f3bc4d157a7f4683382f1e0 */
  AddHandler(handler: wx.XmlResourceHandler): void;
  /** The resource takes it, and asks it after wx's own handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aa9d5f7a02f3bc4d157a7f4683382f1e0 */
  AddHandler(...args: rt.Keywords<{ handler: wx.XmlResourceHandler }, ['handler']>): void;
  /** The resource takes it, and asks it first, so it can also answer for one of wx's classes.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aa058c0ba8ed505cf2a85dc4a00e750f1 */
  InsertHandler(handler: wx.XmlResourceHandler): void;
  /** The resource takes it, and asks it first, so it can also answer for one of wx's classes.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aa058c0ba8ed505cf2a85dc4a00e750f1 */
  InsertHandler(...args: rt.Keywords<{ handler: wx.XmlResourceHandler }, ['handler']>): void;
  /** Removes wx's own too. Yours are dead afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a10e62015ee915e895f61a82f201124fc */
  ClearHandlers(): void;
  /** Needed only after `ClearHandlers`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a1fea48a0061b93247b4869a55877862b */
  InitAllHandlers(): void;
  /** Takes a file, a pattern such as `ui/*.xrc`, or a .xrs or .zip archive. False, with the reason logged, if any file fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ac44a714ff459b7f3bd6c78d27482bb60 */
  Load(filemask: string): boolean;
  /** Takes a file, a pattern such as `ui/*.xrc`, or a .xrs or .zip archive. False, with the reason logged, if any file fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ac44a714ff459b7f3bd6c78d27482bb60 */
  Load(...args: rt.Keywords<{ filemask: string }, ['filemask']>): boolean;
  /** Every .xrc file in the folder and in those below it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#abd3231181713edc32ecbeef72807baf8 */
  LoadAllFiles(dirname: string): boolean;
  /** Every .xrc file in the folder and in those below it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#abd3231181713edc32ecbeef72807baf8 */
  LoadAllFiles(...args: rt.Keywords<{ dirname: string }, ['dirname']>): boolean;
  /** The resource takes the document, which is dead if this fails or after `Unload(name)`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a4ff1179da48d0db75802b1a182348efe */
  LoadDocument(doc: wx.XmlDocument, name?: string): boolean;
  /** The resource takes the document, which is dead if this fails or after `Unload(name)`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a4ff1179da48d0db75802b1a182348efe */
  LoadDocument(...args: rt.Keywords<{ doc: wx.XmlDocument; name?: string }, ['doc', 'name']>): boolean;
  LoadDocument(...none: never): boolean;
  LoadDocument(...none: never): boolean;
  LoadDocument<A extends unknown[]>(...args: rt.Explained<A, { doc: wx.XmlDocument; name?: string }, ['doc', 'name']>): boolean;
  /** Takes a file, a pattern such as `ui/*.xrc`, or a .xrs or .zip archive. False, with the reason logged, if any file fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a1c0b754fb165a656d0b57900a55a49e6 */
  LoadFile(file: string): boolean;
  /** Takes a file, a pattern such as `ui/*.xrc`, or a .xrs or .zip archive. False, with the reason logged, if any file fails.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a1c0b754fb165a656d0b57900a55a49e6 */
  LoadFile(...args: rt.Keywords<{ file: string }, ['file']>): boolean;
  /** Takes a string too. The pictures that it names are looked for in the current folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
  LoadFromBuffer(data: Uint8Array): boolean;
  /** Takes a string too. The pictures that it names are looked for in the current folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
  LoadFromBuffer(data: string): boolean;
  /** Takes a string too. The pictures that it names are looked for in the current folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
  LoadFromBuffer(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): boolean;
  /** Takes a string too. The pictures that it names are looked for in the current folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html */
  LoadFromBuffer(...args: rt.Keywords<{ data: string }, ['data']>): boolean;
  LoadFromBuffer(...none: never): boolean;
  LoadFromBuffer<A extends unknown[]>(...args: rt.Explained<A, { data: string }, ['data'], 'data'>): boolean;
  /** Its nodes are dead afterwards; the windows that were made from it stay. An archive goes with all its files.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a6f668cfcaff0cd7bf67ac69a31f2f2e9 */
  Unload(filename: string): boolean;
  /** Its nodes are dead afterwards; the windows that were made from it stay. An archive goes with all its files.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a6f668cfcaff0cd7bf67ac69a31f2f2e9 */
  Unload(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  /** Looks at every depth. A change to the node counts for what is made afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ad86d2754fa6cd1b4fdc9a54cc77da737 */
  GetResourceNode(name: string): wx.XmlNode | null;
  /** Looks at every depth. A change to the node counts for what is made afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ad86d2754fa6cd1b4fdc9a54cc77da737 */
  GetResourceNode(...args: rt.Keywords<{ name: string }, ['name']>): wx.XmlNode | null;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aee806230c4cc73754e036557cc3b22a8 */
  LoadDialog(parent: wx.Window | null, name: string): wx.Dialog | null;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws. The first argument is one that was made without arguments; this takes the place of its `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a1014816a83192f9f25742d842784a1d4 */
  LoadDialog(dlg: wx.Dialog, parent: wx.Window | null, name: string): boolean;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aee806230c4cc73754e036557cc3b22a8 */
  LoadDialog(...args: rt.Keywords<{ parent: wx.Window | null; name: string }, ['parent', 'name']>): wx.Dialog | null;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws. The first argument is one that was made without arguments; this takes the place of its `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a1014816a83192f9f25742d842784a1d4 */
  LoadDialog(...args: rt.Keywords<{ dlg: wx.Dialog; parent: wx.Window | null; name: string }, ['dlg', 'parent', 'name']>): boolean;
  LoadDialog(...none: never): boolean;
  LoadDialog<A extends unknown[]>(...args: rt.Explained<A, { dlg: wx.Dialog; parent: wx.Window | null; name: string }, ['dlg', 'parent', 'name'], 'parent' | 'name' | 'dlg'>): boolean;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#acf1bc781a2335bf414c0521589843e9f */
  LoadFrame(parent: wx.Window | null, name: string): wx.Frame | null;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws. The first argument is one that was made without arguments; this takes the place of its `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a0255a7dc37ef167c1f462ddb6c2fc859 */
  LoadFrame(frame: wx.Frame, parent: wx.Window | null, name: string): boolean;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#acf1bc781a2335bf414c0521589843e9f */
  LoadFrame(...args: rt.Keywords<{ parent: wx.Window | null; name: string }, ['parent', 'name']>): wx.Frame | null;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws. The first argument is one that was made without arguments; this takes the place of its `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a0255a7dc37ef167c1f462ddb6c2fc859 */
  LoadFrame(...args: rt.Keywords<{ frame: wx.Frame; parent: wx.Window | null; name: string }, ['frame', 'parent', 'name']>): boolean;
  LoadFrame(...none: never): boolean;
  LoadFrame<A extends unknown[]>(...args: rt.Explained<A, { frame: wx.Frame; parent: wx.Window | null; name: string }, ['frame', 'parent', 'name'], 'parent' | 'name' | 'frame'>): boolean;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a9ab9ff35200f7a4569b9262954231ea9 */
  LoadPanel(parent: wx.Window | null, name: string): wx.Panel | null;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws. The first argument is one that was made without arguments; this takes the place of its `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a7759ccd1fc4d58d75a1bb67575c931fe */
  LoadPanel(panel: wx.Panel, parent: wx.Window | null, name: string): boolean;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a9ab9ff35200f7a4569b9262954231ea9 */
  LoadPanel(...args: rt.Keywords<{ parent: wx.Window | null; name: string }, ['parent', 'name']>): wx.Panel | null;
  /** If there is none of that name, that is logged, and the result is null or false. XRC that would crash wx throws. The first argument is one that was made without arguments; this takes the place of its `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a7759ccd1fc4d58d75a1bb67575c931fe */
  LoadPanel(...args: rt.Keywords<{ panel: wx.Panel; parent: wx.Window | null; name: string }, ['panel', 'parent', 'name']>): boolean;
  LoadPanel(...none: never): boolean;
  LoadPanel<A extends unknown[]>(...args: rt.Explained<A, { panel: wx.Panel; parent: wx.Window | null; name: string }, ['panel', 'parent', 'name'], 'parent' | 'name' | 'panel'>): boolean;
  /** For any class, named as in the XRC, such as `wxWizard`. An instance must be of just that class, or of your own subclass of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5dae1bc4b6f1d81907d5ebbe9d495a56 */
  LoadObject(parent: wx.Window | null, name: string, classname: string): wx.Object | null;
  /** For any class, named as in the XRC, such as `wxWizard`. An instance must be of just that class, or of your own subclass of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a67b6d2a819689e5324c375eedac0f4c7 */
  LoadObject(instance: wx.Object, parent: wx.Window | null, name: string, classname: string): boolean;
  /** For any class, named as in the XRC, such as `wxWizard`. An instance must be of just that class, or of your own subclass of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5dae1bc4b6f1d81907d5ebbe9d495a56 */
  LoadObject(...args: rt.Keywords<{ parent: wx.Window | null; name: string; classname: string }, ['parent', 'name', 'classname']>): wx.Object | null;
  /** For any class, named as in the XRC, such as `wxWizard`. An instance must be of just that class, or of your own subclass of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a67b6d2a819689e5324c375eedac0f4c7 */
  LoadObject(...args: rt.Keywords<{ instance: wx.Object; parent: wx.Window | null; name: string; classname: string }, ['instance', 'parent', 'name', 'classname']>): boolean;
  LoadObject(...none: never): boolean;
  LoadObject<A extends unknown[]>(...args: rt.Explained<A, { instance: wx.Object; parent: wx.Window | null; name: string; classname: string }, ['instance', 'parent', 'name', 'classname'], 'parent' | 'name' | 'classname' | 'instance'>): boolean;
  /** `LoadObject` for an object that stands inside another.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab2dc9dcf5621d94c45a92c7d017e3c2f */
  LoadObjectRecursively(parent: wx.Window | null, name: string, classname: string): wx.Object | null;
  /** `LoadObject` for an object that stands inside another.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a793b8c5d0c6d84af5d10ec5650d85d1d */
  LoadObjectRecursively(instance: wx.Object, parent: wx.Window | null, name: string, classname: string): boolean;
  /** `LoadObject` for an object that stands inside another.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab2dc9dcf5621d94c45a92c7d017e3c2f */
  LoadObjectRecursively(...args: rt.Keywords<{ parent: wx.Window | null; name: string; classname: string }, ['parent', 'name', 'classname']>): wx.Object | null;
  /** `LoadObject` for an object that stands inside another.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a793b8c5d0c6d84af5d10ec5650d85d1d */
  LoadObjectRecursively(...args: rt.Keywords<{ instance: wx.Object; parent: wx.Window | null; name: string; classname: string }, ['instance', 'parent', 'name', 'classname']>): boolean;
  LoadObjectRecursively(...none: never): boolean;
  LoadObjectRecursively<A extends unknown[]>(...args: rt.Explained<A, { instance: wx.Object; parent: wx.Window | null; name: string; classname: string }, ['instance', 'parent', 'name', 'classname'], 'parent' | 'name' | 'classname' | 'instance'>): boolean;
  /** If there is none of that name, that is logged, and the result is not `IsOk()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a1afb7dad6af9fe2230184d755b4abc47 */
  LoadBitmap(name: string): wx.Bitmap;
  /** If there is none of that name, that is logged, and the result is not `IsOk()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a1afb7dad6af9fe2230184d755b4abc47 */
  LoadBitmap(...args: rt.Keywords<{ name: string }, ['name']>): wx.Bitmap;
  /** If there is none of that name, that is logged, and the result is not `IsOk()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a3a1745604fc05861ef7ecaef85a7a230 */
  LoadIcon(name: string): wx.Icon;
  /** If there is none of that name, that is logged, and the result is not `IsOk()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a3a1745604fc05861ef7ecaef85a7a230 */
  LoadIcon(...args: rt.Keywords<{ name: string }, ['name']>): wx.Icon;
  /** The menu is yours until you attach it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a05dbec2cd8944ca7e2a4f89cee0baa58 */
  LoadMenu(name: string): wx.Menu | null;
  /** The menu is yours until you attach it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a05dbec2cd8944ca7e2a4f89cee0baa58 */
  LoadMenu(...args: rt.Keywords<{ name: string }, ['name']>): wx.Menu | null;
  /** With a frame for its parent, it becomes that frame's menu bar. Otherwise it is yours until you attach it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aac42fed17ad9ee70b51bfd9f5c20509e */
  LoadMenuBar(parent: wx.Window | null, name: string): wx.MenuBar | null;
  /** With a frame for its parent, it becomes that frame's menu bar. Otherwise it is yours until you attach it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ae2cdb4564c7ed689ead159004d8256cc */
  LoadMenuBar(name: string): wx.MenuBar | null;
  /** With a frame for its parent, it becomes that frame's menu bar. Otherwise it is yours until you attach it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aac42fed17ad9ee70b51bfd9f5c20509e */
  LoadMenuBar(...args: rt.Keywords<{ parent: wx.Window | null; name: string }, ['parent', 'name']>): wx.MenuBar | null;
  /** With a frame for its parent, it becomes that frame's menu bar. Otherwise it is yours until you attach it.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ae2cdb4564c7ed689ead159004d8256cc */
  LoadMenuBar(...args: rt.Keywords<{ name: string }, ['name']>): wx.MenuBar | null;
  LoadMenuBar(...none: never): wx.MenuBar | null;
  LoadMenuBar<A extends unknown[]>(...args: rt.Explained<A, { name: string }, ['name'], 'parent' | 'name'>): wx.MenuBar | null;
  /** With a frame for its parent, it becomes that frame's tool bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aaea29ca871e6528ff4f24f0d26594e91 */
  LoadToolBar(parent: wx.Window, name: string): wx.ToolBar | null;
  /** With a frame for its parent, it becomes that frame's tool bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#aaea29ca871e6528ff4f24f0d26594e91 */
  LoadToolBar(...args: rt.Keywords<{ parent: wx.Window; name: string }, ['parent', 'name']>): wx.ToolBar | null;
  LoadToolBar(...none: never): wx.ToolBar | null;
  LoadToolBar(...none: never): wx.ToolBar | null;
  LoadToolBar<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; name: string }, ['parent', 'name']>): wx.ToolBar | null;
  /** Moves the control into the place of the object of the class `unknown`, and gives it that name and id.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab550cd29efdc7afdf72fd0a1990d0074 */
  AttachUnknownControl(name: string, control: wx.Window, parent?: wx.Window | null): boolean;
  /** Moves the control into the place of the object of the class `unknown`, and gives it that name and id.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab550cd29efdc7afdf72fd0a1990d0074 */
  AttachUnknownControl(...args: rt.Keywords<{ name: string; control: wx.Window; parent?: wx.Window | null }, ['name', 'control', 'parent']>): boolean;
  AttachUnknownControl(...none: never): boolean;
  AttachUnknownControl(...none: never): boolean;
  AttachUnknownControl<A extends unknown[]>(...args: rt.Explained<A, { name: string; control: wx.Window; parent?: wx.Window | null }, ['name', 'control', 'parent']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a0059e407052f9e7027e68de6c230b642 */
  get Domain(): string;
  set Domain(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ab38e1fd22f8f2e107f137a5921c19f6e */
  get Flags(): number;
  set Flags(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a8e980dc2006645ed7f4944efc0e74ff3 */
  get Version(): number;
}
export interface XmlResource {
  /** The same as `XRCID`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a06ec24247401cda58f0a5eec251d8167 */
  GetXRCID(str_id: string, value_if_not_found?: number): number;
  /** The same as `XRCID`.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a06ec24247401cda58f0a5eec251d8167 */
  GetXRCID(...args: rt.Keywords<{ str_id: string; value_if_not_found?: number }, ['str_id', 'value_if_not_found']>): number;
  GetXRCID(...none: never): number;
  GetXRCID(...none: never): number;
  GetXRCID<A extends unknown[]>(...args: rt.Explained<A, { str_id: string; value_if_not_found?: number }, ['str_id', 'value_if_not_found']>): number;
  /** The one that a whole program can share. It is made on first use.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#ac65c5a02f3846b65a1a570857f48ac7a */
  Get(): wx.XmlResource;
  /** The old one is yours afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5792ad91bf8e188912c9a8580e2d48eb */
  Set(res: wx.XmlResource | null): wx.XmlResource | null;
  /** The old one is yours afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a5792ad91bf8e188912c9a8580e2d48eb */
  Set(...args: rt.Keywords<{ res: wx.XmlResource | null }, ['res']>): wx.XmlResource | null;
  /** The name that has this id, or an empty string.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a509e7048613114bb57f56445a98f462e */
  FindXRCIDById(numId: number): string;
  /** The name that has this id, or an empty string.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a509e7048613114bb57f56445a98f462e */
  FindXRCIDById(...args: rt.Keywords<{ numId: number }, ['numId']>): string;
  /** For every resource, and for good. There is none at first, since a class cannot be imported by name as in Python.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a302a810bdfcc9404917ff4541ff3364a */
  AddSubclassFactory(factory: wx.XmlSubclassFactory): void;
  /** For every resource, and for good. There is none at first, since a class cannot be imported by name as in Python.
   * @see https://docs.wxwidgets.org/3.2/classwx_xml_resource.html#a302a810bdfcc9404917ff4541ff3364a */
  AddSubclassFactory(...args: rt.Keywords<{ factory: wx.XmlSubclassFactory }, ['factory']>): void;
}

