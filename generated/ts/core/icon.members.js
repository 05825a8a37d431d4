// Generated from swig/interfaces/core/icon.i by `npm run generate`. Do not edit.
export const members = {
  IconLocation: function (m, rt) {
    return [class {
      IsOk(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'IconLocation.IsOk', ['bool'], { headless: true })(this, a); }
      SetFileName(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'IconLocation.SetFileName', ['void filename:string'], { headless: true })(this, a); }
      GetFileName(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'IconLocation.GetFileName', ['string'], { headless: true })(this, a); }
      GetIndex(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'IconLocation.GetIndex', ['int'], { headless: true })(this, a); }
      SetIndex(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'IconLocation.SetIndex', ['void num:int'], { headless: true })(this, a); }
      get FileName() { return this.GetFileName(); }
      set FileName(value) { this.SetFileName(value); }
      get Index() { return this.GetIndex(); }
      set Index(value) { this.SetIndex(value); }
    }, { headless: true, constructors: ['void filename=string'], virtuals: [] }];
  },
  Icon: function (m, rt) {
    return [class {
      CopyFromBitmap(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Icon.CopyFromBitmap', ['void bmp:Bitmap'])(this, a); }
      GetDepth(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Icon.GetDepth', ['int'])(this, a); }
      GetHeight(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Icon.GetHeight', ['int'])(this, a); }
      GetLogicalHeight(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Icon.GetLogicalHeight', ['double'])(this, a); }
      GetLogicalSize(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Icon.GetLogicalSize', ['Size'])(this, a); }
      GetLogicalWidth(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Icon.GetLogicalWidth', ['double'])(this, a); }
      GetScaleFactor(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Icon.GetScaleFactor', ['double'])(this, a); }
      GetSize(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Icon.GetSize', ['Size'])(this, a); }
      GetWidth(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Icon.GetWidth', ['int'])(this, a); }
      IsOk(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Icon.IsOk', ['bool'])(this, a); }
      LoadFile(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Icon.LoadFile', ['bool name:string type=int desiredWidth=int desiredHeight=int'])(this, a); }
      CreateFromHICON(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Icon.CreateFromHICON', ['bool hicon:long'])(this, a); }
      GetHandle(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Icon.GetHandle', ['long'])(this, a); }
      SetHandle(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Icon.SetHandle', ['void handle:long'])(this, a); }
      SetWidth(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Icon.SetWidth', ['void width:int'])(this, a); }
      SetHeight(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Icon.SetHeight', ['void height:int'])(this, a); }
      SetDepth(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Icon.SetDepth', ['void depth:int'])(this, a); }
      get Depth() { return this.GetDepth(); }
      set Depth(value) { this.SetDepth(value); }
      get Height() { return this.GetHeight(); }
      set Height(value) { this.SetHeight(value); }
      get LogicalHeight() { return this.GetLogicalHeight(); }
      get LogicalSize() { return this.GetLogicalSize(); }
      get LogicalWidth() { return this.GetLogicalWidth(); }
      get ScaleFactor() { return this.GetScaleFactor(); }
      get Size() { return this.GetSize(); }
      get Width() { return this.GetWidth(); }
      set Width(value) { this.SetWidth(value); }
      get Handle() { return this.GetHandle(); }
      set Handle(value) { this.SetHandle(value); }
    }, { constructors: ['void', 'void icon:Icon', 'void name:string type=int desiredWidth=int desiredHeight=int', 'void loc:IconLocation', 'void bmp:Bitmap'], virtuals: [] }];
  },
  IconBundle: function (m, rt) {
    return [class {
      AddIcon(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'IconBundle.AddIcon', ['void file:string type=int', 'void icon:Icon', 'void stream:bytes type=int'])(this, a); }
      GetIcon(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'IconBundle.GetIcon', ['Icon size:Size flags=int', 'Icon size=int flags=int'])(this, a); }
      GetIconOfExactSize(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'IconBundle.GetIconOfExactSize', ['Icon size:Size'])(this, a); }
      GetIconCount(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'IconBundle.GetIconCount', ['ulong'])(this, a); }
      GetIconByIndex(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'IconBundle.GetIconByIndex', ['Icon n:ulong'])(this, a); }
      IsEmpty(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'IconBundle.IsEmpty', ['bool'])(this, a); }
      IsOk(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'IconBundle.IsOk', ['bool'])(this, a); }
      get Icon() { return this.GetIcon(); }
      get IconCount() { return this.GetIconCount(); }
    }, { constructors: ['void', 'void file:string type=int', 'void icon:Icon', 'void ic:IconBundle', 'void stream:bytes type=int'], virtuals: [] }];
  },
  Cursor: function (m, rt) {
    return [class {
      IsOk(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Cursor.IsOk', ['bool'], { headless: true })(this, a); }
      GetHotSpot(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Cursor.GetHotSpot', ['Point'])(this, a); }
      GetHandle(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Cursor.GetHandle', ['long'])(this, a); }
      SetHandle(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Cursor.SetHandle', ['void handle:long'])(this, a); }
      get HotSpot() { return this.GetHotSpot(); }
      get Handle() { return this.GetHandle(); }
      set Handle(value) { this.SetHandle(value); }
    }, { headlessWhenEmpty: true, constructors: ['void', 'void cursorName:string type=int hotSpotX=int hotSpotY=int', 'void cursorId:int', 'void image:Image', 'void cursor:Cursor'], virtuals: [] }];
  },
};
