// Generated from swig/interfaces/adv/calendar.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './calendar.members.js';
import { CommandEvent } from '../../../src/core/index.js';
import { Control } from '../../../src/core/index.js';

const m = rt.linkTable(84);
const { numbers: n, strings: s } = constants('calendar');

export const CAL_SUNDAY_FIRST = /* @__PURE__ */ n.at(0);
export const CAL_MONDAY_FIRST = /* @__PURE__ */ n.at(1);
export const CAL_SHOW_HOLIDAYS = /* @__PURE__ */ n.at(2);
export const CAL_NO_YEAR_CHANGE = /* @__PURE__ */ n.at(3);
export const CAL_NO_MONTH_CHANGE = /* @__PURE__ */ n.at(4);
export const CAL_SEQUENTIAL_MONTH_SELECTION = /* @__PURE__ */ n.at(5);
export const CAL_SHOW_SURROUNDING_WEEKS = /* @__PURE__ */ n.at(6);
export const CAL_SHOW_WEEK_NUMBERS = /* @__PURE__ */ n.at(7);
export const CalendarDateBorder = rt.enumOf('CAL_BORDER_NONE CAL_BORDER_SQUARE CAL_BORDER_ROUND', n, 8);
export const CAL_BORDER_NONE = /* @__PURE__ */ n.at(8);
export const CAL_BORDER_SQUARE = /* @__PURE__ */ n.at(9);
export const CAL_BORDER_ROUND = /* @__PURE__ */ n.at(10);
export const CalendarHitTestResult = rt.enumOf('CAL_HITTEST_NOWHERE CAL_HITTEST_HEADER CAL_HITTEST_DAY CAL_HITTEST_INCMONTH CAL_HITTEST_DECMONTH CAL_HITTEST_SURROUNDING_WEEK CAL_HITTEST_WEEK', n, 11);
export const CAL_HITTEST_NOWHERE = /* @__PURE__ */ n.at(11);
export const CAL_HITTEST_HEADER = /* @__PURE__ */ n.at(12);
export const CAL_HITTEST_DAY = /* @__PURE__ */ n.at(13);
export const CAL_HITTEST_INCMONTH = /* @__PURE__ */ n.at(14);
export const CAL_HITTEST_DECMONTH = /* @__PURE__ */ n.at(15);
export const CAL_HITTEST_SURROUNDING_WEEK = /* @__PURE__ */ n.at(16);
export const CAL_HITTEST_WEEK = /* @__PURE__ */ n.at(17);
export const DP_DEFAULT = /* @__PURE__ */ n.at(18);
export const DP_SPIN = /* @__PURE__ */ n.at(19);
export const DP_DROPDOWN = /* @__PURE__ */ n.at(20);
export const DP_SHOWCENTURY = /* @__PURE__ */ n.at(21);
export const DP_ALLOWNONE = /* @__PURE__ */ n.at(22);
export const TP_DEFAULT = /* @__PURE__ */ n.at(23);
export const wxEVT_CALENDAR_DAY_CHANGED = /* @__PURE__ */ n.at(24);
export const wxEVT_CALENDAR_DOUBLECLICKED = /* @__PURE__ */ n.at(25);
export const wxEVT_CALENDAR_MONTH_CHANGED = /* @__PURE__ */ n.at(26);
export const wxEVT_CALENDAR_YEAR_CHANGED = /* @__PURE__ */ n.at(27);
export const CalendarNameStr = s[0];
export const TimePickerCtrlNameStr = s[1];
export const EVT_CALENDAR = rt.binder('EVT_CALENDAR', [n[25]], 1);
export const EVT_CALENDAR_DAY = rt.binder('EVT_CALENDAR_DAY', [n[24]], 1);
export const EVT_CALENDAR_MONTH = rt.binder('EVT_CALENDAR_MONTH', [n[26]], 1);
export const wxEVT_CALENDAR_PAGE_CHANGED = /* @__PURE__ */ n.at(28);
export const EVT_CALENDAR_PAGE_CHANGED = rt.binder('EVT_CALENDAR_PAGE_CHANGED', [n[28]], 1);
export const wxEVT_CALENDAR_SEL_CHANGED = /* @__PURE__ */ n.at(29);
export const EVT_CALENDAR_SEL_CHANGED = rt.binder('EVT_CALENDAR_SEL_CHANGED', [n[29]], 1);
export const wxEVT_CALENDAR_WEEKDAY_CLICKED = /* @__PURE__ */ n.at(30);
export const EVT_CALENDAR_WEEKDAY_CLICKED = rt.binder('EVT_CALENDAR_WEEKDAY_CLICKED', [n[30]], 1);
export const wxEVT_CALENDAR_WEEK_CLICKED = /* @__PURE__ */ n.at(31);
export const EVT_CALENDAR_WEEK_CLICKED = rt.binder('EVT_CALENDAR_WEEK_CLICKED', [n[31]], 1);
export const EVT_CALENDAR_YEAR = rt.binder('EVT_CALENDAR_YEAR', [n[27]], 1);
export const wxEVT_DATE_CHANGED = /* @__PURE__ */ n.at(32);
export const EVT_DATE_CHANGED = rt.binder('EVT_DATE_CHANGED', [n[32]], 1);
export const wxEVT_TIME_CHANGED = /* @__PURE__ */ n.at(33);
export const EVT_TIME_CHANGED = rt.binder('EVT_TIME_CHANGED', [n[33]], 1);

export class DateEvent extends CommandEvent {
}
rt.defer(DateEvent, 'DateEvent', m, members.DateEvent);
export class CalendarEvent extends DateEvent {
}
rt.defer(CalendarEvent, 'CalendarEvent', m, members.CalendarEvent);
export class CalendarDateAttr extends rt.Wrapper {
  static GetMark(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CalendarDateAttr.GetMark', ['CalendarDateAttr'], { static: true, headless: true })(this, a); }
  static SetMark(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CalendarDateAttr.SetMark', ['void m:CalendarDateAttr'], { static: true, headless: true })(this, a); }
}
rt.defer(CalendarDateAttr, 'CalendarDateAttr', m, members.CalendarDateAttr);
export class CalendarCtrl extends Control {
}
rt.defer(CalendarCtrl, 'CalendarCtrl', m, members.CalendarCtrl);
export class GenericCalendarCtrl extends Control {
}
rt.defer(GenericCalendarCtrl, 'GenericCalendarCtrl', m, members.GenericCalendarCtrl);
export class DatePickerCtrl extends Control {
}
rt.defer(DatePickerCtrl, 'DatePickerCtrl', m, members.DatePickerCtrl);
export class DatePickerCtrlGeneric extends Control {
}
rt.defer(DatePickerCtrlGeneric, 'DatePickerCtrlGeneric', m, members.DatePickerCtrlGeneric);
export class TimePickerCtrl extends Control {
}
rt.defer(TimePickerCtrl, 'TimePickerCtrl', m, members.TimePickerCtrl);
