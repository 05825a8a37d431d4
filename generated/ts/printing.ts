// Generated from swig/interfaces/core/printing.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { DC } from './dc.js';
import { Object } from './object.js';
import { Frame } from './frame.js';
import { ScrolledWindow } from './scrolled.js';
import { Panel } from './control.js';

const m = rt.linkTable(60);
const { numbers: n, strings: s } = rt.constants('printing');

export enum PrinterError {
  PRINTER_NO_ERROR = n[0]!,
  PRINTER_CANCELLED = n[1]!,
  PRINTER_ERROR = n[2]!,
}
export const PRINTER_NO_ERROR = PrinterError.PRINTER_NO_ERROR;
export const PRINTER_CANCELLED = PrinterError.PRINTER_CANCELLED;
export const PRINTER_ERROR = PrinterError.PRINTER_ERROR;
export enum PreviewFrameModalityKind {
  PreviewFrame_AppModal = n[3]!,
  PreviewFrame_WindowModal = n[4]!,
  PreviewFrame_NonModal = n[5]!,
}
export const PreviewFrame_AppModal = PreviewFrameModalityKind.PreviewFrame_AppModal;
export const PreviewFrame_WindowModal = PreviewFrameModalityKind.PreviewFrame_WindowModal;
export const PreviewFrame_NonModal = PreviewFrameModalityKind.PreviewFrame_NonModal;
export const PREVIEW_PRINT: number = n[6]!;
export const PREVIEW_PREVIOUS: number = n[7]!;
export const PREVIEW_NEXT: number = n[8]!;
export const PREVIEW_ZOOM: number = n[9]!;
export const PREVIEW_FIRST: number = n[10]!;
export const PREVIEW_LAST: number = n[11]!;
export const PREVIEW_GOTO: number = n[12]!;
export const PREVIEW_DEFAULT: number = n[13]!;
export const ID_PREVIEW_CLOSE: number = n[14]!;
export const ID_PREVIEW_NEXT: number = n[15]!;
export const ID_PREVIEW_PREVIOUS: number = n[16]!;
export const ID_PREVIEW_PRINT: number = n[17]!;
export const ID_PREVIEW_ZOOM: number = n[18]!;
export const ID_PREVIEW_FIRST: number = n[19]!;
export const ID_PREVIEW_LAST: number = n[20]!;
export const ID_PREVIEW_GOTO: number = n[21]!;
export const ID_PREVIEW_ZOOM_IN: number = n[22]!;
export const ID_PREVIEW_ZOOM_OUT: number = n[23]!;

/** Draws a page of a print job; see Printout.GetDC.
 * @see https://docs.wxwidgets.org/3.2/classwx_printer_d_c.html */
export class PrinterDC extends DC {
  declare private readonly $PrinterDC: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PrinterDC.
  GetPaperRect(): rt.Rect;
  GetPaperRect(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PrinterDC.GetPaperRect', ['Rect'])(this, a); }
  get PaperRect(): rt.Rect { return this.GetPaperRect(); }
}
rt.define(PrinterDC, 'PrinterDC', () => ({ scoped: true, constructors: [], virtuals: [] }));

/** A document to print. A subclass overrides OnPrintPage, and HasPage and GetPageInfo if it has more than one.
 * @see https://docs.wxwidgets.org/3.2/classwx_printout.html */
export class Printout extends Object {
  declare private readonly $Printout: never;
  constructor(title?: string);
  constructor(...args: rt.Keywords<{ title?: string }, ['title']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of Printout.
  FitThisSizeToPage(imageSize: rt.SizeLike | rt.NumberArray): void;
  FitThisSizeToPage(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray }, ['imageSize']>): void;
  FitThisSizeToPage(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Printout.FitThisSizeToPage', ['void imageSize:Size'])(this, a); }
  FitThisSizeToPageMargins(imageSize: rt.SizeLike | rt.NumberArray, pageSetupData: wx.PageSetupDialogData): void;
  FitThisSizeToPageMargins(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray; pageSetupData: wx.PageSetupDialogData }, ['imageSize', 'pageSetupData']>): void;
  FitThisSizeToPageMargins(...none: never): void;
  FitThisSizeToPageMargins(...none: never): void;
  FitThisSizeToPageMargins<A extends unknown[]>(...args: rt.Explained<A, { imageSize: rt.SizeLike | rt.NumberArray; pageSetupData: wx.PageSetupDialogData }, ['imageSize', 'pageSetupData']>): void;
  FitThisSizeToPageMargins(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Printout.FitThisSizeToPageMargins', ['void imageSize:Size pageSetupData:PageSetupDialogData'])(this, a); }
  FitThisSizeToPaper(imageSize: rt.SizeLike | rt.NumberArray): void;
  FitThisSizeToPaper(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray }, ['imageSize']>): void;
  FitThisSizeToPaper(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Printout.FitThisSizeToPaper', ['void imageSize:Size'])(this, a); }
  GetDC(): wx.DC | null;
  GetDC(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Printout.GetDC', ['DC?'])(this, a); }
  GetLogicalPageMarginsRect(pageSetupData: wx.PageSetupDialogData): rt.Rect;
  GetLogicalPageMarginsRect(...args: rt.Keywords<{ pageSetupData: wx.PageSetupDialogData }, ['pageSetupData']>): rt.Rect;
  GetLogicalPageMarginsRect(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Printout.GetLogicalPageMarginsRect', ['Rect pageSetupData:PageSetupDialogData'])(this, a); }
  GetLogicalPageRect(): rt.Rect;
  GetLogicalPageRect(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Printout.GetLogicalPageRect', ['Rect'])(this, a); }
  GetLogicalPaperRect(): rt.Rect;
  GetLogicalPaperRect(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Printout.GetLogicalPaperRect', ['Rect'])(this, a); }
  GetPPIPrinter(): [number, number];
  GetPPIPrinter(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Printout.GetPPIPrinter', ['[int,int]'])(this, a); }
  GetPPIScreen(): [number, number];
  GetPPIScreen(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Printout.GetPPIScreen', ['[int,int]'])(this, a); }
  GetPageInfo(): [number, number, number, number];
  GetPageInfo(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Printout.GetPageInfo', ['[int,int,int,int]'], { slot: 0 })(this, a); }
  GetPageSizeMM(): [number, number];
  GetPageSizeMM(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Printout.GetPageSizeMM', ['[int,int]'])(this, a); }
  GetPageSizePixels(): [number, number];
  GetPageSizePixels(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Printout.GetPageSizePixels', ['[int,int]'])(this, a); }
  GetPaperRectPixels(): rt.Rect;
  GetPaperRectPixels(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Printout.GetPaperRectPixels', ['Rect'])(this, a); }
  GetTitle(): string;
  GetTitle(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Printout.GetTitle', ['string'])(this, a); }
  HasPage(pageNum: number): boolean;
  HasPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  HasPage(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Printout.HasPage', ['bool pageNum:int'], { slot: 1 })(this, a); }
  IsPreview(): boolean;
  IsPreview(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Printout.IsPreview', ['bool'])(this, a); }
  GetPreview(): wx.PrintPreview | null;
  GetPreview(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Printout.GetPreview', ['PrintPreview?'])(this, a); }
  MapScreenSizeToDevice(): void;
  MapScreenSizeToDevice(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Printout.MapScreenSizeToDevice', ['void'])(this, a); }
  MapScreenSizeToPage(): void;
  MapScreenSizeToPage(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Printout.MapScreenSizeToPage', ['void'])(this, a); }
  MapScreenSizeToPageMargins(pageSetupData: wx.PageSetupDialogData): void;
  MapScreenSizeToPageMargins(...args: rt.Keywords<{ pageSetupData: wx.PageSetupDialogData }, ['pageSetupData']>): void;
  MapScreenSizeToPageMargins(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Printout.MapScreenSizeToPageMargins', ['void pageSetupData:PageSetupDialogData'])(this, a); }
  MapScreenSizeToPaper(): void;
  MapScreenSizeToPaper(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Printout.MapScreenSizeToPaper', ['void'])(this, a); }
  OffsetLogicalOrigin(xoff: number, yoff: number): void;
  OffsetLogicalOrigin(...args: rt.Keywords<{ xoff: number; yoff: number }, ['xoff', 'yoff']>): void;
  OffsetLogicalOrigin(...none: never): void;
  OffsetLogicalOrigin(...none: never): void;
  OffsetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { xoff: number; yoff: number }, ['xoff', 'yoff']>): void;
  OffsetLogicalOrigin(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Printout.OffsetLogicalOrigin', ['void xoff:int yoff:int'])(this, a); }
  OnBeginDocument(startPage: number, endPage: number): boolean;
  OnBeginDocument(...args: rt.Keywords<{ startPage: number; endPage: number }, ['startPage', 'endPage']>): boolean;
  OnBeginDocument(...none: never): boolean;
  OnBeginDocument(...none: never): boolean;
  OnBeginDocument<A extends unknown[]>(...args: rt.Explained<A, { startPage: number; endPage: number }, ['startPage', 'endPage']>): boolean;
  OnBeginDocument(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Printout.OnBeginDocument', ['bool startPage:int endPage:int'], { slot: 2 })(this, a); }
  OnBeginPrinting(): void;
  OnBeginPrinting(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Printout.OnBeginPrinting', ['void'], { slot: 3 })(this, a); }
  OnEndDocument(): void;
  OnEndDocument(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Printout.OnEndDocument', ['void'], { slot: 4 })(this, a); }
  OnEndPrinting(): void;
  OnEndPrinting(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Printout.OnEndPrinting', ['void'], { slot: 5 })(this, a); }
  OnPreparePrinting(): void;
  OnPreparePrinting(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Printout.OnPreparePrinting', ['void'], { slot: 6 })(this, a); }
  OnPrintPage(pageNum: number): boolean;
  OnPrintPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  OnPrintPage(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Printout.OnPrintPage', ['bool pageNum:int'], { slot: 7 })(this, a); }
  SetLogicalOrigin(x: number, y: number): void;
  SetLogicalOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Printout.SetLogicalOrigin', ['void x:int y:int'])(this, a); }
  get DC(): wx.DC | null { return this.GetDC(); }
  get LogicalPageRect(): rt.Rect { return this.GetLogicalPageRect(); }
  get LogicalPaperRect(): rt.Rect { return this.GetLogicalPaperRect(); }
  get PaperRectPixels(): rt.Rect { return this.GetPaperRectPixels(); }
  get Preview(): wx.PrintPreview | null { return this.GetPreview(); }
  get Title(): string { return this.GetTitle(); }
}
rt.define(Printout, 'Printout', () => ({ constructors: ['void title=string'], virtuals: [[0, 'GetPageInfo', '[int,int,int,int]', false], [1, 'HasPage', 'bool pageNum:int', false], [2, 'OnBeginDocument', 'bool startPage:int endPage:int', false], [3, 'OnBeginPrinting', 'void', false], [4, 'OnEndDocument', 'void', false], [5, 'OnEndPrinting', 'void', false], [6, 'OnPreparePrinting', 'void', false], [7, 'OnPrintPage', 'bool pageNum:int', true, true]] }));

/** Prints a Printout, after asking the user how.
 * @see https://docs.wxwidgets.org/3.2/classwx_printer.html */
export class Printer extends Object {
  declare private readonly $Printer: never;
  constructor(data?: wx.PrintDialogData | null);
  constructor(...args: rt.Keywords<{ data?: wx.PrintDialogData | null }, ['data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  static GetLastError(): wx.PrinterError;
  static GetLastError(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'Printer.GetLastError', ['int'], { static: true })(this, a); }
  // The bundle defers the rest of Printer.
  GetAbort(): boolean;
  GetAbort(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Printer.GetAbort', ['bool'])(this, a); }
  GetPrintDialogData(): wx.PrintDialogData;
  GetPrintDialogData(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Printer.GetPrintDialogData', ['PrintDialogData'])(this, a); }
  ReportError(parent: wx.Window | null, printout: wx.Printout | null, message: string): void;
  ReportError(...args: rt.Keywords<{ parent: wx.Window | null; printout: wx.Printout | null; message: string }, ['parent', 'printout', 'message']>): void;
  ReportError(...none: never): void;
  ReportError(...none: never): void;
  ReportError<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; printout: wx.Printout | null; message: string }, ['parent', 'printout', 'message']>): void;
  ReportError(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Printer.ReportError', ['void parent:Window? printout:Printout? message:string'])(this, a); }
  /** Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF. */
  Print(parent: wx.Window | null, printout: wx.Printout, prompt?: boolean | 0 | 1): boolean;
  /** Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF. */
  Print(...args: rt.Keywords<{ parent: wx.Window | null; printout: wx.Printout; prompt?: boolean | 0 | 1 }, ['parent', 'printout', 'prompt']>): boolean;
  /** Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF. */
  Print(...none: never): boolean;
  /** Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF. */
  Print(...none: never): boolean;
  /** Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF. */
  Print<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; printout: wx.Printout; prompt?: boolean | 0 | 1 }, ['parent', 'printout', 'prompt']>): boolean;
  Print(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Printer.Print', ['bool parent:Window? printout:Printout prompt=bool'])(this, a); }
  get Abort(): boolean { return this.GetAbort(); }
  get PrintDialogData(): wx.PrintDialogData { return this.GetPrintDialogData(); }
}
rt.define(Printer, 'Printer', () => ({ constructors: ['void data=PrintDialogData?'], virtuals: [] }));
export interface Printer {
  GetLastError(): wx.PrinterError;
}

/** Asks for a printer, a page range and a number of copies.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html */
export class PrintDialog extends Object {
  declare private readonly $PrintDialog: never;
  constructor(parent: wx.Window | null, data?: wx.PrintDialogData | null);
  constructor(parent: wx.Window | null, data: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ parent: wx.Window | null; data?: wx.PrintDialogData | null }, ['parent', 'data']> | rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.PrintData }, ['parent', 'data']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PrintDialog.
  GetPrintData(): wx.PrintData;
  GetPrintData(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PrintDialog.GetPrintData', ['PrintData'])(this, a); }
  GetPrintDialogData(): wx.PrintDialogData;
  GetPrintDialogData(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PrintDialog.GetPrintDialogData', ['PrintDialogData'])(this, a); }
  ShowModal(): number;
  ShowModal(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PrintDialog.ShowModal', ['int'])(this, a); }
  get PrintData(): wx.PrintData { return this.GetPrintData(); }
  get PrintDialogData(): wx.PrintDialogData { return this.GetPrintDialogData(); }
}
rt.define(PrintDialog, 'PrintDialog', () => ({ constructors: ['void parent:Window? data=PrintDialogData?', 'void parent:Window? data:PrintData'], virtuals: [] }));

/** Asks for a paper size and an orientation.
 * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html */
export class PageSetupDialog extends Object {
  declare private readonly $PageSetupDialog: never;
  constructor(parent: wx.Window | null, data?: wx.PageSetupDialogData | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; data?: wx.PageSetupDialogData | null }, ['parent', 'data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PageSetupDialog.
  GetPageSetupData(): wx.PageSetupDialogData;
  GetPageSetupData(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PageSetupDialog.GetPageSetupData', ['PageSetupDialogData'])(this, a); }
  ShowModal(): number;
  ShowModal(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PageSetupDialog.ShowModal', ['int'])(this, a); }
  get PageSetupData(): wx.PageSetupDialogData { return this.GetPageSetupData(); }
}
rt.define(PageSetupDialog, 'PageSetupDialog', () => ({ constructors: ['void parent:Window? data=PageSetupDialogData?'], virtuals: [] }));

/** Draws the pages of a Printout for a PreviewFrame, and owns the printouts.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html */
export class PrintPreview extends Object {
  declare private readonly $PrintPreview: never;
  constructor(printout: wx.Printout, printoutForPrinting?: wx.Printout | null, data?: wx.PrintDialogData | null);
  constructor(printout: wx.Printout, printoutForPrinting: wx.Printout | null, data: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ printout: wx.Printout; printoutForPrinting?: wx.Printout | null; data?: wx.PrintDialogData | null }, ['printout', 'printoutForPrinting', 'data']> | rt.KeywordsByCount<{ printout: wx.Printout; printoutForPrinting: wx.Printout | null; data: wx.PrintData }, ['printout', 'printoutForPrinting', 'data']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PrintPreview.
  GetZoom(): number;
  GetZoom(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PrintPreview.GetZoom', ['int'])(this, a); }
  GetCanvas(): wx.PreviewCanvas | null;
  GetCanvas(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PrintPreview.GetCanvas', ['PreviewCanvas?'])(this, a); }
  GetCurrentPage(): number;
  GetCurrentPage(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PrintPreview.GetCurrentPage', ['int'])(this, a); }
  GetFrame(): wx.Frame | null;
  GetFrame(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'PrintPreview.GetFrame', ['Frame?'])(this, a); }
  GetMaxPage(): number;
  GetMaxPage(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'PrintPreview.GetMaxPage', ['int'])(this, a); }
  GetMinPage(): number;
  GetMinPage(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'PrintPreview.GetMinPage', ['int'])(this, a); }
  GetPrintout(): wx.Printout | null;
  GetPrintout(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'PrintPreview.GetPrintout', ['Printout?'])(this, a); }
  GetPrintoutForPrinting(): wx.Printout | null;
  GetPrintoutForPrinting(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'PrintPreview.GetPrintoutForPrinting', ['Printout?'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'PrintPreview.IsOk', ['bool'])(this, a); }
  PaintPage(canvas: wx.PreviewCanvas, dc: wx.DC): boolean;
  PaintPage(...args: rt.Keywords<{ canvas: wx.PreviewCanvas; dc: wx.DC }, ['canvas', 'dc']>): boolean;
  PaintPage(...none: never): boolean;
  PaintPage(...none: never): boolean;
  PaintPage<A extends unknown[]>(...args: rt.Explained<A, { canvas: wx.PreviewCanvas; dc: wx.DC }, ['canvas', 'dc']>): boolean;
  PaintPage(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'PrintPreview.PaintPage', ['bool canvas:PreviewCanvas dc:DC'])(this, a); }
  Print(prompt: boolean | 0 | 1): boolean;
  Print(...args: rt.Keywords<{ prompt: boolean | 0 | 1 }, ['prompt']>): boolean;
  Print(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'PrintPreview.Print', ['bool prompt:bool'])(this, a); }
  RenderPage(pageNum: number): boolean;
  RenderPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  RenderPage(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'PrintPreview.RenderPage', ['bool pageNum:int'])(this, a); }
  SetCurrentPage(pageNum: number): boolean;
  SetCurrentPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  SetCurrentPage(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'PrintPreview.SetCurrentPage', ['bool pageNum:int'])(this, a); }
  SetZoom(percent: number): void;
  SetZoom(...args: rt.Keywords<{ percent: number }, ['percent']>): void;
  SetZoom(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'PrintPreview.SetZoom', ['void percent:int'])(this, a); }
  get Canvas(): wx.PreviewCanvas | null { return this.GetCanvas(); }
  get CurrentPage(): number { return this.GetCurrentPage(); }
  set CurrentPage(value: number) { this.SetCurrentPage(value as never); }
  get Frame(): wx.Frame | null { return this.GetFrame(); }
  get MaxPage(): number { return this.GetMaxPage(); }
  get MinPage(): number { return this.GetMinPage(); }
  get Printout(): wx.Printout | null { return this.GetPrintout(); }
  get PrintoutForPrinting(): wx.Printout | null { return this.GetPrintoutForPrinting(); }
}
rt.define(PrintPreview, 'PrintPreview', () => ({ constructors: ['void printout:Printout printoutForPrinting=Printout? data=PrintDialogData?', 'void printout:Printout printoutForPrinting:Printout? data:PrintData'], virtuals: [] }));

/** The window of a print preview, which it owns. Call Initialize before Show.
 * @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html */
export class PreviewFrame extends Frame {
  declare private readonly $PreviewFrame: never;
  constructor(preview: wx.PrintPreview, parent: wx.Window | null, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ preview: wx.PrintPreview; parent: wx.Window | null; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['preview', 'parent', 'title', 'pos', 'size', 'style', 'name']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PreviewFrame.
  GetControlBar(): wx.PreviewControlBar | null;
  GetControlBar(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'PreviewFrame.GetControlBar', ['PreviewControlBar?'])(this, a); }
  Initialize(): void;
  Initialize(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'PreviewFrame.Initialize', ['void'])(this, a); }
  InitializeWithModality(kind: wx.PreviewFrameModalityKind): void;
  InitializeWithModality(...args: rt.Keywords<{ kind: wx.PreviewFrameModalityKind }, ['kind']>): void;
  InitializeWithModality(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'PreviewFrame.InitializeWithModality', ['void kind:int'])(this, a); }
}
rt.define(PreviewFrame, 'PreviewFrame', () => ({ ownedByWx: true, constructors: ['void preview:PrintPreview parent:Window? title=string pos=Point size=Size style=long name=string'], virtuals: [] }));

/** The part of a PreviewFrame that shows the page.
 * @see https://docs.wxwidgets.org/3.2/classwx_preview_canvas.html */
export class PreviewCanvas extends ScrolledWindow {
  declare private readonly $PreviewCanvas: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PreviewCanvas.
}
rt.define(PreviewCanvas, 'PreviewCanvas', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));

/** The buttons of a PreviewFrame.
 * @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html */
export class PreviewControlBar extends Panel {
  declare private readonly $PreviewControlBar: never;
  protected constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PreviewControlBar.
  GetZoomControl(): number;
  GetZoomControl(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'PreviewControlBar.GetZoomControl', ['int'])(this, a); }
  SetZoomControl(percent: number): void;
  SetZoomControl(...args: rt.Keywords<{ percent: number }, ['percent']>): void;
  SetZoomControl(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'PreviewControlBar.SetZoomControl', ['void percent:int'])(this, a); }
  GetPrintPreview(): wx.PrintPreview;
  GetPrintPreview(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'PreviewControlBar.GetPrintPreview', ['PrintPreview'])(this, a); }
  get PrintPreview(): wx.PrintPreview { return this.GetPrintPreview(); }
  get ZoomControl(): number { return this.GetZoomControl(); }
  set ZoomControl(value: number) { this.SetZoomControl(value as never); }
}
rt.define(PreviewControlBar, 'PreviewControlBar', () => ({ ownedByWx: true, constructors: [], virtuals: [] }));

