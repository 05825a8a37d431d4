// Objects that exist only during a callback. Their jobs run inside that callback.
import * as wx from 'wxts';
import { object, resourceOf, stockPicture } from '../../support/xrc.js';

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

function whileLoading(specimens, work) {
  let isLoading = false;
  class Handler extends wx.xrc.XmlResourceHandler {
    CanHandle(node) {
      return this.IsOfClass(node, 'x');
    }
    DoCreateResource() {
      if (isLoading) return null;
      isLoading = true;
      whileLent('XmlResourceHandler', this, work);
      return null;
    }
  }
  const resource = resourceOf(object('x', { name: 'x', x: 1 }, stockPicture(), object('wxButton')));
  resource.AddHandler(new Handler());
  try {
    resource.LoadObject(specimens.frame, 'x', 'x');
  } catch {
    // The load throws what the calls in it have got wrong.
  }
}

const lenders = { PrinterDC: whilePrinting, XmlResourceHandler: whileLoading };

/** Runs `work` at a time when the class has objects. */
export function withObjectsOf(name, specimens, work) {
  const lender = /^FileDialog\w/.test(name) ? whileCustomizing : lenders[name];
  if (!lender) return work();
  let isDone = false;
  lender(specimens, () => {
    work();
    isDone = true;
  });
  if (!isDone) throw new Error(`the job of ${name} did not run to its end`);
  return undefined;
}
