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
  /** The date or time in a control has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#a54de582d97abba75950d2aa9b3ba84a2 */
  constructor();
  /** The date or time in a control has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#ae559b6b9413feaf4d12e9402ca43e4ca */
  constructor(win: wx.Window, dt: wx.DateTime, type: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The date or time in a control has changed.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#ae559b6b9413feaf4d12e9402ca43e4ca */
  constructor(...args: rt.KeywordsByCount<{ win: wx.Window; dt: wx.DateTime; type: number }, ['win', 'dt', 'type']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#a45124ab6292bfadef1be0c9a2ce1411f */
  GetDate(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#a1ef1b62865b967e7b4c50f6e04658d92 */
  SetDate(date: wx.DateTime): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#a1ef1b62865b967e7b4c50f6e04658d92 */
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_event.html#a45124ab6292bfadef1be0c9a2ce1411f */
  get Date(): wx.DateTime;
  set Date(value: wx.DateTime);
}

/** The user has chosen a day, or turned to another month, in a calendar.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html */
export declare class CalendarEvent extends DateEvent {
  private readonly $CalendarEvent;
  /** The user has chosen a day, or turned to another month, in a calendar.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html#af4042d0201f1f5a593ec298b908187f8 */
  constructor();
  /** The user has chosen a day, or turned to another month, in a calendar.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html#aeba9a59f0cdd364ad850fe58f9d1af73 */
  constructor(win: wx.Window, dt: wx.DateTime, type: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has chosen a day, or turned to another month, in a calendar.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html#aeba9a59f0cdd364ad850fe58f9d1af73 */
  constructor(...args: rt.KeywordsByCount<{ win: wx.Window; dt: wx.DateTime; type: number }, ['win', 'dt', 'type']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html#ac0e39400cbfa87d914b80c14c5c11bbf */
  GetWeekDay(): wx.DateTime.WeekDay;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html#a1cbc74ea0adb384c6217df3e7006911e */
  SetWeekDay(day: wx.DateTime.WeekDay): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html#a1cbc74ea0adb384c6217df3e7006911e */
  SetWeekDay(...args: rt.Keywords<{ day: wx.DateTime.WeekDay }, ['day']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html#ac0e39400cbfa87d914b80c14c5c11bbf */
  get WeekDay(): wx.DateTime.WeekDay;
  set WeekDay(value: wx.DateTime.WeekDay);
}

/** How one day looks in a GenericCalendarCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html */
export declare class CalendarDateAttr extends rt.Wrapper {
  private readonly $CalendarDateAttr;
  /** How one day looks in a GenericCalendarCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a1e39356347615a006b3f45b8e2bd8011 */
  constructor(colText?: rt.ColourLike | rt.NumberArray, colBack?: rt.ColourLike | rt.NumberArray, colBorder?: rt.ColourLike | rt.NumberArray, font?: wx.Font, border?: wx.CalendarDateBorder);
  /** How one day looks in a GenericCalendarCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a26f85c18293c0e5185d275a8fe6fc8ae */
  constructor(border: wx.CalendarDateBorder, colBorder?: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** How one day looks in a GenericCalendarCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a1e39356347615a006b3f45b8e2bd8011 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colText?: rt.ColourLike | rt.NumberArray; colBack?: rt.ColourLike | rt.NumberArray; colBorder?: rt.ColourLike | rt.NumberArray; font?: wx.Font; border?: wx.CalendarDateBorder }, ['colText', 'colBack', 'colBorder', 'font', 'border']> | rt.KeywordsByCount<{ border: wx.CalendarDateBorder; colBorder?: rt.ColourLike | rt.NumberArray }, ['border', 'colBorder']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a49e21270d2613902f656c36113f516fd */
  static GetMark(): wx.CalendarDateAttr;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#aa7aeed4f898b583e702a9fe4a56f7629 */
  static SetMark(m: wx.CalendarDateAttr): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#aa7aeed4f898b583e702a9fe4a56f7629 */
  static SetMark(...args: rt.Keywords<{ m: wx.CalendarDateAttr }, ['m']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a2d01d011d63f439566338654aa94e6b7 */
  GetBackgroundColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a804a64b55c1c229718becf4084735876 */
  GetBorder(): wx.CalendarDateBorder;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a5a6dc761f338621ef9aab76d35fbb941 */
  GetBorderColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#aae0094a81cf4d134b866532bdaa48e66 */
  GetFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a60a1c912c70d11e17fe79cb29a424477 */
  GetTextColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a9b5be15042eb07e8e5deca3be824e613 */
  HasBackgroundColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a9ff98a88950216fd97eb1dbe975fdcfc */
  HasBorder(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a0a4be19fc55c06f84e828fd1a9c0d403 */
  HasBorderColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a1310e8e587988d4ebef12a666f1647f9 */
  HasFont(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#ad4e272dfff91d86619c69848c0cdc508 */
  HasTextColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a49a93b8ea20f2669c9d9fb04d38297cd */
  IsHoliday(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a2069e44cf2779b3751e9f2aac51016f4 */
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a2069e44cf2779b3751e9f2aac51016f4 */
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a1aab6eca60d892a300e9a13e4083be3a */
  SetBorder(border: wx.CalendarDateBorder): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a1aab6eca60d892a300e9a13e4083be3a */
  SetBorder(...args: rt.Keywords<{ border: wx.CalendarDateBorder }, ['border']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a4122d3da6381cad1064c782fa8f85734 */
  SetBorderColour(col: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a4122d3da6381cad1064c782fa8f85734 */
  SetBorderColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a4109c931605578813c8ef2bdeb978c8c */
  SetFont(font: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a4109c931605578813c8ef2bdeb978c8c */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a96a3d5518f288fb91456c31c4ef53147 */
  SetHoliday(holiday: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a96a3d5518f288fb91456c31c4ef53147 */
  SetHoliday(...args: rt.Keywords<{ holiday: boolean | 0 | 1 }, ['holiday']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a89f88fc34b15f0d466d1cdfc4e30440d */
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a89f88fc34b15f0d466d1cdfc4e30440d */
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a2d01d011d63f439566338654aa94e6b7 */
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a804a64b55c1c229718becf4084735876 */
  get Border(): wx.CalendarDateBorder;
  set Border(value: wx.CalendarDateBorder);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a5a6dc761f338621ef9aab76d35fbb941 */
  get BorderColour(): rt.Colour;
  set BorderColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#aae0094a81cf4d134b866532bdaa48e66 */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a60a1c912c70d11e17fe79cb29a424477 */
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
}
export interface CalendarDateAttr {
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#a49e21270d2613902f656c36113f516fd */
  GetMark(): wx.CalendarDateAttr;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#aa7aeed4f898b583e702a9fe4a56f7629 */
  SetMark(m: wx.CalendarDateAttr): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html#aa7aeed4f898b583e702a9fe4a56f7629 */
  SetMark(...args: rt.Keywords<{ m: wx.CalendarDateAttr }, ['m']>): void;
}

/** The platform's own month view. GTK's ignores colours, attributes and holidays.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html */
export declare class CalendarCtrl extends Control {
  private readonly $CalendarCtrl;
  /** The platform's own month view. GTK's ignores colours, attributes and holidays. It starts at today unless given a date. A pick sends `EVT_CALENDAR_SEL_CHANGED`, and a double click `EVT_CALENDAR`.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab25f66cdb24c24f0e21ccb4761a5aff1 */
  constructor();
  /** The platform's own month view. GTK's ignores colours, attributes and holidays. It starts at today unless given a date. A pick sends `EVT_CALENDAR_SEL_CHANGED`, and a double click `EVT_CALENDAR`.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aaa594799b72c7b7fbbd80346d202f582 */
  constructor(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The platform's own month view. GTK's ignores colours, attributes and holidays. It starts at today unless given a date. A pick sends `EVT_CALENDAR_SEL_CHANGED`, and a double click `EVT_CALENDAR`.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aaa594799b72c7b7fbbd80346d202f582 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aad5c70c750a9f9df456fa8402f7adb7e */
  Create(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aad5c70c750a9f9df456fa8402f7adb7e */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab357bcc9d60dda85a331511bb303228d */
  EnableHolidayDisplay(display?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab357bcc9d60dda85a331511bb303228d */
  EnableHolidayDisplay(...args: rt.Keywords<{ display?: boolean | 0 | 1 }, ['display']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a201fb9498116d7e02f853b75d3e300e8 */
  EnableMonthChange(enable?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a201fb9498116d7e02f853b75d3e300e8 */
  EnableMonthChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** A copy, or null; apply changes with `SetAttr`.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afa23290a3f6bbec4496578801e72c159 */
  GetAttr(day: number): wx.CalendarDateAttr | null;
  /** A copy, or null; apply changes with `SetAttr`.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afa23290a3f6bbec4496578801e72c159 */
  GetAttr(...args: rt.Keywords<{ day: number }, ['day']>): wx.CalendarDateAttr | null;
  /** A copy of the selected day; `ToDate` makes a `Date` of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a419a268760a3d428659ff3efb213b8cf */
  GetDate(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3db6a6be0d2cec679acabd7e095779e1 */
  GetHeaderColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ace569b6138e8c37516f214b5492bfb03 */
  GetHeaderColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a59a2dd56e4ffd96e1b9279cf965cf8af */
  GetHighlightColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ad69b653c2bc19eb17b95ad4e1bb8cdd2 */
  GetHighlightColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a5bfcd8b7c80b83693aec3a5584c18faa */
  GetHolidayColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a24bb3a3f41f6a4e0059ea5a1cccb6eb8 */
  GetHolidayColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afc59e68f03a92e602822dbec608aece8 */
  ResetAttr(day: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afc59e68f03a92e602822dbec608aece8 */
  ResetAttr(...args: rt.Keywords<{ day: number }, ['day']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#abeded70d9cfa8d42bc7f6f6610c40a15 */
  SetAttr(day: number, attr: wx.CalendarDateAttr | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#abeded70d9cfa8d42bc7f6f6610c40a15 */
  SetAttr(...args: rt.Keywords<{ day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...none: never): void;
  SetAttr(...none: never): void;
  SetAttr<A extends unknown[]>(...args: rt.Explained<A, { day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  /** Turns to that month, with no event. False outside the allowed range.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ae10603c5b221e24665bdff196edbfb80 */
  SetDate(date: wx.DateTime): boolean;
  /** Turns to that month, with no event. False outside the allowed range.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ae10603c5b221e24665bdff196edbfb80 */
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a904833f654ad90958de59b61cb9e1e64 */
  SetHeaderColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a904833f654ad90958de59b61cb9e1e64 */
  SetHeaderColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3f391058d675744a49cf9afaa2b786c3 */
  SetHighlightColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3f391058d675744a49cf9afaa2b786c3 */
  SetHighlightColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a801ea4e8f0bcec1c6ec5e8d75a393150 */
  SetHoliday(day: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a801ea4e8f0bcec1c6ec5e8d75a393150 */
  SetHoliday(...args: rt.Keywords<{ day: number }, ['day']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3a751664b6aec52ce4252bdb099ec7eb */
  SetHolidayColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3a751664b6aec52ce4252bdb099ec7eb */
  SetHolidayColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  /** `day` is of the month that is shown, from 1 to 31.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a7273a1c06a5a838c0a2980dececdf4f0 */
  Mark(day: number, mark: boolean | 0 | 1): void;
  /** `day` is of the month that is shown, from 1 to 31.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a7273a1c06a5a838c0a2980dececdf4f0 */
  Mark(...args: rt.Keywords<{ day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...none: never): void;
  Mark(...none: never): void;
  Mark<A extends unknown[]>(...args: rt.Explained<A, { day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a79094f14e7b500012099907dea5f3211 */
  SetDateRange(lowerdate?: wx.DateTime, upperdate?: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a79094f14e7b500012099907dea5f3211 */
  SetDateRange(...args: rt.Keywords<{ lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange<A extends unknown[]>(...args: rt.Explained<A, { lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab35b63b845a16ba3861e73fe881b64d1 */
  GetDateRange(): [boolean, wx.DateTime, wx.DateTime];
  /** A copy of the selected day; `ToDate` makes a `Date` of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a419a268760a3d428659ff3efb213b8cf */
  get Date(): wx.DateTime;
  set Date(value: wx.DateTime);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab35b63b845a16ba3861e73fe881b64d1 */
  get DateRange(): [boolean, wx.DateTime, wx.DateTime];
  set DateRange(value: wx.DateTime);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3db6a6be0d2cec679acabd7e095779e1 */
  get HeaderColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ace569b6138e8c37516f214b5492bfb03 */
  get HeaderColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a59a2dd56e4ffd96e1b9279cf965cf8af */
  get HighlightColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ad69b653c2bc19eb17b95ad4e1bb8cdd2 */
  get HighlightColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a5bfcd8b7c80b83693aec3a5584c18faa */
  get HolidayColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a24bb3a3f41f6a4e0059ea5a1cccb6eb8 */
  get HolidayColourFg(): rt.Colour;
}

/** A month view that wx draws itself, and so can colour day by day.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html */
export declare class GenericCalendarCtrl extends Control {
  private readonly $GenericCalendarCtrl;
  /** A month view that wx draws itself, and so can colour day by day. It cannot be reparented, since its month and year controls are children of its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab25f66cdb24c24f0e21ccb4761a5aff1 */
  constructor();
  /** A month view that wx draws itself, and so can colour day by day. It cannot be reparented, since its month and year controls are children of its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aaa594799b72c7b7fbbd80346d202f582 */
  constructor(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A month view that wx draws itself, and so can colour day by day. It cannot be reparented, since its month and year controls are children of its parent.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aaa594799b72c7b7fbbd80346d202f582 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aad5c70c750a9f9df456fa8402f7adb7e */
  Create(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#aad5c70c750a9f9df456fa8402f7adb7e */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab357bcc9d60dda85a331511bb303228d */
  EnableHolidayDisplay(display?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab357bcc9d60dda85a331511bb303228d */
  EnableHolidayDisplay(...args: rt.Keywords<{ display?: boolean | 0 | 1 }, ['display']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a201fb9498116d7e02f853b75d3e300e8 */
  EnableMonthChange(enable?: boolean | 0 | 1): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a201fb9498116d7e02f853b75d3e300e8 */
  EnableMonthChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  /** A copy, or null; apply changes with `SetAttr`.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afa23290a3f6bbec4496578801e72c159 */
  GetAttr(day: number): wx.CalendarDateAttr | null;
  /** A copy, or null; apply changes with `SetAttr`.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afa23290a3f6bbec4496578801e72c159 */
  GetAttr(...args: rt.Keywords<{ day: number }, ['day']>): wx.CalendarDateAttr | null;
  /** A copy of the selected day; `ToDate` makes a `Date` of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a419a268760a3d428659ff3efb213b8cf */
  GetDate(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3db6a6be0d2cec679acabd7e095779e1 */
  GetHeaderColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ace569b6138e8c37516f214b5492bfb03 */
  GetHeaderColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a59a2dd56e4ffd96e1b9279cf965cf8af */
  GetHighlightColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ad69b653c2bc19eb17b95ad4e1bb8cdd2 */
  GetHighlightColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a5bfcd8b7c80b83693aec3a5584c18faa */
  GetHolidayColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a24bb3a3f41f6a4e0059ea5a1cccb6eb8 */
  GetHolidayColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afc59e68f03a92e602822dbec608aece8 */
  ResetAttr(day: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#afc59e68f03a92e602822dbec608aece8 */
  ResetAttr(...args: rt.Keywords<{ day: number }, ['day']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#abeded70d9cfa8d42bc7f6f6610c40a15 */
  SetAttr(day: number, attr: wx.CalendarDateAttr | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#abeded70d9cfa8d42bc7f6f6610c40a15 */
  SetAttr(...args: rt.Keywords<{ day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...none: never): void;
  SetAttr(...none: never): void;
  SetAttr<A extends unknown[]>(...args: rt.Explained<A, { day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  /** Turns to that month, with no event. False outside the allowed range.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ae10603c5b221e24665bdff196edbfb80 */
  SetDate(date: wx.DateTime): boolean;
  /** Turns to that month, with no event. False outside the allowed range.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ae10603c5b221e24665bdff196edbfb80 */
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a904833f654ad90958de59b61cb9e1e64 */
  SetHeaderColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a904833f654ad90958de59b61cb9e1e64 */
  SetHeaderColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3f391058d675744a49cf9afaa2b786c3 */
  SetHighlightColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3f391058d675744a49cf9afaa2b786c3 */
  SetHighlightColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a801ea4e8f0bcec1c6ec5e8d75a393150 */
  SetHoliday(day: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a801ea4e8f0bcec1c6ec5e8d75a393150 */
  SetHoliday(...args: rt.Keywords<{ day: number }, ['day']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3a751664b6aec52ce4252bdb099ec7eb */
  SetHolidayColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3a751664b6aec52ce4252bdb099ec7eb */
  SetHolidayColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  /** `day` is of the month that is shown, from 1 to 31.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a7273a1c06a5a838c0a2980dececdf4f0 */
  Mark(day: number, mark: boolean | 0 | 1): void;
  /** `day` is of the month that is shown, from 1 to 31.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a7273a1c06a5a838c0a2980dececdf4f0 */
  Mark(...args: rt.Keywords<{ day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...none: never): void;
  Mark(...none: never): void;
  Mark<A extends unknown[]>(...args: rt.Explained<A, { day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a79094f14e7b500012099907dea5f3211 */
  SetDateRange(lowerdate?: wx.DateTime, upperdate?: wx.DateTime): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a79094f14e7b500012099907dea5f3211 */
  SetDateRange(...args: rt.Keywords<{ lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange<A extends unknown[]>(...args: rt.Explained<A, { lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab35b63b845a16ba3861e73fe881b64d1 */
  GetDateRange(): [boolean, wx.DateTime, wx.DateTime];
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab2e1f2d643c4a48f3d5cb2273e3a6e13 */
  EnableYearChange(enable?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab2e1f2d643c4a48f3d5cb2273e3a6e13 */
  EnableYearChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  /** Gives `[result, date, weekday]`; the result says which of the other two means anything.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a986900efb8466550508681559f093110 */
  HitTest(pos: rt.PointLike | rt.NumberArray): [wx.CalendarHitTestResult, wx.DateTime, wx.DateTime.WeekDay];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(x: number, y: number): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  /** Gives `[result, date, weekday]`; the result says which of the other two means anything.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a986900efb8466550508681559f093110 */
  HitTest(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): [wx.CalendarHitTestResult, wx.DateTime, wx.DateTime.WeekDay];
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ae8705e241daca73105921b72326258b5 */
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  /** Says only whether the point, in client coordinates, is inside: `HT_WINDOW_INSIDE` or `HT_WINDOW_OUTSIDE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_window.html#ace65f76df096662bd15722d10c1905c9 */
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pos' | 'x' | 'y' | 'pt'>): wx.HitTest;
  /** A copy of the selected day; `ToDate` makes a `Date` of it.
   * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a419a268760a3d428659ff3efb213b8cf */
  get Date(): wx.DateTime;
  set Date(value: wx.DateTime);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ab35b63b845a16ba3861e73fe881b64d1 */
  get DateRange(): [boolean, wx.DateTime, wx.DateTime];
  set DateRange(value: wx.DateTime);
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a3db6a6be0d2cec679acabd7e095779e1 */
  get HeaderColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ace569b6138e8c37516f214b5492bfb03 */
  get HeaderColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a59a2dd56e4ffd96e1b9279cf965cf8af */
  get HighlightColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#ad69b653c2bc19eb17b95ad4e1bb8cdd2 */
  get HighlightColourFg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a5bfcd8b7c80b83693aec3a5584c18faa */
  get HolidayColourBg(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html#a24bb3a3f41f6a4e0059ea5a1cccb6eb8 */
  get HolidayColourFg(): rt.Colour;
}

/** A field for a date, with a calendar that drops down.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html */
export declare class DatePickerCtrl extends Control {
  private readonly $DatePickerCtrl;
  /** A field for a date, with a calendar that drops down.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#ae0700b0b3a7b522e3053e0bbb4de27ec */
  constructor();
  /** A field for a date, with a calendar that drops down.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a697230c98830fca84021f14a697f156c */
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A field for a date, with a calendar that drops down.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a697230c98830fca84021f14a697f156c */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#acd8017cd43d31da4e60e7933c2d76be9 */
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#acd8017cd43d31da4e60e7933c2d76be9 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** With `DP_ALLOWNONE`, an empty field gives a date that is not `IsValid`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a80517ceac52322eaab5cf2d83322e4d7 */
  GetValue(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a1278ac9acac05409de9f839c958e2685 */
  SetNullText(text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a1278ac9acac05409de9f839c958e2685 */
  SetNullText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a7a3bd4d450dbbed0c4f3c570e29ba223 */
  SetRange(dt1: wx.DateTime, dt2: wx.DateTime): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a7a3bd4d450dbbed0c4f3c570e29ba223 */
  SetRange(...args: rt.Keywords<{ dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  /** An invalid date empties the field, and throws without `DP_ALLOWNONE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a421e1db72e2e88c0613aab3d7438dc70 */
  SetValue(dt: wx.DateTime): void;
  /** An invalid date empties the field, and throws without `DP_ALLOWNONE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a421e1db72e2e88c0613aab3d7438dc70 */
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a1d5dd727e359d0c675c7b36eccf11a7c */
  GetRange(): [boolean, wx.DateTime, wx.DateTime];
  /** With `DP_ALLOWNONE`, an empty field gives a date that is not `IsValid`.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a80517ceac52322eaab5cf2d83322e4d7 */
  get Value(): wx.DateTime;
  set Value(value: wx.DateTime);
}

/** The DatePickerCtrl that wx builds from other controls, which on GTK is the only kind.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html */
export declare class DatePickerCtrlGeneric extends Control {
  private readonly $DatePickerCtrlGeneric;
  /** The DatePickerCtrl that wx builds from other controls, which on GTK is the only kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#ae0700b0b3a7b522e3053e0bbb4de27ec */
  constructor();
  /** The DatePickerCtrl that wx builds from other controls, which on GTK is the only kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a697230c98830fca84021f14a697f156c */
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The DatePickerCtrl that wx builds from other controls, which on GTK is the only kind.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a697230c98830fca84021f14a697f156c */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#acd8017cd43d31da4e60e7933c2d76be9 */
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#acd8017cd43d31da4e60e7933c2d76be9 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a80517ceac52322eaab5cf2d83322e4d7 */
  GetValue(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a1278ac9acac05409de9f839c958e2685 */
  SetNullText(text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a1278ac9acac05409de9f839c958e2685 */
  SetNullText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a7a3bd4d450dbbed0c4f3c570e29ba223 */
  SetRange(dt1: wx.DateTime, dt2: wx.DateTime): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a7a3bd4d450dbbed0c4f3c570e29ba223 */
  SetRange(...args: rt.Keywords<{ dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a421e1db72e2e88c0613aab3d7438dc70 */
  SetValue(dt: wx.DateTime): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a421e1db72e2e88c0613aab3d7438dc70 */
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a1d5dd727e359d0c675c7b36eccf11a7c */
  GetRange(): [boolean, wx.DateTime, wx.DateTime];
  /** @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html#a80517ceac52322eaab5cf2d83322e4d7 */
  get Value(): wx.DateTime;
  set Value(value: wx.DateTime);
}

/** A field for a time of day.
 * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html */
export declare class TimePickerCtrl extends Control {
  private readonly $TimePickerCtrl;
  /** A field for a time of day.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#a500865526b4290d8ffb1c588b146712a */
  constructor();
  /** A field for a time of day.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#adb47aa561d4fd65849d85ac08139806e */
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A field for a time of day.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#adb47aa561d4fd65849d85ac08139806e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#a7a5895f0173dc6556e3a15c26e783704 */
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#a7a5895f0173dc6556e3a15c26e783704 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Only the time of day means anything.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#a55a817cc6fdb4287f5dc8e67024e0f40 */
  GetValue(): wx.DateTime;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#a361ddb73bd005759c1f9acff7433d098 */
  SetTime(hour: number, min: number, sec: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#a361ddb73bd005759c1f9acff7433d098 */
  SetTime(...args: rt.Keywords<{ hour: number; min: number; sec: number }, ['hour', 'min', 'sec']>): boolean;
  SetTime(...none: never): boolean;
  SetTime(...none: never): boolean;
  SetTime<A extends unknown[]>(...args: rt.Explained<A, { hour: number; min: number; sec: number }, ['hour', 'min', 'sec']>): boolean;
  /** Gives `[hour, minute, second]`.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#ac54166395c084e3fbb3cf652fc219323 */
  GetTime(): [number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#aa1369853e4cc0f71191ddbca1e1e39a1 */
  SetValue(dt: wx.DateTime): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#aa1369853e4cc0f71191ddbca1e1e39a1 */
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  /** Only the time of day means anything.
   * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html#a55a817cc6fdb4287f5dc8e67024e0f40 */
  get Value(): wx.DateTime;
  set Value(value: wx.DateTime);
}

