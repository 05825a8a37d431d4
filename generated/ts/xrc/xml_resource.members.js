// Generated from swig/interfaces/xrc/xml_resource.i by `npm run generate`. Do not edit.
export const members = {
  XmlSubclassFactory: function (m, rt) {
    return [class {
      Create(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'XmlSubclassFactory.Create', ['Object!? className:string'], { headless: true, slot: 0 })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'Create', 'Object!? className:string', true]] }];
  },
  XmlResource: function (m, rt) {
    return [class {
      CompareVersion(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'XmlResource.CompareVersion', ['int major:int minor:int release:int revision:int'], { headless: true })(this, a); }
      GetDomain(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'XmlResource.GetDomain', ['string'], { headless: true })(this, a); }
      GetVersion(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'XmlResource.GetVersion', ['long'], { headless: true })(this, a); }
      SetDomain(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'XmlResource.SetDomain', ['void domain:string'], { headless: true })(this, a); }
      GetFlags(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'XmlResource.GetFlags', ['int'], { headless: true })(this, a); }
      SetFlags(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'XmlResource.SetFlags', ['void flags:int'], { headless: true })(this, a); }
      AddHandler(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'XmlResource.AddHandler', ['void handler:XmlResourceHandler'], { headless: true })(this, a); }
      InsertHandler(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'XmlResource.InsertHandler', ['void handler:XmlResourceHandler'], { headless: true })(this, a); }
      ClearHandlers(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'XmlResource.ClearHandlers', ['void'], { headless: true })(this, a); }
      InitAllHandlers(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'XmlResource.InitAllHandlers', ['void'], { headless: true })(this, a); }
      Load(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'XmlResource.Load', ['bool filemask:string'], { headless: true })(this, a); }
      LoadAllFiles(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'XmlResource.LoadAllFiles', ['bool dirname:string'], { headless: true })(this, a); }
      LoadDocument(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'XmlResource.LoadDocument', ['bool doc:XmlDocument name=string'], { headless: true })(this, a); }
      LoadFile(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'XmlResource.LoadFile', ['bool file:string'], { headless: true })(this, a); }
      LoadFromBuffer(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'XmlResource.LoadFromBuffer', ['bool data:bytes', 'bool data:string'], { headless: true })(this, a); }
      Unload(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'XmlResource.Unload', ['bool filename:string'], { headless: true })(this, a); }
      GetResourceNode(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'XmlResource.GetResourceNode', ['XmlNode? name:string'], { headless: true })(this, a); }
      LoadDialog(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'XmlResource.LoadDialog', ['Dialog? parent:Window? name:string', 'bool dlg:Dialog! parent:Window? name:string'])(this, a); }
      LoadFrame(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'XmlResource.LoadFrame', ['Frame? parent:Window? name:string', 'bool frame:Frame! parent:Window? name:string'])(this, a); }
      LoadPanel(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'XmlResource.LoadPanel', ['Panel? parent:Window? name:string', 'bool panel:Panel! parent:Window? name:string'])(this, a); }
      LoadObject(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'XmlResource.LoadObject', ['Object? parent:Window? name:string classname:string', 'bool instance:Object! parent:Window? name:string classname:string'])(this, a); }
      LoadObjectRecursively(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'XmlResource.LoadObjectRecursively', ['Object? parent:Window? name:string classname:string', 'bool instance:Object! parent:Window? name:string classname:string'])(this, a); }
      LoadBitmap(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'XmlResource.LoadBitmap', ['Bitmap name:string'])(this, a); }
      LoadIcon(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'XmlResource.LoadIcon', ['Icon name:string'])(this, a); }
      LoadMenu(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'XmlResource.LoadMenu', ['Menu? name:string'])(this, a); }
      LoadMenuBar(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'XmlResource.LoadMenuBar', ['MenuBar? parent:Window? name:string', 'MenuBar? name:string'])(this, a); }
      LoadToolBar(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'XmlResource.LoadToolBar', ['ToolBar? parent:Window name:string'])(this, a); }
      AttachUnknownControl(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'XmlResource.AttachUnknownControl', ['bool name:string control:Window parent=Window?'])(this, a); }
      get Domain() { return this.GetDomain(); }
      set Domain(value) { this.SetDomain(value); }
      get Flags() { return this.GetFlags(); }
      set Flags(value) { this.SetFlags(value); }
      get Version() { return this.GetVersion(); }
    }, { headless: true, constructors: ['void filemask:string flags=int domain=string', 'void flags=int domain=string'], virtuals: [] }];
  },
};
