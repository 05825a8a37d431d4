// Generated from swig/interfaces/core/list_item.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';
import { NotifyEvent } from './event.js';

const m = rt.linkTable(58);
const { numbers: n, strings: s } = rt.constants('list_item');

export const LIST_NEXT_ABOVE: number = n[0]!;
export const LIST_NEXT_ALL: number = n[1]!;
export const LIST_NEXT_BELOW: number = n[2]!;
export const LIST_NEXT_LEFT: number = n[3]!;
export const LIST_NEXT_RIGHT: number = n[4]!;
export const LIST_ALIGN_DEFAULT: number = n[5]!;
export const LIST_ALIGN_LEFT: number = n[6]!;
export const LIST_ALIGN_TOP: number = n[7]!;
export const LIST_ALIGN_SNAP_TO_GRID: number = n[8]!;
export enum ListColumnFormat {
  LIST_FORMAT_LEFT = n[9]!,
  LIST_FORMAT_RIGHT = n[10]!,
  LIST_FORMAT_CENTRE = n[11]!,
  LIST_FORMAT_CENTER = n[12]!,
}
export const LIST_FORMAT_LEFT = ListColumnFormat.LIST_FORMAT_LEFT;
export const LIST_FORMAT_RIGHT = ListColumnFormat.LIST_FORMAT_RIGHT;
export const LIST_FORMAT_CENTRE = ListColumnFormat.LIST_FORMAT_CENTRE;
export const LIST_FORMAT_CENTER = ListColumnFormat.LIST_FORMAT_CENTER;
export const LIST_AUTOSIZE: number = n[13]!;
export const LIST_AUTOSIZE_USEHEADER: number = n[14]!;
export const LIST_RECT_BOUNDS: number = n[15]!;
export const LIST_RECT_ICON: number = n[16]!;
export const LIST_RECT_LABEL: number = n[17]!;
export const LIST_FIND_UP: number = n[18]!;
export const LIST_FIND_DOWN: number = n[19]!;
export const LIST_FIND_LEFT: number = n[20]!;
export const LIST_FIND_RIGHT: number = n[21]!;
export const LC_VRULES: number = n[22]!;
export const LC_HRULES: number = n[23]!;
export const LC_ICON: number = n[24]!;
export const LC_SMALL_ICON: number = n[25]!;
export const LC_LIST: number = n[26]!;
export const LC_REPORT: number = n[27]!;
export const LC_ALIGN_TOP: number = n[28]!;
export const LC_ALIGN_LEFT: number = n[29]!;
export const LC_AUTOARRANGE: number = n[30]!;
export const LC_VIRTUAL: number = n[31]!;
export const LC_EDIT_LABELS: number = n[32]!;
export const LC_NO_HEADER: number = n[33]!;
export const LC_NO_SORT_HEADER: number = n[34]!;
export const LC_SINGLE_SEL: number = n[35]!;
export const LC_SORT_ASCENDING: number = n[36]!;
export const LC_SORT_DESCENDING: number = n[37]!;
export const LC_MASK_TYPE: number = n[38]!;
export const LC_MASK_ALIGN: number = n[39]!;
export const LC_MASK_SORT: number = n[40]!;
export const LIST_MASK_STATE: number = n[41]!;
export const LIST_MASK_TEXT: number = n[42]!;
export const LIST_MASK_IMAGE: number = n[43]!;
export const LIST_MASK_DATA: number = n[44]!;
export const LIST_SET_ITEM: number = n[45]!;
export const LIST_MASK_WIDTH: number = n[46]!;
export const LIST_MASK_FORMAT: number = n[47]!;
export const LIST_STATE_DONTCARE: number = n[48]!;
export const LIST_STATE_DROPHILITED: number = n[49]!;
export const LIST_STATE_FOCUSED: number = n[50]!;
export const LIST_STATE_SELECTED: number = n[51]!;
export const LIST_STATE_CUT: number = n[52]!;
export const LIST_HITTEST_ABOVE: number = n[53]!;
export const LIST_HITTEST_BELOW: number = n[54]!;
export const LIST_HITTEST_NOWHERE: number = n[55]!;
export const LIST_HITTEST_ONITEMICON: number = n[56]!;
export const LIST_HITTEST_ONITEMLABEL: number = n[57]!;
export const LIST_HITTEST_ONITEMSTATEICON: number = n[58]!;
export const LIST_HITTEST_TOLEFT: number = n[59]!;
export const LIST_HITTEST_TORIGHT: number = n[60]!;
export const LIST_HITTEST_ONITEM: number = n[61]!;
export const LIST_GETSUBITEMRECT_WHOLEITEM: number = n[62]!;
export const wxEVT_COMMAND_LIST_BEGIN_DRAG: number = n[63]!;
export const wxEVT_COMMAND_LIST_BEGIN_LABEL_EDIT: number = n[64]!;
export const wxEVT_COMMAND_LIST_BEGIN_RDRAG: number = n[65]!;
export const wxEVT_COMMAND_LIST_CACHE_HINT: number = n[66]!;
export const wxEVT_COMMAND_LIST_COL_BEGIN_DRAG: number = n[67]!;
export const wxEVT_COMMAND_LIST_COL_CLICK: number = n[68]!;
export const wxEVT_COMMAND_LIST_COL_DRAGGING: number = n[69]!;
export const wxEVT_COMMAND_LIST_COL_END_DRAG: number = n[70]!;
export const wxEVT_COMMAND_LIST_COL_RIGHT_CLICK: number = n[71]!;
export const wxEVT_COMMAND_LIST_DELETE_ALL_ITEMS: number = n[72]!;
export const wxEVT_COMMAND_LIST_DELETE_ITEM: number = n[73]!;
export const wxEVT_COMMAND_LIST_END_LABEL_EDIT: number = n[74]!;
export const wxEVT_COMMAND_LIST_INSERT_ITEM: number = n[75]!;
export const wxEVT_COMMAND_LIST_ITEM_ACTIVATED: number = n[76]!;
export const wxEVT_COMMAND_LIST_ITEM_DESELECTED: number = n[77]!;
export const wxEVT_COMMAND_LIST_ITEM_FOCUSED: number = n[78]!;
export const wxEVT_COMMAND_LIST_ITEM_MIDDLE_CLICK: number = n[79]!;
export const wxEVT_COMMAND_LIST_ITEM_RIGHT_CLICK: number = n[80]!;
export const wxEVT_COMMAND_LIST_ITEM_SELECTED: number = n[81]!;
export const wxEVT_COMMAND_LIST_KEY_DOWN: number = n[82]!;
export const wxEVT_LIST_BEGIN_DRAG: number = n[83]!;
export const EVT_LIST_BEGIN_DRAG: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_BEGIN_DRAG', [n[83]!], 1);
export const wxEVT_LIST_BEGIN_LABEL_EDIT: number = n[84]!;
export const EVT_LIST_BEGIN_LABEL_EDIT: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_BEGIN_LABEL_EDIT', [n[84]!], 1);
export const wxEVT_LIST_BEGIN_RDRAG: number = n[85]!;
export const EVT_LIST_BEGIN_RDRAG: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_BEGIN_RDRAG', [n[85]!], 1);
export const wxEVT_LIST_CACHE_HINT: number = n[86]!;
export const EVT_LIST_CACHE_HINT: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_CACHE_HINT', [n[86]!], 1);
export const wxEVT_LIST_COL_BEGIN_DRAG: number = n[87]!;
export const EVT_LIST_COL_BEGIN_DRAG: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_COL_BEGIN_DRAG', [n[87]!], 1);
export const wxEVT_LIST_COL_CLICK: number = n[88]!;
export const EVT_LIST_COL_CLICK: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_COL_CLICK', [n[88]!], 1);
export const wxEVT_LIST_COL_DRAGGING: number = n[89]!;
export const EVT_LIST_COL_DRAGGING: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_COL_DRAGGING', [n[89]!], 1);
export const wxEVT_LIST_COL_END_DRAG: number = n[90]!;
export const EVT_LIST_COL_END_DRAG: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_COL_END_DRAG', [n[90]!], 1);
export const wxEVT_LIST_COL_RIGHT_CLICK: number = n[91]!;
export const EVT_LIST_COL_RIGHT_CLICK: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_COL_RIGHT_CLICK', [n[91]!], 1);
export const wxEVT_LIST_DELETE_ALL_ITEMS: number = n[92]!;
export const EVT_LIST_DELETE_ALL_ITEMS: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_DELETE_ALL_ITEMS', [n[92]!], 1);
export const wxEVT_LIST_DELETE_ITEM: number = n[93]!;
export const EVT_LIST_DELETE_ITEM: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_DELETE_ITEM', [n[93]!], 1);
export const wxEVT_LIST_END_LABEL_EDIT: number = n[94]!;
export const EVT_LIST_END_LABEL_EDIT: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_END_LABEL_EDIT', [n[94]!], 1);
export const wxEVT_LIST_INSERT_ITEM: number = n[95]!;
export const EVT_LIST_INSERT_ITEM: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_INSERT_ITEM', [n[95]!], 1);
export const wxEVT_LIST_ITEM_ACTIVATED: number = n[96]!;
export const EVT_LIST_ITEM_ACTIVATED: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_ACTIVATED', [n[96]!], 1);
export const wxEVT_LIST_ITEM_CHECKED: number = n[97]!;
export const EVT_LIST_ITEM_CHECKED: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_CHECKED', [n[97]!], 1);
export const wxEVT_LIST_ITEM_DESELECTED: number = n[98]!;
export const EVT_LIST_ITEM_DESELECTED: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_DESELECTED', [n[98]!], 1);
export const wxEVT_LIST_ITEM_FOCUSED: number = n[99]!;
export const EVT_LIST_ITEM_FOCUSED: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_FOCUSED', [n[99]!], 1);
export const wxEVT_LIST_ITEM_MIDDLE_CLICK: number = n[100]!;
export const EVT_LIST_ITEM_MIDDLE_CLICK: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_MIDDLE_CLICK', [n[100]!], 1);
export const wxEVT_LIST_ITEM_RIGHT_CLICK: number = n[101]!;
export const EVT_LIST_ITEM_RIGHT_CLICK: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_RIGHT_CLICK', [n[101]!], 1);
export const wxEVT_LIST_ITEM_SELECTED: number = n[102]!;
export const EVT_LIST_ITEM_SELECTED: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_SELECTED', [n[102]!], 1);
export const wxEVT_LIST_ITEM_UNCHECKED: number = n[103]!;
export const EVT_LIST_ITEM_UNCHECKED: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_ITEM_UNCHECKED', [n[103]!], 1);
export const wxEVT_LIST_KEY_DOWN: number = n[104]!;
export const EVT_LIST_KEY_DOWN: rt.PyEventBinder<wx.ListEvent> = rt.binder('EVT_LIST_KEY_DOWN', [n[104]!], 1);

/** The colours and font of an item in a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html */
export class ItemAttr extends rt.Wrapper {
  declare private readonly $ItemAttr: never;
  constructor();
  constructor(colText: rt.ColourLike | rt.NumberArray, colBack: rt.ColourLike | rt.NumberArray, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ colText: rt.ColourLike | rt.NumberArray; colBack: rt.ColourLike | rt.NumberArray; font: wx.Font }, ['colText', 'colBack', 'font']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ItemAttr.
  GetBackgroundColour(): rt.Colour;
  GetBackgroundColour(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'ItemAttr.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'ItemAttr.GetFont', ['Font'], { headless: true })(this, a); }
  GetTextColour(): rt.Colour;
  GetTextColour(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'ItemAttr.GetTextColour', ['Colour'], { headless: true })(this, a); }
  HasBackgroundColour(): boolean;
  HasBackgroundColour(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'ItemAttr.HasBackgroundColour', ['bool'], { headless: true })(this, a); }
  HasColours(): boolean;
  HasColours(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'ItemAttr.HasColours', ['bool'], { headless: true })(this, a); }
  HasFont(): boolean;
  HasFont(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'ItemAttr.HasFont', ['bool'], { headless: true })(this, a); }
  HasTextColour(): boolean;
  HasTextColour(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'ItemAttr.HasTextColour', ['bool'], { headless: true })(this, a); }
  IsDefault(): boolean;
  IsDefault(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'ItemAttr.IsDefault', ['bool'], { headless: true })(this, a); }
  SetBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetBackgroundColour(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'ItemAttr.SetBackgroundColour', ['void colour:Colour'], { headless: true })(this, a); }
  SetFont(font: wx.Font): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetFont(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'ItemAttr.SetFont', ['void font:Font'], { headless: true })(this, a); }
  SetTextColour(colour: rt.ColourLike | rt.NumberArray): void;
  SetTextColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  SetTextColour(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'ItemAttr.SetTextColour', ['void colour:Colour'], { headless: true })(this, a); }
  Equals(other: wx.ItemAttr | null): boolean;
  Equals(...args: rt.Keywords<{ other: wx.ItemAttr | null }, ['other']>): boolean;
  Equals(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'ItemAttr.Equals', ['bool other:ItemAttr?'], { headless: true })(this, a); }
  get BackgroundColour(): rt.Colour { return this.GetBackgroundColour(); }
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetBackgroundColour(value as never); }
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
  get TextColour(): rt.Colour { return this.GetTextColour(); }
  set TextColour(value: rt.ColourLike | rt.NumberArray) { this.SetTextColour(value as never); }
}
rt.define(ItemAttr, 'ItemAttr', () => ({ headless: true, constructors: ['void', 'void colText:Colour colBack:Colour font:Font'], virtuals: [] }));

/** A description of one row, cell or column of a ListCtrl; its mask says which parts count.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html */
export class ListItem extends Object {
  declare private readonly $ListItem: never;
  constructor();
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ListItem.
  Clear(): void;
  Clear(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'ListItem.Clear', ['void'], { headless: true })(this, a); }
  GetAlign(): wx.ListColumnFormat;
  GetAlign(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'ListItem.GetAlign', ['int'], { headless: true })(this, a); }
  GetBackgroundColour(): rt.Colour;
  GetBackgroundColour(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'ListItem.GetBackgroundColour', ['Colour'], { headless: true })(this, a); }
  GetColumn(): number;
  GetColumn(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'ListItem.GetColumn', ['int'], { headless: true })(this, a); }
  GetData(): number;
  GetData(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'ListItem.GetData', ['ulong'], { headless: true })(this, a); }
  GetFont(): wx.Font;
  GetFont(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'ListItem.GetFont', ['Font'], { headless: true })(this, a); }
  GetId(): number;
  GetId(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'ListItem.GetId', ['long'], { headless: true })(this, a); }
  GetImage(): number;
  GetImage(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'ListItem.GetImage', ['int'], { headless: true })(this, a); }
  GetMask(): number;
  GetMask(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'ListItem.GetMask', ['long'], { headless: true })(this, a); }
  GetState(): number;
  GetState(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'ListItem.GetState', ['long'], { headless: true })(this, a); }
  GetText(): string;
  GetText(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'ListItem.GetText', ['string'], { headless: true })(this, a); }
  GetTextColour(): rt.Colour;
  GetTextColour(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'ListItem.GetTextColour', ['Colour'], { headless: true })(this, a); }
  GetWidth(): number;
  GetWidth(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'ListItem.GetWidth', ['int'], { headless: true })(this, a); }
  SetAlign(align: wx.ListColumnFormat): void;
  SetAlign(...args: rt.Keywords<{ align: wx.ListColumnFormat }, ['align']>): void;
  SetAlign(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'ListItem.SetAlign', ['void align:int'], { headless: true })(this, a); }
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  SetBackgroundColour(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'ListItem.SetBackgroundColour', ['void colBack:Colour'], { headless: true })(this, a); }
  SetColumn(col: number): void;
  SetColumn(...args: rt.Keywords<{ col: number }, ['col']>): void;
  SetColumn(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'ListItem.SetColumn', ['void col:int'], { headless: true })(this, a); }
  SetData(data: number): void;
  SetData(...args: rt.Keywords<{ data: number }, ['data']>): void;
  SetData(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'ListItem.SetData', ['void data:long'], { headless: true })(this, a); }
  SetFont(font: wx.Font): void;
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  SetFont(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'ListItem.SetFont', ['void font:Font'], { headless: true })(this, a); }
  SetId(id: number): void;
  SetId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  SetId(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'ListItem.SetId', ['void id:long'], { headless: true })(this, a); }
  SetImage(image: number): void;
  SetImage(...args: rt.Keywords<{ image: number }, ['image']>): void;
  SetImage(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'ListItem.SetImage', ['void image:int'], { headless: true })(this, a); }
  SetMask(mask: number): void;
  SetMask(...args: rt.Keywords<{ mask: number }, ['mask']>): void;
  SetMask(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'ListItem.SetMask', ['void mask:long'], { headless: true })(this, a); }
  SetState(state: number): void;
  SetState(...args: rt.Keywords<{ state: number }, ['state']>): void;
  SetState(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'ListItem.SetState', ['void state:long'], { headless: true })(this, a); }
  SetStateMask(stateMask: number): void;
  SetStateMask(...args: rt.Keywords<{ stateMask: number }, ['stateMask']>): void;
  SetStateMask(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'ListItem.SetStateMask', ['void stateMask:long'], { headless: true })(this, a); }
  SetText(text: string): void;
  SetText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  SetText(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'ListItem.SetText', ['void text:anyString'], { headless: true })(this, a); }
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  SetTextColour(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'ListItem.SetTextColour', ['void colText:Colour'], { headless: true })(this, a); }
  SetWidth(width: number): void;
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  SetWidth(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'ListItem.SetWidth', ['void width:int'], { headless: true })(this, a); }
  get Align(): wx.ListColumnFormat { return this.GetAlign(); }
  set Align(value: wx.ListColumnFormat) { this.SetAlign(value as never); }
  get BackgroundColour(): rt.Colour { return this.GetBackgroundColour(); }
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray) { this.SetBackgroundColour(value as never); }
  get Column(): number { return this.GetColumn(); }
  set Column(value: number) { this.SetColumn(value as never); }
  get Data(): number { return this.GetData(); }
  set Data(value: number) { this.SetData(value as never); }
  get Font(): wx.Font { return this.GetFont(); }
  set Font(value: wx.Font) { this.SetFont(value as never); }
  get Id(): number { return this.GetId(); }
  set Id(value: number) { this.SetId(value as never); }
  get Image(): number { return this.GetImage(); }
  set Image(value: number) { this.SetImage(value as never); }
  get Mask(): number { return this.GetMask(); }
  set Mask(value: number) { this.SetMask(value as never); }
  get State(): number { return this.GetState(); }
  set State(value: number) { this.SetState(value as never); }
  get Text(): string { return this.GetText(); }
  set Text(value: string) { this.SetText(value as never); }
  get TextColour(): rt.Colour { return this.GetTextColour(); }
  set TextColour(value: rt.ColourLike | rt.NumberArray) { this.SetTextColour(value as never); }
  get Width(): number { return this.GetWidth(); }
  set Width(value: number) { this.SetWidth(value as never); }
}
rt.define(ListItem, 'ListItem', () => ({ headless: true, constructors: ['void'], virtuals: [] }));

/** Something has happened to a row or column of a ListCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html */
export class ListEvent extends NotifyEvent {
  declare private readonly $ListEvent: never;
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of ListEvent.
  GetCacheFrom(): number;
  GetCacheFrom(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'ListEvent.GetCacheFrom', ['long'], { headless: true })(this, a); }
  GetCacheTo(): number;
  GetCacheTo(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'ListEvent.GetCacheTo', ['long'], { headless: true })(this, a); }
  GetColumn(): number;
  GetColumn(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'ListEvent.GetColumn', ['int'], { headless: true })(this, a); }
  GetData(): number;
  GetData(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'ListEvent.GetData', ['ulong'], { headless: true })(this, a); }
  GetImage(): number;
  GetImage(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'ListEvent.GetImage', ['int'], { headless: true })(this, a); }
  GetIndex(): number;
  GetIndex(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'ListEvent.GetIndex', ['long'], { headless: true })(this, a); }
  GetItem(): wx.ListItem;
  GetItem(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'ListEvent.GetItem', ['ListItem'], { headless: true })(this, a); }
  GetKeyCode(): number;
  GetKeyCode(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'ListEvent.GetKeyCode', ['int'], { headless: true })(this, a); }
  GetLabel(): string;
  GetLabel(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'ListEvent.GetLabel', ['string'], { headless: true })(this, a); }
  GetMask(): number;
  GetMask(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'ListEvent.GetMask', ['long'], { headless: true })(this, a); }
  GetPoint(): rt.Point;
  GetPoint(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'ListEvent.GetPoint', ['Point'], { headless: true })(this, a); }
  GetText(): string;
  GetText(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'ListEvent.GetText', ['string'], { headless: true })(this, a); }
  IsEditCancelled(): boolean;
  IsEditCancelled(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'ListEvent.IsEditCancelled', ['bool'], { headless: true })(this, a); }
  SetKeyCode(code: number): void;
  SetKeyCode(...args: rt.Keywords<{ code: number }, ['code']>): void;
  SetKeyCode(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'ListEvent.SetKeyCode', ['void code:int'], { headless: true })(this, a); }
  SetIndex(index: number): void;
  SetIndex(...args: rt.Keywords<{ index: number }, ['index']>): void;
  SetIndex(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'ListEvent.SetIndex', ['void index:long'], { headless: true })(this, a); }
  SetColumn(col: number): void;
  SetColumn(...args: rt.Keywords<{ col: number }, ['col']>): void;
  SetColumn(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'ListEvent.SetColumn', ['void col:int'], { headless: true })(this, a); }
  SetPoint(point: rt.PointLike | rt.NumberArray): void;
  SetPoint(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): void;
  SetPoint(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'ListEvent.SetPoint', ['void point:Point'], { headless: true })(this, a); }
  SetItem(item: wx.ListItem): void;
  SetItem(...args: rt.Keywords<{ item: wx.ListItem }, ['item']>): void;
  SetItem(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'ListEvent.SetItem', ['void item:ListItem'], { headless: true })(this, a); }
  SetCacheFrom(cacheFrom: number): void;
  SetCacheFrom(...args: rt.Keywords<{ cacheFrom: number }, ['cacheFrom']>): void;
  SetCacheFrom(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'ListEvent.SetCacheFrom', ['void cacheFrom:long'], { headless: true })(this, a); }
  SetCacheTo(cacheTo: number): void;
  SetCacheTo(...args: rt.Keywords<{ cacheTo: number }, ['cacheTo']>): void;
  SetCacheTo(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'ListEvent.SetCacheTo', ['void cacheTo:long'], { headless: true })(this, a); }
  get CacheFrom(): number { return this.GetCacheFrom(); }
  set CacheFrom(value: number) { this.SetCacheFrom(value as never); }
  get CacheTo(): number { return this.GetCacheTo(); }
  set CacheTo(value: number) { this.SetCacheTo(value as never); }
  get Column(): number { return this.GetColumn(); }
  set Column(value: number) { this.SetColumn(value as never); }
  get Data(): number { return this.GetData(); }
  get Image(): number { return this.GetImage(); }
  get Index(): number { return this.GetIndex(); }
  set Index(value: number) { this.SetIndex(value as never); }
  get Item(): wx.ListItem { return this.GetItem(); }
  set Item(value: wx.ListItem) { this.SetItem(value as never); }
  get KeyCode(): number { return this.GetKeyCode(); }
  set KeyCode(value: number) { this.SetKeyCode(value as never); }
  get Label(): string { return this.GetLabel(); }
  get Mask(): number { return this.GetMask(); }
  get Point(): rt.Point { return this.GetPoint(); }
  set Point(value: rt.PointLike | rt.NumberArray) { this.SetPoint(value as never); }
  get Text(): string { return this.GetText(); }
}
rt.define(ListEvent, 'ListEvent', () => ({ headless: true, constructors: ['void commandType=int id=int'], virtuals: [] }));

