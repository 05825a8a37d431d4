// Generated from swig/interfaces/core/menu.i by `npm run generate`. Do not edit.
export const members = {
  MenuItem: function (m, rt) {
    return [class {
      Check(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'MenuItem.Check', ['void check=bool'], { headless: true })(this, a); }
      Enable(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'MenuItem.Enable', ['void enable=bool'], { headless: true })(this, a); }
      GetHelp(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'MenuItem.GetHelp', ['string'], { headless: true })(this, a); }
      GetId(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'MenuItem.GetId', ['int'], { headless: true })(this, a); }
      GetItemLabel(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'MenuItem.GetItemLabel', ['string'], { headless: true })(this, a); }
      GetItemLabelText(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'MenuItem.GetItemLabelText', ['string'], { headless: true })(this, a); }
      GetKind(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'MenuItem.GetKind', ['int'], { headless: true })(this, a); }
      GetMenu(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'MenuItem.GetMenu', ['Menu?'], { headless: true })(this, a); }
      GetSubMenu(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'MenuItem.GetSubMenu', ['Menu?'], { headless: true })(this, a); }
      GetAccel(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'MenuItem.GetAccel', ['AcceleratorEntry?'], { headless: true })(this, a); }
      IsCheck(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'MenuItem.IsCheck', ['bool'], { headless: true })(this, a); }
      IsCheckable(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'MenuItem.IsCheckable', ['bool'], { headless: true })(this, a); }
      IsChecked(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'MenuItem.IsChecked', ['bool'], { headless: true })(this, a); }
      IsEnabled(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'MenuItem.IsEnabled', ['bool'], { headless: true })(this, a); }
      IsRadio(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'MenuItem.IsRadio', ['bool'], { headless: true })(this, a); }
      IsSeparator(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'MenuItem.IsSeparator', ['bool'], { headless: true })(this, a); }
      IsSubMenu(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'MenuItem.IsSubMenu', ['bool'], { headless: true })(this, a); }
      SetHelp(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'MenuItem.SetHelp', ['void helpString:string'], { headless: true })(this, a); }
      SetItemLabel(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'MenuItem.SetItemLabel', ['void label:string'], { headless: true })(this, a); }
      AddExtraAccel(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'MenuItem.AddExtraAccel', ['void accel:AcceleratorEntry'], { headless: true })(this, a); }
      ClearExtraAccels(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'MenuItem.ClearExtraAccels', ['void'], { headless: true })(this, a); }
      SetAccel(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'MenuItem.SetAccel', ['void accel:AcceleratorEntry?'], { headless: true })(this, a); }
      GetBitmap(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'MenuItem.GetBitmap', ['Bitmap'], { headless: true })(this, a); }
      GetBitmapBundle(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'MenuItem.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
      SetBitmap(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'MenuItem.SetBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
      SetSubMenu(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'MenuItem.SetSubMenu', ['void menu:Menu'], { headless: true })(this, a); }
      GetBackgroundColour(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'MenuItem.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
      GetDisabledBitmap(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MenuItem.GetDisabledBitmap', ['Bitmap'], { headless: true })(this, a); }
      GetFont(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'MenuItem.GetFont', ['Font'], { headless: true })(this, a); }
      GetMarginWidth(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'MenuItem.GetMarginWidth', ['int'], { headless: true })(this, a); }
      GetTextColour(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'MenuItem.GetTextColour', ['Colour'], { headless: true })(this, a); }
      SetBackgroundColour(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'MenuItem.SetBackgroundColour', ['void colour:Colour'], { headless: true })(this, a); }
      SetBitmaps(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'MenuItem.SetBitmaps', ['void checked:BitmapBundle|Bitmap|Icon|Image unchecked=BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
      SetDisabledBitmap(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'MenuItem.SetDisabledBitmap', ['void disabled:BitmapBundle|Bitmap|Icon|Image'], { headless: true })(this, a); }
      SetFont(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'MenuItem.SetFont', ['void font:Font'], { headless: true })(this, a); }
      SetMarginWidth(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'MenuItem.SetMarginWidth', ['void width:int'], { headless: true })(this, a); }
      SetTextColour(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'MenuItem.SetTextColour', ['void colour:Colour'], { headless: true })(this, a); }
      get Accel() { return this.GetAccel(); }
      set Accel(value) { this.SetAccel(value); }
      get Bitmap() { return this.GetBitmap(); }
      set Bitmap(value) { this.SetBitmap(value); }
      get BitmapBundle() { return this.GetBitmapBundle(); }
      get Enabled() { return this.IsEnabled(); }
      set Enabled(value) { this.Enable(value); }
      get Help() { return this.GetHelp(); }
      set Help(value) { this.SetHelp(value); }
      get Id() { return this.GetId(); }
      get ItemLabel() { return this.GetItemLabel(); }
      set ItemLabel(value) { this.SetItemLabel(value); }
      get ItemLabelText() { return this.GetItemLabelText(); }
      get Kind() { return this.GetKind(); }
      get Menu() { return this.GetMenu(); }
      get SubMenu() { return this.GetSubMenu(); }
      set SubMenu(value) { this.SetSubMenu(value); }
      get BackgroundColour() { return this.GetBackgroundColour(); }
      set BackgroundColour(value) { this.SetBackgroundColour(value); }
      get DisabledBitmap() { return this.GetDisabledBitmap(); }
      set DisabledBitmap(value) { this.SetDisabledBitmap(value); }
      get Font() { return this.GetFont(); }
      set Font(value) { this.SetFont(value); }
      get MarginWidth() { return this.GetMarginWidth(); }
      set MarginWidth(value) { this.SetMarginWidth(value); }
      get TextColour() { return this.GetTextColour(); }
      set TextColour(value) { this.SetTextColour(value); }
    }, { headless: true, constructors: ['void parentMenu=Menu? id=int text=string helpString=string kind=int subMenu=Menu?'], virtuals: [] }];
  },
  Menu: function (m, rt) {
    return [class {
      Append(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'Menu.Append', ['MenuItem id:int item=string helpString=string kind=int', 'MenuItem id:int item:string subMenu:Menu helpString=string', 'MenuItem menuItem:MenuItem'])(this, a); }
      AppendCheckItem(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'Menu.AppendCheckItem', ['MenuItem id:int item:string help=string'])(this, a); }
      AppendRadioItem(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'Menu.AppendRadioItem', ['MenuItem id:int item:string help=string'])(this, a); }
      AppendSeparator(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'Menu.AppendSeparator', ['MenuItem'])(this, a); }
      AppendSubMenu(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'Menu.AppendSubMenu', ['MenuItem submenu:Menu text:string help=string'])(this, a); }
      Break(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'Menu.Break', ['void'])(this, a); }
      Check(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'Menu.Check', ['void id:int check:bool'])(this, a); }
      Enable(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'Menu.Enable', ['void id:int enable:bool'])(this, a); }
      FindChildItem(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'Menu.FindChildItem', ['[MenuItem?,ulong] id:int'])(this, a); }
      FindItem(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'Menu.FindItem', ['int itemString:string', '[MenuItem?,Menu?] id:int'])(this, a); }
      FindItemByPosition(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'Menu.FindItemByPosition', ['MenuItem? position:ulong'])(this, a); }
      GetHelpString(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'Menu.GetHelpString', ['string id:int'])(this, a); }
      GetLabel(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'Menu.GetLabel', ['string id:int'])(this, a); }
      GetLabelText(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'Menu.GetLabelText', ['string id:int'])(this, a); }
      GetMenuItemCount(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'Menu.GetMenuItemCount', ['ulong'])(this, a); }
      GetTitle(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'Menu.GetTitle', ['string'])(this, a); }
      Insert(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'Menu.Insert', ['MenuItem pos:ulong menuItem:MenuItem', 'MenuItem pos:ulong id:int item=string helpString=string kind=int', 'MenuItem pos:ulong id:int text:string submenu:Menu help=string'])(this, a); }
      InsertCheckItem(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'Menu.InsertCheckItem', ['MenuItem pos:ulong id:int item:string helpString=string'])(this, a); }
      InsertRadioItem(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'Menu.InsertRadioItem', ['MenuItem pos:ulong id:int item:string helpString=string'])(this, a); }
      InsertSeparator(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'Menu.InsertSeparator', ['MenuItem pos:ulong'])(this, a); }
      IsChecked(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'Menu.IsChecked', ['bool id:int'])(this, a); }
      IsEnabled(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'Menu.IsEnabled', ['bool id:int'])(this, a); }
      Prepend(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'Menu.Prepend', ['MenuItem id:int item=string helpString=string kind=int', 'MenuItem menuItem:MenuItem', 'MenuItem id:int text:string subMenu:Menu help=string'])(this, a); }
      PrependCheckItem(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'Menu.PrependCheckItem', ['MenuItem id:int item:string helpString=string'])(this, a); }
      PrependRadioItem(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'Menu.PrependRadioItem', ['MenuItem id:int item:string helpString=string'])(this, a); }
      PrependSeparator(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'Menu.PrependSeparator', ['MenuItem'])(this, a); }
      Remove(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'Menu.Remove', ['MenuItem? id:int', 'MenuItem? item:MenuItem'])(this, a); }
      SetHelpString(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'Menu.SetHelpString', ['void id:int helpString:string'])(this, a); }
      SetLabel(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'Menu.SetLabel', ['void id:int label:string'])(this, a); }
      SetTitle(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'Menu.SetTitle', ['void title:string'])(this, a); }
      UpdateUI(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'Menu.UpdateUI', ['void source=EvtHandler?'])(this, a); }
      GetInvokingWindow(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'Menu.GetInvokingWindow', ['Window?'])(this, a); }
      GetWindow(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'Menu.GetWindow', ['Window?'])(this, a); }
      GetStyle(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'Menu.GetStyle', ['long'])(this, a); }
      GetParent(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'Menu.GetParent', ['Menu?'])(this, a); }
      IsAttached(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'Menu.IsAttached', ['bool'])(this, a); }
      GetMenuItems(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'Menu.GetMenuItems', ['MenuItem*'])(this, a); }
      Delete(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'Menu.Delete', ['bool id:int', 'bool item:MenuItem'])(this, a); }
      DestroyItem(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'Menu.DestroyItem', ['bool id:int', 'bool item:MenuItem'])(this, a); }
      FindItemById(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'Menu.FindItemById', ['MenuItem? id:int'])(this, a); }
      get InvokingWindow() { return this.GetInvokingWindow(); }
      get MenuItemCount() { return this.GetMenuItemCount(); }
      get MenuItems() { return this.GetMenuItems(); }
      get Parent() { return this.GetParent(); }
      get Style() { return this.GetStyle(); }
      get Title() { return this.GetTitle(); }
      set Title(value) { this.SetTitle(value); }
      get Window() { return this.GetWindow(); }
    }, { constructors: ['void', 'void style:long', 'void title:string style=long'], virtuals: [] }];
  },
  MenuBar: function (m, rt) {
    return [class {
      Append(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'MenuBar.Append', ['bool menu:Menu title:string'])(this, a); }
      Check(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'MenuBar.Check', ['void id:int check:bool'])(this, a); }
      Enable(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'MenuBar.Enable', ['void id:int enable:bool', 'Window.Enable#0@bool enable=bool'], { early: true })(this, a); }
      IsEnabledTop(...a) { return m[83] ? m[83](this, a) : rt.link(m, 83, 'MenuBar.IsEnabledTop', ['bool pos:ulong'])(this, a); }
      EnableTop(...a) { return m[84] ? m[84](this, a) : rt.link(m, 84, 'MenuBar.EnableTop', ['void pos:ulong enable:bool'])(this, a); }
      FindMenu(...a) { return m[85] ? m[85](this, a) : rt.link(m, 85, 'MenuBar.FindMenu', ['int title:string'])(this, a); }
      FindMenuItem(...a) { return m[86] ? m[86](this, a) : rt.link(m, 86, 'MenuBar.FindMenuItem', ['int menuString:string itemString:string'])(this, a); }
      GetHelpString(...a) { return m[87] ? m[87](this, a) : rt.link(m, 87, 'MenuBar.GetHelpString', ['string id:int'])(this, a); }
      GetLabel(...a) { return m[88] ? m[88](this, a) : rt.link(m, 88, 'MenuBar.GetLabel', ['string id:int', 'Window.GetLabel#0@string'])(this, a); }
      GetMenu(...a) { return m[89] ? m[89](this, a) : rt.link(m, 89, 'MenuBar.GetMenu', ['Menu? menuIndex:ulong'])(this, a); }
      GetMenuCount(...a) { return m[90] ? m[90](this, a) : rt.link(m, 90, 'MenuBar.GetMenuCount', ['ulong'])(this, a); }
      GetMenuLabel(...a) { return m[91] ? m[91](this, a) : rt.link(m, 91, 'MenuBar.GetMenuLabel', ['string pos:ulong'])(this, a); }
      GetMenuLabelText(...a) { return m[92] ? m[92](this, a) : rt.link(m, 92, 'MenuBar.GetMenuLabelText', ['string pos:ulong'])(this, a); }
      Insert(...a) { return m[93] ? m[93](this, a) : rt.link(m, 93, 'MenuBar.Insert', ['bool pos:ulong menu:Menu title:string'])(this, a); }
      IsChecked(...a) { return m[94] ? m[94](this, a) : rt.link(m, 94, 'MenuBar.IsChecked', ['bool id:int'])(this, a); }
      IsEnabled(...a) { return m[95] ? m[95](this, a) : rt.link(m, 95, 'MenuBar.IsEnabled', ['bool id:int', 'Window.IsEnabled#0@bool'])(this, a); }
      Remove(...a) { return m[96] ? m[96](this, a) : rt.link(m, 96, 'MenuBar.Remove', ['Menu pos:ulong'])(this, a); }
      Replace(...a) { return m[97] ? m[97](this, a) : rt.link(m, 97, 'MenuBar.Replace', ['Menu pos:ulong menu:Menu title:string'])(this, a); }
      SetHelpString(...a) { return m[98] ? m[98](this, a) : rt.link(m, 98, 'MenuBar.SetHelpString', ['void id:int helpString:string'])(this, a); }
      SetLabel(...a) { return m[99] ? m[99](this, a) : rt.link(m, 99, 'MenuBar.SetLabel', ['void id:int label:string', 'Window.SetLabel#0@void label:string'])(this, a); }
      SetMenuLabel(...a) { return m[100] ? m[100](this, a) : rt.link(m, 100, 'MenuBar.SetMenuLabel', ['void pos:ulong label:string'])(this, a); }
      GetFrame(...a) { return m[101] ? m[101](this, a) : rt.link(m, 101, 'MenuBar.GetFrame', ['Frame?'])(this, a); }
      IsAttached(...a) { return m[102] ? m[102](this, a) : rt.link(m, 102, 'MenuBar.IsAttached', ['bool'])(this, a); }
      GetMenus(...a) { return m[103] ? m[103](this, a) : rt.link(m, 103, 'MenuBar.GetMenus', ['[Menu,string]*'])(this, a); }
      SetMenus(...a) { return m[104] ? m[104](this, a) : rt.link(m, 104, 'MenuBar.SetMenus', ['void items:[Menu,string]*'])(this, a); }
      FindItem(...a) { return m[105] ? m[105](this, a) : rt.link(m, 105, 'MenuBar.FindItem', ['[MenuItem?,Menu?] id:int'])(this, a); }
      FindItemById(...a) { return m[106] ? m[106](this, a) : rt.link(m, 106, 'MenuBar.FindItemById', ['MenuItem? id:int'])(this, a); }
      OSXGetAppleMenu(...a) { return m[107] ? m[107](this, a) : rt.link(m, 107, 'MenuBar.OSXGetAppleMenu', ['Menu?'])(this, a); }
      get Menus() { return this.GetMenus(); }
      set Menus(value) { this.SetMenus(value); }
    }, { constructors: ['void style=long'], virtuals: [] }];
  },
  MenuEvent: function (m, rt) {
    return [class {
      GetMenu(...a) { return m[108] ? m[108](this, a) : rt.link(m, 108, 'MenuEvent.GetMenu', ['Menu?'], { headless: true })(this, a); }
      GetMenuId(...a) { return m[109] ? m[109](this, a) : rt.link(m, 109, 'MenuEvent.GetMenuId', ['int'], { headless: true })(this, a); }
      IsPopup(...a) { return m[110] ? m[110](this, a) : rt.link(m, 110, 'MenuEvent.IsPopup', ['bool'], { headless: true })(this, a); }
      get Menu() { return this.GetMenu(); }
      get MenuId() { return this.GetMenuId(); }
    }, { headless: true, constructors: ['void type=int id=int menu=Menu?'], virtuals: [] }];
  },
};
