// Generated from swig/interfaces/core/file_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './file_dialog.members.js';
import { Dialog } from './dialog.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(45);
const { numbers: n, strings: s } = constants('file_dialog');

export const FD_OPEN = /* @__PURE__ */ n.at(0);
export const FD_SAVE = /* @__PURE__ */ n.at(1);
export const FD_OVERWRITE_PROMPT = /* @__PURE__ */ n.at(2);
export const FD_NO_FOLLOW = /* @__PURE__ */ n.at(3);
export const FD_FILE_MUST_EXIST = /* @__PURE__ */ n.at(4);
export const FD_CHANGE_DIR = /* @__PURE__ */ n.at(5);
export const FD_PREVIEW = /* @__PURE__ */ n.at(6);
export const FD_MULTIPLE = /* @__PURE__ */ n.at(7);
export const FD_SHOW_HIDDEN = /* @__PURE__ */ n.at(8);
export const FD_DEFAULT_STYLE = /* @__PURE__ */ n.at(9);
export const DD_CHANGE_DIR = /* @__PURE__ */ n.at(10);
export const DD_DIR_MUST_EXIST = /* @__PURE__ */ n.at(11);
export const DD_MULTIPLE = /* @__PURE__ */ n.at(12);
export const DD_SHOW_HIDDEN = /* @__PURE__ */ n.at(13);
export const DD_NEW_DIR_BUTTON = /* @__PURE__ */ n.at(14);
export const DD_DEFAULT_STYLE = /* @__PURE__ */ n.at(15);
export const FileDialogNameStr = s[0];
export const FileSelectorPromptStr = s[1];
export const FileSelectorDefaultWildcardStr = s[2];
export const DirDialogNameStr = s[3];
export const DirDialogDefaultFolderStr = s[4];
export const DirSelectorPromptStr = s[5];

export class FileDialog extends Dialog {
}
rt.defer(FileDialog, 'FileDialog', m, members.FileDialog);
export class FileDialogCustomize extends rt.Wrapper {
}
rt.defer(FileDialogCustomize, 'FileDialogCustomize', m, members.FileDialogCustomize);
export class FileDialogCustomizeHook extends rt.Wrapper {
}
rt.defer(FileDialogCustomizeHook, 'FileDialogCustomizeHook', m, members.FileDialogCustomizeHook);
export class FileDialogCustomControl extends EvtHandler {
}
rt.defer(FileDialogCustomControl, 'FileDialogCustomControl', m, members.FileDialogCustomControl);
export class FileDialogButton extends FileDialogCustomControl {
}
rt.defer(FileDialogButton, 'FileDialogButton', [], members.FileDialogButton);
export class FileDialogCheckBox extends FileDialogCustomControl {
}
rt.defer(FileDialogCheckBox, 'FileDialogCheckBox', m, members.FileDialogCheckBox);
export class FileDialogChoice extends FileDialogCustomControl {
}
rt.defer(FileDialogChoice, 'FileDialogChoice', m, members.FileDialogChoice);
export class FileDialogRadioButton extends FileDialogCustomControl {
}
rt.defer(FileDialogRadioButton, 'FileDialogRadioButton', m, members.FileDialogRadioButton);
export class FileDialogTextCtrl extends FileDialogCustomControl {
}
rt.defer(FileDialogTextCtrl, 'FileDialogTextCtrl', m, members.FileDialogTextCtrl);
export class FileDialogStaticText extends FileDialogCustomControl {
}
rt.defer(FileDialogStaticText, 'FileDialogStaticText', m, members.FileDialogStaticText);
export class DirDialog extends Dialog {
}
rt.defer(DirDialog, 'DirDialog', m, members.DirDialog);
