// Generated from swig/interfaces/core/gdi_lists.i by `npm run generate`. Do not edit.
export const members = {
  PenList: function (m, rt) {
    return [class {
      FindOrCreatePen(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PenList.FindOrCreatePen', ['Pen? colour:Colour width=int style=int'])(this, a); }
    }, { constructors: ['void'], virtuals: [] }];
  },
  BrushList: function (m, rt) {
    return [class {
      FindOrCreateBrush(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'BrushList.FindOrCreateBrush', ['Brush? colour:Colour style=int'])(this, a); }
    }, { constructors: [], virtuals: [] }];
  },
  FontList: function (m, rt) {
    return [class {
      FindOrCreateFont(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FontList.FindOrCreateFont', ['Font? point_size:int family:int style:int weight:int underline=bool facename=string encoding=int', 'Font? fontInfo:FontInfo'])(this, a); }
    }, { constructors: ['void'], virtuals: [] }];
  },
  ColourDatabase: function (m, rt) {
    return [class {
      AddColour(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ColourDatabase.AddColour', ['void colourName:string colour:Colour'])(this, a); }
      Find(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ColourDatabase.Find', ['Colour colourName:string'])(this, a); }
      FindName(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ColourDatabase.FindName', ['string colour:Colour'])(this, a); }
      FindColour(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ColourDatabase.FindColour', ['Colour colour:string'])(this, a); }
    }, { constructors: ['void'], virtuals: [] }];
  },
  FontEnumerator: function (m, rt) {
    return [class {
      EnumerateEncodings(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FontEnumerator.EnumerateEncodings', ['bool font=string'])(this, a); }
      EnumerateFacenames(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FontEnumerator.EnumerateFacenames', ['bool encoding=int fixedWidthOnly=bool'])(this, a); }
      OnFacename(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FontEnumerator.OnFacename', ['bool font:string'], { slot: 0 })(this, a); }
      OnFontEncoding(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FontEnumerator.OnFontEncoding', ['bool font:string encoding:string'], { slot: 1 })(this, a); }
    }, { constructors: ['void'], virtuals: [[0, 'OnFacename', 'bool font:string', false], [1, 'OnFontEncoding', 'bool font:string encoding:string', false]] }];
  },
  FontMapper: function (m, rt) {
    return [class {
      CharsetToEncoding(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FontMapper.CharsetToEncoding', ['int charset:string interactive=bool'], { headless: true })(this, a); }
      IsEncodingAvailable(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FontMapper.IsEncodingAvailable', ['bool encoding:int facename=string'], { headless: true })(this, a); }
      SetConfigPath(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FontMapper.SetConfigPath', ['void prefix:string'], { headless: true })(this, a); }
      SetDialogTitle(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FontMapper.SetDialogTitle', ['void title:string'], { headless: true })(this, a); }
      GetAltForEncoding(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FontMapper.GetAltForEncoding', ['[bool,int] encoding:int facename=string interactive=bool'], { headless: true })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
};
