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
  constructor(maxFiles?: number, idBase?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ maxFiles?: number; idBase?: number }, ['maxFiles', 'idBase']>);
  AddFileToHistory(filename: string): void;
  AddFileToHistory(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  AddFilesToMenu(): void;
  AddFilesToMenu(menu: wx.Menu): void;
  AddFilesToMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  GetBaseId(): number;
  GetCount(): number;
  GetHistoryFile(index: number): string;
  GetHistoryFile(...args: rt.Keywords<{ index: number }, ['index']>): string;
  GetMaxFiles(): number;
  Load(config: wx.ConfigBase): void;
  Load(...args: rt.Keywords<{ config: wx.ConfigBase }, ['config']>): void;
  Save(config: wx.ConfigBase): void;
  Save(...args: rt.Keywords<{ config: wx.ConfigBase }, ['config']>): void;
  RemoveFileFromHistory(i: number): void;
  RemoveFileFromHistory(...args: rt.Keywords<{ i: number }, ['i']>): void;
  RemoveMenu(menu: wx.Menu): void;
  RemoveMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  SetBaseId(baseId: number): void;
  SetBaseId(...args: rt.Keywords<{ baseId: number }, ['baseId']>): void;
  UseMenu(menu: wx.Menu): void;
  UseMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  SetMenuPathStyle(style: wx.FileHistoryMenuPathStyle): void;
  SetMenuPathStyle(...args: rt.Keywords<{ style: wx.FileHistoryMenuPathStyle }, ['style']>): void;
  GetMenuPathStyle(): wx.FileHistoryMenuPathStyle;
  GetMenus(): (wx.Menu)[];
  get BaseId(): number;
  set BaseId(value: number);
  get Count(): number;
  get MaxFiles(): number;
  get MenuPathStyle(): wx.FileHistoryMenuPathStyle;
  set MenuPathStyle(value: wx.FileHistoryMenuPathStyle);
  get Menus(): (wx.Menu)[];
}

