// Generated from swig/interfaces/core/pickers.i by `npm run generate`. Do not edit.
export const members = {
  PickerBase: function (m, rt) {
    return [class {
      GetInternalMargin(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PickerBase.GetInternalMargin', ['int'])(this, a); }
      GetPickerCtrlProportion(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PickerBase.GetPickerCtrlProportion', ['int'])(this, a); }
      GetTextCtrl(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PickerBase.GetTextCtrl', ['TextCtrl?'])(this, a); }
      GetPickerCtrl(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PickerBase.GetPickerCtrl', ['Control'])(this, a); }
      GetTextCtrlProportion(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PickerBase.GetTextCtrlProportion', ['int'])(this, a); }
      HasTextCtrl(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PickerBase.HasTextCtrl', ['bool'])(this, a); }
      IsPickerCtrlGrowable(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PickerBase.IsPickerCtrlGrowable', ['bool'])(this, a); }
      IsTextCtrlGrowable(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PickerBase.IsTextCtrlGrowable', ['bool'])(this, a); }
      SetInternalMargin(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PickerBase.SetInternalMargin', ['void margin:int'])(this, a); }
      SetPickerCtrlGrowable(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PickerBase.SetPickerCtrlGrowable', ['void grow=bool'])(this, a); }
      SetPickerCtrlProportion(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PickerBase.SetPickerCtrlProportion', ['void prop:int'])(this, a); }
      SetTextCtrlGrowable(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PickerBase.SetTextCtrlGrowable', ['void grow=bool'])(this, a); }
      SetTextCtrlProportion(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PickerBase.SetTextCtrlProportion', ['void prop:int'])(this, a); }
      UpdatePickerFromTextCtrl(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PickerBase.UpdatePickerFromTextCtrl', ['void'])(this, a); }
      UpdateTextCtrlFromPicker(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PickerBase.UpdateTextCtrlFromPicker', ['void'])(this, a); }
      GetTextCtrlStyle(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PickerBase.GetTextCtrlStyle', ['long style:long'])(this, a); }
      GetPickerStyle(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PickerBase.GetPickerStyle', ['long style:long'])(this, a); }
      get InternalMargin() { return this.GetInternalMargin(); }
      set InternalMargin(value) { this.SetInternalMargin(value); }
      get PickerCtrl() { return this.GetPickerCtrl(); }
      get PickerCtrlProportion() { return this.GetPickerCtrlProportion(); }
      set PickerCtrlProportion(value) { this.SetPickerCtrlProportion(value); }
      get TextCtrl() { return this.GetTextCtrl(); }
      get TextCtrlProportion() { return this.GetTextCtrlProportion(); }
      set TextCtrlProportion(value) { this.SetTextCtrlProportion(value); }
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
  ColourPickerCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ColourPickerCtrl.Create', ['bool parent:Window id=int colour=Colour pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetColour(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ColourPickerCtrl.GetColour', ['Colour'])(this, a); }
      SetColour(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ColourPickerCtrl.SetColour', ['void col:Colour', 'void colname:string'])(this, a); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int colour=Colour pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  FontPickerCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FontPickerCtrl.Create', ['bool parent:Window id=int font=Font pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetMaxPointSize(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FontPickerCtrl.GetMaxPointSize', ['uint'])(this, a); }
      GetMinPointSize(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FontPickerCtrl.GetMinPointSize', ['uint'])(this, a); }
      GetSelectedColour(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FontPickerCtrl.GetSelectedColour', ['Colour'])(this, a); }
      GetSelectedFont(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FontPickerCtrl.GetSelectedFont', ['Font'])(this, a); }
      SetMaxPointSize(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FontPickerCtrl.SetMaxPointSize', ['void max:uint'])(this, a); }
      SetMinPointSize(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FontPickerCtrl.SetMinPointSize', ['void min:uint'])(this, a); }
      SetSelectedColour(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'FontPickerCtrl.SetSelectedColour', ['void colour:Colour'])(this, a); }
      SetSelectedFont(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'FontPickerCtrl.SetSelectedFont', ['void font:Font'])(this, a); }
      get MaxPointSize() { return this.GetMaxPointSize(); }
      set MaxPointSize(value) { this.SetMaxPointSize(value); }
      get MinPointSize() { return this.GetMinPointSize(); }
      set MinPointSize(value) { this.SetMinPointSize(value); }
      get SelectedColour() { return this.GetSelectedColour(); }
      set SelectedColour(value) { this.SetSelectedColour(value); }
      get SelectedFont() { return this.GetSelectedFont(); }
      set SelectedFont(value) { this.SetSelectedFont(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int font=Font pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  FilePickerCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'FilePickerCtrl.Create', ['bool parent:Window id=int path=string message=string wildcard=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetPath(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'FilePickerCtrl.GetPath', ['string'])(this, a); }
      SetInitialDirectory(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'FilePickerCtrl.SetInitialDirectory', ['void dir:string'])(this, a); }
      SetPath(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'FilePickerCtrl.SetPath', ['void filename:string'])(this, a); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int path=string message=string wildcard=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  DirPickerCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DirPickerCtrl.Create', ['bool parent:Window id=int path=string message=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      GetPath(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'DirPickerCtrl.GetPath', ['string'])(this, a); }
      SetInitialDirectory(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'DirPickerCtrl.SetInitialDirectory', ['void dir:string'])(this, a); }
      SetPath(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'DirPickerCtrl.SetPath', ['void dirname:string'])(this, a); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int path=string message=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  FileCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'FileCtrl.Create', ['bool parent:Window id=int defaultDirectory=string defaultFilename=string wildCard=string style=long pos=Point size=Size name=string'], { creates: true })(this, a); }
      GetDirectory(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'FileCtrl.GetDirectory', ['string'])(this, a); }
      GetFilename(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileCtrl.GetFilename', ['string'])(this, a); }
      GetFilterIndex(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'FileCtrl.GetFilterIndex', ['int'])(this, a); }
      GetPath(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'FileCtrl.GetPath', ['string'])(this, a); }
      GetWildcard(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'FileCtrl.GetWildcard', ['string'])(this, a); }
      SetDirectory(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'FileCtrl.SetDirectory', ['bool directory:string'])(this, a); }
      SetFilename(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'FileCtrl.SetFilename', ['bool filename:string'])(this, a); }
      SetPath(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'FileCtrl.SetPath', ['bool path:string'])(this, a); }
      SetFilterIndex(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'FileCtrl.SetFilterIndex', ['void filterIndex:int'])(this, a); }
      SetWildcard(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'FileCtrl.SetWildcard', ['void wildCard:string'])(this, a); }
      ShowHidden(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'FileCtrl.ShowHidden', ['void show:bool'])(this, a); }
      GetFilenames(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'FileCtrl.GetFilenames', ['string*'])(this, a); }
      GetPaths(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'FileCtrl.GetPaths', ['string*'])(this, a); }
      get Directory() { return this.GetDirectory(); }
      set Directory(value) { this.SetDirectory(value); }
      get Filename() { return this.GetFilename(); }
      set Filename(value) { this.SetFilename(value); }
      get Filenames() { return this.GetFilenames(); }
      get FilterIndex() { return this.GetFilterIndex(); }
      set FilterIndex(value) { this.SetFilterIndex(value); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
      get Paths() { return this.GetPaths(); }
      get Wildcard() { return this.GetWildcard(); }
      set Wildcard(value) { this.SetWildcard(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int defaultDirectory=string defaultFilename=string wildCard=string style=long pos=Point size=Size name=string'], virtuals: [] }];
  },
  ColourPickerEvent: function (m, rt) {
    return [class {
      GetColour(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ColourPickerEvent.GetColour', ['Colour'], { headless: true })(this, a); }
      SetColour(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ColourPickerEvent.SetColour', ['void pos:Colour'], { headless: true })(this, a); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
    }, { headless: true, constructors: ['void', 'void generator:Object id:int colour:Colour'], virtuals: [] }];
  },
  FontPickerEvent: function (m, rt) {
    return [class {
      GetFont(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'FontPickerEvent.GetFont', ['Font'], { headless: true })(this, a); }
      SetFont(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'FontPickerEvent.SetFont', ['void f:Font'], { headless: true })(this, a); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
    }, { headless: true, constructors: ['void generator:Object id:int font:Font'], virtuals: [] }];
  },
  FileDirPickerEvent: function (m, rt) {
    return [class {
      GetPath(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'FileDirPickerEvent.GetPath', ['string'], { headless: true })(this, a); }
      SetPath(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'FileDirPickerEvent.SetPath', ['void path:string'], { headless: true })(this, a); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
    }, { headless: true, constructors: ['void', 'void type:int generator:Object id:int path:string'], virtuals: [] }];
  },
  FileCtrlEvent: function (m, rt) {
    return [class {
      GetDirectory(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'FileCtrlEvent.GetDirectory', ['string'], { headless: true })(this, a); }
      GetFile(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'FileCtrlEvent.GetFile', ['string'], { headless: true })(this, a); }
      GetFiles(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'FileCtrlEvent.GetFiles', ['string*'], { headless: true })(this, a); }
      GetFilterIndex(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'FileCtrlEvent.GetFilterIndex', ['int'], { headless: true })(this, a); }
      SetFiles(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'FileCtrlEvent.SetFiles', ['void files:string*'], { headless: true })(this, a); }
      SetDirectory(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'FileCtrlEvent.SetDirectory', ['void directory:string'], { headless: true })(this, a); }
      SetFilterIndex(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'FileCtrlEvent.SetFilterIndex', ['void index:int'], { headless: true })(this, a); }
      get Directory() { return this.GetDirectory(); }
      set Directory(value) { this.SetDirectory(value); }
      get File() { return this.GetFile(); }
      get Files() { return this.GetFiles(); }
      set Files(value) { this.SetFiles(value); }
      get FilterIndex() { return this.GetFilterIndex(); }
      set FilterIndex(value) { this.SetFilterIndex(value); }
    }, { headless: true, constructors: ['void type:int evtObject:Object id:int'], virtuals: [] }];
  },
};
