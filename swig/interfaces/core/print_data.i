// The settings of a print job.
%{
#include <wx/cmndata.h>
%}

enum wxPaperSize { wxPAPER_10X11, wxPAPER_10X14, wxPAPER_11X17, wxPAPER_12X11, wxPAPER_15X11, wxPAPER_9X11, wxPAPER_A2,
  wxPAPER_A3, wxPAPER_A3_EXTRA, wxPAPER_A3_EXTRA_TRANSVERSE, wxPAPER_A3_ROTATED, wxPAPER_A3_TRANSVERSE, wxPAPER_A4,
  wxPAPER_A4SMALL, wxPAPER_A4_EXTRA, wxPAPER_A4_PLUS, wxPAPER_A4_ROTATED, wxPAPER_A4_TRANSVERSE, wxPAPER_A5,
  wxPAPER_A5_EXTRA, wxPAPER_A5_ROTATED, wxPAPER_A5_TRANSVERSE, wxPAPER_A6, wxPAPER_A6_ROTATED, wxPAPER_A_PLUS,
  wxPAPER_B4, wxPAPER_B4_JIS_ROTATED, wxPAPER_B5, wxPAPER_B5_EXTRA, wxPAPER_B5_JIS_ROTATED, wxPAPER_B5_TRANSVERSE,
  wxPAPER_B6_JIS, wxPAPER_B6_JIS_ROTATED, wxPAPER_B_PLUS, wxPAPER_CSHEET, wxPAPER_DBL_JAPANESE_POSTCARD,
  wxPAPER_DBL_JAPANESE_POSTCARD_ROTATED, wxPAPER_DSHEET, wxPAPER_ENV_10, wxPAPER_ENV_11, wxPAPER_ENV_12, wxPAPER_ENV_14,
  wxPAPER_ENV_9, wxPAPER_ENV_B4, wxPAPER_ENV_B5, wxPAPER_ENV_B6, wxPAPER_ENV_C3, wxPAPER_ENV_C4, wxPAPER_ENV_C5,
  wxPAPER_ENV_C6, wxPAPER_ENV_C65, wxPAPER_ENV_DL, wxPAPER_ENV_INVITE, wxPAPER_ENV_ITALY, wxPAPER_ENV_MONARCH,
  wxPAPER_ENV_PERSONAL, wxPAPER_ESHEET, wxPAPER_EXECUTIVE, wxPAPER_FANFOLD_LGL_GERMAN, wxPAPER_FANFOLD_STD_GERMAN,
  wxPAPER_FANFOLD_US, wxPAPER_FOLIO, wxPAPER_ISO_B4, wxPAPER_JAPANESE_POSTCARD, wxPAPER_JAPANESE_POSTCARD_ROTATED,
  wxPAPER_JENV_CHOU3, wxPAPER_JENV_CHOU3_ROTATED, wxPAPER_JENV_CHOU4, wxPAPER_JENV_CHOU4_ROTATED, wxPAPER_JENV_KAKU2,
  wxPAPER_JENV_KAKU2_ROTATED, wxPAPER_JENV_KAKU3, wxPAPER_JENV_KAKU3_ROTATED, wxPAPER_JENV_YOU4,
  wxPAPER_JENV_YOU4_ROTATED, wxPAPER_LEDGER, wxPAPER_LEGAL, wxPAPER_LEGAL_EXTRA, wxPAPER_LETTER, wxPAPER_LETTERSMALL,
  wxPAPER_LETTER_EXTRA, wxPAPER_LETTER_EXTRA_TRANSVERSE, wxPAPER_LETTER_PLUS, wxPAPER_LETTER_ROTATED,
  wxPAPER_LETTER_TRANSVERSE, wxPAPER_NONE, wxPAPER_NOTE, wxPAPER_P16K, wxPAPER_P16K_ROTATED, wxPAPER_P32K,
  wxPAPER_P32KBIG, wxPAPER_P32KBIG_ROTATED, wxPAPER_P32K_ROTATED, wxPAPER_PENV_1, wxPAPER_PENV_10,
  wxPAPER_PENV_10_ROTATED, wxPAPER_PENV_1_ROTATED, wxPAPER_PENV_2, wxPAPER_PENV_2_ROTATED, wxPAPER_PENV_3,
  wxPAPER_PENV_3_ROTATED, wxPAPER_PENV_4, wxPAPER_PENV_4_ROTATED, wxPAPER_PENV_5, wxPAPER_PENV_5_ROTATED,
  wxPAPER_PENV_6, wxPAPER_PENV_6_ROTATED, wxPAPER_PENV_7, wxPAPER_PENV_7_ROTATED, wxPAPER_PENV_8,
  wxPAPER_PENV_8_ROTATED, wxPAPER_PENV_9, wxPAPER_PENV_9_ROTATED, wxPAPER_QUARTO, wxPAPER_STATEMENT, wxPAPER_TABLOID,
  wxPAPER_TABLOID_EXTRA };
enum wxPrintOrientation { wxPORTRAIT, wxLANDSCAPE };
enum wxDuplexMode { wxDUPLEX_SIMPLEX, wxDUPLEX_HORIZONTAL, wxDUPLEX_VERTICAL };
enum wxPrintMode { wxPRINT_MODE_NONE, wxPRINT_MODE_PREVIEW, wxPRINT_MODE_FILE, wxPRINT_MODE_PRINTER, wxPRINT_MODE_STREAM
  };
enum wxPrintBin { wxPRINTBIN_DEFAULT, wxPRINTBIN_ONLYONE, wxPRINTBIN_LOWER, wxPRINTBIN_MIDDLE, wxPRINTBIN_MANUAL,
  wxPRINTBIN_ENVELOPE, wxPRINTBIN_ENVMANUAL, wxPRINTBIN_AUTO, wxPRINTBIN_TRACTOR, wxPRINTBIN_SMALLFMT,
  wxPRINTBIN_LARGEFMT, wxPRINTBIN_LARGECAPACITY, wxPRINTBIN_CASSETTE, wxPRINTBIN_FORMSOURCE, wxPRINTBIN_USER };

%check(int quality, RequireRange($1 >= wxPRINT_QUALITY_DRAFT && $1 != 0 && $1 <= 9600, "quality must be a PRINT_QUALITY_ constant, or up to 9600 dots an inch"))
%check(int n, RequireRange($1 >= 1 && $1 <= 9999, "the number of copies must be from 1 to 9999"))

%doc(wxPrintData, "The printer, the paper and the other settings of a job.")
%value(wxPrintData)
%properties(wxPrintData, "Bin Collate Colour Duplex Filename NoCopies Orientation PaperId PaperSize PrintMode
  PrinterName Quality PrivData")
%headless(wxPrintData)
class wxPrintData : public wxObject {
public:
  wxPrintData();
  wxPrintData(const wxPrintData &data);
  wxPrintBin GetBin() const;
  bool GetCollate() const;
  bool GetColour() const;
  wxDuplexMode GetDuplex() const;
  int GetNoCopies() const;
  wxPrintOrientation GetOrientation() const;
  wxPaperSize GetPaperId() const;
  wxString GetPrinterName() const;
  int GetQuality() const;
  bool IsOk() const;
  void SetBin(wxPrintBin flag);
  void SetCollate(bool flag);
  void SetColour(bool flag);
  void SetDuplex(wxDuplexMode mode);
  void SetNoCopies(int n);
  void SetOrientation(wxPrintOrientation orientation);
  void SetPaperId(wxPaperSize paperId);
  void SetPaperSize(const wxSize &size);
  void SetPrinterName(const wxString &printerName);
  void SetQuality(int quality);
  wxString GetFilename() const;
  void SetFilename(const wxString &filename);
  wxPrintMode GetPrintMode() const;
  void SetPrintMode(wxPrintMode printMode);
  wxSize GetPaperSize() const;
  %extend {
    Bytes GetPrivData() const { return {reinterpret_cast<unsigned char *>($self->GetPrivData()), size_t($self->GetPrivDataLen())}; }
    void SetPrivData(Bytes data) { $self->SetPrivData(reinterpret_cast<char *>(const_cast<unsigned char *>(data.data)), data.size); }
  }
};

%doc(wxPrintDialogData, "A job's page range and copies, with its PrintData.")
%value(wxPrintDialogData)
%properties(wxPrintDialogData, "AllPages Collate FromPage MaxPage MinPage NoCopies PrintData PrintToFile Selection
  ToPage")
%headless(wxPrintDialogData)
class wxPrintDialogData : public wxObject {
public:
  wxPrintDialogData();
  wxPrintDialogData(const wxPrintDialogData &dialogData);
  wxPrintDialogData(const wxPrintData &printData);
  void EnableHelp(bool flag);
  void EnablePageNumbers(bool flag);
  void EnablePrintToFile(bool flag);
  void EnableSelection(bool flag);
  bool GetAllPages() const;
  bool GetCollate() const;
  int GetFromPage() const;
  int GetMaxPage() const;
  int GetMinPage() const;
  int GetNoCopies() const;
  wxPrintData &GetPrintData();
  bool GetPrintToFile() const;
  bool GetSelection() const;
  int GetToPage() const;
  bool IsOk() const;
  void SetCollate(bool flag);
  void SetFromPage(int page);
  void SetMaxPage(int page);
  void SetMinPage(int page);
  void SetNoCopies(int n);
  void SetPrintData(const wxPrintData &printData);
  void SetPrintToFile(bool flag);
  void SetSelection(bool flag);
  void SetToPage(int page);
  void SetAllPages(bool flag);
};

%doc(wxPageSetupDialogData, "The paper and margins of a page, in millimetres.")
%value(wxPageSetupDialogData)
%properties(wxPageSetupDialogData, "MarginBottomRight MarginTopLeft MinMarginBottomRight MinMarginTopLeft PaperId
  PaperSize PrintData")
class wxPageSetupDialogData : public wxObject {
public:
  wxPageSetupDialogData();
  wxPageSetupDialogData(const wxPageSetupDialogData &data);
  wxPageSetupDialogData(const wxPrintData &printData);
  void EnableHelp(bool flag);
  void EnableMargins(bool flag);
  void EnableOrientation(bool flag);
  void EnablePaper(bool flag);
  void EnablePrinter(bool flag);
  bool GetDefaultInfo() const;
  bool GetDefaultMinMargins() const;
  bool GetEnableHelp() const;
  bool GetEnableMargins() const;
  bool GetEnableOrientation() const;
  bool GetEnablePaper() const;
  bool GetEnablePrinter() const;
  wxPoint GetMarginBottomRight() const;
  wxPoint GetMarginTopLeft() const;
  wxPoint GetMinMarginBottomRight() const;
  wxPoint GetMinMarginTopLeft() const;
  wxPaperSize GetPaperId() const;
  wxSize GetPaperSize() const;
  wxPrintData &GetPrintData();
  bool IsOk() const;
  void SetDefaultInfo(bool flag);
  void SetDefaultMinMargins(bool flag);
  void SetMarginBottomRight(const wxPoint &pt);
  void SetMarginTopLeft(const wxPoint &pt);
  void SetMinMarginBottomRight(const wxPoint &pt);
  void SetMinMarginTopLeft(const wxPoint &pt);
  void SetPaperId(wxPaperSize id);
  void SetPaperSize(const wxSize &size);
  void SetPrintData(const wxPrintData &printData);
};
