// Generated from swig/interfaces/core/files.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

export declare enum TextFileType {
  TextFileType_None,
  TextFileType_Unix,
  TextFileType_Dos,
  TextFileType_Mac,
  TextFileType_Os2,
}
export declare const TextFileType_None = TextFileType.TextFileType_None;
export declare const TextFileType_Unix = TextFileType.TextFileType_Unix;
export declare const TextFileType_Dos = TextFileType.TextFileType_Dos;
export declare const TextFileType_Mac = TextFileType.TextFileType_Mac;
export declare const TextFileType_Os2 = TextFileType.TextFileType_Os2;
export declare const FSW_EVENT_CREATE: number;
export declare const FSW_EVENT_DELETE: number;
export declare const FSW_EVENT_RENAME: number;
export declare const FSW_EVENT_MODIFY: number;
export declare const FSW_EVENT_ACCESS: number;
export declare const FSW_EVENT_ATTRIB: number;
/** Has an effect only on Linux and macOS. */
export declare const FSW_EVENT_UNMOUNT: number;
export declare const FSW_EVENT_WARNING: number;
export declare const FSW_EVENT_ERROR: number;
export declare const FSW_EVENT_ALL: number;
export declare enum FSWWarningType {
  FSW_WARNING_NONE,
  FSW_WARNING_GENERAL,
  FSW_WARNING_OVERFLOW,
}
export declare const FSW_WARNING_NONE = FSWWarningType.FSW_WARNING_NONE;
export declare const FSW_WARNING_GENERAL = FSWWarningType.FSW_WARNING_GENERAL;
export declare const FSW_WARNING_OVERFLOW = FSWWarningType.FSW_WARNING_OVERFLOW;
export declare const wxEVT_FSWATCHER: number;
export declare const EVT_FSWATCHER: rt.PyEventBinder<wx.FileSystemWatcherEvent>;

/** The description of a file type, for MimeTypesManager.AddFallback or a FileType of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html */
export declare class FileTypeInfo extends rt.Wrapper {
  private readonly $FileTypeInfo;
  /** The description of a file type, for MimeTypesManager.AddFallback or a FileType of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a7bf087485908c64f1240b81e640fb8bb */
  constructor();
  /** The description of a file type, for MimeTypesManager.AddFallback or a FileType of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#ae6e659e7965b31a5606553ff3453f7a3 */
  constructor(mimeType: string);
  /** The description of a file type, for MimeTypesManager.AddFallback or a FileType of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a33aa5094ec288d2ea5905202da743e76 */
  constructor(mimeType: string, openCmd: string, printCmd: string, description: string, extension: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The description of a file type, for MimeTypesManager.AddFallback or a FileType of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#ae6e659e7965b31a5606553ff3453f7a3 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ mimeType: string }, ['mimeType']> | rt.KeywordsByCount<{ mimeType: string; openCmd: string; printCmd: string; description: string; extension: string }, ['mimeType', 'openCmd', 'printCmd', 'description', 'extension']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a65fec384c5469da3e619640e70aeaafa */
  AddExtension(ext: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a65fec384c5469da3e619640e70aeaafa */
  AddExtension(...args: rt.Keywords<{ ext: string }, ['ext']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a977b36c986aaa161bd7521e07144a06a */
  SetDescription(description: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a977b36c986aaa161bd7521e07144a06a */
  SetDescription(...args: rt.Keywords<{ description: string }, ['description']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a281940822fdbcf6c1f819b0617810771 */
  SetOpenCommand(command: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a281940822fdbcf6c1f819b0617810771 */
  SetOpenCommand(...args: rt.Keywords<{ command: string }, ['command']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a6ed88ec73e856ac1e9000f4e3c2a81f6 */
  SetPrintCommand(command: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a6ed88ec73e856ac1e9000f4e3c2a81f6 */
  SetPrintCommand(...args: rt.Keywords<{ command: string }, ['command']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a18e2f19fac946548a8f9119e1db3b2c2 */
  SetShortDesc(shortDesc: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a18e2f19fac946548a8f9119e1db3b2c2 */
  SetShortDesc(...args: rt.Keywords<{ shortDesc: string }, ['shortDesc']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aa92318b3c0385f3eadde94f840714c0d */
  SetIcon(iconFile: string, iconIndex?: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aa92318b3c0385f3eadde94f840714c0d */
  SetIcon(...args: rt.Keywords<{ iconFile: string; iconIndex?: number }, ['iconFile', 'iconIndex']>): void;
  SetIcon(...none: never): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { iconFile: string; iconIndex?: number }, ['iconFile', 'iconIndex']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aacbd84ad4602a466c799aab1f3d11cab */
  GetMimeType(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a0f0db5eb6d89ec6757eb96883f8cc812 */
  GetOpenCommand(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aaf87b7a0678dd700d97dd2ccc19da406 */
  GetPrintCommand(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a8e096efed515fd22be1fafd841d6934b */
  GetShortDesc(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aae98a77b5a400d25eb2e7c05db759b50 */
  GetDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a5ef913dda6c2047a8ad7dd91c037daf3 */
  GetExtensions(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a885081219daa0ac298e8817c87c40083 */
  GetExtensionsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a15ad748d826fd75896b0076ae5cd4b00 */
  GetIconFile(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a42f9289ee94034285fb9a9b0206ddb57 */
  GetIconIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aae98a77b5a400d25eb2e7c05db759b50 */
  get Description(): string;
  set Description(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a5ef913dda6c2047a8ad7dd91c037daf3 */
  get Extensions(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a885081219daa0ac298e8817c87c40083 */
  get ExtensionsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a15ad748d826fd75896b0076ae5cd4b00 */
  get IconFile(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a42f9289ee94034285fb9a9b0206ddb57 */
  get IconIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aacbd84ad4602a466c799aab1f3d11cab */
  get MimeType(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a0f0db5eb6d89ec6757eb96883f8cc812 */
  get OpenCommand(): string;
  set OpenCommand(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#aaf87b7a0678dd700d97dd2ccc19da406 */
  get PrintCommand(): string;
  set PrintCommand(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html#a8e096efed515fd22be1fafd841d6934b */
  get ShortDesc(): string;
  set ShortDesc(value: string);
}

/** A kind of file: its MIME types, extensions, icon and commands. What is unknown is empty or null.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html */
export declare class FileType extends rt.Wrapper {
  private readonly $FileType;
  /** A kind of file: its MIME types, extensions, icon and commands. What is unknown is empty or null. It keeps the description alive. Real types come from `wx.TheMimeTypesManager`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#ae6500e3e2419e872fcdff3be75340804 */
  constructor(ftInfo: wx.FileTypeInfo);
  /** A kind of file: its MIME types, extensions, icon and commands. What is unknown is empty or null. It keeps the description alive. Real types come from `wx.TheMimeTypesManager`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#ae6500e3e2419e872fcdff3be75340804 */
  constructor(...args: rt.Keywords<{ ftInfo: wx.FileTypeInfo }, ['ftInfo']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a441757a97b3827847cea348baf427b2b */
  static ExpandCommand(command: string, params: wx.MessageParameters): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a441757a97b3827847cea348baf427b2b */
  static ExpandCommand(...args: rt.Keywords<{ command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  static ExpandCommand(...none: never): string;
  static ExpandCommand(...none: never): string;
  static ExpandCommand<A extends unknown[]>(...args: rt.Explained<A, { command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  /** A command line with the file's name filled in, or empty. It is not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#ab86fdf651ccce253cefccc8fe2d35c69 */
  GetOpenCommand(filename: string): string;
  /** A command line with the file's name filled in, or empty. It is not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a8f9858233c0cb06a2b87a8cd5861deb1 */
  GetOpenCommand(params: wx.MessageParameters): string;
  /** A command line with the file's name filled in, or empty. It is not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#ab86fdf651ccce253cefccc8fe2d35c69 */
  GetOpenCommand(...args: rt.Keywords<{ filename: string }, ['filename']>): string;
  /** A command line with the file's name filled in, or empty. It is not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a8f9858233c0cb06a2b87a8cd5861deb1 */
  GetOpenCommand(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): string;
  GetOpenCommand(...none: never): string;
  GetOpenCommand<A extends unknown[]>(...args: rt.Explained<A, { params: wx.MessageParameters }, ['params'], 'filename' | 'params'>): string;
  /** Empty if the desktop has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a4692e24fa7007e271dcf27ffb885cbd1 */
  GetDescription(): string;
  /** Empty if the desktop has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a2e1f34b7c8d53c5c796301ec0378b7ba */
  GetMimeType(): string;
  /** Usually just one.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a5d169b2f12a23af1bf5b3e9b7bb0c3a0 */
  GetMimeTypes(): (string)[];
  /** Without their dots.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a0a7c9308f011bb686b94fc5aac1d38b5 */
  GetExtensions(): (string)[];
  /** A command line with the file's name filled in, or empty. It is not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#af0e0dc8243e50f302853c05fd59b1cb5 */
  GetPrintCommand(params: wx.MessageParameters): string;
  /** A command line with the file's name filled in, or empty. It is not run.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#af0e0dc8243e50f302853c05fd59b1cb5 */
  GetPrintCommand(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): string;
  /** Gives `[verbs, commands]`, two arrays of one length.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#ada0ed993f7a54fb47dbb1a600092a609 */
  GetAllCommands(params: wx.MessageParameters): [(string)[], (string)[]];
  /** Gives `[verbs, commands]`, two arrays of one length.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#ada0ed993f7a54fb47dbb1a600092a609 */
  GetAllCommands(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): [(string)[], (string)[]];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a9ad8aa5c421175b88c75f5686bc1e5c9 */
  GetExpandedCommand(verb: string, params: wx.MessageParameters): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a9ad8aa5c421175b88c75f5686bc1e5c9 */
  GetExpandedCommand(...args: rt.Keywords<{ verb: string; params: wx.MessageParameters }, ['verb', 'params']>): string;
  GetExpandedCommand(...none: never): string;
  GetExpandedCommand(...none: never): string;
  GetExpandedCommand<A extends unknown[]>(...args: rt.Explained<A, { verb: string; params: wx.MessageParameters }, ['verb', 'params']>): string;
  /** Null if the type has no icon.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#abe1ec70a2da7a7b1608f21307dca46a3 */
  GetIconLocation(): wx.IconLocation | null;
  /** Gives `[icon, file, index]`, or null if the type has no icon.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#abe1ec70a2da7a7b1608f21307dca46a3 */
  GetIconInfo(): [wx.Icon, string, number] | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#abe1ec70a2da7a7b1608f21307dca46a3 */
  GetIcon(): wx.Icon | null;
  /** Empty if the desktop has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a4692e24fa7007e271dcf27ffb885cbd1 */
  get Description(): string;
  /** Without their dots.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a0a7c9308f011bb686b94fc5aac1d38b5 */
  get Extensions(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#abe1ec70a2da7a7b1608f21307dca46a3 */
  get Icon(): wx.Icon | null;
  /** Gives `[icon, file, index]`, or null if the type has no icon.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#abe1ec70a2da7a7b1608f21307dca46a3 */
  get IconInfo(): [wx.Icon, string, number] | null;
  /** Null if the type has no icon.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#abe1ec70a2da7a7b1608f21307dca46a3 */
  get IconLocation(): wx.IconLocation | null;
  /** Empty if the desktop has none.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a2e1f34b7c8d53c5c796301ec0378b7ba */
  get MimeType(): string;
  /** Usually just one.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a5d169b2f12a23af1bf5b3e9b7bb0c3a0 */
  get MimeTypes(): (string)[];
}
export interface FileType {
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a441757a97b3827847cea348baf427b2b */
  ExpandCommand(command: string, params: wx.MessageParameters): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_type.html#a441757a97b3827847cea348baf427b2b */
  ExpandCommand(...args: rt.Keywords<{ command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  ExpandCommand(...none: never): string;
  ExpandCommand(...none: never): string;
  ExpandCommand<A extends unknown[]>(...args: rt.Explained<A, { command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
}

/** The desktop's table of file types. Use wx.TheMimeTypesManager.
 * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html */
export declare class MimeTypesManager extends rt.Wrapper {
  private readonly $MimeTypesManager;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#ad97313fdca56a1896691c3f4b7a9898e */
  static IsOfType(mimeType: string, wildcard: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#ad97313fdca56a1896691c3f4b7a9898e */
  static IsOfType(...args: rt.Keywords<{ mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  static IsOfType(...none: never): boolean;
  static IsOfType(...none: never): boolean;
  static IsOfType<A extends unknown[]>(...args: rt.Explained<A, { mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  /** Used only for a type that the desktop does not know.
   * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#a5a34d689e57c8c0d9f8032e1302f9e0f */
  AddFallback(ft: wx.FileTypeInfo): void;
  /** Used only for a type that the desktop does not know.
   * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#a5a34d689e57c8c0d9f8032e1302f9e0f */
  AddFallback(...args: rt.Keywords<{ ft: wx.FileTypeInfo }, ['ft']>): void;
  /** With or without the dot. Null for an unknown one.
   * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#a85770e6fafb42e0674cfa1ecdac9367d */
  GetFileTypeFromExtension(extension: string): wx.FileType | null;
  /** With or without the dot. Null for an unknown one.
   * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#a85770e6fafb42e0674cfa1ecdac9367d */
  GetFileTypeFromExtension(...args: rt.Keywords<{ extension: string }, ['extension']>): wx.FileType | null;
  /** Null for an unknown type.
   * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#a86bf32ca13233f52a0233a3c0465e118 */
  GetFileTypeFromMimeType(mimeType: string): wx.FileType | null;
  /** Null for an unknown type.
   * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#a86bf32ca13233f52a0233a3c0465e118 */
  GetFileTypeFromMimeType(...args: rt.Keywords<{ mimeType: string }, ['mimeType']>): wx.FileType | null;
  /** MIME types as text, not `FileType` objects.
   * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#a19a6a5caa093fb5cb90d1889efb9e186 */
  EnumAllFileTypes(): (string)[];
}
export interface MimeTypesManager {
  /** @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#ad97313fdca56a1896691c3f4b7a9898e */
  IsOfType(mimeType: string, wildcard: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html#ad97313fdca56a1896691c3f4b7a9898e */
  IsOfType(...args: rt.Keywords<{ mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  IsOfType(...none: never): boolean;
  IsOfType(...none: never): boolean;
  IsOfType<A extends unknown[]>(...args: rt.Explained<A, { mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
}

/** Sends EVT_FSWATCHER when files change, for as long as it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html */
export declare class FileSystemWatcher extends EvtHandler {
  private readonly $FileSystemWatcher;
  /** Sends EVT_FSWATCHER when files change, for as long as it lives. Keep it in a field, since it stops when it is collected.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a70cc2f73889a3332204d890aa4926f68 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#ae5d3fd2f1b71de00d1503da1b39ea846 */
  RemoveAll(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a5d781c0199e3817341f30477877ea6e9 */
  GetWatchedPathsCount(): number;
  /** A folder's own entries only; `AddTree` takes those below too.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#af45bbabc22808e5f4a2dc560e1e30aa9 */
  Add(path: string, events?: number): boolean;
  /** A folder's own entries only; `AddTree` takes those below too.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#af45bbabc22808e5f4a2dc560e1e30aa9 */
  Add(...args: rt.Keywords<{ path: string; events?: number }, ['path', 'events']>): boolean;
  Add(...none: never): boolean;
  Add(...none: never): boolean;
  Add<A extends unknown[]>(...args: rt.Explained<A, { path: string; events?: number }, ['path', 'events']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a88b7b3586065126dca5d5d57b080fa94 */
  AddTree(path: string, events?: number, filter?: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a88b7b3586065126dca5d5d57b080fa94 */
  AddTree(...args: rt.Keywords<{ path: string; events?: number; filter?: string }, ['path', 'events', 'filter']>): boolean;
  AddTree(...none: never): boolean;
  AddTree(...none: never): boolean;
  AddTree<A extends unknown[]>(...args: rt.Explained<A, { path: string; events?: number; filter?: string }, ['path', 'events', 'filter']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a7fce329a25de2af0b57b23a4e3d91f44 */
  Remove(path: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a7fce329a25de2af0b57b23a4e3d91f44 */
  Remove(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a6e1b8758b87aaae7dfa7ec146a929b8e */
  RemoveTree(path: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a6e1b8758b87aaae7dfa7ec146a929b8e */
  RemoveTree(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  /** Who gets the events, which are queued; null stands for the watcher itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a70156ba21bd8b6ee2753d2ee437dcbfe */
  SetOwner(handler: wx.EvtHandler | null): void;
  /** Who gets the events, which are queued; null stands for the watcher itself.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a70156ba21bd8b6ee2753d2ee437dcbfe */
  SetOwner(...args: rt.Keywords<{ handler: wx.EvtHandler | null }, ['handler']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a829e394d61de687274e1b120a882a9a7 */
  GetWatchedPaths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html#a5d781c0199e3817341f30477877ea6e9 */
  get WatchedPathsCount(): number;
}

/** A watched file or folder has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html */
export declare class FileSystemWatcherEvent extends Event {
  private readonly $FileSystemWatcherEvent;
  /** A watched file or folder has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#acfffac7a8a8aaaeb13321cc6a743e183 */
  constructor(changeType?: number, watchid?: number);
  /** A watched file or folder has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a3c6062ed9c3f60527aa49e8990c730b6 */
  constructor(changeType: number, warningType: wx.FSWWarningType, errorMsg: string, watchid?: number);
  /** A watched file or folder has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a8c9b6fc0b70aee1a8e1a01ac82ef347b */
  constructor(changeType: number, path: string, newPath: string, watchid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A watched file or folder has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#acfffac7a8a8aaaeb13321cc6a743e183 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ changeType?: number; watchid?: number }, ['changeType', 'watchid']> | rt.KeywordsByCount<{ changeType: number; warningType: wx.FSWWarningType; errorMsg: string; watchid?: number }, ['changeType', 'warningType', 'errorMsg', 'watchid']> | rt.KeywordsByCount<{ changeType: number; path: string; newPath: string; watchid?: number }, ['changeType', 'path', 'newPath', 'watchid']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#acbe9d1ea9c7de0d54d1b8ab85d93f025 */
  GetChangeType(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a9b159434bace896cf3ddc5d41265673f */
  IsError(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a63ed2bc26cfdc6ffd183f983af7a851f */
  GetErrorDescription(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a2c41b64fcdd9c5a959b2354491b2be29 */
  GetWarningType(): wx.FSWWarningType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a452fcb125acd3cd43e272ae678a2c007 */
  ToString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#ac35212b6c5f25c93a14d5038f9054960 */
  GetPath(): string;
  /** Differs from `GetPath` only for a renaming.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a14cbd6cb49a686c920ddf5f3e769f8f5 */
  GetNewPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#acbe9d1ea9c7de0d54d1b8ab85d93f025 */
  get ChangeType(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a63ed2bc26cfdc6ffd183f983af7a851f */
  get ErrorDescription(): string;
  /** Differs from `GetPath` only for a renaming.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a14cbd6cb49a686c920ddf5f3e769f8f5 */
  get NewPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#ac35212b6c5f25c93a14d5038f9054960 */
  get Path(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html#a2c41b64fcdd9c5a959b2354491b2be29 */
  get WarningType(): wx.FSWWarningType;
}

export declare const TheMimeTypesManager: wx.MimeTypesManager;
