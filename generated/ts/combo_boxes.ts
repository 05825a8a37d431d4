// Generated from swig/interfaces/adv/combo_boxes.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { ComboBox } from './choice.js';
import { ComboCtrl } from './combo_ctrl.js';

const m = rt.linkTable(42);
const { numbers: n, strings: s } = rt.constants('combo_boxes');

export enum OwnerDrawnComboBoxPaintingFlags {
  ODCB_PAINTING_CONTROL = n[0]!,
  ODCB_PAINTING_SELECTED = n[1]!,
}
export const ODCB_PAINTING_CONTROL = OwnerDrawnComboBoxPaintingFlags.ODCB_PAINTING_CONTROL;
export const ODCB_PAINTING_SELECTED = OwnerDrawnComboBoxPaintingFlags.ODCB_PAINTING_SELECTED;
export const ODCB_DCLICK_CYCLES: number = n[2]!;
export const ODCB_STD_CONTROL_PAINT: number = n[3]!;
export const BitmapComboBoxNameStr: string = s[0]!;

/** A combo box with a picture beside each item.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html */
export class BitmapComboBox extends ComboBox {
  declare private readonly $BitmapComboBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of BitmapComboBox.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BitmapComboBox.Create', ['bool parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetBitmapSize(): rt.Size;
  GetBitmapSize(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BitmapComboBox.GetBitmapSize', ['Size'])(this, a); }
  GetItemBitmap(n: number): wx.Bitmap;
  GetItemBitmap(...args: rt.Keywords<{ n: number }, ['n']>): wx.Bitmap;
  GetItemBitmap(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BitmapComboBox.GetItemBitmap', ['Bitmap n:uint'])(this, a); }
  SetItemBitmap(n: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetItemBitmap(...args: rt.Keywords<{ n: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['n', 'bitmap']>): void;
  SetItemBitmap(...none: never): void;
  SetItemBitmap(...none: never): void;
  SetItemBitmap<A extends unknown[]>(...args: rt.Explained<A, { n: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['n', 'bitmap']>): void;
  SetItemBitmap(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BitmapComboBox.SetItemBitmap', ['void n:uint bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  Append(item: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, clientData?: unknown): number;
  Append(item: string): number;
  Append(items: readonly (string)[]): number;
  Append(item: string, clientData: unknown): number;
  Append(...args: rt.Keywords<{ item: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; clientData?: unknown }, ['item', 'bitmap', 'clientData']>): number;
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append<A extends unknown[]>(...args: rt.Explained<A, { item: string; clientData: unknown }, ['item', 'clientData'], 'item' | 'bitmap' | 'clientData' | 'items'>): number;
  Append(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'BitmapComboBox.Append', ['int item:string bitmap:BitmapBundle|Bitmap|Icon|Image clientData=value', 'ItemContainer.Append#0@int item:string', 'ItemContainer.Append#1@int items:string*', 'ItemContainer.Append#2@int item:string clientData:value'])(this, a); }
  Insert(item: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos: number, clientData?: unknown): number;
  Insert(item: string, pos: number): number;
  Insert(items: readonly (string)[], pos: number): number;
  Insert(item: string, pos: number, clientData: unknown): number;
  Insert(...args: rt.Keywords<{ item: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos: number; clientData?: unknown }, ['item', 'bitmap', 'pos', 'clientData']>): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData'], 'item' | 'bitmap' | 'pos' | 'clientData' | 'items'>): number;
  Insert(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'BitmapComboBox.Insert', ['int item:string bitmap:BitmapBundle|Bitmap|Icon|Image pos:uint clientData=value', 'ItemContainer.Insert#0@int item:string pos:uint', 'ItemContainer.Insert#1@int items:string* pos:uint', 'ItemContainer.Insert#2@int item:string pos:uint clientData:value'])(this, a); }
  get BitmapSize(): rt.Size { return this.GetBitmapSize(); }
  get Count(): number { return this.GetCount(); }
}
rt.define(BitmapComboBox, 'BitmapComboBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [] }));

/** A combo box whose items a subclass measures and draws.
 * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html */
export class OwnerDrawnComboBox extends ComboCtrl {
  declare private readonly $OwnerDrawnComboBox: never;
  constructor();
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of OwnerDrawnComboBox.
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'OwnerDrawnComboBox.Create', ['bool parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], { creates: true })(this, a); }
  IsListEmpty(): boolean;
  IsListEmpty(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'OwnerDrawnComboBox.IsListEmpty', ['bool'])(this, a); }
  IsTextEmpty(): boolean;
  IsTextEmpty(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'OwnerDrawnComboBox.IsTextEmpty', ['bool'])(this, a); }
  GetWidestItem(): number;
  GetWidestItem(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'OwnerDrawnComboBox.GetWidestItem', ['int'])(this, a); }
  GetWidestItemWidth(): number;
  GetWidestItemWidth(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'OwnerDrawnComboBox.GetWidestItemWidth', ['int'])(this, a); }
  OnDrawBackground(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, item: number, flags: number): void;
  OnDrawBackground(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  OnDrawBackground(...none: never): void;
  OnDrawBackground(...none: never): void;
  OnDrawBackground<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  OnDrawBackground(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'OwnerDrawnComboBox.OnDrawBackground', ['void dc:DC rect:Rect item:int flags:int'], { slot: 37 })(this, a); }
  OnDrawItem(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, item: number, flags: number): void;
  OnDrawItem(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  OnDrawItem(...none: never): void;
  OnDrawItem(...none: never): void;
  OnDrawItem<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  OnDrawItem(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'OwnerDrawnComboBox.OnDrawItem', ['void dc:DC rect:Rect item:int flags:int'], { slot: 38 })(this, a); }
  OnMeasureItem(item: number): number;
  OnMeasureItem(...args: rt.Keywords<{ item: number }, ['item']>): number;
  OnMeasureItem(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'OwnerDrawnComboBox.OnMeasureItem', ['int item:ulong'], { slot: 39 })(this, a); }
  OnMeasureItemWidth(item: number): number;
  OnMeasureItemWidth(...args: rt.Keywords<{ item: number }, ['item']>): number;
  OnMeasureItemWidth(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'OwnerDrawnComboBox.OnMeasureItemWidth', ['int item:ulong'], { slot: 40 })(this, a); }
  GetSelection(): number;
  GetSelection(): [number, number];
  GetSelection(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'OwnerDrawnComboBox.GetSelection', ['int', 'TextEntry.GetSelection#0@[long,long]'])(this, a); }
  SetSelection(n: number): void;
  SetSelection(from_: number, to_: number): void;
  SetSelection(frm: number, to: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  SetSelection(...args: rt.Keywords<{ frm: number; to: number }, ['frm', 'to']>): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { frm: number; to: number }, ['frm', 'to'], 'n' | 'from_' | 'to_' | 'frm' | 'to'>): void;
  SetSelection(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'OwnerDrawnComboBox.SetSelection', ['void n:int', 'void from_:long to_:long', 'ComboCtrl.SetSelection#0@void frm:long to:long'])(this, a); }
  SetString(n: number, s: string): void;
  SetString(n: number, string: string): void;
  SetString(...args: rt.Keywords<{ n: number; s: string }, ['n', 's']>): void;
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string'], 'n' | 's' | 'string'>): void;
  SetString(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'OwnerDrawnComboBox.SetString', ['void n:uint s:string', 'ItemContainerImmutable.SetString#0@void n:uint string:string'])(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'OwnerDrawnComboBox.Clear', ['void'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'OwnerDrawnComboBox.GetStringSelection', ['string'])(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'OwnerDrawnComboBox.IsEmpty', ['bool'])(this, a); }
  Append(item: string): number;
  Append(items: readonly (string)[]): number;
  Append(item: string, clientData: unknown): number;
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append<A extends unknown[]>(...args: rt.Explained<A, { item: string; clientData: unknown }, ['item', 'clientData'], 'item' | 'items' | 'clientData'>): number;
  Append(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'OwnerDrawnComboBox.Append', ['ItemContainer.Append#0@int item:string', 'ItemContainer.Append#1@int items:string*', 'ItemContainer.Append#2@int item:string clientData:value'])(this, a); }
  Delete(n: number): void;
  Delete(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Delete(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'OwnerDrawnComboBox.Delete', ['ItemContainer.Delete#0@void n:uint'])(this, a); }
  HasClientData(): boolean;
  HasClientData(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'OwnerDrawnComboBox.HasClientData', ['ItemContainer.HasClientData#0@bool'])(this, a); }
  HasClientObjectData(): boolean;
  HasClientObjectData(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'OwnerDrawnComboBox.HasClientObjectData', ['ItemContainer.HasClientObjectData#0@bool'])(this, a); }
  HasClientUntypedData(): boolean;
  HasClientUntypedData(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'OwnerDrawnComboBox.HasClientUntypedData', ['ItemContainer.HasClientUntypedData#0@bool'])(this, a); }
  Insert(item: string, pos: number): number;
  Insert(items: readonly (string)[], pos: number): number;
  Insert(item: string, pos: number, clientData: unknown): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData'], 'item' | 'pos' | 'items' | 'clientData'>): number;
  Insert(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'OwnerDrawnComboBox.Insert', ['ItemContainer.Insert#0@int item:string pos:uint', 'ItemContainer.Insert#1@int items:string* pos:uint', 'ItemContainer.Insert#2@int item:string pos:uint clientData:value'])(this, a); }
  Set(items: readonly (string)[]): void;
  Set(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  Set(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'OwnerDrawnComboBox.Set', ['ItemContainer.Set#0@void items:string*'])(this, a); }
  AppendItems(items: readonly (string)[]): void;
  AppendItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  AppendItems(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'OwnerDrawnComboBox.AppendItems', ['ItemContainer.AppendItems#0@void items:string*'])(this, a); }
  GetItems(): (string)[];
  GetItems(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'OwnerDrawnComboBox.GetItems', ['ItemContainer.GetItems#0@string*'])(this, a); }
  SetItems(items: readonly (string)[]): void;
  SetItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  SetItems(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'OwnerDrawnComboBox.SetItems', ['ItemContainer.SetItems#0@void items:string*'])(this, a); }
  GetClientData(n: number): unknown;
  GetClientData(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  GetClientData(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'OwnerDrawnComboBox.GetClientData', ['ItemContainer.GetClientData#0@value n:uint'])(this, a); }
  SetClientData(n: number, data: unknown): void;
  SetClientData(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientData(...none: never): void;
  SetClientData(...none: never): void;
  SetClientData<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  SetClientData(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'OwnerDrawnComboBox.SetClientData', ['ItemContainer.SetClientData#0@void n:uint data:value'])(this, a); }
  GetClientObject(n: number): unknown;
  GetClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  GetClientObject(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'OwnerDrawnComboBox.GetClientObject', ['ItemContainer.GetClientObject#0@value n:uint'])(this, a); }
  SetClientObject(n: number, data: unknown): void;
  SetClientObject(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientObject(...none: never): void;
  SetClientObject(...none: never): void;
  SetClientObject<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  SetClientObject(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'OwnerDrawnComboBox.SetClientObject', ['ItemContainer.SetClientObject#0@void n:uint data:value'])(this, a); }
  DetachClientObject(n: number): unknown;
  DetachClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  DetachClientObject(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'OwnerDrawnComboBox.DetachClientObject', ['ItemContainer.DetachClientObject#0@value n:uint'])(this, a); }
  GetCount(): number;
  GetCount(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'OwnerDrawnComboBox.GetCount', ['ItemContainerImmutable.GetCount#0@uint'])(this, a); }
  GetString(n: number): string;
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetString(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'OwnerDrawnComboBox.GetString', ['ItemContainerImmutable.GetString#0@string n:uint'])(this, a); }
  GetStrings(): (string)[];
  GetStrings(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'OwnerDrawnComboBox.GetStrings', ['ItemContainerImmutable.GetStrings#0@string*'])(this, a); }
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'OwnerDrawnComboBox.FindString', ['ItemContainerImmutable.FindString#0@int string:string caseSensitive=bool'])(this, a); }
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'OwnerDrawnComboBox.SetStringSelection', ['ItemContainerImmutable.SetStringSelection#0@bool string:string'])(this, a); }
  Select(n: number): void;
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Select(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'OwnerDrawnComboBox.Select', ['ItemContainerImmutable.Select#0@void n:int'])(this, a); }
  get WidestItem(): number { return this.GetWidestItem(); }
  get WidestItemWidth(): number { return this.GetWidestItemWidth(); }
  get Items(): (string)[] { return this.GetItems(); }
  set Items(value: readonly (string)[]) { this.SetItems(value as never); }
  get Count(): number { return this.GetCount(); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  set StringSelection(value: string) { this.SetStringSelection(value as never); }
  get Strings(): (string)[] { return this.GetStrings(); }
}
rt.define(OwnerDrawnComboBox, 'OwnerDrawnComboBox', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int value=string pos=Point size=Size choices=string* style=long validator=Validator name=string'], virtuals: [[37, 'OnDrawBackground', 'void dc:DC rect:Rect item:int flags:int', false], [38, 'OnDrawItem', 'void dc:DC rect:Rect item:int flags:int', false], [39, 'OnMeasureItem', 'int item:ulong', false], [40, 'OnMeasureItemWidth', 'int item:ulong', false]] }));

