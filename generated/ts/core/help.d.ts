// Generated from swig/interfaces/core/help.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { CommandEvent } from './event.js';
import { Object } from './object.js';
import { BitmapButton } from './button.js';

export declare const wxEVT_HELP: number;
export declare const EVT_HELP: rt.PyEventBinder<wx.HelpEvent>;
export declare const EVT_HELP_RANGE: rt.PyEventBinder<wx.HelpEvent>;
export declare const wxEVT_DETAILED_HELP: number;
export declare const EVT_DETAILED_HELP: rt.PyEventBinder<wx.HelpEvent>;
export declare const EVT_DETAILED_HELP_RANGE: rt.PyEventBinder<wx.HelpEvent>;

/** The user has asked for help on a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_help_event.html */
export declare class HelpEvent extends CommandEvent {
  private readonly $HelpEvent;
  constructor(type?: number, winid?: number, pt?: rt.PointLike | rt.NumberArray, origin?: wx.HelpEvent.Origin);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; winid?: number; pt?: rt.PointLike | rt.NumberArray; origin?: wx.HelpEvent.Origin }, ['type', 'winid', 'pt', 'origin']>);
  GetOrigin(): wx.HelpEvent.Origin;
  GetPosition(): rt.Point;
  SetOrigin(origin: wx.HelpEvent.Origin): void;
  SetOrigin(...args: rt.Keywords<{ origin: wx.HelpEvent.Origin }, ['origin']>): void;
  SetPosition(pt: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  get Position(): rt.Point;
  set Position(value: rt.PointLike | rt.NumberArray);
}
export declare namespace HelpEvent {
  enum Origin {
    Origin_Unknown,
    Origin_Keyboard,
    Origin_HelpButton,
  }
  const Origin_Unknown = Origin.Origin_Unknown;
  const Origin_Keyboard = Origin.Origin_Keyboard;
  const Origin_HelpButton = Origin.Origin_HelpButton;
}

/** Holds and shows the help texts of windows, once HelpProvider.Set has installed it.
 * @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html */
export declare class HelpProvider extends rt.Wrapper {
  private readonly $HelpProvider;
  constructor();
  static Get(): wx.HelpProvider | null;
  static Set(helpProvider: wx.HelpProvider | null): wx.HelpProvider | null;
  static Set(...args: rt.Keywords<{ helpProvider: wx.HelpProvider | null }, ['helpProvider']>): wx.HelpProvider | null;
  AddHelp(window: wx.Window, text: string): void;
  AddHelp(id: number, text: string): void;
  AddHelp(...args: rt.Keywords<{ window: wx.Window; text: string }, ['window', 'text']>): void;
  AddHelp(...args: rt.Keywords<{ id: number; text: string }, ['id', 'text']>): void;
  AddHelp(...none: never): void;
  AddHelp<A extends unknown[]>(...args: rt.Explained<A, { id: number; text: string }, ['id', 'text'], 'window' | 'text' | 'id'>): void;
  GetHelp(window: wx.Window): string;
  GetHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): string;
  RemoveHelp(window: wx.Window): void;
  RemoveHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  ShowHelp(window: wx.Window): boolean;
  ShowHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  ShowHelpAtPoint(window: wx.Window, point: rt.PointLike | rt.NumberArray, origin: wx.HelpEvent.Origin): boolean;
  ShowHelpAtPoint(...args: rt.Keywords<{ window: wx.Window; point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['window', 'point', 'origin']>): boolean;
  ShowHelpAtPoint(...none: never): boolean;
  ShowHelpAtPoint(...none: never): boolean;
  ShowHelpAtPoint<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['window', 'point', 'origin']>): boolean;
}
export interface HelpProvider {
  Get(): wx.HelpProvider | null;
  Set(helpProvider: wx.HelpProvider | null): wx.HelpProvider | null;
  Set(...args: rt.Keywords<{ helpProvider: wx.HelpProvider | null }, ['helpProvider']>): wx.HelpProvider | null;
}

/** Keeps help texts in memory and shows them in a tip window.
 * @see https://docs.wxwidgets.org/3.2/classwx_simple_help_provider.html */
export declare class SimpleHelpProvider extends HelpProvider {
  private readonly $SimpleHelpProvider;
  constructor();
}

/** Waits for a click, and sends EVT_HELP to the window that was clicked.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_help.html */
export declare class ContextHelp extends Object {
  private readonly $ContextHelp;
  constructor(window?: wx.Window | null, doNow?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ window?: wx.Window | null; doNow?: boolean | 0 | 1 }, ['window', 'doNow']>);
  EndContextHelp(): boolean;
  BeginContextHelp(window?: wx.Window | null): boolean;
  BeginContextHelp(...args: rt.Keywords<{ window?: wx.Window | null }, ['window']>): boolean;
}

/** A button with a question mark, which starts context help.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_help_button.html */
export declare class ContextHelpButton extends BitmapButton {
  private readonly $ContextHelpButton;
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>);
}

