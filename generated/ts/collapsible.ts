// Generated from swig/interfaces/core/collapsible.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Control } from './control.js';
import { CommandEvent } from './event.js';

const m = rt.linkTable(11);
const { numbers: n, strings: s } = rt.constants('collapsible');

export const CP_DEFAULT_STYLE: number = n[0]!;
export const CP_NO_TLW_RESIZE: number = n[1]!;
export const wxEVT_COMMAND_COLLPANE_CHANGED: number = n[2]!;
export const CollapsibleHeaderCtrlNameStr: string = s[0]!;
export const CollapsiblePaneNameStr: string = s[1]!;
export const wxEVT_COLLAPSIBLEHEADER_CHANGED: number = n[3]!;
export const EVT_COLLAPSIBLEHEADER_CHANGED: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_COLLAPSIBLEHEADER_CHANGED', [n[3]!], 1);
export const wxEVT_COLLAPSIBLEPANE_CHANGED: number = n[4]!;
export const EVT_COLLAPSIBLEPANE_CHANGED: rt.PyEventBinder<wx.CollapsiblePaneEvent> = rt.binder('EVT_COLLAPSIBLEPANE_CHANGED', [n[4]!], 1);

/** A heading that shows or hides the pane under it. Controls go on GetPane().
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane.html */
export class CollapsiblePane extends Control {
  declare private readonly $CollapsiblePane: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CollapsiblePane.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'CollapsiblePane.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  Collapse(collapse?: boolean | 0 | 1): void;
  Collapse(...args: rt.Keywords<{ collapse?: boolean | 0 | 1 }, ['collapse']>): void;
  Collapse(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'CollapsiblePane.Collapse', ['void collapse=bool'])(this, a); }
  Expand(): void;
  Expand(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'CollapsiblePane.Expand', ['void'])(this, a); }
  GetPane(): wx.Window;
  GetPane(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'CollapsiblePane.GetPane', ['Window'])(this, a); }
  IsCollapsed(): boolean;
  IsCollapsed(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'CollapsiblePane.IsCollapsed', ['bool'])(this, a); }
  IsExpanded(): boolean;
  IsExpanded(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'CollapsiblePane.IsExpanded', ['bool'])(this, a); }
  get Pane(): wx.Window { return this.GetPane(); }
}
rt.define(CollapsiblePane, 'CollapsiblePane', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** The heading of a collapsible pane, without the pane.
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_header_ctrl.html */
export class CollapsibleHeaderCtrl extends Control {
  declare private readonly $CollapsibleHeaderCtrl: never;
  constructor();
  constructor(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CollapsibleHeaderCtrl.
  Create(parent: wx.Window, id?: number, label?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, validator?: wx.Validator, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; label?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; validator?: wx.Validator; name?: string }, ['parent', 'id', 'label', 'pos', 'size', 'style', 'validator', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'CollapsibleHeaderCtrl.Create', ['bool parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], { creates: true })(this, a); }
  SetCollapsed(collapsed?: boolean | 0 | 1): void;
  SetCollapsed(...args: rt.Keywords<{ collapsed?: boolean | 0 | 1 }, ['collapsed']>): void;
  SetCollapsed(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'CollapsibleHeaderCtrl.SetCollapsed', ['void collapsed=bool'])(this, a); }
  IsCollapsed(): boolean;
  IsCollapsed(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'CollapsibleHeaderCtrl.IsCollapsed', ['bool'])(this, a); }
}
rt.define(CollapsibleHeaderCtrl, 'CollapsibleHeaderCtrl', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int label=string pos=Point size=Size style=long validator=Validator name=string'], virtuals: [] }));

/** The user has opened or closed a collapsible pane.
 * @see https://docs.wxwidgets.org/3.2/classwx_collapsible_pane_event.html */
export class CollapsiblePaneEvent extends CommandEvent {
  declare private readonly $CollapsiblePaneEvent: never;
  constructor(generator: wx.Object, id: number, collapsed: boolean | 0 | 1);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ generator: wx.Object; id: number; collapsed: boolean | 0 | 1 }, ['generator', 'id', 'collapsed']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of CollapsiblePaneEvent.
  GetCollapsed(): boolean;
  GetCollapsed(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'CollapsiblePaneEvent.GetCollapsed', ['bool'], { headless: true })(this, a); }
  SetCollapsed(collapsed: boolean | 0 | 1): void;
  SetCollapsed(...args: rt.Keywords<{ collapsed: boolean | 0 | 1 }, ['collapsed']>): void;
  SetCollapsed(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'CollapsiblePaneEvent.SetCollapsed', ['void collapsed:bool'], { headless: true })(this, a); }
  get Collapsed(): boolean { return this.GetCollapsed(); }
  set Collapsed(value: boolean | 0 | 1) { this.SetCollapsed(value as never); }
}
rt.define(CollapsiblePaneEvent, 'CollapsiblePaneEvent', () => ({ headless: true, constructors: ['void generator:Object id:int collapsed:bool'], virtuals: [] }));

