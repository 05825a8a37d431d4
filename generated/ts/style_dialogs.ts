// Generated from swig/interfaces/core/style_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';
import { Dialog } from './dialog.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(29);
const { numbers: n, strings: s } = rt.constants('style_dialogs');

export const FONTRESTRICT_NONE: number = n[0]!;
export const FONTRESTRICT_SCALABLE: number = n[1]!;
export const FONTRESTRICT_FIXEDPITCH: number = n[2]!;
export const wxEVT_COLOUR_CHANGED: number = n[4]!;
export const EVT_COLOUR_CHANGED: rt.PyEventBinder<wx.ColourDialogEvent> = rt.binder('EVT_COLOUR_CHANGED', [n[4]!], 1);

/** What a colour dialog starts with, and what the user chose.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html */
export class ColourData extends Object {
  declare private readonly $ColourData: never;
  constructor();
  constructor(data: wx.ColourData);
  constructor(...args: rt.Keywords<{ data: wx.ColourData }, ['data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ColourData.
  GetChooseFull(): boolean;
  GetChooseFull(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ColourData.GetChooseFull', ['bool'], { headless: true })(this, a); }
  GetChooseAlpha(): boolean;
  GetChooseAlpha(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ColourData.GetChooseAlpha', ['bool'], { headless: true })(this, a); }
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ColourData.GetColour', ['Colour'], { headless: true })(this, a); }
  GetCustomColour(i: number): rt.Colour;
  GetCustomColour(...args: rt.Keywords<{ i: number }, ['i']>): rt.Colour;
  GetCustomColour(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ColourData.GetCustomColour', ['Colour i:int'], { headless: true })(this, a); }
  SetChooseFull(flag: boolean | 0 | 1): void;
  SetChooseFull(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetChooseFull(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ColourData.SetChooseFull', ['void flag:bool'], { headless: true })(this, a); }
  SetChooseAlpha(flag: boolean | 0 | 1): void;
  SetChooseAlpha(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetChooseAlpha(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ColourData.SetChooseAlpha', ['void flag:bool'], { headless: true })(this, a); }
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetColour(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ColourData.SetColour', ['void colour:Colour'], { headless: true })(this, a); }
  SetCustomColour(i: number, colour: rt.ColourLike | rt.NumberArray): void;
  SetCustomColour(...args: rt.Keywords<{ i: number; colour: rt.ColourLike | rt.NumberArray }, ['i', 'colour']>): void;
  SetCustomColour(...none: never): void;
  SetCustomColour(...none: never): void;
  SetCustomColour<A extends unknown[]>(...args: rt.Explained<A, { i: number; colour: rt.ColourLike | rt.NumberArray }, ['i', 'colour']>): void;
  SetCustomColour(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ColourData.SetCustomColour', ['void i:int colour:Colour'], { headless: true })(this, a); }
  ToString(): string;
  ToString(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ColourData.ToString', ['string'], { headless: true })(this, a); }
  FromString(str: string): boolean;
  FromString(...args: rt.Keywords<{ str: string }, ['str']>): boolean;
  FromString(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ColourData.FromString', ['bool str:string'], { headless: true })(this, a); }
  get ChooseAlpha(): boolean { return this.GetChooseAlpha(); }
  set ChooseAlpha(value: boolean | 0 | 1) { this.SetChooseAlpha(value as never); }
  get ChooseFull(): boolean { return this.GetChooseFull(); }
  set ChooseFull(value: boolean | 0 | 1) { this.SetChooseFull(value as never); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray) { this.SetColour(value as never); }
}
rt.define(ColourData, 'ColourData', () => ({ headless: true, constructors: ['void', 'void data:ColourData'], virtuals: [] }));
export namespace ColourData {
  export const NUM_CUSTOM: number = n[3]!;
}

/** The native dialog for choosing a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog.html */
export class ColourDialog extends Dialog {
  declare private readonly $ColourDialog: never;
  constructor(parent: wx.Window | null, data?: wx.ColourData | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; data?: wx.ColourData | null }, ['parent', 'data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ColourDialog.
  GetColourData(): wx.ColourData;
  GetColourData(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ColourDialog.GetColourData', ['ColourData'])(this, a); }
  get ColourData(): wx.ColourData { return this.GetColourData(); }
}
rt.define(ColourDialog, 'ColourDialog', () => ({ constructors: ['void parent:Window? data=ColourData?'], virtuals: [] }));

/** What a font dialog starts with, and what the user chose.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html */
export class FontData extends Object {
  declare private readonly $FontData: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FontData.
  EnableEffects(enable: boolean | 0 | 1): void;
  EnableEffects(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  EnableEffects(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FontData.EnableEffects', ['void enable:bool'], { headless: true })(this, a); }
  GetAllowSymbols(): boolean;
  GetAllowSymbols(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FontData.GetAllowSymbols', ['bool'], { headless: true })(this, a); }
  GetChosenFont(): wx.Font;
  GetChosenFont(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FontData.GetChosenFont', ['Font'], { headless: true })(this, a); }
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FontData.GetColour', ['Colour'], { headless: true })(this, a); }
  GetEnableEffects(): boolean;
  GetEnableEffects(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FontData.GetEnableEffects', ['bool'], { headless: true })(this, a); }
  GetRestrictSelection(): number;
  GetRestrictSelection(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FontData.GetRestrictSelection', ['int'], { headless: true })(this, a); }
  GetInitialFont(): wx.Font;
  GetInitialFont(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FontData.GetInitialFont', ['Font'], { headless: true })(this, a); }
  GetShowHelp(): boolean;
  GetShowHelp(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FontData.GetShowHelp', ['bool'], { headless: true })(this, a); }
  RestrictSelection(flags: number): void;
  RestrictSelection(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  RestrictSelection(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FontData.RestrictSelection', ['void flags:int'], { headless: true })(this, a); }
  SetAllowSymbols(allowSymbols: boolean | 0 | 1): void;
  SetAllowSymbols(...args: rt.Keywords<{ allowSymbols: boolean | 0 | 1 }, ['allowSymbols']>): void;
  SetAllowSymbols(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FontData.SetAllowSymbols', ['void allowSymbols:bool'], { headless: true })(this, a); }
  SetChosenFont(font: wx.Font): void;
  SetChosenFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetChosenFont(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FontData.SetChosenFont', ['void font:Font'], { headless: true })(this, a); }
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetColour(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FontData.SetColour', ['void colour:Colour'], { headless: true })(this, a); }
  SetInitialFont(font: wx.Font): void;
  SetInitialFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetInitialFont(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FontData.SetInitialFont', ['void font:Font'], { headless: true })(this, a); }
  SetRange(min: number, max: number): void;
  SetRange(...args: rt.Keywords<{ min: number; max: number }, ['min', 'max']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { min: number; max: number }, ['min', 'max']>): void;
  SetRange(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FontData.SetRange', ['void min:int max:int'], { headless: true })(this, a); }
  SetShowHelp(showHelp: boolean | 0 | 1): void;
  SetShowHelp(...args: rt.Keywords<{ showHelp: boolean | 0 | 1 }, ['showHelp']>): void;
  SetShowHelp(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FontData.SetShowHelp', ['void showHelp:bool'], { headless: true })(this, a); }
  get AllowSymbols(): boolean { return this.GetAllowSymbols(); }
  set AllowSymbols(value: boolean | 0 | 1) { this.SetAllowSymbols(value as never); }
  get ChosenFont(): wx.Font { return this.GetChosenFont(); }
  set ChosenFont(value: wx.Font) { this.SetChosenFont(value as never); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray) { this.SetColour(value as never); }
  get InitialFont(): wx.Font { return this.GetInitialFont(); }
  set InitialFont(value: wx.Font) { this.SetInitialFont(value as never); }
  get ShowHelp(): boolean { return this.GetShowHelp(); }
  set ShowHelp(value: boolean | 0 | 1) { this.SetShowHelp(value as never); }
}
rt.define(FontData, 'FontData', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** The native dialog for choosing a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html */
export class FontDialog extends Dialog {
  declare private readonly $FontDialog: never;
  constructor(parent: wx.Window | null);
  constructor(parent: wx.Window | null, data: wx.FontData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ parent: wx.Window | null }, ['parent']> | rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.FontData }, ['parent', 'data']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FontDialog.
  GetFontData(): wx.FontData;
  GetFontData(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FontDialog.GetFontData', ['FontData'])(this, a); }
  get FontData(): wx.FontData { return this.GetFontData(); }
}
rt.define(FontDialog, 'FontDialog', () => ({ constructors: ['void parent:Window?', 'void parent:Window? data:FontData'], virtuals: [] }));

/** The user has picked a colour in a ColourDialog that is still open. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html */
export class ColourDialogEvent extends CommandEvent {
  declare private readonly $ColourDialogEvent: never;
  constructor();
  constructor(evtType: number, dialog: wx.ColourDialog, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ evtType: number; dialog: wx.ColourDialog; colour: rt.ColourLike | rt.NumberArray }, ['evtType', 'dialog', 'colour']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ColourDialogEvent.
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ColourDialogEvent.GetColour', ['Colour'], { headless: true })(this, a); }
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetColour(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ColourDialogEvent.SetColour', ['void colour:Colour'], { headless: true })(this, a); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray) { this.SetColour(value as never); }
}
rt.define(ColourDialogEvent, 'ColourDialogEvent', () => ({ headless: true, constructors: ['void', 'void evtType:int dialog:ColourDialog colour:Colour'], virtuals: [] }));

