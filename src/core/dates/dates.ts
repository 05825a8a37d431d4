/** DateTime's nested classes, its order, and its conversions to and from JavaScript's Date. */
import { types } from 'node:util';
import { DateTimeTm, DateTimeZone } from '../../../generated/ts/core/date_parts.js';
import { DateTime, TimeSpan } from '../../../generated/ts/core/datetime.js';
import { requireLiving } from '../runtime/requirements.js';
import { extend } from '../runtime/classes.js';
import { refusal } from '../runtime/codec.js';

declare module '../../../generated/ts/core/datetime.js' {
  interface DateTime {
    /**
     * The same moment as a Date. An invalid DateTime gives an invalid Date.
     * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#acf2172184e4b8bc8c12d5b8ea6191792
     */
    ToDate(): Date;
    /** The date and time in the locale's format. */
    toString(): string;
  }
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to declare statics from outside
  namespace DateTime {
    /**
     * The same moment as a DateTime. An invalid Date gives an invalid DateTime.
     * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aca2bc3b942d920e01e496841bd759001
     */
    function FromDate(date: Date): DateTime;
    const TimeZone: typeof DateTimeZone;
    type TimeZone = DateTimeZone;
    const Tm: typeof DateTimeTm;
    type Tm = DateTimeTm;
  }
}

function FromDate(date: Date): DateTime {
  if (!types.isDate(date)) throw refusal({ expected: 'a Date' }, date, 'DateTime.FromDate: date');
  const time = date.getTime();
  if (Number.isNaN(time)) return new DateTime();
  const seconds = Math.floor(time / 1000);
  using rest = TimeSpan.Milliseconds(time - seconds * 1000);
  return DateTime.FromTimeT(seconds).Add(rest);
}

Object.assign(DateTime, { FromDate, TimeZone: DateTimeZone, Tm: DateTimeTm });

extend(DateTime, {
  ToDate(): Date {
    return new Date(this.IsValid() ? this.GetValue() : NaN);
  },
  toString(): string {
    return this.IsValid() ? this.Format() : 'INVALID DateTime';
  },
});

/** `<` and `>` ask for a number. All else gets the text, as it would without this. */
function orderBy<T extends DateTime | TimeSpan>(type: { readonly prototype: T }, valueOf: (self: T) => number): void {
  Object.defineProperty(type.prototype, Symbol.toPrimitive, {
    configurable: true,
    value(this: T, hint: string): number | string {
      return hint === 'number' ? valueOf(this) : (this as DateTime).toString();
    },
  });
}

orderBy(DateTime, (date) => (date.IsValid() ? date.GetValue() : NaN));
orderBy(TimeSpan, (span) => span.GetValue());

/**
 * `DateTime.FromDate`, under wxPython's name. Null gives an invalid DateTime.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#aca2bc3b942d920e01e496841bd759001
 */
export function pydate2wxdate(date: Date | null): DateTime {
  return date === null ? new DateTime() : FromDate(date);
}

/**
 * `DateTime.ToDate`, under wxPython's name. An invalid DateTime gives null.
 * @see https://docs.wxwidgets.org/3.2/classwx_date_time.html#acf2172184e4b8bc8c12d5b8ea6191792
 */
export function wxdate2pydate(date: DateTime): Date | null {
  requireLiving(date, DateTime, 'wxdate2pydate: date');
  return date.IsValid() ? date.ToDate() : null;
}
