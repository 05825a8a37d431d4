// Generated from swig/interfaces/core/choice.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './choice.members.js';
import { ControlWithItems } from './item_container.js';

const m = rt.linkTable(79);
const { numbers: n, strings: s } = constants('choice');

export const wxEVT_COMMAND_CHECKLISTBOX_TOGGLED = /* @__PURE__ */ n.at(0);
export const wxEVT_COMMAND_CHOICE_SELECTED = /* @__PURE__ */ n.at(1);
export const wxEVT_COMMAND_COMBOBOX_CLOSEUP = /* @__PURE__ */ n.at(2);
export const wxEVT_COMMAND_COMBOBOX_DROPDOWN = /* @__PURE__ */ n.at(3);
export const wxEVT_COMMAND_COMBOBOX_SELECTED = /* @__PURE__ */ n.at(4);
export const wxEVT_COMMAND_LISTBOX_DOUBLECLICKED = /* @__PURE__ */ n.at(5);
export const wxEVT_COMMAND_LISTBOX_SELECTED = /* @__PURE__ */ n.at(6);
export const ChoiceNameStr = s[0];
export const ComboBoxNameStr = s[1];
export const ListBoxNameStr = s[2];
export const wxEVT_CHECKLISTBOX = /* @__PURE__ */ n.at(7);
export const EVT_CHECKLISTBOX = rt.binder('EVT_CHECKLISTBOX', [n[7]], 1);
export const wxEVT_CHOICE = /* @__PURE__ */ n.at(8);
export const EVT_CHOICE = rt.binder('EVT_CHOICE', [n[8]], 1);
export const wxEVT_COMBOBOX = /* @__PURE__ */ n.at(9);
export const EVT_COMBOBOX = rt.binder('EVT_COMBOBOX', [n[9]], 1);
export const wxEVT_COMBOBOX_CLOSEUP = /* @__PURE__ */ n.at(10);
export const EVT_COMBOBOX_CLOSEUP = rt.binder('EVT_COMBOBOX_CLOSEUP', [n[10]], 1);
export const wxEVT_COMBOBOX_DROPDOWN = /* @__PURE__ */ n.at(11);
export const EVT_COMBOBOX_DROPDOWN = rt.binder('EVT_COMBOBOX_DROPDOWN', [n[11]], 1);
export const wxEVT_LISTBOX = /* @__PURE__ */ n.at(12);
export const EVT_LISTBOX = rt.binder('EVT_LISTBOX', [n[12]], 1);
export const wxEVT_LISTBOX_DCLICK = /* @__PURE__ */ n.at(13);
export const EVT_LISTBOX_DCLICK = rt.binder('EVT_LISTBOX_DCLICK', [n[13]], 1);

export class Choice extends ControlWithItems {
  static GetClassDefaultAttributes(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Choice.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(Choice, 'Choice', m, members.Choice);
export class ComboBox extends ControlWithItems {
  static GetClassDefaultAttributes(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ComboBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(ComboBox, 'ComboBox', m, members.ComboBox);
export class ListBox extends ControlWithItems {
  static GetClassDefaultAttributes(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ListBox.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(ListBox, 'ListBox', m, members.ListBox);
export class CheckListBox extends ListBox {
}
rt.defer(CheckListBox, 'CheckListBox', m, members.CheckListBox);
