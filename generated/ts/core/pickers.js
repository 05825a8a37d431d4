// Generated from swig/interfaces/core/pickers.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './pickers.members.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(64);
const { numbers: n, strings: s } = constants('pickers');

export const PB_USE_TEXTCTRL = /* @__PURE__ */ n.at(0);
export const PB_SMALL = /* @__PURE__ */ n.at(1);
export const CLRP_USE_TEXTCTRL = /* @__PURE__ */ n.at(2);
export const CLRP_DEFAULT_STYLE = /* @__PURE__ */ n.at(3);
export const CLRP_SHOW_LABEL = /* @__PURE__ */ n.at(4);
export const CLRP_SHOW_ALPHA = /* @__PURE__ */ n.at(5);
export const FNTP_FONTDESC_AS_LABEL = /* @__PURE__ */ n.at(6);
export const FNTP_USEFONT_FOR_LABEL = /* @__PURE__ */ n.at(7);
export const FONTBTN_DEFAULT_STYLE = /* @__PURE__ */ n.at(8);
export const FNTP_USE_TEXTCTRL = /* @__PURE__ */ n.at(9);
export const FNTP_DEFAULT_STYLE = /* @__PURE__ */ n.at(10);
export const FLP_OPEN = /* @__PURE__ */ n.at(11);
export const FLP_SAVE = /* @__PURE__ */ n.at(12);
export const FLP_OVERWRITE_PROMPT = /* @__PURE__ */ n.at(13);
export const FLP_FILE_MUST_EXIST = /* @__PURE__ */ n.at(14);
export const FLP_CHANGE_DIR = /* @__PURE__ */ n.at(15);
export const FLP_SMALL = /* @__PURE__ */ n.at(16);
export const FLP_USE_TEXTCTRL = /* @__PURE__ */ n.at(17);
export const FLP_DEFAULT_STYLE = /* @__PURE__ */ n.at(18);
export const DIRP_DIR_MUST_EXIST = /* @__PURE__ */ n.at(19);
export const DIRP_CHANGE_DIR = /* @__PURE__ */ n.at(20);
export const DIRP_SMALL = /* @__PURE__ */ n.at(21);
export const DIRP_USE_TEXTCTRL = /* @__PURE__ */ n.at(22);
export const DIRP_DEFAULT_STYLE = /* @__PURE__ */ n.at(23);
export const FC_OPEN = /* @__PURE__ */ n.at(24);
export const FC_SAVE = /* @__PURE__ */ n.at(25);
export const FC_MULTIPLE = /* @__PURE__ */ n.at(26);
export const FC_NOSHOWHIDDEN = /* @__PURE__ */ n.at(27);
export const FC_DEFAULT_STYLE = /* @__PURE__ */ n.at(28);
export const wxEVT_COMMAND_COLOURPICKER_CHANGED = /* @__PURE__ */ n.at(29);
export const wxEVT_COMMAND_DIRPICKER_CHANGED = /* @__PURE__ */ n.at(30);
export const wxEVT_COMMAND_FILEPICKER_CHANGED = /* @__PURE__ */ n.at(31);
export const wxEVT_COMMAND_FONTPICKER_CHANGED = /* @__PURE__ */ n.at(32);
export const ColourPickerCtrlNameStr = s[0];
export const ColourPickerWidgetNameStr = s[1];
export const DirPickerCtrlNameStr = s[2];
export const DirPickerWidgetLabel = s[3];
export const DirPickerWidgetNameStr = s[4];
export const FileCtrlNameStr = s[5];
export const FilePickerCtrlNameStr = s[6];
export const FilePickerWidgetLabel = s[7];
export const FilePickerWidgetNameStr = s[8];
export const FontPickerCtrlNameStr = s[9];
export const FontPickerWidgetNameStr = s[10];
export const wxEVT_COLOURPICKER_CHANGED = /* @__PURE__ */ n.at(33);
export const EVT_COLOURPICKER_CHANGED = rt.binder('EVT_COLOURPICKER_CHANGED', [n[33]], 1);
export const wxEVT_COLOURPICKER_CURRENT_CHANGED = /* @__PURE__ */ n.at(34);
export const EVT_COLOURPICKER_CURRENT_CHANGED = rt.binder('EVT_COLOURPICKER_CURRENT_CHANGED', [n[34]], 1);
export const wxEVT_COLOURPICKER_DIALOG_CANCELLED = /* @__PURE__ */ n.at(35);
export const EVT_COLOURPICKER_DIALOG_CANCELLED = rt.binder('EVT_COLOURPICKER_DIALOG_CANCELLED', [n[35]], 1);
export const wxEVT_DIRPICKER_CHANGED = /* @__PURE__ */ n.at(36);
export const EVT_DIRPICKER_CHANGED = rt.binder('EVT_DIRPICKER_CHANGED', [n[36]], 1);
export const wxEVT_FILECTRL_FILEACTIVATED = /* @__PURE__ */ n.at(37);
export const EVT_FILECTRL_FILEACTIVATED = rt.binder('EVT_FILECTRL_FILEACTIVATED', [n[37]], 1);
export const wxEVT_FILECTRL_FILTERCHANGED = /* @__PURE__ */ n.at(38);
export const EVT_FILECTRL_FILTERCHANGED = rt.binder('EVT_FILECTRL_FILTERCHANGED', [n[38]], 1);
export const wxEVT_FILECTRL_FOLDERCHANGED = /* @__PURE__ */ n.at(39);
export const EVT_FILECTRL_FOLDERCHANGED = rt.binder('EVT_FILECTRL_FOLDERCHANGED', [n[39]], 1);
export const wxEVT_FILECTRL_SELECTIONCHANGED = /* @__PURE__ */ n.at(40);
export const EVT_FILECTRL_SELECTIONCHANGED = rt.binder('EVT_FILECTRL_SELECTIONCHANGED', [n[40]], 1);
export const wxEVT_FILEPICKER_CHANGED = /* @__PURE__ */ n.at(41);
export const EVT_FILEPICKER_CHANGED = rt.binder('EVT_FILEPICKER_CHANGED', [n[41]], 1);
export const wxEVT_FONTPICKER_CHANGED = /* @__PURE__ */ n.at(42);
export const EVT_FONTPICKER_CHANGED = rt.binder('EVT_FONTPICKER_CHANGED', [n[42]], 1);

export class PickerBase extends Control {
}
rt.defer(PickerBase, 'PickerBase', m, members.PickerBase);
export class ColourPickerCtrl extends PickerBase {
}
rt.defer(ColourPickerCtrl, 'ColourPickerCtrl', m, members.ColourPickerCtrl);
export class FontPickerCtrl extends PickerBase {
}
rt.defer(FontPickerCtrl, 'FontPickerCtrl', m, members.FontPickerCtrl);
export class FilePickerCtrl extends PickerBase {
}
rt.defer(FilePickerCtrl, 'FilePickerCtrl', m, members.FilePickerCtrl);
export class DirPickerCtrl extends PickerBase {
}
rt.defer(DirPickerCtrl, 'DirPickerCtrl', m, members.DirPickerCtrl);
export class FileCtrl extends Control {
}
rt.defer(FileCtrl, 'FileCtrl', m, members.FileCtrl);
export class ColourPickerEvent extends CommandEvent {
}
rt.defer(ColourPickerEvent, 'ColourPickerEvent', m, members.ColourPickerEvent);
export class FontPickerEvent extends CommandEvent {
}
rt.defer(FontPickerEvent, 'FontPickerEvent', m, members.FontPickerEvent);
export class FileDirPickerEvent extends CommandEvent {
}
rt.defer(FileDirPickerEvent, 'FileDirPickerEvent', m, members.FileDirPickerEvent);
export class FileCtrlEvent extends CommandEvent {
}
rt.defer(FileCtrlEvent, 'FileCtrlEvent', m, members.FileCtrlEvent);
