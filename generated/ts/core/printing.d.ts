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
  /** @see https://docs.wxwidgets.org/3.2/classwx_printer_d_c.html#a415a346072bd2a0acca50b18c6a309fa */
  GetPaperRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printer_d_c.html#a415a346072bd2a0acca50b18c6a309fa */
  get PaperRect(): rt.Rect;
}

/** A document to print. A subclass overrides OnPrintPage, and HasPage and GetPageInfo if it has more than one.
 * @see https://docs.wxwidgets.org/3.2/classwx_printout.html */
export declare class Printout extends Object {
  private readonly $Printout;
  /** A document to print. A subclass overrides OnPrintPage, and HasPage and GetPageInfo if it has more than one. The title names the job in the printer's queue.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a6e159637157497fb10aff6e368bd2817 */
  constructor(title?: string);
  /** A document to print. A subclass overrides OnPrintPage, and HasPage and GetPageInfo if it has more than one. The title names the job in the printer's queue.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a6e159637157497fb10aff6e368bd2817 */
  constructor(...args: rt.Keywords<{ title?: string }, ['title']>);
  /** Scales the DC so that a drawing of this size fits, in proportion. An empty size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a19fa2e3cb6e4e9563a8d3da9551dad84 */
  FitThisSizeToPage(imageSize: rt.SizeLike | rt.NumberArray): void;
  /** Scales the DC so that a drawing of this size fits, in proportion. An empty size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a19fa2e3cb6e4e9563a8d3da9551dad84 */
  FitThisSizeToPage(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray }, ['imageSize']>): void;
  /** Scales the DC so that a drawing of this size fits, in proportion. An empty size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a440ddf4f34d82578b8307296e44ec456 */
  FitThisSizeToPageMargins(imageSize: rt.SizeLike | rt.NumberArray, pageSetupData: wx.PageSetupDialogData): void;
  /** Scales the DC so that a drawing of this size fits, in proportion. An empty size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a440ddf4f34d82578b8307296e44ec456 */
  FitThisSizeToPageMargins(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray; pageSetupData: wx.PageSetupDialogData }, ['imageSize', 'pageSetupData']>): void;
  FitThisSizeToPageMargins(...none: never): void;
  FitThisSizeToPageMargins(...none: never): void;
  FitThisSizeToPageMargins<A extends unknown[]>(...args: rt.Explained<A, { imageSize: rt.SizeLike | rt.NumberArray; pageSetupData: wx.PageSetupDialogData }, ['imageSize', 'pageSetupData']>): void;
  /** Scales the DC so that a drawing of this size fits, in proportion. An empty size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a94b4ce43d8a18bfe89a9c1abecb3fd64 */
  FitThisSizeToPaper(imageSize: rt.SizeLike | rt.NumberArray): void;
  /** Scales the DC so that a drawing of this size fits, in proportion. An empty size is a `RangeError`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a94b4ce43d8a18bfe89a9c1abecb3fd64 */
  FitThisSizeToPaper(...args: rt.Keywords<{ imageSize: rt.SizeLike | rt.NumberArray }, ['imageSize']>): void;
  /** The printer's or the preview's. Null outside the overrides, so do not keep it.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a4bbed11a1c2d156a51f6e1aa1e7323da */
  GetDC(): wx.DC | null;
  /** In the DC's present scale. Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#ad12eee8c15b43d82c69e22d87c6dc597 */
  GetLogicalPageMarginsRect(pageSetupData: wx.PageSetupDialogData): rt.Rect;
  /** In the DC's present scale. Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#ad12eee8c15b43d82c69e22d87c6dc597 */
  GetLogicalPageMarginsRect(...args: rt.Keywords<{ pageSetupData: wx.PageSetupDialogData }, ['pageSetupData']>): rt.Rect;
  /** In the DC's present scale. Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a3abcdd5959c0b5e98bdf4b142cd58bee */
  GetLogicalPageRect(): rt.Rect;
  /** In the DC's present scale. Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#af0100b1292d5d07eac008fe7844b0f01 */
  GetLogicalPaperRect(): rt.Rect;
  /** Gives `[x, y]` in pixels an inch. The ratio of the printer's to the screen's scales a drawing to the same size.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a1ac419ef4dbba4d03f78b5bb492fbdb7 */
  GetPPIPrinter(): [number, number];
  /** Gives `[x, y]` in pixels an inch. The ratio of the printer's to the screen's scales a drawing to the same size.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#adc0751266d3f1f9d12563630e2b884db */
  GetPPIScreen(): [number, number];
  /** An override gives `[minPage, maxPage, pageFrom, pageTo]`, counted from 1.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a3fead3e929153c58b07f3c3521b9fdac */
  GetPageInfo(): [number, number, number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a994d7c74c13027557cfb5efaaa60ca0e */
  GetPageSizeMM(): [number, number];
  /** Gives `[width, height]` in the printer's pixels, even in a preview, whose DC is smaller.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a28d8445a4dab67c449d2aa35cc4387ba */
  GetPageSizePixels(): [number, number];
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a6541d41135f75d5c89dc58c721ca0be6 */
  GetPaperRectPixels(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a2e073d911bd41bbaaeb00cdb722c20bd */
  GetTitle(): string;
  /** A page for which this gives false is not printed. Without an override only page 1 exists.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a7829a7066a496a14d677d4958e28079f */
  HasPage(pageNum: number): boolean;
  /** A page for which this gives false is not printed. Without an override only page 1 exists.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a7829a7066a496a14d677d4958e28079f */
  HasPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  /** True for the printout that a `PrintPreview` shows.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#aee71c3a46ad1ebb22383df82a167a772 */
  IsPreview(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a16a5e4c266e29196bc1cf79027fa2cd7 */
  GetPreview(): wx.PrintPreview | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a3fa364935e551748a70a7126d22df728 */
  MapScreenSizeToDevice(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#acb6a81daabfcfcf601a877bdc69fa46b */
  MapScreenSizeToPage(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#aa38f61997d6764e51468fd76078b241e */
  MapScreenSizeToPageMargins(pageSetupData: wx.PageSetupDialogData): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#aa38f61997d6764e51468fd76078b241e */
  MapScreenSizeToPageMargins(...args: rt.Keywords<{ pageSetupData: wx.PageSetupDialogData }, ['pageSetupData']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a434261996b9cec78ee5cbc61bac9caf7 */
  MapScreenSizeToPaper(): void;
  /** Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a3d62cbdec3ac1675f46f9723327736b1 */
  OffsetLogicalOrigin(xoff: number, yoff: number): void;
  /** Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a3d62cbdec3ac1675f46f9723327736b1 */
  OffsetLogicalOrigin(...args: rt.Keywords<{ xoff: number; yoff: number }, ['xoff', 'yoff']>): void;
  OffsetLogicalOrigin(...none: never): void;
  OffsetLogicalOrigin(...none: never): void;
  OffsetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { xoff: number; yoff: number }, ['xoff', 'yoff']>): void;
  /** An override must call `super`, which starts or ends the document on the DC.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#ad278a98bfc9aa0a9a86a6e496c0f2432 */
  OnBeginDocument(startPage: number, endPage: number): boolean;
  /** An override must call `super`, which starts or ends the document on the DC.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#ad278a98bfc9aa0a9a86a6e496c0f2432 */
  OnBeginDocument(...args: rt.Keywords<{ startPage: number; endPage: number }, ['startPage', 'endPage']>): boolean;
  OnBeginDocument(...none: never): boolean;
  OnBeginDocument(...none: never): boolean;
  OnBeginDocument<A extends unknown[]>(...args: rt.Explained<A, { startPage: number; endPage: number }, ['startPage', 'endPage']>): boolean;
  /** Runs once for a job, however many copies it has.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a1540fb73d528065729d438aa12c34851 */
  OnBeginPrinting(): void;
  /** An override must call `super`, which starts or ends the document on the DC.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a68a80cfbdc82c5239549c8eb6a6ce570 */
  OnEndDocument(): void;
  /** Runs once for a job, however many copies it has.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#ab8a9b5306101a4fbfb25c6252756f6b8 */
  OnEndPrinting(): void;
  /** The place to count pages: the DC and the page's size are known, and `GetPageInfo` comes next.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a68c588cbf1b17a85a88db4738260e01b */
  OnPreparePrinting(): void;
  /** Draw the page, counted from 1, on `GetDC()`, and give true. DCs and contexts made here end when you return.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#abac930e68b063cd609059fa9d96e7831 */
  OnPrintPage(pageNum: number): boolean;
  /** Draw the page, counted from 1, on `GetDC()`, and give true. DCs and contexts made here end when you return.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#abac930e68b063cd609059fa9d96e7831 */
  OnPrintPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  /** Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a35af267f145372f666f930680ebd4fcf */
  SetLogicalOrigin(x: number, y: number): void;
  /** Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a35af267f145372f666f930680ebd4fcf */
  SetLogicalOrigin(...args: rt.Keywords<{ x: number; y: number }, ['x', 'y']>): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin(...none: never): void;
  SetLogicalOrigin<A extends unknown[]>(...args: rt.Explained<A, { x: number; y: number }, ['x', 'y']>): void;
  /** The printer's or the preview's. Null outside the overrides, so do not keep it.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a4bbed11a1c2d156a51f6e1aa1e7323da */
  get DC(): wx.DC | null;
  /** In the DC's present scale. Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a3abcdd5959c0b5e98bdf4b142cd58bee */
  get LogicalPageRect(): rt.Rect;
  /** In the DC's present scale. Throws unless a page is being printed.
   * @see https://docs.wxwidgets.org/3.2/classwx_printout.html#af0100b1292d5d07eac008fe7844b0f01 */
  get LogicalPaperRect(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a6541d41135f75d5c89dc58c721ca0be6 */
  get PaperRectPixels(): rt.Rect;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a16a5e4c266e29196bc1cf79027fa2cd7 */
  get Preview(): wx.PrintPreview | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printout.html#a2e073d911bd41bbaaeb00cdb722c20bd */
  get Title(): string;
}

/** Prints a Printout, after asking the user how.
 * @see https://docs.wxwidgets.org/3.2/classwx_printer.html */
export declare class Printer extends Object {
  private readonly $Printer;
  /** Prints a Printout, after asking the user how. It copies `data`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a848145ee7b9df18c1666c9cc26200fb5 */
  constructor(data?: wx.PrintDialogData | null);
  /** Prints a Printout, after asking the user how. It copies `data`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a848145ee7b9df18c1666c9cc26200fb5 */
  constructor(...args: rt.Keywords<{ data?: wx.PrintDialogData | null }, ['data']>);
  /** After a `Print` that gave false, tells `wx.PRINTER_CANCELLED` from `wx.PRINTER_ERROR`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#ac050c7cdfa1d43dee1617c298980624c */
  static GetLastError(): wx.PrinterError;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a7a3eaad9c9c976f2ee0a29bc1db92c42 */
  GetAbort(): boolean;
  /** After `Print`, what the user chose. It ends with the printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a5148947812d67af9c8decae3e067589c */
  GetPrintDialogData(): wx.PrintDialogData;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a11fd8880287b8ed11b153294d4d9afee */
  ReportError(parent: wx.Window | null, printout: wx.Printout | null, message: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a11fd8880287b8ed11b153294d4d9afee */
  ReportError(...args: rt.Keywords<{ parent: wx.Window | null; printout: wx.Printout | null; message: string }, ['parent', 'printout', 'message']>): void;
  ReportError(...none: never): void;
  ReportError(...none: never): void;
  ReportError<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; printout: wx.Printout | null; message: string }, ['parent', 'printout', 'message']>): void;
  /** Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a59e6d69be017dfa033e116bdf749bab3 */
  Print(parent: wx.Window | null, printout: wx.Printout, prompt?: boolean | 0 | 1): boolean;
  /** Blocks until the job is done. To keep Node running while the user chooses, await PrintDialog.ShowModalAsync and pass no prompt. With no prompt, wx.PRINT_MODE_FILE writes a PDF.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a59e6d69be017dfa033e116bdf749bab3 */
  Print(...args: rt.Keywords<{ parent: wx.Window | null; printout: wx.Printout; prompt?: boolean | 0 | 1 }, ['parent', 'printout', 'prompt']>): boolean;
  Print(...none: never): boolean;
  Print(...none: never): boolean;
  Print<A extends unknown[]>(...args: rt.Explained<A, { parent: wx.Window | null; printout: wx.Printout; prompt?: boolean | 0 | 1 }, ['parent', 'printout', 'prompt']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a7a3eaad9c9c976f2ee0a29bc1db92c42 */
  get Abort(): boolean;
  /** After `Print`, what the user chose. It ends with the printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#a5148947812d67af9c8decae3e067589c */
  get PrintDialogData(): wx.PrintDialogData;
}
export interface Printer {
  /** After a `Print` that gave false, tells `wx.PRINTER_CANCELLED` from `wx.PRINTER_ERROR`.
   * @see https://docs.wxwidgets.org/3.2/classwx_printer.html#ac050c7cdfa1d43dee1617c298980624c */
  GetLastError(): wx.PrinterError;
}

/** Asks for a printer, a page range and a number of copies.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html */
export declare class PrintDialog extends Object {
  private readonly $PrintDialog;
  /** Asks for a printer, a page range and a number of copies. It copies `data`, and is not a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a548783417c17895faa66be680bebbe00 */
  constructor(parent: wx.Window | null, data?: wx.PrintDialogData | null);
  /** Asks for a printer, a page range and a number of copies. It copies `data`, and is not a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a548783417c17895faa66be680bebbe00 */
  constructor(parent: wx.Window | null, data: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Asks for a printer, a page range and a number of copies. It copies `data`, and is not a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a548783417c17895faa66be680bebbe00 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ parent: wx.Window | null; data?: wx.PrintDialogData | null }, ['parent', 'data']> | rt.KeywordsByCount<{ parent: wx.Window | null; data: wx.PrintData }, ['parent', 'data']>>);
  /** Its own member, which ends with it. Keep `new wx.PrintData(…)` of that.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a1d5c1fbf872d0b01742e0161de795105 */
  GetPrintData(): wx.PrintData;
  /** The user's choices, which end with the dialog; copy them to keep them.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a9d8a967885c98b37a1c71e361c95b0ae */
  GetPrintDialogData(): wx.PrintDialogData;
  /** Gives `wx.ID_OK` or `wx.ID_CANCEL`, and prints nothing. It holds Node up; `ShowModalAsync` does not.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a770301243187c009fd3e6086a98c63c4 */
  ShowModal(): number;
  /** Its own member, which ends with it. Keep `new wx.PrintData(…)` of that.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a1d5c1fbf872d0b01742e0161de795105 */
  get PrintData(): wx.PrintData;
  /** The user's choices, which end with the dialog; copy them to keep them.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog.html#a9d8a967885c98b37a1c71e361c95b0ae */
  get PrintDialogData(): wx.PrintDialogData;
}

/** Asks for a paper size and an orientation.
 * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html */
export declare class PageSetupDialog extends Object {
  private readonly $PageSetupDialog;
  /** Asks for a paper size and an orientation. It copies `data`, and is not a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html#a966650f78bb46659aed38e4d9e257b37 */
  constructor(parent: wx.Window | null, data?: wx.PageSetupDialogData | null);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Asks for a paper size and an orientation. It copies `data`, and is not a window.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html#a966650f78bb46659aed38e4d9e257b37 */
  constructor(...args: rt.KeywordsAnywhere<{ parent: wx.Window | null; data?: wx.PageSetupDialogData | null }, ['parent', 'data']>);
  /** The user's choices, which end with the dialog; copy them to keep them.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html#afae003fed0f8fc69d7c65a76be23c39c */
  GetPageSetupData(): wx.PageSetupDialogData;
  /** Gives `wx.ID_OK` or `wx.ID_CANCEL`, and prints nothing. It holds Node up; `ShowModalAsync` does not.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html#a13e348ffb64ffc8aea34fe8ea268ef6a */
  ShowModal(): number;
  /** The user's choices, which end with the dialog; copy them to keep them.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog.html#afae003fed0f8fc69d7c65a76be23c39c */
  get PageSetupData(): wx.PageSetupDialogData;
}

/** Draws the pages of a Printout for a PreviewFrame, and owns the printouts.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html */
export declare class PrintPreview extends Object {
  private readonly $PrintPreview;
  /** Draws the pages of a Printout for a PreviewFrame, and owns the printouts. It needs two separate printouts; without the second it cannot print.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a993d95afc3f583eb4d36bc45b03e584d */
  constructor(printout: wx.Printout, printoutForPrinting?: wx.Printout | null, data?: wx.PrintDialogData | null);
  /** Draws the pages of a Printout for a PreviewFrame, and owns the printouts. It needs two separate printouts; without the second it cannot print.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a993d95afc3f583eb4d36bc45b03e584d */
  constructor(printout: wx.Printout, printoutForPrinting: wx.Printout | null, data: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** Draws the pages of a Printout for a PreviewFrame, and owns the printouts. It needs two separate printouts; without the second it cannot print.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a993d95afc3f583eb4d36bc45b03e584d */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ printout: wx.Printout; printoutForPrinting?: wx.Printout | null; data?: wx.PrintDialogData | null }, ['printout', 'printoutForPrinting', 'data']> | rt.KeywordsByCount<{ printout: wx.Printout; printoutForPrinting: wx.Printout | null; data: wx.PrintData }, ['printout', 'printoutForPrinting', 'data']>>);
  /** In percent.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#aa0916c3ad7a39737e8c8b851db508c24 */
  GetZoom(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a0b01f6f2910cc685c9acad4e724b3c27 */
  GetCanvas(): wx.PreviewCanvas | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#afcca618e09fd0b727454edbb0944442c */
  GetCurrentPage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a18a81b358d02d8d131d890c0f2b8dae8 */
  GetFrame(): wx.Frame | null;
  /** From the printout's `GetPageInfo`, once the first page has been drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a86dfc77babeef70ae963b27aa61460ea */
  GetMaxPage(): number;
  /** From the printout's `GetPageInfo`, once the first page has been drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a7a6dfb4a72505723932aae24647def36 */
  GetMinPage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#ae9f42c6699cd06ec351a9da0e9413e09 */
  GetPrintout(): wx.Printout | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a3eb96d844b1cc691f674ff2aade8cf02 */
  GetPrintoutForPrinting(): wx.Printout | null;
  /** Check it before making the `PreviewFrame`.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#ad021ac4397424612e6cb4623c24bcf63 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a4d889f1a13a1b4cd4a3c0f699ddcccf8 */
  PaintPage(canvas: wx.PreviewCanvas, dc: wx.DC): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a4d889f1a13a1b4cd4a3c0f699ddcccf8 */
  PaintPage(...args: rt.Keywords<{ canvas: wx.PreviewCanvas; dc: wx.DC }, ['canvas', 'dc']>): boolean;
  PaintPage(...none: never): boolean;
  PaintPage(...none: never): boolean;
  PaintPage<A extends unknown[]>(...args: rt.Explained<A, { canvas: wx.PreviewCanvas; dc: wx.DC }, ['canvas', 'dc']>): boolean;
  /** Prints the second printout. False if there is none, or another job is running.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a65fef323ded88669f88d4c77520f0797 */
  Print(prompt: boolean | 0 | 1): boolean;
  /** Prints the second printout. False if there is none, or another job is running.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a65fef323ded88669f88d4c77520f0797 */
  Print(...args: rt.Keywords<{ prompt: boolean | 0 | 1 }, ['prompt']>): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a573071816b0282622ca640438975202b */
  RenderPage(pageNum: number): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a573071816b0282622ca640438975202b */
  RenderPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  /** Counts from 1. Throws while a page is being drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a606089b8aa5c47d288023107f12c1bf7 */
  SetCurrentPage(pageNum: number): boolean;
  /** Counts from 1. Throws while a page is being drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a606089b8aa5c47d288023107f12c1bf7 */
  SetCurrentPage(...args: rt.Keywords<{ pageNum: number }, ['pageNum']>): boolean;
  /** In percent, from 1 to 400. Throws while a page is being drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#aa0916c3ad7a39737e8c8b851db508c24 */
  SetZoom(percent: number): void;
  /** In percent, from 1 to 400. Throws while a page is being drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#aa0916c3ad7a39737e8c8b851db508c24 */
  SetZoom(...args: rt.Keywords<{ percent: number }, ['percent']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a0b01f6f2910cc685c9acad4e724b3c27 */
  get Canvas(): wx.PreviewCanvas | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#afcca618e09fd0b727454edbb0944442c */
  get CurrentPage(): number;
  set CurrentPage(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a18a81b358d02d8d131d890c0f2b8dae8 */
  get Frame(): wx.Frame | null;
  /** From the printout's `GetPageInfo`, once the first page has been drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a86dfc77babeef70ae963b27aa61460ea */
  get MaxPage(): number;
  /** From the printout's `GetPageInfo`, once the first page has been drawn.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a7a6dfb4a72505723932aae24647def36 */
  get MinPage(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#ae9f42c6699cd06ec351a9da0e9413e09 */
  get Printout(): wx.Printout | null;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_preview.html#a3eb96d844b1cc691f674ff2aade8cf02 */
  get PrintoutForPrinting(): wx.Printout | null;
}

/** The window of a print preview, which it owns. Call Initialize before Show.
 * @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html */
export declare class PreviewFrame extends Frame {
  private readonly $PreviewFrame;
  /** The window of a print preview, which it owns. Call Initialize before Show. Closing it ends the preview and both printouts.
   * @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html#afe53b1a85ecbbda4538b5ddfacbfdeab */
  constructor(preview: wx.PrintPreview, parent: wx.Window | null, title?: string, pos?: rt.PointLike | rt.NumberArray, size?: rt.SizeLike | rt.NumberArray, style?: number, name?: string);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The window of a print preview, which it owns. Call Initialize before Show. Closing it ends the preview and both printouts.
   * @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html#afe53b1a85ecbbda4538b5ddfacbfdeab */
  constructor(...args: rt.KeywordsByCount<{ preview: wx.PrintPreview; parent: wx.Window | null; title?: string; pos?: rt.PointLike | rt.NumberArray; size?: rt.SizeLike | rt.NumberArray; style?: number; name?: string }, ['preview', 'parent', 'title', 'pos', 'size', 'style', 'name']>);
  /** Null before `Initialize`.
   * @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html */
  GetControlBar(): wx.PreviewControlBar | null;
  /** Makes the canvas and the buttons, and disables the other windows until it closes. Throws the second time.
   * @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html#a3906d261e406fb21c4bdff861063fb31 */
  Initialize(): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html#ad211cee46d40f656f6d025150d8f188f */
  InitializeWithModality(kind: wx.PreviewFrameModalityKind): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preview_frame.html#ad211cee46d40f656f6d025150d8f188f */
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
  /** @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html#a5d7a5c9510ab905bd403022a58f01d74 */
  GetZoomControl(): number;
  /** In percent, from 1 to 400.
   * @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html#abf3e712e1f23ee5dc510d93c7a7b5e2c */
  SetZoomControl(percent: number): void;
  /** In percent, from 1 to 400.
   * @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html#abf3e712e1f23ee5dc510d93c7a7b5e2c */
  SetZoomControl(...args: rt.Keywords<{ percent: number }, ['percent']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html#a9f94e7740c11ae3d7bc236935647041c */
  GetPrintPreview(): wx.PrintPreview;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html#a9f94e7740c11ae3d7bc236935647041c */
  get PrintPreview(): wx.PrintPreview;
  /** @see https://docs.wxwidgets.org/3.2/classwx_preview_control_bar.html#a5d7a5c9510ab905bd403022a58f01d74 */
  get ZoomControl(): number;
  set ZoomControl(value: number);
}

