/** Modal dialogs that keep Node running. */
import { GenericProgressDialog } from '../../../generated/ts/core/busy.js';
import {
  CANCEL,
  CENTRE,
  HELP,
  ICON_INFORMATION,
  ICON_MASK,
  ICON_NONE,
  ICON_QUESTION,
  NO,
  OK,
  YES,
} from '../../../generated/ts/core/defs.js';
import { Dialog } from '../../../generated/ts/core/dialog.js';
import { UpdateWithoutWaiting } from '../../../generated/ts/core/dialog_support.js';
import { ShowModalWithoutLoop } from '../../../generated/ts/core/dispatch.js';
import { ID_CANCEL, ID_HELP, ID_NO, ID_OK, ID_YES } from '../../../generated/ts/core/ids.js';
import { MessageBoxCaptionStr, MessageDialog } from '../../../generated/ts/core/message_dialog.js';
import type { Window } from '../../../generated/ts/core/window.js';
import { keepAlive } from '../app/keep-alive.js';
import { extend } from '../runtime/classes.js';
import { positional, type Keywords } from '../runtime/keywords.js';
import { IsAlive } from '../runtime/wrapper.js';

declare module '../../../generated/ts/core/dialog.js' {
  interface Dialog {
    /**
     * ShowModal() without blocking: Node's timers and promises go on. Gives wx.ID_CANCEL if the dialog is destroyed.
     * @see https://docs.wxwidgets.org/3.2/classwx_dialog.html#a6e078c3d0653f75ad3c34a37c0b54637
     */
    ShowModalAsync(): Promise<number>;
  }
}

extend(Dialog, {
  ShowModalAsync(): Promise<number> {
    return new Promise<number>((resolve) => {
      ShowModalWithoutLoop(this, () => {
        resolve(IsAlive(this) && !this.IsBeingDeleted() ? this.GetReturnCode() : ID_CANCEL);
      });
    }).finally(keepAlive());
  },
});

declare module '../../../generated/ts/core/busy.js' {
  interface GenericProgressDialog {
    /**
     * Update, without blocking where a finished dialog waits for the user to close it.
     * @see https://docs.wxwidgets.org/3.2/classwx_generic_progress_dialog.html#a1d542cea96c531d85c32d6612bd55a02
     */
    UpdateAsync(
      ...args: Keywords<{ value: number; newmsg?: string }, ['value', 'newmsg']>
    ): Promise<[boolean, boolean]>;
  }
}

extend(GenericProgressDialog, {
  async UpdateAsync(...args: unknown[]): Promise<[boolean, boolean]> {
    const given = positional('GenericProgressDialog.UpdateAsync', ['value', 'newmsg'], args) as [number, string?];
    const [goOn, skip, waits] = UpdateWithoutWaiting(this, ...given);
    if (waits) await this.ShowModalAsync();
    return [goOn, skip];
  },
});

const buttonsById = new Map<number, number>([
  [ID_OK, OK],
  [ID_YES, YES],
  [ID_NO, NO],
  [ID_HELP, HELP],
]);

interface MessageBoxArguments {
  message: string;
  caption?: string;
  style?: number;
  parent?: Window | null;
  x?: number;
  y?: number;
}

/**
 * wx.MessageBox without blocking. Gives wx.OK, wx.CANCEL, wx.YES, wx.NO or wx.HELP.
 * @see https://docs.wxwidgets.org/3.2/group__group__funcmacro__dialog.html#ga193c64ed4802e379799cdb42de252647
 */
export async function MessageBoxAsync(
  ...args: Keywords<MessageBoxArguments, ['message', 'caption', 'style', 'parent', 'x', 'y']>
): Promise<number> {
  const given = positional('MessageBoxAsync', ['message', 'caption', 'style', 'parent', 'x', 'y'], args);
  const [message, caption = MessageBoxCaptionStr, style = OK | CENTRE, parent = null] = given as [
    string,
    string?,
    number?,
    Window?,
  ];
  const icon = style & (ICON_MASK | ICON_NONE) ? 0 : style & YES ? ICON_QUESTION : ICON_INFORMATION;
  using dialog = new MessageDialog(parent, message, caption, typeof style === 'number' ? style | icon : style);
  return buttonsById.get(await dialog.ShowModalAsync()) ?? CANCEL;
}
