// Generated from swig/interfaces/adv/calendar.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { CommandEvent } from './event.js';
import { Control } from './control.js';

const m = rt.linkTable(84);
const { numbers: n, strings: s } = rt.constants('calendar');

export const CAL_SUNDAY_FIRST: number = n[0]!;
export const CAL_MONDAY_FIRST: number = n[1]!;
export const CAL_SHOW_HOLIDAYS: number = n[2]!;
export const CAL_NO_YEAR_CHANGE: number = n[3]!;
export const CAL_NO_MONTH_CHANGE: number = n[4]!;
export const CAL_SEQUENTIAL_MONTH_SELECTION: number = n[5]!;
export const CAL_SHOW_SURROUNDING_WEEKS: number = n[6]!;
export const CAL_SHOW_WEEK_NUMBERS: number = n[7]!;
export enum CalendarDateBorder {
  CAL_BORDER_NONE = n[8]!,
  CAL_BORDER_SQUARE = n[9]!,
  CAL_BORDER_ROUND = n[10]!,
}
export const CAL_BORDER_NONE = CalendarDateBorder.CAL_BORDER_NONE;
export const CAL_BORDER_SQUARE = CalendarDateBorder.CAL_BORDER_SQUARE;
export const CAL_BORDER_ROUND = CalendarDateBorder.CAL_BORDER_ROUND;
export enum CalendarHitTestResult {
  CAL_HITTEST_NOWHERE = n[11]!,
  CAL_HITTEST_HEADER = n[12]!,
  CAL_HITTEST_DAY = n[13]!,
  CAL_HITTEST_INCMONTH = n[14]!,
  CAL_HITTEST_DECMONTH = n[15]!,
  CAL_HITTEST_SURROUNDING_WEEK = n[16]!,
  CAL_HITTEST_WEEK = n[17]!,
}
export const CAL_HITTEST_NOWHERE = CalendarHitTestResult.CAL_HITTEST_NOWHERE;
export const CAL_HITTEST_HEADER = CalendarHitTestResult.CAL_HITTEST_HEADER;
export const CAL_HITTEST_DAY = CalendarHitTestResult.CAL_HITTEST_DAY;
export const CAL_HITTEST_INCMONTH = CalendarHitTestResult.CAL_HITTEST_INCMONTH;
export const CAL_HITTEST_DECMONTH = CalendarHitTestResult.CAL_HITTEST_DECMONTH;
export const CAL_HITTEST_SURROUNDING_WEEK = CalendarHitTestResult.CAL_HITTEST_SURROUNDING_WEEK;
export const CAL_HITTEST_WEEK = CalendarHitTestResult.CAL_HITTEST_WEEK;
export const DP_DEFAULT: number = n[18]!;
export const DP_SPIN: number = n[19]!;
export const DP_DROPDOWN: number = n[20]!;
export const DP_SHOWCENTURY: number = n[21]!;
export const DP_ALLOWNONE: number = n[22]!;
export const TP_DEFAULT: number = n[23]!;
export const wxEVT_CALENDAR_DAY_CHANGED: number = n[24]!;
export const wxEVT_CALENDAR_DOUBLECLICKED: number = n[25]!;
export const wxEVT_CALENDAR_MONTH_CHANGED: number = n[26]!;
export const wxEVT_CALENDAR_YEAR_CHANGED: number = n[27]!;
export const CalendarNameStr: string = s[0]!;
export const TimePickerCtrlNameStr: string = s[1]!;
export const EVT_CALENDAR: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR', [n[25]!], 1);
export const EVT_CALENDAR_DAY: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR_DAY', [n[24]!], 1);
export const EVT_CALENDAR_MONTH: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR_MONTH', [n[26]!], 1);
export const wxEVT_CALENDAR_PAGE_CHANGED: number = n[28]!;
export const EVT_CALENDAR_PAGE_CHANGED: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR_PAGE_CHANGED', [n[28]!], 1);
export const wxEVT_CALENDAR_SEL_CHANGED: number = n[29]!;
export const EVT_CALENDAR_SEL_CHANGED: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR_SEL_CHANGED', [n[29]!], 1);
export const wxEVT_CALENDAR_WEEKDAY_CLICKED: number = n[30]!;
export const EVT_CALENDAR_WEEKDAY_CLICKED: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR_WEEKDAY_CLICKED', [n[30]!], 1);
export const wxEVT_CALENDAR_WEEK_CLICKED: number = n[31]!;
export const EVT_CALENDAR_WEEK_CLICKED: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR_WEEK_CLICKED', [n[31]!], 1);
export const EVT_CALENDAR_YEAR: rt.PyEventBinder<wx.CalendarEvent> = rt.binder('EVT_CALENDAR_YEAR', [n[27]!], 1);
export const wxEVT_DATE_CHANGED: number = n[32]!;
export const EVT_DATE_CHANGED: rt.PyEventBinder<wx.DateEvent> = rt.binder('EVT_DATE_CHANGED', [n[32]!], 1);
export const wxEVT_TIME_CHANGED: number = n[33]!;
export const EVT_TIME_CHANGED: rt.PyEventBinder<wx.DateEvent> = rt.binder('EVT_TIME_CHANGED', [n[33]!], 1);

/** The date or time in a control has changed.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_event.html */
export class DateEvent extends CommandEvent {
  declare private readonly $DateEvent: never;
  constructor();
  constructor(win: wx.Window, dt: wx.DateTime, type: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ win: wx.Window; dt: wx.DateTime; type: number }, ['win', 'dt', 'type']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DateEvent.
  GetDate(): wx.DateTime;
  GetDate(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DateEvent.GetDate', ['DateTime'], { headless: true })(this, a); }
  SetDate(date: wx.DateTime): void;
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): void;
  SetDate(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DateEvent.SetDate', ['void date:DateTime'], { headless: true })(this, a); }
  get Date(): wx.DateTime { return this.GetDate(); }
  set Date(value: wx.DateTime) { this.SetDate(value as never); }
}
rt.define(DateEvent, 'DateEvent', () => ({ headless: true, constructors: ['void', 'void win:Window dt:DateTime type:int'], virtuals: [] }));

/** The user has chosen a day, or turned to another month, in a calendar.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_event.html */
export class CalendarEvent extends DateEvent {
  declare private readonly $CalendarEvent: never;
  constructor();
  constructor(win: wx.Window, dt: wx.DateTime, type: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ win: wx.Window; dt: wx.DateTime; type: number }, ['win', 'dt', 'type']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CalendarEvent.
  GetWeekDay(): wx.DateTime.WeekDay;
  GetWeekDay(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CalendarEvent.GetWeekDay', ['int'], { headless: true })(this, a); }
  SetWeekDay(day: wx.DateTime.WeekDay): void;
  SetWeekDay(...args: rt.Keywords<{ day: wx.DateTime.WeekDay }, ['day']>): void;
  SetWeekDay(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CalendarEvent.SetWeekDay', ['void day:int'], { headless: true })(this, a); }
  get WeekDay(): wx.DateTime.WeekDay { return this.GetWeekDay(); }
  set WeekDay(value: wx.DateTime.WeekDay) { this.SetWeekDay(value as never); }
}
rt.define(CalendarEvent, 'CalendarEvent', () => ({ headless: true, constructors: ['void', 'void win:Window dt:DateTime type:int'], virtuals: [] }));

/** How one day looks in a GenericCalendarCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_date_attr.html */
export class CalendarDateAttr extends rt.Wrapper {
  declare private readonly $CalendarDateAttr: never;
  constructor(colText?: rt.ColourLike | rt.NumberArray, colBack?: rt.ColourLike | rt.NumberArray, colBorder?: rt.ColourLike | rt.NumberArray, font?: wx.Font, border?: wx.CalendarDateBorder);
  constructor(border: wx.CalendarDateBorder, colBorder?: rt.ColourLike | rt.NumberArray);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ colText?: rt.ColourLike | rt.NumberArray; colBack?: rt.ColourLike | rt.NumberArray; colBorder?: rt.ColourLike | rt.NumberArray; font?: wx.Font; border?: wx.CalendarDateBorder }, ['colText', 'colBack', 'colBorder', 'font', 'border']> | rt.KeywordsByCount<{ border: wx.CalendarDateBorder; colBorder?: rt.ColourLike | rt.NumberArray }, ['border', 'colBorder']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetMark(): wx.CalendarDateAttr;
  static GetMark(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CalendarDateAttr.GetMark', ['CalendarDateAttr'], { static: true, headless: true })(this, a); }
  static SetMark(m: wx.CalendarDateAttr): void;
  static SetMark(...args: rt.Keywords<{ m: wx.CalendarDateAttr }, ['m']>): void;
  static SetMark(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CalendarDateAttr.SetMark', ['void m:CalendarDateAttr'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of CalendarDateAttr.
  GetBackgroundColour(): rt.Colour;
  GetBackgroundColour(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CalendarDateAttr.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
  GetBorder(): wx.CalendarDateBorder;
  GetBorder(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CalendarDateAttr.GetBorder', ['int'], { headless: true })(this, a); }
  GetBorderColour(): rt.Colour;
  GetBorderColour(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CalendarDateAttr.GetBorderColour', ['Colour'], { headless: true })(this, a); }
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'CalendarDateAttr.GetFont', ['Font'], { headless: true })(this, a); }
  GetTextColour(): rt.Colour;
  GetTextColour(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'CalendarDateAttr.GetTextColour', ['Colour'], { headless: true })(this, a); }
  HasBackgroundColour(): boolean;
  HasBackgroundColour(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'CalendarDateAttr.HasBackgroundColour', ['bool'], { headless: true })(this, a); }
  HasBorder(): boolean;
  HasBorder(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'CalendarDateAttr.HasBorder', ['bool'], { headless: true })(this, a); }
  HasBorderColour(): boolean;
  HasBorderColour(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'CalendarDateAttr.HasBorderColour', ['bool'], { headless: true })(this, a); }
  HasFont(): boolean;
  HasFont(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'CalendarDateAttr.HasFont', ['bool'], { headless: true })(this, a); }
  HasTextColour(): boolean;
  HasTextColour(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'CalendarDateAttr.HasTextColour', ['bool'], { headless: true })(this, a); }
  IsHoliday(): boolean;
  IsHoliday(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'CalendarDateAttr.IsHoliday', ['bool'], { headless: true })(this, a); }
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  SetBackgroundColour(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CalendarDateAttr.SetBackgroundColour', ['void colBack:Colour'], { headless: true })(this, a); }
  SetBorder(border: wx.CalendarDateBorder): void;
  SetBorder(...args: rt.Keywords<{ border: wx.CalendarDateBorder }, ['border']>): void;
  SetBorder(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CalendarDateAttr.SetBorder', ['void border:int'], { headless: true })(this, a); }
  SetBorderColour(col: rt.ColourLike | rt.NumberArray): void;
  SetBorderColour(...args: rt.Keywords<{ col: rt.ColourLike | rt.NumberArray }, ['col']>): void;
  SetBorderColour(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CalendarDateAttr.SetBorderColour', ['void col:Colour'], { headless: true })(this, a); }
  SetFont(font: wx.Font): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetFont(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CalendarDateAttr.SetFont', ['void font:Font'], { headless: true })(this, a); }
  SetHoliday(holiday: boolean | 0 | 1): void;
  SetHoliday(...args: rt.Keywords<{ holiday: boolean | 0 | 1 }, ['holiday']>): void;
  SetHoliday(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CalendarDateAttr.SetHoliday', ['void holiday:bool'], { headless: true })(this, a); }
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  SetTextColour(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CalendarDateAttr.SetTextColour', ['void colText:Colour'], { headless: true })(this, a); }
  get BackgroundColour(): rt.Colour { return this.GetBackgroundColour(); }
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetBackgroundColour(value as never); }
  get Border(): wx.CalendarDateBorder { return this.GetBorder(); }
  set Border(value: wx.CalendarDateBorder) { this.SetBorder(value as never); }
  get BorderColour(): rt.Colour { return this.GetBorderColour(); }
  set BorderColour(value: rt.ColourLike | rt.NumberArray) { this.SetBorderColour(value as never); }
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
  get TextColour(): rt.Colour { return this.GetTextColour(); }
  set TextColour(value: rt.ColourLike | rt.NumberArray) { this.SetTextColour(value as never); }
}
rt.define(CalendarDateAttr, 'CalendarDateAttr', () => ({ headless: true, constructors: ['void colText=Colour colBack=Colour colBorder=Colour font=Font border=int', 'void border:int colBorder=Colour'], virtuals: [] }));
export interface CalendarDateAttr {
  GetMark(): wx.CalendarDateAttr;
  SetMark(m: wx.CalendarDateAttr): void;
  SetMark(...args: rt.Keywords<{ m: wx.CalendarDateAttr }, ['m']>): void;
}

/** The platform's own month view. GTK's ignores colours, attributes and holidays.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html */
export class CalendarCtrl extends Control {
  declare private readonly $CalendarCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CalendarCtrl.
  Create(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'CalendarCtrl.Create', ['bool parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  EnableHolidayDisplay(display?: boolean | 0 | 1): void;
  EnableHolidayDisplay(...args: rt.Keywords<{ display?: boolean | 0 | 1 }, ['display']>): void;
  EnableHolidayDisplay(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'CalendarCtrl.EnableHolidayDisplay', ['void display=bool'])(this, a); }
  EnableMonthChange(enable?: boolean | 0 | 1): boolean;
  EnableMonthChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableMonthChange(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'CalendarCtrl.EnableMonthChange', ['bool enable=bool'])(this, a); }
  GetAttr(day: number): wx.CalendarDateAttr | null;
  GetAttr(...args: rt.Keywords<{ day: number }, ['day']>): wx.CalendarDateAttr | null;
  GetAttr(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'CalendarCtrl.GetAttr', ['CalendarDateAttr? day:ulong'])(this, a); }
  GetDate(): wx.DateTime;
  GetDate(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'CalendarCtrl.GetDate', ['DateTime'])(this, a); }
  GetHeaderColourBg(): rt.Colour;
  GetHeaderColourBg(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'CalendarCtrl.GetHeaderColourBg', ['Colour'])(this, a); }
  GetHeaderColourFg(): rt.Colour;
  GetHeaderColourFg(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'CalendarCtrl.GetHeaderColourFg', ['Colour'])(this, a); }
  GetHighlightColourBg(): rt.Colour;
  GetHighlightColourBg(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'CalendarCtrl.GetHighlightColourBg', ['Colour'])(this, a); }
  GetHighlightColourFg(): rt.Colour;
  GetHighlightColourFg(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'CalendarCtrl.GetHighlightColourFg', ['Colour'])(this, a); }
  GetHolidayColourBg(): rt.Colour;
  GetHolidayColourBg(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'CalendarCtrl.GetHolidayColourBg', ['Colour'])(this, a); }
  GetHolidayColourFg(): rt.Colour;
  GetHolidayColourFg(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'CalendarCtrl.GetHolidayColourFg', ['Colour'])(this, a); }
  ResetAttr(day: number): void;
  ResetAttr(...args: rt.Keywords<{ day: number }, ['day']>): void;
  ResetAttr(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'CalendarCtrl.ResetAttr', ['void day:ulong'])(this, a); }
  SetAttr(day: number, attr: wx.CalendarDateAttr | null): void;
  SetAttr(...args: rt.Keywords<{ day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...none: never): void;
  SetAttr(...none: never): void;
  SetAttr<A extends unknown[]>(...args: rt.Explained<A, { day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'CalendarCtrl.SetAttr', ['void day:ulong attr:CalendarDateAttr?'])(this, a); }
  SetDate(date: wx.DateTime): boolean;
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): boolean;
  SetDate(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'CalendarCtrl.SetDate', ['bool date:DateTime'])(this, a); }
  SetHeaderColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHeaderColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'CalendarCtrl.SetHeaderColours', ['void colFg:Colour colBg:Colour'])(this, a); }
  SetHighlightColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHighlightColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'CalendarCtrl.SetHighlightColours', ['void colFg:Colour colBg:Colour'])(this, a); }
  SetHoliday(day: number): void;
  SetHoliday(...args: rt.Keywords<{ day: number }, ['day']>): void;
  SetHoliday(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'CalendarCtrl.SetHoliday', ['void day:ulong'])(this, a); }
  SetHolidayColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHolidayColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'CalendarCtrl.SetHolidayColours', ['void colFg:Colour colBg:Colour'])(this, a); }
  Mark(day: number, mark: boolean | 0 | 1): void;
  Mark(...args: rt.Keywords<{ day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...none: never): void;
  Mark(...none: never): void;
  Mark<A extends unknown[]>(...args: rt.Explained<A, { day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'CalendarCtrl.Mark', ['void day:ulong mark:bool'])(this, a); }
  SetDateRange(lowerdate?: wx.DateTime, upperdate?: wx.DateTime): boolean;
  SetDateRange(...args: rt.Keywords<{ lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange<A extends unknown[]>(...args: rt.Explained<A, { lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'CalendarCtrl.SetDateRange', ['bool lowerdate=DateTime upperdate=DateTime'])(this, a); }
  GetDateRange(): [boolean, wx.DateTime, wx.DateTime];
  GetDateRange(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'CalendarCtrl.GetDateRange', ['[bool,DateTime,DateTime]'])(this, a); }
  get Date(): wx.DateTime { return this.GetDate(); }
  set Date(value: wx.DateTime) { this.SetDate(value as never); }
  get DateRange(): [boolean, wx.DateTime, wx.DateTime] { return this.GetDateRange(); }
  set DateRange(value: wx.DateTime) { this.SetDateRange(value as never); }
  get HeaderColourBg(): rt.Colour { return this.GetHeaderColourBg(); }
  get HeaderColourFg(): rt.Colour { return this.GetHeaderColourFg(); }
  get HighlightColourBg(): rt.Colour { return this.GetHighlightColourBg(); }
  get HighlightColourFg(): rt.Colour { return this.GetHighlightColourFg(); }
  get HolidayColourBg(): rt.Colour { return this.GetHolidayColourBg(); }
  get HolidayColourFg(): rt.Colour { return this.GetHolidayColourFg(); }
}
rt.define(CalendarCtrl, 'CalendarCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A month view that wx draws itself, and so can colour day by day.
 * @see https://docs.wxwidgets.org/3.2/classwx_calendar_ctrl.html */
export class GenericCalendarCtrl extends Control {
  declare private readonly $GenericCalendarCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of GenericCalendarCtrl.
  Create(parent: wx.Window, id?: number, date?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; date?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'date', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'GenericCalendarCtrl.Create', ['bool parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  EnableHolidayDisplay(display?: boolean | 0 | 1): void;
  EnableHolidayDisplay(...args: rt.Keywords<{ display?: boolean | 0 | 1 }, ['display']>): void;
  EnableHolidayDisplay(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'GenericCalendarCtrl.EnableHolidayDisplay', ['void display=bool'])(this, a); }
  EnableMonthChange(enable?: boolean | 0 | 1): boolean;
  EnableMonthChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): boolean;
  EnableMonthChange(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'GenericCalendarCtrl.EnableMonthChange', ['bool enable=bool'])(this, a); }
  GetAttr(day: number): wx.CalendarDateAttr | null;
  GetAttr(...args: rt.Keywords<{ day: number }, ['day']>): wx.CalendarDateAttr | null;
  GetAttr(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'GenericCalendarCtrl.GetAttr', ['CalendarDateAttr? day:ulong'])(this, a); }
  GetDate(): wx.DateTime;
  GetDate(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'GenericCalendarCtrl.GetDate', ['DateTime'])(this, a); }
  GetHeaderColourBg(): rt.Colour;
  GetHeaderColourBg(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'GenericCalendarCtrl.GetHeaderColourBg', ['Colour'])(this, a); }
  GetHeaderColourFg(): rt.Colour;
  GetHeaderColourFg(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'GenericCalendarCtrl.GetHeaderColourFg', ['Colour'])(this, a); }
  GetHighlightColourBg(): rt.Colour;
  GetHighlightColourBg(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'GenericCalendarCtrl.GetHighlightColourBg', ['Colour'])(this, a); }
  GetHighlightColourFg(): rt.Colour;
  GetHighlightColourFg(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'GenericCalendarCtrl.GetHighlightColourFg', ['Colour'])(this, a); }
  GetHolidayColourBg(): rt.Colour;
  GetHolidayColourBg(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'GenericCalendarCtrl.GetHolidayColourBg', ['Colour'])(this, a); }
  GetHolidayColourFg(): rt.Colour;
  GetHolidayColourFg(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'GenericCalendarCtrl.GetHolidayColourFg', ['Colour'])(this, a); }
  ResetAttr(day: number): void;
  ResetAttr(...args: rt.Keywords<{ day: number }, ['day']>): void;
  ResetAttr(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'GenericCalendarCtrl.ResetAttr', ['void day:ulong'])(this, a); }
  SetAttr(day: number, attr: wx.CalendarDateAttr | null): void;
  SetAttr(...args: rt.Keywords<{ day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...none: never): void;
  SetAttr(...none: never): void;
  SetAttr<A extends unknown[]>(...args: rt.Explained<A, { day: number; attr: wx.CalendarDateAttr | null }, ['day', 'attr']>): void;
  SetAttr(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'GenericCalendarCtrl.SetAttr', ['void day:ulong attr:CalendarDateAttr?'])(this, a); }
  SetDate(date: wx.DateTime): boolean;
  SetDate(...args: rt.Keywords<{ date: wx.DateTime }, ['date']>): boolean;
  SetDate(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'GenericCalendarCtrl.SetDate', ['bool date:DateTime'])(this, a); }
  SetHeaderColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHeaderColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours(...none: never): void;
  SetHeaderColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHeaderColours(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'GenericCalendarCtrl.SetHeaderColours', ['void colFg:Colour colBg:Colour'])(this, a); }
  SetHighlightColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHighlightColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours(...none: never): void;
  SetHighlightColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHighlightColours(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'GenericCalendarCtrl.SetHighlightColours', ['void colFg:Colour colBg:Colour'])(this, a); }
  SetHoliday(day: number): void;
  SetHoliday(...args: rt.Keywords<{ day: number }, ['day']>): void;
  SetHoliday(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'GenericCalendarCtrl.SetHoliday', ['void day:ulong'])(this, a); }
  SetHolidayColours(colFg: rt.ColourLike | rt.NumberArray, colBg: rt.ColourLike | rt.NumberArray): void;
  SetHolidayColours(...args: rt.Keywords<{ colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours(...none: never): void;
  SetHolidayColours<A extends unknown[]>(...args: rt.Explained<A, { colFg: rt.ColourLike | rt.NumberArray; colBg: rt.ColourLike | rt.NumberArray }, ['colFg', 'colBg']>): void;
  SetHolidayColours(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'GenericCalendarCtrl.SetHolidayColours', ['void colFg:Colour colBg:Colour'])(this, a); }
  Mark(day: number, mark: boolean | 0 | 1): void;
  Mark(...args: rt.Keywords<{ day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...none: never): void;
  Mark(...none: never): void;
  Mark<A extends unknown[]>(...args: rt.Explained<A, { day: number; mark: boolean | 0 | 1 }, ['day', 'mark']>): void;
  Mark(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'GenericCalendarCtrl.Mark', ['void day:ulong mark:bool'])(this, a); }
  SetDateRange(lowerdate?: wx.DateTime, upperdate?: wx.DateTime): boolean;
  SetDateRange(...args: rt.Keywords<{ lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange(...none: never): boolean;
  SetDateRange<A extends unknown[]>(...args: rt.Explained<A, { lowerdate?: wx.DateTime; upperdate?: wx.DateTime }, ['lowerdate', 'upperdate']>): boolean;
  SetDateRange(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'GenericCalendarCtrl.SetDateRange', ['bool lowerdate=DateTime upperdate=DateTime'])(this, a); }
  GetDateRange(): [boolean, wx.DateTime, wx.DateTime];
  GetDateRange(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'GenericCalendarCtrl.GetDateRange', ['[bool,DateTime,DateTime]'])(this, a); }
  EnableYearChange(enable?: boolean | 0 | 1): void;
  EnableYearChange(...args: rt.Keywords<{ enable?: boolean | 0 | 1 }, ['enable']>): void;
  EnableYearChange(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'GenericCalendarCtrl.EnableYearChange', ['void enable=bool'])(this, a); }
  HitTest(pos: rt.PointLike | rt.NumberArray): [wx.CalendarHitTestResult, wx.DateTime, wx.DateTime.WeekDay];
  HitTest(x: number, y: number): wx.HitTest;
  HitTest(pt: rt.PointLike | rt.NumberArray): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pos: rt.PointLike | rt.NumberArray }, ['pos']>): [wx.CalendarHitTestResult, wx.DateTime, wx.DateTime.WeekDay];
  HitTest(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): wx.HitTest;
  HitTest(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): wx.HitTest;
  HitTest<A extends unknown[]>(...args: rt.Explained<A, { pt: rt.PointLike | rt.NumberArray }, ['pt'], 'pos' | 'x' | 'y' | 'pt'>): wx.HitTest;
  HitTest(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'GenericCalendarCtrl.HitTest', ['[int,DateTime,int] pos:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
  get Date(): wx.DateTime { return this.GetDate(); }
  set Date(value: wx.DateTime) { this.SetDate(value as never); }
  get DateRange(): [boolean, wx.DateTime, wx.DateTime] { return this.GetDateRange(); }
  set DateRange(value: wx.DateTime) { this.SetDateRange(value as never); }
  get HeaderColourBg(): rt.Colour { return this.GetHeaderColourBg(); }
  get HeaderColourFg(): rt.Colour { return this.GetHeaderColourFg(); }
  get HighlightColourBg(): rt.Colour { return this.GetHighlightColourBg(); }
  get HighlightColourFg(): rt.Colour { return this.GetHighlightColourFg(); }
  get HolidayColourBg(): rt.Colour { return this.GetHolidayColourBg(); }
  get HolidayColourFg(): rt.Colour { return this.GetHolidayColourFg(); }
}
rt.define(GenericCalendarCtrl, 'GenericCalendarCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], virtuals: [] }));

/** A field for a date, with a calendar that drops down.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html */
export class DatePickerCtrl extends Control {
  declare private readonly $DatePickerCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DatePickerCtrl.
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'DatePickerCtrl.Create', ['bool parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetValue(): wx.DateTime;
  GetValue(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'DatePickerCtrl.GetValue', ['DateTime'])(this, a); }
  SetNullText(text: string): void;
  SetNullText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetNullText(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'DatePickerCtrl.SetNullText', ['void text:string'])(this, a); }
  SetRange(dt1: wx.DateTime, dt2: wx.DateTime): void;
  SetRange(...args: rt.Keywords<{ dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'DatePickerCtrl.SetRange', ['void dt1:DateTime dt2:DateTime'])(this, a); }
  SetValue(dt: wx.DateTime): void;
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  SetValue(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'DatePickerCtrl.SetValue', ['void dt:DateTime'])(this, a); }
  GetRange(): [boolean, wx.DateTime, wx.DateTime];
  GetRange(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'DatePickerCtrl.GetRange', ['[bool,DateTime,DateTime]'])(this, a); }
  get Value(): wx.DateTime { return this.GetValue(); }
  set Value(value: wx.DateTime) { this.SetValue(value as never); }
}
rt.define(DatePickerCtrl, 'DatePickerCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** The DatePickerCtrl that wx builds from other controls, which on GTK is the only kind.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_picker_ctrl.html */
export class DatePickerCtrlGeneric extends Control {
  declare private readonly $DatePickerCtrlGeneric: never;
  constructor();
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of DatePickerCtrlGeneric.
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'DatePickerCtrlGeneric.Create', ['bool parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetValue(): wx.DateTime;
  GetValue(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'DatePickerCtrlGeneric.GetValue', ['DateTime'])(this, a); }
  SetNullText(text: string): void;
  SetNullText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetNullText(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'DatePickerCtrlGeneric.SetNullText', ['void text:string'])(this, a); }
  SetRange(dt1: wx.DateTime, dt2: wx.DateTime): void;
  SetRange(...args: rt.Keywords<{ dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...none: never): void;
  SetRange(...none: never): void;
  SetRange<A extends unknown[]>(...args: rt.Explained<A, { dt1: wx.DateTime; dt2: wx.DateTime }, ['dt1', 'dt2']>): void;
  SetRange(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'DatePickerCtrlGeneric.SetRange', ['void dt1:DateTime dt2:DateTime'])(this, a); }
  SetValue(dt: wx.DateTime): void;
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  SetValue(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'DatePickerCtrlGeneric.SetValue', ['void dt:DateTime'])(this, a); }
  GetRange(): [boolean, wx.DateTime, wx.DateTime];
  GetRange(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'DatePickerCtrlGeneric.GetRange', ['[bool,DateTime,DateTime]'])(this, a); }
  get Value(): wx.DateTime { return this.GetValue(); }
  set Value(value: wx.DateTime) { this.SetValue(value as never); }
}
rt.define(DatePickerCtrlGeneric, 'DatePickerCtrlGeneric', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** A field for a time of day.
 * @see https://docs.wxwidgets.org/3.2/classwx_time_picker_ctrl.html */
export class TimePickerCtrl extends Control {
  declare private readonly $TimePickerCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of TimePickerCtrl.
  Create(parent: wx.Window, id?: number, dt?: wx.DateTime, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; dt?: wx.DateTime; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'dt', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'TimePickerCtrl.Create', ['bool parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  GetValue(): wx.DateTime;
  GetValue(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'TimePickerCtrl.GetValue', ['DateTime'])(this, a); }
  SetTime(hour: number, min: number, sec: number): boolean;
  SetTime(...args: rt.Keywords<{ hour: number; min: number; sec: number }, ['hour', 'min', 'sec']>): boolean;
  SetTime(...none: never): boolean;
  SetTime(...none: never): boolean;
  SetTime<A extends unknown[]>(...args: rt.Explained<A, { hour: number; min: number; sec: number }, ['hour', 'min', 'sec']>): boolean;
  SetTime(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'TimePickerCtrl.SetTime', ['bool hour:int min:int sec:int'])(this, a); }
  GetTime(): [number, number, number];
  GetTime(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'TimePickerCtrl.GetTime', ['[int,int,int]'])(this, a); }
  SetValue(dt: wx.DateTime): void;
  SetValue(...args: rt.Keywords<{ dt: wx.DateTime }, ['dt']>): void;
  SetValue(...a: unknown[]): unknown { return m[83] ? m[83](this, a) : rt.link(m, 83, 'TimePickerCtrl.SetValue', ['void dt:DateTime'])(this, a); }
  get Value(): wx.DateTime { return this.GetValue(); }
  set Value(value: wx.DateTime) { this.SetValue(value as never); }
}
rt.define(TimePickerCtrl, 'TimePickerCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

