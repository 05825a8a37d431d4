// Generated from swig/interfaces/core/book.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './book.members.js';
import { Control } from './control.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(35);
const { numbers: n, strings: s } = constants('book');

export const BK_HITTEST_NOWHERE = /* @__PURE__ */ n.at(0);
export const BK_HITTEST_ONICON = /* @__PURE__ */ n.at(1);
export const BK_HITTEST_ONLABEL = /* @__PURE__ */ n.at(2);
export const BK_HITTEST_ONITEM = /* @__PURE__ */ n.at(3);
export const BK_HITTEST_ONPAGE = /* @__PURE__ */ n.at(4);
export const BK_DEFAULT = /* @__PURE__ */ n.at(5);
export const BK_TOP = /* @__PURE__ */ n.at(6);
export const BK_BOTTOM = /* @__PURE__ */ n.at(7);
export const BK_LEFT = /* @__PURE__ */ n.at(8);
export const BK_RIGHT = /* @__PURE__ */ n.at(9);
export const BK_ALIGN_MASK = /* @__PURE__ */ n.at(10);
export const NB_HITTEST_NOWHERE = /* @__PURE__ */ n.at(11);
export const NB_HITTEST_ONICON = /* @__PURE__ */ n.at(12);
export const NB_HITTEST_ONLABEL = /* @__PURE__ */ n.at(13);
export const NB_HITTEST_ONITEM = /* @__PURE__ */ n.at(14);
export const NB_HITTEST_ONPAGE = /* @__PURE__ */ n.at(15);
export const NB_DEFAULT = /* @__PURE__ */ n.at(16);
export const NB_TOP = /* @__PURE__ */ n.at(17);
export const NB_BOTTOM = /* @__PURE__ */ n.at(18);
export const NB_LEFT = /* @__PURE__ */ n.at(19);
export const NB_RIGHT = /* @__PURE__ */ n.at(20);
export const NB_FIXEDWIDTH = /* @__PURE__ */ n.at(21);
export const NB_MULTILINE = /* @__PURE__ */ n.at(22);
export const NB_NOPAGETHEME = /* @__PURE__ */ n.at(23);
export const wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGED = /* @__PURE__ */ n.at(24);
export const wxEVT_COMMAND_BOOKCTRL_PAGE_CHANGING = /* @__PURE__ */ n.at(25);
export const wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(26);
export const wxEVT_COMMAND_NOTEBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(27);
export const NotebookNameStr = s[0];
export const wxEVT_BOOKCTRL_PAGE_CHANGED = /* @__PURE__ */ n.at(29);
export const EVT_BOOKCTRL_PAGE_CHANGED = rt.binder('EVT_BOOKCTRL_PAGE_CHANGED', [n[29]], 1);
export const wxEVT_BOOKCTRL_PAGE_CHANGING = /* @__PURE__ */ n.at(30);
export const EVT_BOOKCTRL_PAGE_CHANGING = rt.binder('EVT_BOOKCTRL_PAGE_CHANGING', [n[30]], 1);
export const wxEVT_NOTEBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(31);
export const EVT_NOTEBOOK_PAGE_CHANGED = rt.binder('EVT_NOTEBOOK_PAGE_CHANGED', [n[31]], 1);
export const wxEVT_NOTEBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(32);
export const EVT_NOTEBOOK_PAGE_CHANGING = rt.binder('EVT_NOTEBOOK_PAGE_CHANGING', [n[32]], 1);

export class BookCtrlBase extends Control {
}
rt.defer(BookCtrlBase, 'BookCtrlBase', m, members.BookCtrlBase);
BookCtrlBase.NO_IMAGE = n[28];
export class BookCtrlEvent extends NotifyEvent {
}
rt.defer(BookCtrlEvent, 'BookCtrlEvent', m, members.BookCtrlEvent);
export class Notebook extends BookCtrlBase {
  static GetClassDefaultAttributes(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Notebook.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
}
rt.defer(Notebook, 'Notebook', m, members.Notebook);
