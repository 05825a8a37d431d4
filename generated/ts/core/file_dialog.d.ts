// Generated from swig/interfaces/core/file_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Dialog } from './dialog.js';
import { EvtHandler } from './event.js';

export declare const FD_OPEN: number;
export declare const FD_SAVE: number;
export declare const FD_OVERWRITE_PROMPT: number;
export declare const FD_NO_FOLLOW: number;
export declare const FD_FILE_MUST_EXIST: number;
export declare const FD_CHANGE_DIR: number;
export declare const FD_PREVIEW: number;
export declare const FD_MULTIPLE: number;
export declare const FD_SHOW_HIDDEN: number;
export declare const FD_DEFAULT_STYLE: number;
export declare const DD_CHANGE_DIR: number;
export declare const DD_DIR_MUST_EXIST: number;
export declare const DD_MULTIPLE: number;
export declare const DD_SHOW_HIDDEN: number;
export declare const DD_NEW_DIR_BUTTON: number;
export declare const DD_DEFAULT_STYLE: number;
export declare const FileDialogNameStr: string;
export declare const FileSelectorPromptStr: string;
export declare const FileSelectorDefaultWildcardStr: string;
export declare const DirDialogNameStr: string;
export declare const DirDialogDefaultFolderStr: string;
export declare const DirSelectorPromptStr: string;

/** The native dialog for choosing files to open or save.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html */
export declare class FileDialog extends Dialog {
  private readonly $FileDialog;
  constructor(parent: wx.Window | null, message?: string, defaultDir?: string, defaultFile?: string, wildcard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; message?: string; defaultDir?: string; defaultFile?: string; wildcard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'message', 'defaultDir', 'defaultFile', 'wildcard', 'style', 'pos', 'size', 'name']>);
  GetCurrentlySelectedFilename(): string;
  GetCurrentlySelectedFilterIndex(): number;
  GetDirectory(): string;
  GetExtraControl(): wx.Window | null;
  GetFilename(): string;
  GetFilterIndex(): number;
  GetMessage(): string;
  GetPath(): string;
  GetWildcard(): string;
  SetCustomizeHook(customizeHook: wx.FileDialogCustomizeHook): boolean;
  SetCustomizeHook(...args: rt.Keywords<{ customizeHook: wx.FileDialogCustomizeHook }, ['customizeHook']>): boolean;
  SetDirectory(directory: string): void;
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): void;
  SetFilename(setfilename: string): void;
  SetFilename(...args: rt.Keywords<{ setfilename: string }, ['setfilename']>): void;
  SetFilterIndex(filterIndex: number): void;
  SetFilterIndex(...args: rt.Keywords<{ filterIndex: number }, ['filterIndex']>): void;
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetWildcard(wildCard: string): void;
  SetWildcard(...args: rt.Keywords<{ wildCard: string }, ['wildCard']>): void;
  GetFilenames(): (string)[];
  GetPaths(): (string)[];
  get CurrentlySelectedFilename(): string;
  get CurrentlySelectedFilterIndex(): number;
  get Directory(): string;
  set Directory(value: string);
  get ExtraControl(): wx.Window | null;
  get Filename(): string;
  set Filename(value: string);
  get Filenames(): (string)[];
  get FilterIndex(): number;
  set FilterIndex(value: number);
  get Message(): string;
  set Message(value: string);
  get Path(): string;
  set Path(value: string);
  get Paths(): (string)[];
  get Wildcard(): string;
  set Wildcard(value: string);
}

/** Adds controls to a file dialog, from inside AddCustomControls.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html */
export declare class FileDialogCustomize extends rt.Wrapper {
  private readonly $FileDialogCustomize;
  protected constructor(...a: unknown[]);
  AddButton(label: string): wx.FileDialogButton;
  AddButton(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogButton;
  AddCheckBox(label: string): wx.FileDialogCheckBox;
  AddCheckBox(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogCheckBox;
  AddRadioButton(label: string): wx.FileDialogRadioButton;
  AddRadioButton(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogRadioButton;
  AddTextCtrl(label?: string): wx.FileDialogTextCtrl;
  AddTextCtrl(...args: rt.Keywords<{ label?: string }, ['label']>): wx.FileDialogTextCtrl;
  AddStaticText(label: string): wx.FileDialogStaticText;
  AddStaticText(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogStaticText;
  AddChoice(strings: readonly (string)[]): wx.FileDialogChoice;
  AddChoice(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): wx.FileDialogChoice;
}

/** Override its methods to put controls of your own in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html */
export declare class FileDialogCustomizeHook extends rt.Wrapper {
  private readonly $FileDialogCustomizeHook;
  constructor();
  AddCustomControls(customizer: wx.FileDialogCustomize): void;
  AddCustomControls(...args: rt.Keywords<{ customizer: wx.FileDialogCustomize }, ['customizer']>): void;
  UpdateCustomControls(): void;
  TransferDataFromCustomControls(): void;
}

/** A control that was added to a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html */
export declare class FileDialogCustomControl extends EvtHandler {
  private readonly $FileDialogCustomControl;
  protected constructor(...a: unknown[]);
  Show(show?: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  Hide(): void;
  Enable(enable?: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  Disable(): void;
}

/** A button in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_button.html */
export declare class FileDialogButton extends FileDialogCustomControl {
  private readonly $FileDialogButton;
  protected constructor(...a: unknown[]);
}

/** A check box in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_check_box.html */
export declare class FileDialogCheckBox extends FileDialogCustomControl {
  private readonly $FileDialogCheckBox;
  protected constructor(...a: unknown[]);
  GetValue(): boolean;
  SetValue(value: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}

/** A drop-down list in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_choice.html */
export declare class FileDialogChoice extends FileDialogCustomControl {
  private readonly $FileDialogChoice;
  protected constructor(...a: unknown[]);
  GetSelection(): number;
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  get Selection(): number;
  set Selection(value: number);
}

/** A radio button in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_radio_button.html */
export declare class FileDialogRadioButton extends FileDialogCustomControl {
  private readonly $FileDialogRadioButton;
  protected constructor(...a: unknown[]);
  GetValue(): boolean;
  SetValue(value: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}

/** A text field in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_text_ctrl.html */
export declare class FileDialogTextCtrl extends FileDialogCustomControl {
  private readonly $FileDialogTextCtrl;
  protected constructor(...a: unknown[]);
  GetValue(): string;
  SetValue(text: string): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  get Value(): string;
  set Value(value: string);
}

/** A label in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_static_text.html */
export declare class FileDialogStaticText extends FileDialogCustomControl {
  private readonly $FileDialogStaticText;
  protected constructor(...a: unknown[]);
  SetLabelText(text: string): void;
  SetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): void;
}

/** The native dialog for choosing folders.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html */
export declare class DirDialog extends Dialog {
  private readonly $DirDialog;
  constructor(parent: wx.Window | null, message?: string, defaultPath?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; message?: string; defaultPath?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'message', 'defaultPath', 'style', 'pos', 'size', 'name']>);
  GetMessage(): string;
  GetPath(): string;
  GetPaths(): (string)[];
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  get Message(): string;
  set Message(value: string);
  get Path(): string;
  set Path(value: string);
  get Paths(): (string)[];
}

