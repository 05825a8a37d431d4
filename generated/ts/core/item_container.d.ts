// Generated from swig/interfaces/core/item_container.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';


/** The methods of every control that offers a choice among strings.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_container_immutable.html */
export declare class ItemContainerImmutable extends rt.Wrapper {
  protected constructor(...a: unknown[]);
  GetCount(): number;
  IsEmpty(): boolean;
  GetString(n: number): string;
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetStrings(): (string)[];
  SetString(n: number, string: string): void;
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string']>): void;
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  GetSelection(): number;
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  GetStringSelection(): string;
  Select(n: number): void;
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  get Count(): number;
  get Selection(): number;
  set Selection(value: number);
  get StringSelection(): string;
  set StringSelection(value: string);
  get Strings(): (string)[];
}

/** The methods of the controls whose strings can be added and removed. Each may carry any value.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_container.html */
export declare class ItemContainer extends ItemContainerImmutable {
  protected constructor(...a: unknown[]);
  Append(item: string): number;
  Append(items: readonly (string)[]): number;
  Append(item: string, clientData: unknown): number;
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append<A extends unknown[]>(...args: rt.Explained<A, { item: string; clientData: unknown }, ['item', 'clientData'], 'item' | 'items' | 'clientData'>): number;
  Clear(): void;
  Delete(n: number): void;
  Delete(...args: rt.Keywords<{ n: number }, ['n']>): void;
  HasClientData(): boolean;
  HasClientObjectData(): boolean;
  HasClientUntypedData(): boolean;
  Insert(item: string, pos: number): number;
  Insert(items: readonly (string)[], pos: number): number;
  Insert(item: string, pos: number, clientData: unknown): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData'], 'item' | 'pos' | 'items' | 'clientData'>): number;
  Set(items: readonly (string)[]): void;
  Set(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  AppendItems(items: readonly (string)[]): void;
  AppendItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  GetItems(): (string)[];
  SetItems(items: readonly (string)[]): void;
  SetItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  GetClientData(n: number): unknown;
  GetClientData(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  SetClientData(n: number, data: unknown): void;
  SetClientData(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientData(...none: never): void;
  SetClientData(...none: never): void;
  SetClientData<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  GetClientObject(n: number): unknown;
  GetClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  SetClientObject(n: number, data: unknown): void;
  SetClientObject(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientObject(...none: never): void;
  SetClientObject(...none: never): void;
  SetClientObject<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  DetachClientObject(n: number): unknown;
  DetachClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  get Items(): (string)[];
  set Items(value: readonly (string)[]);
}

/** The base of choices, combo boxes and list boxes.
 * @see https://docs.wxwidgets.org/3.2/classwx_control_with_items.html */
export declare class ControlWithItems extends Control {
  private readonly $ControlWithItems;
  protected constructor(...a: unknown[]);
  Append(item: string): number;
  Append(items: readonly (string)[]): number;
  Append(item: string, clientData: unknown): number;
  Append(...args: rt.Keywords<{ item: string }, ['item']>): number;
  Append(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): number;
  Append(...args: rt.Keywords<{ item: string; clientData: unknown }, ['item', 'clientData']>): number;
  Append<A extends unknown[]>(...args: rt.Explained<A, { item: string; clientData: unknown }, ['item', 'clientData'], 'item' | 'items' | 'clientData'>): number;
  Clear(): void;
  Delete(n: number): void;
  Delete(...args: rt.Keywords<{ n: number }, ['n']>): void;
  HasClientData(): boolean;
  HasClientObjectData(): boolean;
  HasClientUntypedData(): boolean;
  Insert(item: string, pos: number): number;
  Insert(items: readonly (string)[], pos: number): number;
  Insert(item: string, pos: number, clientData: unknown): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number }, ['item', 'pos']>): number;
  Insert(...args: rt.Keywords<{ items: readonly (string)[]; pos: number }, ['items', 'pos']>): number;
  Insert(...args: rt.Keywords<{ item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData']>): number;
  Insert<A extends unknown[]>(...args: rt.Explained<A, { item: string; pos: number; clientData: unknown }, ['item', 'pos', 'clientData'], 'item' | 'pos' | 'items' | 'clientData'>): number;
  Set(items: readonly (string)[]): void;
  Set(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  AppendItems(items: readonly (string)[]): void;
  AppendItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  GetItems(): (string)[];
  SetItems(items: readonly (string)[]): void;
  SetItems(...args: rt.Keywords<{ items: readonly (string)[] }, ['items']>): void;
  GetClientData(n: number): unknown;
  GetClientData(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  SetClientData(n: number, data: unknown): void;
  SetClientData(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientData(...none: never): void;
  SetClientData(...none: never): void;
  SetClientData<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  GetClientObject(n: number): unknown;
  GetClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  SetClientObject(n: number, data: unknown): void;
  SetClientObject(...args: rt.Keywords<{ n: number; data: unknown }, ['n', 'data']>): void;
  SetClientObject(...none: never): void;
  SetClientObject(...none: never): void;
  SetClientObject<A extends unknown[]>(...args: rt.Explained<A, { n: number; data: unknown }, ['n', 'data']>): void;
  DetachClientObject(n: number): unknown;
  DetachClientObject(...args: rt.Keywords<{ n: number }, ['n']>): unknown;
  GetCount(): number;
  IsEmpty(): boolean;
  GetString(n: number): string;
  GetString(...args: rt.Keywords<{ n: number }, ['n']>): string;
  GetStrings(): (string)[];
  SetString(n: number, string: string): void;
  SetString(...args: rt.Keywords<{ n: number; string: string }, ['n', 'string']>): void;
  SetString(...none: never): void;
  SetString(...none: never): void;
  SetString<A extends unknown[]>(...args: rt.Explained<A, { n: number; string: string }, ['n', 'string']>): void;
  FindString(string: string, caseSensitive?: boolean | 0 | 1): number;
  FindString(...args: rt.Keywords<{ string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  FindString(...none: never): number;
  FindString(...none: never): number;
  FindString<A extends unknown[]>(...args: rt.Explained<A, { string: string; caseSensitive?: boolean | 0 | 1 }, ['string', 'caseSensitive']>): number;
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  GetSelection(): number;
  SetStringSelection(string: string): boolean;
  SetStringSelection(...args: rt.Keywords<{ string: string }, ['string']>): boolean;
  GetStringSelection(): string;
  Select(n: number): void;
  Select(...args: rt.Keywords<{ n: number }, ['n']>): void;
  get Items(): (string)[];
  set Items(value: readonly (string)[]);
  get Count(): number;
  get Selection(): number;
  set Selection(value: number);
  get StringSelection(): string;
  set StringSelection(value: string);
  get Strings(): (string)[];
}

