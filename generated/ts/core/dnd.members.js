// Generated from swig/interfaces/core/dnd.i by `npm run generate`. Do not edit.
export const members = {
  DropTarget: function (m, rt) {
    return [class {
      GetData(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'DropTarget.GetData', ['bool'], { headless: true })(this, a); }
      OnData(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'DropTarget.OnData', ['int x:int y:int defResult:int'], { headless: true, slot: 0 })(this, a); }
      OnDragOver(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'DropTarget.OnDragOver', ['int x:int y:int defResult:int'], { headless: true, slot: 1 })(this, a); }
      OnDrop(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'DropTarget.OnDrop', ['bool x:int y:int'], { headless: true, slot: 2 })(this, a); }
      OnEnter(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'DropTarget.OnEnter', ['int x:int y:int defResult:int'], { headless: true, slot: 3 })(this, a); }
      OnLeave(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'DropTarget.OnLeave', ['void'], { headless: true, slot: 4 })(this, a); }
      GetDataObject(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'DropTarget.GetDataObject', ['DataObject?'], { headless: true })(this, a); }
      SetDefaultAction(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'DropTarget.SetDefaultAction', ['void action:int'], { headless: true })(this, a); }
      GetDefaultAction(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'DropTarget.GetDefaultAction', ['int'], { headless: true })(this, a); }
      SetDataObject(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'DropTarget.SetDataObject', ['void data:DataObject'], { headless: true })(this, a); }
      get DataObject() { return this.GetDataObject(); }
      set DataObject(value) { this.SetDataObject(value); }
      get DefaultAction() { return this.GetDefaultAction(); }
      set DefaultAction(value) { this.SetDefaultAction(value); }
    }, { headless: true, constructors: ['void data=DataObject?'], virtuals: [[0, 'OnData', 'int x:int y:int defResult:int', false], [1, 'OnDragOver', 'int x:int y:int defResult:int', false], [2, 'OnDrop', 'bool x:int y:int', false], [3, 'OnEnter', 'int x:int y:int defResult:int', false], [4, 'OnLeave', 'void', false]] }];
  },
  TextDropTarget: function (m, rt) {
    return [class {
      OnDropText(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'TextDropTarget.OnDropText', ['bool x:int y:int data:string'], { headless: true, slot: 5 })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [[5, 'OnDropText', 'bool x:int y:int data:string', true]] }];
  },
  FileDropTarget: function (m, rt) {
    return [class {
      OnDropFiles(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'FileDropTarget.OnDropFiles', ['bool x:int y:int filenames:string*'], { headless: true, slot: 5 })(this, a); }
    }, { headless: true, constructors: ['void'], virtuals: [[5, 'OnDropFiles', 'bool x:int y:int filenames:string*', true]] }];
  },
  DropSource: function (m, rt) {
    return [class {
      GetDataObject(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'DropSource.GetDataObject', ['DataObject?'])(this, a); }
      GiveFeedback(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'DropSource.GiveFeedback', ['bool effect:int'], { slot: 0 })(this, a); }
      SetCursor(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'DropSource.SetCursor', ['void res:int cursor:Cursor'])(this, a); }
      SetIcon(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'DropSource.SetIcon', ['void res:int icon:Icon'])(this, a); }
      SetData(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'DropSource.SetData', ['void data:DataObject'])(this, a); }
      DoDragDrop(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'DropSource.DoDragDrop', ['int flags=int'])(this, a); }
      get DataObject() { return this.GetDataObject(); }
    }, { constructors: ['void win:Window', 'void data:DataObject win:Window'], virtuals: [[0, 'GiveFeedback', 'bool effect:int', false]] }];
  },
  Clipboard: function (m, rt) {
    return [class {
      Clear(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Clipboard.Clear', ['void'])(this, a); }
      Close(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Clipboard.Close', ['void'])(this, a); }
      Flush(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Clipboard.Flush', ['bool'])(this, a); }
      GetData(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Clipboard.GetData', ['bool data:DataObject'])(this, a); }
      IsOpened(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Clipboard.IsOpened', ['bool'])(this, a); }
      IsSupported(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Clipboard.IsSupported', ['bool format:DataFormat'])(this, a); }
      IsUsingPrimarySelection(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Clipboard.IsUsingPrimarySelection', ['bool'])(this, a); }
      UsePrimarySelection(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Clipboard.UsePrimarySelection', ['void primary=bool'])(this, a); }
      AddData(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Clipboard.AddData', ['bool data:DataObject'])(this, a); }
      SetData(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Clipboard.SetData', ['bool data:DataObject'])(this, a); }
      Open(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Clipboard.Open', ['bool'])(this, a); }
    }, { constructors: ['void'], virtuals: [] }];
  },
};
