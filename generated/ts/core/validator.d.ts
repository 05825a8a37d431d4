// Generated from swig/interfaces/core/validator.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from './event.js';


/** Checks a control's value, and moves it to and from the program. A subclass overrides Clone too.
 * @see https://docs.wxwidgets.org/3.2/classwx_validator.html */
export declare class Validator extends EvtHandler {
  private readonly $Validator;
  constructor();
  static SuppressBellOnError(suppress?: boolean | 0 | 1): void;
  static SuppressBellOnError(...args: rt.Keywords<{ suppress?: boolean | 0 | 1 }, ['suppress']>): void;
  static IsSilent(): boolean;
  SetWindow(window: wx.Window): void;
  SetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  TransferFromWindow(): boolean;
  TransferToWindow(): boolean;
  Validate(parent: wx.Window | null): boolean;
  Validate(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): boolean;
  GetWindow(): wx.Window | null;
  Clone(): wx.Object | null;
  get Window(): wx.Window | null;
  set Window(value: wx.Window);
}
export interface Validator {
  SuppressBellOnError(suppress?: boolean | 0 | 1): void;
  SuppressBellOnError(...args: rt.Keywords<{ suppress?: boolean | 0 | 1 }, ['suppress']>): void;
  IsSilent(): boolean;
}

export declare const DefaultValidator: wx.Validator;
