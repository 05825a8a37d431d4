// Generated from swig/interfaces/core/entry_dialogs.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './entry_dialogs.members.js';
import { Dialog } from './dialog.js';

const m = rt.linkTable(12);
const { numbers: n, strings: s } = constants('entry_dialogs');

export const TextEntryDialogStyle = /* @__PURE__ */ n.at(0);
export const CHOICE_WIDTH = /* @__PURE__ */ n.at(1);
export const CHOICE_HEIGHT = /* @__PURE__ */ n.at(2);
export const CHOICEDLG_STYLE = /* @__PURE__ */ n.at(3);
export const GetTextFromUserPromptStr = s[0];
export const GetPasswordFromUserPromptStr = s[1];

export class TextEntryDialog extends Dialog {
}
rt.defer(TextEntryDialog, 'TextEntryDialog', m, members.TextEntryDialog);
export class PasswordEntryDialog extends TextEntryDialog {
}
rt.defer(PasswordEntryDialog, 'PasswordEntryDialog', [], members.PasswordEntryDialog);
export class NumberEntryDialog extends Dialog {
}
rt.defer(NumberEntryDialog, 'NumberEntryDialog', m, members.NumberEntryDialog);
export class SingleChoiceDialog extends Dialog {
}
rt.defer(SingleChoiceDialog, 'SingleChoiceDialog', m, members.SingleChoiceDialog);
export class MultiChoiceDialog extends Dialog {
}
rt.defer(MultiChoiceDialog, 'MultiChoiceDialog', m, members.MultiChoiceDialog);
