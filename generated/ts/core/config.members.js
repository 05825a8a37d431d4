// Generated from swig/interfaces/core/config.i by `npm run generate`. Do not edit.
export const members = {
  ConfigBase: function (m, rt) {
    return [class {
      GetPath(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ConfigBase.GetPath', ['string'])(this, a); }
      SetPath(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ConfigBase.SetPath', ['void strPath:anyString'])(this, a); }
      GetNumberOfEntries(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ConfigBase.GetNumberOfEntries', ['ulong bRecursive=bool'])(this, a); }
      GetNumberOfGroups(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ConfigBase.GetNumberOfGroups', ['ulong bRecursive=bool'])(this, a); }
      Exists(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ConfigBase.Exists', ['bool strName:string'])(this, a); }
      GetEntryType(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ConfigBase.GetEntryType', ['int name:string'])(this, a); }
      HasEntry(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ConfigBase.HasEntry', ['bool strName:string'])(this, a); }
      HasGroup(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ConfigBase.HasGroup', ['bool strName:string'])(this, a); }
      GetAppName(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ConfigBase.GetAppName', ['string'])(this, a); }
      GetVendorName(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ConfigBase.GetVendorName', ['string'])(this, a); }
      Flush(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ConfigBase.Flush', ['bool bCurrentOnly=bool'])(this, a); }
      ReadBool(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ConfigBase.ReadBool', ['bool key:anyString defaultVal=bool'])(this, a); }
      Write(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ConfigBase.Write', ['bool key:anyString value:anyString'])(this, a); }
      RenameEntry(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ConfigBase.RenameEntry', ['bool oldName:string newName:anyString'])(this, a); }
      RenameGroup(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ConfigBase.RenameGroup', ['bool oldName:string newName:anyString'])(this, a); }
      DeleteAll(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ConfigBase.DeleteAll', ['bool'])(this, a); }
      DeleteEntry(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ConfigBase.DeleteEntry', ['bool key:anyString bDeleteGroupIfEmpty=bool'])(this, a); }
      DeleteGroup(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ConfigBase.DeleteGroup', ['bool key:anyString'])(this, a); }
      IsExpandingEnvVars(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ConfigBase.IsExpandingEnvVars', ['bool'])(this, a); }
      IsRecordingDefaults(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ConfigBase.IsRecordingDefaults', ['bool'])(this, a); }
      SetExpandEnvVars(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ConfigBase.SetExpandEnvVars', ['void bDoIt=bool'])(this, a); }
      SetRecordDefaults(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ConfigBase.SetRecordDefaults', ['void bDoIt=bool'])(this, a); }
      Read(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ConfigBase.Read', ['string key:anyString defaultVal=anyString'])(this, a); }
      ReadDouble(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ConfigBase.ReadDouble', ['double key:anyString defaultVal:double'])(this, a); }
      ReadLong(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ConfigBase.ReadLong', ['long key:anyString defaultVal:long'])(this, a); }
      ReadInt(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ConfigBase.ReadInt', ['long key:anyString defaultVal=long'])(this, a); }
      ReadFloat(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ConfigBase.ReadFloat', ['double key:anyString defaultVal=double'])(this, a); }
      WriteBool(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ConfigBase.WriteBool', ['bool key:anyString value:bool'])(this, a); }
      WriteInt(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ConfigBase.WriteInt', ['bool key:anyString value:long'])(this, a); }
      WriteFloat(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ConfigBase.WriteFloat', ['bool key:anyString value:double'])(this, a); }
      GetFirstEntry(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ConfigBase.GetFirstEntry', ['[bool,string,long]'])(this, a); }
      GetFirstGroup(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ConfigBase.GetFirstGroup', ['[bool,string,long]'])(this, a); }
      GetNextEntry(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ConfigBase.GetNextEntry', ['[bool,string,long] index:long'])(this, a); }
      GetNextGroup(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ConfigBase.GetNextGroup', ['[bool,string,long] index:long'])(this, a); }
      ReadLongLong(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ConfigBase.ReadLongLong', ['long key:anyString defaultVal:long'])(this, a); }
      get AppName() { return this.GetAppName(); }
      get FirstEntry() { return this.GetFirstEntry(); }
      get FirstGroup() { return this.GetFirstGroup(); }
      get NumberOfEntries() { return this.GetNumberOfEntries(); }
      get NumberOfGroups() { return this.GetNumberOfGroups(); }
      get Path() { return this.GetPath(); }
      set Path(value) { this.SetPath(value); }
      get VendorName() { return this.GetVendorName(); }
    }, { constructors: [], virtuals: [] }];
  },
  FileConfig: function (m, rt) {
    return [class {
      EnableAutoSave(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'FileConfig.EnableAutoSave', ['void'])(this, a); }
      DisableAutoSave(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'FileConfig.DisableAutoSave', ['void'])(this, a); }
      SetUmask(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'FileConfig.SetUmask', ['void mode:int'])(this, a); }
    }, { constructors: ['void appName=string vendorName=string localFilename=string globalFilename=string style=long'], virtuals: [] }];
  },
  Config: function (m, rt) {
    return [class {
    }, { constructors: ['void appName=string vendorName=string localFilename=string globalFilename=string style=long'], virtuals: [] }];
  },
  ConfigPathChanger: function (m, rt) {
    return [class {
      Name(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ConfigPathChanger.Name', ['string'])(this, a); }
      UpdateIfDeleted(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ConfigPathChanger.UpdateIfDeleted', ['void'])(this, a); }
    }, { constructors: ['void pContainer:ConfigBase strEntry:anyString'], virtuals: [] }];
  },
};
