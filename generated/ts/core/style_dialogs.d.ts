// Generated from swig/interfaces/core/style_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';
import { Dialog } from './dialog.js';
import { CommandEvent } from './event.js';

export declare const FONTRESTRICT_NONE: number;
export declare const FONTRESTRICT_SCALABLE: number;
export declare const FONTRESTRICT_FIXEDPITCH: number;
export declare const wxEVT_COLOUR_CHANGED: number;
export declare const EVT_COLOUR_CHANGED: rt.PyEventBinder<wx.ColourDialogEvent>;

/** What a colour dialog starts with, and what the user chose.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html */
export declare class ColourData extends Object {
  private readonly $ColourData;
  constructor();
  constructor(data: wx.ColourData);
  constructor(...args: rt.Keywords<{ data: wx.ColourData }, ['data']>);
  GetChooseFull(): boolean;
  GetChooseAlpha(): boolean;
  GetColour(): rt.Colour;
  GetCustomColour(i: number): rt.Colour;
  GetCustomColour(...args: rt.Keywords<{ i: number }, ['i']>): rt.Colour;
  SetChooseFull(flag: boolean | 0 | 1): void;
  SetChooseFull(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetChooseAlpha(flag: boolean | 0 | 1): void;
  SetChooseAlpha(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetCustomColour(i: number, colour: rt.ColourLike | rt.NumberArray): void;
  SetCustomColour(...args: rt.Keywords<{ i: number; colour: rt.ColourLike | rt.NumberArray }, ['i', 'colour']>): void;
  SetCustomColour(...none: never): void;
  SetCustomColour(...none: never): void;
  SetCustomColour<A extends unknown[]>(...args: rt.Explained<A, { i: number; colour: rt.ColourLike | rt.NumberArray }, ['i', 'colour']>): void;
  ToString(): string;
  FromString(str: string): boolean;
  FromString(...args: rt.Keywords<{ str: string }, ['str']>): boolean;
  get ChooseAlpha(): boolean;
  set ChooseAlpha(value: boolean | 0 | 1);
  get ChooseFull(): boolean;
  set ChooseFull(value: boolean | 0 | 1);
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
}
export declare namespace ColourData {
  const NUM_CUSTOM: number;
}

/** The native dialog for choosing a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog.html */
export declare class ColourDialog extends Dialog {
  private readonly $ColourDialog;
  constructor(parent: wx.Window | null, data?: wx.ColourData | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; data?: wx.ColourData | null }, ['parent', 'data']>);
  GetColourData(): wx.ColourData;
  get ColourData(): wx.ColourData;
}

/** What a font dialog starts with, and what the user chose.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html */
export declare class FontData extends Object {
  private readonly $FontData;
  constructor();
  EnableEffects(enable: boolean | 0 | 1): void;
  EnableEffects(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  GetAllowSymbols(): boolean;
  GetChosenFont(): wx.Font;
  GetColour(): rt.Colour;
  GetEnableEffects(): boolean;
  GetRestrictSelection(): number;
  GetInitialFont(): wx.Font;
  GetShowHelp(): boolean;
  RestrictSelection(flags: number): void;
  RestrictSelection(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  SetAllowSymbols(allowSymbols: boolean | 0 | 1): void;
  SetAllowSymbols(...args: rt.Keywords<{ allowSymbols: boolean | 0 | 1 }, ['allowSymbols']>): void;
  SetChosenFont(font: wx.Font): void;
  SetChosenFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetInitialFont(font: wx.Font): void;
  SetInitialFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetRange(min: number, max: number): void;
  SetRange(...args: rt.Keywords<{ min: number; max: number }, ['min', 'max']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { min: number; max: number }, ['min', 'max']>): void;
  SetShowHelp(showHelp: boolean | 0 | 1): void;
  SetShowHelp(...args: rt.Keywords<{ showHelp: boolean | 0 | 1 }, ['showHelp']>): void;
  get AllowSymbols(): boolean;
  set AllowSymbols(value: boolean | 0 | 1);
  get ChosenFont(): wx.Font;
  set ChosenFont(value: wx.Font);
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  get InitialFont(): wx.Font;
  set InitialFont(value: wx.Font);
  get ShowHelp(): boolean;
  set ShowHelp(value: boolean | 0 | 1);
}

/** The native dialog for choosing a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html */
export declare class FontDialog extends Dialog {
  private readonly $FontDialog;
  constructor(parent: wx.Window | null);
  constructor(parent: wx.Window | null, data: wx.FontData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ parent: wx.Window | null }, ['parent']> | rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.FontData }, ['parent', 'data']>>);
  GetFontData(): wx.FontData;
  get FontData(): wx.FontData;
}

/** The user has picked a colour in a ColourDialog that is still open. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html */
export declare class ColourDialogEvent extends CommandEvent {
  private readonly $ColourDialogEvent;
  constructor();
  constructor(evtType: number, dialog: wx.ColourDialog, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ evtType: number; dialog: wx.ColourDialog; colour: rt.ColourLike | rt.NumberArray }, ['evtType', 'dialog', 'colour']>);
  GetColour(): rt.Colour;
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
}

