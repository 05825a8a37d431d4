// Generated from swig/interfaces/core/internal/date_parts.i by `npm run generate`. Do not edit.
export const members = {
  DateTimeZone: function (m, rt) {
    return [class {
      GetOffset(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DateTimeZone.GetOffset', ['long'], { headless: true })(this, a); }
      IsLocal(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DateTimeZone.IsLocal', ['bool'], { headless: true })(this, a); }
      get Offset() { return this.GetOffset(); }
    }, { headless: true, constructors: ['void tz:int'], virtuals: [] }];
  },
  DateTimeTm: function (m, rt) {
    return [class {
      IsValid(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DateTimeTm.IsValid', ['bool'], { headless: true })(this, a); }
      GetWeekDay(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DateTimeTm.GetWeekDay', ['int'], { headless: true })(this, a); }
      get WeekDay() { return this.GetWeekDay(); }
      get msec() { return m[5] ? m[5](this, []) : rt.link(m, 5, 'DateTimeTm.msec', ['ushort'], { headless: true })(this, []); }
      set msec(value) { m[6] ? m[6](this, [value]) : rt.link(m, 6, 'DateTimeTm.msec=', ['void value:ushort'], { headless: true })(this, [value]); }
      get sec() { return m[7] ? m[7](this, []) : rt.link(m, 7, 'DateTimeTm.sec', ['ushort'], { headless: true })(this, []); }
      set sec(value) { m[8] ? m[8](this, [value]) : rt.link(m, 8, 'DateTimeTm.sec=', ['void value:ushort'], { headless: true })(this, [value]); }
      get min() { return m[9] ? m[9](this, []) : rt.link(m, 9, 'DateTimeTm.min', ['ushort'], { headless: true })(this, []); }
      set min(value) { m[10] ? m[10](this, [value]) : rt.link(m, 10, 'DateTimeTm.min=', ['void value:ushort'], { headless: true })(this, [value]); }
      get hour() { return m[11] ? m[11](this, []) : rt.link(m, 11, 'DateTimeTm.hour', ['ushort'], { headless: true })(this, []); }
      set hour(value) { m[12] ? m[12](this, [value]) : rt.link(m, 12, 'DateTimeTm.hour=', ['void value:ushort'], { headless: true })(this, [value]); }
      get mday() { return m[13] ? m[13](this, []) : rt.link(m, 13, 'DateTimeTm.mday', ['ushort'], { headless: true })(this, []); }
      set mday(value) { m[14] ? m[14](this, [value]) : rt.link(m, 14, 'DateTimeTm.mday=', ['void value:ushort'], { headless: true })(this, [value]); }
      get yday() { return m[15] ? m[15](this, []) : rt.link(m, 15, 'DateTimeTm.yday', ['ushort'], { headless: true })(this, []); }
      set yday(value) { m[16] ? m[16](this, [value]) : rt.link(m, 16, 'DateTimeTm.yday=', ['void value:ushort'], { headless: true })(this, [value]); }
      get mon() { return m[17] ? m[17](this, []) : rt.link(m, 17, 'DateTimeTm.mon', ['int'], { headless: true })(this, []); }
      set mon(value) { m[18] ? m[18](this, [value]) : rt.link(m, 18, 'DateTimeTm.mon=', ['void value:int'], { headless: true })(this, [value]); }
      get year() { return m[19] ? m[19](this, []) : rt.link(m, 19, 'DateTimeTm.year', ['int'], { headless: true })(this, []); }
      set year(value) { m[20] ? m[20](this, [value]) : rt.link(m, 20, 'DateTimeTm.year=', ['void value:int'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
};
