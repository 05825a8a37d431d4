// Generated from swig/interfaces/core/files.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';
import { Event } from './event.js';

const m = rt.linkTable(48);
const { numbers: n, strings: s } = rt.constants('files');

export const FSW_EVENT_CREATE: number = n[0]!;
export const FSW_EVENT_DELETE: number = n[1]!;
export const FSW_EVENT_RENAME: number = n[2]!;
export const FSW_EVENT_MODIFY: number = n[3]!;
export const FSW_EVENT_ACCESS: number = n[4]!;
export const FSW_EVENT_ATTRIB: number = n[5]!;
export const FSW_EVENT_UNMOUNT: number = n[6]!;
export const FSW_EVENT_WARNING: number = n[7]!;
export const FSW_EVENT_ERROR: number = n[8]!;
export const FSW_EVENT_ALL: number = n[9]!;
export enum FSWWarningType {
  FSW_WARNING_NONE = n[10]!,
  FSW_WARNING_GENERAL = n[11]!,
  FSW_WARNING_OVERFLOW = n[12]!,
}
export const FSW_WARNING_NONE = FSWWarningType.FSW_WARNING_NONE;
export const FSW_WARNING_GENERAL = FSWWarningType.FSW_WARNING_GENERAL;
export const FSW_WARNING_OVERFLOW = FSWWarningType.FSW_WARNING_OVERFLOW;
export const wxEVT_FSWATCHER: number = n[13]!;
export const EVT_FSWATCHER: rt.PyEventBinder<wx.FileSystemWatcherEvent> = rt.binder('EVT_FSWATCHER', [n[13]!], 0);

/** The description of a file type, for MimeTypesManager.AddFallback or a FileType of your own.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type_info.html */
export class FileTypeInfo extends rt.Wrapper {
  declare private readonly $FileTypeInfo: never;
  constructor();
  constructor(mimeType: string);
  constructor(mimeType: string, openCmd: string, printCmd: string, description: string, extension: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ mimeType: string }, ['mimeType']> | rt.KeywordsByCount<{ mimeType: string; openCmd: string; printCmd: string; description: string; extension: string }, ['mimeType', 'openCmd', 'printCmd', 'description', 'extension']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileTypeInfo.
  AddExtension(ext: string): void;
  AddExtension(...args: rt.Keywords<{ ext: string }, ['ext']>): void;
  AddExtension(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FileTypeInfo.AddExtension', ['void ext:string'], { headless: true })(this, a); }
  SetDescription(description: string): void;
  SetDescription(...args: rt.Keywords<{ description: string }, ['description']>): void;
  SetDescription(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FileTypeInfo.SetDescription', ['void description:string'], { headless: true })(this, a); }
  SetOpenCommand(command: string): void;
  SetOpenCommand(...args: rt.Keywords<{ command: string }, ['command']>): void;
  SetOpenCommand(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FileTypeInfo.SetOpenCommand', ['void command:string'], { headless: true })(this, a); }
  SetPrintCommand(command: string): void;
  SetPrintCommand(...args: rt.Keywords<{ command: string }, ['command']>): void;
  SetPrintCommand(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FileTypeInfo.SetPrintCommand', ['void command:string'], { headless: true })(this, a); }
  SetShortDesc(shortDesc: string): void;
  SetShortDesc(...args: rt.Keywords<{ shortDesc: string }, ['shortDesc']>): void;
  SetShortDesc(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FileTypeInfo.SetShortDesc', ['void shortDesc:string'], { headless: true })(this, a); }
  SetIcon(iconFile: string, iconIndex?: number): void;
  SetIcon(...args: rt.Keywords<{ iconFile: string; iconIndex?: number }, ['iconFile', 'iconIndex']>): void;
  SetIcon(...none: never): void;
  SetIcon(...none: never): void;
  SetIcon<A extends unknown[]>(...args: rt.Explained<A, { iconFile: string; iconIndex?: number }, ['iconFile', 'iconIndex']>): void;
  SetIcon(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FileTypeInfo.SetIcon', ['void iconFile:string iconIndex=int'], { headless: true })(this, a); }
  GetMimeType(): string;
  GetMimeType(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FileTypeInfo.GetMimeType', ['string'], { headless: true })(this, a); }
  GetOpenCommand(): string;
  GetOpenCommand(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FileTypeInfo.GetOpenCommand', ['string'], { headless: true })(this, a); }
  GetPrintCommand(): string;
  GetPrintCommand(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FileTypeInfo.GetPrintCommand', ['string'], { headless: true })(this, a); }
  GetShortDesc(): string;
  GetShortDesc(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FileTypeInfo.GetShortDesc', ['string'], { headless: true })(this, a); }
  GetDescription(): string;
  GetDescription(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FileTypeInfo.GetDescription', ['string'], { headless: true })(this, a); }
  GetExtensions(): (string)[];
  GetExtensions(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileTypeInfo.GetExtensions', ['string*'], { headless: true })(this, a); }
  GetExtensionsCount(): number;
  GetExtensionsCount(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FileTypeInfo.GetExtensionsCount', ['ulong'], { headless: true })(this, a); }
  GetIconFile(): string;
  GetIconFile(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FileTypeInfo.GetIconFile', ['string'], { headless: true })(this, a); }
  GetIconIndex(): number;
  GetIconIndex(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FileTypeInfo.GetIconIndex', ['int'], { headless: true })(this, a); }
  get Description(): string { return this.GetDescription(); }
  set Description(value: string) { this.SetDescription(value as never); }
  get Extensions(): (string)[] { return this.GetExtensions(); }
  get ExtensionsCount(): number { return this.GetExtensionsCount(); }
  get IconFile(): string { return this.GetIconFile(); }
  get IconIndex(): number { return this.GetIconIndex(); }
  get MimeType(): string { return this.GetMimeType(); }
  get OpenCommand(): string { return this.GetOpenCommand(); }
  set OpenCommand(value: string) { this.SetOpenCommand(value as never); }
  get PrintCommand(): string { return this.GetPrintCommand(); }
  set PrintCommand(value: string) { this.SetPrintCommand(value as never); }
  get ShortDesc(): string { return this.GetShortDesc(); }
  set ShortDesc(value: string) { this.SetShortDesc(value as never); }
}
rt.define(FileTypeInfo, 'FileTypeInfo', () => ({ headless: true, constructors: ['void', 'void mimeType:string', 'void mimeType:string openCmd:string printCmd:string description:string extension:string'], virtuals: [] }));

/** A kind of file: its MIME types, extensions, icon and commands. What is unknown is empty or null.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_type.html */
export class FileType extends rt.Wrapper {
  declare private readonly $FileType: never;
  constructor(ftInfo: wx.FileTypeInfo);
  constructor(...args: rt.Keywords<{ ftInfo: wx.FileTypeInfo }, ['ftInfo']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static ExpandCommand(command: string, params: wx.MessageParameters): string;
  static ExpandCommand(...args: rt.Keywords<{ command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  static ExpandCommand(...none: never): string;
  static ExpandCommand(...none: never): string;
  static ExpandCommand<A extends unknown[]>(...args: rt.Explained<A, { command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  static ExpandCommand(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FileType.ExpandCommand', ['string command:string params:MessageParameters'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of FileType.
  GetOpenCommand(filename: string): string;
  GetOpenCommand(params: wx.MessageParameters): string;
  GetOpenCommand(...args: rt.Keywords<{ filename: string }, ['filename']>): string;
  GetOpenCommand(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): string;
  GetOpenCommand(...none: never): string;
  GetOpenCommand<A extends unknown[]>(...args: rt.Explained<A, { params: wx.MessageParameters }, ['params'], 'filename' | 'params'>): string;
  GetOpenCommand(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FileType.GetOpenCommand', ['string filename:string', 'string params:MessageParameters'], { headless: true })(this, a); }
  GetDescription(): string;
  GetDescription(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FileType.GetDescription', ['string'], { headless: true })(this, a); }
  GetMimeType(): string;
  GetMimeType(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FileType.GetMimeType', ['string'], { headless: true })(this, a); }
  GetMimeTypes(): (string)[];
  GetMimeTypes(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FileType.GetMimeTypes', ['string*'], { headless: true })(this, a); }
  GetExtensions(): (string)[];
  GetExtensions(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FileType.GetExtensions', ['string*'], { headless: true })(this, a); }
  GetPrintCommand(params: wx.MessageParameters): string;
  GetPrintCommand(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): string;
  GetPrintCommand(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FileType.GetPrintCommand', ['string params:MessageParameters'], { headless: true })(this, a); }
  GetAllCommands(params: wx.MessageParameters): [(string)[], (string)[]];
  GetAllCommands(...args: rt.Keywords<{ params: wx.MessageParameters }, ['params']>): [(string)[], (string)[]];
  GetAllCommands(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FileType.GetAllCommands', ['[string*,string*] params:MessageParameters'], { headless: true })(this, a); }
  GetExpandedCommand(verb: string, params: wx.MessageParameters): string;
  GetExpandedCommand(...args: rt.Keywords<{ verb: string; params: wx.MessageParameters }, ['verb', 'params']>): string;
  GetExpandedCommand(...none: never): string;
  GetExpandedCommand(...none: never): string;
  GetExpandedCommand<A extends unknown[]>(...args: rt.Explained<A, { verb: string; params: wx.MessageParameters }, ['verb', 'params']>): string;
  GetExpandedCommand(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FileType.GetExpandedCommand', ['string verb:string params:MessageParameters'], { headless: true })(this, a); }
  GetIconLocation(): wx.IconLocation | null;
  GetIconLocation(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FileType.GetIconLocation', ['IconLocation?'], { headless: true })(this, a); }
  GetIconInfo(): [wx.Icon, string, number] | null;
  GetIconInfo(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FileType.GetIconInfo', ['[Icon,string,int]?'], { headless: true })(this, a); }
  GetIcon(): wx.Icon | null;
  GetIcon(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FileType.GetIcon', ['Icon?'], { headless: true })(this, a); }
  get Description(): string { return this.GetDescription(); }
  get Extensions(): (string)[] { return this.GetExtensions(); }
  get Icon(): wx.Icon | null { return this.GetIcon(); }
  get IconInfo(): [wx.Icon, string, number] | null { return this.GetIconInfo(); }
  get IconLocation(): wx.IconLocation | null { return this.GetIconLocation(); }
  get MimeType(): string { return this.GetMimeType(); }
  get MimeTypes(): (string)[] { return this.GetMimeTypes(); }
}
rt.define(FileType, 'FileType', () => ({ headless: true, constructors: ['void ftInfo:FileTypeInfo'], virtuals: [] }));
export interface FileType {
  ExpandCommand(command: string, params: wx.MessageParameters): string;
  ExpandCommand(...args: rt.Keywords<{ command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
  ExpandCommand(...none: never): string;
  ExpandCommand(...none: never): string;
  ExpandCommand<A extends unknown[]>(...args: rt.Explained<A, { command: string; params: wx.MessageParameters }, ['command', 'params']>): string;
}

/** The desktop's table of file types. Use wx.TheMimeTypesManager.
 * @see https://docs.wxwidgets.org/3.2/classwx_mime_types_manager.html */
export class MimeTypesManager extends rt.Wrapper {
  declare private readonly $MimeTypesManager: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static IsOfType(mimeType: string, wildcard: string): boolean;
  static IsOfType(...args: rt.Keywords<{ mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  static IsOfType(...none: never): boolean;
  static IsOfType(...none: never): boolean;
  static IsOfType<A extends unknown[]>(...args: rt.Explained<A, { mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  static IsOfType(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MimeTypesManager.IsOfType', ['bool mimeType:string wildcard:string'], { static: true })(this, a); }
  // The bundle defers the rest of MimeTypesManager.
  AddFallback(ft: wx.FileTypeInfo): void;
  AddFallback(...args: rt.Keywords<{ ft: wx.FileTypeInfo }, ['ft']>): void;
  AddFallback(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MimeTypesManager.AddFallback', ['void ft:FileTypeInfo'])(this, a); }
  GetFileTypeFromExtension(extension: string): wx.FileType | null;
  GetFileTypeFromExtension(...args: rt.Keywords<{ extension: string }, ['extension']>): wx.FileType | null;
  GetFileTypeFromExtension(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'MimeTypesManager.GetFileTypeFromExtension', ['FileType? extension:string'])(this, a); }
  GetFileTypeFromMimeType(mimeType: string): wx.FileType | null;
  GetFileTypeFromMimeType(...args: rt.Keywords<{ mimeType: string }, ['mimeType']>): wx.FileType | null;
  GetFileTypeFromMimeType(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'MimeTypesManager.GetFileTypeFromMimeType', ['FileType? mimeType:string'])(this, a); }
  EnumAllFileTypes(): (string)[];
  EnumAllFileTypes(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'MimeTypesManager.EnumAllFileTypes', ['string*'])(this, a); }
}
rt.define(MimeTypesManager, 'MimeTypesManager', () => ({ constructors: [], virtuals: [] }));
export interface MimeTypesManager {
  IsOfType(mimeType: string, wildcard: string): boolean;
  IsOfType(...args: rt.Keywords<{ mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
  IsOfType(...none: never): boolean;
  IsOfType(...none: never): boolean;
  IsOfType<A extends unknown[]>(...args: rt.Explained<A, { mimeType: string; wildcard: string }, ['mimeType', 'wildcard']>): boolean;
}

/** Sends EVT_FSWATCHER when files change, for as long as it lives.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher.html */
export class FileSystemWatcher extends EvtHandler {
  declare private readonly $FileSystemWatcher: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileSystemWatcher.
  RemoveAll(): boolean;
  RemoveAll(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'FileSystemWatcher.RemoveAll', ['bool'])(this, a); }
  GetWatchedPathsCount(): number;
  GetWatchedPathsCount(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'FileSystemWatcher.GetWatchedPathsCount', ['int'])(this, a); }
  Add(path: string, events?: number): boolean;
  Add(...args: rt.Keywords<{ path: string; events?: number }, ['path', 'events']>): boolean;
  Add(...none: never): boolean;
  Add(...none: never): boolean;
  Add<A extends unknown[]>(...args: rt.Explained<A, { path: string; events?: number }, ['path', 'events']>): boolean;
  Add(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'FileSystemWatcher.Add', ['bool path:string events=int'])(this, a); }
  AddTree(path: string, events?: number, filter?: string): boolean;
  AddTree(...args: rt.Keywords<{ path: string; events?: number; filter?: string }, ['path', 'events', 'filter']>): boolean;
  AddTree(...none: never): boolean;
  AddTree(...none: never): boolean;
  AddTree<A extends unknown[]>(...args: rt.Explained<A, { path: string; events?: number; filter?: string }, ['path', 'events', 'filter']>): boolean;
  AddTree(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'FileSystemWatcher.AddTree', ['bool path:string events=int filter=string'])(this, a); }
  Remove(path: string): boolean;
  Remove(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  Remove(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'FileSystemWatcher.Remove', ['bool path:string'])(this, a); }
  RemoveTree(path: string): boolean;
  RemoveTree(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  RemoveTree(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'FileSystemWatcher.RemoveTree', ['bool path:string'])(this, a); }
  SetOwner(handler: wx.EvtHandler | null): void;
  SetOwner(...args: rt.Keywords<{ handler: wx.EvtHandler | null }, ['handler']>): void;
  SetOwner(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'FileSystemWatcher.SetOwner', ['void handler:EvtHandler?'])(this, a); }
  GetWatchedPaths(): (string)[];
  GetWatchedPaths(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileSystemWatcher.GetWatchedPaths', ['string*'])(this, a); }
  get WatchedPathsCount(): number { return this.GetWatchedPathsCount(); }
}
rt.define(FileSystemWatcher, 'FileSystemWatcher', () => ({ constructors: ['void'], virtuals: [] }));

/** A watched file or folder has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_system_watcher_event.html */
export class FileSystemWatcherEvent extends Event {
  declare private readonly $FileSystemWatcherEvent: never;
  constructor(changeType?: number, watchid?: number);
  constructor(changeType: number, warningType: wx.FSWWarningType, errorMsg: string, watchid?: number);
  constructor(changeType: number, path: string, newPath: string, watchid?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ changeType?: number; watchid?: number }, ['changeType', 'watchid']> | rt.KeywordsByCount<{ changeType: number; warningType: wx.FSWWarningType; errorMsg: string; watchid?: number }, ['changeType', 'warningType', 'errorMsg', 'watchid']> | rt.KeywordsByCount<{ changeType: number; path: string; newPath: string; watchid?: number }, ['changeType', 'path', 'newPath', 'watchid']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileSystemWatcherEvent.
  GetChangeType(): number;
  GetChangeType(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'FileSystemWatcherEvent.GetChangeType', ['int'], { headless: true })(this, a); }
  IsError(): boolean;
  IsError(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'FileSystemWatcherEvent.IsError', ['bool'], { headless: true })(this, a); }
  GetErrorDescription(): string;
  GetErrorDescription(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'FileSystemWatcherEvent.GetErrorDescription', ['string'], { headless: true })(this, a); }
  GetWarningType(): wx.FSWWarningType;
  GetWarningType(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'FileSystemWatcherEvent.GetWarningType', ['int'], { headless: true })(this, a); }
  ToString(): string;
  ToString(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'FileSystemWatcherEvent.ToString', ['string'], { headless: true })(this, a); }
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'FileSystemWatcherEvent.GetPath', ['string'], { headless: true })(this, a); }
  GetNewPath(): string;
  GetNewPath(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'FileSystemWatcherEvent.GetNewPath', ['string'], { headless: true })(this, a); }
  get ChangeType(): number { return this.GetChangeType(); }
  get ErrorDescription(): string { return this.GetErrorDescription(); }
  get NewPath(): string { return this.GetNewPath(); }
  get Path(): string { return this.GetPath(); }
  get WarningType(): wx.FSWWarningType { return this.GetWarningType(); }
}
rt.define(FileSystemWatcherEvent, 'FileSystemWatcherEvent', () => ({ headless: true, constructors: ['void changeType=int watchid=int', 'void changeType:int warningType:int errorMsg:string watchid=int', 'void changeType:int path:string newPath:string watchid=int'], virtuals: [] }));

export const TheMimeTypesManager: wx.MimeTypesManager = rt.stock('MimeTypesManager', () => m[47] ? m[47](null, []) : rt.link(m, 47, 'Stock_TheMimeTypesManager', ['MimeTypesManager'], { static: true })(null, []));
