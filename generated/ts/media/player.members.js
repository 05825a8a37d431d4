// Generated from swig/interfaces/media/internal/player.i by `npm run generate`. Do not edit.
export const members = {
  PlayerMedia: function (m, rt) {
    return [class {
      GetId(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PlayerMedia.GetId', ['int'])(this, a); }
      Supply(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PlayerMedia.Supply', ['void offset:double bytes:bytes'])(this, a); }
      Measure(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PlayerMedia.Measure', ['void maySeek:bool'])(this, a); }
      GetBytesTotal(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PlayerMedia.GetBytesTotal', ['double'])(this, a); }
      GetBytesReceived(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PlayerMedia.GetBytesReceived', ['double'])(this, a); }
      RefusesRanges(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PlayerMedia.RefusesRanges', ['bool'])(this, a); }
      ReadFetched(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PlayerMedia.ReadFetched', ['bytes offset:double count:int'])(this, a); }
      ForgetFetched(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PlayerMedia.ForgetFetched', ['void'])(this, a); }
      GetActivity(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PlayerMedia.GetActivity', ['double'])(this, a); }
      HasDecoder(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PlayerMedia.HasDecoder', ['bool'])(this, a); }
      GetDuration(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PlayerMedia.GetDuration', ['double'])(this, a); }
      GetOrigin(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PlayerMedia.GetOrigin', ['double'])(this, a); }
      IsPaced(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PlayerMedia.IsPaced', ['bool'])(this, a); }
      CanDemuxerSeek(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PlayerMedia.CanDemuxerSeek', ['bool'])(this, a); }
      DoesDecoderTrimSound(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PlayerMedia.DoesDecoderTrimSound', ['bool'])(this, a); }
      GetTracks(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PlayerMedia.GetTracks', ['[int,string,string,bool,[string,string]*]*'])(this, a); }
      GetChapters(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PlayerMedia.GetChapters', ['[string,double,double]*'])(this, a); }
      GetTags(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'PlayerMedia.GetTags', ['[string,string]* ofStream:bool'])(this, a); }
      GetCover(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'PlayerMedia.GetCover', ['bytes'])(this, a); }
      Choose(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'PlayerMedia.Choose', ['void kind:int index:int'])(this, a); }
      SetCues(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'PlayerMedia.SetCues', ['void cues:[double,double,string]*'])(this, a); }
      Trim(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'PlayerMedia.Trim', ['void padding:double length:double'])(this, a); }
      DistrustSeeks(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'PlayerMedia.DistrustSeeks', ['void'])(this, a); }
      PlaceTrack(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'PlayerMedia.PlaceTrack', ['void kind:int start:double'])(this, a); }
      SetShape(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'PlayerMedia.SetShape', ['void quarterTurns:int pixelAspect:double'])(this, a); }
    }, { constructors: ['void player:Player location:string proxy:string headers:[string,string]*', 'void player:Player size:double'], virtuals: [] }];
  },
  Player: function (m, rt) {
    return [class {
      Close(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Player.Close', ['void waitMilliseconds:int'])(this, a); }
      NextMessage(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Player.NextMessage', ['[int,string,int,string,string,string]? waitMilliseconds:int'])(this, a); }
      Seek(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Player.Seek', ['void media:PlayerMedia position:double rate:double'])(this, a); }
      SetNext(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Player.SetNext', ['void media:PlayerMedia?'])(this, a); }
      SetPlaying(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Player.SetPlaying', ['void playing:bool'])(this, a); }
      SetVolume(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Player.SetVolume', ['void volume:double'])(this, a); }
      SetAudioDevice(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Player.SetAudioDevice', ['void id:string'])(this, a); }
      GetPosition(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Player.GetPosition', ['double media:PlayerMedia'])(this, a); }
      GetFrameDuration(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Player.GetFrameDuration', ['double'])(this, a); }
      GetVideoSize(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Player.GetVideoSize', ['Size'])(this, a); }
      SetArea(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Player.SetArea', ['void area:Rect'])(this, a); }
      Snapshot(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Player.Snapshot', ['Image'])(this, a); }
      Clear(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Player.Clear', ['void'])(this, a); }
      TapFrames(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Player.TapFrames', ['double isOpen:bool'])(this, a); }
      TapSound(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Player.TapSound', ['double isOpen:bool'])(this, a); }
      GetFrameOnShow(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Player.GetFrameOnShow', ['double'])(this, a); }
      TakeFrame(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Player.TakeFrame', ['[double,double,int,int]? after:double'])(this, a); }
      TakeSound(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Player.TakeSound', ['[double,double,int,int,int]? after:double'])(this, a); }
      CopyFrame(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Player.CopyFrame', ['void pixels:bytes width:int height:int format:string'])(this, a); }
      CopySound(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Player.CopySound', ['void samples:bytes'])(this, a); }
    }, { constructors: ['void window:Window onMessages:value onTap:value'], virtuals: [] }];
  },
};
