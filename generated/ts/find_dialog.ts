// Generated from swig/interfaces/core/find_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';
import { Dialog } from './dialog.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = rt.constants('find_dialog');

export enum FindReplaceFlags {
  FR_DOWN = n[0]!,
  FR_WHOLEWORD = n[1]!,
  FR_MATCHCASE = n[2]!,
}
export const FR_DOWN = FindReplaceFlags.FR_DOWN;
export const FR_WHOLEWORD = FindReplaceFlags.FR_WHOLEWORD;
export const FR_MATCHCASE = FindReplaceFlags.FR_MATCHCASE;
export enum FindReplaceDialogStyles {
  FR_REPLACEDIALOG = n[3]!,
  FR_NOUPDOWN = n[4]!,
  FR_NOMATCHCASE = n[5]!,
  FR_NOWHOLEWORD = n[6]!,
}
export const FR_REPLACEDIALOG = FindReplaceDialogStyles.FR_REPLACEDIALOG;
export const FR_NOUPDOWN = FindReplaceDialogStyles.FR_NOUPDOWN;
export const FR_NOMATCHCASE = FindReplaceDialogStyles.FR_NOMATCHCASE;
export const FR_NOWHOLEWORD = FindReplaceDialogStyles.FR_NOWHOLEWORD;
export const wxEVT_COMMAND_FIND: number = n[7]!;
export const wxEVT_COMMAND_FIND_CLOSE: number = n[8]!;
export const wxEVT_COMMAND_FIND_NEXT: number = n[9]!;
export const wxEVT_COMMAND_FIND_REPLACE: number = n[10]!;
export const wxEVT_COMMAND_FIND_REPLACE_ALL: number = n[11]!;
export const wxEVT_FIND: number = n[12]!;
export const EVT_FIND: rt.PyEventBinder<wx.FindDialogEvent> = rt.binder('EVT_FIND', [n[12]!], 1);
export const wxEVT_FIND_CLOSE: number = n[13]!;
export const EVT_FIND_CLOSE: rt.PyEventBinder<wx.FindDialogEvent> = rt.binder('EVT_FIND_CLOSE', [n[13]!], 1);
export const wxEVT_FIND_NEXT: number = n[14]!;
export const EVT_FIND_NEXT: rt.PyEventBinder<wx.FindDialogEvent> = rt.binder('EVT_FIND_NEXT', [n[14]!], 1);
export const wxEVT_FIND_REPLACE: number = n[15]!;
export const EVT_FIND_REPLACE: rt.PyEventBinder<wx.FindDialogEvent> = rt.binder('EVT_FIND_REPLACE', [n[15]!], 1);
export const wxEVT_FIND_REPLACE_ALL: number = n[16]!;
export const EVT_FIND_REPLACE_ALL: rt.PyEventBinder<wx.FindDialogEvent> = rt.binder('EVT_FIND_REPLACE_ALL', [n[16]!], 1);

/** What a find dialog starts with, and what the user last searched for.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html */
export class FindReplaceData extends Object {
  declare private readonly $FindReplaceData: never;
  constructor(flags?: number);
  constructor(...args: rt.Keywords<{ flags?: number }, ['flags']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FindReplaceData.
  GetFindString(): string;
  GetFindString(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FindReplaceData.GetFindString', ['string'], { headless: true })(this, a); }
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FindReplaceData.GetFlags', ['int'], { headless: true })(this, a); }
  GetReplaceString(): string;
  GetReplaceString(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FindReplaceData.GetReplaceString', ['string'], { headless: true })(this, a); }
  SetFindString(str: string): void;
  SetFindString(...args: rt.Keywords<{ str: string }, ['str']>): void;
  SetFindString(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FindReplaceData.SetFindString', ['void str:anyString'], { headless: true })(this, a); }
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetFlags(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FindReplaceData.SetFlags', ['void flags:uint'], { headless: true })(this, a); }
  SetReplaceString(str: string): void;
  SetReplaceString(...args: rt.Keywords<{ str: string }, ['str']>): void;
  SetReplaceString(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FindReplaceData.SetReplaceString', ['void str:anyString'], { headless: true })(this, a); }
  get FindString(): string { return this.GetFindString(); }
  set FindString(value: string) { this.SetFindString(value as never); }
  get Flags(): number { return this.GetFlags(); }
  set Flags(value: number) { this.SetFlags(value as never); }
  get ReplaceString(): string { return this.GetReplaceString(); }
  set ReplaceString(value: string) { this.SetReplaceString(value as never); }
}
rt.define(FindReplaceData, 'FindReplaceData', () => ({ headless: true, constructors: ['void flags=uint'], virtuals: [] }));

/** A modeless dialog that sends events to find or replace a text.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html */
export class FindReplaceDialog extends Dialog {
  declare private readonly $FindReplaceDialog: never;
  constructor();
  constructor(parent: wx.Window | null, data: wx.FindReplaceData, title?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FindReplaceDialog.
  Create(parent: wx.Window | null, data: wx.FindReplaceData, title?: string, style?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FindReplaceDialog.Create', ['bool parent:Window? data:FindReplaceData title=string style=int'], { creates: true })(this, a); }
  GetData(): wx.FindReplaceData | null;
  GetData(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FindReplaceDialog.GetData', ['FindReplaceData?'])(this, a); }
  get Data(): wx.FindReplaceData | null { return this.GetData(); }
}
rt.define(FindReplaceDialog, 'FindReplaceDialog', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? data:FindReplaceData title=string style=int'], virtuals: [] }));

/** The user has pressed a button of a find dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html */
export class FindDialogEvent extends CommandEvent {
  declare private readonly $FindDialogEvent: never;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FindDialogEvent.
  GetFindString(): string;
  GetFindString(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FindDialogEvent.GetFindString', ['string'], { headless: true })(this, a); }
  GetFlags(): number;
  GetFlags(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FindDialogEvent.GetFlags', ['int'], { headless: true })(this, a); }
  GetReplaceString(): string;
  GetReplaceString(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FindDialogEvent.GetReplaceString', ['string'], { headless: true })(this, a); }
  GetDialog(): wx.FindReplaceDialog | null;
  GetDialog(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FindDialogEvent.GetDialog', ['FindReplaceDialog?'], { headless: true })(this, a); }
  get Dialog(): wx.FindReplaceDialog | null { return this.GetDialog(); }
  get FindString(): string { return this.GetFindString(); }
  get Flags(): number { return this.GetFlags(); }
  get ReplaceString(): string { return this.GetReplaceString(); }
}
rt.define(FindDialogEvent, 'FindDialogEvent', () => ({ headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }));

