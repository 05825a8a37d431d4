// Generated from swig/interfaces/core/menu.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';
import { EvtHandler } from './event.js';
import { Window } from './window.js';
import { Event } from './event.js';

export declare const wxEVT_COMMAND_MENU_SELECTED: number;
export declare const wxEVT_MENU: number;
export declare const EVT_MENU: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_MENU_CLOSE: number;
export declare const EVT_MENU_CLOSE: rt.PyEventBinder<wx.MenuEvent>;
export declare const wxEVT_MENU_HIGHLIGHT: number;
export declare const EVT_MENU_HIGHLIGHT: rt.PyEventBinder<wx.MenuEvent>;
export declare const EVT_MENU_HIGHLIGHT_ALL: rt.PyEventBinder<wx.MenuEvent>;
export declare const wxEVT_MENU_OPEN: number;
export declare const EVT_MENU_OPEN: rt.PyEventBinder<wx.MenuEvent>;
export declare const EVT_MENU_RANGE: rt.PyEventBinder<wx.CommandEvent>;

/** One entry of a menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html */
export declare class MenuItem extends Object {
  private readonly $MenuItem;
  constructor(parentMenu?: wx.Menu | null, id?: number, text?: string, helpString?: string, kind?: wx.ItemKind, subMenu?: wx.Menu | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parentMenu?: wx.Menu | null; id?: number; text?: string; helpString?: string; kind?: wx.ItemKind; subMenu?: wx.Menu | null }, ['parentMenu', 'id', 'text', 'helpString', 'kind', 'subMenu']>);
  static GetLabelText(text: string): string;
  static GetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): string;
  Check(check?: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ check?: boolean | 0 | 1 }, ['check']>): void;
  Enable(enable?: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  GetHelp(): string;
  GetId(): number;
  GetItemLabel(): string;
  GetItemLabelText(): string;
  GetKind(): wx.ItemKind;
  GetMenu(): wx.Menu | null;
  GetSubMenu(): wx.Menu | null;
  GetAccel(): wx.AcceleratorEntry | null;
  IsCheck(): boolean;
  IsCheckable(): boolean;
  IsChecked(): boolean;
  IsEnabled(): boolean;
  IsRadio(): boolean;
  IsSeparator(): boolean;
  IsSubMenu(): boolean;
  SetHelp(helpString: string): void;
  SetHelp(...args: rt.Keywords<{ helpString: string }, ['helpString']>): void;
  SetItemLabel(label: string): void;
  SetItemLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  AddExtraAccel(accel: wx.AcceleratorEntry): void;
  AddExtraAccel(...args: rt.Keywords<{ accel: wx.AcceleratorEntry }, ['accel']>): void;
  ClearExtraAccels(): void;
  SetAccel(accel: wx.AcceleratorEntry | null): void;
  SetAccel(...args: rt.Keywords<{ accel: wx.AcceleratorEntry | null }, ['accel']>): void;
  GetBitmap(): wx.Bitmap;
  GetBitmapBundle(): wx.BitmapBundle;
  SetBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetSubMenu(menu: wx.Menu): void;
  SetSubMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  /** Has an effect only on Windows. */
  GetBackgroundColour(): rt.Colour;
  /** Has an effect only on Windows. */
  GetDisabledBitmap(): wx.Bitmap;
  /** Has an effect only on Windows. */
  GetFont(): wx.Font;
  /** Has an effect only on Windows. */
  GetMarginWidth(): number;
  /** Has an effect only on Windows. */
  GetTextColour(): rt.Colour;
  /** Has an effect only on Windows. */
  SetBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows. */
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** Has an effect only on Windows. */
  SetBitmaps(checked: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, unchecked?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Has an effect only on Windows. */
  SetBitmaps(...args: rt.Keywords<{ checked: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; unchecked?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['checked', 'unchecked']>): void;
  /** Has an effect only on Windows. */
  SetBitmaps(...none: never): void;
  /** Has an effect only on Windows. */
  SetBitmaps(...none: never): void;
  /** Has an effect only on Windows. */
  SetBitmaps<A extends unknown[]>(...args: rt.Explained<A, { checked: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; unchecked?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['checked', 'unchecked']>): void;
  /** Has an effect only on Windows. */
  SetDisabledBitmap(disabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Has an effect only on Windows. */
  SetDisabledBitmap(...args: rt.Keywords<{ disabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['disabled']>): void;
  /** Has an effect only on Windows. */
  SetFont(font: wx.Font): void;
  /** Has an effect only on Windows. */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** Has an effect only on Windows. */
  SetMarginWidth(width: number): void;
  /** Has an effect only on Windows. */
  SetMarginWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** Has an effect only on Windows. */
  SetTextColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows. */
  SetTextColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  get Accel(): wx.AcceleratorEntry | null;
  set Accel(value: wx.AcceleratorEntry | null);
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  get BitmapBundle(): wx.BitmapBundle;
  get Enabled(): boolean;
  set Enabled(value: boolean | 0 | 1);
  get Help(): string;
  set Help(value: string);
  get Id(): number;
  get ItemLabel(): string;
  set ItemLabel(value: string);
  get ItemLabelText(): string;
  get Kind(): wx.ItemKind;
  get Menu(): wx.Menu | null;
  get SubMenu(): wx.Menu | null;
  set SubMenu(value: wx.Menu);
  /** Has an effect only on Windows. */
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** Has an effect only on Windows. */
  get DisabledBitmap(): wx.Bitmap;
  set DisabledBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** Has an effect only on Windows. */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** Has an effect only on Windows. */
  get MarginWidth(): number;
  set MarginWidth(value: number);
  /** Has an effect only on Windows. */
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
}
export interface MenuItem {
  GetLabelText(text: string): string;
  GetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): string;
}

/** A list of commands, for a menu bar or a pop-up.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu.html */
export declare class Menu extends EvtHandler {
  private readonly $Menu;
  constructor();
  constructor(style: number);
  constructor(title: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ style: number }, ['style']> | rt.KeywordsByCount<{ title: string; style?: number }, ['title', 'style']>>);
  Append(id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  Append(id: number, item: string, subMenu: wx.Menu, helpString?: string): wx.MenuItem;
  Append(menuItem: wx.MenuItem): wx.MenuItem;
  Append(...args: rt.Keywords<{ id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  Append(...args: rt.Keywords<{ id: number; item: string; subMenu: wx.Menu; helpString?: string }, ['id', 'item', 'subMenu', 'helpString']>): wx.MenuItem;
  Append(...args: rt.Keywords<{ menuItem: wx.MenuItem }, ['menuItem']>): wx.MenuItem;
  Append<A extends unknown[]>(...args: rt.Explained<A, { menuItem: wx.MenuItem }, ['menuItem'], 'id' | 'item' | 'helpString' | 'kind' | 'subMenu' | 'menuItem'>): wx.MenuItem;
  AppendCheckItem(id: number, item: string, help?: string): wx.MenuItem;
  AppendCheckItem(...args: rt.Keywords<{ id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendCheckItem(...none: never): wx.MenuItem;
  AppendCheckItem(...none: never): wx.MenuItem;
  AppendCheckItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendRadioItem(id: number, item: string, help?: string): wx.MenuItem;
  AppendRadioItem(...args: rt.Keywords<{ id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendRadioItem(...none: never): wx.MenuItem;
  AppendRadioItem(...none: never): wx.MenuItem;
  AppendRadioItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendSeparator(): wx.MenuItem;
  AppendSubMenu(submenu: wx.Menu, text: string, help?: string): wx.MenuItem;
  AppendSubMenu(...args: rt.Keywords<{ submenu: wx.Menu; text: string; help?: string }, ['submenu', 'text', 'help']>): wx.MenuItem;
  AppendSubMenu(...none: never): wx.MenuItem;
  AppendSubMenu(...none: never): wx.MenuItem;
  AppendSubMenu<A extends unknown[]>(...args: rt.Explained<A, { submenu: wx.Menu; text: string; help?: string }, ['submenu', 'text', 'help']>): wx.MenuItem;
  Break(): void;
  Check(id: number, check: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Enable(id: number, enable: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  Enable(...none: never): void;
  Enable(...none: never): void;
  Enable<A extends unknown[]>(...args: rt.Explained<A, { id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  FindChildItem(id: number): [wx.MenuItem | null, number];
  FindChildItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, number];
  FindItem(itemString: string): number;
  FindItem(id: number): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...args: rt.Keywords<{ itemString: string }, ['itemString']>): number;
  FindItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...none: never): [wx.MenuItem | null, wx.Menu | null];
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { id: number }, ['id'], 'itemString' | 'id'>): [wx.MenuItem | null, wx.Menu | null];
  FindItemByPosition(position: number): wx.MenuItem | null;
  FindItemByPosition(...args: rt.Keywords<{ position: number }, ['position']>): wx.MenuItem | null;
  GetHelpString(id: number): string;
  GetHelpString(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetLabel(id: number): string;
  GetLabel(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetLabelText(id: number): string;
  GetLabelText(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetMenuItemCount(): number;
  GetTitle(): string;
  Insert(pos: number, menuItem: wx.MenuItem): wx.MenuItem;
  Insert(pos: number, id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  Insert(pos: number, id: number, text: string, submenu: wx.Menu, help?: string): wx.MenuItem;
  Insert(...args: rt.Keywords<{ pos: number; menuItem: wx.MenuItem }, ['pos', 'menuItem']>): wx.MenuItem;
  Insert(...args: rt.Keywords<{ pos: number; id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['pos', 'id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  Insert(...args: rt.Keywords<{ pos: number; id: number; text: string; submenu: wx.Menu; help?: string }, ['pos', 'id', 'text', 'submenu', 'help']>): wx.MenuItem;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; text: string; submenu: wx.Menu; help?: string }, ['pos', 'id', 'text', 'submenu', 'help'], 'pos' | 'menuItem' | 'id' | 'item' | 'helpString' | 'kind' | 'text' | 'submenu' | 'help'>): wx.MenuItem;
  InsertCheckItem(pos: number, id: number, item: string, helpString?: string): wx.MenuItem;
  InsertCheckItem(...args: rt.Keywords<{ pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertCheckItem(...none: never): wx.MenuItem;
  InsertCheckItem(...none: never): wx.MenuItem;
  InsertCheckItem<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertRadioItem(pos: number, id: number, item: string, helpString?: string): wx.MenuItem;
  InsertRadioItem(...args: rt.Keywords<{ pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertRadioItem(...none: never): wx.MenuItem;
  InsertRadioItem(...none: never): wx.MenuItem;
  InsertRadioItem<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertSeparator(pos: number): wx.MenuItem;
  InsertSeparator(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.MenuItem;
  IsChecked(id: number): boolean;
  IsChecked(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsEnabled(id: number): boolean;
  IsEnabled(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  Prepend(id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  Prepend(menuItem: wx.MenuItem): wx.MenuItem;
  Prepend(id: number, text: string, subMenu: wx.Menu, help?: string): wx.MenuItem;
  Prepend(...args: rt.Keywords<{ id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  Prepend(...args: rt.Keywords<{ menuItem: wx.MenuItem }, ['menuItem']>): wx.MenuItem;
  Prepend(...args: rt.Keywords<{ id: number; text: string; subMenu: wx.Menu; help?: string }, ['id', 'text', 'subMenu', 'help']>): wx.MenuItem;
  Prepend<A extends unknown[]>(...args: rt.Explained<A, { id: number; text: string; subMenu: wx.Menu; help?: string }, ['id', 'text', 'subMenu', 'help'], 'id' | 'item' | 'helpString' | 'kind' | 'menuItem' | 'text' | 'subMenu' | 'help'>): wx.MenuItem;
  PrependCheckItem(id: number, item: string, helpString?: string): wx.MenuItem;
  PrependCheckItem(...args: rt.Keywords<{ id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependCheckItem(...none: never): wx.MenuItem;
  PrependCheckItem(...none: never): wx.MenuItem;
  PrependCheckItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependRadioItem(id: number, item: string, helpString?: string): wx.MenuItem;
  PrependRadioItem(...args: rt.Keywords<{ id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependRadioItem(...none: never): wx.MenuItem;
  PrependRadioItem(...none: never): wx.MenuItem;
  PrependRadioItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependSeparator(): wx.MenuItem;
  Remove(id: number): wx.MenuItem | null;
  Remove(item: wx.MenuItem): wx.MenuItem | null;
  Remove(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  Remove(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): wx.MenuItem | null;
  Remove(...none: never): wx.MenuItem | null;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): wx.MenuItem | null;
  SetHelpString(id: number, helpString: string): void;
  SetHelpString(...args: rt.Keywords<{ id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...none: never): void;
  SetHelpString(...none: never): void;
  SetHelpString<A extends unknown[]>(...args: rt.Explained<A, { id: number; helpString: string }, ['id', 'helpString']>): void;
  SetLabel(id: number, label: string): void;
  SetLabel(...args: rt.Keywords<{ id: number; label: string }, ['id', 'label']>): void;
  SetLabel(...none: never): void;
  SetLabel(...none: never): void;
  SetLabel<A extends unknown[]>(...args: rt.Explained<A, { id: number; label: string }, ['id', 'label']>): void;
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  UpdateUI(source?: wx.EvtHandler | null): void;
  UpdateUI(...args: rt.Keywords<{ source?: wx.EvtHandler | null }, ['source']>): void;
  GetInvokingWindow(): wx.Window | null;
  GetWindow(): wx.Window | null;
  GetStyle(): number;
  GetParent(): wx.Menu | null;
  IsAttached(): boolean;
  GetMenuItems(): (wx.MenuItem)[];
  Delete(id: number): boolean;
  Delete(item: wx.MenuItem): boolean;
  Delete(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  Delete(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): boolean;
  Delete(...none: never): boolean;
  Delete<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): boolean;
  DestroyItem(id: number): boolean;
  DestroyItem(item: wx.MenuItem): boolean;
  DestroyItem(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  DestroyItem(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): boolean;
  DestroyItem(...none: never): boolean;
  DestroyItem<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): boolean;
  FindItemById(id: number): wx.MenuItem | null;
  FindItemById(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  get InvokingWindow(): wx.Window | null;
  get MenuItemCount(): number;
  get MenuItems(): (wx.MenuItem)[];
  get Parent(): wx.Menu | null;
  get Style(): number;
  get Title(): string;
  set Title(value: string);
  get Window(): wx.Window | null;
}

/** The row of menus at the top of a frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html */
export declare class MenuBar extends Window {
  private readonly $MenuBar;
  constructor(style?: number);
  constructor(...args: rt.Keywords<{ style?: number }, ['style']>);
  /** Has an effect only on macOS. */
  static MacGetCommonMenuBar(): wx.MenuBar | null;
  /** Has an effect only on macOS. */
  static MacSetCommonMenuBar(menubar: wx.MenuBar | null): void;
  /** Has an effect only on macOS. */
  static MacSetCommonMenuBar(...args: rt.Keywords<{ menubar: wx.MenuBar | null }, ['menubar']>): void;
  Append(menu: wx.Menu, title: string): boolean;
  Append(...args: rt.Keywords<{ menu: wx.Menu; title: string }, ['menu', 'title']>): boolean;
  Append(...none: never): boolean;
  Append(...none: never): boolean;
  Append<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; title: string }, ['menu', 'title']>): boolean;
  Check(id: number, check: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Enable(id: number, enable: boolean | 0 | 1): void;
  Enable(enable?: boolean | 0 | 1): boolean;
  Enable(...args: rt.Keywords<{ id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  Enable(...none: never): boolean;
  Enable<A extends unknown[]>(...args: rt.Explained<A, { enable?: boolean | 0 | 1 }, ['enable'], 'id' | 'enable'>): boolean;
  IsEnabledTop(pos: number): boolean;
  IsEnabledTop(...args: rt.Keywords<{ pos: number }, ['pos']>): boolean;
  EnableTop(pos: number, enable: boolean | 0 | 1): void;
  EnableTop(...args: rt.Keywords<{ pos: number; enable: boolean | 0 | 1 }, ['pos', 'enable']>): void;
  EnableTop(...none: never): void;
  EnableTop(...none: never): void;
  EnableTop<A extends unknown[]>(...args: rt.Explained<A, { pos: number; enable: boolean | 0 | 1 }, ['pos', 'enable']>): void;
  FindMenu(title: string): number;
  FindMenu(...args: rt.Keywords<{ title: string }, ['title']>): number;
  FindMenuItem(menuString: string, itemString: string): number;
  FindMenuItem(...args: rt.Keywords<{ menuString: string; itemString: string }, ['menuString', 'itemString']>): number;
  FindMenuItem(...none: never): number;
  FindMenuItem(...none: never): number;
  FindMenuItem<A extends unknown[]>(...args: rt.Explained<A, { menuString: string; itemString: string }, ['menuString', 'itemString']>): number;
  GetHelpString(id: number): string;
  GetHelpString(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetLabel(id: number): string;
  GetLabel(): string;
  GetLabel(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetMenu(menuIndex: number): wx.Menu | null;
  GetMenu(...args: rt.Keywords<{ menuIndex: number }, ['menuIndex']>): wx.Menu | null;
  GetMenuCount(): number;
  GetMenuLabel(pos: number): string;
  GetMenuLabel(...args: rt.Keywords<{ pos: number }, ['pos']>): string;
  GetMenuLabelText(pos: number): string;
  GetMenuLabelText(...args: rt.Keywords<{ pos: number }, ['pos']>): string;
  Insert(pos: number, menu: wx.Menu, title: string): boolean;
  Insert(...args: rt.Keywords<{ pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): boolean;
  Insert(...none: never): boolean;
  Insert(...none: never): boolean;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): boolean;
  IsChecked(id: number): boolean;
  IsChecked(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsEnabled(id: number): boolean;
  IsEnabled(): boolean;
  IsEnabled(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  Remove(pos: number): wx.Menu;
  Remove(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.Menu;
  Replace(pos: number, menu: wx.Menu, title: string): wx.Menu;
  Replace(...args: rt.Keywords<{ pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): wx.Menu;
  Replace(...none: never): wx.Menu;
  Replace(...none: never): wx.Menu;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): wx.Menu;
  SetHelpString(id: number, helpString: string): void;
  SetHelpString(...args: rt.Keywords<{ id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...none: never): void;
  SetHelpString(...none: never): void;
  SetHelpString<A extends unknown[]>(...args: rt.Explained<A, { id: number; helpString: string }, ['id', 'helpString']>): void;
  SetLabel(id: number, label: string): void;
  SetLabel(label: string): void;
  SetLabel(...args: rt.Keywords<{ id: number; label: string }, ['id', 'label']>): void;
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  SetLabel(...none: never): void;
  SetLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string }, ['label'], 'id' | 'label'>): void;
  SetMenuLabel(pos: number, label: string): void;
  SetMenuLabel(...args: rt.Keywords<{ pos: number; label: string }, ['pos', 'label']>): void;
  SetMenuLabel(...none: never): void;
  SetMenuLabel(...none: never): void;
  SetMenuLabel<A extends unknown[]>(...args: rt.Explained<A, { pos: number; label: string }, ['pos', 'label']>): void;
  GetFrame(): wx.Frame | null;
  IsAttached(): boolean;
  GetMenus(): ([wx.Menu, string])[];
  SetMenus(items: readonly (readonly [wx.Menu, string])[]): void;
  SetMenus(...args: rt.Keywords<{ items: readonly (readonly [wx.Menu, string])[] }, ['items']>): void;
  FindItem(id: number): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, wx.Menu | null];
  FindItemById(id: number): wx.MenuItem | null;
  FindItemById(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  /** Has an effect only on macOS. */
  OSXGetAppleMenu(): wx.Menu | null;
  get Menus(): ([wx.Menu, string])[];
  set Menus(value: readonly (readonly [wx.Menu, string])[]);
}
export interface MenuBar {
  /** Has an effect only on macOS. */
  MacGetCommonMenuBar(): wx.MenuBar | null;
  /** Has an effect only on macOS. */
  MacSetCommonMenuBar(menubar: wx.MenuBar | null): void;
  /** Has an effect only on macOS. */
  MacSetCommonMenuBar(...args: rt.Keywords<{ menubar: wx.MenuBar | null }, ['menubar']>): void;
}

/** A menu has opened or closed, or one of its items is under the pointer.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html */
export declare class MenuEvent extends Event {
  private readonly $MenuEvent;
  constructor(type?: number, id?: number, menu?: wx.Menu | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; menu?: wx.Menu | null }, ['type', 'id', 'menu']>);
  GetMenu(): wx.Menu | null;
  GetMenuId(): number;
  IsPopup(): boolean;
  get Menu(): wx.Menu | null;
  get MenuId(): number;
}

