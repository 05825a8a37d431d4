// Generated from swig/interfaces/core/dir_ctrl.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './dir_ctrl.members.js';
import { Control } from './control.js';
import { Choice } from './choice.js';

const m = rt.linkTable(25);
const { numbers: n, strings: s } = constants('dir_ctrl');

export const DIRCTRL_DIR_ONLY = /* @__PURE__ */ n.at(0);
export const DIRCTRL_SELECT_FIRST = /* @__PURE__ */ n.at(1);
export const DIRCTRL_SHOW_FILTERS = /* @__PURE__ */ n.at(2);
export const DIRCTRL_3D_INTERNAL = /* @__PURE__ */ n.at(3);
export const DIRCTRL_EDIT_LABELS = /* @__PURE__ */ n.at(4);
export const DIRCTRL_MULTIPLE = /* @__PURE__ */ n.at(5);
export const DIRCTRL_DEFAULT_STYLE = /* @__PURE__ */ n.at(6);
export const wxEVT_DIRCTRL_FILEACTIVATED = /* @__PURE__ */ n.at(7);
export const EVT_DIRCTRL_FILEACTIVATED = rt.binder('EVT_DIRCTRL_FILEACTIVATED', [n[7]], 1);
export const wxEVT_DIRCTRL_SELECTIONCHANGED = /* @__PURE__ */ n.at(8);
export const EVT_DIRCTRL_SELECTIONCHANGED = rt.binder('EVT_DIRCTRL_SELECTIONCHANGED', [n[8]], 1);

export class GenericDirCtrl extends Control {
}
rt.defer(GenericDirCtrl, 'GenericDirCtrl', m, members.GenericDirCtrl);
export class DirFilterListCtrl extends Choice {
}
rt.defer(DirFilterListCtrl, 'DirFilterListCtrl', m, members.DirFilterListCtrl);
