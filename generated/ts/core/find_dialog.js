// Generated from swig/interfaces/core/find_dialog.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './find_dialog.members.js';
import { Object } from './object.js';
import { Dialog } from './dialog.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = constants('find_dialog');

export const FindReplaceFlags = rt.enumOf('FR_DOWN FR_WHOLEWORD FR_MATCHCASE', n, 0);
export const FR_DOWN = /* @__PURE__ */ n.at(0);
export const FR_WHOLEWORD = /* @__PURE__ */ n.at(1);
export const FR_MATCHCASE = /* @__PURE__ */ n.at(2);
export const FindReplaceDialogStyles = rt.enumOf('FR_REPLACEDIALOG FR_NOUPDOWN FR_NOMATCHCASE FR_NOWHOLEWORD', n, 3);
export const FR_REPLACEDIALOG = /* @__PURE__ */ n.at(3);
export const FR_NOUPDOWN = /* @__PURE__ */ n.at(4);
export const FR_NOMATCHCASE = /* @__PURE__ */ n.at(5);
export const FR_NOWHOLEWORD = /* @__PURE__ */ n.at(6);
export const wxEVT_COMMAND_FIND = /* @__PURE__ */ n.at(7);
export const wxEVT_COMMAND_FIND_CLOSE = /* @__PURE__ */ n.at(8);
export const wxEVT_COMMAND_FIND_NEXT = /* @__PURE__ */ n.at(9);
export const wxEVT_COMMAND_FIND_REPLACE = /* @__PURE__ */ n.at(10);
export const wxEVT_COMMAND_FIND_REPLACE_ALL = /* @__PURE__ */ n.at(11);
export const wxEVT_FIND = /* @__PURE__ */ n.at(12);
export const EVT_FIND = rt.binder('EVT_FIND', [n[12]], 1);
export const wxEVT_FIND_CLOSE = /* @__PURE__ */ n.at(13);
export const EVT_FIND_CLOSE = rt.binder('EVT_FIND_CLOSE', [n[13]], 1);
export const wxEVT_FIND_NEXT = /* @__PURE__ */ n.at(14);
export const EVT_FIND_NEXT = rt.binder('EVT_FIND_NEXT', [n[14]], 1);
export const wxEVT_FIND_REPLACE = /* @__PURE__ */ n.at(15);
export const EVT_FIND_REPLACE = rt.binder('EVT_FIND_REPLACE', [n[15]], 1);
export const wxEVT_FIND_REPLACE_ALL = /* @__PURE__ */ n.at(16);
export const EVT_FIND_REPLACE_ALL = rt.binder('EVT_FIND_REPLACE_ALL', [n[16]], 1);

export class FindReplaceData extends Object {
}
rt.defer(FindReplaceData, 'FindReplaceData', m, members.FindReplaceData);
export class FindReplaceDialog extends Dialog {
}
rt.defer(FindReplaceDialog, 'FindReplaceDialog', m, members.FindReplaceDialog);
export class FindDialogEvent extends CommandEvent {
}
rt.defer(FindDialogEvent, 'FindDialogEvent', m, members.FindDialogEvent);
