// Generated from swig/interfaces/core/collapsible.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

export declare const CP_DEFAULT_STYLE: number;
export declare const CP_NO_TLW_RESIZE: number;
export declare const wxEVT_COMMAND_COLLPANE_CHANGED: number;
export declare const CollapsibleHeaderCtrlNameStr: string;
export declare const CollapsiblePaneNameStr: string;
export declare const wxEVT_COLLAPSIBLEHEADER_CHANGED: number;
export declare const EVT_COLLAPSIBLEHEADER_CHANGED: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_COLLAPSIBLEPANE_CHANGED: number;
export declare const EVT_COLLAPSIBLEPANE_CHANGED: rt.PyEventBinder<wx.CollapsiblePaneEvent>;

/** A heading that shows or hides the pane under it. Controls go on GetPane().
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html */
export declare class CollapsiblePane extends Control {
  private readonly $CollapsiblePane;
  /** A heading that shows or hides the pane under it. Controls go on GetPane().
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#afe29ca6c7b230a05d63022c3adb7348a */
  constructor();
  /** A heading that shows or hides the pane under it. Controls go on GetPane().
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#a920561522d4b28c08b8d693047c3aa38 */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A heading that shows or hides the pane under it. Controls go on GetPane().
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#a920561522d4b28c08b8d693047c3aa38 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#ae609270807e8655796abedfa7397b502 */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#ae609270807e8655796abedfa7397b502 */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** Sends no `EVT_COLLAPSIBLEPANE_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#aaeebf5484692f4e262ea3760c372ecdc */
  Collapse(collapse?: boolean | 0 | 1): void;
  /** Sends no `EVT_COLLAPSIBLEPANE_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#aaeebf5484692f4e262ea3760c372ecdc */
  Collapse(...args: rt.Keywords<{ collapse?: boolean | 0 | 1 }, ['collapse']>): void;
  /** Sends no `EVT_COLLAPSIBLEPANE_CHANGED`.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#a23700d2702ddb248e97cd80672c7becf */
  Expand(): void;
  /** The parent for the contents, on which their sizer goes too.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#a23e7c5cc46d6bf833c376e2906e88e95 */
  GetPane(): wx.Window;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#a56d105d3c0f420307dd54ffde2f23e00 */
  IsCollapsed(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#aa083432eb79edcaa28ff9d1e614a88c0 */
  IsExpanded(): boolean;
  /** The parent for the contents, on which their sizer goes too.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html#a23e7c5cc46d6bf833c376e2906e88e95 */
  get Pane(): wx.Window;
}

/** The heading of a collapsible pane, without the pane.
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html */
export declare class CollapsibleHeaderCtrl extends Control {
  private readonly $CollapsibleHeaderCtrl;
  /** The heading of a collapsible pane, without the pane.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#ab76265138a4036d192a8ff1e8e075d2b */
  constructor();
  /** The heading of a collapsible pane, without the pane.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#adaf601a0da64d58362a323f9f64e2d4e */
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The heading of a collapsible pane, without the pane.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#adaf601a0da64d58362a323f9f64e2d4e */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#a7fb15576ab2a6334c77ac58a3f01c1cb */
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#a7fb15576ab2a6334c77ac58a3f01c1cb */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#a794178cee61e80b28fafb9d1ee69a5d2 */
  SetCollapsed(collapsed?: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#a794178cee61e80b28fafb9d1ee69a5d2 */
  SetCollapsed(...args: rt.Keywords<{ collapsed?: boolean | 0 | 1 }, ['collapsed']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html#a4a23f5c83a85dd747fa5e6e0050f26de */
  IsCollapsed(): boolean;
}

/** The user has opened or closed a collapsible pane.
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html */
export declare class CollapsiblePaneEvent extends CommandEvent {
  private readonly $CollapsiblePaneEvent;
  /** The user has opened or closed a collapsible pane.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html#a4b2a4c27e9908f892be38971b0ddf555 */
  constructor(generator: wx.Object, id: number, collapsed: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The user has opened or closed a collapsible pane.
   * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html#a4b2a4c27e9908f892be38971b0ddf555 */
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; collapsed: boolean | 0 | 1 }, ['generator', 'id', 'collapsed']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html#a8277689d2875865a4aa7cb896c05ff8c */
  GetCollapsed(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html#ad4d117a8ce01c0e3d966abd93444a9b3 */
  SetCollapsed(collapsed: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html#ad4d117a8ce01c0e3d966abd93444a9b3 */
  SetCollapsed(...args: rt.Keywords<{ collapsed: boolean | 0 | 1 }, ['collapsed']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html#a8277689d2875865a4aa7cb896c05ff8c */
  get Collapsed(): boolean;
  set Collapsed(value: boolean | 0 | 1);
}

