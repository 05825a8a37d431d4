// Generated from swig/interfaces/core/toolbar.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';
import { Control } from './control.js';

const m = rt.linkTable(83);
const { numbers: n, strings: s } = rt.constants('toolbar');

export enum ToolBarToolStyle {
  TOOL_STYLE_BUTTON = n[0]!,
  TOOL_STYLE_SEPARATOR = n[1]!,
  TOOL_STYLE_CONTROL = n[2]!,
}
export const TOOL_STYLE_BUTTON = ToolBarToolStyle.TOOL_STYLE_BUTTON;
export const TOOL_STYLE_SEPARATOR = ToolBarToolStyle.TOOL_STYLE_SEPARATOR;
export const TOOL_STYLE_CONTROL = ToolBarToolStyle.TOOL_STYLE_CONTROL;
export const TB_HORIZONTAL: number = n[3]!;
export const TB_TOP: number = n[4]!;
export const TB_VERTICAL: number = n[5]!;
export const TB_LEFT: number = n[6]!;
export const TB_FLAT: number = n[7]!;
export const TB_DOCKABLE: number = n[8]!;
export const TB_NOICONS: number = n[9]!;
export const TB_TEXT: number = n[10]!;
export const TB_NODIVIDER: number = n[11]!;
export const TB_NOALIGN: number = n[12]!;
export const TB_HORZ_LAYOUT: number = n[13]!;
export const TB_HORZ_TEXT: number = n[14]!;
export const TB_NO_TOOLTIPS: number = n[15]!;
export const TB_BOTTOM: number = n[16]!;
export const TB_RIGHT: number = n[17]!;
export const TB_DEFAULT_STYLE: number = n[18]!;
export const wxEVT_COMMAND_TOOL_CLICKED: number = n[19]!;
export const wxEVT_COMMAND_TOOL_DROPDOWN_CLICKED: number = n[20]!;
export const wxEVT_COMMAND_TOOL_ENTER: number = n[21]!;
export const wxEVT_COMMAND_TOOL_RCLICKED: number = n[22]!;
export const ToolBarNameStr: string = s[0]!;
export const wxEVT_TOOL: number = n[23]!;
export const EVT_TOOL: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TOOL', [n[23]!], 1);
export const wxEVT_TOOL_DROPDOWN: number = n[24]!;
export const EVT_TOOL_DROPDOWN: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TOOL_DROPDOWN', [n[24]!], 1);
export const wxEVT_TOOL_ENTER: number = n[25]!;
export const EVT_TOOL_ENTER: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TOOL_ENTER', [n[25]!], 1);
export const EVT_TOOL_RANGE: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TOOL_RANGE', [n[26]!], 2);
export const wxEVT_TOOL_RCLICKED: number = n[27]!;
export const EVT_TOOL_RCLICKED: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TOOL_RCLICKED', [n[27]!], 1);
export const EVT_TOOL_RCLICKED_RANGE: rt.PyEventBinder<wx.CommandEvent> = rt.binder('EVT_TOOL_RCLICKED_RANGE', [n[27]!], 2);

/** A button, separator or control on a tool bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html */
export class ToolBarToolBase extends Object {
  declare private readonly $ToolBarToolBase: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ToolBarToolBase.
  GetId(): number;
  GetId(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ToolBarToolBase.GetId', ['int'])(this, a); }
  GetControl(): wx.Control | null;
  GetControl(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ToolBarToolBase.GetControl', ['Control?'])(this, a); }
  IsStretchable(): boolean;
  IsStretchable(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ToolBarToolBase.IsStretchable', ['bool'])(this, a); }
  IsButton(): boolean;
  IsButton(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ToolBarToolBase.IsButton', ['bool'])(this, a); }
  IsControl(): boolean;
  IsControl(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ToolBarToolBase.IsControl', ['bool'])(this, a); }
  IsSeparator(): boolean;
  IsSeparator(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ToolBarToolBase.IsSeparator', ['bool'])(this, a); }
  IsStretchableSpace(): boolean;
  IsStretchableSpace(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ToolBarToolBase.IsStretchableSpace', ['bool'])(this, a); }
  GetStyle(): number;
  GetStyle(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ToolBarToolBase.GetStyle', ['int'])(this, a); }
  GetKind(): wx.ItemKind;
  GetKind(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ToolBarToolBase.GetKind', ['int'])(this, a); }
  MakeStretchable(): void;
  MakeStretchable(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ToolBarToolBase.MakeStretchable', ['void'])(this, a); }
  IsEnabled(): boolean;
  IsEnabled(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ToolBarToolBase.IsEnabled', ['bool'])(this, a); }
  IsToggled(): boolean;
  IsToggled(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ToolBarToolBase.IsToggled', ['bool'])(this, a); }
  CanBeToggled(): boolean;
  CanBeToggled(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ToolBarToolBase.CanBeToggled', ['bool'])(this, a); }
  GetNormalBitmapBundle(): wx.BitmapBundle;
  GetNormalBitmapBundle(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ToolBarToolBase.GetNormalBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  GetDisabledBitmapBundle(): wx.BitmapBundle;
  GetDisabledBitmapBundle(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ToolBarToolBase.GetDisabledBitmapBundle', ['BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  GetNormalBitmap(): wx.Bitmap;
  GetNormalBitmap(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ToolBarToolBase.GetNormalBitmap', ['Bitmap'])(this, a); }
  GetDisabledBitmap(): wx.Bitmap;
  GetDisabledBitmap(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ToolBarToolBase.GetDisabledBitmap', ['Bitmap'])(this, a); }
  GetBitmap(): wx.Bitmap;
  GetBitmap(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ToolBarToolBase.GetBitmap', ['Bitmap'])(this, a); }
  GetLabel(): string;
  GetLabel(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ToolBarToolBase.GetLabel', ['string'])(this, a); }
  GetShortHelp(): string;
  GetShortHelp(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ToolBarToolBase.GetShortHelp', ['string'])(this, a); }
  GetLongHelp(): string;
  GetLongHelp(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ToolBarToolBase.GetLongHelp', ['string'])(this, a); }
  Enable(enable: boolean | 0 | 1): boolean;
  Enable(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): boolean;
  Enable(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ToolBarToolBase.Enable', ['bool enable:bool'])(this, a); }
  Toggle(toggle: boolean | 0 | 1): boolean;
  Toggle(): void;
  Toggle(...args: rt.Keywords<{ toggle: boolean | 0 | 1 }, ['toggle']>): boolean;
  Toggle(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ToolBarToolBase.Toggle', ['bool toggle:bool', 'void'])(this, a); }
  SetShortHelp(help: string): boolean;
  SetShortHelp(...args: rt.Keywords<{ help: string }, ['help']>): boolean;
  SetShortHelp(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ToolBarToolBase.SetShortHelp', ['bool help:string'])(this, a); }
  SetLongHelp(help: string): boolean;
  SetLongHelp(...args: rt.Keywords<{ help: string }, ['help']>): boolean;
  SetLongHelp(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ToolBarToolBase.SetLongHelp', ['bool help:string'])(this, a); }
  SetNormalBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetNormalBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetNormalBitmap(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ToolBarToolBase.SetNormalBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetDisabledBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetDisabledBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  SetDisabledBitmap(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ToolBarToolBase.SetDisabledBitmap', ['void bmp:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  GetDropdownMenu(): wx.Menu | null;
  GetDropdownMenu(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ToolBarToolBase.GetDropdownMenu', ['Menu?'])(this, a); }
  GetToolBar(): wx.ToolBar | null;
  GetToolBar(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ToolBarToolBase.GetToolBar', ['ToolBar?'])(this, a); }
  SetLabel(label: string): void;
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  SetLabel(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ToolBarToolBase.SetLabel', ['void label:string'])(this, a); }
  GetClientData(): unknown;
  GetClientData(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ToolBarToolBase.GetClientData', ['value'])(this, a); }
  SetClientData(clientData: unknown): void;
  SetClientData(...args: rt.Keywords<{ clientData: unknown }, ['clientData']>): void;
  SetClientData(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ToolBarToolBase.SetClientData', ['void clientData:value'])(this, a); }
  SetDropdownMenu(menu: wx.Menu | null): void;
  SetDropdownMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  SetDropdownMenu(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ToolBarToolBase.SetDropdownMenu', ['void menu:Menu?'])(this, a); }
  get Bitmap(): wx.Bitmap { return this.GetBitmap(); }
  get ClientData(): unknown { return this.GetClientData(); }
  set ClientData(value: unknown) { this.SetClientData(value as never); }
  get Control(): wx.Control | null { return this.GetControl(); }
  get DisabledBitmap(): wx.Bitmap { return this.GetDisabledBitmap(); }
  set DisabledBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetDisabledBitmap(value as never); }
  get DisabledBitmapBundle(): wx.BitmapBundle { return this.GetDisabledBitmapBundle(); }
  get DropdownMenu(): wx.Menu | null { return this.GetDropdownMenu(); }
  set DropdownMenu(value: wx.Menu | null) { this.SetDropdownMenu(value as never); }
  get Id(): number { return this.GetId(); }
  get Kind(): wx.ItemKind { return this.GetKind(); }
  get Label(): string { return this.GetLabel(); }
  set Label(value: string) { this.SetLabel(value as never); }
  get LongHelp(): string { return this.GetLongHelp(); }
  set LongHelp(value: string) { this.SetLongHelp(value as never); }
  get NormalBitmap(): wx.Bitmap { return this.GetNormalBitmap(); }
  set NormalBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image) { this.SetNormalBitmap(value as never); }
  get NormalBitmapBundle(): wx.BitmapBundle { return this.GetNormalBitmapBundle(); }
  get ShortHelp(): string { return this.GetShortHelp(); }
  set ShortHelp(value: string) { this.SetShortHelp(value as never); }
  get Style(): number { return this.GetStyle(); }
  get ToolBar(): wx.ToolBar | null { return this.GetToolBar(); }
}
rt.define(ToolBarToolBase, 'ToolBarToolBase', () => ({ constructors: [], virtuals: [] }));

/** A row of buttons and controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html */
export class ToolBar extends Control {
  declare private readonly $ToolBar: never;
  constructor();
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  static GetClassDefaultAttributes(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ToolBar.GetClassDefaultAttributes', ['VisualAttributes variant=int'], { static: true })(this, a); }
  // The bundle defers the rest of ToolBar.
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  Create(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ToolBar.Create', ['bool parent:Window id=int pos=Point size=Size style=long name=string'], { creates: true })(this, a); }
  AddSeparator(): wx.ToolBarToolBase;
  AddSeparator(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ToolBar.AddSeparator', ['ToolBarToolBase'])(this, a); }
  AddStretchableSpace(): wx.ToolBarToolBase;
  AddStretchableSpace(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ToolBar.AddStretchableSpace', ['ToolBarToolBase'])(this, a); }
  EnableTool(toolId: number, enable: boolean | 0 | 1): void;
  EnableTool(...args: rt.Keywords<{ toolId: number; enable: boolean | 0 | 1 }, ['toolId', 'enable']>): void;
  EnableTool(...none: never): void;
  EnableTool(...none: never): void;
  EnableTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; enable: boolean | 0 | 1 }, ['toolId', 'enable']>): void;
  EnableTool(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ToolBar.EnableTool', ['void toolId:int enable:bool'])(this, a); }
  FindById(id: number): wx.ToolBarToolBase | null;
  FindById(...args: rt.Keywords<{ id: number }, ['id']>): wx.ToolBarToolBase | null;
  FindById(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ToolBar.FindById', ['ToolBarToolBase? id:int'])(this, a); }
  FindControl(id: number): wx.Control | null;
  FindControl(...args: rt.Keywords<{ id: number }, ['id']>): wx.Control | null;
  FindControl(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ToolBar.FindControl', ['Control? id:int'])(this, a); }
  GetMargins(): rt.Size;
  GetMargins(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ToolBar.GetMargins', ['Size'])(this, a); }
  GetToolBitmapSize(): rt.Size;
  GetToolBitmapSize(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ToolBar.GetToolBitmapSize', ['Size'])(this, a); }
  GetToolByPos(pos: number): wx.ToolBarToolBase;
  GetToolByPos(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.ToolBarToolBase;
  GetToolByPos(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ToolBar.GetToolByPos', ['ToolBarToolBase pos:int'])(this, a); }
  GetToolEnabled(toolId: number): boolean;
  GetToolEnabled(...args: rt.Keywords<{ toolId: number }, ['toolId']>): boolean;
  GetToolEnabled(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ToolBar.GetToolEnabled', ['bool toolId:int'])(this, a); }
  GetToolLongHelp(toolId: number): string;
  GetToolLongHelp(...args: rt.Keywords<{ toolId: number }, ['toolId']>): string;
  GetToolLongHelp(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ToolBar.GetToolLongHelp', ['string toolId:int'])(this, a); }
  GetToolPacking(): number;
  GetToolPacking(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ToolBar.GetToolPacking', ['int'])(this, a); }
  GetToolPos(toolId: number): number;
  GetToolPos(...args: rt.Keywords<{ toolId: number }, ['toolId']>): number;
  GetToolPos(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ToolBar.GetToolPos', ['int toolId:int'])(this, a); }
  GetToolSeparation(): number;
  GetToolSeparation(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ToolBar.GetToolSeparation', ['int'])(this, a); }
  GetToolShortHelp(toolId: number): string;
  GetToolShortHelp(...args: rt.Keywords<{ toolId: number }, ['toolId']>): string;
  GetToolShortHelp(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ToolBar.GetToolShortHelp', ['string toolId:int'])(this, a); }
  GetToolSize(): rt.Size;
  GetToolSize(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ToolBar.GetToolSize', ['Size'])(this, a); }
  GetToolState(toolId: number): boolean;
  GetToolState(...args: rt.Keywords<{ toolId: number }, ['toolId']>): boolean;
  GetToolState(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ToolBar.GetToolState', ['bool toolId:int'])(this, a); }
  GetToolsCount(): number;
  GetToolsCount(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ToolBar.GetToolsCount', ['ulong'])(this, a); }
  InsertSeparator(pos: number): wx.ToolBarToolBase;
  InsertSeparator(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.ToolBarToolBase;
  InsertSeparator(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ToolBar.InsertSeparator', ['ToolBarToolBase pos:ulong'])(this, a); }
  InsertStretchableSpace(pos: number): wx.ToolBarToolBase;
  InsertStretchableSpace(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.ToolBarToolBase;
  InsertStretchableSpace(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ToolBar.InsertStretchableSpace', ['ToolBarToolBase pos:ulong'])(this, a); }
  Realize(): boolean;
  Realize(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ToolBar.Realize', ['bool'])(this, a); }
  SetMargins(x: number, y: number): void;
  SetMargins(size: rt.SizeLike | rt.NumberArray): void;
  SetMargins(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetMargins(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMargins(...none: never): void;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray }, ['size'], 'x' | 'y' | 'size'>): void;
  SetMargins(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ToolBar.SetMargins', ['void x:int y:int', 'void size:Size'])(this, a); }
  SetToolBitmapSize(size: rt.SizeLike | rt.NumberArray): void;
  SetToolBitmapSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetToolBitmapSize(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ToolBar.SetToolBitmapSize', ['void size:Size'])(this, a); }
  SetToolDisabledBitmap(id: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetToolDisabledBitmap(...args: rt.Keywords<{ id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  SetToolDisabledBitmap(...none: never): void;
  SetToolDisabledBitmap(...none: never): void;
  SetToolDisabledBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  SetToolDisabledBitmap(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ToolBar.SetToolDisabledBitmap', ['void id:int bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetToolLongHelp(toolId: number, helpString: string): void;
  SetToolLongHelp(...args: rt.Keywords<{ toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  SetToolLongHelp(...none: never): void;
  SetToolLongHelp(...none: never): void;
  SetToolLongHelp<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  SetToolLongHelp(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'ToolBar.SetToolLongHelp', ['void toolId:int helpString:string'])(this, a); }
  SetToolNormalBitmap(id: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  SetToolNormalBitmap(...args: rt.Keywords<{ id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  SetToolNormalBitmap(...none: never): void;
  SetToolNormalBitmap(...none: never): void;
  SetToolNormalBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  SetToolNormalBitmap(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'ToolBar.SetToolNormalBitmap', ['void id:int bitmap:BitmapBundle|Bitmap|Icon|Image'])(this, a); }
  SetToolPacking(packing: number): void;
  SetToolPacking(...args: rt.Keywords<{ packing: number }, ['packing']>): void;
  SetToolPacking(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'ToolBar.SetToolPacking', ['void packing:int'])(this, a); }
  SetToolSeparation(separation: number): void;
  SetToolSeparation(...args: rt.Keywords<{ separation: number }, ['separation']>): void;
  SetToolSeparation(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'ToolBar.SetToolSeparation', ['void separation:int'])(this, a); }
  SetToolShortHelp(toolId: number, helpString: string): void;
  SetToolShortHelp(...args: rt.Keywords<{ toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  SetToolShortHelp(...none: never): void;
  SetToolShortHelp(...none: never): void;
  SetToolShortHelp<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  SetToolShortHelp(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'ToolBar.SetToolShortHelp', ['void toolId:int helpString:string'])(this, a); }
  ToggleTool(toolId: number, toggle: boolean | 0 | 1): void;
  ToggleTool(...args: rt.Keywords<{ toolId: number; toggle: boolean | 0 | 1 }, ['toolId', 'toggle']>): void;
  ToggleTool(...none: never): void;
  ToggleTool(...none: never): void;
  ToggleTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; toggle: boolean | 0 | 1 }, ['toolId', 'toggle']>): void;
  ToggleTool(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'ToolBar.ToggleTool', ['void toolId:int toggle:bool'])(this, a); }
  AddTool(toolId: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelp?: string, kind?: wx.ItemKind): wx.ToolBarToolBase;
  AddTool(toolId: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  AddTool(tool: wx.ToolBarToolBase): wx.ToolBarToolBase;
  AddTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; kind?: wx.ItemKind }, ['toolId', 'label', 'bitmap', 'shortHelp', 'kind']>): wx.ToolBarToolBase;
  AddTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddTool(...args: rt.Keywords<{ tool: wx.ToolBarToolBase }, ['tool']>): wx.ToolBarToolBase;
  AddTool<A extends unknown[]>(...args: rt.Explained<A, { tool: wx.ToolBarToolBase }, ['tool'], 'toolId' | 'label' | 'bitmap' | 'shortHelp' | 'kind' | 'bmpDisabled' | 'longHelp' | 'clientData' | 'tool'>): wx.ToolBarToolBase;
  AddTool(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'ToolBar.AddTool', ['ToolBarToolBase toolId:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image shortHelp=string kind=int', 'ToolBarToolBase toolId:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled:BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value', 'ToolBarToolBase tool:ToolBarToolBase'])(this, a); }
  AddCheckTool(toolId: number, label: string, bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  AddCheckTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddCheckTool(...none: never): wx.ToolBarToolBase;
  AddCheckTool(...none: never): wx.ToolBarToolBase;
  AddCheckTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddCheckTool(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'ToolBar.AddCheckTool', ['ToolBarToolBase toolId:int label:string bitmap1:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image shortHelp=string longHelp=string clientData=value'])(this, a); }
  AddRadioTool(toolId: number, label: string, bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  AddRadioTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddRadioTool(...none: never): wx.ToolBarToolBase;
  AddRadioTool(...none: never): wx.ToolBarToolBase;
  AddRadioTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddRadioTool(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'ToolBar.AddRadioTool', ['ToolBarToolBase toolId:int label:string bitmap1:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image shortHelp=string longHelp=string clientData=value'])(this, a); }
  AddLabelTool(id: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  AddLabelTool(...args: rt.Keywords<{ id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddLabelTool(...none: never): wx.ToolBarToolBase;
  AddLabelTool(...none: never): wx.ToolBarToolBase;
  AddLabelTool<A extends unknown[]>(...args: rt.Explained<A, { id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddLabelTool(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'ToolBar.AddLabelTool', ['ToolBarToolBase id:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value'])(this, a); }
  AddSimpleTool(toolId: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelpString?: string, longHelpString?: string, isToggle?: boolean | 0 | 1): wx.ToolBarToolBase;
  AddSimpleTool(...args: rt.Keywords<{ toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  AddSimpleTool(...none: never): wx.ToolBarToolBase;
  AddSimpleTool(...none: never): wx.ToolBarToolBase;
  AddSimpleTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  AddSimpleTool(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'ToolBar.AddSimpleTool', ['ToolBarToolBase toolId:int bitmap:BitmapBundle|Bitmap|Icon|Image shortHelpString=string longHelpString=string isToggle=bool'])(this, a); }
  AddControl(control: wx.Control, label?: string): wx.ToolBarToolBase;
  AddControl(...args: rt.Keywords<{ control: wx.Control; label?: string }, ['control', 'label']>): wx.ToolBarToolBase;
  AddControl(...none: never): wx.ToolBarToolBase;
  AddControl(...none: never): wx.ToolBarToolBase;
  AddControl<A extends unknown[]>(...args: rt.Explained<A, { control: wx.Control; label?: string }, ['control', 'label']>): wx.ToolBarToolBase;
  AddControl(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'ToolBar.AddControl', ['ToolBarToolBase control:Control label=string'])(this, a); }
  InsertTool(pos: number, toolId: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  InsertTool(pos: number, tool: wx.ToolBarToolBase): wx.ToolBarToolBase;
  InsertTool(...args: rt.Keywords<{ pos: number; toolId: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['pos', 'toolId', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  InsertTool(...args: rt.Keywords<{ pos: number; tool: wx.ToolBarToolBase }, ['pos', 'tool']>): wx.ToolBarToolBase;
  InsertTool(...none: never): wx.ToolBarToolBase;
  InsertTool<A extends unknown[]>(...args: rt.Explained<A, { pos: number; tool: wx.ToolBarToolBase }, ['pos', 'tool'], 'pos' | 'toolId' | 'label' | 'bitmap' | 'bmpDisabled' | 'kind' | 'shortHelp' | 'longHelp' | 'clientData' | 'tool'>): wx.ToolBarToolBase;
  InsertTool(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'ToolBar.InsertTool', ['ToolBarToolBase pos:ulong toolId:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value', 'ToolBarToolBase pos:ulong tool:ToolBarToolBase'])(this, a); }
  InsertLabelTool(pos: number, id: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  InsertLabelTool(...args: rt.Keywords<{ pos: number; id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['pos', 'id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  InsertLabelTool(...none: never): wx.ToolBarToolBase;
  InsertLabelTool(...none: never): wx.ToolBarToolBase;
  InsertLabelTool<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['pos', 'id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  InsertLabelTool(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'ToolBar.InsertLabelTool', ['ToolBarToolBase pos:ulong id:int label:string bitmap:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int shortHelp=string longHelp=string clientData=value'])(this, a); }
  InsertSimpleTool(pos: number, toolId: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelpString?: string, longHelpString?: string, isToggle?: boolean | 0 | 1): wx.ToolBarToolBase;
  InsertSimpleTool(...args: rt.Keywords<{ pos: number; toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['pos', 'toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  InsertSimpleTool(...none: never): wx.ToolBarToolBase;
  InsertSimpleTool(...none: never): wx.ToolBarToolBase;
  InsertSimpleTool<A extends unknown[]>(...args: rt.Explained<A, { pos: number; toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['pos', 'toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  InsertSimpleTool(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'ToolBar.InsertSimpleTool', ['ToolBarToolBase pos:ulong toolId:int bitmap:BitmapBundle|Bitmap|Icon|Image shortHelpString=string longHelpString=string isToggle=bool'])(this, a); }
  InsertControl(pos: number, control: wx.Control, label?: string): wx.ToolBarToolBase;
  InsertControl(...args: rt.Keywords<{ pos: number; control: wx.Control; label?: string }, ['pos', 'control', 'label']>): wx.ToolBarToolBase;
  InsertControl(...none: never): wx.ToolBarToolBase;
  InsertControl(...none: never): wx.ToolBarToolBase;
  InsertControl<A extends unknown[]>(...args: rt.Explained<A, { pos: number; control: wx.Control; label?: string }, ['pos', 'control', 'label']>): wx.ToolBarToolBase;
  InsertControl(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'ToolBar.InsertControl', ['ToolBarToolBase pos:ulong control:Control label=string'])(this, a); }
  CreateTool(toolId: number, label: string, bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, clientData?: unknown, shortHelp?: string, longHelp?: string): wx.ToolBarToolBase;
  CreateTool(...args: rt.Keywords<{ toolId: number; label: string; bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; clientData?: unknown; shortHelp?: string; longHelp?: string }, ['toolId', 'label', 'bmpNormal', 'bmpDisabled', 'kind', 'clientData', 'shortHelp', 'longHelp']>): wx.ToolBarToolBase;
  CreateTool(...none: never): wx.ToolBarToolBase;
  CreateTool(...none: never): wx.ToolBarToolBase;
  CreateTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; label: string; bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; clientData?: unknown; shortHelp?: string; longHelp?: string }, ['toolId', 'label', 'bmpNormal', 'bmpDisabled', 'kind', 'clientData', 'shortHelp', 'longHelp']>): wx.ToolBarToolBase;
  CreateTool(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'ToolBar.CreateTool', ['ToolBarToolBase toolId:int label:string bmpNormal:BitmapBundle|Bitmap|Icon|Image bmpDisabled=BitmapBundle|Bitmap|Icon|Image kind=int clientData=value shortHelp=string longHelp=string'])(this, a); }
  CreateSeparator(): wx.ToolBarToolBase;
  CreateSeparator(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'ToolBar.CreateSeparator', ['ToolBarToolBase'])(this, a); }
  RemoveTool(id: number): wx.ToolBarToolBase | null;
  RemoveTool(...args: rt.Keywords<{ id: number }, ['id']>): wx.ToolBarToolBase | null;
  RemoveTool(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'ToolBar.RemoveTool', ['ToolBarToolBase? id:int'])(this, a); }
  DeleteTool(toolId: number): boolean;
  DeleteTool(...args: rt.Keywords<{ toolId: number }, ['toolId']>): boolean;
  DeleteTool(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'ToolBar.DeleteTool', ['bool toolId:int'])(this, a); }
  DeleteToolByPos(pos: number): boolean;
  DeleteToolByPos(...args: rt.Keywords<{ pos: number }, ['pos']>): boolean;
  DeleteToolByPos(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'ToolBar.DeleteToolByPos', ['bool pos:ulong'])(this, a); }
  ClearTools(): void;
  ClearTools(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'ToolBar.ClearTools', ['void'])(this, a); }
  GetToolClientData(toolId: number): unknown;
  GetToolClientData(...args: rt.Keywords<{ toolId: number }, ['toolId']>): unknown;
  GetToolClientData(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'ToolBar.GetToolClientData', ['value toolId:int'])(this, a); }
  SetToolClientData(id: number, clientData: unknown): void;
  SetToolClientData(...args: rt.Keywords<{ id: number; clientData: unknown }, ['id', 'clientData']>): void;
  SetToolClientData(...none: never): void;
  SetToolClientData(...none: never): void;
  SetToolClientData<A extends unknown[]>(...args: rt.Explained<A, { id: number; clientData: unknown }, ['id', 'clientData']>): void;
  SetToolClientData(...a: unknown[]): unknown { return m[81] ? m[81](this, a) : rt.link(m, 81, 'ToolBar.SetToolClientData', ['void id:int clientData:value'])(this, a); }
  SetDropdownMenu(id: number, menu: wx.Menu | null): boolean;
  SetDropdownMenu(...args: rt.Keywords<{ id: number; menu: wx.Menu | null }, ['id', 'menu']>): boolean;
  SetDropdownMenu(...none: never): boolean;
  SetDropdownMenu(...none: never): boolean;
  SetDropdownMenu<A extends unknown[]>(...args: rt.Explained<A, { id: number; menu: wx.Menu | null }, ['id', 'menu']>): boolean;
  SetDropdownMenu(...a: unknown[]): unknown { return m[82] ? m[82](this, a) : rt.link(m, 82, 'ToolBar.SetDropdownMenu', ['bool id:int menu:Menu?'])(this, a); }
  get Margins(): rt.Size { return this.GetMargins(); }
  set Margins(value: rt.SizeLike | rt.NumberArray) { this.SetMargins(value as never); }
  get ToolBitmapSize(): rt.Size { return this.GetToolBitmapSize(); }
  set ToolBitmapSize(value: rt.SizeLike | rt.NumberArray) { this.SetToolBitmapSize(value as never); }
  get ToolPacking(): number { return this.GetToolPacking(); }
  set ToolPacking(value: number) { this.SetToolPacking(value as never); }
  get ToolSeparation(): number { return this.GetToolSeparation(); }
  set ToolSeparation(value: number) { this.SetToolSeparation(value as never); }
  get ToolSize(): rt.Size { return this.GetToolSize(); }
  get ToolsCount(): number { return this.GetToolsCount(); }
}
rt.define(ToolBar, 'ToolBar', () => ({ ownedByWx: true, twoStep: true, constructors: ['void', 'void parent:Window id=int pos=Point size=Size style=long name=string'], virtuals: [] }));
export interface ToolBar {
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

