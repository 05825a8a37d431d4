// Generated from swig/interfaces/core/item_container.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';

const m = rt.linkTable(54);


/** The methods of every control that offers a choice among strings.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html */
export class ItemContainerImmutable extends rt.Wrapper {
  static { rt.define(this, 'ItemContainerImmutable', () => ({ constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetCount(): number;
  GetCount(...a: unknown[]): unknown { return (m[0] ??= rt.link('ItemContainerImmutable.GetCount', ['uint']))(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return (m[1] ??= rt.link('ItemContainerImmutable.IsEmpty', ['bool']))(this, a); }
  GetString(n: number): string;
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetString(...a: unknown[]): unknown { return (m[2] ??= rt.link('ItemContainerImmutable.GetString', ['string n:uint']))(this, a); }
  GetStrings(): (string)[];
  GetStrings(...a: unknown[]): unknown { return (m[3] ??= rt.link('ItemContainerImmutable.GetStrings', ['string*']))(this, a); }
  SetString(n: number, string: string): void;
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...a: unknown[]): unknown { return (m[4] ??= rt.link('ItemContainerImmutable.SetString', ['void n:uint string:string']))(this, a); }
  FindString(string: string, caseSensitive?: boolean): number;
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean }, ['string', 'caseSensitive']>): number;
  FindString(...a: unknown[]): unknown { return (m[5] ??= rt.link('ItemContainerImmutable.FindString', ['int string:string caseSensitive=bool']))(this, a); }
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...a: unknown[]): unknown { return (m[6] ??= rt.link('ItemContainerImmutable.SetSelection', ['void n:int']))(this, a); }
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return (m[7] ??= rt.link('ItemContainerImmutable.GetSelection', ['int']))(this, a); }
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection(...a: unknown[]): unknown { return (m[8] ??= rt.link('ItemContainerImmutable.SetStringSelection', ['bool string:string']))(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return (m[9] ??= rt.link('ItemContainerImmutable.GetStringSelection', ['string']))(this, a); }
  Select(n: number): void;
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Select(...a: unknown[]): unknown { return (m[10] ??= rt.link('ItemContainerImmutable.Select', ['void n:int']))(this, a); }
  get Count(): number { return this.GetCount(); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  set StringSelection(value: string) { this.SetStringSelection(value as never); }
  get Strings(): (string)[] { return this.GetStrings(); }
}

/** The methods of the controls whose strings can be added and removed. Each may carry any value.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html */
export class ItemContainer extends ItemContainerImmutable {
  static { rt.define(this, 'ItemContainer', () => ({ constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Append(item: string): number;
  Append(items: readonly (string)[]): number;
  Append(item: string, clientData: unknown): number;
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append(...a: unknown[]): unknown { return (m[11] ??= rt.link('ItemContainer.Append', ['int item:string', 'int items:string*', 'int item:string clientData:value']))(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return (m[12] ??= rt.link('ItemContainer.Clear', ['void']))(this, a); }
  Delete(n: number): void;
  Delete(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Delete(...a: unknown[]): unknown { return (m[13] ??= rt.link('ItemContainer.Delete', ['void n:uint']))(this, a); }
  HasClientData(): boolean;
  HasClientData(...a: unknown[]): unknown { return (m[14] ??= rt.link('ItemContainer.HasClientData', ['bool']))(this, a); }
  HasClientObjectData(): boolean;
  HasClientObjectData(...a: unknown[]): unknown { return (m[15] ??= rt.link('ItemContainer.HasClientObjectData', ['bool']))(this, a); }
  HasClientUntypedData(): boolean;
  HasClientUntypedData(...a: unknown[]): unknown { return (m[16] ??= rt.link('ItemContainer.HasClientUntypedData', ['bool']))(this, a); }
  Insert(item: string, pos: number): number;
  Insert(items: readonly (string)[], pos: number): number;
  Insert(item: string, pos: number, clientData: unknown): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert(...a: unknown[]): unknown { return (m[17] ??= rt.link('ItemContainer.Insert', ['int item:string pos:uint', 'int items:string* pos:uint', 'int item:string pos:uint clientData:value']))(this, a); }
  Set(items: readonly (string)[]): void;
  Set(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  Set(...a: unknown[]): unknown { return (m[18] ??= rt.link('ItemContainer.Set', ['void items:string*']))(this, a); }
  AppendItems(items: readonly (string)[]): void;
  AppendItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  AppendItems(...a: unknown[]): unknown { return (m[19] ??= rt.link('ItemContainer.AppendItems', ['void items:string*']))(this, a); }
  GetItems(): (string)[];
  GetItems(...a: unknown[]): unknown { return (m[20] ??= rt.link('ItemContainer.GetItems', ['string*']))(this, a); }
  SetItems(items: readonly (string)[]): void;
  SetItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  SetItems(...a: unknown[]): unknown { return (m[21] ??= rt.link('ItemContainer.SetItems', ['void items:string*']))(this, a); }
  GetClientData(n: number): unknown;
  GetClientData(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  GetClientData(...a: unknown[]): unknown { return (m[22] ??= rt.link('ItemContainer.GetClientData', ['value n:uint']))(this, a); }
  SetClientData(n: number, data: unknown): void;
  SetClientData(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientData(...a: unknown[]): unknown { return (m[23] ??= rt.link('ItemContainer.SetClientData', ['void n:uint data:value']))(this, a); }
  GetClientObject(n: number): unknown;
  GetClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  GetClientObject(...a: unknown[]): unknown { return (m[24] ??= rt.link('ItemContainer.GetClientObject', ['value n:uint']))(this, a); }
  SetClientObject(n: number, data: unknown): void;
  SetClientObject(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientObject(...a: unknown[]): unknown { return (m[25] ??= rt.link('ItemContainer.SetClientObject', ['void n:uint data:value']))(this, a); }
  DetachClientObject(n: number): unknown;
  DetachClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  DetachClientObject(...a: unknown[]): unknown { return (m[26] ??= rt.link('ItemContainer.DetachClientObject', ['value n:uint']))(this, a); }
  get Items(): (string)[] { return this.GetItems(); }
  set Items(value: readonly (string)[]) { this.SetItems(value as never); }
}

/** The base of choices, combo boxes and list boxes.
 * @see https://docs.wxwidgets.org/3.2/classwx_control_with_items.html */
export class ControlWithItems extends Control {
  declare private readonly $ControlWithItems: never;
  static { rt.define(this, 'ControlWithItems', () => ({ ownedByWx: true, constructors: [], virtuals: [] })); }
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  Append(item: string): number;
  Append(items: readonly (string)[]): number;
  Append(item: string, clientData: unknown): number;
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append(...a: unknown[]): unknown { return (m[27] ??= rt.link('ControlWithItems.Append', ['ItemContainer.Append#0@int item:string', 'ItemContainer.Append#1@int items:string*', 'ItemContainer.Append#2@int item:string clientData:value']))(this, a); }
  Clear(): void;
  Clear(...a: unknown[]): unknown { return (m[28] ??= rt.link('ControlWithItems.Clear', ['ItemContainer.Clear#0@void']))(this, a); }
  Delete(n: number): void;
  Delete(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Delete(...a: unknown[]): unknown { return (m[29] ??= rt.link('ControlWithItems.Delete', ['ItemContainer.Delete#0@void n:uint']))(this, a); }
  HasClientData(): boolean;
  HasClientData(...a: unknown[]): unknown { return (m[30] ??= rt.link('ControlWithItems.HasClientData', ['ItemContainer.HasClientData#0@bool']))(this, a); }
  HasClientObjectData(): boolean;
  HasClientObjectData(...a: unknown[]): unknown { return (m[31] ??= rt.link('ControlWithItems.HasClientObjectData', ['ItemContainer.HasClientObjectData#0@bool']))(this, a); }
  HasClientUntypedData(): boolean;
  HasClientUntypedData(...a: unknown[]): unknown { return (m[32] ??= rt.link('ControlWithItems.HasClientUntypedData', ['ItemContainer.HasClientUntypedData#0@bool']))(this, a); }
  Insert(item: string, pos: number): number;
  Insert(items: readonly (string)[], pos: number): number;
  Insert(item: string, pos: number, clientData: unknown): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert(...a: unknown[]): unknown { return (m[33] ??= rt.link('ControlWithItems.Insert', ['ItemContainer.Insert#0@int item:string pos:uint', 'ItemContainer.Insert#1@int items:string* pos:uint', 'ItemContainer.Insert#2@int item:string pos:uint clientData:value']))(this, a); }
  Set(items: readonly (string)[]): void;
  Set(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  Set(...a: unknown[]): unknown { return (m[34] ??= rt.link('ControlWithItems.Set', ['ItemContainer.Set#0@void items:string*']))(this, a); }
  AppendItems(items: readonly (string)[]): void;
  AppendItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  AppendItems(...a: unknown[]): unknown { return (m[35] ??= rt.link('ControlWithItems.AppendItems', ['ItemContainer.AppendItems#0@void items:string*']))(this, a); }
  GetItems(): (string)[];
  GetItems(...a: unknown[]): unknown { return (m[36] ??= rt.link('ControlWithItems.GetItems', ['ItemContainer.GetItems#0@string*']))(this, a); }
  SetItems(items: readonly (string)[]): void;
  SetItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  SetItems(...a: unknown[]): unknown { return (m[37] ??= rt.link('ControlWithItems.SetItems', ['ItemContainer.SetItems#0@void items:string*']))(this, a); }
  GetClientData(n: number): unknown;
  GetClientData(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  GetClientData(...a: unknown[]): unknown { return (m[38] ??= rt.link('ControlWithItems.GetClientData', ['ItemContainer.GetClientData#0@value n:uint']))(this, a); }
  SetClientData(n: number, data: unknown): void;
  SetClientData(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientData(...a: unknown[]): unknown { return (m[39] ??= rt.link('ControlWithItems.SetClientData', ['ItemContainer.SetClientData#0@void n:uint data:value']))(this, a); }
  GetClientObject(n: number): unknown;
  GetClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  GetClientObject(...a: unknown[]): unknown { return (m[40] ??= rt.link('ControlWithItems.GetClientObject', ['ItemContainer.GetClientObject#0@value n:uint']))(this, a); }
  SetClientObject(n: number, data: unknown): void;
  SetClientObject(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientObject(...a: unknown[]): unknown { return (m[41] ??= rt.link('ControlWithItems.SetClientObject', ['ItemContainer.SetClientObject#0@void n:uint data:value']))(this, a); }
  DetachClientObject(n: number): unknown;
  DetachClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  DetachClientObject(...a: unknown[]): unknown { return (m[42] ??= rt.link('ControlWithItems.DetachClientObject', ['ItemContainer.DetachClientObject#0@value n:uint']))(this, a); }
  GetCount(): number;
  GetCount(...a: unknown[]): unknown { return (m[43] ??= rt.link('ControlWithItems.GetCount', ['ItemContainerImmutable.GetCount#0@uint']))(this, a); }
  IsEmpty(): boolean;
  IsEmpty(...a: unknown[]): unknown { return (m[44] ??= rt.link('ControlWithItems.IsEmpty', ['ItemContainerImmutable.IsEmpty#0@bool']))(this, a); }
  GetString(n: number): string;
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetString(...a: unknown[]): unknown { return (m[45] ??= rt.link('ControlWithItems.GetString', ['ItemContainerImmutable.GetString#0@string n:uint']))(this, a); }
  GetStrings(): (string)[];
  GetStrings(...a: unknown[]): unknown { return (m[46] ??= rt.link('ControlWithItems.GetStrings', ['ItemContainerImmutable.GetStrings#0@string*']))(this, a); }
  SetString(n: number, string: string): void;
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...a: unknown[]): unknown { return (m[47] ??= rt.link('ControlWithItems.SetString', ['ItemContainerImmutable.SetString#0@void n:uint string:string']))(this, a); }
  FindString(string: string, caseSensitive?: boolean): number;
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean }, ['string', 'caseSensitive']>): number;
  FindString(...a: unknown[]): unknown { return (m[48] ??= rt.link('ControlWithItems.FindString', ['ItemContainerImmutable.FindString#0@int string:string caseSensitive=bool']))(this, a); }
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...a: unknown[]): unknown { return (m[49] ??= rt.link('ControlWithItems.SetSelection', ['ItemContainerImmutable.SetSelection#0@void n:int']))(this, a); }
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return (m[50] ??= rt.link('ControlWithItems.GetSelection', ['ItemContainerImmutable.GetSelection#0@int']))(this, a); }
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  SetStringSelection(...a: unknown[]): unknown { return (m[51] ??= rt.link('ControlWithItems.SetStringSelection', ['ItemContainerImmutable.SetStringSelection#0@bool string:string']))(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return (m[52] ??= rt.link('ControlWithItems.GetStringSelection', ['ItemContainerImmutable.GetStringSelection#0@string']))(this, a); }
  Select(n: number): void;
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  Select(...a: unknown[]): unknown { return (m[53] ??= rt.link('ControlWithItems.Select', ['ItemContainerImmutable.Select#0@void n:int']))(this, a); }
  get Items(): (string)[] { return this.GetItems(); }
  set Items(value: readonly (string)[]) { this.SetItems(value as never); }
  get Count(): number { return this.GetCount(); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
  set StringSelection(value: string) { this.SetStringSelection(value as never); }
  get Strings(): (string)[] { return this.GetStrings(); }
}

