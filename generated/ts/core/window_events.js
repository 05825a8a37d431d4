// Generated from swig/interfaces/core/window_events.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './window_events.members.js';
import { Event } from './event.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(49);
const { numbers: n, strings: s } = constants('window_events');

export const UpdateUIMode = rt.enumOf('UPDATE_UI_PROCESS_ALL UPDATE_UI_PROCESS_SPECIFIED', n, 0);
export const UPDATE_UI_PROCESS_ALL = /* @__PURE__ */ n.at(0);
export const UPDATE_UI_PROCESS_SPECIFIED = /* @__PURE__ */ n.at(1);
export const IdleMode = rt.enumOf('IDLE_PROCESS_ALL IDLE_PROCESS_SPECIFIED', n, 2);
export const IDLE_PROCESS_ALL = /* @__PURE__ */ n.at(2);
export const IDLE_PROCESS_SPECIFIED = /* @__PURE__ */ n.at(3);
export const wxEVT_CLOSE_WINDOW = /* @__PURE__ */ n.at(4);
export const wxEVT_CREATE = /* @__PURE__ */ n.at(5);
export const wxEVT_DESTROY = /* @__PURE__ */ n.at(6);
export const wxEVT_ACTIVATE = /* @__PURE__ */ n.at(9);
export const EVT_ACTIVATE = rt.binder('EVT_ACTIVATE', [n[9]], 0);
export const wxEVT_ACTIVATE_APP = /* @__PURE__ */ n.at(10);
export const EVT_ACTIVATE_APP = rt.binder('EVT_ACTIVATE_APP', [n[10]], 0);
export const wxEVT_CHILD_FOCUS = /* @__PURE__ */ n.at(11);
export const EVT_CHILD_FOCUS = rt.binder('EVT_CHILD_FOCUS', [n[11]], 0);
export const EVT_CLOSE = rt.binder('EVT_CLOSE', [n[4]], 0);
export const wxEVT_CONTEXT_MENU = /* @__PURE__ */ n.at(12);
export const EVT_CONTEXT_MENU = rt.binder('EVT_CONTEXT_MENU', [n[12]], 0);
export const wxEVT_END_SESSION = /* @__PURE__ */ n.at(13);
export const EVT_END_SESSION = rt.binder('EVT_END_SESSION', [n[13]], 0);
export const wxEVT_ICONIZE = /* @__PURE__ */ n.at(14);
export const EVT_ICONIZE = rt.binder('EVT_ICONIZE', [n[14]], 0);
export const wxEVT_IDLE = /* @__PURE__ */ n.at(15);
export const EVT_IDLE = rt.binder('EVT_IDLE', [n[15]], 0);
export const wxEVT_INIT_DIALOG = /* @__PURE__ */ n.at(16);
export const EVT_INIT_DIALOG = rt.binder('EVT_INIT_DIALOG', [n[16]], 0);
export const wxEVT_KILL_FOCUS = /* @__PURE__ */ n.at(17);
export const EVT_KILL_FOCUS = rt.binder('EVT_KILL_FOCUS', [n[17]], 0);
export const wxEVT_MAXIMIZE = /* @__PURE__ */ n.at(18);
export const EVT_MAXIMIZE = rt.binder('EVT_MAXIMIZE', [n[18]], 0);
export const wxEVT_MOVE = /* @__PURE__ */ n.at(19);
export const EVT_MOVE = rt.binder('EVT_MOVE', [n[19]], 0);
export const wxEVT_MOVE_END = /* @__PURE__ */ n.at(20);
export const EVT_MOVE_END = rt.binder('EVT_MOVE_END', [n[20]], 0);
export const wxEVT_MOVE_START = /* @__PURE__ */ n.at(21);
export const EVT_MOVE_START = rt.binder('EVT_MOVE_START', [n[21]], 0);
export const wxEVT_MOVING = /* @__PURE__ */ n.at(22);
export const EVT_MOVING = rt.binder('EVT_MOVING', [n[22]], 0);
export const wxEVT_PAINT = /* @__PURE__ */ n.at(23);
export const EVT_PAINT = rt.binder('EVT_PAINT', [n[23]], 0);
export const wxEVT_QUERY_END_SESSION = /* @__PURE__ */ n.at(24);
export const EVT_QUERY_END_SESSION = rt.binder('EVT_QUERY_END_SESSION', [n[24]], 0);
export const wxEVT_SET_FOCUS = /* @__PURE__ */ n.at(25);
export const EVT_SET_FOCUS = rt.binder('EVT_SET_FOCUS', [n[25]], 0);
export const wxEVT_SHOW = /* @__PURE__ */ n.at(26);
export const EVT_SHOW = rt.binder('EVT_SHOW', [n[26]], 0);
export const wxEVT_SIZE = /* @__PURE__ */ n.at(27);
export const EVT_SIZE = rt.binder('EVT_SIZE', [n[27]], 0);
export const wxEVT_SIZING = /* @__PURE__ */ n.at(28);
export const EVT_SIZING = rt.binder('EVT_SIZING', [n[28]], 0);
export const wxEVT_UPDATE_UI = /* @__PURE__ */ n.at(29);
export const EVT_UPDATE_UI = rt.binder('EVT_UPDATE_UI', [n[29]], 1);
export const EVT_UPDATE_UI_RANGE = rt.binder('EVT_UPDATE_UI_RANGE', [n[29]], 2);
export const EVT_WINDOW_CREATE = rt.binder('EVT_WINDOW_CREATE', [n[5]], 0);
export const EVT_WINDOW_DESTROY = rt.binder('EVT_WINDOW_DESTROY', [n[6]], 0);

export class CloseEvent extends Event {
}
rt.defer(CloseEvent, 'CloseEvent', m, members.CloseEvent);
export class SizeEvent extends Event {
}
rt.defer(SizeEvent, 'SizeEvent', m, members.SizeEvent);
export class MoveEvent extends Event {
}
rt.defer(MoveEvent, 'MoveEvent', m, members.MoveEvent);
export class PaintEvent extends Event {
}
rt.defer(PaintEvent, 'PaintEvent', [], members.PaintEvent);
export class IdleEvent extends Event {
  static GetMode(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'IdleEvent.GetMode', ['int'], { static: true, headless: true })(this, a); }
  static SetMode(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'IdleEvent.SetMode', ['void mode:int'], { static: true, headless: true })(this, a); }
}
rt.defer(IdleEvent, 'IdleEvent', m, members.IdleEvent);
export class FocusEvent extends Event {
}
rt.defer(FocusEvent, 'FocusEvent', m, members.FocusEvent);
export class ChildFocusEvent extends CommandEvent {
}
rt.defer(ChildFocusEvent, 'ChildFocusEvent', m, members.ChildFocusEvent);
export class ActivateEvent extends Event {
}
rt.defer(ActivateEvent, 'ActivateEvent', m, members.ActivateEvent);
ActivateEvent.Reason = rt.enumOf('Reason_Mouse Reason_Unknown', n, 7);
ActivateEvent.Reason_Mouse = n[7];
ActivateEvent.Reason_Unknown = n[8];
export class ShowEvent extends Event {
}
rt.defer(ShowEvent, 'ShowEvent', m, members.ShowEvent);
export class IconizeEvent extends Event {
}
rt.defer(IconizeEvent, 'IconizeEvent', m, members.IconizeEvent);
export class MaximizeEvent extends Event {
}
rt.defer(MaximizeEvent, 'MaximizeEvent', [], members.MaximizeEvent);
export class UpdateUIEvent extends CommandEvent {
  static CanUpdate(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'UpdateUIEvent.CanUpdate', ['bool window:Window'], { static: true, headless: true })(this, a); }
  static GetMode(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'UpdateUIEvent.GetMode', ['int'], { static: true, headless: true })(this, a); }
  static GetUpdateInterval(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'UpdateUIEvent.GetUpdateInterval', ['long'], { static: true, headless: true })(this, a); }
  static ResetUpdateTime(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'UpdateUIEvent.ResetUpdateTime', ['void'], { static: true, headless: true })(this, a); }
  static SetMode(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'UpdateUIEvent.SetMode', ['void mode:int'], { static: true, headless: true })(this, a); }
  static SetUpdateInterval(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'UpdateUIEvent.SetUpdateInterval', ['void updateInterval:long'], { static: true, headless: true })(this, a); }
}
rt.defer(UpdateUIEvent, 'UpdateUIEvent', m, members.UpdateUIEvent);
export class WindowCreateEvent extends CommandEvent {
}
rt.defer(WindowCreateEvent, 'WindowCreateEvent', m, members.WindowCreateEvent);
export class WindowDestroyEvent extends CommandEvent {
}
rt.defer(WindowDestroyEvent, 'WindowDestroyEvent', m, members.WindowDestroyEvent);
export class InitDialogEvent extends Event {
}
rt.defer(InitDialogEvent, 'InitDialogEvent', [], members.InitDialogEvent);
export class ContextMenuEvent extends CommandEvent {
}
rt.defer(ContextMenuEvent, 'ContextMenuEvent', m, members.ContextMenuEvent);
