// Generated from swig/interfaces/core/item_container.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';


/** The methods of every control that offers a choice among strings.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html */
export declare class ItemContainerImmutable extends rt.Wrapper {
  protected constructor(...a: unknown[]);
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  GetCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a8f863e568895205a1179c9dc835573d6 */
  IsEmpty(): boolean;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(n: number): string;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  GetStrings(): (string)[];
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(n: number, string: string): void;
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string']>): void;
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(n: number): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** -1 if nothing is selected. Throws for a list box that allows several; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  GetSelection(): number;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(string: string): boolean;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  /** Empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  GetStringSelection(): string;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(n: number): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  get Count(): number;
  /** -1 if nothing is selected. Throws for a list box that allows several; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  get Selection(): number;
  set Selection(value: number);
  /** Empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  get StringSelection(): string;
  set StringSelection(value: string);
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  get Strings(): (string)[];
}

/** The methods of the controls whose strings can be added and removed. Each may carry any value.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html */
export declare class ItemContainer extends ItemContainerImmutable {
  protected constructor(...a: unknown[]);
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
  /** Removes the items, not just the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#aea621d4fdfbc3a06bf24dcc97304e2c1 */
  Clear(): void;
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
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  get Items(): (string)[];
  set Items(value: readonly (string)[]);
}

/** The base of choices, combo boxes and list boxes.
 * @see https://docs.wxwidgets.org/3.2/classwx_control_with_items.html */
export declare class ControlWithItems extends Control {
  private readonly $ControlWithItems;
  protected constructor(...a: unknown[]);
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
  /** Removes the items, not just the selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html#aea621d4fdfbc3a06bf24dcc97304e2c1 */
  Clear(): void;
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
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a8f863e568895205a1179c9dc835573d6 */
  IsEmpty(): boolean;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(n: number): string;
  /** Items count from 0. Throws for an index out of range, such as the -1 of no selection.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a30e9fe62bd51415d9af2a9c6f19ec8f7 */
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  GetStrings(): (string)[];
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(n: number, string: string): void;
  /** The item keeps its client data.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a1daf356c330bac2d7a93c5b3de8fbabf */
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string']>): void;
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  /** The index of the first item with this whole text, or -1. Case is ignored by default.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a78519e3ea6a5fb47c27b337e21c99989 */
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(n: number): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#aea97d8ee51e7af5e06befd5f8c9d793b */
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** -1 if nothing is selected. Throws for a list box that allows several; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  GetSelection(): number;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(string: string): boolean;
  /** Ignores case, and sends no event. False if no item has this text.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#afa3800ff87f00a47211c3ce206e7bc39 */
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  /** Empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  GetStringSelection(): string;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(n: number): void;
  /** Sends no event. -1 clears the selection, except in a radio box. A list box that allows several adds to it.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#abcc0d37a2a7f29d5c54cfa5252571d61 */
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  get Items(): (string)[];
  set Items(value: readonly (string)[]);
  /** All the items, selected or not.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a173bdb9c72977d524f524fcd02521f61 */
  get Count(): number;
  /** -1 if nothing is selected. Throws for a list box that allows several; use `GetSelections`.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a18a7cb1a652772d5cb8adc52be1efea0 */
  get Selection(): number;
  set Selection(value: number);
  /** Empty if nothing is selected.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#a32b63731332d90d7107ebfd949512ae5 */
  get StringSelection(): string;
  set StringSelection(value: string);
  /** A new array; changing it leaves the control alone.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html#ac6792c056bf3748f64419960d307d7c0 */
  get Strings(): (string)[];
}

