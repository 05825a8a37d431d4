// Generated from swig/interfaces/adv/combo_boxes.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { ComboBox } from '../../../src/core/index.js';
import { ComboCtrl } from '../../../src/core/index.js';

export declare enum OwnerDrawnComboBoxPaintingFlags {
  ODCB_PAINTING_CONTROL,
  ODCB_PAINTING_SELECTED,
}
export declare const ODCB_PAINTING_CONTROL = OwnerDrawnComboBoxPaintingFlags.ODCB_PAINTING_CONTROL;
export declare const ODCB_PAINTING_SELECTED = OwnerDrawnComboBoxPaintingFlags.ODCB_PAINTING_SELECTED;
export declare const ODCB_DCLICK_CYCLES: number;
export declare const ODCB_STD_CONTROL_PAINT: number;
export declare const BitmapComboBoxNameStr: string;

/** A combo box with a picture beside each item.
 * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html */
export declare class BitmapComboBox extends ComboBox {
  private readonly $BitmapComboBox;
  /** A combo box with a picture beside each item. All its pictures should have the size of the first.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#ad1c50828cc279364613f2726a57b524b */
  constructor();
  /** A combo box with a picture beside each item. All its pictures should have the size of the first.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a13bdf9ae92e496b4af850ece9e466b33 */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A combo box with a picture beside each item. All its pictures should have the size of the first.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a13bdf9ae92e496b4af850ece9e466b33 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a4f269b59837fc3e312bb3e929caef6b3 */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a4f269b59837fc3e312bb3e929caef6b3 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a31b0aa450c5753153b3e10976c49ca80 */
  GetBitmapSize(): rt.Size;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a15da37175af6d51c32ce7c2b94802942 */
  GetItemBitmap(n: number): wx.Bitmap;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a15da37175af6d51c32ce7c2b94802942 */
  GetItemBitmap(...args: rt.Keywords<{ n: number }, ['n']>): wx.Bitmap;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a7a08117b20faeb0293b42cd0b01b10b5 */
  SetItemBitmap(n: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a7a08117b20faeb0293b42cd0b01b10b5 */
  SetItemBitmap(...args: rt.Keywords<{ n: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['n', 'bitmap']>): void;
  SetItemBitmap(...none: never): void;
  SetItemBitmap(...none: never): void;
  SetItemBitmap<A extends unknown[]>(...args: rt.Explained<A, { n: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['n', 'bitmap']>): void;
  /** Gives the new index. `clientData` may be any value.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a16742fef1682808010c547978c4a4ebb */
  Append(item: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, clientData?: unknown): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8fdc0090e3eabc762ff0e49e925f8bc4 */
  Append(item: string): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4c8560213df6b6e7467437c9cff5cc0e */
  Append(items: readonly (string)[]): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item. `clientData` may be any value; `GetClientData` gives it back.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a97d16e94976e21abf796cc6e0c8c0fd0 */
  Append(item: string, clientData: unknown): number;
  /** Gives the new index. `clientData` may be any value.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a16742fef1682808010c547978c4a4ebb */
  Append(...args: rt.Keywords<{ item: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; clientData?: unknown }, ['item', 'bitmap', 'clientData']>): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8fdc0090e3eabc762ff0e49e925f8bc4 */
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4c8560213df6b6e7467437c9cff5cc0e */
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item. `clientData` may be any value; `GetClientData` gives it back.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a97d16e94976e21abf796cc6e0c8c0fd0 */
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append<A extends unknown[]>(...args: rt.Explained<A, { item: string; clientData: unknown }, ['item', 'clientData'], 'item' | 'bitmap' | 'clientData' | 'items'>): number;
  /** Throws in a sorted box; a position past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a28fb428bb8a950f82d365ec7be303913 */
  Insert(item: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, pos: number, clientData?: unknown): number;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8844cacec8509fe6e637c6f85eb8b395 */
  Insert(item: string, pos: number): number;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#abd876bdf2d3b5aaf577808c0520f78e4 */
  Insert(items: readonly (string)[], pos: number): number;
  /** `clientData` may be any value; `GetClientData` gives it back. The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a6540ebe5868badb8ff7ac4975c054309 */
  Insert(item: string, pos: number, clientData: unknown): number;
  /** Throws in a sorted box; a position past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a28fb428bb8a950f82d365ec7be303913 */
  Insert(...args: rt.Keywords<{ item: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; pos: number; clientData?: unknown }, ['item', 'bitmap', 'pos', 'clientData']>): number;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8844cacec8509fe6e637c6f85eb8b395 */
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#abd876bdf2d3b5aaf577808c0520f78e4 */
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  /** `clientData` may be any value; `GetClientData` gives it back. The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a6540ebe5868badb8ff7ac4975c054309 */
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData'], 'item' | 'bitmap' | 'pos' | 'clientData' | 'items'>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_bitmap_combo_box.html#a31b0aa450c5753153b3e10976c49ca80 */
  get BitmapSize(): rt.Size;
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  get Count(): number;
}

/** A combo box whose items a subclass measures and draws.
 * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html */
export declare class OwnerDrawnComboBox extends ComboCtrl {
  private readonly $OwnerDrawnComboBox;
  /** A combo box whose items a subclass measures and draws. Without overrides it draws its items as plain text.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#af949423a0a5e212ee125ad82ecb5941e */
  constructor();
  /** A combo box whose items a subclass measures and draws. Without overrides it draws its items as plain text.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a2eda25541f678c9dfa9bc4c97bcafc29 */
  constructor(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A combo box whose items a subclass measures and draws. Without overrides it draws its items as plain text.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a2eda25541f678c9dfa9bc4c97bcafc29 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a8117083f01a57671d333d6df72d23abf */
  Create(parent: wx.Window, id?: number, value?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, choices?: readonly (string)[], style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a8117083f01a57671d333d6df72d23abf */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; value?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; choices?: readonly (string)[]; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'value', 'pos', 'size', 'choices', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a71dd15c398465339e360cf12d73361e1 */
  IsListEmpty(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a09355ba2a58d49676661ea85c0b0c3fe */
  IsTextEmpty(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#aada8ca321c213d2e4a28c01aa1c56c35 */
  GetWidestItem(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a6bff15424b9ea43df6c4b9efe7bc1a78 */
  GetWidestItemWidth(): number;
  /** Runs before `OnDrawItem`. Call `super` to get the selection's highlight.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a99029a9b666990c6366876feb1b5c1d9 */
  OnDrawBackground(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, item: number, flags: number): void;
  /** Runs before `OnDrawItem`. Call `super` to get the selection's highlight.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a99029a9b666990c6366876feb1b5c1d9 */
  OnDrawBackground(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  OnDrawBackground(...none: never): void;
  OnDrawBackground(...none: never): void;
  OnDrawBackground<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  /** Also draws the closed control, when `flags` has `ODCB_PAINTING_CONTROL`; `item` may then be -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#aca64b4c553218d0276dfbe1ef439892a */
  OnDrawItem(dc: wx.DC, rect: rt.RectLike | rt.NumberArray, item: number, flags: number): void;
  /** Also draws the closed control, when `flags` has `ODCB_PAINTING_CONTROL`; `item` may then be -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#aca64b4c553218d0276dfbe1ef439892a */
  OnDrawItem(...args: rt.Keywords<{ dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  OnDrawItem(...none: never): void;
  OnDrawItem(...none: never): void;
  OnDrawItem<A extends unknown[]>(...args: rt.Explained<A, { dc: wx.DC; rect: rt.RectLike | rt.NumberArray; item: number; flags: number }, ['dc', 'rect', 'item', 'flags']>): void;
  /** Give the item's height in pixels, or -1 for the usual one.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#aafac3259d404fcfbbff0740d582a763c */
  OnMeasureItem(item: number): number;
  /** Give the item's height in pixels, or -1 for the usual one.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#aafac3259d404fcfbbff0740d582a763c */
  OnMeasureItem(...args: rt.Keywords<{ item: number }, ['item']>): number;
  /** Give the item's width in pixels, or -1 to have its text measured.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a2c4467712bb28a5e1222941936af6a77 */
  OnMeasureItemWidth(item: number): number;
  /** Give the item's width in pixels, or -1 to have its text measured.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a2c4467712bb28a5e1222941936af6a77 */
  OnMeasureItemWidth(...args: rt.Keywords<{ item: number }, ['item']>): number;
  /** The item's index, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  GetSelection(): number;
  /** Gives `[from, to]` in code points, or on Windows in UTF-16 units. With nothing selected, both are the cursor's position.
   * @see https://docs.wxwidgets.org/3.2/classwx_text_entry.html#af8d6ff4ff8376bb762987069a69b984b */
  GetSelection(): [number, number];
  /** Selects an item; -1 selects none.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(n: number): void;
  /** Selects characters of the text, not an item.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a62f78126cae07f006685349851340b29 */
  SetSelection(from_: number, to_: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a62f78126cae07f006685349851340b29 */
  SetSelection(frm: number, to: number): void;
  /** Selects an item; -1 selects none.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** Selects characters of the text, not an item.
   * @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a62f78126cae07f006685349851340b29 */
  SetSelection(...args: rt.Keywords<{ from_: number; to_: number }, ['from_', 'to_']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_combo_ctrl.html#a62f78126cae07f006685349851340b29 */
  SetSelection(...args: rt.Keywords<{ frm: number; to: number }, ['frm', 'to']>): void;
  SetSelection<A extends unknown[]>(...args: rt.Explained<A, { frm: number; to: number }, ['frm', 'to'], 'n' | 'from_' | 'to_' | 'frm' | 'to'>): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(n: number, s: string): void;
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(n: number, string: string): void;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(...args: rt.Keywords<{ n: number; s: string }, ['n', 's']>): void;
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string'], 'n' | 's' | 'string'>): void;
  /** Empties both the list and the text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#aea621d4fdfbc3a06bf24dcc97304e2c1 */
  Clear(): void;
  /** The selected item, not the selected characters; empty if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  GetStringSelection(): string;
  /** Asks about the list, as `IsListEmpty` does.
   * @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a9e96a9efa26c1172dc23805408302afc */
  IsEmpty(): boolean;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8fdc0090e3eabc762ff0e49e925f8bc4 */
  Append(item: string): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4c8560213df6b6e7467437c9cff5cc0e */
  Append(items: readonly (string)[]): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item. `clientData` may be any value; `GetClientData` gives it back.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a97d16e94976e21abf796cc6e0c8c0fd0 */
  Append(item: string, clientData: unknown): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8fdc0090e3eabc762ff0e49e925f8bc4 */
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4c8560213df6b6e7467437c9cff5cc0e */
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  /** Gives the new index, which in a sorted control need not be the last. For an array, that of its last item. `clientData` may be any value; `GetClientData` gives it back.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a97d16e94976e21abf796cc6e0c8c0fd0 */
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append<A extends unknown[]>(...args: rt.Explained<A, { item: string; clientData: unknown }, ['item', 'clientData'], 'item' | 'items' | 'clientData'>): number;
  /** Later items move up by one. Throws for an index out of range.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a0e8379f41e9d7b912564000828140a19 */
  Delete(n: number): void;
  /** Later items move up by one. Throws for an index out of range.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a0e8379f41e9d7b912564000828140a19 */
  Delete(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a3d217a4c721a5cf2787672624744cac4 */
  HasClientData(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a7510107d6022ebab364a23112e21ae9f */
  HasClientObjectData(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#ad1887e59bb72192a535c6b92d88692d2 */
  HasClientUntypedData(): boolean;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8844cacec8509fe6e637c6f85eb8b395 */
  Insert(item: string, pos: number): number;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#abd876bdf2d3b5aaf577808c0520f78e4 */
  Insert(items: readonly (string)[], pos: number): number;
  /** `clientData` may be any value; `GetClientData` gives it back. The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a6540ebe5868badb8ff7ac4975c054309 */
  Insert(item: string, pos: number, clientData: unknown): number;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a8844cacec8509fe6e637c6f85eb8b395 */
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  /** The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#abd876bdf2d3b5aaf577808c0520f78e4 */
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  /** `clientData` may be any value; `GetClientData` gives it back. The text comes first, and then the index. Throws in a sorted control.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a6540ebe5868badb8ff7ac4975c054309 */
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData'], 'item' | 'pos' | 'items' | 'clientData'>): number;
  /** Replaces every item, and so drops the selection and the client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a0758ff813749b9dfe4d8c4975778f40d */
  Set(items: readonly (string)[]): void;
  /** Replaces every item, and so drops the selection and the client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a0758ff813749b9dfe4d8c4975778f40d */
  Set(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  /** The same as `Append` with an array.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4c8560213df6b6e7467437c9cff5cc0e */
  AppendItems(items: readonly (string)[]): void;
  /** The same as `Append` with an array.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4c8560213df6b6e7467437c9cff5cc0e */
  AppendItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  GetItems(): (string)[];
  /** Replaces every item, and so drops the selection and the client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a0758ff813749b9dfe4d8c4975778f40d */
  SetItems(items: readonly (string)[]): void;
  /** Replaces every item, and so drops the selection and the client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a0758ff813749b9dfe4d8c4975778f40d */
  SetItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  /** The very value that was stored, or null. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#ab7ef8c064132041f62180e5764b3669a */
  GetClientData(n: number): unknown;
  /** The very value that was stored, or null. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#ab7ef8c064132041f62180e5764b3669a */
  GetClientData(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  /** Any value, held for as long as the item exists. Data and object are one slot here.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4316a72acaf30acf9d2c9c457e16a8d9 */
  SetClientData(n: number, data: unknown): void;
  /** Any value, held for as long as the item exists. Data and object are one slot here.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a4316a72acaf30acf9d2c9c457e16a8d9 */
  SetClientData(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientData(...none: never): void;
  SetClientData(...none: never): void;
  SetClientData<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  /** The very value that was stored, or null. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a95f1b730f3ddcf8eb2d8d8ec4e09dadd */
  GetClientObject(n: number): unknown;
  /** The very value that was stored, or null. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a95f1b730f3ddcf8eb2d8d8ec4e09dadd */
  GetClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  /** Any value, held for as long as the item exists. Data and object are one slot here.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#ae0a26343071841e8d1139642a0081d9f */
  SetClientObject(n: number, data: unknown): void;
  /** Any value, held for as long as the item exists. Data and object are one slot here.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#ae0a26343071841e8d1139642a0081d9f */
  SetClientObject(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientObject(...none: never): void;
  SetClientObject(...none: never): void;
  SetClientObject<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a9b4c80ee2cc91ccfe534fb56fc4e8bdf */
  DetachClientObject(n: number): unknown;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#a9b4c80ee2cc91ccfe534fb56fc4e8bdf */
  DetachClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  GetCount(): number;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(n: number): string;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  GetStrings(): (string)[];
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(string: string): boolean;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(n: number): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#aada8ca321c213d2e4a28c01aa1c56c35 */
  get WidestItem(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_owner_drawn_combo_box.html#a6bff15424b9ea43df6c4b9efe7bc1a78 */
  get WidestItemWidth(): number;
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  get Items(): (string)[];
  set Items(value: readonly (string)[]);
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  get Count(): number;
  /** The item's index, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  get Selection(): number;
  set Selection(value: number);
  /** The selected item, not the selected characters; empty if there is none.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  get StringSelection(): string;
  set StringSelection(value: string);
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  get Strings(): (string)[];
}

