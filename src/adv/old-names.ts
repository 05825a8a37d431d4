/** The names that wxPython deprecates but still answers to. */
/* eslint-disable @typescript-eslint/no-deprecated -- this is where they are defined */
import { CalendarCtrl, DateEvent, GenericCalendarCtrl } from '../../generated/ts/adv/calendar.js';
import { extend, forward } from '../core/for-modules.js';
import { wxdate2pydate } from '../core/index.js';

declare module '../../generated/ts/adv/calendar.js' {
  interface DateEvent {
    /**
     * @deprecated Use `GetDate().ToDate()`.
     * @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#a45124ab6292bfadef1be0c9a2ce1411f
     */
    PyGetDate(): Date | null;
    /** @deprecated Use SetDate. */
    PySetDate: DateEvent['SetDate'];
  }
  interface CalendarCtrl {
    /**
     * @deprecated Use `GetDate().ToDate()`.
     * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a419a268760a3d428659ff3efb213b8cf
     */
    PyGetDate(): Date | null;
    /** @deprecated Use SetDate. */
    PySetDate: CalendarCtrl['SetDate'];
    /** @deprecated Use SetDateRange. */
    PySetDateRange: CalendarCtrl['SetDateRange'];
  }
  interface GenericCalendarCtrl {
    /**
     * @deprecated Use `GetDate().ToDate()`.
     * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a419a268760a3d428659ff3efb213b8cf
     */
    PyGetDate(): Date | null;
    /** @deprecated Use SetDate. */
    PySetDate: GenericCalendarCtrl['SetDate'];
    /** @deprecated Use SetDateRange. */
    PySetDateRange: GenericCalendarCtrl['SetDateRange'];
  }
}

forward(DateEvent, { PySetDate: 'SetDate' });
forward(CalendarCtrl, { PySetDate: 'SetDate', PySetDateRange: 'SetDateRange' });
forward(GenericCalendarCtrl, { PySetDate: 'SetDate', PySetDateRange: 'SetDateRange' });

for (const type of [DateEvent, CalendarCtrl, GenericCalendarCtrl]) {
  extend<DateEvent | CalendarCtrl | GenericCalendarCtrl>(type, {
    PyGetDate() {
      return wxdate2pydate(this.GetDate());
    },
  });
}
