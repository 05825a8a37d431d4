// Generated from swig/interfaces/core/dnd.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './dnd.members.js';
import { Object } from './object.js';

const m = rt.linkTable(32);
const { numbers: n, strings: s } = constants('dnd');

export const Drag_CopyOnly = /* @__PURE__ */ n.at(0);
export const Drag_AllowMove = /* @__PURE__ */ n.at(1);
export const Drag_DefaultMove = /* @__PURE__ */ n.at(2);
export const DragResult = rt.enumOf('DragError DragNone DragCopy DragMove DragLink DragCancel', n, 3);
export const DragError = /* @__PURE__ */ n.at(3);
export const DragNone = /* @__PURE__ */ n.at(4);
export const DragCopy = /* @__PURE__ */ n.at(5);
export const DragMove = /* @__PURE__ */ n.at(6);
export const DragLink = /* @__PURE__ */ n.at(7);
export const DragCancel = /* @__PURE__ */ n.at(8);
export const wxEVT_CLIPBOARD_CHANGED = /* @__PURE__ */ n.at(9);
export const EVT_CLIPBOARD_CHANGED = rt.binder('EVT_CLIPBOARD_CHANGED', [n[9]], 0);

export class DropTarget extends rt.Wrapper {
}
rt.defer(DropTarget, 'DropTarget', m, members.DropTarget);
export class TextDropTarget extends DropTarget {
}
rt.defer(TextDropTarget, 'TextDropTarget', m, members.TextDropTarget);
export class FileDropTarget extends DropTarget {
}
rt.defer(FileDropTarget, 'FileDropTarget', m, members.FileDropTarget);
export class DropSource extends rt.Wrapper {
}
rt.defer(DropSource, 'DropSource', m, members.DropSource);
export class Clipboard extends Object {
  static Get(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Clipboard.Get', ['Clipboard'], { static: true })(this, a); }
}
rt.defer(Clipboard, 'Clipboard', m, members.Clipboard);
export function IsDragResultOk(...a) { return m[30] ? m[30](null, a) : rt.link(m, 30, 'IsDragResultOk', ['bool res:int'], { static: true, headless: true })(null, a); }
export const TheClipboard = rt.stock('Clipboard', () => m[31] ? m[31](null, []) : rt.link(m, 31, 'Stock_TheClipboard', ['Clipboard'], { static: true })(null, []));
