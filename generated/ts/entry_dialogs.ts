// Generated from swig/interfaces/core/entry_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = rt.constants('entry_dialogs');

export const TextEntryDialogStyle: number = n[0]!;
export const CHOICE_WIDTH: number = n[1]!;
export const CHOICE_HEIGHT: number = n[2]!;
export const CHOICEDLG_STYLE: number = n[3]!;
export const GetTextFromUserPromptStr: string = s[0]!;
export const GetPasswordFromUserPromptStr: string = s[1]!;

/** Asks for a line of text, or for several.
 * @see https://docs.wxwidgets.org/3.2/classwx_text_entry_dialog.html */
export class TextEntryDialog extends Dialog {
  declare private readonly $TextEntryDialog: never;
  constructor();
  constructor(parent: wx.Window | null, message: string, caption?: string, value?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TextEntryDialog.
  Create(parent: wx.Window | null, message: string, caption?: string, value?: string, style?: number, pos?: rt.PointLike | rt.NumberArray): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; caption?: string; value?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'value', 'style', 'pos']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TextEntryDialog.Create', ['bool parent:Window? message:string caption=string value=string style=long pos=Point'], { creates: true })(this, a); }
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TextEntryDialog.GetValue', ['string'])(this, a); }
  SetMaxLength(len: number): void;
  SetMaxLength(...args: rt.Keywords<{ len: number }, ['len']>): void;
  SetMaxLength(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TextEntryDialog.SetMaxLength', ['void len:ulong'])(this, a); }
  SetValue(value: string): void;
  SetValue(...args: rt.Keywords<{ value: string }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TextEntryDialog.SetValue', ['void value:string'])(this, a); }
  ForceUpper(): void;
  ForceUpper(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TextEntryDialog.ForceUpper', ['void'])(this, a); }
  get Value(): string { return this.GetValue(); }
  set Value(value: string) { this.SetValue(value as never); }
}
rt.define(TextEntryDialog, 'TextEntryDialog', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? message:string caption=string value=string style=long pos=Point'], virtuals: [] }));

/** Asks for a text without showing it.
 * @see https://docs.wxwidgets.org/3.2/classwx_password_entry_dialog.html */
export class PasswordEntryDialog extends TextEntryDialog {
  declare private readonly $PasswordEntryDialog: never;
  constructor(parent: wx.Window | null, message: string, caption?: string, defaultValue?: string, style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption?: string; defaultValue?: string; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'defaultValue', 'style', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PasswordEntryDialog.
}
rt.define(PasswordEntryDialog, 'PasswordEntryDialog', () => ({ ownedByWx: true, constructors: ['void parent:Window? message:string caption=string defaultValue=string style=long pos=Point'], virtuals: [] }));

/** Asks for a whole number within a range.
 * @see https://docs.wxwidgets.org/3.2/classwx_number_entry_dialog.html */
export class NumberEntryDialog extends Dialog {
  declare private readonly $NumberEntryDialog: never;
  constructor();
  constructor(parent: wx.Window | null, message: string, prompt: string, caption: string, value: number, min: number, max: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of NumberEntryDialog.
  Create(parent: wx.Window | null, message: string, prompt: string, caption: string, value: number, min: number, max: number, pos?: rt.PointLike | rt.NumberArray): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; message: string; prompt: string; caption: string; value: number; min: number; max: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'prompt', 'caption', 'value', 'min', 'max', 'pos']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'NumberEntryDialog.Create', ['bool parent:Window? message:string prompt:string caption:string value:long min:long max:long pos=Point'], { creates: true })(this, a); }
  GetValue(): number;
  GetValue(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'NumberEntryDialog.GetValue', ['long'])(this, a); }
  get Value(): number { return this.GetValue(); }
}
rt.define(NumberEntryDialog, 'NumberEntryDialog', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? message:string prompt:string caption:string value:long min:long max:long pos=Point'], virtuals: [] }));

/** Asks for one item of a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_single_choice_dialog.html */
export class SingleChoiceDialog extends Dialog {
  declare private readonly $SingleChoiceDialog: never;
  constructor(parent: wx.Window | null, message: string, caption: string, choices: readonly (string)[], style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption: string; choices: readonly (string)[]; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'choices', 'style', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SingleChoiceDialog.
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SingleChoiceDialog.GetSelection', ['int'])(this, a); }
  GetStringSelection(): string;
  GetStringSelection(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SingleChoiceDialog.GetStringSelection', ['string'])(this, a); }
  SetSelection(selection: number): void;
  SetSelection(...args: rt.Keywords<{ selection: number }, ['selection']>): void;
  SetSelection(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SingleChoiceDialog.SetSelection', ['void selection:int'])(this, a); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
  get StringSelection(): string { return this.GetStringSelection(); }
}
rt.define(SingleChoiceDialog, 'SingleChoiceDialog', () => ({ ownedByWx: true, constructors: ['void parent:Window? message:string caption:string choices:string* style=long pos=Point'], virtuals: [] }));

/** Asks for any number of the items of a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_multi_choice_dialog.html */
export class MultiChoiceDialog extends Dialog {
  declare private readonly $MultiChoiceDialog: never;
  constructor(parent: wx.Window | null, message: string, caption: string, choices: readonly (string)[], style?: number, pos?: rt.PointLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ parent: wx.Window | null; message: string; caption: string; choices: readonly (string)[]; style?: number; pos?: rt.PointLike | rt.NumberArray }, ['parent', 'message', 'caption', 'choices', 'style', 'pos']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of MultiChoiceDialog.
  GetSelections(): (number)[];
  GetSelections(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MultiChoiceDialog.GetSelections', ['int*'])(this, a); }
  SetSelections(selections: readonly (number)[]): void;
  SetSelections(...args: rt.Keywords<{ selections: readonly (number)[] }, ['selections']>): void;
  SetSelections(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MultiChoiceDialog.SetSelections', ['void selections:int*'])(this, a); }
  get Selections(): (number)[] { return this.GetSelections(); }
  set Selections(value: readonly (number)[]) { this.SetSelections(value as never); }
}
rt.define(MultiChoiceDialog, 'MultiChoiceDialog', () => ({ ownedByWx: true, constructors: ['void parent:Window? message:string caption:string choices:string* style=long pos=Point'], virtuals: [] }));

