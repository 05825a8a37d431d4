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
  /** The native dialog for choosing files to open or save. `wildcard` pairs names with patterns: `'Text|*.txt;*.md|All|*'`. The style `wx.FD_SAVE` asks for a new name. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#af3ff2981229bd2f892df0fa96fb9265d */
  constructor(parent: wx.Window | null, message?: string, defaultDir?: string, defaultFile?: string, wildcard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The native dialog for choosing files to open or save. `wildcard` pairs names with patterns: `'Text|*.txt;*.md|All|*'`. The style `wx.FD_SAVE` asks for a new name. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#af3ff2981229bd2f892df0fa96fb9265d */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; message?: string; defaultDir?: string; defaultFile?: string; wildcard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'message', 'defaultDir', 'defaultFile', 'wildcard', 'style', 'pos', 'size', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a05107400272572b7abec4ac831ef50c0 */
  GetCurrentlySelectedFilename(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#aec472cd5877d704244bb9b770bf5d910 */
  GetCurrentlySelectedFilterIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ac9db32a1d92c89c00270dc2a2a865135 */
  GetDirectory(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a6ca6f9056340144945754b32f77ea838 */
  GetExtraControl(): wx.Window | null;
  /** The name without its folder. Throws with `wx.FD_MULTIPLE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a4d0948d01b050738c4b00dc11a26400b */
  GetFilename(): string;
  /** Counts the pairs in the wildcard, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#abf751784b7fff13f62c9679ec0963df0 */
  GetFilterIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ad79729f7d758ac5b25a5991dbae94bdb */
  GetMessage(): string;
  /** Folder and name together. Throws with `wx.FD_MULTIPLE`; use `GetPaths`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a9b81a1a4a9c6e6d22b5edd635862aff5 */
  GetPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#afb4ad06b7cc2df4c160bbfcb174e93c8 */
  GetWildcard(): string;
  /** The dialog keeps the hook alive. Throws if it has been customised already.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ab02b1018e1e045904656e1d094010bc2 */
  SetCustomizeHook(customizeHook: wx.FileDialogCustomizeHook): boolean;
  /** The dialog keeps the hook alive. Throws if it has been customised already.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ab02b1018e1e045904656e1d094010bc2 */
  SetCustomizeHook(...args: rt.Keywords<{ customizeHook: wx.FileDialogCustomizeHook }, ['customizeHook']>): boolean;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ac9d3622241e377b3d7dae6fc80acdf88 */
  SetDirectory(directory: string): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ac9d3622241e377b3d7dae6fc80acdf88 */
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#afb7fe41fee49450402a598dfa3526a61 */
  SetFilename(setfilename: string): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#afb7fe41fee49450402a598dfa3526a61 */
  SetFilename(...args: rt.Keywords<{ setfilename: string }, ['setfilename']>): void;
  /** Counts the pairs in the wildcard, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a49a27f0f2550b9bc79ad26c9a19eaf28 */
  SetFilterIndex(filterIndex: number): void;
  /** Counts the pairs in the wildcard, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a49a27f0f2550b9bc79ad26c9a19eaf28 */
  SetFilterIndex(...args: rt.Keywords<{ filterIndex: number }, ['filterIndex']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a6b3ac95e95750179164111b36ec4e0ec */
  SetMessage(message: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a6b3ac95e95750179164111b36ec4e0ec */
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#af81f0017c66440e2987648e5bc64f856 */
  SetPath(path: string): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#af81f0017c66440e2987648e5bc64f856 */
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#aeb0137b721770bb390043b77cf2c09ff */
  SetWildcard(wildCard: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#aeb0137b721770bb390043b77cf2c09ff */
  SetWildcard(...args: rt.Keywords<{ wildCard: string }, ['wildCard']>): void;
  /** The names without their folder; `GetPaths` has both.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ac2c5811b6231008687e07b5a735e6063 */
  GetFilenames(): (string)[];
  /** The full path of each chosen file, with or without `wx.FD_MULTIPLE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a0bc1a3ed7ef7c91720b64acc778e2c5c */
  GetPaths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a05107400272572b7abec4ac831ef50c0 */
  get CurrentlySelectedFilename(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#aec472cd5877d704244bb9b770bf5d910 */
  get CurrentlySelectedFilterIndex(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ac9db32a1d92c89c00270dc2a2a865135 */
  get Directory(): string;
  set Directory(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a6ca6f9056340144945754b32f77ea838 */
  get ExtraControl(): wx.Window | null;
  /** The name without its folder. Throws with `wx.FD_MULTIPLE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a4d0948d01b050738c4b00dc11a26400b */
  get Filename(): string;
  set Filename(value: string);
  /** The names without their folder; `GetPaths` has both.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ac2c5811b6231008687e07b5a735e6063 */
  get Filenames(): (string)[];
  /** Counts the pairs in the wildcard, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#abf751784b7fff13f62c9679ec0963df0 */
  get FilterIndex(): number;
  set FilterIndex(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#ad79729f7d758ac5b25a5991dbae94bdb */
  get Message(): string;
  set Message(value: string);
  /** Folder and name together. Throws with `wx.FD_MULTIPLE`; use `GetPaths`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a9b81a1a4a9c6e6d22b5edd635862aff5 */
  get Path(): string;
  set Path(value: string);
  /** The full path of each chosen file, with or without `wx.FD_MULTIPLE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#a0bc1a3ed7ef7c91720b64acc778e2c5c */
  get Paths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html#afb4ad06b7cc2df4c160bbfcb174e93c8 */
  get Wildcard(): string;
  set Wildcard(value: string);
}

/** Adds controls to a file dialog, from inside AddCustomControls.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html */
export declare class FileDialogCustomize extends rt.Wrapper {
  private readonly $FileDialogCustomize;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#a7caa6e2a724b7214cbda0c12f9159fb8 */
  AddButton(label: string): wx.FileDialogButton;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#a7caa6e2a724b7214cbda0c12f9159fb8 */
  AddButton(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogButton;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#af796c5687bf22611bed7a32653a8862c */
  AddCheckBox(label: string): wx.FileDialogCheckBox;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#af796c5687bf22611bed7a32653a8862c */
  AddCheckBox(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogCheckBox;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#a6502b3134277875ddb296dd8bd0c2f64 */
  AddRadioButton(label: string): wx.FileDialogRadioButton;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#a6502b3134277875ddb296dd8bd0c2f64 */
  AddRadioButton(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogRadioButton;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#aab16c1dea27ca3748bee14ffe36262c7 */
  AddTextCtrl(label?: string): wx.FileDialogTextCtrl;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#aab16c1dea27ca3748bee14ffe36262c7 */
  AddTextCtrl(...args: rt.Keywords<{ label?: string }, ['label']>): wx.FileDialogTextCtrl;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#abbd6f2af6561870c75b2ac9e5b105933 */
  AddStaticText(label: string): wx.FileDialogStaticText;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#abbd6f2af6561870c75b2ac9e5b105933 */
  AddStaticText(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogStaticText;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#aad15151985101353aa157033855c6207 */
  AddChoice(strings: readonly (string)[]): wx.FileDialogChoice;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html#aad15151985101353aa157033855c6207 */
  AddChoice(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): wx.FileDialogChoice;
}

/** Override its methods to put controls of your own in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html */
export declare class FileDialogCustomizeHook extends rt.Wrapper {
  private readonly $FileDialogCustomizeHook;
  /** Override its methods to put controls of your own in a file dialog.
   * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html#a1269e59f30b50994c124db5c7175445b */
  AddCustomControls(customizer: wx.FileDialogCustomize): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html#a1269e59f30b50994c124db5c7175445b */
  AddCustomControls(...args: rt.Keywords<{ customizer: wx.FileDialogCustomize }, ['customizer']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html#a853376bdb78b1ff526e92eb54c617239 */
  UpdateCustomControls(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html#abc1458029f362686eb7b2ea4b6454413 */
  TransferDataFromCustomControls(): void;
}

/** A control that was added to a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html */
export declare class FileDialogCustomControl extends EvtHandler {
  private readonly $FileDialogCustomControl;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html#a89ad8629dc9c01ec7c9ba650f8db705d */
  Show(show?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html#a89ad8629dc9c01ec7c9ba650f8db705d */
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html#aa221dd4035376ae5be593d9921776775 */
  Hide(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html#a6d7480c31674916944b07d73f0e3bcc2 */
  Enable(enable?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html#a6d7480c31674916944b07d73f0e3bcc2 */
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html#a05c6501f6ac5c4d765585698be22422c */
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
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_check_box.html#a1274b559bc94390433b6e64aeaf7c673 */
  GetValue(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_check_box.html#a5d6481df9bdbe249ed40e27af2f3f85e */
  SetValue(value: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_check_box.html#a5d6481df9bdbe249ed40e27af2f3f85e */
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_check_box.html#a1274b559bc94390433b6e64aeaf7c673 */
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}

/** A drop-down list in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_choice.html */
export declare class FileDialogChoice extends FileDialogCustomControl {
  private readonly $FileDialogChoice;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_choice.html#afc064d5985d8d1dd3fe348daeb94ffaa */
  GetSelection(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_choice.html#ada27caa7448a606d26fa73702f1f8549 */
  SetSelection(n: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_choice.html#ada27caa7448a606d26fa73702f1f8549 */
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_choice.html#afc064d5985d8d1dd3fe348daeb94ffaa */
  get Selection(): number;
  set Selection(value: number);
}

/** A radio button in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_radio_button.html */
export declare class FileDialogRadioButton extends FileDialogCustomControl {
  private readonly $FileDialogRadioButton;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_radio_button.html#aa569428d272cf1ef6fea8cbe09ff6671 */
  GetValue(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_radio_button.html#a5d35a09f25eb5add31dc377a86f71770 */
  SetValue(value: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_radio_button.html#a5d35a09f25eb5add31dc377a86f71770 */
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_radio_button.html#aa569428d272cf1ef6fea8cbe09ff6671 */
  get Value(): boolean;
  set Value(value: boolean | 0 | 1);
}

/** A text field in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_text_ctrl.html */
export declare class FileDialogTextCtrl extends FileDialogCustomControl {
  private readonly $FileDialogTextCtrl;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_text_ctrl.html#a9d280b523dd8b6ba82f20bbde0919f67 */
  GetValue(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_text_ctrl.html#a8462f601c60bdfb5e4d27181d562d9b1 */
  SetValue(text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_text_ctrl.html#a8462f601c60bdfb5e4d27181d562d9b1 */
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_text_ctrl.html#a9d280b523dd8b6ba82f20bbde0919f67 */
  get Value(): string;
  set Value(value: string);
}

/** A label in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_static_text.html */
export declare class FileDialogStaticText extends FileDialogCustomControl {
  private readonly $FileDialogStaticText;
  protected constructor(...a: unknown[]);
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_static_text.html#af02693df6c1006f8e02bdf7158369e2c */
  SetLabelText(text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_static_text.html#af02693df6c1006f8e02bdf7158369e2c */
  SetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): void;
}

/** The native dialog for choosing folders.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html */
export declare class DirDialog extends Dialog {
  private readonly $DirDialog;
  /** The native dialog for choosing folders. `ShowModal` gives `wx.ID_OK` or `wx.ID_CANCEL`. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a72322832d7830dd637fb4daa541c267a */
  constructor(parent: wx.Window | null, message?: string, defaultPath?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The native dialog for choosing folders. `ShowModal` gives `wx.ID_OK` or `wx.ID_CANCEL`. It has no `Create`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a72322832d7830dd637fb4daa541c267a */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; message?: string; defaultPath?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'message', 'defaultPath', 'style', 'pos', 'size', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a6348c887a2cabbe2b827c2d8999292ec */
  GetMessage(): string;
  /** The folder's full path. With `wx.DD_MULTIPLE` use `GetPaths`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a7e377564ba462dda119d6e291f087bd5 */
  GetPath(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a22e767dfaf6244bbc385a4c37867745c */
  GetPaths(): (string)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a24fce7078762cc20624568df366f6dcc */
  SetMessage(message: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a24fce7078762cc20624568df366f6dcc */
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#af16d4eceadfcb89ae79f7235dfccc488 */
  SetPath(path: string): void;
  /** A name in it of more than 255 bytes is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#af16d4eceadfcb89ae79f7235dfccc488 */
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a6348c887a2cabbe2b827c2d8999292ec */
  get Message(): string;
  set Message(value: string);
  /** The folder's full path. With `wx.DD_MULTIPLE` use `GetPaths`.
   * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a7e377564ba462dda119d6e291f087bd5 */
  get Path(): string;
  set Path(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html#a22e767dfaf6244bbc385a4c37867745c */
  get Paths(): (string)[];
}

