/** The names that wxPython deprecates but still answers to, each of which is another method's. */
/* eslint-disable @typescript-eslint/no-deprecated -- this is where they are defined */
import { CheckListBox, ComboBox } from '../../generated/ts/choice.js';
import { Menu } from '../../generated/ts/menu.js';
import { Window } from '../../generated/ts/window.js';

declare module '../../generated/ts/window.js' {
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

declare module '../../generated/ts/menu.js' {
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
  }
}

declare module '../../generated/ts/choice.js' {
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

function forward<T extends object>({ prototype }: { prototype: T }, names: { [Old in keyof T]?: keyof T }): void {
  for (const [old, current] of Object.entries(names) as [string, keyof T][]) {
    Object.defineProperty(prototype, old, {
      configurable: true,
      writable: true,
      value(this: T, ...args: unknown[]): unknown {
        return Reflect.apply(this[current] as () => unknown, this, args);
      },
    });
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
});
forward(ComboBox, { GetMark: 'GetTextSelection', SetMark: 'SetTextSelection' });
forward(CheckListBox, { GetChecked: 'GetCheckedItems', SetChecked: 'SetCheckedItems' });
