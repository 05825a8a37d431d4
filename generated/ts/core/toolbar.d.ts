// Generated from swig/interfaces/core/toolbar.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';
import { Control } from './control.js';

export declare enum ToolBarToolStyle {
  TOOL_STYLE_BUTTON,
  TOOL_STYLE_SEPARATOR,
  TOOL_STYLE_CONTROL,
}
export declare const TOOL_STYLE_BUTTON = ToolBarToolStyle.TOOL_STYLE_BUTTON;
export declare const TOOL_STYLE_SEPARATOR = ToolBarToolStyle.TOOL_STYLE_SEPARATOR;
export declare const TOOL_STYLE_CONTROL = ToolBarToolStyle.TOOL_STYLE_CONTROL;
export declare const TB_HORIZONTAL: number;
export declare const TB_TOP: number;
export declare const TB_VERTICAL: number;
export declare const TB_LEFT: number;
export declare const TB_FLAT: number;
export declare const TB_DOCKABLE: number;
export declare const TB_NOICONS: number;
export declare const TB_TEXT: number;
export declare const TB_NODIVIDER: number;
export declare const TB_NOALIGN: number;
export declare const TB_HORZ_LAYOUT: number;
export declare const TB_HORZ_TEXT: number;
export declare const TB_NO_TOOLTIPS: number;
export declare const TB_BOTTOM: number;
export declare const TB_RIGHT: number;
export declare const TB_DEFAULT_STYLE: number;
export declare const wxEVT_COMMAND_TOOL_CLICKED: number;
export declare const wxEVT_COMMAND_TOOL_DROPDOWN_CLICKED: number;
export declare const wxEVT_COMMAND_TOOL_ENTER: number;
export declare const wxEVT_COMMAND_TOOL_RCLICKED: number;
export declare const ToolBarNameStr: string;
export declare const wxEVT_TOOL: number;
export declare const EVT_TOOL: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_TOOL_DROPDOWN: number;
export declare const EVT_TOOL_DROPDOWN: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_TOOL_ENTER: number;
export declare const EVT_TOOL_ENTER: rt.PyEventBinder<wx.CommandEvent>;
export declare const EVT_TOOL_RANGE: rt.PyEventBinder<wx.CommandEvent>;
export declare const wxEVT_TOOL_RCLICKED: number;
export declare const EVT_TOOL_RCLICKED: rt.PyEventBinder<wx.CommandEvent>;
export declare const EVT_TOOL_RCLICKED_RANGE: rt.PyEventBinder<wx.CommandEvent>;

/** A button, separator or control on a tool bar.
 * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html */
export declare class ToolBarToolBase extends Object {
  private readonly $ToolBarToolBase;
  protected constructor(...a: unknown[]);
  /** For a tool made with `wx.ID_ANY`, the negative id that wx chose.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a2f2cd920bad55f8cd4d721370dfe57d6 */
  GetId(): number;
  /** Throws unless `IsControl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a75eeb5534ba6010ecde2a572a0dae434 */
  GetControl(): wx.Control | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#aec2137a14ab1865e11e9d1a3af2552ae */
  IsStretchable(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a0c7ed2406a3c9d335a16a668dec83ded */
  IsButton(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a1c53bec557c768b0c6baeb8d756fefad */
  IsControl(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#afad43ff1b373273d1d4dde908c190e59 */
  IsSeparator(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a42fae1a10ef9372ddc25cc0149baad4a */
  IsStretchableSpace(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#af50787c3d04f8466cf6e255fb461ccf1 */
  GetStyle(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a27eb17873281a2757f3462a07625ab25 */
  GetKind(): wx.ItemKind;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#aa8d7cc442a447a96788bc91fbb892836 */
  MakeStretchable(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a1a40fe417347d9b25e063238ed871784 */
  IsEnabled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a15a4abfb8345e298ef7a2b5877577a85 */
  IsToggled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a95d22ca05a0b2ccd30f7d55a8d2c1152 */
  CanBeToggled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ae4152a8239a5b5b0c35c0eeffe1d227a */
  GetNormalBitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a687761e14bcc48d65aa8b399c8566e69 */
  GetDisabledBitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a0291eb52355c5f77d3f04eb7c7eace2b */
  GetNormalBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a95d9881e78aaa5415640a5b24482d2d1 */
  GetDisabledBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#afa7fef211e7835bde1096396c5132dd7 */
  GetBitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a6e3fd6c9c3f75d97a9c36e1e598d1126 */
  GetLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ac8e8ea2328fca4dd5ea8d6239e849f78 */
  GetShortHelp(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a2886d3a9b15bd01c1c475ef9bce6b1f9 */
  GetLongHelp(): string;
  /** Changes only the tool's record; the bar's `EnableTool` and `ToggleTool` change what is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a613577d826b9d3b9453feb2f50200f15 */
  Enable(enable: boolean | 0 | 1): boolean;
  /** Changes only the tool's record; the bar's `EnableTool` and `ToggleTool` change what is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a613577d826b9d3b9453feb2f50200f15 */
  Enable(...args: rt.Keywords<{ enable: boolean | 0 | 1 }, ['enable']>): boolean;
  /** Changes only the tool's record; the bar's `EnableTool` and `ToggleTool` change what is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ad9dae150b7840ba44c17961316499634 */
  Toggle(toggle: boolean | 0 | 1): boolean;
  /** Changes only the tool's record; the bar's `EnableTool` and `ToggleTool` change what is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ad1cd74a3720137b0db632164bb046ddc */
  Toggle(): void;
  /** Changes only the tool's record; the bar's `EnableTool` and `ToggleTool` change what is shown.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ad9dae150b7840ba44c17961316499634 */
  Toggle(...args: rt.Keywords<{ toggle: boolean | 0 | 1 }, ['toggle']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ac32b638a883c44bf0ae2f0212f34b7ad */
  SetShortHelp(help: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ac32b638a883c44bf0ae2f0212f34b7ad */
  SetShortHelp(...args: rt.Keywords<{ help: string }, ['help']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a098271392e2798b529a70f14c88b93f7 */
  SetLongHelp(help: string): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a098271392e2798b529a70f14c88b93f7 */
  SetLongHelp(...args: rt.Keywords<{ help: string }, ['help']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a64f3ad67b7520f8b299b685f80ed3cf1 */
  SetNormalBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a64f3ad67b7520f8b299b685f80ed3cf1 */
  SetNormalBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a0896ef1a1e3c05d728c2d03132e729a4 */
  SetDisabledBitmap(bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a0896ef1a1e3c05d728c2d03132e729a4 */
  SetDisabledBitmap(...args: rt.Keywords<{ bmp: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['bmp']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#aab6499b3b85efdd15dbb4e04c7593106 */
  GetDropdownMenu(): wx.Menu | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#adba8619eca29f35ff79d23944ddc6840 */
  GetToolBar(): wx.ToolBar | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a324a06c7ee91c8d0aa22b86c62ba992e */
  SetLabel(label: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a324a06c7ee91c8d0aa22b86c62ba992e */
  SetLabel(...args: rt.Keywords<{ label: string }, ['label']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a70f6bcb58d5d41283c24376087623119 */
  GetClientData(): unknown;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ac56317203c6fa9fa0a9c186b2585c298 */
  SetClientData(clientData: unknown): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ac56317203c6fa9fa0a9c186b2585c298 */
  SetClientData(...args: rt.Keywords<{ clientData: unknown }, ['clientData']>): void;
  /** The tool takes the menu over, and its old one is yours again. Throws unless its kind is `wx.ITEM_DROPDOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a17404e3b3be2a8c726c4f5a8ac1878be */
  SetDropdownMenu(menu: wx.Menu | null): void;
  /** The tool takes the menu over, and its old one is yours again. Throws unless its kind is `wx.ITEM_DROPDOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a17404e3b3be2a8c726c4f5a8ac1878be */
  SetDropdownMenu(...args: rt.Keywords<{ menu: wx.Menu | null }, ['menu']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#afa7fef211e7835bde1096396c5132dd7 */
  get Bitmap(): wx.Bitmap;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a70f6bcb58d5d41283c24376087623119 */
  get ClientData(): unknown;
  set ClientData(value: unknown);
  /** Throws unless `IsControl`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a75eeb5534ba6010ecde2a572a0dae434 */
  get Control(): wx.Control | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a95d9881e78aaa5415640a5b24482d2d1 */
  get DisabledBitmap(): wx.Bitmap;
  set DisabledBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a687761e14bcc48d65aa8b399c8566e69 */
  get DisabledBitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#aab6499b3b85efdd15dbb4e04c7593106 */
  get DropdownMenu(): wx.Menu | null;
  set DropdownMenu(value: wx.Menu | null);
  /** For a tool made with `wx.ID_ANY`, the negative id that wx chose.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a2f2cd920bad55f8cd4d721370dfe57d6 */
  get Id(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a27eb17873281a2757f3462a07625ab25 */
  get Kind(): wx.ItemKind;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a6e3fd6c9c3f75d97a9c36e1e598d1126 */
  get Label(): string;
  set Label(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a2886d3a9b15bd01c1c475ef9bce6b1f9 */
  get LongHelp(): string;
  set LongHelp(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#a0291eb52355c5f77d3f04eb7c7eace2b */
  get NormalBitmap(): wx.Bitmap;
  set NormalBitmap(value: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ae4152a8239a5b5b0c35c0eeffe1d227a */
  get NormalBitmapBundle(): wx.BitmapBundle;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#ac8e8ea2328fca4dd5ea8d6239e849f78 */
  get ShortHelp(): string;
  set ShortHelp(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#af50787c3d04f8466cf6e255fb461ccf1 */
  get Style(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar_tool_base.html#adba8619eca29f35ff79d23944ddc6840 */
  get ToolBar(): wx.ToolBar | null;
}

/** A row of buttons and controls.
 * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html */
export declare class ToolBar extends Control {
  private readonly $ToolBar;
  /** A row of buttons and controls. One that you make goes in a sizer, or to `Frame.SetToolBar`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a1d03fd30dfb9c0af2e65164008eca1a3 */
  constructor();
  /** A row of buttons and controls. One that you make goes in a sizer, or to `Frame.SetToolBar`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a1c5d3a2853b41a2ef728dad18c321e1f */
  constructor(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A row of buttons and controls. One that you make goes in a sizer, or to `Frame.SetToolBar`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a1c5d3a2853b41a2ef728dad18c321e1f */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  static GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#abe23789c94c86907463a0e8434be822a */
  Create(parent: wx.Window, id?: number, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string): boolean;
  /** The second step after `new` without arguments; most other methods throw before it.
   * @see https://docs.wxwidgets.org/3.2/classwx_control.html#abe23789c94c86907463a0e8434be822a */
  Create(...args: rt.Keywords<{ parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(...none: never): boolean;
  Create(...none: never): boolean;
  Create<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window; id?: number; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['parent', 'id', 'pos', 'size', 'style', 'name']>): boolean;
  Create(this: never, ...args: never): boolean;
  /** It counts as a tool in positions, and ends a group of radio tools.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a12ec2524b5f4a236b4e880813315fb14 */
  AddSeparator(): wx.ToolBarToolBase;
  /** Pushes the tools after it to the far end.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#aa7cd894f82105782c4847dd0a8a35914 */
  AddStretchableSpace(): wx.ToolBarToolBase;
  /** By id. An unknown one is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad6b3481a2a6d71cad7b0923adf15c9d0 */
  EnableTool(toolId: number, enable: boolean | 0 | 1): void;
  /** By id. An unknown one is ignored.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad6b3481a2a6d71cad7b0923adf15c9d0 */
  EnableTool(...args: rt.Keywords<{ toolId: number; enable: boolean | 0 | 1 }, ['toolId', 'enable']>): void;
  EnableTool(...none: never): void;
  EnableTool(...none: never): void;
  EnableTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; enable: boolean | 0 | 1 }, ['toolId', 'enable']>): void;
  /** Null if there is none. The tool dies when it is deleted from the bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad86c6f25ec98723091a6665e180eaf6d */
  FindById(id: number): wx.ToolBarToolBase | null;
  /** Null if there is none. The tool dies when it is deleted from the bar.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad86c6f25ec98723091a6665e180eaf6d */
  FindById(...args: rt.Keywords<{ id: number }, ['id']>): wx.ToolBarToolBase | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad0f91a97e94b2f8cb3f22b21ff3ef778 */
  FindControl(id: number): wx.Control | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad0f91a97e94b2f8cb3f22b21ff3ef778 */
  FindControl(...args: rt.Keywords<{ id: number }, ['id']>): wx.Control | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3aae6e73af007736a5194604e9e21017 */
  GetMargins(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a57443a2b2a10eeef84a4f139f7ff6636 */
  GetToolBitmapSize(): rt.Size;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a318ae24b1d18f2e25b91439a02b97aec */
  GetToolByPos(pos: number): wx.ToolBarToolBase;
  /** Counts from 0. An index out of range is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a318ae24b1d18f2e25b91439a02b97aec */
  GetToolByPos(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.ToolBarToolBase;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3546d1a97a87c5a93f6e16f2eee01505 */
  GetToolEnabled(toolId: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3546d1a97a87c5a93f6e16f2eee01505 */
  GetToolEnabled(...args: rt.Keywords<{ toolId: number }, ['toolId']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a40730e2e72a303c703fe456c0fa73321 */
  GetToolLongHelp(toolId: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a40730e2e72a303c703fe456c0fa73321 */
  GetToolLongHelp(...args: rt.Keywords<{ toolId: number }, ['toolId']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7dd9ebb2753306f8a53685e1f674a30f */
  GetToolPacking(): number;
  /** From 0, or -1 for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a47f1fa0520fac74fb4def2987efbb304 */
  GetToolPos(toolId: number): number;
  /** From 0, or -1 for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a47f1fa0520fac74fb4def2987efbb304 */
  GetToolPos(...args: rt.Keywords<{ toolId: number }, ['toolId']>): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7e37ff492283f3c650edaf2e4c3479c3 */
  GetToolSeparation(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ac87ac63a3f1958a57481474c49b1584b */
  GetToolShortHelp(toolId: number): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ac87ac63a3f1958a57481474c49b1584b */
  GetToolShortHelp(...args: rt.Keywords<{ toolId: number }, ['toolId']>): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ac394cec1c8511caec6dd635f8d62db51 */
  GetToolSize(): rt.Size;
  /** True while a check or radio tool is down.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a67e571b18871d9ee4a88ffc98ecea9ed */
  GetToolState(toolId: number): boolean;
  /** True while a check or radio tool is down.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a67e571b18871d9ee4a88ffc98ecea9ed */
  GetToolState(...args: rt.Keywords<{ toolId: number }, ['toolId']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3aa14e58881f2f2631a23a3afab2adc1 */
  GetToolsCount(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#aa8c20c9271c613f5da787afefddddf9d */
  InsertSeparator(pos: number): wx.ToolBarToolBase;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#aa8c20c9271c613f5da787afefddddf9d */
  InsertSeparator(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.ToolBarToolBase;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ab5be7309ff14d548dea18a73c4980964 */
  InsertStretchableSpace(pos: number): wx.ToolBarToolBase;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ab5be7309ff14d548dea18a73c4980964 */
  InsertStretchableSpace(...args: rt.Keywords<{ pos: number }, ['pos']>): wx.ToolBarToolBase;
  /** Call it after adding or changing tools; on some platforms nothing shows until then.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#abb31ce337a2d3c1e30e8e3748905ecbf */
  Realize(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#af35993e6b491f619b810fbcf084f44e3 */
  SetMargins(x: number, y: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7f793b01108f804ab076d05420b420da */
  SetMargins(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#af35993e6b491f619b810fbcf084f44e3 */
  SetMargins(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7f793b01108f804ab076d05420b420da */
  SetMargins(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetMargins(...none: never): void;
  SetMargins<A extends unknown[]>(...args: rt.Explained<A, { size: rt.SizeLike | rt.NumberArray }, ['size'], 'x' | 'y' | 'size'>): void;
  /** In pixels. Call it before adding tools; their pictures are scaled to fit.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a57398893cb553fad90ffa7cd18cb1882 */
  SetToolBitmapSize(size: rt.SizeLike | rt.NumberArray): void;
  /** In pixels. Call it before adding tools; their pictures are scaled to fit.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a57398893cb553fad90ffa7cd18cb1882 */
  SetToolBitmapSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3846b3ed1b5167190b35fa15b59f80fd */
  SetToolDisabledBitmap(id: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3846b3ed1b5167190b35fa15b59f80fd */
  SetToolDisabledBitmap(...args: rt.Keywords<{ id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  SetToolDisabledBitmap(...none: never): void;
  SetToolDisabledBitmap(...none: never): void;
  SetToolDisabledBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#abaf8db63f2bc75e0de67280b7e83711d */
  SetToolLongHelp(toolId: number, helpString: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#abaf8db63f2bc75e0de67280b7e83711d */
  SetToolLongHelp(...args: rt.Keywords<{ toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  SetToolLongHelp(...none: never): void;
  SetToolLongHelp(...none: never): void;
  SetToolLongHelp<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  /** Throws for an unknown id, or a tool that shows no picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a8a6149e119f2f674fa82bbcb73a2b9a6 */
  SetToolNormalBitmap(id: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image): void;
  /** Throws for an unknown id, or a tool that shows no picture.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a8a6149e119f2f674fa82bbcb73a2b9a6 */
  SetToolNormalBitmap(...args: rt.Keywords<{ id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  SetToolNormalBitmap(...none: never): void;
  SetToolNormalBitmap(...none: never): void;
  SetToolNormalBitmap<A extends unknown[]>(...args: rt.Explained<A, { id: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image }, ['id', 'bitmap']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a26ddfe7e52a93fbc4c169159863c629c */
  SetToolPacking(packing: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a26ddfe7e52a93fbc4c169159863c629c */
  SetToolPacking(...args: rt.Keywords<{ packing: number }, ['packing']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a163c9bfdd0f9f30707688bf498ab788c */
  SetToolSeparation(separation: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a163c9bfdd0f9f30707688bf498ab788c */
  SetToolSeparation(...args: rt.Keywords<{ separation: number }, ['separation']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a28ad34823b70faeae9a64c6152b8fcd1 */
  SetToolShortHelp(toolId: number, helpString: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a28ad34823b70faeae9a64c6152b8fcd1 */
  SetToolShortHelp(...args: rt.Keywords<{ toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  SetToolShortHelp(...none: never): void;
  SetToolShortHelp(...none: never): void;
  SetToolShortHelp<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; helpString: string }, ['toolId', 'helpString']>): void;
  /** Sets a check or radio tool to the given state, with no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a9a7a9fb115b35f267d4b10a293667542 */
  ToggleTool(toolId: number, toggle: boolean | 0 | 1): void;
  /** Sets a check or radio tool to the given state, with no event.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a9a7a9fb115b35f267d4b10a293667542 */
  ToggleTool(...args: rt.Keywords<{ toolId: number; toggle: boolean | 0 | 1 }, ['toolId', 'toggle']>): void;
  ToggleTool(...none: never): void;
  ToggleTool(...none: never): void;
  ToggleTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; toggle: boolean | 0 | 1 }, ['toolId', 'toggle']>): void;
  /** A click sends `EVT_TOOL`. `shortHelp` is the tool tip, and the label shows only with `wx.TB_TEXT`. Call `Realize` afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#abefedb5432f9c53da9c7c97c7dfaa092 */
  AddTool(toolId: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelp?: string, kind?: wx.ItemKind): wx.ToolBarToolBase;
  /** A click sends `EVT_TOOL`. `shortHelp` is the tool tip, and the label shows only with `wx.TB_TEXT`. Call `Realize` afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad46bf8ee6e8c603670ad8d90be728c04 */
  AddTool(toolId: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  /** A click sends `EVT_TOOL`. `shortHelp` is the tool tip, and the label shows only with `wx.TB_TEXT`. Call `Realize` afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a47f5a68ad5f1182ab241dd3abfe7ac6c */
  AddTool(tool: wx.ToolBarToolBase): wx.ToolBarToolBase;
  /** A click sends `EVT_TOOL`. `shortHelp` is the tool tip, and the label shows only with `wx.TB_TEXT`. Call `Realize` afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#abefedb5432f9c53da9c7c97c7dfaa092 */
  AddTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; kind?: wx.ItemKind }, ['toolId', 'label', 'bitmap', 'shortHelp', 'kind']>): wx.ToolBarToolBase;
  /** A click sends `EVT_TOOL`. `shortHelp` is the tool tip, and the label shows only with `wx.TB_TEXT`. Call `Realize` afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad46bf8ee6e8c603670ad8d90be728c04 */
  AddTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  /** A click sends `EVT_TOOL`. `shortHelp` is the tool tip, and the label shows only with `wx.TB_TEXT`. Call `Realize` afterwards.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a47f5a68ad5f1182ab241dd3abfe7ac6c */
  AddTool(...args: rt.Keywords<{ tool: wx.ToolBarToolBase }, ['tool']>): wx.ToolBarToolBase;
  AddTool<A extends unknown[]>(...args: rt.Explained<A, { tool: wx.ToolBarToolBase }, ['tool'], 'toolId' | 'label' | 'bitmap' | 'shortHelp' | 'kind' | 'bmpDisabled' | 'longHelp' | 'clientData' | 'tool'>): wx.ToolBarToolBase;
  /** It stays down until the next click; the event's `IsChecked` tells which.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a583ea04a37600fbea6156fdb1a28ef45 */
  AddCheckTool(toolId: number, label: string, bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  /** It stays down until the next click; the event's `IsChecked` tells which.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a583ea04a37600fbea6156fdb1a28ef45 */
  AddCheckTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddCheckTool(...none: never): wx.ToolBarToolBase;
  AddCheckTool(...none: never): wx.ToolBarToolBase;
  AddCheckTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  /** Adjacent radio tools are one group, whose first starts down.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#aef47fe780e81fb5128aad3929c9e77c9 */
  AddRadioTool(toolId: number, label: string, bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  /** Adjacent radio tools are one group, whose first starts down.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#aef47fe780e81fb5128aad3929c9e77c9 */
  AddRadioTool(...args: rt.Keywords<{ toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddRadioTool(...none: never): wx.ToolBarToolBase;
  AddRadioTool(...none: never): wx.ToolBarToolBase;
  AddRadioTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; label: string; bitmap1: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['toolId', 'label', 'bitmap1', 'bmpDisabled', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  /** An old form of `AddTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad46bf8ee6e8c603670ad8d90be728c04 */
  AddLabelTool(id: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  /** An old form of `AddTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad46bf8ee6e8c603670ad8d90be728c04 */
  AddLabelTool(...args: rt.Keywords<{ id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  AddLabelTool(...none: never): wx.ToolBarToolBase;
  AddLabelTool(...none: never): wx.ToolBarToolBase;
  AddLabelTool<A extends unknown[]>(...args: rt.Explained<A, { id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  /** An old form of `AddTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#abefedb5432f9c53da9c7c97c7dfaa092 */
  AddSimpleTool(toolId: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelpString?: string, longHelpString?: string, isToggle?: boolean | 0 | 1): wx.ToolBarToolBase;
  /** An old form of `AddTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#abefedb5432f9c53da9c7c97c7dfaa092 */
  AddSimpleTool(...args: rt.Keywords<{ toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  AddSimpleTool(...none: never): wx.ToolBarToolBase;
  AddSimpleTool(...none: never): wx.ToolBarToolBase;
  AddSimpleTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  /** Throws unless the control is a child of the bar, and not on it yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a8d72ff220adeba82d48185cdea316834 */
  AddControl(control: wx.Control, label?: string): wx.ToolBarToolBase;
  /** Throws unless the control is a child of the bar, and not on it yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a8d72ff220adeba82d48185cdea316834 */
  AddControl(...args: rt.Keywords<{ control: wx.Control; label?: string }, ['control', 'label']>): wx.ToolBarToolBase;
  AddControl(...none: never): wx.ToolBarToolBase;
  AddControl(...none: never): wx.ToolBarToolBase;
  AddControl<A extends unknown[]>(...args: rt.Explained<A, { control: wx.Control; label?: string }, ['control', 'label']>): wx.ToolBarToolBase;
  /** Like `AddTool`, in front of position `pos`. One past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e662a923f34ccbc0d8141312cc3e1be */
  InsertTool(pos: number, toolId: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  /** Like `AddTool`, in front of position `pos`. One past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7df7bd046e1626f6be3cbdcee4b157e1 */
  InsertTool(pos: number, tool: wx.ToolBarToolBase): wx.ToolBarToolBase;
  /** Like `AddTool`, in front of position `pos`. One past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e662a923f34ccbc0d8141312cc3e1be */
  InsertTool(...args: rt.Keywords<{ pos: number; toolId: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['pos', 'toolId', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  /** Like `AddTool`, in front of position `pos`. One past the count is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7df7bd046e1626f6be3cbdcee4b157e1 */
  InsertTool(...args: rt.Keywords<{ pos: number; tool: wx.ToolBarToolBase }, ['pos', 'tool']>): wx.ToolBarToolBase;
  InsertTool(...none: never): wx.ToolBarToolBase;
  InsertTool<A extends unknown[]>(...args: rt.Explained<A, { pos: number; tool: wx.ToolBarToolBase }, ['pos', 'tool'], 'pos' | 'toolId' | 'label' | 'bitmap' | 'bmpDisabled' | 'kind' | 'shortHelp' | 'longHelp' | 'clientData' | 'tool'>): wx.ToolBarToolBase;
  /** An old form of `InsertTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e662a923f34ccbc0d8141312cc3e1be */
  InsertLabelTool(pos: number, id: number, label: string, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, shortHelp?: string, longHelp?: string, clientData?: unknown): wx.ToolBarToolBase;
  /** An old form of `InsertTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e662a923f34ccbc0d8141312cc3e1be */
  InsertLabelTool(...args: rt.Keywords<{ pos: number; id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['pos', 'id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  InsertLabelTool(...none: never): wx.ToolBarToolBase;
  InsertLabelTool(...none: never): wx.ToolBarToolBase;
  InsertLabelTool<A extends unknown[]>(...args: rt.Explained<A, { pos: number; id: number; label: string; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; shortHelp?: string; longHelp?: string; clientData?: unknown }, ['pos', 'id', 'label', 'bitmap', 'bmpDisabled', 'kind', 'shortHelp', 'longHelp', 'clientData']>): wx.ToolBarToolBase;
  /** An old form of `InsertTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e662a923f34ccbc0d8141312cc3e1be */
  InsertSimpleTool(pos: number, toolId: number, bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, shortHelpString?: string, longHelpString?: string, isToggle?: boolean | 0 | 1): wx.ToolBarToolBase;
  /** An old form of `InsertTool`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e662a923f34ccbc0d8141312cc3e1be */
  InsertSimpleTool(...args: rt.Keywords<{ pos: number; toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['pos', 'toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  InsertSimpleTool(...none: never): wx.ToolBarToolBase;
  InsertSimpleTool(...none: never): wx.ToolBarToolBase;
  InsertSimpleTool<A extends unknown[]>(...args: rt.Explained<A, { pos: number; toolId: number; bitmap: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; shortHelpString?: string; longHelpString?: string; isToggle?: boolean | 0 | 1 }, ['pos', 'toolId', 'bitmap', 'shortHelpString', 'longHelpString', 'isToggle']>): wx.ToolBarToolBase;
  /** Throws unless the control is a child of the bar, and not on it yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a1167c3e201fe769b78b183539933aef1 */
  InsertControl(pos: number, control: wx.Control, label?: string): wx.ToolBarToolBase;
  /** Throws unless the control is a child of the bar, and not on it yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a1167c3e201fe769b78b183539933aef1 */
  InsertControl(...args: rt.Keywords<{ pos: number; control: wx.Control; label?: string }, ['pos', 'control', 'label']>): wx.ToolBarToolBase;
  InsertControl(...none: never): wx.ToolBarToolBase;
  InsertControl(...none: never): wx.ToolBarToolBase;
  InsertControl<A extends unknown[]>(...args: rt.Explained<A, { pos: number; control: wx.Control; label?: string }, ['pos', 'control', 'label']>): wx.ToolBarToolBase;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ab0354a5e07e1cc5df112f493186d62ad */
  CreateTool(toolId: number, label: string, bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image, kind?: wx.ItemKind, clientData?: unknown, shortHelp?: string, longHelp?: string): wx.ToolBarToolBase;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ab0354a5e07e1cc5df112f493186d62ad */
  CreateTool(...args: rt.Keywords<{ toolId: number; label: string; bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; clientData?: unknown; shortHelp?: string; longHelp?: string }, ['toolId', 'label', 'bmpNormal', 'bmpDisabled', 'kind', 'clientData', 'shortHelp', 'longHelp']>): wx.ToolBarToolBase;
  CreateTool(...none: never): wx.ToolBarToolBase;
  CreateTool(...none: never): wx.ToolBarToolBase;
  CreateTool<A extends unknown[]>(...args: rt.Explained<A, { toolId: number; label: string; bmpNormal: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; bmpDisabled?: wx.BitmapBundle | wx.Bitmap | wx.Icon | wx.Image; kind?: wx.ItemKind; clientData?: unknown; shortHelp?: string; longHelp?: string }, ['toolId', 'label', 'bmpNormal', 'bmpDisabled', 'kind', 'clientData', 'shortHelp', 'longHelp']>): wx.ToolBarToolBase;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a96f3adc566c3d1330389dd954ed62fab */
  CreateSeparator(): wx.ToolBarToolBase;
  /** The tool is yours again, for `AddTool` or `InsertTool`. Null for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a32ccf94df61f21e2b1853b9fdcfad1e1 */
  RemoveTool(id: number): wx.ToolBarToolBase | null;
  /** The tool is yours again, for `AddTool` or `InsertTool`. Null for an unknown id.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a32ccf94df61f21e2b1853b9fdcfad1e1 */
  RemoveTool(...args: rt.Keywords<{ id: number }, ['id']>): wx.ToolBarToolBase | null;
  /** A control on the tool is destroyed too. False for an unknown id. Throws in the bar's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#aea3c91f9b3d7505e4b511f678883c73d */
  DeleteTool(toolId: number): boolean;
  /** A control on the tool is destroyed too. False for an unknown id. Throws in the bar's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#aea3c91f9b3d7505e4b511f678883c73d */
  DeleteTool(...args: rt.Keywords<{ toolId: number }, ['toolId']>): boolean;
  /** Controls on the tools are destroyed too. Throws in the bar's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a441f430c309c1fa8e43803fe09c2fa25 */
  DeleteToolByPos(pos: number): boolean;
  /** Controls on the tools are destroyed too. Throws in the bar's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a441f430c309c1fa8e43803fe09c2fa25 */
  DeleteToolByPos(...args: rt.Keywords<{ pos: number }, ['pos']>): boolean;
  /** Controls on the tools are destroyed too. Throws in the bar's `EVT_UPDATE_UI` handlers.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ad431696ec829540e2f9889588f6589a5 */
  ClearTools(): void;
  /** The data may be any value. An unknown id is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7b4027b1a5f6e91f356a7bc4dc024e32 */
  GetToolClientData(toolId: number): unknown;
  /** The data may be any value. An unknown id is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7b4027b1a5f6e91f356a7bc4dc024e32 */
  GetToolClientData(...args: rt.Keywords<{ toolId: number }, ['toolId']>): unknown;
  /** The data may be any value. An unknown id is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e3c80eeecb4723c9d4f090caab5151f */
  SetToolClientData(id: number, clientData: unknown): void;
  /** The data may be any value. An unknown id is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a4e3c80eeecb4723c9d4f090caab5151f */
  SetToolClientData(...args: rt.Keywords<{ id: number; clientData: unknown }, ['id', 'clientData']>): void;
  SetToolClientData(...none: never): void;
  SetToolClientData(...none: never): void;
  SetToolClientData<A extends unknown[]>(...args: rt.Explained<A, { id: number; clientData: unknown }, ['id', 'clientData']>): void;
  /** The tool takes the menu over, and its old one is yours again. Throws unless its kind is `wx.ITEM_DROPDOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a77e36541602e9c0f7daa4e9bf8b6e33e */
  SetDropdownMenu(id: number, menu: wx.Menu | null): boolean;
  /** The tool takes the menu over, and its old one is yours again. Throws unless its kind is `wx.ITEM_DROPDOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a77e36541602e9c0f7daa4e9bf8b6e33e */
  SetDropdownMenu(...args: rt.Keywords<{ id: number; menu: wx.Menu | null }, ['id', 'menu']>): boolean;
  SetDropdownMenu(...none: never): boolean;
  SetDropdownMenu(...none: never): boolean;
  SetDropdownMenu<A extends unknown[]>(...args: rt.Explained<A, { id: number; menu: wx.Menu | null }, ['id', 'menu']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3aae6e73af007736a5194604e9e21017 */
  get Margins(): rt.Size;
  set Margins(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a57443a2b2a10eeef84a4f139f7ff6636 */
  get ToolBitmapSize(): rt.Size;
  set ToolBitmapSize(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7dd9ebb2753306f8a53685e1f674a30f */
  get ToolPacking(): number;
  set ToolPacking(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a7e37ff492283f3c650edaf2e4c3479c3 */
  get ToolSeparation(): number;
  set ToolSeparation(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#ac394cec1c8511caec6dd635f8d62db51 */
  get ToolSize(): rt.Size;
  /** @see https://docs.wxwidgets.org/3.2/classwx_tool_bar.html#a3aa14e58881f2f2631a23a3afab2adc1 */
  get ToolsCount(): number;
}
export interface ToolBar {
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(variant?: wx.WindowVariant): wx.VisualAttributes;
  /** @see https://docs.wxwidgets.org/3.2/classwx_window.html#a170d85e4aa0cbacbfcdd0728120e1417 */
  GetClassDefaultAttributes(...args: rt.Keywords<{ variant?: wx.WindowVariant }, ['variant']>): wx.VisualAttributes;
}

