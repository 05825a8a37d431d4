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
  /** What a find dialog starts with, and what the user last searched for. The flags are `wx.FR_DOWN`, `wx.FR_WHOLEWORD` and `wx.FR_MATCHCASE`; set them before making the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a73e6c4fb8e6b9863816dffc5b1c12728 */
  constructor(flags?: number);
  /** What a find dialog starts with, and what the user last searched for. The flags are `wx.FR_DOWN`, `wx.FR_WHOLEWORD` and `wx.FR_MATCHCASE`; set them before making the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a73e6c4fb8e6b9863816dffc5b1c12728 */
  constructor(...args: rt.Keywords<{ flags?: number }, ['flags']>);
  /** As of the last button that the user pressed in the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#af47ad3d2d9a9af5bac9a05f0a0a13259 */
  GetFindString(): string;
  /** As of the last button that the user pressed in the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a7699fbfe922095e879801fcdce59ad0e */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a6a71a17d3e59180e44a693df725800af */
  GetReplaceString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#ae8762e9353ddf76a6e1887b5f6b53d11 */
  SetFindString(str: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#ae8762e9353ddf76a6e1887b5f6b53d11 */
  SetFindString(...args: rt.Keywords<{ str: string }, ['str']>): void;
  /** The flags are `wx.FR_DOWN`, `wx.FR_WHOLEWORD` and `wx.FR_MATCHCASE`; set them before making the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a001753a59b85cf8035a77c91502d16a7 */
  SetFlags(flags: number): void;
  /** The flags are `wx.FR_DOWN`, `wx.FR_WHOLEWORD` and `wx.FR_MATCHCASE`; set them before making the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a001753a59b85cf8035a77c91502d16a7 */
  SetFlags(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#ae9371cf3a1e68a288cd4508f67f2a8d9 */
  SetReplaceString(str: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#ae9371cf3a1e68a288cd4508f67f2a8d9 */
  SetReplaceString(...args: rt.Keywords<{ str: string }, ['str']>): void;
  /** As of the last button that the user pressed in the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#af47ad3d2d9a9af5bac9a05f0a0a13259 */
  get FindString(): string;
  set FindString(value: string);
  /** As of the last button that the user pressed in the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a7699fbfe922095e879801fcdce59ad0e */
  get Flags(): number;
  set Flags(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_data.html#a6a71a17d3e59180e44a693df725800af */
  get ReplaceString(): string;
  set ReplaceString(value: string);
}

/** A modeless dialog that sends events to find or replace a text.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html */
export declare class FindReplaceDialog extends Dialog {
  private readonly $FindReplaceDialog;
  /** A modeless dialog that sends events to find or replace a text. Use `Show`, do the searching in `EVT_FIND` and `EVT_FIND_NEXT`, and destroy it in `EVT_FIND_CLOSE`. It keeps `data` alive.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html#a10601867d5793096323ce0979f7993cd */
  constructor();
  /** A modeless dialog that sends events to find or replace a text. Use `Show`, do the searching in `EVT_FIND` and `EVT_FIND_NEXT`, and destroy it in `EVT_FIND_CLOSE`. It keeps `data` alive.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html#a27c6a7da82dd935ec7a9812ea6bf73c3 */
  constructor(parent: wx.Window | null, data: wx.FindReplaceData, title?: string, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A modeless dialog that sends events to find or replace a text. Use `Show`, do the searching in `EVT_FIND` and `EVT_FIND_NEXT`, and destroy it in `EVT_FIND_CLOSE`. It keeps `data` alive.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html#a27c6a7da82dd935ec7a9812ea6bf73c3 */
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html#aa2f0a45997f9f2380eae2e3e635d6c94 */
  Create(parent: wx.Window | null, data: wx.FindReplaceData, title?: string, style?: number): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html#aa2f0a45997f9f2380eae2e3e635d6c94 */
  Create(...args: rt.Keywords<{ parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; data: wx.FindReplaceData; title?: string; style?: number }, ['parent', 'data', 'title', 'style']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html#afa6c61f0e1b6af69cc6f2ec062440e68 */
  GetData(): wx.FindReplaceData | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_replace_dialog.html#afa6c61f0e1b6af69cc6f2ec062440e68 */
  get Data(): wx.FindReplaceData | null;
}

/** The user has pressed a button of a find dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html */
export declare class FindDialogEvent extends CommandEvent {
  private readonly $FindDialogEvent;
  /** The user has pressed a button of a find dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a0c495e7783c240d206bb78b31ed16187 */
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has pressed a button of a find dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a0c495e7783c240d206bb78b31ed16187 */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a45c2ae8d7dd483e6e5a3503512aaabb1 */
  GetFindString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#affe96aed3118b675aa372db502071022 */
  GetFlags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a513ab8b8cfbb0f1eac38f4ef2f40c65d */
  GetReplaceString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a95a25700a04a3459f587648875bfc98c */
  GetDialog(): wx.FindReplaceDialog | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a95a25700a04a3459f587648875bfc98c */
  get Dialog(): wx.FindReplaceDialog | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a45c2ae8d7dd483e6e5a3503512aaabb1 */
  get FindString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#affe96aed3118b675aa372db502071022 */
  get Flags(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_find_dialog_event.html#a513ab8b8cfbb0f1eac38f4ef2f40c65d */
  get ReplaceString(): string;
}

