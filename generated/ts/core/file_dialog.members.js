// Generated from swig/interfaces/core/file_dialog.i by `npm run generate`. Do not edit.
export const members = {
  FileDialog: function (m, rt) {
    return [class {
      GetCurrentlySelectedFilename(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FileDialog.GetCurrentlySelectedFilename', ['string'])(this, a); }
      GetCurrentlySelectedFilterIndex(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FileDialog.GetCurrentlySelectedFilterIndex', ['int'])(this, a); }
      GetDirectory(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FileDialog.GetDirectory', ['string'])(this, a); }
      GetExtraControl(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FileDialog.GetExtraControl', ['Window?'])(this, a); }
      GetFilename(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FileDialog.GetFilename', ['string'])(this, a); }
      GetFilterIndex(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FileDialog.GetFilterIndex', ['int'])(this, a); }
      GetMessage(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FileDialog.GetMessage', ['string'])(this, a); }
      GetPath(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FileDialog.GetPath', ['string'])(this, a); }
      GetWildcard(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FileDialog.GetWildcard', ['string'])(this, a); }
      SetCustomizeHook(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FileDialog.SetCustomizeHook', ['bool customizeHook:FileDialogCustomizeHook'])(this, a); }
      SetDirectory(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FileDialog.SetDirectory', ['void directory:string'])(this, a); }
      SetFilename(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileDialog.SetFilename', ['void setfilename:string'])(this, a); }
      SetFilterIndex(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FileDialog.SetFilterIndex', ['void filterIndex:int'])(this, a); }
      SetMessage(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FileDialog.SetMessage', ['void message:string'])(this, a); }
      SetPath(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FileDialog.SetPath', ['void path:string'])(this, a); }
      SetWildcard(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FileDialog.SetWildcard', ['void wildCard:string'])(this, a); }
      GetFilenames(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FileDialog.GetFilenames', ['string*'])(this, a); }
      GetPaths(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FileDialog.GetPaths', ['string*'])(this, a); }
      get CurrentlySelectedFilename() { return this.GetCurrentlySelectedFilename(); }
      get CurrentlySelectedFilterIndex() { return this.GetCurrentlySelectedFilterIndex(); }
      get Directory() { return this.GetDirectory(); }
      set Directory(value) { this.SetDirectory(value); }
      get ExtraControl() { return this.GetExtraControl(); }
      get Filename() { return this.GetFilename(); }
      set Filename(value) { this.SetFilename(value); }
      get Filenames() { return this.GetFilenames(); }
      get FilterIndex() { return this.GetFilterIndex(); }
      set FilterIndex(value) { this.SetFilterIndex(value); }
      get Message() { return this.GetMessage(); }
      set Message(value) { this.SetMessage(value); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
      get Paths() { return this.GetPaths(); }
      get Wildcard() { return this.GetWildcard(); }
      set Wildcard(value) { this.SetWildcard(value); }
    }, { constructors: ['void parent:Window? message=string defaultDir=string defaultFile=string wildcard=string style=long pos=Point size=Size name=string'], virtuals: [] }];
  },
  FileDialogCustomize: function (m, rt) {
    return [class {
      AddButton(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FileDialogCustomize.AddButton', ['FileDialogButton label:string'])(this, a); }
      AddCheckBox(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FileDialogCustomize.AddCheckBox', ['FileDialogCheckBox label:string'])(this, a); }
      AddRadioButton(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FileDialogCustomize.AddRadioButton', ['FileDialogRadioButton label:string'])(this, a); }
      AddTextCtrl(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FileDialogCustomize.AddTextCtrl', ['FileDialogTextCtrl label=string'])(this, a); }
      AddStaticText(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FileDialogCustomize.AddStaticText', ['FileDialogStaticText label:string'])(this, a); }
      AddChoice(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FileDialogCustomize.AddChoice', ['FileDialogChoice strings:string*'])(this, a); }
    }, { constructors: [], virtuals: [] }];
  },
  FileDialogCustomizeHook: function (m, rt) {
    return [class {
      AddCustomControls(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FileDialogCustomizeHook.AddCustomControls', ['void customizer:FileDialogCustomize'], { slot: 0 })(this, a); }
      UpdateCustomControls(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FileDialogCustomizeHook.UpdateCustomControls', ['void'], { slot: 1 })(this, a); }
      TransferDataFromCustomControls(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FileDialogCustomizeHook.TransferDataFromCustomControls', ['void'], { slot: 2 })(this, a); }
    }, { constructors: ['void'], virtuals: [[0, 'AddCustomControls', 'void customizer:FileDialogCustomize', true], [1, 'UpdateCustomControls', 'void', false], [2, 'TransferDataFromCustomControls', 'void', false]] }];
  },
  FileDialogCustomControl: function (m, rt) {
    return [class {
      Show(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'FileDialogCustomControl.Show', ['void show=bool'], { headless: true })(this, a); }
      Hide(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'FileDialogCustomControl.Hide', ['void'], { headless: true })(this, a); }
      Enable(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'FileDialogCustomControl.Enable', ['void enable=bool'], { headless: true })(this, a); }
      Disable(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'FileDialogCustomControl.Disable', ['void'], { headless: true })(this, a); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  FileDialogButton: function (m, rt) {
    return [class {
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  FileDialogCheckBox: function (m, rt) {
    return [class {
      GetValue(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'FileDialogCheckBox.GetValue', ['bool'], { headless: true })(this, a); }
      SetValue(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'FileDialogCheckBox.SetValue', ['void value:bool'], { headless: true })(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  FileDialogChoice: function (m, rt) {
    return [class {
      GetSelection(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'FileDialogChoice.GetSelection', ['int'], { headless: true })(this, a); }
      SetSelection(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'FileDialogChoice.SetSelection', ['void n:int'], { headless: true })(this, a); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  FileDialogRadioButton: function (m, rt) {
    return [class {
      GetValue(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'FileDialogRadioButton.GetValue', ['bool'], { headless: true })(this, a); }
      SetValue(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'FileDialogRadioButton.SetValue', ['void value:bool'], { headless: true })(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  FileDialogTextCtrl: function (m, rt) {
    return [class {
      GetValue(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'FileDialogTextCtrl.GetValue', ['string'], { headless: true })(this, a); }
      SetValue(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'FileDialogTextCtrl.SetValue', ['void text:string'], { headless: true })(this, a); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  FileDialogStaticText: function (m, rt) {
    return [class {
      SetLabelText(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileDialogStaticText.SetLabelText', ['void text:string'], { headless: true })(this, a); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  DirDialog: function (m, rt) {
    return [class {
      GetMessage(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'DirDialog.GetMessage', ['string'])(this, a); }
      GetPath(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'DirDialog.GetPath', ['string'])(this, a); }
      GetPaths(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'DirDialog.GetPaths', ['string*'])(this, a); }
      SetMessage(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'DirDialog.SetMessage', ['void message:string'])(this, a); }
      SetPath(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'DirDialog.SetPath', ['void path:string'])(this, a); }
      get Message() { return this.GetMessage(); }
      set Message(value) { this.SetMessage(value); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
      get Paths() { return this.GetPaths(); }
    }, { constructors: ['void parent:Window? message=string defaultPath=string style=long pos=Point size=Size name=string'], virtuals: [] }];
  },
};
