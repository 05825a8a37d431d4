// Generated from swig/interfaces/core/print_data.i by `npm run generate`. Do not edit.
import * as rt from '../../../src/core/runtime/index.js';
import type * as wx from '../all.js';
import { Object } from './object.js';

export declare enum PaperSize {
  PAPER_10X11,
  PAPER_10X14,
  PAPER_11X17,
  PAPER_12X11,
  PAPER_15X11,
  PAPER_9X11,
  PAPER_A2,
  PAPER_A3,
  PAPER_A3_EXTRA,
  PAPER_A3_EXTRA_TRANSVERSE,
  PAPER_A3_ROTATED,
  PAPER_A3_TRANSVERSE,
  PAPER_A4,
  PAPER_A4SMALL,
  PAPER_A4_EXTRA,
  PAPER_A4_PLUS,
  PAPER_A4_ROTATED,
  PAPER_A4_TRANSVERSE,
  PAPER_A5,
  PAPER_A5_EXTRA,
  PAPER_A5_ROTATED,
  PAPER_A5_TRANSVERSE,
  PAPER_A6,
  PAPER_A6_ROTATED,
  PAPER_A_PLUS,
  PAPER_B4,
  PAPER_B4_JIS_ROTATED,
  PAPER_B5,
  PAPER_B5_EXTRA,
  PAPER_B5_JIS_ROTATED,
  PAPER_B5_TRANSVERSE,
  PAPER_B6_JIS,
  PAPER_B6_JIS_ROTATED,
  PAPER_B_PLUS,
  PAPER_CSHEET,
  PAPER_DBL_JAPANESE_POSTCARD,
  PAPER_DBL_JAPANESE_POSTCARD_ROTATED,
  PAPER_DSHEET,
  PAPER_ENV_10,
  PAPER_ENV_11,
  PAPER_ENV_12,
  PAPER_ENV_14,
  PAPER_ENV_9,
  PAPER_ENV_B4,
  PAPER_ENV_B5,
  PAPER_ENV_B6,
  PAPER_ENV_C3,
  PAPER_ENV_C4,
  PAPER_ENV_C5,
  PAPER_ENV_C6,
  PAPER_ENV_C65,
  PAPER_ENV_DL,
  PAPER_ENV_INVITE,
  PAPER_ENV_ITALY,
  PAPER_ENV_MONARCH,
  PAPER_ENV_PERSONAL,
  PAPER_ESHEET,
  PAPER_EXECUTIVE,
  PAPER_FANFOLD_LGL_GERMAN,
  PAPER_FANFOLD_STD_GERMAN,
  PAPER_FANFOLD_US,
  PAPER_FOLIO,
  PAPER_ISO_B4,
  PAPER_JAPANESE_POSTCARD,
  PAPER_JAPANESE_POSTCARD_ROTATED,
  PAPER_JENV_CHOU3,
  PAPER_JENV_CHOU3_ROTATED,
  PAPER_JENV_CHOU4,
  PAPER_JENV_CHOU4_ROTATED,
  PAPER_JENV_KAKU2,
  PAPER_JENV_KAKU2_ROTATED,
  PAPER_JENV_KAKU3,
  PAPER_JENV_KAKU3_ROTATED,
  PAPER_JENV_YOU4,
  PAPER_JENV_YOU4_ROTATED,
  PAPER_LEDGER,
  PAPER_LEGAL,
  PAPER_LEGAL_EXTRA,
  PAPER_LETTER,
  PAPER_LETTERSMALL,
  PAPER_LETTER_EXTRA,
  PAPER_LETTER_EXTRA_TRANSVERSE,
  PAPER_LETTER_PLUS,
  PAPER_LETTER_ROTATED,
  PAPER_LETTER_TRANSVERSE,
  PAPER_NONE,
  PAPER_NOTE,
  PAPER_P16K,
  PAPER_P16K_ROTATED,
  PAPER_P32K,
  PAPER_P32KBIG,
  PAPER_P32KBIG_ROTATED,
  PAPER_P32K_ROTATED,
  PAPER_PENV_1,
  PAPER_PENV_10,
  PAPER_PENV_10_ROTATED,
  PAPER_PENV_1_ROTATED,
  PAPER_PENV_2,
  PAPER_PENV_2_ROTATED,
  PAPER_PENV_3,
  PAPER_PENV_3_ROTATED,
  PAPER_PENV_4,
  PAPER_PENV_4_ROTATED,
  PAPER_PENV_5,
  PAPER_PENV_5_ROTATED,
  PAPER_PENV_6,
  PAPER_PENV_6_ROTATED,
  PAPER_PENV_7,
  PAPER_PENV_7_ROTATED,
  PAPER_PENV_8,
  PAPER_PENV_8_ROTATED,
  PAPER_PENV_9,
  PAPER_PENV_9_ROTATED,
  PAPER_QUARTO,
  PAPER_STATEMENT,
  PAPER_TABLOID,
  PAPER_TABLOID_EXTRA,
}
export declare const PAPER_10X11 = PaperSize.PAPER_10X11;
export declare const PAPER_10X14 = PaperSize.PAPER_10X14;
export declare const PAPER_11X17 = PaperSize.PAPER_11X17;
export declare const PAPER_12X11 = PaperSize.PAPER_12X11;
export declare const PAPER_15X11 = PaperSize.PAPER_15X11;
export declare const PAPER_9X11 = PaperSize.PAPER_9X11;
export declare const PAPER_A2 = PaperSize.PAPER_A2;
export declare const PAPER_A3 = PaperSize.PAPER_A3;
export declare const PAPER_A3_EXTRA = PaperSize.PAPER_A3_EXTRA;
export declare const PAPER_A3_EXTRA_TRANSVERSE = PaperSize.PAPER_A3_EXTRA_TRANSVERSE;
export declare const PAPER_A3_ROTATED = PaperSize.PAPER_A3_ROTATED;
export declare const PAPER_A3_TRANSVERSE = PaperSize.PAPER_A3_TRANSVERSE;
export declare const PAPER_A4 = PaperSize.PAPER_A4;
export declare const PAPER_A4SMALL = PaperSize.PAPER_A4SMALL;
export declare const PAPER_A4_EXTRA = PaperSize.PAPER_A4_EXTRA;
export declare const PAPER_A4_PLUS = PaperSize.PAPER_A4_PLUS;
export declare const PAPER_A4_ROTATED = PaperSize.PAPER_A4_ROTATED;
export declare const PAPER_A4_TRANSVERSE = PaperSize.PAPER_A4_TRANSVERSE;
export declare const PAPER_A5 = PaperSize.PAPER_A5;
export declare const PAPER_A5_EXTRA = PaperSize.PAPER_A5_EXTRA;
export declare const PAPER_A5_ROTATED = PaperSize.PAPER_A5_ROTATED;
export declare const PAPER_A5_TRANSVERSE = PaperSize.PAPER_A5_TRANSVERSE;
export declare const PAPER_A6 = PaperSize.PAPER_A6;
export declare const PAPER_A6_ROTATED = PaperSize.PAPER_A6_ROTATED;
export declare const PAPER_A_PLUS = PaperSize.PAPER_A_PLUS;
export declare const PAPER_B4 = PaperSize.PAPER_B4;
export declare const PAPER_B4_JIS_ROTATED = PaperSize.PAPER_B4_JIS_ROTATED;
export declare const PAPER_B5 = PaperSize.PAPER_B5;
export declare const PAPER_B5_EXTRA = PaperSize.PAPER_B5_EXTRA;
export declare const PAPER_B5_JIS_ROTATED = PaperSize.PAPER_B5_JIS_ROTATED;
export declare const PAPER_B5_TRANSVERSE = PaperSize.PAPER_B5_TRANSVERSE;
export declare const PAPER_B6_JIS = PaperSize.PAPER_B6_JIS;
export declare const PAPER_B6_JIS_ROTATED = PaperSize.PAPER_B6_JIS_ROTATED;
export declare const PAPER_B_PLUS = PaperSize.PAPER_B_PLUS;
export declare const PAPER_CSHEET = PaperSize.PAPER_CSHEET;
export declare const PAPER_DBL_JAPANESE_POSTCARD = PaperSize.PAPER_DBL_JAPANESE_POSTCARD;
export declare const PAPER_DBL_JAPANESE_POSTCARD_ROTATED = PaperSize.PAPER_DBL_JAPANESE_POSTCARD_ROTATED;
export declare const PAPER_DSHEET = PaperSize.PAPER_DSHEET;
export declare const PAPER_ENV_10 = PaperSize.PAPER_ENV_10;
export declare const PAPER_ENV_11 = PaperSize.PAPER_ENV_11;
export declare const PAPER_ENV_12 = PaperSize.PAPER_ENV_12;
export declare const PAPER_ENV_14 = PaperSize.PAPER_ENV_14;
export declare const PAPER_ENV_9 = PaperSize.PAPER_ENV_9;
export declare const PAPER_ENV_B4 = PaperSize.PAPER_ENV_B4;
export declare const PAPER_ENV_B5 = PaperSize.PAPER_ENV_B5;
export declare const PAPER_ENV_B6 = PaperSize.PAPER_ENV_B6;
export declare const PAPER_ENV_C3 = PaperSize.PAPER_ENV_C3;
export declare const PAPER_ENV_C4 = PaperSize.PAPER_ENV_C4;
export declare const PAPER_ENV_C5 = PaperSize.PAPER_ENV_C5;
export declare const PAPER_ENV_C6 = PaperSize.PAPER_ENV_C6;
export declare const PAPER_ENV_C65 = PaperSize.PAPER_ENV_C65;
export declare const PAPER_ENV_DL = PaperSize.PAPER_ENV_DL;
export declare const PAPER_ENV_INVITE = PaperSize.PAPER_ENV_INVITE;
export declare const PAPER_ENV_ITALY = PaperSize.PAPER_ENV_ITALY;
export declare const PAPER_ENV_MONARCH = PaperSize.PAPER_ENV_MONARCH;
export declare const PAPER_ENV_PERSONAL = PaperSize.PAPER_ENV_PERSONAL;
export declare const PAPER_ESHEET = PaperSize.PAPER_ESHEET;
export declare const PAPER_EXECUTIVE = PaperSize.PAPER_EXECUTIVE;
export declare const PAPER_FANFOLD_LGL_GERMAN = PaperSize.PAPER_FANFOLD_LGL_GERMAN;
export declare const PAPER_FANFOLD_STD_GERMAN = PaperSize.PAPER_FANFOLD_STD_GERMAN;
export declare const PAPER_FANFOLD_US = PaperSize.PAPER_FANFOLD_US;
export declare const PAPER_FOLIO = PaperSize.PAPER_FOLIO;
export declare const PAPER_ISO_B4 = PaperSize.PAPER_ISO_B4;
export declare const PAPER_JAPANESE_POSTCARD = PaperSize.PAPER_JAPANESE_POSTCARD;
export declare const PAPER_JAPANESE_POSTCARD_ROTATED = PaperSize.PAPER_JAPANESE_POSTCARD_ROTATED;
export declare const PAPER_JENV_CHOU3 = PaperSize.PAPER_JENV_CHOU3;
export declare const PAPER_JENV_CHOU3_ROTATED = PaperSize.PAPER_JENV_CHOU3_ROTATED;
export declare const PAPER_JENV_CHOU4 = PaperSize.PAPER_JENV_CHOU4;
export declare const PAPER_JENV_CHOU4_ROTATED = PaperSize.PAPER_JENV_CHOU4_ROTATED;
export declare const PAPER_JENV_KAKU2 = PaperSize.PAPER_JENV_KAKU2;
export declare const PAPER_JENV_KAKU2_ROTATED = PaperSize.PAPER_JENV_KAKU2_ROTATED;
export declare const PAPER_JENV_KAKU3 = PaperSize.PAPER_JENV_KAKU3;
export declare const PAPER_JENV_KAKU3_ROTATED = PaperSize.PAPER_JENV_KAKU3_ROTATED;
export declare const PAPER_JENV_YOU4 = PaperSize.PAPER_JENV_YOU4;
export declare const PAPER_JENV_YOU4_ROTATED = PaperSize.PAPER_JENV_YOU4_ROTATED;
export declare const PAPER_LEDGER = PaperSize.PAPER_LEDGER;
export declare const PAPER_LEGAL = PaperSize.PAPER_LEGAL;
export declare const PAPER_LEGAL_EXTRA = PaperSize.PAPER_LEGAL_EXTRA;
export declare const PAPER_LETTER = PaperSize.PAPER_LETTER;
export declare const PAPER_LETTERSMALL = PaperSize.PAPER_LETTERSMALL;
export declare const PAPER_LETTER_EXTRA = PaperSize.PAPER_LETTER_EXTRA;
export declare const PAPER_LETTER_EXTRA_TRANSVERSE = PaperSize.PAPER_LETTER_EXTRA_TRANSVERSE;
export declare const PAPER_LETTER_PLUS = PaperSize.PAPER_LETTER_PLUS;
export declare const PAPER_LETTER_ROTATED = PaperSize.PAPER_LETTER_ROTATED;
export declare const PAPER_LETTER_TRANSVERSE = PaperSize.PAPER_LETTER_TRANSVERSE;
export declare const PAPER_NONE = PaperSize.PAPER_NONE;
export declare const PAPER_NOTE = PaperSize.PAPER_NOTE;
export declare const PAPER_P16K = PaperSize.PAPER_P16K;
export declare const PAPER_P16K_ROTATED = PaperSize.PAPER_P16K_ROTATED;
export declare const PAPER_P32K = PaperSize.PAPER_P32K;
export declare const PAPER_P32KBIG = PaperSize.PAPER_P32KBIG;
export declare const PAPER_P32KBIG_ROTATED = PaperSize.PAPER_P32KBIG_ROTATED;
export declare const PAPER_P32K_ROTATED = PaperSize.PAPER_P32K_ROTATED;
export declare const PAPER_PENV_1 = PaperSize.PAPER_PENV_1;
export declare const PAPER_PENV_10 = PaperSize.PAPER_PENV_10;
export declare const PAPER_PENV_10_ROTATED = PaperSize.PAPER_PENV_10_ROTATED;
export declare const PAPER_PENV_1_ROTATED = PaperSize.PAPER_PENV_1_ROTATED;
export declare const PAPER_PENV_2 = PaperSize.PAPER_PENV_2;
export declare const PAPER_PENV_2_ROTATED = PaperSize.PAPER_PENV_2_ROTATED;
export declare const PAPER_PENV_3 = PaperSize.PAPER_PENV_3;
export declare const PAPER_PENV_3_ROTATED = PaperSize.PAPER_PENV_3_ROTATED;
export declare const PAPER_PENV_4 = PaperSize.PAPER_PENV_4;
export declare const PAPER_PENV_4_ROTATED = PaperSize.PAPER_PENV_4_ROTATED;
export declare const PAPER_PENV_5 = PaperSize.PAPER_PENV_5;
export declare const PAPER_PENV_5_ROTATED = PaperSize.PAPER_PENV_5_ROTATED;
export declare const PAPER_PENV_6 = PaperSize.PAPER_PENV_6;
export declare const PAPER_PENV_6_ROTATED = PaperSize.PAPER_PENV_6_ROTATED;
export declare const PAPER_PENV_7 = PaperSize.PAPER_PENV_7;
export declare const PAPER_PENV_7_ROTATED = PaperSize.PAPER_PENV_7_ROTATED;
export declare const PAPER_PENV_8 = PaperSize.PAPER_PENV_8;
export declare const PAPER_PENV_8_ROTATED = PaperSize.PAPER_PENV_8_ROTATED;
export declare const PAPER_PENV_9 = PaperSize.PAPER_PENV_9;
export declare const PAPER_PENV_9_ROTATED = PaperSize.PAPER_PENV_9_ROTATED;
export declare const PAPER_QUARTO = PaperSize.PAPER_QUARTO;
export declare const PAPER_STATEMENT = PaperSize.PAPER_STATEMENT;
export declare const PAPER_TABLOID = PaperSize.PAPER_TABLOID;
export declare const PAPER_TABLOID_EXTRA = PaperSize.PAPER_TABLOID_EXTRA;
export declare enum PrintOrientation {
  PORTRAIT,
  LANDSCAPE,
}
export declare const PORTRAIT = PrintOrientation.PORTRAIT;
export declare const LANDSCAPE = PrintOrientation.LANDSCAPE;
export declare enum DuplexMode {
  DUPLEX_SIMPLEX,
  DUPLEX_HORIZONTAL,
  DUPLEX_VERTICAL,
}
export declare const DUPLEX_SIMPLEX = DuplexMode.DUPLEX_SIMPLEX;
export declare const DUPLEX_HORIZONTAL = DuplexMode.DUPLEX_HORIZONTAL;
export declare const DUPLEX_VERTICAL = DuplexMode.DUPLEX_VERTICAL;
export declare enum PrintMode {
  PRINT_MODE_NONE,
  PRINT_MODE_PREVIEW,
  PRINT_MODE_FILE,
  PRINT_MODE_PRINTER,
  PRINT_MODE_STREAM,
}
export declare const PRINT_MODE_NONE = PrintMode.PRINT_MODE_NONE;
export declare const PRINT_MODE_PREVIEW = PrintMode.PRINT_MODE_PREVIEW;
export declare const PRINT_MODE_FILE = PrintMode.PRINT_MODE_FILE;
export declare const PRINT_MODE_PRINTER = PrintMode.PRINT_MODE_PRINTER;
export declare const PRINT_MODE_STREAM = PrintMode.PRINT_MODE_STREAM;
export declare enum PrintBin {
  PRINTBIN_DEFAULT,
  PRINTBIN_ONLYONE,
  PRINTBIN_LOWER,
  PRINTBIN_MIDDLE,
  PRINTBIN_MANUAL,
  PRINTBIN_ENVELOPE,
  PRINTBIN_ENVMANUAL,
  PRINTBIN_AUTO,
  PRINTBIN_TRACTOR,
  PRINTBIN_SMALLFMT,
  PRINTBIN_LARGEFMT,
  PRINTBIN_LARGECAPACITY,
  PRINTBIN_CASSETTE,
  PRINTBIN_FORMSOURCE,
  PRINTBIN_USER,
}
export declare const PRINTBIN_DEFAULT = PrintBin.PRINTBIN_DEFAULT;
export declare const PRINTBIN_ONLYONE = PrintBin.PRINTBIN_ONLYONE;
export declare const PRINTBIN_LOWER = PrintBin.PRINTBIN_LOWER;
export declare const PRINTBIN_MIDDLE = PrintBin.PRINTBIN_MIDDLE;
export declare const PRINTBIN_MANUAL = PrintBin.PRINTBIN_MANUAL;
export declare const PRINTBIN_ENVELOPE = PrintBin.PRINTBIN_ENVELOPE;
export declare const PRINTBIN_ENVMANUAL = PrintBin.PRINTBIN_ENVMANUAL;
export declare const PRINTBIN_AUTO = PrintBin.PRINTBIN_AUTO;
export declare const PRINTBIN_TRACTOR = PrintBin.PRINTBIN_TRACTOR;
export declare const PRINTBIN_SMALLFMT = PrintBin.PRINTBIN_SMALLFMT;
export declare const PRINTBIN_LARGEFMT = PrintBin.PRINTBIN_LARGEFMT;
export declare const PRINTBIN_LARGECAPACITY = PrintBin.PRINTBIN_LARGECAPACITY;
export declare const PRINTBIN_CASSETTE = PrintBin.PRINTBIN_CASSETTE;
export declare const PRINTBIN_FORMSOURCE = PrintBin.PRINTBIN_FORMSOURCE;
export declare const PRINTBIN_USER = PrintBin.PRINTBIN_USER;

/** The printer, the paper and the other settings of a job.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html */
export declare class PrintData extends Object {
  private readonly $PrintData;
  constructor();
  constructor(data: wx.PrintData);
  constructor(...args: rt.Keywords<{ data: wx.PrintData }, ['data']>);
  GetBin(): wx.PrintBin;
  GetCollate(): boolean;
  GetColour(): boolean;
  GetDuplex(): wx.DuplexMode;
  GetNoCopies(): number;
  GetOrientation(): wx.PrintOrientation;
  GetPaperId(): wx.PaperSize;
  GetPrinterName(): string;
  GetQuality(): number;
  IsOk(): boolean;
  SetBin(flag: wx.PrintBin): void;
  SetBin(...args: rt.Keywords<{ flag: wx.PrintBin }, ['flag']>): void;
  SetCollate(flag: boolean | 0 | 1): void;
  SetCollate(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetColour(flag: boolean | 0 | 1): void;
  SetColour(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetDuplex(mode: wx.DuplexMode): void;
  SetDuplex(...args: rt.Keywords<{ mode: wx.DuplexMode }, ['mode']>): void;
  SetNoCopies(n: number): void;
  SetNoCopies(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetOrientation(orientation: wx.PrintOrientation): void;
  SetOrientation(...args: rt.Keywords<{ orientation: wx.PrintOrientation }, ['orientation']>): void;
  SetPaperId(paperId: wx.PaperSize): void;
  SetPaperId(...args: rt.Keywords<{ paperId: wx.PaperSize }, ['paperId']>): void;
  SetPaperSize(size: rt.SizeLike | rt.NumberArray): void;
  SetPaperSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetPrinterName(printerName: string): void;
  SetPrinterName(...args: rt.Keywords<{ printerName: string }, ['printerName']>): void;
  SetQuality(quality: number): void;
  SetQuality(...args: rt.Keywords<{ quality: number }, ['quality']>): void;
  GetFilename(): string;
  SetFilename(filename: string): void;
  SetFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  GetPrintMode(): wx.PrintMode;
  SetPrintMode(printMode: wx.PrintMode): void;
  SetPrintMode(...args: rt.Keywords<{ printMode: wx.PrintMode }, ['printMode']>): void;
  GetPaperSize(): rt.Size;
  GetPrivData(): Uint8Array;
  SetPrivData(data: Uint8Array): void;
  SetPrivData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): void;
  get Bin(): wx.PrintBin;
  set Bin(value: wx.PrintBin);
  get Collate(): boolean;
  set Collate(value: boolean | 0 | 1);
  get Colour(): boolean;
  set Colour(value: boolean | 0 | 1);
  get Duplex(): wx.DuplexMode;
  set Duplex(value: wx.DuplexMode);
  get Filename(): string;
  set Filename(value: string);
  get NoCopies(): number;
  set NoCopies(value: number);
  get Orientation(): wx.PrintOrientation;
  set Orientation(value: wx.PrintOrientation);
  get PaperId(): wx.PaperSize;
  set PaperId(value: wx.PaperSize);
  get PaperSize(): rt.Size;
  set PaperSize(value: rt.SizeLike | rt.NumberArray);
  get PrintMode(): wx.PrintMode;
  set PrintMode(value: wx.PrintMode);
  get PrinterName(): string;
  set PrinterName(value: string);
  get Quality(): number;
  set Quality(value: number);
  get PrivData(): Uint8Array;
  set PrivData(value: Uint8Array);
}

/** A job's page range and copies, with its PrintData.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html */
export declare class PrintDialogData extends Object {
  private readonly $PrintDialogData;
  constructor();
  constructor(dialogData: wx.PrintDialogData);
  constructor(printData: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dialogData: wx.PrintDialogData }, ['dialogData']> | rt.KeywordsByCount<{ printData: wx.PrintData }, ['printData']>>);
  EnableHelp(flag: boolean | 0 | 1): void;
  EnableHelp(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePageNumbers(flag: boolean | 0 | 1): void;
  EnablePageNumbers(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePrintToFile(flag: boolean | 0 | 1): void;
  EnablePrintToFile(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableSelection(flag: boolean | 0 | 1): void;
  EnableSelection(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  GetAllPages(): boolean;
  GetCollate(): boolean;
  GetFromPage(): number;
  GetMaxPage(): number;
  GetMinPage(): number;
  GetNoCopies(): number;
  GetPrintData(): wx.PrintData;
  GetPrintToFile(): boolean;
  GetSelection(): boolean;
  GetToPage(): number;
  IsOk(): boolean;
  SetCollate(flag: boolean | 0 | 1): void;
  SetCollate(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetFromPage(page: number): void;
  SetFromPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetMaxPage(page: number): void;
  SetMaxPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetMinPage(page: number): void;
  SetMinPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetNoCopies(n: number): void;
  SetNoCopies(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetPrintData(printData: wx.PrintData): void;
  SetPrintData(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>): void;
  SetPrintToFile(flag: boolean | 0 | 1): void;
  SetPrintToFile(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetSelection(flag: boolean | 0 | 1): void;
  SetSelection(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetToPage(page: number): void;
  SetToPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetAllPages(flag: boolean | 0 | 1): void;
  SetAllPages(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  get AllPages(): boolean;
  set AllPages(value: boolean | 0 | 1);
  get Collate(): boolean;
  set Collate(value: boolean | 0 | 1);
  get FromPage(): number;
  set FromPage(value: number);
  get MaxPage(): number;
  set MaxPage(value: number);
  get MinPage(): number;
  set MinPage(value: number);
  get NoCopies(): number;
  set NoCopies(value: number);
  get PrintData(): wx.PrintData;
  set PrintData(value: wx.PrintData);
  get PrintToFile(): boolean;
  set PrintToFile(value: boolean | 0 | 1);
  get Selection(): boolean;
  set Selection(value: boolean | 0 | 1);
  get ToPage(): number;
  set ToPage(value: number);
}

/** The paper and margins of a page, in millimetres.
 * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html */
export declare class PageSetupDialogData extends Object {
  private readonly $PageSetupDialogData;
  constructor();
  constructor(data: wx.PageSetupDialogData);
  constructor(printData: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ data: wx.PageSetupDialogData }, ['data']> | rt.KeywordsByCount<{ printData: wx.PrintData }, ['printData']>>);
  EnableHelp(flag: boolean | 0 | 1): void;
  EnableHelp(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableMargins(flag: boolean | 0 | 1): void;
  EnableMargins(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableOrientation(flag: boolean | 0 | 1): void;
  EnableOrientation(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePaper(flag: boolean | 0 | 1): void;
  EnablePaper(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePrinter(flag: boolean | 0 | 1): void;
  EnablePrinter(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  GetDefaultInfo(): boolean;
  GetDefaultMinMargins(): boolean;
  GetEnableHelp(): boolean;
  GetEnableMargins(): boolean;
  GetEnableOrientation(): boolean;
  GetEnablePaper(): boolean;
  GetEnablePrinter(): boolean;
  GetMarginBottomRight(): rt.Point;
  GetMarginTopLeft(): rt.Point;
  GetMinMarginBottomRight(): rt.Point;
  GetMinMarginTopLeft(): rt.Point;
  GetPaperId(): wx.PaperSize;
  GetPaperSize(): rt.Size;
  GetPrintData(): wx.PrintData;
  IsOk(): boolean;
  SetDefaultInfo(flag: boolean | 0 | 1): void;
  SetDefaultInfo(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetDefaultMinMargins(flag: boolean | 0 | 1): void;
  SetDefaultMinMargins(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetMarginBottomRight(pt: rt.PointLike | rt.NumberArray): void;
  SetMarginBottomRight(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetMarginTopLeft(pt: rt.PointLike | rt.NumberArray): void;
  SetMarginTopLeft(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetMinMarginBottomRight(pt: rt.PointLike | rt.NumberArray): void;
  SetMinMarginBottomRight(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetMinMarginTopLeft(pt: rt.PointLike | rt.NumberArray): void;
  SetMinMarginTopLeft(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetPaperId(id: wx.PaperSize): void;
  SetPaperId(...args: rt.Keywords<{ id: wx.PaperSize }, ['id']>): void;
  SetPaperSize(size: rt.SizeLike | rt.NumberArray): void;
  SetPaperSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetPrintData(printData: wx.PrintData): void;
  SetPrintData(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>): void;
  get MarginBottomRight(): rt.Point;
  set MarginBottomRight(value: rt.PointLike | rt.NumberArray);
  get MarginTopLeft(): rt.Point;
  set MarginTopLeft(value: rt.PointLike | rt.NumberArray);
  get MinMarginBottomRight(): rt.Point;
  set MinMarginBottomRight(value: rt.PointLike | rt.NumberArray);
  get MinMarginTopLeft(): rt.Point;
  set MinMarginTopLeft(value: rt.PointLike | rt.NumberArray);
  get PaperId(): wx.PaperSize;
  set PaperId(value: wx.PaperSize);
  get PaperSize(): rt.Size;
  set PaperSize(value: rt.SizeLike | rt.NumberArray);
  get PrintData(): wx.PrintData;
  set PrintData(value: wx.PrintData);
}

