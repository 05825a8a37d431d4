// What goes on the clipboard or is dragged.
%{
#include "system/data_objects.h"
%}

enum wxDataFormatId { wxDF_INVALID, wxDF_TEXT, wxDF_BITMAP, wxDF_METAFILE, wxDF_SYLK, wxDF_DIF, wxDF_TIFF, wxDF_OEMTEXT,
  wxDF_DIB, wxDF_PALETTE, wxDF_PENDATA, wxDF_RIFF, wxDF_WAVE, wxDF_UNICODETEXT, wxDF_ENHMETAFILE, wxDF_FILENAME,
  wxDF_LOCALE, wxDF_PRIVATE, wxDF_HTML, wxDF_PNG, wxDF_MAX };

%doc(wxDataFormat, "A kind of data: a standard one, or one with a name of your own.")
%value(wxDataFormat)
%properties(wxDataFormat, "Id Type")
class wxDataFormat {
public:
  %extend {
    wxDataFormat(wxDataFormatId format = wxDF_INVALID) {
      auto *made = new wxDataFormat;
      if (format != wxDF_INVALID) made->SetType(format);
      return made;
    }
  }
  wxDataFormat(const wxString &format);
  wxString GetId() const;
  wxDataFormatId GetType() const;
  void SetId(const wxString &format);
  void SetType(wxDataFormatId type);
};

%stock(wxDataFormat, FormatInvalid, wxFormatInvalid)

%doc(wxDataObject, "Data in one or more formats, for the clipboard or a drag.")
%properties(wxDataObject, "AllFormats FormatCount PreferredFormat")
class wxDataObject {
public:
  enum Direction { Get, Set, Both };
  virtual ~wxDataObject();
  size_t GetDataSize(const wxDataFormat &format) const;
  size_t GetFormatCount(Direction dir = Get) const;
  wxDataFormat GetPreferredFormat(Direction dir = Get) const;
  bool IsSupported(const wxDataFormat &format, Direction dir = Get) const;
  %extend {
    std::vector<wxDataFormat> GetAllFormats(Direction dir = wxDataObject::Get) const {
      std::vector<wxDataFormat> formats($self->GetFormatCount(dir));
      $self->GetAllFormats(formats.data(), dir);
      return formats;
    }
    bool GetDataHere(const wxDataFormat &format, Bytes buf) const { return data::CopyOut(*$self, format, buf); }
    bool SetData(const wxDataFormat &format, Bytes buf) { return data::CopyIn(*$self, format, buf); }
  }
};

%doc(wxDataObjectSimple, "Data in one format.")
%properties(wxDataObjectSimple, "DataSize Format")
class wxDataObjectSimple : public wxDataObject {
public:
  const wxDataFormat &GetFormat() const;
  void SetFormat(const wxDataFormat &format);
  %extend {
    size_t GetDataSize() const { return static_cast<const wxDataObject *>($self)->GetDataSize($self->GetFormat()); }
    bool GetDataHere(Bytes buf) const { return data::CopyOut(*$self, $self->GetFormat(), buf); }
    bool SetData(Bytes buf) { return data::CopyIn(*$self, $self->GetFormat(), buf); }
  }
};

%doc(wxDataObjectComposite, "The same data in several formats, each held by a simple data object.")
%properties(wxDataObjectComposite, "ReceivedFormat")
class wxDataObjectComposite : public wxDataObject {
public:
  wxDataObjectComposite();
  void Add(Adopted<wxDataObjectSimple> dataObject, bool preferred = false);
  wxDataFormat GetReceivedFormat() const;
  wxDataObjectSimple *GetObject(const wxDataFormat &format, wxDataObject::Direction dir = wxDataObject::Get) const;
};

%doc(wxTextDataObject, "Plain text.")
%properties(wxTextDataObject, "Text TextLength")
class wxTextDataObject : public wxDataObjectSimple {
public:
  wxTextDataObject(const wxString &text = wxEmptyString);
  wxString GetText() const;
  size_t GetTextLength() const;
  void SetText(const wxString &strText);
};

%doc(wxURLDataObject, "A URL, offered both as a link and as text.")
%properties(wxURLDataObject, "URL")
class wxURLDataObject : public wxDataObjectComposite {
public:
  wxURLDataObject(const wxString &url = wxEmptyString);
  wxString GetURL() const;
  void SetURL(const wxString &url);
};

%doc(wxFileDataObject, "A list of files, by their absolute paths.")
%properties(wxFileDataObject, "Filenames")
class wxFileDataObject : public wxDataObjectSimple {
public:
  wxFileDataObject();
  void AddFile(const wxString &file);
  const wxArrayString &GetFilenames() const;
};

%doc(wxHTMLDataObject, "A piece of HTML.")
%implementation(wxHTMLDataObject, data::Html)
%properties(wxHTMLDataObject, "HTML")
class wxHTMLDataObject : public wxDataObjectSimple {
public:
  wxHTMLDataObject(const wxString &html = wxEmptyString);
  wxString GetHTML() const;
  void SetHTML(const wxString &html);
};

%doc(wxCustomDataObject, "Bytes in a format of your own.")
%properties(wxCustomDataObject, "Data Size")
class wxCustomDataObject : public wxDataObjectSimple {
public:
  wxCustomDataObject(const wxDataFormat &format = wxFormatInvalid);
  wxCustomDataObject(const wxString &formatName);
  size_t GetSize() const;
  %extend {
    Bytes GetData() const { return {static_cast<const unsigned char *>($self->GetData()), $self->GetSize()}; }
  }
};

%doc(wxBitmapDataObject, "A picture, as a bitmap.")
%properties(wxBitmapDataObject, "Bitmap")
class wxBitmapDataObject : public wxDataObjectSimple {
public:
  wxBitmapDataObject(const wxBitmap &bitmap = wxNullBitmap);
  wxBitmap GetBitmap() const;
  void SetBitmap(const wxBitmap &bitmap);
};

%doc(wxImageDataObject, "A picture, as an image.")
%properties(wxImageDataObject, "Image")
class wxImageDataObject : public wxCustomDataObject {
public:
  wxImageDataObject(const wxImage &image = wxNullImage);
  wxImage GetImage() const;
  void SetImage(const wxImage &image);
};
