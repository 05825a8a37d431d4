// Generated from swig/interfaces/core/toolbar.i by `npm run generate`. Do not edit.
export const members = {
  ToolBarToolBase: function (m, rt) {
    return [class {
      GetId(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ToolBarToolBase.GetId', ['int'])(this, a); }
      GetControl(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ToolBarToolBase.GetControl', ['Control?'])(this, a); }
      IsStretchable(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ToolBarToolBase.IsStretchable', ['bool'])(this, a); }
      IsButton(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ToolBarToolBase.IsButton', ['bool'])(this, a); }
      IsControl(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ToolBarToolBase.IsControl', ['bool'])(this, a); }
      IsSeparator(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ToolBarToolBase.IsSeparator', ['bool'])(this, a); }
      IsStretchableSpace(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ToolBarToolBase.IsStretchableSpace', ['bool'])(this, a); }
      GetStyle(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ToolBarToolBase.GetStyle', ['int'])(this, a); }
      GetKind(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ToolBarToolBase.GetKind', ['int'])(this, a); }
      MakeStretchable(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ToolBarToolBase.MakeStretchable', ['void'])(this, a); }
      IsEnabled(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ToolBarToolBase.IsEnabled', ['bool'])(this, a); }
      IsToggled(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ToolBarToolBase.IsToggled', ['bool'])(this, a); }
      CanBeToggled(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ToolBarToolBase.CanBeToggled', ['bool'])(this, a); }
      GetNormalBitmapBundle(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ToolBarToolBase.GetNormalBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      GetDisabledBitmapBundle(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ToolBarToolBase.GetDisabledBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      GetNormalBitmap(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ToolBarToolBase.GetNormalBitmap', ['Bitmap'])(this, a); }
      GetDisabledBitmap(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ToolBarToolBase.GetDisabledBitmap', ['Bitmap'])(this, a); }
      GetBitmap(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ToolBarToolBase.GetBitmap', ['Bitmap'])(this, a); }
      GetLabel(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ToolBarToolBase.GetLabel', ['string'])(this, a); }
      GetShortHelp(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ToolBarToolBase.GetShortHelp', ['string'])(this, a); }
      GetLongHelp(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ToolBarToolBase.GetLongHelp', ['string'])(this, a); }
      Enable(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ToolBarToolBase.Enable', ['bool enable:bool'])(this, a); }
      Toggle(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ToolBarToolBase.Toggle', ['bool toggle:bool', 'void'])(this, a); }
      SetShortHelp(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ToolBarToolBase.SetShortHelp', ['bool help:string'])(this, a); }
      SetLongHelp(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ToolBarToolBase.SetLongHelp', ['bool help:string'])(this, a); }
      SetNormalBitmap(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ToolBarToolBase.SetNormalBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetDisabledBitmap(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ToolBarToolBase.SetDisabledBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      GetDropdownMenu(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ToolBarToolBase.GetDropdownMenu', ['Menu?'])(this, a); }
      GetToolBar(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ToolBarToolBase.GetToolBar', ['ToolBar?'])(this, a); }
      SetLabel(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ToolBarToolBase.SetLabel', ['void label:string'])(this, a); }
      GetClientData(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ToolBarToolBase.GetClientData', ['value'])(this, a); }
      SetClientData(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ToolBarToolBase.SetClientData', ['void clientData:value'])(this, a); }
      SetDropdownMenu(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ToolBarToolBase.SetDropdownMenu', ['void menu:Menu?'])(this, a); }
      get Bitmap() { return this.GetBitmap(); }
      get ClientData() { return this.GetClientData(); }
      set ClientData(value) { this.SetClientData(value); }
      get Control() { return this.GetControl(); }
      get DisabledBitmap() { return this.GetDisabledBitmap(); }
      set DisabledBitmap(value) { this.SetDisabledBitmap(value); }
      get DisabledBitmapBundle() { return this.GetDisabledBitmapBundle(); }
      get DropdownMenu() { return this.GetDropdownMenu(); }
      set DropdownMenu(value) { this.SetDropdownMenu(value); }
      get Id() { return this.GetId(); }
      get Kind() { return this.GetKind(); }
      get Label() { return this.GetLabel(); }
      set Label(value) { this.SetLabel(value); }
      get LongHelp() { return this.GetLongHelp(); }
      set LongHelp(value) { this.SetLongHelp(value); }
      get NormalBitmap() { return this.GetNormalBitmap(); }
      set NormalBitmap(value) { this.SetNormalBitmap(value); }
      get NormalBitmapBundle() { return this.GetNormalBitmapBundle(); }
      get ShortHelp() { return this.GetShortHelp(); }
      set ShortHelp(value) { this.SetShortHelp(value); }
      get Style() { return this.GetStyle(); }
      get ToolBar() { return this.GetToolBar(); }
    }, { constructors: [], virtuals: [] }];
  },
  ToolBar: function (m, rt) {
    return [class {
      Create(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ToolBar.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
      AddSeparator(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ToolBar.AddSeparator', ['ToolBarToolBase'])(this, a); }
      AddStretchableSpace(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ToolBar.AddStretchableSpace', ['ToolBarToolBase'])(this, a); }
      EnableTool(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ToolBar.EnableTool', ['void toolId:int enable:bool'])(this, a); }
      FindById(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ToolBar.FindById', ['ToolBarToolBase? id:int'])(this, a); }
      FindControl(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ToolBar.FindControl', ['Control? id:int'])(this, a); }
      GetMargins(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ToolBar.GetMargins', ['Size'])(this, a); }
      GetToolBitmapSize(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ToolBar.GetToolBitmapSize', ['Size'])(this, a); }
      GetToolByPos(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ToolBar.GetToolByPos', ['ToolBarToolBase pos:int'])(this, a); }
      GetToolEnabled(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ToolBar.GetToolEnabled', ['bool toolId:int'])(this, a); }
      GetToolLongHelp(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ToolBar.GetToolLongHelp', ['string toolId:int'])(this, a); }
      GetToolPacking(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ToolBar.GetToolPacking', ['int'])(this, a); }
      GetToolPos(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ToolBar.GetToolPos', ['int toolId:int'])(this, a); }
      GetToolSeparation(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ToolBar.GetToolSeparation', ['int'])(this, a); }
      GetToolShortHelp(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ToolBar.GetToolShortHelp', ['string toolId:int'])(this, a); }
      GetToolSize(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ToolBar.GetToolSize', ['Size'])(this, a); }
      GetToolState(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ToolBar.GetToolState', ['bool toolId:int'])(this, a); }
      GetToolsCount(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ToolBar.GetToolsCount', ['ulong'])(this, a); }
      InsertSeparator(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ToolBar.InsertSeparator', ['ToolBarToolBase pos:ulong'])(this, a); }
      InsertStretchableSpace(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ToolBar.InsertStretchableSpace', ['ToolBarToolBase pos:ulong'])(this, a); }
      Realize(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ToolBar.Realize', ['bool'])(this, a); }
      SetMargins(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ToolBar.SetMargins', ['void x:int y:int', 'void size:Size'])(this, a); }
      SetToolBitmapSize(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ToolBar.SetToolBitmapSize', ['void size:Size'])(this, a); }
      SetToolDisabledBitmap(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ToolBar.SetToolDisabledBitmap', ['void id:int bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetToolLongHelp(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ToolBar.SetToolLongHelp', ['void toolId:int helpString:string'])(this, a); }
      SetToolNormalBitmap(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ToolBar.SetToolNormalBitmap', ['void id:int bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
      SetToolPacking(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ToolBar.SetToolPacking', ['void packing:int'])(this, a); }
      SetToolSeparation(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ToolBar.SetToolSeparation', ['void separation:int'])(this, a); }
      SetToolShortHelp(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ToolBar.SetToolShortHelp', ['void toolId:int helpString:string'])(this, a); }
      ToggleTool(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ToolBar.ToggleTool', ['void toolId:int toggle:bool'])(this, a); }
      AddTool(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ToolBar.AddTool', ['ToolBarToolBase toolId:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image shortHelp=string kind=int', 'ToolBarToolBase toolId:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled:BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value', 'ToolBarToolBase tool:ToolBarToolBase'])(this, a); }
      AddCheckTool(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ToolBar.AddCheckTool', ['ToolBarToolBase toolId:int label:string bitmap1:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image shortHelp=string longHelp=string clientData=value'])(this, a); }
      AddRadioTool(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ToolBar.AddRadioTool', ['ToolBarToolBase toolId:int label:string bitmap1:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image shortHelp=string longHelp=string clientData=value'])(this, a); }
      AddLabelTool(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ToolBar.AddLabelTool', ['ToolBarToolBase id:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value'])(this, a); }
      AddSimpleTool(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ToolBar.AddSimpleTool', ['ToolBarToolBase toolId:int bitmap:BitmapBundle|Bitmap|Icon|Image shortHelpString=string longHelpString=string isToggle=bool'])(this, a); }
      AddControl(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ToolBar.AddControl', ['ToolBarToolBase control:Control label=string'])(this, a); }
      InsertTool(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ToolBar.InsertTool', ['ToolBarToolBase pos:ulong toolId:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value', 'ToolBarToolBase pos:ulong tool:ToolBarToolBase'])(this, a); }
      InsertLabelTool(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ToolBar.InsertLabelTool', ['ToolBarToolBase pos:ulong id:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value'])(this, a); }
      InsertSimpleTool(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'ToolBar.InsertSimpleTool', ['ToolBarToolBase pos:ulong toolId:int bitmap:BitmapBundle|Bitmap|Icon|Image shortHelpString=string longHelpString=string isToggle=bool'])(this, a); }
      InsertControl(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'ToolBar.InsertControl', ['ToolBarToolBase pos:ulong control:Control label=string'])(this, a); }
      CreateTool(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'ToolBar.CreateTool', ['ToolBarToolBase toolId:int label:string bmpNormal:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int clientData=value shortHelp=string longHelp=string'])(this, a); }
      CreateSeparator(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'ToolBar.CreateSeparator', ['ToolBarToolBase'])(this, a); }
      RemoveTool(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'ToolBar.RemoveTool', ['ToolBarToolBase? id:int'])(this, a); }
      DeleteTool(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'ToolBar.DeleteTool', ['bool toolId:int'])(this, a); }
      DeleteToolByPos(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'ToolBar.DeleteToolByPos', ['bool pos:ulong'])(this, a); }
      ClearTools(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'ToolBar.ClearTools', ['void'])(this, a); }
      GetToolClientData(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'ToolBar.GetToolClientData', ['value toolId:int'])(this, a); }
      SetToolClientData(...a) { return m[81] ? m[81](this, a) : rt.link(m, 81, 'ToolBar.SetToolClientData', ['void id:int clientData:value'])(this, a); }
      SetDropdownMenu(...a) { return m[82] ? m[82](this, a) : rt.link(m, 82, 'ToolBar.SetDropdownMenu', ['bool id:int menu:Menu?'])(this, a); }
      get Margins() { return this.GetMargins(); }
      set Margins(value) { this.SetMargins(value); }
      get ToolBitmapSize() { return this.GetToolBitmapSize(); }
      set ToolBitmapSize(value) { this.SetToolBitmapSize(value); }
      get ToolPacking() { return this.GetToolPacking(); }
      set ToolPacking(value) { this.SetToolPacking(value); }
      get ToolSeparation() { return this.GetToolSeparation(); }
      set ToolSeparation(value) { this.SetToolSeparation(value); }
      get ToolSize() { return this.GetToolSize(); }
      get ToolsCount() { return this.GetToolsCount(); }
    }, { ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
};
