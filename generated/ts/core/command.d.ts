// Generated from swig/interfaces/core/command.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';


/** One step that can be undone. Override Do and Undo.
 * @see https://docs.wxwidgets.org/3.2/classwx_command.html */
export declare class Command extends Object {
  private readonly $Command;
  /** One step that can be undone. Override Do and Undo.
   * @see https://docs.wxwidgets.org/3.2/classwx_command.html#a544c13f28592ffd6a9e8b86be07e98d6 */
  constructor(canUndo?: boolean | 0 | 1, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** One step that can be undone. Override Do and Undo.
   * @see https://docs.wxwidgets.org/3.2/classwx_command.html#a544c13f28592ffd6a9e8b86be07e98d6 */
  constructor(...args: rt.KeywordsAnywhere<{ canUndo?: boolean | 0 | 1; name?: string }, ['canUndo', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_command.html#ace7a97cc386f7908833949a4402d4eab */
  CanUndo(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command.html#a858fb8c1b0ab1d3400b9bc2605a5e5f7 */
  Do(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command.html#a4d2dfba5e33420ff78331f9cb364c820 */
  GetName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command.html#afed9df8cfda3579429ba8353098859dc */
  Undo(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command.html#a4d2dfba5e33420ff78331f9cb364c820 */
  get Name(): string;
}

/** The history of commands, which also keeps the Undo and Redo menu items up to date.
 * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html */
export declare class CommandProcessor extends Object {
  private readonly $CommandProcessor;
  /** The history of commands, which also keeps the Undo and Redo menu items up to date. -1 keeps every command; 0 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a8f0b55885b6ea95037e81bbe76e28d74 */
  constructor(maxCommands?: number);
  /** The history of commands, which also keeps the Undo and Redo menu items up to date. -1 keeps every command; 0 is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a8f0b55885b6ea95037e81bbe76e28d74 */
  constructor(...args: rt.Keywords<{ maxCommands?: number }, ['maxCommands']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a69e81fc811ca19833bd7b684ecf2da12 */
  CanUndo(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#aeb9ad26a1ad14936db1bb1497e58e59a */
  CanRedo(): boolean;
  /** The commands die. Throws from inside one of them.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a9d315d50c36aa91195f7954984b4cd9d */
  ClearCommands(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a026a00fa665813b2ae5ffb64d8d90b0e */
  GetCurrentCommand(): wx.Command | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a9f540ccdea952ee0f80301c5b179579d */
  GetMaxCommands(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a977ea62bc71c6b87ed91ba80b1de9e63 */
  GetRedoAccelerator(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#aecf786d0eaf85b36ed83f3296dbf97b2 */
  GetRedoMenuLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a64e31026ba6ea99d5e58b2f7ac73cf95 */
  GetUndoAccelerator(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#abd868af91e716f06d46e936fdb682ff9 */
  GetUndoMenuLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a2ca9168da9f416cfd39307f4d9686612 */
  Initialize(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a5d4297924743ae662c4bda5150682215 */
  IsDirty(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a5ab022fc24cbc1ebd86a0c2edb4b4de8 */
  MarkAsSaved(): void;
  /** False if there is nothing to do. Throws from inside one of its commands.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a5f51b031f29220385f7e270f7d08afc4 */
  Redo(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a186f43c64bc8154da368504ccc83cfc7 */
  SetMenuStrings(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a1561f0d451067751bcd0d774213fb365 */
  SetRedoAccelerator(accel: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a1561f0d451067751bcd0d774213fb365 */
  SetRedoAccelerator(...args: rt.Keywords<{ accel: string }, ['accel']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a258a7fd2a1250220e119849eafe55934 */
  SetUndoAccelerator(accel: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a258a7fd2a1250220e119849eafe55934 */
  SetUndoAccelerator(...args: rt.Keywords<{ accel: string }, ['accel']>): void;
  /** Runs the command's `Do`, and takes the command over. One that gives false is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a5c4a270152e0ca5d57d4e0c0c5e9e34a */
  Submit(command: wx.Command, storeIt?: boolean | 0 | 1): boolean;
  /** Runs the command's `Do`, and takes the command over. One that gives false is dropped.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a5c4a270152e0ca5d57d4e0c0c5e9e34a */
  Submit(...args: rt.Keywords<{ command: wx.Command; storeIt?: boolean | 0 | 1 }, ['command', 'storeIt']>): boolean;
  Submit(...none: never): boolean;
  Submit(...none: never): boolean;
  Submit<A extends unknown[]>(...args: rt.Explained<A, { command: wx.Command; storeIt?: boolean | 0 | 1 }, ['command', 'storeIt']>): boolean;
  /** Takes over a command that has been done already, without running it.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a3b3264402f092540ad075aba0f4d2352 */
  Store(command: wx.Command): void;
  /** Takes over a command that has been done already, without running it.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a3b3264402f092540ad075aba0f4d2352 */
  Store(...args: rt.Keywords<{ command: wx.Command }, ['command']>): void;
  /** False if there is nothing to do. Throws from inside one of its commands.
   * @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#af26a98ba5b9d0a3f9c290714aab28891 */
  Undo(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#acccb172c487879421abfe79624ff730e */
  GetCommands(): (wx.Command)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#ab8e304fbf624ca6a4848decfd18e2d2a */
  GetEditMenu(): wx.Menu | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#ac165f00d1d87bf0814be4156503ef954 */
  SetEditMenu(menu: wx.Menu | null): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#ac165f00d1d87bf0814be4156503ef954 */
  SetEditMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#acccb172c487879421abfe79624ff730e */
  get Commands(): (wx.Command)[];
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a026a00fa665813b2ae5ffb64d8d90b0e */
  get CurrentCommand(): wx.Command | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#ab8e304fbf624ca6a4848decfd18e2d2a */
  get EditMenu(): wx.Menu | null;
  set EditMenu(value: wx.Menu | null);
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a9f540ccdea952ee0f80301c5b179579d */
  get MaxCommands(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a977ea62bc71c6b87ed91ba80b1de9e63 */
  get RedoAccelerator(): string;
  set RedoAccelerator(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#aecf786d0eaf85b36ed83f3296dbf97b2 */
  get RedoMenuLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#a64e31026ba6ea99d5e58b2f7ac73cf95 */
  get UndoAccelerator(): string;
  set UndoAccelerator(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_command_processor.html#abd868af91e716f06d46e936fdb682ff9 */
  get UndoMenuLabel(): string;
}

