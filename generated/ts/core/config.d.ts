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
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0e8ad0cb0c5b374a99b99ea6212e496b */
  static DontCreateOnDemand(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#aa51cc5ffca89038de554a07499a30c2b */
  static Create(): wx.ConfigBase | null;
  /** The program's shared config, made on first use from the App's name.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ab31367e3dcc02e9df9e76aff92b624b8 */
  static Get(CreateOnDemand?: boolean | 0 | 1): wx.ConfigBase | null;
  /** The program's shared config, made on first use from the App's name.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ab31367e3dcc02e9df9e76aff92b624b8 */
  static Get(...args: rt.Keywords<{ CreateOnDemand?: boolean | 0 | 1 }, ['CreateOnDemand']>): wx.ConfigBase | null;
  /** wx takes the config over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0e06983d7d6d101af213855feb8b87ad */
  static Set(pConfig: wx.ConfigBase | null): wx.ConfigBase | null;
  /** wx takes the config over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0e06983d7d6d101af213855feb8b87ad */
  static Set(...args: rt.Keywords<{ pConfig: wx.ConfigBase | null }, ['pConfig']>): wx.ConfigBase | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a36e42b9ffada7c3e86466b2b4e57f8bc */
  GetPath(): string;
  /** The group from which later keys count, as `cd` does; not the file's path.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ad290d3fe7fad4f39a4bb2959db89b379 */
  SetPath(strPath: string): void;
  /** The group from which later keys count, as `cd` does; not the file's path.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ad290d3fe7fad4f39a4bb2959db89b379 */
  SetPath(...args: rt.Keywords<{ strPath: string }, ['strPath']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a993bdb14c4115ddc1458fb8bdc9de604 */
  GetNumberOfEntries(bRecursive?: boolean | 0 | 1): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a993bdb14c4115ddc1458fb8bdc9de604 */
  GetNumberOfEntries(...args: rt.Keywords<{ bRecursive?: boolean | 0 | 1 }, ['bRecursive']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ad695ef5dd7dee1b24c7813aa08599eb9 */
  GetNumberOfGroups(bRecursive?: boolean | 0 | 1): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ad695ef5dd7dee1b24c7813aa08599eb9 */
  GetNumberOfGroups(...args: rt.Keywords<{ bRecursive?: boolean | 0 | 1 }, ['bRecursive']>): number;
  /** True for a group as well as an entry; `HasEntry` and `HasGroup` tell them apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#adf827c37b0872f16ccc286c8678718b6 */
  Exists(strName: string): boolean;
  /** True for a group as well as an entry; `HasEntry` and `HasGroup` tell them apart.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#adf827c37b0872f16ccc286c8678718b6 */
  Exists(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a2fd2205a9bbcd9fe248dc43174117d59 */
  GetEntryType(name: string): wx.ConfigBase.EntryType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a2fd2205a9bbcd9fe248dc43174117d59 */
  GetEntryType(...args: rt.Keywords<{ name: string }, ['name']>): wx.ConfigBase.EntryType;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#aaca0748de0e2e2841aaec85f63403d3b */
  HasEntry(strName: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#aaca0748de0e2e2841aaec85f63403d3b */
  HasEntry(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a27472b872af09e73597735d0938b007d */
  HasGroup(strName: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a27472b872af09e73597735d0938b007d */
  HasGroup(...args: rt.Keywords<{ strName: string }, ['strName']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ac5b951ebb367a4bbc2ccebc045cb1591 */
  GetAppName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#affb49e611d184a7c0d4a2ccde9452026 */
  GetVendorName(): string;
  /** Writes the file now. That also happens when the config is disposed of, when another is made, and at exit.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0b8cfc81de4d2534e8ab980b0fc6b9b8 */
  Flush(bCurrentOnly?: boolean | 0 | 1): boolean;
  /** Writes the file now. That also happens when the config is disposed of, when another is made, and at exit.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0b8cfc81de4d2534e8ab980b0fc6b9b8 */
  Flush(...args: rt.Keywords<{ bCurrentOnly?: boolean | 0 | 1 }, ['bCurrentOnly']>): boolean;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ad74920f9fe36e57497bda2fe9b8fd879 */
  ReadBool(key: string, defaultVal?: boolean | 0 | 1): boolean;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ad74920f9fe36e57497bda2fe9b8fd879 */
  ReadBool(...args: rt.Keywords<{ key: string; defaultVal?: boolean | 0 | 1 }, ['key', 'defaultVal']>): boolean;
  ReadBool(...none: never): boolean;
  ReadBool(...none: never): boolean;
  ReadBool<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: boolean | 0 | 1 }, ['key', 'defaultVal']>): boolean;
  /** Takes text. A `/` in the key makes groups, and a line break or NUL in it is a `RangeError`. The file changes at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  Write(key: string, value: string): boolean;
  /** Takes text. A `/` in the key makes groups, and a line break or NUL in it is a `RangeError`. The file changes at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  Write(...args: rt.Keywords<{ key: string; value: string }, ['key', 'value']>): boolean;
  Write(...none: never): boolean;
  Write(...none: never): boolean;
  Write<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: string }, ['key', 'value']>): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a1871d5f0aec990c1552242203c5ed0c4 */
  RenameEntry(oldName: string, newName: string): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a1871d5f0aec990c1552242203c5ed0c4 */
  RenameEntry(...args: rt.Keywords<{ oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameEntry(...none: never): boolean;
  RenameEntry(...none: never): boolean;
  RenameEntry<A extends unknown[]>(...args: rt.Explained<A, { oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a4f85e2947979146ccc77b42c15409834 */
  RenameGroup(oldName: string, newName: string): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a4f85e2947979146ccc77b42c15409834 */
  RenameGroup(...args: rt.Keywords<{ oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  RenameGroup(...none: never): boolean;
  RenameGroup(...none: never): boolean;
  RenameGroup<A extends unknown[]>(...args: rt.Explained<A, { oldName: string; newName: string }, ['oldName', 'newName']>): boolean;
  /** Deletes the file or the registry key too.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#af2dd5ec6b56f89decf0e96b057c4846f */
  DeleteAll(): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a4032a0432b4a7f956ec30dfc4f4b8593 */
  DeleteEntry(key: string, bDeleteGroupIfEmpty?: boolean | 0 | 1): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a4032a0432b4a7f956ec30dfc4f4b8593 */
  DeleteEntry(...args: rt.Keywords<{ key: string; bDeleteGroupIfEmpty?: boolean | 0 | 1 }, ['key', 'bDeleteGroupIfEmpty']>): boolean;
  DeleteEntry(...none: never): boolean;
  DeleteEntry(...none: never): boolean;
  DeleteEntry<A extends unknown[]>(...args: rt.Explained<A, { key: string; bDeleteGroupIfEmpty?: boolean | 0 | 1 }, ['key', 'bDeleteGroupIfEmpty']>): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ac66bcb140f09c8cb522d3117aa1aa0e7 */
  DeleteGroup(key: string): boolean;
  /** A line break or NUL in the name is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ac66bcb140f09c8cb522d3117aa1aa0e7 */
  DeleteGroup(...args: rt.Keywords<{ key: string }, ['key']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#aab9d00f613c88574093082c394fb706d */
  IsExpandingEnvVars(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#aba4b4badd839e0af4a5b0c15692351a5 */
  IsRecordingDefaults(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a3a8c651d2bdde14e6248b0cd85062476 */
  SetExpandEnvVars(bDoIt?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a3a8c651d2bdde14e6248b0cd85062476 */
  SetExpandEnvVars(...args: rt.Keywords<{ bDoIt?: boolean | 0 | 1 }, ['bDoIt']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a80bff71cc742251419ba499ce7b4da3c */
  SetRecordDefaults(bDoIt?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a80bff71cc742251419ba499ce7b4da3c */
  SetRecordDefaults(...args: rt.Keywords<{ bDoIt?: boolean | 0 | 1 }, ['bDoIt']>): void;
  /** Always text; `ReadInt`, `ReadFloat` and `ReadBool` convert. `$NAME` in a value is expanded unless `SetExpandEnvVars(false)`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a1a593fc959d10854daa9dba04b6747ba */
  Read(key: string, defaultVal?: string): string;
  /** Always text; `ReadInt`, `ReadFloat` and `ReadBool` convert. `$NAME` in a value is expanded unless `SetExpandEnvVars(false)`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a1a593fc959d10854daa9dba04b6747ba */
  Read(...args: rt.Keywords<{ key: string; defaultVal?: string }, ['key', 'defaultVal']>): string;
  Read(...none: never): string;
  Read(...none: never): string;
  Read<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: string }, ['key', 'defaultVal']>): string;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a5c2236796c64ff86d7e2aafa41de6dcc */
  ReadDouble(key: string, defaultVal: number): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a5c2236796c64ff86d7e2aafa41de6dcc */
  ReadDouble(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadDouble(...none: never): number;
  ReadDouble(...none: never): number;
  ReadDouble<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#abc1db67d6a39e3e14624f38d2878d79b */
  ReadLong(key: string, defaultVal: number): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#abc1db67d6a39e3e14624f38d2878d79b */
  ReadLong(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLong(...none: never): number;
  ReadLong(...none: never): number;
  ReadLong<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#abc1db67d6a39e3e14624f38d2878d79b */
  ReadInt(key: string, defaultVal?: number): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#abc1db67d6a39e3e14624f38d2878d79b */
  ReadInt(...args: rt.Keywords<{ key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadInt(...none: never): number;
  ReadInt(...none: never): number;
  ReadInt<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a5c2236796c64ff86d7e2aafa41de6dcc */
  ReadFloat(key: string, defaultVal?: number): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a5c2236796c64ff86d7e2aafa41de6dcc */
  ReadFloat(...args: rt.Keywords<{ key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  ReadFloat(...none: never): number;
  ReadFloat(...none: never): number;
  ReadFloat<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal?: number }, ['key', 'defaultVal']>): number;
  /** Stored as 1 or 0, and saved at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  WriteBool(key: string, value: boolean | 0 | 1): boolean;
  /** Stored as 1 or 0, and saved at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  WriteBool(...args: rt.Keywords<{ key: string; value: boolean | 0 | 1 }, ['key', 'value']>): boolean;
  WriteBool(...none: never): boolean;
  WriteBool(...none: never): boolean;
  WriteBool<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: boolean | 0 | 1 }, ['key', 'value']>): boolean;
  /** A file holds them as text, and is saved at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  WriteInt(key: string, value: number): boolean;
  /** A file holds them as text, and is saved at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  WriteInt(...args: rt.Keywords<{ key: string; value: number }, ['key', 'value']>): boolean;
  WriteInt(...none: never): boolean;
  WriteInt(...none: never): boolean;
  WriteInt<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: number }, ['key', 'value']>): boolean;
  /** A file holds them as text, and is saved at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  WriteFloat(key: string, value: number): boolean;
  /** A file holds them as text, and is saved at `Flush`.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ace24f1478e71ac309ecf1d9273f19ce3 */
  WriteFloat(...args: rt.Keywords<{ key: string; value: number }, ['key', 'value']>): boolean;
  WriteFloat(...none: never): boolean;
  WriteFloat(...none: never): boolean;
  WriteFloat<A extends unknown[]>(...args: rt.Explained<A, { key: string; value: number }, ['key', 'value']>): boolean;
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a1f8338dd47972d196c6475e7e1140ae7 */
  GetFirstEntry(): [boolean, string, number];
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#af111cb376665bd1b7fc77ae20d985a6d */
  GetFirstGroup(): [boolean, string, number];
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0c99d5eb83f8ebad82e1a13d1295f644 */
  GetNextEntry(index: number): [boolean, string, number];
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0c99d5eb83f8ebad82e1a13d1295f644 */
  GetNextEntry(...args: rt.Keywords<{ index: number }, ['index']>): [boolean, string, number];
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a491e0d51c86d4facd8184969ea6d341c */
  GetNextGroup(index: number): [boolean, string, number];
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a491e0d51c86d4facd8184969ea6d341c */
  GetNextGroup(...args: rt.Keywords<{ index: number }, ['index']>): [boolean, string, number];
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a6e17b847e46895e5babcc267e680efd6 */
  ReadLongLong(key: string, defaultVal: number): number;
  /** Gives the default if the key is missing, or its value is no number.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a6e17b847e46895e5babcc267e680efd6 */
  ReadLongLong(...args: rt.Keywords<{ key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  ReadLongLong(...none: never): number;
  ReadLongLong(...none: never): number;
  ReadLongLong<A extends unknown[]>(...args: rt.Explained<A, { key: string; defaultVal: number }, ['key', 'defaultVal']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ac5b951ebb367a4bbc2ccebc045cb1591 */
  get AppName(): string;
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a1f8338dd47972d196c6475e7e1140ae7 */
  get FirstEntry(): [boolean, string, number];
  /** Gives `[found, name, index]` within the present group. Hand the index to the next call.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#af111cb376665bd1b7fc77ae20d985a6d */
  get FirstGroup(): [boolean, string, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a993bdb14c4115ddc1458fb8bdc9de604 */
  get NumberOfEntries(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ad695ef5dd7dee1b24c7813aa08599eb9 */
  get NumberOfGroups(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a36e42b9ffada7c3e86466b2b4e57f8bc */
  get Path(): string;
  set Path(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#affb49e611d184a7c0d4a2ccde9452026 */
  get VendorName(): string;
}
export interface ConfigBase {
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0e8ad0cb0c5b374a99b99ea6212e496b */
  DontCreateOnDemand(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#aa51cc5ffca89038de554a07499a30c2b */
  Create(): wx.ConfigBase | null;
  /** The program's shared config, made on first use from the App's name.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ab31367e3dcc02e9df9e76aff92b624b8 */
  Get(CreateOnDemand?: boolean | 0 | 1): wx.ConfigBase | null;
  /** The program's shared config, made on first use from the App's name.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#ab31367e3dcc02e9df9e76aff92b624b8 */
  Get(...args: rt.Keywords<{ CreateOnDemand?: boolean | 0 | 1 }, ['CreateOnDemand']>): wx.ConfigBase | null;
  /** wx takes the config over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0e06983d7d6d101af213855feb8b87ad */
  Set(pConfig: wx.ConfigBase | null): wx.ConfigBase | null;
  /** wx takes the config over, and the earlier one is yours.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a0e06983d7d6d101af213855feb8b87ad */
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
  /** Settings in an INI file. They are saved by Flush, when the object ends, and when the process does. Without `localFilename`, the file is `~/.appName` on Linux, and `appName.ini` in `%APPDATA%` on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a43f81c0b303155e84cecded7fc2f9a30 */
  constructor(appName?: string, vendorName?: string, localFilename?: string, globalFilename?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Settings in an INI file. They are saved by Flush, when the object ends, and when the process does. Without `localFilename`, the file is `~/.appName` on Linux, and `appName.ini` in `%APPDATA%` on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a43f81c0b303155e84cecded7fc2f9a30 */
  constructor(...args: rt.KeywordsAnywhere<{ appName?: string; vendorName?: string; localFilename?: string; globalFilename?: string; style?: number }, ['appName', 'vendorName', 'localFilename', 'globalFilename', 'style']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#ae70471e1167791f26bdc88175476674f */
  static GetGlobalFileName(szFile: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#ae70471e1167791f26bdc88175476674f */
  static GetGlobalFileName(...args: rt.Keywords<{ szFile: string }, ['szFile']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a50ecc124ab06aa5e6461e70f0673b06a */
  static GetLocalFileName(szFile: string, style?: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a50ecc124ab06aa5e6461e70f0673b06a */
  static GetLocalFileName(...args: rt.Keywords<{ szFile: string; style?: number }, ['szFile', 'style']>): string;
  static GetLocalFileName(...none: never): string;
  static GetLocalFileName(...none: never): string;
  static GetLocalFileName<A extends unknown[]>(...args: rt.Explained<A, { szFile: string; style?: number }, ['szFile', 'style']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a2f3cddb34e623aad19405bcd6060adb9 */
  EnableAutoSave(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#af8c93013400e52dd7ea75be9aec25a9e */
  DisableAutoSave(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a709b9d8592d746ca7a0d80abdf20ce95 */
  SetUmask(mode: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a709b9d8592d746ca7a0d80abdf20ce95 */
  SetUmask(...args: rt.Keywords<{ mode: number }, ['mode']>): void;
}
export interface FileConfig {
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#ae70471e1167791f26bdc88175476674f */
  GetGlobalFileName(szFile: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#ae70471e1167791f26bdc88175476674f */
  GetGlobalFileName(...args: rt.Keywords<{ szFile: string }, ['szFile']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a50ecc124ab06aa5e6461e70f0673b06a */
  GetLocalFileName(szFile: string, style?: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_config.html#a50ecc124ab06aa5e6461e70f0673b06a */
  GetLocalFileName(...args: rt.Keywords<{ szFile: string; style?: number }, ['szFile', 'style']>): string;
  GetLocalFileName(...none: never): string;
  GetLocalFileName(...none: never): string;
  GetLocalFileName<A extends unknown[]>(...args: rt.Explained<A, { szFile: string; style?: number }, ['szFile', 'style']>): string;
}

/** Settings in the platform's usual place: a file in the home folder on Linux, and the registry on Windows.
 * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html */
export declare class Config extends FileConfig {
  private readonly $Config;
  /** Settings in the platform's usual place: a file in the home folder on Linux, and the registry on Windows. On Windows it is the key `vendorName\appName` in `HKEY_CURRENT_USER\Software`, or `localFilename` there, and every change is saved at once.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a7c3ce1f79df2837bc532c0ff551e7bac */
  constructor(appName?: string, vendorName?: string, localFilename?: string, globalFilename?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Settings in the platform's usual place: a file in the home folder on Linux, and the registry on Windows. On Windows it is the key `vendorName\appName` in `HKEY_CURRENT_USER\Software`, or `localFilename` there, and every change is saved at once.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_base.html#a7c3ce1f79df2837bc532c0ff551e7bac */
  constructor(...args: rt.KeywordsAnywhere<{ appName?: string; vendorName?: string; localFilename?: string; globalFilename?: string; style?: number }, ['appName', 'vendorName', 'localFilename', 'globalFilename', 'style']>);
}

/** Moves a config to an entry's group until it is disposed of.
 * @see https://docs.wxwidgets.org/3.2/classwx_config_path_changer.html */
export declare class ConfigPathChanger extends rt.Wrapper {
  private readonly $ConfigPathChanger;
  /** Moves a config to an entry's group until it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_path_changer.html#a60bd80a11d785b8ca7c4cb9fb97dd6a9 */
  constructor(pContainer: wx.ConfigBase, strEntry: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Moves a config to an entry's group until it is disposed of.
   * @see https://docs.wxwidgets.org/3.2/classwx_config_path_changer.html#a60bd80a11d785b8ca7c4cb9fb97dd6a9 */
  constructor(...args: rt.KeywordsByCount<{ pContainer: wx.ConfigBase; strEntry: string }, ['pContainer', 'strEntry']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_path_changer.html#a41bf0a05349dfabea458dd693a8415ac */
  Name(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_config_path_changer.html#ad5fb2a36e44d511dba8a575667c4ff1f */
  UpdateIfDeleted(): void;
}

