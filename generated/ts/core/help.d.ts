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
  /** The user has asked for help on a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#a113655f907f93233344fde59945cdd5c */
  constructor(type?: number, winid?: number, pt?: rt.PointLike | rt.NumberArray, origin?: wx.HelpEvent.Origin);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has asked for help on a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#a113655f907f93233344fde59945cdd5c */
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; winid?: number; pt?: rt.PointLike | rt.NumberArray; origin?: wx.HelpEvent.Origin }, ['type', 'winid', 'pt', 'origin']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#a5243c483190ac88777d11d4ca78a11af */
  GetOrigin(): wx.HelpEvent.Origin;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#a28bd5a0701bb9d0537dced60743a2292 */
  GetPosition(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#a3f3a0117b04b112fe1b7cad13233674f */
  SetOrigin(origin: wx.HelpEvent.Origin): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#a3f3a0117b04b112fe1b7cad13233674f */
  SetOrigin(...args: rt.Keywords<{ origin: wx.HelpEvent.Origin }, ['origin']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#aceef2981ed1c48fa1ba55cff9c185e81 */
  SetPosition(pt: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#aceef2981ed1c48fa1ba55cff9c185e81 */
  SetPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_event.html#a28bd5a0701bb9d0537dced60743a2292 */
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
  /** Holds and shows the help texts of windows, once HelpProvider.Set has installed it. It is never freed.
   * @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a60e22877b80c27ee894aa42191ad92b3 */
  static Get(): wx.HelpProvider | null;
  /** Until there is one, `Window.SetHelpText` keeps nothing. Gives the earlier provider, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#ad03d457f88ccf32f295618c83d09973c */
  static Set(helpProvider: wx.HelpProvider | null): wx.HelpProvider | null;
  /** Until there is one, `Window.SetHelpText` keeps nothing. Gives the earlier provider, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#ad03d457f88ccf32f295618c83d09973c */
  static Set(...args: rt.Keywords<{ helpProvider: wx.HelpProvider | null }, ['helpProvider']>): wx.HelpProvider | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a6180120faf45bccd45d8e6fa05567b1a */
  AddHelp(window: wx.Window, text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#afcfbc0885cd60700d2b7f8fe66ebcc17 */
  AddHelp(id: number, text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a6180120faf45bccd45d8e6fa05567b1a */
  AddHelp(...args: rt.Keywords<{ window: wx.Window; text: string }, ['window', 'text']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#afcfbc0885cd60700d2b7f8fe66ebcc17 */
  AddHelp(...args: rt.Keywords<{ id: number; text: string }, ['id', 'text']>): void;
  AddHelp(...none: never): void;
  AddHelp<A extends unknown[]>(...args: rt.Explained<A, { id: number; text: string }, ['id', 'text'], 'window' | 'text' | 'id'>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a8fa3f99ffd0cc1fbaecf53d9bb202950 */
  GetHelp(window: wx.Window): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a8fa3f99ffd0cc1fbaecf53d9bb202950 */
  GetHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a250f082e91fd2acabab6f6e068065cf1 */
  RemoveHelp(window: wx.Window): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a250f082e91fd2acabab6f6e068065cf1 */
  RemoveHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#afe0e4cd5d01f2a3e8e69ce576ac3f036 */
  ShowHelp(window: wx.Window): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#afe0e4cd5d01f2a3e8e69ce576ac3f036 */
  ShowHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a967766c5ac820581f807a28f21137352 */
  ShowHelpAtPoint(window: wx.Window, point: rt.PointLike | rt.NumberArray, origin: wx.HelpEvent.Origin): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a967766c5ac820581f807a28f21137352 */
  ShowHelpAtPoint(...args: rt.Keywords<{ window: wx.Window; point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['window', 'point', 'origin']>): boolean;
  ShowHelpAtPoint(...none: never): boolean;
  ShowHelpAtPoint(...none: never): boolean;
  ShowHelpAtPoint<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['window', 'point', 'origin']>): boolean;
}
export interface HelpProvider {
  /** @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#a60e22877b80c27ee894aa42191ad92b3 */
  Get(): wx.HelpProvider | null;
  /** Until there is one, `Window.SetHelpText` keeps nothing. Gives the earlier provider, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#ad03d457f88ccf32f295618c83d09973c */
  Set(helpProvider: wx.HelpProvider | null): wx.HelpProvider | null;
  /** Until there is one, `Window.SetHelpText` keeps nothing. Gives the earlier provider, or null.
   * @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html#ad03d457f88ccf32f295618c83d09973c */
  Set(...args: rt.Keywords<{ helpProvider: wx.HelpProvider | null }, ['helpProvider']>): wx.HelpProvider | null;
}

/** Keeps help texts in memory and shows them in a tip window.
 * @see https://docs.wxwidgets.org/3.2/classwx_simple_help_provider.html */
export declare class SimpleHelpProvider extends HelpProvider {
  private readonly $SimpleHelpProvider;
  /** Keeps help texts in memory and shows them in a tip window. Install it before any `SetHelpText`.
   * @see https://docs.wxwidgets.org/3.2/classwx_simple_help_provider.html */
  constructor();
}

/** Waits for a click, and sends EVT_HELP to the window that was clicked.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_help.html */
export declare class ContextHelp extends Object {
  private readonly $ContextHelp;
  /** Waits for a click, and sends EVT_HELP to the window that was clicked. Waiting for the click holds Node up. Throws unless the window is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_help.html#a1fc423b5fcbb8ff1d81f57841f1409d8 */
  constructor(window?: wx.Window | null, doNow?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Waits for a click, and sends EVT_HELP to the window that was clicked. Waiting for the click holds Node up. Throws unless the window is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_help.html#a1fc423b5fcbb8ff1d81f57841f1409d8 */
  constructor(...args: rt.KeywordsAnywhere<{ window?: wx.Window | null; doNow?: boolean | 0 | 1 }, ['window', 'doNow']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_context_help.html#a318135bcec88d5a25e31bb9353ea4f71 */
  EndContextHelp(): boolean;
  /** Waiting for the click holds Node up. Throws unless the window is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_help.html#ab144c2a6389e24bdf11c3db382468b9e */
  BeginContextHelp(window?: wx.Window | null): boolean;
  /** Waiting for the click holds Node up. Throws unless the window is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_help.html#ab144c2a6389e24bdf11c3db382468b9e */
  BeginContextHelp(...args: rt.Keywords<{ window?: wx.Window | null }, ['window']>): boolean;
}

/** A button with a question mark, which starts context help.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_help_button.html */
export declare class ContextHelpButton extends BitmapButton {
  private readonly $ContextHelpButton;
  /** A button with a question mark, which starts context help. The texts come from `Window.SetHelpText`, which needs a `HelpProvider`.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_help_button.html#a463112f54a387d7501ab065bc62a5856 */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A button with a question mark, which starts context help. The texts come from `Window.SetHelpText`, which needs a `HelpProvider`.
   * @see https://docs.wxwidgets.org/3.2/classwx_context_help_button.html#a463112f54a387d7501ab065bc62a5856 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>);
}

