// Generated from swig/interfaces/core/graphics_path.i by `npm run generate`. Do not edit.
export const members = {
  GraphicsObject: function (m, rt) {
    return [class {
      GetRenderer(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GraphicsObject.GetRenderer', ['GraphicsRenderer?'], { headless: true })(this, a); }
      IsNull(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GraphicsObject.IsNull', ['bool'], { headless: true })(this, a); }
      IsOk(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsObject.IsOk', ['bool'], { headless: true })(this, a); }
      get Renderer() { return this.GetRenderer(); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  GraphicsPath: function (m, rt) {
    return [class {
      AddArc(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsPath.AddArc', ['void x:double y:double r:double startAngle:double endAngle:double clockwise:bool', 'void c:Point2D r:double startAngle:double endAngle:double clockwise:bool'], { headless: true })(this, a); }
      AddArcToPoint(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsPath.AddArcToPoint', ['void x1:double y1:double x2:double y2:double r:double'], { headless: true })(this, a); }
      AddCircle(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsPath.AddCircle', ['void x:double y:double r:double'], { headless: true })(this, a); }
      AddCurveToPoint(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsPath.AddCurveToPoint', ['void cx1:double cy1:double cx2:double cy2:double x:double y:double', 'void c1:Point2D c2:Point2D e:Point2D'], { headless: true })(this, a); }
      AddEllipse(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsPath.AddEllipse', ['void x:double y:double w:double h:double'], { headless: true })(this, a); }
      AddLineToPoint(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsPath.AddLineToPoint', ['void x:double y:double', 'void p:Point2D'], { headless: true })(this, a); }
      AddPath(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsPath.AddPath', ['void path:GraphicsPath'], { headless: true })(this, a); }
      AddQuadCurveToPoint(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsPath.AddQuadCurveToPoint', ['void cx:double cy:double x:double y:double'], { headless: true })(this, a); }
      AddRectangle(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsPath.AddRectangle', ['void x:double y:double w:double h:double'], { headless: true })(this, a); }
      AddRoundedRectangle(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsPath.AddRoundedRectangle', ['void x:double y:double w:double h:double radius:double'], { headless: true })(this, a); }
      CloseSubpath(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsPath.CloseSubpath', ['void'], { headless: true })(this, a); }
      Contains(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GraphicsPath.Contains', ['bool c:Point2D fillStyle=int', 'bool x:double y:double fillStyle=int'], { headless: true })(this, a); }
      GetBox(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GraphicsPath.GetBox', ['Rect2D'], { headless: true })(this, a); }
      GetCurrentPoint(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GraphicsPath.GetCurrentPoint', ['Point2D'], { headless: true })(this, a); }
      MoveToPoint(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GraphicsPath.MoveToPoint', ['void x:double y:double', 'void p:Point2D'], { headless: true })(this, a); }
      Transform(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GraphicsPath.Transform', ['void matrix:GraphicsMatrix'], { headless: true })(this, a); }
      get Box() { return this.GetBox(); }
      get CurrentPoint() { return this.GetCurrentPoint(); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  GraphicsMatrix: function (m, rt) {
    return [class {
      Concat(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GraphicsMatrix.Concat', ['void t:GraphicsMatrix'], { headless: true })(this, a); }
      Get(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GraphicsMatrix.Get', ['[double,double,double,double,double,double]'], { headless: true })(this, a); }
      Invert(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GraphicsMatrix.Invert', ['void'], { headless: true })(this, a); }
      IsEqual(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GraphicsMatrix.IsEqual', ['bool t:GraphicsMatrix'], { headless: true })(this, a); }
      IsIdentity(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GraphicsMatrix.IsIdentity', ['bool'], { headless: true })(this, a); }
      Rotate(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GraphicsMatrix.Rotate', ['void angle:double'], { headless: true })(this, a); }
      Scale(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GraphicsMatrix.Scale', ['void xScale:double yScale:double'], { headless: true })(this, a); }
      Set(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GraphicsMatrix.Set', ['void a=double b=double c=double d=double tx=double ty=double'], { headless: true })(this, a); }
      Translate(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GraphicsMatrix.Translate', ['void dx:double dy:double'], { headless: true })(this, a); }
      TransformDistance(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GraphicsMatrix.TransformDistance', ['[double,double] dx:double dy:double'], { headless: true })(this, a); }
      TransformPoint(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GraphicsMatrix.TransformPoint', ['[double,double] x:double y:double'], { headless: true })(this, a); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  Matrix2D: function (m, rt) {
    return [class {
      get m_11() { return m[30] ? m[30](this, []) : rt.link(m, 30, 'Matrix2D.m_11', ['double'], { headless: true })(this, []); }
      set m_11(value) { m[31] ? m[31](this, [value]) : rt.link(m, 31, 'Matrix2D.m_11=', ['void value:double'], { headless: true })(this, [value]); }
      get m_12() { return m[32] ? m[32](this, []) : rt.link(m, 32, 'Matrix2D.m_12', ['double'], { headless: true })(this, []); }
      set m_12(value) { m[33] ? m[33](this, [value]) : rt.link(m, 33, 'Matrix2D.m_12=', ['void value:double'], { headless: true })(this, [value]); }
      get m_21() { return m[34] ? m[34](this, []) : rt.link(m, 34, 'Matrix2D.m_21', ['double'], { headless: true })(this, []); }
      set m_21(value) { m[35] ? m[35](this, [value]) : rt.link(m, 35, 'Matrix2D.m_21=', ['void value:double'], { headless: true })(this, [value]); }
      get m_22() { return m[36] ? m[36](this, []) : rt.link(m, 36, 'Matrix2D.m_22', ['double'], { headless: true })(this, []); }
      set m_22(value) { m[37] ? m[37](this, [value]) : rt.link(m, 37, 'Matrix2D.m_22=', ['void value:double'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: ['void v11=double v12=double v21=double v22=double'], virtuals: [] }];
  },
  AffineMatrix2D: function (m, rt) {
    return [class {
      Set(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'AffineMatrix2D.Set', ['void mat2D:Matrix2D tr:Point2D'], { headless: true })(this, a); }
      Concat(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'AffineMatrix2D.Concat', ['void t:AffineMatrix2D'], { headless: true })(this, a); }
      Invert(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'AffineMatrix2D.Invert', ['bool'], { headless: true })(this, a); }
      IsIdentity(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'AffineMatrix2D.IsIdentity', ['bool'], { headless: true })(this, a); }
      IsEqual(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'AffineMatrix2D.IsEqual', ['bool t:AffineMatrix2D'], { headless: true })(this, a); }
      Translate(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'AffineMatrix2D.Translate', ['void dx:double dy:double'], { headless: true })(this, a); }
      Scale(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'AffineMatrix2D.Scale', ['void xScale:double yScale:double'], { headless: true })(this, a); }
      Mirror(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'AffineMatrix2D.Mirror', ['void direction=int'], { headless: true })(this, a); }
      Rotate(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'AffineMatrix2D.Rotate', ['void cRadians:double'], { headless: true })(this, a); }
      TransformPoint(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'AffineMatrix2D.TransformPoint', ['Point2D p:Point2D', '[double,double] x:double y:double'], { headless: true })(this, a); }
      TransformDistance(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'AffineMatrix2D.TransformDistance', ['Point2D p:Point2D', '[double,double] dx:double dy:double'], { headless: true })(this, a); }
      Get(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'AffineMatrix2D.Get', ['[Matrix2D,Point2D]'], { headless: true })(this, a); }
      Equals(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'AffineMatrix2D.Equals', ['bool other:AffineMatrix2D?'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
};
