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
  /** One entry of a menu. It shows only once `Menu.Append` has taken it over. Without an id it is a separator.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a6e9b0e1b786fa84250a42c88d84aed2b */
  constructor(parentMenu?: wx.Menu | null, id?: number, text?: string, helpString?: string, kind?: wx.ItemKind, subMenu?: wx.Menu | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One entry of a menu. It shows only once `Menu.Append` has taken it over. Without an id it is a separator.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a6e9b0e1b786fa84250a42c88d84aed2b */
  constructor(...args: rt.KeywordsAnywhere<{ parentMenu?: wx.Menu | null; id?: number; text?: string; helpString?: string; kind?: wx.ItemKind; subMenu?: wx.Menu | null }, ['parentMenu', 'id', 'text', 'helpString', 'kind', 'subMenu']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#afed23d53a97171076763385c93207fc0 */
  static GetLabelText(text: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#afed23d53a97171076763385c93207fc0 */
  static GetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): string;
  /** Sends no event. Throws unless it is a check or radio item, and in a menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#afcfbb12e302c0528e55efcb1c6f5f7fc */
  Check(check?: boolean | 0 | 1): void;
  /** Sends no event. Throws unless it is a check or radio item, and in a menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#afcfbb12e302c0528e55efcb1c6f5f7fc */
  Check(...args: rt.Keywords<{ check?: boolean | 0 | 1 }, ['check']>): void;
  /** Put the item in a menu first. Its shortcut stops working while it is disabled.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a1e399da82f486adea3893480bcf66b21 */
  Enable(enable?: boolean | 0 | 1): void;
  /** Put the item in a menu first. Its shortcut stops working while it is disabled.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a1e399da82f486adea3893480bcf66b21 */
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a0e5cf57080e9239d54b1145b00449332 */
  GetHelp(): string;
  /** For an item made with `wx.ID_ANY`, the negative id that wx chose.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a86d0d34d65d1d115ea951870298b4330 */
  GetId(): number;
  /** With its `&` and shortcut; `GetItemLabelText` drops them.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a7ca185aa5c527d13b8c62d3e01c3471a */
  GetItemLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a8f8c25b7e46072f5f6e51856cae53584 */
  GetItemLabelText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a7020d6b58487acb2cc691d2230938fe5 */
  GetKind(): wx.ItemKind;
  /** The menu that the item is in; `GetSubMenu` gives the one that it opens.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ab3acd9e96ff430293380b53ec817dad2 */
  GetMenu(): wx.Menu | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a41d4139faeb7323ad8a0059fa06f3eec */
  GetSubMenu(): wx.Menu | null;
  /** A new entry made from the label's shortcut, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a011e5b7a9945b43acc32848612376c2e */
  GetAccel(): wx.AcceleratorEntry | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ad130ff84162b411524b8fd67e4fa4766 */
  IsCheck(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a0c10c9514cdc1a719b5e53fe75c1e764 */
  IsCheckable(): boolean;
  /** Inside the item's `EVT_MENU` handler it is the new state already.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a8727ee892b87d44b4c23566dd81e71db */
  IsChecked(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a9f5e3a06bf0d596098ffdf2b48779911 */
  IsEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a680da3cb33645cac12057a62a3207268 */
  IsRadio(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#acda66a8035c0e880ba996da2da6c7371 */
  IsSeparator(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ab400e6250bcab892205bb22e703d024e */
  IsSubMenu(): boolean;
  /** Shown in the frame's status bar while the item is highlighted.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#af20e2cb1c73892e1c8e86e69b40d9040 */
  SetHelp(helpString: string): void;
  /** Shown in the frame's status bar while the item is highlighted.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#af20e2cb1c73892e1c8e86e69b40d9040 */
  SetHelp(...args: rt.Keywords<{ helpString: string }, ['helpString']>): void;
  /** The shortcut after a tab is part of the label, so repeat it.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a8b0517fb35e3eada66b51568aa87f261 */
  SetItemLabel(label: string): void;
  /** The shortcut after a tab is part of the label, so repeat it.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a8b0517fb35e3eada66b51568aa87f261 */
  SetItemLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ac289400c23e28ff4b094a4263d093c66 */
  AddExtraAccel(accel: wx.AcceleratorEntry): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ac289400c23e28ff4b094a4263d093c66 */
  AddExtraAccel(...args: rt.Keywords<{ accel: wx.AcceleratorEntry }, ['accel']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a80f57a2bf185823729bf1cba73aef43d */
  ClearExtraAccels(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a1deb59611abda8b68cd06c848f48884d */
  SetAccel(accel: wx.AcceleratorEntry | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a1deb59611abda8b68cd06c848f48884d */
  SetAccel(...args: rt.Keywords<{ accel: wx.AcceleratorEntry | null }, ['accel']>): void;
  /** A copy, which is not `IsOk` if the item has no picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#acad864491fe941af3718115a79daed8d */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ab22eaea1e24d1de0186bd2f496c67905 */
  GetBitmapBundle(): wx.BitmapBundle;
  /** Call it before the item goes into a menu. GTK shows pictures on plain items only.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#abf175a94aa2b9ce76ab8bf4e223e609d */
  SetBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Call it before the item goes into a menu. GTK shows pictures on plain items only.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#abf175a94aa2b9ce76ab8bf4e223e609d */
  SetBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  /** The item takes the menu over. Throws if the item is in a menu already, or has a sub-menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ab222651b8b47653d8890cd3469d5ff5a */
  SetSubMenu(menu: wx.Menu): void;
  /** The item takes the menu over. Throws if the item is in a menu already, or has a sub-menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ab222651b8b47653d8890cd3469d5ff5a */
  SetSubMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#af201a064c101794d6805e3799d9765b4 */
  GetBackgroundColour(): rt.Colour;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ad159d100aa8852d5a3d90bd07e3db0b8 */
  GetDisabledBitmap(): wx.Bitmap;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a7fc6516ddb052e581e49fe75c4801c89 */
  GetFont(): wx.Font;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a5d49fce4aa0446c647906bd46e86c134 */
  GetMarginWidth(): number;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#aeb2008681aee9ad432930d40687e731c */
  GetTextColour(): rt.Colour;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a5a4462c00517c5d8470b99fd021c6a9d */
  SetBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a5a4462c00517c5d8470b99fd021c6a9d */
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a8024cfb73724cc156049571cc23bd9a0 */
  SetBitmaps(checked: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, unchecked?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a8024cfb73724cc156049571cc23bd9a0 */
  SetBitmaps(...args: rt.Keywords<{ checked: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; unchecked?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['checked', 'unchecked']>): void;
  SetBitmaps(...none: never): void;
  SetBitmaps(...none: never): void;
  SetBitmaps<A extends unknown[]>(...args: rt.Explained<A, { checked: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; unchecked?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['checked', 'unchecked']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ac6304d34c075ed4d7fc25581440f7b43 */
  SetDisabledBitmap(disabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ac6304d34c075ed4d7fc25581440f7b43 */
  SetDisabledBitmap(...args: rt.Keywords<{ disabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['disabled']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a5deda3866e4308a965caa2fb78c1ca93 */
  SetFont(font: wx.Font): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a5deda3866e4308a965caa2fb78c1ca93 */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#aac2257b03dd2485c72f9398ceb1a76cf */
  SetMarginWidth(width: number): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#aac2257b03dd2485c72f9398ceb1a76cf */
  SetMarginWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a695b5f2f1c2325ec01dba5cdd83dd3b5 */
  SetTextColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a695b5f2f1c2325ec01dba5cdd83dd3b5 */
  SetTextColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** A new entry made from the label's shortcut, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a011e5b7a9945b43acc32848612376c2e */
  get Accel(): wx.AcceleratorEntry | null;
  set Accel(value: wx.AcceleratorEntry | null);
  /** A copy, which is not `IsOk` if the item has no picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#acad864491fe941af3718115a79daed8d */
  get Bitmap(): wx.Bitmap;
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ab22eaea1e24d1de0186bd2f496c67905 */
  get BitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a9f5e3a06bf0d596098ffdf2b48779911 */
  get Enabled(): boolean;
  set Enabled(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a0e5cf57080e9239d54b1145b00449332 */
  get Help(): string;
  set Help(value: string);
  /** For an item made with `wx.ID_ANY`, the negative id that wx chose.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a86d0d34d65d1d115ea951870298b4330 */
  get Id(): number;
  /** With its `&` and shortcut; `GetItemLabelText` drops them.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a7ca185aa5c527d13b8c62d3e01c3471a */
  get ItemLabel(): string;
  set ItemLabel(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a8f8c25b7e46072f5f6e51856cae53584 */
  get ItemLabelText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a7020d6b58487acb2cc691d2230938fe5 */
  get Kind(): wx.ItemKind;
  /** The menu that the item is in; `GetSubMenu` gives the one that it opens.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ab3acd9e96ff430293380b53ec817dad2 */
  get Menu(): wx.Menu | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a41d4139faeb7323ad8a0059fa06f3eec */
  get SubMenu(): wx.Menu | null;
  set SubMenu(value: wx.Menu);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#af201a064c101794d6805e3799d9765b4 */
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#ad159d100aa8852d5a3d90bd07e3db0b8 */
  get DisabledBitmap(): wx.Bitmap;
  set DisabledBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a7fc6516ddb052e581e49fe75c4801c89 */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#a5d49fce4aa0446c647906bd46e86c134 */
  get MarginWidth(): number;
  set MarginWidth(value: number);
  /** Has an effect only on Windows.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#aeb2008681aee9ad432930d40687e731c */
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
}
export interface MenuItem {
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#afed23d53a97171076763385c93207fc0 */
  GetLabelText(text: string): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html#afed23d53a97171076763385c93207fc0 */
  GetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): string;
}

/** A list of commands, for a menu bar or a pop-up.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu.html */
export declare class Menu extends EvtHandler {
  private readonly $Menu;
  /** A list of commands, for a menu bar or a pop-up. It is yours until a menu bar or another menu takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#af8b5588bdd1ef7c94ac542adf91915ed */
  constructor();
  /** A list of commands, for a menu bar or a pop-up. It is yours until a menu bar or another menu takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a462f0ad758ef3d32b8a6a2a1d9c5c43f */
  constructor(style: number);
  /** A list of commands, for a menu bar or a pop-up. It is yours until a menu bar or another menu takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a9a6afd553257ebd8040305f21ec6094e */
  constructor(title: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A list of commands, for a menu bar or a pop-up. It is yours until a menu bar or another menu takes it over.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a462f0ad758ef3d32b8a6a2a1d9c5c43f */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ style: number }, ['style']> | rt.KeywordsByCount<{ title: string; style?: number }, ['title', 'style']>>);
  /** In a label, `&` marks the mnemonic and a tab starts the shortcut: `'&Open\tCtrl+O'`. A stock id needs no label. Give the result to `Bind` as the `source` of `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a5a71098cee12cd7ad9c26d92e218c590 */
  Append(id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  /** In a label, `&` marks the mnemonic and a tab starts the shortcut: `'&Open\tCtrl+O'`. A stock id needs no label. Give the result to `Bind` as the `source` of `EVT_MENU`. This menu takes the object over, and throws if it has another owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#afcd6a1a05161bd4c6c02656eca01eb1b */
  Append(id: number, item: string, subMenu: wx.Menu, helpString?: string): wx.MenuItem;
  /** In a label, `&` marks the mnemonic and a tab starts the shortcut: `'&Open\tCtrl+O'`. A stock id needs no label. Give the result to `Bind` as the `source` of `EVT_MENU`. This menu takes the object over, and throws if it has another owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a00d10cb282bd06aca0243c02a2153ac6 */
  Append(menuItem: wx.MenuItem): wx.MenuItem;
  /** In a label, `&` marks the mnemonic and a tab starts the shortcut: `'&Open\tCtrl+O'`. A stock id needs no label. Give the result to `Bind` as the `source` of `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a5a71098cee12cd7ad9c26d92e218c590 */
  Append(...args: rt.Keywords<{ id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  /** In a label, `&` marks the mnemonic and a tab starts the shortcut: `'&Open\tCtrl+O'`. A stock id needs no label. Give the result to `Bind` as the `source` of `EVT_MENU`. This menu takes the object over, and throws if it has another owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#afcd6a1a05161bd4c6c02656eca01eb1b */
  Append(...args: rt.Keywords<{ id: number; item: string; subMenu: wx.Menu; helpString?: string }, ['id', 'item', 'subMenu', 'helpString']>): wx.MenuItem;
  /** In a label, `&` marks the mnemonic and a tab starts the shortcut: `'&Open\tCtrl+O'`. A stock id needs no label. Give the result to `Bind` as the `source` of `EVT_MENU`. This menu takes the object over, and throws if it has another owner.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a00d10cb282bd06aca0243c02a2153ac6 */
  Append(...args: rt.Keywords<{ menuItem: wx.MenuItem }, ['menuItem']>): wx.MenuItem;
  Append<A extends unknown[]>(...args: rt.Explained<A, { menuItem: wx.MenuItem }, ['menuItem'], 'id' | 'item' | 'helpString' | 'kind' | 'subMenu' | 'menuItem'>): wx.MenuItem;
  /** It starts unchecked, and toggles by itself before `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a24a34c612911df27e0bb3cae81bbdda0 */
  AppendCheckItem(id: number, item: string, help?: string): wx.MenuItem;
  /** It starts unchecked, and toggles by itself before `EVT_MENU`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a24a34c612911df27e0bb3cae81bbdda0 */
  AppendCheckItem(...args: rt.Keywords<{ id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendCheckItem(...none: never): wx.MenuItem;
  AppendCheckItem(...none: never): wx.MenuItem;
  AppendCheckItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  /** Adjacent radio items are one group, whose first starts checked.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a341af26a4d59740d99d17aa1a6ed6e48 */
  AppendRadioItem(id: number, item: string, help?: string): wx.MenuItem;
  /** Adjacent radio items are one group, whose first starts checked.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a341af26a4d59740d99d17aa1a6ed6e48 */
  AppendRadioItem(...args: rt.Keywords<{ id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendRadioItem(...none: never): wx.MenuItem;
  AppendRadioItem(...none: never): wx.MenuItem;
  AppendRadioItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  /** It counts as an item in positions, and ends a group of radio items.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#afdc206877228ad8cc2c9de5b71f5b633 */
  AppendSeparator(): wx.MenuItem;
  /** This menu takes the sub-menu over. Throws if that has an owner, or holds this menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a778d7e9b333967e5ae3954135fc730c8 */
  AppendSubMenu(submenu: wx.Menu, text: string, help?: string): wx.MenuItem;
  /** This menu takes the sub-menu over. Throws if that has an owner, or holds this menu.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a778d7e9b333967e5ae3954135fc730c8 */
  AppendSubMenu(...args: rt.Keywords<{ submenu: wx.Menu; text: string; help?: string }, ['submenu', 'text', 'help']>): wx.MenuItem;
  AppendSubMenu(...none: never): wx.MenuItem;
  AppendSubMenu(...none: never): wx.MenuItem;
  AppendSubMenu<A extends unknown[]>(...args: rt.Explained<A, { submenu: wx.Menu; text: string; help?: string }, ['submenu', 'text', 'help']>): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a3728d2f96ee825b042e0b6d0e08d21d3 */
  Break(): void;
  /** Sends no event. Throws unless a check or radio item has this id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a3a5a76d1ee332a40919941870529b49f */
  Check(id: number, check: boolean | 0 | 1): void;
  /** Sends no event. Throws unless a check or radio item has this id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a3a5a76d1ee332a40919941870529b49f */
  Check(...args: rt.Keywords<{ id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  /** Acts on one item, in sub-menus too. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ae2a468532c454371d556d61efca7c002 */
  Enable(id: number, enable: boolean | 0 | 1): void;
  /** Acts on one item, in sub-menus too. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ae2a468532c454371d556d61efca7c002 */
  Enable(...args: rt.Keywords<{ id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  Enable(...none: never): void;
  Enable(...none: never): void;
  Enable<A extends unknown[]>(...args: rt.Explained<A, { id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a7cf7f66a395364aed26779cbf0d387d5 */
  FindChildItem(id: number): [wx.MenuItem | null, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a7cf7f66a395364aed26779cbf0d387d5 */
  FindChildItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, number];
  /** The id of the item with this label, or -1. `&` marks and shortcuts are ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a7e8bf27fe85df1e81905b544cbf2021a */
  FindItem(itemString: string): number;
  /** Gives `[item, the menu that holds it]`, or two nulls.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aeaebdafea19d63fef51096d934b4c8e5 */
  FindItem(id: number): [wx.MenuItem | null, wx.Menu | null];
  /** The id of the item with this label, or -1. `&` marks and shortcuts are ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a7e8bf27fe85df1e81905b544cbf2021a */
  FindItem(...args: rt.Keywords<{ itemString: string }, ['itemString']>): number;
  /** Gives `[item, the menu that holds it]`, or two nulls.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aeaebdafea19d63fef51096d934b4c8e5 */
  FindItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...none: never): [wx.MenuItem | null, wx.Menu | null];
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { id: number }, ['id'], 'itemString' | 'id'>): [wx.MenuItem | null, wx.Menu | null];
  /** From 0, with separators counted.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a8d91d9b706cd13df799ad8391cb28a2c */
  FindItemByPosition(position: number): wx.MenuItem | null;
  /** From 0, with separators counted.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a8d91d9b706cd13df799ad8391cb28a2c */
  FindItemByPosition(...args: rt.Keywords<{ position: number }, ['position']>): wx.MenuItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ada059de657d426ef97435926b69fd88d */
  GetHelpString(id: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ada059de657d426ef97435926b69fd88d */
  GetHelpString(...args: rt.Keywords<{ id: number }, ['id']>): string;
  /** The item's label with its `&` and shortcut. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#adf97a53174e150c94b459fe9aad06f36 */
  GetLabel(id: number): string;
  /** The item's label with its `&` and shortcut. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#adf97a53174e150c94b459fe9aad06f36 */
  GetLabel(...args: rt.Keywords<{ id: number }, ['id']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a096a14747b7f1516795cb9d492973e21 */
  GetLabelText(id: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a096a14747b7f1516795cb9d492973e21 */
  GetLabelText(...args: rt.Keywords<{ id: number }, ['id']>): string;
  /** Separators count, and a sub-menu counts as one.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a0865b6be2b9067c38a177d5394460f5b */
  GetMenuItemCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a5e18712fde92a7d24da6fe5747cfd22e */
  GetTitle(): string;
  /** Like `Append`, in front of the item at `pos`. Separators count.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#adacabf86ad46528b776cb72aa0883e19 */
  Insert(pos: number, menuItem: wx.MenuItem): wx.MenuItem;
  /** Like `Append`, in front of the item at `pos`. Separators count.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a6d307c16972b3e8a815b891973d55f16 */
  Insert(pos: number, id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  /** Like `Append`, in front of the item at `pos`. Separators count.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#acc220068554fcd46c2d395a56fd5b30b */
  Insert(pos: number, id: number, text: string, submenu: wx.Menu, help?: string): wx.MenuItem;
  /** Like `Append`, in front of the item at `pos`. Separators count.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#adacabf86ad46528b776cb72aa0883e19 */
  Insert(...args: rt.Keywords<{ pos: number; menuItem: wx.MenuItem }, ['pos', 'menuItem']>): wx.MenuItem;
  /** Like `Append`, in front of the item at `pos`. Separators count.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a6d307c16972b3e8a815b891973d55f16 */
  Insert(...args: rt.Keywords<{ pos: number; id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['pos', 'id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  /** Like `Append`, in front of the item at `pos`. Separators count.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#acc220068554fcd46c2d395a56fd5b30b */
  Insert(...args: rt.Keywords<{ pos: number; id: number; text: string; submenu: wx.Menu; help?: string }, ['pos', 'id', 'text', 'submenu', 'help']>): wx.MenuItem;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; text: string; submenu: wx.Menu; help?: string }, ['pos', 'id', 'text', 'submenu', 'help'], 'pos' | 'menuItem' | 'id' | 'item' | 'helpString' | 'kind' | 'text' | 'submenu' | 'help'>): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a69128701ada8f6d85fdba7b7cfef94cc */
  InsertCheckItem(pos: number, id: number, item: string, helpString?: string): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a69128701ada8f6d85fdba7b7cfef94cc */
  InsertCheckItem(...args: rt.Keywords<{ pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertCheckItem(...none: never): wx.MenuItem;
  InsertCheckItem(...none: never): wx.MenuItem;
  InsertCheckItem<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a51ac95b8d82e61ff0ccdffeb1dba19cd */
  InsertRadioItem(pos: number, id: number, item: string, helpString?: string): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a51ac95b8d82e61ff0ccdffeb1dba19cd */
  InsertRadioItem(...args: rt.Keywords<{ pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertRadioItem(...none: never): wx.MenuItem;
  InsertRadioItem(...none: never): wx.MenuItem;
  InsertRadioItem<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a968684b5237ebdf2d51bedcf66adb2d8 */
  InsertSeparator(pos: number): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a968684b5237ebdf2d51bedcf66adb2d8 */
  InsertSeparator(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.MenuItem;
  /** Inside the item's `EVT_MENU` handler it is the new state already. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a753d11b69d263d7c4560af82454e27f1 */
  IsChecked(id: number): boolean;
  /** Inside the item's `EVT_MENU` handler it is the new state already. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a753d11b69d263d7c4560af82454e27f1 */
  IsChecked(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aea543f11f8ccfb3c340a4ac45984c5c8 */
  IsEnabled(id: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aea543f11f8ccfb3c340a4ac45984c5c8 */
  IsEnabled(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** Like `Append`, at the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a78813c14e46be2029da3c9ea46e17a7f */
  Prepend(id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  /** Like `Append`, at the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a2e24871e09f50a8075289ff3d6ad4076 */
  Prepend(menuItem: wx.MenuItem): wx.MenuItem;
  /** Like `Append`, at the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a2750a6036cb0f7d0d6d5fc9521736329 */
  Prepend(id: number, text: string, subMenu: wx.Menu, help?: string): wx.MenuItem;
  /** Like `Append`, at the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a78813c14e46be2029da3c9ea46e17a7f */
  Prepend(...args: rt.Keywords<{ id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  /** Like `Append`, at the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a2e24871e09f50a8075289ff3d6ad4076 */
  Prepend(...args: rt.Keywords<{ menuItem: wx.MenuItem }, ['menuItem']>): wx.MenuItem;
  /** Like `Append`, at the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a2750a6036cb0f7d0d6d5fc9521736329 */
  Prepend(...args: rt.Keywords<{ id: number; text: string; subMenu: wx.Menu; help?: string }, ['id', 'text', 'subMenu', 'help']>): wx.MenuItem;
  Prepend<A extends unknown[]>(...args: rt.Explained<A, { id: number; text: string; subMenu: wx.Menu; help?: string }, ['id', 'text', 'subMenu', 'help'], 'id' | 'item' | 'helpString' | 'kind' | 'menuItem' | 'text' | 'subMenu' | 'help'>): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a102bf56de810eecf74f83acf46b87009 */
  PrependCheckItem(id: number, item: string, helpString?: string): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a102bf56de810eecf74f83acf46b87009 */
  PrependCheckItem(...args: rt.Keywords<{ id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependCheckItem(...none: never): wx.MenuItem;
  PrependCheckItem(...none: never): wx.MenuItem;
  PrependCheckItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a3f1570860f9613f7e4d31c0d29d79e11 */
  PrependRadioItem(id: number, item: string, helpString?: string): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a3f1570860f9613f7e4d31c0d29d79e11 */
  PrependRadioItem(...args: rt.Keywords<{ id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependRadioItem(...none: never): wx.MenuItem;
  PrependRadioItem(...none: never): wx.MenuItem;
  PrependRadioItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a13a427147256b2809a103a2874ea5e69 */
  PrependSeparator(): wx.MenuItem;
  /** The item is yours again, to insert elsewhere. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a873acedf8a664b574d1f97de9a100bf1 */
  Remove(id: number): wx.MenuItem | null;
  /** The item is yours again, to insert elsewhere. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#acbb314ac2e3a4b20d0fc54abb8ea2d41 */
  Remove(item: wx.MenuItem): wx.MenuItem | null;
  /** The item is yours again, to insert elsewhere. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a873acedf8a664b574d1f97de9a100bf1 */
  Remove(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  /** The item is yours again, to insert elsewhere. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#acbb314ac2e3a4b20d0fc54abb8ea2d41 */
  Remove(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): wx.MenuItem | null;
  Remove(...none: never): wx.MenuItem | null;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): wx.MenuItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#afaad5f31ec3abcf830ecdf2532c6e98b */
  SetHelpString(id: number, helpString: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#afaad5f31ec3abcf830ecdf2532c6e98b */
  SetHelpString(...args: rt.Keywords<{ id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...none: never): void;
  SetHelpString(...none: never): void;
  SetHelpString<A extends unknown[]>(...args: rt.Explained<A, { id: number; helpString: string }, ['id', 'helpString']>): void;
  /** The shortcut is part of the label, so repeat it. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aec7c82f4c6fa18187c25b3797590a9d2 */
  SetLabel(id: number, label: string): void;
  /** The shortcut is part of the label, so repeat it. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aec7c82f4c6fa18187c25b3797590a9d2 */
  SetLabel(...args: rt.Keywords<{ id: number; label: string }, ['id', 'label']>): void;
  SetLabel(...none: never): void;
  SetLabel(...none: never): void;
  SetLabel<A extends unknown[]>(...args: rt.Explained<A, { id: number; label: string }, ['id', 'label']>): void;
  /** For a pop-up; on a bar use `MenuBar.SetMenuLabel`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aa8b3117231c244d4952a641fb3e9a272 */
  SetTitle(title: string): void;
  /** For a pop-up; on a bar use `MenuBar.SetMenuLabel`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aa8b3117231c244d4952a641fb3e9a272 */
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aedd1c1536176ffec144f7e8bea85bd89 */
  UpdateUI(source?: wx.EvtHandler | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aedd1c1536176ffec144f7e8bea85bd89 */
  UpdateUI(...args: rt.Keywords<{ source?: wx.EvtHandler | null }, ['source']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a21b4283f7debebca8b4a335f7209ab97 */
  GetInvokingWindow(): wx.Window | null;
  /** The frame whose bar it is on, or the window that is popping it up; otherwise null.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a6357304cd381232b374fbdbfd2f61c0b */
  GetWindow(): wx.Window | null;
  /** What the constructor got: 0 or `wx.MENU_TEAROFF`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a8042c4419e395495e41f181bca057558 */
  GetStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#afcf1a7b77318e8a3affb4d2e42b5b3e6 */
  GetParent(): wx.Menu | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a1e980cc5464e02baa51bd3db636625a7 */
  IsAttached(): boolean;
  /** A new array, with the separators but without the items of sub-menus.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ac06b90871c48eeaeea938f0eb850379b */
  GetMenuItems(): (wx.MenuItem)[];
  /** The item dies, and its sub-menu is yours again. A `RangeError` unless it is directly in this menu. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ad0478a386aa0f55b568686fc8837d00e */
  Delete(id: number): boolean;
  /** The item dies, and its sub-menu is yours again. A `RangeError` unless it is directly in this menu. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a8d88695161c09b8a43d2b1cf98defd85 */
  Delete(item: wx.MenuItem): boolean;
  /** The item dies, and its sub-menu is yours again. A `RangeError` unless it is directly in this menu. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ad0478a386aa0f55b568686fc8837d00e */
  Delete(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** The item dies, and its sub-menu is yours again. A `RangeError` unless it is directly in this menu. Throws in the menu's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a8d88695161c09b8a43d2b1cf98defd85 */
  Delete(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): boolean;
  Delete(...none: never): boolean;
  Delete<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): boolean;
  /** Like `Delete`, but the item's sub-menu dies too.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ab30d479e9c8651d64b7c8fc30701aa8d */
  DestroyItem(id: number): boolean;
  /** Like `Delete`, but the item's sub-menu dies too.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a72bf5c0fa9af6227245930a06afdc19b */
  DestroyItem(item: wx.MenuItem): boolean;
  /** Like `Delete`, but the item's sub-menu dies too.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ab30d479e9c8651d64b7c8fc30701aa8d */
  DestroyItem(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** Like `Delete`, but the item's sub-menu dies too.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a72bf5c0fa9af6227245930a06afdc19b */
  DestroyItem(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): boolean;
  DestroyItem(...none: never): boolean;
  DestroyItem<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): boolean;
  /** Looks in sub-menus too. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aeaebdafea19d63fef51096d934b4c8e5 */
  FindItemById(id: number): wx.MenuItem | null;
  /** Looks in sub-menus too. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#aeaebdafea19d63fef51096d934b4c8e5 */
  FindItemById(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a21b4283f7debebca8b4a335f7209ab97 */
  get InvokingWindow(): wx.Window | null;
  /** Separators count, and a sub-menu counts as one.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a0865b6be2b9067c38a177d5394460f5b */
  get MenuItemCount(): number;
  /** A new array, with the separators but without the items of sub-menus.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#ac06b90871c48eeaeea938f0eb850379b */
  get MenuItems(): (wx.MenuItem)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#afcf1a7b77318e8a3affb4d2e42b5b3e6 */
  get Parent(): wx.Menu | null;
  /** What the constructor got: 0 or `wx.MENU_TEAROFF`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a8042c4419e395495e41f181bca057558 */
  get Style(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a5e18712fde92a7d24da6fe5747cfd22e */
  get Title(): string;
  set Title(value: string);
  /** The frame whose bar it is on, or the window that is popping it up; otherwise null.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu.html#a6357304cd381232b374fbdbfd2f61c0b */
  get Window(): wx.Window | null;
}

/** The row of menus at the top of a frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html */
export declare class MenuBar extends Window {
  private readonly $MenuBar;
  /** The row of menus at the top of a frame. It is yours until `Frame.SetMenuBar`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#aebc5627ed35e364d6a9785e22c0dde85 */
  constructor(style?: number);
  /** The row of menus at the top of a frame. It is yours until `Frame.SetMenuBar`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#aebc5627ed35e364d6a9785e22c0dde85 */
  constructor(...args: rt.Keywords<{ style?: number }, ['style']>);
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a1c373424e34a9a1a0f40b29f30f6fecb */
  static MacGetCommonMenuBar(): wx.MenuBar | null;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a1fd28115be9437d0dd7b1f99049ec905 */
  static MacSetCommonMenuBar(menubar: wx.MenuBar | null): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a1fd28115be9437d0dd7b1f99049ec905 */
  static MacSetCommonMenuBar(...args: rt.Keywords<{ menubar: wx.MenuBar | null }, ['menubar']>): void;
  /** The bar takes the menu over. `&` in the title marks its Alt key. Throws for an empty title.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a342fec5ec2d96789cfc7b82557dfa646 */
  Append(menu: wx.Menu, title: string): boolean;
  /** The bar takes the menu over. `&` in the title marks its Alt key. Throws for an empty title.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a342fec5ec2d96789cfc7b82557dfa646 */
  Append(...args: rt.Keywords<{ menu: wx.Menu; title: string }, ['menu', 'title']>): boolean;
  Append(...none: never): boolean;
  Append(...none: never): boolean;
  Append<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; title: string }, ['menu', 'title']>): boolean;
  /** Sends no event. Throws unless a check or radio item has this id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ae52945fab916e8031fdb14b8124f3cd9 */
  Check(id: number, check: boolean | 0 | 1): void;
  /** Sends no event. Throws unless a check or radio item has this id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ae52945fab916e8031fdb14b8124f3cd9 */
  Check(...args: rt.Keywords<{ id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  /** Acts on one item, in sub-menus too. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ab53b19f2e8b0e7b39ae551d51f2f6f6b */
  Enable(id: number, enable: boolean | 0 | 1): void;
  /** Children follow, except those that were disabled themselves. False if nothing changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4e933aa891f42fbb3b87438057c573af */
  Enable(enable?: boolean | 0 | 1): boolean;
  /** Acts on one item, in sub-menus too. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ab53b19f2e8b0e7b39ae551d51f2f6f6b */
  Enable(...args: rt.Keywords<{ id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  /** Children follow, except those that were disabled themselves. False if nothing changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a4e933aa891f42fbb3b87438057c573af */
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  Enable(...none: never): boolean;
  Enable<A extends unknown[]>(...args: rt.Explained<A, { enable?: boolean | 0 | 1 }, ['enable'], 'id' | 'enable'>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a5fc45b5e36edc176235c7ee385e92e2f */
  IsEnabledTop(pos: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a5fc45b5e36edc176235c7ee385e92e2f */
  IsEnabledTop(...args: rt.Keywords<{ pos: number }, ['pos']>): boolean;
  /** Acts on a whole menu, by its position.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ae995701578fa19cc6ae528cfb13a4d7d */
  EnableTop(pos: number, enable: boolean | 0 | 1): void;
  /** Acts on a whole menu, by its position.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ae995701578fa19cc6ae528cfb13a4d7d */
  EnableTop(...args: rt.Keywords<{ pos: number; enable: boolean | 0 | 1 }, ['pos', 'enable']>): void;
  EnableTop(...none: never): void;
  EnableTop(...none: never): void;
  EnableTop<A extends unknown[]>(...args: rt.Explained<A, { pos: number; enable: boolean | 0 | 1 }, ['pos', 'enable']>): void;
  /** The position of the menu with this title, or -1. `&` marks are ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a459b49b70c955145fbb202c258188309 */
  FindMenu(title: string): number;
  /** The position of the menu with this title, or -1. `&` marks are ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a459b49b70c955145fbb202c258188309 */
  FindMenu(...args: rt.Keywords<{ title: string }, ['title']>): number;
  /** The item's id, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a56e9010ba84f0ac5303cd52a34ac0dc7 */
  FindMenuItem(menuString: string, itemString: string): number;
  /** The item's id, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a56e9010ba84f0ac5303cd52a34ac0dc7 */
  FindMenuItem(...args: rt.Keywords<{ menuString: string; itemString: string }, ['menuString', 'itemString']>): number;
  FindMenuItem(...none: never): number;
  FindMenuItem(...none: never): number;
  FindMenuItem<A extends unknown[]>(...args: rt.Explained<A, { menuString: string; itemString: string }, ['menuString', 'itemString']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ad3e511976bb620ce9a7accfe32fe6073 */
  GetHelpString(id: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ad3e511976bb620ce9a7accfe32fe6073 */
  GetHelpString(...args: rt.Keywords<{ id: number }, ['id']>): string;
  /** The item's label with its `&` and shortcut. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a4d82ad199d1c348a144637ca92bf6b6f */
  GetLabel(id: number): string;
  /** With its `&` marks; `Control.GetLabelText` drops them. For a frame it is the title.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a50db82dadf3cfaee41dd40a9b90ae339 */
  GetLabel(): string;
  /** The item's label with its `&` and shortcut. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a4d82ad199d1c348a144637ca92bf6b6f */
  GetLabel(...args: rt.Keywords<{ id: number }, ['id']>): string;
  /** By position from 0. The bar still owns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a54ea388d67b44a06e80b68a5b1b7f4c3 */
  GetMenu(menuIndex: number): wx.Menu | null;
  /** By position from 0. The bar still owns it.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a54ea388d67b44a06e80b68a5b1b7f4c3 */
  GetMenu(...args: rt.Keywords<{ menuIndex: number }, ['menuIndex']>): wx.Menu | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#add65e03ec1f868486e541426381a17f7 */
  GetMenuCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ae177b639c9a6281a4bb0f202f8758b61 */
  GetMenuLabel(pos: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#ae177b639c9a6281a4bb0f202f8758b61 */
  GetMenuLabel(...args: rt.Keywords<{ pos: number }, ['pos']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a9a9b0bf227387c5c2b9ab291bfdf3027 */
  GetMenuLabelText(pos: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a9a9b0bf227387c5c2b9ab291bfdf3027 */
  GetMenuLabelText(...args: rt.Keywords<{ pos: number }, ['pos']>): string;
  /** The bar takes the menu over. A position past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a6bb349afc87743a78f25159bc68a4087 */
  Insert(pos: number, menu: wx.Menu, title: string): boolean;
  /** The bar takes the menu over. A position past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a6bb349afc87743a78f25159bc68a4087 */
  Insert(...args: rt.Keywords<{ pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): boolean;
  Insert(...none: never): boolean;
  Insert(...none: never): boolean;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): boolean;
  /** Inside the item's `EVT_MENU` handler it is the new state already. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#aea128698af773f0fc6024fecfbe39281 */
  IsChecked(id: number): boolean;
  /** Inside the item's `EVT_MENU` handler it is the new state already. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#aea128698af773f0fc6024fecfbe39281 */
  IsChecked(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** Asks about one item. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a43e4c04827f790a5bfeacef95b53e461 */
  IsEnabled(id: number): boolean;
  /** False as well while a parent is disabled.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a0c186513884fb2020c6af3c62f0913d2 */
  IsEnabled(): boolean;
  /** Asks about one item. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a43e4c04827f790a5bfeacef95b53e461 */
  IsEnabled(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  /** The menu that was there is yours again. A position out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a05d7e4c19d2c98aca6bd6cf81af2f0b4 */
  Remove(pos: number): wx.Menu;
  /** The menu that was there is yours again. A position out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a05d7e4c19d2c98aca6bd6cf81af2f0b4 */
  Remove(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.Menu;
  /** The menu that was there is yours again. A position out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a77bd71f6c9dc1bb21742c07c4683e789 */
  Replace(pos: number, menu: wx.Menu, title: string): wx.Menu;
  /** The menu that was there is yours again. A position out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a77bd71f6c9dc1bb21742c07c4683e789 */
  Replace(...args: rt.Keywords<{ pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): wx.Menu;
  Replace(...none: never): wx.Menu;
  Replace(...none: never): wx.Menu;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): wx.Menu;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a4379fba6f5a0a3e62b6271735f2b4841 */
  SetHelpString(id: number, helpString: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a4379fba6f5a0a3e62b6271735f2b4841 */
  SetHelpString(...args: rt.Keywords<{ id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...none: never): void;
  SetHelpString(...none: never): void;
  SetHelpString<A extends unknown[]>(...args: rt.Explained<A, { id: number; helpString: string }, ['id', 'helpString']>): void;
  /** The shortcut is part of the label, so repeat it. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a4b3669c33dfafeb1c8468a0ba3c09d5f */
  SetLabel(id: number, label: string): void;
  /** In a control, `&` marks the next letter as the mnemonic and `&&` shows one ampersand. The text of a `TextCtrl` is set by `SetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa00ffea9f53587f29ae343adde033b8e */
  SetLabel(label: string): void;
  /** The shortcut is part of the label, so repeat it. Throws for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a4b3669c33dfafeb1c8468a0ba3c09d5f */
  SetLabel(...args: rt.Keywords<{ id: number; label: string }, ['id', 'label']>): void;
  /** In a control, `&` marks the next letter as the mnemonic and `&&` shows one ampersand. The text of a `TextCtrl` is set by `SetValue`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#aa00ffea9f53587f29ae343adde033b8e */
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  SetLabel(...none: never): void;
  SetLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string }, ['label'], 'id' | 'label'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a66a14aec7caeff702f964cd35085cf06 */
  SetMenuLabel(pos: number, label: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a66a14aec7caeff702f964cd35085cf06 */
  SetMenuLabel(...args: rt.Keywords<{ pos: number; label: string }, ['pos', 'label']>): void;
  SetMenuLabel(...none: never): void;
  SetMenuLabel(...none: never): void;
  SetMenuLabel<A extends unknown[]>(...args: rt.Explained<A, { pos: number; label: string }, ['pos', 'label']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a464b1576b87f6f5806379e523b0e95c3 */
  GetFrame(): wx.Frame | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a1ef964f2241f7d0eff30c3dd6d65c97d */
  IsAttached(): boolean;
  /** A new array of `[menu, title]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a54ea388d67b44a06e80b68a5b1b7f4c3 */
  GetMenus(): ([wx.Menu, string])[];
  /** Takes `[menu, title]` pairs in place of all that it has. The menus that it drops are yours again.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a342fec5ec2d96789cfc7b82557dfa646 */
  SetMenus(items: readonly (readonly [wx.Menu, string])[]): void;
  /** Takes `[menu, title]` pairs in place of all that it has. The menus that it drops are yours again.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a342fec5ec2d96789cfc7b82557dfa646 */
  SetMenus(...args: rt.Keywords<{ items: readonly (readonly [wx.Menu, string])[] }, ['items']>): void;
  /** Gives `[item, the menu that holds it]`, or two nulls.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a7bc48a9a0e6ec8268d3281e401183552 */
  FindItem(id: number): [wx.MenuItem | null, wx.Menu | null];
  /** Gives `[item, the menu that holds it]`, or two nulls.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a7bc48a9a0e6ec8268d3281e401183552 */
  FindItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, wx.Menu | null];
  /** Looks in sub-menus too. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a7bc48a9a0e6ec8268d3281e401183552 */
  FindItemById(id: number): wx.MenuItem | null;
  /** Looks in sub-menus too. Null if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a7bc48a9a0e6ec8268d3281e401183552 */
  FindItemById(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a61209f2ef16fa67bf8d5216732437431 */
  OSXGetAppleMenu(): wx.Menu | null;
  /** A new array of `[menu, title]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a54ea388d67b44a06e80b68a5b1b7f4c3 */
  get Menus(): ([wx.Menu, string])[];
  set Menus(value: readonly (readonly [wx.Menu, string])[]);
}
export interface MenuBar {
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a1c373424e34a9a1a0f40b29f30f6fecb */
  MacGetCommonMenuBar(): wx.MenuBar | null;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a1fd28115be9437d0dd7b1f99049ec905 */
  MacSetCommonMenuBar(menubar: wx.MenuBar | null): void;
  /** Has an effect only on macOS.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html#a1fd28115be9437d0dd7b1f99049ec905 */
  MacSetCommonMenuBar(...args: rt.Keywords<{ menubar: wx.MenuBar | null }, ['menubar']>): void;
}

/** A menu has opened or closed, or one of its items is under the pointer.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html */
export declare class MenuEvent extends Event {
  private readonly $MenuEvent;
  /** A menu has opened or closed, or one of its items is under the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html#a98905f252604b53ebe17db297abfb943 */
  constructor(type?: number, id?: number, menu?: wx.Menu | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A menu has opened or closed, or one of its items is under the pointer.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html#a98905f252604b53ebe17db297abfb943 */
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; menu?: wx.Menu | null }, ['type', 'id', 'menu']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html#a1b44ad5a80dbce004b9d304813c91f29 */
  GetMenu(): wx.Menu | null;
  /** The highlighted item's id, for `EVT_MENU_HIGHLIGHT` only.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html#af59809f4b21a8136ebb84395756c7323 */
  GetMenuId(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html#a1a38c42493a996ea43bcc8a55fe4174c */
  IsPopup(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html#a1b44ad5a80dbce004b9d304813c91f29 */
  get Menu(): wx.Menu | null;
  /** The highlighted item's id, for `EVT_MENU_HIGHLIGHT` only.
   * @see https://docs.wxwidgets.org/3.2/classwx_menu_event.html#af59809f4b21a8136ebb84395756c7323 */
  get MenuId(): number;
}

