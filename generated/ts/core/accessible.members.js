// Generated from swig/interfaces/core/accessible.i by `npm run generate`. Do not edit.
export const members = {
  Accessible: function (m, rt) {
    return [class {
      GetWindow(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Accessible.GetWindow', ['Window?'])(this, a); }
      SetWindow(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Accessible.SetWindow', ['void window:Window?'])(this, a); }
      GetChildCount(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Accessible.GetChildCount', ['[int,int]'], { slot: 0 })(this, a); }
      GetName(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Accessible.GetName', ['[int,string] childId:int'], { slot: 1 })(this, a); }
      GetDescription(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Accessible.GetDescription', ['[int,string] childId:int'], { slot: 2 })(this, a); }
      GetHelpText(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Accessible.GetHelpText', ['[int,string] childId:int'], { slot: 3 })(this, a); }
      GetKeyboardShortcut(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Accessible.GetKeyboardShortcut', ['[int,string] childId:int'], { slot: 4 })(this, a); }
      GetValue(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Accessible.GetValue', ['[int,string] childId:int'], { slot: 5 })(this, a); }
      GetRole(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Accessible.GetRole', ['[int,int] childId:int'], { slot: 6 })(this, a); }
      GetState(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Accessible.GetState', ['[int,long] childId:int'], { slot: 7 })(this, a); }
      GetLocation(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Accessible.GetLocation', ['[int,Rect] elementId:int'], { slot: 8 })(this, a); }
      GetDefaultAction(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Accessible.GetDefaultAction', ['[int,string] childId:int'], { slot: 9 })(this, a); }
      DoDefaultAction(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Accessible.DoDefaultAction', ['int childId:int'], { slot: 10 })(this, a); }
      Select(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Accessible.Select', ['int childId:int selectFlags:int'], { slot: 11 })(this, a); }
      get Window() { return this.GetWindow(); }
      set Window(value) { this.SetWindow(value); }
    }, { constructors: ['void win=Window?'], virtuals: [[0, 'GetChildCount', '[int,int]', false], [1, 'GetName', '[int,string] childId:int', false], [2, 'GetDescription', '[int,string] childId:int', false], [3, 'GetHelpText', '[int,string] childId:int', false], [4, 'GetKeyboardShortcut', '[int,string] childId:int', false], [5, 'GetValue', '[int,string] childId:int', false], [6, 'GetRole', '[int,int] childId:int', false], [7, 'GetState', '[int,long] childId:int', false], [8, 'GetLocation', '[int,Rect] elementId:int', false], [9, 'GetDefaultAction', '[int,string] childId:int', false], [10, 'DoDefaultAction', 'int childId:int', false], [11, 'Select', 'int childId:int selectFlags:int', false]] }];
  },
};
