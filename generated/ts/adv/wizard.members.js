// Generated from swig/interfaces/adv/wizard.i by `npm run generate`. Do not edit.
export const members = {
  WizardPage: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'WizardPage.Create', ['bool parent:Wizard bitmap=BitmapBundle|Bitmap|Icon|Image'], { creates: true })(this, a); }
      GetBitmap(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'WizardPage.GetBitmap', ['Bitmap'], { slot: 31 })(this, a); }
      GetNext(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'WizardPage.GetNext', ['WizardPage?'], { slot: 32 })(this, a); }
      GetPrev(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'WizardPage.GetPrev', ['WizardPage?'], { slot: 33 })(this, a); }
      get Bitmap() { return this.GetBitmap(); }
      get Next() { return this.GetNext(); }
      get Prev() { return this.GetPrev(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Wizard bitmap=BitmapBundle|Bitmap|Icon|Image'], virtuals: [[31, 'GetBitmap', 'Bitmap', false], [32, 'GetNext', 'WizardPage?', true], [33, 'GetPrev', 'WizardPage?', true]] }];
  },
  WizardPageSimple: function (m, rt) {
    return [class {
      Create(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'WizardPageSimple.Create', ['bool parent:Wizard prev=WizardPage? next=WizardPage? bitmap=BitmapBundle|Bitmap|Icon|Image'], { creates: true })(this, a); }
      SetNext(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'WizardPageSimple.SetNext', ['void next:WizardPage?'])(this, a); }
      SetPrev(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'WizardPageSimple.SetPrev', ['void prev:WizardPage?'])(this, a); }
      GetNext(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'WizardPageSimple.GetNext', ['WizardPage?'], { slot: 32 })(this, a); }
      GetPrev(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'WizardPageSimple.GetPrev', ['WizardPage?'], { slot: 33 })(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Wizard prev=WizardPage? next=WizardPage? bitmap=BitmapBundle|Bitmap|Icon|Image'], virtuals: [[32, 'GetNext', 'WizardPage?', false], [33, 'GetPrev', 'WizardPage?', false]] }];
  },
  Wizard: function (m, rt) {
    return [class {
      Create(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Wizard.Create', ['bool parent:Window? id=int title=string bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point style=long'], { creates: true })(this, a); }
      FitToPage(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Wizard.FitToPage', ['void firstPage:WizardPage'])(this, a); }
      GetBitmap(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Wizard.GetBitmap', ['Bitmap'])(this, a); }
      GetBitmapBackgroundColour(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Wizard.GetBitmapBackgroundColour', ['Colour'])(this, a); }
      GetBitmapPlacement(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Wizard.GetBitmapPlacement', ['int'])(this, a); }
      GetCurrentPage(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Wizard.GetCurrentPage', ['WizardPage?'])(this, a); }
      GetMinimumBitmapWidth(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Wizard.GetMinimumBitmapWidth', ['int'])(this, a); }
      GetPageAreaSizer(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Wizard.GetPageAreaSizer', ['Sizer?'])(this, a); }
      GetPageSize(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Wizard.GetPageSize', ['Size'])(this, a); }
      HasNextPage(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Wizard.HasNextPage', ['bool page:WizardPage'], { slot: 32 })(this, a); }
      HasPrevPage(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Wizard.HasPrevPage', ['bool page:WizardPage'], { slot: 33 })(this, a); }
      SetBitmap(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Wizard.SetBitmap', ['void bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetBitmapBackgroundColour(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Wizard.SetBitmapBackgroundColour', ['void colour:Colour'], { early: true })(this, a); }
      SetBitmapPlacement(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Wizard.SetBitmapPlacement', ['void placement:int'], { early: true })(this, a); }
      SetBorder(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Wizard.SetBorder', ['void border:int'])(this, a); }
      SetMinimumBitmapWidth(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Wizard.SetMinimumBitmapWidth', ['void width:int'], { early: true })(this, a); }
      SetPageSize(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Wizard.SetPageSize', ['void sizePage:Size'])(this, a); }
      IsRunning(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Wizard.IsRunning', ['bool'])(this, a); }
      ShowPage(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Wizard.ShowPage', ['bool page:WizardPage goingForward=bool'])(this, a); }
      RunWizard(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Wizard.RunWizard', ['bool firstPage:WizardPage'])(this, a); }
      get Bitmap() { return this.GetBitmap(); }
      set Bitmap(value) { this.SetBitmap(value); }
      get BitmapBackgroundColour() { return this.GetBitmapBackgroundColour(); }
      set BitmapBackgroundColour(value) { this.SetBitmapBackgroundColour(value); }
      get BitmapPlacement() { return this.GetBitmapPlacement(); }
      set BitmapPlacement(value) { this.SetBitmapPlacement(value); }
      get CurrentPage() { return this.GetCurrentPage(); }
      get MinimumBitmapWidth() { return this.GetMinimumBitmapWidth(); }
      set MinimumBitmapWidth(value) { this.SetMinimumBitmapWidth(value); }
      get PageAreaSizer() { return this.GetPageAreaSizer(); }
      get PageSize() { return this.GetPageSize(); }
      set PageSize(value) { this.SetPageSize(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string bitmap=BitmapBundle|Bitmap|Icon|Image pos=Point style=long'], virtuals: [[32, 'HasNextPage', 'bool page:WizardPage', false], [33, 'HasPrevPage', 'bool page:WizardPage', false]] }];
  },
  WizardEvent: function (m, rt) {
    return [class {
      GetDirection(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'WizardEvent.GetDirection', ['bool'], { headless: true })(this, a); }
      GetPage(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'WizardEvent.GetPage', ['WizardPage?'], { headless: true })(this, a); }
      get Direction() { return this.GetDirection(); }
      get Page() { return this.GetPage(); }
    }, { headless: true, constructors: ['void type=int id=int direction=bool page=WizardPage?'], virtuals: [] }];
  },
  PropertySheetDialog: function (m, rt) {
    return [class {
      Create(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PropertySheetDialog.Create', ['bool parent:Window? id=int title=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      CreateButtons(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PropertySheetDialog.CreateButtons', ['void flags=int'])(this, a); }
      GetBookCtrl(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PropertySheetDialog.GetBookCtrl', ['BookCtrlBase?'])(this, a); }
      GetInnerSizer(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PropertySheetDialog.GetInnerSizer', ['Sizer?'])(this, a); }
      GetSheetStyle(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PropertySheetDialog.GetSheetStyle', ['long'])(this, a); }
      LayoutDialog(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PropertySheetDialog.LayoutDialog', ['void centreFlags=int'])(this, a); }
      SetSheetStyle(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PropertySheetDialog.SetSheetStyle', ['void style:long'], { early: true })(this, a); }
      SetSheetOuterBorder(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PropertySheetDialog.SetSheetOuterBorder', ['void border:int'], { early: true })(this, a); }
      GetSheetOuterBorder(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PropertySheetDialog.GetSheetOuterBorder', ['int'])(this, a); }
      SetSheetInnerBorder(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PropertySheetDialog.SetSheetInnerBorder', ['void border:int'], { early: true })(this, a); }
      GetSheetInnerBorder(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PropertySheetDialog.GetSheetInnerBorder', ['int'])(this, a); }
      get BookCtrl() { return this.GetBookCtrl(); }
      get InnerSizer() { return this.GetInnerSizer(); }
      get SheetInnerBorder() { return this.GetSheetInnerBorder(); }
      set SheetInnerBorder(value) { this.SetSheetInnerBorder(value); }
      get SheetOuterBorder() { return this.GetSheetOuterBorder(); }
      set SheetOuterBorder(value) { this.SetSheetOuterBorder(value); }
      get SheetStyle() { return this.GetSheetStyle(); }
      set SheetStyle(value) { this.SetSheetStyle(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window? id=int title=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
};
