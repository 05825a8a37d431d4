// Generated from swig/interfaces/core/file_history.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum FileHistoryMenuPathStyle {
  FH_PATH_SHOW_IF_DIFFERENT,
  FH_PATH_SHOW_NEVER,
  FH_PATH_SHOW_ALWAYS,
}
export declare const FH_PATH_SHOW_IF_DIFFERENT = FileHistoryMenuPathStyle.FH_PATH_SHOW_IF_DIFFERENT;
export declare const FH_PATH_SHOW_NEVER = FileHistoryMenuPathStyle.FH_PATH_SHOW_NEVER;
export declare const FH_PATH_SHOW_ALWAYS = FileHistoryMenuPathStyle.FH_PATH_SHOW_ALWAYS;

/** The files opened last, kept as items of menus.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html */
export declare class FileHistory extends Object {
  private readonly $FileHistory;
  /** The files opened last, kept as items of menus. Its items get consecutive ids from `idBase`. `maxFiles` may be from 1 to 1,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a30e3a3a1f92fc253cc0fc69eb6f27fd8 */
  constructor(maxFiles?: number, idBase?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The files opened last, kept as items of menus. Its items get consecutive ids from `idBase`. `maxFiles` may be from 1 to 1,000.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a30e3a3a1f92fc253cc0fc69eb6f27fd8 */
  constructor(...args: rt.KeywordsAnywhere<{ maxFiles?: number; idBase?: number }, ['maxFiles', 'idBase']>);
  /** Puts it first, moving it up if it is there, and drops the oldest beyond the limit.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a835839c473dfa42feecc78bb4798c79d */
  AddFileToHistory(filename: string): void;
  /** Puts it first, moving it up if it is there, and drops the oldest beyond the limit.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a835839c473dfa42feecc78bb4798c79d */
  AddFileToHistory(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a8c77c1d51e18be0b54639953745481a6 */
  AddFilesToMenu(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a285f936b4c746f5214059a69357d049f */
  AddFilesToMenu(menu: wx.Menu): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a285f936b4c746f5214059a69357d049f */
  AddFilesToMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad4ac1e52985ede2e653d2b0cbc3d0fe9 */
  GetBaseId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a27cf5fe852e6fae1fb4cd390c8b48ff4 */
  GetCount(): number;
  /** 0 is the newest; for a menu event, pass its id less the base id. Out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad6e3e5fc63641cb3066ac41641e6a905 */
  GetHistoryFile(index: number): string;
  /** 0 is the newest; for a menu event, pass its id less the base id. Out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad6e3e5fc63641cb3066ac41641e6a905 */
  GetHistoryFile(...args: rt.Keywords<{ index: number }, ['index']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#aecb9ad3cb5e1953a8d6731672b84e37f */
  GetMaxFiles(): number;
  /** Uses the config's present group.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a2537201495686a3a6a26701e158ecfb3 */
  Load(config: wx.ConfigBase): void;
  /** Uses the config's present group.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a2537201495686a3a6a26701e158ecfb3 */
  Load(...args: rt.Keywords<{ config: wx.ConfigBase }, ['config']>): void;
  /** Uses the config's present group.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a0552296e381e7a3500e0813d2263930e */
  Save(config: wx.ConfigBase): void;
  /** Uses the config's present group.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a0552296e381e7a3500e0813d2263930e */
  Save(...args: rt.Keywords<{ config: wx.ConfigBase }, ['config']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad9e2db9f45b538c19a240c55ccd60448 */
  RemoveFileFromHistory(i: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad9e2db9f45b538c19a240c55ccd60448 */
  RemoveFileFromHistory(...args: rt.Keywords<{ i: number }, ['i']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a5ed5eb530eb2fce7207ff8688535423c */
  RemoveMenu(menu: wx.Menu): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a5ed5eb530eb2fce7207ff8688535423c */
  RemoveMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ae778a6e4ade91d08b048082c3ec3566f */
  SetBaseId(baseId: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ae778a6e4ade91d08b048082c3ec3566f */
  SetBaseId(...args: rt.Keywords<{ baseId: number }, ['baseId']>): void;
  /** The menu gets later changes; `AddFilesToMenu` adds what is there already. One that is destroyed is forgotten.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad73800aba67b30fc9d0dc94f17c4cc09 */
  UseMenu(menu: wx.Menu): void;
  /** The menu gets later changes; `AddFilesToMenu` adds what is there already. One that is destroyed is forgotten.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad73800aba67b30fc9d0dc94f17c4cc09 */
  UseMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#af97364f28db4f3a685182dadaceac9e5 */
  SetMenuPathStyle(style: wx.FileHistoryMenuPathStyle): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#af97364f28db4f3a685182dadaceac9e5 */
  SetMenuPathStyle(...args: rt.Keywords<{ style: wx.FileHistoryMenuPathStyle }, ['style']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a7db7e06a28eb15040761eacfb67a56c9 */
  GetMenuPathStyle(): wx.FileHistoryMenuPathStyle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad55ae181b617538e43eb69abcdbe8211 */
  GetMenus(): (wx.Menu)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad4ac1e52985ede2e653d2b0cbc3d0fe9 */
  get BaseId(): number;
  set BaseId(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a27cf5fe852e6fae1fb4cd390c8b48ff4 */
  get Count(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#aecb9ad3cb5e1953a8d6731672b84e37f */
  get MaxFiles(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#a7db7e06a28eb15040761eacfb67a56c9 */
  get MenuPathStyle(): wx.FileHistoryMenuPathStyle;
  set MenuPathStyle(value: wx.FileHistoryMenuPathStyle);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_history.html#ad55ae181b617538e43eb69abcdbe8211 */
  get Menus(): (wx.Menu)[];
}

