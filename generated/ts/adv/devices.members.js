// Generated from swig/interfaces/adv/devices.i by `npm run generate`. Do not edit.
export const members = {
  Sound: function (m, rt) {
    return [class {
      IsOk(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Sound.IsOk', ['bool'])(this, a); }
      Create(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Sound.Create', ['bool fileName:string'])(this, a); }
      CreateFromData(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Sound.CreateFromData', ['bool data:bytes'])(this, a); }
      Play(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Sound.Play', ['bool flags=uint'])(this, a); }
    }, { constructors: ['void', 'void fileName:string'], virtuals: [] }];
  },
  Joystick: function (m, rt) {
    return [class {
      GetButtonState(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Joystick.GetButtonState', ['int', 'bool id:uint'])(this, a); }
      GetManufacturerId(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Joystick.GetManufacturerId', ['int'])(this, a); }
      GetMovementThreshold(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Joystick.GetMovementThreshold', ['int'])(this, a); }
      GetNumberAxes(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Joystick.GetNumberAxes', ['int'])(this, a); }
      GetNumberButtons(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Joystick.GetNumberButtons', ['int'])(this, a); }
      GetPOVCTSPosition(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Joystick.GetPOVCTSPosition', ['int'])(this, a); }
      GetPOVPosition(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Joystick.GetPOVPosition', ['int'])(this, a); }
      GetPollingMax(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Joystick.GetPollingMax', ['int'])(this, a); }
      GetPollingMin(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Joystick.GetPollingMin', ['int'])(this, a); }
      GetPosition(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Joystick.GetPosition', ['Point', 'int axis:uint'])(this, a); }
      GetProductId(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Joystick.GetProductId', ['int'])(this, a); }
      GetProductName(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Joystick.GetProductName', ['string'])(this, a); }
      GetRudderMax(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Joystick.GetRudderMax', ['int'])(this, a); }
      GetRudderMin(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Joystick.GetRudderMin', ['int'])(this, a); }
      GetRudderPosition(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Joystick.GetRudderPosition', ['int'])(this, a); }
      GetUMax(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Joystick.GetUMax', ['int'])(this, a); }
      GetUMin(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Joystick.GetUMin', ['int'])(this, a); }
      GetUPosition(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Joystick.GetUPosition', ['int'])(this, a); }
      GetVMax(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Joystick.GetVMax', ['int'])(this, a); }
      GetVMin(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Joystick.GetVMin', ['int'])(this, a); }
      GetVPosition(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Joystick.GetVPosition', ['int'])(this, a); }
      GetXMax(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Joystick.GetXMax', ['int'])(this, a); }
      GetXMin(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Joystick.GetXMin', ['int'])(this, a); }
      GetYMax(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Joystick.GetYMax', ['int'])(this, a); }
      GetYMin(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Joystick.GetYMin', ['int'])(this, a); }
      GetZMax(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Joystick.GetZMax', ['int'])(this, a); }
      GetZMin(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Joystick.GetZMin', ['int'])(this, a); }
      GetZPosition(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Joystick.GetZPosition', ['int'])(this, a); }
      HasPOV(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Joystick.HasPOV', ['bool'])(this, a); }
      HasPOV4Dir(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Joystick.HasPOV4Dir', ['bool'])(this, a); }
      HasPOVCTS(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Joystick.HasPOVCTS', ['bool'])(this, a); }
      HasRudder(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Joystick.HasRudder', ['bool'])(this, a); }
      HasU(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Joystick.HasU', ['bool'])(this, a); }
      HasV(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Joystick.HasV', ['bool'])(this, a); }
      HasZ(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Joystick.HasZ', ['bool'])(this, a); }
      IsOk(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Joystick.IsOk', ['bool'])(this, a); }
      ReleaseCapture(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Joystick.ReleaseCapture', ['bool'])(this, a); }
      SetMovementThreshold(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Joystick.SetMovementThreshold', ['void threshold:int'])(this, a); }
      GetMaxAxes(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Joystick.GetMaxAxes', ['int'])(this, a); }
      GetMaxButtons(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Joystick.GetMaxButtons', ['int'])(this, a); }
      SetCapture(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Joystick.SetCapture', ['bool win:Window pollingFreq=int'])(this, a); }
      get ButtonState() { return this.GetButtonState(); }
      get ManufacturerId() { return this.GetManufacturerId(); }
      get MaxAxes() { return this.GetMaxAxes(); }
      get MaxButtons() { return this.GetMaxButtons(); }
      get MovementThreshold() { return this.GetMovementThreshold(); }
      set MovementThreshold(value) { this.SetMovementThreshold(value); }
      get NumberAxes() { return this.GetNumberAxes(); }
      get NumberButtons() { return this.GetNumberButtons(); }
      get POVCTSPosition() { return this.GetPOVCTSPosition(); }
      get POVPosition() { return this.GetPOVPosition(); }
      get PollingMax() { return this.GetPollingMax(); }
      get PollingMin() { return this.GetPollingMin(); }
      get Position() { return this.GetPosition(); }
      get ProductId() { return this.GetProductId(); }
      get ProductName() { return this.GetProductName(); }
      get RudderMax() { return this.GetRudderMax(); }
      get RudderMin() { return this.GetRudderMin(); }
      get RudderPosition() { return this.GetRudderPosition(); }
      get UMax() { return this.GetUMax(); }
      get UMin() { return this.GetUMin(); }
      get UPosition() { return this.GetUPosition(); }
      get VMax() { return this.GetVMax(); }
      get VMin() { return this.GetVMin(); }
      get VPosition() { return this.GetVPosition(); }
      get XMax() { return this.GetXMax(); }
      get XMin() { return this.GetXMin(); }
      get YMax() { return this.GetYMax(); }
      get YMin() { return this.GetYMin(); }
      get ZMax() { return this.GetZMax(); }
      get ZMin() { return this.GetZMin(); }
      get ZPosition() { return this.GetZPosition(); }
    }, { constructors: ['void joystick=int'], virtuals: [] }];
  },
};
