// Generated from swig/interfaces/core/graphics_context.i by `npm run generate`. Do not edit.
export const members = {
  GraphicsContext: function (m, rt) {
    return [class {
      ResetClip(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GraphicsContext.ResetClip', ['void'])(this, a); }
      Clip(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GraphicsContext.Clip', ['void region:Region', 'void x:double y:double w:double h:double'])(this, a); }
      GetClipBox(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GraphicsContext.GetClipBox', ['[double,double,double,double]'])(this, a); }
      CreateMatrix(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GraphicsContext.CreateMatrix', ['GraphicsMatrix a=double b=double c=double d=double tx=double ty=double', 'GraphicsMatrix mat:AffineMatrix2D'])(this, a); }
      ConcatTransform(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'GraphicsContext.ConcatTransform', ['void matrix:GraphicsMatrix'])(this, a); }
      GetTransform(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'GraphicsContext.GetTransform', ['GraphicsMatrix'])(this, a); }
      Rotate(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'GraphicsContext.Rotate', ['void angle:double'])(this, a); }
      Scale(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'GraphicsContext.Scale', ['void xScale:double yScale:double'])(this, a); }
      SetTransform(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'GraphicsContext.SetTransform', ['void matrix:GraphicsMatrix'])(this, a); }
      Translate(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'GraphicsContext.Translate', ['void dx:double dy:double'])(this, a); }
      CreateBrush(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'GraphicsContext.CreateBrush', ['GraphicsBrush brush:Brush'])(this, a); }
      CreateLinearGradientBrush(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'GraphicsContext.CreateLinearGradientBrush', ['GraphicsBrush x1:double y1:double x2:double y2:double c1:Colour c2:Colour matrix=GraphicsMatrix', 'GraphicsBrush x1:double y1:double x2:double y2:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
      CreateRadialGradientBrush(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'GraphicsContext.CreateRadialGradientBrush', ['GraphicsBrush startX:double startY:double endX:double endY:double radius:double oColor:Colour cColor:Colour matrix=GraphicsMatrix', 'GraphicsBrush startX:double startY:double endX:double endY:double radius:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
      SetBrush(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'GraphicsContext.SetBrush', ['void brush:GraphicsBrush', 'void brush:Brush'])(this, a); }
      CreatePen(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'GraphicsContext.CreatePen', ['GraphicsPen pen:Pen', 'GraphicsPen info:GraphicsPenInfo'])(this, a); }
      SetPen(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'GraphicsContext.SetPen', ['void pen:GraphicsPen', 'void pen:Pen'])(this, a); }
      DrawBitmap(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'GraphicsContext.DrawBitmap', ['void bmp:GraphicsBitmap x:double y:double w:double h:double', 'void bmp:Bitmap x:double y:double w:double h:double'])(this, a); }
      DrawEllipse(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'GraphicsContext.DrawEllipse', ['void x:double y:double w:double h:double'])(this, a); }
      DrawIcon(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GraphicsContext.DrawIcon', ['void icon:Icon x:double y:double w:double h:double'])(this, a); }
      DrawPath(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GraphicsContext.DrawPath', ['void path:GraphicsPath fillStyle=int'])(this, a); }
      DrawRectangle(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GraphicsContext.DrawRectangle', ['void x:double y:double w:double h:double'])(this, a); }
      DrawRoundedRectangle(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GraphicsContext.DrawRoundedRectangle', ['void x:double y:double w:double h:double radius:double'])(this, a); }
      DrawText(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GraphicsContext.DrawText', ['void str:string x:double y:double', 'void str:string x:double y:double angle:double', 'void str:string x:double y:double backgroundBrush:GraphicsBrush', 'void str:string x:double y:double angle:double backgroundBrush:GraphicsBrush'])(this, a); }
      CreatePath(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GraphicsContext.CreatePath', ['GraphicsPath'])(this, a); }
      FillPath(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GraphicsContext.FillPath', ['void path:GraphicsPath fillStyle=int'])(this, a); }
      StrokeLine(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GraphicsContext.StrokeLine', ['void x1:double y1:double x2:double y2:double'])(this, a); }
      StrokePath(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GraphicsContext.StrokePath', ['void path:GraphicsPath'])(this, a); }
      CreateFont(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GraphicsContext.CreateFont', ['GraphicsFont font:Font col=Colour', 'GraphicsFont sizeInPixels:double facename:string flags=int col=Colour'])(this, a); }
      SetFont(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GraphicsContext.SetFont', ['void font:Font colour:Colour', 'void font:GraphicsFont'])(this, a); }
      StartDoc(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GraphicsContext.StartDoc', ['bool message:string'])(this, a); }
      EndDoc(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GraphicsContext.EndDoc', ['void'])(this, a); }
      StartPage(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GraphicsContext.StartPage', ['void width=double height=double'])(this, a); }
      EndPage(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GraphicsContext.EndPage', ['void'])(this, a); }
      CreateBitmap(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'GraphicsContext.CreateBitmap', ['GraphicsBitmap bitmap:Bitmap'])(this, a); }
      CreateBitmapFromImage(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'GraphicsContext.CreateBitmapFromImage', ['GraphicsBitmap image:Image'])(this, a); }
      CreateSubBitmap(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'GraphicsContext.CreateSubBitmap', ['GraphicsBitmap bitmap:GraphicsBitmap x:double y:double w:double h:double'])(this, a); }
      BeginLayer(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'GraphicsContext.BeginLayer', ['void opacity:double'])(this, a); }
      EndLayer(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'GraphicsContext.EndLayer', ['void'])(this, a); }
      PushState(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'GraphicsContext.PushState', ['void'])(this, a); }
      PopState(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'GraphicsContext.PopState', ['void'])(this, a); }
      Flush(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'GraphicsContext.Flush', ['void'])(this, a); }
      SetAntialiasMode(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'GraphicsContext.SetAntialiasMode', ['bool antialias:int'])(this, a); }
      GetAntialiasMode(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'GraphicsContext.GetAntialiasMode', ['int'])(this, a); }
      SetInterpolationQuality(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'GraphicsContext.SetInterpolationQuality', ['bool interpolation:int'])(this, a); }
      GetInterpolationQuality(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'GraphicsContext.GetInterpolationQuality', ['int'])(this, a); }
      SetCompositionMode(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'GraphicsContext.SetCompositionMode', ['bool op:int'])(this, a); }
      GetCompositionMode(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'GraphicsContext.GetCompositionMode', ['int'])(this, a); }
      GetSize(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'GraphicsContext.GetSize', ['[double,double]'])(this, a); }
      GetDPI(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'GraphicsContext.GetDPI', ['[double,double]'])(this, a); }
      GetWindow(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'GraphicsContext.GetWindow', ['Window?'])(this, a); }
      ShouldOffset(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'GraphicsContext.ShouldOffset', ['bool'])(this, a); }
      EnableOffset(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'GraphicsContext.EnableOffset', ['void enable=bool'])(this, a); }
      DisableOffset(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'GraphicsContext.DisableOffset', ['void'])(this, a); }
      OffsetEnabled(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'GraphicsContext.OffsetEnabled', ['bool'])(this, a); }
      FromDIP(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'GraphicsContext.FromDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      ToDIP(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'GraphicsContext.ToDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      DrawLines(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'GraphicsContext.DrawLines', ['void point2Ds:Point2D* fillStyle=int'])(this, a); }
      StrokeLines(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'GraphicsContext.StrokeLines', ['void point2Ds:Point2D*'])(this, a); }
      StrokeLineSegments(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'GraphicsContext.StrokeLineSegments', ['void beginPoint2Ds:Point2D* endPoint2Ds:Point2D*'])(this, a); }
      GetFullTextExtent(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'GraphicsContext.GetFullTextExtent', ['[double,double,double,double] text:string'])(this, a); }
      GetTextExtent(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'GraphicsContext.GetTextExtent', ['[double,double] text:string'])(this, a); }
      GetPartialTextExtents(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'GraphicsContext.GetPartialTextExtents', ['double* text:string'])(this, a); }
      get AntialiasMode() { return this.GetAntialiasMode(); }
      set AntialiasMode(value) { this.SetAntialiasMode(value); }
      get CompositionMode() { return this.GetCompositionMode(); }
      set CompositionMode(value) { this.SetCompositionMode(value); }
      get InterpolationQuality() { return this.GetInterpolationQuality(); }
      set InterpolationQuality(value) { this.SetInterpolationQuality(value); }
      get Transform() { return this.GetTransform(); }
      set Transform(value) { this.SetTransform(value); }
      get Window() { return this.GetWindow(); }
    }, { scoped: true, constructors: [], virtuals: [] }];
  },
  GraphicsRenderer: function (m, rt) {
    return [class {
      CreateBitmap(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'GraphicsRenderer.CreateBitmap', ['GraphicsBitmap bitmap:Bitmap'])(this, a); }
      CreateBitmapFromImage(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'GraphicsRenderer.CreateBitmapFromImage', ['GraphicsBitmap image:Image'])(this, a); }
      CreateImageFromBitmap(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'GraphicsRenderer.CreateImageFromBitmap', ['Image bmp:GraphicsBitmap'])(this, a); }
      CreateBrush(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'GraphicsRenderer.CreateBrush', ['GraphicsBrush brush:Brush'])(this, a); }
      CreateMeasuringContext(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'GraphicsRenderer.CreateMeasuringContext', ['GraphicsContext'])(this, a); }
      CreateFont(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'GraphicsRenderer.CreateFont', ['GraphicsFont font:Font col=Colour', 'GraphicsFont sizeInPixels:double facename:string flags=int col=Colour'])(this, a); }
      CreateFontAtDPI(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'GraphicsRenderer.CreateFontAtDPI', ['GraphicsFont font:Font dpi:RealPoint col=Colour'])(this, a); }
      CreateLinearGradientBrush(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'GraphicsRenderer.CreateLinearGradientBrush', ['GraphicsBrush x1:double y1:double x2:double y2:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
      CreateMatrix(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'GraphicsRenderer.CreateMatrix', ['GraphicsMatrix a=double b=double c=double d=double tx=double ty=double'])(this, a); }
      CreatePath(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'GraphicsRenderer.CreatePath', ['GraphicsPath'])(this, a); }
      CreatePen(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'GraphicsRenderer.CreatePen', ['GraphicsPen info:GraphicsPenInfo'])(this, a); }
      CreateRadialGradientBrush(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'GraphicsRenderer.CreateRadialGradientBrush', ['GraphicsBrush startX:double startY:double endX:double endY:double radius:double stops:GraphicsGradientStops matrix=GraphicsMatrix'])(this, a); }
      CreateSubBitmap(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'GraphicsRenderer.CreateSubBitmap', ['GraphicsBitmap bitmap:GraphicsBitmap x:double y:double w:double h:double'])(this, a); }
      GetName(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'GraphicsRenderer.GetName', ['string'])(this, a); }
      GetVersion(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'GraphicsRenderer.GetVersion', ['[int,int,int]'])(this, a); }
      CreateContext(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'GraphicsRenderer.CreateContext', ['GraphicsContext window:Window', 'GraphicsContext windowDC:WindowDC', 'GraphicsContext memoryDC:MemoryDC', 'GraphicsContext printerDC:PrinterDC'])(this, a); }
      CreateContextFromUnknownDC(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'GraphicsRenderer.CreateContextFromUnknownDC', ['GraphicsContext dc:DC'])(this, a); }
      CreateContextFromImage(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'GraphicsRenderer.CreateContextFromImage', ['GraphicsContext image:Image'])(this, a); }
      GetType(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'GraphicsRenderer.GetType', ['string'])(this, a); }
      get Name() { return this.GetName(); }
      get Type() { return this.GetType(); }
    }, { constructors: [], virtuals: [] }];
  },
  GCDC: function (m, rt) {
    return [class {
      SetGraphicsContext(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'GCDC.SetGraphicsContext', ['void context:GraphicsContext'])(this, a); }
    }, { scoped: true, constructors: ['void', 'void windowDC:WindowDC', 'void memoryDC:MemoryDC', 'void printerDC:PrinterDC', 'void context:GraphicsContext'], virtuals: [] }];
  },
};
