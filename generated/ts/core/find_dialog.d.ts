// Generated from swig/interfaces/core/find_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';
import { Dialog } from './dialog.js';
import { CommandEvent } from './event.js';

export declare enum FindReplaceFlags {
  FR_DOWN,
  FR_WHOLEWORD,
  FR_MATCHCASE,
}
export declare const FR_DOWN = FindReplaceFlags.FR_DOWN;
export declare const FR_WHOLEWORD = FindReplaceFlags.FR_WHOLEWORD;
export declare const FR_MATCHCASE = FindReplaceFlags.FR_MATCHCASE;
export declare enum FindReplaceDialogStyles {
  FR_REPLACEDIALOG,
  FR_NOUPDOWN,
  FR_NOMATCHCASE,
  FR_NOWHOLEWORD,
}
export declare const FR_REPLACEDIALOG = FindReplaceDialogStyles.FR_REPLACEDIALOG;
export declare const FR_NOUPDOWN = FindReplaceDialogStyles.FR_NOUPDOWN;
export declare const FR_NOMATCHCASE = FindReplaceDialogStyles.FR_NOMATCHCASE;
export declare const FR_NOWHOLEWORD = FindReplaceDialogStyles.FR_NOWHOLEWORD;
export declare const wxEVT_COMMAND_FIND: number;
export declare const wxEVT_COMMAND_FIND_CLOSE: number;
export declare const wxEVT_COMMAND_FIND_NEXT: number;
export declare const wxEVT_COMMAND_FIND_REPLACE: number;
export declare const wxEVT_COMMAND_FIND_REPLACE_ALL: number;
export declare const wxEVT_FIND: number;
export declare const EVT_FIND: rt.PyEventBinder<wx.FindDialogEvent>;
export declare const wxEVT_FIND_CLOSE: number;
export declare const EVT_FIND_CLOSE: rt.PyEventBinder<wx.FindDialogEvent>;
export declare const wxEVT_FIND_NEXT: number;
export declare const EVT_FIND_NEXT: rt.PyEventBinder<wx.FindDialogEvent>;
export declare const wxEVT_FIND_REPLACE: number;
export declare const EVT_FIND_REPLACE: rt.PyEventBinder<wx.FindDialogEvent>;
export declare const wxEVT_FIND_REPLACE_ALL: number;
export declare const EVT_FIND_REPLACE_ALL: rt.PyEventBinder<wx.FindDialogEvent>;

/** What a find dialog starts with, and what the user last searched for.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html */
export declare class FindReplaceData extends Object {
  private readonly $FindReplaceData;
  constructor(flags?: number);
  constructor(...args: rt.Keywords<{ flags?: number }, ['flags']>);
  GetFindString(): string;
  GetFlags(): number;
  GetReplaceString(): string;
  SetFindString(str: string): void;
  SetFindString(...args: rt.Keywords<{ str: string }, ['str']>): void;
  SetFlags(flags: number): void;
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetReplaceString(str: string): void;
  SetReplaceString(...args: rt.Keywords<{ str: string }, ['str']>): void;
  get FindString(): string;
  set FindString(value: string);
  get Flags(): number;
  set Flags(value: number);
  get ReplaceString(): string;
  set ReplaceString(value: string);
}

/** A modeless dialog that sends events to find or replace a text.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html */
export declare class FindReplaceDialog extends Dialog {
  private readonly $FindReplaceDialog;
  constructor();
  constructor(parent: wx.Window | null, data: wx.FindReplaceData, title?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>);
  Create(parent: wx.Window | null, data: wx.FindReplaceData, title?: string, style?: number): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetData(): wx.FindReplaceData | null;
  get Data(): wx.FindReplaceData | null;
}

/** The user has pressed a button of a find dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html */
export declare class FindDialogEvent extends CommandEvent {
  private readonly $FindDialogEvent;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  GetFindString(): string;
  GetFlags(): number;
  GetReplaceString(): string;
  GetDialog(): wx.FindReplaceDialog | null;
  get Dialog(): wx.FindReplaceDialog | null;
  get FindString(): string;
  get Flags(): number;
  get ReplaceString(): string;
}

