/** Pop-up menus that keep Node running, and the one method of pop-up windows that C++ cannot name. */
import type { CommandEvent } from '../../../generated/ts/core/event.js';
import { ID_NONE } from '../../../generated/ts/core/ids.js';
import { EVT_MENU, Menu } from '../../../generated/ts/core/menu.js';
import { PopupWindow } from '../../../generated/ts/core/popup.js';
import { PopupMenuWithoutLoop, PositionPopup } from '../../../generated/ts/core/popups.js';
import { Window } from '../../../generated/ts/core/window.js';
import { EVT_UPDATE_UI } from '../../../generated/ts/core/window_events.js';
import { keepAlive } from '../app/keep-alive.js';
import { requireLiving } from '../runtime/requirements.js';
import { extend } from '../runtime/classes.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { IsAlive } from '../runtime/wrapper.js';
import type { Point, PointLike } from '../values/point.js';
import type { SizeLike } from '../values/size.js';
import type { NumberArray } from '../values/tuple.js';

type MenuArguments =
  Keywords<{ menu: Menu; pos?: PointLike | NumberArray }, ['menu', 'pos']> | [menu: Menu, x: number, y: number];

declare module '../../../generated/ts/core/window.js' {
  interface Window {
    /**
     * PopupMenu() without blocking. Settles once the chosen item's handlers have run; false if it could not open.
     * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a8f715d238cf74a845488b0e2645e98df
     */
    PopupMenuAsync(...args: MenuArguments): Promise<boolean>;
    /**
     * GetPopupMenuSelectionFromUser() without blocking. Gives the chosen item's id, or wx.ID_NONE.
     * @see https://docs.wxwidgets.org/3.2/classwx_window.html#a9b7de6ea85ca926b668ba0682a61a93e
     */
    GetPopupMenuSelectionFromUserAsync(...args: MenuArguments): Promise<number>;
  }
}

declare module '../../../generated/ts/core/popup.js' {
  interface PopupWindow {
    /**
     * A method here, as in wxPython: puts the pop-up beside a rectangle of the screen. GetPosition() gives the point.
     * @see https://docs.wxwidgets.org/3.2/classwx_popup_window.html#af39e2a99cb6323a429833b9550819130
     */
    get Position(): Point & ((ptOrigin: PointLike | NumberArray, sizePopup: SizeLike | NumberArray) => void);
  }
}

/** Keeps them from being collected. */
const openMenus = new Set<Menu>();

async function popUp(caller: string, window: Window, args: readonly unknown[]): Promise<boolean> {
  const given = args.length === 3 ? [args[0], args.slice(1)] : args;
  const [menu, pos = [-1, -1]] = positional(caller, ['menu', 'pos'], given);
  requireLiving(menu, Menu, `${caller}: menu`);
  return new Promise<boolean>((resolve) => {
    const onEnd = (): void => {
      openMenus.delete(menu);
      resolve(true);
    };
    if (PopupMenuWithoutLoop(window, menu, pos as PointLike, onEnd)) openMenus.add(menu);
    else resolve(false);
  }).finally(keepAlive());
}

extend(Window, {
  PopupMenuAsync(...args: unknown[]): Promise<boolean> {
    return popUp('Window.PopupMenuAsync', this, args);
  },

  async GetPopupMenuSelectionFromUserAsync(...args: unknown[]): Promise<number> {
    let chosen: number = ID_NONE;
    const choose = (event: CommandEvent): void => {
      chosen = event.GetId();
    };
    // As in wx, the ids mean nothing to the window's own handlers, which must not disable the items.
    const ignore = (): void => undefined;
    this.Bind(EVT_MENU, choose);
    this.Bind(EVT_UPDATE_UI, ignore);
    try {
      await popUp('Window.GetPopupMenuSelectionFromUserAsync', this, args);
    } finally {
      if (IsAlive(this)) {
        this.Unbind(EVT_MENU, { handler: choose });
        this.Unbind(EVT_UPDATE_UI, { handler: ignore });
      }
    }
    return chosen;
  },
});

Object.defineProperty(PopupWindow.prototype, 'Position', {
  configurable: true,
  writable: true,
  value(this: PopupWindow, ...args: unknown[]): void {
    const [ptOrigin, sizePopup] = positional('PopupWindow.Position', ['ptOrigin', 'sizePopup'], args);
    PositionPopup(this, ptOrigin as PointLike, sizePopup as SizeLike);
  },
});
