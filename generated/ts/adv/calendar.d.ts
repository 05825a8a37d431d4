// Generated from swig/interfaces/adv/calendar.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { CommandEvent } from '../../../src/core/index.js';
import { Control } from '../../../src/core/index.js';

export declare const CAL_SUNDAY_FIRST: number;
export declare const CAL_MONDAY_FIRST: number;
export declare const CAL_SHOW_HOLIDAYS: number;
export declare const CAL_NO_YEAR_CHANGE: number;
export declare const CAL_NO_MONTH_CHANGE: number;
export declare const CAL_SEQUENTIAL_MONTH_SELECTION: number;
export declare const CAL_SHOW_SURROUNDING_WEEKS: number;
export declare const CAL_SHOW_WEEK_NUMBERS: number;
export declare enum CalendarDateBorder {
  CAL_BORDER_NONE,
  CAL_BORDER_SQUARE,
  CAL_BORDER_ROUND,
}
export declare const CAL_BORDER_NONE = CalendarDateBorder.CAL_BORDER_NONE;
export declare const CAL_BORDER_SQUARE = CalendarDateBorder.CAL_BORDER_SQUARE;
export declare const CAL_BORDER_ROUND = CalendarDateBorder.CAL_BORDER_ROUND;
export declare enum CalendarHitTestResult {
  CAL_HITTEST_NOWHERE,
  CAL_HITTEST_HEADER,
  CAL_HITTEST_DAY,
  CAL_HITTEST_INCMONTH,
  CAL_HITTEST_DECMONTH,
  CAL_HITTEST_SURROUNDING_WEEK,
  CAL_HITTEST_WEEK,
}
export declare const CAL_HITTEST_NOWHERE = CalendarHitTestResult.CAL_HITTEST_NOWHERE;
export declare const CAL_HITTEST_HEADER = CalendarHitTestResult.CAL_HITTEST_HEADER;
export declare const CAL_HITTEST_DAY = CalendarHitTestResult.CAL_HITTEST_DAY;
export declare const CAL_HITTEST_INCMONTH = CalendarHitTestResult.CAL_HITTEST_INCMONTH;
export declare const CAL_HITTEST_DECMONTH = CalendarHitTestResult.CAL_HITTEST_DECMONTH;
export declare const CAL_HITTEST_SURROUNDING_WEEK = CalendarHitTestResult.CAL_HITTEST_SURROUNDING_WEEK;
export declare const CAL_HITTEST_WEEK = CalendarHitTestResult.CAL_HITTEST_WEEK;
export declare const DP_DEFAULT: number;
export declare const DP_SPIN: number;
export declare const DP_DROPDOWN: number;
export declare const DP_SHOWCENTURY: number;
export declare const DP_ALLOWNONE: number;
export declare const TP_DEFAULT: number;
export declare const wxEVT_CALENDAR_DAY_CHANGED: number;
export declare const wxEVT_CALENDAR_DOUBLECLICKED: number;
export declare const wxEVT_CALENDAR_MONTH_CHANGED: number;
export declare const wxEVT_CALENDAR_YEAR_CHANGED: number;
export declare const CalendarNameStr: string;
export declare const TimePickerCtrlNameStr: string;
export declare const EVT_CALENDAR: rt.PyEventBinder<wx.CalendarEvent>;
export declare const EVT_CALENDAR_DAY: rt.PyEventBinder<wx.CalendarEvent>;
export declare const EVT_CALENDAR_MONTH: rt.PyEventBinder<wx.CalendarEvent>;
export declare const wxEVT_CALENDAR_PAGE_CHANGED: number;
export declare const EVT_CALENDAR_PAGE_CHANGED: rt.PyEventBinder<wx.CalendarEvent>;
export declare const wxEVT_CALENDAR_SEL_CHANGED: number;
export declare const EVT_CALENDAR_SEL_CHANGED: rt.PyEventBinder<wx.CalendarEvent>;
export declare const wxEVT_CALENDAR_WEEKDAY_CLICKED: number;
export declare const EVT_CALENDAR_WEEKDAY_CLICKED: rt.PyEventBinder<wx.CalendarEvent>;
export declare const wxEVT_CALENDAR_WEEK_CLICKED: number;
export declare const EVT_CALENDAR_WEEK_CLICKED: rt.PyEventBinder<wx.CalendarEvent>;
export declare const EVT_CALENDAR_YEAR: rt.PyEventBinder<wx.CalendarEvent>;
export declare const wxEVT_DATE_CHANGED: number;
export declare const EVT_DATE_CHANGED: rt.PyEventBinder<wx.DateEvent>;
export declare const wxEVT_TIME_CHANGED: number;
export declare const EVT_TIME_CHANGED: rt.PyEventBinder<wx.DateEvent>;

/** The date or time in a control has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_event.html */
export declare class DateEvent extends CommandEvent {
  private readonly $DateEvent;
  constructor();
  constructor(win: wx.Window, dt: wx.DateTime, type: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ win: wx.Window; dt: wx.DateTime; type: number }, ['win', 'dt', 'type']>);
  GetDate(): wx.DateTime;
  SetDate(date: wx.DateTime): void;
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): void;
  get Date(): wx.DateTime;
  set Date(value: wx.DateTime);
}

/** The user has chosen a day, or turned to another month, in a calendar.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html */
export declare class CalendarEvent extends DateEvent {
  private readonly $CalendarEvent;
  constructor();
  constructor(win: wx.Window, dt: wx.DateTime, type: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ win: wx.Window; dt: wx.DateTime; type: number }, ['win', 'dt', 'type']>);
  GetWeekDay(): wx.DateTime.WeekDay;
  SetWeekDay(day: wx.DateTime.WeekDay): void;
  SetWeekDay(...args: rt.Keywords<{ day: wx.DateTime.WeekDay }, ['day']>): void;
  get WeekDay(): wx.DateTime.WeekDay;
  set WeekDay(value: wx.DateTime.WeekDay);
}

/** How one day looks in a GenericCalendarCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html */
export declare class CalendarDateAttr extends rt.Wrapper {
  private readonly $CalendarDateAttr;
  constructor(colText?: rt.ColourLike | rt.NumberArray, colBack?: rt.ColourLike | rt.NumberArray, colBorder?: rt.ColourLike | rt.NumberArray, font?: wx.Font, border?: wx.CalendarDateBorder);
  constructor(border: wx.CalendarDateBorder, colBorder?: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colText?: rt.ColourLike | rt.NumberArray; colBack?: rt.ColourLike | rt.NumberArray; colBorder?: rt.ColourLike | rt.NumberArray; font?: wx.Font; border?: wx.CalendarDateBorder }, ['colText', 'colBack', 'colBorder', 'font', 'border']> | rt.KeywordsByCount<{ border: wx.CalendarDateBorder; colBorder?: rt.ColourLike | rt.NumberArray }, ['border', 'colBorder']>>);
  static GetMark(): wx.CalendarDateAttr;
  static SetMark(m: wx.CalendarDateAttr): void;
  static SetMark(...args: rt.Keywords<{ m: wx.CalendarDateAttr }, ['m']>): void;
  GetBackgroundColour(): rt.Colour;
  GetBorder(): wx.CalendarDateBorder;
  GetBorderColour(): rt.Colour;
  GetFont(): wx.Font;
  GetTextColour(): rt.Colour;
  HasBackgroundColour(): boolean;
  HasBorder(): boolean;
  HasBorderColour(): boolean;
  HasFont(): boolean;
  HasTextColour(): boolean;
  IsHoliday(): boolean;
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  SetBorder(border: wx.CalendarDateBorder): void;
  SetBorder(...args: rt.Keywords<{ border: wx.CalendarDateBorder }, ['border']>): void;
  SetBorderColour(col: rt.ColourLike | rt.NumberArray): void;
  SetBorderColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetFont(font: wx.Font): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetHoliday(holiday: boolean | 0 | 1): void;
  SetHoliday(...args: rt.Keywords<{ holiday: boolean | 0 | 1 }, ['holiday']>): void;
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  get Border(): wx.CalendarDateBorder;
  set Border(value: wx.CalendarDateBorder);
  get BorderColour(): rt.Colour;
  set BorderColour(value: rt.ColourLike | rt.NumberArray);
  get Font(): wx.Font;
  set Font(value: wx.Font);
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
}
export interface CalendarDateAttr {
  GetMark(): wx.CalendarDateAttr;
  SetMark(m: wx.CalendarDateAttr): void;
  SetMark(...args: rt.Keywords<{ m: wx.CalendarDateAttr }, ['m']>): void;
}

/** The platform's own month view. GTK's ignores colours, attributes and holidays.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html */
export declare class CalendarCtrl extends Control {
  private readonly $CalendarCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  EnableHolidayDisplay(display?: boolean | 0 | 1): void;
  EnableHolidayDisplay(...args: rt.Keywords<{ display?: boolean | 0 | 1 }, ['display']>): void;
  EnableMonthChange(enable?: boolean | 0 | 1): boolean;
  EnableMonthChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  GetAttr(day: number): wx.CalendarDateAttr | null;
  GetAttr(...args: rt.Keywords<{ day: number }, ['day']>): wx.CalendarDateAttr | null;
  GetDate(): wx.DateTime;
  GetHeaderColourBg(): rt.Colour;
  GetHeaderColourFg(): rt.Colour;
  GetHighlightColourBg(): rt.Colour;
  GetHighlightColourFg(): rt.Colour;
  GetHolidayColourBg(): rt.Colour;
  GetHolidayColourFg(): rt.Colour;
  ResetAttr(day: number): void;
  ResetAttr(...args: rt.Keywords<{ day: number }, ['day']>): void;
  SetAttr(day: number, attr: wx.CalendarDateAttr | null): void;
  SetAttr(...args: rt.Keywords<{ day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...none: never): void;
  SetAttr(...none: never): void;
  SetAttr<A extends unknown[]>(...args: rt.Explained<A, { day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetDate(date: wx.DateTime): boolean;
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): boolean;
  SetHeaderColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHeaderColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHighlightColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHoliday(day: number): void;
  SetHoliday(...args: rt.Keywords<{ day: number }, ['day']>): void;
  SetHolidayColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHolidayColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  Mark(day: number, mark: boolean | 0 | 1): void;
  Mark(...args: rt.Keywords<{ day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...none: never): void;
  Mark(...none: never): void;
  Mark<A extends unknown[]>(...args: rt.Explained<A, { day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  SetDateRange(lowerdate?: wx.DateTime, upperdate?: wx.DateTime): boolean;
  SetDateRange(...args: rt.Keywords<{ lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange<A extends unknown[]>(...args: rt.Explained<A, { lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  GetDateRange(): [boolean, wx.DateTime, wx.DateTime];
  get Date(): wx.DateTime;
  set Date(value: wx.DateTime);
  get DateRange(): [boolean, wx.DateTime, wx.DateTime];
  set DateRange(value: wx.DateTime);
  get HeaderColourBg(): rt.Colour;
  get HeaderColourFg(): rt.Colour;
  get HighlightColourBg(): rt.Colour;
  get HighlightColourFg(): rt.Colour;
  get HolidayColourBg(): rt.Colour;
  get HolidayColourFg(): rt.Colour;
}

/** A month view that wx draws itself, and so can colour day by day.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html */
export declare class GenericCalendarCtrl extends Control {
  private readonly $GenericCalendarCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>);
  Create(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  EnableHolidayDisplay(display?: boolean | 0 | 1): void;
  EnableHolidayDisplay(...args: rt.Keywords<{ display?: boolean | 0 | 1 }, ['display']>): void;
  EnableMonthChange(enable?: boolean | 0 | 1): boolean;
  EnableMonthChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  GetAttr(day: number): wx.CalendarDateAttr | null;
  GetAttr(...args: rt.Keywords<{ day: number }, ['day']>): wx.CalendarDateAttr | null;
  GetDate(): wx.DateTime;
  GetHeaderColourBg(): rt.Colour;
  GetHeaderColourFg(): rt.Colour;
  GetHighlightColourBg(): rt.Colour;
  GetHighlightColourFg(): rt.Colour;
  GetHolidayColourBg(): rt.Colour;
  GetHolidayColourFg(): rt.Colour;
  ResetAttr(day: number): void;
  ResetAttr(...args: rt.Keywords<{ day: number }, ['day']>): void;
  SetAttr(day: number, attr: wx.CalendarDateAttr | null): void;
  SetAttr(...args: rt.Keywords<{ day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...none: never): void;
  SetAttr(...none: never): void;
  SetAttr<A extends unknown[]>(...args: rt.Explained<A, { day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetDate(date: wx.DateTime): boolean;
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): boolean;
  SetHeaderColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHeaderColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHighlightColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHoliday(day: number): void;
  SetHoliday(...args: rt.Keywords<{ day: number }, ['day']>): void;
  SetHolidayColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHolidayColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  Mark(day: number, mark: boolean | 0 | 1): void;
  Mark(...args: rt.Keywords<{ day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...none: never): void;
  Mark(...none: never): void;
  Mark<A extends unknown[]>(...args: rt.Explained<A, { day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  SetDateRange(lowerdate?: wx.DateTime, upperdate?: wx.DateTime): boolean;
  SetDateRange(...args: rt.Keywords<{ lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange<A extends unknown[]>(...args: rt.Explained<A, { lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  GetDateRange(): [boolean, wx.DateTime, wx.DateTime];
  EnableYearChange(enable?: boolean | 0 | 1): void;
  EnableYearChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  HitTest(pos: rt.PointLike | rt.NumberArray): [wx.CalendarHitTestResult, wx.DateTime, wx.DateTime.WeekDay];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): [wx.CalendarHitTestResult, wx.DateTime, wx.DateTime.WeekDay];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pos' | 'x' | 'y' | 'pt'>): wx.HitTest;
  get Date(): wx.DateTime;
  set Date(value: wx.DateTime);
  get DateRange(): [boolean, wx.DateTime, wx.DateTime];
  set DateRange(value: wx.DateTime);
  get HeaderColourBg(): rt.Colour;
  get HeaderColourFg(): rt.Colour;
  get HighlightColourBg(): rt.Colour;
  get HighlightColourFg(): rt.Colour;
  get HolidayColourBg(): rt.Colour;
  get HolidayColourFg(): rt.Colour;
}

/** A field for a date, with a calendar that drops down.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html */
export declare class DatePickerCtrl extends Control {
  private readonly $DatePickerCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): wx.DateTime;
  SetNullText(text: string): void;
  SetNullText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetRange(dt1: wx.DateTime, dt2: wx.DateTime): void;
  SetRange(...args: rt.Keywords<{ dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetValue(dt: wx.DateTime): void;
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  GetRange(): [boolean, wx.DateTime, wx.DateTime];
  get Value(): wx.DateTime;
  set Value(value: wx.DateTime);
}

/** The DatePickerCtrl that wx builds from other controls, which on GTK is the only kind.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html */
export declare class DatePickerCtrlGeneric extends Control {
  private readonly $DatePickerCtrlGeneric;
  constructor();
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): wx.DateTime;
  SetNullText(text: string): void;
  SetNullText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetRange(dt1: wx.DateTime, dt2: wx.DateTime): void;
  SetRange(...args: rt.Keywords<{ dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetValue(dt: wx.DateTime): void;
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  GetRange(): [boolean, wx.DateTime, wx.DateTime];
  get Value(): wx.DateTime;
  set Value(value: wx.DateTime);
}

/** A field for a time of day.
 * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html */
export declare class TimePickerCtrl extends Control {
  private readonly $TimePickerCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  GetValue(): wx.DateTime;
  SetTime(hour: number, min: number, sec: number): boolean;
  SetTime(...args: rt.Keywords<{ hour: number; min: number; sec: number }, ['hour', 'min', 'sec']>): boolean;
  SetTime(...none: never): boolean;
  SetTime(...none: never): boolean;
  SetTime<A extends unknown[]>(...args: rt.Explained<A, { hour: number; min: number; sec: number }, ['hour', 'min', 'sec']>): boolean;
  GetTime(): [number, number, number];
  SetValue(dt: wx.DateTime): void;
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  get Value(): wx.DateTime;
  set Value(value: wx.DateTime);
}

