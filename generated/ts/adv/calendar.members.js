// Generated from swig/interfaces/adv/calendar.i by `npm run generate`. Do not edit.
export const members = {
  DateEvent: function (m, rt) {
    return [class {
      GetDate(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DateEvent.GetDate', ['DateTime'], { headless: true })(this, a); }
      SetDate(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DateEvent.SetDate', ['void date:DateTime'], { headless: true })(this, a); }
      get Date() { return this.GetDate(); }
      set Date(value) { this.SetDate(value); }
    }, { headless: true, constructors: ['void', 'void win:Window dt:DateTime type:int'], virtuals: [] }];
  },
  CalendarEvent: function (m, rt) {
    return [class {
      GetWeekDay(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CalendarEvent.GetWeekDay', ['int'], { headless: true })(this, a); }
      SetWeekDay(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CalendarEvent.SetWeekDay', ['void day:int'], { headless: true })(this, a); }
      get WeekDay() { return this.GetWeekDay(); }
      set WeekDay(value) { this.SetWeekDay(value); }
    }, { headless: true, constructors: ['void', 'void win:Window dt:DateTime type:int'], virtuals: [] }];
  },
  CalendarDateAttr: function (m, rt) {
    return [class {
      GetBackgroundColour(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CalendarDateAttr.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
      GetBorder(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CalendarDateAttr.GetBorder', ['int'], { headless: true })(this, a); }
      GetBorderColour(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CalendarDateAttr.GetBorderColour', ['Colour'], { headless: true })(this, a); }
      GetFont(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'CalendarDateAttr.GetFont', ['Font'], { headless: true })(this, a); }
      GetTextColour(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'CalendarDateAttr.GetTextColour', ['Colour'], { headless: true })(this, a); }
      HasBackgroundColour(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'CalendarDateAttr.HasBackgroundColour', ['bool'], { headless: true })(this, a); }
      HasBorder(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'CalendarDateAttr.HasBorder', ['bool'], { headless: true })(this, a); }
      HasBorderColour(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'CalendarDateAttr.HasBorderColour', ['bool'], { headless: true })(this, a); }
      HasFont(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'CalendarDateAttr.HasFont', ['bool'], { headless: true })(this, a); }
      HasTextColour(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'CalendarDateAttr.HasTextColour', ['bool'], { headless: true })(this, a); }
      IsHoliday(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'CalendarDateAttr.IsHoliday', ['bool'], { headless: true })(this, a); }
      SetBackgroundColour(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CalendarDateAttr.SetBackgroundColour', ['void colBack:Colour'], { headless: true })(this, a); }
      SetBorder(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CalendarDateAttr.SetBorder', ['void border:int'], { headless: true })(this, a); }
      SetBorderColour(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CalendarDateAttr.SetBorderColour', ['void col:Colour'], { headless: true })(this, a); }
      SetFont(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CalendarDateAttr.SetFont', ['void font:Font'], { headless: true })(this, a); }
      SetHoliday(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CalendarDateAttr.SetHoliday', ['void holiday:bool'], { headless: true })(this, a); }
      SetTextColour(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CalendarDateAttr.SetTextColour', ['void colText:Colour'], { headless: true })(this, a); }
      get BackgroundColour() { return this.GetBackgroundColour(); }
      set BackgroundColour(value) { this.SetBackgroundColour(value); }
      get Border() { return this.GetBorder(); }
      set Border(value) { this.SetBorder(value); }
      get BorderColour() { return this.GetBorderColour(); }
      set BorderColour(value) { this.SetBorderColour(value); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
      get TextColour() { return this.GetTextColour(); }
      set TextColour(value) { this.SetTextColour(value); }
    }, { headless: true, constructors: ['void colText=Colour colBack=Colour colBorder=Colour font=Font border=int', 'void border:int colBorder=Colour'], virtuals: [] }];
  },
  CalendarCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'CalendarCtrl.Create', ['bool parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      EnableHolidayDisplay(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'CalendarCtrl.EnableHolidayDisplay', ['void display=bool'])(this, a); }
      EnableMonthChange(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'CalendarCtrl.EnableMonthChange', ['bool enable=bool'])(this, a); }
      GetAttr(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'CalendarCtrl.GetAttr', ['CalendarDateAttr? day:ulong'])(this, a); }
      GetDate(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'CalendarCtrl.GetDate', ['DateTime'])(this, a); }
      GetHeaderColourBg(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'CalendarCtrl.GetHeaderColourBg', ['Colour'])(this, a); }
      GetHeaderColourFg(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'CalendarCtrl.GetHeaderColourFg', ['Colour'])(this, a); }
      GetHighlightColourBg(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'CalendarCtrl.GetHighlightColourBg', ['Colour'])(this, a); }
      GetHighlightColourFg(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'CalendarCtrl.GetHighlightColourFg', ['Colour'])(this, a); }
      GetHolidayColourBg(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'CalendarCtrl.GetHolidayColourBg', ['Colour'])(this, a); }
      GetHolidayColourFg(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'CalendarCtrl.GetHolidayColourFg', ['Colour'])(this, a); }
      ResetAttr(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'CalendarCtrl.ResetAttr', ['void day:ulong'])(this, a); }
      SetAttr(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'CalendarCtrl.SetAttr', ['void day:ulong attr:CalendarDateAttr?'])(this, a); }
      SetDate(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'CalendarCtrl.SetDate', ['bool date:DateTime'])(this, a); }
      SetHeaderColours(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'CalendarCtrl.SetHeaderColours', ['void colFg:Colour colBg:Colour'])(this, a); }
      SetHighlightColours(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'CalendarCtrl.SetHighlightColours', ['void colFg:Colour colBg:Colour'])(this, a); }
      SetHoliday(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'CalendarCtrl.SetHoliday', ['void day:ulong'])(this, a); }
      SetHolidayColours(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'CalendarCtrl.SetHolidayColours', ['void colFg:Colour colBg:Colour'])(this, a); }
      Mark(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'CalendarCtrl.Mark', ['void day:ulong mark:bool'])(this, a); }
      SetDateRange(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'CalendarCtrl.SetDateRange', ['bool lowerdate=DateTime upperdate=DateTime'])(this, a); }
      GetDateRange(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'CalendarCtrl.GetDateRange', ['[bool,DateTime,DateTime]'])(this, a); }
      get Date() { return this.GetDate(); }
      set Date(value) { this.SetDate(value); }
      get DateRange() { return this.GetDateRange(); }
      set DateRange(value) { this.SetDateRange(value); }
      get HeaderColourBg() { return this.GetHeaderColourBg(); }
      get HeaderColourFg() { return this.GetHeaderColourFg(); }
      get HighlightColourBg() { return this.GetHighlightColourBg(); }
      get HighlightColourFg() { return this.GetHighlightColourFg(); }
      get HolidayColourBg() { return this.GetHolidayColourBg(); }
      get HolidayColourFg() { return this.GetHolidayColourFg(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  GenericCalendarCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'GenericCalendarCtrl.Create', ['bool parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      EnableHolidayDisplay(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'GenericCalendarCtrl.EnableHolidayDisplay', ['void display=bool'])(this, a); }
      EnableMonthChange(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'GenericCalendarCtrl.EnableMonthChange', ['bool enable=bool'])(this, a); }
      GetAttr(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'GenericCalendarCtrl.GetAttr', ['CalendarDateAttr? day:ulong'])(this, a); }
      GetDate(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'GenericCalendarCtrl.GetDate', ['DateTime'])(this, a); }
      GetHeaderColourBg(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'GenericCalendarCtrl.GetHeaderColourBg', ['Colour'])(this, a); }
      GetHeaderColourFg(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'GenericCalendarCtrl.GetHeaderColourFg', ['Colour'])(this, a); }
      GetHighlightColourBg(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'GenericCalendarCtrl.GetHighlightColourBg', ['Colour'])(this, a); }
      GetHighlightColourFg(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'GenericCalendarCtrl.GetHighlightColourFg', ['Colour'])(this, a); }
      GetHolidayColourBg(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'GenericCalendarCtrl.GetHolidayColourBg', ['Colour'])(this, a); }
      GetHolidayColourFg(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'GenericCalendarCtrl.GetHolidayColourFg', ['Colour'])(this, a); }
      ResetAttr(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'GenericCalendarCtrl.ResetAttr', ['void day:ulong'])(this, a); }
      SetAttr(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'GenericCalendarCtrl.SetAttr', ['void day:ulong attr:CalendarDateAttr?'])(this, a); }
      SetDate(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'GenericCalendarCtrl.SetDate', ['bool date:DateTime'])(this, a); }
      SetHeaderColours(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'GenericCalendarCtrl.SetHeaderColours', ['void colFg:Colour colBg:Colour'])(this, a); }
      SetHighlightColours(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'GenericCalendarCtrl.SetHighlightColours', ['void colFg:Colour colBg:Colour'])(this, a); }
      SetHoliday(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'GenericCalendarCtrl.SetHoliday', ['void day:ulong'])(this, a); }
      SetHolidayColours(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'GenericCalendarCtrl.SetHolidayColours', ['void colFg:Colour colBg:Colour'])(this, a); }
      Mark(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'GenericCalendarCtrl.Mark', ['void day:ulong mark:bool'])(this, a); }
      SetDateRange(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'GenericCalendarCtrl.SetDateRange', ['bool lowerdate=DateTime upperdate=DateTime'])(this, a); }
      GetDateRange(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'GenericCalendarCtrl.GetDateRange', ['[bool,DateTime,DateTime]'])(this, a); }
      EnableYearChange(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'GenericCalendarCtrl.EnableYearChange', ['void enable=bool'])(this, a); }
      HitTest(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'GenericCalendarCtrl.HitTest', ['[int,DateTime,int] pos:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
      get Date() { return this.GetDate(); }
      set Date(value) { this.SetDate(value); }
      get DateRange() { return this.GetDateRange(); }
      set DateRange(value) { this.SetDateRange(value); }
      get HeaderColourBg() { return this.GetHeaderColourBg(); }
      get HeaderColourFg() { return this.GetHeaderColourFg(); }
      get HighlightColourBg() { return this.GetHighlightColourBg(); }
      get HighlightColourFg() { return this.GetHighlightColourFg(); }
      get HolidayColourBg() { return this.GetHolidayColourBg(); }
      get HolidayColourFg() { return this.GetHolidayColourFg(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int date=DateTime pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  DatePickerCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'DatePickerCtrl.Create', ['bool parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetValue(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'DatePickerCtrl.GetValue', ['DateTime'])(this, a); }
      SetNullText(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'DatePickerCtrl.SetNullText', ['void text:string'])(this, a); }
      SetRange(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'DatePickerCtrl.SetRange', ['void dt1:DateTime dt2:DateTime'])(this, a); }
      SetValue(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'DatePickerCtrl.SetValue', ['void dt:DateTime'])(this, a); }
      GetRange(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'DatePickerCtrl.GetRange', ['[bool,DateTime,DateTime]'])(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  DatePickerCtrlGeneric: function (m, rt) {
    return [class {
      Create(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'DatePickerCtrlGeneric.Create', ['bool parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetValue(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'DatePickerCtrlGeneric.GetValue', ['DateTime'])(this, a); }
      SetNullText(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'DatePickerCtrlGeneric.SetNullText', ['void text:string'])(this, a); }
      SetRange(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'DatePickerCtrlGeneric.SetRange', ['void dt1:DateTime dt2:DateTime'])(this, a); }
      SetValue(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'DatePickerCtrlGeneric.SetValue', ['void dt:DateTime'])(this, a); }
      GetRange(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'DatePickerCtrlGeneric.GetRange', ['[bool,DateTime,DateTime]'])(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  TimePickerCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'TimePickerCtrl.Create', ['bool parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetValue(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'TimePickerCtrl.GetValue', ['DateTime'])(this, a); }
      SetTime(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'TimePickerCtrl.SetTime', ['bool hour:int min:int sec:int'])(this, a); }
      GetTime(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'TimePickerCtrl.GetTime', ['[int,int,int]'])(this, a); }
      SetValue(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'TimePickerCtrl.SetValue', ['void dt:DateTime'])(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int dt=DateTime pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
};
