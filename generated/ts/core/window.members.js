// Generated from swig/interfaces/core/window.i by `npm run generate`. Do not edit.
export const members = {
  VisualAttributes: function (m, rt) {
    return [class {
      get colBg() { return m[0] ? m[0](this, []) : rt.link(m, 0, 'VisualAttributes.colBg', ['Colour'], { headless: true })(this, []); }
      get colFg() { return m[1] ? m[1](this, []) : rt.link(m, 1, 'VisualAttributes.colFg', ['Colour'], { headless: true })(this, []); }
      get font() { return m[2] ? m[2](this, []) : rt.link(m, 2, 'VisualAttributes.font', ['Font'], { headless: true })(this, []); }
    }, { headless: true, constructors: [], virtuals: [] }];
  },
  Window: function (m, rt) {
    return [class {
      Create(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Window.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      AcceptsFocus(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Window.AcceptsFocus', ['bool'], { slot: 3 })(this, a); }
      AcceptsFocusFromKeyboard(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Window.AcceptsFocusFromKeyboard', ['bool'], { slot: 4 })(this, a); }
      AcceptsFocusRecursively(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Window.AcceptsFocusRecursively', ['bool'], { slot: 5 })(this, a); }
      DisableFocusFromKeyboard(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Window.DisableFocusFromKeyboard', ['void'])(this, a); }
      IsFocusable(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Window.IsFocusable', ['bool'])(this, a); }
      CanAcceptFocus(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Window.CanAcceptFocus', ['bool'])(this, a); }
      CanAcceptFocusFromKeyboard(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Window.CanAcceptFocusFromKeyboard', ['bool'])(this, a); }
      HasFocus(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Window.HasFocus', ['bool'])(this, a); }
      SetCanFocus(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Window.SetCanFocus', ['void canFocus:bool'], { slot: 6 })(this, a); }
      EnableVisibleFocus(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Window.EnableVisibleFocus', ['void enable:bool'])(this, a); }
      SetFocus(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Window.SetFocus', ['void'])(this, a); }
      SetFocusFromKbd(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Window.SetFocusFromKbd', ['void'])(this, a); }
      FindWindow(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Window.FindWindow', ['Window? id:long', 'Window? name:string'])(this, a); }
      GetGrandParent(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Window.GetGrandParent', ['Window?'])(this, a); }
      GetParent(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Window.GetParent', ['Window?'])(this, a); }
      IsDescendant(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Window.IsDescendant', ['bool win:Window'])(this, a); }
      AlwaysShowScrollbars(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Window.AlwaysShowScrollbars', ['void hflag=bool vflag=bool'])(this, a); }
      GetScrollPos(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Window.GetScrollPos', ['int orientation:int'])(this, a); }
      GetScrollRange(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Window.GetScrollRange', ['int orientation:int'])(this, a); }
      GetScrollThumb(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Window.GetScrollThumb', ['int orientation:int'])(this, a); }
      CanScroll(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Window.CanScroll', ['bool orient:int'])(this, a); }
      HasScrollbar(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Window.HasScrollbar', ['bool orient:int'])(this, a); }
      IsScrollbarAlwaysShown(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Window.IsScrollbarAlwaysShown', ['bool orient:int'])(this, a); }
      ScrollLines(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'Window.ScrollLines', ['bool lines:int'])(this, a); }
      ScrollPages(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'Window.ScrollPages', ['bool pages:int'])(this, a); }
      ScrollWindow(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'Window.ScrollWindow', ['void dx:int dy:int rect=Rect?'])(this, a); }
      LineUp(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Window.LineUp', ['bool'])(this, a); }
      LineDown(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Window.LineDown', ['bool'])(this, a); }
      PageUp(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Window.PageUp', ['bool'])(this, a); }
      PageDown(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Window.PageDown', ['bool'])(this, a); }
      SetScrollPos(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Window.SetScrollPos', ['void orientation:int pos:int refresh=bool'])(this, a); }
      SetScrollbar(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Window.SetScrollbar', ['void orientation:int position:int thumbSize:int range:int refresh=bool'])(this, a); }
      BeginRepositioningChildren(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Window.BeginRepositioningChildren', ['bool'])(this, a); }
      EndRepositioningChildren(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Window.EndRepositioningChildren', ['void'])(this, a); }
      CacheBestSize(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Window.CacheBestSize', ['void size:Size'])(this, a); }
      ClientToWindowSize(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Window.ClientToWindowSize', ['Size size:Size'])(this, a); }
      WindowToClientSize(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Window.WindowToClientSize', ['Size size:Size'])(this, a); }
      Fit(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Window.Fit', ['void'])(this, a); }
      FitInside(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Window.FitInside', ['void'])(this, a); }
      FromDIP(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Window.FromDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      ToDIP(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Window.ToDIP', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      FromPhys(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Window.FromPhys', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      ToPhys(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Window.ToPhys', ['Size sz:Size', 'Point pt:Point', 'int d:int'])(this, a); }
      GetBestSize(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Window.GetBestSize', ['Size'])(this, a); }
      GetBestHeight(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Window.GetBestHeight', ['int width:int'])(this, a); }
      GetBestWidth(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Window.GetBestWidth', ['int height:int'])(this, a); }
      GetClientSize(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Window.GetClientSize', ['Size'])(this, a); }
      GetEffectiveMinSize(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Window.GetEffectiveMinSize', ['Size'])(this, a); }
      GetMaxClientSize(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Window.GetMaxClientSize', ['Size'])(this, a); }
      GetMaxSize(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Window.GetMaxSize', ['Size'])(this, a); }
      GetMinClientSize(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Window.GetMinClientSize', ['Size'])(this, a); }
      GetMinSize(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Window.GetMinSize', ['Size'])(this, a); }
      GetMinWidth(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Window.GetMinWidth', ['int'])(this, a); }
      GetMinHeight(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Window.GetMinHeight', ['int'])(this, a); }
      GetMaxWidth(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Window.GetMaxWidth', ['int'])(this, a); }
      GetMaxHeight(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Window.GetMaxHeight', ['int'])(this, a); }
      GetSize(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Window.GetSize', ['Size'])(this, a); }
      GetVirtualSize(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Window.GetVirtualSize', ['Size'])(this, a); }
      GetBestVirtualSize(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Window.GetBestVirtualSize', ['Size'])(this, a); }
      GetContentScaleFactor(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Window.GetContentScaleFactor', ['double'])(this, a); }
      GetDPIScaleFactor(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Window.GetDPIScaleFactor', ['double'])(this, a); }
      GetWindowBorderSize(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Window.GetWindowBorderSize', ['Size'])(this, a); }
      InformFirstDirection(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Window.InformFirstDirection', ['bool direction:int size:int availableOtherDir:int'], { slot: 7 })(this, a); }
      InvalidateBestSize(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Window.InvalidateBestSize', ['void'])(this, a); }
      PostSizeEvent(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Window.PostSizeEvent', ['void'])(this, a); }
      PostSizeEventToParent(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Window.PostSizeEventToParent', ['void'])(this, a); }
      SendSizeEvent(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'Window.SendSizeEvent', ['void flags=int'])(this, a); }
      SendSizeEventToParent(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'Window.SendSizeEventToParent', ['void flags=int'])(this, a); }
      SetMaxClientSize(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'Window.SetMaxClientSize', ['void size:Size'])(this, a); }
      SetMaxSize(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'Window.SetMaxSize', ['void size:Size'])(this, a); }
      SetClientSize(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'Window.SetClientSize', ['void width:int height:int', 'void size:Size', 'void rect:Rect'])(this, a); }
      SetInitialSize(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'Window.SetInitialSize', ['void size=Size'])(this, a); }
      SetMinClientSize(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'Window.SetMinClientSize', ['void size:Size'])(this, a); }
      SetMinSize(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'Window.SetMinSize', ['void size:Size'])(this, a); }
      SetSize(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'Window.SetSize', ['void x:int y:int width:int height:int sizeFlags=int', 'void rect:Rect', 'void size:Size', 'void width:int height:int'])(this, a); }
      SetSizeHints(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'Window.SetSizeHints', ['void minSize:Size maxSize=Size incSize=Size', 'void minW:int minH:int maxW=int maxH=int incW=int incH=int'])(this, a); }
      SetVirtualSize(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'Window.SetVirtualSize', ['void width:int height:int', 'void size:Size'])(this, a); }
      Center(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'Window.Center', ['void dir=int'])(this, a); }
      CenterOnParent(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'Window.CenterOnParent', ['void dir=int'])(this, a); }
      Centre(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'Window.Centre', ['void direction=int'])(this, a); }
      CentreOnParent(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'Window.CentreOnParent', ['void direction=int'])(this, a); }
      GetPosition(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'Window.GetPosition', ['Point'])(this, a); }
      GetRect(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'Window.GetRect', ['Rect'])(this, a); }
      GetScreenPosition(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'Window.GetScreenPosition', ['Point'])(this, a); }
      GetScreenRect(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'Window.GetScreenRect', ['Rect'])(this, a); }
      GetClientAreaOrigin(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'Window.GetClientAreaOrigin', ['Point'], { slot: 8 })(this, a); }
      GetClientRect(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'Window.GetClientRect', ['Rect'])(this, a); }
      Move(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'Window.Move', ['void x:int y:int flags=int', 'void pt:Point flags=int'])(this, a); }
      SetPosition(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'Window.SetPosition', ['void pt:Point'])(this, a); }
      ClientToScreen(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'Window.ClientToScreen', ['Point pt:Point', '[int,int] x:int y:int'])(this, a); }
      ConvertDialogToPixels(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'Window.ConvertDialogToPixels', ['Point pt:Point', 'Size sz:Size'])(this, a); }
      ConvertPixelsToDialog(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'Window.ConvertPixelsToDialog', ['Point pt:Point', 'Size sz:Size'])(this, a); }
      ScreenToClient(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'Window.ScreenToClient', ['Point pt:Point', '[int,int] x:int y:int'])(this, a); }
      ClearBackground(...a) { return m[105] ? m[105](this, a) : rt.link(m, 105, 'Window.ClearBackground', ['void'])(this, a); }
      Freeze(...a) { return m[106] ? m[106](this, a) : rt.link(m, 106, 'Window.Freeze', ['void'])(this, a); }
      Thaw(...a) { return m[107] ? m[107](this, a) : rt.link(m, 107, 'Window.Thaw', ['void'])(this, a); }
      IsFrozen(...a) { return m[108] ? m[108](this, a) : rt.link(m, 108, 'Window.IsFrozen', ['bool'])(this, a); }
      GetBackgroundColour(...a) { return m[109] ? m[109](this, a) : rt.link(m, 109, 'Window.GetBackgroundColour', ['Colour'])(this, a); }
      GetBackgroundStyle(...a) { return m[110] ? m[110](this, a) : rt.link(m, 110, 'Window.GetBackgroundStyle', ['int'])(this, a); }
      GetCharHeight(...a) { return m[111] ? m[111](this, a) : rt.link(m, 111, 'Window.GetCharHeight', ['int'])(this, a); }
      GetCharWidth(...a) { return m[112] ? m[112](this, a) : rt.link(m, 112, 'Window.GetCharWidth', ['int'])(this, a); }
      GetDPI(...a) { return m[113] ? m[113](this, a) : rt.link(m, 113, 'Window.GetDPI', ['Size'])(this, a); }
      GetFont(...a) { return m[114] ? m[114](this, a) : rt.link(m, 114, 'Window.GetFont', ['Font'])(this, a); }
      SetFont(...a) { return m[115] ? m[115](this, a) : rt.link(m, 115, 'Window.SetFont', ['bool font:Font'])(this, a); }
      SetOwnFont(...a) { return m[116] ? m[116](this, a) : rt.link(m, 116, 'Window.SetOwnFont', ['void font:Font'])(this, a); }
      GetCursor(...a) { return m[117] ? m[117](this, a) : rt.link(m, 117, 'Window.GetCursor', ['Cursor'])(this, a); }
      SetCursor(...a) { return m[118] ? m[118](this, a) : rt.link(m, 118, 'Window.SetCursor', ['bool cursor:Cursor'])(this, a); }
      GetDefaultAttributes(...a) { return m[119] ? m[119](this, a) : rt.link(m, 119, 'Window.GetDefaultAttributes', ['VisualAttributes'])(this, a); }
      GetForegroundColour(...a) { return m[120] ? m[120](this, a) : rt.link(m, 120, 'Window.GetForegroundColour', ['Colour'])(this, a); }
      GetTextExtent(...a) { return m[121] ? m[121](this, a) : rt.link(m, 121, 'Window.GetTextExtent', ['Size string:string'])(this, a); }
      GetUpdateClientRect(...a) { return m[122] ? m[122](this, a) : rt.link(m, 122, 'Window.GetUpdateClientRect', ['Rect'])(this, a); }
      HasTransparentBackground(...a) { return m[123] ? m[123](this, a) : rt.link(m, 123, 'Window.HasTransparentBackground', ['bool'], { slot: 9 })(this, a); }
      Refresh(...a) { return m[124] ? m[124](this, a) : rt.link(m, 124, 'Window.Refresh', ['void eraseBackground=bool rect=Rect?'])(this, a); }
      RefreshRect(...a) { return m[125] ? m[125](this, a) : rt.link(m, 125, 'Window.RefreshRect', ['void rect:Rect eraseBackground=bool'])(this, a); }
      Update(...a) { return m[126] ? m[126](this, a) : rt.link(m, 126, 'Window.Update', ['void'])(this, a); }
      SetBackgroundColour(...a) { return m[127] ? m[127](this, a) : rt.link(m, 127, 'Window.SetBackgroundColour', ['bool colour:Colour'])(this, a); }
      SetBackgroundStyle(...a) { return m[128] ? m[128](this, a) : rt.link(m, 128, 'Window.SetBackgroundStyle', ['bool style:int'], { early: true })(this, a); }
      SetForegroundColour(...a) { return m[129] ? m[129](this, a) : rt.link(m, 129, 'Window.SetForegroundColour', ['bool colour:Colour'])(this, a); }
      SetOwnBackgroundColour(...a) { return m[130] ? m[130](this, a) : rt.link(m, 130, 'Window.SetOwnBackgroundColour', ['void colour:Colour'])(this, a); }
      InheritsBackgroundColour(...a) { return m[131] ? m[131](this, a) : rt.link(m, 131, 'Window.InheritsBackgroundColour', ['bool'])(this, a); }
      UseBgCol(...a) { return m[132] ? m[132](this, a) : rt.link(m, 132, 'Window.UseBgCol', ['bool'])(this, a); }
      UseBackgroundColour(...a) { return m[133] ? m[133](this, a) : rt.link(m, 133, 'Window.UseBackgroundColour', ['bool'])(this, a); }
      SetOwnForegroundColour(...a) { return m[134] ? m[134](this, a) : rt.link(m, 134, 'Window.SetOwnForegroundColour', ['void colour:Colour'])(this, a); }
      UseForegroundColour(...a) { return m[135] ? m[135](this, a) : rt.link(m, 135, 'Window.UseForegroundColour', ['bool'])(this, a); }
      InheritsForegroundColour(...a) { return m[136] ? m[136](this, a) : rt.link(m, 136, 'Window.InheritsForegroundColour', ['bool'])(this, a); }
      ShouldInheritColours(...a) { return m[137] ? m[137](this, a) : rt.link(m, 137, 'Window.ShouldInheritColours', ['bool'], { slot: 10 })(this, a); }
      SetThemeEnabled(...a) { return m[138] ? m[138](this, a) : rt.link(m, 138, 'Window.SetThemeEnabled', ['void enable:bool'])(this, a); }
      GetThemeEnabled(...a) { return m[139] ? m[139](this, a) : rt.link(m, 139, 'Window.GetThemeEnabled', ['bool'])(this, a); }
      CanSetTransparent(...a) { return m[140] ? m[140](this, a) : rt.link(m, 140, 'Window.CanSetTransparent', ['bool'])(this, a); }
      SetTransparent(...a) { return m[141] ? m[141](this, a) : rt.link(m, 141, 'Window.SetTransparent', ['bool alpha:byte'])(this, a); }
      GetEventHandler(...a) { return m[142] ? m[142](this, a) : rt.link(m, 142, 'Window.GetEventHandler', ['EvtHandler'])(this, a); }
      HandleAsNavigationKey(...a) { return m[143] ? m[143](this, a) : rt.link(m, 143, 'Window.HandleAsNavigationKey', ['bool event:KeyEvent'])(this, a); }
      HandleWindowEvent(...a) { return m[144] ? m[144](this, a) : rt.link(m, 144, 'Window.HandleWindowEvent', ['bool event:Event'])(this, a); }
      ProcessWindowEvent(...a) { return m[145] ? m[145](this, a) : rt.link(m, 145, 'Window.ProcessWindowEvent', ['bool event:Event'])(this, a); }
      ProcessWindowEventLocally(...a) { return m[146] ? m[146](this, a) : rt.link(m, 146, 'Window.ProcessWindowEventLocally', ['bool event:Event'])(this, a); }
      GetExtraStyle(...a) { return m[147] ? m[147](this, a) : rt.link(m, 147, 'Window.GetExtraStyle', ['long'], { early: true })(this, a); }
      GetWindowStyleFlag(...a) { return m[148] ? m[148](this, a) : rt.link(m, 148, 'Window.GetWindowStyleFlag', ['long'])(this, a); }
      GetWindowStyle(...a) { return m[149] ? m[149](this, a) : rt.link(m, 149, 'Window.GetWindowStyle', ['long'])(this, a); }
      HasExtraStyle(...a) { return m[150] ? m[150](this, a) : rt.link(m, 150, 'Window.HasExtraStyle', ['bool exFlag:int'])(this, a); }
      HasFlag(...a) { return m[151] ? m[151](this, a) : rt.link(m, 151, 'Window.HasFlag', ['bool flag:int'])(this, a); }
      SetExtraStyle(...a) { return m[152] ? m[152](this, a) : rt.link(m, 152, 'Window.SetExtraStyle', ['void exStyle:long'], { early: true })(this, a); }
      SetWindowStyleFlag(...a) { return m[153] ? m[153](this, a) : rt.link(m, 153, 'Window.SetWindowStyleFlag', ['void style:long'])(this, a); }
      SetWindowStyle(...a) { return m[154] ? m[154](this, a) : rt.link(m, 154, 'Window.SetWindowStyle', ['void style:long'])(this, a); }
      ToggleWindowStyle(...a) { return m[155] ? m[155](this, a) : rt.link(m, 155, 'Window.ToggleWindowStyle', ['bool flag:int'])(this, a); }
      MoveAfterInTabOrder(...a) { return m[156] ? m[156](this, a) : rt.link(m, 156, 'Window.MoveAfterInTabOrder', ['void win:Window'])(this, a); }
      MoveBeforeInTabOrder(...a) { return m[157] ? m[157](this, a) : rt.link(m, 157, 'Window.MoveBeforeInTabOrder', ['void win:Window'])(this, a); }
      Navigate(...a) { return m[158] ? m[158](this, a) : rt.link(m, 158, 'Window.Navigate', ['bool flags=int'])(this, a); }
      NavigateIn(...a) { return m[159] ? m[159](this, a) : rt.link(m, 159, 'Window.NavigateIn', ['bool flags=int'])(this, a); }
      Lower(...a) { return m[160] ? m[160](this, a) : rt.link(m, 160, 'Window.Lower', ['void'])(this, a); }
      Raise(...a) { return m[161] ? m[161](this, a) : rt.link(m, 161, 'Window.Raise', ['void'])(this, a); }
      Hide(...a) { return m[162] ? m[162](this, a) : rt.link(m, 162, 'Window.Hide', ['bool'], { early: true })(this, a); }
      HideWithEffect(...a) { return m[163] ? m[163](this, a) : rt.link(m, 163, 'Window.HideWithEffect', ['bool effect:int timeout=uint'])(this, a); }
      IsEnabled(...a) { return m[164] ? m[164](this, a) : rt.link(m, 164, 'Window.IsEnabled', ['bool'])(this, a); }
      IsExposed(...a) { return m[165] ? m[165](this, a) : rt.link(m, 165, 'Window.IsExposed', ['bool x:int y:int', 'bool x:int y:int w:int h:int', 'bool pt:Point', 'bool rect:Rect'])(this, a); }
      IsShown(...a) { return m[166] ? m[166](this, a) : rt.link(m, 166, 'Window.IsShown', ['bool'])(this, a); }
      IsShownOnScreen(...a) { return m[167] ? m[167](this, a) : rt.link(m, 167, 'Window.IsShownOnScreen', ['bool'])(this, a); }
      Disable(...a) { return m[168] ? m[168](this, a) : rt.link(m, 168, 'Window.Disable', ['bool'], { early: true })(this, a); }
      Enable(...a) { return m[169] ? m[169](this, a) : rt.link(m, 169, 'Window.Enable', ['bool enable=bool'], { early: true })(this, a); }
      Show(...a) { return m[170] ? m[170](this, a) : rt.link(m, 170, 'Window.Show', ['bool show=bool'])(this, a); }
      ShowWithEffect(...a) { return m[171] ? m[171](this, a) : rt.link(m, 171, 'Window.ShowWithEffect', ['bool effect:int timeout=uint'])(this, a); }
      GetHelpText(...a) { return m[172] ? m[172](this, a) : rt.link(m, 172, 'Window.GetHelpText', ['string'])(this, a); }
      GetHelpTextAtPoint(...a) { return m[173] ? m[173](this, a) : rt.link(m, 173, 'Window.GetHelpTextAtPoint', ['string point:Point origin:int'], { slot: 11 })(this, a); }
      SetHelpText(...a) { return m[174] ? m[174](this, a) : rt.link(m, 174, 'Window.SetHelpText', ['void helpText:string'])(this, a); }
      GetToolTipText(...a) { return m[175] ? m[175](this, a) : rt.link(m, 175, 'Window.GetToolTipText', ['string'])(this, a); }
      SetToolTip(...a) { return m[176] ? m[176](this, a) : rt.link(m, 176, 'Window.SetToolTip', ['void tipString:string', 'void tip:ToolTip?'])(this, a); }
      GetToolTip(...a) { return m[177] ? m[177](this, a) : rt.link(m, 177, 'Window.GetToolTip', ['ToolTip?'])(this, a); }
      UnsetToolTip(...a) { return m[178] ? m[178](this, a) : rt.link(m, 178, 'Window.UnsetToolTip', ['void'])(this, a); }
      GetPopupMenuSelectionFromUser(...a) { return m[179] ? m[179](this, a) : rt.link(m, 179, 'Window.GetPopupMenuSelectionFromUser', ['int menu:Menu pos=Point', 'int menu:Menu x:int y:int'])(this, a); }
      PopupMenu(...a) { return m[180] ? m[180](this, a) : rt.link(m, 180, 'Window.PopupMenu', ['bool menu:Menu pos=Point', 'bool menu:Menu x:int y:int'])(this, a); }
      GetValidator(...a) { return m[181] ? m[181](this, a) : rt.link(m, 181, 'Window.GetValidator', ['Validator?'])(this, a); }
      SetValidator(...a) { return m[182] ? m[182](this, a) : rt.link(m, 182, 'Window.SetValidator', ['void validator:Validator'])(this, a); }
      TransferDataFromWindow(...a) { return m[183] ? m[183](this, a) : rt.link(m, 183, 'Window.TransferDataFromWindow', ['bool'], { slot: 12 })(this, a); }
      TransferDataToWindow(...a) { return m[184] ? m[184](this, a) : rt.link(m, 184, 'Window.TransferDataToWindow', ['bool'], { slot: 13 })(this, a); }
      Validate(...a) { return m[185] ? m[185](this, a) : rt.link(m, 185, 'Window.Validate', ['bool'], { slot: 14 })(this, a); }
      GetId(...a) { return m[186] ? m[186](this, a) : rt.link(m, 186, 'Window.GetId', ['int'])(this, a); }
      GetLabel(...a) { return m[187] ? m[187](this, a) : rt.link(m, 187, 'Window.GetLabel', ['string'])(this, a); }
      GetLayoutDirection(...a) { return m[188] ? m[188](this, a) : rt.link(m, 188, 'Window.GetLayoutDirection', ['int'])(this, a); }
      AdjustForLayoutDirection(...a) { return m[189] ? m[189](this, a) : rt.link(m, 189, 'Window.AdjustForLayoutDirection', ['int x:int width:int widthTotal:int'])(this, a); }
      GetName(...a) { return m[190] ? m[190](this, a) : rt.link(m, 190, 'Window.GetName', ['string'])(this, a); }
      GetWindowVariant(...a) { return m[191] ? m[191](this, a) : rt.link(m, 191, 'Window.GetWindowVariant', ['int'])(this, a); }
      SetId(...a) { return m[192] ? m[192](this, a) : rt.link(m, 192, 'Window.SetId', ['void winid:int'])(this, a); }
      SetLabel(...a) { return m[193] ? m[193](this, a) : rt.link(m, 193, 'Window.SetLabel', ['void label:string'])(this, a); }
      SetLayoutDirection(...a) { return m[194] ? m[194](this, a) : rt.link(m, 194, 'Window.SetLayoutDirection', ['void dir:int'])(this, a); }
      SetName(...a) { return m[195] ? m[195](this, a) : rt.link(m, 195, 'Window.SetName', ['void name:anyString'])(this, a); }
      SetWindowVariant(...a) { return m[196] ? m[196](this, a) : rt.link(m, 196, 'Window.SetWindowVariant', ['void variant:int'])(this, a); }
      SetAcceleratorTable(...a) { return m[197] ? m[197](this, a) : rt.link(m, 197, 'Window.SetAcceleratorTable', ['void accel:AcceleratorTable'])(this, a); }
      Close(...a) { return m[198] ? m[198](this, a) : rt.link(m, 198, 'Window.Close', ['bool force=bool'])(this, a); }
      IsBeingDeleted(...a) { return m[199] ? m[199](this, a) : rt.link(m, 199, 'Window.IsBeingDeleted', ['bool'])(this, a); }
      GetCaret(...a) { return m[200] ? m[200](this, a) : rt.link(m, 200, 'Window.GetCaret', ['Caret?'])(this, a); }
      GetConstraints(...a) { return m[201] ? m[201](this, a) : rt.link(m, 201, 'Window.GetConstraints', ['LayoutConstraints?'])(this, a); }
      GetDropTarget(...a) { return m[202] ? m[202](this, a) : rt.link(m, 202, 'Window.GetDropTarget', ['DropTarget?'])(this, a); }
      DragAcceptFiles(...a) { return m[203] ? m[203](this, a) : rt.link(m, 203, 'Window.DragAcceptFiles', ['void accept:bool'])(this, a); }
      GetContainingSizer(...a) { return m[204] ? m[204](this, a) : rt.link(m, 204, 'Window.GetContainingSizer', ['Sizer?'])(this, a); }
      GetSizer(...a) { return m[205] ? m[205](this, a) : rt.link(m, 205, 'Window.GetSizer', ['Sizer?'])(this, a); }
      Layout(...a) { return m[206] ? m[206](this, a) : rt.link(m, 206, 'Window.Layout', ['bool'])(this, a); }
      SetAutoLayout(...a) { return m[207] ? m[207](this, a) : rt.link(m, 207, 'Window.SetAutoLayout', ['void autoLayout:bool'])(this, a); }
      GetAutoLayout(...a) { return m[208] ? m[208](this, a) : rt.link(m, 208, 'Window.GetAutoLayout', ['bool'])(this, a); }
      CaptureMouse(...a) { return m[209] ? m[209](this, a) : rt.link(m, 209, 'Window.CaptureMouse', ['void'])(this, a); }
      HasCapture(...a) { return m[210] ? m[210](this, a) : rt.link(m, 210, 'Window.HasCapture', ['bool'])(this, a); }
      ReleaseMouse(...a) { return m[211] ? m[211](this, a) : rt.link(m, 211, 'Window.ReleaseMouse', ['void'])(this, a); }
      WarpPointer(...a) { return m[212] ? m[212](this, a) : rt.link(m, 212, 'Window.WarpPointer', ['void x:int y:int'])(this, a); }
      EnableTouchEvents(...a) { return m[213] ? m[213](this, a) : rt.link(m, 213, 'Window.EnableTouchEvents', ['bool eventsMask:int'])(this, a); }
      HitTest(...a) { return m[214] ? m[214](this, a) : rt.link(m, 214, 'Window.HitTest', ['int x:int y:int', 'int pt:Point'])(this, a); }
      GetBorder(...a) { return m[215] ? m[215](this, a) : rt.link(m, 215, 'Window.GetBorder', ['int flags:long', 'int'])(this, a); }
      DoUpdateWindowUI(...a) { return m[216] ? m[216](this, a) : rt.link(m, 216, 'Window.DoUpdateWindowUI', ['void event:UpdateUIEvent'])(this, a); }
      HasMultiplePages(...a) { return m[217] ? m[217](this, a) : rt.link(m, 217, 'Window.HasMultiplePages', ['bool'])(this, a); }
      InheritAttributes(...a) { return m[218] ? m[218](this, a) : rt.link(m, 218, 'Window.InheritAttributes', ['void'], { slot: 15 })(this, a); }
      InitDialog(...a) { return m[219] ? m[219](this, a) : rt.link(m, 219, 'Window.InitDialog', ['void'], { slot: 16 })(this, a); }
      IsDoubleBuffered(...a) { return m[220] ? m[220](this, a) : rt.link(m, 220, 'Window.IsDoubleBuffered', ['bool'])(this, a); }
      SetDoubleBuffered(...a) { return m[221] ? m[221](this, a) : rt.link(m, 221, 'Window.SetDoubleBuffered', ['void on:bool'])(this, a); }
      IsRetained(...a) { return m[222] ? m[222](this, a) : rt.link(m, 222, 'Window.IsRetained', ['bool'])(this, a); }
      IsThisEnabled(...a) { return m[223] ? m[223](this, a) : rt.link(m, 223, 'Window.IsThisEnabled', ['bool'])(this, a); }
      IsTopLevel(...a) { return m[224] ? m[224](this, a) : rt.link(m, 224, 'Window.IsTopLevel', ['bool'])(this, a); }
      OnInternalIdle(...a) { return m[225] ? m[225](this, a) : rt.link(m, 225, 'Window.OnInternalIdle', ['void'], { slot: 17 })(this, a); }
      SendIdleEvents(...a) { return m[226] ? m[226](this, a) : rt.link(m, 226, 'Window.SendIdleEvents', ['bool event:IdleEvent'])(this, a); }
      UpdateWindowUI(...a) { return m[227] ? m[227](this, a) : rt.link(m, 227, 'Window.UpdateWindowUI', ['void flags=long'])(this, a); }
      DoGetBestSize(...a) { return m[228] ? m[228](this, a) : rt.link(m, 228, 'Window.DoGetBestSize', ['Size'], { slot: 18 })(this, a); }
      DoGetBestClientSize(...a) { return m[229] ? m[229](this, a) : rt.link(m, 229, 'Window.DoGetBestClientSize', ['Size'], { slot: 19 })(this, a); }
      IsTransparentBackgroundSupported(...a) { return m[230] ? m[230](this, a) : rt.link(m, 230, 'Window.IsTransparentBackgroundSupported', ['bool'])(this, a); }
      DoEnable(...a) { return m[231] ? m[231](this, a) : rt.link(m, 231, 'Window.DoEnable', ['void enable:bool'], { slot: 20 })(this, a); }
      DoFreeze(...a) { return m[232] ? m[232](this, a) : rt.link(m, 232, 'Window.DoFreeze', ['void'], { slot: 21 })(this, a); }
      DoThaw(...a) { return m[233] ? m[233](this, a) : rt.link(m, 233, 'Window.DoThaw', ['void'], { slot: 22 })(this, a); }
      DoGetClientSize(...a) { return m[234] ? m[234](this, a) : rt.link(m, 234, 'Window.DoGetClientSize', ['[int,int]'], { slot: 23 })(this, a); }
      DoGetPosition(...a) { return m[235] ? m[235](this, a) : rt.link(m, 235, 'Window.DoGetPosition', ['[int,int]'], { slot: 24 })(this, a); }
      DoGetSize(...a) { return m[236] ? m[236](this, a) : rt.link(m, 236, 'Window.DoGetSize', ['[int,int]'], { slot: 25 })(this, a); }
      DoMoveWindow(...a) { return m[237] ? m[237](this, a) : rt.link(m, 237, 'Window.DoMoveWindow', ['void x:int y:int width:int height:int'], { slot: 26 })(this, a); }
      DoSetClientSize(...a) { return m[238] ? m[238](this, a) : rt.link(m, 238, 'Window.DoSetClientSize', ['void width:int height:int'], { slot: 27 })(this, a); }
      DoSetSize(...a) { return m[239] ? m[239](this, a) : rt.link(m, 239, 'Window.DoSetSize', ['void x:int y:int width:int height:int sizeFlags:int'], { slot: 28 })(this, a); }
      GetDefaultBorder(...a) { return m[240] ? m[240](this, a) : rt.link(m, 240, 'Window.GetDefaultBorder', ['int'], { slot: 29 })(this, a); }
      DoSetSizeHints(...a) { return m[241] ? m[241](this, a) : rt.link(m, 241, 'Window.DoSetSizeHints', ['void minW:int minH:int maxW:int maxH:int incW:int incH:int'])(this, a); }
      DoSetWindowVariant(...a) { return m[242] ? m[242](this, a) : rt.link(m, 242, 'Window.DoSetWindowVariant', ['void variant:int'])(this, a); }
      GetDefaultBorderForControl(...a) { return m[243] ? m[243](this, a) : rt.link(m, 243, 'Window.GetDefaultBorderForControl', ['int'])(this, a); }
      GetMainWindowOfCompositeControl(...a) { return m[244] ? m[244](this, a) : rt.link(m, 244, 'Window.GetMainWindowOfCompositeControl', ['Window?'])(this, a); }
      Destroy(...a) { return m[245] ? m[245](this, a) : rt.link(m, 245, 'Window.Destroy', ['bool'], { early: true, slot: 30 })(this, a); }
      DestroyChildren(...a) { return m[246] ? m[246](this, a) : rt.link(m, 246, 'Window.DestroyChildren', ['bool'])(this, a); }
      GetChildren(...a) { return m[247] ? m[247](this, a) : rt.link(m, 247, 'Window.GetChildren', ['Window*'])(this, a); }
      GetNextSibling(...a) { return m[248] ? m[248](this, a) : rt.link(m, 248, 'Window.GetNextSibling', ['Window?'])(this, a); }
      GetPrevSibling(...a) { return m[249] ? m[249](this, a) : rt.link(m, 249, 'Window.GetPrevSibling', ['Window?'])(this, a); }
      GetTopLevelParent(...a) { return m[250] ? m[250](this, a) : rt.link(m, 250, 'Window.GetTopLevelParent', ['Window?'])(this, a); }
      Reparent(...a) { return m[251] ? m[251](this, a) : rt.link(m, 251, 'Window.Reparent', ['bool newParent:Window?'])(this, a); }
      SetSizer(...a) { return m[252] ? m[252](this, a) : rt.link(m, 252, 'Window.SetSizer', ['void sizer:Sizer? deleteOld=bool'])(this, a); }
      SetSizerAndFit(...a) { return m[253] ? m[253](this, a) : rt.link(m, 253, 'Window.SetSizerAndFit', ['void sizer:Sizer deleteOld=bool'])(this, a); }
      DestroyLater(...a) { return m[254] ? m[254](this, a) : rt.link(m, 254, 'Window.DestroyLater', ['void'])(this, a); }
      PushEventHandler(...a) { return m[255] ? m[255](this, a) : rt.link(m, 255, 'Window.PushEventHandler', ['void handler:EvtHandler'])(this, a); }
      PopEventHandler(...a) { return m[256] ? m[256](this, a) : rt.link(m, 256, 'Window.PopEventHandler', ['EvtHandler? deleteHandler=bool'])(this, a); }
      RemoveEventHandler(...a) { return m[257] ? m[257](this, a) : rt.link(m, 257, 'Window.RemoveEventHandler', ['bool handler:EvtHandler'])(this, a); }
      SetDropTarget(...a) { return m[258] ? m[258](this, a) : rt.link(m, 258, 'Window.SetDropTarget', ['void target:DropTarget?'])(this, a); }
      SetCaret(...a) { return m[259] ? m[259](this, a) : rt.link(m, 259, 'Window.SetCaret', ['void caret:Caret?'])(this, a); }
      GetAccessible(...a) { return m[260] ? m[260](this, a) : rt.link(m, 260, 'Window.GetAccessible', ['Accessible?'])(this, a); }
      SetAccessible(...a) { return m[261] ? m[261](this, a) : rt.link(m, 261, 'Window.SetAccessible', ['void accessible:Accessible?'])(this, a); }
      SetConstraints(...a) { return m[262] ? m[262](this, a) : rt.link(m, 262, 'Window.SetConstraints', ['void constraints:LayoutConstraints?'])(this, a); }
      GetUpdateRegion(...a) { return m[263] ? m[263](this, a) : rt.link(m, 263, 'Window.GetUpdateRegion', ['Region'])(this, a); }
      GetFullTextExtent(...a) { return m[264] ? m[264](this, a) : rt.link(m, 264, 'Window.GetFullTextExtent', ['[int,int,int,int] string:string font=Font?'])(this, a); }
      DLG_UNIT(...a) { return m[265] ? m[265](this, a) : rt.link(m, 265, 'Window.DLG_UNIT', ['Point dlg_unit:Point', 'Size dlg_unit:Size'])(this, a); }
      ConvertDialogSizeToPixels(...a) { return m[266] ? m[266](this, a) : rt.link(m, 266, 'Window.ConvertDialogSizeToPixels', ['Size size:Size'])(this, a); }
      SetDimensions(...a) { return m[267] ? m[267](this, a) : rt.link(m, 267, 'Window.SetDimensions', ['void x:int y:int width:int height:int sizeFlags=int'])(this, a); }
      SetRect(...a) { return m[268] ? m[268](this, a) : rt.link(m, 268, 'Window.SetRect', ['void rect:Rect'])(this, a); }
      SetClientRect(...a) { return m[269] ? m[269](this, a) : rt.link(m, 269, 'Window.SetClientRect', ['void rect:Rect'])(this, a); }
      GetAcceleratorTable(...a) { return m[270] ? m[270](this, a) : rt.link(m, 270, 'Window.GetAcceleratorTable', ['AcceleratorTable'])(this, a); }
      GetHandle(...a) { return m[271] ? m[271](this, a) : rt.link(m, 271, 'Window.GetHandle', ['ulong'])(this, a); }
      RegisterHotKey(...a) { return m[272] ? m[272](this, a) : rt.link(m, 272, 'Window.RegisterHotKey', ['bool hotkeyId:int modifiers:int virtualKeyCode:int'])(this, a); }
      UnregisterHotKey(...a) { return m[273] ? m[273](this, a) : rt.link(m, 273, 'Window.UnregisterHotKey', ['bool hotkeyId:int'])(this, a); }
      MacIsWindowScrollbar(...a) { return m[274] ? m[274](this, a) : rt.link(m, 274, 'Window.MacIsWindowScrollbar', ['bool sb:Window'])(this, a); }
      SetPalette(...a) { return m[275] ? m[275](this, a) : rt.link(m, 275, 'Window.SetPalette', ['void pal:Palette'])(this, a); }
      get AcceleratorTable() { return this.GetAcceleratorTable(); }
      set AcceleratorTable(value) { this.SetAcceleratorTable(value); }
      get AutoLayout() { return this.GetAutoLayout(); }
      set AutoLayout(value) { this.SetAutoLayout(value); }
      get BackgroundColour() { return this.GetBackgroundColour(); }
      set BackgroundColour(value) { this.SetBackgroundColour(value); }
      get BackgroundStyle() { return this.GetBackgroundStyle(); }
      set BackgroundStyle(value) { this.SetBackgroundStyle(value); }
      get BestSize() { return this.GetBestSize(); }
      get BestVirtualSize() { return this.GetBestVirtualSize(); }
      get Border() { return this.GetBorder(); }
      get Caret() { return this.GetCaret(); }
      set Caret(value) { this.SetCaret(value); }
      get CharHeight() { return this.GetCharHeight(); }
      get CharWidth() { return this.GetCharWidth(); }
      get Children() { return this.GetChildren(); }
      get ClientAreaOrigin() { return this.GetClientAreaOrigin(); }
      get ClientRect() { return this.GetClientRect(); }
      set ClientRect(value) { this.SetClientRect(value); }
      get ClientSize() { return this.GetClientSize(); }
      set ClientSize(value) { this.SetClientSize(value); }
      get Constraints() { return this.GetConstraints(); }
      set Constraints(value) { this.SetConstraints(value); }
      get ContainingSizer() { return this.GetContainingSizer(); }
      get Cursor() { return this.GetCursor(); }
      set Cursor(value) { this.SetCursor(value); }
      get DefaultAttributes() { return this.GetDefaultAttributes(); }
      get DropTarget() { return this.GetDropTarget(); }
      set DropTarget(value) { this.SetDropTarget(value); }
      get EffectiveMinSize() { return this.GetEffectiveMinSize(); }
      get Enabled() { return this.IsEnabled(); }
      set Enabled(value) { this.Enable(value); }
      get EventHandler() { return this.GetEventHandler(); }
      get ExtraStyle() { return this.GetExtraStyle(); }
      set ExtraStyle(value) { this.SetExtraStyle(value); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
      get ForegroundColour() { return this.GetForegroundColour(); }
      set ForegroundColour(value) { this.SetForegroundColour(value); }
      get GrandParent() { return this.GetGrandParent(); }
      get Handle() { return this.GetHandle(); }
      get HelpText() { return this.GetHelpText(); }
      set HelpText(value) { this.SetHelpText(value); }
      get Id() { return this.GetId(); }
      set Id(value) { this.SetId(value); }
      get Label() { return this.GetLabel(); }
      set Label(value) { this.SetLabel(value); }
      get LayoutDirection() { return this.GetLayoutDirection(); }
      set LayoutDirection(value) { this.SetLayoutDirection(value); }
      get MaxClientSize() { return this.GetMaxClientSize(); }
      set MaxClientSize(value) { this.SetMaxClientSize(value); }
      get MaxHeight() { return this.GetMaxHeight(); }
      get MaxSize() { return this.GetMaxSize(); }
      set MaxSize(value) { this.SetMaxSize(value); }
      get MaxWidth() { return this.GetMaxWidth(); }
      get MinClientSize() { return this.GetMinClientSize(); }
      set MinClientSize(value) { this.SetMinClientSize(value); }
      get MinHeight() { return this.GetMinHeight(); }
      get MinSize() { return this.GetMinSize(); }
      set MinSize(value) { this.SetMinSize(value); }
      get MinWidth() { return this.GetMinWidth(); }
      get Name() { return this.GetName(); }
      set Name(value) { this.SetName(value); }
      get Parent() { return this.GetParent(); }
      get Position() { return this.GetPosition(); }
      set Position(value) { this.SetPosition(value); }
      get Rect() { return this.GetRect(); }
      set Rect(value) { this.SetRect(value); }
      get ScreenPosition() { return this.GetScreenPosition(); }
      get ScreenRect() { return this.GetScreenRect(); }
      get Shown() { return this.IsShown(); }
      set Shown(value) { this.Show(value); }
      get Size() { return this.GetSize(); }
      set Size(value) { this.SetSize(value); }
      get Sizer() { return this.GetSizer(); }
      set Sizer(value) { this.SetSizer(value); }
      get ThemeEnabled() { return this.GetThemeEnabled(); }
      set ThemeEnabled(value) { this.SetThemeEnabled(value); }
      get ToolTip() { return this.GetToolTip(); }
      set ToolTip(value) { this.SetToolTip(value); }
      get TopLevel() { return this.IsTopLevel(); }
      get TopLevelParent() { return this.GetTopLevelParent(); }
      get UpdateClientRect() { return this.GetUpdateClientRect(); }
      get UpdateRegion() { return this.GetUpdateRegion(); }
      get Validator() { return this.GetValidator(); }
      set Validator(value) { this.SetValidator(value); }
      get VirtualSize() { return this.GetVirtualSize(); }
      set VirtualSize(value) { this.SetVirtualSize(value); }
      get WindowStyle() { return this.GetWindowStyle(); }
      set WindowStyle(value) { this.SetWindowStyle(value); }
      get WindowStyleFlag() { return this.GetWindowStyleFlag(); }
      set WindowStyleFlag(value) { this.SetWindowStyleFlag(value); }
      get WindowVariant() { return this.GetWindowVariant(); }
      set WindowVariant(value) { this.SetWindowVariant(value); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [[3, 'AcceptsFocus', 'bool', false], [4, 'AcceptsFocusFromKeyboard', 'bool', false], [5, 'AcceptsFocusRecursively', 'bool', false], [6, 'SetCanFocus', 'void canFocus:bool', false], [7, 'InformFirstDirection', 'bool direction:int size:int availableOtherDir:int', false], [8, 'GetClientAreaOrigin', 'Point', false], [9, 'HasTransparentBackground', 'bool', false], [10, 'ShouldInheritColours', 'bool', false], [11, 'GetHelpTextAtPoint', 'string point:Point origin:int', false], [12, 'TransferDataFromWindow', 'bool', false], [13, 'TransferDataToWindow', 'bool', false], [14, 'Validate', 'bool', false], [15, 'InheritAttributes', 'void', false], [16, 'InitDialog', 'void', false], [17, 'OnInternalIdle', 'void', false], [18, 'DoGetBestSize', 'Size', false], [19, 'DoGetBestClientSize', 'Size', false], [20, 'DoEnable', 'void enable:bool', false], [21, 'DoFreeze', 'void', false], [22, 'DoThaw', 'void', false], [23, 'DoGetClientSize', '[int,int]', false], [24, 'DoGetPosition', '[int,int]', false], [25, 'DoGetSize', '[int,int]', false], [26, 'DoMoveWindow', 'void x:int y:int width:int height:int', false], [27, 'DoSetClientSize', 'void width:int height:int', false], [28, 'DoSetSize', 'void x:int y:int width:int height:int sizeFlags:int', false], [29, 'GetDefaultBorder', 'int', false], [30, 'Destroy', 'bool', false]] }];
  },
};
