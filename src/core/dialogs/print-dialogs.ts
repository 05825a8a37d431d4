/** The print dialogs' async twins. They are not Dialogs, so they do not inherit that class's. */
import { ID_CANCEL } from '../../../generated/ts/core/ids.js';
import { PrintDialogResult, ShowPrintDialog } from '../../../generated/ts/core/print_dialogs.js';
import { PageSetupDialog, PrintDialog } from '../../../generated/ts/core/printing.js';
import { keepAlive } from '../app/keep-alive.js';
import { extend } from '../runtime/classes.js';
import { IsAlive } from '../runtime/wrapper.js';

declare module '../../../generated/ts/core/printing.js' {
  interface PrintDialog {
    /** ShowModal() without blocking. Gives wx.ID_CANCEL if the dialog is destroyed. */
    ShowModalAsync(): Promise<number>;
  }
  interface PageSetupDialog {
    /** ShowModal() without blocking. Gives wx.ID_CANCEL if the dialog is destroyed. */
    ShowModalAsync(): Promise<number>;
  }
}

function ShowModalAsync(this: PrintDialog | PageSetupDialog): Promise<number> {
  return new Promise<number>((resolve) => {
    ShowPrintDialog(this, () => {
      resolve(IsAlive(this) ? PrintDialogResult(this) : ID_CANCEL);
    });
  }).finally(keepAlive());
}
extend(PrintDialog, { ShowModalAsync });
extend(PageSetupDialog, { ShowModalAsync });
