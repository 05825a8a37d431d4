/** The print dialogs' async twins. They are not Dialogs, so they do not inherit that class's. */
import { ID_CANCEL } from '../../../generated/ts/core/ids.js';
import { PrintDialogResult, ShowPrintDialog } from '../../../generated/ts/core/print_dialogs.js';
import { PageSetupDialog, PrintDialog } from '../../../generated/ts/core/printing.js';
import { keepAlive } from '../app/keep-alive.js';
import { extend } from '../runtime/classes.js';
import { IsAlive } from '../runtime/wrapper.js';

declare module '../../../generated/ts/core/printing.js' {
  interface PrintDialog {
    /**
     * ShowModal() without blocking. Gives wx.ID_CANCEL if the dialog is destroyed.
     * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a770301243187c009fd3e6086a98c63c4
     */
    ShowModalAsync(): Promise<number>;
  }
  interface PageSetupDialog {
    /**
     * ShowModal() without blocking. Gives wx.ID_CANCEL if the dialog is destroyed.
     * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html#a13e348ffb64ffc8aea34fe8ea268ef6a
     */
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
