// Generated from swig/interfaces/core/box_sizer.i by `npm run generate`. Do not edit.
export const members = {
  BoxSizer: function (m, rt) {
    return [class {
      GetOrientation(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'BoxSizer.GetOrientation', ['int'], { headless: true })(this, a); }
      SetOrientation(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BoxSizer.SetOrientation', ['void orient:int'], { headless: true })(this, a); }
      CalcMin(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'BoxSizer.CalcMin', ['Size'], { headless: true, slot: 1 })(this, a); }
      get Orientation() { return this.GetOrientation(); }
      set Orientation(value) { this.SetOrientation(value); }
    }, { headless: true, constructors: ['void orient=int'], virtuals: [[1, 'CalcMin', 'Size', false]] }];
  },
  GridSizer: function (m, rt) {
    return [class {
      GetCols(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GridSizer.GetCols', ['int'], { headless: true })(this, a); }
      GetRows(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GridSizer.GetRows', ['int'], { headless: true })(this, a); }
      GetEffectiveColsCount(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GridSizer.GetEffectiveColsCount', ['int'], { headless: true })(this, a); }
      GetEffectiveRowsCount(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GridSizer.GetEffectiveRowsCount', ['int'], { headless: true })(this, a); }
      GetHGap(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GridSizer.GetHGap', ['int'], { headless: true })(this, a); }
      GetVGap(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GridSizer.GetVGap', ['int'], { headless: true })(this, a); }
      SetCols(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GridSizer.SetCols', ['void cols:int'], { headless: true })(this, a); }
      SetHGap(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GridSizer.SetHGap', ['void gap:int'], { headless: true })(this, a); }
      SetRows(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GridSizer.SetRows', ['void rows:int'], { headless: true })(this, a); }
      SetVGap(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GridSizer.SetVGap', ['void gap:int'], { headless: true })(this, a); }
      CalcMin(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GridSizer.CalcMin', ['Size'], { headless: true, slot: 1 })(this, a); }
      CalcRowsCols(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GridSizer.CalcRowsCols', ['[int,int]'], { headless: true })(this, a); }
      get Cols() { return this.GetCols(); }
      set Cols(value) { this.SetCols(value); }
      get EffectiveColsCount() { return this.GetEffectiveColsCount(); }
      get EffectiveRowsCount() { return this.GetEffectiveRowsCount(); }
      get HGap() { return this.GetHGap(); }
      set HGap(value) { this.SetHGap(value); }
      get Rows() { return this.GetRows(); }
      set Rows(value) { this.SetRows(value); }
      get VGap() { return this.GetVGap(); }
      set VGap(value) { this.SetVGap(value); }
    }, { headless: true, constructors: ['void cols:int vgap:int hgap:int', 'void cols:int gap=Size', 'void rows:int cols:int vgap:int hgap:int', 'void rows:int cols:int gap:Size'], virtuals: [[1, 'CalcMin', 'Size', false]] }];
  },
  FlexGridSizer: function (m, rt) {
    return [class {
      AddGrowableCol(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'FlexGridSizer.AddGrowableCol', ['void idx:ulong proportion=int'], { headless: true })(this, a); }
      AddGrowableRow(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FlexGridSizer.AddGrowableRow', ['void idx:ulong proportion=int'], { headless: true })(this, a); }
      GetFlexibleDirection(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FlexGridSizer.GetFlexibleDirection', ['int'], { headless: true })(this, a); }
      GetNonFlexibleGrowMode(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FlexGridSizer.GetNonFlexibleGrowMode', ['int'], { headless: true })(this, a); }
      IsColGrowable(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FlexGridSizer.IsColGrowable', ['bool idx:ulong'], { headless: true })(this, a); }
      IsRowGrowable(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FlexGridSizer.IsRowGrowable', ['bool idx:ulong'], { headless: true })(this, a); }
      RemoveGrowableCol(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FlexGridSizer.RemoveGrowableCol', ['void idx:ulong'], { headless: true })(this, a); }
      RemoveGrowableRow(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FlexGridSizer.RemoveGrowableRow', ['void idx:ulong'], { headless: true })(this, a); }
      SetFlexibleDirection(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FlexGridSizer.SetFlexibleDirection', ['void direction:int'], { headless: true })(this, a); }
      SetNonFlexibleGrowMode(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FlexGridSizer.SetNonFlexibleGrowMode', ['void mode:int'], { headless: true })(this, a); }
      GetRowHeights(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FlexGridSizer.GetRowHeights', ['int*'], { headless: true })(this, a); }
      GetColWidths(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FlexGridSizer.GetColWidths', ['int*'], { headless: true })(this, a); }
      get ColWidths() { return this.GetColWidths(); }
      get FlexibleDirection() { return this.GetFlexibleDirection(); }
      set FlexibleDirection(value) { this.SetFlexibleDirection(value); }
      get NonFlexibleGrowMode() { return this.GetNonFlexibleGrowMode(); }
      set NonFlexibleGrowMode(value) { this.SetNonFlexibleGrowMode(value); }
      get RowHeights() { return this.GetRowHeights(); }
    }, { headless: true, constructors: ['void cols:int vgap:int hgap:int', 'void cols:int gap=Size', 'void rows:int cols:int vgap:int hgap:int', 'void rows:int cols:int gap:Size'], virtuals: [] }];
  },
};
