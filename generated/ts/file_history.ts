// Generated from swig/interfaces/core/file_history.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(15);
const { numbers: n, strings: s } = rt.constants('file_history');

export enum FileHistoryMenuPathStyle {
  FH_PATH_SHOW_IF_DIFFERENT = n[0]!,
  FH_PATH_SHOW_NEVER = n[1]!,
  FH_PATH_SHOW_ALWAYS = n[2]!,
}
export const FH_PATH_SHOW_IF_DIFFERENT = FileHistoryMenuPathStyle.FH_PATH_SHOW_IF_DIFFERENT;
export const FH_PATH_SHOW_NEVER = FileHistoryMenuPathStyle.FH_PATH_SHOW_NEVER;
export const FH_PATH_SHOW_ALWAYS = FileHistoryMenuPathStyle.FH_PATH_SHOW_ALWAYS;

/** The files opened last, kept as items of menus.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_history.html */
export class FileHistory extends Object {
  declare private readonly $FileHistory: never;
  constructor(maxFiles?: number, idBase?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ maxFiles?: number; idBase?: number }, ['maxFiles', 'idBase']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileHistory.
  AddFileToHistory(filename: string): void;
  AddFileToHistory(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  AddFileToHistory(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FileHistory.AddFileToHistory', ['void filename:string'], { headless: true })(this, a); }
  AddFilesToMenu(): void;
  AddFilesToMenu(menu: wx.Menu): void;
  AddFilesToMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  AddFilesToMenu(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FileHistory.AddFilesToMenu', ['void', 'void menu:Menu'], { headless: true })(this, a); }
  GetBaseId(): number;
  GetBaseId(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FileHistory.GetBaseId', ['int'], { headless: true })(this, a); }
  GetCount(): number;
  GetCount(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FileHistory.GetCount', ['ulong'], { headless: true })(this, a); }
  GetHistoryFile(index: number): string;
  GetHistoryFile(...args: rt.Keywords<{ index: number }, ['index']>): string;
  GetHistoryFile(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FileHistory.GetHistoryFile', ['string index:ulong'], { headless: true })(this, a); }
  GetMaxFiles(): number;
  GetMaxFiles(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FileHistory.GetMaxFiles', ['int'], { headless: true })(this, a); }
  Load(config: wx.ConfigBase): void;
  Load(...args: rt.Keywords<{ config: wx.ConfigBase }, ['config']>): void;
  Load(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FileHistory.Load', ['void config:ConfigBase'], { headless: true })(this, a); }
  Save(config: wx.ConfigBase): void;
  Save(...args: rt.Keywords<{ config: wx.ConfigBase }, ['config']>): void;
  Save(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FileHistory.Save', ['void config:ConfigBase'], { headless: true })(this, a); }
  RemoveFileFromHistory(i: number): void;
  RemoveFileFromHistory(...args: rt.Keywords<{ i: number }, ['i']>): void;
  RemoveFileFromHistory(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FileHistory.RemoveFileFromHistory', ['void i:ulong'], { headless: true })(this, a); }
  RemoveMenu(menu: wx.Menu): void;
  RemoveMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  RemoveMenu(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FileHistory.RemoveMenu', ['void menu:Menu'], { headless: true })(this, a); }
  SetBaseId(baseId: number): void;
  SetBaseId(...args: rt.Keywords<{ baseId: number }, ['baseId']>): void;
  SetBaseId(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FileHistory.SetBaseId', ['void baseId:int'], { headless: true })(this, a); }
  UseMenu(menu: wx.Menu): void;
  UseMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  UseMenu(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileHistory.UseMenu', ['void menu:Menu'], { headless: true })(this, a); }
  SetMenuPathStyle(style: wx.FileHistoryMenuPathStyle): void;
  SetMenuPathStyle(...args: rt.Keywords<{ style: wx.FileHistoryMenuPathStyle }, ['style']>): void;
  SetMenuPathStyle(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FileHistory.SetMenuPathStyle', ['void style:int'], { headless: true })(this, a); }
  GetMenuPathStyle(): wx.FileHistoryMenuPathStyle;
  GetMenuPathStyle(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FileHistory.GetMenuPathStyle', ['int'], { headless: true })(this, a); }
  GetMenus(): (wx.Menu)[];
  GetMenus(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FileHistory.GetMenus', ['Menu*'], { headless: true })(this, a); }
  get BaseId(): number { return this.GetBaseId(); }
  set BaseId(value: number) { this.SetBaseId(value as never); }
  get Count(): number { return this.GetCount(); }
  get MaxFiles(): number { return this.GetMaxFiles(); }
  get MenuPathStyle(): wx.FileHistoryMenuPathStyle { return this.GetMenuPathStyle(); }
  set MenuPathStyle(value: wx.FileHistoryMenuPathStyle) { this.SetMenuPathStyle(value as never); }
  get Menus(): (wx.Menu)[] { return this.GetMenus(); }
}
rt.define(FileHistory, 'FileHistory', () => ({ headless: true, constructors: ['void maxFiles=ulong idBase=int'], virtuals: [] }));

