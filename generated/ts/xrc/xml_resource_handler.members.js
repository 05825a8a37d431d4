// Generated from swig/interfaces/xrc/xml_resource_handler.i by `npm run generate`. Do not edit.
export const members = {
  XmlResourceHandler: function (m, rt) {
    return [class {
      AddStyle(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'XmlResourceHandler.AddStyle', ['void name:string value:int'], { headless: true })(this, a); }
      AddWindowStyles(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'XmlResourceHandler.AddWindowStyles', ['void'], { headless: true })(this, a); }
      GetClass(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'XmlResourceHandler.GetClass', ['string'], { headless: true })(this, a); }
      GetInstance(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'XmlResourceHandler.GetInstance', ['Object?'], { headless: true })(this, a); }
      GetNodeContent(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'XmlResourceHandler.GetNodeContent', ['string node:XmlNode?'], { headless: true })(this, a); }
      GetParent(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'XmlResourceHandler.GetParent', ['Object?'], { headless: true })(this, a); }
      GetParentAsWindow(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'XmlResourceHandler.GetParentAsWindow', ['Window?'], { headless: true })(this, a); }
      GetResource(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'XmlResourceHandler.GetResource', ['XmlResource?'], { headless: true })(this, a); }
      IsObjectNode(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'XmlResourceHandler.IsObjectNode', ['bool node:XmlNode?'], { headless: true })(this, a); }
      IsOfClass(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'XmlResourceHandler.IsOfClass', ['bool node:XmlNode classname:string'], { headless: true })(this, a); }
      CanHandle(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'XmlResourceHandler.CanHandle', ['bool node:XmlNode'], { headless: true, slot: 0 })(this, a); }
      DoCreateResource(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'XmlResourceHandler.DoCreateResource', ['Object?'], { headless: true, slot: 1 })(this, a); }
      CreateResource(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'XmlResourceHandler.CreateResource', ['Object? node:XmlNode parent:Object? instance:Object!?'])(this, a); }
      CreateResFromNode(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'XmlResourceHandler.CreateResFromNode', ['Object? node:XmlNode parent:Object? instance=Object!?'])(this, a); }
      GetNode(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'XmlResourceHandler.GetNode', ['XmlNode?'], { headless: true })(this, a); }
      GetNodeChildren(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'XmlResourceHandler.GetNodeChildren', ['XmlNode? node:XmlNode?'], { headless: true })(this, a); }
      GetNodeNext(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'XmlResourceHandler.GetNodeNext', ['XmlNode? node:XmlNode?'], { headless: true })(this, a); }
      GetNodeParent(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'XmlResourceHandler.GetNodeParent', ['XmlNode? node:XmlNode?'], { headless: true })(this, a); }
      SetParentResource(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'XmlResourceHandler.SetParentResource', ['void res:XmlResource'], { headless: true })(this, a); }
      ReportError(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'XmlResourceHandler.ReportError', ['void context:XmlNode? message:string', 'void message:string'], { headless: true })(this, a); }
      GetBitmap(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'XmlResourceHandler.GetBitmap', ['Bitmap param=string defaultArtClient=string size=Size', 'Bitmap node:XmlNode defaultArtClient=string size=Size'], { headless: true })(this, a); }
      GetBitmapBundle(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'XmlResourceHandler.GetBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image param=string defaultArtClient=string size=Size', 'BitmapBundle|Bitmap|Icon|Image node:XmlNode defaultArtClient=string size=Size'], { headless: true })(this, a); }
      GetIcon(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'XmlResourceHandler.GetIcon', ['Icon param=string defaultArtClient=string size=Size', 'Icon node:XmlNode defaultArtClient=string size=Size'], { headless: true })(this, a); }
      GetAnimation(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'XmlResourceHandler.GetAnimation', ['Animation? param=string ctrl=AnimationCtrl?'], { headless: true })(this, a); }
      GetBool(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'XmlResourceHandler.GetBool', ['bool param:string defaultv=bool'], { headless: true })(this, a); }
      GetColour(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'XmlResourceHandler.GetColour', ['Colour param:string defaultColour=Colour'], { headless: true })(this, a); }
      GetDimension(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'XmlResourceHandler.GetDimension', ['int param:string defaultv=int windowToUse=Window?'], { headless: true })(this, a); }
      GetDirection(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'XmlResourceHandler.GetDirection', ['int param:string dirDefault=int'], { headless: true })(this, a); }
      GetFloat(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'XmlResourceHandler.GetFloat', ['float param:string defaultv=float'], { headless: true })(this, a); }
      GetFont(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'XmlResourceHandler.GetFont', ['Font param=string'], { headless: true })(this, a); }
      GetID(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'XmlResourceHandler.GetID', ['int'], { headless: true })(this, a); }
      GetIconBundle(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'XmlResourceHandler.GetIconBundle', ['IconBundle param:string defaultArtClient=string'], { headless: true })(this, a); }
      GetImageList(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'XmlResourceHandler.GetImageList', ['ImageList? param=string'], { headless: true })(this, a); }
      GetLong(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'XmlResourceHandler.GetLong', ['long param:string defaultv=long'], { headless: true })(this, a); }
      GetName(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'XmlResourceHandler.GetName', ['string'], { headless: true })(this, a); }
      GetParamValue(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'XmlResourceHandler.GetParamValue', ['string param:string', 'string node:XmlNode'], { headless: true })(this, a); }
      GetPosition(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'XmlResourceHandler.GetPosition', ['Point param=string'], { headless: true })(this, a); }
      GetSize(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'XmlResourceHandler.GetSize', ['Size param=string windowToUse=Window?'], { headless: true })(this, a); }
      GetStyle(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'XmlResourceHandler.GetStyle', ['int param=string defaults=int'], { headless: true })(this, a); }
      GetText(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'XmlResourceHandler.GetText', ['string param:string translate=bool'], { headless: true })(this, a); }
      HasParam(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'XmlResourceHandler.HasParam', ['bool param:string'], { headless: true })(this, a); }
      ReportParamError(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'XmlResourceHandler.ReportParamError', ['void param:string message:string'], { headless: true })(this, a); }
      SetupWindow(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'XmlResourceHandler.SetupWindow', ['void wnd:Window'], { headless: true })(this, a); }
      CreateChildren(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'XmlResourceHandler.CreateChildren', ['void parent:Object? this_hnd_only=bool'], { headless: true })(this, a); }
      CreateChildrenPrivately(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'XmlResourceHandler.CreateChildrenPrivately', ['void parent:Object? rootnode=XmlNode?'], { headless: true })(this, a); }
      GetParamNode(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'XmlResourceHandler.GetParamNode', ['XmlNode? param:string'], { headless: true })(this, a); }
      get Animation() { return this.GetAnimation(); }
      get Bitmap() { return this.GetBitmap(); }
      get BitmapBundle() { return this.GetBitmapBundle(); }
      get Class() { return this.GetClass(); }
      get Font() { return this.GetFont(); }
      get ID() { return this.GetID(); }
      get Icon() { return this.GetIcon(); }
      get ImageList() { return this.GetImageList(); }
      get Instance() { return this.GetInstance(); }
      get Name() { return this.GetName(); }
      get Node() { return this.GetNode(); }
      get Parent() { return this.GetParent(); }
      get ParentAsWindow() { return this.GetParentAsWindow(); }
      get Position() { return this.GetPosition(); }
      get Resource() { return this.GetResource(); }
      get Size() { return this.GetSize(); }
      get Style() { return this.GetStyle(); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'CanHandle', 'bool node:XmlNode', true], [1, 'DoCreateResource', 'Object?', true]] }];
  },
};
