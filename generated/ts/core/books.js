// Generated from swig/interfaces/core/books.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './books.members.js';
import { BookCtrlBase } from './book.js';

const m = rt.linkTable(24);
const { numbers: n, strings: s } = constants('books');

export const CHB_DEFAULT = /* @__PURE__ */ n.at(0);
export const CHB_TOP = /* @__PURE__ */ n.at(1);
export const CHB_BOTTOM = /* @__PURE__ */ n.at(2);
export const CHB_LEFT = /* @__PURE__ */ n.at(3);
export const CHB_RIGHT = /* @__PURE__ */ n.at(4);
export const CHB_ALIGN_MASK = /* @__PURE__ */ n.at(5);
export const LB_DEFAULT = /* @__PURE__ */ n.at(6);
export const LB_TOP = /* @__PURE__ */ n.at(7);
export const LB_BOTTOM = /* @__PURE__ */ n.at(8);
export const LB_LEFT = /* @__PURE__ */ n.at(9);
export const LB_RIGHT = /* @__PURE__ */ n.at(10);
export const LB_ALIGN_MASK = /* @__PURE__ */ n.at(11);
export const TBK_BUTTONBAR = /* @__PURE__ */ n.at(12);
export const TBK_HORZ_LAYOUT = /* @__PURE__ */ n.at(13);
export const wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(14);
export const wxEVT_COMMAND_CHOICEBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(15);
export const wxEVT_COMMAND_LISTBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(16);
export const wxEVT_COMMAND_LISTBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(17);
export const wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(18);
export const wxEVT_COMMAND_TOOLBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(19);
export const wxEVT_COMMAND_TREEBOOK_NODE_COLLAPSED = /* @__PURE__ */ n.at(20);
export const wxEVT_COMMAND_TREEBOOK_NODE_EXPANDED = /* @__PURE__ */ n.at(21);
export const wxEVT_COMMAND_TREEBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(22);
export const wxEVT_COMMAND_TREEBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(23);
export const wxEVT_CHOICEBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(24);
export const EVT_CHOICEBOOK_PAGE_CHANGED = rt.binder('EVT_CHOICEBOOK_PAGE_CHANGED', [n[24]], 1);
export const wxEVT_CHOICEBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(25);
export const EVT_CHOICEBOOK_PAGE_CHANGING = rt.binder('EVT_CHOICEBOOK_PAGE_CHANGING', [n[25]], 1);
export const wxEVT_LISTBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(26);
export const EVT_LISTBOOK_PAGE_CHANGED = rt.binder('EVT_LISTBOOK_PAGE_CHANGED', [n[26]], 1);
export const wxEVT_LISTBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(27);
export const EVT_LISTBOOK_PAGE_CHANGING = rt.binder('EVT_LISTBOOK_PAGE_CHANGING', [n[27]], 1);
export const wxEVT_TOOLBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(28);
export const EVT_TOOLBOOK_PAGE_CHANGED = rt.binder('EVT_TOOLBOOK_PAGE_CHANGED', [n[28]], 1);
export const wxEVT_TOOLBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(29);
export const EVT_TOOLBOOK_PAGE_CHANGING = rt.binder('EVT_TOOLBOOK_PAGE_CHANGING', [n[29]], 1);
export const wxEVT_TREEBOOK_NODE_COLLAPSED = /* @__PURE__ */ n.at(30);
export const EVT_TREEBOOK_NODE_COLLAPSED = rt.binder('EVT_TREEBOOK_NODE_COLLAPSED', [n[30]], 1);
export const wxEVT_TREEBOOK_NODE_EXPANDED = /* @__PURE__ */ n.at(31);
export const EVT_TREEBOOK_NODE_EXPANDED = rt.binder('EVT_TREEBOOK_NODE_EXPANDED', [n[31]], 1);
export const wxEVT_TREEBOOK_PAGE_CHANGED = /* @__PURE__ */ n.at(32);
export const EVT_TREEBOOK_PAGE_CHANGED = rt.binder('EVT_TREEBOOK_PAGE_CHANGED', [n[32]], 1);
export const wxEVT_TREEBOOK_PAGE_CHANGING = /* @__PURE__ */ n.at(33);
export const EVT_TREEBOOK_PAGE_CHANGING = rt.binder('EVT_TREEBOOK_PAGE_CHANGING', [n[33]], 1);

export class Choicebook extends BookCtrlBase {
}
rt.defer(Choicebook, 'Choicebook', m, members.Choicebook);
export class Listbook extends BookCtrlBase {
}
rt.defer(Listbook, 'Listbook', m, members.Listbook);
export class Toolbook extends BookCtrlBase {
}
rt.defer(Toolbook, 'Toolbook', m, members.Toolbook);
export class Treebook extends BookCtrlBase {
}
rt.defer(Treebook, 'Treebook', m, members.Treebook);
export class Simplebook extends BookCtrlBase {
}
rt.defer(Simplebook, 'Simplebook', m, members.Simplebook);
