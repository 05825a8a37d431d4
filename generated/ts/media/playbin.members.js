// Generated from swig/interfaces/media/internal/playbin.i by `npm run generate`. Do not edit.
export const members = {
  Playbin: function (m, rt) {
    return [class {
      Open(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Playbin.Open', ['void uri:string proxy:string'])(this, a); }
      Close(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Playbin.Close', ['void waitMilliseconds:int'])(this, a); }
      NextMessage(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Playbin.NextMessage', ['[string,int,string,string,string]? waitMilliseconds:int'])(this, a); }
      SetPlaying(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Playbin.SetPlaying', ['void playing:bool'])(this, a); }
      Seek(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Playbin.Seek', ['void milliseconds:double rate:double'])(this, a); }
      SetVolume(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Playbin.SetVolume', ['void volume:double'])(this, a); }
      GetPosition(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Playbin.GetPosition', ['double'])(this, a); }
      GetDuration(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Playbin.GetDuration', ['double'])(this, a); }
      GetFrameDuration(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Playbin.GetFrameDuration', ['double'])(this, a); }
      GetBytesTotal(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Playbin.GetBytesTotal', ['double'])(this, a); }
      GetBytesReceived(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Playbin.GetBytesReceived', ['double'])(this, a); }
      IsSeekable(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Playbin.IsSeekable', ['bool'])(this, a); }
      HasDecoder(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Playbin.HasDecoder', ['bool'])(this, a); }
      HasSound(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Playbin.HasSound', ['bool'])(this, a); }
      GetVideoSize(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Playbin.GetVideoSize', ['Size'])(this, a); }
      SetArea(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Playbin.SetArea', ['void area:Rect'])(this, a); }
      Snapshot(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Playbin.Snapshot', ['Image'])(this, a); }
    }, { constructors: ['void window:Window onMessages:value'], virtuals: [] }];
  },
};
