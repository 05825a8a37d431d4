// Generated from swig/interfaces/core/renderer.i by `npm run generate`. Do not edit.
export const members = {
  HeaderButtonParams: function (m, rt) {
    return [class {
      get m_arrowColour() { return m[0] ? m[0](this, []) : rt.link(m, 0, 'HeaderButtonParams.m_arrowColour', ['Colour'], { headless: true })(this, []); }
      set m_arrowColour(value) { m[1] ? m[1](this, [value]) : rt.link(m, 1, 'HeaderButtonParams.m_arrowColour=', ['void value:Colour'], { headless: true })(this, [value]); }
      get m_selectionColour() { return m[2] ? m[2](this, []) : rt.link(m, 2, 'HeaderButtonParams.m_selectionColour', ['Colour'], { headless: true })(this, []); }
      set m_selectionColour(value) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'HeaderButtonParams.m_selectionColour=', ['void value:Colour'], { headless: true })(this, [value]); }
      get m_labelText() { return m[4] ? m[4](this, []) : rt.link(m, 4, 'HeaderButtonParams.m_labelText', ['string'], { headless: true })(this, []); }
      set m_labelText(value) { m[5] ? m[5](this, [value]) : rt.link(m, 5, 'HeaderButtonParams.m_labelText=', ['void value:string'], { headless: true })(this, [value]); }
      get m_labelFont() { return m[6] ? m[6](this, []) : rt.link(m, 6, 'HeaderButtonParams.m_labelFont', ['Font'], { headless: true })(this, []); }
      set m_labelFont(value) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'HeaderButtonParams.m_labelFont=', ['void value:Font'], { headless: true })(this, [value]); }
      get m_labelColour() { return m[8] ? m[8](this, []) : rt.link(m, 8, 'HeaderButtonParams.m_labelColour', ['Colour'], { headless: true })(this, []); }
      set m_labelColour(value) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'HeaderButtonParams.m_labelColour=', ['void value:Colour'], { headless: true })(this, [value]); }
      get m_labelBitmap() { return m[10] ? m[10](this, []) : rt.link(m, 10, 'HeaderButtonParams.m_labelBitmap', ['Bitmap'], { headless: true })(this, []); }
      set m_labelBitmap(value) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'HeaderButtonParams.m_labelBitmap=', ['void value:Bitmap'], { headless: true })(this, [value]); }
      get m_labelAlignment() { return m[12] ? m[12](this, []) : rt.link(m, 12, 'HeaderButtonParams.m_labelAlignment', ['int'], { headless: true })(this, []); }
      set m_labelAlignment(value) { m[13] ? m[13](this, [value]) : rt.link(m, 13, 'HeaderButtonParams.m_labelAlignment=', ['void value:int'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  SplitterRenderParams: function (m, rt) {
    return [class {
      get widthSash() { return m[14] ? m[14](this, []) : rt.link(m, 14, 'SplitterRenderParams.widthSash', ['int'], { headless: true })(this, []); }
      get border() { return m[15] ? m[15](this, []) : rt.link(m, 15, 'SplitterRenderParams.border', ['int'], { headless: true })(this, []); }
      get isHotSensitive() { return m[16] ? m[16](this, []) : rt.link(m, 16, 'SplitterRenderParams.isHotSensitive', ['bool'], { headless: true })(this, []); }
    }, { headless: true, constructors: ['void widthSash_:int border_:int isSens_:bool'], virtuals: [] }];
  },
  RendererNative: function (m, rt) {
    return [class {
      DrawCheckBox(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'RendererNative.DrawCheckBox', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 0 })(this, a); }
      DrawComboBoxDropButton(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'RendererNative.DrawComboBoxDropButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 1 })(this, a); }
      DrawDropArrow(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'RendererNative.DrawDropArrow', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 2 })(this, a); }
      DrawFocusRect(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'RendererNative.DrawFocusRect', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 3 })(this, a); }
      DrawGauge(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'RendererNative.DrawGauge', ['void win:Window dc:DC rect:Rect value:int max:int flags=int'], { slot: 4 })(this, a); }
      DrawHeaderButton(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'RendererNative.DrawHeaderButton', ['int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?'], { slot: 5 })(this, a); }
      DrawHeaderButtonContents(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'RendererNative.DrawHeaderButtonContents', ['int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?'], { slot: 6 })(this, a); }
      DrawItemSelectionRect(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'RendererNative.DrawItemSelectionRect', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 7 })(this, a); }
      DrawItemText(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'RendererNative.DrawItemText', ['void win:Window dc:DC text:string rect:Rect align=int flags=int ellipsizeMode=int'], { slot: 8 })(this, a); }
      DrawPushButton(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'RendererNative.DrawPushButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 9 })(this, a); }
      DrawCollapseButton(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'RendererNative.DrawCollapseButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 10 })(this, a); }
      GetCollapseButtonSize(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'RendererNative.GetCollapseButtonSize', ['Size win:Window dc:DC'], { slot: 11 })(this, a); }
      DrawSplitterBorder(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'RendererNative.DrawSplitterBorder', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 12 })(this, a); }
      DrawSplitterSash(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'RendererNative.DrawSplitterSash', ['void win:Window dc:DC size:Size position:int orient:int flags=int'], { slot: 13 })(this, a); }
      DrawTreeItemButton(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'RendererNative.DrawTreeItemButton', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 14 })(this, a); }
      DrawChoice(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RendererNative.DrawChoice', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 15 })(this, a); }
      DrawComboBox(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RendererNative.DrawComboBox', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 16 })(this, a); }
      DrawTextCtrl(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'RendererNative.DrawTextCtrl', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 17 })(this, a); }
      DrawRadioBitmap(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'RendererNative.DrawRadioBitmap', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 18 })(this, a); }
      DrawCheckMark(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'RendererNative.DrawCheckMark', ['void win:Window dc:DC rect:Rect flags=int'], { slot: 19 })(this, a); }
      GetCheckBoxSize(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'RendererNative.GetCheckBoxSize', ['Size win:Window flags=int'], { slot: 20 })(this, a); }
      GetCheckMarkSize(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'RendererNative.GetCheckMarkSize', ['Size win:Window'], { slot: 21 })(this, a); }
      GetExpanderSize(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'RendererNative.GetExpanderSize', ['Size win:Window'], { slot: 22 })(this, a); }
      GetHeaderButtonHeight(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'RendererNative.GetHeaderButtonHeight', ['int win:Window'], { slot: 23 })(this, a); }
      GetHeaderButtonMargin(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'RendererNative.GetHeaderButtonMargin', ['int win:Window'], { slot: 24 })(this, a); }
      GetSplitterParams(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'RendererNative.GetSplitterParams', ['SplitterRenderParams win:Window'])(this, a); }
      DrawTitleBarBitmap(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'RendererNative.DrawTitleBarBitmap', ['void win:Window dc:DC rect:Rect button:int flags=int'])(this, a); }
    }, { constructors: [], virtuals: [[0, 'DrawCheckBox', 'void win:Window dc:DC rect:Rect flags=int', false], [1, 'DrawComboBoxDropButton', 'void win:Window dc:DC rect:Rect flags=int', false], [2, 'DrawDropArrow', 'void win:Window dc:DC rect:Rect flags=int', false], [3, 'DrawFocusRect', 'void win:Window dc:DC rect:Rect flags=int', false], [4, 'DrawGauge', 'void win:Window dc:DC rect:Rect value:int max:int flags=int', false], [5, 'DrawHeaderButton', 'int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?', false], [6, 'DrawHeaderButtonContents', 'int win:Window dc:DC rect:Rect flags=int sortArrow=int params=HeaderButtonParams?', false], [7, 'DrawItemSelectionRect', 'void win:Window dc:DC rect:Rect flags=int', false], [8, 'DrawItemText', 'void win:Window dc:DC text:string rect:Rect align=int flags=int ellipsizeMode=int', false], [9, 'DrawPushButton', 'void win:Window dc:DC rect:Rect flags=int', false], [10, 'DrawCollapseButton', 'void win:Window dc:DC rect:Rect flags=int', false], [11, 'GetCollapseButtonSize', 'Size win:Window dc:DC', false], [12, 'DrawSplitterBorder', 'void win:Window dc:DC rect:Rect flags=int', false], [13, 'DrawSplitterSash', 'void win:Window dc:DC size:Size position:int orient:int flags=int', false], [14, 'DrawTreeItemButton', 'void win:Window dc:DC rect:Rect flags=int', false], [15, 'DrawChoice', 'void win:Window dc:DC rect:Rect flags=int', false], [16, 'DrawComboBox', 'void win:Window dc:DC rect:Rect flags=int', false], [17, 'DrawTextCtrl', 'void win:Window dc:DC rect:Rect flags=int', false], [18, 'DrawRadioBitmap', 'void win:Window dc:DC rect:Rect flags=int', false], [19, 'DrawCheckMark', 'void win:Window dc:DC rect:Rect flags=int', false], [20, 'GetCheckBoxSize', 'Size win:Window flags=int', false], [21, 'GetCheckMarkSize', 'Size win:Window', false], [22, 'GetExpanderSize', 'Size win:Window', false], [23, 'GetHeaderButtonHeight', 'int win:Window', false], [24, 'GetHeaderButtonMargin', 'int win:Window', false]] }];
  },
  DelegateRendererNative: function (m, rt) {
    return [class {
    }, { constructors: ['void', 'void rendererNative:RendererNative'], virtuals: [] }];
  },
};
