// Generated from swig/interfaces/core/internal/date_parts.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './date_parts.members.js';

const m = rt.linkTable(21);


export class DateTimeZone extends rt.Wrapper {
  static Make(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DateTimeZone.Make', ['DateTimeZone offset:int'], { static: true, headless: true })(this, a); }
}
rt.defer(DateTimeZone, 'DateTimeZone', m, members.DateTimeZone);
export class DateTimeTm extends rt.Wrapper {
}
rt.defer(DateTimeTm, 'DateTimeTm', m, members.DateTimeTm);
