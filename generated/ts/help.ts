// Generated from swig/interfaces/core/help.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { CommandEvent } from './event.js';
import { Object } from './object.js';
import { BitmapButton } from './button.js';

const m = rt.linkTable(13);
const { numbers: n, strings: s } = rt.constants('help');

export const wxEVT_HELP: number = n[3]!;
export const EVT_HELP: rt.PyEventBinder<wx.HelpEvent> = rt.binder('EVT_HELP', [n[3]!], 1);
export const EVT_HELP_RANGE: rt.PyEventBinder<wx.HelpEvent> = rt.binder('EVT_HELP_RANGE', [n[3]!], 2);
export const wxEVT_DETAILED_HELP: number = n[4]!;
export const EVT_DETAILED_HELP: rt.PyEventBinder<wx.HelpEvent> = rt.binder('EVT_DETAILED_HELP', [n[4]!], 1);
export const EVT_DETAILED_HELP_RANGE: rt.PyEventBinder<wx.HelpEvent> = rt.binder('EVT_DETAILED_HELP_RANGE', [n[4]!], 2);

/** The user has asked for help on a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_help_event.html */
export class HelpEvent extends CommandEvent {
  declare private readonly $HelpEvent: never;
  constructor(type?: number, winid?: number, pt?: rt.PointLike | rt.NumberArray, origin?: wx.HelpEvent.Origin);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ type?: number; winid?: number; pt?: rt.PointLike | rt.NumberArray; origin?: wx.HelpEvent.Origin }, ['type', 'winid', 'pt', 'origin']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of HelpEvent.
  GetOrigin(): wx.HelpEvent.Origin;
  GetOrigin(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'HelpEvent.GetOrigin', ['int'])(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'HelpEvent.GetPosition', ['Point'])(this, a); }
  SetOrigin(origin: wx.HelpEvent.Origin): void;
  SetOrigin(...args: rt.Keywords<{ origin: wx.HelpEvent.Origin }, ['origin']>): void;
  SetOrigin(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'HelpEvent.SetOrigin', ['void origin:int'])(this, a); }
  SetPosition(pt: rt.PointLike | rt.NumberArray): void;
  SetPosition(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetPosition(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'HelpEvent.SetPosition', ['void pt:Point'])(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike | rt.NumberArray) { this.SetPosition(value as never); }
}
rt.define(HelpEvent, 'HelpEvent', () => ({ constructors: ['void type=int winid=int pt=Point origin=int'], virtuals: [] }));
export namespace HelpEvent {
  export enum Origin {
    Origin_Unknown = n[0]!,
    Origin_Keyboard = n[1]!,
    Origin_HelpButton = n[2]!,
  }
  export const Origin_Unknown = Origin.Origin_Unknown;
  export const Origin_Keyboard = Origin.Origin_Keyboard;
  export const Origin_HelpButton = Origin.Origin_HelpButton;
}

/** Holds and shows the help texts of windows, once HelpProvider.Set has installed it.
 * @see https://docs.wxwidgets.org/3.2/classwx_help_provider.html */
export class HelpProvider extends rt.Wrapper {
  declare private readonly $HelpProvider: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static Get(): wx.HelpProvider | null;
  static Get(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'HelpProvider.Get', ['HelpProvider?'], { static: true, headless: true })(this, a); }
  static Set(helpProvider: wx.HelpProvider | null): wx.HelpProvider | null;
  static Set(...args: rt.Keywords<{ helpProvider: wx.HelpProvider | null }, ['helpProvider']>): wx.HelpProvider | null;
  static Set(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'HelpProvider.Set', ['HelpProvider? helpProvider:HelpProvider?'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of HelpProvider.
  AddHelp(window: wx.Window, text: string): void;
  AddHelp(id: number, text: string): void;
  AddHelp(...args: rt.Keywords<{ window: wx.Window; text: string }, ['window', 'text']>): void;
  AddHelp(...args: rt.Keywords<{ id: number; text: string }, ['id', 'text']>): void;
  AddHelp(...none: never): void;
  AddHelp<A extends unknown[]>(...args: rt.Explained<A, { id: number; text: string }, ['id', 'text'], 'window' | 'text' | 'id'>): void;
  AddHelp(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'HelpProvider.AddHelp', ['void window:Window text:string', 'void id:int text:string'], { headless: true })(this, a); }
  GetHelp(window: wx.Window): string;
  GetHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): string;
  GetHelp(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'HelpProvider.GetHelp', ['string window:Window'], { headless: true, slot: 0 })(this, a); }
  RemoveHelp(window: wx.Window): void;
  RemoveHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  RemoveHelp(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'HelpProvider.RemoveHelp', ['void window:Window'], { headless: true })(this, a); }
  ShowHelp(window: wx.Window): boolean;
  ShowHelp(...args: rt.Keywords<{ window: wx.Window }, ['window']>): boolean;
  ShowHelp(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'HelpProvider.ShowHelp', ['bool window:Window'], { headless: true, slot: 1 })(this, a); }
  ShowHelpAtPoint(window: wx.Window, point: rt.PointLike | rt.NumberArray, origin: wx.HelpEvent.Origin): boolean;
  ShowHelpAtPoint(...args: rt.Keywords<{ window: wx.Window; point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['window', 'point', 'origin']>): boolean;
  ShowHelpAtPoint(...none: never): boolean;
  ShowHelpAtPoint(...none: never): boolean;
  ShowHelpAtPoint<A extends unknown[]>(...args: rt.Explained<A, { window: wx.Window; point: rt.PointLike | rt.NumberArray; origin: wx.HelpEvent.Origin }, ['window', 'point', 'origin']>): boolean;
  ShowHelpAtPoint(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'HelpProvider.ShowHelpAtPoint', ['bool window:Window point:Point origin:int'], { headless: true })(this, a); }
}
rt.define(HelpProvider, 'HelpProvider', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [[0, 'GetHelp', 'string window:Window', false], [1, 'ShowHelp', 'bool window:Window', false]] }));
export interface HelpProvider {
  Get(): wx.HelpProvider | null;
  Set(helpProvider: wx.HelpProvider | null): wx.HelpProvider | null;
  Set(...args: rt.Keywords<{ helpProvider: wx.HelpProvider | null }, ['helpProvider']>): wx.HelpProvider | null;
}

/** Keeps help texts in memory and shows them in a tip window.
 * @see https://docs.wxwidgets.org/3.2/classwx_simple_help_provider.html */
export class SimpleHelpProvider extends HelpProvider {
  declare private readonly $SimpleHelpProvider: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of SimpleHelpProvider.
}
rt.define(SimpleHelpProvider, 'SimpleHelpProvider', () => ({ headless: true, ownedByWx: true, constructors: ['void'], virtuals: [] }));

/** Waits for a click, and sends EVT_HELP to the window that was clicked.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_help.html */
export class ContextHelp extends Object {
  declare private readonly $ContextHelp: never;
  constructor(window?: wx.Window | null, doNow?: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ window?: wx.Window | null; doNow?: boolean | 0 | 1 }, ['window', 'doNow']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ContextHelp.
  EndContextHelp(): boolean;
  EndContextHelp(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ContextHelp.EndContextHelp', ['bool'])(this, a); }
  BeginContextHelp(window?: wx.Window | null): boolean;
  BeginContextHelp(...args: rt.Keywords<{ window?: wx.Window | null }, ['window']>): boolean;
  BeginContextHelp(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ContextHelp.BeginContextHelp', ['bool window=Window?'])(this, a); }
}
rt.define(ContextHelp, 'ContextHelp', () => ({ constructors: ['void window=Window? doNow=bool'], virtuals: [] }));

/** A button with a question mark, which starts context help.
 * @see https://docs.wxwidgets.org/3.2/classwx_context_help_button.html */
export class ContextHelpButton extends BitmapButton {
  declare private readonly $ContextHelpButton: never;
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number }, ['parent', 'id', 'pos', 'size', 'style']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ContextHelpButton.
}
rt.define(ContextHelpButton, 'ContextHelpButton', () => ({ ownedByWx: true, constructors: ['void parent:Window id=int pos=Point size=Size style=long'], virtuals: [] }));

