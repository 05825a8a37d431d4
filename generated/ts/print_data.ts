// Generated from swig/interfaces/core/print_data.i by `npm run generate`. Do not edit.
import * as rt from '../../src/core/runtime/index.js';
import type * as wx from './index.all.js';
import { Object } from './object.js';

const m = rt.linkTable(81);
const { numbers: n, strings: s } = rt.constants('print_data');

export enum PaperSize {
  PAPER_10X11 = n[0]!,
  PAPER_10X14 = n[1]!,
  PAPER_11X17 = n[2]!,
  PAPER_12X11 = n[3]!,
  PAPER_15X11 = n[4]!,
  PAPER_9X11 = n[5]!,
  PAPER_A2 = n[6]!,
  PAPER_A3 = n[7]!,
  PAPER_A3_EXTRA = n[8]!,
  PAPER_A3_EXTRA_TRANSVERSE = n[9]!,
  PAPER_A3_ROTATED = n[10]!,
  PAPER_A3_TRANSVERSE = n[11]!,
  PAPER_A4 = n[12]!,
  PAPER_A4SMALL = n[13]!,
  PAPER_A4_EXTRA = n[14]!,
  PAPER_A4_PLUS = n[15]!,
  PAPER_A4_ROTATED = n[16]!,
  PAPER_A4_TRANSVERSE = n[17]!,
  PAPER_A5 = n[18]!,
  PAPER_A5_EXTRA = n[19]!,
  PAPER_A5_ROTATED = n[20]!,
  PAPER_A5_TRANSVERSE = n[21]!,
  PAPER_A6 = n[22]!,
  PAPER_A6_ROTATED = n[23]!,
  PAPER_A_PLUS = n[24]!,
  PAPER_B4 = n[25]!,
  PAPER_B4_JIS_ROTATED = n[26]!,
  PAPER_B5 = n[27]!,
  PAPER_B5_EXTRA = n[28]!,
  PAPER_B5_JIS_ROTATED = n[29]!,
  PAPER_B5_TRANSVERSE = n[30]!,
  PAPER_B6_JIS = n[31]!,
  PAPER_B6_JIS_ROTATED = n[32]!,
  PAPER_B_PLUS = n[33]!,
  PAPER_CSHEET = n[34]!,
  PAPER_DBL_JAPANESE_POSTCARD = n[35]!,
  PAPER_DBL_JAPANESE_POSTCARD_ROTATED = n[36]!,
  PAPER_DSHEET = n[37]!,
  PAPER_ENV_10 = n[38]!,
  PAPER_ENV_11 = n[39]!,
  PAPER_ENV_12 = n[40]!,
  PAPER_ENV_14 = n[41]!,
  PAPER_ENV_9 = n[42]!,
  PAPER_ENV_B4 = n[43]!,
  PAPER_ENV_B5 = n[44]!,
  PAPER_ENV_B6 = n[45]!,
  PAPER_ENV_C3 = n[46]!,
  PAPER_ENV_C4 = n[47]!,
  PAPER_ENV_C5 = n[48]!,
  PAPER_ENV_C6 = n[49]!,
  PAPER_ENV_C65 = n[50]!,
  PAPER_ENV_DL = n[51]!,
  PAPER_ENV_INVITE = n[52]!,
  PAPER_ENV_ITALY = n[53]!,
  PAPER_ENV_MONARCH = n[54]!,
  PAPER_ENV_PERSONAL = n[55]!,
  PAPER_ESHEET = n[56]!,
  PAPER_EXECUTIVE = n[57]!,
  PAPER_FANFOLD_LGL_GERMAN = n[58]!,
  PAPER_FANFOLD_STD_GERMAN = n[59]!,
  PAPER_FANFOLD_US = n[60]!,
  PAPER_FOLIO = n[61]!,
  PAPER_ISO_B4 = n[62]!,
  PAPER_JAPANESE_POSTCARD = n[63]!,
  PAPER_JAPANESE_POSTCARD_ROTATED = n[64]!,
  PAPER_JENV_CHOU3 = n[65]!,
  PAPER_JENV_CHOU3_ROTATED = n[66]!,
  PAPER_JENV_CHOU4 = n[67]!,
  PAPER_JENV_CHOU4_ROTATED = n[68]!,
  PAPER_JENV_KAKU2 = n[69]!,
  PAPER_JENV_KAKU2_ROTATED = n[70]!,
  PAPER_JENV_KAKU3 = n[71]!,
  PAPER_JENV_KAKU3_ROTATED = n[72]!,
  PAPER_JENV_YOU4 = n[73]!,
  PAPER_JENV_YOU4_ROTATED = n[74]!,
  PAPER_LEDGER = n[75]!,
  PAPER_LEGAL = n[76]!,
  PAPER_LEGAL_EXTRA = n[77]!,
  PAPER_LETTER = n[78]!,
  PAPER_LETTERSMALL = n[79]!,
  PAPER_LETTER_EXTRA = n[80]!,
  PAPER_LETTER_EXTRA_TRANSVERSE = n[81]!,
  PAPER_LETTER_PLUS = n[82]!,
  PAPER_LETTER_ROTATED = n[83]!,
  PAPER_LETTER_TRANSVERSE = n[84]!,
  PAPER_NONE = n[85]!,
  PAPER_NOTE = n[86]!,
  PAPER_P16K = n[87]!,
  PAPER_P16K_ROTATED = n[88]!,
  PAPER_P32K = n[89]!,
  PAPER_P32KBIG = n[90]!,
  PAPER_P32KBIG_ROTATED = n[91]!,
  PAPER_P32K_ROTATED = n[92]!,
  PAPER_PENV_1 = n[93]!,
  PAPER_PENV_10 = n[94]!,
  PAPER_PENV_10_ROTATED = n[95]!,
  PAPER_PENV_1_ROTATED = n[96]!,
  PAPER_PENV_2 = n[97]!,
  PAPER_PENV_2_ROTATED = n[98]!,
  PAPER_PENV_3 = n[99]!,
  PAPER_PENV_3_ROTATED = n[100]!,
  PAPER_PENV_4 = n[101]!,
  PAPER_PENV_4_ROTATED = n[102]!,
  PAPER_PENV_5 = n[103]!,
  PAPER_PENV_5_ROTATED = n[104]!,
  PAPER_PENV_6 = n[105]!,
  PAPER_PENV_6_ROTATED = n[106]!,
  PAPER_PENV_7 = n[107]!,
  PAPER_PENV_7_ROTATED = n[108]!,
  PAPER_PENV_8 = n[109]!,
  PAPER_PENV_8_ROTATED = n[110]!,
  PAPER_PENV_9 = n[111]!,
  PAPER_PENV_9_ROTATED = n[112]!,
  PAPER_QUARTO = n[113]!,
  PAPER_STATEMENT = n[114]!,
  PAPER_TABLOID = n[115]!,
  PAPER_TABLOID_EXTRA = n[116]!,
}
export const PAPER_10X11 = PaperSize.PAPER_10X11;
export const PAPER_10X14 = PaperSize.PAPER_10X14;
export const PAPER_11X17 = PaperSize.PAPER_11X17;
export const PAPER_12X11 = PaperSize.PAPER_12X11;
export const PAPER_15X11 = PaperSize.PAPER_15X11;
export const PAPER_9X11 = PaperSize.PAPER_9X11;
export const PAPER_A2 = PaperSize.PAPER_A2;
export const PAPER_A3 = PaperSize.PAPER_A3;
export const PAPER_A3_EXTRA = PaperSize.PAPER_A3_EXTRA;
export const PAPER_A3_EXTRA_TRANSVERSE = PaperSize.PAPER_A3_EXTRA_TRANSVERSE;
export const PAPER_A3_ROTATED = PaperSize.PAPER_A3_ROTATED;
export const PAPER_A3_TRANSVERSE = PaperSize.PAPER_A3_TRANSVERSE;
export const PAPER_A4 = PaperSize.PAPER_A4;
export const PAPER_A4SMALL = PaperSize.PAPER_A4SMALL;
export const PAPER_A4_EXTRA = PaperSize.PAPER_A4_EXTRA;
export const PAPER_A4_PLUS = PaperSize.PAPER_A4_PLUS;
export const PAPER_A4_ROTATED = PaperSize.PAPER_A4_ROTATED;
export const PAPER_A4_TRANSVERSE = PaperSize.PAPER_A4_TRANSVERSE;
export const PAPER_A5 = PaperSize.PAPER_A5;
export const PAPER_A5_EXTRA = PaperSize.PAPER_A5_EXTRA;
export const PAPER_A5_ROTATED = PaperSize.PAPER_A5_ROTATED;
export const PAPER_A5_TRANSVERSE = PaperSize.PAPER_A5_TRANSVERSE;
export const PAPER_A6 = PaperSize.PAPER_A6;
export const PAPER_A6_ROTATED = PaperSize.PAPER_A6_ROTATED;
export const PAPER_A_PLUS = PaperSize.PAPER_A_PLUS;
export const PAPER_B4 = PaperSize.PAPER_B4;
export const PAPER_B4_JIS_ROTATED = PaperSize.PAPER_B4_JIS_ROTATED;
export const PAPER_B5 = PaperSize.PAPER_B5;
export const PAPER_B5_EXTRA = PaperSize.PAPER_B5_EXTRA;
export const PAPER_B5_JIS_ROTATED = PaperSize.PAPER_B5_JIS_ROTATED;
export const PAPER_B5_TRANSVERSE = PaperSize.PAPER_B5_TRANSVERSE;
export const PAPER_B6_JIS = PaperSize.PAPER_B6_JIS;
export const PAPER_B6_JIS_ROTATED = PaperSize.PAPER_B6_JIS_ROTATED;
export const PAPER_B_PLUS = PaperSize.PAPER_B_PLUS;
export const PAPER_CSHEET = PaperSize.PAPER_CSHEET;
export const PAPER_DBL_JAPANESE_POSTCARD = PaperSize.PAPER_DBL_JAPANESE_POSTCARD;
export const PAPER_DBL_JAPANESE_POSTCARD_ROTATED = PaperSize.PAPER_DBL_JAPANESE_POSTCARD_ROTATED;
export const PAPER_DSHEET = PaperSize.PAPER_DSHEET;
export const PAPER_ENV_10 = PaperSize.PAPER_ENV_10;
export const PAPER_ENV_11 = PaperSize.PAPER_ENV_11;
export const PAPER_ENV_12 = PaperSize.PAPER_ENV_12;
export const PAPER_ENV_14 = PaperSize.PAPER_ENV_14;
export const PAPER_ENV_9 = PaperSize.PAPER_ENV_9;
export const PAPER_ENV_B4 = PaperSize.PAPER_ENV_B4;
export const PAPER_ENV_B5 = PaperSize.PAPER_ENV_B5;
export const PAPER_ENV_B6 = PaperSize.PAPER_ENV_B6;
export const PAPER_ENV_C3 = PaperSize.PAPER_ENV_C3;
export const PAPER_ENV_C4 = PaperSize.PAPER_ENV_C4;
export const PAPER_ENV_C5 = PaperSize.PAPER_ENV_C5;
export const PAPER_ENV_C6 = PaperSize.PAPER_ENV_C6;
export const PAPER_ENV_C65 = PaperSize.PAPER_ENV_C65;
export const PAPER_ENV_DL = PaperSize.PAPER_ENV_DL;
export const PAPER_ENV_INVITE = PaperSize.PAPER_ENV_INVITE;
export const PAPER_ENV_ITALY = PaperSize.PAPER_ENV_ITALY;
export const PAPER_ENV_MONARCH = PaperSize.PAPER_ENV_MONARCH;
export const PAPER_ENV_PERSONAL = PaperSize.PAPER_ENV_PERSONAL;
export const PAPER_ESHEET = PaperSize.PAPER_ESHEET;
export const PAPER_EXECUTIVE = PaperSize.PAPER_EXECUTIVE;
export const PAPER_FANFOLD_LGL_GERMAN = PaperSize.PAPER_FANFOLD_LGL_GERMAN;
export const PAPER_FANFOLD_STD_GERMAN = PaperSize.PAPER_FANFOLD_STD_GERMAN;
export const PAPER_FANFOLD_US = PaperSize.PAPER_FANFOLD_US;
export const PAPER_FOLIO = PaperSize.PAPER_FOLIO;
export const PAPER_ISO_B4 = PaperSize.PAPER_ISO_B4;
export const PAPER_JAPANESE_POSTCARD = PaperSize.PAPER_JAPANESE_POSTCARD;
export const PAPER_JAPANESE_POSTCARD_ROTATED = PaperSize.PAPER_JAPANESE_POSTCARD_ROTATED;
export const PAPER_JENV_CHOU3 = PaperSize.PAPER_JENV_CHOU3;
export const PAPER_JENV_CHOU3_ROTATED = PaperSize.PAPER_JENV_CHOU3_ROTATED;
export const PAPER_JENV_CHOU4 = PaperSize.PAPER_JENV_CHOU4;
export const PAPER_JENV_CHOU4_ROTATED = PaperSize.PAPER_JENV_CHOU4_ROTATED;
export const PAPER_JENV_KAKU2 = PaperSize.PAPER_JENV_KAKU2;
export const PAPER_JENV_KAKU2_ROTATED = PaperSize.PAPER_JENV_KAKU2_ROTATED;
export const PAPER_JENV_KAKU3 = PaperSize.PAPER_JENV_KAKU3;
export const PAPER_JENV_KAKU3_ROTATED = PaperSize.PAPER_JENV_KAKU3_ROTATED;
export const PAPER_JENV_YOU4 = PaperSize.PAPER_JENV_YOU4;
export const PAPER_JENV_YOU4_ROTATED = PaperSize.PAPER_JENV_YOU4_ROTATED;
export const PAPER_LEDGER = PaperSize.PAPER_LEDGER;
export const PAPER_LEGAL = PaperSize.PAPER_LEGAL;
export const PAPER_LEGAL_EXTRA = PaperSize.PAPER_LEGAL_EXTRA;
export const PAPER_LETTER = PaperSize.PAPER_LETTER;
export const PAPER_LETTERSMALL = PaperSize.PAPER_LETTERSMALL;
export const PAPER_LETTER_EXTRA = PaperSize.PAPER_LETTER_EXTRA;
export const PAPER_LETTER_EXTRA_TRANSVERSE = PaperSize.PAPER_LETTER_EXTRA_TRANSVERSE;
export const PAPER_LETTER_PLUS = PaperSize.PAPER_LETTER_PLUS;
export const PAPER_LETTER_ROTATED = PaperSize.PAPER_LETTER_ROTATED;
export const PAPER_LETTER_TRANSVERSE = PaperSize.PAPER_LETTER_TRANSVERSE;
export const PAPER_NONE = PaperSize.PAPER_NONE;
export const PAPER_NOTE = PaperSize.PAPER_NOTE;
export const PAPER_P16K = PaperSize.PAPER_P16K;
export const PAPER_P16K_ROTATED = PaperSize.PAPER_P16K_ROTATED;
export const PAPER_P32K = PaperSize.PAPER_P32K;
export const PAPER_P32KBIG = PaperSize.PAPER_P32KBIG;
export const PAPER_P32KBIG_ROTATED = PaperSize.PAPER_P32KBIG_ROTATED;
export const PAPER_P32K_ROTATED = PaperSize.PAPER_P32K_ROTATED;
export const PAPER_PENV_1 = PaperSize.PAPER_PENV_1;
export const PAPER_PENV_10 = PaperSize.PAPER_PENV_10;
export const PAPER_PENV_10_ROTATED = PaperSize.PAPER_PENV_10_ROTATED;
export const PAPER_PENV_1_ROTATED = PaperSize.PAPER_PENV_1_ROTATED;
export const PAPER_PENV_2 = PaperSize.PAPER_PENV_2;
export const PAPER_PENV_2_ROTATED = PaperSize.PAPER_PENV_2_ROTATED;
export const PAPER_PENV_3 = PaperSize.PAPER_PENV_3;
export const PAPER_PENV_3_ROTATED = PaperSize.PAPER_PENV_3_ROTATED;
export const PAPER_PENV_4 = PaperSize.PAPER_PENV_4;
export const PAPER_PENV_4_ROTATED = PaperSize.PAPER_PENV_4_ROTATED;
export const PAPER_PENV_5 = PaperSize.PAPER_PENV_5;
export const PAPER_PENV_5_ROTATED = PaperSize.PAPER_PENV_5_ROTATED;
export const PAPER_PENV_6 = PaperSize.PAPER_PENV_6;
export const PAPER_PENV_6_ROTATED = PaperSize.PAPER_PENV_6_ROTATED;
export const PAPER_PENV_7 = PaperSize.PAPER_PENV_7;
export const PAPER_PENV_7_ROTATED = PaperSize.PAPER_PENV_7_ROTATED;
export const PAPER_PENV_8 = PaperSize.PAPER_PENV_8;
export const PAPER_PENV_8_ROTATED = PaperSize.PAPER_PENV_8_ROTATED;
export const PAPER_PENV_9 = PaperSize.PAPER_PENV_9;
export const PAPER_PENV_9_ROTATED = PaperSize.PAPER_PENV_9_ROTATED;
export const PAPER_QUARTO = PaperSize.PAPER_QUARTO;
export const PAPER_STATEMENT = PaperSize.PAPER_STATEMENT;
export const PAPER_TABLOID = PaperSize.PAPER_TABLOID;
export const PAPER_TABLOID_EXTRA = PaperSize.PAPER_TABLOID_EXTRA;
export enum PrintOrientation {
  PORTRAIT = n[117]!,
  LANDSCAPE = n[118]!,
}
export const PORTRAIT = PrintOrientation.PORTRAIT;
export const LANDSCAPE = PrintOrientation.LANDSCAPE;
export enum DuplexMode {
  DUPLEX_SIMPLEX = n[119]!,
  DUPLEX_HORIZONTAL = n[120]!,
  DUPLEX_VERTICAL = n[121]!,
}
export const DUPLEX_SIMPLEX = DuplexMode.DUPLEX_SIMPLEX;
export const DUPLEX_HORIZONTAL = DuplexMode.DUPLEX_HORIZONTAL;
export const DUPLEX_VERTICAL = DuplexMode.DUPLEX_VERTICAL;
export enum PrintMode {
  PRINT_MODE_NONE = n[122]!,
  PRINT_MODE_PREVIEW = n[123]!,
  PRINT_MODE_FILE = n[124]!,
  PRINT_MODE_PRINTER = n[125]!,
  PRINT_MODE_STREAM = n[126]!,
}
export const PRINT_MODE_NONE = PrintMode.PRINT_MODE_NONE;
export const PRINT_MODE_PREVIEW = PrintMode.PRINT_MODE_PREVIEW;
export const PRINT_MODE_FILE = PrintMode.PRINT_MODE_FILE;
export const PRINT_MODE_PRINTER = PrintMode.PRINT_MODE_PRINTER;
export const PRINT_MODE_STREAM = PrintMode.PRINT_MODE_STREAM;
export enum PrintBin {
  PRINTBIN_DEFAULT = n[127]!,
  PRINTBIN_ONLYONE = n[128]!,
  PRINTBIN_LOWER = n[129]!,
  PRINTBIN_MIDDLE = n[130]!,
  PRINTBIN_MANUAL = n[131]!,
  PRINTBIN_ENVELOPE = n[132]!,
  PRINTBIN_ENVMANUAL = n[133]!,
  PRINTBIN_AUTO = n[134]!,
  PRINTBIN_TRACTOR = n[135]!,
  PRINTBIN_SMALLFMT = n[136]!,
  PRINTBIN_LARGEFMT = n[137]!,
  PRINTBIN_LARGECAPACITY = n[138]!,
  PRINTBIN_CASSETTE = n[139]!,
  PRINTBIN_FORMSOURCE = n[140]!,
  PRINTBIN_USER = n[141]!,
}
export const PRINTBIN_DEFAULT = PrintBin.PRINTBIN_DEFAULT;
export const PRINTBIN_ONLYONE = PrintBin.PRINTBIN_ONLYONE;
export const PRINTBIN_LOWER = PrintBin.PRINTBIN_LOWER;
export const PRINTBIN_MIDDLE = PrintBin.PRINTBIN_MIDDLE;
export const PRINTBIN_MANUAL = PrintBin.PRINTBIN_MANUAL;
export const PRINTBIN_ENVELOPE = PrintBin.PRINTBIN_ENVELOPE;
export const PRINTBIN_ENVMANUAL = PrintBin.PRINTBIN_ENVMANUAL;
export const PRINTBIN_AUTO = PrintBin.PRINTBIN_AUTO;
export const PRINTBIN_TRACTOR = PrintBin.PRINTBIN_TRACTOR;
export const PRINTBIN_SMALLFMT = PrintBin.PRINTBIN_SMALLFMT;
export const PRINTBIN_LARGEFMT = PrintBin.PRINTBIN_LARGEFMT;
export const PRINTBIN_LARGECAPACITY = PrintBin.PRINTBIN_LARGECAPACITY;
export const PRINTBIN_CASSETTE = PrintBin.PRINTBIN_CASSETTE;
export const PRINTBIN_FORMSOURCE = PrintBin.PRINTBIN_FORMSOURCE;
export const PRINTBIN_USER = PrintBin.PRINTBIN_USER;

/** The printer, the paper and the other settings of a job.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_data.html */
export class PrintData extends Object {
  declare private readonly $PrintData: never;
  constructor();
  constructor(data: wx.PrintData);
  constructor(...args: rt.Keywords<{ data: wx.PrintData }, ['data']>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PrintData.
  GetBin(): wx.PrintBin;
  GetBin(...a: unknown[]): unknown { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PrintData.GetBin', ['int'], { headless: true })(this, a); }
  GetCollate(): boolean;
  GetCollate(...a: unknown[]): unknown { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PrintData.GetCollate', ['bool'], { headless: true })(this, a); }
  GetColour(): boolean;
  GetColour(...a: unknown[]): unknown { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PrintData.GetColour', ['bool'], { headless: true })(this, a); }
  GetDuplex(): wx.DuplexMode;
  GetDuplex(...a: unknown[]): unknown { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PrintData.GetDuplex', ['int'], { headless: true })(this, a); }
  GetNoCopies(): number;
  GetNoCopies(...a: unknown[]): unknown { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PrintData.GetNoCopies', ['int'], { headless: true })(this, a); }
  GetOrientation(): wx.PrintOrientation;
  GetOrientation(...a: unknown[]): unknown { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PrintData.GetOrientation', ['int'], { headless: true })(this, a); }
  GetPaperId(): wx.PaperSize;
  GetPaperId(...a: unknown[]): unknown { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PrintData.GetPaperId', ['int'], { headless: true })(this, a); }
  GetPrinterName(): string;
  GetPrinterName(...a: unknown[]): unknown { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PrintData.GetPrinterName', ['string'], { headless: true })(this, a); }
  GetQuality(): number;
  GetQuality(...a: unknown[]): unknown { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PrintData.GetQuality', ['int'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PrintData.IsOk', ['bool'], { headless: true })(this, a); }
  SetBin(flag: wx.PrintBin): void;
  SetBin(...args: rt.Keywords<{ flag: wx.PrintBin }, ['flag']>): void;
  SetBin(...a: unknown[]): unknown { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PrintData.SetBin', ['void flag:int'], { headless: true })(this, a); }
  SetCollate(flag: boolean | 0 | 1): void;
  SetCollate(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetCollate(...a: unknown[]): unknown { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PrintData.SetCollate', ['void flag:bool'], { headless: true })(this, a); }
  SetColour(flag: boolean | 0 | 1): void;
  SetColour(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetColour(...a: unknown[]): unknown { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PrintData.SetColour', ['void flag:bool'], { headless: true })(this, a); }
  SetDuplex(mode: wx.DuplexMode): void;
  SetDuplex(...args: rt.Keywords<{ mode: wx.DuplexMode }, ['mode']>): void;
  SetDuplex(...a: unknown[]): unknown { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PrintData.SetDuplex', ['void mode:int'], { headless: true })(this, a); }
  SetNoCopies(n: number): void;
  SetNoCopies(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetNoCopies(...a: unknown[]): unknown { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PrintData.SetNoCopies', ['void n:int'], { headless: true })(this, a); }
  SetOrientation(orientation: wx.PrintOrientation): void;
  SetOrientation(...args: rt.Keywords<{ orientation: wx.PrintOrientation }, ['orientation']>): void;
  SetOrientation(...a: unknown[]): unknown { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PrintData.SetOrientation', ['void orientation:int'], { headless: true })(this, a); }
  SetPaperId(paperId: wx.PaperSize): void;
  SetPaperId(...args: rt.Keywords<{ paperId: wx.PaperSize }, ['paperId']>): void;
  SetPaperId(...a: unknown[]): unknown { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PrintData.SetPaperId', ['void paperId:int'], { headless: true })(this, a); }
  SetPaperSize(size: rt.SizeLike | rt.NumberArray): void;
  SetPaperSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetPaperSize(...a: unknown[]): unknown { return m[17] ? m[17](this, a) : rt.link(m, 17, 'PrintData.SetPaperSize', ['void size:Size'], { headless: true })(this, a); }
  SetPrinterName(printerName: string): void;
  SetPrinterName(...args: rt.Keywords<{ printerName: string }, ['printerName']>): void;
  SetPrinterName(...a: unknown[]): unknown { return m[18] ? m[18](this, a) : rt.link(m, 18, 'PrintData.SetPrinterName', ['void printerName:string'], { headless: true })(this, a); }
  SetQuality(quality: number): void;
  SetQuality(...args: rt.Keywords<{ quality: number }, ['quality']>): void;
  SetQuality(...a: unknown[]): unknown { return m[19] ? m[19](this, a) : rt.link(m, 19, 'PrintData.SetQuality', ['void quality:int'], { headless: true })(this, a); }
  GetFilename(): string;
  GetFilename(...a: unknown[]): unknown { return m[20] ? m[20](this, a) : rt.link(m, 20, 'PrintData.GetFilename', ['string'], { headless: true })(this, a); }
  SetFilename(filename: string): void;
  SetFilename(...args: rt.Keywords<{ filename: string }, ['filename']>): void;
  SetFilename(...a: unknown[]): unknown { return m[21] ? m[21](this, a) : rt.link(m, 21, 'PrintData.SetFilename', ['void filename:string'], { headless: true })(this, a); }
  GetPrintMode(): wx.PrintMode;
  GetPrintMode(...a: unknown[]): unknown { return m[22] ? m[22](this, a) : rt.link(m, 22, 'PrintData.GetPrintMode', ['int'], { headless: true })(this, a); }
  SetPrintMode(printMode: wx.PrintMode): void;
  SetPrintMode(...args: rt.Keywords<{ printMode: wx.PrintMode }, ['printMode']>): void;
  SetPrintMode(...a: unknown[]): unknown { return m[23] ? m[23](this, a) : rt.link(m, 23, 'PrintData.SetPrintMode', ['void printMode:int'], { headless: true })(this, a); }
  GetPaperSize(): rt.Size;
  GetPaperSize(...a: unknown[]): unknown { return m[24] ? m[24](this, a) : rt.link(m, 24, 'PrintData.GetPaperSize', ['Size'], { headless: true })(this, a); }
  GetPrivData(): Uint8Array;
  GetPrivData(...a: unknown[]): unknown { return m[25] ? m[25](this, a) : rt.link(m, 25, 'PrintData.GetPrivData', ['bytes'], { headless: true })(this, a); }
  SetPrivData(data: Uint8Array): void;
  SetPrivData(...args: rt.Keywords<{ data: Uint8Array }, ['data']>): void;
  SetPrivData(...a: unknown[]): unknown { return m[26] ? m[26](this, a) : rt.link(m, 26, 'PrintData.SetPrivData', ['void data:bytes'], { headless: true })(this, a); }
  get Bin(): wx.PrintBin { return this.GetBin(); }
  set Bin(value: wx.PrintBin) { this.SetBin(value as never); }
  get Collate(): boolean { return this.GetCollate(); }
  set Collate(value: boolean | 0 | 1) { this.SetCollate(value as never); }
  get Colour(): boolean { return this.GetColour(); }
  set Colour(value: boolean | 0 | 1) { this.SetColour(value as never); }
  get Duplex(): wx.DuplexMode { return this.GetDuplex(); }
  set Duplex(value: wx.DuplexMode) { this.SetDuplex(value as never); }
  get Filename(): string { return this.GetFilename(); }
  set Filename(value: string) { this.SetFilename(value as never); }
  get NoCopies(): number { return this.GetNoCopies(); }
  set NoCopies(value: number) { this.SetNoCopies(value as never); }
  get Orientation(): wx.PrintOrientation { return this.GetOrientation(); }
  set Orientation(value: wx.PrintOrientation) { this.SetOrientation(value as never); }
  get PaperId(): wx.PaperSize { return this.GetPaperId(); }
  set PaperId(value: wx.PaperSize) { this.SetPaperId(value as never); }
  get PaperSize(): rt.Size { return this.GetPaperSize(); }
  set PaperSize(value: rt.SizeLike | rt.NumberArray) { this.SetPaperSize(value as never); }
  get PrintMode(): wx.PrintMode { return this.GetPrintMode(); }
  set PrintMode(value: wx.PrintMode) { this.SetPrintMode(value as never); }
  get PrinterName(): string { return this.GetPrinterName(); }
  set PrinterName(value: string) { this.SetPrinterName(value as never); }
  get Quality(): number { return this.GetQuality(); }
  set Quality(value: number) { this.SetQuality(value as never); }
  get PrivData(): Uint8Array { return this.GetPrivData(); }
  set PrivData(value: Uint8Array) { this.SetPrivData(value as never); }
}
rt.define(PrintData, 'PrintData', () => ({ headless: true, constructors: ['void', 'void data:PrintData'], virtuals: [] }));

/** A job's page range and copies, with its PrintData.
 * @see https://docs.wxwidgets.org/3.2/classwx_print_dialog_data.html */
export class PrintDialogData extends Object {
  declare private readonly $PrintDialogData: never;
  constructor();
  constructor(dialogData: wx.PrintDialogData);
  constructor(printData: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ dialogData: wx.PrintDialogData }, ['dialogData']> | rt.KeywordsByCount<{ printData: wx.PrintData }, ['printData']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PrintDialogData.
  EnableHelp(flag: boolean | 0 | 1): void;
  EnableHelp(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableHelp(...a: unknown[]): unknown { return m[27] ? m[27](this, a) : rt.link(m, 27, 'PrintDialogData.EnableHelp', ['void flag:bool'], { headless: true })(this, a); }
  EnablePageNumbers(flag: boolean | 0 | 1): void;
  EnablePageNumbers(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePageNumbers(...a: unknown[]): unknown { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PrintDialogData.EnablePageNumbers', ['void flag:bool'], { headless: true })(this, a); }
  EnablePrintToFile(flag: boolean | 0 | 1): void;
  EnablePrintToFile(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePrintToFile(...a: unknown[]): unknown { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PrintDialogData.EnablePrintToFile', ['void flag:bool'], { headless: true })(this, a); }
  EnableSelection(flag: boolean | 0 | 1): void;
  EnableSelection(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableSelection(...a: unknown[]): unknown { return m[30] ? m[30](this, a) : rt.link(m, 30, 'PrintDialogData.EnableSelection', ['void flag:bool'], { headless: true })(this, a); }
  GetAllPages(): boolean;
  GetAllPages(...a: unknown[]): unknown { return m[31] ? m[31](this, a) : rt.link(m, 31, 'PrintDialogData.GetAllPages', ['bool'], { headless: true })(this, a); }
  GetCollate(): boolean;
  GetCollate(...a: unknown[]): unknown { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PrintDialogData.GetCollate', ['bool'], { headless: true })(this, a); }
  GetFromPage(): number;
  GetFromPage(...a: unknown[]): unknown { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PrintDialogData.GetFromPage', ['int'], { headless: true })(this, a); }
  GetMaxPage(): number;
  GetMaxPage(...a: unknown[]): unknown { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PrintDialogData.GetMaxPage', ['int'], { headless: true })(this, a); }
  GetMinPage(): number;
  GetMinPage(...a: unknown[]): unknown { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PrintDialogData.GetMinPage', ['int'], { headless: true })(this, a); }
  GetNoCopies(): number;
  GetNoCopies(...a: unknown[]): unknown { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PrintDialogData.GetNoCopies', ['int'], { headless: true })(this, a); }
  GetPrintData(): wx.PrintData;
  GetPrintData(...a: unknown[]): unknown { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PrintDialogData.GetPrintData', ['PrintData'], { headless: true })(this, a); }
  GetPrintToFile(): boolean;
  GetPrintToFile(...a: unknown[]): unknown { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PrintDialogData.GetPrintToFile', ['bool'], { headless: true })(this, a); }
  GetSelection(): boolean;
  GetSelection(...a: unknown[]): unknown { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PrintDialogData.GetSelection', ['bool'], { headless: true })(this, a); }
  GetToPage(): number;
  GetToPage(...a: unknown[]): unknown { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PrintDialogData.GetToPage', ['int'], { headless: true })(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PrintDialogData.IsOk', ['bool'], { headless: true })(this, a); }
  SetCollate(flag: boolean | 0 | 1): void;
  SetCollate(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetCollate(...a: unknown[]): unknown { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PrintDialogData.SetCollate', ['void flag:bool'], { headless: true })(this, a); }
  SetFromPage(page: number): void;
  SetFromPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetFromPage(...a: unknown[]): unknown { return m[43] ? m[43](this, a) : rt.link(m, 43, 'PrintDialogData.SetFromPage', ['void page:int'], { headless: true })(this, a); }
  SetMaxPage(page: number): void;
  SetMaxPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetMaxPage(...a: unknown[]): unknown { return m[44] ? m[44](this, a) : rt.link(m, 44, 'PrintDialogData.SetMaxPage', ['void page:int'], { headless: true })(this, a); }
  SetMinPage(page: number): void;
  SetMinPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetMinPage(...a: unknown[]): unknown { return m[45] ? m[45](this, a) : rt.link(m, 45, 'PrintDialogData.SetMinPage', ['void page:int'], { headless: true })(this, a); }
  SetNoCopies(n: number): void;
  SetNoCopies(...args: rt.Keywords<{ n: number }, ['n']>): void;
  SetNoCopies(...a: unknown[]): unknown { return m[46] ? m[46](this, a) : rt.link(m, 46, 'PrintDialogData.SetNoCopies', ['void n:int'], { headless: true })(this, a); }
  SetPrintData(printData: wx.PrintData): void;
  SetPrintData(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>): void;
  SetPrintData(...a: unknown[]): unknown { return m[47] ? m[47](this, a) : rt.link(m, 47, 'PrintDialogData.SetPrintData', ['void printData:PrintData'], { headless: true })(this, a); }
  SetPrintToFile(flag: boolean | 0 | 1): void;
  SetPrintToFile(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetPrintToFile(...a: unknown[]): unknown { return m[48] ? m[48](this, a) : rt.link(m, 48, 'PrintDialogData.SetPrintToFile', ['void flag:bool'], { headless: true })(this, a); }
  SetSelection(flag: boolean | 0 | 1): void;
  SetSelection(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetSelection(...a: unknown[]): unknown { return m[49] ? m[49](this, a) : rt.link(m, 49, 'PrintDialogData.SetSelection', ['void flag:bool'], { headless: true })(this, a); }
  SetToPage(page: number): void;
  SetToPage(...args: rt.Keywords<{ page: number }, ['page']>): void;
  SetToPage(...a: unknown[]): unknown { return m[50] ? m[50](this, a) : rt.link(m, 50, 'PrintDialogData.SetToPage', ['void page:int'], { headless: true })(this, a); }
  SetAllPages(flag: boolean | 0 | 1): void;
  SetAllPages(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetAllPages(...a: unknown[]): unknown { return m[51] ? m[51](this, a) : rt.link(m, 51, 'PrintDialogData.SetAllPages', ['void flag:bool'], { headless: true })(this, a); }
  get AllPages(): boolean { return this.GetAllPages(); }
  set AllPages(value: boolean | 0 | 1) { this.SetAllPages(value as never); }
  get Collate(): boolean { return this.GetCollate(); }
  set Collate(value: boolean | 0 | 1) { this.SetCollate(value as never); }
  get FromPage(): number { return this.GetFromPage(); }
  set FromPage(value: number) { this.SetFromPage(value as never); }
  get MaxPage(): number { return this.GetMaxPage(); }
  set MaxPage(value: number) { this.SetMaxPage(value as never); }
  get MinPage(): number { return this.GetMinPage(); }
  set MinPage(value: number) { this.SetMinPage(value as never); }
  get NoCopies(): number { return this.GetNoCopies(); }
  set NoCopies(value: number) { this.SetNoCopies(value as never); }
  get PrintData(): wx.PrintData { return this.GetPrintData(); }
  set PrintData(value: wx.PrintData) { this.SetPrintData(value as never); }
  get PrintToFile(): boolean { return this.GetPrintToFile(); }
  set PrintToFile(value: boolean | 0 | 1) { this.SetPrintToFile(value as never); }
  get Selection(): boolean { return this.GetSelection(); }
  set Selection(value: boolean | 0 | 1) { this.SetSelection(value as never); }
  get ToPage(): number { return this.GetToPage(); }
  set ToPage(value: number) { this.SetToPage(value as never); }
}
rt.define(PrintDialogData, 'PrintDialogData', () => ({ headless: true, constructors: ['void', 'void dialogData:PrintDialogData', 'void printData:PrintData'], virtuals: [] }));

/** The paper and margins of a page, in millimetres.
 * @see https://docs.wxwidgets.org/3.2/classwx_page_setup_dialog_data.html */
export class PageSetupDialogData extends Object {
  declare private readonly $PageSetupDialogData: never;
  constructor();
  constructor(data: wx.PageSetupDialogData);
  constructor(printData: wx.PrintData);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(none: never, ...rest: never[]);
  constructor(...args: rt.AnyOf<rt.KeywordsByCount<{ data: wx.PageSetupDialogData }, ['data']> | rt.KeywordsByCount<{ printData: wx.PrintData }, ['printData']>>);
  constructor(...a: unknown[]) {
    // @ts-ignore: only rt.Wrapper looks at the arguments.
    super(...a);
  }
  // The bundle defers the rest of PageSetupDialogData.
  EnableHelp(flag: boolean | 0 | 1): void;
  EnableHelp(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableHelp(...a: unknown[]): unknown { return m[52] ? m[52](this, a) : rt.link(m, 52, 'PageSetupDialogData.EnableHelp', ['void flag:bool'])(this, a); }
  EnableMargins(flag: boolean | 0 | 1): void;
  EnableMargins(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableMargins(...a: unknown[]): unknown { return m[53] ? m[53](this, a) : rt.link(m, 53, 'PageSetupDialogData.EnableMargins', ['void flag:bool'])(this, a); }
  EnableOrientation(flag: boolean | 0 | 1): void;
  EnableOrientation(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnableOrientation(...a: unknown[]): unknown { return m[54] ? m[54](this, a) : rt.link(m, 54, 'PageSetupDialogData.EnableOrientation', ['void flag:bool'])(this, a); }
  EnablePaper(flag: boolean | 0 | 1): void;
  EnablePaper(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePaper(...a: unknown[]): unknown { return m[55] ? m[55](this, a) : rt.link(m, 55, 'PageSetupDialogData.EnablePaper', ['void flag:bool'])(this, a); }
  EnablePrinter(flag: boolean | 0 | 1): void;
  EnablePrinter(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  EnablePrinter(...a: unknown[]): unknown { return m[56] ? m[56](this, a) : rt.link(m, 56, 'PageSetupDialogData.EnablePrinter', ['void flag:bool'])(this, a); }
  GetDefaultInfo(): boolean;
  GetDefaultInfo(...a: unknown[]): unknown { return m[57] ? m[57](this, a) : rt.link(m, 57, 'PageSetupDialogData.GetDefaultInfo', ['bool'])(this, a); }
  GetDefaultMinMargins(): boolean;
  GetDefaultMinMargins(...a: unknown[]): unknown { return m[58] ? m[58](this, a) : rt.link(m, 58, 'PageSetupDialogData.GetDefaultMinMargins', ['bool'])(this, a); }
  GetEnableHelp(): boolean;
  GetEnableHelp(...a: unknown[]): unknown { return m[59] ? m[59](this, a) : rt.link(m, 59, 'PageSetupDialogData.GetEnableHelp', ['bool'])(this, a); }
  GetEnableMargins(): boolean;
  GetEnableMargins(...a: unknown[]): unknown { return m[60] ? m[60](this, a) : rt.link(m, 60, 'PageSetupDialogData.GetEnableMargins', ['bool'])(this, a); }
  GetEnableOrientation(): boolean;
  GetEnableOrientation(...a: unknown[]): unknown { return m[61] ? m[61](this, a) : rt.link(m, 61, 'PageSetupDialogData.GetEnableOrientation', ['bool'])(this, a); }
  GetEnablePaper(): boolean;
  GetEnablePaper(...a: unknown[]): unknown { return m[62] ? m[62](this, a) : rt.link(m, 62, 'PageSetupDialogData.GetEnablePaper', ['bool'])(this, a); }
  GetEnablePrinter(): boolean;
  GetEnablePrinter(...a: unknown[]): unknown { return m[63] ? m[63](this, a) : rt.link(m, 63, 'PageSetupDialogData.GetEnablePrinter', ['bool'])(this, a); }
  GetMarginBottomRight(): rt.Point;
  GetMarginBottomRight(...a: unknown[]): unknown { return m[64] ? m[64](this, a) : rt.link(m, 64, 'PageSetupDialogData.GetMarginBottomRight', ['Point'])(this, a); }
  GetMarginTopLeft(): rt.Point;
  GetMarginTopLeft(...a: unknown[]): unknown { return m[65] ? m[65](this, a) : rt.link(m, 65, 'PageSetupDialogData.GetMarginTopLeft', ['Point'])(this, a); }
  GetMinMarginBottomRight(): rt.Point;
  GetMinMarginBottomRight(...a: unknown[]): unknown { return m[66] ? m[66](this, a) : rt.link(m, 66, 'PageSetupDialogData.GetMinMarginBottomRight', ['Point'])(this, a); }
  GetMinMarginTopLeft(): rt.Point;
  GetMinMarginTopLeft(...a: unknown[]): unknown { return m[67] ? m[67](this, a) : rt.link(m, 67, 'PageSetupDialogData.GetMinMarginTopLeft', ['Point'])(this, a); }
  GetPaperId(): wx.PaperSize;
  GetPaperId(...a: unknown[]): unknown { return m[68] ? m[68](this, a) : rt.link(m, 68, 'PageSetupDialogData.GetPaperId', ['int'])(this, a); }
  GetPaperSize(): rt.Size;
  GetPaperSize(...a: unknown[]): unknown { return m[69] ? m[69](this, a) : rt.link(m, 69, 'PageSetupDialogData.GetPaperSize', ['Size'])(this, a); }
  GetPrintData(): wx.PrintData;
  GetPrintData(...a: unknown[]): unknown { return m[70] ? m[70](this, a) : rt.link(m, 70, 'PageSetupDialogData.GetPrintData', ['PrintData'])(this, a); }
  IsOk(): boolean;
  IsOk(...a: unknown[]): unknown { return m[71] ? m[71](this, a) : rt.link(m, 71, 'PageSetupDialogData.IsOk', ['bool'])(this, a); }
  SetDefaultInfo(flag: boolean | 0 | 1): void;
  SetDefaultInfo(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetDefaultInfo(...a: unknown[]): unknown { return m[72] ? m[72](this, a) : rt.link(m, 72, 'PageSetupDialogData.SetDefaultInfo', ['void flag:bool'])(this, a); }
  SetDefaultMinMargins(flag: boolean | 0 | 1): void;
  SetDefaultMinMargins(...args: rt.Keywords<{ flag: boolean | 0 | 1 }, ['flag']>): void;
  SetDefaultMinMargins(...a: unknown[]): unknown { return m[73] ? m[73](this, a) : rt.link(m, 73, 'PageSetupDialogData.SetDefaultMinMargins', ['void flag:bool'])(this, a); }
  SetMarginBottomRight(pt: rt.PointLike | rt.NumberArray): void;
  SetMarginBottomRight(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetMarginBottomRight(...a: unknown[]): unknown { return m[74] ? m[74](this, a) : rt.link(m, 74, 'PageSetupDialogData.SetMarginBottomRight', ['void pt:Point'])(this, a); }
  SetMarginTopLeft(pt: rt.PointLike | rt.NumberArray): void;
  SetMarginTopLeft(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetMarginTopLeft(...a: unknown[]): unknown { return m[75] ? m[75](this, a) : rt.link(m, 75, 'PageSetupDialogData.SetMarginTopLeft', ['void pt:Point'])(this, a); }
  SetMinMarginBottomRight(pt: rt.PointLike | rt.NumberArray): void;
  SetMinMarginBottomRight(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetMinMarginBottomRight(...a: unknown[]): unknown { return m[76] ? m[76](this, a) : rt.link(m, 76, 'PageSetupDialogData.SetMinMarginBottomRight', ['void pt:Point'])(this, a); }
  SetMinMarginTopLeft(pt: rt.PointLike | rt.NumberArray): void;
  SetMinMarginTopLeft(...args: rt.Keywords<{ pt: rt.PointLike | rt.NumberArray }, ['pt']>): void;
  SetMinMarginTopLeft(...a: unknown[]): unknown { return m[77] ? m[77](this, a) : rt.link(m, 77, 'PageSetupDialogData.SetMinMarginTopLeft', ['void pt:Point'])(this, a); }
  SetPaperId(id: wx.PaperSize): void;
  SetPaperId(...args: rt.Keywords<{ id: wx.PaperSize }, ['id']>): void;
  SetPaperId(...a: unknown[]): unknown { return m[78] ? m[78](this, a) : rt.link(m, 78, 'PageSetupDialogData.SetPaperId', ['void id:int'])(this, a); }
  SetPaperSize(size: rt.SizeLike | rt.NumberArray): void;
  SetPaperSize(...args: rt.Keywords<{ size: rt.SizeLike | rt.NumberArray }, ['size']>): void;
  SetPaperSize(...a: unknown[]): unknown { return m[79] ? m[79](this, a) : rt.link(m, 79, 'PageSetupDialogData.SetPaperSize', ['void size:Size'])(this, a); }
  SetPrintData(printData: wx.PrintData): void;
  SetPrintData(...args: rt.Keywords<{ printData: wx.PrintData }, ['printData']>): void;
  SetPrintData(...a: unknown[]): unknown { return m[80] ? m[80](this, a) : rt.link(m, 80, 'PageSetupDialogData.SetPrintData', ['void printData:PrintData'])(this, a); }
  get MarginBottomRight(): rt.Point { return this.GetMarginBottomRight(); }
  set MarginBottomRight(value: rt.PointLike | rt.NumberArray) { this.SetMarginBottomRight(value as never); }
  get MarginTopLeft(): rt.Point { return this.GetMarginTopLeft(); }
  set MarginTopLeft(value: rt.PointLike | rt.NumberArray) { this.SetMarginTopLeft(value as never); }
  get MinMarginBottomRight(): rt.Point { return this.GetMinMarginBottomRight(); }
  set MinMarginBottomRight(value: rt.PointLike | rt.NumberArray) { this.SetMinMarginBottomRight(value as never); }
  get MinMarginTopLeft(): rt.Point { return this.GetMinMarginTopLeft(); }
  set MinMarginTopLeft(value: rt.PointLike | rt.NumberArray) { this.SetMinMarginTopLeft(value as never); }
  get PaperId(): wx.PaperSize { return this.GetPaperId(); }
  set PaperId(value: wx.PaperSize) { this.SetPaperId(value as never); }
  get PaperSize(): rt.Size { return this.GetPaperSize(); }
  set PaperSize(value: rt.SizeLike | rt.NumberArray) { this.SetPaperSize(value as never); }
  get PrintData(): wx.PrintData { return this.GetPrintData(); }
  set PrintData(value: wx.PrintData) { this.SetPrintData(value as never); }
}
rt.define(PageSetupDialogData, 'PageSetupDialogData', () => ({ constructors: ['void', 'void data:PageSetupDialogData', 'void printData:PrintData'], virtuals: [] }));

