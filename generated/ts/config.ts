// Generated from swig/interfaces/core/config.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(46);
const { numbers: n, strings: s } = rt.constants('config');

export const CONFIG_USE_LOCAL_FILE: number = n[0]!;
export const CONFIG_USE_GLOBAL_FILE: number = n[1]!;
export const CONFIG_USE_RELATIVE_PATH: number = n[2]!;
export const CONFIG_USE_NO_ESCAPE_CHARACTERS: number = n[3]!;
export const CONFIG_USE_SUBDIR: number = n[4]!;

/** Named settings in a tree of groups. Enumerating gives [more, name, index].
 * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html */
export class ConfigBase extends Object {
  declare private readonly $ConfigBase: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static DontCreateOnDemand(): void;
  static DontCreateOnDemand(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ConfigBase.DontCreateOnDemand', ['void'], { static: true })(this, a); }
  static Create(): wx.ConfigBase | null;
  static Create(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ConfigBase.Create', ['ConfigBase?'], { static: true })(this, a); }
  static Get(CreateOnDemand?: boolean | 0 | 1): wx.ConfigBase | null;
  static Get(...args: rt.Keywords<{ CreateOnDemand?: boolean | 0 | 1 }, ['CreateOnDemand']>): wx.ConfigBase | null;
  static Get(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ConfigBase.Get', ['ConfigBase? CreateOnDemand=bool'], { static: true })(this, a); }
  static Set(pConfig: wx.ConfigBase | null): wx.ConfigBase | null;
  static Set(...args: rt.Keywords<{ pConfig: wx.ConfigBase | null }, ['pConfig']>): wx.ConfigBase | null;
  static Set(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ConfigBase.Set', ['ConfigBase? pConfig:ConfigBase?'], { static: true })(this, a); }
  // The bundle defers the rest of ConfigBase.
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ConfigBase.GetPath', ['string'])(this, a); }
  SetPath(strPath: string): void;
  SetPath(...args: rt.Keywords<{ strPath: string }, ['strPath']>): void;
  SetPath(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ConfigBase.SetPath', ['void strPath:anyString'])(this, a); }
  GetNumberOfEntries(bRecursive?: boolean | 0 | 1): number;
  GetNumberOfEntries(...args: rt.Keywords<{ bRecursive?: boolean | 0 | 1 }, ['bRecursive']>): number;
  GetNumberOfEntries(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ConfigBase.GetNumberOfEntries', ['ulong bRecursive=bool'])(this, a); }
  GetNumberOfGroups(bRecursive?: boolean | 0 | 1): number;
  GetNumberOfGroups(...args: rt.Keywords<{ bRecursive?: boolean | 0 | 1 }, ['bRecursive']>): number;
  GetNumberOfGroups(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ConfigBase.GetNumberOfGroups', ['ulong bRecursive=bool'])(this, a); }
  Exists(strName: string): boolean;
  Exists(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  Exists(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ConfigBase.Exists', ['bool strName:string'])(this, a); }
  GetEntryType(name: string): wx.ConfigBase.EntryType;
  GetEntryType(...args: rt.Keywords<{ name: string }, ['name']>): wx.ConfigBase.EntryType;
  GetEntryType(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ConfigBase.GetEntryType', ['int name:string'])(this, a); }
  HasEntry(strName: string): boolean;
  HasEntry(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  HasEntry(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ConfigBase.HasEntry', ['bool strName:string'])(this, a); }
  HasGroup(strName: string): boolean;
  HasGroup(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  HasGroup(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ConfigBase.HasGroup', ['bool strName:string'])(this, a); }
  GetAppName(): string;
  GetAppName(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ConfigBase.GetAppName', ['string'])(this, a); }
  GetVendorName(): string;
  GetVendorName(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ConfigBase.GetVendorName', ['string'])(this, a); }
  Flush(bCurrentOnly?: boolean | 0 | 1): boolean;
  Flush(...args: rt.Keywords<{ bCurrentOnly?: boolean | 0 | 1 }, ['bCurrentOnly']>): boolean;
  Flush(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ConfigBase.Flush', ['bool bCurrentOnly=bool'])(this, a); }
  ReadBool(key: string, defaultVal?: boolean | 0 | 1): boolean;
  ReadBool(...args: rt.Keywords<{ key: string; defaultVal?: boolean | 0 | 1 }, ['key', 'defaultVal']>): boolean;
  ReadBool(...none: never): boolean;
  ReadBool(...none: never): boolean;
  ReadBool<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: boolean | 0 | 1 }, ['key', 'defaultVal']>): boolean;
  ReadBool(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ConfigBase.ReadBool', ['bool key:anyString defaultVal=bool'])(this, a); }
  Write(key: string, value: string): boolean;
  Write(...args: rt.Keywords<{ key: string; value: string }, ['key', 'value']>): boolean;
  Write(...none: never): boolean;
  Write(...none: never): boolean;
  Write<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: string }, ['key', 'value']>): boolean;
  Write(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ConfigBase.Write', ['bool key:anyString value:anyString'])(this, a); }
  RenameEntry(oldName: string, newName: string): boolean;
  RenameEntry(...args: rt.Keywords<{ oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameEntry(...none: never): boolean;
  RenameEntry(...none: never): boolean;
  RenameEntry<A extends unknown[]>(...args: rt.Explained<A, { oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameEntry(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ConfigBase.RenameEntry', ['bool oldName:string newName:anyString'])(this, a); }
  RenameGroup(oldName: string, newName: string): boolean;
  RenameGroup(...args: rt.Keywords<{ oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameGroup(...none: never): boolean;
  RenameGroup(...none: never): boolean;
  RenameGroup<A extends unknown[]>(...args: rt.Explained<A, { oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameGroup(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ConfigBase.RenameGroup', ['bool oldName:string newName:anyString'])(this, a); }
  DeleteAll(): boolean;
  DeleteAll(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ConfigBase.DeleteAll', ['bool'])(this, a); }
  DeleteEntry(key: string, bDeleteGroupIfEmpty?: boolean | 0 | 1): boolean;
  DeleteEntry(...args: rt.Keywords<{ key: string; bDeleteGroupIfEmpty?: boolean | 0 | 1 }, ['key', 'bDeleteGroupIfEmpty']>): boolean;
  DeleteEntry(...none: never): boolean;
  DeleteEntry(...none: never): boolean;
  DeleteEntry<A extends unknown[]>(...args: rt.Explained<A, { key: string; bDeleteGroupIfEmpty?: boolean | 0 | 1 }, ['key', 'bDeleteGroupIfEmpty']>): boolean;
  DeleteEntry(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ConfigBase.DeleteEntry', ['bool key:anyString bDeleteGroupIfEmpty=bool'])(this, a); }
  DeleteGroup(key: string): boolean;
  DeleteGroup(...args: rt.Keywords<{ key: string }, ['key']>): boolean;
  DeleteGroup(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ConfigBase.DeleteGroup', ['bool key:anyString'])(this, a); }
  IsExpandingEnvVars(): boolean;
  IsExpandingEnvVars(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ConfigBase.IsExpandingEnvVars', ['bool'])(this, a); }
  IsRecordingDefaults(): boolean;
  IsRecordingDefaults(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ConfigBase.IsRecordingDefaults', ['bool'])(this, a); }
  SetExpandEnvVars(bDoIt?: boolean | 0 | 1): void;
  SetExpandEnvVars(...args: rt.Keywords<{ bDoIt?: boolean | 0 | 1 }, ['bDoIt']>): void;
  SetExpandEnvVars(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ConfigBase.SetExpandEnvVars', ['void bDoIt=bool'])(this, a); }
  SetRecordDefaults(bDoIt?: boolean | 0 | 1): void;
  SetRecordDefaults(...args: rt.Keywords<{ bDoIt?: boolean | 0 | 1 }, ['bDoIt']>): void;
  SetRecordDefaults(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ConfigBase.SetRecordDefaults', ['void bDoIt=bool'])(this, a); }
  Read(key: string, defaultVal?: string): string;
  Read(...args: rt.Keywords<{ key: string; defaultVal?: string }, ['key', 'defaultVal']>): string;
  Read(...none: never): string;
  Read(...none: never): string;
  Read<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: string }, ['key', 'defaultVal']>): string;
  Read(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ConfigBase.Read', ['string key:anyString defaultVal=anyString'])(this, a); }
  ReadLong(key: string, defaultVal: number): number;
  ReadLong(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLong(...none: never): number;
  ReadLong(...none: never): number;
  ReadLong<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLong(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ConfigBase.ReadLong', ['long key:anyString defaultVal:long'])(this, a); }
  ReadDouble(key: string, defaultVal: number): number;
  ReadDouble(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadDouble(...none: never): number;
  ReadDouble(...none: never): number;
  ReadDouble<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadDouble(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ConfigBase.ReadDouble', ['double key:anyString defaultVal:double'])(this, a); }
  ReadInt(key: string, defaultVal?: number): number;
  ReadInt(...args: rt.Keywords<{ key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadInt(...none: never): number;
  ReadInt(...none: never): number;
  ReadInt<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadInt(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ConfigBase.ReadInt', ['long key:anyString defaultVal=long'])(this, a); }
  ReadFloat(key: string, defaultVal?: number): number;
  ReadFloat(...args: rt.Keywords<{ key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadFloat(...none: never): number;
  ReadFloat(...none: never): number;
  ReadFloat<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadFloat(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ConfigBase.ReadFloat', ['double key:anyString defaultVal=double'])(this, a); }
  WriteBool(key: string, value: boolean | 0 | 1): boolean;
  WriteBool(...args: rt.Keywords<{ key: string; value: boolean | 0 | 1 }, ['key', 'value']>): boolean;
  WriteBool(...none: never): boolean;
  WriteBool(...none: never): boolean;
  WriteBool<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: boolean | 0 | 1 }, ['key', 'value']>): boolean;
  WriteBool(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ConfigBase.WriteBool', ['bool key:anyString value:bool'])(this, a); }
  WriteInt(key: string, value: number): boolean;
  WriteInt(...args: rt.Keywords<{ key: string; value: number }, ['key', 'value']>): boolean;
  WriteInt(...none: never): boolean;
  WriteInt(...none: never): boolean;
  WriteInt<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: number }, ['key', 'value']>): boolean;
  WriteInt(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ConfigBase.WriteInt', ['bool key:anyString value:long'])(this, a); }
  WriteFloat(key: string, value: number): boolean;
  WriteFloat(...args: rt.Keywords<{ key: string; value: number }, ['key', 'value']>): boolean;
  WriteFloat(...none: never): boolean;
  WriteFloat(...none: never): boolean;
  WriteFloat<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: number }, ['key', 'value']>): boolean;
  WriteFloat(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ConfigBase.WriteFloat', ['bool key:anyString value:double'])(this, a); }
  GetFirstEntry(): [boolean, string, number];
  GetFirstEntry(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ConfigBase.GetFirstEntry', ['[bool,string,long]'])(this, a); }
  GetFirstGroup(): [boolean, string, number];
  GetFirstGroup(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ConfigBase.GetFirstGroup', ['[bool,string,long]'])(this, a); }
  GetNextEntry(index: number): [boolean, string, number];
  GetNextEntry(...args: rt.Keywords<{ index: number }, ['index']>): [boolean, string, number];
  GetNextEntry(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ConfigBase.GetNextEntry', ['[bool,string,long] index:long'])(this, a); }
  GetNextGroup(index: number): [boolean, string, number];
  GetNextGroup(...args: rt.Keywords<{ index: number }, ['index']>): [boolean, string, number];
  GetNextGroup(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ConfigBase.GetNextGroup', ['[bool,string,long] index:long'])(this, a); }
  ReadLongLong(key: string, defaultVal: number): number;
  ReadLongLong(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLongLong(...none: never): number;
  ReadLongLong(...none: never): number;
  ReadLongLong<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLongLong(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ConfigBase.ReadLongLong', ['long key:anyString defaultVal:long'])(this, a); }
  get AppName(): string { return this.GetAppName(); }
  get FirstEntry(): [boolean, string, number] { return this.GetFirstEntry(); }
  get FirstGroup(): [boolean, string, number] { return this.GetFirstGroup(); }
  get NumberOfEntries(): number { return this.GetNumberOfEntries(); }
  get NumberOfGroups(): number { return this.GetNumberOfGroups(); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
  get VendorName(): string { return this.GetVendorName(); }
}
rt.define(ConfigBase, 'ConfigBase', () => ({ constructors: [], virtuals: [] }));
export interface ConfigBase {
  DontCreateOnDemand(): void;
  Create(): wx.ConfigBase | null;
  Get(CreateOnDemand?: boolean | 0 | 1): wx.ConfigBase | null;
  Get(...args: rt.Keywords<{ CreateOnDemand?: boolean | 0 | 1 }, ['CreateOnDemand']>): wx.ConfigBase | null;
  Set(pConfig: wx.ConfigBase | null): wx.ConfigBase | null;
  Set(...args: rt.Keywords<{ pConfig: wx.ConfigBase | null }, ['pConfig']>): wx.ConfigBase | null;
}
export namespace ConfigBase {
  export enum EntryType {
    Type_Unknown = n[5]!,
    Type_String = n[6]!,
    Type_Boolean = n[7]!,
    Type_Integer = n[8]!,
    Type_Float = n[9]!,
  }
  export const Type_Unknown = EntryType.Type_Unknown;
  export const Type_String = EntryType.Type_String;
  export const Type_Boolean = EntryType.Type_Boolean;
  export const Type_Integer = EntryType.Type_Integer;
  export const Type_Float = EntryType.Type_Float;
}

/** Settings in an INI file. They are saved by Flush, when the object ends, and when the process does.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_config.html */
export class FileConfig extends ConfigBase {
  declare private readonly $FileConfig: never;
  constructor(appName?: string, vendorName?: string, localFilename?: string, globalFilename?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ appName?: string; vendorName?: string; localFilename?: string; globalFilename?: string; style?: number }, ['appName', 'vendorName', 'localFilename', 'globalFilename', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetGlobalFileName(szFile: string): string;
  static GetGlobalFileName(...args: rt.Keywords<{ szFile: string }, ['szFile']>): string;
  static GetGlobalFileName(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileConfig.GetGlobalFileName', ['string szFile:string'], { static: true })(this, a); }
  static GetLocalFileName(szFile: string, style?: number): string;
  static GetLocalFileName(...args: rt.Keywords<{ szFile: string; style?: number }, ['szFile', 'style']>): string;
  static GetLocalFileName(...none: never): string;
  static GetLocalFileName(...none: never): string;
  static GetLocalFileName<A extends unknown[]>(...args: rt.Explained<A, { szFile: string; style?: number }, ['szFile', 'style']>): string;
  static GetLocalFileName(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'FileConfig.GetLocalFileName', ['string szFile:string style=int'], { static: true })(this, a); }
  // The bundle defers the rest of FileConfig.
  EnableAutoSave(): void;
  EnableAutoSave(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'FileConfig.EnableAutoSave', ['void'])(this, a); }
  DisableAutoSave(): void;
  DisableAutoSave(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'FileConfig.DisableAutoSave', ['void'])(this, a); }
  SetUmask(mode: number): void;
  SetUmask(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
  SetUmask(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'FileConfig.SetUmask', ['void mode:int'])(this, a); }
}
rt.define(FileConfig, 'FileConfig', () => ({ constructors: ['void appName=string vendorName=string localFilename=string globalFilename=string style=long'], virtuals: [] }));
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
export class Config extends FileConfig {
  declare private readonly $Config: never;
  constructor(appName?: string, vendorName?: string, localFilename?: string, globalFilename?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ appName?: string; vendorName?: string; localFilename?: string; globalFilename?: string; style?: number }, ['appName', 'vendorName', 'localFilename', 'globalFilename', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Config.
}
rt.define(Config, 'Config', () => ({ constructors: ['void appName=string vendorName=string localFilename=string globalFilename=string style=long'], virtuals: [] }));

/** Moves a config to an entry's group until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_config_path_changer.html */
export class ConfigPathChanger extends rt.Wrapper {
  declare private readonly $ConfigPathChanger: never;
  constructor(pContainer: wx.ConfigBase, strEntry: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ pContainer: wx.ConfigBase; strEntry: string }, ['pContainer', 'strEntry']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ConfigPathChanger.
  Name(): string;
  Name(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ConfigPathChanger.Name', ['string'])(this, a); }
  UpdateIfDeleted(): void;
  UpdateIfDeleted(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ConfigPathChanger.UpdateIfDeleted', ['void'])(this, a); }
}
rt.define(ConfigPathChanger, 'ConfigPathChanger', () => ({ constructors: ['void pContainer:ConfigBase strEntry:anyString'], virtuals: [] }));

