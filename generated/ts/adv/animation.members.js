// Generated from swig/interfaces/adv/animation.i by `npm run generate`. Do not edit.
export const members = {
  Animation: function (m, rt) {
    return [class {
      IsOk(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Animation.IsOk', ['bool'], { headless: true })(this, a); }
      GetDelay(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Animation.GetDelay', ['int frame:uint'])(this, a); }
      GetFrameCount(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Animation.GetFrameCount', ['uint'])(this, a); }
      GetFrame(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Animation.GetFrame', ['Image frame:uint'])(this, a); }
      GetSize(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Animation.GetSize', ['Size'])(this, a); }
      LoadFile(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Animation.LoadFile', ['bool name:string type=int'])(this, a); }
      Load(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Animation.Load', ['bool stream:bytes type=int'])(this, a); }
      get FrameCount() { return this.GetFrameCount(); }
      get Size() { return this.GetSize(); }
    }, { headlessWhenEmpty: true, constructors: ['void', 'void name:string type=int', 'void other:Animation'], virtuals: [] }];
  },
  AnimationCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'AnimationCtrl.Create', ['bool parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      CreateAnimation(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'AnimationCtrl.CreateAnimation', ['Animation'])(this, a); }
      GetAnimation(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'AnimationCtrl.GetAnimation', ['Animation'])(this, a); }
      GetInactiveBitmap(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'AnimationCtrl.GetInactiveBitmap', ['Bitmap'])(this, a); }
      IsPlaying(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'AnimationCtrl.IsPlaying', ['bool'])(this, a); }
      LoadFile(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'AnimationCtrl.LoadFile', ['bool file:string animType=int'])(this, a); }
      Play(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'AnimationCtrl.Play', ['bool'])(this, a); }
      SetAnimation(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'AnimationCtrl.SetAnimation', ['void anim:Animation'])(this, a); }
      SetInactiveBitmap(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'AnimationCtrl.SetInactiveBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      Stop(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'AnimationCtrl.Stop', ['void'])(this, a); }
      Load(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'AnimationCtrl.Load', ['bool file:bytes animType=int'])(this, a); }
      get Animation() { return this.GetAnimation(); }
      set Animation(value) { this.SetAnimation(value); }
      get InactiveBitmap() { return this.GetInactiveBitmap(); }
      set InactiveBitmap(value) { this.SetInactiveBitmap(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  GenericAnimationCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'GenericAnimationCtrl.Create', ['bool parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      CreateAnimation(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'GenericAnimationCtrl.CreateAnimation', ['Animation'])(this, a); }
      GetAnimation(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'GenericAnimationCtrl.GetAnimation', ['Animation'])(this, a); }
      GetInactiveBitmap(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'GenericAnimationCtrl.GetInactiveBitmap', ['Bitmap'])(this, a); }
      IsPlaying(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'GenericAnimationCtrl.IsPlaying', ['bool'])(this, a); }
      LoadFile(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'GenericAnimationCtrl.LoadFile', ['bool file:string animType=int'])(this, a); }
      Play(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'GenericAnimationCtrl.Play', ['bool', 'bool looped:bool'])(this, a); }
      SetAnimation(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'GenericAnimationCtrl.SetAnimation', ['void anim:Animation'])(this, a); }
      SetInactiveBitmap(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'GenericAnimationCtrl.SetInactiveBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      Stop(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'GenericAnimationCtrl.Stop', ['void'])(this, a); }
      Load(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'GenericAnimationCtrl.Load', ['bool file:bytes animType=int'])(this, a); }
      DrawCurrentFrame(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'GenericAnimationCtrl.DrawCurrentFrame', ['void dc:DC'])(this, a); }
      SetUseWindowBackgroundColour(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'GenericAnimationCtrl.SetUseWindowBackgroundColour', ['void useWinBackground=bool'])(this, a); }
      IsUsingWindowBackgroundColour(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'GenericAnimationCtrl.IsUsingWindowBackgroundColour', ['bool'])(this, a); }
      GetBackingStore(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'GenericAnimationCtrl.GetBackingStore', ['Bitmap'])(this, a); }
      get Animation() { return this.GetAnimation(); }
      set Animation(value) { this.SetAnimation(value); }
      get InactiveBitmap() { return this.GetInactiveBitmap(); }
      set InactiveBitmap(value) { this.SetInactiveBitmap(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int anim=Animation pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
};
