// Generated from swig/interfaces/core/config.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare const CONFIG_USE_LOCAL_FILE: number;
export declare const CONFIG_USE_GLOBAL_FILE: number;
export declare const CONFIG_USE_RELATIVE_PATH: number;
export declare const CONFIG_USE_NO_ESCAPE_CHARACTERS: number;
export declare const CONFIG_USE_SUBDIR: number;

/** Named settings in a tree of groups. Enumerating gives [more, name, index].
 * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html */
export declare class ConfigBase extends Object {
  private readonly $ConfigBase;
  protected constructor(...a: unknown[]);
  static DontCreateOnDemand(): void;
  static Create(): wx.ConfigBase | null;
  static Get(CreateOnDemand?: boolean | 0 | 1): wx.ConfigBase | null;
  static Get(...args: rt.Keywords<{ CreateOnDemand?: boolean | 0 | 1 }, ['CreateOnDemand']>): wx.ConfigBase | null;
  static Set(pConfig: wx.ConfigBase | null): wx.ConfigBase | null;
  static Set(...args: rt.Keywords<{ pConfig: wx.ConfigBase | null }, ['pConfig']>): wx.ConfigBase | null;
  GetPath(): string;
  SetPath(strPath: string): void;
  SetPath(...args: rt.Keywords<{ strPath: string }, ['strPath']>): void;
  GetNumberOfEntries(bRecursive?: boolean | 0 | 1): number;
  GetNumberOfEntries(...args: rt.Keywords<{ bRecursive?: boolean | 0 | 1 }, ['bRecursive']>): number;
  GetNumberOfGroups(bRecursive?: boolean | 0 | 1): number;
  GetNumberOfGroups(...args: rt.Keywords<{ bRecursive?: boolean | 0 | 1 }, ['bRecursive']>): number;
  Exists(strName: string): boolean;
  Exists(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  GetEntryType(name: string): wx.ConfigBase.EntryType;
  GetEntryType(...args: rt.Keywords<{ name: string }, ['name']>): wx.ConfigBase.EntryType;
  HasEntry(strName: string): boolean;
  HasEntry(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  HasGroup(strName: string): boolean;
  HasGroup(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  GetAppName(): string;
  GetVendorName(): string;
  Flush(bCurrentOnly?: boolean | 0 | 1): boolean;
  Flush(...args: rt.Keywords<{ bCurrentOnly?: boolean | 0 | 1 }, ['bCurrentOnly']>): boolean;
  ReadBool(key: string, defaultVal?: boolean | 0 | 1): boolean;
  ReadBool(...args: rt.Keywords<{ key: string; defaultVal?: boolean | 0 | 1 }, ['key', 'defaultVal']>): boolean;
  ReadBool(...none: never): boolean;
  ReadBool(...none: never): boolean;
  ReadBool<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: boolean | 0 | 1 }, ['key', 'defaultVal']>): boolean;
  Write(key: string, value: string): boolean;
  Write(...args: rt.Keywords<{ key: string; value: string }, ['key', 'value']>): boolean;
  Write(...none: never): boolean;
  Write(...none: never): boolean;
  Write<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: string }, ['key', 'value']>): boolean;
  RenameEntry(oldName: string, newName: string): boolean;
  RenameEntry(...args: rt.Keywords<{ oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameEntry(...none: never): boolean;
  RenameEntry(...none: never): boolean;
  RenameEntry<A extends unknown[]>(...args: rt.Explained<A, { oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameGroup(oldName: string, newName: string): boolean;
  RenameGroup(...args: rt.Keywords<{ oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameGroup(...none: never): boolean;
  RenameGroup(...none: never): boolean;
  RenameGroup<A extends unknown[]>(...args: rt.Explained<A, { oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  DeleteAll(): boolean;
  DeleteEntry(key: string, bDeleteGroupIfEmpty?: boolean | 0 | 1): boolean;
  DeleteEntry(...args: rt.Keywords<{ key: string; bDeleteGroupIfEmpty?: boolean | 0 | 1 }, ['key', 'bDeleteGroupIfEmpty']>): boolean;
  DeleteEntry(...none: never): boolean;
  DeleteEntry(...none: never): boolean;
  DeleteEntry<A extends unknown[]>(...args: rt.Explained<A, { key: string; bDeleteGroupIfEmpty?: boolean | 0 | 1 }, ['key', 'bDeleteGroupIfEmpty']>): boolean;
  DeleteGroup(key: string): boolean;
  DeleteGroup(...args: rt.Keywords<{ key: string }, ['key']>): boolean;
  IsExpandingEnvVars(): boolean;
  IsRecordingDefaults(): boolean;
  SetExpandEnvVars(bDoIt?: boolean | 0 | 1): void;
  SetExpandEnvVars(...args: rt.Keywords<{ bDoIt?: boolean | 0 | 1 }, ['bDoIt']>): void;
  SetRecordDefaults(bDoIt?: boolean | 0 | 1): void;
  SetRecordDefaults(...args: rt.Keywords<{ bDoIt?: boolean | 0 | 1 }, ['bDoIt']>): void;
  Read(key: string, defaultVal?: string): string;
  Read(...args: rt.Keywords<{ key: string; defaultVal?: string }, ['key', 'defaultVal']>): string;
  Read(...none: never): string;
  Read(...none: never): string;
  Read<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: string }, ['key', 'defaultVal']>): string;
  ReadLong(key: string, defaultVal: number): number;
  ReadLong(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLong(...none: never): number;
  ReadLong(...none: never): number;
  ReadLong<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadDouble(key: string, defaultVal: number): number;
  ReadDouble(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadDouble(...none: never): number;
  ReadDouble(...none: never): number;
  ReadDouble<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadInt(key: string, defaultVal?: number): number;
  ReadInt(...args: rt.Keywords<{ key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadInt(...none: never): number;
  ReadInt(...none: never): number;
  ReadInt<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadFloat(key: string, defaultVal?: number): number;
  ReadFloat(...args: rt.Keywords<{ key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadFloat(...none: never): number;
  ReadFloat(...none: never): number;
  ReadFloat<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  WriteBool(key: string, value: boolean | 0 | 1): boolean;
  WriteBool(...args: rt.Keywords<{ key: string; value: boolean | 0 | 1 }, ['key', 'value']>): boolean;
  WriteBool(...none: never): boolean;
  WriteBool(...none: never): boolean;
  WriteBool<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: boolean | 0 | 1 }, ['key', 'value']>): boolean;
  WriteInt(key: string, value: number): boolean;
  WriteInt(...args: rt.Keywords<{ key: string; value: number }, ['key', 'value']>): boolean;
  WriteInt(...none: never): boolean;
  WriteInt(...none: never): boolean;
  WriteInt<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: number }, ['key', 'value']>): boolean;
  WriteFloat(key: string, value: number): boolean;
  WriteFloat(...args: rt.Keywords<{ key: string; value: number }, ['key', 'value']>): boolean;
  WriteFloat(...none: never): boolean;
  WriteFloat(...none: never): boolean;
  WriteFloat<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: number }, ['key', 'value']>): boolean;
  GetFirstEntry(): [boolean, string, number];
  GetFirstGroup(): [boolean, string, number];
  GetNextEntry(index: number): [boolean, string, number];
  GetNextEntry(...args: rt.Keywords<{ index: number }, ['index']>): [boolean, string, number];
  GetNextGroup(index: number): [boolean, string, number];
  GetNextGroup(...args: rt.Keywords<{ index: number }, ['index']>): [boolean, string, number];
  ReadLongLong(key: string, defaultVal: number): number;
  ReadLongLong(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLongLong(...none: never): number;
  ReadLongLong(...none: never): number;
  ReadLongLong<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  get AppName(): string;
  get FirstEntry(): [boolean, string, number];
  get FirstGroup(): [boolean, string, number];
  get NumberOfEntries(): number;
  get NumberOfGroups(): number;
  get Path(): string;
  set Path(value: string);
  get VendorName(): string;
}
export interface ConfigBase {
  DontCreateOnDemand(): void;
  Create(): wx.ConfigBase | null;
  Get(CreateOnDemand?: boolean | 0 | 1): wx.ConfigBase | null;
  Get(...args: rt.Keywords<{ CreateOnDemand?: boolean | 0 | 1 }, ['CreateOnDemand']>): wx.ConfigBase | null;
  Set(pConfig: wx.ConfigBase | null): wx.ConfigBase | null;
  Set(...args: rt.Keywords<{ pConfig: wx.ConfigBase | null }, ['pConfig']>): wx.ConfigBase | null;
}
export declare namespace ConfigBase {
  enum EntryType {
    Type_Unknown,
    Type_String,
    Type_Boolean,
    Type_Integer,
    Type_Float,
  }
  const Type_Unknown = EntryType.Type_Unknown;
  const Type_String = EntryType.Type_String;
  const Type_Boolean = EntryType.Type_Boolean;
  const Type_Integer = EntryType.Type_Integer;
  const Type_Float = EntryType.Type_Float;
}

/** Settings in an INI file. They are saved by Flush, when the object ends, and when the process does.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_config.html */
export declare class FileConfig extends ConfigBase {
  private readonly $FileConfig;
  constructor(appName?: string, vendorName?: string, localFilename?: string, globalFilename?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ appName?: string; vendorName?: string; localFilename?: string; globalFilename?: string; style?: number }, ['appName', 'vendorName', 'localFilename', 'globalFilename', 'style']>);
  static GetGlobalFileName(szFile: string): string;
  static GetGlobalFileName(...args: rt.Keywords<{ szFile: string }, ['szFile']>): string;
  static GetLocalFileName(szFile: string, style?: number): string;
  static GetLocalFileName(...args: rt.Keywords<{ szFile: string; style?: number }, ['szFile', 'style']>): string;
  static GetLocalFileName(...none: never): string;
  static GetLocalFileName(...none: never): string;
  static GetLocalFileName<A extends unknown[]>(...args: rt.Explained<A, { szFile: string; style?: number }, ['szFile', 'style']>): string;
  EnableAutoSave(): void;
  DisableAutoSave(): void;
  SetUmask(mode: number): void;
  SetUmask(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
}
export interface FileConfig {
  GetGlobalFileName(szFile: string): string;
  GetGlobalFileName(...args: rt.Keywords<{ szFile: string }, ['szFile']>): string;
  GetLocalFileName(szFile: string, style?: number): string;
  GetLocalFileName(...args: rt.Keywords<{ szFile: string; style?: number }, ['szFile', 'style']>): string;
  GetLocalFileName(...none: never): string;
  GetLocalFileName(...none: never): string;
  GetLocalFileName<A extends unknown[]>(...args: rt.Explained<A, { szFile: string; style?: number }, ['szFile', 'style']>): string;
}

/** Settings in the platform's usual place, which here is a file in the home folder.
 * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html */
export declare class Config extends FileConfig {
  private readonly $Config;
  constructor(appName?: string, vendorName?: string, localFilename?: string, globalFilename?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ appName?: string; vendorName?: string; localFilename?: string; globalFilename?: string; style?: number }, ['appName', 'vendorName', 'localFilename', 'globalFilename', 'style']>);
}

/** Moves a config to an entry's group until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_config_path_changer.html */
export declare class ConfigPathChanger extends rt.Wrapper {
  private readonly $ConfigPathChanger;
  constructor(pContainer: wx.ConfigBase, strEntry: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ pContainer: wx.ConfigBase; strEntry: string }, ['pContainer', 'strEntry']>);
  Name(): string;
  UpdateIfDeleted(): void;
}

