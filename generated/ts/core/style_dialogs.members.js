// Generated from swig/interfaces/core/style_dialogs.i by `npm run generate`. Do not edit.
export const members = {
  ColourData: function (m, rt) {
    return [class {
      GetChooseFull(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ColourData.GetChooseFull', ['bool'], { headless: true })(this, a); }
      GetChooseAlpha(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ColourData.GetChooseAlpha', ['bool'], { headless: true })(this, a); }
      GetColour(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ColourData.GetColour', ['Colour'], { headless: true })(this, a); }
      GetCustomColour(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ColourData.GetCustomColour', ['Colour i:int'], { headless: true })(this, a); }
      SetChooseFull(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ColourData.SetChooseFull', ['void flag:bool'], { headless: true })(this, a); }
      SetChooseAlpha(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ColourData.SetChooseAlpha', ['void flag:bool'], { headless: true })(this, a); }
      SetColour(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ColourData.SetColour', ['void colour:Colour'], { headless: true })(this, a); }
      SetCustomColour(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ColourData.SetCustomColour', ['void i:int colour:Colour'], { headless: true })(this, a); }
      ToString(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ColourData.ToString', ['string'], { headless: true })(this, a); }
      FromString(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ColourData.FromString', ['bool str:string'], { headless: true })(this, a); }
      get ChooseAlpha() { return this.GetChooseAlpha(); }
      set ChooseAlpha(value) { this.SetChooseAlpha(value); }
      get ChooseFull() { return this.GetChooseFull(); }
      set ChooseFull(value) { this.SetChooseFull(value); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
    }, { headless: true, constructors: ['void', 'void data:ColourData'], virtuals: [] }];
  },
  ColourDialog: function (m, rt) {
    return [class {
      GetColourData(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ColourDialog.GetColourData', ['ColourData'])(this, a); }
      get ColourData() { return this.GetColourData(); }
    }, { constructors: ['void parent:Window? data=ColourData?'], virtuals: [] }];
  },
  FontData: function (m, rt) {
    return [class {
      EnableEffects(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FontData.EnableEffects', ['void enable:bool'], { headless: true })(this, a); }
      GetAllowSymbols(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FontData.GetAllowSymbols', ['bool'], { headless: true })(this, a); }
      GetChosenFont(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FontData.GetChosenFont', ['Font'], { headless: true })(this, a); }
      GetColour(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FontData.GetColour', ['Colour'], { headless: true })(this, a); }
      GetEnableEffects(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FontData.GetEnableEffects', ['bool'], { headless: true })(this, a); }
      GetRestrictSelection(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FontData.GetRestrictSelection', ['int'], { headless: true })(this, a); }
      GetInitialFont(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FontData.GetInitialFont', ['Font'], { headless: true })(this, a); }
      GetShowHelp(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FontData.GetShowHelp', ['bool'], { headless: true })(this, a); }
      RestrictSelection(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FontData.RestrictSelection', ['void flags:int'], { headless: true })(this, a); }
      SetAllowSymbols(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FontData.SetAllowSymbols', ['void allowSymbols:bool'], { headless: true })(this, a); }
      SetChosenFont(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FontData.SetChosenFont', ['void font:Font'], { headless: true })(this, a); }
      SetColour(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FontData.SetColour', ['void colour:Colour'], { headless: true })(this, a); }
      SetInitialFont(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FontData.SetInitialFont', ['void font:Font'], { headless: true })(this, a); }
      SetRange(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FontData.SetRange', ['void min:int max:int'], { headless: true })(this, a); }
      SetShowHelp(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FontData.SetShowHelp', ['void showHelp:bool'], { headless: true })(this, a); }
      get AllowSymbols() { return this.GetAllowSymbols(); }
      set AllowSymbols(value) { this.SetAllowSymbols(value); }
      get ChosenFont() { return this.GetChosenFont(); }
      set ChosenFont(value) { this.SetChosenFont(value); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
      get InitialFont() { return this.GetInitialFont(); }
      set InitialFont(value) { this.SetInitialFont(value); }
      get ShowHelp() { return this.GetShowHelp(); }
      set ShowHelp(value) { this.SetShowHelp(value); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  FontDialog: function (m, rt) {
    return [class {
      GetFontData(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FontDialog.GetFontData', ['FontData'])(this, a); }
      get FontData() { return this.GetFontData(); }
    }, { constructors: ['void parent:Window?', 'void parent:Window? data:FontData'], virtuals: [] }];
  },
  ColourDialogEvent: function (m, rt) {
    return [class {
      GetColour(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ColourDialogEvent.GetColour', ['Colour'], { headless: true })(this, a); }
      SetColour(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ColourDialogEvent.SetColour', ['void colour:Colour'], { headless: true })(this, a); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
    }, { headless: true, constructors: ['void', 'void evtType:int dialog:ColourDialog colour:Colour'], virtuals: [] }];
  },
};
