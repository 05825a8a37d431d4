// Generated from swig/interfaces/core/caret.i by `npm run generate`. Do not edit.
export const members = {
  Caret: function (m, rt) {
    return [class {
      Create(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Caret.Create', ['bool window:Window width:int height:int', 'bool window:Window size:Size'])(this, a); }
      GetPosition(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Caret.GetPosition', ['Point'])(this, a); }
      GetSize(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Caret.GetSize', ['Size'])(this, a); }
      GetWindow(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Caret.GetWindow', ['Window?'])(this, a); }
      Hide(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Caret.Hide', ['void'])(this, a); }
      IsOk(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Caret.IsOk', ['bool'])(this, a); }
      IsVisible(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Caret.IsVisible', ['bool'])(this, a); }
      Move(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Caret.Move', ['void x:int y:int', 'void pt:Point'])(this, a); }
      SetSize(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Caret.SetSize', ['void width:int height:int', 'void size:Size'])(this, a); }
      Show(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Caret.Show', ['void show=bool'])(this, a); }
      get Position() { return this.GetPosition(); }
      get Size() { return this.GetSize(); }
      set Size(value) { this.SetSize(value); }
      get Window() { return this.GetWindow(); }
    }, { constructors: ['void', 'void window:Window width:int height:int', 'void window:Window size:Size'], virtuals: [] }];
  },
  EraseEvent: function (m, rt) {
    return [class {
      GetDC(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'EraseEvent.GetDC', ['DC?'], { headless: true })(this, a); }
      get DC() { return this.GetDC(); }
    }, { headless: true, constructors: ['void id=int dc=DC?'], virtuals: [] }];
  },
};
