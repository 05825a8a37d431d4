/** DateTime's nested classes, and its conversions to and from JavaScript's Date. */
import { types } from 'node:util';
import { DateTimeTm, DateTimeZone } from '../../generated/ts/date_parts.js';
import { DateTime, TimeSpan } from '../../generated/ts/datetime.js';
import { extend } from './runtime/classes.js';
import { refusal } from './runtime/codec.js';

declare module '../../generated/ts/datetime.js' {
  interface DateTime {
    /** The same moment as a Date. An invalid DateTime gives an invalid Date. */
    ToDate(): Date;
    /** The date and time in the locale's format. */
    toString(): string;
  }
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to declare statics from outside
  namespace DateTime {
    /** The same moment as a DateTime. An invalid Date gives an invalid DateTime. */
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
