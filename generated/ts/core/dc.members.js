// Generated from swig/interfaces/core/dc.i by `npm run generate`. Do not edit.
export const members = {
  FontMetrics: function (m, rt) {
    return [class {
      get height() { return m[0] ? m[0](this, []) : rt.link(m, 0, 'FontMetrics.height', ['int'], { headless: true })(this, []); }
      set height(value) { m[1] ? m[1](this, [value]) : rt.link(m, 1, 'FontMetrics.height=', ['void value:int'], { headless: true })(this, [value]); }
      get ascent() { return m[2] ? m[2](this, []) : rt.link(m, 2, 'FontMetrics.ascent', ['int'], { headless: true })(this, []); }
      set ascent(value) { m[3] ? m[3](this, [value]) : rt.link(m, 3, 'FontMetrics.ascent=', ['void value:int'], { headless: true })(this, [value]); }
      get descent() { return m[4] ? m[4](this, []) : rt.link(m, 4, 'FontMetrics.descent', ['int'], { headless: true })(this, []); }
      set descent(value) { m[5] ? m[5](this, [value]) : rt.link(m, 5, 'FontMetrics.descent=', ['void value:int'], { headless: true })(this, [value]); }
      get internalLeading() { return m[6] ? m[6](this, []) : rt.link(m, 6, 'FontMetrics.internalLeading', ['int'], { headless: true })(this, []); }
      set internalLeading(value) { m[7] ? m[7](this, [value]) : rt.link(m, 7, 'FontMetrics.internalLeading=', ['void value:int'], { headless: true })(this, [value]); }
      get externalLeading() { return m[8] ? m[8](this, []) : rt.link(m, 8, 'FontMetrics.externalLeading', ['int'], { headless: true })(this, []); }
      set externalLeading(value) { m[9] ? m[9](this, [value]) : rt.link(m, 9, 'FontMetrics.externalLeading=', ['void value:int'], { headless: true })(this, [value]); }
      get averageWidth() { return m[10] ? m[10](this, []) : rt.link(m, 10, 'FontMetrics.averageWidth', ['int'], { headless: true })(this, []); }
      set averageWidth(value) { m[11] ? m[11](this, [value]) : rt.link(m, 11, 'FontMetrics.averageWidth=', ['void value:int'], { headless: true })(this, [value]); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  DC: function (m, rt) {
    return [class {
      DeviceToLogicalX(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DC.DeviceToLogicalX', ['int x:int'])(this, a); }
      DeviceToLogicalXRel(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DC.DeviceToLogicalXRel', ['int x:int'])(this, a); }
      DeviceToLogicalY(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DC.DeviceToLogicalY', ['int y:int'])(this, a); }
      DeviceToLogicalYRel(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DC.DeviceToLogicalYRel', ['int y:int'])(this, a); }
      LogicalToDeviceX(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DC.LogicalToDeviceX', ['int x:int'])(this, a); }
      LogicalToDeviceXRel(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DC.LogicalToDeviceXRel', ['int x:int'])(this, a); }
      LogicalToDeviceY(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'DC.LogicalToDeviceY', ['int y:int'])(this, a); }
      LogicalToDeviceYRel(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DC.LogicalToDeviceYRel', ['int y:int'])(this, a); }
      DeviceToLogical(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'DC.DeviceToLogical', ['Point x:int y:int', 'Point pt:Point'])(this, a); }
      DeviceToLogicalRel(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'DC.DeviceToLogicalRel', ['Size x:int y:int', 'Size dim:Size'])(this, a); }
      LogicalToDevice(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'DC.LogicalToDevice', ['Point x:int y:int', 'Point pt:Point'])(this, a); }
      LogicalToDeviceRel(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'DC.LogicalToDeviceRel', ['Size x:int y:int', 'Size dim:Size'])(this, a); }
      Clear(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'DC.Clear', ['void'])(this, a); }
      DrawArc(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'DC.DrawArc', ['void xStart:int yStart:int xEnd:int yEnd:int xc:int yc:int', 'void ptStart:Point ptEnd:Point centre:Point'])(this, a); }
      DrawBitmap(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'DC.DrawBitmap', ['void bitmap:Bitmap x:int y:int useMask=bool', 'void bmp:Bitmap pt:Point useMask=bool'])(this, a); }
      DrawCheckMark(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'DC.DrawCheckMark', ['void x:int y:int width:int height:int', 'void rect:Rect'])(this, a); }
      DrawCircle(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'DC.DrawCircle', ['void x:int y:int radius:int', 'void pt:Point radius:int'])(this, a); }
      DrawEllipse(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'DC.DrawEllipse', ['void x:int y:int width:int height:int', 'void pt:Point size:Size', 'void rect:Rect'])(this, a); }
      DrawEllipticArc(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'DC.DrawEllipticArc', ['void x:int y:int width:int height:int start:double end:double', 'void pt:Point sz:Size sa:double ea:double'])(this, a); }
      DrawIcon(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'DC.DrawIcon', ['void icon:Icon x:int y:int', 'void icon:Icon pt:Point'])(this, a); }
      DrawLabel(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'DC.DrawLabel', ['void text:string rect:Rect alignment=int indexAccel=int', 'Rect text:string bitmap:Bitmap rect:Rect alignment=int indexAccel=int'])(this, a); }
      DrawLine(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'DC.DrawLine', ['void x1:int y1:int x2:int y2:int', 'void pt1:Point pt2:Point'])(this, a); }
      DrawPoint(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'DC.DrawPoint', ['void x:int y:int', 'void pt:Point'])(this, a); }
      DrawRectangle(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'DC.DrawRectangle', ['void x:int y:int width:int height:int', 'void pt:Point sz:Size', 'void rect:Rect'])(this, a); }
      DrawRotatedText(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'DC.DrawRotatedText', ['void text:string x:int y:int angle:double', 'void text:string point:Point angle:double'])(this, a); }
      DrawRoundedRectangle(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'DC.DrawRoundedRectangle', ['void x:int y:int width:int height:int radius:double', 'void pt:Point sz:Size radius:double', 'void rect:Rect radius:double'])(this, a); }
      DrawSpline(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'DC.DrawSpline', ['void x1:int y1:int x2:int y2:int x3:int y3:int', 'void points:Point*'])(this, a); }
      DrawText(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'DC.DrawText', ['void text:string x:int y:int', 'void text:string pt:Point'])(this, a); }
      GradientFillConcentric(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'DC.GradientFillConcentric', ['void rect:Rect initialColour:Colour destColour:Colour', 'void rect:Rect initialColour:Colour destColour:Colour circleCenter:Point'])(this, a); }
      GradientFillLinear(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'DC.GradientFillLinear', ['void rect:Rect initialColour:Colour destColour:Colour nDirection=int'])(this, a); }
      CrossHair(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'DC.CrossHair', ['void x:int y:int', 'void pt:Point'])(this, a); }
      DestroyClippingRegion(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'DC.DestroyClippingRegion', ['void'])(this, a); }
      SetClippingRegion(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'DC.SetClippingRegion', ['void x:int y:int width:int height:int', 'void pt:Point sz:Size', 'void rect:Rect'])(this, a); }
      SetDeviceClippingRegion(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'DC.SetDeviceClippingRegion', ['void region:Region'])(this, a); }
      GetCharHeight(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'DC.GetCharHeight', ['int'])(this, a); }
      GetCharWidth(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'DC.GetCharWidth', ['int'])(this, a); }
      GetFontMetrics(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'DC.GetFontMetrics', ['FontMetrics'])(this, a); }
      GetBackgroundMode(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'DC.GetBackgroundMode', ['int'])(this, a); }
      GetFont(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'DC.GetFont', ['Font'])(this, a); }
      GetLayoutDirection(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'DC.GetLayoutDirection', ['int'])(this, a); }
      GetTextBackground(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'DC.GetTextBackground', ['Colour'])(this, a); }
      GetTextForeground(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'DC.GetTextForeground', ['Colour'])(this, a); }
      SetBackgroundMode(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'DC.SetBackgroundMode', ['void mode:int'])(this, a); }
      SetFont(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'DC.SetFont', ['void font:Font'])(this, a); }
      SetTextBackground(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'DC.SetTextBackground', ['void colour:Colour'])(this, a); }
      SetTextForeground(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'DC.SetTextForeground', ['void colour:Colour'])(this, a); }
      SetLayoutDirection(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'DC.SetLayoutDirection', ['void dir:int'])(this, a); }
      CalcBoundingBox(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'DC.CalcBoundingBox', ['void x:int y:int'])(this, a); }
      MaxX(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'DC.MaxX', ['int'])(this, a); }
      MaxY(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'DC.MaxY', ['int'])(this, a); }
      MinX(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'DC.MinX', ['int'])(this, a); }
      MinY(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'DC.MinY', ['int'])(this, a); }
      ResetBoundingBox(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'DC.ResetBoundingBox', ['void'])(this, a); }
      StartDoc(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'DC.StartDoc', ['bool message:string'])(this, a); }
      StartPage(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'DC.StartPage', ['void'])(this, a); }
      EndDoc(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'DC.EndDoc', ['void'])(this, a); }
      EndPage(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'DC.EndPage', ['void'])(this, a); }
      Blit(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'DC.Blit', ['bool xdest:int ydest:int width:int height:int source:DC xsrc:int ysrc:int logicalFunc=int useMask=bool xsrcMask=int ysrcMask=int'])(this, a); }
      StretchBlit(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'DC.StretchBlit', ['bool xdest:int ydest:int dstWidth:int dstHeight:int source:DC xsrc:int ysrc:int srcWidth:int srcHeight:int logicalFunc=int useMask=bool xsrcMask=int ysrcMask=int'])(this, a); }
      GetBackground(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'DC.GetBackground', ['Brush'])(this, a); }
      GetBrush(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'DC.GetBrush', ['Brush'])(this, a); }
      GetPen(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'DC.GetPen', ['Pen'])(this, a); }
      SetBackground(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'DC.SetBackground', ['void brush:Brush'])(this, a); }
      SetBrush(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'DC.SetBrush', ['void brush:Brush'])(this, a); }
      SetPen(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'DC.SetPen', ['void pen:Pen'])(this, a); }
      CopyAttributes(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'DC.CopyAttributes', ['void dc:DC'])(this, a); }
      GetContentScaleFactor(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'DC.GetContentScaleFactor', ['double'])(this, a); }
      GetDepth(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'DC.GetDepth', ['int'])(this, a); }
      GetDeviceOrigin(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'DC.GetDeviceOrigin', ['Point'])(this, a); }
      GetLogicalFunction(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'DC.GetLogicalFunction', ['int'])(this, a); }
      GetMapMode(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'DC.GetMapMode', ['int'])(this, a); }
      GetPPI(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'DC.GetPPI', ['Size'])(this, a); }
      FromDIP(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'DC.FromDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      ToDIP(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'DC.ToDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      GetSize(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'DC.GetSize', ['Size'])(this, a); }
      GetSizeMM(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'DC.GetSizeMM', ['Size'])(this, a); }
      GetUserScale(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'DC.GetUserScale', ['[double,double]'])(this, a); }
      IsOk(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'DC.IsOk', ['bool'])(this, a); }
      SetAxisOrientation(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'DC.SetAxisOrientation', ['void xLeftRight:bool yBottomUp:bool'])(this, a); }
      SetDeviceOrigin(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'DC.SetDeviceOrigin', ['void x:int y:int'])(this, a); }
      SetLogicalFunction(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'DC.SetLogicalFunction', ['void function:int'])(this, a); }
      SetMapMode(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'DC.SetMapMode', ['void mode:int'])(this, a); }
      SetUserScale(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'DC.SetUserScale', ['void xScale:double yScale:double'])(this, a); }
      CanUseTransformMatrix(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'DC.CanUseTransformMatrix', ['bool'])(this, a); }
      SetTransformMatrix(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'DC.SetTransformMatrix', ['bool matrix:AffineMatrix2D'])(this, a); }
      GetTransformMatrix(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'DC.GetTransformMatrix', ['AffineMatrix2D'])(this, a); }
      GetGraphicsContext(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'DC.GetGraphicsContext', ['GraphicsContext?'])(this, a); }
      ResetTransformMatrix(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'DC.ResetTransformMatrix', ['void'])(this, a); }
      CanDrawBitmap(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'DC.CanDrawBitmap', ['bool'])(this, a); }
      CanGetTextExtent(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'DC.CanGetTextExtent', ['bool'])(this, a); }
      SetLogicalScale(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'DC.SetLogicalScale', ['void x:double y:double'])(this, a); }
      GetLogicalScale(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'DC.GetLogicalScale', ['[double,double]'])(this, a); }
      SetLogicalOrigin(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'DC.SetLogicalOrigin', ['void x:int y:int'])(this, a); }
      GetLogicalOrigin(...a) { return m[105] ? m[105](this, a) : rt.link(m, 105, 'DC.GetLogicalOrigin', ['Point'])(this, a); }
      GetTextExtent(...a) { return m[106] ? m[106](this, a) : rt.link(m, 106, 'DC.GetTextExtent', ['Size st:string'])(this, a); }
      GetMultiLineTextExtent(...a) { return m[107] ? m[107](this, a) : rt.link(m, 107, 'DC.GetMultiLineTextExtent', ['Size st:string'])(this, a); }
      GetAsBitmap(...a) { return m[108] ? m[108](this, a) : rt.link(m, 108, 'DC.GetAsBitmap', ['Bitmap subrect=Rect?'])(this, a); }
      FloodFill(...a) { return m[109] ? m[109](this, a) : rt.link(m, 109, 'DC.FloodFill', ['bool x:int y:int colour:Colour style=int', 'bool pt:Point col:Colour style=int'])(this, a); }
      DrawLines(...a) { return m[110] ? m[110](this, a) : rt.link(m, 110, 'DC.DrawLines', ['void points:Point* xoffset=int yoffset=int'])(this, a); }
      DrawPolygon(...a) { return m[111] ? m[111](this, a) : rt.link(m, 111, 'DC.DrawPolygon', ['void points:Point* xoffset=int yoffset=int fill_style=int'])(this, a); }
      GetBoundingBox(...a) { return m[112] ? m[112](this, a) : rt.link(m, 112, 'DC.GetBoundingBox', ['[int,int,int,int]'])(this, a); }
      GetClippingBox(...a) { return m[113] ? m[113](this, a) : rt.link(m, 113, 'DC.GetClippingBox', ['[bool,int,int,int,int]'])(this, a); }
      GetClippingRect(...a) { return m[114] ? m[114](this, a) : rt.link(m, 114, 'DC.GetClippingRect', ['Rect'])(this, a); }
      GetFullTextExtent(...a) { return m[115] ? m[115](this, a) : rt.link(m, 115, 'DC.GetFullTextExtent', ['[int,int,int,int] string:string font=Font?'])(this, a); }
      GetFullMultiLineTextExtent(...a) { return m[116] ? m[116](this, a) : rt.link(m, 116, 'DC.GetFullMultiLineTextExtent', ['[int,int,int] string:string font=Font?'])(this, a); }
      GetPartialTextExtents(...a) { return m[117] ? m[117](this, a) : rt.link(m, 117, 'DC.GetPartialTextExtents', ['int* text:string'])(this, a); }
      GetPixel(...a) { return m[118] ? m[118](this, a) : rt.link(m, 118, 'DC.GetPixel', ['Colour x:int y:int'])(this, a); }
      SetPalette(...a) { return m[119] ? m[119](this, a) : rt.link(m, 119, 'DC.SetPalette', ['void palette:Palette'])(this, a); }
      GetHandle(...a) { return m[120] ? m[120](this, a) : rt.link(m, 120, 'DC.GetHandle', ['long'])(this, a); }
      GetHDC(...a) { return m[121] ? m[121](this, a) : rt.link(m, 121, 'DC.GetHDC', ['long'])(this, a); }
      GetCGContext(...a) { return m[122] ? m[122](this, a) : rt.link(m, 122, 'DC.GetCGContext', ['ulong'])(this, a); }
      get AsBitmap() { return this.GetAsBitmap(); }
      get BoundingBox() { return this.GetBoundingBox(); }
      get ClippingRect() { return this.GetClippingRect(); }
      get GraphicsContext() { return this.GetGraphicsContext(); }
      get TransformMatrix() { return this.GetTransformMatrix(); }
      set TransformMatrix(value) { this.SetTransformMatrix(value); }
      get Background() { return this.GetBackground(); }
      set Background(value) { this.SetBackground(value); }
      get BackgroundMode() { return this.GetBackgroundMode(); }
      set BackgroundMode(value) { this.SetBackgroundMode(value); }
      get Brush() { return this.GetBrush(); }
      set Brush(value) { this.SetBrush(value); }
      get CharHeight() { return this.GetCharHeight(); }
      get CharWidth() { return this.GetCharWidth(); }
      get ContentScaleFactor() { return this.GetContentScaleFactor(); }
      get Depth() { return this.GetDepth(); }
      get DeviceOrigin() { return this.GetDeviceOrigin(); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
      get FontMetrics() { return this.GetFontMetrics(); }
      get LayoutDirection() { return this.GetLayoutDirection(); }
      set LayoutDirection(value) { this.SetLayoutDirection(value); }
      get LogicalFunction() { return this.GetLogicalFunction(); }
      set LogicalFunction(value) { this.SetLogicalFunction(value); }
      get MapMode() { return this.GetMapMode(); }
      set MapMode(value) { this.SetMapMode(value); }
      get PPI() { return this.GetPPI(); }
      get Pen() { return this.GetPen(); }
      set Pen(value) { this.SetPen(value); }
      get Size() { return this.GetSize(); }
      get SizeMM() { return this.GetSizeMM(); }
      get TextBackground() { return this.GetTextBackground(); }
      set TextBackground(value) { this.SetTextBackground(value); }
      get TextForeground() { return this.GetTextForeground(); }
      set TextForeground(value) { this.SetTextForeground(value); }
      get Handle() { return this.GetHandle(); }
    }, { scoped: true, constructors: [], virtuals: [] }];
  },
};
