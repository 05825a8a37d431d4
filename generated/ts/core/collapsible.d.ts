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
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Collapse(collapse?: boolean | 0 | 1): void;
  Collapse(...args: rt.Keywords<{ collapse?: boolean | 0 | 1 }, ['collapse']>): void;
  Expand(): void;
  GetPane(): wx.Window;
  IsCollapsed(): boolean;
  IsExpanded(): boolean;
  get Pane(): wx.Window;
}

/** The heading of a collapsible pane, without the pane.
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html */
export declare class CollapsibleHeaderCtrl extends Control {
  private readonly $CollapsibleHeaderCtrl;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  SetCollapsed(collapsed?: boolean | 0 | 1): void;
  SetCollapsed(...args: rt.Keywords<{ collapsed?: boolean | 0 | 1 }, ['collapsed']>): void;
  IsCollapsed(): boolean;
}

/** The user has opened or closed a collapsible pane.
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html */
export declare class CollapsiblePaneEvent extends CommandEvent {
  private readonly $CollapsiblePaneEvent;
  constructor(generator: wx.Object, id: number, collapsed: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; collapsed: boolean | 0 | 1 }, ['generator', 'id', 'collapsed']>);
  GetCollapsed(): boolean;
  SetCollapsed(collapsed: boolean | 0 | 1): void;
  SetCollapsed(...args: rt.Keywords<{ collapsed: boolean | 0 | 1 }, ['collapsed']>): void;
  get Collapsed(): boolean;
  set Collapsed(value: boolean | 0 | 1);
}

