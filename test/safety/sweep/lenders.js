// Objects that exist only during a callback. Their jobs run inside that callback.
import * as wx from 'wxts';

/** What is on loan now, by class. */
export const lent = {};

function whileLent(name, object, work) {
  lent[name] = object;
  work();
  delete lent[name];
}

function whileCustomizing(specimens, work) {
  class Hook extends wx.FileDialogCustomizeHook {
    AddCustomControls(customizer) {
      whileLent('FileDialogCustomize', customizer, work);
    }
  }
  const dialog = specimens.make('FileDialog');
  dialog.SetCustomizeHook(new Hook());
  dialog.ShowModalAsync().catch(() => {});
}

function whilePrinting(specimens, work) {
  class OnePage extends wx.Printout {
    OnPrintPage() {
      whileLent('PrinterDC', this.DC, work);
      return true;
    }
  }
  const data = Object.assign(new wx.PrintData(), { PrintMode: wx.PRINT_MODE_FILE, Filename: 'x.pdf' });
  new wx.Printer(new wx.PrintDialogData(data)).Print(specimens.frame, new OnePage(), false);
}

/** Runs `work` at a time when the class has objects. */
export function withObjectsOf(name, specimens, work) {
  const lender = name === 'PrinterDC' ? whilePrinting : /^FileDialog\w/.test(name) ? whileCustomizing : undefined;
  if (!lender) return work();
  let isDone = false;
  lender(specimens, () => {
    work();
    isDone = true;
  });
  if (!isDone) throw new Error(`the job of ${name} did not run to its end`);
  return undefined;
}
