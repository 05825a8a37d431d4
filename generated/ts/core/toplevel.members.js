// Generated from swig/interfaces/core/toplevel.i by `npm run generate`. Do not edit.
export const members = {
  NonOwnedWindow: function (m, rt) {
    return [class {
      SetShape(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'NonOwnedWindow.SetShape', ['bool region:Region', 'bool path:GraphicsPath'])(this, a); }
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
  TopLevelWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'TopLevelWindow.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      CenterOnScreen(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'TopLevelWindow.CenterOnScreen', ['void direction=int'])(this, a); }
      CentreOnScreen(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'TopLevelWindow.CentreOnScreen', ['void direction=int'])(this, a); }
      EnableCloseButton(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'TopLevelWindow.EnableCloseButton', ['bool enable=bool'])(this, a); }
      EnableMaximizeButton(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'TopLevelWindow.EnableMaximizeButton', ['bool enable=bool'])(this, a); }
      EnableMinimizeButton(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'TopLevelWindow.EnableMinimizeButton', ['bool enable=bool'])(this, a); }
      GetDefaultItem(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'TopLevelWindow.GetDefaultItem', ['Window?'])(this, a); }
      GetIcon(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'TopLevelWindow.GetIcon', ['Icon'])(this, a); }
      GetIcons(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TopLevelWindow.GetIcons', ['IconBundle'])(this, a); }
      SetIcon(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'TopLevelWindow.SetIcon', ['void icon:Icon'])(this, a); }
      SetIcons(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'TopLevelWindow.SetIcons', ['void icons:IconBundle'])(this, a); }
      GetTitle(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'TopLevelWindow.GetTitle', ['string'])(this, a); }
      Iconize(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'TopLevelWindow.Iconize', ['void iconize=bool'])(this, a); }
      IsActive(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'TopLevelWindow.IsActive', ['bool'])(this, a); }
      IsAlwaysMaximized(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'TopLevelWindow.IsAlwaysMaximized', ['bool'])(this, a); }
      IsFullScreen(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'TopLevelWindow.IsFullScreen', ['bool'])(this, a); }
      IsIconized(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'TopLevelWindow.IsIconized', ['bool'])(this, a); }
      IsMaximized(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'TopLevelWindow.IsMaximized', ['bool'])(this, a); }
      Maximize(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TopLevelWindow.Maximize', ['void maximize=bool'])(this, a); }
      RequestUserAttention(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TopLevelWindow.RequestUserAttention', ['void flags=int'])(this, a); }
      Restore(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TopLevelWindow.Restore', ['void'])(this, a); }
      SetDefaultItem(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'TopLevelWindow.SetDefaultItem', ['Window? win:Window?'])(this, a); }
      SetTmpDefaultItem(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'TopLevelWindow.SetTmpDefaultItem', ['Window? win:Window?'])(this, a); }
      GetTmpDefaultItem(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'TopLevelWindow.GetTmpDefaultItem', ['Window?'])(this, a); }
      SetTitle(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'TopLevelWindow.SetTitle', ['void title:string'])(this, a); }
      ShouldPreventAppExit(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'TopLevelWindow.ShouldPreventAppExit', ['bool'], { slot: 31 })(this, a); }
      SetRepresentedFilename(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'TopLevelWindow.SetRepresentedFilename', ['void filename:string'])(this, a); }
      ShowWithoutActivating(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'TopLevelWindow.ShowWithoutActivating', ['void'])(this, a); }
      EnableFullScreenView(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'TopLevelWindow.EnableFullScreenView', ['bool enable=bool style=long'])(this, a); }
      ShowFullScreen(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'TopLevelWindow.ShowFullScreen', ['bool show:bool style=long'])(this, a); }
      GetContentProtection(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'TopLevelWindow.GetContentProtection', ['int'])(this, a); }
      SetContentProtection(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'TopLevelWindow.SetContentProtection', ['bool contentProtection:int'])(this, a); }
      MacGetMetalAppearance(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'TopLevelWindow.MacGetMetalAppearance', ['bool'])(this, a); }
      MacGetUnifiedAppearance(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'TopLevelWindow.MacGetUnifiedAppearance', ['bool'])(this, a); }
      MacSetMetalAppearance(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'TopLevelWindow.MacSetMetalAppearance', ['void on:bool'])(this, a); }
      OSXIsModified(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'TopLevelWindow.OSXIsModified', ['bool'])(this, a); }
      OSXSetModified(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'TopLevelWindow.OSXSetModified', ['void modified:bool'])(this, a); }
      MacGetTopLevelWindowRef(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'TopLevelWindow.MacGetTopLevelWindowRef', ['long?'])(this, a); }
      get DefaultItem() { return this.GetDefaultItem(); }
      set DefaultItem(value) { this.SetDefaultItem(value); }
      get Icon() { return this.GetIcon(); }
      set Icon(value) { this.SetIcon(value); }
      get Title() { return this.GetTitle(); }
      set Title(value) { this.SetTitle(value); }
      get TmpDefaultItem() { return this.GetTmpDefaultItem(); }
      set TmpDefaultItem(value) { this.SetTmpDefaultItem(value); }
      get MacMetalAppearance() { return this.MacGetMetalAppearance(); }
      set MacMetalAppearance(value) { this.MacSetMetalAppearance(value); }
      get OSXModified() { return this.OSXIsModified(); }
      set OSXModified(value) { this.OSXSetModified(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [[31, 'ShouldPreventAppExit', 'bool', false]] }];
  },
};
