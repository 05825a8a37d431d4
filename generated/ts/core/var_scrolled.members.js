// Generated from swig/interfaces/core/var_scrolled.i by `npm run generate`. Do not edit.
export const members = {
  VarScrollHelperBase: function (m, rt) {
    return [class {
      CalcScrolledPosition(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'VarScrollHelperBase.CalcScrolledPosition', ['int coord:int'])(this, a); }
      CalcUnscrolledPosition(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'VarScrollHelperBase.CalcUnscrolledPosition', ['int coord:int'])(this, a); }
      EnablePhysicalScrolling(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'VarScrollHelperBase.EnablePhysicalScrolling', ['void scrolling=bool'])(this, a); }
      GetNonOrientationTargetSize(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'VarScrollHelperBase.GetNonOrientationTargetSize', ['int'])(this, a); }
      GetOrientation(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'VarScrollHelperBase.GetOrientation', ['int'])(this, a); }
      GetOrientationTargetSize(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'VarScrollHelperBase.GetOrientationTargetSize', ['int'])(this, a); }
      GetTargetWindow(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'VarScrollHelperBase.GetTargetWindow', ['Window?'])(this, a); }
      GetVisibleBegin(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'VarScrollHelperBase.GetVisibleBegin', ['ulong'])(this, a); }
      GetVisibleEnd(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'VarScrollHelperBase.GetVisibleEnd', ['ulong'])(this, a); }
      IsVisible(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'VarScrollHelperBase.IsVisible', ['bool unit:ulong'])(this, a); }
      RefreshAll(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'VarScrollHelperBase.RefreshAll', ['void'])(this, a); }
      UpdateScrollbar(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'VarScrollHelperBase.UpdateScrollbar', ['void'])(this, a); }
      VirtualHitTest(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'VarScrollHelperBase.VirtualHitTest', ['int coord:int'])(this, a); }
      get NonOrientationTargetSize() { return this.GetNonOrientationTargetSize(); }
      get Orientation() { return this.GetOrientation(); }
      get OrientationTargetSize() { return this.GetOrientationTargetSize(); }
      get TargetWindow() { return this.GetTargetWindow(); }
      get VisibleBegin() { return this.GetVisibleBegin(); }
      get VisibleEnd() { return this.GetVisibleEnd(); }
    }, { constructors: [], virtuals: [] }];
  },
  VarVScrollHelper: function (m, rt) {
    return [class {
      GetRowCount(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'VarVScrollHelper.GetRowCount', ['ulong'])(this, a); }
      GetVisibleRowsBegin(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'VarVScrollHelper.GetVisibleRowsBegin', ['ulong'])(this, a); }
      GetVisibleRowsEnd(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'VarVScrollHelper.GetVisibleRowsEnd', ['ulong'])(this, a); }
      IsRowVisible(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'VarVScrollHelper.IsRowVisible', ['bool row:ulong'])(this, a); }
      RefreshRow(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'VarVScrollHelper.RefreshRow', ['void row:ulong'])(this, a); }
      RefreshRows(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'VarVScrollHelper.RefreshRows', ['void from_:ulong to_:ulong'])(this, a); }
      ScrollRowPages(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'VarVScrollHelper.ScrollRowPages', ['bool pages:int'])(this, a); }
      ScrollRows(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'VarVScrollHelper.ScrollRows', ['bool rows:int'])(this, a); }
      ScrollToRow(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'VarVScrollHelper.ScrollToRow', ['bool row:ulong'])(this, a); }
      SetRowCount(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'VarVScrollHelper.SetRowCount', ['void rowCount:ulong'])(this, a); }
      get RowCount() { return this.GetRowCount(); }
      set RowCount(value) { this.SetRowCount(value); }
      get VisibleRowsBegin() { return this.GetVisibleRowsBegin(); }
      get VisibleRowsEnd() { return this.GetVisibleRowsEnd(); }
    }, { constructors: [], virtuals: [] }];
  },
  VarHScrollHelper: function (m, rt) {
    return [class {
      GetColumnCount(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'VarHScrollHelper.GetColumnCount', ['ulong'])(this, a); }
      GetVisibleColumnsBegin(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'VarHScrollHelper.GetVisibleColumnsBegin', ['ulong'])(this, a); }
      GetVisibleColumnsEnd(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'VarHScrollHelper.GetVisibleColumnsEnd', ['ulong'])(this, a); }
      IsColumnVisible(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'VarHScrollHelper.IsColumnVisible', ['bool column:ulong'])(this, a); }
      RefreshColumn(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'VarHScrollHelper.RefreshColumn', ['void column:ulong'])(this, a); }
      RefreshColumns(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'VarHScrollHelper.RefreshColumns', ['void from_:ulong to_:ulong'])(this, a); }
      ScrollColumnPages(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'VarHScrollHelper.ScrollColumnPages', ['bool pages:int'])(this, a); }
      ScrollColumns(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'VarHScrollHelper.ScrollColumns', ['bool columns:int'])(this, a); }
      ScrollToColumn(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'VarHScrollHelper.ScrollToColumn', ['bool column:ulong'])(this, a); }
      SetColumnCount(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'VarHScrollHelper.SetColumnCount', ['void columnCount:ulong'])(this, a); }
      get ColumnCount() { return this.GetColumnCount(); }
      set ColumnCount(value) { this.SetColumnCount(value); }
      get VisibleColumnsBegin() { return this.GetVisibleColumnsBegin(); }
      get VisibleColumnsEnd() { return this.GetVisibleColumnsEnd(); }
    }, { constructors: [], virtuals: [] }];
  },
  VarHVScrollHelper: function (m, rt) {
    return [class {
      EnablePhysicalScrolling(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'VarHVScrollHelper.EnablePhysicalScrolling', ['void vscrolling=bool hscrolling=bool'])(this, a); }
      GetRowColumnCount(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'VarHVScrollHelper.GetRowColumnCount', ['Size'])(this, a); }
      GetVisibleBegin(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'VarHVScrollHelper.GetVisibleBegin', ['Position'])(this, a); }
      GetVisibleEnd(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'VarHVScrollHelper.GetVisibleEnd', ['Position'])(this, a); }
      IsVisible(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'VarHVScrollHelper.IsVisible', ['bool row:ulong column:ulong', 'bool pos:Position'])(this, a); }
      RefreshRowColumn(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'VarHVScrollHelper.RefreshRowColumn', ['void row:ulong column:ulong', 'void pos:Position'])(this, a); }
      RefreshRowsColumns(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'VarHVScrollHelper.RefreshRowsColumns', ['void fromRow:ulong toRow:ulong fromColumn:ulong toColumn:ulong', 'void from_:Position to_:Position'])(this, a); }
      ScrollToRowColumn(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'VarHVScrollHelper.ScrollToRowColumn', ['bool row:ulong column:ulong', 'bool pos:Position'])(this, a); }
      SetRowColumnCount(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'VarHVScrollHelper.SetRowColumnCount', ['void rowCount:ulong columnCount:ulong'])(this, a); }
      VirtualHitTest(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'VarHVScrollHelper.VirtualHitTest', ['Position x:int y:int', 'Position pos:Point'])(this, a); }
      GetRowCount(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'VarHVScrollHelper.GetRowCount', ['ulong'])(this, a); }
      GetVisibleRowsBegin(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'VarHVScrollHelper.GetVisibleRowsBegin', ['ulong'])(this, a); }
      GetVisibleRowsEnd(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'VarHVScrollHelper.GetVisibleRowsEnd', ['ulong'])(this, a); }
      IsRowVisible(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'VarHVScrollHelper.IsRowVisible', ['bool row:ulong'])(this, a); }
      RefreshRow(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'VarHVScrollHelper.RefreshRow', ['void row:ulong'])(this, a); }
      RefreshRows(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'VarHVScrollHelper.RefreshRows', ['void from_:ulong to_:ulong'])(this, a); }
      ScrollRowPages(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'VarHVScrollHelper.ScrollRowPages', ['bool pages:int'])(this, a); }
      ScrollRows(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'VarHVScrollHelper.ScrollRows', ['bool rows:int'])(this, a); }
      ScrollToRow(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'VarHVScrollHelper.ScrollToRow', ['bool row:ulong'])(this, a); }
      SetRowCount(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'VarHVScrollHelper.SetRowCount', ['void rowCount:ulong'])(this, a); }
      GetColumnCount(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'VarHVScrollHelper.GetColumnCount', ['ulong'])(this, a); }
      GetVisibleColumnsBegin(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'VarHVScrollHelper.GetVisibleColumnsBegin', ['ulong'])(this, a); }
      GetVisibleColumnsEnd(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'VarHVScrollHelper.GetVisibleColumnsEnd', ['ulong'])(this, a); }
      IsColumnVisible(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'VarHVScrollHelper.IsColumnVisible', ['bool column:ulong'])(this, a); }
      RefreshColumn(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'VarHVScrollHelper.RefreshColumn', ['void column:ulong'])(this, a); }
      RefreshColumns(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'VarHVScrollHelper.RefreshColumns', ['void from_:ulong to_:ulong'])(this, a); }
      ScrollColumnPages(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'VarHVScrollHelper.ScrollColumnPages', ['bool pages:int'])(this, a); }
      ScrollColumns(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'VarHVScrollHelper.ScrollColumns', ['bool columns:int'])(this, a); }
      ScrollToColumn(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'VarHVScrollHelper.ScrollToColumn', ['bool column:ulong'])(this, a); }
      SetColumnCount(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'VarHVScrollHelper.SetColumnCount', ['void columnCount:ulong'])(this, a); }
      get RowColumnCount() { return this.GetRowColumnCount(); }
      get VisibleBegin() { return this.GetVisibleBegin(); }
      get VisibleEnd() { return this.GetVisibleEnd(); }
    }, { constructors: [], virtuals: [] }];
  },
  VScrolledWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'VScrolledWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      OnGetRowHeight(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'VScrolledWindow.OnGetRowHeight', ['int row:ulong'], { slot: 31 })(this, a); }
      OnGetRowsHeightHint(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'VScrolledWindow.OnGetRowsHeightHint', ['void rowMin:ulong rowMax:ulong'], { slot: 32 })(this, a); }
      EstimateTotalHeight(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'VScrolledWindow.EstimateTotalHeight', ['int'], { slot: 33 })(this, a); }
      GetLastVisibleLine(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'VScrolledWindow.GetLastVisibleLine', ['ulong'])(this, a); }
      GetRowCount(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'VScrolledWindow.GetRowCount', ['VarVScrollHelper.GetRowCount#0@ulong'])(this, a); }
      GetVisibleRowsBegin(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'VScrolledWindow.GetVisibleRowsBegin', ['VarVScrollHelper.GetVisibleRowsBegin#0@ulong'])(this, a); }
      GetVisibleRowsEnd(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'VScrolledWindow.GetVisibleRowsEnd', ['VarVScrollHelper.GetVisibleRowsEnd#0@ulong'])(this, a); }
      IsRowVisible(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'VScrolledWindow.IsRowVisible', ['VarVScrollHelper.IsRowVisible#0@bool row:ulong'])(this, a); }
      RefreshRow(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'VScrolledWindow.RefreshRow', ['VarVScrollHelper.RefreshRow#0@void row:ulong'])(this, a); }
      RefreshRows(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'VScrolledWindow.RefreshRows', ['VarVScrollHelper.RefreshRows#0@void from_:ulong to_:ulong'])(this, a); }
      ScrollRowPages(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'VScrolledWindow.ScrollRowPages', ['VarVScrollHelper.ScrollRowPages#0@bool pages:int'])(this, a); }
      ScrollRows(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'VScrolledWindow.ScrollRows', ['VarVScrollHelper.ScrollRows#0@bool rows:int'])(this, a); }
      ScrollToRow(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'VScrolledWindow.ScrollToRow', ['VarVScrollHelper.ScrollToRow#0@bool row:ulong'])(this, a); }
      SetRowCount(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'VScrolledWindow.SetRowCount', ['VarVScrollHelper.SetRowCount#0@void rowCount:ulong'])(this, a); }
      CalcScrolledPosition(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'VScrolledWindow.CalcScrolledPosition', ['VarScrollHelperBase.CalcScrolledPosition#0@int coord:int'])(this, a); }
      CalcUnscrolledPosition(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'VScrolledWindow.CalcUnscrolledPosition', ['VarScrollHelperBase.CalcUnscrolledPosition#0@int coord:int'])(this, a); }
      EnablePhysicalScrolling(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'VScrolledWindow.EnablePhysicalScrolling', ['VarScrollHelperBase.EnablePhysicalScrolling#0@void scrolling=bool'])(this, a); }
      GetNonOrientationTargetSize(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'VScrolledWindow.GetNonOrientationTargetSize', ['VarScrollHelperBase.GetNonOrientationTargetSize#0@int'])(this, a); }
      GetOrientation(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'VScrolledWindow.GetOrientation', ['VarScrollHelperBase.GetOrientation#0@int'])(this, a); }
      GetOrientationTargetSize(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'VScrolledWindow.GetOrientationTargetSize', ['VarScrollHelperBase.GetOrientationTargetSize#0@int'])(this, a); }
      GetTargetWindow(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'VScrolledWindow.GetTargetWindow', ['VarScrollHelperBase.GetTargetWindow#0@Window?'])(this, a); }
      GetVisibleBegin(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'VScrolledWindow.GetVisibleBegin', ['VarScrollHelperBase.GetVisibleBegin#0@ulong'])(this, a); }
      GetVisibleEnd(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'VScrolledWindow.GetVisibleEnd', ['VarScrollHelperBase.GetVisibleEnd#0@ulong'])(this, a); }
      IsVisible(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'VScrolledWindow.IsVisible', ['VarScrollHelperBase.IsVisible#0@bool unit:ulong'])(this, a); }
      RefreshAll(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'VScrolledWindow.RefreshAll', ['VarScrollHelperBase.RefreshAll#0@void'])(this, a); }
      UpdateScrollbar(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'VScrolledWindow.UpdateScrollbar', ['VarScrollHelperBase.UpdateScrollbar#0@void'])(this, a); }
      VirtualHitTest(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'VScrolledWindow.VirtualHitTest', ['VarScrollHelperBase.VirtualHitTest#0@int coord:int'])(this, a); }
      get RowCount() { return this.GetRowCount(); }
      set RowCount(value) { this.SetRowCount(value); }
      get VisibleRowsBegin() { return this.GetVisibleRowsBegin(); }
      get VisibleRowsEnd() { return this.GetVisibleRowsEnd(); }
      get NonOrientationTargetSize() { return this.GetNonOrientationTargetSize(); }
      get Orientation() { return this.GetOrientation(); }
      get OrientationTargetSize() { return this.GetOrientationTargetSize(); }
      get TargetWindow() { return this.GetTargetWindow(); }
      get VisibleBegin() { return this.GetVisibleBegin(); }
      get VisibleEnd() { return this.GetVisibleEnd(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'OnGetRowHeight', 'int row:ulong', true], [32, 'OnGetRowsHeightHint', 'void rowMin:ulong rowMax:ulong', false], [33, 'EstimateTotalHeight', 'int', false]] }];
  },
  HScrolledWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'HScrolledWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      OnGetColumnWidth(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'HScrolledWindow.OnGetColumnWidth', ['int column:ulong'], { slot: 31 })(this, a); }
      OnGetColumnsWidthHint(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'HScrolledWindow.OnGetColumnsWidthHint', ['void columnMin:ulong columnMax:ulong'], { slot: 32 })(this, a); }
      EstimateTotalWidth(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'HScrolledWindow.EstimateTotalWidth', ['int'], { slot: 33 })(this, a); }
      GetColumnCount(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'HScrolledWindow.GetColumnCount', ['VarHScrollHelper.GetColumnCount#0@ulong'])(this, a); }
      GetVisibleColumnsBegin(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'HScrolledWindow.GetVisibleColumnsBegin', ['VarHScrollHelper.GetVisibleColumnsBegin#0@ulong'])(this, a); }
      GetVisibleColumnsEnd(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'HScrolledWindow.GetVisibleColumnsEnd', ['VarHScrollHelper.GetVisibleColumnsEnd#0@ulong'])(this, a); }
      IsColumnVisible(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'HScrolledWindow.IsColumnVisible', ['VarHScrollHelper.IsColumnVisible#0@bool column:ulong'])(this, a); }
      RefreshColumn(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'HScrolledWindow.RefreshColumn', ['VarHScrollHelper.RefreshColumn#0@void column:ulong'])(this, a); }
      RefreshColumns(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'HScrolledWindow.RefreshColumns', ['VarHScrollHelper.RefreshColumns#0@void from_:ulong to_:ulong'])(this, a); }
      ScrollColumnPages(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'HScrolledWindow.ScrollColumnPages', ['VarHScrollHelper.ScrollColumnPages#0@bool pages:int'])(this, a); }
      ScrollColumns(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'HScrolledWindow.ScrollColumns', ['VarHScrollHelper.ScrollColumns#0@bool columns:int'])(this, a); }
      ScrollToColumn(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'HScrolledWindow.ScrollToColumn', ['VarHScrollHelper.ScrollToColumn#0@bool column:ulong'])(this, a); }
      SetColumnCount(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'HScrolledWindow.SetColumnCount', ['VarHScrollHelper.SetColumnCount#0@void columnCount:ulong'])(this, a); }
      CalcScrolledPosition(...a) { return m[105] ? m[105](this, a) : rt.link(m, 105, 'HScrolledWindow.CalcScrolledPosition', ['VarScrollHelperBase.CalcScrolledPosition#0@int coord:int'])(this, a); }
      CalcUnscrolledPosition(...a) { return m[106] ? m[106](this, a) : rt.link(m, 106, 'HScrolledWindow.CalcUnscrolledPosition', ['VarScrollHelperBase.CalcUnscrolledPosition#0@int coord:int'])(this, a); }
      EnablePhysicalScrolling(...a) { return m[107] ? m[107](this, a) : rt.link(m, 107, 'HScrolledWindow.EnablePhysicalScrolling', ['VarScrollHelperBase.EnablePhysicalScrolling#0@void scrolling=bool'])(this, a); }
      GetNonOrientationTargetSize(...a) { return m[108] ? m[108](this, a) : rt.link(m, 108, 'HScrolledWindow.GetNonOrientationTargetSize', ['VarScrollHelperBase.GetNonOrientationTargetSize#0@int'])(this, a); }
      GetOrientation(...a) { return m[109] ? m[109](this, a) : rt.link(m, 109, 'HScrolledWindow.GetOrientation', ['VarScrollHelperBase.GetOrientation#0@int'])(this, a); }
      GetOrientationTargetSize(...a) { return m[110] ? m[110](this, a) : rt.link(m, 110, 'HScrolledWindow.GetOrientationTargetSize', ['VarScrollHelperBase.GetOrientationTargetSize#0@int'])(this, a); }
      GetTargetWindow(...a) { return m[111] ? m[111](this, a) : rt.link(m, 111, 'HScrolledWindow.GetTargetWindow', ['VarScrollHelperBase.GetTargetWindow#0@Window?'])(this, a); }
      GetVisibleBegin(...a) { return m[112] ? m[112](this, a) : rt.link(m, 112, 'HScrolledWindow.GetVisibleBegin', ['VarScrollHelperBase.GetVisibleBegin#0@ulong'])(this, a); }
      GetVisibleEnd(...a) { return m[113] ? m[113](this, a) : rt.link(m, 113, 'HScrolledWindow.GetVisibleEnd', ['VarScrollHelperBase.GetVisibleEnd#0@ulong'])(this, a); }
      IsVisible(...a) { return m[114] ? m[114](this, a) : rt.link(m, 114, 'HScrolledWindow.IsVisible', ['VarScrollHelperBase.IsVisible#0@bool unit:ulong'])(this, a); }
      RefreshAll(...a) { return m[115] ? m[115](this, a) : rt.link(m, 115, 'HScrolledWindow.RefreshAll', ['VarScrollHelperBase.RefreshAll#0@void'])(this, a); }
      UpdateScrollbar(...a) { return m[116] ? m[116](this, a) : rt.link(m, 116, 'HScrolledWindow.UpdateScrollbar', ['VarScrollHelperBase.UpdateScrollbar#0@void'])(this, a); }
      VirtualHitTest(...a) { return m[117] ? m[117](this, a) : rt.link(m, 117, 'HScrolledWindow.VirtualHitTest', ['VarScrollHelperBase.VirtualHitTest#0@int coord:int'])(this, a); }
      get ColumnCount() { return this.GetColumnCount(); }
      set ColumnCount(value) { this.SetColumnCount(value); }
      get VisibleColumnsBegin() { return this.GetVisibleColumnsBegin(); }
      get VisibleColumnsEnd() { return this.GetVisibleColumnsEnd(); }
      get NonOrientationTargetSize() { return this.GetNonOrientationTargetSize(); }
      get Orientation() { return this.GetOrientation(); }
      get OrientationTargetSize() { return this.GetOrientationTargetSize(); }
      get TargetWindow() { return this.GetTargetWindow(); }
      get VisibleBegin() { return this.GetVisibleBegin(); }
      get VisibleEnd() { return this.GetVisibleEnd(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'OnGetColumnWidth', 'int column:ulong', true], [32, 'OnGetColumnsWidthHint', 'void columnMin:ulong columnMax:ulong', false], [33, 'EstimateTotalWidth', 'int', false]] }];
  },
  HVScrolledWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[118] ? m[118](this, a) : rt.link(m, 118, 'HVScrolledWindow.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      OnGetRowHeight(...a) { return m[119] ? m[119](this, a) : rt.link(m, 119, 'HVScrolledWindow.OnGetRowHeight', ['int row:ulong'], { slot: 31 })(this, a); }
      OnGetRowsHeightHint(...a) { return m[120] ? m[120](this, a) : rt.link(m, 120, 'HVScrolledWindow.OnGetRowsHeightHint', ['void rowMin:ulong rowMax:ulong'], { slot: 32 })(this, a); }
      EstimateTotalHeight(...a) { return m[121] ? m[121](this, a) : rt.link(m, 121, 'HVScrolledWindow.EstimateTotalHeight', ['int'], { slot: 33 })(this, a); }
      OnGetColumnWidth(...a) { return m[122] ? m[122](this, a) : rt.link(m, 122, 'HVScrolledWindow.OnGetColumnWidth', ['int column:ulong'], { slot: 34 })(this, a); }
      OnGetColumnsWidthHint(...a) { return m[123] ? m[123](this, a) : rt.link(m, 123, 'HVScrolledWindow.OnGetColumnsWidthHint', ['void columnMin:ulong columnMax:ulong'], { slot: 35 })(this, a); }
      EstimateTotalWidth(...a) { return m[124] ? m[124](this, a) : rt.link(m, 124, 'HVScrolledWindow.EstimateTotalWidth', ['int'], { slot: 36 })(this, a); }
      EnablePhysicalScrolling(...a) { return m[125] ? m[125](this, a) : rt.link(m, 125, 'HVScrolledWindow.EnablePhysicalScrolling', ['VarHVScrollHelper.EnablePhysicalScrolling#0@void vscrolling=bool hscrolling=bool'])(this, a); }
      GetRowColumnCount(...a) { return m[126] ? m[126](this, a) : rt.link(m, 126, 'HVScrolledWindow.GetRowColumnCount', ['VarHVScrollHelper.GetRowColumnCount#0@Size'])(this, a); }
      GetVisibleBegin(...a) { return m[127] ? m[127](this, a) : rt.link(m, 127, 'HVScrolledWindow.GetVisibleBegin', ['VarHVScrollHelper.GetVisibleBegin#0@Position'])(this, a); }
      GetVisibleEnd(...a) { return m[128] ? m[128](this, a) : rt.link(m, 128, 'HVScrolledWindow.GetVisibleEnd', ['VarHVScrollHelper.GetVisibleEnd#0@Position'])(this, a); }
      IsVisible(...a) { return m[129] ? m[129](this, a) : rt.link(m, 129, 'HVScrolledWindow.IsVisible', ['VarHVScrollHelper.IsVisible#0@bool row:ulong column:ulong', 'VarHVScrollHelper.IsVisible#1@bool pos:Position'])(this, a); }
      RefreshRowColumn(...a) { return m[130] ? m[130](this, a) : rt.link(m, 130, 'HVScrolledWindow.RefreshRowColumn', ['VarHVScrollHelper.RefreshRowColumn#0@void row:ulong column:ulong', 'VarHVScrollHelper.RefreshRowColumn#1@void pos:Position'])(this, a); }
      RefreshRowsColumns(...a) { return m[131] ? m[131](this, a) : rt.link(m, 131, 'HVScrolledWindow.RefreshRowsColumns', ['VarHVScrollHelper.RefreshRowsColumns#0@void fromRow:ulong toRow:ulong fromColumn:ulong toColumn:ulong', 'VarHVScrollHelper.RefreshRowsColumns#1@void from_:Position to_:Position'])(this, a); }
      ScrollToRowColumn(...a) { return m[132] ? m[132](this, a) : rt.link(m, 132, 'HVScrolledWindow.ScrollToRowColumn', ['VarHVScrollHelper.ScrollToRowColumn#0@bool row:ulong column:ulong', 'VarHVScrollHelper.ScrollToRowColumn#1@bool pos:Position'])(this, a); }
      SetRowColumnCount(...a) { return m[133] ? m[133](this, a) : rt.link(m, 133, 'HVScrolledWindow.SetRowColumnCount', ['VarHVScrollHelper.SetRowColumnCount#0@void rowCount:ulong columnCount:ulong'])(this, a); }
      VirtualHitTest(...a) { return m[134] ? m[134](this, a) : rt.link(m, 134, 'HVScrolledWindow.VirtualHitTest', ['VarHVScrollHelper.VirtualHitTest#0@Position x:int y:int', 'VarHVScrollHelper.VirtualHitTest#1@Position pos:Point'])(this, a); }
      GetRowCount(...a) { return m[135] ? m[135](this, a) : rt.link(m, 135, 'HVScrolledWindow.GetRowCount', ['VarHVScrollHelper.GetRowCount#0@ulong'])(this, a); }
      GetVisibleRowsBegin(...a) { return m[136] ? m[136](this, a) : rt.link(m, 136, 'HVScrolledWindow.GetVisibleRowsBegin', ['VarHVScrollHelper.GetVisibleRowsBegin#0@ulong'])(this, a); }
      GetVisibleRowsEnd(...a) { return m[137] ? m[137](this, a) : rt.link(m, 137, 'HVScrolledWindow.GetVisibleRowsEnd', ['VarHVScrollHelper.GetVisibleRowsEnd#0@ulong'])(this, a); }
      IsRowVisible(...a) { return m[138] ? m[138](this, a) : rt.link(m, 138, 'HVScrolledWindow.IsRowVisible', ['VarHVScrollHelper.IsRowVisible#0@bool row:ulong'])(this, a); }
      RefreshRow(...a) { return m[139] ? m[139](this, a) : rt.link(m, 139, 'HVScrolledWindow.RefreshRow', ['VarHVScrollHelper.RefreshRow#0@void row:ulong'])(this, a); }
      RefreshRows(...a) { return m[140] ? m[140](this, a) : rt.link(m, 140, 'HVScrolledWindow.RefreshRows', ['VarHVScrollHelper.RefreshRows#0@void from_:ulong to_:ulong'])(this, a); }
      ScrollRowPages(...a) { return m[141] ? m[141](this, a) : rt.link(m, 141, 'HVScrolledWindow.ScrollRowPages', ['VarHVScrollHelper.ScrollRowPages#0@bool pages:int'])(this, a); }
      ScrollRows(...a) { return m[142] ? m[142](this, a) : rt.link(m, 142, 'HVScrolledWindow.ScrollRows', ['VarHVScrollHelper.ScrollRows#0@bool rows:int'])(this, a); }
      ScrollToRow(...a) { return m[143] ? m[143](this, a) : rt.link(m, 143, 'HVScrolledWindow.ScrollToRow', ['VarHVScrollHelper.ScrollToRow#0@bool row:ulong'])(this, a); }
      SetRowCount(...a) { return m[144] ? m[144](this, a) : rt.link(m, 144, 'HVScrolledWindow.SetRowCount', ['VarHVScrollHelper.SetRowCount#0@void rowCount:ulong'])(this, a); }
      GetColumnCount(...a) { return m[145] ? m[145](this, a) : rt.link(m, 145, 'HVScrolledWindow.GetColumnCount', ['VarHVScrollHelper.GetColumnCount#0@ulong'])(this, a); }
      GetVisibleColumnsBegin(...a) { return m[146] ? m[146](this, a) : rt.link(m, 146, 'HVScrolledWindow.GetVisibleColumnsBegin', ['VarHVScrollHelper.GetVisibleColumnsBegin#0@ulong'])(this, a); }
      GetVisibleColumnsEnd(...a) { return m[147] ? m[147](this, a) : rt.link(m, 147, 'HVScrolledWindow.GetVisibleColumnsEnd', ['VarHVScrollHelper.GetVisibleColumnsEnd#0@ulong'])(this, a); }
      IsColumnVisible(...a) { return m[148] ? m[148](this, a) : rt.link(m, 148, 'HVScrolledWindow.IsColumnVisible', ['VarHVScrollHelper.IsColumnVisible#0@bool column:ulong'])(this, a); }
      RefreshColumn(...a) { return m[149] ? m[149](this, a) : rt.link(m, 149, 'HVScrolledWindow.RefreshColumn', ['VarHVScrollHelper.RefreshColumn#0@void column:ulong'])(this, a); }
      RefreshColumns(...a) { return m[150] ? m[150](this, a) : rt.link(m, 150, 'HVScrolledWindow.RefreshColumns', ['VarHVScrollHelper.RefreshColumns#0@void from_:ulong to_:ulong'])(this, a); }
      ScrollColumnPages(...a) { return m[151] ? m[151](this, a) : rt.link(m, 151, 'HVScrolledWindow.ScrollColumnPages', ['VarHVScrollHelper.ScrollColumnPages#0@bool pages:int'])(this, a); }
      ScrollColumns(...a) { return m[152] ? m[152](this, a) : rt.link(m, 152, 'HVScrolledWindow.ScrollColumns', ['VarHVScrollHelper.ScrollColumns#0@bool columns:int'])(this, a); }
      ScrollToColumn(...a) { return m[153] ? m[153](this, a) : rt.link(m, 153, 'HVScrolledWindow.ScrollToColumn', ['VarHVScrollHelper.ScrollToColumn#0@bool column:ulong'])(this, a); }
      SetColumnCount(...a) { return m[154] ? m[154](this, a) : rt.link(m, 154, 'HVScrolledWindow.SetColumnCount', ['VarHVScrollHelper.SetColumnCount#0@void columnCount:ulong'])(this, a); }
      get RowColumnCount() { return this.GetRowColumnCount(); }
      get VisibleBegin() { return this.GetVisibleBegin(); }
      get VisibleEnd() { return this.GetVisibleEnd(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[31, 'OnGetRowHeight', 'int row:ulong', true], [32, 'OnGetRowsHeightHint', 'void rowMin:ulong rowMax:ulong', false], [33, 'EstimateTotalHeight', 'int', false], [34, 'OnGetColumnWidth', 'int column:ulong', true], [35, 'OnGetColumnsWidthHint', 'void columnMin:ulong columnMax:ulong', false], [36, 'EstimateTotalWidth', 'int', false]] }];
  },
  VListBox: function (m, rt) {
    return [class {
      Clear(...a) { return m[155] ? m[155](this, a) : rt.link(m, 155, 'VListBox.Clear', ['void'])(this, a); }
      Create(...a) { return m[156] ? m[156](this, a) : rt.link(m, 156, 'VListBox.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      DeselectAll(...a) { return m[157] ? m[157](this, a) : rt.link(m, 157, 'VListBox.DeselectAll', ['bool'])(this, a); }
      GetItemCount(...a) { return m[158] ? m[158](this, a) : rt.link(m, 158, 'VListBox.GetItemCount', ['ulong'])(this, a); }
      GetMargins(...a) { return m[159] ? m[159](this, a) : rt.link(m, 159, 'VListBox.GetMargins', ['Point'])(this, a); }
      GetItemRect(...a) { return m[160] ? m[160](this, a) : rt.link(m, 160, 'VListBox.GetItemRect', ['Rect item:ulong'])(this, a); }
      GetSelectedCount(...a) { return m[161] ? m[161](this, a) : rt.link(m, 161, 'VListBox.GetSelectedCount', ['ulong'])(this, a); }
      GetSelection(...a) { return m[162] ? m[162](this, a) : rt.link(m, 162, 'VListBox.GetSelection', ['int'])(this, a); }
      GetSelectionBackground(...a) { return m[163] ? m[163](this, a) : rt.link(m, 163, 'VListBox.GetSelectionBackground', ['Colour'])(this, a); }
      HasMultipleSelection(...a) { return m[164] ? m[164](this, a) : rt.link(m, 164, 'VListBox.HasMultipleSelection', ['bool'])(this, a); }
      IsCurrent(...a) { return m[165] ? m[165](this, a) : rt.link(m, 165, 'VListBox.IsCurrent', ['bool item:ulong'])(this, a); }
      IsSelected(...a) { return m[166] ? m[166](this, a) : rt.link(m, 166, 'VListBox.IsSelected', ['bool item:ulong'])(this, a); }
      Select(...a) { return m[167] ? m[167](this, a) : rt.link(m, 167, 'VListBox.Select', ['bool item:ulong select=bool'])(this, a); }
      SelectAll(...a) { return m[168] ? m[168](this, a) : rt.link(m, 168, 'VListBox.SelectAll', ['bool'])(this, a); }
      SelectRange(...a) { return m[169] ? m[169](this, a) : rt.link(m, 169, 'VListBox.SelectRange', ['bool from_:ulong to_:ulong'])(this, a); }
      SetItemCount(...a) { return m[170] ? m[170](this, a) : rt.link(m, 170, 'VListBox.SetItemCount', ['void count:ulong'])(this, a); }
      SetMargins(...a) { return m[171] ? m[171](this, a) : rt.link(m, 171, 'VListBox.SetMargins', ['void pt:Point', 'void x:int y:int'])(this, a); }
      SetSelection(...a) { return m[172] ? m[172](this, a) : rt.link(m, 172, 'VListBox.SetSelection', ['void selection:int'])(this, a); }
      SetSelectionBackground(...a) { return m[173] ? m[173](this, a) : rt.link(m, 173, 'VListBox.SetSelectionBackground', ['void col:Colour'])(this, a); }
      Toggle(...a) { return m[174] ? m[174](this, a) : rt.link(m, 174, 'VListBox.Toggle', ['void item:ulong'])(this, a); }
      OnDrawItem(...a) { return m[175] ? m[175](this, a) : rt.link(m, 175, 'VListBox.OnDrawItem', ['void dc:DC rect:Rect n:ulong'], { slot: 34 })(this, a); }
      OnDrawBackground(...a) { return m[176] ? m[176](this, a) : rt.link(m, 176, 'VListBox.OnDrawBackground', ['void dc:DC rect:Rect n:ulong'], { slot: 35 })(this, a); }
      OnDrawSeparator(...a) { return m[177] ? m[177](this, a) : rt.link(m, 177, 'VListBox.OnDrawSeparator', ['void dc:DC rect:Rect n:ulong'], { slot: 36 })(this, a); }
      OnMeasureItem(...a) { return m[178] ? m[178](this, a) : rt.link(m, 178, 'VListBox.OnMeasureItem', ['int n:ulong'], { slot: 37 })(this, a); }
      OnGetRowHeight(...a) { return m[179] ? m[179](this, a) : rt.link(m, 179, 'VListBox.OnGetRowHeight', ['int row:ulong'], { slot: 31 })(this, a); }
      GetFirstSelected(...a) { return m[180] ? m[180](this, a) : rt.link(m, 180, 'VListBox.GetFirstSelected', ['[int,ulong]'])(this, a); }
      GetNextSelected(...a) { return m[181] ? m[181](this, a) : rt.link(m, 181, 'VListBox.GetNextSelected', ['[int,ulong] cookie:ulong'])(this, a); }
      get ItemCount() { return this.GetItemCount(); }
      set ItemCount(value) { this.SetItemCount(value); }
      get Margins() { return this.GetMargins(); }
      set Margins(value) { this.SetMargins(value); }
      get SelectedCount() { return this.GetSelectedCount(); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get SelectionBackground() { return this.GetSelectionBackground(); }
      set SelectionBackground(value) { this.SetSelectionBackground(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[34, 'OnDrawItem', 'void dc:DC rect:Rect n:ulong', true], [35, 'OnDrawBackground', 'void dc:DC rect:Rect n:ulong', false], [36, 'OnDrawSeparator', 'void dc:DC rect:Rect n:ulong', false], [37, 'OnMeasureItem', 'int n:ulong', true], [31, 'OnGetRowHeight', 'int row:ulong', false]] }];
  },
};
