// Generated from swig/interfaces/core/book.i by `npm run generate`. Do not edit.
export const members = {
  BookCtrlBase: function (m, rt) {
    return [class {
      GetSelection(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BookCtrlBase.GetSelection', ['int'])(this, a); }
      GetCurrentPage(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BookCtrlBase.GetCurrentPage', ['Window?'])(this, a); }
      GetPageCount(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BookCtrlBase.GetPageCount', ['ulong'])(this, a); }
      AdvanceSelection(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'BookCtrlBase.AdvanceSelection', ['void forward=bool'])(this, a); }
      FindPage(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'BookCtrlBase.FindPage', ['int page:Window'])(this, a); }
      SetPageSize(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'BookCtrlBase.SetPageSize', ['void size:Size'])(this, a); }
      CalcSizeFromPage(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'BookCtrlBase.CalcSizeFromPage', ['Size sizePage:Size'])(this, a); }
      HitTest(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'BookCtrlBase.HitTest', ['[int,long] pt:Point', 'Window.HitTest#0@int x:int y:int', 'Window.HitTest#1@int pt:Point'])(this, a); }
      GetPage(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'BookCtrlBase.GetPage', ['Window? page:ulong'])(this, a); }
      GetPageImage(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'BookCtrlBase.GetPageImage', ['int nPage:ulong'])(this, a); }
      SetPageImage(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'BookCtrlBase.SetPageImage', ['bool page:ulong image:int'])(this, a); }
      GetPageText(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'BookCtrlBase.GetPageText', ['string nPage:ulong'])(this, a); }
      SetPageText(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'BookCtrlBase.SetPageText', ['bool page:ulong text:string'])(this, a); }
      SetSelection(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BookCtrlBase.SetSelection', ['int page:ulong'])(this, a); }
      ChangeSelection(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BookCtrlBase.ChangeSelection', ['int page:ulong'])(this, a); }
      AddPage(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BookCtrlBase.AddPage', ['bool page:Window text:string select=bool imageId=int'])(this, a); }
      InsertPage(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BookCtrlBase.InsertPage', ['bool index:ulong page:Window text:string select=bool imageId=int'])(this, a); }
      RemovePage(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'BookCtrlBase.RemovePage', ['bool page:ulong'])(this, a); }
      DeletePage(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'BookCtrlBase.DeletePage', ['bool page:ulong'])(this, a); }
      DeleteAllPages(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'BookCtrlBase.DeleteAllPages', ['bool'])(this, a); }
      GetImageCount(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'BookCtrlBase.GetImageCount', ['WithImages.GetImageCount#0@int'])(this, a); }
      HasImages(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'BookCtrlBase.HasImages', ['WithImages.HasImages#0@bool'])(this, a); }
      GetImageList(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'BookCtrlBase.GetImageList', ['WithImages.GetImageList#0@ImageList?'])(this, a); }
      SetImages(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'BookCtrlBase.SetImages', ['WithImages.SetImages#0@void images:BitmapBundle|Bitmap|Icon|Image*'])(this, a); }
      SetImageList(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'BookCtrlBase.SetImageList', ['WithImages.SetImageList#0@void imageList:ImageList?'])(this, a); }
      AssignImageList(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'BookCtrlBase.AssignImageList', ['WithImages.AssignImageList#0@void imageList:ImageList?'])(this, a); }
      get CurrentPage() { return this.GetCurrentPage(); }
      get PageCount() { return this.GetPageCount(); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get ImageCount() { return this.GetImageCount(); }
      get ImageList() { return this.GetImageList(); }
      set ImageList(value) { this.SetImageList(value); }
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
  BookCtrlEvent: function (m, rt) {
    return [class {
      GetOldSelection(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'BookCtrlEvent.GetOldSelection', ['int'], { headless: true })(this, a); }
      GetSelection(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'BookCtrlEvent.GetSelection', ['int'], { headless: true })(this, a); }
      SetOldSelection(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'BookCtrlEvent.SetOldSelection', ['void page:int'], { headless: true })(this, a); }
      SetSelection(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'BookCtrlEvent.SetSelection', ['void page:int'], { headless: true })(this, a); }
      get OldSelection() { return this.GetOldSelection(); }
      set OldSelection(value) { this.SetOldSelection(value); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
    }, { headless: true, constructors: ['void eventType=int id=int sel=int oldSel=int'], virtuals: [] }];
  },
  Notebook: function (m, rt) {
    return [class {
      Create(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Notebook.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetRowCount(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Notebook.GetRowCount', ['int'])(this, a); }
      GetThemeBackgroundColour(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Notebook.GetThemeBackgroundColour', ['Colour'])(this, a); }
      SetPadding(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Notebook.SetPadding', ['void padding:Size'])(this, a); }
      get RowCount() { return this.GetRowCount(); }
      get ThemeBackgroundColour() { return this.GetThemeBackgroundColour(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
};
