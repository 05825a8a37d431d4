// Generated from swig/interfaces/core/command.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';


/** One step that can be undone. Override Do and Undo.
 * @see https://docs.wxwidgets.org/3.2/classwx_command.html */
export declare class Command extends Object {
  private readonly $Command;
  constructor(canUndo?: boolean | 0 | 1, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ canUndo?: boolean | 0 | 1; name?: string }, ['canUndo', 'name']>);
  CanUndo(): boolean;
  Do(): boolean;
  GetName(): string;
  Undo(): boolean;
  get Name(): string;
}

/** The history of commands, which also keeps the Undo and Redo menu items up to date.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html */
export declare class CommandProcessor extends Object {
  private readonly $CommandProcessor;
  constructor(maxCommands?: number);
  constructor(...args: rt.Keywords<{ maxCommands?: number }, ['maxCommands']>);
  CanUndo(): boolean;
  CanRedo(): boolean;
  ClearCommands(): void;
  GetCurrentCommand(): wx.Command | null;
  GetMaxCommands(): number;
  GetRedoAccelerator(): string;
  GetRedoMenuLabel(): string;
  GetUndoAccelerator(): string;
  GetUndoMenuLabel(): string;
  Initialize(): void;
  IsDirty(): boolean;
  MarkAsSaved(): void;
  Redo(): boolean;
  SetMenuStrings(): void;
  SetRedoAccelerator(accel: string): void;
  SetRedoAccelerator(...args: rt.Keywords<{ accel: string }, ['accel']>): void;
  SetUndoAccelerator(accel: string): void;
  SetUndoAccelerator(...args: rt.Keywords<{ accel: string }, ['accel']>): void;
  Submit(command: wx.Command, storeIt?: boolean | 0 | 1): boolean;
  Submit(...args: rt.Keywords<{ command: wx.Command; storeIt?: boolean | 0 | 1 }, ['command', 'storeIt']>): boolean;
  Submit(...none: never): boolean;
  Submit(...none: never): boolean;
  Submit<A extends unknown[]>(...args: rt.Explained<A, { command: wx.Command; storeIt?: boolean | 0 | 1 }, ['command', 'storeIt']>): boolean;
  Store(command: wx.Command): void;
  Store(...args: rt.Keywords<{ command: wx.Command }, ['command']>): void;
  Undo(): boolean;
  GetCommands(): (wx.Command)[];
  GetEditMenu(): wx.Menu | null;
  SetEditMenu(menu: wx.Menu | null): void;
  SetEditMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  get Commands(): (wx.Command)[];
  get CurrentCommand(): wx.Command | null;
  get EditMenu(): wx.Menu | null;
  set EditMenu(value: wx.Menu | null);
  get MaxCommands(): number;
  get RedoAccelerator(): string;
  set RedoAccelerator(value: string);
  get RedoMenuLabel(): string;
  get UndoAccelerator(): string;
  set UndoAccelerator(value: string);
  get UndoMenuLabel(): string;
}

