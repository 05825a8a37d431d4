// Generated from swig/interfaces/core/dialog.i by `npm run generate`. Do not edit.
export const members = {
  Dialog: function (m, rt) {
    return [class {
      AddMainButtonId(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Dialog.AddMainButtonId', ['void id:int'])(this, a); }
      CanDoLayoutAdaptation(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Dialog.CanDoLayoutAdaptation', ['bool'])(this, a); }
      Create(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Dialog.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      CreateButtonSizer(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Dialog.CreateButtonSizer', ['Sizer? flags:long'])(this, a); }
      CreateSeparatedButtonSizer(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Dialog.CreateSeparatedButtonSizer', ['Sizer? flags:long'])(this, a); }
      CreateSeparatedSizer(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Dialog.CreateSeparatedSizer', ['Sizer sizer:Sizer'])(this, a); }
      CreateTextSizer(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Dialog.CreateTextSizer', ['Sizer message:string widthMax=int'])(this, a); }
      DoLayoutAdaptation(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Dialog.DoLayoutAdaptation', ['bool'])(this, a); }
      EndModal(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Dialog.EndModal', ['void retCode:int'])(this, a); }
      GetAffirmativeId(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Dialog.GetAffirmativeId', ['int'])(this, a); }
      GetContentWindow(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Dialog.GetContentWindow', ['Window?'])(this, a); }
      GetEscapeId(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Dialog.GetEscapeId', ['int'])(this, a); }
      GetLayoutAdaptationDone(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Dialog.GetLayoutAdaptationDone', ['bool'])(this, a); }
      GetLayoutAdaptationLevel(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Dialog.GetLayoutAdaptationLevel', ['int'])(this, a); }
      GetLayoutAdaptationMode(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Dialog.GetLayoutAdaptationMode', ['int'])(this, a); }
      GetMainButtonIds(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Dialog.GetMainButtonIds', ['int*'])(this, a); }
      GetReturnCode(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Dialog.GetReturnCode', ['int'])(this, a); }
      IsMainButtonId(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Dialog.IsMainButtonId', ['bool id:int'])(this, a); }
      IsModal(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Dialog.IsModal', ['bool'])(this, a); }
      SetAffirmativeId(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Dialog.SetAffirmativeId', ['void id:int'])(this, a); }
      SetEscapeId(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Dialog.SetEscapeId', ['void id:int'])(this, a); }
      SetLayoutAdaptationDone(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Dialog.SetLayoutAdaptationDone', ['void done:bool'])(this, a); }
      SetLayoutAdaptationLevel(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Dialog.SetLayoutAdaptationLevel', ['void level:int'])(this, a); }
      SetLayoutAdaptationMode(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Dialog.SetLayoutAdaptationMode', ['void mode:int'])(this, a); }
      SetReturnCode(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Dialog.SetReturnCode', ['void retCode:int'])(this, a); }
      CreateStdDialogButtonSizer(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Dialog.CreateStdDialogButtonSizer', ['StdDialogButtonSizer flags:long'])(this, a); }
      ShowModal(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Dialog.ShowModal', ['int'])(this, a); }
      ShowWindowModal(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Dialog.ShowWindowModal', ['void'])(this, a); }
      get AffirmativeId() { return this.GetAffirmativeId(); }
      set AffirmativeId(value) { this.SetAffirmativeId(value); }
      get ContentWindow() { return this.GetContentWindow(); }
      get EscapeId() { return this.GetEscapeId(); }
      set EscapeId(value) { this.SetEscapeId(value); }
      get LayoutAdaptationDone() { return this.GetLayoutAdaptationDone(); }
      set LayoutAdaptationDone(value) { this.SetLayoutAdaptationDone(value); }
      get LayoutAdaptationLevel() { return this.GetLayoutAdaptationLevel(); }
      set LayoutAdaptationLevel(value) { this.SetLayoutAdaptationLevel(value); }
      get LayoutAdaptationMode() { return this.GetLayoutAdaptationMode(); }
      set LayoutAdaptationMode(value) { this.SetLayoutAdaptationMode(value); }
      get MainButtonIds() { return this.GetMainButtonIds(); }
      get ReturnCode() { return this.GetReturnCode(); }
      set ReturnCode(value) { this.SetReturnCode(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  DialogLayoutAdapter: function (m, rt) {
    return [class {
      CanDoLayoutAdaptation(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'DialogLayoutAdapter.CanDoLayoutAdaptation', ['bool dialog:Dialog'], { slot: 0 })(this, a); }
      DoLayoutAdaptation(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DialogLayoutAdapter.DoLayoutAdaptation', ['bool dialog:Dialog'], { slot: 1 })(this, a); }
    }, { ownedByWx: true, constructors: ['void'], virtuals: [[0, 'CanDoLayoutAdaptation', 'bool dialog:Dialog', true], [1, 'DoLayoutAdaptation', 'bool dialog:Dialog', true]] }];
  },
  ModalDialogHook: function (m, rt) {
    return [class {
      Register(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ModalDialogHook.Register', ['void'])(this, a); }
      Unregister(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ModalDialogHook.Unregister', ['void'])(this, a); }
      Enter(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ModalDialogHook.Enter', ['int dialog:Dialog'], { slot: 0 })(this, a); }
      Exit(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ModalDialogHook.Exit', ['void dialog:Dialog'], { slot: 1 })(this, a); }
    }, { ownedByWx: true, constructors: ['void'], virtuals: [[0, 'Enter', 'int dialog:Dialog', true], [1, 'Exit', 'void dialog:Dialog', false]] }];
  },
  WindowModalDialogEvent: function (m, rt) {
    return [class {
      GetDialog(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'WindowModalDialogEvent.GetDialog', ['Dialog?'], { headless: true })(this, a); }
      GetReturnCode(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'WindowModalDialogEvent.GetReturnCode', ['int'], { headless: true })(this, a); }
      get Dialog() { return this.GetDialog(); }
      get ReturnCode() { return this.GetReturnCode(); }
    }, { headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }];
  },
};
