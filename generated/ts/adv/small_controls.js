// Generated from swig/interfaces/adv/small_controls.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './small_controls.members.js';
import { Control } from '../../../src/core/index.js';
import { CommandEvent } from '../../../src/core/index.js';
import { Window } from '../../../src/core/index.js';
import { Button } from '../../../src/core/index.js';
import { Panel } from '../../../src/core/index.js';

const m = rt.linkTable(38);
const { numbers: n, strings: s } = constants('small_controls');

export const HL_CONTEXTMENU = /* @__PURE__ */ n.at(0);
export const HL_ALIGN_LEFT = /* @__PURE__ */ n.at(1);
export const HL_ALIGN_RIGHT = /* @__PURE__ */ n.at(2);
export const HL_ALIGN_CENTRE = /* @__PURE__ */ n.at(3);
export const HL_DEFAULT_STYLE = /* @__PURE__ */ n.at(4);
export const EL_ALLOW_NEW = /* @__PURE__ */ n.at(5);
export const EL_ALLOW_EDIT = /* @__PURE__ */ n.at(6);
export const EL_ALLOW_DELETE = /* @__PURE__ */ n.at(7);
export const EL_NO_REORDER = /* @__PURE__ */ n.at(8);
export const EL_DEFAULT_STYLE = /* @__PURE__ */ n.at(9);
export const TipKind = rt.enumOf('TipKind_None TipKind_TopLeft TipKind_Top TipKind_TopRight TipKind_BottomLeft TipKind_Bottom TipKind_BottomRight TipKind_Auto', n, 10);
export const TipKind_None = /* @__PURE__ */ n.at(10);
export const TipKind_TopLeft = /* @__PURE__ */ n.at(11);
export const TipKind_Top = /* @__PURE__ */ n.at(12);
export const TipKind_TopRight = /* @__PURE__ */ n.at(13);
export const TipKind_BottomLeft = /* @__PURE__ */ n.at(14);
export const TipKind_Bottom = /* @__PURE__ */ n.at(15);
export const TipKind_BottomRight = /* @__PURE__ */ n.at(16);
export const TipKind_Auto = /* @__PURE__ */ n.at(17);
export const wxEVT_COMMAND_HYPERLINK = /* @__PURE__ */ n.at(18);
export const BannerWindowNameStr = s[0];
export const EditableListBoxNameStr = s[1];
export const HyperlinkCtrlNameStr = s[2];
export const wxEVT_HYPERLINK = /* @__PURE__ */ n.at(19);
export const EVT_HYPERLINK = rt.binder('EVT_HYPERLINK', [n[19]], 1);

export class HyperlinkCtrl extends Control {
}
rt.defer(HyperlinkCtrl, 'HyperlinkCtrl', m, members.HyperlinkCtrl);
export class HyperlinkEvent extends CommandEvent {
}
rt.defer(HyperlinkEvent, 'HyperlinkEvent', m, members.HyperlinkEvent);
export class BannerWindow extends Window {
}
rt.defer(BannerWindow, 'BannerWindow', m, members.BannerWindow);
export class CommandLinkButton extends Button {
}
rt.defer(CommandLinkButton, 'CommandLinkButton', m, members.CommandLinkButton);
export class EditableListBox extends Panel {
}
rt.defer(EditableListBox, 'EditableListBox', m, members.EditableListBox);
export class RichToolTip extends rt.Wrapper {
}
rt.defer(RichToolTip, 'RichToolTip', m, members.RichToolTip);
