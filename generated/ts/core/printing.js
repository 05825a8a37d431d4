// Generated from swig/interfaces/core/printing.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import { constants } from './addon.js';
import { members } from './printing.members.js';
import { DC } from './dc.js';
import { Object } from './object.js';
import { Frame } from './frame.js';
import { ScrolledWindow } from './scrolled.js';
import { Panel } from './control.js';

const m = rt.linkTable(60);
const { numbers: n, strings: s } = constants('printing');

export const PrinterError = rt.enumOf('PRINTER_NO_ERROR PRINTER_CANCELLED PRINTER_ERROR', n, 0);
export const PRINTER_NO_ERROR = /* @__PURE__ */ n.at(0);
export const PRINTER_CANCELLED = /* @__PURE__ */ n.at(1);
export const PRINTER_ERROR = /* @__PURE__ */ n.at(2);
export const PreviewFrameModalityKind = rt.enumOf('PreviewFrame_AppModal PreviewFrame_WindowModal PreviewFrame_NonModal', n, 3);
export const PreviewFrame_AppModal = /* @__PURE__ */ n.at(3);
export const PreviewFrame_WindowModal = /* @__PURE__ */ n.at(4);
export const PreviewFrame_NonModal = /* @__PURE__ */ n.at(5);
export const PREVIEW_PRINT = /* @__PURE__ */ n.at(6);
export const PREVIEW_PREVIOUS = /* @__PURE__ */ n.at(7);
export const PREVIEW_NEXT = /* @__PURE__ */ n.at(8);
export const PREVIEW_ZOOM = /* @__PURE__ */ n.at(9);
export const PREVIEW_FIRST = /* @__PURE__ */ n.at(10);
export const PREVIEW_LAST = /* @__PURE__ */ n.at(11);
export const PREVIEW_GOTO = /* @__PURE__ */ n.at(12);
export const PREVIEW_DEFAULT = /* @__PURE__ */ n.at(13);
export const ID_PREVIEW_CLOSE = /* @__PURE__ */ n.at(14);
export const ID_PREVIEW_NEXT = /* @__PURE__ */ n.at(15);
export const ID_PREVIEW_PREVIOUS = /* @__PURE__ */ n.at(16);
export const ID_PREVIEW_PRINT = /* @__PURE__ */ n.at(17);
export const ID_PREVIEW_ZOOM = /* @__PURE__ */ n.at(18);
export const ID_PREVIEW_FIRST = /* @__PURE__ */ n.at(19);
export const ID_PREVIEW_LAST = /* @__PURE__ */ n.at(20);
export const ID_PREVIEW_GOTO = /* @__PURE__ */ n.at(21);
export const ID_PREVIEW_ZOOM_IN = /* @__PURE__ */ n.at(22);
export const ID_PREVIEW_ZOOM_OUT = /* @__PURE__ */ n.at(23);

export class PrinterDC extends DC {
}
rt.defer(PrinterDC, 'PrinterDC', m, members.PrinterDC);
export class Printout extends Object {
}
rt.defer(Printout, 'Printout', m, members.Printout);
export class Printer extends Object {
  static GetLastError(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Printer.GetLastError', ['int'], { static: true })(this, a); }
}
rt.defer(Printer, 'Printer', m, members.Printer);
export class PrintDialog extends Object {
}
rt.defer(PrintDialog, 'PrintDialog', m, members.PrintDialog);
export class PageSetupDialog extends Object {
}
rt.defer(PageSetupDialog, 'PageSetupDialog', m, members.PageSetupDialog);
export class PrintPreview extends Object {
}
rt.defer(PrintPreview, 'PrintPreview', m, members.PrintPreview);
export class PreviewFrame extends Frame {
}
rt.defer(PreviewFrame, 'PreviewFrame', m, members.PreviewFrame);
export class PreviewCanvas extends ScrolledWindow {
}
rt.defer(PreviewCanvas, 'PreviewCanvas', [], members.PreviewCanvas);
export class PreviewControlBar extends Panel {
}
rt.defer(PreviewControlBar, 'PreviewControlBar', m, members.PreviewControlBar);
