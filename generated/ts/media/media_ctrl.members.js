// Generated from swig/interfaces/media/internal/media_ctrl.i by `npm run generate`. Do not edit.
export const members = {
  MediaCtrl: function (m, rt) {
    return [class {
      Load(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MediaCtrl.Load', ['bool fileName:anyString'])(this, a); }
      Play(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MediaCtrl.Play', ['bool'])(this, a); }
      Pause(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MediaCtrl.Pause', ['bool'])(this, a); }
      Stop(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MediaCtrl.Stop', ['bool'])(this, a); }
      GetState(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MediaCtrl.GetState', ['int'])(this, a); }
      GetVolume(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MediaCtrl.GetVolume', ['double'])(this, a); }
      GetPlaybackRate(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MediaCtrl.GetPlaybackRate', ['double'])(this, a); }
      ShowPlayerControls(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MediaCtrl.ShowPlayerControls', ['bool flags=int'])(this, a); }
      Create(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MediaCtrl.Create', ['bool parent:Window id=int fileName=anyString pos=Point size=Size style=long szBackend=string validator=Validator name=string'], { creates: true })(this, a); }
      LoadURI(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MediaCtrl.LoadURI', ['bool uri:anyString'])(this, a); }
      LoadURIWithProxy(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MediaCtrl.LoadURIWithProxy', ['bool uri:anyString proxy:string'])(this, a); }
      Seek(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MediaCtrl.Seek', ['long where:long mode=int'])(this, a); }
      Tell(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MediaCtrl.Tell', ['long'])(this, a); }
      Length(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MediaCtrl.Length', ['long'])(this, a); }
      GetDownloadProgress(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MediaCtrl.GetDownloadProgress', ['long'])(this, a); }
      GetDownloadTotal(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MediaCtrl.GetDownloadTotal', ['long'])(this, a); }
      SetVolume(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MediaCtrl.SetVolume', ['bool dVolume:double'])(this, a); }
      SetPlaybackRate(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MediaCtrl.SetPlaybackRate', ['bool dRate:double'])(this, a); }
      get DownloadProgress() { return this.GetDownloadProgress(); }
      get DownloadTotal() { return this.GetDownloadTotal(); }
      get PlaybackRate() { return this.GetPlaybackRate(); }
      set PlaybackRate(value) { this.SetPlaybackRate(value); }
      get State() { return this.GetState(); }
      get Volume() { return this.GetVolume(); }
      set Volume(value) { this.SetVolume(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void'], virtuals: [] }];
  },
};
