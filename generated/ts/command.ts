// Generated from swig/interfaces/core/command.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(26);


/** One step that can be undone. Override Do and Undo.
 * @see https://docs.wxwidgets.org/3.2/classwx_command.html */
export class Command extends Object {
  declare private readonly $Command: never;
  constructor(canUndo?: boolean | 0 | 1, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ canUndo?: boolean | 0 | 1; name?: string }, ['canUndo', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Command.
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Command.CanUndo', ['bool'], { headless: true, slot: 0 })(this, a); }
  Do(): boolean;
  Do(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Command.Do', ['bool'], { headless: true, slot: 1 })(this, a); }
  GetName(): string;
  GetName(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Command.GetName', ['string'], { headless: true, slot: 2 })(this, a); }
  Undo(): boolean;
  Undo(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Command.Undo', ['bool'], { headless: true, slot: 3 })(this, a); }
  get Name(): string { return this.GetName(); }
}
rt.define(Command, 'Command', () => ({ headless: true, constructors: ['void canUndo=bool name=string'], virtuals: [[0, 'CanUndo', 'bool', false], [1, 'Do', 'bool', true], [2, 'GetName', 'string', false], [3, 'Undo', 'bool', true]] }));

/** The history of commands, which also keeps the Undo and Redo menu items up to date.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html */
export class CommandProcessor extends Object {
  declare private readonly $CommandProcessor: never;
  constructor(maxCommands?: number);
  constructor(...args: rt.Keywords<{ maxCommands?: number }, ['maxCommands']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CommandProcessor.
  CanUndo(): boolean;
  CanUndo(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CommandProcessor.CanUndo', ['bool'], { headless: true })(this, a); }
  CanRedo(): boolean;
  CanRedo(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CommandProcessor.CanRedo', ['bool'], { headless: true })(this, a); }
  ClearCommands(): void;
  ClearCommands(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CommandProcessor.ClearCommands', ['void'], { headless: true })(this, a); }
  GetCurrentCommand(): wx.Command | null;
  GetCurrentCommand(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CommandProcessor.GetCurrentCommand', ['Command?'], { headless: true })(this, a); }
  GetMaxCommands(): number;
  GetMaxCommands(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CommandProcessor.GetMaxCommands', ['int'], { headless: true })(this, a); }
  GetRedoAccelerator(): string;
  GetRedoAccelerator(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'CommandProcessor.GetRedoAccelerator', ['string'], { headless: true })(this, a); }
  GetRedoMenuLabel(): string;
  GetRedoMenuLabel(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'CommandProcessor.GetRedoMenuLabel', ['string'], { headless: true })(this, a); }
  GetUndoAccelerator(): string;
  GetUndoAccelerator(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'CommandProcessor.GetUndoAccelerator', ['string'], { headless: true })(this, a); }
  GetUndoMenuLabel(): string;
  GetUndoMenuLabel(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'CommandProcessor.GetUndoMenuLabel', ['string'], { headless: true })(this, a); }
  Initialize(): void;
  Initialize(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'CommandProcessor.Initialize', ['void'], { headless: true })(this, a); }
  IsDirty(): boolean;
  IsDirty(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'CommandProcessor.IsDirty', ['bool'], { headless: true })(this, a); }
  MarkAsSaved(): void;
  MarkAsSaved(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'CommandProcessor.MarkAsSaved', ['void'], { headless: true })(this, a); }
  Redo(): boolean;
  Redo(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'CommandProcessor.Redo', ['bool'], { headless: true })(this, a); }
  SetMenuStrings(): void;
  SetMenuStrings(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'CommandProcessor.SetMenuStrings', ['void'], { headless: true })(this, a); }
  SetRedoAccelerator(accel: string): void;
  SetRedoAccelerator(...args: rt.Keywords<{ accel: string }, ['accel']>): void;
  SetRedoAccelerator(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'CommandProcessor.SetRedoAccelerator', ['void accel:string'], { headless: true })(this, a); }
  SetUndoAccelerator(accel: string): void;
  SetUndoAccelerator(...args: rt.Keywords<{ accel: string }, ['accel']>): void;
  SetUndoAccelerator(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'CommandProcessor.SetUndoAccelerator', ['void accel:string'], { headless: true })(this, a); }
  Submit(command: wx.Command, storeIt?: boolean | 0 | 1): boolean;
  Submit(...args: rt.Keywords<{ command: wx.Command; storeIt?: boolean | 0 | 1 }, ['command', 'storeIt']>): boolean;
  Submit(...none: never): boolean;
  Submit(...none: never): boolean;
  Submit<A extends unknown[]>(...args: rt.Explained<A, { command: wx.Command; storeIt?: boolean | 0 | 1 }, ['command', 'storeIt']>): boolean;
  Submit(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'CommandProcessor.Submit', ['bool command:Command storeIt=bool'], { headless: true })(this, a); }
  Store(command: wx.Command): void;
  Store(...args: rt.Keywords<{ command: wx.Command }, ['command']>): void;
  Store(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'CommandProcessor.Store', ['void command:Command'], { headless: true })(this, a); }
  Undo(): boolean;
  Undo(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'CommandProcessor.Undo', ['bool'], { headless: true })(this, a); }
  GetCommands(): (wx.Command)[];
  GetCommands(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'CommandProcessor.GetCommands', ['Command*'], { headless: true })(this, a); }
  GetEditMenu(): wx.Menu | null;
  GetEditMenu(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'CommandProcessor.GetEditMenu', ['Menu?'], { headless: true })(this, a); }
  SetEditMenu(menu: wx.Menu | null): void;
  SetEditMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  SetEditMenu(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'CommandProcessor.SetEditMenu', ['void menu:Menu?'], { headless: true })(this, a); }
  get Commands(): (wx.Command)[] { return this.GetCommands(); }
  get CurrentCommand(): wx.Command | null { return this.GetCurrentCommand(); }
  get EditMenu(): wx.Menu | null { return this.GetEditMenu(); }
  set EditMenu(value: wx.Menu | null) { this.SetEditMenu(value as never); }
  get MaxCommands(): number { return this.GetMaxCommands(); }
  get RedoAccelerator(): string { return this.GetRedoAccelerator(); }
  set RedoAccelerator(value: string) { this.SetRedoAccelerator(value as never); }
  get RedoMenuLabel(): string { return this.GetRedoMenuLabel(); }
  get UndoAccelerator(): string { return this.GetUndoAccelerator(); }
  set UndoAccelerator(value: string) { this.SetUndoAccelerator(value as never); }
  get UndoMenuLabel(): string { return this.GetUndoMenuLabel(); }
}
rt.define(CommandProcessor, 'CommandProcessor', () => ({ headless: true, constructors: ['void maxCommands=int'], virtuals: [] }));

