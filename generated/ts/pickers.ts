// Generated from swig/interfaces/core/pickers.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(64);
const { numbers: n, strings: s } = rt.constants('pickers');

export const PB_USE_TEXTCTRL: number = n[0]!;
export const PB_SMALL: number = n[1]!;
export const CLRP_USE_TEXTCTRL: number = n[2]!;
export const CLRP_DEFAULT_STYLE: number = n[3]!;
export const CLRP_SHOW_LABEL: number = n[4]!;
export const CLRP_SHOW_ALPHA: number = n[5]!;
export const FNTP_FONTDESC_AS_LABEL: number = n[6]!;
export const FNTP_USEFONT_FOR_LABEL: number = n[7]!;
export const FONTBTN_DEFAULT_STYLE: number = n[8]!;
export const FNTP_USE_TEXTCTRL: number = n[9]!;
export const FNTP_DEFAULT_STYLE: number = n[10]!;
export const FLP_OPEN: number = n[11]!;
export const FLP_SAVE: number = n[12]!;
export const FLP_OVERWRITE_PROMPT: number = n[13]!;
export const FLP_FILE_MUST_EXIST: number = n[14]!;
export const FLP_CHANGE_DIR: number = n[15]!;
export const FLP_SMALL: number = n[16]!;
export const FLP_USE_TEXTCTRL: number = n[17]!;
export const FLP_DEFAULT_STYLE: number = n[18]!;
export const DIRP_DIR_MUST_EXIST: number = n[19]!;
export const DIRP_CHANGE_DIR: number = n[20]!;
export const DIRP_SMALL: number = n[21]!;
export const DIRP_USE_TEXTCTRL: number = n[22]!;
export const DIRP_DEFAULT_STYLE: number = n[23]!;
export const FC_OPEN: number = n[24]!;
export const FC_SAVE: number = n[25]!;
export const FC_MULTIPLE: number = n[26]!;
export const FC_NOSHOWHIDDEN: number = n[27]!;
export const FC_DEFAULT_STYLE: number = n[28]!;
export const wxEVT_COMMAND_COLOURPICKER_CHANGED: number = n[29]!;
export const wxEVT_COMMAND_DIRPICKER_CHANGED: number = n[30]!;
export const wxEVT_COMMAND_FILEPICKER_CHANGED: number = n[31]!;
export const wxEVT_COMMAND_FONTPICKER_CHANGED: number = n[32]!;
export const ColourPickerCtrlNameStr: string = s[0]!;
export const ColourPickerWidgetNameStr: string = s[1]!;
export const DirPickerCtrlNameStr: string = s[2]!;
export const DirPickerWidgetLabel: string = s[3]!;
export const DirPickerWidgetNameStr: string = s[4]!;
export const FileCtrlNameStr: string = s[5]!;
export const FilePickerCtrlNameStr: string = s[6]!;
export const FilePickerWidgetLabel: string = s[7]!;
export const FilePickerWidgetNameStr: string = s[8]!;
export const FontPickerCtrlNameStr: string = s[9]!;
export const FontPickerWidgetNameStr: string = s[10]!;
export const wxEVT_COLOURPICKER_CHANGED: number = n[33]!;
export const EVT_COLOURPICKER_CHANGED: rt.PyEventBinder<wx.ColourPickerEvent> = rt.binder('EVT_COLOURPICKER_CHANGED', [n[33]!], 1);
export const wxEVT_COLOURPICKER_CURRENT_CHANGED: number = n[34]!;
export const EVT_COLOURPICKER_CURRENT_CHANGED: rt.PyEventBinder<wx.ColourPickerEvent> = rt.binder('EVT_COLOURPICKER_CURRENT_CHANGED', [n[34]!], 1);
export const wxEVT_COLOURPICKER_DIALOG_CANCELLED: number = n[35]!;
export const EVT_COLOURPICKER_DIALOG_CANCELLED: rt.PyEventBinder<wx.ColourPickerEvent> = rt.binder('EVT_COLOURPICKER_DIALOG_CANCELLED', [n[35]!], 1);
export const wxEVT_DIRPICKER_CHANGED: number = n[36]!;
export const EVT_DIRPICKER_CHANGED: rt.PyEventBinder<wx.FileDirPickerEvent> = rt.binder('EVT_DIRPICKER_CHANGED', [n[36]!], 1);
export const wxEVT_FILECTRL_FILEACTIVATED: number = n[37]!;
export const EVT_FILECTRL_FILEACTIVATED: rt.PyEventBinder<wx.FileCtrlEvent> = rt.binder('EVT_FILECTRL_FILEACTIVATED', [n[37]!], 1);
export const wxEVT_FILECTRL_FILTERCHANGED: number = n[38]!;
export const EVT_FILECTRL_FILTERCHANGED: rt.PyEventBinder<wx.FileCtrlEvent> = rt.binder('EVT_FILECTRL_FILTERCHANGED', [n[38]!], 1);
export const wxEVT_FILECTRL_FOLDERCHANGED: number = n[39]!;
export const EVT_FILECTRL_FOLDERCHANGED: rt.PyEventBinder<wx.FileCtrlEvent> = rt.binder('EVT_FILECTRL_FOLDERCHANGED', [n[39]!], 1);
export const wxEVT_FILECTRL_SELECTIONCHANGED: number = n[40]!;
export const EVT_FILECTRL_SELECTIONCHANGED: rt.PyEventBinder<wx.FileCtrlEvent> = rt.binder('EVT_FILECTRL_SELECTIONCHANGED', [n[40]!], 1);
export const wxEVT_FILEPICKER_CHANGED: number = n[41]!;
export const EVT_FILEPICKER_CHANGED: rt.PyEventBinder<wx.FileDirPickerEvent> = rt.binder('EVT_FILEPICKER_CHANGED', [n[41]!], 1);
export const wxEVT_FONTPICKER_CHANGED: number = n[42]!;
export const EVT_FONTPICKER_CHANGED: rt.PyEventBinder<wx.FontPickerEvent> = rt.binder('EVT_FONTPICKER_CHANGED', [n[42]!], 1);

/** The base of pickers: a button that opens a dialog, and optionally a text field.
 * @see https://docs.wxwidgets.org/3.2/classwx_picker_base.html */
export class PickerBase extends Control {
  declare private readonly $PickerBase: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PickerBase.
  GetInternalMargin(): number;
  GetInternalMargin(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PickerBase.GetInternalMargin', ['int'])(this, a); }
  GetPickerCtrlProportion(): number;
  GetPickerCtrlProportion(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PickerBase.GetPickerCtrlProportion', ['int'])(this, a); }
  GetTextCtrl(): wx.TextCtrl | null;
  GetTextCtrl(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PickerBase.GetTextCtrl', ['TextCtrl?'])(this, a); }
  GetPickerCtrl(): wx.Control;
  GetPickerCtrl(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PickerBase.GetPickerCtrl', ['Control'])(this, a); }
  GetTextCtrlProportion(): number;
  GetTextCtrlProportion(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PickerBase.GetTextCtrlProportion', ['int'])(this, a); }
  HasTextCtrl(): boolean;
  HasTextCtrl(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PickerBase.HasTextCtrl', ['bool'])(this, a); }
  IsPickerCtrlGrowable(): boolean;
  IsPickerCtrlGrowable(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PickerBase.IsPickerCtrlGrowable', ['bool'])(this, a); }
  IsTextCtrlGrowable(): boolean;
  IsTextCtrlGrowable(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PickerBase.IsTextCtrlGrowable', ['bool'])(this, a); }
  SetInternalMargin(margin: number): void;
  SetInternalMargin(...args: rt.Keywords<{ margin: number }, ['margin']>): void;
  SetInternalMargin(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PickerBase.SetInternalMargin', ['void margin:int'])(this, a); }
  SetPickerCtrlGrowable(grow?: boolean | 0 | 1): void;
  SetPickerCtrlGrowable(...args: rt.Keywords<{ grow?: boolean | 0 | 1 }, ['grow']>): void;
  SetPickerCtrlGrowable(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PickerBase.SetPickerCtrlGrowable', ['void grow=bool'])(this, a); }
  SetPickerCtrlProportion(prop: number): void;
  SetPickerCtrlProportion(...args: rt.Keywords<{ prop: number }, ['prop']>): void;
  SetPickerCtrlProportion(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PickerBase.SetPickerCtrlProportion', ['void prop:int'])(this, a); }
  SetTextCtrlGrowable(grow?: boolean | 0 | 1): void;
  SetTextCtrlGrowable(...args: rt.Keywords<{ grow?: boolean | 0 | 1 }, ['grow']>): void;
  SetTextCtrlGrowable(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PickerBase.SetTextCtrlGrowable', ['void grow=bool'])(this, a); }
  SetTextCtrlProportion(prop: number): void;
  SetTextCtrlProportion(...args: rt.Keywords<{ prop: number }, ['prop']>): void;
  SetTextCtrlProportion(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PickerBase.SetTextCtrlProportion', ['void prop:int'])(this, a); }
  UpdatePickerFromTextCtrl(): void;
  UpdatePickerFromTextCtrl(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PickerBase.UpdatePickerFromTextCtrl', ['void'])(this, a); }
  UpdateTextCtrlFromPicker(): void;
  UpdateTextCtrlFromPicker(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PickerBase.UpdateTextCtrlFromPicker', ['void'])(this, a); }
  GetTextCtrlStyle(style: number): number;
  GetTextCtrlStyle(...args: rt.Keywords<{ style: number }, ['style']>): number;
  GetTextCtrlStyle(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PickerBase.GetTextCtrlStyle', ['long style:long'])(this, a); }
  GetPickerStyle(style: number): number;
  GetPickerStyle(...args: rt.Keywords<{ style: number }, ['style']>): number;
  GetPickerStyle(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PickerBase.GetPickerStyle', ['long style:long'])(this, a); }
  get InternalMargin(): number { return this.GetInternalMargin(); }
  set InternalMargin(value: number) { this.SetInternalMargin(value as never); }
  get PickerCtrl(): wx.Control { return this.GetPickerCtrl(); }
  get PickerCtrlProportion(): number { return this.GetPickerCtrlProportion(); }
  set PickerCtrlProportion(value: number) { this.SetPickerCtrlProportion(value as never); }
  get TextCtrl(): wx.TextCtrl | null { return this.GetTextCtrl(); }
  get TextCtrlProportion(): number { return this.GetTextCtrlProportion(); }
  set TextCtrlProportion(value: number) { this.SetTextCtrlProportion(value as never); }
}
rt.define(PickerBase, 'PickerBase', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));

/** A button that chooses a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html */
export class ColourPickerCtrl extends PickerBase {
  declare private readonly $ColourPickerCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, colour?: rt.ColourLike | rt.NumberArray, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ColourPickerCtrl.
  Create(parent: wx.Window, id?: number, colour?: rt.ColourLike | rt.NumberArray, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ColourPickerCtrl.Create', ['bool parent:Window id=int colour=Colour pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ColourPickerCtrl.GetColour', ['Colour'])(this, a); }
  SetColour(col: rt.ColourLike | rt.NumberArray): void;
  SetColour(colname: string): void;
  SetColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetColour(...args: rt.Keywords<{ colname: string }, ['colname']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { colname: string }, ['colname'], 'col' | 'colname'>): void;
  SetColour(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ColourPickerCtrl.SetColour', ['void col:Colour', 'void colname:string'])(this, a); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray | string) { this.SetColour(value as never); }
}
rt.define(ColourPickerCtrl, 'ColourPickerCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int colour=Colour pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** A button that chooses a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html */
export class FontPickerCtrl extends PickerBase {
  declare private readonly $FontPickerCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, font?: wx.Font, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FontPickerCtrl.
  Create(parent: wx.Window, id?: number, font?: wx.Font, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FontPickerCtrl.Create', ['bool parent:Window id=int font=Font pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetMaxPointSize(): number;
  GetMaxPointSize(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FontPickerCtrl.GetMaxPointSize', ['uint'])(this, a); }
  GetMinPointSize(): number;
  GetMinPointSize(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FontPickerCtrl.GetMinPointSize', ['uint'])(this, a); }
  GetSelectedColour(): rt.Colour;
  GetSelectedColour(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FontPickerCtrl.GetSelectedColour', ['Colour'])(this, a); }
  GetSelectedFont(): wx.Font;
  GetSelectedFont(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FontPickerCtrl.GetSelectedFont', ['Font'])(this, a); }
  SetMaxPointSize(max: number): void;
  SetMaxPointSize(...args: rt.Keywords<{ max: number }, ['max']>): void;
  SetMaxPointSize(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FontPickerCtrl.SetMaxPointSize', ['void max:uint'])(this, a); }
  SetMinPointSize(min: number): void;
  SetMinPointSize(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetMinPointSize(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FontPickerCtrl.SetMinPointSize', ['void min:uint'])(this, a); }
  SetSelectedColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetSelectedColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetSelectedColour(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'FontPickerCtrl.SetSelectedColour', ['void colour:Colour'])(this, a); }
  SetSelectedFont(font: wx.Font): void;
  SetSelectedFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetSelectedFont(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'FontPickerCtrl.SetSelectedFont', ['void font:Font'])(this, a); }
  get MaxPointSize(): number { return this.GetMaxPointSize(); }
  set MaxPointSize(value: number) { this.SetMaxPointSize(value as never); }
  get MinPointSize(): number { return this.GetMinPointSize(); }
  set MinPointSize(value: number) { this.SetMinPointSize(value as never); }
  get SelectedColour(): rt.Colour { return this.GetSelectedColour(); }
  set SelectedColour(value: rt.ColourLike | rt.NumberArray) { this.SetSelectedColour(value as never); }
  get SelectedFont(): wx.Font { return this.GetSelectedFont(); }
  set SelectedFont(value: wx.Font) { this.SetSelectedFont(value as never); }
}
rt.define(FontPickerCtrl, 'FontPickerCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int font=Font pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** A button that chooses a file.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html */
export class FilePickerCtrl extends PickerBase {
  declare private readonly $FilePickerCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, path?: string, message?: string, wildcard?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FilePickerCtrl.
  Create(parent: wx.Window, id?: number, path?: string, message?: string, wildcard?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'FilePickerCtrl.Create', ['bool parent:Window id=int path=string message=string wildcard=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'FilePickerCtrl.GetPath', ['string'])(this, a); }
  SetInitialDirectory(dir: string): void;
  SetInitialDirectory(...args: rt.Keywords<{ dir: string }, ['dir']>): void;
  SetInitialDirectory(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'FilePickerCtrl.SetInitialDirectory', ['void dir:string'])(this, a); }
  SetPath(filename: string): void;
  SetPath(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  SetPath(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'FilePickerCtrl.SetPath', ['void filename:string'])(this, a); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
}
rt.define(FilePickerCtrl, 'FilePickerCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int path=string message=string wildcard=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** A button that chooses a folder.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html */
export class DirPickerCtrl extends PickerBase {
  declare private readonly $DirPickerCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, path?: string, message?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DirPickerCtrl.
  Create(parent: wx.Window, id?: number, path?: string, message?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DirPickerCtrl.Create', ['bool parent:Window id=int path=string message=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'DirPickerCtrl.GetPath', ['string'])(this, a); }
  SetInitialDirectory(dir: string): void;
  SetInitialDirectory(...args: rt.Keywords<{ dir: string }, ['dir']>): void;
  SetInitialDirectory(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'DirPickerCtrl.SetInitialDirectory', ['void dir:string'])(this, a); }
  SetPath(dirname: string): void;
  SetPath(...args: rt.Keywords<{ dirname: string }, ['dirname']>): void;
  SetPath(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'DirPickerCtrl.SetPath', ['void dirname:string'])(this, a); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
}
rt.define(DirPickerCtrl, 'DirPickerCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int path=string message=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** The inside of a file dialog, as a control.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html */
export class FileCtrl extends Control {
  declare private readonly $FileCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, defaultDirectory?: string, defaultFilename?: string, wildCard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileCtrl.
  Create(parent: wx.Window, id?: number, defaultDirectory?: string, defaultFilename?: string, wildCard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'FileCtrl.Create', ['bool parent:Window id=int defaultDirectory=string defaultFilename=string wildCard=string style=long pos=Point size=Size name=string'], { creates: true })(this, a); }
  GetDirectory(): string;
  GetDirectory(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'FileCtrl.GetDirectory', ['string'])(this, a); }
  GetFilename(): string;
  GetFilename(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileCtrl.GetFilename', ['string'])(this, a); }
  GetFilterIndex(): number;
  GetFilterIndex(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'FileCtrl.GetFilterIndex', ['int'])(this, a); }
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'FileCtrl.GetPath', ['string'])(this, a); }
  GetWildcard(): string;
  GetWildcard(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'FileCtrl.GetWildcard', ['string'])(this, a); }
  SetDirectory(directory: string): boolean;
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): boolean;
  SetDirectory(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'FileCtrl.SetDirectory', ['bool directory:string'])(this, a); }
  SetFilename(filename: string): boolean;
  SetFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  SetFilename(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'FileCtrl.SetFilename', ['bool filename:string'])(this, a); }
  SetPath(path: string): boolean;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  SetPath(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'FileCtrl.SetPath', ['bool path:string'])(this, a); }
  SetFilterIndex(filterIndex: number): void;
  SetFilterIndex(...args: rt.Keywords<{ filterIndex: number }, ['filterIndex']>): void;
  SetFilterIndex(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'FileCtrl.SetFilterIndex', ['void filterIndex:int'])(this, a); }
  SetWildcard(wildCard: string): void;
  SetWildcard(...args: rt.Keywords<{ wildCard: string }, ['wildCard']>): void;
  SetWildcard(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'FileCtrl.SetWildcard', ['void wildCard:string'])(this, a); }
  ShowHidden(show: boolean | 0 | 1): void;
  ShowHidden(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  ShowHidden(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'FileCtrl.ShowHidden', ['void show:bool'])(this, a); }
  GetFilenames(): (string)[];
  GetFilenames(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'FileCtrl.GetFilenames', ['string*'])(this, a); }
  GetPaths(): (string)[];
  GetPaths(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'FileCtrl.GetPaths', ['string*'])(this, a); }
  get Directory(): string { return this.GetDirectory(); }
  set Directory(value: string) { this.SetDirectory(value as never); }
  get Filename(): string { return this.GetFilename(); }
  set Filename(value: string) { this.SetFilename(value as never); }
  get Filenames(): (string)[] { return this.GetFilenames(); }
  get FilterIndex(): number { return this.GetFilterIndex(); }
  set FilterIndex(value: number) { this.SetFilterIndex(value as never); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
  get Paths(): (string)[] { return this.GetPaths(); }
  get Wildcard(): string { return this.GetWildcard(); }
  set Wildcard(value: string) { this.SetWildcard(value as never); }
}
rt.define(FileCtrl, 'FileCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int defaultDirectory=string defaultFilename=string wildCard=string style=long pos=Point size=Size name=string'], virtuals: [] }));

/** The user has picked a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html */
export class ColourPickerEvent extends CommandEvent {
  declare private readonly $ColourPickerEvent: never;
  constructor();
  constructor(generator: wx.Object, id: number, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; colour: rt.ColourLike | rt.NumberArray }, ['generator', 'id', 'colour']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ColourPickerEvent.
  GetColour(): rt.Colour;
  GetColour(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ColourPickerEvent.GetColour', ['Colour'], { headless: true })(this, a); }
  SetColour(pos: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ pos: rt.ColourLike | rt.NumberArray }, ['pos']>): void;
  SetColour(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ColourPickerEvent.SetColour', ['void pos:Colour'], { headless: true })(this, a); }
  get Colour(): rt.Colour { return this.GetColour(); }
  set Colour(value: rt.ColourLike | rt.NumberArray) { this.SetColour(value as never); }
}
rt.define(ColourPickerEvent, 'ColourPickerEvent', () => ({ headless: true, constructors: ['void', 'void generator:Object id:int colour:Colour'], virtuals: [] }));

/** The user has picked a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html */
export class FontPickerEvent extends CommandEvent {
  declare private readonly $FontPickerEvent: never;
  constructor(generator: wx.Object, id: number, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; font: wx.Font }, ['generator', 'id', 'font']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FontPickerEvent.
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'FontPickerEvent.GetFont', ['Font'], { headless: true })(this, a); }
  SetFont(f: wx.Font): void;
  SetFont(...args: rt.Keywords<{ f: wx.Font }, ['f']>): void;
  SetFont(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'FontPickerEvent.SetFont', ['void f:Font'], { headless: true })(this, a); }
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
}
rt.define(FontPickerEvent, 'FontPickerEvent', () => ({ headless: true, constructors: ['void generator:Object id:int font:Font'], virtuals: [] }));

/** The user has picked a file or folder.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html */
export class FileDirPickerEvent extends CommandEvent {
  declare private readonly $FileDirPickerEvent: never;
  constructor();
  constructor(type: number, generator: wx.Object, id: number, path: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ type: number; generator: wx.Object; id: number; path: string }, ['type', 'generator', 'id', 'path']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDirPickerEvent.
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'FileDirPickerEvent.GetPath', ['string'], { headless: true })(this, a); }
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetPath(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'FileDirPickerEvent.SetPath', ['void path:string'], { headless: true })(this, a); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
}
rt.define(FileDirPickerEvent, 'FileDirPickerEvent', () => ({ headless: true, constructors: ['void', 'void type:int generator:Object id:int path:string'], virtuals: [] }));

/** A FileCtrl's selection, folder or filter has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html */
export class FileCtrlEvent extends CommandEvent {
  declare private readonly $FileCtrlEvent: never;
  constructor(type: number, evtObject: wx.Object, id: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ type: number; evtObject: wx.Object; id: number }, ['type', 'evtObject', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileCtrlEvent.
  GetDirectory(): string;
  GetDirectory(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'FileCtrlEvent.GetDirectory', ['string'], { headless: true })(this, a); }
  GetFile(): string;
  GetFile(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'FileCtrlEvent.GetFile', ['string'], { headless: true })(this, a); }
  GetFiles(): (string)[];
  GetFiles(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'FileCtrlEvent.GetFiles', ['string*'], { headless: true })(this, a); }
  GetFilterIndex(): number;
  GetFilterIndex(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'FileCtrlEvent.GetFilterIndex', ['int'], { headless: true })(this, a); }
  SetFiles(files: readonly (string)[]): void;
  SetFiles(...args: rt.Keywords<{ files: readonly (string)[] }, ['files']>): void;
  SetFiles(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'FileCtrlEvent.SetFiles', ['void files:string*'], { headless: true })(this, a); }
  SetDirectory(directory: string): void;
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): void;
  SetDirectory(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'FileCtrlEvent.SetDirectory', ['void directory:string'], { headless: true })(this, a); }
  SetFilterIndex(index: number): void;
  SetFilterIndex(...args: rt.Keywords<{ index: number }, ['index']>): void;
  SetFilterIndex(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'FileCtrlEvent.SetFilterIndex', ['void index:int'], { headless: true })(this, a); }
  get Directory(): string { return this.GetDirectory(); }
  set Directory(value: string) { this.SetDirectory(value as never); }
  get File(): string { return this.GetFile(); }
  get Files(): (string)[] { return this.GetFiles(); }
  set Files(value: readonly (string)[]) { this.SetFiles(value as never); }
  get FilterIndex(): number { return this.GetFilterIndex(); }
  set FilterIndex(value: number) { this.SetFilterIndex(value as never); }
}
rt.define(FileCtrlEvent, 'FileCtrlEvent', () => ({ headless: true, constructors: ['void type:int evtObject:Object id:int'], virtuals: [] }));

