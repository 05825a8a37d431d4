// Generated from swig/interfaces/adv/desktop.i by `npm run generate`. Do not edit.
export const members = {
  TaskBarIcon: function (m, rt) {
    return [class {
      IsIconInstalled(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'TaskBarIcon.IsIconInstalled', ['bool'])(this, a); }
      IsOk(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TaskBarIcon.IsOk', ['bool'])(this, a); }
      PopupMenu(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TaskBarIcon.PopupMenu', ['bool menu:Menu'])(this, a); }
      RemoveIcon(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TaskBarIcon.RemoveIcon', ['bool'])(this, a); }
      SetIcon(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TaskBarIcon.SetIcon', ['bool icon:BitmapBundle|Bitmap|Icon|Image tooltip=string'])(this, a); }
      CreatePopupMenu(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TaskBarIcon.CreatePopupMenu', ['Menu?'], { slot: 3 })(this, a); }
      GetPopupMenu(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TaskBarIcon.GetPopupMenu', ['Menu?'], { slot: 4 })(this, a); }
      Destroy(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TaskBarIcon.Destroy', ['void', 'Object.Destroy#0@bool'], { headless: true })(this, a); }
      ShowBalloon(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TaskBarIcon.ShowBalloon', ['bool title:string text:string msec=uint flags=int'])(this, a); }
    }, { ownedByWx: true, constructors: ['void iconType=int'], virtuals: [[3, 'CreatePopupMenu', 'Menu?', false], [4, 'GetPopupMenu', 'Menu?', false]] }];
  },
  TaskBarIconEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void evtType:int tbIcon:TaskBarIcon'], virtuals: [] }];
  },
  NotificationMessage: function (m, rt) {
    return [class {
      AddAction(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'NotificationMessage.AddAction', ['bool actionid:int label=string'])(this, a); }
      Close(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'NotificationMessage.Close', ['bool'])(this, a); }
      SetFlags(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'NotificationMessage.SetFlags', ['void flags:int'])(this, a); }
      SetIcon(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'NotificationMessage.SetIcon', ['void icon:Icon'])(this, a); }
      SetMessage(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'NotificationMessage.SetMessage', ['void message:string'])(this, a); }
      SetParent(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'NotificationMessage.SetParent', ['void parent:Window?'])(this, a); }
      SetTitle(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'NotificationMessage.SetTitle', ['void title:string'])(this, a); }
      Show(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'NotificationMessage.Show', ['bool timeout=int'])(this, a); }
    }, { constructors: ['void', 'void title:string message=string parent=Window? flags=int'], virtuals: [] }];
  },
};
