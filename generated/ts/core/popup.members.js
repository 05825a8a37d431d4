// Generated from swig/interfaces/core/popup.i by `npm run generate`. Do not edit.
export const members = {
  PopupWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PopupWindow.Create', ['bool parent:Window flags=int'], { creates: true })(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window flags=int'], virtuals: [] }];
  },
  PopupTransientWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PopupTransientWindow.Create', ['bool parent:Window flags=int'], { creates: true })(this, a); }
      Popup(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PopupTransientWindow.Popup', ['void focus=Window?'])(this, a); }
      Dismiss(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PopupTransientWindow.Dismiss', ['void'])(this, a); }
      ProcessLeftDown(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PopupTransientWindow.ProcessLeftDown', ['bool event:MouseEvent'], { slot: 31 })(this, a); }
      OnDismiss(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PopupTransientWindow.OnDismiss', ['void'], { slot: 32 })(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window flags=int'], virtuals: [[31, 'ProcessLeftDown', 'bool event:MouseEvent', false], [32, 'OnDismiss', 'void', false]] }];
  },
  TipWindow: function (m, rt) {
    return [class {
      SetBoundingRect(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TipWindow.SetBoundingRect', ['void rectBound:Rect'])(this, a); }
      Close(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TipWindow.Close', ['bool force=bool'])(this, a); }
    }, { ownedByWx: true, constructors: ['void parent:Window text:string maxLength=int'], virtuals: [] }];
  },
  ToolTip: function (m, rt) {
    return [class {
      GetTip(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ToolTip.GetTip', ['string'])(this, a); }
      GetWindow(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ToolTip.GetWindow', ['Window?'])(this, a); }
      SetTip(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ToolTip.SetTip', ['void tip:string'])(this, a); }
      get Tip() { return this.GetTip(); }
      set Tip(value) { this.SetTip(value); }
      get Window() { return this.GetWindow(); }
    }, { constructors: ['void tip:string'], virtuals: [] }];
  },
};
