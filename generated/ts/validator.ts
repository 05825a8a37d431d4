// Generated from swig/interfaces/core/validator.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { EvtHandler } from './event.js';

const m = rt.linkTable(9);


/** Checks a control's value, and moves it to and from the program. A subclass overrides Clone too.
 * @see https://docs.wxwidgets.org/3.2/classwx_validator.html */
export class Validator extends EvtHandler {
  declare private readonly $Validator: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static SuppressBellOnError(suppress?: boolean | 0 | 1): void;
  static SuppressBellOnError(...args: rt.Keywords<{ suppress?: boolean | 0 | 1 }, ['suppress']>): void;
  static SuppressBellOnError(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'Validator.SuppressBellOnError', ['void suppress=bool'], { static: true, headless: true })(this, a); }
  static IsSilent(): boolean;
  static IsSilent(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Validator.IsSilent', ['bool'], { static: true, headless: true })(this, a); }
  // The bundle defers the rest of Validator.
  SetWindow(window: wx.Window): void;
  SetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  SetWindow(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Validator.SetWindow', ['void window:Window'], { headless: true })(this, a); }
  TransferFromWindow(): boolean;
  TransferFromWindow(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Validator.TransferFromWindow', ['bool'], { headless: true, slot: 3 })(this, a); }
  TransferToWindow(): boolean;
  TransferToWindow(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Validator.TransferToWindow', ['bool'], { headless: true, slot: 4 })(this, a); }
  Validate(parent: wx.Window | null): boolean;
  Validate(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): boolean;
  Validate(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Validator.Validate', ['bool parent:Window?'], { headless: true, slot: 5 })(this, a); }
  GetWindow(): wx.Window | null;
  GetWindow(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Validator.GetWindow', ['Window?'], { headless: true })(this, a); }
  Clone(): wx.Object | null;
  Clone(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Validator.Clone', ['Object?'], { headless: true, slot: 6 })(this, a); }
  get Window(): wx.Window | null { return this.GetWindow(); }
  set Window(value: wx.Window) { this.SetWindow(value as never); }
}
rt.define(Validator, 'Validator', () => ({ headless: true, constructors: ['void'], virtuals: [[3, 'TransferFromWindow', 'bool', false], [4, 'TransferToWindow', 'bool', false], [5, 'Validate', 'bool parent:Window?', false], [6, 'Clone', 'Object?', false]] }));
export interface Validator {
  SuppressBellOnError(suppress?: boolean | 0 | 1): void;
  SuppressBellOnError(...args: rt.Keywords<{ suppress?: boolean | 0 | 1 }, ['suppress']>): void;
  IsSilent(): boolean;
}

export const DefaultValidator: wx.Validator = rt.stock('Validator', () => m[8] ? m[8](null, []) : rt.link(m, 8, 'Stock_DefaultValidator', ['Validator'], { static: true, headless: true })(null, []));
