// Generated from swig/interfaces/adv/desktop.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './desktop.members.js';
import { EvtHandler } from '../../../src/core/index.js';
import { Event } from '../../../src/core/index.js';

const m = rt.linkTable(20);
const { numbers: n, strings: s } = constants('desktop');

export const TaskBarIconType = rt.enumOf('TBI_DOCK TBI_CUSTOM_STATUSITEM TBI_DEFAULT_TYPE', n, 0);
export const TBI_DOCK = /* @__PURE__ */ n.at(0);
export const TBI_CUSTOM_STATUSITEM = /* @__PURE__ */ n.at(1);
export const TBI_DEFAULT_TYPE = /* @__PURE__ */ n.at(2);
export const wxEVT_NOTIFICATION_MESSAGE_ACTION = /* @__PURE__ */ n.at(3);
export const wxEVT_NOTIFICATION_MESSAGE_CLICK = /* @__PURE__ */ n.at(4);
export const wxEVT_NOTIFICATION_MESSAGE_DISMISSED = /* @__PURE__ */ n.at(5);
export const wxEVT_TASKBAR_BALLOON_CLICK = /* @__PURE__ */ n.at(8);
export const EVT_TASKBAR_BALLOON_CLICK = rt.binder('EVT_TASKBAR_BALLOON_CLICK', [n[8]], 0);
export const wxEVT_TASKBAR_BALLOON_TIMEOUT = /* @__PURE__ */ n.at(9);
export const EVT_TASKBAR_BALLOON_TIMEOUT = rt.binder('EVT_TASKBAR_BALLOON_TIMEOUT', [n[9]], 0);
export const wxEVT_TASKBAR_CLICK = /* @__PURE__ */ n.at(10);
export const EVT_TASKBAR_CLICK = rt.binder('EVT_TASKBAR_CLICK', [n[10]], 0);
export const wxEVT_TASKBAR_LEFT_DCLICK = /* @__PURE__ */ n.at(11);
export const EVT_TASKBAR_LEFT_DCLICK = rt.binder('EVT_TASKBAR_LEFT_DCLICK', [n[11]], 0);
export const wxEVT_TASKBAR_LEFT_DOWN = /* @__PURE__ */ n.at(12);
export const EVT_TASKBAR_LEFT_DOWN = rt.binder('EVT_TASKBAR_LEFT_DOWN', [n[12]], 0);
export const wxEVT_TASKBAR_LEFT_UP = /* @__PURE__ */ n.at(13);
export const EVT_TASKBAR_LEFT_UP = rt.binder('EVT_TASKBAR_LEFT_UP', [n[13]], 0);
export const wxEVT_TASKBAR_MOVE = /* @__PURE__ */ n.at(14);
export const EVT_TASKBAR_MOVE = rt.binder('EVT_TASKBAR_MOVE', [n[14]], 0);
export const wxEVT_TASKBAR_RIGHT_DCLICK = /* @__PURE__ */ n.at(15);
export const EVT_TASKBAR_RIGHT_DCLICK = rt.binder('EVT_TASKBAR_RIGHT_DCLICK', [n[15]], 0);
export const wxEVT_TASKBAR_RIGHT_DOWN = /* @__PURE__ */ n.at(16);
export const EVT_TASKBAR_RIGHT_DOWN = rt.binder('EVT_TASKBAR_RIGHT_DOWN', [n[16]], 0);
export const wxEVT_TASKBAR_RIGHT_UP = /* @__PURE__ */ n.at(17);
export const EVT_TASKBAR_RIGHT_UP = rt.binder('EVT_TASKBAR_RIGHT_UP', [n[17]], 0);

export class TaskBarIcon extends EvtHandler {
  static IsAvailable(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'TaskBarIcon.IsAvailable', ['bool'], { static: true })(this, a); }
}
rt.defer(TaskBarIcon, 'TaskBarIcon', m, members.TaskBarIcon);
export class TaskBarIconEvent extends Event {
}
rt.defer(TaskBarIconEvent, 'TaskBarIconEvent', [], members.TaskBarIconEvent);
export class NotificationMessage extends EvtHandler {
  static MSWUseToasts(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'NotificationMessage.MSWUseToasts', ['bool shortcutPath=string appId=string'], { static: true })(this, a); }
  static UseTaskBarIcon(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'NotificationMessage.UseTaskBarIcon', ['TaskBarIcon? icon:TaskBarIcon?'], { static: true })(this, a); }
}
rt.defer(NotificationMessage, 'NotificationMessage', m, members.NotificationMessage);
NotificationMessage.Timeout_Auto = n[6];
NotificationMessage.Timeout_Never = n[7];
