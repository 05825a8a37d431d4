// Generated from swig/interfaces/media/internal/media_backend.i by `npm run generate`. Do not edit.
export const members = {
  MediaBackendCommonBase: function (m, rt) {
    return [class {
      CreateControl(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'MediaBackendCommonBase.CreateControl', ['bool ctrl:Control parent:Window id:int pos:Point size:Size style:long validator:Validator name:string'], { slot: 0 })(this, a); }
      Load(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MediaBackendCommonBase.Load', ['bool fileName:anyString'], { slot: 1 })(this, a); }
      Play(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MediaBackendCommonBase.Play', ['bool'], { slot: 2 })(this, a); }
      Pause(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MediaBackendCommonBase.Pause', ['bool'], { slot: 3 })(this, a); }
      Stop(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MediaBackendCommonBase.Stop', ['bool'], { slot: 4 })(this, a); }
      SetPosition(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MediaBackendCommonBase.SetPosition', ['bool where:long'], { slot: 5 })(this, a); }
      GetPosition(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MediaBackendCommonBase.GetPosition', ['long'], { slot: 6 })(this, a); }
      GetDuration(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MediaBackendCommonBase.GetDuration', ['long'], { slot: 7 })(this, a); }
      Move(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MediaBackendCommonBase.Move', ['void x:int y:int w:int h:int'], { slot: 8 })(this, a); }
      GetVideoSize(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MediaBackendCommonBase.GetVideoSize', ['Size'], { slot: 9 })(this, a); }
      GetState(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MediaBackendCommonBase.GetState', ['int'], { slot: 10 })(this, a); }
      GetVolume(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MediaBackendCommonBase.GetVolume', ['double'], { slot: 11 })(this, a); }
      SetVolume(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MediaBackendCommonBase.SetVolume', ['bool volume:double'], { slot: 12 })(this, a); }
      GetPlaybackRate(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MediaBackendCommonBase.GetPlaybackRate', ['double'], { slot: 13 })(this, a); }
      SetPlaybackRate(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MediaBackendCommonBase.SetPlaybackRate', ['bool rate:double'], { slot: 14 })(this, a); }
      ShowPlayerControls(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MediaBackendCommonBase.ShowPlayerControls', ['bool flags:int'], { slot: 15 })(this, a); }
      IsInterfaceShown(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MediaBackendCommonBase.IsInterfaceShown', ['bool'], { slot: 16 })(this, a); }
      GetDownloadProgress(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MediaBackendCommonBase.GetDownloadProgress', ['long'], { slot: 17 })(this, a); }
      GetDownloadTotal(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'MediaBackendCommonBase.GetDownloadTotal', ['long'], { slot: 18 })(this, a); }
      LoadURI(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'MediaBackendCommonBase.LoadURI', ['bool uri:anyString'], { slot: 19 })(this, a); }
      LoadURIWithProxy(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'MediaBackendCommonBase.LoadURIWithProxy', ['bool uri:anyString proxy:string'], { slot: 20 })(this, a); }
      NotifyMovieLoaded(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'MediaBackendCommonBase.NotifyMovieLoaded', ['void'])(this, a); }
      NotifyMovieSizeChanged(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'MediaBackendCommonBase.NotifyMovieSizeChanged', ['void'])(this, a); }
      SendStopEvent(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'MediaBackendCommonBase.SendStopEvent', ['bool'])(this, a); }
      QueueEvent(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'MediaBackendCommonBase.QueueEvent', ['void evtType:int'])(this, a); }
      QueuePlayEvent(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'MediaBackendCommonBase.QueuePlayEvent', ['void'])(this, a); }
      QueuePauseEvent(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'MediaBackendCommonBase.QueuePauseEvent', ['void'])(this, a); }
      QueueStopEvent(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MediaBackendCommonBase.QueueStopEvent', ['void'])(this, a); }
      QueueFinishEvent(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MediaBackendCommonBase.QueueFinishEvent', ['void'])(this, a); }
    }, { constructors: ['void'], virtuals: [[0, 'CreateControl', 'bool ctrl:Control parent:Window id:int pos:Point size:Size style:long validator:Validator name:string', false], [1, 'Load', 'bool fileName:anyString', false], [2, 'Play', 'bool', false], [3, 'Pause', 'bool', false], [4, 'Stop', 'bool', false], [5, 'SetPosition', 'bool where:long', false], [6, 'GetPosition', 'long', false], [7, 'GetDuration', 'long', false], [8, 'Move', 'void x:int y:int w:int h:int', false], [9, 'GetVideoSize', 'Size', false], [10, 'GetState', 'int', false], [11, 'GetVolume', 'double', false], [12, 'SetVolume', 'bool volume:double', false], [13, 'GetPlaybackRate', 'double', false], [14, 'SetPlaybackRate', 'bool rate:double', false], [15, 'ShowPlayerControls', 'bool flags:int', false], [16, 'IsInterfaceShown', 'bool', false], [17, 'GetDownloadProgress', 'long', false], [18, 'GetDownloadTotal', 'long', false], [19, 'LoadURI', 'bool uri:anyString', false], [20, 'LoadURIWithProxy', 'bool uri:anyString proxy:string', false]] }];
  },
};
