// Generated from swig/interfaces/adv/sash.i by `npm run generate`. Do not edit.
export const members = {
  SashWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'SashWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetMaximumSizeX(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SashWindow.GetMaximumSizeX', ['int'])(this, a); }
      GetMaximumSizeY(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SashWindow.GetMaximumSizeY', ['int'])(this, a); }
      GetMinimumSizeX(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SashWindow.GetMinimumSizeX', ['int'])(this, a); }
      GetMinimumSizeY(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SashWindow.GetMinimumSizeY', ['int'])(this, a); }
      GetSashVisible(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SashWindow.GetSashVisible', ['bool edge:int'])(this, a); }
      SetMaximumSizeX(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SashWindow.SetMaximumSizeX', ['void min:int'])(this, a); }
      SetMaximumSizeY(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SashWindow.SetMaximumSizeY', ['void min:int'])(this, a); }
      SetMinimumSizeX(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SashWindow.SetMinimumSizeX', ['void min:int'])(this, a); }
      SetMinimumSizeY(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SashWindow.SetMinimumSizeY', ['void min:int'])(this, a); }
      SetSashVisible(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SashWindow.SetSashVisible', ['void edge:int visible:bool'])(this, a); }
      GetEdgeMargin(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SashWindow.GetEdgeMargin', ['int edge:int'])(this, a); }
      SetDefaultBorderSize(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SashWindow.SetDefaultBorderSize', ['void width:int'])(this, a); }
      GetDefaultBorderSize(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SashWindow.GetDefaultBorderSize', ['int'])(this, a); }
      SetExtraBorderSize(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SashWindow.SetExtraBorderSize', ['void width:int'])(this, a); }
      GetExtraBorderSize(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SashWindow.GetExtraBorderSize', ['int'])(this, a); }
      SashHitTest(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'SashWindow.SashHitTest', ['int x:int y:int tolerance=int'])(this, a); }
      SizeWindows(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'SashWindow.SizeWindows', ['void'])(this, a); }
      get DefaultBorderSize() { return this.GetDefaultBorderSize(); }
      set DefaultBorderSize(value) { this.SetDefaultBorderSize(value); }
      get ExtraBorderSize() { return this.GetExtraBorderSize(); }
      set ExtraBorderSize(value) { this.SetExtraBorderSize(value); }
      get MaximumSizeX() { return this.GetMaximumSizeX(); }
      set MaximumSizeX(value) { this.SetMaximumSizeX(value); }
      get MaximumSizeY() { return this.GetMaximumSizeY(); }
      set MaximumSizeY(value) { this.SetMaximumSizeY(value); }
      get MinimumSizeX() { return this.GetMinimumSizeX(); }
      set MinimumSizeX(value) { this.SetMinimumSizeX(value); }
      get MinimumSizeY() { return this.GetMinimumSizeY(); }
      set MinimumSizeY(value) { this.SetMinimumSizeY(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  SashLayoutWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'SashLayoutWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetAlignment(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'SashLayoutWindow.GetAlignment', ['int'])(this, a); }
      GetOrientation(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'SashLayoutWindow.GetOrientation', ['int'])(this, a); }
      OnCalculateLayout(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'SashLayoutWindow.OnCalculateLayout', ['void event:CalculateLayoutEvent'])(this, a); }
      OnQueryLayoutInfo(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'SashLayoutWindow.OnQueryLayoutInfo', ['void event:QueryLayoutInfoEvent'])(this, a); }
      SetAlignment(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'SashLayoutWindow.SetAlignment', ['void alignment:int'])(this, a); }
      SetDefaultSize(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'SashLayoutWindow.SetDefaultSize', ['void size:Size'])(this, a); }
      SetOrientation(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'SashLayoutWindow.SetOrientation', ['void orientation:int'])(this, a); }
      get Alignment() { return this.GetAlignment(); }
      set Alignment(value) { this.SetAlignment(value); }
      get Orientation() { return this.GetOrientation(); }
      set Orientation(value) { this.SetOrientation(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  LayoutAlgorithm: function (m, rt) {
    return [class {
      LayoutFrame(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'LayoutAlgorithm.LayoutFrame', ['bool frame:Frame mainWindow=Window?'], { headless: true })(this, a); }
      LayoutWindow(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'LayoutAlgorithm.LayoutWindow', ['bool parent:Window mainWindow=Window?'], { headless: true })(this, a); }
      LayoutMDIFrame(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'LayoutAlgorithm.LayoutMDIFrame', ['bool frame:MDIParentFrame rect=Rect?'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  SashEvent: function (m, rt) {
    return [class {
      GetDragRect(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'SashEvent.GetDragRect', ['Rect'], { headless: true })(this, a); }
      GetDragStatus(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'SashEvent.GetDragStatus', ['int'], { headless: true })(this, a); }
      GetEdge(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'SashEvent.GetEdge', ['int'], { headless: true })(this, a); }
      SetEdge(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'SashEvent.SetEdge', ['void edge:int'], { headless: true })(this, a); }
      SetDragRect(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'SashEvent.SetDragRect', ['void rect:Rect'], { headless: true })(this, a); }
      SetDragStatus(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'SashEvent.SetDragStatus', ['void status:int'], { headless: true })(this, a); }
      get DragRect() { return this.GetDragRect(); }
      set DragRect(value) { this.SetDragRect(value); }
      get DragStatus() { return this.GetDragStatus(); }
      set DragStatus(value) { this.SetDragStatus(value); }
      get Edge() { return this.GetEdge(); }
      set Edge(value) { this.SetEdge(value); }
    }, { headless: true, constructors: ['void id=int edge=int'], virtuals: [] }];
  },
  QueryLayoutInfoEvent: function (m, rt) {
    return [class {
      GetAlignment(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'QueryLayoutInfoEvent.GetAlignment', ['int'], { headless: true })(this, a); }
      GetFlags(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'QueryLayoutInfoEvent.GetFlags', ['int'], { headless: true })(this, a); }
      GetOrientation(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'QueryLayoutInfoEvent.GetOrientation', ['int'], { headless: true })(this, a); }
      GetRequestedLength(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'QueryLayoutInfoEvent.GetRequestedLength', ['int'], { headless: true })(this, a); }
      GetSize(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'QueryLayoutInfoEvent.GetSize', ['Size'], { headless: true })(this, a); }
      SetAlignment(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'QueryLayoutInfoEvent.SetAlignment', ['void alignment:int'], { headless: true })(this, a); }
      SetFlags(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'QueryLayoutInfoEvent.SetFlags', ['void flags:int'], { headless: true })(this, a); }
      SetOrientation(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'QueryLayoutInfoEvent.SetOrientation', ['void orientation:int'], { headless: true })(this, a); }
      SetRequestedLength(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'QueryLayoutInfoEvent.SetRequestedLength', ['void length:int'], { headless: true })(this, a); }
      SetSize(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'QueryLayoutInfoEvent.SetSize', ['void size:Size'], { headless: true })(this, a); }
      get Alignment() { return this.GetAlignment(); }
      set Alignment(value) { this.SetAlignment(value); }
      get Flags() { return this.GetFlags(); }
      set Flags(value) { this.SetFlags(value); }
      get Orientation() { return this.GetOrientation(); }
      set Orientation(value) { this.SetOrientation(value); }
      get RequestedLength() { return this.GetRequestedLength(); }
      set RequestedLength(value) { this.SetRequestedLength(value); }
      get Size() { return this.GetSize(); }
      set Size(value) { this.SetSize(value); }
    }, { headless: true, constructors: ['void id=int'], virtuals: [] }];
  },
  CalculateLayoutEvent: function (m, rt) {
    return [class {
      GetFlags(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'CalculateLayoutEvent.GetFlags', ['int'], { headless: true })(this, a); }
      GetRect(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'CalculateLayoutEvent.GetRect', ['Rect'], { headless: true })(this, a); }
      SetFlags(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'CalculateLayoutEvent.SetFlags', ['void flags:int'], { headless: true })(this, a); }
      SetRect(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'CalculateLayoutEvent.SetRect', ['void rect:Rect'], { headless: true })(this, a); }
      get Flags() { return this.GetFlags(); }
      set Flags(value) { this.SetFlags(value); }
      get Rect() { return this.GetRect(); }
      set Rect(value) { this.SetRect(value); }
    }, { headless: true, constructors: ['void id=int'], virtuals: [] }];
  },
};
