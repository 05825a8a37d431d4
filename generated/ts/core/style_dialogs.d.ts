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
  /** What a colour dialog starts with, and what the user chose. Keep one between dialogs to keep the user's custom colours.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a970e44b3f6ee89a4f4621bd76eb3738c */
  constructor();
  /** What a colour dialog starts with, and what the user chose. Keep one between dialogs to keep the user's custom colours.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a970e44b3f6ee89a4f4621bd76eb3738c */
  constructor(data: wx.ColourData);
  /** What a colour dialog starts with, and what the user chose. Keep one between dialogs to keep the user's custom colours.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a970e44b3f6ee89a4f4621bd76eb3738c */
  constructor(...args: rt.Keywords<{ data: wx.ColourData }, ['data']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a3ab8a0182362ec82cb62f47d9ce0406c */
  GetChooseFull(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#aca531e328674dac7d86912f89547f815 */
  GetChooseAlpha(): boolean;
  /** After `wx.ID_OK`, the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a1e9b73d93d5e49627faa8ce926318606 */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a5d2c170f3f5ba62d4bb77d08263fcf79 */
  GetCustomColour(i: number): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a5d2c170f3f5ba62d4bb77d08263fcf79 */
  GetCustomColour(...args: rt.Keywords<{ i: number }, ['i']>): rt.Colour;
  /** Has the Windows dialog open with its colour editor showing.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a2e5e80d982cbcb17cac113a72efef2bf */
  SetChooseFull(flag: boolean | 0 | 1): void;
  /** Has the Windows dialog open with its colour editor showing.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a2e5e80d982cbcb17cac113a72efef2bf */
  SetChooseFull(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#ac6593f8d1c84e343c81a7e9377ad6f7e */
  SetChooseAlpha(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#ac6593f8d1c84e343c81a7e9377ad6f7e */
  SetChooseAlpha(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** The colour that the dialog opens with.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a66d6dd56885c84a9f83e28a75fe2132e */
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** The colour that the dialog opens with.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a66d6dd56885c84a9f83e28a75fe2132e */
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#afff3c5561456c17bcf6329a81dcfc716 */
  SetCustomColour(i: number, colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#afff3c5561456c17bcf6329a81dcfc716 */
  SetCustomColour(...args: rt.Keywords<{ i: number; colour: rt.ColourLike | rt.NumberArray }, ['i', 'colour']>): void;
  SetCustomColour(...none: never): void;
  SetCustomColour(...none: never): void;
  SetCustomColour<A extends unknown[]>(...args: rt.Explained<A, { i: number; colour: rt.ColourLike | rt.NumberArray }, ['i', 'colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#aa507012d3715813d5eefcf936335e2af */
  ToString(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a6d0b9f7cfd1d628f212bc19ef963cab8 */
  FromString(str: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a6d0b9f7cfd1d628f212bc19ef963cab8 */
  FromString(...args: rt.Keywords<{ str: string }, ['str']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#aca531e328674dac7d86912f89547f815 */
  get ChooseAlpha(): boolean;
  set ChooseAlpha(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a3ab8a0182362ec82cb62f47d9ce0406c */
  get ChooseFull(): boolean;
  set ChooseFull(value: boolean | 0 | 1);
  /** After `wx.ID_OK`, the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_data.html#a1e9b73d93d5e49627faa8ce926318606 */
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
  /** The native dialog for choosing a colour. It copies `data`, so read the answer from `GetColourData`. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog.html#a357b4f19cd3757c6f74c44cd49a1d90e */
  constructor(parent: wx.Window | null, data?: wx.ColourData | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The native dialog for choosing a colour. It copies `data`, so read the answer from `GetColourData`. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog.html#a357b4f19cd3757c6f74c44cd49a1d90e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; data?: wx.ColourData | null }, ['parent', 'data']>);
  /** The dialog's own data, not a copy, so take the colour out before destroying the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog.html#a527d63fdb2b83eb9ee80d1c4b5da5c09 */
  GetColourData(): wx.ColourData;
  /** The dialog's own data, not a copy, so take the colour out before destroying the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog.html#a527d63fdb2b83eb9ee80d1c4b5da5c09 */
  get ColourData(): wx.ColourData;
}

/** What a font dialog starts with, and what the user chose.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html */
export declare class FontData extends Object {
  private readonly $FontData;
  /** What a font dialog starts with, and what the user chose. Fill it in before making the dialog, which takes a copy.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a7475bad933f864387b91f41ec26efd44 */
  constructor();
  /** Offers colour, underline and strikethrough, which GTK's dialog does not have.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a5d2430c6959bea4a023a87c0e606c31a */
  EnableEffects(enable: boolean | 0 | 1): void;
  /** Offers colour, underline and strikethrough, which GTK's dialog does not have.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a5d2430c6959bea4a023a87c0e606c31a */
  EnableEffects(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a0804c60917cf51d289f004838a8fc0ef */
  GetAllowSymbols(): boolean;
  /** Not `IsOk` until the user has confirmed one.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a066dead81cc01854df744ba711ac606e */
  GetChosenFont(): wx.Font;
  /** The colour of the text. GTK's dialog offers no choice of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#ab64b3bc54a2c518d2124f93197646ff8 */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a3a5598ba073c197a65e8ca6f29a3a528 */
  GetEnableEffects(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a74416a26717eb9e8ea8e461c88047e65 */
  GetRestrictSelection(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a92124db2663fba43472ea374182ee664 */
  GetInitialFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#aa5fc469cbbc12ab6d61588a617b66f4a */
  GetShowHelp(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a2cdfe592ee6b3ba9dced7bc4e08fc0be */
  RestrictSelection(flags: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a2cdfe592ee6b3ba9dced7bc4e08fc0be */
  RestrictSelection(...args: rt.Keywords<{ flags: number }, ['flags']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a0bd2d264044fcf568c1d731e9d19c32c */
  SetAllowSymbols(allowSymbols: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a0bd2d264044fcf568c1d731e9d19c32c */
  SetAllowSymbols(...args: rt.Keywords<{ allowSymbols: boolean | 0 | 1 }, ['allowSymbols']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a316d4574ef7100e4e5f3e12bff7d98dc */
  SetChosenFont(font: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a316d4574ef7100e4e5f3e12bff7d98dc */
  SetChosenFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** The colour of the text. GTK's dialog offers no choice of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a52e4308bf17d933b5b2948f6eb469608 */
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** The colour of the text. GTK's dialog offers no choice of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a52e4308bf17d933b5b2948f6eb469608 */
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** The font that the dialog opens with.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a24fd79c0a3eb6764cc7d525acba9aaeb */
  SetInitialFont(font: wx.Font): void;
  /** The font that the dialog opens with.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a24fd79c0a3eb6764cc7d525acba9aaeb */
  SetInitialFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#ac3d2f78a59cd50d5e3a045775a83fff5 */
  SetRange(min: number, max: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#ac3d2f78a59cd50d5e3a045775a83fff5 */
  SetRange(...args: rt.Keywords<{ min: number; max: number }, ['min', 'max']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { min: number; max: number }, ['min', 'max']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#ad203acb97b8278907994f254f96f63ce */
  SetShowHelp(showHelp: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#ad203acb97b8278907994f254f96f63ce */
  SetShowHelp(...args: rt.Keywords<{ showHelp: boolean | 0 | 1 }, ['showHelp']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a0804c60917cf51d289f004838a8fc0ef */
  get AllowSymbols(): boolean;
  set AllowSymbols(value: boolean | 0 | 1);
  /** Not `IsOk` until the user has confirmed one.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a066dead81cc01854df744ba711ac606e */
  get ChosenFont(): wx.Font;
  set ChosenFont(value: wx.Font);
  /** The colour of the text. GTK's dialog offers no choice of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#ab64b3bc54a2c518d2124f93197646ff8 */
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#a92124db2663fba43472ea374182ee664 */
  get InitialFont(): wx.Font;
  set InitialFont(value: wx.Font);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_data.html#aa5fc469cbbc12ab6d61588a617b66f4a */
  get ShowHelp(): boolean;
  set ShowHelp(value: boolean | 0 | 1);
}

/** The native dialog for choosing a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html */
export declare class FontDialog extends Dialog {
  private readonly $FontDialog;
  /** The native dialog for choosing a font. It copies `data`, so read the answer from `GetFontData`. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html#a7fd0ba0ab78d6ac7cb80fa52f7cc5715 */
  constructor(parent: wx.Window | null);
  /** The native dialog for choosing a font. It copies `data`, so read the answer from `GetFontData`. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html#a1dafd790fcdea244ceca846c6e62ab2e */
  constructor(parent: wx.Window | null, data: wx.FontData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The native dialog for choosing a font. It copies `data`, so read the answer from `GetFontData`. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html#a7fd0ba0ab78d6ac7cb80fa52f7cc5715 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ parent: wx.Window | null }, ['parent']> | rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.FontData }, ['parent', 'data']>>);
  /** The dialog's own data, not a copy, so take the font out before destroying the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html#aca0378e1d01e12d16d9b0168191f0e0a */
  GetFontData(): wx.FontData;
  /** The dialog's own data, not a copy, so take the font out before destroying the dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_dialog.html#aca0378e1d01e12d16d9b0168191f0e0a */
  get FontData(): wx.FontData;
}

/** The user has picked a colour in a ColourDialog that is still open. Only Windows sends it.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html */
export declare class ColourDialogEvent extends CommandEvent {
  private readonly $ColourDialogEvent;
  /** The user has picked a colour in a ColourDialog that is still open. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html#abdd699bd2fc16f98f24aa833b6f11cc5 */
  constructor();
  /** The user has picked a colour in a ColourDialog that is still open. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html#ad0c3bc10cb8fb36a2ef123eca278e325 */
  constructor(evtType: number, dialog: wx.ColourDialog, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has picked a colour in a ColourDialog that is still open. Only Windows sends it.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html#ad0c3bc10cb8fb36a2ef123eca278e325 */
  constructor(...args: rt.KeywordsByCount<{ evtType: number; dialog: wx.ColourDialog; colour: rt.ColourLike | rt.NumberArray }, ['evtType', 'dialog', 'colour']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html#a4e315841a94abc91c9f87bf0b0f32efe */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html#ab3ad3d535d181c59a2818b9c33f913e6 */
  SetColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html#ab3ad3d535d181c59a2818b9c33f913e6 */
  SetColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_dialog_event.html#a4e315841a94abc91c9f87bf0b0f32efe */
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
}

