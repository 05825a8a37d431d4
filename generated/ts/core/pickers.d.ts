// Generated from swig/interfaces/core/pickers.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

export declare const PB_USE_TEXTCTRL: number;
export declare const PB_SMALL: number;
export declare const CLRP_USE_TEXTCTRL: number;
export declare const CLRP_DEFAULT_STYLE: number;
export declare const CLRP_SHOW_LABEL: number;
export declare const CLRP_SHOW_ALPHA: number;
export declare const FNTP_FONTDESC_AS_LABEL: number;
export declare const FNTP_USEFONT_FOR_LABEL: number;
export declare const FONTBTN_DEFAULT_STYLE: number;
export declare const FNTP_USE_TEXTCTRL: number;
export declare const FNTP_DEFAULT_STYLE: number;
export declare const FLP_OPEN: number;
export declare const FLP_SAVE: number;
export declare const FLP_OVERWRITE_PROMPT: number;
export declare const FLP_FILE_MUST_EXIST: number;
export declare const FLP_CHANGE_DIR: number;
export declare const FLP_SMALL: number;
export declare const FLP_USE_TEXTCTRL: number;
export declare const FLP_DEFAULT_STYLE: number;
export declare const DIRP_DIR_MUST_EXIST: number;
export declare const DIRP_CHANGE_DIR: number;
export declare const DIRP_SMALL: number;
export declare const DIRP_USE_TEXTCTRL: number;
export declare const DIRP_DEFAULT_STYLE: number;
export declare const FC_OPEN: number;
export declare const FC_SAVE: number;
export declare const FC_MULTIPLE: number;
export declare const FC_NOSHOWHIDDEN: number;
export declare const FC_DEFAULT_STYLE: number;
export declare const wxEVT_COMMAND_COLOURPICKER_CHANGED: number;
export declare const wxEVT_COMMAND_DIRPICKER_CHANGED: number;
export declare const wxEVT_COMMAND_FILEPICKER_CHANGED: number;
export declare const wxEVT_COMMAND_FONTPICKER_CHANGED: number;
export declare const ColourPickerCtrlNameStr: string;
export declare const ColourPickerWidgetNameStr: string;
export declare const DirPickerCtrlNameStr: string;
export declare const DirPickerWidgetLabel: string;
export declare const DirPickerWidgetNameStr: string;
export declare const FileCtrlNameStr: string;
export declare const FilePickerCtrlNameStr: string;
export declare const FilePickerWidgetLabel: string;
export declare const FilePickerWidgetNameStr: string;
export declare const FontPickerCtrlNameStr: string;
export declare const FontPickerWidgetNameStr: string;
export declare const wxEVT_COLOURPICKER_CHANGED: number;
export declare const EVT_COLOURPICKER_CHANGED: rt.PyEventBinder<wx.ColourPickerEvent>;
export declare const wxEVT_COLOURPICKER_CURRENT_CHANGED: number;
export declare const EVT_COLOURPICKER_CURRENT_CHANGED: rt.PyEventBinder<wx.ColourPickerEvent>;
export declare const wxEVT_COLOURPICKER_DIALOG_CANCELLED: number;
export declare const EVT_COLOURPICKER_DIALOG_CANCELLED: rt.PyEventBinder<wx.ColourPickerEvent>;
export declare const wxEVT_DIRPICKER_CHANGED: number;
export declare const EVT_DIRPICKER_CHANGED: rt.PyEventBinder<wx.FileDirPickerEvent>;
export declare const wxEVT_FILECTRL_FILEACTIVATED: number;
export declare const EVT_FILECTRL_FILEACTIVATED: rt.PyEventBinder<wx.FileCtrlEvent>;
export declare const wxEVT_FILECTRL_FILTERCHANGED: number;
export declare const EVT_FILECTRL_FILTERCHANGED: rt.PyEventBinder<wx.FileCtrlEvent>;
export declare const wxEVT_FILECTRL_FOLDERCHANGED: number;
export declare const EVT_FILECTRL_FOLDERCHANGED: rt.PyEventBinder<wx.FileCtrlEvent>;
export declare const wxEVT_FILECTRL_SELECTIONCHANGED: number;
export declare const EVT_FILECTRL_SELECTIONCHANGED: rt.PyEventBinder<wx.FileCtrlEvent>;
export declare const wxEVT_FILEPICKER_CHANGED: number;
export declare const EVT_FILEPICKER_CHANGED: rt.PyEventBinder<wx.FileDirPickerEvent>;
export declare const wxEVT_FONTPICKER_CHANGED: number;
export declare const EVT_FONTPICKER_CHANGED: rt.PyEventBinder<wx.FontPickerEvent>;

/** The base of pickers: a button that opens a dialog, and optionally a text field.
 * @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html */
export declare class PickerBase extends Control {
  private readonly $PickerBase;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a0a1bcdc7c9471b84a1a375c89d92b87f */
  GetInternalMargin(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a28609a3b5850503ea4251906ebd0b4dc */
  GetPickerCtrlProportion(): number;
  /** Null without the style `…_USE_TEXTCTRL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ab03bc458da2c742c111dad65a83c972e */
  GetTextCtrl(): wx.TextCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#aa66d96bd6e7925b5c44596cbbbad9580 */
  GetPickerCtrl(): wx.Control;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ab167d0c703cd52f512c1d641bd234b32 */
  GetTextCtrlProportion(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ac34e92a720e9d34a2022b965984c591f */
  HasTextCtrl(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a1b472954a6879e26873b0ebb17429962 */
  IsPickerCtrlGrowable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a35b42f178d0ef26c590a71281af8b979 */
  IsTextCtrlGrowable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a902b0b8db0a78820d8d985500f5f66c1 */
  SetInternalMargin(margin: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a902b0b8db0a78820d8d985500f5f66c1 */
  SetInternalMargin(...args: rt.Keywords<{ margin: number }, ['margin']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ab031bd45e323b43b6a9943e25ec6e191 */
  SetPickerCtrlGrowable(grow?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ab031bd45e323b43b6a9943e25ec6e191 */
  SetPickerCtrlGrowable(...args: rt.Keywords<{ grow?: boolean | 0 | 1 }, ['grow']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a5801852b32e1e8020bfa48b75bde67a5 */
  SetPickerCtrlProportion(prop: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a5801852b32e1e8020bfa48b75bde67a5 */
  SetPickerCtrlProportion(...args: rt.Keywords<{ prop: number }, ['prop']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a094adc3942377519ecee6ce1afeb2954 */
  SetTextCtrlGrowable(grow?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a094adc3942377519ecee6ce1afeb2954 */
  SetTextCtrlGrowable(...args: rt.Keywords<{ grow?: boolean | 0 | 1 }, ['grow']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a34d76334dfea7b6f65bbbb3b41269a9e */
  SetTextCtrlProportion(prop: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a34d76334dfea7b6f65bbbb3b41269a9e */
  SetTextCtrlProportion(...args: rt.Keywords<{ prop: number }, ['prop']>): void;
  /** Throws if the picker has no text field.
   * @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a6dd0785ceb13d2c71cadecf7caf402bf */
  UpdatePickerFromTextCtrl(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a0be21e2897a509151242390054b86bb8 */
  UpdateTextCtrlFromPicker(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a5380652176711f67744d938d9fb808cc */
  GetTextCtrlStyle(style: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a5380652176711f67744d938d9fb808cc */
  GetTextCtrlStyle(...args: rt.Keywords<{ style: number }, ['style']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ad9410c066d5de9bb4e4ef2f06d96688e */
  GetPickerStyle(style: number): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ad9410c066d5de9bb4e4ef2f06d96688e */
  GetPickerStyle(...args: rt.Keywords<{ style: number }, ['style']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a0a1bcdc7c9471b84a1a375c89d92b87f */
  get InternalMargin(): number;
  set InternalMargin(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#aa66d96bd6e7925b5c44596cbbbad9580 */
  get PickerCtrl(): wx.Control;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#a28609a3b5850503ea4251906ebd0b4dc */
  get PickerCtrlProportion(): number;
  set PickerCtrlProportion(value: number);
  /** Null without the style `…_USE_TEXTCTRL`.
   * @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ab03bc458da2c742c111dad65a83c972e */
  get TextCtrl(): wx.TextCtrl | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html#ab167d0c703cd52f512c1d641bd234b32 */
  get TextCtrlProportion(): number;
  set TextCtrlProportion(value: number);
}

/** A button that chooses a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html */
export declare class ColourPickerCtrl extends PickerBase {
  private readonly $ColourPickerCtrl;
  /** A button that chooses a colour. The user's pick sends `EVT_COLOURPICKER_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a610182eb11286c6df2fbd195b98868cd */
  constructor();
  /** A button that chooses a colour. The user's pick sends `EVT_COLOURPICKER_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a3763437a33dd948c3ae0d7a2210b7c0e */
  constructor(parent: wx.Window, id?: number, colour?: rt.ColourLike | rt.NumberArray, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button that chooses a colour. The user's pick sends `EVT_COLOURPICKER_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a3763437a33dd948c3ae0d7a2210b7c0e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a40b58f3b01060f0cff332fa305e568d4 */
  Create(parent: wx.Window, id?: number, colour?: rt.ColourLike | rt.NumberArray, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a40b58f3b01060f0cff332fa305e568d4 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** A copy of the colour on the button.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#af4fd994b2c47ee7d5197769c4dd8ed5b */
  GetColour(): rt.Colour;
  /** Sends no event. Throws for a colour that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a5dc2a4de5662ca009800551b738feb7e */
  SetColour(col: rt.ColourLike | rt.NumberArray): void;
  /** Sends no event. Throws for a colour that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a037656541b555c3ec77f4bbba5fbd6d1 */
  SetColour(colname: string): void;
  /** Sends no event. Throws for a colour that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a5dc2a4de5662ca009800551b738feb7e */
  SetColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  /** Sends no event. Throws for a colour that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#a037656541b555c3ec77f4bbba5fbd6d1 */
  SetColour(...args: rt.Keywords<{ colname: string }, ['colname']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { colname: string }, ['colname'], 'col' | 'colname'>): void;
  /** A copy of the colour on the button.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html#af4fd994b2c47ee7d5197769c4dd8ed5b */
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray | string);
}

/** A button that chooses a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html */
export declare class FontPickerCtrl extends PickerBase {
  private readonly $FontPickerCtrl;
  /** A button that chooses a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a391e4a0d0935941152501cce7d492fb6 */
  constructor();
  /** A button that chooses a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a840bd203045d1be1249cef9348839951 */
  constructor(parent: wx.Window, id?: number, font?: wx.Font, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button that chooses a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a840bd203045d1be1249cef9348839951 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#aee60a47fb3de5b61f4c79823fcf2bd29 */
  Create(parent: wx.Window, id?: number, font?: wx.Font, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#aee60a47fb3de5b61f4c79823fcf2bd29 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a800e8e8c3d682a62be54090a01c7da84 */
  GetMaxPointSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a6558efa57fcbe1c49881587e5c0ef213 */
  GetMinPointSize(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a9f92eb7430015cc4c3e2193e7a0c3362 */
  GetSelectedColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a853e238c49133786fe421f1093e5695a */
  GetSelectedFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a63b4c361a3b9162ce101e00673828721 */
  SetMaxPointSize(max: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a63b4c361a3b9162ce101e00673828721 */
  SetMaxPointSize(...args: rt.Keywords<{ max: number }, ['max']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#ad0177fdae6d9ed31a4a4672cd872e2b1 */
  SetMinPointSize(min: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#ad0177fdae6d9ed31a4a4672cd872e2b1 */
  SetMinPointSize(...args: rt.Keywords<{ min: number }, ['min']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a37e28bb0369f95bcb5da71302f643307 */
  SetSelectedColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a37e28bb0369f95bcb5da71302f643307 */
  SetSelectedColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** Sends no event. Throws for a font that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#ada07e418ed99431e5012fb9409b729a7 */
  SetSelectedFont(font: wx.Font): void;
  /** Sends no event. Throws for a font that is not `IsOk`.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#ada07e418ed99431e5012fb9409b729a7 */
  SetSelectedFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a800e8e8c3d682a62be54090a01c7da84 */
  get MaxPointSize(): number;
  set MaxPointSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a6558efa57fcbe1c49881587e5c0ef213 */
  get MinPointSize(): number;
  set MinPointSize(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a9f92eb7430015cc4c3e2193e7a0c3362 */
  get SelectedColour(): rt.Colour;
  set SelectedColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html#a853e238c49133786fe421f1093e5695a */
  get SelectedFont(): wx.Font;
  set SelectedFont(value: wx.Font);
}

/** A button that chooses a file.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html */
export declare class FilePickerCtrl extends PickerBase {
  private readonly $FilePickerCtrl;
  /** A button that chooses a file. By default it takes only files that exist; `wx.FLP_SAVE` asks for a new name. A pick sends `EVT_FILEPICKER_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#afe16cc740765fb8ec68c9df250a07812 */
  constructor();
  /** A button that chooses a file. By default it takes only files that exist; `wx.FLP_SAVE` asks for a new name. A pick sends `EVT_FILEPICKER_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#a2f9d8631a622d88cf820719a33879a4f */
  constructor(parent: wx.Window, id?: number, path?: string, message?: string, wildcard?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button that chooses a file. By default it takes only files that exist; `wx.FLP_SAVE` asks for a new name. A pick sends `EVT_FILEPICKER_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#a2f9d8631a622d88cf820719a33879a4f */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#a8e643314daae74a584fc1b25ade9c5bd */
  Create(parent: wx.Window, id?: number, path?: string, message?: string, wildcard?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#a8e643314daae74a584fc1b25ade9c5bd */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** The full path; empty until a file has been chosen.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#a38c4aa4c15e6b001aabebcb91f176a89 */
  GetPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#ab36700ece10509deb7384f30ebf0baea */
  SetInitialDirectory(dir: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#ab36700ece10509deb7384f30ebf0baea */
  SetInitialDirectory(...args: rt.Keywords<{ dir: string }, ['dir']>): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#aa18c0c1598d60bc6ef526f7749c1e156 */
  SetPath(filename: string): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#aa18c0c1598d60bc6ef526f7749c1e156 */
  SetPath(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  /** The full path; empty until a file has been chosen.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html#a38c4aa4c15e6b001aabebcb91f176a89 */
  get Path(): string;
  set Path(value: string);
}

/** A button that chooses a folder.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html */
export declare class DirPickerCtrl extends PickerBase {
  private readonly $DirPickerCtrl;
  /** A button that chooses a folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a7afb789fa0326ec140f4645d49cc735b */
  constructor();
  /** A button that chooses a folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a6a8c66f10082401f7445c5660c3b6d79 */
  constructor(parent: wx.Window, id?: number, path?: string, message?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button that chooses a folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a6a8c66f10082401f7445c5660c3b6d79 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a64d40890f6f77bb0b11e1b73b463c580 */
  Create(parent: wx.Window, id?: number, path?: string, message?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a64d40890f6f77bb0b11e1b73b463c580 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a17398ac139cdfd14a0b604b6dc2008b5 */
  GetPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a628dc1acb50a1df99335f0ceff2da4c7 */
  SetInitialDirectory(dir: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a628dc1acb50a1df99335f0ceff2da4c7 */
  SetInitialDirectory(...args: rt.Keywords<{ dir: string }, ['dir']>): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a0a861d00a0877c830bc6e77d6077b9a7 */
  SetPath(dirname: string): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a0a861d00a0877c830bc6e77d6077b9a7 */
  SetPath(...args: rt.Keywords<{ dirname: string }, ['dirname']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html#a17398ac139cdfd14a0b604b6dc2008b5 */
  get Path(): string;
  set Path(value: string);
}

/** The inside of a file dialog, as a control.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html */
export declare class FileCtrl extends Control {
  private readonly $FileCtrl;
  /** The inside of a file dialog, as a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#ad0f3935004f16b380571ead2d1b4c04c */
  constructor();
  /** The inside of a file dialog, as a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a3a4611ef0c3e9087e3768869c53ab5cc */
  constructor(parent: wx.Window, id?: number, defaultDirectory?: string, defaultFilename?: string, wildCard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The inside of a file dialog, as a control.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a3a4611ef0c3e9087e3768869c53ab5cc */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#adfd64c940ac90a72a5b5931404c12c79 */
  Create(parent: wx.Window, id?: number, defaultDirectory?: string, defaultFilename?: string, wildCard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#adfd64c940ac90a72a5b5931404c12c79 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a660189a738b48e42f682e616295a9657 */
  GetDirectory(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#aaf4b92dbfc7c0df9d55c90722872720c */
  GetFilename(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#af94c3a066652014972eb2090b6fd0b2d */
  GetFilterIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a3ba040d726dd6478c1f8c622e275cdd5 */
  GetPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a5c5f14c67967b6eedbbec191897f8ca5 */
  GetWildcard(): string;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#afc5c972073949ff303acd9f9834b0543 */
  SetDirectory(directory: string): boolean;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#afc5c972073949ff303acd9f9834b0543 */
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): boolean;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#aa6672f8ae14c8d59eb8312d8935eebd6 */
  SetFilename(filename: string): boolean;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#aa6672f8ae14c8d59eb8312d8935eebd6 */
  SetFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a588d1276adfe6ab5b53f41c7cf67a30d */
  SetPath(path: string): boolean;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a588d1276adfe6ab5b53f41c7cf67a30d */
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a3e69759abe6cf646c4aff13d4bb32145 */
  SetFilterIndex(filterIndex: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a3e69759abe6cf646c4aff13d4bb32145 */
  SetFilterIndex(...args: rt.Keywords<{ filterIndex: number }, ['filterIndex']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a7599cc5356e0d0f2b851374d591d9aeb */
  SetWildcard(wildCard: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a7599cc5356e0d0f2b851374d591d9aeb */
  SetWildcard(...args: rt.Keywords<{ wildCard: string }, ['wildCard']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a062c1bbdd9c31f647286db8cac2990b8 */
  ShowHidden(show: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a062c1bbdd9c31f647286db8cac2990b8 */
  ShowHidden(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a4e4018fdaccdb32cae774fec077432f9 */
  GetFilenames(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a51aa11d5765bb4ce7050496e03774a8c */
  GetPaths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a660189a738b48e42f682e616295a9657 */
  get Directory(): string;
  set Directory(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#aaf4b92dbfc7c0df9d55c90722872720c */
  get Filename(): string;
  set Filename(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a4e4018fdaccdb32cae774fec077432f9 */
  get Filenames(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#af94c3a066652014972eb2090b6fd0b2d */
  get FilterIndex(): number;
  set FilterIndex(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a3ba040d726dd6478c1f8c622e275cdd5 */
  get Path(): string;
  set Path(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a51aa11d5765bb4ce7050496e03774a8c */
  get Paths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html#a5c5f14c67967b6eedbbec191897f8ca5 */
  get Wildcard(): string;
  set Wildcard(value: string);
}

/** The user has picked a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html */
export declare class ColourPickerEvent extends CommandEvent {
  private readonly $ColourPickerEvent;
  /** The user has picked a colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html#afa8edf53f69e85cbaa6a1f2e91c22f2e */
  constructor();
  /** The user has picked a colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html#ab9d9e7ef4204c0dc7511eddf4fc4eb0c */
  constructor(generator: wx.Object, id: number, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has picked a colour.
   * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html#ab9d9e7ef4204c0dc7511eddf4fc4eb0c */
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; colour: rt.ColourLike | rt.NumberArray }, ['generator', 'id', 'colour']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html#a4d7388f7e40d69b40f2469c84b9a590d */
  GetColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html#a7f5ec104ad3c539ed19afd10f48ee361 */
  SetColour(pos: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html#a7f5ec104ad3c539ed19afd10f48ee361 */
  SetColour(...args: rt.Keywords<{ pos: rt.ColourLike | rt.NumberArray }, ['pos']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html#a4d7388f7e40d69b40f2469c84b9a590d */
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
}

/** The user has picked a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html */
export declare class FontPickerEvent extends CommandEvent {
  private readonly $FontPickerEvent;
  /** The user has picked a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html#a59e707304d36f12937605e1bff5df798 */
  constructor(generator: wx.Object, id: number, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has picked a font.
   * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html#a59e707304d36f12937605e1bff5df798 */
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; font: wx.Font }, ['generator', 'id', 'font']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html#a1bbde3a3dbd884754c7d18a7a5b52354 */
  GetFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html#a4731df639d37c8056b96f9dec9db52d0 */
  SetFont(f: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html#a4731df639d37c8056b96f9dec9db52d0 */
  SetFont(...args: rt.Keywords<{ f: wx.Font }, ['f']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html#a1bbde3a3dbd884754c7d18a7a5b52354 */
  get Font(): wx.Font;
  set Font(value: wx.Font);
}

/** The user has picked a file or folder.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html */
export declare class FileDirPickerEvent extends CommandEvent {
  private readonly $FileDirPickerEvent;
  /** The user has picked a file or folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html#a311f6e70d669ca9ef6f4425c7778f215 */
  constructor();
  /** The user has picked a file or folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html#aa867fcb8f5f99de19e70b2b460d56181 */
  constructor(type: number, generator: wx.Object, id: number, path: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has picked a file or folder.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html#aa867fcb8f5f99de19e70b2b460d56181 */
  constructor(...args: rt.KeywordsByCount<{ type: number; generator: wx.Object; id: number; path: string }, ['type', 'generator', 'id', 'path']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html#ae6259bdc805313ceb5cdb826794aafe7 */
  GetPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html#a4bdc140322bb16344da7ecf51aa216ce */
  SetPath(path: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html#a4bdc140322bb16344da7ecf51aa216ce */
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html#ae6259bdc805313ceb5cdb826794aafe7 */
  get Path(): string;
  set Path(value: string);
}

/** A FileCtrl's selection, folder or filter has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html */
export declare class FileCtrlEvent extends CommandEvent {
  private readonly $FileCtrlEvent;
  /** A FileCtrl's selection, folder or filter has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a73abd67228059c65d15759ba20110bba */
  constructor(type: number, evtObject: wx.Object, id: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A FileCtrl's selection, folder or filter has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a73abd67228059c65d15759ba20110bba */
  constructor(...args: rt.KeywordsByCount<{ type: number; evtObject: wx.Object; id: number }, ['type', 'evtObject', 'id']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a49aaa8fa4695ac25354f6bce528c1ace */
  GetDirectory(): string;
  /** Throws unless the event is from a living `FileCtrl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a8cdf46598822faaff51128e20c2df43e */
  GetFile(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a615897eec0a3bb9a963cd5bd892d8c85 */
  GetFiles(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a241db981f38e2cda43c6e2cbb7a1398f */
  GetFilterIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#aa318626624419fedcfdb66e99f162371 */
  SetFiles(files: readonly (string)[]): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#aa318626624419fedcfdb66e99f162371 */
  SetFiles(...args: rt.Keywords<{ files: readonly (string)[] }, ['files']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a17fb78dfee5c02fc9c51bbd8dac02481 */
  SetDirectory(directory: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a17fb78dfee5c02fc9c51bbd8dac02481 */
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a24e26be83fabc7368fc53134789da2db */
  SetFilterIndex(index: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a24e26be83fabc7368fc53134789da2db */
  SetFilterIndex(...args: rt.Keywords<{ index: number }, ['index']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a49aaa8fa4695ac25354f6bce528c1ace */
  get Directory(): string;
  set Directory(value: string);
  /** Throws unless the event is from a living `FileCtrl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a8cdf46598822faaff51128e20c2df43e */
  get File(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a615897eec0a3bb9a963cd5bd892d8c85 */
  get Files(): (string)[];
  set Files(value: readonly (string)[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html#a241db981f38e2cda43c6e2cbb7a1398f */
  get FilterIndex(): number;
  set FilterIndex(value: number);
}

