// Generated from swig/interfaces/core/event.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './event.members.js';
import { Object } from './object.js';

const m = rt.linkTable(43);
const { numbers: n, strings: s } = constants('event');

export const EventPropagation = rt.enumOf('EVENT_PROPAGATE_NONE EVENT_PROPAGATE_MAX', n, 0);
export const EVENT_PROPAGATE_NONE = /* @__PURE__ */ n.at(0);
export const EVENT_PROPAGATE_MAX = /* @__PURE__ */ n.at(1);
export const EventCategory = rt.enumOf('EVT_CATEGORY_UI EVT_CATEGORY_USER_INPUT EVT_CATEGORY_SOCKET EVT_CATEGORY_TIMER EVT_CATEGORY_THREAD EVT_CATEGORY_ALL', n, 2);
export const EVT_CATEGORY_UI = /* @__PURE__ */ n.at(2);
export const EVT_CATEGORY_USER_INPUT = /* @__PURE__ */ n.at(3);
export const EVT_CATEGORY_SOCKET = /* @__PURE__ */ n.at(4);
export const EVT_CATEGORY_TIMER = /* @__PURE__ */ n.at(5);
export const EVT_CATEGORY_THREAD = /* @__PURE__ */ n.at(6);
export const EVT_CATEGORY_ALL = /* @__PURE__ */ n.at(7);
export const wxEVT_NULL = /* @__PURE__ */ n.at(8);
export const wxEVT_ANY = /* @__PURE__ */ n.at(9);

export class Event extends Object {
}
rt.defer(Event, 'Event', m, members.Event);
export class CommandEvent extends Event {
}
rt.defer(CommandEvent, 'CommandEvent', m, members.CommandEvent);
export class NotifyEvent extends CommandEvent {
}
rt.defer(NotifyEvent, 'NotifyEvent', m, members.NotifyEvent);
export class PyEvent extends Event {
}
rt.defer(PyEvent, 'PyEvent', [], members.PyEvent);
export class PyCommandEvent extends CommandEvent {
}
rt.defer(PyCommandEvent, 'PyCommandEvent', [], members.PyCommandEvent);
export class EventFilter extends rt.Wrapper {
}
rt.defer(EventFilter, 'EventFilter', m, members.EventFilter);
EventFilter.Event_Skip = n[10];
EventFilter.Event_Ignore = n[11];
EventFilter.Event_Processed = n[12];
export class PropagationDisabler extends rt.Wrapper {
}
rt.defer(PropagationDisabler, 'PropagationDisabler', [], members.PropagationDisabler);
export class PropagateOnce extends rt.Wrapper {
}
rt.defer(PropagateOnce, 'PropagateOnce', [], members.PropagateOnce);
export class EvtHandler extends Object {
  static AddFilter(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'EvtHandler.AddFilter', ['void filter:EventFilter'], { static: true, headless: true })(this, a); }
  static RemoveFilter(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'EvtHandler.RemoveFilter', ['void filter:EventFilter'], { static: true, headless: true })(this, a); }
}
rt.defer(EvtHandler, 'EvtHandler', m, members.EvtHandler);
export function NewEventType(...a) { return m[42] ? m[42](null, a) : rt.link(m, 42, 'NewEventType', ['int'], { static: true, headless: true })(null, a); }
