// Generated from swig/interfaces/core/menu.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';
import { EvtHandler } from './event.js';
import { Window } from './window.js';
import { Event } from './event.js';

const m = rt.linkTable(111);
const { numbers: n, strings: s } = rt.constants('menu');

export const wxEVT_COMMAND_MENU_SELECTED: number = n[0]!;
export const wxEVT_MENU: number = n[1]!;
export const EVT_MENU: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_MENU', [n[1]!], 1);
export const wxEVT_MENU_CLOSE: number = n[2]!;
export const EVT_MENU_CLOSE: rt.PyEventBinder<wx.MenuEvent> = rt.binder('EVT_MENU_CLOSE', [n[2]!], 0);
export const wxEVT_MENU_HIGHLIGHT: number = n[3]!;
export const EVT_MENU_HIGHLIGHT: rt.PyEventBinder<wx.MenuEvent> = rt.binder('EVT_MENU_HIGHLIGHT', [n[3]!], 1);
export const EVT_MENU_HIGHLIGHT_ALL: rt.PyEventBinder<wx.MenuEvent> = rt.binder('EVT_MENU_HIGHLIGHT_ALL', [n[3]!], 0);
export const wxEVT_MENU_OPEN: number = n[4]!;
export const EVT_MENU_OPEN: rt.PyEventBinder<wx.MenuEvent> = rt.binder('EVT_MENU_OPEN', [n[4]!], 0);
export const EVT_MENU_RANGE: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_MENU_RANGE', [n[1]!], 2);

/** One entry of a menu.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu_item.html */
export class MenuItem extends Object {
  declare private readonly $MenuItem: never;
  constructor(parentMenu?: wx.Menu | null, id?: number, text?: string, helpString?: string, kind?: wx.ItemKind, subMenu?: wx.Menu | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parentMenu?: wx.Menu | null; id?: number; text?: string; helpString?: string; kind?: wx.ItemKind; subMenu?: wx.Menu | null }, ['parentMenu', 'id', 'text', 'helpString', 'kind', 'subMenu']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetLabelText(text: string): string;
  static GetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): string;
  static GetLabelText(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MenuItem.GetLabelText', ['string text:string'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of MenuItem.
  Check(check?: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ check?: boolean | 0 | 1 }, ['check']>): void;
  Check(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MenuItem.Check', ['void check=bool'], { headless: true })(this, a); }
  Enable(enable?: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  Enable(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MenuItem.Enable', ['void enable=bool'], { headless: true })(this, a); }
  GetHelp(): string;
  GetHelp(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MenuItem.GetHelp', ['string'], { headless: true })(this, a); }
  GetId(): number;
  GetId(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MenuItem.GetId', ['int'], { headless: true })(this, a); }
  GetItemLabel(): string;
  GetItemLabel(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MenuItem.GetItemLabel', ['string'], { headless: true })(this, a); }
  GetItemLabelText(): string;
  GetItemLabelText(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MenuItem.GetItemLabelText', ['string'], { headless: true })(this, a); }
  GetKind(): wx.ItemKind;
  GetKind(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MenuItem.GetKind', ['int'], { headless: true })(this, a); }
  GetMenu(): wx.Menu | null;
  GetMenu(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MenuItem.GetMenu', ['Menu?'], { headless: true })(this, a); }
  GetSubMenu(): wx.Menu | null;
  GetSubMenu(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MenuItem.GetSubMenu', ['Menu?'], { headless: true })(this, a); }
  GetAccel(): wx.AcceleratorEntry | null;
  GetAccel(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MenuItem.GetAccel', ['AcceleratorEntry?'], { headless: true })(this, a); }
  IsCheck(): boolean;
  IsCheck(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MenuItem.IsCheck', ['bool'], { headless: true })(this, a); }
  IsCheckable(): boolean;
  IsCheckable(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MenuItem.IsCheckable', ['bool'], { headless: true })(this, a); }
  IsChecked(): boolean;
  IsChecked(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MenuItem.IsChecked', ['bool'], { headless: true })(this, a); }
  IsEnabled(): boolean;
  IsEnabled(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MenuItem.IsEnabled', ['bool'], { headless: true })(this, a); }
  IsRadio(): boolean;
  IsRadio(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MenuItem.IsRadio', ['bool'], { headless: true })(this, a); }
  IsSeparator(): boolean;
  IsSeparator(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MenuItem.IsSeparator', ['bool'], { headless: true })(this, a); }
  IsSubMenu(): boolean;
  IsSubMenu(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MenuItem.IsSubMenu', ['bool'], { headless: true })(this, a); }
  SetHelp(helpString: string): void;
  SetHelp(...args: rt.Keywords<{ helpString: string }, ['helpString']>): void;
  SetHelp(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'MenuItem.SetHelp', ['void helpString:string'], { headless: true })(this, a); }
  SetItemLabel(label: string): void;
  SetItemLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  SetItemLabel(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'MenuItem.SetItemLabel', ['void label:string'], { headless: true })(this, a); }
  AddExtraAccel(accel: wx.AcceleratorEntry): void;
  AddExtraAccel(...args: rt.Keywords<{ accel: wx.AcceleratorEntry }, ['accel']>): void;
  AddExtraAccel(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'MenuItem.AddExtraAccel', ['void accel:AcceleratorEntry'], { headless: true })(this, a); }
  ClearExtraAccels(): void;
  ClearExtraAccels(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'MenuItem.ClearExtraAccels', ['void'], { headless: true })(this, a); }
  SetAccel(accel: wx.AcceleratorEntry | null): void;
  SetAccel(...args: rt.Keywords<{ accel: wx.AcceleratorEntry | null }, ['accel']>): void;
  SetAccel(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'MenuItem.SetAccel', ['void accel:AcceleratorEntry?'], { headless: true })(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'MenuItem.GetBitmap', ['Bitmap'], { headless: true })(this, a); }
  GetBitmapBundle(): wx.BitmapBundle;
  GetBitmapBundle(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'MenuItem.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
  SetBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetBitmap(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'MenuItem.SetBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
  SetSubMenu(menu: wx.Menu): void;
  SetSubMenu(...args: rt.Keywords<{ menu: wx.Menu }, ['menu']>): void;
  SetSubMenu(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'MenuItem.SetSubMenu', ['void menu:Menu'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  GetBackgroundColour(): rt.Colour;
  GetBackgroundColour(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MenuItem.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  GetDisabledBitmap(): wx.Bitmap;
  GetDisabledBitmap(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MenuItem.GetDisabledBitmap', ['Bitmap'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'MenuItem.GetFont', ['Font'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  GetMarginWidth(): number;
  GetMarginWidth(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'MenuItem.GetMarginWidth', ['int'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  GetTextColour(): rt.Colour;
  GetTextColour(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'MenuItem.GetTextColour', ['Colour'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  SetBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows. */
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetBackgroundColour(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'MenuItem.SetBackgroundColour', ['void colour:Colour'], { headless: true })(this, a); }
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
  SetBitmaps(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'MenuItem.SetBitmaps', ['void checked:BitmapBundle|Bitmap|Icon|Image unchecked=BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  SetDisabledBitmap(disabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Has an effect only on Windows. */
  SetDisabledBitmap(...args: rt.Keywords<{ disabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['disabled']>): void;
  SetDisabledBitmap(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'MenuItem.SetDisabledBitmap', ['void disabled:BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  SetFont(font: wx.Font): void;
  /** Has an effect only on Windows. */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetFont(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'MenuItem.SetFont', ['void font:Font'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  SetMarginWidth(width: number): void;
  /** Has an effect only on Windows. */
  SetMarginWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetMarginWidth(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'MenuItem.SetMarginWidth', ['void width:int'], { headless: true })(this, a); }
  /** Has an effect only on Windows. */
  SetTextColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Has an effect only on Windows. */
  SetTextColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetTextColour(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'MenuItem.SetTextColour', ['void colour:Colour'], { headless: true })(this, a); }
  get Accel(): wx.AcceleratorEntry | null { return this.GetAccel(); }
  set Accel(value: wx.AcceleratorEntry | null) { this.SetAccel(value as never); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  set Bitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetBitmap(value as never); }
  get BitmapBundle(): wx.BitmapBundle { return this.GetBitmapBundle(); }
  get Enabled(): boolean { return this.IsEnabled(); }
  set Enabled(value: boolean | 0 | 1) { this.Enable(value as never); }
  get Help(): string { return this.GetHelp(); }
  set Help(value: string) { this.SetHelp(value as never); }
  get Id(): number { return this.GetId(); }
  get ItemLabel(): string { return this.GetItemLabel(); }
  set ItemLabel(value: string) { this.SetItemLabel(value as never); }
  get ItemLabelText(): string { return this.GetItemLabelText(); }
  get Kind(): wx.ItemKind { return this.GetKind(); }
  get Menu(): wx.Menu | null { return this.GetMenu(); }
  get SubMenu(): wx.Menu | null { return this.GetSubMenu(); }
  set SubMenu(value: wx.Menu) { this.SetSubMenu(value as never); }
  /** Has an effect only on Windows. */
  get BackgroundColour(): rt.Colour { return this.GetBackgroundColour(); }
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetBackgroundColour(value as never); }
  /** Has an effect only on Windows. */
  get DisabledBitmap(): wx.Bitmap { return this.GetDisabledBitmap(); }
  set DisabledBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetDisabledBitmap(value as never); }
  /** Has an effect only on Windows. */
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
  /** Has an effect only on Windows. */
  get MarginWidth(): number { return this.GetMarginWidth(); }
  set MarginWidth(value: number) { this.SetMarginWidth(value as never); }
  /** Has an effect only on Windows. */
  get TextColour(): rt.Colour { return this.GetTextColour(); }
  set TextColour(value: rt.ColourLike | rt.NumberArray) { this.SetTextColour(value as never); }
}
rt.define(MenuItem, 'MenuItem', () => ({ headless: true, constructors: ['void parentMenu=Menu? id=int text=string helpString=string kind=int subMenu=Menu?'], virtuals: [] }));
export interface MenuItem {
  GetLabelText(text: string): string;
  GetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): string;
}

/** A list of commands, for a menu bar or a pop-up.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu.html */
export class Menu extends EvtHandler {
  declare private readonly $Menu: never;
  constructor();
  constructor(style: number);
  constructor(title: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ style: number }, ['style']> | rt.KeywordsByCount<{ title: string; style?: number }, ['title', 'style']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Menu.
  Append(id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  Append(id: number, item: string, subMenu: wx.Menu, helpString?: string): wx.MenuItem;
  Append(menuItem: wx.MenuItem): wx.MenuItem;
  Append(...args: rt.Keywords<{ id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  Append(...args: rt.Keywords<{ id: number; item: string; subMenu: wx.Menu; helpString?: string }, ['id', 'item', 'subMenu', 'helpString']>): wx.MenuItem;
  Append(...args: rt.Keywords<{ menuItem: wx.MenuItem }, ['menuItem']>): wx.MenuItem;
  Append<A extends unknown[]>(...args: rt.Explained<A, { menuItem: wx.MenuItem }, ['menuItem'], 'id' | 'item' | 'helpString' | 'kind' | 'subMenu' | 'menuItem'>): wx.MenuItem;
  Append(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Menu.Append', ['MenuItem id:int item=string helpString=string kind=int', 'MenuItem id:int item:string subMenu:Menu helpString=string', 'MenuItem menuItem:MenuItem'])(this, a); }
  AppendCheckItem(id: number, item: string, help?: string): wx.MenuItem;
  AppendCheckItem(...args: rt.Keywords<{ id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendCheckItem(...none: never): wx.MenuItem;
  AppendCheckItem(...none: never): wx.MenuItem;
  AppendCheckItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendCheckItem(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Menu.AppendCheckItem', ['MenuItem id:int item:string help=string'])(this, a); }
  AppendRadioItem(id: number, item: string, help?: string): wx.MenuItem;
  AppendRadioItem(...args: rt.Keywords<{ id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendRadioItem(...none: never): wx.MenuItem;
  AppendRadioItem(...none: never): wx.MenuItem;
  AppendRadioItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; help?: string }, ['id', 'item', 'help']>): wx.MenuItem;
  AppendRadioItem(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Menu.AppendRadioItem', ['MenuItem id:int item:string help=string'])(this, a); }
  AppendSeparator(): wx.MenuItem;
  AppendSeparator(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Menu.AppendSeparator', ['MenuItem'])(this, a); }
  AppendSubMenu(submenu: wx.Menu, text: string, help?: string): wx.MenuItem;
  AppendSubMenu(...args: rt.Keywords<{ submenu: wx.Menu; text: string; help?: string }, ['submenu', 'text', 'help']>): wx.MenuItem;
  AppendSubMenu(...none: never): wx.MenuItem;
  AppendSubMenu(...none: never): wx.MenuItem;
  AppendSubMenu<A extends unknown[]>(...args: rt.Explained<A, { submenu: wx.Menu; text: string; help?: string }, ['submenu', 'text', 'help']>): wx.MenuItem;
  AppendSubMenu(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Menu.AppendSubMenu', ['MenuItem submenu:Menu text:string help=string'])(this, a); }
  Break(): void;
  Break(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Menu.Break', ['void'])(this, a); }
  Check(id: number, check: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Menu.Check', ['void id:int check:bool'])(this, a); }
  Enable(id: number, enable: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  Enable(...none: never): void;
  Enable(...none: never): void;
  Enable<A extends unknown[]>(...args: rt.Explained<A, { id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  Enable(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Menu.Enable', ['void id:int enable:bool'])(this, a); }
  FindChildItem(id: number): [wx.MenuItem | null, number];
  FindChildItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, number];
  FindChildItem(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Menu.FindChildItem', ['[MenuItem?,ulong] id:int'])(this, a); }
  FindItem(itemString: string): number;
  FindItem(id: number): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...args: rt.Keywords<{ itemString: string }, ['itemString']>): number;
  FindItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...none: never): [wx.MenuItem | null, wx.Menu | null];
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { id: number }, ['id'], 'itemString' | 'id'>): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Menu.FindItem', ['int itemString:string', '[MenuItem?,Menu?] id:int'])(this, a); }
  FindItemByPosition(position: number): wx.MenuItem | null;
  FindItemByPosition(...args: rt.Keywords<{ position: number }, ['position']>): wx.MenuItem | null;
  FindItemByPosition(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Menu.FindItemByPosition', ['MenuItem? position:ulong'])(this, a); }
  GetHelpString(id: number): string;
  GetHelpString(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetHelpString(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Menu.GetHelpString', ['string id:int'])(this, a); }
  GetLabel(id: number): string;
  GetLabel(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetLabel(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Menu.GetLabel', ['string id:int'])(this, a); }
  GetLabelText(id: number): string;
  GetLabelText(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetLabelText(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Menu.GetLabelText', ['string id:int'])(this, a); }
  GetMenuItemCount(): number;
  GetMenuItemCount(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Menu.GetMenuItemCount', ['ulong'])(this, a); }
  GetTitle(): string;
  GetTitle(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Menu.GetTitle', ['string'])(this, a); }
  Insert(pos: number, menuItem: wx.MenuItem): wx.MenuItem;
  Insert(pos: number, id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  Insert(pos: number, id: number, text: string, submenu: wx.Menu, help?: string): wx.MenuItem;
  Insert(...args: rt.Keywords<{ pos: number; menuItem: wx.MenuItem }, ['pos', 'menuItem']>): wx.MenuItem;
  Insert(...args: rt.Keywords<{ pos: number; id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['pos', 'id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  Insert(...args: rt.Keywords<{ pos: number; id: number; text: string; submenu: wx.Menu; help?: string }, ['pos', 'id', 'text', 'submenu', 'help']>): wx.MenuItem;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; text: string; submenu: wx.Menu; help?: string }, ['pos', 'id', 'text', 'submenu', 'help'], 'pos' | 'menuItem' | 'id' | 'item' | 'helpString' | 'kind' | 'text' | 'submenu' | 'help'>): wx.MenuItem;
  Insert(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Menu.Insert', ['MenuItem pos:ulong menuItem:MenuItem', 'MenuItem pos:ulong id:int item=string helpString=string kind=int', 'MenuItem pos:ulong id:int text:string submenu:Menu help=string'])(this, a); }
  InsertCheckItem(pos: number, id: number, item: string, helpString?: string): wx.MenuItem;
  InsertCheckItem(...args: rt.Keywords<{ pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertCheckItem(...none: never): wx.MenuItem;
  InsertCheckItem(...none: never): wx.MenuItem;
  InsertCheckItem<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertCheckItem(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Menu.InsertCheckItem', ['MenuItem pos:ulong id:int item:string helpString=string'])(this, a); }
  InsertRadioItem(pos: number, id: number, item: string, helpString?: string): wx.MenuItem;
  InsertRadioItem(...args: rt.Keywords<{ pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertRadioItem(...none: never): wx.MenuItem;
  InsertRadioItem(...none: never): wx.MenuItem;
  InsertRadioItem<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; item: string; helpString?: string }, ['pos', 'id', 'item', 'helpString']>): wx.MenuItem;
  InsertRadioItem(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Menu.InsertRadioItem', ['MenuItem pos:ulong id:int item:string helpString=string'])(this, a); }
  InsertSeparator(pos: number): wx.MenuItem;
  InsertSeparator(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.MenuItem;
  InsertSeparator(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Menu.InsertSeparator', ['MenuItem pos:ulong'])(this, a); }
  IsChecked(id: number): boolean;
  IsChecked(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsChecked(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Menu.IsChecked', ['bool id:int'])(this, a); }
  IsEnabled(id: number): boolean;
  IsEnabled(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsEnabled(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Menu.IsEnabled', ['bool id:int'])(this, a); }
  Prepend(id: number, item?: string, helpString?: string, kind?: wx.ItemKind): wx.MenuItem;
  Prepend(menuItem: wx.MenuItem): wx.MenuItem;
  Prepend(id: number, text: string, subMenu: wx.Menu, help?: string): wx.MenuItem;
  Prepend(...args: rt.Keywords<{ id: number; item?: string; helpString?: string; kind?: wx.ItemKind }, ['id', 'item', 'helpString', 'kind']>): wx.MenuItem;
  Prepend(...args: rt.Keywords<{ menuItem: wx.MenuItem }, ['menuItem']>): wx.MenuItem;
  Prepend(...args: rt.Keywords<{ id: number; text: string; subMenu: wx.Menu; help?: string }, ['id', 'text', 'subMenu', 'help']>): wx.MenuItem;
  Prepend<A extends unknown[]>(...args: rt.Explained<A, { id: number; text: string; subMenu: wx.Menu; help?: string }, ['id', 'text', 'subMenu', 'help'], 'id' | 'item' | 'helpString' | 'kind' | 'menuItem' | 'text' | 'subMenu' | 'help'>): wx.MenuItem;
  Prepend(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Menu.Prepend', ['MenuItem id:int item=string helpString=string kind=int', 'MenuItem menuItem:MenuItem', 'MenuItem id:int text:string subMenu:Menu help=string'])(this, a); }
  PrependCheckItem(id: number, item: string, helpString?: string): wx.MenuItem;
  PrependCheckItem(...args: rt.Keywords<{ id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependCheckItem(...none: never): wx.MenuItem;
  PrependCheckItem(...none: never): wx.MenuItem;
  PrependCheckItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependCheckItem(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Menu.PrependCheckItem', ['MenuItem id:int item:string helpString=string'])(this, a); }
  PrependRadioItem(id: number, item: string, helpString?: string): wx.MenuItem;
  PrependRadioItem(...args: rt.Keywords<{ id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependRadioItem(...none: never): wx.MenuItem;
  PrependRadioItem(...none: never): wx.MenuItem;
  PrependRadioItem<A extends unknown[]>(...args: rt.Explained<A, { id: number; item: string; helpString?: string }, ['id', 'item', 'helpString']>): wx.MenuItem;
  PrependRadioItem(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Menu.PrependRadioItem', ['MenuItem id:int item:string helpString=string'])(this, a); }
  PrependSeparator(): wx.MenuItem;
  PrependSeparator(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Menu.PrependSeparator', ['MenuItem'])(this, a); }
  Remove(id: number): wx.MenuItem | null;
  Remove(item: wx.MenuItem): wx.MenuItem | null;
  Remove(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  Remove(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): wx.MenuItem | null;
  Remove(...none: never): wx.MenuItem | null;
  Remove<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): wx.MenuItem | null;
  Remove(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Menu.Remove', ['MenuItem? id:int', 'MenuItem? item:MenuItem'])(this, a); }
  SetHelpString(id: number, helpString: string): void;
  SetHelpString(...args: rt.Keywords<{ id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...none: never): void;
  SetHelpString(...none: never): void;
  SetHelpString<A extends unknown[]>(...args: rt.Explained<A, { id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Menu.SetHelpString', ['void id:int helpString:string'])(this, a); }
  SetLabel(id: number, label: string): void;
  SetLabel(...args: rt.Keywords<{ id: number; label: string }, ['id', 'label']>): void;
  SetLabel(...none: never): void;
  SetLabel(...none: never): void;
  SetLabel<A extends unknown[]>(...args: rt.Explained<A, { id: number; label: string }, ['id', 'label']>): void;
  SetLabel(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Menu.SetLabel', ['void id:int label:string'])(this, a); }
  SetTitle(title: string): void;
  SetTitle(...args: rt.Keywords<{ title: string }, ['title']>): void;
  SetTitle(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Menu.SetTitle', ['void title:string'])(this, a); }
  UpdateUI(source?: wx.EvtHandler | null): void;
  UpdateUI(...args: rt.Keywords<{ source?: wx.EvtHandler | null }, ['source']>): void;
  UpdateUI(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Menu.UpdateUI', ['void source=EvtHandler?'])(this, a); }
  GetInvokingWindow(): wx.Window | null;
  GetInvokingWindow(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Menu.GetInvokingWindow', ['Window?'])(this, a); }
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Menu.GetWindow', ['Window?'])(this, a); }
  GetStyle(): number;
  GetStyle(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Menu.GetStyle', ['long'])(this, a); }
  GetParent(): wx.Menu | null;
  GetParent(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Menu.GetParent', ['Menu?'])(this, a); }
  IsAttached(): boolean;
  IsAttached(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Menu.IsAttached', ['bool'])(this, a); }
  GetMenuItems(): (wx.MenuItem)[];
  GetMenuItems(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Menu.GetMenuItems', ['MenuItem*'])(this, a); }
  Delete(id: number): boolean;
  Delete(item: wx.MenuItem): boolean;
  Delete(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  Delete(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): boolean;
  Delete(...none: never): boolean;
  Delete<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): boolean;
  Delete(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Menu.Delete', ['bool id:int', 'bool item:MenuItem'])(this, a); }
  DestroyItem(id: number): boolean;
  DestroyItem(item: wx.MenuItem): boolean;
  DestroyItem(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  DestroyItem(...args: rt.Keywords<{ item: wx.MenuItem }, ['item']>): boolean;
  DestroyItem(...none: never): boolean;
  DestroyItem<A extends unknown[]>(...args: rt.Explained<A, { item: wx.MenuItem }, ['item'], 'id' | 'item'>): boolean;
  DestroyItem(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Menu.DestroyItem', ['bool id:int', 'bool item:MenuItem'])(this, a); }
  FindItemById(id: number): wx.MenuItem | null;
  FindItemById(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  FindItemById(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Menu.FindItemById', ['MenuItem? id:int'])(this, a); }
  get InvokingWindow(): wx.Window | null { return this.GetInvokingWindow(); }
  get MenuItemCount(): number { return this.GetMenuItemCount(); }
  get MenuItems(): (wx.MenuItem)[] { return this.GetMenuItems(); }
  get Parent(): wx.Menu | null { return this.GetParent(); }
  get Style(): number { return this.GetStyle(); }
  get Title(): string { return this.GetTitle(); }
  set Title(value: string) { this.SetTitle(value as never); }
  get Window(): wx.Window | null { return this.GetWindow(); }
}
rt.define(Menu, 'Menu', () => ({ constructors: ['void', 'void style:long', 'void title:string style=long'], virtuals: [] }));

/** The row of menus at the top of a frame.
 * @see https://docs.wxwidgets.org/3.2/classwx_menu_bar.html */
export class MenuBar extends Window {
  declare private readonly $MenuBar: never;
  constructor(style?: number);
  constructor(...args: rt.Keywords<{ style?: number }, ['style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  /** Has an effect only on macOS. */
  static MacGetCommonMenuBar(): wx.MenuBar | null;
  static MacGetCommonMenuBar(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'MenuBar.MacGetCommonMenuBar', ['MenuBar?'], { static: true })(this, a); }
  /** Has an effect only on macOS. */
  static MacSetCommonMenuBar(menubar: wx.MenuBar | null): void;
  /** Has an effect only on macOS. */
  static MacSetCommonMenuBar(...args: rt.Keywords<{ menubar: wx.MenuBar | null }, ['menubar']>): void;
  static MacSetCommonMenuBar(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'MenuBar.MacSetCommonMenuBar', ['void menubar:MenuBar?'], { static: true })(this, a); }
  // The bundle defers the rest of MenuBar.
  Append(menu: wx.Menu, title: string): boolean;
  Append(...args: rt.Keywords<{ menu: wx.Menu; title: string }, ['menu', 'title']>): boolean;
  Append(...none: never): boolean;
  Append(...none: never): boolean;
  Append<A extends unknown[]>(...args: rt.Explained<A, { menu: wx.Menu; title: string }, ['menu', 'title']>): boolean;
  Append(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'MenuBar.Append', ['bool menu:Menu title:string'])(this, a); }
  Check(id: number, check: boolean | 0 | 1): void;
  Check(...args: rt.Keywords<{ id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...none: never): void;
  Check(...none: never): void;
  Check<A extends unknown[]>(...args: rt.Explained<A, { id: number; check: boolean | 0 | 1 }, ['id', 'check']>): void;
  Check(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'MenuBar.Check', ['void id:int check:bool'])(this, a); }
  Enable(id: number, enable: boolean | 0 | 1): void;
  Enable(enable?: boolean | 0 | 1): boolean;
  Enable(...args: rt.Keywords<{ id: number; enable: boolean | 0 | 1 }, ['id', 'enable']>): void;
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  Enable(...none: never): boolean;
  Enable<A extends unknown[]>(...args: rt.Explained<A, { enable?: boolean | 0 | 1 }, ['enable'], 'id' | 'enable'>): boolean;
  Enable(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'MenuBar.Enable', ['void id:int enable:bool', 'Window.Enable#0@bool enable=bool'], { early: true })(this, a); }
  IsEnabledTop(pos: number): boolean;
  IsEnabledTop(...args: rt.Keywords<{ pos: number }, ['pos']>): boolean;
  IsEnabledTop(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'MenuBar.IsEnabledTop', ['bool pos:ulong'])(this, a); }
  EnableTop(pos: number, enable: boolean | 0 | 1): void;
  EnableTop(...args: rt.Keywords<{ pos: number; enable: boolean | 0 | 1 }, ['pos', 'enable']>): void;
  EnableTop(...none: never): void;
  EnableTop(...none: never): void;
  EnableTop<A extends unknown[]>(...args: rt.Explained<A, { pos: number; enable: boolean | 0 | 1 }, ['pos', 'enable']>): void;
  EnableTop(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'MenuBar.EnableTop', ['void pos:ulong enable:bool'])(this, a); }
  FindMenu(title: string): number;
  FindMenu(...args: rt.Keywords<{ title: string }, ['title']>): number;
  FindMenu(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'MenuBar.FindMenu', ['int title:string'])(this, a); }
  FindMenuItem(menuString: string, itemString: string): number;
  FindMenuItem(...args: rt.Keywords<{ menuString: string; itemString: string }, ['menuString', 'itemString']>): number;
  FindMenuItem(...none: never): number;
  FindMenuItem(...none: never): number;
  FindMenuItem<A extends unknown[]>(...args: rt.Explained<A, { menuString: string; itemString: string }, ['menuString', 'itemString']>): number;
  FindMenuItem(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'MenuBar.FindMenuItem', ['int menuString:string itemString:string'])(this, a); }
  GetHelpString(id: number): string;
  GetHelpString(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetHelpString(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'MenuBar.GetHelpString', ['string id:int'])(this, a); }
  GetLabel(id: number): string;
  GetLabel(): string;
  GetLabel(...args: rt.Keywords<{ id: number }, ['id']>): string;
  GetLabel(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'MenuBar.GetLabel', ['string id:int', 'Window.GetLabel#0@string'])(this, a); }
  GetMenu(menuIndex: number): wx.Menu | null;
  GetMenu(...args: rt.Keywords<{ menuIndex: number }, ['menuIndex']>): wx.Menu | null;
  GetMenu(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'MenuBar.GetMenu', ['Menu? menuIndex:ulong'])(this, a); }
  GetMenuCount(): number;
  GetMenuCount(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'MenuBar.GetMenuCount', ['ulong'])(this, a); }
  GetMenuLabel(pos: number): string;
  GetMenuLabel(...args: rt.Keywords<{ pos: number }, ['pos']>): string;
  GetMenuLabel(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'MenuBar.GetMenuLabel', ['string pos:ulong'])(this, a); }
  GetMenuLabelText(pos: number): string;
  GetMenuLabelText(...args: rt.Keywords<{ pos: number }, ['pos']>): string;
  GetMenuLabelText(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'MenuBar.GetMenuLabelText', ['string pos:ulong'])(this, a); }
  Insert(pos: number, menu: wx.Menu, title: string): boolean;
  Insert(...args: rt.Keywords<{ pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): boolean;
  Insert(...none: never): boolean;
  Insert(...none: never): boolean;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): boolean;
  Insert(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'MenuBar.Insert', ['bool pos:ulong menu:Menu title:string'])(this, a); }
  IsChecked(id: number): boolean;
  IsChecked(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsChecked(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'MenuBar.IsChecked', ['bool id:int'])(this, a); }
  IsEnabled(id: number): boolean;
  IsEnabled(): boolean;
  IsEnabled(...args: rt.Keywords<{ id: number }, ['id']>): boolean;
  IsEnabled(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'MenuBar.IsEnabled', ['bool id:int', 'Window.IsEnabled#0@bool'])(this, a); }
  Remove(pos: number): wx.Menu;
  Remove(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.Menu;
  Remove(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'MenuBar.Remove', ['Menu pos:ulong'])(this, a); }
  Replace(pos: number, menu: wx.Menu, title: string): wx.Menu;
  Replace(...args: rt.Keywords<{ pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): wx.Menu;
  Replace(...none: never): wx.Menu;
  Replace(...none: never): wx.Menu;
  Replace<A extends unknown[]>(...args: rt.Explained<A, { pos: number; menu: wx.Menu; title: string }, ['pos', 'menu', 'title']>): wx.Menu;
  Replace(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'MenuBar.Replace', ['Menu pos:ulong menu:Menu title:string'])(this, a); }
  SetHelpString(id: number, helpString: string): void;
  SetHelpString(...args: rt.Keywords<{ id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...none: never): void;
  SetHelpString(...none: never): void;
  SetHelpString<A extends unknown[]>(...args: rt.Explained<A, { id: number; helpString: string }, ['id', 'helpString']>): void;
  SetHelpString(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'MenuBar.SetHelpString', ['void id:int helpString:string'])(this, a); }
  SetLabel(id: number, label: string): void;
  SetLabel(label: string): void;
  SetLabel(...args: rt.Keywords<{ id: number; label: string }, ['id', 'label']>): void;
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  SetLabel(...none: never): void;
  SetLabel<A extends unknown[]>(...args: rt.Explained<A, { label: string }, ['label'], 'id' | 'label'>): void;
  SetLabel(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'MenuBar.SetLabel', ['void id:int label:string', 'Window.SetLabel#0@void label:string'])(this, a); }
  SetMenuLabel(pos: number, label: string): void;
  SetMenuLabel(...args: rt.Keywords<{ pos: number; label: string }, ['pos', 'label']>): void;
  SetMenuLabel(...none: never): void;
  SetMenuLabel(...none: never): void;
  SetMenuLabel<A extends unknown[]>(...args: rt.Explained<A, { pos: number; label: string }, ['pos', 'label']>): void;
  SetMenuLabel(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'MenuBar.SetMenuLabel', ['void pos:ulong label:string'])(this, a); }
  GetFrame(): wx.Frame | null;
  GetFrame(...a: unknown[]): unknown { return m[101] ? m[101](this, a) : rt.link(m, 101, 'MenuBar.GetFrame', ['Frame?'])(this, a); }
  IsAttached(): boolean;
  IsAttached(...a: unknown[]): unknown { return m[102] ? m[102](this, a) : rt.link(m, 102, 'MenuBar.IsAttached', ['bool'])(this, a); }
  GetMenus(): ([wx.Menu, string])[];
  GetMenus(...a: unknown[]): unknown { return m[103] ? m[103](this, a) : rt.link(m, 103, 'MenuBar.GetMenus', ['[Menu,string]*'])(this, a); }
  SetMenus(items: readonly (readonly [wx.Menu, string])[]): void;
  SetMenus(...args: rt.Keywords<{ items: readonly (readonly [wx.Menu, string])[] }, ['items']>): void;
  SetMenus(...a: unknown[]): unknown { return m[104] ? m[104](this, a) : rt.link(m, 104, 'MenuBar.SetMenus', ['void items:[Menu,string]*'])(this, a); }
  FindItem(id: number): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...args: rt.Keywords<{ id: number }, ['id']>): [wx.MenuItem | null, wx.Menu | null];
  FindItem(...a: unknown[]): unknown { return m[105] ? m[105](this, a) : rt.link(m, 105, 'MenuBar.FindItem', ['[MenuItem?,Menu?] id:int'])(this, a); }
  FindItemById(id: number): wx.MenuItem | null;
  FindItemById(...args: rt.Keywords<{ id: number }, ['id']>): wx.MenuItem | null;
  FindItemById(...a: unknown[]): unknown { return m[106] ? m[106](this, a) : rt.link(m, 106, 'MenuBar.FindItemById', ['MenuItem? id:int'])(this, a); }
  /** Has an effect only on macOS. */
  OSXGetAppleMenu(): wx.Menu | null;
  OSXGetAppleMenu(...a: unknown[]): unknown { return m[107] ? m[107](this, a) : rt.link(m, 107, 'MenuBar.OSXGetAppleMenu', ['Menu?'])(this, a); }
  get Menus(): ([wx.Menu, string])[] { return this.GetMenus(); }
  set Menus(value: readonly (readonly [wx.Menu, string])[]) { this.SetMenus(value as never); }
}
rt.define(MenuBar, 'MenuBar', () => ({ constructors: ['void style=long'], virtuals: [] }));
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
export class MenuEvent extends Event {
  declare private readonly $MenuEvent: never;
  constructor(type?: number, id?: number, menu?: wx.Menu | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; id?: number; menu?: wx.Menu | null }, ['type', 'id', 'menu']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MenuEvent.
  GetMenu(): wx.Menu | null;
  GetMenu(...a: unknown[]): unknown { return m[108] ? m[108](this, a) : rt.link(m, 108, 'MenuEvent.GetMenu', ['Menu?'], { headless: true })(this, a); }
  GetMenuId(): number;
  GetMenuId(...a: unknown[]): unknown { return m[109] ? m[109](this, a) : rt.link(m, 109, 'MenuEvent.GetMenuId', ['int'], { headless: true })(this, a); }
  IsPopup(): boolean;
  IsPopup(...a: unknown[]): unknown { return m[110] ? m[110](this, a) : rt.link(m, 110, 'MenuEvent.IsPopup', ['bool'], { headless: true })(this, a); }
  get Menu(): wx.Menu | null { return this.GetMenu(); }
  get MenuId(): number { return this.GetMenuId(); }
}
rt.define(MenuEvent, 'MenuEvent', () => ({ headless: true, constructors: ['void type=int id=int menu=Menu?'], virtuals: [] }));

