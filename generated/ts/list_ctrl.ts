// Generated from swig/interfaces/core/list_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(101);
const { numbers: n, strings: s } = rt.constants('list_ctrl');

export const ListCtrlNameStr: string = s[0]!;

/** Shows items as icons, as a list, or as rows with columns. A virtual one asks its overrides for them.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_ctrl.html */
export class ListCtrl extends Control {
  declare private readonly $ListCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ListCtrl.
  AppendColumn(heading: string, format?: wx.ListColumnFormat, width?: number): number;
  AppendColumn(...args: rt.Keywords<{ heading: string; format?: wx.ListColumnFormat; width?: number }, ['heading', 'format', 'width']>): number;
  AppendColumn(...none: never): number;
  AppendColumn(...none: never): number;
  AppendColumn<A extends unknown[]>(...args: rt.Explained<A, { heading: string; format?: wx.ListColumnFormat; width?: number }, ['heading', 'format', 'width']>): number;
  AppendColumn(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ListCtrl.AppendColumn', ['long heading:string format=int width=int'])(this, a); }
  ClearAll(): void;
  ClearAll(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ListCtrl.ClearAll', ['void'])(this, a); }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ListCtrl.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  DeleteAllColumns(): boolean;
  DeleteAllColumns(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ListCtrl.DeleteAllColumns', ['bool'])(this, a); }
  DeleteAllItems(): boolean;
  DeleteAllItems(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ListCtrl.DeleteAllItems', ['bool'])(this, a); }
  DeleteColumn(col: number): boolean;
  DeleteColumn(...args: rt.Keywords<{ col: number }, ['col']>): boolean;
  DeleteColumn(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ListCtrl.DeleteColumn', ['bool col:int'])(this, a); }
  DeleteItem(item: number): boolean;
  DeleteItem(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  DeleteItem(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ListCtrl.DeleteItem', ['bool item:long'])(this, a); }
  EnableAlternateRowColours(enable?: boolean | 0 | 1): void;
  EnableAlternateRowColours(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  EnableAlternateRowColours(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ListCtrl.EnableAlternateRowColours', ['void enable=bool'])(this, a); }
  EnableBellOnNoMatch(on?: boolean | 0 | 1): void;
  EnableBellOnNoMatch(...args: rt.Keywords<{ on?: boolean | 0 | 1 }, ['on']>): void;
  EnableBellOnNoMatch(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ListCtrl.EnableBellOnNoMatch', ['void on=bool'])(this, a); }
  EnsureVisible(item: number): boolean;
  EnsureVisible(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  EnsureVisible(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ListCtrl.EnsureVisible', ['bool item:long'])(this, a); }
  FindItem(start: number, str: string, partial?: boolean | 0 | 1): number;
  FindItem(start: number, data: number): number;
  FindItem(start: number, pt: rt.PointLike | rt.NumberArray, direction: number): number;
  FindItem(...args: rt.Keywords<{ start: number; str: string; partial?: boolean | 0 | 1 }, ['start', 'str', 'partial']>): number;
  FindItem(...args: rt.Keywords<{ start: number; data: number }, ['start', 'data']>): number;
  FindItem(...args: rt.Keywords<{ start: number; pt: rt.PointLike | rt.NumberArray; direction: number }, ['start', 'pt', 'direction']>): number;
  FindItem<A extends unknown[]>(...args: rt.Explained<A, { start: number; pt: rt.PointLike | rt.NumberArray; direction: number }, ['start', 'pt', 'direction'], 'start' | 'str' | 'partial' | 'data' | 'pt' | 'direction'>): number;
  FindItem(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ListCtrl.FindItem', ['long start:long str:anyString partial=bool', 'long start:long data:ulong', 'long start:long pt:Point direction:int'])(this, a); }
  GetColumnCount(): number;
  GetColumnCount(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ListCtrl.GetColumnCount', ['int'])(this, a); }
  GetColumnWidth(col: number): number;
  GetColumnWidth(...args: rt.Keywords<{ col: number }, ['col']>): number;
  GetColumnWidth(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ListCtrl.GetColumnWidth', ['int col:int'])(this, a); }
  GetCountPerPage(): number;
  GetCountPerPage(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ListCtrl.GetCountPerPage', ['int'])(this, a); }
  GetEditControl(): wx.TextCtrl | null;
  GetEditControl(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ListCtrl.GetEditControl', ['TextCtrl?'])(this, a); }
  GetImageList(which: number): wx.ImageList | null;
  GetImageList(...args: rt.Keywords<{ which: number }, ['which']>): wx.ImageList | null;
  GetImageList(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ListCtrl.GetImageList', ['ImageList? which:int'])(this, a); }
  GetItemBackgroundColour(item: number): rt.Colour;
  GetItemBackgroundColour(...args: rt.Keywords<{ item: number }, ['item']>): rt.Colour;
  GetItemBackgroundColour(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ListCtrl.GetItemBackgroundColour', ['Colour item:long'])(this, a); }
  GetItemCount(): number;
  GetItemCount(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ListCtrl.GetItemCount', ['int'])(this, a); }
  GetItemData(item: number): number;
  GetItemData(...args: rt.Keywords<{ item: number }, ['item']>): number;
  GetItemData(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ListCtrl.GetItemData', ['ulong item:long'])(this, a); }
  GetItemFont(item: number): wx.Font;
  GetItemFont(...args: rt.Keywords<{ item: number }, ['item']>): wx.Font;
  GetItemFont(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ListCtrl.GetItemFont', ['Font item:long'])(this, a); }
  GetItemSpacing(): rt.Size;
  GetItemSpacing(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ListCtrl.GetItemSpacing', ['Size'])(this, a); }
  GetItemState(item: number, stateMask: number): number;
  GetItemState(...args: rt.Keywords<{ item: number; stateMask: number }, ['item', 'stateMask']>): number;
  GetItemState(...none: never): number;
  GetItemState(...none: never): number;
  GetItemState<A extends unknown[]>(...args: rt.Explained<A, { item: number; stateMask: number }, ['item', 'stateMask']>): number;
  GetItemState(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ListCtrl.GetItemState', ['int item:long stateMask:long'])(this, a); }
  GetItemText(item: number, col?: number): string;
  GetItemText(...args: rt.Keywords<{ item: number; col?: number }, ['item', 'col']>): string;
  GetItemText(...none: never): string;
  GetItemText(...none: never): string;
  GetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: number; col?: number }, ['item', 'col']>): string;
  GetItemText(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ListCtrl.GetItemText', ['string item:long col=int'])(this, a); }
  GetItemTextColour(item: number): rt.Colour;
  GetItemTextColour(...args: rt.Keywords<{ item: number }, ['item']>): rt.Colour;
  GetItemTextColour(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ListCtrl.GetItemTextColour', ['Colour item:long'])(this, a); }
  GetNextItem(item: number, geometry?: number, state?: number): number;
  GetNextItem(...args: rt.Keywords<{ item: number; geometry?: number; state?: number }, ['item', 'geometry', 'state']>): number;
  GetNextItem(...none: never): number;
  GetNextItem(...none: never): number;
  GetNextItem<A extends unknown[]>(...args: rt.Explained<A, { item: number; geometry?: number; state?: number }, ['item', 'geometry', 'state']>): number;
  GetNextItem(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ListCtrl.GetNextItem', ['long item:long geometry=int state=int'])(this, a); }
  GetSelectedItemCount(): number;
  GetSelectedItemCount(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ListCtrl.GetSelectedItemCount', ['int'])(this, a); }
  GetTextColour(): rt.Colour;
  GetTextColour(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ListCtrl.GetTextColour', ['Colour'])(this, a); }
  GetTopItem(): number;
  GetTopItem(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ListCtrl.GetTopItem', ['long'])(this, a); }
  GetViewRect(): rt.Rect;
  GetViewRect(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ListCtrl.GetViewRect', ['Rect'])(this, a); }
  SetAlternateRowColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetAlternateRowColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetAlternateRowColour(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ListCtrl.SetAlternateRowColour', ['void colour:Colour'])(this, a); }
  GetAlternateRowColour(): rt.Colour;
  GetAlternateRowColour(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ListCtrl.GetAlternateRowColour', ['Colour'])(this, a); }
  InReportView(): boolean;
  InReportView(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ListCtrl.InReportView', ['bool'])(this, a); }
  InsertColumn(col: number, info: wx.ListItem): number;
  InsertColumn(col: number, heading: string, format?: number, width?: number): number;
  InsertColumn(...args: rt.Keywords<{ col: number; info: wx.ListItem }, ['col', 'info']>): number;
  InsertColumn(...args: rt.Keywords<{ col: number; heading: string; format?: number; width?: number }, ['col', 'heading', 'format', 'width']>): number;
  InsertColumn(...none: never): number;
  InsertColumn<A extends unknown[]>(...args: rt.Explained<A, { col: number; heading: string; format?: number; width?: number }, ['col', 'heading', 'format', 'width'], 'col' | 'info' | 'heading' | 'format' | 'width'>): number;
  InsertColumn(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ListCtrl.InsertColumn', ['long col:long info:ListItem', 'long col:long heading:string format=int width=int'])(this, a); }
  InsertItem(info: wx.ListItem): number;
  InsertItem(index: number, label: string): number;
  InsertItem(index: number, imageIndex: number): number;
  InsertItem(index: number, label: string, imageIndex: number): number;
  InsertItem(...args: rt.Keywords<{ info: wx.ListItem }, ['info']>): number;
  InsertItem(...args: rt.Keywords<{ index: number; label: string }, ['index', 'label']>): number;
  InsertItem(...args: rt.Keywords<{ index: number; imageIndex: number }, ['index', 'imageIndex']>): number;
  InsertItem(...args: rt.Keywords<{ index: number; label: string; imageIndex: number }, ['index', 'label', 'imageIndex']>): number;
  InsertItem<A extends unknown[]>(...args: rt.Explained<A, { index: number; label: string; imageIndex: number }, ['index', 'label', 'imageIndex'], 'info' | 'index' | 'label' | 'imageIndex'>): number;
  InsertItem(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ListCtrl.InsertItem', ['long info:ListItem', 'long index:long label:anyString', 'long index:long imageIndex:int', 'long index:long label:anyString imageIndex:int'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ListCtrl.IsEmpty', ['bool'])(this, a); }
  IsVirtual(): boolean;
  IsVirtual(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ListCtrl.IsVirtual', ['bool'])(this, a); }
  RefreshItem(item: number): void;
  RefreshItem(...args: rt.Keywords<{ item: number }, ['item']>): void;
  RefreshItem(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ListCtrl.RefreshItem', ['void item:long'])(this, a); }
  RefreshItems(itemFrom: number, itemTo: number): void;
  RefreshItems(...args: rt.Keywords<{ itemFrom: number; itemTo: number }, ['itemFrom', 'itemTo']>): void;
  RefreshItems(...none: never): void;
  RefreshItems(...none: never): void;
  RefreshItems<A extends unknown[]>(...args: rt.Explained<A, { itemFrom: number; itemTo: number }, ['itemFrom', 'itemTo']>): void;
  RefreshItems(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ListCtrl.RefreshItems', ['void itemFrom:long itemTo:long'])(this, a); }
  ScrollList(dx: number, dy: number): boolean;
  ScrollList(...args: rt.Keywords<{ dx: number; dy: number }, ['dx', 'dy']>): boolean;
  ScrollList(...none: never): boolean;
  ScrollList(...none: never): boolean;
  ScrollList<A extends unknown[]>(...args: rt.Explained<A, { dx: number; dy: number }, ['dx', 'dy']>): boolean;
  ScrollList(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ListCtrl.ScrollList', ['bool dx:int dy:int'])(this, a); }
  SetColumn(col: number, item: wx.ListItem): boolean;
  SetColumn(...args: rt.Keywords<{ col: number; item: wx.ListItem }, ['col', 'item']>): boolean;
  SetColumn(...none: never): boolean;
  SetColumn(...none: never): boolean;
  SetColumn<A extends unknown[]>(...args: rt.Explained<A, { col: number; item: wx.ListItem }, ['col', 'item']>): boolean;
  SetColumn(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ListCtrl.SetColumn', ['bool col:int item:ListItem'])(this, a); }
  SetColumnWidth(col: number, width: number): boolean;
  SetColumnWidth(...args: rt.Keywords<{ col: number; width: number }, ['col', 'width']>): boolean;
  SetColumnWidth(...none: never): boolean;
  SetColumnWidth(...none: never): boolean;
  SetColumnWidth<A extends unknown[]>(...args: rt.Explained<A, { col: number; width: number }, ['col', 'width']>): boolean;
  SetColumnWidth(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ListCtrl.SetColumnWidth', ['bool col:int width:int'])(this, a); }
  SetItemBackgroundColour(item: number, col: rt.ColourLike | rt.NumberArray): void;
  SetItemBackgroundColour(...args: rt.Keywords<{ item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour(...none: never): void;
  SetItemBackgroundColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemBackgroundColour(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ListCtrl.SetItemBackgroundColour', ['void item:long col:Colour'])(this, a); }
  SetItemColumnImage(item: number, column: number, image: number): boolean;
  SetItemColumnImage(...args: rt.Keywords<{ item: number; column: number; image: number }, ['item', 'column', 'image']>): boolean;
  SetItemColumnImage(...none: never): boolean;
  SetItemColumnImage(...none: never): boolean;
  SetItemColumnImage<A extends unknown[]>(...args: rt.Explained<A, { item: number; column: number; image: number }, ['item', 'column', 'image']>): boolean;
  SetItemColumnImage(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ListCtrl.SetItemColumnImage', ['bool item:long column:long image:int'])(this, a); }
  SetItemCount(count: number): void;
  SetItemCount(...args: rt.Keywords<{ count: number }, ['count']>): void;
  SetItemCount(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ListCtrl.SetItemCount', ['void count:long'])(this, a); }
  SetItemData(item: number, data: number): boolean;
  SetItemData(...args: rt.Keywords<{ item: number; data: number }, ['item', 'data']>): boolean;
  SetItemData(...none: never): boolean;
  SetItemData(...none: never): boolean;
  SetItemData<A extends unknown[]>(...args: rt.Explained<A, { item: number; data: number }, ['item', 'data']>): boolean;
  SetItemData(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ListCtrl.SetItemData', ['bool item:long data:long'])(this, a); }
  SetItemFont(item: number, font: wx.Font): void;
  SetItemFont(...args: rt.Keywords<{ item: number; font: wx.Font }, ['item', 'font']>): void;
  SetItemFont(...none: never): void;
  SetItemFont(...none: never): void;
  SetItemFont<A extends unknown[]>(...args: rt.Explained<A, { item: number; font: wx.Font }, ['item', 'font']>): void;
  SetItemFont(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ListCtrl.SetItemFont', ['void item:long font:Font'])(this, a); }
  SetItemImage(item: number, image: number, selImage?: number): boolean;
  SetItemImage(...args: rt.Keywords<{ item: number; image: number; selImage?: number }, ['item', 'image', 'selImage']>): boolean;
  SetItemImage(...none: never): boolean;
  SetItemImage(...none: never): boolean;
  SetItemImage<A extends unknown[]>(...args: rt.Explained<A, { item: number; image: number; selImage?: number }, ['item', 'image', 'selImage']>): boolean;
  SetItemImage(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ListCtrl.SetItemImage', ['bool item:long image:int selImage=int'])(this, a); }
  SetItemState(item: number, state: number, stateMask: number): boolean;
  SetItemState(...args: rt.Keywords<{ item: number; state: number; stateMask: number }, ['item', 'state', 'stateMask']>): boolean;
  SetItemState(...none: never): boolean;
  SetItemState(...none: never): boolean;
  SetItemState<A extends unknown[]>(...args: rt.Explained<A, { item: number; state: number; stateMask: number }, ['item', 'state', 'stateMask']>): boolean;
  SetItemState(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ListCtrl.SetItemState', ['bool item:long state:long stateMask:long'])(this, a); }
  SetItemText(item: number, text: string): void;
  SetItemText(...args: rt.Keywords<{ item: number; text: string }, ['item', 'text']>): void;
  SetItemText(...none: never): void;
  SetItemText(...none: never): void;
  SetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: number; text: string }, ['item', 'text']>): void;
  SetItemText(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ListCtrl.SetItemText', ['void item:long text:anyString'])(this, a); }
  SetItemTextColour(item: number, col: rt.ColourLike | rt.NumberArray): void;
  SetItemTextColour(...args: rt.Keywords<{ item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour(...none: never): void;
  SetItemTextColour<A extends unknown[]>(...args: rt.Explained<A, { item: number; col: rt.ColourLike | rt.NumberArray }, ['item', 'col']>): void;
  SetItemTextColour(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ListCtrl.SetItemTextColour', ['void item:long col:Colour'])(this, a); }
  SetSingleStyle(style: number, add?: boolean | 0 | 1): void;
  SetSingleStyle(...args: rt.Keywords<{ style: number; add?: boolean | 0 | 1 }, ['style', 'add']>): void;
  SetSingleStyle(...none: never): void;
  SetSingleStyle(...none: never): void;
  SetSingleStyle<A extends unknown[]>(...args: rt.Explained<A, { style: number; add?: boolean | 0 | 1 }, ['style', 'add']>): void;
  SetSingleStyle(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ListCtrl.SetSingleStyle', ['void style:long add=bool'])(this, a); }
  SetTextColour(col: rt.ColourLike | rt.NumberArray): void;
  SetTextColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetTextColour(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ListCtrl.SetTextColour', ['void col:Colour'])(this, a); }
  HasCheckBoxes(): boolean;
  HasCheckBoxes(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ListCtrl.HasCheckBoxes', ['bool'])(this, a); }
  EnableCheckBoxes(enable?: boolean | 0 | 1): boolean;
  EnableCheckBoxes(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableCheckBoxes(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ListCtrl.EnableCheckBoxes', ['bool enable=bool'])(this, a); }
  IsItemChecked(item: number): boolean;
  IsItemChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  IsItemChecked(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ListCtrl.IsItemChecked', ['bool item:long'])(this, a); }
  CheckItem(item: number, check?: boolean | 0 | 1): void;
  CheckItem(...args: rt.Keywords<{ item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  CheckItem(...none: never): void;
  CheckItem(...none: never): void;
  CheckItem<A extends unknown[]>(...args: rt.Explained<A, { item: number; check?: boolean | 0 | 1 }, ['item', 'check']>): void;
  CheckItem(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ListCtrl.CheckItem', ['void item:long check=bool'])(this, a); }
  ExtendRulesAndAlternateColour(extend?: boolean | 0 | 1): void;
  ExtendRulesAndAlternateColour(...args: rt.Keywords<{ extend?: boolean | 0 | 1 }, ['extend']>): void;
  ExtendRulesAndAlternateColour(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ListCtrl.ExtendRulesAndAlternateColour', ['void extend=bool'])(this, a); }
  ShowSortIndicator(col: number, ascending?: boolean | 0 | 1): void;
  ShowSortIndicator(...args: rt.Keywords<{ col: number; ascending?: boolean | 0 | 1 }, ['col', 'ascending']>): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator(...none: never): void;
  ShowSortIndicator<A extends unknown[]>(...args: rt.Explained<A, { col: number; ascending?: boolean | 0 | 1 }, ['col', 'ascending']>): void;
  ShowSortIndicator(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ListCtrl.ShowSortIndicator', ['void col:int ascending=bool'])(this, a); }
  RemoveSortIndicator(): void;
  RemoveSortIndicator(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ListCtrl.RemoveSortIndicator', ['void'])(this, a); }
  GetSortIndicator(): number;
  GetSortIndicator(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ListCtrl.GetSortIndicator', ['int'])(this, a); }
  GetUpdatedAscendingSortIndicator(col: number): boolean;
  GetUpdatedAscendingSortIndicator(...args: rt.Keywords<{ col: number }, ['col']>): boolean;
  GetUpdatedAscendingSortIndicator(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ListCtrl.GetUpdatedAscendingSortIndicator', ['bool col:int'])(this, a); }
  IsAscendingSortIndicator(): boolean;
  IsAscendingSortIndicator(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ListCtrl.IsAscendingSortIndicator', ['bool'])(this, a); }
  OnGetItemAttr(item: number): wx.ItemAttr | null;
  OnGetItemAttr(...args: rt.Keywords<{ item: number }, ['item']>): wx.ItemAttr | null;
  OnGetItemAttr(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ListCtrl.OnGetItemAttr', ['ItemAttr? item:long'], { slot: 31 })(this, a); }
  OnGetItemColumnImage(item: number, column: number): number;
  OnGetItemColumnImage(...args: rt.Keywords<{ item: number; column: number }, ['item', 'column']>): number;
  OnGetItemColumnImage(...none: never): number;
  OnGetItemColumnImage(...none: never): number;
  OnGetItemColumnImage<A extends unknown[]>(...args: rt.Explained<A, { item: number; column: number }, ['item', 'column']>): number;
  OnGetItemColumnImage(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ListCtrl.OnGetItemColumnImage', ['int item:long column:long'], { slot: 32 })(this, a); }
  OnGetItemImage(item: number): number;
  OnGetItemImage(...args: rt.Keywords<{ item: number }, ['item']>): number;
  OnGetItemImage(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ListCtrl.OnGetItemImage', ['int item:long'], { slot: 33 })(this, a); }
  OnGetItemText(item: number, column: number): string;
  OnGetItemText(...args: rt.Keywords<{ item: number; column: number }, ['item', 'column']>): string;
  OnGetItemText(...none: never): string;
  OnGetItemText(...none: never): string;
  OnGetItemText<A extends unknown[]>(...args: rt.Explained<A, { item: number; column: number }, ['item', 'column']>): string;
  OnGetItemText(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ListCtrl.OnGetItemText', ['anyString item:long column:long'], { slot: 34 })(this, a); }
  OnGetItemIsChecked(item: number): boolean;
  OnGetItemIsChecked(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  OnGetItemIsChecked(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ListCtrl.OnGetItemIsChecked', ['bool item:long'], { slot: 35 })(this, a); }
  SetItem(info: wx.ListItem): boolean;
  SetItem(index: number, column: number, label: string, imageId?: number): boolean;
  SetItem(...args: rt.Keywords<{ info: wx.ListItem }, ['info']>): boolean;
  SetItem(...args: rt.Keywords<{ index: number; column: number; label: string; imageId?: number }, ['index', 'column', 'label', 'imageId']>): boolean;
  SetItem(...none: never): boolean;
  SetItem<A extends unknown[]>(...args: rt.Explained<A, { index: number; column: number; label: string; imageId?: number }, ['index', 'column', 'label', 'imageId'], 'info' | 'index' | 'column' | 'label' | 'imageId'>): boolean;
  SetItem(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ListCtrl.SetItem', ['bool info:ListItem', 'bool index:long column:int label:anyString imageId=int'])(this, a); }
  GetItem(itemIdx: number, col?: number): wx.ListItem;
  GetItem(...args: rt.Keywords<{ itemIdx: number; col?: number }, ['itemIdx', 'col']>): wx.ListItem;
  GetItem(...none: never): wx.ListItem;
  GetItem(...none: never): wx.ListItem;
  GetItem<A extends unknown[]>(...args: rt.Explained<A, { itemIdx: number; col?: number }, ['itemIdx', 'col']>): wx.ListItem;
  GetItem(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ListCtrl.GetItem', ['ListItem itemIdx:long col=int'])(this, a); }
  GetColumn(col: number): wx.ListItem;
  GetColumn(...args: rt.Keywords<{ col: number }, ['col']>): wx.ListItem;
  GetColumn(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ListCtrl.GetColumn', ['ListItem col:int'])(this, a); }
  GetItemPosition(item: number): rt.Point;
  GetItemPosition(...args: rt.Keywords<{ item: number }, ['item']>): rt.Point;
  GetItemPosition(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ListCtrl.GetItemPosition', ['Point item:long'])(this, a); }
  GetItemRect(item: number, code?: number): rt.Rect;
  GetItemRect(...args: rt.Keywords<{ item: number; code?: number }, ['item', 'code']>): rt.Rect;
  GetItemRect(...none: never): rt.Rect;
  GetItemRect(...none: never): rt.Rect;
  GetItemRect<A extends unknown[]>(...args: rt.Explained<A, { item: number; code?: number }, ['item', 'code']>): rt.Rect;
  GetItemRect(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ListCtrl.GetItemRect', ['Rect item:long code=int'])(this, a); }
  GetMainWindow(): wx.Window;
  GetMainWindow(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'ListCtrl.GetMainWindow', ['Window'])(this, a); }
  IsVisible(item: number): boolean;
  IsVisible(...args: rt.Keywords<{ item: number }, ['item']>): boolean;
  IsVisible(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'ListCtrl.IsVisible', ['bool item:long'])(this, a); }
  HitTest(point: rt.PointLike | rt.NumberArray): [number, number];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): [number, number];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'point' | 'x' | 'y' | 'pt'>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'ListCtrl.HitTest', ['[long,int] point:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
  HitTestSubItem(point: rt.PointLike | rt.NumberArray): [number, number, number];
  HitTestSubItem(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): [number, number, number];
  HitTestSubItem(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'ListCtrl.HitTestSubItem', ['[long,int,long] point:Point'])(this, a); }
  EditLabel(item: number): wx.TextCtrl | null;
  EditLabel(...args: rt.Keywords<{ item: number }, ['item']>): wx.TextCtrl | null;
  EditLabel(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'ListCtrl.EditLabel', ['TextCtrl? item:long'])(this, a); }
  EndEditLabel(cancel: boolean | 0 | 1): boolean;
  EndEditLabel(...args: rt.Keywords<{ cancel: boolean | 0 | 1 }, ['cancel']>): boolean;
  EndEditLabel(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'ListCtrl.EndEditLabel', ['bool cancel:bool'])(this, a); }
  Select(idx: number, on?: boolean | 0 | 1): void;
  Select(...args: rt.Keywords<{ idx: number; on?: boolean | 0 | 1 }, ['idx', 'on']>): void;
  Select(...none: never): void;
  Select(...none: never): void;
  Select<A extends unknown[]>(...args: rt.Explained<A, { idx: number; on?: boolean | 0 | 1 }, ['idx', 'on']>): void;
  Select(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'ListCtrl.Select', ['void idx:long on=bool'])(this, a); }
  IsSelected(idx: number): boolean;
  IsSelected(...args: rt.Keywords<{ idx: number }, ['idx']>): boolean;
  IsSelected(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'ListCtrl.IsSelected', ['bool idx:long'])(this, a); }
  GetFirstSelected(): number;
  GetFirstSelected(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'ListCtrl.GetFirstSelected', ['long'])(this, a); }
  GetNextSelected(item: number): number;
  GetNextSelected(...args: rt.Keywords<{ item: number }, ['item']>): number;
  GetNextSelected(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'ListCtrl.GetNextSelected', ['long item:long'])(this, a); }
  Focus(idx: number): void;
  Focus(...args: rt.Keywords<{ idx: number }, ['idx']>): void;
  Focus(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'ListCtrl.Focus', ['void idx:long'])(this, a); }
  GetFocusedItem(): number;
  GetFocusedItem(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'ListCtrl.GetFocusedItem', ['long'])(this, a); }
  SetColumnImage(col: number, image: number): void;
  SetColumnImage(...args: rt.Keywords<{ col: number; image: number }, ['col', 'image']>): void;
  SetColumnImage(...none: never): void;
  SetColumnImage(...none: never): void;
  SetColumnImage<A extends unknown[]>(...args: rt.Explained<A, { col: number; image: number }, ['col', 'image']>): void;
  SetColumnImage(...a: unknown[]): unknown { return m[84] ? m[84](this, a) : rt.link(m, 84, 'ListCtrl.SetColumnImage', ['void col:int image:int'])(this, a); }
  ClearColumnImage(col: number): void;
  ClearColumnImage(...args: rt.Keywords<{ col: number }, ['col']>): void;
  ClearColumnImage(...a: unknown[]): unknown { return m[85] ? m[85](this, a) : rt.link(m, 85, 'ListCtrl.ClearColumnImage', ['void col:int'])(this, a); }
  SetImageList(imageList: wx.ImageList | null, which: number): void;
  SetImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  SetImageList(...none: never): void;
  SetImageList(...none: never): void;
  SetImageList<A extends unknown[]>(...args: rt.Explained<A, { imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  SetImageList(...a: unknown[]): unknown { return m[86] ? m[86](this, a) : rt.link(m, 86, 'ListCtrl.SetImageList', ['void imageList:ImageList? which:int'])(this, a); }
  AssignImageList(imageList: wx.ImageList | null, which: number): void;
  AssignImageList(...args: rt.Keywords<{ imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  AssignImageList(...none: never): void;
  AssignImageList(...none: never): void;
  AssignImageList<A extends unknown[]>(...args: rt.Explained<A, { imageList: wx.ImageList | null; which: number }, ['imageList', 'which']>): void;
  AssignImageList(...a: unknown[]): unknown { return m[87] ? m[87](this, a) : rt.link(m, 87, 'ListCtrl.AssignImageList', ['void imageList:ImageList? which:int'])(this, a); }
  SetNormalImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  SetNormalImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  SetNormalImages(...a: unknown[]): unknown { return m[88] ? m[88](this, a) : rt.link(m, 88, 'ListCtrl.SetNormalImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
  SetSmallImages(images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[]): void;
  SetSmallImages(...args: rt.Keywords<{ images: readonly (wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image)[] }, ['images']>): void;
  SetSmallImages(...a: unknown[]): unknown { return m[89] ? m[89](this, a) : rt.link(m, 89, 'ListCtrl.SetSmallImages', ['void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
  /** Has an effect only on Windows. */
  HasColumnOrderSupport(): boolean;
  HasColumnOrderSupport(...a: unknown[]): unknown { return m[90] ? m[90](this, a) : rt.link(m, 90, 'ListCtrl.HasColumnOrderSupport', ['bool'])(this, a); }
  /** Has an effect only on Windows. */
  GetColumnIndexFromOrder(pos: number): number;
  /** Has an effect only on Windows. */
  GetColumnIndexFromOrder(...args: rt.Keywords<{ pos: number }, ['pos']>): number;
  GetColumnIndexFromOrder(...a: unknown[]): unknown { return m[91] ? m[91](this, a) : rt.link(m, 91, 'ListCtrl.GetColumnIndexFromOrder', ['int pos:int'])(this, a); }
  /** Has an effect only on Windows. */
  GetColumnOrder(col: number): number;
  /** Has an effect only on Windows. */
  GetColumnOrder(...args: rt.Keywords<{ col: number }, ['col']>): number;
  GetColumnOrder(...a: unknown[]): unknown { return m[92] ? m[92](this, a) : rt.link(m, 92, 'ListCtrl.GetColumnOrder', ['int col:int'])(this, a); }
  /** Has an effect only on Windows. */
  GetColumnsOrder(): (number)[];
  GetColumnsOrder(...a: unknown[]): unknown { return m[93] ? m[93](this, a) : rt.link(m, 93, 'ListCtrl.GetColumnsOrder', ['int*'])(this, a); }
  /** Has an effect only on Windows. */
  SetColumnsOrder(orders: readonly (number)[]): boolean;
  /** Has an effect only on Windows. */
  SetColumnsOrder(...args: rt.Keywords<{ orders: readonly (number)[] }, ['orders']>): boolean;
  SetColumnsOrder(...a: unknown[]): unknown { return m[94] ? m[94](this, a) : rt.link(m, 94, 'ListCtrl.SetColumnsOrder', ['bool orders:int*'])(this, a); }
  /** Has an effect only on Windows. */
  Arrange(flag?: number): boolean;
  /** Has an effect only on Windows. */
  Arrange(...args: rt.Keywords<{ flag?: number }, ['flag']>): boolean;
  Arrange(...a: unknown[]): unknown { return m[95] ? m[95](this, a) : rt.link(m, 95, 'ListCtrl.Arrange', ['bool flag=int'])(this, a); }
  /** Has an effect only on Windows. */
  EnableSystemTheme(enable?: boolean | 0 | 1): void;
  /** Has an effect only on Windows. */
  EnableSystemTheme(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  EnableSystemTheme(...a: unknown[]): unknown { return m[96] ? m[96](this, a) : rt.link(m, 96, 'ListCtrl.EnableSystemTheme', ['void enable=bool'])(this, a); }
  /** Has an effect only on Windows. */
  SetHeaderAttr(attr: wx.ItemAttr): boolean;
  /** Has an effect only on Windows. */
  SetHeaderAttr(...args: rt.Keywords<{ attr: wx.ItemAttr }, ['attr']>): boolean;
  SetHeaderAttr(...a: unknown[]): unknown { return m[97] ? m[97](this, a) : rt.link(m, 97, 'ListCtrl.SetHeaderAttr', ['bool attr:ItemAttr'])(this, a); }
  /** Has an effect only on Windows. */
  SetItemPosition(item: number, pos: rt.PointLike | rt.NumberArray): boolean;
  /** Has an effect only on Windows. */
  SetItemPosition(...args: rt.Keywords<{ item: number; pos: rt.PointLike | rt.NumberArray }, ['item', 'pos']>): boolean;
  /** Has an effect only on Windows. */
  SetItemPosition(...none: never): boolean;
  /** Has an effect only on Windows. */
  SetItemPosition(...none: never): boolean;
  /** Has an effect only on Windows. */
  SetItemPosition<A extends unknown[]>(...args: rt.Explained<A, { item: number; pos: rt.PointLike | rt.NumberArray }, ['item', 'pos']>): boolean;
  SetItemPosition(...a: unknown[]): unknown { return m[98] ? m[98](this, a) : rt.link(m, 98, 'ListCtrl.SetItemPosition', ['bool item:long pos:Point'])(this, a); }
  get AlternateRowColour(): rt.Colour { return this.GetAlternateRowColour(); }
  set AlternateRowColour(value: rt.ColourLike | rt.NumberArray) { this.SetAlternateRowColour(value as never); }
  get ColumnCount(): number { return this.GetColumnCount(); }
  get CountPerPage(): number { return this.GetCountPerPage(); }
  get EditControl(): wx.TextCtrl | null { return this.GetEditControl(); }
  get FocusedItem(): number { return this.GetFocusedItem(); }
  get ItemCount(): number { return this.GetItemCount(); }
  set ItemCount(value: number) { this.SetItemCount(value as never); }
  get ItemSpacing(): rt.Size { return this.GetItemSpacing(); }
  get MainWindow(): wx.Window { return this.GetMainWindow(); }
  get SelectedItemCount(): number { return this.GetSelectedItemCount(); }
  get SortIndicator(): number { return this.GetSortIndicator(); }
  get TextColour(): rt.Colour { return this.GetTextColour(); }
  set TextColour(value: rt.ColourLike | rt.NumberArray) { this.SetTextColour(value as never); }
  get TopItem(): number { return this.GetTopItem(); }
  get ViewRect(): rt.Rect { return this.GetViewRect(); }
}
rt.define(ListCtrl, 'ListCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [[31, 'OnGetItemAttr', 'ItemAttr? item:long', false], [32, 'OnGetItemColumnImage', 'int item:long column:long', false], [33, 'OnGetItemImage', 'int item:long', false], [34, 'OnGetItemText', 'anyString item:long column:long', false], [35, 'OnGetItemIsChecked', 'bool item:long', false]] }));

/** A ListCtrl that is in the report view unless told otherwise.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_view.html */
export class ListView extends ListCtrl {
  declare private readonly $ListView: never;
  constructor();
  constructor(parent: wx.Window, winid?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; winid?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'winid', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ListView.
  GetFirstSelected(): number;
  GetFirstSelected(...a: unknown[]): unknown { return m[99] ? m[99](this, a) : rt.link(m, 99, 'ListView.GetFirstSelected', ['long'])(this, a); }
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[100] ? m[100](this, a) : rt.link(m, 100, 'ListView.Create', ['bool parent:Window id=int pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  get FirstSelected(): number { return this.GetFirstSelected(); }
}
rt.define(ListView, 'ListView', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

