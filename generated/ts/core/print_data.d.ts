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
  /** The printer, the paper and the other settings of a job. Dialogs and printers take copies, so read theirs back to keep the user's choices.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a4f6a2f51161dc3dda6640f3f05430702 */
  constructor();
  /** The printer, the paper and the other settings of a job. Dialogs and printers take copies, so read theirs back to keep the user's choices.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a9aedb9333974e45376f3049954779510 */
  constructor(data: wx.PrintData);
  /** The printer, the paper and the other settings of a job. Dialogs and printers take copies, so read theirs back to keep the user's choices.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a9aedb9333974e45376f3049954779510 */
  constructor(...args: rt.Keywords<{ data: wx.PrintData }, ['data']>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a990debc33fca76210918506a197910ae */
  GetBin(): wx.PrintBin;
  /** True if each copy is printed whole before the next.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a32cfb43c052f3554112183e3cee5b612 */
  GetCollate(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#af54ef1da6d8cf6da32d0171d12c81c3a */
  GetColour(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#ab3cfb13efb72ebcc56afbb6957388f34 */
  GetDuplex(): wx.DuplexMode;
  /** The number of copies.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#adc268be6a9b8c78eaf7cdf62a54cafa9 */
  GetNoCopies(): number;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a1d2411d13eff1642542eec6861c80e95 */
  GetOrientation(): wx.PrintOrientation;
  /** A constant such as `wx.PAPER_A4`; `wx.PAPER_NONE` goes with a size of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#aa77e84fe168008290141e789491de8ca */
  GetPaperId(): wx.PaperSize;
  /** Empty for the default printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#aafa071f3ce4ca23caefadd40d2f554b2 */
  GetPrinterName(): string;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a608bc24d62b9430cb01dc7c04426d40a */
  GetQuality(): number;
  /** Says that the settings can be used, not that a printer is there.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a76be37953523dd256681fcbcac13131e */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#af129c5539a9bfa1dbf0d93b6fd6caf3a */
  SetBin(flag: wx.PrintBin): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#af129c5539a9bfa1dbf0d93b6fd6caf3a */
  SetBin(...args: rt.Keywords<{ flag: wx.PrintBin }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#ace51b342d6fd9e1678c0cbb11a953dbe */
  SetCollate(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#ace51b342d6fd9e1678c0cbb11a953dbe */
  SetCollate(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a829ec71e97680b579eec74bc8b0d207e */
  SetColour(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a829ec71e97680b579eec74bc8b0d207e */
  SetColour(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a9ccfb142c2503c6b3530645f401bafc7 */
  SetDuplex(mode: wx.DuplexMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a9ccfb142c2503c6b3530645f401bafc7 */
  SetDuplex(...args: rt.Keywords<{ mode: wx.DuplexMode }, ['mode']>): void;
  /** The number of copies, from 1 to 9,999.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a2fed432d70b7292d50ae704ca20e5bd7 */
  SetNoCopies(n: number): void;
  /** The number of copies, from 1 to 9,999.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a2fed432d70b7292d50ae704ca20e5bd7 */
  SetNoCopies(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** `wx.PORTRAIT` or `wx.LANDSCAPE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#afa9d7f64655a71497199e0ef2070d377 */
  SetOrientation(orientation: wx.PrintOrientation): void;
  /** `wx.PORTRAIT` or `wx.LANDSCAPE`.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#afa9d7f64655a71497199e0ef2070d377 */
  SetOrientation(...args: rt.Keywords<{ orientation: wx.PrintOrientation }, ['orientation']>): void;
  /** A constant such as `wx.PAPER_A4`; `wx.PAPER_NONE` goes with a size of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a463e3d74092b1067495bb4e687fd2c1a */
  SetPaperId(paperId: wx.PaperSize): void;
  /** A constant such as `wx.PAPER_A4`; `wx.PAPER_NONE` goes with a size of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a463e3d74092b1067495bb4e687fd2c1a */
  SetPaperId(...args: rt.Keywords<{ paperId: wx.PaperSize }, ['paperId']>): void;
  /** In millimetres, for a paper that has no id.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a4c21650352e2ca85fe37ed6174b31d65 */
  SetPaperSize(size: rt.SizeLike | rt.NumberArray): void;
  /** In millimetres, for a paper that has no id.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a4c21650352e2ca85fe37ed6174b31d65 */
  SetPaperSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a75fd42487b1bf58af1b1a1171f85d163 */
  SetPrinterName(printerName: string): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a75fd42487b1bf58af1b1a1171f85d163 */
  SetPrinterName(...args: rt.Keywords<{ printerName: string }, ['printerName']>): void;
  /** A `PRINT_QUALITY_` constant, or up to 9,600 dots an inch.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a1c4cec6c3b058bc0cb697a8602fd2694 */
  SetQuality(quality: number): void;
  /** A `PRINT_QUALITY_` constant, or up to 9,600 dots an inch.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a1c4cec6c3b058bc0cb697a8602fd2694 */
  SetQuality(...args: rt.Keywords<{ quality: number }, ['quality']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a941b59fad89cd26f0b243953a69774b9 */
  GetFilename(): string;
  /** With `wx.PRINT_MODE_FILE`, printing without a prompt writes a PDF there.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#ae186dfe49ba6a9d276c7128114dd4df5 */
  SetFilename(filename: string): void;
  /** With `wx.PRINT_MODE_FILE`, printing without a prompt writes a PDF there.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#ae186dfe49ba6a9d276c7128114dd4df5 */
  SetFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a01374c323ad798fb43583fa1734cd0ec */
  GetPrintMode(): wx.PrintMode;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#aaa1ac4d884249efe1986fda0cc8f3d38 */
  SetPrintMode(printMode: wx.PrintMode): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#aaa1ac4d884249efe1986fda0cc8f3d38 */
  SetPrintMode(...args: rt.Keywords<{ printMode: wx.PrintMode }, ['printMode']>): void;
  /** In millimetres, for a paper that has no id.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a4c21650352e2ca85fe37ed6174b31d65 */
  GetPaperSize(): rt.Size;
  /** The printer driver's own bytes, copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html */
  GetPrivData(): Uint8Array;
  /** The printer driver's own bytes, copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html */
  SetPrivData(data: Uint8Array): void;
  /** The printer driver's own bytes, copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html */
  SetPrivData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a990debc33fca76210918506a197910ae */
  get Bin(): wx.PrintBin;
  set Bin(value: wx.PrintBin);
  /** True if each copy is printed whole before the next.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a32cfb43c052f3554112183e3cee5b612 */
  get Collate(): boolean;
  set Collate(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#af54ef1da6d8cf6da32d0171d12c81c3a */
  get Colour(): boolean;
  set Colour(value: boolean | 0 | 1);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#ab3cfb13efb72ebcc56afbb6957388f34 */
  get Duplex(): wx.DuplexMode;
  set Duplex(value: wx.DuplexMode);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a941b59fad89cd26f0b243953a69774b9 */
  get Filename(): string;
  set Filename(value: string);
  /** The number of copies.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#adc268be6a9b8c78eaf7cdf62a54cafa9 */
  get NoCopies(): number;
  set NoCopies(value: number);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a1d2411d13eff1642542eec6861c80e95 */
  get Orientation(): wx.PrintOrientation;
  set Orientation(value: wx.PrintOrientation);
  /** A constant such as `wx.PAPER_A4`; `wx.PAPER_NONE` goes with a size of your own.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#aa77e84fe168008290141e789491de8ca */
  get PaperId(): wx.PaperSize;
  set PaperId(value: wx.PaperSize);
  /** In millimetres, for a paper that has no id.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a4c21650352e2ca85fe37ed6174b31d65 */
  get PaperSize(): rt.Size;
  set PaperSize(value: rt.SizeLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a01374c323ad798fb43583fa1734cd0ec */
  get PrintMode(): wx.PrintMode;
  set PrintMode(value: wx.PrintMode);
  /** Empty for the default printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#aafa071f3ce4ca23caefadd40d2f554b2 */
  get PrinterName(): string;
  set PrinterName(value: string);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_data.html#a608bc24d62b9430cb01dc7c04426d40a */
  get Quality(): number;
  set Quality(value: number);
  /** The printer driver's own bytes, copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html */
  get PrivData(): Uint8Array;
  set PrivData(value: Uint8Array);
}

/** A job's page range and copies, with its PrintData.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html */
export declare class PrintDialogData extends Object {
  private readonly $PrintDialogData;
  /** A job's page range and copies, with its PrintData. A `PrintData` that you pass is copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a225764778bbebab5ae70394500a9c429 */
  constructor();
  /** A job's page range and copies, with its PrintData. A `PrintData` that you pass is copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a7d6f40fc641ca55fa237c310e44c89fd */
  constructor(dialogData: wx.PrintDialogData);
  /** A job's page range and copies, with its PrintData. A `PrintData` that you pass is copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a3c9cce14e13943444b15e72980b80a2d */
  constructor(printData: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** A job's page range and copies, with its PrintData. A `PrintData` that you pass is copied.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a7d6f40fc641ca55fa237c310e44c89fd */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dialogData: wx.PrintDialogData }, ['dialogData']> | rt.KeywordsByCount<{ printData: wx.PrintData }, ['printData']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a4cb350fc909f3469a2dbfa430d812f69 */
  EnableHelp(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a4cb350fc909f3469a2dbfa430d812f69 */
  EnableHelp(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** Offers the choice in the dialog, where the platform lets it be withheld; it does not make it.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a009f3448e9102bf62474b8b034080504 */
  EnablePageNumbers(flag: boolean | 0 | 1): void;
  /** Offers the choice in the dialog, where the platform lets it be withheld; it does not make it.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a009f3448e9102bf62474b8b034080504 */
  EnablePageNumbers(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** Offers the choice in the dialog, where the platform lets it be withheld; it does not make it.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#acd424c55841821fedae0012163e1af84 */
  EnablePrintToFile(flag: boolean | 0 | 1): void;
  /** Offers the choice in the dialog, where the platform lets it be withheld; it does not make it.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#acd424c55841821fedae0012163e1af84 */
  EnablePrintToFile(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** Offers the choice in the dialog, where the platform lets it be withheld; it does not make it.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a26b8f0927926686dee4d5bab991221ea */
  EnableSelection(flag: boolean | 0 | 1): void;
  /** Offers the choice in the dialog, where the platform lets it be withheld; it does not make it.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a26b8f0927926686dee4d5bab991221ea */
  EnableSelection(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** Whether the whole document is chosen, in place of a range.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a8d174c3e86d0b95267dc7ea556e02e89 */
  GetAllPages(): boolean;
  /** True if each copy is printed whole before the next.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a3941b27ed32a7fcc36ba5892a11e41e6 */
  GetCollate(): boolean;
  /** An end of the range to print, counted from 1 and included.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#aa2ad99473aa9d790d024619171a04035 */
  GetFromPage(): number;
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a6da98a4c1cf080d2aa15b9be430867b3 */
  GetMaxPage(): number;
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#acbf1e82dd7418293e85a43942dbd7a87 */
  GetMinPage(): number;
  /** The number of copies.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#af272655ae2ad3c6d697abc058c42b982 */
  GetNoCopies(): number;
  /** Its own member, which ends with it. Keep `new wx.PrintData(…)` of that.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a0f4897385b5597acd6abf6b66dc2ee69 */
  GetPrintData(): wx.PrintData;
  /** True if the job goes to a file in place of a printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a2a121b69fadc0f2da5445ee897e8f41d */
  GetPrintToFile(): boolean;
  /** Whether only the selection is to be printed, which your printout has to see to.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a6ada9b070497d76006807d5d833d87de */
  GetSelection(): boolean;
  /** An end of the range to print, counted from 1 and included.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a50643e3bfd1e617847f8427fbd7a02f3 */
  GetToPage(): number;
  /** Says that the settings can be used, not that a printer is there.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a9a877e297bb3944b66a22d98ecde701e */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#ae95318102c731962a92b4f6a6c278793 */
  SetCollate(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#ae95318102c731962a92b4f6a6c278793 */
  SetCollate(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a4a3468131b7b229030d2afbbdbd6a39c */
  SetFromPage(page: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a4a3468131b7b229030d2afbbdbd6a39c */
  SetFromPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a8188c669dc547c2ddd52b8d2fe6d8a62 */
  SetMaxPage(page: number): void;
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a8188c669dc547c2ddd52b8d2fe6d8a62 */
  SetMaxPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a84ced9a45079a1dce7e9cd6edc31aeb0 */
  SetMinPage(page: number): void;
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a84ced9a45079a1dce7e9cd6edc31aeb0 */
  SetMinPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  /** The number of copies, from 1 to 9,999.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a0facc80f42e542057bd26dc3f06ad190 */
  SetNoCopies(n: number): void;
  /** The number of copies, from 1 to 9,999.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a0facc80f42e542057bd26dc3f06ad190 */
  SetNoCopies(...args: rt.Keywords<{ n: number }, ['n']>): void;
  /** Takes a copy, so later changes to yours do not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#aa57f62ed8717568506167310a3951b2b */
  SetPrintData(printData: wx.PrintData): void;
  /** Takes a copy, so later changes to yours do not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#aa57f62ed8717568506167310a3951b2b */
  SetPrintData(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a11d0cb4b85fbe74a751ff2f47565b535 */
  SetPrintToFile(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a11d0cb4b85fbe74a751ff2f47565b535 */
  SetPrintToFile(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** Whether only the selection is to be printed, which your printout has to see to.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a97998396dbac49993890751e5e1012ad */
  SetSelection(flag: boolean | 0 | 1): void;
  /** Whether only the selection is to be printed, which your printout has to see to.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a97998396dbac49993890751e5e1012ad */
  SetSelection(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#acca0100bbfba3598c60d10fdcffdd07f */
  SetToPage(page: number): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#acca0100bbfba3598c60d10fdcffdd07f */
  SetToPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  /** Whether the whole document is chosen, in place of a range.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a8d174c3e86d0b95267dc7ea556e02e89 */
  SetAllPages(flag: boolean | 0 | 1): void;
  /** Whether the whole document is chosen, in place of a range.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a8d174c3e86d0b95267dc7ea556e02e89 */
  SetAllPages(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** Whether the whole document is chosen, in place of a range.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a8d174c3e86d0b95267dc7ea556e02e89 */
  get AllPages(): boolean;
  set AllPages(value: boolean | 0 | 1);
  /** True if each copy is printed whole before the next.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a3941b27ed32a7fcc36ba5892a11e41e6 */
  get Collate(): boolean;
  set Collate(value: boolean | 0 | 1);
  /** An end of the range to print, counted from 1 and included.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#aa2ad99473aa9d790d024619171a04035 */
  get FromPage(): number;
  set FromPage(value: number);
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a6da98a4c1cf080d2aa15b9be430867b3 */
  get MaxPage(): number;
  set MaxPage(value: number);
  /** A bound of the pages that the document has, counted from 1; not the user's choice.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#acbf1e82dd7418293e85a43942dbd7a87 */
  get MinPage(): number;
  set MinPage(value: number);
  /** The number of copies.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#af272655ae2ad3c6d697abc058c42b982 */
  get NoCopies(): number;
  set NoCopies(value: number);
  /** Its own member, which ends with it. Keep `new wx.PrintData(…)` of that.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a0f4897385b5597acd6abf6b66dc2ee69 */
  get PrintData(): wx.PrintData;
  set PrintData(value: wx.PrintData);
  /** True if the job goes to a file in place of a printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a2a121b69fadc0f2da5445ee897e8f41d */
  get PrintToFile(): boolean;
  set PrintToFile(value: boolean | 0 | 1);
  /** Whether only the selection is to be printed, which your printout has to see to.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a6ada9b070497d76006807d5d833d87de */
  get Selection(): boolean;
  set Selection(value: boolean | 0 | 1);
  /** An end of the range to print, counted from 1 and included.
   * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html#a50643e3bfd1e617847f8427fbd7a02f3 */
  get ToPage(): number;
  set ToPage(value: number);
}

/** The paper and margins of a page, in millimetres.
 * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html */
export declare class PageSetupDialogData extends Object {
  private readonly $PageSetupDialogData;
  /** The paper and margins of a page, in millimetres. It needs an App, unlike `PrintData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a820653a1eba7986003ddb34e833d1869 */
  constructor();
  /** The paper and margins of a page, in millimetres. It needs an App, unlike `PrintData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a23491aa9e7e0139d570922549f558170 */
  constructor(data: wx.PageSetupDialogData);
  /** The paper and margins of a page, in millimetres. It needs an App, unlike `PrintData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a678ae50ce7cc90e9fc89a44c614524e4 */
  constructor(printData: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  /** The paper and margins of a page, in millimetres. It needs an App, unlike `PrintData`.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a23491aa9e7e0139d570922549f558170 */
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ data: wx.PageSetupDialogData }, ['data']> | rt.KeywordsByCount<{ printData: wx.PrintData }, ['printData']>>);
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a718a48c0c04a359ed59aa4eceed8dcb5 */
  EnableHelp(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a718a48c0c04a359ed59aa4eceed8dcb5 */
  EnableHelp(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a94bd54b3a42e1c7ae3b8aaba30a72b5b */
  EnableMargins(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a94bd54b3a42e1c7ae3b8aaba30a72b5b */
  EnableMargins(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#aeaa85b49557bb1417014675274cce0ed */
  EnableOrientation(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#aeaa85b49557bb1417014675274cce0ed */
  EnableOrientation(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#af24c96ed1371a23f2d525f1f52be4ba0 */
  EnablePaper(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#af24c96ed1371a23f2d525f1f52be4ba0 */
  EnablePaper(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a8dcb3eb004919f9f45d83f20aa5190f5 */
  EnablePrinter(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a8dcb3eb004919f9f45d83f20aa5190f5 */
  EnablePrinter(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a17bcb52b1f6248900b5bcc3743b5c65c */
  GetDefaultInfo(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a871420f2662ae117d0238928ccf52a38 */
  GetDefaultMinMargins(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a3358707f82b0bfa864a4ecedb9a7233b */
  GetEnableHelp(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ab6db919388c1ccecf641e9f4c026f121 */
  GetEnableMargins(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#adce56e03721b3fe86fffa9c767453b9b */
  GetEnableOrientation(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ac51aa71f1b3d745f35e03836ffc05ee8 */
  GetEnablePaper(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#acbc0924a2347162033ab4189826c8bee */
  GetEnablePrinter(): boolean;
  /** In millimetres: `x` is the right margin, and `y` the bottom.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a608d38b23a952bc64a8c857a80b2458b */
  GetMarginBottomRight(): rt.Point;
  /** In millimetres: `x` is the left margin, and `y` the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#acc8c1b05a15818e897ce6fac44e12b03 */
  GetMarginTopLeft(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ad03f73625acb3322f3dccb89dae4b6e2 */
  GetMinMarginBottomRight(): rt.Point;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#aac5542fe73a969df3659a6ce6409151d */
  GetMinMarginTopLeft(): rt.Point;
  /** A constant such as `wx.PAPER_A4`, from which the paper's size follows.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#af6fdc61ad90969d156664cd867692aad */
  GetPaperId(): wx.PaperSize;
  /** In millimetres.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a9bc35f681d5ba0ee75c82db39df79d4b */
  GetPaperSize(): rt.Size;
  /** Its own member, which ends with it. Keep `new wx.PrintData(…)` of that.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#aefbe43e6ca365937ff62a9ff45e1c334 */
  GetPrintData(): wx.PrintData;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a7ed965f7e18a9d6f76a438344a0804c3 */
  IsOk(): boolean;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a2d0a1c80cfa2e6024ed13c3b39462080 */
  SetDefaultInfo(flag: boolean | 0 | 1): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a2d0a1c80cfa2e6024ed13c3b39462080 */
  SetDefaultInfo(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** True has the Windows dialog take the least margins from the printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ac092b0fadf7cf25157b9ab2f3c50c1fd */
  SetDefaultMinMargins(flag: boolean | 0 | 1): void;
  /** True has the Windows dialog take the least margins from the printer.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ac092b0fadf7cf25157b9ab2f3c50c1fd */
  SetDefaultMinMargins(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  /** In millimetres: `x` is the right margin, and `y` the bottom.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a9408861607563770543cc8f627db0a7d */
  SetMarginBottomRight(pt: rt.PointLike | rt.NumberArray): void;
  /** In millimetres: `x` is the right margin, and `y` the bottom.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a9408861607563770543cc8f627db0a7d */
  SetMarginBottomRight(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  /** In millimetres: `x` is the left margin, and `y` the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a28370147ac0f0e82250651f4fdb5c47b */
  SetMarginTopLeft(pt: rt.PointLike | rt.NumberArray): void;
  /** In millimetres: `x` is the left margin, and `y` the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a28370147ac0f0e82250651f4fdb5c47b */
  SetMarginTopLeft(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a03a5cc66f6b27f91c9e95b14d48e79ff */
  SetMinMarginBottomRight(pt: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a03a5cc66f6b27f91c9e95b14d48e79ff */
  SetMinMarginBottomRight(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ad15163c356139b7ce1063cea87f2829d */
  SetMinMarginTopLeft(pt: rt.PointLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ad15163c356139b7ce1063cea87f2829d */
  SetMinMarginTopLeft(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  /** A constant such as `wx.PAPER_A4`, from which the paper's size follows.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#afeddcd2351ca5a164a1100e5c9589a2c */
  SetPaperId(id: wx.PaperSize): void;
  /** A constant such as `wx.PAPER_A4`, from which the paper's size follows.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#afeddcd2351ca5a164a1100e5c9589a2c */
  SetPaperId(...args: rt.Keywords<{ id: wx.PaperSize }, ['id']>): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ac6b8016ceefe62d0020098ed99f2ff17 */
  SetPaperSize(size: rt.SizeLike | rt.NumberArray): void;
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ac6b8016ceefe62d0020098ed99f2ff17 */
  SetPaperSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  /** Takes a copy, so later changes to yours do not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a66d1bc76a519612e124044a594ac4afe */
  SetPrintData(printData: wx.PrintData): void;
  /** Takes a copy, so later changes to yours do not count.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a66d1bc76a519612e124044a594ac4afe */
  SetPrintData(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>): void;
  /** In millimetres: `x` is the right margin, and `y` the bottom.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a608d38b23a952bc64a8c857a80b2458b */
  get MarginBottomRight(): rt.Point;
  set MarginBottomRight(value: rt.PointLike | rt.NumberArray);
  /** In millimetres: `x` is the left margin, and `y` the top.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#acc8c1b05a15818e897ce6fac44e12b03 */
  get MarginTopLeft(): rt.Point;
  set MarginTopLeft(value: rt.PointLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#ad03f73625acb3322f3dccb89dae4b6e2 */
  get MinMarginBottomRight(): rt.Point;
  set MinMarginBottomRight(value: rt.PointLike | rt.NumberArray);
  /** @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#aac5542fe73a969df3659a6ce6409151d */
  get MinMarginTopLeft(): rt.Point;
  set MinMarginTopLeft(value: rt.PointLike | rt.NumberArray);
  /** A constant such as `wx.PAPER_A4`, from which the paper's size follows.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#af6fdc61ad90969d156664cd867692aad */
  get PaperId(): wx.PaperSize;
  set PaperId(value: wx.PaperSize);
  /** In millimetres.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#a9bc35f681d5ba0ee75c82db39df79d4b */
  get PaperSize(): rt.Size;
  set PaperSize(value: rt.SizeLike | rt.NumberArray);
  /** Its own member, which ends with it. Keep `new wx.PrintData(…)` of that.
   * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html#aefbe43e6ca365937ff62a9ff45e1c334 */
  get PrintData(): wx.PrintData;
  set PrintData(value: wx.PrintData);
}

