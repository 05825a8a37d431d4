// Generated from swig/interfaces/core/collapsible.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './collapsible.members.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(11);
const { numbers: n, strings: s } = constants('collapsible');

export const CP_DEFAULT_STYLE = /* @__PURE__ */ n.at(0);
export const CP_NO_TLW_RESIZE = /* @__PURE__ */ n.at(1);
export const wxEVT_COMMAND_COLLPANE_CHANGED = /* @__PURE__ */ n.at(2);
export const CollapsibleHeaderCtrlNameStr = s[0];
export const CollapsiblePaneNameStr = s[1];
export const wxEVT_COLLAPSIBLEHEADER_CHANGED = /* @__PURE__ */ n.at(3);
export const EVT_COLLAPSIBLEHEADER_CHANGED = rt.binder('EVT_COLLAPSIBLEHEADER_CHANGED', [n[3]], 1);
export const wxEVT_COLLAPSIBLEPANE_CHANGED = /* @__PURE__ */ n.at(4);
export const EVT_COLLAPSIBLEPANE_CHANGED = rt.binder('EVT_COLLAPSIBLEPANE_CHANGED', [n[4]], 1);

export class CollapsiblePane extends Control {
}
rt.defer(CollapsiblePane, 'CollapsiblePane', m, members.CollapsiblePane);
export class CollapsibleHeaderCtrl extends Control {
}
rt.defer(CollapsibleHeaderCtrl, 'CollapsibleHeaderCtrl', m, members.CollapsibleHeaderCtrl);
export class CollapsiblePaneEvent extends CommandEvent {
}
rt.defer(CollapsiblePaneEvent, 'CollapsiblePaneEvent', m, members.CollapsiblePaneEvent);
