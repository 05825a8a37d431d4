// Generated from swig/interfaces/xml/xml_document.i by `npm run generate`. Do not edit.
export const members = {
  XmlDoctype: function (m, rt) {
    return [class {
      Clear(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'XmlDoctype.Clear', ['void'], { headless: true })(this, a); }
      GetFullString(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'XmlDoctype.GetFullString', ['string'], { headless: true })(this, a); }
      GetPublicId(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'XmlDoctype.GetPublicId', ['string'], { headless: true })(this, a); }
      GetRootName(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'XmlDoctype.GetRootName', ['string'], { headless: true })(this, a); }
      GetSystemId(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'XmlDoctype.GetSystemId', ['string'], { headless: true })(this, a); }
      IsValid(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'XmlDoctype.IsValid', ['bool'], { headless: true })(this, a); }
      get FullString() { return this.GetFullString(); }
      get PublicId() { return this.GetPublicId(); }
      get RootName() { return this.GetRootName(); }
      get SystemId() { return this.GetSystemId(); }
    }, { headless: true, constructors: ['void rootName=string systemId=string publicId=string'], virtuals: [] }];
  },
  XmlDocument: function (m, rt) {
    return [class {
      GetDoctype(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'XmlDocument.GetDoctype', ['XmlDoctype'], { headless: true })(this, a); }
      GetEOL(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'XmlDocument.GetEOL', ['string'], { headless: true })(this, a); }
      GetFileEncoding(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'XmlDocument.GetFileEncoding', ['string'], { headless: true })(this, a); }
      GetFileType(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'XmlDocument.GetFileType', ['int'], { headless: true })(this, a); }
      GetVersion(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'XmlDocument.GetVersion', ['string'], { headless: true })(this, a); }
      IsOk(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'XmlDocument.IsOk', ['bool'], { headless: true })(this, a); }
      SetDoctype(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'XmlDocument.SetDoctype', ['void doctype:XmlDoctype'], { headless: true })(this, a); }
      SetFileEncoding(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'XmlDocument.SetFileEncoding', ['void encoding:string'], { headless: true })(this, a); }
      SetFileType(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'XmlDocument.SetFileType', ['void fileType:int'], { headless: true })(this, a); }
      SetVersion(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'XmlDocument.SetVersion', ['void version:string'], { headless: true })(this, a); }
      AppendToProlog(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'XmlDocument.AppendToProlog', ['void node:XmlNode'], { headless: true })(this, a); }
      DetachDocumentNode(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'XmlDocument.DetachDocumentNode', ['XmlNode?'], { headless: true })(this, a); }
      DetachRoot(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'XmlDocument.DetachRoot', ['XmlNode?'], { headless: true })(this, a); }
      GetDocumentNode(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'XmlDocument.GetDocumentNode', ['XmlNode?'], { headless: true })(this, a); }
      GetRoot(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'XmlDocument.GetRoot', ['XmlNode?'], { headless: true })(this, a); }
      Load(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'XmlDocument.Load', ['bool filename:string encoding=string flags=int', 'bool stream:bytes encoding=string flags=int'], { headless: true })(this, a); }
      Save(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'XmlDocument.Save', ['bool filename:string indentstep=int'], { headless: true })(this, a); }
      SaveToBuffer(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'XmlDocument.SaveToBuffer', ['bytes indentstep=int'], { headless: true })(this, a); }
      SetDocumentNode(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'XmlDocument.SetDocumentNode', ['void node:XmlNode?'], { headless: true })(this, a); }
      SetRoot(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'XmlDocument.SetRoot', ['void node:XmlNode?'], { headless: true })(this, a); }
      get Doctype() { return this.GetDoctype(); }
      set Doctype(value) { this.SetDoctype(value); }
      get DocumentNode() { return this.GetDocumentNode(); }
      set DocumentNode(value) { this.SetDocumentNode(value); }
      get EOL() { return this.GetEOL(); }
      get FileEncoding() { return this.GetFileEncoding(); }
      set FileEncoding(value) { this.SetFileEncoding(value); }
      get FileType() { return this.GetFileType(); }
      set FileType(value) { this.SetFileType(value); }
      get Root() { return this.GetRoot(); }
      set Root(value) { this.SetRoot(value); }
      get Version() { return this.GetVersion(); }
      set Version(value) { this.SetVersion(value); }
    }, { headless: true, constructors: ['void', 'void doc:XmlDocument', 'void filename:string encoding=string', 'void stream:bytes encoding=string'], virtuals: [] }];
  },
};
