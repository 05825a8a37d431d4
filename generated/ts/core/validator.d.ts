// Generated from swig/interfaces/core/validator.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { EvtHandler } from './event.js';


/** Checks a control's value, and moves it to and from the program. A subclass overrides Clone too.
 * @see https://docs.wxwidgets.org/3.2/classwx_validator.html */
export declare class Validator extends EvtHandler {
  private readonly $Validator;
  /** Checks a control's value, and moves it to and from the program. A subclass overrides Clone too. A window keeps a clone, so pass your fields on in `Clone`.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#aac102bc64513a0f8bd38e9db81a3d833 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a810c6c099c730a13b88f04d46ebe720e */
  static SuppressBellOnError(suppress?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a810c6c099c730a13b88f04d46ebe720e */
  static SuppressBellOnError(...args: rt.Keywords<{ suppress?: boolean | 0 | 1 }, ['suppress']>): void;
  /** True after `SuppressBellOnError`; ask before ringing `wx.Bell`.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a50671f3be232b0fd30a0877d3273a366 */
  static IsSilent(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_validator.html#af909586ba6a6c8f665f684a4a83334eb */
  SetWindow(window: wx.Window): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_validator.html#af909586ba6a6c8f665f684a4a83334eb */
  SetWindow(...args: rt.Keywords<{ window: wx.Window }, ['window']>): void;
  /** Runs after `Validate` when the user presses OK; false keeps the dialog open.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#acffa9472b2f741ab29dbfad3b80934da */
  TransferFromWindow(): boolean;
  /** Runs as the dialog opens. Override it to give true even if there is nothing to copy.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#aa09f9ae3bace5de7a8e577206b75aeae */
  TransferToWindow(): boolean;
  /** Give false to keep the dialog open, and tell the user why yourself. `parent` is the dialog; the control is `GetWindow()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#abe48368bac7f540f0c20b1436e5c71af */
  Validate(parent: wx.Window | null): boolean;
  /** Give false to keep the dialog open, and tell the user why yourself. `parent` is the dialog; the control is `GetWindow()`.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#abe48368bac7f540f0c20b1436e5c71af */
  Validate(...args: rt.Keywords<{ parent: wx.Window | null }, ['parent']>): boolean;
  /** The control, for the clone that it keeps; null for the original.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a7568622187a3ffa022ba53ef7e976b9c */
  GetWindow(): wx.Window | null;
  /** An override gives a new instance of your class; without one the window gets no validator.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a06c78c305b279cd8cad1a31376e6c713 */
  Clone(): wx.Object | null;
  /** The control, for the clone that it keeps; null for the original.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a7568622187a3ffa022ba53ef7e976b9c */
  get Window(): wx.Window | null;
  set Window(value: wx.Window);
}
export interface Validator {
  /** @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a810c6c099c730a13b88f04d46ebe720e */
  SuppressBellOnError(suppress?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a810c6c099c730a13b88f04d46ebe720e */
  SuppressBellOnError(...args: rt.Keywords<{ suppress?: boolean | 0 | 1 }, ['suppress']>): void;
  /** True after `SuppressBellOnError`; ask before ringing `wx.Bell`.
   * @see https://docs.wxwidgets.org/3.2/classwx_validator.html#a50671f3be232b0fd30a0877d3273a366 */
  IsSilent(): boolean;
}

export declare const DefaultValidator: wx.Validator;
