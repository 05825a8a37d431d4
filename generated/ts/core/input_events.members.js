// Generated from swig/interfaces/core/input_events.i by `npm run generate`. Do not edit.
export const members = {
  KeyboardState: function (m, rt) {
    return [class {
      GetModifiers(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'KeyboardState.GetModifiers', ['int'], { headless: true })(this, a); }
      HasAnyModifiers(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'KeyboardState.HasAnyModifiers', ['bool'], { headless: true })(this, a); }
      HasModifiers(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'KeyboardState.HasModifiers', ['bool'], { headless: true })(this, a); }
      ControlDown(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'KeyboardState.ControlDown', ['bool'], { headless: true })(this, a); }
      RawControlDown(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'KeyboardState.RawControlDown', ['bool'], { headless: true })(this, a); }
      ShiftDown(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'KeyboardState.ShiftDown', ['bool'], { headless: true })(this, a); }
      MetaDown(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'KeyboardState.MetaDown', ['bool'], { headless: true })(this, a); }
      AltDown(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'KeyboardState.AltDown', ['bool'], { headless: true })(this, a); }
      CmdDown(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'KeyboardState.CmdDown', ['bool'], { headless: true })(this, a); }
      SetControlDown(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'KeyboardState.SetControlDown', ['void down:bool'], { headless: true })(this, a); }
      SetRawControlDown(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'KeyboardState.SetRawControlDown', ['void down:bool'], { headless: true })(this, a); }
      SetShiftDown(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'KeyboardState.SetShiftDown', ['void down:bool'], { headless: true })(this, a); }
      SetAltDown(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'KeyboardState.SetAltDown', ['void down:bool'], { headless: true })(this, a); }
      SetMetaDown(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'KeyboardState.SetMetaDown', ['void down:bool'], { headless: true })(this, a); }
      get altDown() { return this.AltDown(); }
      set altDown(value) { this.SetAltDown(value); }
      get cmdDown() { return this.CmdDown(); }
      get controlDown() { return this.ControlDown(); }
      set controlDown(value) { this.SetControlDown(value); }
      get metaDown() { return this.MetaDown(); }
      set metaDown(value) { this.SetMetaDown(value); }
      get rawControlDown() { return this.RawControlDown(); }
      set rawControlDown(value) { this.SetRawControlDown(value); }
      get shiftDown() { return this.ShiftDown(); }
      set shiftDown(value) { this.SetShiftDown(value); }
      get m_altDown() { return this.AltDown(); }
      set m_altDown(value) { this.SetAltDown(value); }
      get m_controlDown() { return this.ControlDown(); }
      set m_controlDown(value) { this.SetControlDown(value); }
      get m_metaDown() { return this.MetaDown(); }
      set m_metaDown(value) { this.SetMetaDown(value); }
      get m_shiftDown() { return this.ShiftDown(); }
      set m_shiftDown(value) { this.SetShiftDown(value); }
    }, { headless: true, constructors: ['void controlDown=bool shiftDown=bool altDown=bool metaDown=bool'], virtuals: [] }];
  },
  MouseState: function (m, rt) {
    return [class {
      GetX(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MouseState.GetX', ['int'], { headless: true })(this, a); }
      GetY(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MouseState.GetY', ['int'], { headless: true })(this, a); }
      GetPosition(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MouseState.GetPosition', ['Point'], { headless: true })(this, a); }
      LeftIsDown(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MouseState.LeftIsDown', ['bool'], { headless: true })(this, a); }
      MiddleIsDown(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'MouseState.MiddleIsDown', ['bool'], { headless: true })(this, a); }
      RightIsDown(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'MouseState.RightIsDown', ['bool'], { headless: true })(this, a); }
      Aux1IsDown(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'MouseState.Aux1IsDown', ['bool'], { headless: true })(this, a); }
      Aux2IsDown(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'MouseState.Aux2IsDown', ['bool'], { headless: true })(this, a); }
      SetX(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'MouseState.SetX', ['void x:int'], { headless: true })(this, a); }
      SetY(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'MouseState.SetY', ['void y:int'], { headless: true })(this, a); }
      SetPosition(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'MouseState.SetPosition', ['void pos:Point'], { headless: true })(this, a); }
      SetLeftDown(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'MouseState.SetLeftDown', ['void down:bool'], { headless: true })(this, a); }
      SetMiddleDown(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'MouseState.SetMiddleDown', ['void down:bool'], { headless: true })(this, a); }
      SetRightDown(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MouseState.SetRightDown', ['void down:bool'], { headless: true })(this, a); }
      SetAux1Down(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MouseState.SetAux1Down', ['void down:bool'], { headless: true })(this, a); }
      SetAux2Down(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'MouseState.SetAux2Down', ['void down:bool'], { headless: true })(this, a); }
      SetState(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'MouseState.SetState', ['void state:MouseState'], { headless: true })(this, a); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
      get X() { return this.GetX(); }
      set X(value) { this.SetX(value); }
      get Y() { return this.GetY(); }
      set Y(value) { this.SetY(value); }
      get x() { return this.GetX(); }
      set x(value) { this.SetX(value); }
      get y() { return this.GetY(); }
      set y(value) { this.SetY(value); }
      get leftIsDown() { return this.LeftIsDown(); }
      set leftIsDown(value) { this.SetLeftDown(value); }
      get middleIsDown() { return this.MiddleIsDown(); }
      set middleIsDown(value) { this.SetMiddleDown(value); }
      get rightIsDown() { return this.RightIsDown(); }
      set rightIsDown(value) { this.SetRightDown(value); }
      get aux1IsDown() { return this.Aux1IsDown(); }
      set aux1IsDown(value) { this.SetAux1Down(value); }
      get aux2IsDown() { return this.Aux2IsDown(); }
      set aux2IsDown(value) { this.SetAux2Down(value); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  KeyEvent: function (m, rt) {
    return [class {
      GetKeyCode(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'KeyEvent.GetKeyCode', ['int'], { headless: true })(this, a); }
      IsKeyInCategory(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'KeyEvent.IsKeyInCategory', ['bool category:int'], { headless: true })(this, a); }
      IsAutoRepeat(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'KeyEvent.IsAutoRepeat', ['bool'], { headless: true })(this, a); }
      GetPosition(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'KeyEvent.GetPosition', ['Point'])(this, a); }
      GetRawKeyCode(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'KeyEvent.GetRawKeyCode', ['uint'], { headless: true })(this, a); }
      GetRawKeyFlags(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'KeyEvent.GetRawKeyFlags', ['uint'], { headless: true })(this, a); }
      GetUnicodeKey(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'KeyEvent.GetUnicodeKey', ['uint'], { headless: true })(this, a); }
      GetX(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'KeyEvent.GetX', ['int'])(this, a); }
      GetY(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'KeyEvent.GetY', ['int'])(this, a); }
      DoAllowNextEvent(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'KeyEvent.DoAllowNextEvent', ['void'], { headless: true })(this, a); }
      IsNextEventAllowed(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'KeyEvent.IsNextEventAllowed', ['bool'], { headless: true })(this, a); }
      SetKeyCode(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'KeyEvent.SetKeyCode', ['void keyCode:int'], { headless: true })(this, a); }
      SetRawKeyCode(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'KeyEvent.SetRawKeyCode', ['void rawKeyCode:uint'], { headless: true })(this, a); }
      SetRawKeyFlags(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'KeyEvent.SetRawKeyFlags', ['void rawFlags:uint'], { headless: true })(this, a); }
      SetUnicodeKey(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'KeyEvent.SetUnicodeKey', ['void uniChar:uint'], { headless: true })(this, a); }
      GetModifiers(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'KeyEvent.GetModifiers', ['KeyboardState.GetModifiers#0@int'], { headless: true })(this, a); }
      HasAnyModifiers(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'KeyEvent.HasAnyModifiers', ['KeyboardState.HasAnyModifiers#0@bool'], { headless: true })(this, a); }
      HasModifiers(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'KeyEvent.HasModifiers', ['KeyboardState.HasModifiers#0@bool'], { headless: true })(this, a); }
      ControlDown(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'KeyEvent.ControlDown', ['KeyboardState.ControlDown#0@bool'], { headless: true })(this, a); }
      RawControlDown(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'KeyEvent.RawControlDown', ['KeyboardState.RawControlDown#0@bool'], { headless: true })(this, a); }
      ShiftDown(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'KeyEvent.ShiftDown', ['KeyboardState.ShiftDown#0@bool'], { headless: true })(this, a); }
      MetaDown(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'KeyEvent.MetaDown', ['KeyboardState.MetaDown#0@bool'], { headless: true })(this, a); }
      AltDown(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'KeyEvent.AltDown', ['KeyboardState.AltDown#0@bool'], { headless: true })(this, a); }
      CmdDown(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'KeyEvent.CmdDown', ['KeyboardState.CmdDown#0@bool'], { headless: true })(this, a); }
      SetControlDown(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'KeyEvent.SetControlDown', ['KeyboardState.SetControlDown#0@void down:bool'], { headless: true })(this, a); }
      SetRawControlDown(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'KeyEvent.SetRawControlDown', ['KeyboardState.SetRawControlDown#0@void down:bool'], { headless: true })(this, a); }
      SetShiftDown(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'KeyEvent.SetShiftDown', ['KeyboardState.SetShiftDown#0@void down:bool'], { headless: true })(this, a); }
      SetAltDown(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'KeyEvent.SetAltDown', ['KeyboardState.SetAltDown#0@void down:bool'], { headless: true })(this, a); }
      SetMetaDown(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'KeyEvent.SetMetaDown', ['KeyboardState.SetMetaDown#0@void down:bool'], { headless: true })(this, a); }
      get KeyCode() { return this.GetKeyCode(); }
      set KeyCode(value) { this.SetKeyCode(value); }
      get Position() { return this.GetPosition(); }
      get RawKeyCode() { return this.GetRawKeyCode(); }
      set RawKeyCode(value) { this.SetRawKeyCode(value); }
      get RawKeyFlags() { return this.GetRawKeyFlags(); }
      set RawKeyFlags(value) { this.SetRawKeyFlags(value); }
      get UnicodeKey() { return this.GetUnicodeKey(); }
      set UnicodeKey(value) { this.SetUnicodeKey(value); }
      get X() { return this.GetX(); }
      get Y() { return this.GetY(); }
      get altDown() { return this.AltDown(); }
      set altDown(value) { this.SetAltDown(value); }
      get cmdDown() { return this.CmdDown(); }
      get controlDown() { return this.ControlDown(); }
      set controlDown(value) { this.SetControlDown(value); }
      get metaDown() { return this.MetaDown(); }
      set metaDown(value) { this.SetMetaDown(value); }
      get rawControlDown() { return this.RawControlDown(); }
      set rawControlDown(value) { this.SetRawControlDown(value); }
      get shiftDown() { return this.ShiftDown(); }
      set shiftDown(value) { this.SetShiftDown(value); }
      get m_altDown() { return this.AltDown(); }
      set m_altDown(value) { this.SetAltDown(value); }
      get m_controlDown() { return this.ControlDown(); }
      set m_controlDown(value) { this.SetControlDown(value); }
      get m_metaDown() { return this.MetaDown(); }
      set m_metaDown(value) { this.SetMetaDown(value); }
      get m_shiftDown() { return this.ShiftDown(); }
      set m_shiftDown(value) { this.SetShiftDown(value); }
    }, { headless: true, constructors: ['void keyEventType=int'], virtuals: [] }];
  },
  MouseEvent: function (m, rt) {
    return [class {
      Aux1DClick(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'MouseEvent.Aux1DClick', ['bool'], { headless: true })(this, a); }
      Aux1Down(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'MouseEvent.Aux1Down', ['bool'], { headless: true })(this, a); }
      Aux1Up(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'MouseEvent.Aux1Up', ['bool'], { headless: true })(this, a); }
      Aux2DClick(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'MouseEvent.Aux2DClick', ['bool'], { headless: true })(this, a); }
      Aux2Down(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'MouseEvent.Aux2Down', ['bool'], { headless: true })(this, a); }
      Aux2Up(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'MouseEvent.Aux2Up', ['bool'], { headless: true })(this, a); }
      Button(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'MouseEvent.Button', ['bool but:int'], { headless: true })(this, a); }
      ButtonDClick(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'MouseEvent.ButtonDClick', ['bool but=int'], { headless: true })(this, a); }
      ButtonDown(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'MouseEvent.ButtonDown', ['bool but=int'], { headless: true })(this, a); }
      ButtonUp(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'MouseEvent.ButtonUp', ['bool but=int'], { headless: true })(this, a); }
      Dragging(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'MouseEvent.Dragging', ['bool'], { headless: true })(this, a); }
      Entering(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'MouseEvent.Entering', ['bool'], { headless: true })(this, a); }
      GetButton(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'MouseEvent.GetButton', ['int'], { headless: true })(this, a); }
      GetClickCount(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'MouseEvent.GetClickCount', ['int'], { headless: true })(this, a); }
      GetLinesPerAction(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'MouseEvent.GetLinesPerAction', ['int'], { headless: true })(this, a); }
      GetColumnsPerAction(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'MouseEvent.GetColumnsPerAction', ['int'], { headless: true })(this, a); }
      GetMagnification(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'MouseEvent.GetMagnification', ['float'], { headless: true })(this, a); }
      GetWheelDelta(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'MouseEvent.GetWheelDelta', ['int'], { headless: true })(this, a); }
      IsWheelInverted(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'MouseEvent.IsWheelInverted', ['bool'], { headless: true })(this, a); }
      GetWheelRotation(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'MouseEvent.GetWheelRotation', ['int'], { headless: true })(this, a); }
      GetWheelAxis(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'MouseEvent.GetWheelAxis', ['int'], { headless: true })(this, a); }
      IsButton(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'MouseEvent.IsButton', ['bool'], { headless: true })(this, a); }
      IsPageScroll(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'MouseEvent.IsPageScroll', ['bool'], { headless: true })(this, a); }
      Leaving(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'MouseEvent.Leaving', ['bool'], { headless: true })(this, a); }
      LeftDClick(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'MouseEvent.LeftDClick', ['bool'], { headless: true })(this, a); }
      LeftDown(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'MouseEvent.LeftDown', ['bool'], { headless: true })(this, a); }
      LeftUp(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'MouseEvent.LeftUp', ['bool'], { headless: true })(this, a); }
      Magnify(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'MouseEvent.Magnify', ['bool'], { headless: true })(this, a); }
      MiddleDClick(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'MouseEvent.MiddleDClick', ['bool'], { headless: true })(this, a); }
      MiddleDown(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'MouseEvent.MiddleDown', ['bool'], { headless: true })(this, a); }
      MiddleUp(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'MouseEvent.MiddleUp', ['bool'], { headless: true })(this, a); }
      Moving(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'MouseEvent.Moving', ['bool'], { headless: true })(this, a); }
      RightDClick(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'MouseEvent.RightDClick', ['bool'], { headless: true })(this, a); }
      RightDown(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'MouseEvent.RightDown', ['bool'], { headless: true })(this, a); }
      RightUp(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'MouseEvent.RightUp', ['bool'], { headless: true })(this, a); }
      SetColumnsPerAction(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'MouseEvent.SetColumnsPerAction', ['void columnsPerAction:int'], { headless: true })(this, a); }
      SetLinesPerAction(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'MouseEvent.SetLinesPerAction', ['void linesPerAction:int'], { headless: true })(this, a); }
      SetWheelAxis(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'MouseEvent.SetWheelAxis', ['void wheelAxis:int'], { headless: true })(this, a); }
      SetWheelDelta(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'MouseEvent.SetWheelDelta', ['void wheelDelta:int'], { headless: true })(this, a); }
      SetWheelRotation(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'MouseEvent.SetWheelRotation', ['void wheelRotation:int'], { headless: true })(this, a); }
      GetLogicalPosition(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'MouseEvent.GetLogicalPosition', ['Point dc:DC'], { headless: true })(this, a); }
      GetX(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'MouseEvent.GetX', ['MouseState.GetX#0@int'], { headless: true })(this, a); }
      GetY(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'MouseEvent.GetY', ['MouseState.GetY#0@int'], { headless: true })(this, a); }
      GetPosition(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'MouseEvent.GetPosition', ['MouseState.GetPosition#0@Point'], { headless: true })(this, a); }
      LeftIsDown(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'MouseEvent.LeftIsDown', ['MouseState.LeftIsDown#0@bool'], { headless: true })(this, a); }
      MiddleIsDown(...a) { return m[105] ? m[105](this, a) : rt.link(m, 105, 'MouseEvent.MiddleIsDown', ['MouseState.MiddleIsDown#0@bool'], { headless: true })(this, a); }
      RightIsDown(...a) { return m[106] ? m[106](this, a) : rt.link(m, 106, 'MouseEvent.RightIsDown', ['MouseState.RightIsDown#0@bool'], { headless: true })(this, a); }
      Aux1IsDown(...a) { return m[107] ? m[107](this, a) : rt.link(m, 107, 'MouseEvent.Aux1IsDown', ['MouseState.Aux1IsDown#0@bool'], { headless: true })(this, a); }
      Aux2IsDown(...a) { return m[108] ? m[108](this, a) : rt.link(m, 108, 'MouseEvent.Aux2IsDown', ['MouseState.Aux2IsDown#0@bool'], { headless: true })(this, a); }
      SetX(...a) { return m[109] ? m[109](this, a) : rt.link(m, 109, 'MouseEvent.SetX', ['MouseState.SetX#0@void x:int'], { headless: true })(this, a); }
      SetY(...a) { return m[110] ? m[110](this, a) : rt.link(m, 110, 'MouseEvent.SetY', ['MouseState.SetY#0@void y:int'], { headless: true })(this, a); }
      SetPosition(...a) { return m[111] ? m[111](this, a) : rt.link(m, 111, 'MouseEvent.SetPosition', ['MouseState.SetPosition#0@void pos:Point'], { headless: true })(this, a); }
      SetLeftDown(...a) { return m[112] ? m[112](this, a) : rt.link(m, 112, 'MouseEvent.SetLeftDown', ['MouseState.SetLeftDown#0@void down:bool'], { headless: true })(this, a); }
      SetMiddleDown(...a) { return m[113] ? m[113](this, a) : rt.link(m, 113, 'MouseEvent.SetMiddleDown', ['MouseState.SetMiddleDown#0@void down:bool'], { headless: true })(this, a); }
      SetRightDown(...a) { return m[114] ? m[114](this, a) : rt.link(m, 114, 'MouseEvent.SetRightDown', ['MouseState.SetRightDown#0@void down:bool'], { headless: true })(this, a); }
      SetAux1Down(...a) { return m[115] ? m[115](this, a) : rt.link(m, 115, 'MouseEvent.SetAux1Down', ['MouseState.SetAux1Down#0@void down:bool'], { headless: true })(this, a); }
      SetAux2Down(...a) { return m[116] ? m[116](this, a) : rt.link(m, 116, 'MouseEvent.SetAux2Down', ['MouseState.SetAux2Down#0@void down:bool'], { headless: true })(this, a); }
      SetState(...a) { return m[117] ? m[117](this, a) : rt.link(m, 117, 'MouseEvent.SetState', ['MouseState.SetState#0@void state:MouseState'], { headless: true })(this, a); }
      GetModifiers(...a) { return m[118] ? m[118](this, a) : rt.link(m, 118, 'MouseEvent.GetModifiers', ['KeyboardState.GetModifiers#0@int'], { headless: true })(this, a); }
      HasAnyModifiers(...a) { return m[119] ? m[119](this, a) : rt.link(m, 119, 'MouseEvent.HasAnyModifiers', ['KeyboardState.HasAnyModifiers#0@bool'], { headless: true })(this, a); }
      HasModifiers(...a) { return m[120] ? m[120](this, a) : rt.link(m, 120, 'MouseEvent.HasModifiers', ['KeyboardState.HasModifiers#0@bool'], { headless: true })(this, a); }
      ControlDown(...a) { return m[121] ? m[121](this, a) : rt.link(m, 121, 'MouseEvent.ControlDown', ['KeyboardState.ControlDown#0@bool'], { headless: true })(this, a); }
      RawControlDown(...a) { return m[122] ? m[122](this, a) : rt.link(m, 122, 'MouseEvent.RawControlDown', ['KeyboardState.RawControlDown#0@bool'], { headless: true })(this, a); }
      ShiftDown(...a) { return m[123] ? m[123](this, a) : rt.link(m, 123, 'MouseEvent.ShiftDown', ['KeyboardState.ShiftDown#0@bool'], { headless: true })(this, a); }
      MetaDown(...a) { return m[124] ? m[124](this, a) : rt.link(m, 124, 'MouseEvent.MetaDown', ['KeyboardState.MetaDown#0@bool'], { headless: true })(this, a); }
      AltDown(...a) { return m[125] ? m[125](this, a) : rt.link(m, 125, 'MouseEvent.AltDown', ['KeyboardState.AltDown#0@bool'], { headless: true })(this, a); }
      CmdDown(...a) { return m[126] ? m[126](this, a) : rt.link(m, 126, 'MouseEvent.CmdDown', ['KeyboardState.CmdDown#0@bool'], { headless: true })(this, a); }
      SetControlDown(...a) { return m[127] ? m[127](this, a) : rt.link(m, 127, 'MouseEvent.SetControlDown', ['KeyboardState.SetControlDown#0@void down:bool'], { headless: true })(this, a); }
      SetRawControlDown(...a) { return m[128] ? m[128](this, a) : rt.link(m, 128, 'MouseEvent.SetRawControlDown', ['KeyboardState.SetRawControlDown#0@void down:bool'], { headless: true })(this, a); }
      SetShiftDown(...a) { return m[129] ? m[129](this, a) : rt.link(m, 129, 'MouseEvent.SetShiftDown', ['KeyboardState.SetShiftDown#0@void down:bool'], { headless: true })(this, a); }
      SetAltDown(...a) { return m[130] ? m[130](this, a) : rt.link(m, 130, 'MouseEvent.SetAltDown', ['KeyboardState.SetAltDown#0@void down:bool'], { headless: true })(this, a); }
      SetMetaDown(...a) { return m[131] ? m[131](this, a) : rt.link(m, 131, 'MouseEvent.SetMetaDown', ['KeyboardState.SetMetaDown#0@void down:bool'], { headless: true })(this, a); }
      get ColumnsPerAction() { return this.GetColumnsPerAction(); }
      set ColumnsPerAction(value) { this.SetColumnsPerAction(value); }
      get LinesPerAction() { return this.GetLinesPerAction(); }
      set LinesPerAction(value) { this.SetLinesPerAction(value); }
      get WheelAxis() { return this.GetWheelAxis(); }
      set WheelAxis(value) { this.SetWheelAxis(value); }
      get WheelDelta() { return this.GetWheelDelta(); }
      set WheelDelta(value) { this.SetWheelDelta(value); }
      get WheelRotation() { return this.GetWheelRotation(); }
      set WheelRotation(value) { this.SetWheelRotation(value); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
      get X() { return this.GetX(); }
      set X(value) { this.SetX(value); }
      get Y() { return this.GetY(); }
      set Y(value) { this.SetY(value); }
      get x() { return this.GetX(); }
      set x(value) { this.SetX(value); }
      get y() { return this.GetY(); }
      set y(value) { this.SetY(value); }
      get leftIsDown() { return this.LeftIsDown(); }
      set leftIsDown(value) { this.SetLeftDown(value); }
      get middleIsDown() { return this.MiddleIsDown(); }
      set middleIsDown(value) { this.SetMiddleDown(value); }
      get rightIsDown() { return this.RightIsDown(); }
      set rightIsDown(value) { this.SetRightDown(value); }
      get aux1IsDown() { return this.Aux1IsDown(); }
      set aux1IsDown(value) { this.SetAux1Down(value); }
      get aux2IsDown() { return this.Aux2IsDown(); }
      set aux2IsDown(value) { this.SetAux2Down(value); }
      get altDown() { return this.AltDown(); }
      set altDown(value) { this.SetAltDown(value); }
      get cmdDown() { return this.CmdDown(); }
      get controlDown() { return this.ControlDown(); }
      set controlDown(value) { this.SetControlDown(value); }
      get metaDown() { return this.MetaDown(); }
      set metaDown(value) { this.SetMetaDown(value); }
      get rawControlDown() { return this.RawControlDown(); }
      set rawControlDown(value) { this.SetRawControlDown(value); }
      get shiftDown() { return this.ShiftDown(); }
      set shiftDown(value) { this.SetShiftDown(value); }
      get m_altDown() { return this.AltDown(); }
      set m_altDown(value) { this.SetAltDown(value); }
      get m_controlDown() { return this.ControlDown(); }
      set m_controlDown(value) { this.SetControlDown(value); }
      get m_metaDown() { return this.MetaDown(); }
      set m_metaDown(value) { this.SetMetaDown(value); }
      get m_shiftDown() { return this.ShiftDown(); }
      set m_shiftDown(value) { this.SetShiftDown(value); }
    }, { headless: true, constructors: ['void mouseEventType=int'], virtuals: [] }];
  },
};
