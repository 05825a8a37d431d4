/** The names that wxPython deprecates but still answers to, each of which is another method's. */
/* eslint-disable @typescript-eslint/no-deprecated -- this is where they are defined */
import { CheckListBox, ComboBox } from '../../../generated/ts/core/choice.js';
import { DC } from '../../../generated/ts/core/dc.js';
import { GraphicsContext } from '../../../generated/ts/core/graphics_context.js';
import { ListCtrl } from '../../../generated/ts/core/list_ctrl.js';
import { Menu } from '../../../generated/ts/core/menu.js';
import { PrintPreview } from '../../../generated/ts/core/printing.js';
import { TreeCtrl } from '../../../generated/ts/core/tree_ctrl.js';
import { VScrolledWindow } from '../../../generated/ts/core/var_scrolled.js';
import { Window } from '../../../generated/ts/core/window.js';
import { forward } from '../runtime/forward.js';

declare module '../../../generated/ts/core/window.js' {
  interface Window {
    /** @deprecated Use ConvertDialogToPixels. */
    ConvertDialogPointToPixels: Window['ConvertDialogToPixels'];
    /** @deprecated Use GetPosition. */
    GetPositionTuple: Window['GetPosition'];
    /** @deprecated Use GetSize. */
    GetSizeTuple: Window['GetSize'];
    /** @deprecated Use GetVirtualSize. */
    GetVirtualSizeTuple: Window['GetVirtualSize'];
    /** @deprecated Use Move. */
    MoveXY: Window['Move'];
    /** @deprecated Use SetSizeHints. */
    SetSizeHintsSz: Window['SetSizeHints'];
    /** @deprecated Use SetSize. */
    SetSizeWH: Window['SetSize'];
    /** @deprecated Use SetToolTip. */
    SetToolTipString: Window['SetToolTip'];
    /** @deprecated Use SetVirtualSize. */
    SetVirtualSizeWH: Window['SetVirtualSize'];
  }
}

declare module '../../../generated/ts/core/menu.js' {
  interface Menu {
    /** @deprecated Use Append. */
    AppendItem: Menu['Append'];
    /** @deprecated Use Append. */
    AppendMenu: Menu['Append'];
    /** @deprecated Use Insert. */
    InsertItem: Menu['Insert'];
    /** @deprecated Use Insert. */
    InsertMenu: Menu['Insert'];
    /** @deprecated Use Prepend. */
    PrependItem: Menu['Prepend'];
    /** @deprecated Use Prepend. */
    PrependMenu: Menu['Prepend'];
    /** @deprecated Use Remove. */
    RemoveItem: Menu['Remove'];
    /** @deprecated Use Remove. */
    RemoveMenu: Menu['Remove'];
  }
}

declare module '../../../generated/ts/core/choice.js' {
  interface ComboBox {
    /** @deprecated Use GetTextSelection. */
    GetMark: ComboBox['GetTextSelection'];
    /** @deprecated Use SetTextSelection. */
    SetMark: ComboBox['SetTextSelection'];
  }
  interface CheckListBox {
    /** @deprecated Use GetCheckedItems. */
    GetChecked: CheckListBox['GetCheckedItems'];
    /** @deprecated Use SetCheckedItems. */
    SetChecked: CheckListBox['SetCheckedItems'];
  }
}

declare module '../../../generated/ts/core/dc.js' {
  interface DC {
    /** @deprecated Use DrawLabel. */
    DrawImageLabel: DC['DrawLabel'];
    /** @deprecated Use GetHandle. */
    GetGdkDrawable: DC['GetHandle'];
  }
}

declare module '../../../generated/ts/core/graphics_context.js' {
  interface GraphicsContext {
    /** @deprecated Use DrawText. */
    DrawRotatedText: GraphicsContext['DrawText'];
  }
}

declare module '../../../generated/ts/core/list_ctrl.js' {
  interface ListCtrl {
    /** @deprecated Use FindItem. */
    FindItemAtPos: ListCtrl['FindItem'];
    /** @deprecated Use FindItem. */
    FindItemData: ListCtrl['FindItem'];
    /** @deprecated Use InsertItem. */
    InsertImageItem: ListCtrl['InsertItem'];
    /** @deprecated Use InsertItem. */
    InsertImageStringItem: ListCtrl['InsertItem'];
    /** @deprecated Use InsertItem. */
    InsertStringItem: ListCtrl['InsertItem'];
    /** @deprecated Use SetItem. */
    SetStringItem: ListCtrl['SetItem'];
  }
}

declare module '../../../generated/ts/core/tree_ctrl.js' {
  interface TreeCtrl {
    /** @deprecated Use GetItemData. */
    GetItemPyData: TreeCtrl['GetItemData'];
    /** @deprecated Use GetItemData. */
    GetPyData: TreeCtrl['GetItemData'];
    /** @deprecated Use SetItemData. */
    SetItemPyData: TreeCtrl['SetItemData'];
    /** @deprecated Use SetItemData. */
    SetPyData: TreeCtrl['SetItemData'];
  }
}

declare module '../../../generated/ts/core/printing.js' {
  interface PrintPreview {
    /** @deprecated Use IsOk. */
    Ok: PrintPreview['IsOk'];
  }
}

declare module '../../../generated/ts/core/var_scrolled.js' {
  interface VScrolledWindow {
    /** @deprecated Use GetVisibleRowsBegin. */
    GetFirstVisibleLine: VScrolledWindow['GetVisibleRowsBegin'];
    /** @deprecated Use GetRowCount. */
    GetLineCount: VScrolledWindow['GetRowCount'];
    /** @deprecated Use RefreshRow. */
    RefreshLine: VScrolledWindow['RefreshRow'];
    /** @deprecated Use RefreshRows. */
    RefreshLines: VScrolledWindow['RefreshRows'];
    /** @deprecated Use ScrollToRow. */
    ScrollToLine: VScrolledWindow['ScrollToRow'];
    /** @deprecated Use SetRowCount. */
    SetLineCount: VScrolledWindow['SetRowCount'];
  }
}

forward(Window, {
  ConvertDialogPointToPixels: 'ConvertDialogToPixels',
  GetPositionTuple: 'GetPosition',
  GetSizeTuple: 'GetSize',
  GetVirtualSizeTuple: 'GetVirtualSize',
  MoveXY: 'Move',
  SetSizeHintsSz: 'SetSizeHints',
  SetSizeWH: 'SetSize',
  SetToolTipString: 'SetToolTip',
  SetVirtualSizeWH: 'SetVirtualSize',
});
forward(Menu, {
  AppendItem: 'Append',
  AppendMenu: 'Append',
  InsertItem: 'Insert',
  InsertMenu: 'Insert',
  PrependItem: 'Prepend',
  PrependMenu: 'Prepend',
  RemoveItem: 'Remove',
  RemoveMenu: 'Remove',
});
forward(ComboBox, { GetMark: 'GetTextSelection', SetMark: 'SetTextSelection' });
forward(CheckListBox, { GetChecked: 'GetCheckedItems', SetChecked: 'SetCheckedItems' });
forward(DC, { DrawImageLabel: 'DrawLabel', GetGdkDrawable: 'GetHandle' });
forward(GraphicsContext, { DrawRotatedText: 'DrawText' });
forward(ListCtrl, {
  FindItemAtPos: 'FindItem',
  FindItemData: 'FindItem',
  InsertImageItem: 'InsertItem',
  InsertImageStringItem: 'InsertItem',
  InsertStringItem: 'InsertItem',
  SetStringItem: 'SetItem',
});
forward(TreeCtrl, {
  GetItemPyData: 'GetItemData',
  GetPyData: 'GetItemData',
  SetItemPyData: 'SetItemData',
  SetPyData: 'SetItemData',
});
forward(PrintPreview, { Ok: 'IsOk' });
forward(VScrolledWindow, {
  GetFirstVisibleLine: 'GetVisibleRowsBegin',
  GetLineCount: 'GetRowCount',
  RefreshLine: 'RefreshRow',
  RefreshLines: 'RefreshRows',
  ScrollToLine: 'ScrollToRow',
  SetLineCount: 'SetRowCount',
});
