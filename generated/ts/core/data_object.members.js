// Generated from swig/interfaces/core/data_object.i by `npm run generate`. Do not edit.
export const members = {
  DataFormat: function (m, rt) {
    return [class {
      GetId(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DataFormat.GetId', ['string'], { headless: true })(this, a); }
      GetType(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DataFormat.GetType', ['int'], { headless: true })(this, a); }
      SetId(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DataFormat.SetId', ['void format:string'], { headless: true })(this, a); }
      SetType(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DataFormat.SetType', ['void type:int'], { headless: true })(this, a); }
      Equals(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DataFormat.Equals', ['bool other:DataFormat?', 'bool other:int'], { headless: true })(this, a); }
      get Id() { return this.GetId(); }
      set Id(value) { this.SetId(value); }
      get Type() { return this.GetType(); }
      set Type(value) { this.SetType(value); }
    }, { headless: true, constructors: ['void format=int', 'void format:string'], virtuals: [] }];
  },
  DataObject: function (m, rt) {
    return [class {
      GetFormatCount(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DataObject.GetFormatCount', ['ulong dir=int'], { headless: true })(this, a); }
      GetPreferredFormat(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DataObject.GetPreferredFormat', ['DataFormat dir=int'], { headless: true, slot: 0 })(this, a); }
      IsSupported(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DataObject.IsSupported', ['bool format:DataFormat dir=int'], { headless: true })(this, a); }
      GetAllFormats(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'DataObject.GetAllFormats', ['DataFormat* dir=int'], { headless: true, slot: 1 })(this, a); }
      GetDataSize(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DataObject.GetDataSize', ['ulong format:DataFormat'], { headless: true, slot: 2 })(this, a); }
      GetDataHere(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'DataObject.GetDataHere', ['bool format:DataFormat buf:bytes'], { headless: true, slot: 3 })(this, a); }
      SetData(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'DataObject.SetData', ['bool format:DataFormat buf:bytes'], { headless: true, slot: 4 })(this, a); }
      get AllFormats() { return this.GetAllFormats(); }
      get FormatCount() { return this.GetFormatCount(); }
      get PreferredFormat() { return this.GetPreferredFormat(); }
    }, { headless: true, constructors: ['void'], virtuals: [[0, 'GetPreferredFormat', 'DataFormat dir=int', false], [1, 'GetAllFormats', 'DataFormat* dir=int', false], [2, 'GetDataSize', 'ulong format:DataFormat', false], [3, 'GetDataHere', 'bool format:DataFormat buf:bytes', false], [4, 'SetData', 'bool format:DataFormat buf:bytes', false]] }];
  },
  DataObjectSimple: function (m, rt) {
    return [class {
      GetFormat(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DataObjectSimple.GetFormat', ['DataFormat'], { headless: true })(this, a); }
      SetFormat(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DataObjectSimple.SetFormat', ['void format:DataFormat'], { headless: true })(this, a); }
      GetDataSize(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DataObjectSimple.GetDataSize', ['ulong', 'DataObject.GetDataSize#0@ulong format:DataFormat'], { headless: true, slot: 2 })(this, a); }
      GetDataHere(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DataObjectSimple.GetDataHere', ['bool buf:bytes', 'DataObject.GetDataHere#0@bool format:DataFormat buf:bytes'], { headless: true, slot: 3 })(this, a); }
      SetData(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DataObjectSimple.SetData', ['bool buf:bytes', 'DataObject.SetData#0@bool format:DataFormat buf:bytes'], { headless: true, slot: 4 })(this, a); }
      get DataSize() { return this.GetDataSize(); }
      get Format() { return this.GetFormat(); }
      set Format(value) { this.SetFormat(value); }
    }, { headless: true, constructors: ['void format=DataFormat', 'void formatName:string'], virtuals: [[2, 'GetDataSize', 'ulong', false], [3, 'GetDataHere', 'bool buf:bytes', false], [4, 'SetData', 'bool buf:bytes', false]] }];
  },
  DataObjectComposite: function (m, rt) {
    return [class {
      Add(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DataObjectComposite.Add', ['void dataObject:DataObjectSimple preferred=bool'], { headless: true })(this, a); }
      GetReceivedFormat(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'DataObjectComposite.GetReceivedFormat', ['DataFormat'], { headless: true })(this, a); }
      GetObject(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'DataObjectComposite.GetObject', ['DataObjectSimple? format:DataFormat dir=int'], { headless: true })(this, a); }
      get ReceivedFormat() { return this.GetReceivedFormat(); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  TextDataObject: function (m, rt) {
    return [class {
      GetTextLength(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'TextDataObject.GetTextLength', ['ulong'], { headless: true })(this, a); }
      SetText(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'TextDataObject.SetText', ['void strText:anyString'], { headless: true, slot: 5 })(this, a); }
      GetText(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'TextDataObject.GetText', ['anyString'], { headless: true, slot: 6 })(this, a); }
      get Text() { return this.GetText(); }
      set Text(value) { this.SetText(value); }
      get TextLength() { return this.GetTextLength(); }
    }, { headless: true, constructors: ['void text=anyString'], virtuals: [[5, 'SetText', 'void strText:anyString', false], [6, 'GetText', 'anyString', false]] }];
  },
  URLDataObject: function (m, rt) {
    return [class {
      GetURL(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'URLDataObject.GetURL', ['string'], { headless: true })(this, a); }
      SetURL(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'URLDataObject.SetURL', ['void url:string'], { headless: true })(this, a); }
      get URL() { return this.GetURL(); }
      set URL(value) { this.SetURL(value); }
    }, { headless: true, constructors: ['void url=string'], virtuals: [] }];
  },
  FileDataObject: function (m, rt) {
    return [class {
      AddFile(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FileDataObject.AddFile', ['void file:string'], { headless: true })(this, a); }
      GetFilenames(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FileDataObject.GetFilenames', ['string*'], { headless: true })(this, a); }
      get Filenames() { return this.GetFilenames(); }
    }, { headless: true, constructors: ['void'], virtuals: [] }];
  },
  HTMLDataObject: function (m, rt) {
    return [class {
      GetHTML(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'HTMLDataObject.GetHTML', ['string'], { headless: true })(this, a); }
      SetHTML(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'HTMLDataObject.SetHTML', ['void html:string'], { headless: true })(this, a); }
      get HTML() { return this.GetHTML(); }
      set HTML(value) { this.SetHTML(value); }
    }, { headless: true, constructors: ['void html=string'], virtuals: [] }];
  },
  CustomDataObject: function (m, rt) {
    return [class {
      GetSize(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'CustomDataObject.GetSize', ['ulong'], { headless: true })(this, a); }
      GetData(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'CustomDataObject.GetData', ['bytes'], { headless: true })(this, a); }
      get Data() { return this.GetData(); }
      set Data(value) { this.SetData(value); }
      get Size() { return this.GetSize(); }
    }, { headless: true, constructors: ['void format=DataFormat', 'void formatName:string'], virtuals: [] }];
  },
  BitmapDataObject: function (m, rt) {
    return [class {
      GetBitmap(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'BitmapDataObject.GetBitmap', ['Bitmap'], { headless: true })(this, a); }
      SetBitmap(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'BitmapDataObject.SetBitmap', ['void bitmap:Bitmap'], { headless: true })(this, a); }
      get Bitmap() { return this.GetBitmap(); }
      set Bitmap(value) { this.SetBitmap(value); }
    }, { headless: true, constructors: ['void bitmap=Bitmap'], virtuals: [] }];
  },
  ImageDataObject: function (m, rt) {
    return [class {
      GetImage(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ImageDataObject.GetImage', ['Image'], { headless: true })(this, a); }
      SetImage(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ImageDataObject.SetImage', ['void image:Image'], { headless: true })(this, a); }
      get Image() { return this.GetImage(); }
      set Image(value) { this.SetImage(value); }
    }, { headless: true, constructors: ['void image=Image'], virtuals: [] }];
  },
};
