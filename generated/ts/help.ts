// Generated from swig/interfaces/core/help.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(4);
const { numbers: n, strings: s } = rt.constants('help');

export const wxEVT_HELP: number = n[3]!;
export const EVT_HELP: rt.PyEventBinder<wx.HelpEvent> = rt.binder('EVT_HELP', [n[3]!], 1);
export const EVT_HELP_RANGE: rt.PyEventBinder<wx.HelpEvent> = rt.binder('EVT_HELP_RANGE', [n[3]!], 2);

/** The user has asked for help on a window.
 * @see https://docs.wxwidgets.org/3.2/classwx_help_event.html */
export class HelpEvent extends CommandEvent {
  declare private readonly $HelpEvent: never;
  static { rt.define(this, 'HelpEvent', () => ({ constructors: ['void type=int winid=int pt=Point origin=int'], virtuals: [] })); }
  constructor(type?: number, winid?: number, pt?: rt.PointLike, origin?: wx.HelpEvent.Origin);
  constructor(...args: rt.Keywords<{ type?: number; winid?: number; pt?: rt.PointLike; origin?: wx.HelpEvent.Origin }, ['type', 'winid', 'pt', 'origin']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  GetOrigin(): wx.HelpEvent.Origin;
  GetOrigin(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'HelpEvent.GetOrigin', ['int'])(this, a); }
  GetPosition(): rt.Point;
  GetPosition(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'HelpEvent.GetPosition', ['Point'])(this, a); }
  SetOrigin(origin: wx.HelpEvent.Origin): void;
  SetOrigin(...args: rt.Keywords<{ origin: wx.HelpEvent.Origin }, ['origin']>): void;
  SetOrigin(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'HelpEvent.SetOrigin', ['void origin:int'])(this, a); }
  SetPosition(pt: rt.PointLike): void;
  SetPosition(...args: rt.Keywords<{ pt: rt.PointLike }, ['pt']>): void;
  SetPosition(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'HelpEvent.SetPosition', ['void pt:Point'])(this, a); }
  get Position(): rt.Point { return this.GetPosition(); }
  set Position(value: rt.PointLike) { this.SetPosition(value as never); }
}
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

