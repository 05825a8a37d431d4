// Generated from swig/interfaces/core/files.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

export declare const FSW_EVENT_CREATE: number;
export declare const FSW_EVENT_DELETE: number;
export declare const FSW_EVENT_RENAME: number;
export declare const FSW_EVENT_MODIFY: number;
export declare const FSW_EVENT_ACCESS: number;
export declare const FSW_EVENT_ATTRIB: number;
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
  constructor();
  constructor(mimeType: string);
  constructor(mimeType: string, openCmd: string, printCmd: string, description: string, extension: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ mimeType: string }, ['mimeType']> | rt.KeywordsByCount<{ mimeType: string; openCmd: string; printCmd: string; description: string; extension: string }, ['mimeType', 'openCmd', 'printCmd', 'description', 'extension']>>);
  AddExtension(ext: string): void;
  AddExtension(...args: rt.Keywords<{ ext: string }, ['ext']>): void;
  SetDescription(description: string): void;
  SetDescription(...args: rt.Keywords<{ description: string }, ['description']>): void;
  SetOpenCommand(command: string): void;
  SetOpenCommand(...args: rt.Keywords<{ command: string }, ['command']>): void;
  SetPrintCommand(command: string): void;
  SetPrintCommand(...args: rt.Keywords<{ command: string }, ['command']>): void;
  SetShortDesc(shortDesc: string): void;
  SetShortDesc(...args: rt.Keywords<{ shortDesc: string }, ['shortDesc']>): void;
  SetIcon(iconFile: string, iconIndex?: number): void;
  SetIcon(...args: rt.Keywords<{ iconFile: string; iconIndex?: number }, ['iconFile', 'iconIndex']>): void;
  SetIcon(...none: never): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { iconFile: string; iconIndex?: number }, ['iconFile', 'iconIndex']>): void;
  GetMimeType(): string;
  GetOpenCommand(): string;
  GetPrintCommand(): string;
  GetShortDesc(): string;
  GetDescription(): string;
  GetExtensions(): (string)[];
  GetExtensionsCount(): number;
  GetIconFile(): string;
  GetIconIndex(): number;
  get Description(): string;
  set Description(value: string);
  get Extensions(): (string)[];
  get ExtensionsCount(): number;
  get IconFile(): string;
  get IconIndex(): number;
  get MimeType(): string;
  get OpenCommand(): string;
  set OpenCommand(value: string);
  get PrintCommand(): string;
  set PrintCommand(value: string);
  get ShortDesc(): string;
  set ShortDesc(value: string);
}

/** A kind of file: its MIME types, extensions, icon and commands. What is unknown is empty or null.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html */
export declare class FileType extends rt.Wrapper {
  private readonly $FileType;
  constructor(ftInfo: wx.FileTypeInfo);
  constructor(...args: rt.Keywords<{ ftInfo: wx.FileTypeInfo }, ['ftInfo']>);
  static ExpandCommand(command: string, params: wx.MessageParameters): string;
  static ExpandCommand(...args: rt.Keywords<{ command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  static ExpandCommand(...none: never): string;
  static ExpandCommand(...none: never): string;
  static ExpandCommand<A extends unknown[]>(...args: rt.Explained<A, { command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  GetOpenCommand(filename: string): string;
  GetOpenCommand(params: wx.MessageParameters): string;
  GetOpenCommand(...args: rt.Keywords<{ filename: string }, ['filename']>): string;
  GetOpenCommand(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): string;
  GetOpenCommand(...none: never): string;
  GetOpenCommand<A extends unknown[]>(...args: rt.Explained<A, { params: wx.MessageParameters }, ['params'], 'filename' | 'params'>): string;
  GetDescription(): string;
  GetMimeType(): string;
  GetMimeTypes(): (string)[];
  GetExtensions(): (string)[];
  GetPrintCommand(params: wx.MessageParameters): string;
  GetPrintCommand(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): string;
  GetAllCommands(params: wx.MessageParameters): [(string)[], (string)[]];
  GetAllCommands(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): [(string)[], (string)[]];
  GetExpandedCommand(verb: string, params: wx.MessageParameters): string;
  GetExpandedCommand(...args: rt.Keywords<{ verb: string; params: wx.MessageParameters }, ['verb', 'params']>): string;
  GetExpandedCommand(...none: never): string;
  GetExpandedCommand(...none: never): string;
  GetExpandedCommand<A extends unknown[]>(...args: rt.Explained<A, { verb: string; params: wx.MessageParameters }, ['verb', 'params']>): string;
  GetIconLocation(): wx.IconLocation | null;
  GetIconInfo(): [wx.Icon, string, number] | null;
  GetIcon(): wx.Icon | null;
  get Description(): string;
  get Extensions(): (string)[];
  get Icon(): wx.Icon | null;
  get IconInfo(): [wx.Icon, string, number] | null;
  get IconLocation(): wx.IconLocation | null;
  get MimeType(): string;
  get MimeTypes(): (string)[];
}
export interface FileType {
  ExpandCommand(command: string, params: wx.MessageParameters): string;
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
  static IsOfType(mimeType: string, wildcard: string): boolean;
  static IsOfType(...args: rt.Keywords<{ mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  static IsOfType(...none: never): boolean;
  static IsOfType(...none: never): boolean;
  static IsOfType<A extends unknown[]>(...args: rt.Explained<A, { mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  AddFallback(ft: wx.FileTypeInfo): void;
  AddFallback(...args: rt.Keywords<{ ft: wx.FileTypeInfo }, ['ft']>): void;
  GetFileTypeFromExtension(extension: string): wx.FileType | null;
  GetFileTypeFromExtension(...args: rt.Keywords<{ extension: string }, ['extension']>): wx.FileType | null;
  GetFileTypeFromMimeType(mimeType: string): wx.FileType | null;
  GetFileTypeFromMimeType(...args: rt.Keywords<{ mimeType: string }, ['mimeType']>): wx.FileType | null;
  EnumAllFileTypes(): (string)[];
}
export interface MimeTypesManager {
  IsOfType(mimeType: string, wildcard: string): boolean;
  IsOfType(...args: rt.Keywords<{ mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  IsOfType(...none: never): boolean;
  IsOfType(...none: never): boolean;
  IsOfType<A extends unknown[]>(...args: rt.Explained<A, { mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
}

/** Sends EVT_FSWATCHER when files change, for as long as it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html */
export declare class FileSystemWatcher extends EvtHandler {
  private readonly $FileSystemWatcher;
  constructor();
  RemoveAll(): boolean;
  GetWatchedPathsCount(): number;
  Add(path: string, events?: number): boolean;
  Add(...args: rt.Keywords<{ path: string; events?: number }, ['path', 'events']>): boolean;
  Add(...none: never): boolean;
  Add(...none: never): boolean;
  Add<A extends unknown[]>(...args: rt.Explained<A, { path: string; events?: number }, ['path', 'events']>): boolean;
  AddTree(path: string, events?: number, filter?: string): boolean;
  AddTree(...args: rt.Keywords<{ path: string; events?: number; filter?: string }, ['path', 'events', 'filter']>): boolean;
  AddTree(...none: never): boolean;
  AddTree(...none: never): boolean;
  AddTree<A extends unknown[]>(...args: rt.Explained<A, { path: string; events?: number; filter?: string }, ['path', 'events', 'filter']>): boolean;
  Remove(path: string): boolean;
  Remove(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  RemoveTree(path: string): boolean;
  RemoveTree(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  SetOwner(handler: wx.EvtHandler | null): void;
  SetOwner(...args: rt.Keywords<{ handler: wx.EvtHandler | null }, ['handler']>): void;
  GetWatchedPaths(): (string)[];
  get WatchedPathsCount(): number;
}

/** A watched file or folder has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html */
export declare class FileSystemWatcherEvent extends Event {
  private readonly $FileSystemWatcherEvent;
  constructor(changeType?: number, watchid?: number);
  constructor(changeType: number, warningType: wx.FSWWarningType, errorMsg: string, watchid?: number);
  constructor(changeType: number, path: string, newPath: string, watchid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ changeType?: number; watchid?: number }, ['changeType', 'watchid']> | rt.KeywordsByCount<{ changeType: number; warningType: wx.FSWWarningType; errorMsg: string; watchid?: number }, ['changeType', 'warningType', 'errorMsg', 'watchid']> | rt.KeywordsByCount<{ changeType: number; path: string; newPath: string; watchid?: number }, ['changeType', 'path', 'newPath', 'watchid']>>);
  GetChangeType(): number;
  IsError(): boolean;
  GetErrorDescription(): string;
  GetWarningType(): wx.FSWWarningType;
  ToString(): string;
  GetPath(): string;
  GetNewPath(): string;
  get ChangeType(): number;
  get ErrorDescription(): string;
  get NewPath(): string;
  get Path(): string;
  get WarningType(): wx.FSWWarningType;
}

export declare const TheMimeTypesManager: wx.MimeTypesManager;
