// Generated from swig/interfaces/core/menu.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './menu.members.js';
import { Object } from './object.js';
import { EvtHandler } from './event.js';
import { Window } from './window.js';
import { Event } from './event.js';

const m = rt.linkTable(111);
const { numbers: n, strings: s } = constants('menu');

export const wxEVT_COMMAND_MENU_SELECTED = /* @__PURE__ */ n.at(0);
export const wxEVT_MENU = /* @__PURE__ */ n.at(1);
export const EVT_MENU = rt.binder('EVT_MENU', [n[1]], 1);
export const wxEVT_MENU_CLOSE = /* @__PURE__ */ n.at(2);
export const EVT_MENU_CLOSE = rt.binder('EVT_MENU_CLOSE', [n[2]], 0);
export const wxEVT_MENU_HIGHLIGHT = /* @__PURE__ */ n.at(3);
export const EVT_MENU_HIGHLIGHT = rt.binder('EVT_MENU_HIGHLIGHT', [n[3]], 1);
export const EVT_MENU_HIGHLIGHT_ALL = rt.binder('EVT_MENU_HIGHLIGHT_ALL', [n[3]], 0);
export const wxEVT_MENU_OPEN = /* @__PURE__ */ n.at(4);
export const EVT_MENU_OPEN = rt.binder('EVT_MENU_OPEN', [n[4]], 0);
export const EVT_MENU_RANGE = rt.binder('EVT_MENU_RANGE', [n[1]], 2);

export class MenuItem extends Object {
  static GetLabelText(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MenuItem.GetLabelText', ['string text:string'], { static: true, headless: true })(this, a); }
}
rt.defer(MenuItem, 'MenuItem', m, members.MenuItem);
export class Menu extends EvtHandler {
}
rt.defer(Menu, 'Menu', m, members.Menu);
export class MenuBar extends Window {
  static MacGetCommonMenuBar(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'MenuBar.MacGetCommonMenuBar', ['MenuBar?'], { static: true })(this, a); }
  static MacSetCommonMenuBar(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'MenuBar.MacSetCommonMenuBar', ['void menubar:MenuBar?'], { static: true })(this, a); }
}
rt.defer(MenuBar, 'MenuBar', m, members.MenuBar);
export class MenuEvent extends Event {
}
rt.defer(MenuEvent, 'MenuEvent', m, members.MenuEvent);
