// Generated from swig/interfaces/adv/small_controls.i by `npm run generate`. Do not edit.
export const members = {
  HyperlinkCtrl: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'HyperlinkCtrl.Create', ['bool parent:Window id=int label=string url=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      GetHoverColour(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'HyperlinkCtrl.GetHoverColour', ['Colour'])(this, a); }
      GetNormalColour(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'HyperlinkCtrl.GetNormalColour', ['Colour'])(this, a); }
      GetURL(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'HyperlinkCtrl.GetURL', ['string'])(this, a); }
      GetVisited(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'HyperlinkCtrl.GetVisited', ['bool'])(this, a); }
      GetVisitedColour(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'HyperlinkCtrl.GetVisitedColour', ['Colour'])(this, a); }
      SetHoverColour(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'HyperlinkCtrl.SetHoverColour', ['void colour:Colour'])(this, a); }
      SetNormalColour(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'HyperlinkCtrl.SetNormalColour', ['void colour:Colour'])(this, a); }
      SetURL(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'HyperlinkCtrl.SetURL', ['void url:string'])(this, a); }
      SetVisited(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'HyperlinkCtrl.SetVisited', ['void visited=bool'])(this, a); }
      SetVisitedColour(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'HyperlinkCtrl.SetVisitedColour', ['void colour:Colour'])(this, a); }
      get HoverColour() { return this.GetHoverColour(); }
      set HoverColour(value) { this.SetHoverColour(value); }
      get NormalColour() { return this.GetNormalColour(); }
      set NormalColour(value) { this.SetNormalColour(value); }
      get URL() { return this.GetURL(); }
      set URL(value) { this.SetURL(value); }
      get Visited() { return this.GetVisited(); }
      set Visited(value) { this.SetVisited(value); }
      get VisitedColour() { return this.GetVisitedColour(); }
      set VisitedColour(value) { this.SetVisitedColour(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string url=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  HyperlinkEvent: function (m, rt) {
    return [class {
      GetURL(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'HyperlinkEvent.GetURL', ['string'], { headless: true })(this, a); }
      SetURL(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'HyperlinkEvent.SetURL', ['void url:string'], { headless: true })(this, a); }
      get URL() { return this.GetURL(); }
      set URL(value) { this.SetURL(value); }
    }, { headless: true, constructors: ['void generator:EvtHandler? id:int url:string'], virtuals: [] }];
  },
  BannerWindow: function (m, rt) {
    return [class {
      Create(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'BannerWindow.Create', ['bool parent:Window winid=int dir=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      SetBitmap(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'BannerWindow.SetBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetText(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'BannerWindow.SetText', ['void title:string message:string'])(this, a); }
      SetGradient(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'BannerWindow.SetGradient', ['void start:Colour end:Colour'])(this, a); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window winid=int dir=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  CommandLinkButton: function (m, rt) {
    return [class {
      Create(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CommandLinkButton.Create', ['bool parent:Window id=int mainLabel=string note=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
      SetMainLabelAndNote(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CommandLinkButton.SetMainLabelAndNote', ['void mainLabel:string note:string'])(this, a); }
      SetMainLabel(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CommandLinkButton.SetMainLabel', ['void mainLabel:string'])(this, a); }
      SetNote(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CommandLinkButton.SetNote', ['void note:string'])(this, a); }
      GetMainLabel(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CommandLinkButton.GetMainLabel', ['string'])(this, a); }
      GetNote(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CommandLinkButton.GetNote', ['string'])(this, a); }
      get MainLabel() { return this.GetMainLabel(); }
      set MainLabel(value) { this.SetMainLabel(value); }
      get Note() { return this.GetNote(); }
      set Note(value) { this.SetNote(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int mainLabel=string note=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }];
  },
  EditableListBox: function (m, rt) {
    return [class {
      Create(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'EditableListBox.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      SetStrings(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'EditableListBox.SetStrings', ['void strings:string*'])(this, a); }
      GetStrings(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'EditableListBox.GetStrings', ['string*'])(this, a); }
      GetListCtrl(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'EditableListBox.GetListCtrl', ['ListCtrl'])(this, a); }
      GetDelButton(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'EditableListBox.GetDelButton', ['BitmapButton?'])(this, a); }
      GetDownButton(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'EditableListBox.GetDownButton', ['BitmapButton?'])(this, a); }
      GetEditButton(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'EditableListBox.GetEditButton', ['BitmapButton?'])(this, a); }
      GetNewButton(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'EditableListBox.GetNewButton', ['BitmapButton?'])(this, a); }
      GetUpButton(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'EditableListBox.GetUpButton', ['BitmapButton?'])(this, a); }
      get DelButton() { return this.GetDelButton(); }
      get DownButton() { return this.GetDownButton(); }
      get EditButton() { return this.GetEditButton(); }
      get ListCtrl() { return this.GetListCtrl(); }
      get NewButton() { return this.GetNewButton(); }
      get Strings() { return this.GetStrings(); }
      set Strings(value) { this.SetStrings(value); }
      get UpButton() { return this.GetUpButton(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  RichToolTip: function (m, rt) {
    return [class {
      SetBackgroundColour(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'RichToolTip.SetBackgroundColour', ['void col:Colour colEnd=Colour'])(this, a); }
      SetIcon(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'RichToolTip.SetIcon', ['void icon=int', 'void icon:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetTimeout(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'RichToolTip.SetTimeout', ['void millisecondsTimeout:uint millisecondsDelay=uint'])(this, a); }
      SetTipKind(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'RichToolTip.SetTipKind', ['void tipKind:int'])(this, a); }
      SetTitleFont(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'RichToolTip.SetTitleFont', ['void font:Font'])(this, a); }
      ShowFor(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'RichToolTip.ShowFor', ['void win:Window rect=Rect?'])(this, a); }
    }, { constructors: ['void title:string message:string'], virtuals: [] }];
  },
};
