// Generated from swig/interfaces/xml/xml_node.i by `npm run generate`. Do not edit.
export const members = {
  XmlAttribute: function (m, rt) {
    return [class {
      GetName(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'XmlAttribute.GetName', ['string'], { headless: true })(this, a); }
      GetValue(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'XmlAttribute.GetValue', ['string'], { headless: true })(this, a); }
      SetName(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'XmlAttribute.SetName', ['void name:string'], { headless: true })(this, a); }
      SetValue(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'XmlAttribute.SetValue', ['void value:string'], { headless: true })(this, a); }
      GetNext(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'XmlAttribute.GetNext', ['XmlAttribute?'], { headless: true })(this, a); }
      SetNext(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'XmlAttribute.SetNext', ['void next:XmlAttribute?'], { headless: true })(this, a); }
      get Name() { return this.GetName(); }
      set Name(value) { this.SetName(value); }
      get Next() { return this.GetNext(); }
      set Next(value) { this.SetNext(value); }
      get Value() { return this.GetValue(); }
      set Value(value) { this.SetValue(value); }
    }, { headless: true, constructors: ['void', 'void name:string value:string next=XmlAttribute?'], virtuals: [] }];
  },
  XmlNode: function (m, rt) {
    return [class {
      AddAttribute(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'XmlNode.AddAttribute', ['void name:string value:string', 'void attr:XmlAttribute'], { headless: true })(this, a); }
      GetAttribute(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'XmlNode.GetAttribute', ['string attrName:string defaultVal=string'], { headless: true })(this, a); }
      GetContent(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'XmlNode.GetContent', ['string'], { headless: true })(this, a); }
      GetDepth(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'XmlNode.GetDepth', ['int grandparent=XmlNode?'], { headless: true })(this, a); }
      GetLineNumber(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'XmlNode.GetLineNumber', ['int'], { headless: true })(this, a); }
      GetName(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'XmlNode.GetName', ['string'], { headless: true })(this, a); }
      GetNoConversion(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'XmlNode.GetNoConversion', ['bool'], { headless: true })(this, a); }
      GetNodeContent(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'XmlNode.GetNodeContent', ['string'], { headless: true })(this, a); }
      GetType(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'XmlNode.GetType', ['int'], { headless: true })(this, a); }
      HasAttribute(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'XmlNode.HasAttribute', ['bool attrName:string'], { headless: true })(this, a); }
      IsWhitespaceOnly(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'XmlNode.IsWhitespaceOnly', ['bool'], { headless: true })(this, a); }
      SetContent(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'XmlNode.SetContent', ['void con:string'], { headless: true })(this, a); }
      SetName(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'XmlNode.SetName', ['void name:string'], { headless: true })(this, a); }
      SetNoConversion(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'XmlNode.SetNoConversion', ['void noconversion:bool'], { headless: true })(this, a); }
      SetType(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'XmlNode.SetType', ['void type:int'], { headless: true })(this, a); }
      AddChild(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'XmlNode.AddChild', ['void child:XmlNode'], { headless: true })(this, a); }
      DeleteAttribute(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'XmlNode.DeleteAttribute', ['bool name:string'], { headless: true })(this, a); }
      GetAttributes(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'XmlNode.GetAttributes', ['XmlAttribute?'], { headless: true })(this, a); }
      GetChildren(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'XmlNode.GetChildren', ['XmlNode?'], { headless: true })(this, a); }
      GetNext(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'XmlNode.GetNext', ['XmlNode?'], { headless: true })(this, a); }
      GetParent(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'XmlNode.GetParent', ['XmlNode?'], { headless: true })(this, a); }
      InsertChild(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'XmlNode.InsertChild', ['bool child:XmlNode followingNode:XmlNode?'], { headless: true })(this, a); }
      InsertChildAfter(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'XmlNode.InsertChildAfter', ['bool child:XmlNode precedingNode:XmlNode?'], { headless: true })(this, a); }
      RemoveChild(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'XmlNode.RemoveChild', ['bool child:XmlNode'], { headless: true })(this, a); }
      SetNext(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'XmlNode.SetNext', ['void next:XmlNode?'], { headless: true })(this, a); }
      SetParent(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'XmlNode.SetParent', ['void parent:XmlNode?'], { headless: true })(this, a); }
      get Attributes() { return this.GetAttributes(); }
      get Children() { return this.GetChildren(); }
      get Content() { return this.GetContent(); }
      set Content(value) { this.SetContent(value); }
      get Depth() { return this.GetDepth(); }
      get LineNumber() { return this.GetLineNumber(); }
      get Name() { return this.GetName(); }
      set Name(value) { this.SetName(value); }
      get Next() { return this.GetNext(); }
      set Next(value) { this.SetNext(value); }
      get NoConversion() { return this.GetNoConversion(); }
      set NoConversion(value) { this.SetNoConversion(value); }
      get NodeContent() { return this.GetNodeContent(); }
      get Parent() { return this.GetParent(); }
      set Parent(value) { this.SetParent(value); }
      get Type() { return this.GetType(); }
      set Type(value) { this.SetType(value); }
    }, { headless: true, constructors: ['void parent:XmlNode? type:int name:string content=string attrs=XmlAttribute? next=XmlNode? lineNo=int', 'void type:int name:string content=string lineNo=int', 'void node:XmlNode'], virtuals: [] }];
  },
};
