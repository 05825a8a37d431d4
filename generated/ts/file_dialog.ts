// Generated from swig/interfaces/core/file_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Dialog } from './dialog.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(45);
const { numbers: n, strings: s } = rt.constants('file_dialog');

export const FD_OPEN: number = n[0]!;
export const FD_SAVE: number = n[1]!;
export const FD_OVERWRITE_PROMPT: number = n[2]!;
export const FD_NO_FOLLOW: number = n[3]!;
export const FD_FILE_MUST_EXIST: number = n[4]!;
export const FD_CHANGE_DIR: number = n[5]!;
export const FD_PREVIEW: number = n[6]!;
export const FD_MULTIPLE: number = n[7]!;
export const FD_SHOW_HIDDEN: number = n[8]!;
export const FD_DEFAULT_STYLE: number = n[9]!;
export const DD_CHANGE_DIR: number = n[10]!;
export const DD_DIR_MUST_EXIST: number = n[11]!;
export const DD_MULTIPLE: number = n[12]!;
export const DD_SHOW_HIDDEN: number = n[13]!;
export const DD_NEW_DIR_BUTTON: number = n[14]!;
export const DD_DEFAULT_STYLE: number = n[15]!;
export const FileDialogNameStr: string = s[0]!;
export const FileSelectorPromptStr: string = s[1]!;
export const FileSelectorDefaultWildcardStr: string = s[2]!;
export const DirDialogNameStr: string = s[3]!;
export const DirDialogDefaultFolderStr: string = s[4]!;
export const DirSelectorPromptStr: string = s[5]!;

/** The native dialog for choosing files to open or save.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog.html */
export class FileDialog extends Dialog {
  declare private readonly $FileDialog: never;
  constructor(parent: wx.Window | null, message?: string, defaultDir?: string, defaultFile?: string, wildcard?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; message?: string; defaultDir?: string; defaultFile?: string; wildcard?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'message', 'defaultDir', 'defaultFile', 'wildcard', 'style', 'pos', 'size', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialog.
  GetCurrentlySelectedFilename(): string;
  GetCurrentlySelectedFilename(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FileDialog.GetCurrentlySelectedFilename', ['string'])(this, a); }
  GetCurrentlySelectedFilterIndex(): number;
  GetCurrentlySelectedFilterIndex(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FileDialog.GetCurrentlySelectedFilterIndex', ['int'])(this, a); }
  GetDirectory(): string;
  GetDirectory(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FileDialog.GetDirectory', ['string'])(this, a); }
  GetExtraControl(): wx.Window | null;
  GetExtraControl(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FileDialog.GetExtraControl', ['Window?'])(this, a); }
  GetFilename(): string;
  GetFilename(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FileDialog.GetFilename', ['string'])(this, a); }
  GetFilterIndex(): number;
  GetFilterIndex(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FileDialog.GetFilterIndex', ['int'])(this, a); }
  GetMessage(): string;
  GetMessage(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FileDialog.GetMessage', ['string'])(this, a); }
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FileDialog.GetPath', ['string'])(this, a); }
  GetWildcard(): string;
  GetWildcard(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FileDialog.GetWildcard', ['string'])(this, a); }
  SetCustomizeHook(customizeHook: wx.FileDialogCustomizeHook): boolean;
  SetCustomizeHook(...args: rt.Keywords<{ customizeHook: wx.FileDialogCustomizeHook }, ['customizeHook']>): boolean;
  SetCustomizeHook(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FileDialog.SetCustomizeHook', ['bool customizeHook:FileDialogCustomizeHook'])(this, a); }
  SetDirectory(directory: string): void;
  SetDirectory(...args: rt.Keywords<{ directory: string }, ['directory']>): void;
  SetDirectory(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FileDialog.SetDirectory', ['void directory:string'])(this, a); }
  SetFilename(setfilename: string): void;
  SetFilename(...args: rt.Keywords<{ setfilename: string }, ['setfilename']>): void;
  SetFilename(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileDialog.SetFilename', ['void setfilename:string'])(this, a); }
  SetFilterIndex(filterIndex: number): void;
  SetFilterIndex(...args: rt.Keywords<{ filterIndex: number }, ['filterIndex']>): void;
  SetFilterIndex(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FileDialog.SetFilterIndex', ['void filterIndex:int'])(this, a); }
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetMessage(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FileDialog.SetMessage', ['void message:string'])(this, a); }
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetPath(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FileDialog.SetPath', ['void path:string'])(this, a); }
  SetWildcard(wildCard: string): void;
  SetWildcard(...args: rt.Keywords<{ wildCard: string }, ['wildCard']>): void;
  SetWildcard(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FileDialog.SetWildcard', ['void wildCard:string'])(this, a); }
  GetFilenames(): (string)[];
  GetFilenames(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FileDialog.GetFilenames', ['string*'])(this, a); }
  GetPaths(): (string)[];
  GetPaths(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FileDialog.GetPaths', ['string*'])(this, a); }
  get CurrentlySelectedFilename(): string { return this.GetCurrentlySelectedFilename(); }
  get CurrentlySelectedFilterIndex(): number { return this.GetCurrentlySelectedFilterIndex(); }
  get Directory(): string { return this.GetDirectory(); }
  set Directory(value: string) { this.SetDirectory(value as never); }
  get ExtraControl(): wx.Window | null { return this.GetExtraControl(); }
  get Filename(): string { return this.GetFilename(); }
  set Filename(value: string) { this.SetFilename(value as never); }
  get Filenames(): (string)[] { return this.GetFilenames(); }
  get FilterIndex(): number { return this.GetFilterIndex(); }
  set FilterIndex(value: number) { this.SetFilterIndex(value as never); }
  get Message(): string { return this.GetMessage(); }
  set Message(value: string) { this.SetMessage(value as never); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
  get Paths(): (string)[] { return this.GetPaths(); }
  get Wildcard(): string { return this.GetWildcard(); }
  set Wildcard(value: string) { this.SetWildcard(value as never); }
}
rt.define(FileDialog, 'FileDialog', () => ({ constructors: ['void parent:Window? message=string defaultDir=string defaultFile=string wildcard=string style=long pos=Point size=Size name=string'], virtuals: [] }));

/** Adds controls to a file dialog, from inside AddCustomControls.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize.html */
export class FileDialogCustomize extends rt.Wrapper {
  declare private readonly $FileDialogCustomize: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogCustomize.
  AddButton(label: string): wx.FileDialogButton;
  AddButton(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogButton;
  AddButton(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FileDialogCustomize.AddButton', ['FileDialogButton label:string'])(this, a); }
  AddCheckBox(label: string): wx.FileDialogCheckBox;
  AddCheckBox(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogCheckBox;
  AddCheckBox(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FileDialogCustomize.AddCheckBox', ['FileDialogCheckBox label:string'])(this, a); }
  AddRadioButton(label: string): wx.FileDialogRadioButton;
  AddRadioButton(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogRadioButton;
  AddRadioButton(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FileDialogCustomize.AddRadioButton', ['FileDialogRadioButton label:string'])(this, a); }
  AddTextCtrl(label?: string): wx.FileDialogTextCtrl;
  AddTextCtrl(...args: rt.Keywords<{ label?: string }, ['label']>): wx.FileDialogTextCtrl;
  AddTextCtrl(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FileDialogCustomize.AddTextCtrl', ['FileDialogTextCtrl label=string'])(this, a); }
  AddStaticText(label: string): wx.FileDialogStaticText;
  AddStaticText(...args: rt.Keywords<{ label: string }, ['label']>): wx.FileDialogStaticText;
  AddStaticText(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FileDialogCustomize.AddStaticText', ['FileDialogStaticText label:string'])(this, a); }
  AddChoice(strings: readonly (string)[]): wx.FileDialogChoice;
  AddChoice(...args: rt.Keywords<{ strings: readonly (string)[] }, ['strings']>): wx.FileDialogChoice;
  AddChoice(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FileDialogCustomize.AddChoice', ['FileDialogChoice strings:string*'])(this, a); }
}
rt.define(FileDialogCustomize, 'FileDialogCustomize', () => ({ constructors: [], virtuals: [] }));

/** Override its methods to put controls of your own in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_customize_hook.html */
export class FileDialogCustomizeHook extends rt.Wrapper {
  declare private readonly $FileDialogCustomizeHook: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogCustomizeHook.
  AddCustomControls(customizer: wx.FileDialogCustomize): void;
  AddCustomControls(...args: rt.Keywords<{ customizer: wx.FileDialogCustomize }, ['customizer']>): void;
  AddCustomControls(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FileDialogCustomizeHook.AddCustomControls', ['void customizer:FileDialogCustomize'], { slot: 0 })(this, a); }
  UpdateCustomControls(): void;
  UpdateCustomControls(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FileDialogCustomizeHook.UpdateCustomControls', ['void'], { slot: 1 })(this, a); }
  TransferDataFromCustomControls(): void;
  TransferDataFromCustomControls(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FileDialogCustomizeHook.TransferDataFromCustomControls', ['void'], { slot: 2 })(this, a); }
}
rt.define(FileDialogCustomizeHook, 'FileDialogCustomizeHook', () => ({ constructors: ['void'], virtuals: [[0, 'AddCustomControls', 'void customizer:FileDialogCustomize', true], [1, 'UpdateCustomControls', 'void', false], [2, 'TransferDataFromCustomControls', 'void', false]] }));

/** A control that was added to a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_custom_control.html */
export class FileDialogCustomControl extends EvtHandler {
  declare private readonly $FileDialogCustomControl: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogCustomControl.
  Show(show?: boolean | 0 | 1): void;
  Show(...args: rt.Keywords<{ show?: boolean | 0 | 1 }, ['show']>): void;
  Show(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'FileDialogCustomControl.Show', ['void show=bool'], { headless: true })(this, a); }
  Hide(): void;
  Hide(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'FileDialogCustomControl.Hide', ['void'], { headless: true })(this, a); }
  Enable(enable?: boolean | 0 | 1): void;
  Enable(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  Enable(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'FileDialogCustomControl.Enable', ['void enable=bool'], { headless: true })(this, a); }
  Disable(): void;
  Disable(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'FileDialogCustomControl.Disable', ['void'], { headless: true })(this, a); }
}
rt.define(FileDialogCustomControl, 'FileDialogCustomControl', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A button in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_button.html */
export class FileDialogButton extends FileDialogCustomControl {
  declare private readonly $FileDialogButton: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogButton.
}
rt.define(FileDialogButton, 'FileDialogButton', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A check box in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_check_box.html */
export class FileDialogCheckBox extends FileDialogCustomControl {
  declare private readonly $FileDialogCheckBox: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogCheckBox.
  GetValue(): boolean;
  GetValue(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'FileDialogCheckBox.GetValue', ['bool'], { headless: true })(this, a); }
  SetValue(value: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'FileDialogCheckBox.SetValue', ['void value:bool'], { headless: true })(this, a); }
  get Value(): boolean { return this.GetValue(); }
  set Value(value: boolean | 0 | 1) { this.SetValue(value as never); }
}
rt.define(FileDialogCheckBox, 'FileDialogCheckBox', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A drop-down list in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_choice.html */
export class FileDialogChoice extends FileDialogCustomControl {
  declare private readonly $FileDialogChoice: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogChoice.
  GetSelection(): number;
  GetSelection(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'FileDialogChoice.GetSelection', ['int'], { headless: true })(this, a); }
  SetSelection(n: number): void;
  SetSelection(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetSelection(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'FileDialogChoice.SetSelection', ['void n:int'], { headless: true })(this, a); }
  get Selection(): number { return this.GetSelection(); }
  set Selection(value: number) { this.SetSelection(value as never); }
}
rt.define(FileDialogChoice, 'FileDialogChoice', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A radio button in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_radio_button.html */
export class FileDialogRadioButton extends FileDialogCustomControl {
  declare private readonly $FileDialogRadioButton: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogRadioButton.
  GetValue(): boolean;
  GetValue(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'FileDialogRadioButton.GetValue', ['bool'], { headless: true })(this, a); }
  SetValue(value: boolean | 0 | 1): void;
  SetValue(...args: rt.Keywords<{ value: boolean | 0 | 1 }, ['value']>): void;
  SetValue(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'FileDialogRadioButton.SetValue', ['void value:bool'], { headless: true })(this, a); }
  get Value(): boolean { return this.GetValue(); }
  set Value(value: boolean | 0 | 1) { this.SetValue(value as never); }
}
rt.define(FileDialogRadioButton, 'FileDialogRadioButton', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A text field in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_text_ctrl.html */
export class FileDialogTextCtrl extends FileDialogCustomControl {
  declare private readonly $FileDialogTextCtrl: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogTextCtrl.
  GetValue(): string;
  GetValue(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'FileDialogTextCtrl.GetValue', ['string'], { headless: true })(this, a); }
  SetValue(text: string): void;
  SetValue(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetValue(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'FileDialogTextCtrl.SetValue', ['void text:string'], { headless: true })(this, a); }
  get Value(): string { return this.GetValue(); }
  set Value(value: string) { this.SetValue(value as never); }
}
rt.define(FileDialogTextCtrl, 'FileDialogTextCtrl', () => ({ headless: true, constructors: [], virtuals: [] }));

/** A label in a file dialog.
 * @see https://docs.wxwidgets.org/3.2/classwx_file_dialog_static_text.html */
export class FileDialogStaticText extends FileDialogCustomControl {
  declare private readonly $FileDialogStaticText: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of FileDialogStaticText.
  SetLabelText(text: string): void;
  SetLabelText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetLabelText(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileDialogStaticText.SetLabelText', ['void text:string'], { headless: true })(this, a); }
}
rt.define(FileDialogStaticText, 'FileDialogStaticText', () => ({ headless: true, constructors: [], virtuals: [] }));

/** The native dialog for choosing folders.
 * @see https://docs.wxwidgets.org/3.2/classwx_dir_dialog.html */
export class DirDialog extends Dialog {
  declare private readonly $DirDialog: never;
  constructor(parent: wx.Window | null, message?: string, defaultPath?: string, style?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; message?: string; defaultPath?: string; style?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; name?: string }, ['parent', 'message', 'defaultPath', 'style', 'pos', 'size', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DirDialog.
  GetMessage(): string;
  GetMessage(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'DirDialog.GetMessage', ['string'])(this, a); }
  GetPath(): string;
  GetPath(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'DirDialog.GetPath', ['string'])(this, a); }
  GetPaths(): (string)[];
  GetPaths(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'DirDialog.GetPaths', ['string*'])(this, a); }
  SetMessage(message: string): void;
  SetMessage(...args: rt.Keywords<{ message: string }, ['message']>): void;
  SetMessage(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'DirDialog.SetMessage', ['void message:string'])(this, a); }
  SetPath(path: string): void;
  SetPath(...args: rt.Keywords<{ path: string }, ['path']>): void;
  SetPath(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'DirDialog.SetPath', ['void path:string'])(this, a); }
  get Message(): string { return this.GetMessage(); }
  set Message(value: string) { this.SetMessage(value as never); }
  get Path(): string { return this.GetPath(); }
  set Path(value: string) { this.SetPath(value as never); }
  get Paths(): (string)[] { return this.GetPaths(); }
}
rt.define(DirDialog, 'DirDialog', () => ({ constructors: ['void parent:Window? message=string defaultPath=string style=long pos=Point size=Size name=string'], virtuals: [] }));

