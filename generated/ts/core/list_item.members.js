// Generated from swig/interfaces/core/list_item.i by `npm run generate`. Do not edit.
export const members = {
  ItemAttr: function (m, rt) {
    return [class {
      GetBackgroundColour(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ItemAttr.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
      GetFont(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ItemAttr.GetFont', ['Font'], { headless: true })(this, a); }
      GetTextColour(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ItemAttr.GetTextColour', ['Colour'], { headless: true })(this, a); }
      HasBackgroundColour(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ItemAttr.HasBackgroundColour', ['bool'], { headless: true })(this, a); }
      HasColours(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ItemAttr.HasColours', ['bool'], { headless: true })(this, a); }
      HasFont(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ItemAttr.HasFont', ['bool'], { headless: true })(this, a); }
      HasTextColour(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ItemAttr.HasTextColour', ['bool'], { headless: true })(this, a); }
      IsDefault(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ItemAttr.IsDefault', ['bool'], { headless: true })(this, a); }
      SetBackgroundColour(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ItemAttr.SetBackgroundColour', ['void colour:Colour'], { headless: true })(this, a); }
      SetFont(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ItemAttr.SetFont', ['void font:Font'], { headless: true })(this, a); }
      SetTextColour(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ItemAttr.SetTextColour', ['void colour:Colour'], { headless: true })(this, a); }
      Equals(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ItemAttr.Equals', ['bool other:ItemAttr?'], { headless: true })(this, a); }
      get BackgroundColour() { return this.GetBackgroundColour(); }
      set BackgroundColour(value) { this.SetBackgroundColour(value); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
      get TextColour() { return this.GetTextColour(); }
      set TextColour(value) { this.SetTextColour(value); }
    }, { headless: true, constructors: ['void', 'void colText:Colour colBack:Colour font:Font'], virtuals: [] }];
  },
  ListItem: function (m, rt) {
    return [class {
      Clear(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ListItem.Clear', ['void'], { headless: true })(this, a); }
      GetAlign(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ListItem.GetAlign', ['int'], { headless: true })(this, a); }
      GetBackgroundColour(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ListItem.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
      GetColumn(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ListItem.GetColumn', ['int'], { headless: true })(this, a); }
      GetData(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ListItem.GetData', ['ulong'], { headless: true })(this, a); }
      GetFont(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ListItem.GetFont', ['Font'], { headless: true })(this, a); }
      GetId(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ListItem.GetId', ['long'], { headless: true })(this, a); }
      GetImage(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ListItem.GetImage', ['int'], { headless: true })(this, a); }
      GetMask(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ListItem.GetMask', ['long'], { headless: true })(this, a); }
      GetState(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ListItem.GetState', ['long'], { headless: true })(this, a); }
      GetText(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ListItem.GetText', ['string'], { headless: true })(this, a); }
      GetTextColour(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ListItem.GetTextColour', ['Colour'], { headless: true })(this, a); }
      GetWidth(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ListItem.GetWidth', ['int'], { headless: true })(this, a); }
      SetAlign(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ListItem.SetAlign', ['void align:int'], { headless: true })(this, a); }
      SetBackgroundColour(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ListItem.SetBackgroundColour', ['void colBack:Colour'], { headless: true })(this, a); }
      SetColumn(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ListItem.SetColumn', ['void col:int'], { headless: true })(this, a); }
      SetData(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ListItem.SetData', ['void data:long'], { headless: true })(this, a); }
      SetFont(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ListItem.SetFont', ['void font:Font'], { headless: true })(this, a); }
      SetId(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ListItem.SetId', ['void id:long'], { headless: true })(this, a); }
      SetImage(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ListItem.SetImage', ['void image:int'], { headless: true })(this, a); }
      SetMask(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ListItem.SetMask', ['void mask:long'], { headless: true })(this, a); }
      SetState(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ListItem.SetState', ['void state:long'], { headless: true })(this, a); }
      SetStateMask(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ListItem.SetStateMask', ['void stateMask:long'], { headless: true })(this, a); }
      SetText(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ListItem.SetText', ['void text:anyString'], { headless: true })(this, a); }
      SetTextColour(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ListItem.SetTextColour', ['void colText:Colour'], { headless: true })(this, a); }
      SetWidth(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ListItem.SetWidth', ['void width:int'], { headless: true })(this, a); }
      get Align() { return this.GetAlign(); }
      set Align(value) { this.SetAlign(value); }
      get BackgroundColour() { return this.GetBackgroundColour(); }
      set BackgroundColour(value) { this.SetBackgroundColour(value); }
      get Column() { return this.GetColumn(); }
      set Column(value) { this.SetColumn(value); }
      get Data() { return this.GetData(); }
      set Data(value) { this.SetData(value); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
      get Id() { return this.GetId(); }
      set Id(value) { this.SetId(value); }
      get Image() { return this.GetImage(); }
      set Image(value) { this.SetImage(value); }
      get Mask() { return this.GetMask(); }
      set Mask(value) { this.SetMask(value); }
      get State() { return this.GetState(); }
      set State(value) { this.SetState(value); }
      get Text() { return this.GetText(); }
      set Text(value) { this.SetText(value); }
      get TextColour() { return this.GetTextColour(); }
      set TextColour(value) { this.SetTextColour(value); }
      get Width() { return this.GetWidth(); }
      set Width(value) { this.SetWidth(value); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  ListEvent: function (m, rt) {
    return [class {
      GetCacheFrom(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ListEvent.GetCacheFrom', ['long'], { headless: true })(this, a); }
      GetCacheTo(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ListEvent.GetCacheTo', ['long'], { headless: true })(this, a); }
      GetColumn(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ListEvent.GetColumn', ['int'], { headless: true })(this, a); }
      GetData(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ListEvent.GetData', ['ulong'], { headless: true })(this, a); }
      GetImage(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ListEvent.GetImage', ['int'], { headless: true })(this, a); }
      GetIndex(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ListEvent.GetIndex', ['long'], { headless: true })(this, a); }
      GetItem(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ListEvent.GetItem', ['ListItem'], { headless: true })(this, a); }
      GetKeyCode(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ListEvent.GetKeyCode', ['int'], { headless: true })(this, a); }
      GetLabel(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ListEvent.GetLabel', ['string'], { headless: true })(this, a); }
      GetMask(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ListEvent.GetMask', ['long'], { headless: true })(this, a); }
      GetPoint(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ListEvent.GetPoint', ['Point'], { headless: true })(this, a); }
      GetText(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ListEvent.GetText', ['string'], { headless: true })(this, a); }
      IsEditCancelled(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ListEvent.IsEditCancelled', ['bool'], { headless: true })(this, a); }
      SetKeyCode(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ListEvent.SetKeyCode', ['void code:int'], { headless: true })(this, a); }
      SetIndex(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ListEvent.SetIndex', ['void index:long'], { headless: true })(this, a); }
      SetColumn(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ListEvent.SetColumn', ['void col:int'], { headless: true })(this, a); }
      SetPoint(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ListEvent.SetPoint', ['void point:Point'], { headless: true })(this, a); }
      SetItem(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ListEvent.SetItem', ['void item:ListItem'], { headless: true })(this, a); }
      SetCacheFrom(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ListEvent.SetCacheFrom', ['void cacheFrom:long'], { headless: true })(this, a); }
      SetCacheTo(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ListEvent.SetCacheTo', ['void cacheTo:long'], { headless: true })(this, a); }
      get CacheFrom() { return this.GetCacheFrom(); }
      set CacheFrom(value) { this.SetCacheFrom(value); }
      get CacheTo() { return this.GetCacheTo(); }
      set CacheTo(value) { this.SetCacheTo(value); }
      get Column() { return this.GetColumn(); }
      set Column(value) { this.SetColumn(value); }
      get Data() { return this.GetData(); }
      get Image() { return this.GetImage(); }
      get Index() { return this.GetIndex(); }
      set Index(value) { this.SetIndex(value); }
      get Item() { return this.GetItem(); }
      set Item(value) { this.SetItem(value); }
      get KeyCode() { return this.GetKeyCode(); }
      set KeyCode(value) { this.SetKeyCode(value); }
      get Label() { return this.GetLabel(); }
      get Mask() { return this.GetMask(); }
      get Point() { return this.GetPoint(); }
      set Point(value) { this.SetPoint(value); }
      get Text() { return this.GetText(); }
    }, { headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }];
  },
};
