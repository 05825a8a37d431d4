// Generated from swig/interfaces/core/device_events.i by `npm run generate`. Do not edit.
export const members = {
  GestureEvent: function (m, rt) {
    return [class {
      GetPosition(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'GestureEvent.GetPosition', ['Point'], { headless: true })(this, a); }
      IsGestureStart(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'GestureEvent.IsGestureStart', ['bool'], { headless: true })(this, a); }
      IsGestureEnd(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'GestureEvent.IsGestureEnd', ['bool'], { headless: true })(this, a); }
      SetPosition(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'GestureEvent.SetPosition', ['void pos:Point'], { headless: true })(this, a); }
      SetGestureStart(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'GestureEvent.SetGestureStart', ['void isStart=bool'], { headless: true })(this, a); }
      SetGestureEnd(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'GestureEvent.SetGestureEnd', ['void isEnd=bool'], { headless: true })(this, a); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  PanGestureEvent: function (m, rt) {
    return [class {
      GetDelta(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PanGestureEvent.GetDelta', ['Point'], { headless: true })(this, a); }
      SetDelta(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PanGestureEvent.SetDelta', ['void delta:Point'], { headless: true })(this, a); }
      get Delta() { return this.GetDelta(); }
      set Delta(value) { this.SetDelta(value); }
    }, { headless: true, constructors: ['void winid=int'], virtuals: [] }];
  },
  ZoomGestureEvent: function (m, rt) {
    return [class {
      GetZoomFactor(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ZoomGestureEvent.GetZoomFactor', ['double'], { headless: true })(this, a); }
      SetZoomFactor(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ZoomGestureEvent.SetZoomFactor', ['void zoomFactor:double'], { headless: true })(this, a); }
      get ZoomFactor() { return this.GetZoomFactor(); }
      set ZoomFactor(value) { this.SetZoomFactor(value); }
    }, { headless: true, constructors: ['void windid=int'], virtuals: [] }];
  },
  RotateGestureEvent: function (m, rt) {
    return [class {
      GetRotationAngle(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'RotateGestureEvent.GetRotationAngle', ['double'], { headless: true })(this, a); }
      SetRotationAngle(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'RotateGestureEvent.SetRotationAngle', ['void rotationAngle:double'], { headless: true })(this, a); }
      get RotationAngle() { return this.GetRotationAngle(); }
      set RotationAngle(value) { this.SetRotationAngle(value); }
    }, { headless: true, constructors: ['void windid=int'], virtuals: [] }];
  },
  TwoFingerTapEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void windid=int'], virtuals: [] }];
  },
  LongPressEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void windid=int'], virtuals: [] }];
  },
  PressAndTapEvent: function (m, rt) {
    return [class {
    }, { headless: true, constructors: ['void windid=int'], virtuals: [] }];
  },
  JoystickEvent: function (m, rt) {
    return [class {
      ButtonDown(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'JoystickEvent.ButtonDown', ['bool button=int'], { headless: true })(this, a); }
      ButtonIsDown(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'JoystickEvent.ButtonIsDown', ['bool button=int'], { headless: true })(this, a); }
      ButtonUp(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'JoystickEvent.ButtonUp', ['bool button=int'], { headless: true })(this, a); }
      GetButtonChange(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'JoystickEvent.GetButtonChange', ['int'], { headless: true })(this, a); }
      GetButtonOrdinal(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'JoystickEvent.GetButtonOrdinal', ['int'], { headless: true })(this, a); }
      GetButtonState(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'JoystickEvent.GetButtonState', ['int'], { headless: true })(this, a); }
      GetJoystick(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'JoystickEvent.GetJoystick', ['int'], { headless: true })(this, a); }
      GetPosition(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'JoystickEvent.GetPosition', ['Point'], { headless: true })(this, a); }
      GetZPosition(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'JoystickEvent.GetZPosition', ['int'], { headless: true })(this, a); }
      IsButton(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'JoystickEvent.IsButton', ['bool'], { headless: true })(this, a); }
      IsMove(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'JoystickEvent.IsMove', ['bool'], { headless: true })(this, a); }
      IsZMove(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'JoystickEvent.IsZMove', ['bool'], { headless: true })(this, a); }
      get ButtonChange() { return this.GetButtonChange(); }
      get ButtonOrdinal() { return this.GetButtonOrdinal(); }
      get ButtonState() { return this.GetButtonState(); }
      get Joystick() { return this.GetJoystick(); }
      get Position() { return this.GetPosition(); }
      get ZPosition() { return this.GetZPosition(); }
    }, { headless: true, constructors: ['void eventType=int state=int joystick=int change=int'], virtuals: [] }];
  },
};
