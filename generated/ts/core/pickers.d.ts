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
  GetInternalMargin(): number;
  GetPickerCtrlProportion(): number;
  GetTextCtrl(): wx.TextCtrl | null;
  GetPickerCtrl(): wx.Control;
  GetTextCtrlProportion(): number;
  HasTextCtrl(): boolean;
  IsPickerCtrlGrowable(): boolean;
  IsTextCtrlGrowable(): boolean;
  SetInternalMargin(margin: number): void;
  SetInternalMargin(...args: rt.Keywords<{ margin: number }, ['margin']>): void;
  SetPickerCtrlGrowable(grow?: boolean | 0 | 1): void;
  SetPickerCtrlGrowable(...args: rt.Keywords<{ grow?: boolean | 0 | 1 }, ['grow']>): void;
  SetPickerCtrlProportion(prop: number): void;
  SetPickerCtrlProportion(...args: rt.Keywords<{ prop: number }, ['prop']>): void;
  SetTextCtrlGrowable(grow?: boolean | 0 | 1): void;
  SetTextCtrlGrowable(...args: rt.Keywords<{ grow?: boolean | 0 | 1 }, ['grow']>): void;
  SetTextCtrlProportion(prop: number): void;
  SetTextCtrlProportion(...args: rt.Keywords<{ prop: number }, ['prop']>): void;
  UpdatePickerFromTextCtrl(): void;
  UpdateTextCtrlFromPicker(): void;
  GetTextCtrlStyle(style: number): number;
  GetTextCtrlStyle(...args: rt.Keywords<{ style: number }, ['style']>): number;
  GetPickerStyle(style: number): number;
  GetPickerStyle(...args: rt.Keywords<{ style: number }, ['style']>): number;
  get InternalMargin(): number;
  set InternalMargin(value: number);
  get PickerCtrl(): wx.Control;
  get PickerCtrlProportion(): number;
  set PickerCtrlProportion(value: number);
  get TextCtrl(): wx.TextCtrl | null;
  get TextCtrlProportion(): number;
  set TextCtrlProportion(value: number);
}

/** A button that chooses a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_ctrl.html */
export declare class ColourPickerCtrl extends PickerBase {
  private readonly $ColourPickerCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, colour?: rt.ColourLike | rt.NumberArray, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, colour?: rt.ColourLike | rt.NumberArray, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; colour?: rt.ColourLike | rt.NumberArray; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'colour', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetColour(): rt.Colour;
  SetColour(col: rt.ColourLike | rt.NumberArray): void;
  SetColour(colname: string): void;
  SetColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetColour(...args: rt.Keywords<{ colname: string }, ['colname']>): void;
  SetColour(...none: never): void;
  SetColour<A extends unknown[]>(...args: rt.Explained<A, { colname: string }, ['colname'], 'col' | 'colname'>): void;
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray | string);
}

/** A button that chooses a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_ctrl.html */
export declare class FontPickerCtrl extends PickerBase {
  private readonly $FontPickerCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, font?: wx.Font, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, font?: wx.Font, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; font?: wx.Font; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'font', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetMaxPointSize(): number;
  GetMinPointSize(): number;
  GetSelectedColour(): rt.Colour;
  GetSelectedFont(): wx.Font;
  SetMaxPointSize(max: number): void;
  SetMaxPointSize(...args: rt.Keywords<{ max: number }, ['max']>): void;
  SetMinPointSize(min: number): void;
  SetMinPointSize(...args: rt.Keywords<{ min: number }, ['min']>): void;
  SetSelectedColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetSelectedColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetSelectedFont(font: wx.Font): void;
  SetSelectedFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  get MaxPointSize(): number;
  set MaxPointSize(value: number);
  get MinPointSize(): number;
  set MinPointSize(value: number);
  get SelectedColour(): rt.Colour;
  set SelectedColour(value: rt.ColourLike | rt.NumberArray);
  get SelectedFont(): wx.Font;
  set SelectedFont(value: wx.Font);
}

/** A button that chooses a file.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_picker_ctrl.html */
export declare class FilePickerCtrl extends PickerBase {
  private readonly $FilePickerCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, path?: string, message?: string, wildcard?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, path?: string, message?: string, wildcard?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; path?: string; message?: string; wildcard?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'wildcard', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetPath(): string;
  SetInitialDirectory(dir: string): void;
  SetInitialDirectory(...args: rt.Keywords<{ dir: string }, ['dir']>): void;
  SetPath(filename: string): void;
  SetPath(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  get Path(): string;
  set Path(value: string);
}

/** A button that chooses a folder.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_picker_ctrl.html */
export declare class DirPickerCtrl extends PickerBase {
  private readonly $DirPickerCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, path?: string, message?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, path?: string, message?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; path?: string; message?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'path', 'message', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetPath(): string;
  SetInitialDirectory(dir: string): void;
  SetInitialDirectory(...args: rt.Keywords<{ dir: string }, ['dir']>): void;
  SetPath(dirname: string): void;
  SetPath(...args: rt.Keywords<{ dirname: string }, ['dirname']>): void;
  get Path(): string;
  set Path(value: string);
}

/** The inside of a file dialog, as a control.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl.html */
export declare class FileCtrl extends Control {
  private readonly $FileCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, defaultDirectory?: string, defaultFilename?: string, wildCard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>);
  Create(parent: wx.Window, id?: number, defaultDirectory?: string, defaultFilename?: string, wildCard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; defaultDirectory?: string; defaultFilename?: string; wildCard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'id', 'defaultDirectory', 'defaultFilename', 'wildCard', 'style', 'pos', 'size', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetDirectory(): string;
  GetFilename(): string;
  GetFilterIndex(): number;
  GetPath(): string;
  GetWildcard(): string;
  SetDirectory(directory: string): boolean;
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): boolean;
  SetFilename(filename: string): boolean;
  SetFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): boolean;
  SetPath(path: string): boolean;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): boolean;
  SetFilterIndex(filterIndex: number): void;
  SetFilterIndex(...args: rt.Keywords<{ filterIndex: number }, ['filterIndex']>): void;
  SetWildcard(wildCard: string): void;
  SetWildcard(...args: rt.Keywords<{ wildCard: string }, ['wildCard']>): void;
  ShowHidden(show: boolean | 0 | 1): void;
  ShowHidden(...args: rt.Keywords<{ show: boolean | 0 | 1 }, ['show']>): void;
  GetFilenames(): (string)[];
  GetPaths(): (string)[];
  get Directory(): string;
  set Directory(value: string);
  get Filename(): string;
  set Filename(value: string);
  get Filenames(): (string)[];
  get FilterIndex(): number;
  set FilterIndex(value: number);
  get Path(): string;
  set Path(value: string);
  get Paths(): (string)[];
  get Wildcard(): string;
  set Wildcard(value: string);
}

/** The user has picked a colour.
 * @see https://docs.wxwidgets.org/3.2/classwx_colour_picker_event.html */
export declare class ColourPickerEvent extends CommandEvent {
  private readonly $ColourPickerEvent;
  constructor();
  constructor(generator: wx.Object, id: number, colour: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; colour: rt.ColourLike | rt.NumberArray }, ['generator', 'id', 'colour']>);
  GetColour(): rt.Colour;
  SetColour(pos: rt.ColourLike | rt.NumberArray): void;
  SetColour(...args: rt.Keywords<{ pos: rt.ColourLike | rt.NumberArray }, ['pos']>): void;
  get Colour(): rt.Colour;
  set Colour(value: rt.ColourLike | rt.NumberArray);
}

/** The user has picked a font.
 * @see https://docs.wxwidgets.org/3.2/classwx_font_picker_event.html */
export declare class FontPickerEvent extends CommandEvent {
  private readonly $FontPickerEvent;
  constructor(generator: wx.Object, id: number, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; font: wx.Font }, ['generator', 'id', 'font']>);
  GetFont(): wx.Font;
  SetFont(f: wx.Font): void;
  SetFont(...args: rt.Keywords<{ f: wx.Font }, ['f']>): void;
  get Font(): wx.Font;
  set Font(value: wx.Font);
}

/** The user has picked a file or folder.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dir_picker_event.html */
export declare class FileDirPickerEvent extends CommandEvent {
  private readonly $FileDirPickerEvent;
  constructor();
  constructor(type: number, generator: wx.Object, id: number, path: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ type: number; generator: wx.Object; id: number; path: string }, ['type', 'generator', 'id', 'path']>);
  GetPath(): string;
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  get Path(): string;
  set Path(value: string);
}

/** A FileCtrl's selection, folder or filter has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_ctrl_event.html */
export declare class FileCtrlEvent extends CommandEvent {
  private readonly $FileCtrlEvent;
  constructor(type: number, evtObject: wx.Object, id: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ type: number; evtObject: wx.Object; id: number }, ['type', 'evtObject', 'id']>);
  GetDirectory(): string;
  GetFile(): string;
  GetFiles(): (string)[];
  GetFilterIndex(): number;
  SetFiles(files: readonly (string)[]): void;
  SetFiles(...args: rt.Keywords<{ files: readonly (string)[] }, ['files']>): void;
  SetDirectory(directory: string): void;
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): void;
  SetFilterIndex(index: number): void;
  SetFilterIndex(...args: rt.Keywords<{ index: number }, ['index']>): void;
  get Directory(): string;
  set Directory(value: string);
  get File(): string;
  get Files(): (string)[];
  set Files(value: readonly (string)[]);
  get FilterIndex(): number;
  set FilterIndex(value: number);
}

