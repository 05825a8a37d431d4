// Generated from swig/interfaces/core/printing.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { DC } from './dc.js';
import { Object } from './object.js';
import { Frame } from './frame.js';
import { ScrolledWindow } from './scrolled.js';
import { Panel } from './control.js';

export declare enum PrinterError {
  PRINTER_NO_ERROR,
  PRINTER_CANCELLED,
  PRINTER_ERROR,
}
export declare const PRINTER_NO_ERROR = PrinterError.PRINTER_NO_ERROR;
export declare const PRINTER_CANCELLED = PrinterError.PRINTER_CANCELLED;
export declare const PRINTER_ERROR = PrinterError.PRINTER_ERROR;
export declare enum PreviewFrameModalityKind {
  PreviewFrame_AppModal,
  PreviewFrame_WindowModal,
  PreviewFrame_NonModal,
}
export declare const PreviewFrame_AppModal = PreviewFrameModalityKind.PreviewFrame_AppModal;
export declare const PreviewFrame_WindowModal = PreviewFrameModalityKind.PreviewFrame_WindowModal;
export declare const PreviewFrame_NonModal = PreviewFrameModalityKind.PreviewFrame_NonModal;
export declare const PREVIEW_PRINT: number;
export declare const PREVIEW_PREVIOUS: number;
export declare const PREVIEW_NEXT: number;
export declare const PREVIEW_ZOOM: number;
export declare const PREVIEW_FIRST: number;
export declare const PREVIEW_LAST: number;
export declare const PREVIEW_GOTO: number;
export declare const PREVIEW_DEFAULT: number;
export declare const ID_PREVIEW_CLOSE: number;
export declare const ID_PREVIEW_NEXT: number;
export declare const ID_PREVIEW_PREVIOUS: number;
export declare const ID_PREVIEW_PRINT: number;
export declare const ID_PREVIEW_ZOOM: number;
export declare const ID_PREVIEW_FIRST: number;
export declare const ID_PREVIEW_LAST: number;
export declare const ID_PREVIEW_GOTO: number;
export declare const ID_PREVIEW_ZOOM_IN: number;
export declare const ID_PREVIEW_ZOOM_OUT: number;

/** Draws a page of a print job; see Printout.GetDC.
 * @see https://docs.wxwidgets.org/3.2/classwx_printer_d_c.html */
export declare class PrinterDC extends DC {
  private readonly $PrinterDC;
  protected constructor(...a: unknown[]);
  GetPaperRect(): rt.Rect;
  get PaperRect(): rt.Rect;
}

/** A document to print. A subclass overrides OnPrintPage, and HasPage and GetPageInfo if it has more than one.
 * @see https://docs.wxwidgets.org/3.2/classwx_printout.html */
export declare class Printout extends Object {
  private readonly $Printout;
  constructor(title?: string);
  constructor(...args: rt.Keywords<{ title?: string }, ['title']>);
  FitThisSizeToPage(imageSize: rt.SizeLike | rt.NumberArray): void;
  FitThisSizeToPage(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray }, ['imageSize']>): void;
  FitThisSizeToPageMargins(imageSize: rt.SizeLike | rt.NumberArray, pageSetupData: wx.PageSetupDialogData): void;
  FitThisSizeToPageMargins(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray; pageSetupData: wx.PageSetupDialogData }, ['imageSize', 'pageSetupData']>): void;
  FitThisSizeToPageMargins(...none: never): void;
  FitThisSizeToPageMargins(...none: never): void;
  FitThisSizeToPageMargins<A extends unknown[]>(...args: rt.Explained<A, { imageSize: rt.SizeLike | rt.NumberArray; pageSetupData: wx.PageSetupDialogData }, ['imageSize', 'pageSetupData']>): void;
  FitThisSizeToPaper(imageSize: rt.SizeLike | rt.NumberArray): void;
  FitThisSizeToPaper(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray }, ['imageSize']>): void;
  GetDC(): wx.DC | null;
  GetLogicalPageMarginsRect(pageSetupData: wx.PageSetupDialogData): rt.Rect;
  GetLogicalPageMarginsRect(...args: rt.Keywords<{ pageSetupData: wx.PageSetupDialogData }, ['pageSetupData']>): rt.Rect;
  GetLogicalPageRect(): rt.Rect;
  GetLogicalPaperRect(): rt.Rect;
  GetPPIPrinter(): [number, number];
  GetPPIScreen(): [number, number];
  GetPageInfo(): [number, number, number, number];
  GetPageSizeMM(): [number, number];
  GetPageSizePixels(): [number, number];
  GetPaperRectPixels(): rt.Rect;
  GetTitle(): string;
  HasPage(pageNum: number): boolean;
  HasPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  IsPreview(): boolean;
  GetPreview(): wx.PrintPreview | null;
  MapScreenSizeToDevice(): void;
  MapScreenSizeToPage(): void;
  MapScreenSizeToPageMargins(pageSetupData: wx.PageSetupDialogData): void;
  MapScreenSizeToPageMargins(...args: rt.Keywords<{ pageSetupData: wx.PageSetupDialogData }, ['pageSetupData']>): void;
  MapScreenSizeToPaper(): void;
  OffsetLogicalOrigin(xoff: number, yoff: number): void;
  OffsetLogicalOrigin(...args: rt.Keywords<{ xoff: number; yoff: number }, ['xoff', 'yoff']>): void;
  OffsetLogicalOrigin(...none: never): void;
  OffsetLogicalOrigin(...none: never): void;
  OffsetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { xoff: number; yoff: number }, ['xoff', 'yoff']>): void;
  OnBeginDocument(startPage: number, endPage: number): boolean;
  OnBeginDocument(...args: rt.Keywords<{ startPage: number; endPage: number }, ['startPage', 'endPage']>): boolean;
  OnBeginDocument(...none: never): boolean;
  OnBeginDocument(...none: never): boolean;
  OnBeginDocument<A extends unknown[]>(...args: rt.Explained<A, { startPage: number; endPage: number }, ['startPage', 'endPage']>): boolean;
  OnBeginPrinting(): void;
  OnEndDocument(): void;
  OnEndPrinting(): void;
  OnPreparePrinting(): void;
  OnPrintPage(pageNum: number): boolean;
  OnPrintPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  SetLogicalOrigin(x: number, y: number): void;
  SetLogicalOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  get DC(): wx.DC | null;
  get LogicalPageRect(): rt.Rect;
  get LogicalPaperRect(): rt.Rect;
  get PaperRectPixels(): rt.Rect;
  get Preview(): wx.PrintPreview | null;
  get Title(): string;
}

/** Prints a Printout, after asking the user how.
 * @see https://docs.wxwidgets.org/3.2/classwx_printer.html */
export declare class Printer extends Object {
  private readonly $Printer;
  constructor(data?: wx.PrintDialogData | null);
  constructor(...args: rt.Keywords<{ data?: wx.PrintDialogData | null }, ['data']>);
  static GetLastError(): wx.PrinterError;
  GetAbort(): boolean;
  GetPrintDialogData(): wx.PrintDialogData;
  ReportError(parent: wx.Window | null, printout: wx.Printout | null, message: string): void;
  ReportError(...args: rt.Keywords<{ parent: wx.Window | null; printout: wx.Printout | null; message: string }, ['parent', 'printout', 'message']>): void;
  ReportError(...none: never): void;
  ReportError(...none: never): void;
  ReportError<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; printout: wx.Printout | null; message: string }, ['parent', 'printout', 'message']>): void;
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
  get Abort(): boolean;
  get PrintDialogData(): wx.PrintDialogData;
}
export interface Printer {
  GetLastError(): wx.PrinterError;
}

/** Asks for a printer, a page range and a number of copies.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html */
export declare class PrintDialog extends Object {
  private readonly $PrintDialog;
  constructor(parent: wx.Window | null, data?: wx.PrintDialogData | null);
  constructor(parent: wx.Window | null, data: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ parent: wx.Window | null; data?: wx.PrintDialogData | null }, ['parent', 'data']> | rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.PrintData }, ['parent', 'data']>>);
  GetPrintData(): wx.PrintData;
  GetPrintDialogData(): wx.PrintDialogData;
  ShowModal(): number;
  get PrintData(): wx.PrintData;
  get PrintDialogData(): wx.PrintDialogData;
}

/** Asks for a paper size and an orientation.
 * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html */
export declare class PageSetupDialog extends Object {
  private readonly $PageSetupDialog;
  constructor(parent: wx.Window | null, data?: wx.PageSetupDialogData | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; data?: wx.PageSetupDialogData | null }, ['parent', 'data']>);
  GetPageSetupData(): wx.PageSetupDialogData;
  ShowModal(): number;
  get PageSetupData(): wx.PageSetupDialogData;
}

/** Draws the pages of a Printout for a PreviewFrame, and owns the printouts.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html */
export declare class PrintPreview extends Object {
  private readonly $PrintPreview;
  constructor(printout: wx.Printout, printoutForPrinting?: wx.Printout | null, data?: wx.PrintDialogData | null);
  constructor(printout: wx.Printout, printoutForPrinting: wx.Printout | null, data: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ printout: wx.Printout; printoutForPrinting?: wx.Printout | null; data?: wx.PrintDialogData | null }, ['printout', 'printoutForPrinting', 'data']> | rt.KeywordsByCount<{ printout: wx.Printout; printoutForPrinting: wx.Printout | null; data: wx.PrintData }, ['printout', 'printoutForPrinting', 'data']>>);
  GetZoom(): number;
  GetCanvas(): wx.PreviewCanvas | null;
  GetCurrentPage(): number;
  GetFrame(): wx.Frame | null;
  GetMaxPage(): number;
  GetMinPage(): number;
  GetPrintout(): wx.Printout | null;
  GetPrintoutForPrinting(): wx.Printout | null;
  IsOk(): boolean;
  PaintPage(canvas: wx.PreviewCanvas, dc: wx.DC): boolean;
  PaintPage(...args: rt.Keywords<{ canvas: wx.PreviewCanvas; dc: wx.DC }, ['canvas', 'dc']>): boolean;
  PaintPage(...none: never): boolean;
  PaintPage(...none: never): boolean;
  PaintPage<A extends unknown[]>(...args: rt.Explained<A, { canvas: wx.PreviewCanvas; dc: wx.DC }, ['canvas', 'dc']>): boolean;
  Print(prompt: boolean | 0 | 1): boolean;
  Print(...args: rt.Keywords<{ prompt: boolean | 0 | 1 }, ['prompt']>): boolean;
  RenderPage(pageNum: number): boolean;
  RenderPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  SetCurrentPage(pageNum: number): boolean;
  SetCurrentPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  SetZoom(percent: number): void;
  SetZoom(...args: rt.Keywords<{ percent: number }, ['percent']>): void;
  get Canvas(): wx.PreviewCanvas | null;
  get CurrentPage(): number;
  set CurrentPage(value: number);
  get Frame(): wx.Frame | null;
  get MaxPage(): number;
  get MinPage(): number;
  get Printout(): wx.Printout | null;
  get PrintoutForPrinting(): wx.Printout | null;
}

/** The window of a print preview, which it owns. Call Initialize before Show.
 * @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html */
export declare class PreviewFrame extends Frame {
  private readonly $PreviewFrame;
  constructor(preview: wx.PrintPreview, parent: wx.Window | null, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.KeywordsByCount<{ preview: wx.PrintPreview; parent: wx.Window | null; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['preview', 'parent', 'title', 'pos', 'size', 'style', 'name']>);
  GetControlBar(): wx.PreviewControlBar | null;
  Initialize(): void;
  InitializeWithModality(kind: wx.PreviewFrameModalityKind): void;
  InitializeWithModality(...args: rt.Keywords<{ kind: wx.PreviewFrameModalityKind }, ['kind']>): void;
}

/** The part of a PreviewFrame that shows the page.
 * @see https://docs.wxwidgets.org/3.2/classwx_preview_canvas.html */
export declare class PreviewCanvas extends ScrolledWindow {
  private readonly $PreviewCanvas;
  protected constructor(...a: unknown[]);
}

/** The buttons of a PreviewFrame.
 * @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html */
export declare class PreviewControlBar extends Panel {
  private readonly $PreviewControlBar;
  protected constructor(...a: unknown[]);
  GetZoomControl(): number;
  SetZoomControl(percent: number): void;
  SetZoomControl(...args: rt.Keywords<{ percent: number }, ['percent']>): void;
  GetPrintPreview(): wx.PrintPreview;
  get PrintPreview(): wx.PrintPreview;
  get ZoomControl(): number;
  set ZoomControl(value: number);
}

