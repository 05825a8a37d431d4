// Generated from swig/interfaces/core/command.i by `npm run generate`. Do not edit.
export const members = {
  Command: function (m, rt) {
    return [class {
      CanUndo(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Command.CanUndo', ['bool'], { headless: true, slot: 0 })(this, a); }
      Do(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Command.Do', ['bool'], { headless: true, slot: 1 })(this, a); }
      GetName(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Command.GetName', ['string'], { headless: true, slot: 2 })(this, a); }
      Undo(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Command.Undo', ['bool'], { headless: true, slot: 3 })(this, a); }
      get Name() { return this.GetName(); }
    }, { headless: true, constructors: ['void canUndo=bool name=string'], virtuals: [[0, 'CanUndo', 'bool', false], [1, 'Do', 'bool', true], [2, 'GetName', 'string', false], [3, 'Undo', 'bool', true]] }];
  },
  CommandProcessor: function (m, rt) {
    return [class {
      CanUndo(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CommandProcessor.CanUndo', ['bool'], { headless: true })(this, a); }
      CanRedo(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CommandProcessor.CanRedo', ['bool'], { headless: true })(this, a); }
      ClearCommands(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CommandProcessor.ClearCommands', ['void'], { headless: true })(this, a); }
      GetCurrentCommand(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CommandProcessor.GetCurrentCommand', ['Command?'], { headless: true })(this, a); }
      GetMaxCommands(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CommandProcessor.GetMaxCommands', ['int'], { headless: true })(this, a); }
      GetRedoAccelerator(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'CommandProcessor.GetRedoAccelerator', ['string'], { headless: true })(this, a); }
      GetRedoMenuLabel(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'CommandProcessor.GetRedoMenuLabel', ['string'], { headless: true })(this, a); }
      GetUndoAccelerator(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'CommandProcessor.GetUndoAccelerator', ['string'], { headless: true })(this, a); }
      GetUndoMenuLabel(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'CommandProcessor.GetUndoMenuLabel', ['string'], { headless: true })(this, a); }
      Initialize(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'CommandProcessor.Initialize', ['void'], { headless: true })(this, a); }
      IsDirty(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'CommandProcessor.IsDirty', ['bool'], { headless: true })(this, a); }
      MarkAsSaved(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'CommandProcessor.MarkAsSaved', ['void'], { headless: true })(this, a); }
      Redo(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'CommandProcessor.Redo', ['bool'], { headless: true })(this, a); }
      SetMenuStrings(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CommandProcessor.SetMenuStrings', ['void'], { headless: true })(this, a); }
      SetRedoAccelerator(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CommandProcessor.SetRedoAccelerator', ['void accel:string'], { headless: true })(this, a); }
      SetUndoAccelerator(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CommandProcessor.SetUndoAccelerator', ['void accel:string'], { headless: true })(this, a); }
      Submit(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CommandProcessor.Submit', ['bool command:Command storeIt=bool'], { headless: true })(this, a); }
      Store(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CommandProcessor.Store', ['void command:Command'], { headless: true })(this, a); }
      Undo(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CommandProcessor.Undo', ['bool'], { headless: true })(this, a); }
      GetCommands(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'CommandProcessor.GetCommands', ['Command*'], { headless: true })(this, a); }
      GetEditMenu(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'CommandProcessor.GetEditMenu', ['Menu?'], { headless: true })(this, a); }
      SetEditMenu(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'CommandProcessor.SetEditMenu', ['void menu:Menu?'], { headless: true })(this, a); }
      get Commands() { return this.GetCommands(); }
      get CurrentCommand() { return this.GetCurrentCommand(); }
      get EditMenu() { return this.GetEditMenu(); }
      set EditMenu(value) { this.SetEditMenu(value); }
      get MaxCommands() { return this.GetMaxCommands(); }
      get RedoAccelerator() { return this.GetRedoAccelerator(); }
      set RedoAccelerator(value) { this.SetRedoAccelerator(value); }
      get RedoMenuLabel() { return this.GetRedoMenuLabel(); }
      get UndoAccelerator() { return this.GetUndoAccelerator(); }
      set UndoAccelerator(value) { this.SetUndoAccelerator(value); }
      get UndoMenuLabel() { return this.GetUndoMenuLabel(); }
    }, { headless: true, constructors: ['void maxCommands=int'], virtuals: [] }];
  },
};
