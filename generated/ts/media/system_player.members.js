// Generated from swig/interfaces/media/internal/system_player.i by `npm run generate`. Do not edit.
export const members = {
  SystemPlayer: function (m, rt) {
    return [class {
      Open(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'SystemPlayer.Open', ['bool path:string'])(this, a); }
      Close(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'SystemPlayer.Close', ['void'])(this, a); }
      Play(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'SystemPlayer.Play', ['bool from:double?'])(this, a); }
      Hold(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'SystemPlayer.Hold', ['bool at:double?'])(this, a); }
      HasEnded(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'SystemPlayer.HasEnded', ['bool'])(this, a); }
      TakeProblem(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'SystemPlayer.TakeProblem', ['[string,string]?'])(this, a); }
      GetPosition(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'SystemPlayer.GetPosition', ['double'])(this, a); }
      GetDuration(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'SystemPlayer.GetDuration', ['double'])(this, a); }
      GetFrameDuration(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'SystemPlayer.GetFrameDuration', ['double'])(this, a); }
      CanSeek(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'SystemPlayer.CanSeek', ['bool'])(this, a); }
      SetVolume(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'SystemPlayer.SetVolume', ['void volume:double'])(this, a); }
      SetRate(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'SystemPlayer.SetRate', ['bool rate:double'])(this, a); }
      GetVideoSize(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'SystemPlayer.GetVideoSize', ['Size'])(this, a); }
      SetArea(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'SystemPlayer.SetArea', ['void area:Rect'])(this, a); }
      Snapshot(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'SystemPlayer.Snapshot', ['Image'])(this, a); }
    }, { constructors: ['void window:Window isMci:bool onNews:value'], virtuals: [] }];
  },
};
