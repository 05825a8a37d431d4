// Generated from swig/interfaces/core/printing.i by `npm run generate`. Do not edit.
export const members = {
  PrinterDC: function (m, rt) {
    return [class {
      GetPaperRect(...a) { return m[0] ? m[0](this, a) : rt.link(m, 0, 'PrinterDC.GetPaperRect', ['Rect'])(this, a); }
      get PaperRect() { return this.GetPaperRect(); }
    }, { scoped: true, constructors: [], virtuals: [] }];
  },
  Printout: function (m, rt) {
    return [class {
      FitThisSizeToPage(...a) { return m[1] ? m[1](this, a) : rt.link(m, 1, 'Printout.FitThisSizeToPage', ['void imageSize:Size'])(this, a); }
      FitThisSizeToPageMargins(...a) { return m[2] ? m[2](this, a) : rt.link(m, 2, 'Printout.FitThisSizeToPageMargins', ['void imageSize:Size pageSetupData:PageSetupDialogData'])(this, a); }
      FitThisSizeToPaper(...a) { return m[3] ? m[3](this, a) : rt.link(m, 3, 'Printout.FitThisSizeToPaper', ['void imageSize:Size'])(this, a); }
      GetDC(...a) { return m[4] ? m[4](this, a) : rt.link(m, 4, 'Printout.GetDC', ['DC?'])(this, a); }
      GetLogicalPageMarginsRect(...a) { return m[5] ? m[5](this, a) : rt.link(m, 5, 'Printout.GetLogicalPageMarginsRect', ['Rect pageSetupData:PageSetupDialogData'])(this, a); }
      GetLogicalPageRect(...a) { return m[6] ? m[6](this, a) : rt.link(m, 6, 'Printout.GetLogicalPageRect', ['Rect'])(this, a); }
      GetLogicalPaperRect(...a) { return m[7] ? m[7](this, a) : rt.link(m, 7, 'Printout.GetLogicalPaperRect', ['Rect'])(this, a); }
      GetPPIPrinter(...a) { return m[8] ? m[8](this, a) : rt.link(m, 8, 'Printout.GetPPIPrinter', ['[int,int]'])(this, a); }
      GetPPIScreen(...a) { return m[9] ? m[9](this, a) : rt.link(m, 9, 'Printout.GetPPIScreen', ['[int,int]'])(this, a); }
      GetPageInfo(...a) { return m[10] ? m[10](this, a) : rt.link(m, 10, 'Printout.GetPageInfo', ['[int,int,int,int]'], { slot: 0 })(this, a); }
      GetPageSizeMM(...a) { return m[11] ? m[11](this, a) : rt.link(m, 11, 'Printout.GetPageSizeMM', ['[int,int]'])(this, a); }
      GetPageSizePixels(...a) { return m[12] ? m[12](this, a) : rt.link(m, 12, 'Printout.GetPageSizePixels', ['[int,int]'])(this, a); }
      GetPaperRectPixels(...a) { return m[13] ? m[13](this, a) : rt.link(m, 13, 'Printout.GetPaperRectPixels', ['Rect'])(this, a); }
      GetTitle(...a) { return m[14] ? m[14](this, a) : rt.link(m, 14, 'Printout.GetTitle', ['string'])(this, a); }
      HasPage(...a) { return m[15] ? m[15](this, a) : rt.link(m, 15, 'Printout.HasPage', ['bool pageNum:int'], { slot: 1 })(this, a); }
      IsPreview(...a) { return m[16] ? m[16](this, a) : rt.link(m, 16, 'Printout.IsPreview', ['bool'])(this, a); }
      GetPreview(...a) { return m[17] ? m[17](this, a) : rt.link(m, 17, 'Printout.GetPreview', ['PrintPreview?'])(this, a); }
      MapScreenSizeToDevice(...a) { return m[18] ? m[18](this, a) : rt.link(m, 18, 'Printout.MapScreenSizeToDevice', ['void'])(this, a); }
      MapScreenSizeToPage(...a) { return m[19] ? m[19](this, a) : rt.link(m, 19, 'Printout.MapScreenSizeToPage', ['void'])(this, a); }
      MapScreenSizeToPageMargins(...a) { return m[20] ? m[20](this, a) : rt.link(m, 20, 'Printout.MapScreenSizeToPageMargins', ['void pageSetupData:PageSetupDialogData'])(this, a); }
      MapScreenSizeToPaper(...a) { return m[21] ? m[21](this, a) : rt.link(m, 21, 'Printout.MapScreenSizeToPaper', ['void'])(this, a); }
      OffsetLogicalOrigin(...a) { return m[22] ? m[22](this, a) : rt.link(m, 22, 'Printout.OffsetLogicalOrigin', ['void xoff:int yoff:int'])(this, a); }
      OnBeginDocument(...a) { return m[23] ? m[23](this, a) : rt.link(m, 23, 'Printout.OnBeginDocument', ['bool startPage:int endPage:int'], { slot: 2 })(this, a); }
      OnBeginPrinting(...a) { return m[24] ? m[24](this, a) : rt.link(m, 24, 'Printout.OnBeginPrinting', ['void'], { slot: 3 })(this, a); }
      OnEndDocument(...a) { return m[25] ? m[25](this, a) : rt.link(m, 25, 'Printout.OnEndDocument', ['void'], { slot: 4 })(this, a); }
      OnEndPrinting(...a) { return m[26] ? m[26](this, a) : rt.link(m, 26, 'Printout.OnEndPrinting', ['void'], { slot: 5 })(this, a); }
      OnPreparePrinting(...a) { return m[27] ? m[27](this, a) : rt.link(m, 27, 'Printout.OnPreparePrinting', ['void'], { slot: 6 })(this, a); }
      OnPrintPage(...a) { return m[28] ? m[28](this, a) : rt.link(m, 28, 'Printout.OnPrintPage', ['bool pageNum:int'], { slot: 7 })(this, a); }
      SetLogicalOrigin(...a) { return m[29] ? m[29](this, a) : rt.link(m, 29, 'Printout.SetLogicalOrigin', ['void x:int y:int'])(this, a); }
      get DC() { return this.GetDC(); }
      get LogicalPageRect() { return this.GetLogicalPageRect(); }
      get LogicalPaperRect() { return this.GetLogicalPaperRect(); }
      get PaperRectPixels() { return this.GetPaperRectPixels(); }
      get Preview() { return this.GetPreview(); }
      get Title() { return this.GetTitle(); }
    }, { constructors: ['void title=string'], virtuals: [[0, 'GetPageInfo', '[int,int,int,int]', false], [1, 'HasPage', 'bool pageNum:int', false], [2, 'OnBeginDocument', 'bool startPage:int endPage:int', false], [3, 'OnBeginPrinting', 'void', false], [4, 'OnEndDocument', 'void', false], [5, 'OnEndPrinting', 'void', false], [6, 'OnPreparePrinting', 'void', false], [7, 'OnPrintPage', 'bool pageNum:int', true, true]] }];
  },
  Printer: function (m, rt) {
    return [class {
      GetAbort(...a) { return m[31] ? m[31](this, a) : rt.link(m, 31, 'Printer.GetAbort', ['bool'])(this, a); }
      GetPrintDialogData(...a) { return m[32] ? m[32](this, a) : rt.link(m, 32, 'Printer.GetPrintDialogData', ['PrintDialogData'])(this, a); }
      ReportError(...a) { return m[33] ? m[33](this, a) : rt.link(m, 33, 'Printer.ReportError', ['void parent:Window? printout:Printout? message:string'])(this, a); }
      Print(...a) { return m[34] ? m[34](this, a) : rt.link(m, 34, 'Printer.Print', ['bool parent:Window? printout:Printout prompt=bool'])(this, a); }
      get Abort() { return this.GetAbort(); }
      get PrintDialogData() { return this.GetPrintDialogData(); }
    }, { constructors: ['void data=PrintDialogData?'], virtuals: [] }];
  },
  PrintDialog: function (m, rt) {
    return [class {
      GetPrintData(...a) { return m[35] ? m[35](this, a) : rt.link(m, 35, 'PrintDialog.GetPrintData', ['PrintData'])(this, a); }
      GetPrintDialogData(...a) { return m[36] ? m[36](this, a) : rt.link(m, 36, 'PrintDialog.GetPrintDialogData', ['PrintDialogData'])(this, a); }
      ShowModal(...a) { return m[37] ? m[37](this, a) : rt.link(m, 37, 'PrintDialog.ShowModal', ['int'])(this, a); }
      get PrintData() { return this.GetPrintData(); }
      get PrintDialogData() { return this.GetPrintDialogData(); }
    }, { constructors: ['void parent:Window? data=PrintDialogData?', 'void parent:Window? data:PrintData'], virtuals: [] }];
  },
  PageSetupDialog: function (m, rt) {
    return [class {
      GetPageSetupData(...a) { return m[38] ? m[38](this, a) : rt.link(m, 38, 'PageSetupDialog.GetPageSetupData', ['PageSetupDialogData'])(this, a); }
      ShowModal(...a) { return m[39] ? m[39](this, a) : rt.link(m, 39, 'PageSetupDialog.ShowModal', ['int'])(this, a); }
      get PageSetupData() { return this.GetPageSetupData(); }
    }, { constructors: ['void parent:Window? data=PageSetupDialogData?'], virtuals: [] }];
  },
  PrintPreview: function (m, rt) {
    return [class {
      GetZoom(...a) { return m[40] ? m[40](this, a) : rt.link(m, 40, 'PrintPreview.GetZoom', ['int'])(this, a); }
      GetCanvas(...a) { return m[41] ? m[41](this, a) : rt.link(m, 41, 'PrintPreview.GetCanvas', ['PreviewCanvas?'])(this, a); }
      GetCurrentPage(...a) { return m[42] ? m[42](this, a) : rt.link(m, 42, 'PrintPreview.GetCurrentPage', ['int'])(this, a); }
      GetFrame(...a) { return m[43] ? m[43](this, a) : rt.link(m, 43, 'PrintPreview.GetFrame', ['Frame?'])(this, a); }
      GetMaxPage(...a) { return m[44] ? m[44](this, a) : rt.link(m, 44, 'PrintPreview.GetMaxPage', ['int'])(this, a); }
      GetMinPage(...a) { return m[45] ? m[45](this, a) : rt.link(m, 45, 'PrintPreview.GetMinPage', ['int'])(this, a); }
      GetPrintout(...a) { return m[46] ? m[46](this, a) : rt.link(m, 46, 'PrintPreview.GetPrintout', ['Printout?'])(this, a); }
      GetPrintoutForPrinting(...a) { return m[47] ? m[47](this, a) : rt.link(m, 47, 'PrintPreview.GetPrintoutForPrinting', ['Printout?'])(this, a); }
      IsOk(...a) { return m[48] ? m[48](this, a) : rt.link(m, 48, 'PrintPreview.IsOk', ['bool'])(this, a); }
      PaintPage(...a) { return m[49] ? m[49](this, a) : rt.link(m, 49, 'PrintPreview.PaintPage', ['bool canvas:PreviewCanvas dc:DC'])(this, a); }
      Print(...a) { return m[50] ? m[50](this, a) : rt.link(m, 50, 'PrintPreview.Print', ['bool prompt:bool'])(this, a); }
      RenderPage(...a) { return m[51] ? m[51](this, a) : rt.link(m, 51, 'PrintPreview.RenderPage', ['bool pageNum:int'])(this, a); }
      SetCurrentPage(...a) { return m[52] ? m[52](this, a) : rt.link(m, 52, 'PrintPreview.SetCurrentPage', ['bool pageNum:int'])(this, a); }
      SetZoom(...a) { return m[53] ? m[53](this, a) : rt.link(m, 53, 'PrintPreview.SetZoom', ['void percent:int'])(this, a); }
      get Canvas() { return this.GetCanvas(); }
      get CurrentPage() { return this.GetCurrentPage(); }
      set CurrentPage(value) { this.SetCurrentPage(value); }
      get Frame() { return this.GetFrame(); }
      get MaxPage() { return this.GetMaxPage(); }
      get MinPage() { return this.GetMinPage(); }
      get Printout() { return this.GetPrintout(); }
      get PrintoutForPrinting() { return this.GetPrintoutForPrinting(); }
    }, { constructors: ['void printout:Printout printoutForPrinting=Printout? data=PrintDialogData?', 'void printout:Printout printoutForPrinting:Printout? data:PrintData'], virtuals: [] }];
  },
  PreviewFrame: function (m, rt) {
    return [class {
      GetControlBar(...a) { return m[54] ? m[54](this, a) : rt.link(m, 54, 'PreviewFrame.GetControlBar', ['PreviewControlBar?'])(this, a); }
      Initialize(...a) { return m[55] ? m[55](this, a) : rt.link(m, 55, 'PreviewFrame.Initialize', ['void'])(this, a); }
      InitializeWithModality(...a) { return m[56] ? m[56](this, a) : rt.link(m, 56, 'PreviewFrame.InitializeWithModality', ['void kind:int'])(this, a); }
    }, { ownedByWx: true, constructors: ['void preview:PrintPreview parent:Window? title=string pos=Point size=Size style=long name=string'], virtuals: [] }];
  },
  PreviewCanvas: function (m, rt) {
    return [class {
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
  PreviewControlBar: function (m, rt) {
    return [class {
      GetZoomControl(...a) { return m[57] ? m[57](this, a) : rt.link(m, 57, 'PreviewControlBar.GetZoomControl', ['int'])(this, a); }
      SetZoomControl(...a) { return m[58] ? m[58](this, a) : rt.link(m, 58, 'PreviewControlBar.SetZoomControl', ['void percent:int'])(this, a); }
      GetPrintPreview(...a) { return m[59] ? m[59](this, a) : rt.link(m, 59, 'PreviewControlBar.GetPrintPreview', ['PrintPreview'])(this, a); }
      get PrintPreview() { return this.GetPrintPreview(); }
      get ZoomControl() { return this.GetZoomControl(); }
      set ZoomControl(value) { this.SetZoomControl(value); }
    }, { ownedByWx: true, constructors: [], virtuals: [] }];
  },
};
