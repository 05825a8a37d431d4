// Generated from swig/interfaces/core/statusbar.i by `npm run generate`. Do not edit.
export const members = {
  StatusBarPane: function (m, rt) {
    return [class {
      GetWidth(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'StatusBarPane.GetWidth', ['int'], { headless: true })(this, a); }
      GetStyle(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'StatusBarPane.GetStyle', ['int'], { headless: true })(this, a); }
      GetText(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'StatusBarPane.GetText', ['string'], { headless: true })(this, a); }
      get Style() { return this.GetStyle(); }
      get Text() { return this.GetText(); }
      get Width() { return this.GetWidth(); }
    }, { headless: true, constructors: ['void style=int width=int'], virtuals: [] }];
  },
  StatusBar: function (m, rt) {
    return [class {
      Create(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'StatusBar.Create', ['bool parent:Window id=int style=long name=string'], { creates: true })(this, a); }
      GetFieldsCount(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'StatusBar.GetFieldsCount', ['int'])(this, a); }
      GetField(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'StatusBar.GetField', ['StatusBarPane n:int'])(this, a); }
      GetBorders(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'StatusBar.GetBorders', ['Size'])(this, a); }
      GetStatusText(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'StatusBar.GetStatusText', ['string i=int'])(this, a); }
      GetStatusWidth(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'StatusBar.GetStatusWidth', ['int n:int'])(this, a); }
      GetStatusStyle(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'StatusBar.GetStatusStyle', ['int n:int'])(this, a); }
      PopStatusText(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'StatusBar.PopStatusText', ['void field=int'])(this, a); }
      PushStatusText(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'StatusBar.PushStatusText', ['void string:string field=int'])(this, a); }
      SetMinHeight(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'StatusBar.SetMinHeight', ['void height:int'])(this, a); }
      SetStatusText(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'StatusBar.SetStatusText', ['void text:string i=int'])(this, a); }
      GetFieldRect(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'StatusBar.GetFieldRect', ['Rect i=int'])(this, a); }
      SetFieldsCount(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'StatusBar.SetFieldsCount', ['void number=int widths=int*'])(this, a); }
      SetStatusStyles(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'StatusBar.SetStatusStyles', ['void styles:int*'])(this, a); }
      SetStatusWidths(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'StatusBar.SetStatusWidths', ['void widths:int*'])(this, a); }
      get Borders() { return this.GetBorders(); }
      get FieldRect() { return this.GetFieldRect(); }
      get FieldsCount() { return this.GetFieldsCount(); }
      set FieldsCount(value) { this.SetFieldsCount(value); }
      get StatusText() { return this.GetStatusText(); }
      set StatusText(value) { this.SetStatusText(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int style=long name=string'], virtuals: [] }];
  },
};
