// Generated from swig/interfaces/core/print_data.i by `npm run generate`. Do not edit.
export const members = {
  PrintData: function (m, rt) {
    return [class {
      GetBin(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PrintData.GetBin', ['int'], { headless: true })(this, a); }
      GetCollate(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'PrintData.GetCollate', ['bool'], { headless: true })(this, a); }
      GetColour(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'PrintData.GetColour', ['bool'], { headless: true })(this, a); }
      GetDuplex(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'PrintData.GetDuplex', ['int'], { headless: true })(this, a); }
      GetNoCopies(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'PrintData.GetNoCopies', ['int'], { headless: true })(this, a); }
      GetOrientation(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'PrintData.GetOrientation', ['int'], { headless: true })(this, a); }
      GetPaperId(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'PrintData.GetPaperId', ['int'], { headless: true })(this, a); }
      GetPrinterName(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'PrintData.GetPrinterName', ['string'], { headless: true })(this, a); }
      GetQuality(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'PrintData.GetQuality', ['int'], { headless: true })(this, a); }
      IsOk(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'PrintData.IsOk', ['bool'], { headless: true })(this, a); }
      SetBin(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'PrintData.SetBin', ['void flag:int'], { headless: true })(this, a); }
      SetCollate(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'PrintData.SetCollate', ['void flag:bool'], { headless: true })(this, a); }
      SetColour(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'PrintData.SetColour', ['void flag:bool'], { headless: true })(this, a); }
      SetDuplex(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'PrintData.SetDuplex', ['void mode:int'], { headless: true })(this, a); }
      SetNoCopies(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'PrintData.SetNoCopies', ['void n:int'], { headless: true })(this, a); }
      SetOrientation(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'PrintData.SetOrientation', ['void orientation:int'], { headless: true })(this, a); }
      SetPaperId(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'PrintData.SetPaperId', ['void paperId:int'], { headless: true })(this, a); }
      SetPaperSize(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'PrintData.SetPaperSize', ['void size:Size'], { headless: true })(this, a); }
      SetPrinterName(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'PrintData.SetPrinterName', ['void printerName:string'], { headless: true })(this, a); }
      SetQuality(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'PrintData.SetQuality', ['void quality:int'], { headless: true })(this, a); }
      GetFilename(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'PrintData.GetFilename', ['string'], { headless: true })(this, a); }
      SetFilename(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'PrintData.SetFilename', ['void filename:string'], { headless: true })(this, a); }
      GetPrintMode(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'PrintData.GetPrintMode', ['int'], { headless: true })(this, a); }
      SetPrintMode(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'PrintData.SetPrintMode', ['void printMode:int'], { headless: true })(this, a); }
      GetPaperSize(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'PrintData.GetPaperSize', ['Size'], { headless: true })(this, a); }
      GetPrivData(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'PrintData.GetPrivData', ['bytes'], { headless: true })(this, a); }
      SetPrivData(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'PrintData.SetPrivData', ['void data:bytes'], { headless: true })(this, a); }
      get Bin() { return this.GetBin(); }
      set Bin(value) { this.SetBin(value); }
      get Collate() { return this.GetCollate(); }
      set Collate(value) { this.SetCollate(value); }
      get Colour() { return this.GetColour(); }
      set Colour(value) { this.SetColour(value); }
      get Duplex() { return this.GetDuplex(); }
      set Duplex(value) { this.SetDuplex(value); }
      get Filename() { return this.GetFilename(); }
      set Filename(value) { this.SetFilename(value); }
      get NoCopies() { return this.GetNoCopies(); }
      set NoCopies(value) { this.SetNoCopies(value); }
      get Orientation() { return this.GetOrientation(); }
      set Orientation(value) { this.SetOrientation(value); }
      get PaperId() { return this.GetPaperId(); }
      set PaperId(value) { this.SetPaperId(value); }
      get PaperSize() { return this.GetPaperSize(); }
      set PaperSize(value) { this.SetPaperSize(value); }
      get PrintMode() { return this.GetPrintMode(); }
      set PrintMode(value) { this.SetPrintMode(value); }
      get PrinterName() { return this.GetPrinterName(); }
      set PrinterName(value) { this.SetPrinterName(value); }
      get Quality() { return this.GetQuality(); }
      set Quality(value) { this.SetQuality(value); }
      get PrivData() { return this.GetPrivData(); }
      set PrivData(value) { this.SetPrivData(value); }
    }, { headless: true, constructors: ['void', 'void data:PrintData'], virtuals: [] }];
  },
  PrintDialogData: function (m, rt) {
    return [class {
      EnableHelp(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'PrintDialogData.EnableHelp', ['void flag:bool'], { headless: true })(this, a); }
      EnablePageNumbers(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'PrintDialogData.EnablePageNumbers', ['void flag:bool'], { headless: true })(this, a); }
      EnablePrintToFile(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'PrintDialogData.EnablePrintToFile', ['void flag:bool'], { headless: true })(this, a); }
      EnableSelection(...a) { return m[30] ? m[30](this, a) : rt.link(m, 30, 'PrintDialogData.EnableSelection', ['void flag:bool'], { headless: true })(this, a); }
      GetAllPages(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'PrintDialogData.GetAllPages', ['bool'], { headless: true })(this, a); }
      GetCollate(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'PrintDialogData.GetCollate', ['bool'], { headless: true })(this, a); }
      GetFromPage(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'PrintDialogData.GetFromPage', ['int'], { headless: true })(this, a); }
      GetMaxPage(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'PrintDialogData.GetMaxPage', ['int'], { headless: true })(this, a); }
      GetMinPage(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PrintDialogData.GetMinPage', ['int'], { headless: true })(this, a); }
      GetNoCopies(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PrintDialogData.GetNoCopies', ['int'], { headless: true })(this, a); }
      GetPrintData(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PrintDialogData.GetPrintData', ['PrintData'], { headless: true })(this, a); }
      GetPrintToFile(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PrintDialogData.GetPrintToFile', ['bool'], { headless: true })(this, a); }
      GetSelection(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PrintDialogData.GetSelection', ['bool'], { headless: true })(this, a); }
      GetToPage(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PrintDialogData.GetToPage', ['int'], { headless: true })(this, a); }
      IsOk(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PrintDialogData.IsOk', ['bool'], { headless: true })(this, a); }
      SetCollate(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PrintDialogData.SetCollate', ['void flag:bool'], { headless: true })(this, a); }
      SetFromPage(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'PrintDialogData.SetFromPage', ['void page:int'], { headless: true })(this, a); }
      SetMaxPage(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'PrintDialogData.SetMaxPage', ['void page:int'], { headless: true })(this, a); }
      SetMinPage(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'PrintDialogData.SetMinPage', ['void page:int'], { headless: true })(this, a); }
      SetNoCopies(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'PrintDialogData.SetNoCopies', ['void n:int'], { headless: true })(this, a); }
      SetPrintData(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'PrintDialogData.SetPrintData', ['void printData:PrintData'], { headless: true })(this, a); }
      SetPrintToFile(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'PrintDialogData.SetPrintToFile', ['void flag:bool'], { headless: true })(this, a); }
      SetSelection(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'PrintDialogData.SetSelection', ['void flag:bool'], { headless: true })(this, a); }
      SetToPage(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'PrintDialogData.SetToPage', ['void page:int'], { headless: true })(this, a); }
      SetAllPages(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'PrintDialogData.SetAllPages', ['void flag:bool'], { headless: true })(this, a); }
      get AllPages() { return this.GetAllPages(); }
      set AllPages(value) { this.SetAllPages(value); }
      get Collate() { return this.GetCollate(); }
      set Collate(value) { this.SetCollate(value); }
      get FromPage() { return this.GetFromPage(); }
      set FromPage(value) { this.SetFromPage(value); }
      get MaxPage() { return this.GetMaxPage(); }
      set MaxPage(value) { this.SetMaxPage(value); }
      get MinPage() { return this.GetMinPage(); }
      set MinPage(value) { this.SetMinPage(value); }
      get NoCopies() { return this.GetNoCopies(); }
      set NoCopies(value) { this.SetNoCopies(value); }
      get PrintData() { return this.GetPrintData(); }
      set PrintData(value) { this.SetPrintData(value); }
      get PrintToFile() { return this.GetPrintToFile(); }
      set PrintToFile(value) { this.SetPrintToFile(value); }
      get Selection() { return this.GetSelection(); }
      set Selection(value) { this.SetSelection(value); }
      get ToPage() { return this.GetToPage(); }
      set ToPage(value) { this.SetToPage(value); }
    }, { headless: true, constructors: ['void', 'void dialogData:PrintDialogData', 'void printData:PrintData'], virtuals: [] }];
  },
  PageSetupDialogData: function (m, rt) {
    return [class {
      EnableHelp(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'PageSetupDialogData.EnableHelp', ['void flag:bool'])(this, a); }
      EnableMargins(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'PageSetupDialogData.EnableMargins', ['void flag:bool'])(this, a); }
      EnableOrientation(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'PageSetupDialogData.EnableOrientation', ['void flag:bool'])(this, a); }
      EnablePaper(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'PageSetupDialogData.EnablePaper', ['void flag:bool'])(this, a); }
      EnablePrinter(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'PageSetupDialogData.EnablePrinter', ['void flag:bool'])(this, a); }
      GetDefaultInfo(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'PageSetupDialogData.GetDefaultInfo', ['bool'])(this, a); }
      GetDefaultMinMargins(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'PageSetupDialogData.GetDefaultMinMargins', ['bool'])(this, a); }
      GetEnableHelp(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'PageSetupDialogData.GetEnableHelp', ['bool'])(this, a); }
      GetEnableMargins(...a) { return m[60] ? m[60](this, a) : rt.link(m, 60, 'PageSetupDialogData.GetEnableMargins', ['bool'])(this, a); }
      GetEnableOrientation(...a) { return m[61] ? m[61](this, a) : rt.link(m, 61, 'PageSetupDialogData.GetEnableOrientation', ['bool'])(this, a); }
      GetEnablePaper(...a) { return m[62] ? m[62](this, a) : rt.link(m, 62, 'PageSetupDialogData.GetEnablePaper', ['bool'])(this, a); }
      GetEnablePrinter(...a) { return m[63] ? m[63](this, a) : rt.link(m, 63, 'PageSetupDialogData.GetEnablePrinter', ['bool'])(this, a); }
      GetMarginBottomRight(...a) { return m[64] ? m[64](this, a) : rt.link(m, 64, 'PageSetupDialogData.GetMarginBottomRight', ['Point'])(this, a); }
      GetMarginTopLeft(...a) { return m[65] ? m[65](this, a) : rt.link(m, 65, 'PageSetupDialogData.GetMarginTopLeft', ['Point'])(this, a); }
      GetMinMarginBottomRight(...a) { return m[66] ? m[66](this, a) : rt.link(m, 66, 'PageSetupDialogData.GetMinMarginBottomRight', ['Point'])(this, a); }
      GetMinMarginTopLeft(...a) { return m[67] ? m[67](this, a) : rt.link(m, 67, 'PageSetupDialogData.GetMinMarginTopLeft', ['Point'])(this, a); }
      GetPaperId(...a) { return m[68] ? m[68](this, a) : rt.link(m, 68, 'PageSetupDialogData.GetPaperId', ['int'])(this, a); }
      GetPaperSize(...a) { return m[69] ? m[69](this, a) : rt.link(m, 69, 'PageSetupDialogData.GetPaperSize', ['Size'])(this, a); }
      GetPrintData(...a) { return m[70] ? m[70](this, a) : rt.link(m, 70, 'PageSetupDialogData.GetPrintData', ['PrintData'])(this, a); }
      IsOk(...a) { return m[71] ? m[71](this, a) : rt.link(m, 71, 'PageSetupDialogData.IsOk', ['bool'])(this, a); }
      SetDefaultInfo(...a) { return m[72] ? m[72](this, a) : rt.link(m, 72, 'PageSetupDialogData.SetDefaultInfo', ['void flag:bool'])(this, a); }
      SetDefaultMinMargins(...a) { return m[73] ? m[73](this, a) : rt.link(m, 73, 'PageSetupDialogData.SetDefaultMinMargins', ['void flag:bool'])(this, a); }
      SetMarginBottomRight(...a) { return m[74] ? m[74](this, a) : rt.link(m, 74, 'PageSetupDialogData.SetMarginBottomRight', ['void pt:Point'])(this, a); }
      SetMarginTopLeft(...a) { return m[75] ? m[75](this, a) : rt.link(m, 75, 'PageSetupDialogData.SetMarginTopLeft', ['void pt:Point'])(this, a); }
      SetMinMarginBottomRight(...a) { return m[76] ? m[76](this, a) : rt.link(m, 76, 'PageSetupDialogData.SetMinMarginBottomRight', ['void pt:Point'])(this, a); }
      SetMinMarginTopLeft(...a) { return m[77] ? m[77](this, a) : rt.link(m, 77, 'PageSetupDialogData.SetMinMarginTopLeft', ['void pt:Point'])(this, a); }
      SetPaperId(...a) { return m[78] ? m[78](this, a) : rt.link(m, 78, 'PageSetupDialogData.SetPaperId', ['void id:int'])(this, a); }
      SetPaperSize(...a) { return m[79] ? m[79](this, a) : rt.link(m, 79, 'PageSetupDialogData.SetPaperSize', ['void size:Size'])(this, a); }
      SetPrintData(...a) { return m[80] ? m[80](this, a) : rt.link(m, 80, 'PageSetupDialogData.SetPrintData', ['void printData:PrintData'])(this, a); }
      get MarginBottomRight() { return this.GetMarginBottomRight(); }
      set MarginBottomRight(value) { this.SetMarginBottomRight(value); }
      get MarginTopLeft() { return this.GetMarginTopLeft(); }
      set MarginTopLeft(value) { this.SetMarginTopLeft(value); }
      get MinMarginBottomRight() { return this.GetMinMarginBottomRight(); }
      set MinMarginBottomRight(value) { this.SetMinMarginBottomRight(value); }
      get MinMarginTopLeft() { return this.GetMinMarginTopLeft(); }
      set MinMarginTopLeft(value) { this.SetMinMarginTopLeft(value); }
      get PaperId() { return this.GetPaperId(); }
      set PaperId(value) { this.SetPaperId(value); }
      get PaperSize() { return this.GetPaperSize(); }
      set PaperSize(value) { this.SetPaperSize(value); }
      get PrintData() { return this.GetPrintData(); }
      set PrintData(value) { this.SetPrintData(value); }
    }, { constructors: ['void', 'void data:PageSetupDialogData', 'void printData:PrintData'], virtuals: [] }];
  },
};
