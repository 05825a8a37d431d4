// Generated from swig/interfaces/core/files.i by `npm run generate`. Do not edit.
export const members = {
  FileTypeInfo: function (m, rt) {
    return [class {
      AddExtension(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'FileTypeInfo.AddExtension', ['void ext:string'], { headless: true })(this, a); }
      SetDescription(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'FileTypeInfo.SetDescription', ['void description:string'], { headless: true })(this, a); }
      SetOpenCommand(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'FileTypeInfo.SetOpenCommand', ['void command:string'], { headless: true })(this, a); }
      SetPrintCommand(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'FileTypeInfo.SetPrintCommand', ['void command:string'], { headless: true })(this, a); }
      SetShortDesc(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'FileTypeInfo.SetShortDesc', ['void shortDesc:string'], { headless: true })(this, a); }
      SetIcon(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'FileTypeInfo.SetIcon', ['void iconFile:string iconIndex=int'], { headless: true })(this, a); }
      GetMimeType(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'FileTypeInfo.GetMimeType', ['string'], { headless: true })(this, a); }
      GetOpenCommand(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'FileTypeInfo.GetOpenCommand', ['string'], { headless: true })(this, a); }
      GetPrintCommand(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'FileTypeInfo.GetPrintCommand', ['string'], { headless: true })(this, a); }
      GetShortDesc(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'FileTypeInfo.GetShortDesc', ['string'], { headless: true })(this, a); }
      GetDescription(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'FileTypeInfo.GetDescription', ['string'], { headless: true })(this, a); }
      GetExtensions(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileTypeInfo.GetExtensions', ['string*'], { headless: true })(this, a); }
      GetExtensionsCount(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'FileTypeInfo.GetExtensionsCount', ['ulong'], { headless: true })(this, a); }
      GetIconFile(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'FileTypeInfo.GetIconFile', ['string'], { headless: true })(this, a); }
      GetIconIndex(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'FileTypeInfo.GetIconIndex', ['int'], { headless: true })(this, a); }
      get Description() { return this.GetDescription(); }
      set Description(value) { this.SetDescription(value); }
      get Extensions() { return this.GetExtensions(); }
      get ExtensionsCount() { return this.GetExtensionsCount(); }
      get IconFile() { return this.GetIconFile(); }
      get IconIndex() { return this.GetIconIndex(); }
      get MimeType() { return this.GetMimeType(); }
      get OpenCommand() { return this.GetOpenCommand(); }
      set OpenCommand(value) { this.SetOpenCommand(value); }
      get PrintCommand() { return this.GetPrintCommand(); }
      set PrintCommand(value) { this.SetPrintCommand(value); }
      get ShortDesc() { return this.GetShortDesc(); }
      set ShortDesc(value) { this.SetShortDesc(value); }
    }, { headless: true, constructors: ['void', 'void mimeType:string', 'void mimeType:string openCmd:string printCmd:string description:string extension:string'], virtuals: [] }];
  },
  FileType: function (m, rt) {
    return [class {
      GetOpenCommand(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'FileType.GetOpenCommand', ['string filename:string', 'string params:MessageParameters'], { headless: true })(this, a); }
      GetDescription(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'FileType.GetDescription', ['string'], { headless: true })(this, a); }
      GetMimeType(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'FileType.GetMimeType', ['string'], { headless: true })(this, a); }
      GetMimeTypes(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'FileType.GetMimeTypes', ['string*'], { headless: true })(this, a); }
      GetExtensions(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'FileType.GetExtensions', ['string*'], { headless: true })(this, a); }
      GetPrintCommand(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'FileType.GetPrintCommand', ['string params:MessageParameters'], { headless: true })(this, a); }
      GetAllCommands(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'FileType.GetAllCommands', ['[string*,string*] params:MessageParameters'], { headless: true })(this, a); }
      GetExpandedCommand(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'FileType.GetExpandedCommand', ['string verb:string params:MessageParameters'], { headless: true })(this, a); }
      GetIconLocation(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'FileType.GetIconLocation', ['IconLocation?'], { headless: true })(this, a); }
      GetIconInfo(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'FileType.GetIconInfo', ['[Icon,string,int]?'], { headless: true })(this, a); }
      GetIcon(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'FileType.GetIcon', ['Icon?'], { headless: true })(this, a); }
      get Description() { return this.GetDescription(); }
      get Extensions() { return this.GetExtensions(); }
      get Icon() { return this.GetIcon(); }
      get IconInfo() { return this.GetIconInfo(); }
      get IconLocation() { return this.GetIconLocation(); }
      get MimeType() { return this.GetMimeType(); }
      get MimeTypes() { return this.GetMimeTypes(); }
    }, { headless: true, constructors: ['void ftInfo:FileTypeInfo'], virtuals: [] }];
  },
  MimeTypesManager: function (m, rt) {
    return [class {
      AddFallback(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'MimeTypesManager.AddFallback', ['void ft:FileTypeInfo'])(this, a); }
      GetFileTypeFromExtension(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'MimeTypesManager.GetFileTypeFromExtension', ['FileType? extension:string'])(this, a); }
      GetFileTypeFromMimeType(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'MimeTypesManager.GetFileTypeFromMimeType', ['FileType? mimeType:string'])(this, a); }
      EnumAllFileTypes(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'MimeTypesManager.EnumAllFileTypes', ['string*'])(this, a); }
    }, { constructors: [], virtuals: [] }];
  },
  FileSystemWatcher: function (m, rt) {
    return [class {
      RemoveAll(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'FileSystemWatcher.RemoveAll', ['bool'])(this, a); }
      GetWatchedPathsCount(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'FileSystemWatcher.GetWatchedPathsCount', ['int'])(this, a); }
      Add(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'FileSystemWatcher.Add', ['bool path:string events=int'])(this, a); }
      AddTree(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'FileSystemWatcher.AddTree', ['bool path:string events=int filter=string'])(this, a); }
      Remove(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'FileSystemWatcher.Remove', ['bool path:string'])(this, a); }
      RemoveTree(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'FileSystemWatcher.RemoveTree', ['bool path:string'])(this, a); }
      SetOwner(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'FileSystemWatcher.SetOwner', ['void handler:EvtHandler?'])(this, a); }
      GetWatchedPaths(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'FileSystemWatcher.GetWatchedPaths', ['string*'])(this, a); }
      get WatchedPathsCount() { return this.GetWatchedPathsCount(); }
    }, { constructors: ['void'], virtuals: [] }];
  },
  FileSystemWatcherEvent: function (m, rt) {
    return [class {
      GetChangeType(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'FileSystemWatcherEvent.GetChangeType', ['int'], { headless: true })(this, a); }
      IsError(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'FileSystemWatcherEvent.IsError', ['bool'], { headless: true })(this, a); }
      GetErrorDescription(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'FileSystemWatcherEvent.GetErrorDescription', ['string'], { headless: true })(this, a); }
      GetWarningType(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'FileSystemWatcherEvent.GetWarningType', ['int'], { headless: true })(this, a); }
      ToString(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'FileSystemWatcherEvent.ToString', ['string'], { headless: true })(this, a); }
      GetPath(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'FileSystemWatcherEvent.GetPath', ['string'], { headless: true })(this, a); }
      GetNewPath(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'FileSystemWatcherEvent.GetNewPath', ['string'], { headless: true })(this, a); }
      get ChangeType() { return this.GetChangeType(); }
      get ErrorDescription() { return this.GetErrorDescription(); }
      get NewPath() { return this.GetNewPath(); }
      get Path() { return this.GetPath(); }
      get WarningType() { return this.GetWarningType(); }
    }, { headless: true, constructors: ['void changeType=int watchid=int', 'void changeType:int warningType:int errorMsg:string watchid=int', 'void changeType:int path:string newPath:string watchid=int'], virtuals: [] }];
  },
};
