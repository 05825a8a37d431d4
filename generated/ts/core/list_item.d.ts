// Generated from swig/interfaces/core/list_item.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';
import { NotifyEvent } from './event.js';

export declare const LIST_NEXT_ABOVE: number;
export declare const LIST_NEXT_ALL: number;
export declare const LIST_NEXT_BELOW: number;
export declare const LIST_NEXT_LEFT: number;
export declare const LIST_NEXT_RIGHT: number;
export declare const LIST_ALIGN_DEFAULT: number;
export declare const LIST_ALIGN_LEFT: number;
export declare const LIST_ALIGN_TOP: number;
export declare const LIST_ALIGN_SNAP_TO_GRID: number;
export declare enum ListColumnFormat {
  LIST_FORMAT_LEFT,
  LIST_FORMAT_RIGHT,
  LIST_FORMAT_CENTRE,
  LIST_FORMAT_CENTER,
}
export declare const LIST_FORMAT_LEFT = ListColumnFormat.LIST_FORMAT_LEFT;
export declare const LIST_FORMAT_RIGHT = ListColumnFormat.LIST_FORMAT_RIGHT;
export declare const LIST_FORMAT_CENTRE = ListColumnFormat.LIST_FORMAT_CENTRE;
export declare const LIST_FORMAT_CENTER = ListColumnFormat.LIST_FORMAT_CENTER;
export declare const LIST_AUTOSIZE: number;
export declare const LIST_AUTOSIZE_USEHEADER: number;
export declare const LIST_RECT_BOUNDS: number;
export declare const LIST_RECT_ICON: number;
export declare const LIST_RECT_LABEL: number;
export declare const LIST_FIND_UP: number;
export declare const LIST_FIND_DOWN: number;
export declare const LIST_FIND_LEFT: number;
export declare const LIST_FIND_RIGHT: number;
export declare const LC_VRULES: number;
export declare const LC_HRULES: number;
export declare const LC_ICON: number;
export declare const LC_SMALL_ICON: number;
export declare const LC_LIST: number;
export declare const LC_REPORT: number;
export declare const LC_ALIGN_TOP: number;
export declare const LC_ALIGN_LEFT: number;
export declare const LC_AUTOARRANGE: number;
export declare const LC_VIRTUAL: number;
export declare const LC_EDIT_LABELS: number;
export declare const LC_NO_HEADER: number;
export declare const LC_NO_SORT_HEADER: number;
export declare const LC_SINGLE_SEL: number;
export declare const LC_SORT_ASCENDING: number;
export declare const LC_SORT_DESCENDING: number;
export declare const LC_MASK_TYPE: number;
export declare const LC_MASK_ALIGN: number;
export declare const LC_MASK_SORT: number;
export declare const LIST_MASK_STATE: number;
export declare const LIST_MASK_TEXT: number;
export declare const LIST_MASK_IMAGE: number;
export declare const LIST_MASK_DATA: number;
export declare const LIST_SET_ITEM: number;
export declare const LIST_MASK_WIDTH: number;
export declare const LIST_MASK_FORMAT: number;
export declare const LIST_STATE_DONTCARE: number;
export declare const LIST_STATE_DROPHILITED: number;
export declare const LIST_STATE_FOCUSED: number;
export declare const LIST_STATE_SELECTED: number;
export declare const LIST_STATE_CUT: number;
export declare const LIST_HITTEST_ABOVE: number;
export declare const LIST_HITTEST_BELOW: number;
export declare const LIST_HITTEST_NOWHERE: number;
export declare const LIST_HITTEST_ONITEMICON: number;
export declare const LIST_HITTEST_ONITEMLABEL: number;
export declare const LIST_HITTEST_ONITEMSTATEICON: number;
export declare const LIST_HITTEST_TOLEFT: number;
export declare const LIST_HITTEST_TORIGHT: number;
export declare const LIST_HITTEST_ONITEM: number;
export declare const LIST_GETSUBITEMRECT_WHOLEITEM: number;
export declare const wxEVT_COMMAND_LIST_BEGIN_DRAG: number;
export declare const wxEVT_COMMAND_LIST_BEGIN_LABEL_EDIT: number;
export declare const wxEVT_COMMAND_LIST_BEGIN_RDRAG: number;
export declare const wxEVT_COMMAND_LIST_CACHE_HINT: number;
export declare const wxEVT_COMMAND_LIST_COL_BEGIN_DRAG: number;
export declare const wxEVT_COMMAND_LIST_COL_CLICK: number;
export declare const wxEVT_COMMAND_LIST_COL_DRAGGING: number;
export declare const wxEVT_COMMAND_LIST_COL_END_DRAG: number;
export declare const wxEVT_COMMAND_LIST_COL_RIGHT_CLICK: number;
export declare const wxEVT_COMMAND_LIST_DELETE_ALL_ITEMS: number;
export declare const wxEVT_COMMAND_LIST_DELETE_ITEM: number;
export declare const wxEVT_COMMAND_LIST_END_LABEL_EDIT: number;
export declare const wxEVT_COMMAND_LIST_INSERT_ITEM: number;
export declare const wxEVT_COMMAND_LIST_ITEM_ACTIVATED: number;
export declare const wxEVT_COMMAND_LIST_ITEM_DESELECTED: number;
export declare const wxEVT_COMMAND_LIST_ITEM_FOCUSED: number;
export declare const wxEVT_COMMAND_LIST_ITEM_MIDDLE_CLICK: number;
export declare const wxEVT_COMMAND_LIST_ITEM_RIGHT_CLICK: number;
export declare const wxEVT_COMMAND_LIST_ITEM_SELECTED: number;
export declare const wxEVT_COMMAND_LIST_KEY_DOWN: number;
export declare const wxEVT_LIST_BEGIN_DRAG: number;
export declare const EVT_LIST_BEGIN_DRAG: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_BEGIN_LABEL_EDIT: number;
export declare const EVT_LIST_BEGIN_LABEL_EDIT: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_BEGIN_RDRAG: number;
export declare const EVT_LIST_BEGIN_RDRAG: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_CACHE_HINT: number;
export declare const EVT_LIST_CACHE_HINT: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_COL_BEGIN_DRAG: number;
export declare const EVT_LIST_COL_BEGIN_DRAG: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_COL_CLICK: number;
export declare const EVT_LIST_COL_CLICK: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_COL_DRAGGING: number;
export declare const EVT_LIST_COL_DRAGGING: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_COL_END_DRAG: number;
export declare const EVT_LIST_COL_END_DRAG: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_COL_RIGHT_CLICK: number;
export declare const EVT_LIST_COL_RIGHT_CLICK: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_DELETE_ALL_ITEMS: number;
export declare const EVT_LIST_DELETE_ALL_ITEMS: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_DELETE_ITEM: number;
export declare const EVT_LIST_DELETE_ITEM: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_END_LABEL_EDIT: number;
export declare const EVT_LIST_END_LABEL_EDIT: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_INSERT_ITEM: number;
export declare const EVT_LIST_INSERT_ITEM: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_ACTIVATED: number;
export declare const EVT_LIST_ITEM_ACTIVATED: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_CHECKED: number;
export declare const EVT_LIST_ITEM_CHECKED: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_DESELECTED: number;
export declare const EVT_LIST_ITEM_DESELECTED: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_FOCUSED: number;
export declare const EVT_LIST_ITEM_FOCUSED: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_MIDDLE_CLICK: number;
export declare const EVT_LIST_ITEM_MIDDLE_CLICK: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_RIGHT_CLICK: number;
export declare const EVT_LIST_ITEM_RIGHT_CLICK: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_SELECTED: number;
export declare const EVT_LIST_ITEM_SELECTED: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_ITEM_UNCHECKED: number;
export declare const EVT_LIST_ITEM_UNCHECKED: rt.PyEventBinder<wx.ListEvent>;
export declare const wxEVT_LIST_KEY_DOWN: number;
export declare const EVT_LIST_KEY_DOWN: rt.PyEventBinder<wx.ListEvent>;

/** The colours and font of an item in a list.
 * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html */
export declare class ItemAttr extends rt.Wrapper {
  private readonly $ItemAttr;
  /** The colours and font of an item in a list. It is what `ListCtrl.OnGetItemAttr` gives.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#aa9660b7b10ae4a3eb4dec1847089f01a */
  constructor();
  /** The colours and font of an item in a list. It is what `ListCtrl.OnGetItemAttr` gives.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a7c7068255f2baa6ab6e95acfff60a053 */
  constructor(colText: rt.ColourLike | rt.NumberArray, colBack: rt.ColourLike | rt.NumberArray, font: wx.Font);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The colours and font of an item in a list. It is what `ListCtrl.OnGetItemAttr` gives.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a7c7068255f2baa6ab6e95acfff60a053 */
  constructor(...args: rt.KeywordsByCount<{ colText: rt.ColourLike | rt.NumberArray; colBack: rt.ColourLike | rt.NumberArray; font: wx.Font }, ['colText', 'colBack', 'font']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a83a9d997c5d4ad66ca0a07c1c3786cd0 */
  GetBackgroundColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#af2943bb1e85bfa8f304e2e7c4454d3e0 */
  GetFont(): wx.Font;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#aef5aa86e4f435a82616f5ad5f73f1d6c */
  GetTextColour(): rt.Colour;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a256f9beb0bb8104567cf15c4d95b064a */
  HasBackgroundColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a4d791a2ad04dcdb0d1952d06f2d290c2 */
  HasColours(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a1566f34fb0dec20c9e332f17197dbab4 */
  HasFont(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a78cc5c2f2e69119875d21b4b32c520d6 */
  HasTextColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#aea224eb32d1e893b3a82aab7e1f2534c */
  IsDefault(): boolean;
  /** Rows that use it change when they are next painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#aaeeea2d26a542fc0a6c93386c692f4c6 */
  SetBackgroundColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Rows that use it change when they are next painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#aaeeea2d26a542fc0a6c93386c692f4c6 */
  SetBackgroundColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#abd36fc553974acb5632809931e9a3d54 */
  SetFont(font: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#abd36fc553974acb5632809931e9a3d54 */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** Rows that use it change when they are next painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a7d783b50e8096c6f878622422771bd41 */
  SetTextColour(colour: rt.ColourLike | rt.NumberArray): void;
  /** Rows that use it change when they are next painted.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a7d783b50e8096c6f878622422771bd41 */
  SetTextColour(...args: rt.Keywords<{ colour: rt.ColourLike | rt.NumberArray }, ['colour']>): void;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html */
  Equals(other: wx.ItemAttr | null): boolean;
  /** Compares by value, as `==` does in wxPython.
   * @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html */
  Equals(...args: rt.Keywords<{ other: wx.ItemAttr | null }, ['other']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#a83a9d997c5d4ad66ca0a07c1c3786cd0 */
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#af2943bb1e85bfa8f304e2e7c4454d3e0 */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** @see https://docs.wxwidgets.org/3.2/classwx_item_attr.html#aef5aa86e4f435a82616f5ad5f73f1d6c */
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
}

/** A description of one row, cell or column of a ListCtrl; its mask says which parts count.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html */
export declare class ListItem extends Object {
  private readonly $ListItem;
  /** A description of one row, cell or column of a ListCtrl; its mask says which parts count. Each setter adds its part to the mask. The list changes only with `SetItem`, `InsertItem` or `SetColumn`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ab133f45cd8964e254cdaa1512713c153 */
  constructor();
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a42119c1285a87375beca516b0bfa1879 */
  Clear(): void;
  /** A `LIST_FORMAT_` value, and only for a column.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a1061ff507558ed470775dff523bf9186 */
  GetAlign(): wx.ListColumnFormat;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#af547f42466edce3a9c4f7afe40109947 */
  GetBackgroundColour(): rt.Colour;
  /** The cell's column, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a176b3053aae9c4d5148d3325cec807fe */
  GetColumn(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a41ae7524f50edb9c6c2fcb4352f9f2e3 */
  GetData(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#acccc743a259f64a03b7378f53435cd5b */
  GetFont(): wx.Font;
  /** The row's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#af6c503004269a32e0f60cb57b1d53ca6 */
  GetId(): number;
  /** An index into the image list, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ae4e4708662ba3e071e5afa590c4e3021 */
  GetImage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ab09bea19faf49127e61958e6c1c86b9a */
  GetMask(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a1995f4e9fecf37d78dacb2eb55aca4a9 */
  GetState(): number;
  /** Of one cell, or of a heading, as it was when this copy was made.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a52e959d5da4459c6f64babbf2f99bc26 */
  GetText(): string;
  /** Not `IsOk` if the row has no colour of its own.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a00db1511d4fbe22d3a1a0435be9011ac */
  GetTextColour(): rt.Colour;
  /** In pixels, and only for a column.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a24d055a0ab8c9825693006c174898af8 */
  GetWidth(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#afa9fff5f18ac4e9914499261b2a5ee0f */
  SetAlign(align: wx.ListColumnFormat): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#afa9fff5f18ac4e9914499261b2a5ee0f */
  SetAlign(...args: rt.Keywords<{ align: wx.ListColumnFormat }, ['align']>): void;
  /** Shows once the item is handed to `ListCtrl.SetItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a0bebe32d7a97890ace77ee349b9011b5 */
  SetBackgroundColour(colBack: rt.ColourLike | rt.NumberArray): void;
  /** Shows once the item is handed to `ListCtrl.SetItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a0bebe32d7a97890ace77ee349b9011b5 */
  SetBackgroundColour(...args: rt.Keywords<{ colBack: rt.ColourLike | rt.NumberArray }, ['colBack']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ac6c4c2a7471d8ed69de4d13ce62daa0c */
  SetColumn(col: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ac6c4c2a7471d8ed69de4d13ce62daa0c */
  SetColumn(...args: rt.Keywords<{ col: number }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a2fbe1d24df53a081c5b8d4a93248bfd7 */
  SetData(data: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a2fbe1d24df53a081c5b8d4a93248bfd7 */
  SetData(...args: rt.Keywords<{ data: number }, ['data']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a10a0a06869c8e1e55458cc1109f17a28 */
  SetFont(font: wx.Font): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a10a0a06869c8e1e55458cc1109f17a28 */
  SetFont(...args: rt.Keywords<{ font: wx.Font }, ['font']>): void;
  /** The row's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#acc586bd9e92693a7405366ed7ab5cdc0 */
  SetId(id: number): void;
  /** The row's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#acc586bd9e92693a7405366ed7ab5cdc0 */
  SetId(...args: rt.Keywords<{ id: number }, ['id']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ad0b1de6940857d814a7f175ee0076dc1 */
  SetImage(image: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ad0b1de6940857d814a7f175ee0076dc1 */
  SetImage(...args: rt.Keywords<{ image: number }, ['image']>): void;
  /** Replaces the `LIST_MASK_` bits that the setters have gathered.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a2b9395037783f0f44f87f835c1b071f6 */
  SetMask(mask: number): void;
  /** Replaces the `LIST_MASK_` bits that the setters have gathered.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a2b9395037783f0f44f87f835c1b071f6 */
  SetMask(...args: rt.Keywords<{ mask: number }, ['mask']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a6194edc9db9f4f521e1873d5ae6f6a42 */
  SetState(state: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a6194edc9db9f4f521e1873d5ae6f6a42 */
  SetState(...args: rt.Keywords<{ state: number }, ['state']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#aaa3a97f86342d4dddd2ddf3b2b29fb01 */
  SetStateMask(stateMask: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#aaa3a97f86342d4dddd2ddf3b2b29fb01 */
  SetStateMask(...args: rt.Keywords<{ stateMask: number }, ['stateMask']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#aa3c69c9507833b6081edc280df17d6e0 */
  SetText(text: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#aa3c69c9507833b6081edc280df17d6e0 */
  SetText(...args: rt.Keywords<{ text: string }, ['text']>): void;
  /** Shows once the item is handed to `ListCtrl.SetItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a9e971c1815de2f34e6ef132ea71e457a */
  SetTextColour(colText: rt.ColourLike | rt.NumberArray): void;
  /** Shows once the item is handed to `ListCtrl.SetItem`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a9e971c1815de2f34e6ef132ea71e457a */
  SetTextColour(...args: rt.Keywords<{ colText: rt.ColourLike | rt.NumberArray }, ['colText']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#abd2490fdc76ee4bdfdc8d7450f36f680 */
  SetWidth(width: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#abd2490fdc76ee4bdfdc8d7450f36f680 */
  SetWidth(...args: rt.Keywords<{ width: number }, ['width']>): void;
  /** A `LIST_FORMAT_` value, and only for a column.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a1061ff507558ed470775dff523bf9186 */
  get Align(): wx.ListColumnFormat;
  set Align(value: wx.ListColumnFormat);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#af547f42466edce3a9c4f7afe40109947 */
  get BackgroundColour(): rt.Colour;
  set BackgroundColour(value: rt.ColourLike | rt.NumberArray);
  /** The cell's column, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a176b3053aae9c4d5148d3325cec807fe */
  get Column(): number;
  set Column(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a41ae7524f50edb9c6c2fcb4352f9f2e3 */
  get Data(): number;
  set Data(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#acccc743a259f64a03b7378f53435cd5b */
  get Font(): wx.Font;
  set Font(value: wx.Font);
  /** The row's index.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#af6c503004269a32e0f60cb57b1d53ca6 */
  get Id(): number;
  set Id(value: number);
  /** An index into the image list, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ae4e4708662ba3e071e5afa590c4e3021 */
  get Image(): number;
  set Image(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#ab09bea19faf49127e61958e6c1c86b9a */
  get Mask(): number;
  set Mask(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a1995f4e9fecf37d78dacb2eb55aca4a9 */
  get State(): number;
  set State(value: number);
  /** Of one cell, or of a heading, as it was when this copy was made.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a52e959d5da4459c6f64babbf2f99bc26 */
  get Text(): string;
  set Text(value: string);
  /** Not `IsOk` if the row has no colour of its own.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a00db1511d4fbe22d3a1a0435be9011ac */
  get TextColour(): rt.Colour;
  set TextColour(value: rt.ColourLike | rt.NumberArray);
  /** In pixels, and only for a column.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_item.html#a24d055a0ab8c9825693006c174898af8 */
  get Width(): number;
  set Width(value: number);
}

/** Something has happened to a row or column of a ListCtrl.
 * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html */
export declare class ListEvent extends NotifyEvent {
  private readonly $ListEvent;
  /** Something has happened to a row or column of a ListCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a1b66e99f86c172366c8548c655f25b84 */
  constructor(commandType?: number, id?: number);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Something has happened to a row or column of a ListCtrl.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a1b66e99f86c172366c8548c655f25b84 */
  constructor(...args: rt.KeywordsAnywhere<{ commandType?: number; id?: number }, ['commandType', 'id']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a5e643c082b091490d5a3fa4eaca63582 */
  GetCacheFrom(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a89d6e5bfec88d1da90d1f95a24b8a0ba */
  GetCacheTo(): number;
  /** Only for the `COL_` events. -1 for a click beside the last heading.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a299056538a8aa23f318bd49420cb80ca */
  GetColumn(): number;
  /** The row's integer from `SetItemData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aa3c4e522c4be72b22094bec43fd94d9f */
  GetData(): number;
  /** An index into the image list, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a466b53ba7611757a327b8fe9d8600b3a */
  GetImage(): number;
  /** The row, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#adbfa912ed37faa860c988d4ebe0a976f */
  GetIndex(): number;
  /** A copy, so changing it alters neither the event nor the list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aa855597658bab6bbdf4ab0d85223724d */
  GetItem(): wx.ListItem;
  /** Only for `EVT_LIST_KEY_DOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aae42616e1339d2a3716943bacf36cb43 */
  GetKeyCode(): number;
  /** In `END_LABEL_EDIT`, the new text, which the list does not have yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a4ca8208521d7989f5f3207f247882e67 */
  GetLabel(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aae0fdeb8a268a8554df044616cfe8e70 */
  GetMask(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ae67f9aaec8dddd51224948e6a27527ce */
  GetPoint(): rt.Point;
  /** The row's first column; `ListCtrl.GetItemText` gives the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#adb157213ff27b811d974e611fe1355e0 */
  GetText(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a5777db14d2fdf3f0e45940d525239ca6 */
  IsEditCancelled(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ab0f010e03c879a4339022d55f8225a55 */
  SetKeyCode(code: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ab0f010e03c879a4339022d55f8225a55 */
  SetKeyCode(...args: rt.Keywords<{ code: number }, ['code']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a5d37c0181944bf5a7fba2c16a4ef697c */
  SetIndex(index: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a5d37c0181944bf5a7fba2c16a4ef697c */
  SetIndex(...args: rt.Keywords<{ index: number }, ['index']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#acc4827b22db3c75be8385b1fd154ec64 */
  SetColumn(col: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#acc4827b22db3c75be8385b1fd154ec64 */
  SetColumn(...args: rt.Keywords<{ col: number }, ['col']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a940ea698bd2d49f0185beccb293495f4 */
  SetPoint(point: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a940ea698bd2d49f0185beccb293495f4 */
  SetPoint(...args: rt.Keywords<{ point: rt.PointLike | rt.NumberArray }, ['point']>): void;
  /** For events that you make; the list stays as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ab74d9e8fc977e0f01dfa046a53748ea6 */
  SetItem(item: wx.ListItem): void;
  /** For events that you make; the list stays as it is.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ab74d9e8fc977e0f01dfa046a53748ea6 */
  SetItem(...args: rt.Keywords<{ item: wx.ListItem }, ['item']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ab2af06d15f3dcf206c96a43ed493c339 */
  SetCacheFrom(cacheFrom: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ab2af06d15f3dcf206c96a43ed493c339 */
  SetCacheFrom(...args: rt.Keywords<{ cacheFrom: number }, ['cacheFrom']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a204a2d5f615e94e099148aeac3cf2c17 */
  SetCacheTo(cacheTo: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a204a2d5f615e94e099148aeac3cf2c17 */
  SetCacheTo(...args: rt.Keywords<{ cacheTo: number }, ['cacheTo']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a5e643c082b091490d5a3fa4eaca63582 */
  get CacheFrom(): number;
  set CacheFrom(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a89d6e5bfec88d1da90d1f95a24b8a0ba */
  get CacheTo(): number;
  set CacheTo(value: number);
  /** Only for the `COL_` events. -1 for a click beside the last heading.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a299056538a8aa23f318bd49420cb80ca */
  get Column(): number;
  set Column(value: number);
  /** The row's integer from `SetItemData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aa3c4e522c4be72b22094bec43fd94d9f */
  get Data(): number;
  /** An index into the image list, or -1.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a466b53ba7611757a327b8fe9d8600b3a */
  get Image(): number;
  /** The row, from 0.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#adbfa912ed37faa860c988d4ebe0a976f */
  get Index(): number;
  set Index(value: number);
  /** A copy, so changing it alters neither the event nor the list.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aa855597658bab6bbdf4ab0d85223724d */
  get Item(): wx.ListItem;
  set Item(value: wx.ListItem);
  /** Only for `EVT_LIST_KEY_DOWN`.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aae42616e1339d2a3716943bacf36cb43 */
  get KeyCode(): number;
  set KeyCode(value: number);
  /** In `END_LABEL_EDIT`, the new text, which the list does not have yet.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#a4ca8208521d7989f5f3207f247882e67 */
  get Label(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#aae0fdeb8a268a8554df044616cfe8e70 */
  get Mask(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#ae67f9aaec8dddd51224948e6a27527ce */
  get Point(): rt.Point;
  set Point(value: rt.PointLike | rt.NumberArray);
  /** The row's first column; `ListCtrl.GetItemText` gives the others.
   * @see https://docs.wxwidgets.org/3.2/classwx_list_event.html#adb157213ff27b811d974e611fe1355e0 */
  get Text(): string;
}

